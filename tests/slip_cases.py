"""Small simulated projects, each with one everyday slip in its data."""

import shutil

import pandas as pd
import yaml

from projects import NAME, ROOT
from stockdoc.config.load import load_named
from stockdoc.errors import Problems
from stockdoc.pipeline.checking import check_tables, data_warnings

CASES = ROOT / "tests" / "resources" / "cases"


class Case:
    def __init__(self, project, name):
        self.project, self.folder = project, project.folder / "resources" / NAME
        shutil.copytree(CASES / name / "resources", self.folder)
        self.settings = yaml.safe_load((CASES / name / "stock.yaml").read_text())
        self.name, self.analysis = next(iter(self.settings["analyses"].items()))
        self.save()

    def save(self):
        self.project.write(f"config/assessments/{NAME}.yaml", yaml.safe_dump(self.settings))
        return self

    def read(self, file):
        return pd.read_csv(self.folder / file)

    def write(self, file, rows):
        rows.to_csv(self.folder / file, index=False)
        return self

    def fit(self, scenario="base", analysis=None):
        return self.project.fit(scenario, analysis or self.name)


def warnings_before_fitting(name=NAME):
    """The screening's lines, as `stockdoc check` prints them."""
    assessment, problems, notes = load_named(name), Problems(), {}
    check_tables(assessment, problems, notes)
    problems.raise_any()
    slips = {run: [note for note in own if note.is_about_data] for run, own in notes.items()}
    return data_warnings(assessment, slips)
