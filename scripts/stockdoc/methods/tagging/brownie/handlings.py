"""From one record for each handling of a fish, to releases and their recaptures."""

import re
from collections.abc import Iterator

import pandas as pd

from stockdoc.errors import UserError, suggest
from stockdoc.inputs.records import Ledger, code, codes, record_schema
from stockdoc.inputs.schema import PLACE, Column, Schema, optional_column, optional_label
from stockdoc.methods.tagging.brownie.counts import Counts
from stockdoc.methods.tagging.brownie.settings import Handlings, Settings
from stockdoc.notes import Note

REMOVED = "_removed"
# Lengths over their median. Millimetres among centimetres are near 10, and metres near 0.01.
PLAUSIBLE_LENGTHS = (1 / 25, 6)
ROUNDED_NUMBER = r"\d[.,]\d+[eE]\+\d+"
MOST_STATUSES = 30


def schema(settings: Settings) -> Schema:
    columns = [
        Column("fish", "label", may_be_blank=True),
        optional_column("length", holds="length"),
        optional_label("status"),
        optional_label("tag_type"),
    ]
    return record_schema(columns, settings.conditions)


def statuses(rows: pd.DataFrame) -> dict[str, str]:
    """Each status as the records spell it, by its code."""
    return {code(status): status for status in sorted(set(rows["status"]) - {""})}


def _status_problems(rules: Handlings, ledger: Ledger, everything: pd.DataFrame) -> Iterator[str]:
    where, found = f"{ledger.where}.handlings.removed_statuses", statuses(everything)
    shown = list(found.values())[:MOST_STATUSES]
    if rules.removed_statuses is None and found:
        yield (
            f"{where}: is needed, since {ledger.origin} has statuses ({', '.join(shown)}). List "
            "those that mean that the fish was kept or dead, or write [] if none does."
        )
    for status in rules.removed_statuses or ():
        if code(status) not in found:
            advice = suggest(status, shown) if found else "Add a column 'status'."
            yield f"{where}: no row of {ledger.origin} has status '{status}'. {advice}"


def _length_problems(rules: Handlings, ledger: Ledger) -> Iterator[str]:
    """A length of 0 is one that was not measured."""
    if rules.min_length is None:
        return
    where, rows = f"{ledger.where}.handlings.min_length", ledger.rows.query("length > 0")
    if rows.empty:
        yield f"{where}: no row of {ledger.origin} has a length. Add them, or remove this setting."
        return
    lengths, median = rows["length"], rows["length"].median()
    if lengths.max() < rules.min_length or median > PLAUSIBLE_LENGTHS[1] * rules.min_length:
        yield (
            f"{where}: is {rules.min_length:g}, but the lengths in {ledger.origin} run from "
            f"{lengths.min():g} to {lengths.max():g}. Give both in the same unit."
        )
    for row in rows[~(lengths / median).between(*PLAUSIBLE_LENGTHS)].to_dict("records"):
        yield (
            f"{row[PLACE]}, column 'length': {row['length']:g} is far from the median, {median:g}. "
            "Give all lengths in one unit, or leave this one blank."
        )


def _identity_problems(rows: pd.DataFrame) -> Iterator[str]:
    for row in rows[rows["fish"].str.fullmatch(ROUNDED_NUMBER)].to_dict("records"):
        yield (
            f"{row[PLACE]}, column 'fish': '{row['fish']}' is a tag number that a spreadsheet has "
            "rounded. Export it again from the original, with that column as text."
        )


def _history_problems(rules: Handlings, rows: pd.DataFrame, where: str) -> Iterator[str]:
    """`rows` are in order of fish and date."""
    pairs = rows.join(rows.shift().add_suffix("_before")).query("fish == fish_before")
    same_day = pairs["date"] == pairs["date_before"]
    faults = {
        "is recorded twice on {date}. Remove one row, or set {where}.same_day to `once` "
        "or `each`.": same_day & (rules.same_day == "refuse"),
        "was kept or dead on {date_before}, before it was handled on {date}. Correct the tag, date "
        "or status, or set {where}.after_removal to `new_fish`.": (
            ~same_day & pairs[f"{REMOVED}_before"].astype(bool) & (rules.after_removal == "refuse")
        ),
        "is recaptured in year {year:g}, before its release in {year_before:g}. Make the years "
        "agree with the dates.": pairs["year"] < pairs["year_before"],
    }
    for fault, found in faults.items():
        for row in pairs[found].to_dict("records"):
            text = fault.format_map(row | {"where": f"{where}.handlings"})
            yield f"{row[f'{PLACE}_before']} and {row[PLACE]}: fish '{row['fish']}' {text}"


