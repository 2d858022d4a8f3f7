"""What building brood tables gives to the document."""

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.model import Column, Exhibit, Report
from stockdoc.exhibits.scenarios import scenario_exhibits, yearly_comparison
from stockdoc.exhibits.series import yearly_table
from stockdoc.methods.salmon.units.figures import unit_labels


def report(runs: Runs) -> Report:
    base, groups = runs[BASE], unit_labels(runs)
    series = {
        Column(f"unit:{name}", groups[name]): base.by_year("recruits", group=name)
        for name in base.settings.names
    }
    exhibits: list[Exhibit] = [yearly_table("recruits", series, year="brood_year")]
    exhibits += scenario_exhibits(runs, (), (), groups) + yearly_comparison(
        runs, "recruits", groups
    )
    ages = sorted({int(age) for shares in base.data.ages.values() for age in shares})
    return Report(exhibits, {"ages": [*map(str, ages)]}, groups=groups)
