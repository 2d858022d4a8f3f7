"""The columns of the model's input tables."""

from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

import pandas as pd

from stockdoc.inputs.schema import (
    PLACE,
    Column,
    Schema,
    optional_column,
    optional_label,
    positive_column,
    year_column,
)
from stockdoc.limits import OLDEST_RECORDED
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import (
    CatchUnit,
    CompositionData,
    Measure,
)
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

AGE = Column("age", "integer", minimum=0, maximum=OLDEST_RECORDED)
SD = Column(
    "sd",
    may_be_blank=True,
    minimum=0,
    maximum=10,
    advice="Give it as a share, such as 0.2.",
    holds="error",
)


def _agrees(column: str, wanted: dict[str, str], setting: str, rows: pd.DataFrame) -> Iterator[str]:
    stated = rows[(rows[column] != "") & rows["fleet"].isin(wanted)]
    differing = stated[stated[column] != stated["fleet"].map(wanted)]
    for row in differing.drop_duplicates("fleet").to_dict("records"):
        yield (
            f"{row[PLACE]}: '{row['fleet']}' is in {row[column]} here, but in "
            f"{wanted[row['fleet']]} in the settings. Give that fleet `{setting}: {row[column]}`."
        )


def _classes(settings: Settings) -> tuple[Column, Column]:
    """The compositions' ages and lengths, with any last class that the settings fix."""
    fleets, bins, oldest = (
        settings.fleets.items(),
        settings.length_data.bins,
        settings.ages_observed[1],
    )
    ages = tuple((name, min(own.age_range[1], oldest)) for name, own in fleets if own.age_range)
    lengths = tuple(
        (name, own.length_bins.lower_edges[-1]) for name, own in fleets if own.length_bins
    )
    length = Column("length", minimum=0, last_class=bins.lower_edges[-1] if bins else 0)
    return (
        replace(AGE, is_binned=True, last_class_of=ages),
        replace(length, is_binned=True, last_class_of=lengths),
    )


def schemas(settings: Settings) -> dict[str, Schema]:
    names = tuple(dict.fromkeys([*settings.fisheries, *settings.surveys, *settings.left_out]))
    fleet, year = Column("fleet", "label", choices=names), year_column()
    sex = optional_label("sex", ("female", "male", "both"))
    timing = optional_column("timing", maximum=1)
    units = {name: str(fishery.catch_unit) for name, fishery in settings.fisheries.items()}
    measures = {name: str(each.index) for name, each in settings.fleets.items()}
    ageing = optional_label("ageing")
    age, length = _classes(settings)

    def samples(measure: Column, options: CompositionData, *more: Column) -> Schema:
        amount = "count" if options.counts else "proportion"
        hint = ""
        if not options.counts:
            hint = f"If the table counts fish, set `{measure.name}_data: {{counts: true}}`."
        values = Column(amount, may_be_blank=True, minimum=0, if_absent=hint)
        needs_no_size = options.counts or options.is_logistic
        size = Column("sample_size", "number", True, needs_no_size, minimum=0, if_absent=hint)
        return Schema(
            (
                *(year, fleet, sex, measure, values),
                size,
                replace(year, name="last_year", may_be_blank=True, may_be_absent=True),
                *(timing, optional_label("sample"), *more),
            ),
            ("fleet", "year", "sample", "sex", measure.name),
            amount,
            spread=measure.name,
            stock_synthesis=f"{measure.name}s",
        )

    found = {
        "catch": Schema(
            (
                year,
                Column("fleet", "label", choices=tuple(settings.fisheries)),
                Column("catch", may_be_blank=True, minimum=0, holds="catch"),
                optional_label("unit", get_args(CatchUnit)),
                replace(SD, may_be_absent=True, zero_advice="Leave it blank for the default."),
            ),
            ("fleet", "year"),
            "catch",
            stock_synthesis="catch",
            rules=(lambda rows: _agrees("unit", units, "catch_unit", rows),),
        ),
        "indices": Schema(
            (
                *(
                    year,
                    fleet,
                    positive_column("index", "index"),
                    replace(SD, may_be_absent=bool(settings.variance)),
                    timing,
                ),
                optional_label("measure", get_args(Measure)),
            ),
            ("fleet", "year"),
            "index",
            stock_synthesis="indices",
            rules=(lambda rows: _agrees("measure", measures, "index", rows),),
        ),
        "ages": samples(age, settings.age_data, ageing),
        "lengths": samples(length, settings.length_data),
        "mean_lengths": Schema(
            (
                *(year, fleet, sex, replace(AGE, last_class=settings.ages_observed[1])),
                Column("length", may_be_blank=True, minimum=0, holds="length_at_age"),
                *(Column("count", minimum=0), timing, ageing),
            ),
            ("fleet", "year", "sex", "age"),
            "length",
            stock_synthesis="mean_lengths",
        ),
        "ageing_error": Schema(
            (AGE, Column("sd", minimum=0), optional_column("bias", minimum=None), ageing),
            ("ageing", "age"),
            "sd",
            stock_synthesis="ageing_error",
        ),
        "weights": Schema(
            (
                *(AGE, sex, Column("weight", minimum=0, holds="weight_at_age")),
                optional_column("mid_weight", holds="weight_at_age"),
                *(optional_column("fecundity"), optional_label("fleet", names)),
            ),
            ("fleet", "sex", "age"),
            "weight",
            spread="age",
        ),
        "maturity": Schema(
            (AGE, Column("maturity", minimum=0, maximum=1, advice="Give it as a share.")),
            ("age",),
            "maturity",
        ),
        "natural_mortality": Schema(
            (
                optional_label("group"),
                Column("m", minimum=0, maximum=5, zero_advice="Give a rate per year."),
                optional_column("log_sd", maximum=3),
            ),
            ("group",),
            "m",
        ),
        "environment": Schema((year, Column("value", may_be_blank=True), SD), ("year",), "value"),
        "age_weights": Schema(
            (fleet, Column("weight", minimum=0, zero_advice="Set `use_ages: false` instead.")),
            ("fleet",),
            "weight",
        ),
        "bias_adjustment": Schema(
            (year, Column("share", minimum=0, maximum=1)), ("year",), "share"
        ),
    }
    return {name: replace(each, beside=tuple(settings.sources)) for name, each in found.items()}
