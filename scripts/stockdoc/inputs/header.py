"""Match the cells of a table's header to the columns that a method expects."""

import difflib
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from stockdoc.config.sources import Source
from stockdoc.errors import Problems, UserError, suggest
from stockdoc.inputs import uncertainty, wide
from stockdoc.inputs import vocabulary as words
from stockdoc.inputs.footnotes import unmarked
from stockdoc.inputs.grid import RawCell, Row
from stockdoc.inputs.messages import listed
from stockdoc.inputs.numbers import is_missing, looks_numeric
from stockdoc.inputs.schema import Column, Schema, fold

HEADER_SEARCH_ROWS = 50
FEWEST_COUNTED = 8  # rows, for 1, 2, 3... to be no accident
REMARK_HEADERS = frozenset(
    word + plural
    for word in ("note", "comment", "remark", "remarque", "commentaire")
    for plural in ("", "s")
)


@dataclass(frozen=True)
class Header:
    positions: dict[str, int]  # by column name
    spread: dict[RawCell, int]  # of a wide table's values, by what their header says
    unused: list[str]
    names: list[str] = field(default_factory=list)  # every header, by position
    across: str | None = None  # the column whose values are a wide table's headers
    blocks: list[wide.Block] = field(default_factory=list)
    totals: list[int] = field(default_factory=list)  # the positions of columns that add up `parts`
    parts: list[int] = field(default_factory=list)
    sample_size: int | None = None  # the position of a column such as `n`

    @property
    def used(self) -> dict[int, str]:
        """The name of the column that each position gives."""
        groups = (self.positions, *(block.positions for block in self.blocks))
        return {i: name for group in groups for name, i in group.items()}


def expected_headers(path: Path, schema: Schema, renamed: Mapping[str, str]) -> dict[str, str]:
    """Column names by folded header. A column of errors may be mapped by its measure."""
    expected = {fold(renamed.get(name, name)): name for name in schema.by_name}
    for name in (name for name in renamed if name not in schema.by_name):
        if not uncertainty.wanted(schema) or name not in ("cv", "log_sd", "natural_sd"):
            raise UserError(
                f"{path}: the input's `columns` setting names '{name}', which this table does not "
                f"have. {suggest(name, schema.by_name)}"
            )
        expected[fold(renamed[name])] = f"_{name}"
    return expected


def likeness(cells: list[RawCell], expected: Mapping[str, str]) -> float:
    """How much a row looks like the header. A misspelt name counts for half."""
    worded = (cell for cell in cells if isinstance(cell, str) and cell)
    texts = {
        fold(text)
        for cell in worded
        if fold(cell) in expected or not looks_numeric(cell)
        for text in (cell, unmarked(cell))
    }
    score = sum(
        1 if name in texts else 0.5 * bool(difflib.get_close_matches(name, texts, 1, 0.75))
        for name in (expected if texts else ())
    )
    # Failing those, prefer many headers such as 'female age3' to a title that names a column.
    return score or 0.001 * sum(any(name in text for name in expected) for text in texts)


def header_text(cell: RawCell, expected: Mapping[str, str]) -> str:
    """Without its footnote mark, unless that is part of a column's name."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return cell if fold(cell) in expected else unmarked(cell)


def _values(sample: Sequence[Row], position: int) -> list[RawCell]:
    cells = (row[position] for _, row in sample if position < len(row))
    return [cell for cell in cells if not is_missing(cell)]


def _counts_rows(values: list[RawCell]) -> bool:
    """Row numbers, whatever their header."""
    texts = [*map(fold, values)]
    runs = ([str(first + i) for i in range(len(texts))] for first in (0, 1))
    return len(texts) >= FEWEST_COUNTED and texts in runs


def _holds_numbers(sample: Sequence[Row], position: int) -> bool:
    """One number is enough, lest a fleet with many cells of 'closed' be taken for remarks."""
    values = _values(sample, position)
    return any(looks_numeric(v) or str(v)[0].isdigit() for v in values) and not _counts_rows(values)


def _names(cells: list[RawCell], expected: Mapping[str, str], labels: set[str]) -> list[str]:
    """Every header. What looks like a mark stays where it tells two apart, as in Zone (1)."""
    names = [header_text(cell, expected) for cell in cells]
    counts = Counter(names)
    for i, (cell, name) in enumerate(zip(cells, names, strict=True)):
        is_needed = counts[name] > 1 and fold(name) not in expected and not looks_numeric(name)
        if isinstance(cell, str) and (is_needed or fold(cell) in labels):
            names[i] = cell
    return names


def _take_errors(
    schema: Schema, positions: dict[str, int], others: dict[int, str], labels: set[str]
) -> None:
    """Without the method's own measure of error, take the most certain of those given."""
    error = uncertainty.wanted(schema)
    if not error or {error[0], *uncertainty.MEASURES} & set(positions):
        return
    free = [i for i in reversed(others) if fold(others[i]) not in labels]
    given = {uncertainty.measure_of(others[i], schema): i for i in free}
    for measure in uncertainty.MEASURES[:-1] if schema.is_raw else uncertainty.MEASURES:
        if measure in given:
            positions[measure] = given[measure]
            del others[given[measure]]
            return


