"""Match a table of outside values, published or true, to the rows of summary.csv."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.config.load import Assessment, RunId
from stockdoc.errors import Problems, suggest
from stockdoc.exhibits.reconstructed import RECONSTRUCTED
from stockdoc.exhibits.words import Catalogue, Number, Quantity, Said, Words
from stockdoc.inputs.loading import read_table
from stockdoc.inputs.schema import PLACE, Column, Schema

KEYS = ["analysis", "scenario", "quantity", "group", "year"]


@dataclass(frozen=True)
class Names:
    """Labels from each analysis's finished exhibits and words."""

    manifests: Mapping[str, Any]  # by analysis, then language
    catalogues: Mapping[str, Catalogue]

    def _said(self, analysis: str, say: Any) -> Said:
        return Said(
            {language: say(m, language) for language, m in self.manifests[analysis].items()}
        )

    def title(self, analysis: str) -> Said:
        return self._said(analysis, lambda manifest, _: manifest["title"])

    def scenario(self, analysis: str, scenario: str) -> Said:
        return self._said(analysis, lambda manifest, _: manifest["scenarios"][scenario])

    def quantity(self, row: Any, *, with_year: bool = True) -> Said:
        """A row's quantity, with its group, its year and any scenario but the base."""

        def say(manifest: Any, language: str) -> str:
            words = Words(self.catalogues[row.analysis], language)
            group = manifest["groups"].get(row.group, row.group)
            is_number = group.replace(".", "", 1).isdigit()
            details = [words.say(Number(float(group), "exact")) if is_number else group]
            details += [str(row.year)] if with_year and pd.notna(row.year) else []
            details += [manifest["scenarios"][row.scenario]] if row.scenario != BASE else []
            detail = ("; " if language == "fr" else ", ").join(filter(None, details))
            mark = RECONSTRUCTED * (row.scenario in manifest["reconstructed"])
            return words.say(Quantity(row.quantity, detail)) + mark

        return self._said(row.analysis, say)

    def exhibit_ids(self) -> list[str]:
        first = [next(iter(manifest.values())) for manifest in self.manifests.values()]
        return [exhibit["id"] for manifest in first for exhibit in manifest["exhibits"]]


def read_values(
    assessment: Assessment, path: Path, columns: tuple[Column, ...], key: tuple[str, ...] = ()
) -> pd.DataFrame:
    """A table with the keys of summary.csv and these columns. A blank scenario is the base."""
    optional: dict[str, Any] = {"may_be_blank": True, "may_be_absent": True}
    keys = (
        Column("analysis", "label", choices=tuple(assessment.analyses)),
        Column("scenario", "label", **optional),
        Column("fit", "label", choices=("posterior", "mode", "direct"), **optional),
        Column("quantity", "label"),
        Column("group", "label", **optional),
        Column("year", "integer", **optional),
    )
    rows = read_table(path, Schema((*keys, *columns), (*key, "fit", *KEYS), columns[0].name)).rows
    rows["scenario"] = rows["scenario"].replace("", BASE)
    problems = Problems()
    for row in rows.drop_duplicates(["analysis", "scenario"]).to_dict("records"):
        if RunId(row["analysis"], row["scenario"]) not in assessment.runs:
            valid = [run.scenario for run in assessment.runs_of(row["analysis"])]
            problems.add(
                f"{row[PLACE]}: '{row['analysis']}' has no scenario '{row['scenario']}'. "
                + suggest(row["scenario"], valid)
            )
    problems.raise_any()
    return rows


def matched(values: pd.DataFrame, summary: pd.DataFrame) -> pd.DataFrame:
    """Each value with its row of the summary, which is empty if the settings no longer give one.

    A blank `fit` takes the first there is. `fit` then becomes `analysis/scenario`, and
    the rows follow the summary's order.
    """
    summary = summary.assign(order=summary.index)
    ours = pd.concat([summary, summary.drop_duplicates(KEYS).assign(fit="")])
    rows = values.merge(ours, how="left", on=["fit", *KEYS]).sort_values("order", ignore_index=True)
    return rows.assign(fit=rows["analysis"] + "/" + rows["scenario"])
