"""What each cell of a table states, by the symbols and words at the head of its row and of its column."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ...base.notation import notation
from ...base.units import is_listed
from ...submission.expressions import Symbol, as_figure
from ...submission.ways import Result
from ..documents.markup import readable
from ..documents.model import FORMULA_NUMBER, Document
from ..formulas.equality import factors_of, symbols_in, value_of
from ..formulas.parser import parse_member
from ..formulas.tokens import Token

_LONGEST_LABEL = 60
_NUMERAL = re.compile(r"I{1,3}|IV|VI{0,3}|[0-9]{1,2}")
_INDEX = re.compile(rf"(?:^|[ (])({_NUMERAL.pattern})(?:$|[ ,)])")


@dataclass(frozen=True, slots=True)
class Caption:
    """What the heads say of one paragraph of a cell. With several `symbols`, it has as many figures: `b×h×l`."""

    symbols: tuple[Symbol, ...]
    unit: str
    words: str
    index: str
    results: tuple[Result, ...]


@dataclass(frozen=True, slots=True)
class _Entry:
    """One paragraph of a cell."""

    block: int
    text: str
    results: tuple[Result, ...] = ()
    symbols: tuple[Symbol, ...] = ()
    unit: str = ""
    is_worked_out: bool = False

    @property
    def is_value(self) -> bool:
        return bool(self.results) or self.is_worked_out


_Row = dict[int, list[_Entry]]


def captions(document: Document, tokens: Sequence[Token]) -> dict[int, Caption]:
    """By block."""
    of_block: dict[int, list[Token]] = defaultdict(list)
    cells = {at for at, block in enumerate(document.blocks) if block.cell}
    for token in tokens:
        if token.block in cells and token.text != "\n":
            of_block[token.block].append(token)
    tables: dict[int, dict[int, _Row]] = defaultdict(lambda: defaultdict(lambda: defaultdict(list)))
    for index, own in of_block.items():
        block = document.blocks[index]
        if (cell := block.cell) and not FORMULA_NUMBER.fullmatch(readable(block.text).strip()):
            tables[cell.table][cell.row][cell.column].append(_entry(index, block.text, own))
    found: dict[int, Caption] = {}
    for rows in tables.values():
        heads: _Row = {}
        for row in rows.values():
            if _is_numbering(row) or not any(entry.is_value for entries in row.values() for entry in entries):
                is_above_numbers = len(row) > 2 and heads and _is_numbering(heads) and len(row) < len(heads)
                heads = heads if len(row) < 2 or is_above_numbers else {**heads, **row}
            else:
                found.update(_captions(row, heads))
    return found


def _is_numbering(row: _Row) -> bool:
    texts = [entries[0].text for entries in row.values() if entries[0].is_value]
    return len(texts) > 2 and texts == [str(number) for number in range(1, len(texts) + 1)]


def _captions(row: _Row, heads: _Row) -> Iterator[tuple[int, Caption]]:
    unit_cell = next((entry.unit for entries in row.values() for entry in entries if entry.unit == entry.text), "")
    valued = [column for column, entries in row.items() if any(entry.results for entry in entries)]
    if len(valued) > 4 and not any(column in heads for column in valued):
        return  # one quantity over a range of cases
    labels: list[_Entry] = []
    is_after_value = False
    for column, entries in row.items():
        above = heads.get(column, [])
        head_words = " ".join(head.text for head in above)
        values = [entry for entry in entries if entry.is_value]
        is_row_number = column == min(row) and len(row) > 2 and _NUMERAL.fullmatch(entries[0].text) and bool(heads)
        if not values or (is_row_number and not any(head.symbols for head in above)):
            if is_after_value and not heads and any(entry.unit != entry.text for entry in entries):
                labels, is_after_value = [], False
            yield from ((entry.block, Caption((), "", f"{head_words} ▯", "", ())) for entry in entries)
            labels += [] if is_after_value and heads else entries
            continue
        is_after_value = True
        yield from _of_cell(values, labels, above, unit_cell)


def _of_cell(
    values: Sequence[_Entry], labels: Sequence[_Entry], above: Sequence[_Entry], unit_cell: str
) -> Iterator[tuple[int, Caption]]:
    own = [label for label in labels if label.symbols and not _NUMERAL.fullmatch(label.text)]
    over = [head for head in above if head.symbols and not _NUMERAL.fullmatch(head.text)]
    is_by_column = bool(over) and (not own or bool(over[0].unit) or not own[-1].unit)
    if over and own and len(above[0].text) <= 3 and len(labels[0].text) > 3:
        is_by_column = False  # a column that is named by a letter
    named, others = (over, labels) if is_by_column else (own, above if own or not over else labels)
    named = named[-len(values) :] if len(named) >= len(values) else []
    head_words = " ".join(head.text for head in above)
    words = f"{' '.join(label.text for label in labels)} {head_words} ▯"
    index = _index(others) or ("" if own else _index(labels[:1]))
    unit = unit_cell or next((one.unit for one in (*named, *above, *labels) if one.unit), "")
    for at, entry in enumerate(values):
        symbols = named[at].symbols if named else ()
        if notation().permitting.search(head_words):
            symbols = tuple(symbol._replace(permissible=True) for symbol in symbols)
        yield entry.block, Caption(symbols, (named and named[at].unit) or unit, words, index, entry.results)


def _index(entries: Sequence[_Entry]) -> str:
    for entry in entries:
        if len(entry.symbols) == 1 and entry.symbols[0].subscript.isdecimal() and len(entry.text) < 6:
            return entry.symbols[0].subscript
        if found := _INDEX.search(entry.text):
            return found[1]
    return ""


def _entry(block: int, written: str, tokens: list[Token]) -> _Entry:
    text = readable(written)
    if len(tokens) > _LONGEST_LABEL:
        return _Entry(block, text)
    if any(token.kind == "relation" for token in tokens):
        before = [token.kind for token in tokens].index("relation")
        if (
            any(token.kind == "name" for token in tokens[before:])
            and as_figure(parse_member(tokens, before + 1).node) is None
        ):
            return _Entry(block, text, symbols=_symbols(tokens[:before]), unit=_unit_of(written)[0])  # its formula
        return _Entry(block, text, is_worked_out=True)
    whole = parse_member(tokens, 0)
    if whole.end == len(tokens):
        value = value_of(whole)
        figures = [as_figure(factor) for factor in factors_of(whole.node)]
        if value or (figures and all(figures)):
            return _Entry(block, text, (value,) if value else tuple(Result(one, whole.unit) for one in figures if one))
    if len(text) > 1 and is_listed(text) and text.strip(".·* "):
        return _Entry(block, text, unit=text)
    unit, end = _unit_of(written)
    return _Entry(block, text, symbols=_symbols([token for token in tokens if token.start < end]), unit=unit)


def _unit_of(label: str) -> tuple[str, int]:
    """The unit that closes a label, and where it starts."""
    for mark in ",([":
        head, found, tail = label.rpartition(mark)
        spelling = readable(tail).strip(" .)]")
        if found and spelling and is_listed(spelling) and head.strip():
            return spelling, len(head)
    return "", len(label)


def _symbols(tokens: list[Token]) -> tuple[Symbol, ...]:
    if len(tokens) == 1 and tokens[0].kind == "word" and len(tokens[0].text) <= 3 and tokens[0].text.isascii():
        tokens = [replace(tokens[0], kind="name")]
    found, position = [], 0
    while position < len(tokens):
        member = parse_member(tokens, position, first=True)
        if symbols := symbols_in(member.node):
            found.append(symbols)
        position = max(position + 1, member.end)
    return found[0] if len(found) == 1 else ()
