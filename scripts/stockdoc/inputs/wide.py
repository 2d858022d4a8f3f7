"""Tables with a column for each age, length or year, or for each fleet, series, area or unit."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from stockdoc.errors import UserError, suggest
from stockdoc.inputs import vocabulary as words
from stockdoc.inputs.classes import MEASURES, class_in
from stockdoc.inputs.grid import RawCell
from stockdoc.inputs.schema import Column, Schema, fold
from stockdoc.inputs.uncertainty import CV, LOG_SD, measure_of, wanted

# The labels that may head columns even though the settings do not list their values.
OPEN_LABELS = ("fleet", "fishery", "series", "area", "site", "part", "unit", "stratum")
ANY_VALUE = ("estimate", "estimation", "count")  # what a header may call the value of any table
AMOUNTS = ("landed", "discarded")
SEPARATOR = re.compile(r"[\s_:-]+|(?<=\D)\.(?=\w)")
SHARED = ("timing", "sample_size", "last_year", CV, LOG_SD)  # one cell may serve a whole row
# By position: the label in each header, and the column that it names besides, if any.
Split = dict[int, tuple[str, str | None]]


@dataclass(frozen=True)
class Block:
    """The cells of a wide row that make one row of the long table."""

    keys: dict[str, RawCell]  # what their headers say, by column name
    positions: dict[str, int]


@dataclass
class Wide:
    across: str  # the column whose values are headers
    blocks: list[Block]
    totals: list[int] = field(default_factory=list)  # positions


def is_additive(schema: Schema) -> bool:
    return schema.by_name[schema.value].holds in ("catch", "count")


def is_total(header: str) -> bool:
    return bool(words.TOTAL.search(fold(header)))


def _may_be_wide(schema: Schema) -> bool:
    """Raw records have no one value that could be spread over columns."""
    value = schema.by_name[schema.value]
    return (
        value.is_numeric and value.name not in schema.key and (value.required or not schema.is_raw)
    )


def _lacking(schema: Schema, positions: Mapping[str, int]) -> list[Column]:
    return [schema.by_name[name] for name in schema.key if name not in positions]


def _can_share(schema: Schema, positions: Mapping[str, int]) -> bool:
    """An amount beside several fleets' columns would be counted once for each."""
    error = wanted(schema)
    shared = (*SHARED, *schema.key, error[0] if error and error[1] in SHARED else "")
    return all(
        name in shared or (name in schema.by_name and not schema.by_name[name].is_numeric)
        for name in positions
    )


def _labelled_class(header: str, name: str, labels: list[Column]) -> dict[str, RawCell] | None:
    """As in 'female age3'."""
    first, *rest = SEPARATOR.split(header, maxsplit=1)
    value = class_in(rest[0], name) if rest else None
    for column in labels:
        if value is not None and fold(first) in map(fold, column.choices or ()):
            return {column.name: fold(first), name: value}
    return None


def by_class(
    where: str, schema: Schema, positions: Mapping[str, int], others: Mapping[int, str]
) -> Wide | None:
    """`others` are the headers that name no column, by position."""
    lacking = _lacking(schema, positions)
    for name in (column.name for column in lacking if column.is_numeric):
        is_free = schema.value not in positions and _may_be_wide(schema)
        is_free &= (name in MEASURES or name.endswith("year")) and _can_share(schema, positions)
        if name != schema.spread and not is_free:
            continue
        keys = {i: key for i, h in others.items() if (key := _labelled_class(h, name, lacking))}
        if len({next(iter(key.values())) for key in keys.values()}) < 2:
            keys = {i: {name: v} for i, h in others.items() if (v := class_in(h, name)) is not None}
        seen = []
        for i, key in keys.items():
            if key in seen:
                raise UserError(
                    f"{where}: has the column '{others[i]}' twice. Remove or rename one."
                )
            seen.append(key)
        if keys:
            totals = [i for i, header in others.items() if i not in keys and is_total(header)]
            return Wide(name, [Block(key, {schema.value: i}) for i, key in keys.items()], totals)
    return None


def _split(header: str, schema: Schema, expected: Mapping[str, str]) -> tuple[str, str | None]:
    """The label and the column that a header such as 'weir_cv' or 'Catch Trawl' names."""
    parts = SEPARATOR.split(words.without_unit(header))
    for count in (2, 1):
        ends = (parts[-count:], parts[:-count]), (parts[:count], parts[count:])
        for end, rest in ends if len(parts) > count else ():
            text = fold(" ".join(end))
            name = expected.get(text, schema.value if text in ANY_VALUE else None)
            if not name and wanted(schema) and fold(schema.value) not in text:
                name = measure_of(text, schema)
            is_label = name in schema.by_name and not schema.by_name[name].is_numeric
            if name and name not in schema.key and not is_label:
                return " ".join(rest), name
    return words.without_unit(header), None


def _other_things(schema: Schema) -> list[re.Pattern[str]]:
    """Words for what may stand beside the columns of fleets or series, and is not one."""
    patterns = [words.NO_SERIES, words.ERROR, words.STATISTIC]
    return [*patterns, words.NO_CATCH if is_additive(schema) else words.NO_INDEX]


def may_be_part(header: str, schema: Schema) -> bool:
    """Whether a column of numbers could be one fleet's, and so part of a total."""
    name = words.without_unit(header)
    if is_additive(schema) and name.isupper() and len(name) <= 2:
        return True  # N and SE may be areas, and CV a fleet
    return not is_total(name) and not any(p.fullmatch(fold(name)) for p in _other_things(schema))


