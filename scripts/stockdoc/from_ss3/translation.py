"""A model's folder as settings and tables, checked as they will be before a fit."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from stockdoc.config.validate import validate
from stockdoc.config.yaml_file import Place
from stockdoc.from_ss3 import advice, biology, spawning, weighting
from stockdoc.from_ss3.draft import Draft, Entries
from stockdoc.from_ss3.fleets import fishing, fleets
from stockdoc.from_ss3.lambdas import Part
from stockdoc.from_ss3.recruitment import recruitment
from stockdoc.from_ss3.yaml_text import plain
from stockdoc.inputs.checks import checked
from stockdoc.inputs.schema import PLACE, Table
from stockdoc.inputs.stock_synthesis.findings import Findings
from stockdoc.inputs.stock_synthesis.model import PARAMETER_FILES, read_model
from stockdoc.inputs.stock_synthesis.tokens import Field
from stockdoc.methods.age_structured.catch_at_age.data import assemble, schemas
from stockdoc.methods.age_structured.catch_at_age.settings import Inputs, Settings

POSTERIOR = "This finds only the mode. Set it to true for a posterior and decision tables."


@dataclass(frozen=True)
class Translation:
    settings: Entries
    tables: dict[str, pd.DataFrame]
    comments: dict[Place, list[str]]
    notes: list[str]
    paths: list[Path]


def _starter(draft: Draft) -> None:
    starter = draft.files.starter
    phase, year, asked = starter.last_phase, starter.retrospective, starter.uses_parameter_file
    draft.refuse("a run with no estimation", phase, phase < 1, "Raise the last phase.")
    fix = "Set it to 0, and use `diagnostics.retrospective`."
    draft.refuse("a retrospective year", year, year, fix)
    if found := draft.files.parameter_file:
        draft.note(f"fixed and starting values are those of {found.name}.", at=asked)
    elif asked:
        names = " or ".join(PARAMETER_FILES)
        draft.note(
            f"asks for {names}, which is missing, so the control file's values are used.", at=asked
        )
    text = "the age-length key keeps its tails, as in current versions of Stock Synthesis."
    draft.note(text, "growth", at=starter.key_tolerance, when=starter.key_tolerance)


def _left_out(draft: Draft) -> None:
    count, data = draft.observed.unfitted, draft.data
    text = f"{data.path.name}: rows that Stock Synthesis does not fit are left out ({count})."
    draft.note(text, "inputs", when=count)
    for row in data.environment[:1]:
        draft.note(
            "no parameter uses the environmental data, which are left out.", "inputs", at=row[0]
        )
    for start in draft.observed.shortened:
        text = "this super-period loses a year whose weight is under 1% of each other year's."
        draft.note(text, "inputs", at=start)
    aged = [n for n in data.fleets if draft.has(n, "ages") and draft.lambdas.of(Part.AGES, n)]
    if "mean_lengths" in draft.tables and not aged:
        is_every_age = data.ages.bins == [*range(data.oldest + 1)]
        what = "mean lengths in age bins that no age sample has"
        draft.refuse(what, data.mean_sizes[0][0], not is_every_age)
    if not {"ages", "mean_lengths"} & {*draft.tables}:
        draft.tables.pop("ageing_error", None)


def _life(draft: Draft, fleet_numbers: list[int]) -> Entries:
    if not draft.control.uses_weights:
        maturity = spawning.maturity(draft)
        return biology.growth(draft) | ({"maturity": maturity} if maturity else {})
    draft.tables["weights"] = spawning.weights_table(draft, fleet_numbers)
    is_measured = bool({"lengths", "mean_lengths"} & {*draft.tables})
    unused = "maturity and fecundity" if is_measured else "growth, maturity and fecundity"
    text = f"wtatage.ss takes the place of the parameters of {unused}."
    draft.note(text, "inputs", "weights", at=draft.control.uses_weights)
    return biology.growth(draft) if is_measured else {}


def _settings(draft: Draft) -> Entries:
    data = draft.data
    _starter(draft)
    weighting.drop_unweighted(draft)
    _left_out(draft)
    by_fleet = fleets(draft)
    entries: Entries = {"sexes": data.sexes, "ages": {"last": data.oldest}}
    entries |= _life(draft, list(by_fleet))
    if data.spawning_month != 1:
        entries["spawning_time"] = (data.spawning_month - 1) / 12
    entries["subseasons"] = data.subseasons
    entries["natural_mortality"] = biology.natural_mortality(draft)
    entries["recruitment"] = recruitment(draft)
    entries |= fishing(draft)
    if ages := advice.summary_ages(draft):
        entries["fishing"] = entries.get("fishing", {}) | ages
    for fleet, own in by_fleet.items():
        kind, key = draft.place_of(fleet)
        entries.setdefault(kind, {})[key] = own
    for name in (name for name in ("ages", "lengths") if name in draft.tables):
        entries[f"{name.removesuffix('s')}_data"] = weighting.composition_options(draft, name)
    inputs = {name: f"{name}.csv" for name in Inputs.model_fields if name in draft.tables}
    start = {"method": "catch_at_age", "posterior": False, "inputs": inputs}
    return start | entries | advice.advice(draft)


def _fields(content: Any) -> Iterator[Field]:
    if isinstance(content, Field):
        yield content
    elif isinstance(content, dict | list):
        for each in content.values() if isinstance(content, dict) else content:
            yield from _fields(each)


def _origin(settings: Entries, folder: Path, place: Place) -> str:
    """The line that a setting came from, if it is known."""
    content: Any = settings
    with suppress(LookupError, TypeError):
        for key in place:
            content = content[key]
    found = next(_fields(content), None) if place else None
    setting = f", imported as {'.'.join(map(str, place))}" if place else ", once imported"
    return f"{folder if found is None else found.place}{setting}"


def _check(settings: Entries, draft: Draft, folder: Path) -> dict[str, pd.DataFrame]:
    """The tables, with the columns that they need in their usual order."""
    valid = validate(Settings, plain(settings), partial(_origin, settings, folder))
    wanted, tables, tidy = schemas(valid), {}, {}
    for name, rows in draft.tables.items():
        tables[name] = Table(str(draft.data.path), checked(rows, wanted[name]))
        columns = [c for c in wanted[name].by_name if c in rows and rows[c].notna().any()]
        tidy[name] = rows[[*columns, PLACE]]
    assemble(valid, tables, f"{folder}, once imported")
    return tidy


def translate(folder: Path) -> Translation:
    """Raises a UserError that lists all that the model uses and stockdoc lacks."""
    findings = Findings()
    with findings.reported():
        draft = Draft(read_model(folder, findings), findings)
        settings = _settings(draft)
    tables = _check(settings, draft, folder)
    notes = [note for texts in draft.notes.values() for note in texts]
    comments = draft.notes | {("posterior",): [POSTERIOR]}
    return Translation(settings, tables, comments, notes, draft.files.paths)
