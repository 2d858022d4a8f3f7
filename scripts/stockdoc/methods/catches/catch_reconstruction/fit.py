"""Sum the reconstruction by fishery, fleet and area, and split any assumed catch."""

import pandas as pd

from stockdoc.inference import estimates
from stockdoc.inference.posterior import Context
from stockdoc.inference.result import Result
from stockdoc.methods.catches.catch_reconstruction.data import RATIOS, Data
from stockdoc.methods.catches.catch_reconstruction.settings import Settings


def fit(settings: Settings, data: Data, context: Context) -> Result:
    rows = data.rows.assign(catch=data.rows["landed"] + data.rows["discarded"])
    years = range(rows["year"].min(), rows["year"].max() + 1)

    def wide(value: str, by: str) -> pd.DataFrame:
        return rows.pivot_table(value, "year", by, "sum", fill_value=0).reindex(years, fill_value=0)

    found = {name: wide(name, "fishery") for name in ("catch", "landed", "discarded", "estimated")}
    catch = found["catch"]
    recent = catch.tail(settings.share_years).sum()
    for year, total in sorted(settings.assumed.items()):
        catch.loc[year] = total * recent / recent.sum()
    reported = [
        estimates.rows("direct", name, table[fishery], group=fishery, year=table.index)
        for name, table in found.items()
        for fishery in table
    ]
    reported.append(estimates.rows("direct", "catch", catch.sum(axis=1), year=catch.index))
    for name in RATIOS:
        own = data.ratios.dropna(subset=name)
        groups = (own["fishery"] + ":" + own["area"]).str.rstrip(":")
        reported.append(estimates.rows("direct", name, own[name], group=groups))
    fleets = catch.T.groupby(lambda name: settings.fisheries[name].fleet or name).sum().T
    tables = {
        "catch": fleets.rename_axis(index="year", columns="fleet"),
        "catch_by_area": wide("catch", "area").rename_axis(index="year"),
    }
    long = {k: v.stack(future_stack=True).reset_index(name="catch") for k, v in tables.items()}
    return Result(pd.concat(reported), tables=long)
