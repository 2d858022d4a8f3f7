"""The tables of a projection, each checked alone."""

from dataclasses import replace

from stockdoc.inputs.schema import Column, Schema, optional_column, positive_column, year_column
from stockdoc.methods.salmon.projection_lrp.crossing import MOST_BINS
from stockdoc.methods.salmon.projection_lrp.settings import Settings
from stockdoc.methods.salmon.units.tables import AGE, DRAW, shared_schemas, unit_column


def schemas(settings: Settings) -> dict[str, Schema]:
    unit, share = unit_column(settings), Column("proportion", may_be_blank=True, minimum=0)
    brood_year, draw = (
        year_column("brood_year"),
        replace(DRAW, may_be_blank=True, may_be_absent=True),
    )
    curve = (
        Column("ln_alpha"),
        Column("sigma", minimum=0),
        optional_column("s_rep", 1e-9),
        optional_column("log_se"),
    )
    signed = (optional_column(name, None) for name in ("beta", "gamma", "ln_alpha_uncorrected"))
    values = map(optional_column, ("age_sd", "initial_spawners"))
    pair = (unit, replace(unit, name="other"), Column("correlation", minimum=-1, maximum=1))
    rate = Column("rate", may_be_blank=True, minimum=0, maximum=1, advice="Give a fraction.")
    counts = [Column(name, minimum=0) for name in ("batch", "cases", "successes")]
    counts.append(Column("bin", minimum=0, maximum=MOST_BINS - 1))
    return shared_schemas(settings) | {
        "parameters": Schema((draw, unit, *curve, *signed), ("draw", "unit"), "ln_alpha"),
        "ages": Schema((unit, AGE, share), ("unit", "age"), "proportion", "age"),
        "unit_values": Schema((unit, *values), ("unit",), "age_sd"),
        "correlations": Schema(pair, ("unit", "other"), "correlation"),
        "recruits_at_age": Schema(
            (brood_year, unit, AGE, Column("recruits", minimum=0)),
            ("unit", "brood_year", "age"),
            "recruits",
        ),
        "survival": Schema((year_column(), positive_column("survival")), ("year",), "survival"),
        "exploitation": Schema((year_column(), rate), ("year",), "rate"),
        "age_history": Schema(
            (brood_year, Column("series", "label"), AGE, share),
            ("series", "brood_year", "age"),
            "proportion",
            "age",
        ),
        "pool": Schema(tuple(counts), ("batch", "bin"), "cases"),
    }
