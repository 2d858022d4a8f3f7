"""An import in progress: the model's files, its tables, and all that has to be said about it."""

import re
from typing import Any

import pandas as pd

from stockdoc.config.yaml_file import Place
from stockdoc.from_ss3.lambdas import Lambdas
from stockdoc.inputs.schema import fold
from stockdoc.inputs.stock_synthesis.data import FISHERY
from stockdoc.inputs.stock_synthesis.findings import Findings
from stockdoc.inputs.stock_synthesis.model import ModelFiles
from stockdoc.inputs.stock_synthesis.tables import Tables
from stockdoc.inputs.stock_synthesis.tokens import Field

Entries = dict[str, Any]
OBSERVATIONS = ("indices", "lengths", "ages", "mean_lengths")


def _keys(files: ModelFiles) -> dict[int, str]:
    """Fleet names that are distinct, and plain in YAML and in a spreadsheet."""
    keys: dict[int, str] = {}
    for number, fleet in files.data.fleets.items():
        key = "_".join(re.findall("[a-z0-9]+", fold(fleet.name)))
        key = key if key[:1].isalpha() else f"fleet_{key or number}"
        while key in keys.values():
            key += f"_{number}"
        keys[number] = key
    return keys


class Draft:
    def __init__(self, files: ModelFiles, findings: Findings) -> None:
        self.files, self.data, self.control = files, files.data, files.control
        self.refuse, self.keys = findings.refuse, _keys(files)
        self.observed = Tables(files.data, findings, self.keys)
        self.tables = dict(self.observed.tables)
        self.lambdas = Lambdas(files)
        self.notes: dict[Place, list[str]] = {}  # by the setting that each is about

    def note(self, text: str, *setting: str, at: Field | None = None, when: object = True) -> None:
        text = text if at is None else f"{at.path.name}, line {at.line}: {text}"
        if when and text not in self.notes.get(setting, ()):
            self.notes.setdefault(setting, []).append(text)

    def needs_log_sd(self, what: str) -> None:
        """Our likelihoods always have the log of their SD, which matters if that can vary."""
        offset = self.control.counts_log_sd
        self.refuse(f"an SD offset other than 1 with {what}", offset, offset != 1, "Set it to 1.")

    def place_of(self, fleet: int) -> tuple[str, str]:
        is_fishery = self.data.fleets[fleet].kind == FISHERY
        return "fisheries" if is_fishery else "surveys", self.keys[fleet]

    def rows_of(self, table: str, fleet: int) -> pd.Series:
        """Which rows of a table are this fleet's. Without that table, it is empty."""
        rows = self.tables.get(table, pd.DataFrame({"fleet": []}))
        return rows["fleet"] == self.keys[fleet]

    def has(self, fleet: int, *tables: str) -> bool:
        return any(self.rows_of(table, fleet).any() for table in tables)
