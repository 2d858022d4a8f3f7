"""`stockdoc diff`: what was changed between two runs, and what came of it."""

from argparse import Namespace
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import pandas as pd

from stockdoc.comparison import causes
from stockdoc.comparison.estimates import RUN, compare
from stockdoc.comparison.status import describe_change
from stockdoc.comparison.stored import Stored, paired
from stockdoc.config.base import BASE
from stockdoc.config.method import methods
from stockdoc.errors import UserError, counted
from stockdoc.exhibits.csv_file import write_csv

MOST_DETAILS = 8


def _indented(lines: Sequence[str], everything: bool = True) -> list[str]:
    shown = list(lines if everything else lines[:MOST_DETAILS])
    shown += [f"... and {len(lines) - len(shown):,} more"] * (len(shown) < len(lines))
    return [f"  {line}" for line in shown]


def _causes(old: Stored, new: Stored, everything: bool) -> dict[str, list[str]]:
    """A change that an analysis's scenarios share is given once."""
    shared = [run for run in new.settings if run in old.settings]
    found: dict[str, dict[tuple[str, causes.Change], list[str]]] = {
        heading: defaultdict(list) for heading in ("Inputs", "Settings", "Software")
    }
    for run in shared:
        changes = {"Settings": causes.setting_changes(old.settings[run], new.settings[run])}
        if (before := old.fit(run)) and (after := new.fit(run)):
            changes["Inputs"] = causes.input_changes(before, after)
            changes["Software"] = causes.software_changes(before, after)
        else:
            changes["Inputs"] = iter([("not compared, since a fit's file is missing",)])
        for heading, each in changes.items():
            for change in each:
                found[heading][run.analysis, change].append(run.scenario)
    lines: dict[str, list[str]] = {heading: [] for heading in found}
    for heading, each_change in found.items():
        for (analysis, (line, *details)), scenarios in each_change.items():
            is_general = len(scenarios) == sum(run.analysis == analysis for run in shared)
            where = analysis if is_general else f"{analysis} ({', '.join(scenarios)})"
            lines[heading] += [f"{where}: {line}", *_indented(details, everything)]
    for verb, ours, theirs in (("added", new, old), ("removed", old, new)):
        only = [run for run in ours.settings if run not in theirs.settings]
        lines["Settings"] += [f"{'/'.join(run)}: {verb}" for run in only]
    return lines


def _move(row: Any) -> str:
    digits = next((n for n in range(4, 12) if f"{row.old:.{n}g}" != f"{row.new:.{n}g}"), 12)
    was, now = (
        "undefined" if pd.isna(x) else f"{float(f'{x:.{digits}g}'):,.12g}"
        for x in (row.old, row.new)
    )
    place = " ".join([row.group, "" if pd.isna(row.year) else str(row.year)]).strip()
    share = f" ({row.new / row.old - 1:+.1%})" if row.old > 0 and row.new > 0 else ""
    return f"{place}{': ' * bool(place)}{was} -> {now}{share}"


def _moves(rows: pd.DataFrame, everything: bool) -> Iterator[str]:
    """One line for each quantity of a fit, with its last row that moved."""
    for (fit, quantity), own in rows.groupby(["fit", "quantity"], sort=False):
        moved, name = own[own["verdict"] == "moved"], f"{quantity} ({fit})"
        if everything or len(own) == 1:
            yield from (f"{name} {_move(row)}" for row in moved.itertuples())
        elif len(moved):
            *_, last = moved.itertuples()
            yield f"{name}, {len(moved)} of {len(own)} values, such as {_move(last)}"


def _estimates(rows: pd.DataFrame, everything: bool) -> Iterator[str]:
    for (analysis, scenario), own in rows.groupby(RUN, sort=False):
        counts = own["verdict"].value_counts()
        told = [
            f"{counts[each]:,} {each}" for each in ("moved", "added", "removed") if each in counts
        ]
        if told:
            yield f"{analysis}/{scenario}: of {len(own):,}, {', '.join(told)}"
        if everything or scenario == BASE:
            yield from _indented([*_moves(own, everything)])


def _status(old: Stored, new: Stored) -> Iterator[str]:
    if old.status is None or new.status is None:
        folder = (old if old.status is None else new).folder
        yield f"not compared, since the documents in {folder} are not built from its estimates"
        return
    for analysis in old.status | new.status:
        was, now = (each.get(analysis, "No status.") for each in (old.status, new.status))
        yield f"{analysis}: {describe_change(was, now)}"
        yield from _indented([now] if was == now else [f"old: {was}", f"new: {now}"])


def _doubts(old: Stored, new: Stored) -> Iterator[str]:
    for side, stored in (("old", old), ("new", new)):
        passed = stored.summary.groupby(RUN, sort=False)["converged"].any()
        if failed := ["/".join(run) for run in passed.index[~passed]]:
            yield f"{side}: {', '.join(failed)}"


def _compared(old: Stored, new: Stored, everything: bool) -> tuple[list[str], pd.DataFrame]:
    simulated = {
        run.analysis
        for run, settings in new.settings.items()
        if (method := methods().get(settings["method"])) and method.settings.se_is_monte_carlo
    }
    rows, multiple = compare(old.summary, new.summary, simulated)
    moves = [*_estimates(rows, everything)] or ["none moved"]
    if within := int((rows["verdict"] == "within_error").sum()):
        moves += [f"{counted(within, 'other')} differed within {multiple:.1f} Monte Carlo errors"]
    sections = _causes(old, new, everything) | {
        "Estimates": moves,
        "Status": [*_status(old, new)] or ["no analysis gives one"],
    }
    if doubts := [*_doubts(old, new)]:
        sections["Fits that did not converge, whose errors are understated"] = doubts
    lines = [f"{old.folder} -> {new.folder}"]
    for heading, found in sections.items():
        lines += ["", heading, *_indented(found or ["no change"])]
    return lines, rows


def main(options: Namespace) -> int:
    if options.csv and options.csv.exists():
        raise UserError(f"{options.csv}: exists already. Choose another name for --csv.")
    tables = {}
    for name, (old, new) in paired(options.old, options.new).items():
        if old and new:
            lines, tables[name] = _compared(old, new, options.all)
        else:
            lines = [f"only in {options.new if new else options.old}"]
        print(f"== {name}: " + "\n".join(lines), end="\n\n")
    if not tables:
        raise UserError(
            f"{options.old} and {options.new}: have no assessment in common. Name one "
            "assessment's folder in each."
        )
    if options.csv:
        write_csv(pd.concat(tables, names=["assessment"]).reset_index(level=0), options.csv)
    return 0
