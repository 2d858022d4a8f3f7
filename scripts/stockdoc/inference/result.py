"""What a fit or a derivation produces, and its NetCDF file."""

import hashlib
import io
import json
import os
from collections.abc import Collection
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
from stockdoc.versions import FIT_FORMAT, KEY, refuse_newer

TABLE_PREFIX, INPUT_PREFIX = "table_", "input_"
# A file ends with this and the SHA-256 of all before it. NetCDF readers stop short of both.
SEAL = b"\nsha256 "
SEAL_BYTES = len(SEAL) + 64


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
            KEY: FIT_FORMAT,
            "checksum": "The last line of this file is the SHA-256 of the rest.",
            "notes": json.dumps([asdict(note) for note in self.notes]),
            "about": json.dumps(self.about),
        }
        tables = {"estimates": self.estimates} | self.tables
        stored = {TABLE_PREFIX + name: _to_dataset(table) for name, table in tables.items()}
        stored |= {INPUT_PREFIX + name: _to_dataset(table) for name, table in self.inputs.items()}
        tree = xr.DataTree.from_dict({"/": xr.Dataset(attrs=record)} | self.groups | stored)
        image = io.BytesIO()  # HDF5 can crash when a disk fills under it
        tree.to_netcdf(image, engine="h5netcdf")
        with atomic(path) as partial, partial.open("wb") as stream:
            stream.write(image.getbuffer())
            stream.write(_seal(image.getbuffer()))
            stream.flush()
            os.fsync(stream.fileno())

    @classmethod
    def load(
        cls, path: Path, *, draws: bool = True, only: Collection[str] | None = None
    ) -> "Result":
        """With `draws` off, only the tables are read. `only` names the groups to read, and then
        the estimates are the only table.
        """
        try:
            is_sealed = _verify(path)
            with h5py.File(path) as file:  # xarray takes ten times as long to read the tables
                record = {name: _plain(value) for name, value in file.attrs.items()}
                refuse_newer(path, record[KEY], FIT_FORMAT)
                if "checksum" in record and not is_sealed:
                    raise ValueError("its checksum is missing")
                names = [*file] if only is None else [f"{TABLE_PREFIX}estimates", *only]
                tables, inputs = (
                    {
                        n.removeprefix(prefix): _to_frame(file[n])
                        for n in names
                        if n.startswith(prefix)
                    }
                    for prefix in (TABLE_PREFIX, INPUT_PREFIX)
                )
                others = [
                    name for name in names if not name.startswith((TABLE_PREFIX, INPUT_PREFIX))
                ]
            groups = {
                name: xr.load_dataset(path, group=name, engine="h5netcdf")
                for name in others
                if draws
            }
        except FileNotFoundError:
            raise UserError(f"{path}: is missing. Run again to make it.") from None
        except (OSError, KeyError, ValueError) as error:
            raise UserError(f"{path}: is damaged ({error}). Delete it and run again.") from None
        notes = [Note(**note) for note in json.loads(record["notes"])]
        estimates = typed(tables.pop("estimates").reindex(columns=COLUMNS))
        return cls(estimates, groups, tables, inputs, notes, json.loads(record["about"]))


def _seal(content: memoryview) -> bytes:
    return SEAL + hashlib.sha256(content).hexdigest().encode()


def _verify(path: Path) -> bool:
    """Whether it has a checksum. HDF5 would take changed draws as they are, or crash on them."""
    content = memoryview(path.read_bytes())
    body, seal = content[:-SEAL_BYTES], bytes(content[-SEAL_BYTES:])
    if seal.startswith(SEAL) and seal != _seal(body):
        raise ValueError("it has changed since it was written")
    return seal.startswith(SEAL)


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
        values = column[()]
        if values.dtype.kind == "O":
            return pd.Series([text.decode() for text in values], dtype=str)
        is_bool = values.itemsize == 1 and _plain(column.attrs.get("dtype")) == "bool"
        return values.astype(bool) if is_bool else values

    return pd.DataFrame({name: array(group[name]) for name in group if name != "row"})
