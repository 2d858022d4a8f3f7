"""The tables of the state-space Ricker model, each checked alone."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

import pandas as pd

from stockdoc.errors import suggest
from stockdoc.inputs.messages import and_others, gathered
from stockdoc.inputs.schema import PLACE, Column, Schema, positive_column, year_column
from stockdoc.methods.salmon.state_space_ricker.settings import LARGEST_CV, Measured, Settings

CV = Column(
    "cv",
    may_be_blank=True,
    may_be_absent=True,
    minimum=0,
    maximum=LARGEST_CV,
    advice="Give a fraction, such as 0.05 for 5%.",
    holds="error",
)


def with_cvs(rows: pd.DataFrame, name: str, series: Mapping[str, Measured]) -> pd.DataFrame:
    """Rows that give no CV take that of their series."""
    defaults = rows[name].map({key: value.cv for key, value in series.items()}).astype(float)
    return rows.assign(cv=rows["cv"].fillna(defaults))


def _need_cvs(
    name: str, value: str, series: Mapping[str, Measured], rows: pd.DataFrame
) -> Iterator[str]:
    rows = with_cvs(rows, name, series)
    for label, own in rows[(rows[value] > 0) & ~(rows["cv"] > 0)].groupby(name):
        yield (
            f"{own[PLACE].iloc[0]}, column 'cv': this {value} needs a CV above 0. Give one here, "
            f"or set `cv` for '{label}' in the settings. Use 0.01 for a count that is all but "
            f"exact.{and_others(own[PLACE])}"
        )


def _series_schema(name: str, value: Column, series: Mapping[str, Measured]) -> Schema:
    return Schema(
        (year_column(), Column(name, "label", choices=tuple(series)), value, CV),
        key=(name, "year"),
        value=value.name,
        rules=(partial(_need_cvs, name, value.name, series),),
    )


def _usable_ages(ages: list[int], rows: pd.DataFrame) -> Iterator[str]:
    for age, others in rows[~rows["age"].isin(ages)].groupby("age"):
        yield (
            f"{others[PLACE].iloc[0]}: age {age} is not in the `ages` setting. {suggest('', ages)} "
            "To pool ages, use an age_counts analysis."
        )
    blanks, shares = [], []
    for year, sample in rows.groupby("year"):
        counts, place = sample["count"], sample[PLACE].iloc[0]
        if counts.isna().any() and counts.sum() > 0:
            fault = f": some of {year}'s counts are blank. Write 0 for an age not seen."
            blanks.append((place, fault))
        elif 0 < counts.sum() < 1.5 and (counts % 1 > 0).any():
            fault = (
                f": the counts of {year} look like proportions. Multiply them by the effective "
                "sample size, or pass them through an age_counts analysis."
            )
            shares.append((place, fault))
    yield from gathered(blanks) + gathered(shares)


def schemas(settings: Settings) -> dict[str, Schema]:
    harvest = Column(
        "harvest", may_be_blank=True, minimum=0, advice="A blank means 'unknown'.", holds="catch"
    )
    indices = tuple(name for name, series in settings.abundance.items() if series.relative)
    abundance = replace(positive_column("abundance", "fish"), relative=indices)
    return {
        "harvest": _series_schema("fishery", harvest, settings.fisheries),
        "abundance": _series_schema("series", abundance, settings.abundance),
        "side_harvest": _series_schema(
            "series", replace(harvest, holds="index"), settings.side_series
        ),
        "ages": Schema(
            (
                year_column(),
                Column("age", "integer", last_class=max(settings.ages)),
                Column("count", may_be_blank=True, minimum=0),
            ),
            key=("year", "age"),
            value="count",
            spread="age",
            rules=(partial(_usable_ages, settings.ages),),
        ),
    }