def _histories(settings: Settings, ledger: Ledger, everything: pd.DataFrame) -> None:
    """Leave the ledger's rows checked, and in order of fish and date."""
    rules = settings.handlings
    ledger.need("fish", "date")
    if problems := [
        *_identity_problems(ledger.rows),
        *_status_problems(rules, ledger, everything),
        *_length_problems(rules, ledger),
    ]:
        raise UserError(*problems)
    if settings.last_year:
        ledger.keep(ledger.rows["year"] <= settings.last_year, "late", year=str(settings.last_year))
    removed = codes(ledger.rows["status"]).isin([*map(code, rules.removed_statuses or ())])
    ledger.rows = ledger.rows.assign(**{REMOVED: removed}).sort_values(
        ["fish", "date", REMOVED, "length"], na_position="first", kind="stable"
    )
    if rules.same_day == "once":
        ledger.keep(~ledger.rows.duplicated(["fish", "date"], keep="last"), "same_day")
    if problems := [*_history_problems(rules, ledger.rows, ledger.where)]:
        raise UserError(*problems)


def _lookalikes(rules: Handlings, rows: pd.DataFrame) -> list[str]:
    """Statuses such as 'dead?', which only punctuation keeps from being removed ones."""
    removed = {code(status) for status in rules.removed_statuses or ()}
    bare = {re.sub(r"\W", "", key) for key in removed}
    found = statuses(rows[~rows[REMOVED]])
    return [status for key, status in found.items() if re.sub(r"\W", "", key) in bare]


def from_records(settings: Settings, ledger: Ledger, everything: pd.DataFrame) -> Counts:
    """The ledger is left with the records that are a release, a recapture or both."""
    _histories(settings, ledger, everything)
    rules, rows = settings.handlings, ledger.rows
    removed, follows = rows[REMOVED], rows["fish"] == rows["fish"].shift()
    continues = follows & ~removed.shift(fill_value=False)  # the same living fish
    ghosts = removed & follows.shift(-1, fill_value=False)
    is_lost = ghosts & (rules.after_removal == "lost_release")

    # Why each record is not a release, if it is not.
    reasons = {"kept": removed & ~is_lost}
    if rules.min_length:
        reasons["unmeasured"] = ~(rows["length"] > 0)
        reasons["short"] = rows["length"] < rules.min_length
    is_release = ~pd.DataFrame(reasons).any(axis=1)
    if not rules.release_again:
        reasons["seen_before"] = is_release.groupby((~continues).cumsum()).cumsum() > is_release
        is_release &= ~reasons["seen_before"]
    is_recapture = continues & is_release.shift(fill_value=False)
    for reason, applies in reasons.items():
        ledger.keep((is_recapture | ~applies)[ledger.rows.index], reason)

    notes = [Note(rules.after_removal, {"count": int(ghosts.sum())})] if ghosts.any() else []
    if rules.removed_statuses is None and rules.release_again:
        notes.append(Note("no_statuses", warning=True))
    if doubtful := _lookalikes(rules, rows):
        notes.append(Note("lookalike_statuses", {"statuses": ", ".join(doubtful)}, warning=True))
    if rules.min_length and rows.loc[rows["length"] > 0, "length"].median() < rules.min_length:
        notes.append(Note("mostly_short"))
    years = rows["year"].astype(int)
    releases = rows[[PLACE]].assign(release_year=years, releases=1)
    recaptures = rows[[PLACE]].assign(
        release_year=years.shift(fill_value=0),
        recapture_year=years,
        tag_type=rows["tag_type"].shift(),
        recaptures=1,
    )
    return Counts(ledger.origin, releases[is_release], recaptures[is_recapture], notes)
