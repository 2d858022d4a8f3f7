"""The inputs, settings and software that differ between two fits."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from stockdoc.errors import counted
from stockdoc.inference.result import Result
from stockdoc.inputs.schema import PLACE

Change = tuple[str, ...]  # a line, and any details under it


def _leaves(value: Any, place: str = "") -> Iterator[tuple[str, Any]]:
    """A list of numbers or names is one setting. What is not set is left out."""
    if isinstance(value, list) and any(isinstance(item, dict) for item in value):
        value = dict(enumerate(value, 1))
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _leaves(inner, f"{place}.{key}" if place else str(key))
    elif value not in (None, []):
        yield place, value


def setting_changes(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[Change]:
    before, after = dict(_leaves(old)), dict(_leaves(new))
    for place in before | after:
        if before.get(place) != after.get(place):
            was, now = (
                json.dumps(side[place], ensure_ascii=False) if place in side else "not set"
                for side in (before, after)
            )
            yield (f"{place}: {was} -> {now}",)


def _cell(value: Any) -> str:
    if pd.isna(value) or value == "":
        return "blank"
    return f"{value:.12g}" if isinstance(value, int | float) else str(value)


def _only_in(rows: pd.DataFrame, other: pd.DataFrame) -> pd.DataFrame:
    """Raw records may repeat, so each copy of a row counts."""
    ours, theirs = (
        pd.MultiIndex.from_arrays([hashes, hashes.groupby(hashes).cumcount()])
        for hashes in (pd.util.hash_pandas_object(t, index=False) for t in (rows, other))
    )
    return rows[~ours.isin(theirs)]


def table_changes(old: pd.DataFrame, new: pd.DataFrame) -> Change:
    """Rows are matched by the fewest leading columns that tell them apart."""
    columns = [name for name in dict.fromkeys([*new, *old]) if name != PLACE]
    both = pd.concat([old, new], ignore_index=True)[columns]  # so that their types agree
    old, new = both[: len(old)], both[len(old) :]
    gone, come = _only_in(old, new), _only_in(new, old)
    if gone.empty and come.empty:
        return ()
    prefixes = (columns[:count] for count in range(1, len(columns)))
    key = next((k for k in prefixes if not any(t.duplicated(k).any() for t in (old, new))), [])

    def by_key(rows: pd.DataFrame, side: str) -> dict[str, dict[str, str]]:
        records = [{k: _cell(v) for k, v in row.items()} for row in rows.to_dict("records")]
        return {
            ", ".join(f"{name} {row.pop(name)}" for name in key) or f"{side}{i}": row
            for i, row in enumerate(records)
        }

    before, after = by_key(gone, "old"), by_key(come, "new")
    lines: dict[str, list[str]] = {"changed": [], "added": [], "removed": []}
    for name, row in (before | after).items():
        if name in before and name in after:
            moved = [f"{k} {was} -> {row[k]}" for k, was in before[name].items() if was != row[k]]
            lines["changed"] += [f"{name}: {', '.join(moved)}"] * bool(moved)
        else:
            kind = "added" if name in after else "removed"
            cells = [name] * bool(key) + [f"{k} {v}" for k, v in row.items() if v != "blank"]
            lines[kind].append(f"{kind} {', '.join(cells)}")
    counts = [f"{counted(len(found), 'row')} {kind}" for kind, found in lines.items() if found]
    return (", ".join(counts), *(line for found in lines.values() for line in found)) * bool(counts)


def input_changes(old: Result, new: Result) -> Iterator[Change]:
    """The tables as they were fitted, so a file that was only saved again does not count."""
    sources = new.about["spec"]["settings"]["inputs"]
    for name in old.inputs | new.inputs:
        if name not in old.inputs or name not in new.inputs:
            yield (f"{name}: {'added' if name in new.inputs else 'removed'}",)
        elif change := table_changes(old.inputs[name], new.inputs[name]):
            role, _, member = name.partition(".")
            source = sources[role][member] if member else sources[role]
            if source["file"]:
                yield (f"{name} ({source['file']}): {change[0]}", *change[1:])
            else:
                yield (f"{name}: differs, as the output of another fit",)


def software_changes(old: Result, new: Result) -> Iterator[Change]:
    before, after = (
        {"engine": each.about["engine"] or None} | each.about.get("software", {})
        for each in (old, new)
    )
    yield from setting_changes(before, after)
    for key, what in (("stan", "Stan program"), ("code", "stockdoc code")):
        if old.about["spec"].get(key) != new.about["spec"].get(key):
            yield (f"the {what} behind it differs",)
