"""Sum sites into units, filling gaps in proportion to each site's usual size."""

import numpy as np
import pandas as pd

from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.salmon.unit_spawners.data import Data
from stockdoc.methods.salmon.unit_spawners.settings import Settings
from stockdoc.methods.salmon.units import tables
from stockdoc.notes import Note, year_spans

FEWEST_YEARS_TO_CORRELATE = 3


def infilled(counts: pd.DataFrame) -> pd.DataFrame:
    """Each gap as its column's usual share of what the other columns imply for that year.

    A column's usual size is the geometric mean of its positive values.
    """
    usual = np.exp(np.log(counts.where(counts > 0)).mean()).fillna(0)
    level = counts.sum(axis=1) / (counts.notna() @ usual).where(lambda seen: seen > 0)
    return counts.fillna(
        pd.DataFrame(np.outer(level.astype(float), usual), counts.index, counts.columns)
    )


def summed(counts: pd.DataFrame, by: list[str]) -> pd.DataFrame:
    """Columns summed by these levels. A sum with a gap is a gap."""
    sums, gaps = (each.T.groupby(level=by).sum().T for each in (counts, counts.isna()))
    return sums.where(gaps == 0).astype(float)


def _filled(counts: pd.DataFrame, gaps: str) -> pd.DataFrame:
    """One unit's sites. A year in which none was counted always stays a gap."""
    if gaps == "zero":
        return counts.fillna(0).where(counts.notna().any(axis=1), axis=0)
    return infilled(counts) if gaps == "infill" else counts


def complete_years(spawners: pd.DataFrame, settings: Settings) -> pd.DataFrame:
    return spawners.loc[settings.correlations_from :].dropna()


def fit(settings: Settings, data: Data, context: Context) -> Result:
    names = settings.names
    sites = pd.concat([_filled(data.counts[[name]], settings.gaps) for name in names], axis=1)
    spawners = summed(sites, ["unit"])[names]
    everywhere = infilled(spawners) if settings.infill_units else spawners
    parts = tables.long(summed(sites, ["unit", "part"]))
    parts["part"] = parts["part"].where(parts["part"] != "", parts["unit"])
    matrix = complete_years(everywhere, settings).corr(min_periods=FEWEST_YEARS_TO_CORRELATE)
    pairs = tables.correlation_rows(matrix)
    counted = data.counts.T.groupby(level="unit").sum(min_count=1).T[names]
    rows = [
        tables.yearly_rows("counted", counted),
        tables.yearly_rows("spawners", spawners),
        *([tables.yearly_rows("spawners_infilled", everywhere)] if settings.infill_units else []),
        tables.yearly_rows("total", tables.total(everywhere)),
        tables.correlation_estimates("direct", "correlation", pairs),
    ]
    notes = [
        Note("unit_gaps", {"unit": name, "years": year_spans(spawners.index[gaps].tolist())})
        for name, gaps in spawners.isna().items()
        if gaps.any()
    ]
    outputs = {"spawners": tables.long(spawners), "spawners_infilled": tables.long(everywhere)}
    return Result(
        pd.concat(rows), tables=outputs | {"parts": parts, "correlations": pairs}, notes=notes
    )