def _meant(header: str, values: list[RawCell], absent: list[Column], schema: Schema) -> str | None:
    """The absent column that an unknown one may be."""
    text, names = fold(header), [column.name for column in absent]
    if schema.is_raw:
        return words.resembled(header, names, is_raw=True)
    error = uncertainty.wanted(schema)
    if error and error[0] in names and words.ERROR.search(text):
        return error[0]
    is_varied = len({*map(fold, values)}) > 1  # one gear or area throughout tells no rows apart
    for column in (c for c in absent if is_varied or c.is_numeric or c.name == "sex"):
        synonyms = words.SYNONYMS.get(column.name)
        if synonyms and synonyms.fullmatch(fold(words.without_unit(header))):
            return column.name
    if words.ERROR.fullmatch(text) or words.SAMPLE_SIZE.fullmatch(text):
        names = [name for name in names if name in ("sd", "cv", "se", "sample_size")]
    return words.resembled(header, names)


def _problems(
    where: str,
    schema: Schema,
    absent: list[Column],
    others: Mapping[int, str],
    sample: Sequence[Row],
    across: str | None,
) -> Iterator[str]:
    suspected = set()
    is_by_class = across is not None and schema.by_name[across].is_numeric
    odd = [header for header in others.values() if is_by_class and re.search(r"\d", header)]
    if odd:
        yield (
            f"{where}: the header {listed(map(repr, odd))} cannot be read as a value of "
            f"'{across}'. Write it like the others, or leave it out with the input's `ignore` "
            "setting."
        )
    for i, header in others.items():
        if header not in odd and (name := _meant(header, _values(sample, i), absent, schema)):
            suspected.add(name)
            yield (
                f"{where}: '{header}' is not a column of this table. Did you mean '{name}'? Rename "
                "it, map it with the input's `columns` setting, or list it under `ignore`."
            )
    if missing := [c for c in absent if c.required and c.name not in suspected]:
        advice = "Add it to the header" if len(missing) == 1 else "Add them to the header"
        if others:
            advice += (
                f", or map one of yours ({listed(others.values())}) with the input's `columns` "
                "setting"
            )
        names = " and no column ".join(f"'{column.name}'" for column in missing)
        yield " ".join([f"{where}: has no column {names}. {advice}.", *_hints(missing)])


def _hints(missing: list[Column]) -> list[str]:
    return list(dict.fromkeys(column.if_absent for column in missing if column.if_absent))


def _named(
    where: str, names: list[str], expected: Mapping[str, str], source: Source
) -> tuple[dict[str, int], dict[int, str], list[str]]:
    """The positions of the columns named, the other headers, and those that the user ignores."""
    problems, positions, others, ignored = Problems(), {}, {}, []
    unwanted = {fold(unmarked(name)) for name in source.ignore}
    for position, name in enumerate(names):
        text = fold(name)
        if text in unwanted:
            ignored.append(name)
        elif expected.get(text) in positions:
            problems.add(f"{where}: has the column '{name}' twice. Remove or rename one.")
        elif text in expected:
            positions[expected[text]] = position
        elif text and text not in REMARK_HEADERS:
            others[position] = name
    headers = " | ".join(map(fold, names))
    for name in source.across:
        if not re.search(rf"(?<!\w){re.escape(fold(unmarked(name)))}(?!\w)", headers):
            problems.add(
                f"{where}: has no column '{name}', which the input's `across` setting names. "
                + suggest(name, others.values())
            )
    problems.raise_any()
    return positions, others, ignored


