"""Turn exhibits into files, and into the finished text that the document places."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Real
from pathlib import Path
from typing import Any

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.exhibits import marks
from stockdoc.exhibits.csv_file import write_csv
from stockdoc.exhibits.formats import EMPTY
from stockdoc.exhibits.headlines import on_huge_cvs
from stockdoc.exhibits.model import TEXT, Column, Exhibit, Figure, Table
from stockdoc.exhibits.words import UNCONVERGED, Catalogue, Number, Phrase, Wording, Words


def _is_blank(cell: object) -> bool:
    if isinstance(cell, Number):
        return bool(pd.isna(cell.value))
    return cell is None or cell is pd.NA or (isinstance(cell, float) and pd.isna(cell))


@dataclass(frozen=True)
class Press:
    """Writes one analysis's exhibits under `folder`, in `tables/` and `figures/`."""

    analysis: str
    folder: Path
    catalogue: Catalogue
    languages: Sequence[str]
    unconverged: Mapping[str, Wording]  # the label of each scenario that failed its checks
    compares: Sequence[str] | None = None  # an appendix's own sources. Its fits are named in full
    doubted: Mapping[str, Wording] = field(default_factory=dict)  # those with a data warning

    def publish(self, exhibit: Exhibit) -> dict[str, dict[str, Any]]:
        """The finished exhibit in each language."""
        stem = f"{self.analysis}.{exhibit.full_name}"
        if isinstance(exhibit, Table):
            write_csv(self._raw(exhibit), self.folder / "tables" / f"{stem}.csv")
        fits = dict.fromkeys(exhibit.fits)
        sources = [f"{self.analysis}/{fit}" for fit in fits] or [self.analysis]
        finished = {}
        for language in self.languages:
            words = Words(self.catalogue, language)
            entry: dict[str, Any] = {"id": stem, "caption": self._caption(exhibit, words)}
            entry["sources"] = sources if self.compares is None else [*fits, *self.compares]
            if isinstance(exhibit, Table):
                entry |= self._table(exhibit, words)
            elif isinstance(exhibit, Figure):
                entry |= self._figure(exhibit, words, f"figures/{stem}.{language}.png")
            finished[language] = entry
        return finished

    def _caption(self, exhibit: Exhibit, words: Words) -> str:
        failed = [self.unconverged[fit] for fit in exhibit.fits if fit in self.unconverged]
        warning = Phrase("unconverged_caption", fits=failed) if failed else ""
        remarks = list(exhibit.remarks)
        if isinstance(exhibit, Table) and any(column.key == "cv" for column in exhibit.columns):
            remarks += on_huge_cvs(exhibit.rows["cv"])
        parts = [exhibit.phrase("caption"), *remarks, Phrase("caveat"), warning]
        return " ".join(filter(None, map(words.say, [*parts, self._doubt(exhibit)])))

    def _doubt(self, exhibit: Exhibit) -> Wording:
        doubted = [fit for fit in dict.fromkeys(exhibit.fits) if fit in self.doubted]
        if not doubted:
            return ""
        if any(fit.rpartition("/")[2] == BASE for fit in doubted):
            return Phrase("doubtful_data.base")
        return Phrase("doubtful_data.others", fits=[self.doubted[fit] for fit in doubted])

    def _figure(self, figure: Figure, words: Words, file: str) -> dict[str, Any]:
        from stockdoc.exhibits.canvas import save_figure

        (self.folder / file).parent.mkdir(parents=True, exist_ok=True)
        save_figure(figure.draw, figure.height, words, self.folder / file)
        return {"kind": "figure", "file": file, "alt": marks.plain(words.say(figure.phrase("alt")))}

    def _raw(self, table: Table) -> pd.DataFrame:
        words = Words(self.catalogue, "en")

        def raw(cell: Any) -> object:
            if isinstance(cell, Number):
                return cell.value
            return (
                cell if _is_blank(cell) or isinstance(cell, Real) else marks.plain(words.say(cell))
            )

        return pd.DataFrame(
            {c.key: pd.Series([*map(raw, table.rows[c.key])], dtype=object) for c in table.columns}
        )

    def _table(self, table: Table, words: Words) -> dict[str, Any]:
        only_fit = table.fits[0] if len(table.fits) == 1 else ""
        row_fits = list(table.row_fits) or [only_fit] * len(table.rows)

        def cell_text(cell: Any, position: int, column: Column, row_fit: str) -> str:
            if _is_blank(cell):
                return EMPTY
            number = Number(float(cell), column.style) if isinstance(cell, Real) else cell
            is_estimate = (
                isinstance(number, Number) and position >= table.stubs and not column.given
            )
            flagged = is_estimate and (column.fit or row_fit) in self.unconverged
            return words.say(number) + UNCONVERGED * flagged

        columns = [
            {
                "header": words.say(column.header),
                "group": words.say(column.group),
                "numeric": column.style not in (TEXT, "year"),
                "cells": [
                    cell_text(cell, position, column, row_fit)
                    for cell, row_fit in zip(table.rows[column.key], row_fits, strict=True)
                ],
            }
            for position, column in enumerate(table.columns)
        ]
        return {
            "kind": "table",
            "columns": columns,
            "stubs": table.stubs,
            "bold": [i for i, on in enumerate(table.bold) if on],
            "shaded": [i for i, on in enumerate(table.shaded) if on],
        }
