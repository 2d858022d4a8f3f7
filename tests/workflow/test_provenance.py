"""The record of a fit that rests on another, which rests on a script, a raw file and a download."""

import hashlib
import re
from importlib.metadata import version

import pytest

import stocks
from documents import record_of, squeezed, text_of
from projects import NAME
from stockdoc.config.load import RunId, load_named
from stockdoc.inference.result import Result
from stockdoc.pipeline import layout
from stockdoc.pipeline.checking import record_preparation
from stockdoc.pipeline.preparing import prepare

pytestmark = pytest.mark.slow
SCRIPT = """import pandas as pd

def prepare(raw):
    return {"tidy.csv": pd.concat(map(pd.read_csv, raw.values()))}
"""
HEADER = "year,estimate,sd\n"
PROSE = """Sized: {{ marks.value("corrected", year=2002, scenario="sized") }}.
Twice: {{ marks.number(2 * marks.raw("corrected", year=2001)) }}."""


def sha256(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


def test_a_number_leads_to_every_file_behind_it_and_to_no_folder(project):
    files = {
        "resources/stock/raw/early.csv": HEADER + "2001,1500,100\n",
        "results/stock/downloads/late.csv": HEADER + "2002,1800,100\n",
        "scripts/prepare/stock.py": SCRIPT,
        "elsewhere/other.csv": HEADER + "2001,900,50\n",
        "reports/stock/discussion.md": PROSE,
    }
    for path, text in files.items():
        project.write(path, text)
    early, late, script, other, _ = (project.folder / path for path in files)
    download = (
        f"{{url: 'https://me:secret@example.org/late.csv?key=secret', sha256: '{sha256(late)}'}}"
    )
    project.write(
        "resources/stock/sources.yaml", f"credit: A\nterms: B\ndownloads: {{late.csv: {download}}}"
    )
    scenarios = {"sized": {"size_bias": 0.125}, "moved": {"inputs": {"estimates": str(other)}}}
    received = {"from": {"analysis": "marks", "scenario": "sized", "table": "abundance"}}
    chart = {"caption": "Runs.", "axis": "Fish", "panels": [{"series": ["run"]}]}
    analyses = {
        "marks": {
            "method": "mark_recapture",
            "inputs": {"estimates": "tidy.csv", "dropout": "dropout.csv"},
            "scenarios": scenarios,
        },
        "shown": {
            "method": "series",
            "inputs": {"tables": {"runs": received}},
            "series": {"run": {"table": "runs", "value": "abundance"}},
            "figures": {"runs": chart},
        },
    }
    project.configure(
        tables={"dropout": stocks.NO_DROPOUT},
        analyses=analyses,
        prepared=["tidy.csv"],
        languages=["en"],
    )
    assessment = load_named(NAME)
    prepare(assessment)
    record_preparation(assessment)
    project.fit_all()
    path = layout.fit_of(assessment, RunId("marks", "moved"))
    older = Result.load(path)
    assert older.about["software"]["numpy"] == version("numpy")
    older.about["software"]["numpy"] = "1.0.1"
    older.save(path)
    path = layout.fit_of(assessment, RunId("marks", "base"))
    oldest = Result.load(path)
    del oldest.about["software"]
    oldest.save(path)
    page = project.publish().document("en", "html").read_text("utf-8")

    target, number = re.search(r'Sized:\s<a\s+href="#(.*?)"[^>]*>(.*?)</a>', page).groups()
    row = project.summary().query(
        "scenario == 'sized' and quantity == 'corrected' and year == 2002"
    )
    assert number == f"{row['estimate'].item():,.0f}"
    sized = record_of(page, target)
    seed = Result.load(layout.fit_of(assessment, RunId("marks", "sized"))).about["seed"]
    assert all(part in sized for part in ("marks/sized", str(seed), "size_bias: 0.125"))
    assert re.search(r'Twice:\s<a\s+href="#source.marks"[^>]*>3,000</a>', page)

    shown = record_of(page, "source.shown.base")
    behind = (early, late, script, project.results / "prepared/tidy.csv")
    assert all(f"{file.name} (" in shown and sha256(file) in shown for file in behind)
    assert "marks/sized" in shown and "https://example.org/late.csv" in shown
    assert sha256(other) not in shown
    moved = record_of(page, "source.marks.moved")
    assert sha256(other) in moved and sha256(early) not in moved
    assert "numpy 1.0.1" in moved and f"numpy {version('numpy')}" in sized
    assert "not recorded" in record_of(page, "source.marks.base")

    assert "secret" not in page
    for extension in ("html", "docx", "pdf"):
        for path in (project.document("en", extension), project.advice("en", extension)):
            text = squeezed(text_of(path))
            last = text[text.rindex("Reproducibility") :]
            assert all(sha256(file)[:16] in last for file in (*behind, other))
            assert "numpy1.0.1" in last and "notrecordedfor1ofthefits" in last
            assert "elsewhere" not in text and "Appendix" not in last
    summary = " ".join(text_of(project.advice("en", "html")).split())
    assert "No analysis in this assessment gives a stock status." in summary
    assert "no panel for catch, stock size, fishing mortality and recruitment" in summary
