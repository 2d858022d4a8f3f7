"""Raise each fish to its sample, and each sample to its stratum."""

import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.biology.compositions.data import SAMPLE, STRATUM, YEAR, Data
from stockdoc.methods.biology.compositions.settings import Settings
from stockdoc.methods.biology.fish_settings import BOTH


def _sum(values: pd.Series, rows: pd.DataFrame, key: list[str]) -> pd.Series:
    return values.groupby([rows[name] for name in key]).transform("sum")


def mean_weights(rows: pd.DataFrame) -> pd.Series:
    """A sample's own, or else its year's. If a year has none, its samples are taken to be alike."""
    weighed = rows.assign(weight=rows["weight"].where(rows["weight"] > 0))
    own, yearly = (weighed.groupby(key)["weight"].transform("mean") for key in (SAMPLE, YEAR))
    return own.fillna(yearly).fillna(1)


def represented(rows: pd.DataFrame, weighting: str) -> pd.Series:
    """How many fish each measured one stands for, up to a factor for its fleet and year."""
    one = pd.Series(1.0, rows.index)
    if weighting == "counts":
        within = (
            rows["of_sample"] / _sum(rows["of_sample"], rows, STRATUM) * _sum(one, rows, STRATUM)
        )
        return within * rows["of_stratum"]
    each = rows["of_sample"] / _sum(one, rows, SAMPLE)
    return each / _sum(each, rows, STRATUM) * rows["of_stratum"] / mean_weights(rows)


def _sizes(data: Data) -> pd.DataFrame:
    rows, sampled = data.fish, data.fish.drop_duplicates(STRATUM).groupby(YEAR)["of_stratum"].sum()
    sizes = rows.groupby(YEAR).agg(samples=("sample", "nunique"), fish=("sample", "size"))
    return sizes.assign(coverage=(sampled / data.strata.groupby(YEAR)["amount"].sum()).round(12))


def fit(settings: Settings, data: Data, context: Context) -> Result:
    raised, sizes = represented(data.fish, settings.weighting), _sizes(data)
    rows = data.fish.assign(proportion=raised / _sum(raised, data.fish, YEAR))
    sizes["mean"] = (
        (rows["proportion"] * rows[settings.measure]).groupby([rows[k] for k in YEAR]).sum()
    )
    sexes = [BOTH] if settings.pooled else [*settings.groups]
    cells = pd.MultiIndex.from_product([sexes, data.bins], names=["sex", settings.measure])
    wide = rows.pivot_table("proportion", YEAR, ["sex", "bin"], "sum", fill_value=0)
    long = wide.reindex(columns=cells, fill_value=0).stack([0, 1], future_stack=True)
    output = long.reset_index(name="proportion").join(
        sizes[settings.sample_size].rename("sample_size"), on=YEAR
    )
    fleet, year = map(sizes.index.get_level_values, YEAR)
    reported = [estimates.rows("direct", k, v, group=fleet, year=year) for k, v in sizes.items()]
    return Result(pd.concat(reported), tables={settings.output_tables[0]: output})
