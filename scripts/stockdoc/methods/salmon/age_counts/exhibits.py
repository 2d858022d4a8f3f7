"""What building age counts gives to the document."""

from dataclasses import replace

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs, labels
from stockdoc.exhibits.model import Column, Exhibit, Report, Table, column
from stockdoc.exhibits.scenarios import scenario_exhibits, yearly_comparison
from stockdoc.exhibits.series import yearly_table
from stockdoc.exhibits.words import Phrase, Wording


def _source_table(run: Run, number: int, name: str, label: Wording) -> Table:
    """The values as given, before they are scaled to sum to 1."""
    rows = run.result.inputs["proportions"]
    rows = rows[rows["source"] == name].pivot(index="year", columns="age", values="proportion")
    abundance = run.data.abundance.dropna()
    abundance = abundance[abundance.index.isin([name], "source")].droplevel("source")
    series = {column("abundance"): abundance} if len(abundance) else {}
    style = "3" if rows.max(axis=None) <= 1 else "1"
    for age in rows:
        series[Column(f"age{age}", str(age), style, Phrase("header.at_age"))] = rows[age]
    table = yearly_table("source", series)
    return replace(table, suffix=f"_{number}", values={"source": label}, fits=())


def report(runs: Runs) -> Report:
    base = runs[BASE]
    settings = base.settings
    groups: dict[str, Wording] = {str(age): Phrase("age", age=str(age)) for age in settings.ages}
    groups |= labels(settings.age_sources)
    exhibits: list[Exhibit] = [
        _source_table(base, number, name, groups[name])
        for number, name in enumerate(settings.age_sources, 1)
    ]
    counts = {
        Column(f"age{age}", groups[str(age)], "0" if settings.rounded else "1"): base.by_year(
            "age_count", group=age
        )
        for age in settings.ages
    }
    exhibits.append(yearly_table("counts", counts))
    exhibits += scenario_exhibits(runs, (), (), groups) + yearly_comparison(
        runs, "age_count", groups
    )
    facts = {
        key: [groups[name] for name, source in settings.age_sources.items() if source.used == used]
        for key, used in (("used", True), ("unused", False))
    }
    return Report(exhibits, facts, groups=groups)
