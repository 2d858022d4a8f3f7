"""What the brood-table Ricker model gives to the document."""

from dataclasses import replace

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.model import Report, column
from stockdoc.exhibits.posteriors import priors_table
from stockdoc.exhibits.series import yearly_table
from stockdoc.methods.salmon.stock_recruit.report import ricker_report


def report(runs: Runs) -> Report:
    base = runs[BASE]
    series = {column(name): base.by_year(name) for name in ("spawners", "recruits")}
    table = replace(yearly_table("brood_table", series, year="brood_year"), fits=())
    return ricker_report(runs, [table, priors_table(base, {})], (), {}, {})
