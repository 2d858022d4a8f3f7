"""The age classes of a salmon stock, as a setting."""

from typing import Annotated

from pydantic import AfterValidator, Field

from stockdoc.limits import OLDEST_SALMON


def _distinct_and_sorted(ages: list[int]) -> list[int]:
    if len(set(ages)) < len(ages):
        raise ValueError("list each age once")
    return sorted(ages)


AgeClasses = Annotated[
    list[Annotated[int, Field(ge=1, le=OLDEST_SALMON)]],
    Field(min_length=1),
    AfterValidator(_distinct_and_sorted),
]
