"""Profiles, retrospectives and jittered starts: settings that expand to scenarios."""

from functools import reduce
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field

from stockdoc.config.base import Model, Positive, ReportOnly
from stockdoc.config.method import MethodSettings
from stockdoc.config.parameters import Parameter
from stockdoc.config.sampler import Sampler
from stockdoc.config.scenarios import nested, slug
from stockdoc.errors import suggest
from stockdoc.limits import MOST_SCENARIOS, MOST_YEARS

Values = Annotated[list[float], Field(min_length=2, max_length=MOST_SCENARIOS)]


class Diagnostics(Model):
    """Refits of the base case, each to its mode."""

    profiles: dict[str, Values] = {}
    """Values to hold a parameter at, by its dotted setting, such as `recruitment.ln_r0`."""
    retrospective: int = Field(default=0, ge=0, le=MOST_YEARS)
    """Refit without the last year, the last two, and so on up to this many."""
    jitter: int = Field(default=0, ge=0, le=MOST_SCENARIOS)
    """The number of refits from random starting values."""
    jitter_sd: Positive = 1
    """Their spread, in units of each parameter's typical uncertainty."""


class Diagnostic(Model):
    """Marks a scenario that `diagnostics` made."""

    kind: Literal["profile", "retrospective", "jitter"]
    """Its kind."""
    parameter: str = ""
    """The setting that a profile holds."""


def parameters_in(settings: Any, path: str = "") -> dict[str, Parameter]:
    """Every parameter, by its dotted setting."""
    if isinstance(settings, Parameter):
        return {path: settings}
    inner = dict(settings) if isinstance(settings, Model | dict) else {}
    found = (parameters_in(value, f"{path}.{key}".lstrip(".")) for key, value in inner.items())
    return reduce(dict.__or__, found, {})


class DiagnosedSettings(MethodSettings):
    """For a method that finds a mode, and reports its terms as quantities named `nll_*`."""

    retrospective_quantities: ClassVar[tuple[str, ...]] = ()  # yearly ones, for Mohn's rho

    posterior: bool = True
    """Sample the posterior as well as finding the mode."""
    sampler: Sampler = Sampler()
    """Markov chain settings."""
    diagnostics: Annotated[Diagnostics, ReportOnly] = Diagnostics()
    """Profiles, a retrospective analysis and jittered starts."""
    peel: int = Field(default=0, ge=0, le=MOST_YEARS)
    """Calendar years to remove from the end of all data."""
    jitter: float = Field(default=0, ge=0)
    """Shift the starting values at random, as `diagnostics.jitter_sd` does."""
    diagnostic: Annotated[Diagnostic | None, ReportOnly] = None
    """Set by `diagnostics`. It keeps a scenario out of the sensitivity comparisons."""

    @property
    def diagnoses(self) -> str | None:
        return self.diagnostic.kind if self.diagnostic else None

    @property
    def held_constant(self) -> dict[str, Any]:
        """Overrides that keep a refit's objective comparable with the base's."""
        return {}

    def generated_scenarios(self) -> dict[str, dict[str, Any]]:
        wanted, known = self.diagnostics, parameters_in(self)
        found: dict[str, dict[str, Any]] = {}

        def add(name: str, en: str, fr: str, marks: dict[str, str], changes: Any) -> None:
            label = {"en": en, "fr": fr}
            found[name] = {"label": label, "posterior": False, "diagnostic": marks, **changes}

        for path, values in wanted.profiles.items():
            if path not in known:
                raise ValueError(f"profiles '{path}', not a parameter. {suggest(path, known)}")
            whole = known[path].model_dump(exclude_none=True)
            for value in values:
                add(
                    slug(f"profile_{path}_{value:g}"),
                    f"{path} = {value:g}",
                    f"{path} = " + f"{value:g}".replace(".", ","),
                    {"kind": "profile", "parameter": path},
                    nested(path, whole | {"fixed": value}) | self.held_constant,
                )
        for n in range(1, wanted.retrospective + 1):
            names = f"Retrospective {n}", f"Rétrospective {n}"
            add(f"retro_{n}", *names, {"kind": "retrospective"}, {"peel": self.peel + n})
        for n in range(1, wanted.jitter + 1):
            names = f"Random start {n}", f"Départ aléatoire {n}"
            changes = {"jitter": wanted.jitter_sd, **self.held_constant}
            add(f"jitter_{n}", *names, {"kind": "jitter"}, changes)
        return found
