"""Throw-away projects, built in this process or by Snakemake."""

import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml

from documents import is_accessible
from stockdoc.config.load import RunId, load_named
from stockdoc.errors import UserError
from stockdoc.pipeline import layout, specs
from stockdoc.pipeline.checking import check
from stockdoc.pipeline.collecting import collect
from stockdoc.pipeline.deriving import derive
from stockdoc.pipeline.exhibiting import make_exhibits
from stockdoc.pipeline.fit_job import save_fit
from stockdoc.pipeline.fitting import fit, load_inputs
from stockdoc.pipeline.rendering import render
from stockdoc.pipeline.summary import write_summary

ROOT = Path(__file__).resolve().parents[1]
NAME = "stock"
SHIPPED = sorted(path.stem for path in ROOT.glob("config/assessments/*.yaml"))
SHORT = {"chains": 2, "warmup": 150, "draws": 150}


class Project:
    """One assessment, named `stock`. In-process methods need `folder` as the working folder."""

    def __init__(self, folder, checkout=ROOT):
        self.folder, self.checkout = folder, checkout
        self.results = folder / "results" / NAME
        self.write("config/config.yaml", f"assessments: [{NAME}]\nengine: stanli\n")

    def write(self, path, text):
        (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / path).write_text(text, encoding="utf-8")

    def configure(self, analysis=None, tables=None, **top):
        """One analysis, named `a`, unless `analyses` is given."""
        content = {"stock": "Test stock", "analyses": {"a": analysis}} | top
        text = yaml.safe_dump(content, sort_keys=False, allow_unicode=True)
        self.write(f"config/assessments/{NAME}.yaml", text)
        for name, table in (tables or {}).items():
            text = table if isinstance(table, str) else table.to_csv(index=False)
            self.write(f"resources/{NAME}/{name}.csv", text)
        return self

    def check(self):
        check(load_named(NAME))
        return self

    def refusal(self):
        """The message that comes before any fit."""
        with pytest.raises(UserError) as caught:
            check(load_named(NAME))
        return str(caught.value)

    def data(self, scenario="base"):
        assessment, run = load_named(NAME), RunId("a", scenario)
        return assessment.runs[run], load_inputs(assessment, run, {})[1]

    def fit(self, scenario="base", analysis="a", **options):
        assessment, run = load_named(NAME), RunId(analysis, scenario)
        others = map(run.upstream, assessment.runs[run].outputs_used)
        upstream = {other: self.fit(other.scenario, other.analysis) for other in others}
        return fit(assessment, run, upstream, **options)

    def derived(self, scenario="base"):
        return derive(load_named(NAME), RunId("a", scenario), self.fit(scenario))

    def build(self):
        """Every step, without Snakemake."""
        return self.check().fit_all().publish()

    def fit_all(self):
        assessment = load_named(NAME)
        for run in assessment.runs:
            fitted = self.fit(run.scenario, run.analysis)
            save_fit(assessment, run, fitted, specs.fit_spec(assessment, run, "stanli"))
            if layout.estimates_of(assessment, run) != layout.fit_of(assessment, run):
                derive(assessment, run, fitted).save(layout.estimates_of(assessment, run))
        return self

    def publish(self):
        """The advisory summary is made in the last language only, to save time."""
        assessment = load_named(NAME)
        write_summary(assessment)
        for analysis in assessment.analyses:
            make_exhibits(assessment, analysis)
        collect(assessment)
        return self.render().render(is_summary=True, languages=assessment.document.languages[-1:])

    def render(self, is_summary=False, languages=None, accessible=True):
        assessment = load_named(NAME)
        for language in languages or assessment.document.languages:
            render(assessment, language, is_summary=is_summary)
            pdf = (self.advice if is_summary else self.document)(language, "pdf")
            assert is_accessible(pdf) or not accessible
        return self

    def snakemake(self, *arguments, cores=2, succeeds=True):
        command = [sys.executable, "-m", "snakemake", "-s", str(self.checkout / "Snakefile")]
        done = subprocess.run(
            [*command, "--cores", str(cores), *arguments],
            cwd=self.folder,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        assert (done.returncode == 0) == succeeds, done.stdout
        assert "Traceback" not in done.stdout
        return done.stdout

    def pending(self, *targets):
        """The jobs that a run would start, each as its rule and any scenario."""
        blocks = re.findall(
            r"^(?:local)?rule (\w+):\n((?:    .*\n)+)", self.snakemake("-n", *targets), re.M
        )
        return {
            " ".join([rule, *re.findall(r"scenario=(\w+)", body)])
            for rule, body in blocks
            if "output:" in body
        }

    def summary(self):
        return pd.read_csv(self.results / "summary.csv", dtype={"group": str})

    def advice(self, language, extension):
        return self.results / "report" / f"{NAME}-summary.{language}.{extension}"

    def document(self, language, extension):
        return self.results / "report" / f"{NAME}.{language}.{extension}"


def value(result, quantity, statistic="estimate", **keys):
    from stockdoc.inference.estimates import select

    return select(result.estimates, quantity, **keys)[statistic].item()


def note_keys(result):
    return {note.key for note in result.notes}


def assert_shipped_tables_are_generated(generator, folder):
    for name, table in generator["simulate"](generator["SEED"]).items():
        numbers = table.select_dtypes("number")
        shipped = pd.read_csv(folder / f"{name}.csv")
        np.testing.assert_allclose(shipped[[*numbers]], numbers, rtol=1e-5)


def put(table, row, column, cell):
    def edit(_, tables):
        tables[table] = tables[table].astype({column: object})
        tables[table].loc[row, column] = cell

    return edit


def setting(path, new):
    def edit(analysis, _):
        *parents, key = path.split(".")
        for parent in parents:
            analysis = analysis.setdefault(parent, {})
        analysis[key] = new

    return edit
