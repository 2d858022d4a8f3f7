"""What a survey index gives to the document."""

from collections.abc import Iterator
from dataclasses import replace

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Run, Runs, labels
from stockdoc.exhibits.model import TEXT, Column, Report, Table, column
from stockdoc.exhibits.records import ledger_facts, ledger_table, side_by_side
from stockdoc.exhibits.series import yearly_table
from stockdoc.exhibits.words import Number, Phrase, Wording
from stockdoc.methods.indices.survey_index import figures


def _tables(run: Run, name: str, label: Wording, suffix: str) -> Iterator[Table]:
    def yearly(quantity: str, statistic: str = "estimate") -> object:
        return run.by_year(quantity, statistic, group=name)

    boot = Phrase("header.bootstrap")
    index = {
        column("biomass", "1"): yearly("biomass"),
        column("cv", "3"): yearly("biomass", "cv"),
        Column("mean", Phrase("row.mean"), "1", boot): yearly("biomass", "mean"),
        column("lower", "1", boot): yearly("biomass", "lower"),
        column("upper", "1", boot): yearly("biomass", "upper"),
        Column("cv_bootstrap", Phrase("header.cv"), "3", boot): yearly("cv_bootstrap"),
        column("positive_share", "percent"): yearly("positive_share"),
    }
    yield replace(yearly_table("index", index), suffix=suffix, values={"survey": label})
    cells = run.data.cells[run.data.cells["survey"] == name]
    counts = {
        Column(f"tows:{stratum}", (own["label"].iloc[0], " (", Number(own["area"].iloc[0]), ")")): (
            own.set_index("year")["tows"]
        )
        for stratum, own in cells.groupby("stratum", sort=False)
    }
    counts[Column("total", Phrase("row.total"))] = cells.groupby("year")["tows"].sum()
    yield replace(yearly_table("tows", counts), suffix=suffix, values={"survey": label}, fits=())


def _filled(run: Run, surveys: figures.Surveys) -> Iterator[Table]:
    keys = ["filled_distance", "filled_doorspread"]
    rows = run.data.tows.groupby("survey")[keys].sum().reindex([*surveys])
    if rows.any(axis=None):
        columns = [column("survey", TEXT), *(column(key, "0") for key in keys)]
        yield Table("filled", rows.assign(survey=[*surveys.values()]), columns, fits=())


def report(runs: Runs) -> Report:
    base = runs[BASE]
    groups = labels(*(run.settings.surveys for run in reversed([*runs.values()])))
    surveys = {n: groups[n] for n in base.settings.surveys if n in set(base.data.tows["survey"])}
    for cell in base.data.cells.drop_duplicates(["survey", "stratum"]).itertuples():
        groups[f"{cell.survey}:{cell.stratum}"] = (groups[cell.survey], f" {cell.label}")
    exhibits = [
        *ledger_table(base.data.ledger, base.settings.keep),
        *_filled(base, surveys),
        figures.biomass_figure(base, surveys),
        *(
            table
            for number, (name, label) in enumerate(surveys.items(), 1)
            for table in _tables(base, name, label, f"_{number}")
        ),
        figures.positive_figure(base, surveys),
        *figures.depth_figures(base, surveys),
        *figures.map_figures(base, surveys),
        *side_by_side(runs, ["biomass"], groups),
    ]
    latest = [
        {"name": label, "group": name, "year": str(base.by_year("biomass", group=name).index.max())}
        for name, label in surveys.items()
    ]
    return Report(exhibits, ledger_facts(base.data.ledger) | {"surveys": latest}, groups=groups)
