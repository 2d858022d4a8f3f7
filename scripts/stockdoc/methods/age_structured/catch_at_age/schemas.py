"""The columns of the model's input tables."""

from collections.abc import Iterator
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
from stockdoc.methods.age_structured.catch_at_age.fleet_settings import CatchUnit
from stockdoc.methods.age_structured.catch_at_age.settings import Settings

AGE = Column("age", "integer", minimum=0, maximum=300)
SD = Column(
    "sd", may_be_blank=True, minimum=0, maximum=10, advice="Give it as a share, such as 0.2."
)


def _agrees(column: str, wanted: dict[str, str], setting: str, rows: pd.DataFrame) -> Iterator[str]:
    stated = rows[(rows[column] != "") & rows["fleet"].isin(wanted)]
    differing = stated[stated[column] != stated["fleet"].map(wanted)]
    for row in differing.drop_duplicates("fleet").to_dict("records"):
        yield (
            f"{row[PLACE]}: '{row['fleet']}' is in {row[column]} here, but in "
            f"{wanted[row['fleet']]} in the settings. Give that fleet `{setting}: {row[column]}`."
        )


def schemas(settings: Settings) -> dict[str, Schema]:
    names = tuple(dict.fromkeys([*settings.fisheries, *settings.surveys, *settings.left_out]))
    fleet, year = Column("fleet", "label", choices=names), year_column()
    sex = optional_label("sex", ("female", "male", "both"))
    timing = optional_column("timing", maximum=1)
    units = {name: str(fishery.catch_unit) for name, fishery in settings.fisheries.items()}
    measures = {name: str(each.index) for name, each in settings.fleets.items()}
    amount = "count" if settings.age_data.counts else "proportion"
    return {
        "catch": Schema(
            (
                year,
                Column("fleet", "label", choices=tuple(settings.fisheries)),
                Column("catch", may_be_blank=True, minimum=0),
                optional_label("unit", get_args(CatchUnit)),
            ),
            ("fleet", "year"),
            "catch",
            stock_synthesis="catch",
            rules=(lambda rows: _agrees("unit", units, "catch_unit", rows),),
        ),
        "indices": Schema(
            (
                *(year, fleet, positive_column("index"), SD, timing),
                optional_label("measure", ("biomass", "numbers")),
            ),
            ("fleet", "year"),
            "index",
            stock_synthesis="indices",
            rules=(lambda rows: _agrees("measure", measures, "index", rows),),
        ),
        "ages": Schema(
            (
                *(year, fleet, sex, AGE, Column(amount, may_be_blank=True, minimum=0)),
                Column("sample_size", "number", True, settings.age_data.counts, minimum=0),
                timing,
            ),
            ("fleet", "year", "sex", "age"),
            amount,
            spread="age",
            stock_synthesis="ages",
        ),
        "ageing_error": Schema(
            (AGE, Column("sd", minimum=0), optional_column("bias", minimum=None)),
            ("age",),
            "sd",
            stock_synthesis="ageing_error",
        ),
        "weights": Schema(
            (AGE, sex, Column("weight", minimum=0), optional_column("mid_weight")),
            ("sex", "age"),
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
