"""The setting for stocks that do not return every year."""

from pydantic import Field

from stockdoc.config.method import MethodSettings

LONGEST_STEP = 5


class LineSettings(MethodSettings):
    year_step: int | None = Field(default=None, ge=1, le=LONGEST_STEP)
    """Years from one run to the next: 2 for one line of pink salmon. By default 1, but data that
    look like a single line must set it."""

    @property
    def step(self) -> int:
        return self.year_step or 1

    def mismatch(self, input_name: str, upstream: MethodSettings) -> str | None:
        if isinstance(upstream, LineSettings) and upstream.step != self.step:
            return (
                f"that fit has a `year_step` of {upstream.step}, and this one of {self.step}. "
                "Give both the same."
            )
        return None