def _is_doubtful(header: str, label: str, schema: Schema) -> bool:
    """Whether a header reads like something other than the name of a fleet or series."""
    text, others = fold(label), _other_things(schema)
    whole = [words.RESTATED, *(words.SYNONYMS[n] for n in AMOUNTS if n in schema.by_name)]
    if is_additive(schema):
        whole.append(words.MAYBE_NO_CATCH)
    if any(each.search(text) for each in others) or any(each.fullmatch(text) for each in whole):
        return True
    numbers = [column.name for column in schema.columns if column.is_numeric]
    is_misspelt = not text[-1:].isdigit() and words.resembled(label, numbers, is_raw=True)
    return "%" in header or bool(is_misspelt)


def _blocks(where: str, column: Column, schema: Schema, named: Split) -> list[Block]:
    blocks: dict[str, Block] = {}
    for i, (label, name) in named.items():
        block = blocks.setdefault(fold(label), Block({column.name: label}, {}))
        if block.positions.setdefault(name or schema.value, i) != i:
            raise UserError(f"{where}: has the column '{label}' twice. Remove or rename one.")
    return list(blocks.values())


def _of_choices(
    where: str, column: Column, schema: Schema, split: Split, numeric: Mapping[int, str]
) -> Split:
    choices = {fold(choice): choice for choice in column.choices or ()}
    named = {i: pair for i, pair in split.items() if fold(pair[0]) in choices}
    found = {fold(label) for label, _ in named.values()}
    lacking = [choice for text, choice in choices.items() if text not in found]
    for i, header in numeric.items() if named else ():
        if i in named or not may_be_part(header, schema):
            continue
        is_lost = is_additive(schema) or (column.required and bool(lacking))
        if is_lost or split[i][1] or words.resembled(header, choices):
            raise UserError(
                f"{where}: the column '{header}' is not a {column.name} that the settings name. "
                f"{suggest(header, lacking or choices.values())} Rename it, add it to the "
                "settings, or leave it out with the input's `ignore` setting."
            )
    return named


def _of_any_name(
    where: str, column: Column, schema: Schema, split: Split, numeric: Mapping[int, str]
) -> Split:
    """Every column of numbers, unless its header says that it is something else."""
    own = {i: header for i, header in numeric.items() if may_be_part(header, schema)}
    named = {i: split[i] for i in own}
    amounts = {i: h for i, h in own.items() if split[i][1] in (None, schema.value)}
    stated = [i for i in amounts if split[i][1]]
    if len(amounts) < (1 if any(map(is_total, numeric.values())) else 2):
        return {}
    if len(amounts) == 1 and words.resembled(next(iter(amounts.values())), [schema.value]):
        return {}
    labels = {fold(split[i][0]) for i in amounts}
    doubtful = [
        header
        for i, header in own.items()
        if _is_doubtful(header, split[i][0], schema)
        or fold(split[i][0]) not in labels
        or (i in amounts and i not in stated and stated and is_additive(schema))
        or any(fold(split[i][0]).startswith(f"{label} ") for label in labels)
    ]
    is_checked = is_additive(schema) and any(map(is_total, numeric.values()))  # by the total
    if doubtful and not is_checked:
        raise UserError(
            f"{where}: has no column '{schema.value}', and '{doubtful[0]}' may not be one "
            f"{column.name}'s {schema.value}. List the headers that are in the input's `across` "
            f"setting, or name the one column of {schema.value} in its `columns` setting."
        )
    return named


def _check_units(where: str, headers: list[str]) -> None:
    units = {unit: header for header in headers if (unit := words.unit_in(header))}
    if len(units) > 1:
        first, second, *_ = units.values()
        raise UserError(
            f"{where}: '{first}' and '{second}' may be in different units. Convert them if they "
            "are, and list them in the input's `across` setting."
        )


def by_label(
    where: str,
    schema: Schema,
    expected: Mapping[str, str],
    positions: Mapping[str, int],
    others: Mapping[int, str],
    numeric: Mapping[int, str],
    across: Sequence[str],
) -> Wide | None:
    """`numeric` are those of the `others` that head numbers. `across` is the user's own list."""
    if not _may_be_wide(schema) or any(
        c.is_numeric and c.required for c in _lacking(schema, positions)
    ):
        return None
    labels = [column for column in _lacking(schema, positions) if column.kind == "label"]
    split = {i: _split(header, schema, expected) for i, header in others.items()}
    if across:
        chosen = {fold(words.without_unit(header)) for header in across}
        split = {
            i: pair
            for i, pair in split.items()
            if chosen & {fold(pair[0]), fold(words.without_unit(others[i]))}
        }
        numeric = {i: others[i] for i in split}
    opened = [c for c in labels if not c.choices and c.name in OPEN_LABELS]
    opened = ([column for column in opened if column.required] or opened)[-1:]
    has_years = any(name.endswith("year") for name in positions)
    for column in [*(c for c in labels if c.choices), *opened]:
        if column.choices:
            whole = {
                i: (h, None) for i, h in others.items() if fold(h) in map(fold, column.choices)
            }
            named = _of_choices(where, column, schema, split | whole, numeric)
        elif across:
            named = {i: (others[i], None) if not pair[1] else pair for i, pair in split.items()}
        else:
            named = _of_any_name(where, column, schema, split, numeric) if has_years else {}
        if not named:
            continue
        for name in (name for name in positions if not _can_share(schema, {name: 0})):
            name, label = name if name in schema.by_name else "se", next(iter(named.values()))[0]
            raise UserError(
                f"{where}: has a column for each {column.name}, but only one of '{name}'. Give "
                f"each its own, as in '{label} {name}', or list the {column.name} columns in the "
                "input's `across` setting if it is one of them."
            )
        if is_additive(schema) and not across:
            _check_units(where, [others[i] for i in named if named[i][1] in (None, schema.value)])
        totals = [i for i, header in numeric.items() if i not in named and is_total(header)]
        return Wide(column.name, _blocks(where, column, schema, named), totals)
    return None
