"""What prose can ask of the results. No result is ever typed into a document."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from stockdoc.config.base import BASE
from stockdoc.document.templates import Markdown
from stockdoc.document.tracing import Origin, TracedNumber, TracedText, traced
from stockdoc.errors import suggest
from stockdoc.exhibits.formats import style_of
from stockdoc.exhibits.marks import mark
from stockdoc.exhibits.reconstructed import RECONSTRUCTED
from stockdoc.exhibits.words import UNCONVERGED, Number, Phrase, Quantity, Words
from stockdoc.inference.estimates import STATISTICS


def _one_of(name: object, valid: Any, what: str) -> None:
    if name not in list(valid):
        raise LookupError(f"there is no {what} '{name}'. {suggest(name, valid)}")


class Values:
    """One analysis or appendix. Its manifest's entries, such as `facts`, are attributes."""

    def __init__(
        self, name: str, manifest: Mapping[str, Any], summary: pd.DataFrame, words: Words
    ) -> None:
        self.__dict__.update(manifest)
        self._origin = Origin(manifest.get("source", name))
        for key in manifest if self._origin.source else ():
            if key.endswith(("facts", "warnings", "remarks", "cautions")):
                setattr(self, key, traced(manifest[key], self._origin))
        if manifest.get("status"):
            self.status = TracedText(manifest["status"]).at(Origin(f"{name}/{BASE}"))
        self._rows, self._words = summary[summary["analysis"] == name], words
        self._ids, self._advice_ids = (
            {e["id"].removeprefix(f"{name}."): e["id"] for e in manifest.get(key, ())}
            for key in ("exhibits", "advice_exhibits")
        )

    def _row(
        self,
        quantity: str,
        scenario: str = BASE,
        group: object = "",
        year: int | str | None = None,
        fit: str | None = None,
    ) -> pd.Series:
        rows = self._rows
        group = f"{group:.12g}" if isinstance(group, float) else str(group)
        keys = {"scenario": scenario, "quantity": quantity, "group": group}
        for key, wanted in (keys | ({"fit": fit} if fit else {})).items():
            _one_of(wanted, rows[key].unique(), key)
            rows = rows[rows[key] == wanted]
        dated = rows["year"].isna() if year is None else rows["year"].isin([int(year)])
        if not dated.any():
            years = f"{rows['year'].min()} to {rows['year'].max()}"
            advice = "Give no year" if rows["year"].isna().all() else f"Give a year from {years}"
            raise LookupError(f"'{quantity}' has no estimate for year={year}. {advice}.")
        return rows[dated].iloc[0]

    def raw(
        self,
        quantity: str,
        statistic: str = "estimate",
        scenario: str = BASE,
        group: object = "",
        year: int | str | None = None,
        fit: str | None = None,
    ) -> float:
        """A number from summary.csv, for comparisons and arithmetic. Of two fits, the first."""
        _one_of(statistic, STATISTICS, "statistic")
        row = self._row(quantity, scenario, group, year, fit)
        keys = (quantity, row["group"], str(year or ""), row["fit"], statistic)
        origin = Origin(f"{row['analysis']}/{scenario}", ", ".join(filter(None, keys)))
        return TracedNumber(row[statistic]).at(origin)

    def value(
        self, quantity: str, statistic: str = "estimate", style: str = "auto", **keys: Any
    ) -> str:
        """The same number as text, marked if its fit did not converge or its data are rebuilt."""
        number, row = self.raw(quantity, statistic, **keys), self._row(quantity, **keys)
        is_reconstructed = row["scenario"] in getattr(self, "reconstructed", ())
        flags = UNCONVERGED * (not row["converged"]) + RECONSTRUCTED * is_reconstructed
        return self._like(number, self.number(number, style) + flags)

    def estimate(self, quantity: str, style: str = "auto", **keys: Any) -> str:
        """The estimate with its 95% interval."""
        statistics = ("estimate", "lower", "upper")
        parts = {name: (self.value(quantity, name, style, **keys),) for name in statistics}
        return self._like(parts["estimate"][0], self._words.say(Phrase("with_interval", **parts)))

    def versus(self, quantity: str, scenario: str, unit: str = "", **keys: Any) -> str:
        """A scenario's value "instead of" the base case's, unless the two would read the same."""
        value, base = (self.value(quantity, scenario=name, **keys) for name in (scenario, BASE))
        shown = (value, f" {unit}" if unit else "")
        key = "versus.same" if value == base else "versus.other"
        return self._like(value, self._words.say(Phrase(key, value=shown, base=(base,))))

    def _like(self, value: object, text: str) -> str:
        """The text, with the value's origin. Arithmetic leaves only the analysis known."""
        return TracedText(text).at(getattr(value, "origin", self._origin))

    def number(self, value: float, style: str = "auto") -> str:
        if isinstance(value, TracedNumber):  # its origin's detail starts with its quantity
            style = style_of(value.origin.detail, style)
        text = self._words.say(Number(value, style))
        return text if style == "year" else self._like(value, text)

    def name(self, quantity: str) -> str:
        """A quantity's name or symbol."""
        return self._words.say(Quantity(quantity))

    def term(self, key: str) -> str:
        """An entry of the glossary."""
        terms = [k.removeprefix("term.") for k in self._words.catalogue if k.startswith("term.")]
        _one_of(key, terms, "term")
        return self._words.say(Phrase(f"term.{key}"))

    def named(self, prefix: str) -> list[str]:
        """The exhibits with this name, or with this name and a suffix."""
        return [name for name in self._ids if name == prefix or name.startswith(f"{prefix}_")]

    def has(self, exhibit: str) -> bool:
        return exhibit in self._ids

    def _marked(self, kind: str, exhibit: str) -> str:
        ids = self._ids | self._advice_ids
        _one_of(exhibit, ids, "table or figure")
        return mark(kind, ids[exhibit])

    def ref(self, *exhibits: str) -> str:
        """A live cross-reference, as written inside a sentence."""
        return self._words.say([(self._marked("ref", exhibit),) for exhibit in exhibits])

    def show(self, *exhibits: str) -> Markdown:
        """Place exhibits here. Those never placed go to a last appendix."""
        marks = (self._marked("show", exhibit).replace("_", r"\_") for exhibit in exhibits)
        return Markdown("".join(f"\n\n{each}\n\n" for each in marks))


def as_variables(values: Values) -> dict[str, Any]:
    """A method's sections call `value(...)` where a user's prose calls `ANALYSIS.value(...)`."""
    return {name: getattr(values, name) for name in dir(values) if not name.startswith("_")}
