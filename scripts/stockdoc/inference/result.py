"""What a fit or a derivation produces, and its NetCDF file."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import h5py
import numpy as np
import pandas as pd
import xarray as xr

from stockdoc.errors import UserError
from stockdoc.files import atomic
from stockdoc.inference.estimates import COLUMNS, typed
from stockdoc.notes import Note

FORMAT_VERSION = 1
TABLE_PREFIX, INPUT_PREFIX = "table_", "input_"


@dataclass
class Result:
    estimates: pd.DataFrame
    groups: dict[str, xr.Dataset] = field(default_factory=dict)  # ArviZ's: posterior and others
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    inputs: dict[str, pd.DataFrame] = field(default_factory=dict)  # as fitted, after edits
    notes: list[Note] = field(default_factory=list)
    about: dict[str, Any] = field(default_factory=dict)  # engine, seed, settings, checksums

    @property
    def converged(self) -> bool:
        return not any(note.is_failure for note in self.notes)

    @property
    def posterior(self) -> xr.Dataset:
        return self.groups["posterior"]

    def save(self, path: Path) -> None:
        record = {
            "format_version": FORMAT_VERSION,
            "notes": json.dumps([asdict(note) for note in self.notes]),
            "about": json.dumps(self.about),
        }
        tables = {"estimates": self.estimates} | self.tables
        stored = {TABLE_PREFIX + name: _to_dataset(table) for name, table in tables.items()}
        stored |= {INPUT_PREFIX + name: _to_dataset(table) for name, table in self.inputs.items()}
        tree = xr.DataTree.from_dict({"/": xr.Dataset(attrs=record)} | self.groups | stored)
        with atomic(path) as partial:
            tree.to_netcdf(partial, engine="h5netcdf")

    @classmethod
    def load(cls, path: Path, *, draws: bool = True) -> "Result":
        """With `draws` off, only the tables are read."""
        try:
            with h5py.File(path) as file:  # xarray takes ten times as long to read the tables
                record = {name: _plain(value) for name, value in file.attrs.items()}
                if record["format_version"] > FORMAT_VERSION:
                    raise UserError(f"{path}: was written by a newer stockdoc. Update stockdoc.")
                tables, inputs = (
                    {
                        n.removeprefix(prefix): _to_frame(file[n])
                        for n in file
                        if n.startswith(prefix)
                    }
                    for prefix in (TABLE_PREFIX, INPUT_PREFIX)
                )
                others = [
                    name for name in file if not name.startswith((TABLE_PREFIX, INPUT_PREFIX))
                ]
            groups = {
                name: xr.load_dataset(path, group=name, engine="h5netcdf")
                for name in others
                if draws
            }
        except (OSError, KeyError, ValueError) as error:
            raise UserError(f"{path}: is damaged ({error}). Delete it and run again.") from None
        notes = [Note(**note) for note in json.loads(record["notes"])]
        estimates = typed(tables.pop("estimates").reindex(columns=COLUMNS))
        return cls(estimates, groups, tables, inputs, notes, json.loads(record["about"]))


def _to_dataset(table: pd.DataFrame) -> xr.Dataset:
    def array(column: pd.Series) -> Any:
        if isinstance(column.dtype, pd.Int64Dtype):
            return column.to_numpy(float, na_value=float("nan"))
        return column.to_numpy(None if pd.api.types.is_numeric_dtype(column) else str)

    return xr.Dataset({name: ("row", array(column)) for name, column in table.items()})


def _plain(attribute: Any) -> Any:
    value = attribute.item() if isinstance(attribute, np.ndarray | np.generic) else attribute
    return value.decode() if isinstance(value, bytes) else value


def _to_frame(group: h5py.Group) -> pd.DataFrame:
    def array(column: h5py.Dataset) -> Any:
        return column.asstr()[()].astype(str) if column.dtype.kind == "O" else column[()]

    frame = pd.DataFrame({name: array(column) for name, column in group.items() if name != "row"})
    return frame.astype(
        {name: bool for name in frame if _plain(group[name].attrs.get("dtype")) == "bool"}
    )