def _layout(
    where: str,
    schema: Schema,
    expected: Mapping[str, str],
    positions: Mapping[str, int],
    names: list[str],
    others: Mapping[int, str],
    numeric: Mapping[int, str],
    across: Sequence[str],
) -> wide.Wide | None:
    """A total that is mapped as the value gives way to its parts, if the method needs those."""
    if layout := wide.by_class(where, schema, positions, others):
        return layout
    if schema.value in positions:
        needs_label = any(schema.by_name[n].required and n not in positions for n in schema.key)
        if not (needs_label and wide.is_total(names[positions[schema.value]])):
            return None
    rest = {name: i for name, i in positions.items() if name != schema.value}
    return wide.by_label(where, schema, expected, rest, others, numeric, across)


def _absent(
    schema: Schema, header: Header, renamed: Mapping[str, str], has_numbers: bool
) -> list[Column]:
    """Beside unknown columns, one that is mapped is required, and so is some catch."""
    supplied = {*header.used.values(), *(name for block in header.blocks for name in block.keys)}
    if (error := uncertainty.wanted(schema)) and supplied & {*uncertainty.MEASURES}:
        supplied.add(error[0])
    needed = set(renamed) if header.unused and not schema.is_raw else set()
    amounts = {column.name for column in schema.columns if column.holds == "catch"}
    if has_numbers and schema.value in amounts and not amounts & supplied:
        needed.add(schema.value)
    absent = [column for column in schema.columns if column.name not in supplied]
    return [replace(c, may_be_absent=False) if c.name in needed else c for c in absent]


def match_header(
    path: Path,
    row: Row,
    schema: Schema,
    expected: Mapping[str, str],
    source: Source | None = None,
    sample: Sequence[Row] = (),
) -> Header:
    """`sample` is the first rows of data, which show what an unknown column holds."""
    source, where = source or Source(file=path.name), f"{path}, row {row[0]}"
    labels = {*map(fold, source.across), *schema.choices}
    names = _names(row[1], expected, labels)
    positions, others, ignored = _named(where, names, expected, source)
    _take_errors(schema, positions, others, labels)
    numeric = {i: header for i, header in others.items() if _holds_numbers(sample, i)}
    layout = _layout(where, schema, expected, positions, names, others, numeric, source.across)
    value = positions.get(schema.value)
    totals = [value] if value is not None and wide.is_total(names[value]) else []
    if layout:
        positions.pop(schema.value, None)
        blocks, across = layout.blocks, layout.across
        parts = [b.positions[schema.value] for b in blocks if schema.value in b.positions]
        totals = (
            sorted(totals + layout.totals)
            if wide.is_additive(schema) or schema.value == "count"
            else []
        )
        taken = {*totals, *(i for block in blocks for i in block.positions.values())}
        others = {i: header for i, header in others.items() if i not in taken}
    else:
        blocks, across = [], None
        parts = [i for i, header in numeric.items() if wide.may_be_part(header, schema)]
        if not (totals and len(parts) > 1 and wide.is_additive(schema)):
            totals, parts = [], []
    sizes = [i for i, header in others.items() if words.SAMPLE_SIZE.fullmatch(fold(header))]
    size = sizes[0] if len(sizes) == 1 and (layout or value is not None) else None
    if size is not None and "sample_size" in schema.by_name and "sample_size" not in positions:
        positions["sample_size"] = size
        del others[size]
    spread = {block.keys[str(across)]: min(block.positions.values()) for block in blocks}
    unused = [*others.values(), *ignored]
    header = Header(positions, spread, unused, names, across, blocks, totals, parts, size)
    absent = _absent(schema, header, source.columns, bool(numeric))
    doubted = {i: name for i, name in others.items() if i not in parts}
    if problems := [*_problems(where, schema, absent, doubted, sample, across)]:
        raise UserError(*problems)
    return header
