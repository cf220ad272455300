"""The design that a spreadsheet states, as the plain data of a design file, with the cell of every figure."""

import re
from collections.abc import Sequence, Set
from dataclasses import replace
from typing import Any, TypeGuard

from ...base.errors import InputError
from ...base.figures import read_figure
from ...base.separators import Separators, read_as_fraction
from ...base.spreadsheets.cells import Cell, Sheet
from ...base.wording import Message
from ...knowledge.rules.model import Kind, KnowledgeBase, Quantity
from ...submission.design.building import MAX_LIST_LENGTH
from ...submission.design.values import Displayed
from ...submission.expressions import Symbol
from ...submission.model import Entries, Omission, Submission
from .grouping import groups_of
from .guessing import Group
from .interpreting import interpreted
from .layouts import items_of
from .records import Heading, Item, Record, Stray
from .symbols import (
    Meaning,
    Path,
    Symbols,
    option_meant,
    symbol_in,
    symbols_of,
)

MAX_ROWS = 10_000

_LINK = re.compile(r"=\w+(?:\.\w+(?:\[[0-9]+\])?)+")
# LibreOffice takes =drive.T2 for the cell T2 of the sheet "drive".
_LINK_AS_REFERENCE = re.compile(r"=\$?'?(?P<part>\w+)'?[!.](?P<name>[A-Z]{1,3}[0-9])")


def statement_of(sheets: Sequence[Sheet], file: str, knowledge: KnowledgeBase) -> Submission:
    if sum(len(sheet.rows) for sheet in sheets) > MAX_ROWS:
        raise InputError(Message("spreadsheets.too_many_rows", limit=MAX_ROWS))
    symbols = symbols_of(knowledge).for_one_file()
    writer = _Writer(symbols)
    found = [item for sheet in sheets for item in items_of(sheet, symbols)]
    separators = Separators(item.value.text for item in found if _is_typed(item))
    items: list[Heading | Record] = []
    for item in found:
        if isinstance(item, Stray):
            writer.unread.append((item.cell, Message("spreadsheets.stray", text=item.cell.text[:60])))
        elif isinstance(item, Record) and item.setting in ("title", "method"):
            writer.add_setting(item)
        elif _is_typed(item):
            if text := separators.settled(item.value.text):
                items.append(replace(item, value=replace(item.value, text=text)))
                if separators.in_doubt(text):
                    writer.remarks.append(read_as_fraction(text, item.value.place))
            else:
                writer.unread.append((item.value, Message("spreadsheets.either_sign", text=item.value.text[:60])))
        else:
            items.append(item)
    in_sheet = {symbol_in(item.label) for item in items if isinstance(item, Record)}
    for group in groups_of(items, symbols):
        writer.add_part(group, in_sheet)
    if not any(isinstance(content, dict) for content in writer.data.values()):
        first = [InputError(cause, place=cell.place) for cell, cause in writer.unread[:1]]
        raise first[0] if first else InputError(Message("spreadsheets.no_figures"))
    omissions = [Omission(cell.place, cell.text, cause) for cell, cause in writer.unread]
    entries = Entries(len(writer.cells), writer.places, omissions, writer.remarks)
    return Submission(_with_lists(writer.data), file, entries=entries)


def _is_typed(item: Item) -> TypeGuard[Record]:
    return isinstance(item, Record) and item.value.type == "text"


class _Writer:
    """Lists are held as tables by position until all their elements are in."""

    def __init__(self, symbols: Symbols) -> None:
        self._symbols = symbols
        self.data: dict[str, Any] = {}
        self.places: dict[str, str] = {}
        self.cells: dict[Path, Cell] = {}
        self.unread: list[tuple[Cell, Message]] = []
        self.remarks: list[Message] = []

    def add_setting(self, record: Record) -> None:
        text = record.value.usable_text()
        if self.data.setdefault(record.setting, text) != text:
            raise record.value.error("repeated", name=record.setting, first=self.places[record.setting])
        self.places[record.setting] = record.value.place

    def add_part(self, group: Group, in_sheet: Set[Symbol | None]) -> None:
        kind, meant = group.kind, []
        for record, outcome in interpreted(group, self._symbols, in_sheet):
            if isinstance(outcome, Message):
                self.unread.append((record.value, outcome))
            else:
                meant.append((record, outcome))
        if kind is None or (group.records and not meant):
            return
        if group.name in ("title", "method"):
            raise InputError(Message("spreadsheets.reserved_name", name=group.name))
        self.data[group.name] = {"kind": kind.id}
        if meant:
            self.places[group.name] = meant[0][0].value.place
        if group.rivals:
            kinds = {"kind": kind.id, "others": [rival.id for rival in group.rivals]}
            self.remarks.append(Message("spreadsheets.kind_assumed", place=self.places[group.name], **kinds))
        for record, meaning in sorted(meant, key=lambda pair: pair[0].restated):
            self._add(group.name, kind, record, meaning)

    def _add(self, part: str, kind: Kind, record: Record, meaning: Meaning) -> None:
        *owner, last = path = (part, *meaning.path)
        cell = record.value
        if any(isinstance(step, int) and step > MAX_LIST_LENGTH for step in path):
            raise InputError(Message("design.too_many", limit=MAX_LIST_LENGTH), place=cell.place)
        if meaning.quantity.length and isinstance(last, str) and not record.restated:
            self.places[_id(path)] = cell.place
            texts = [text.strip() for text in cell.usable_text().rstrip("; ").split(";")]
            for position, text in enumerate(texts, 1):
                if text:
                    single = len(texts) == 1
                    value = self._value(record, meaning.quantity, kind) if single else _with_unit(text, record.unit)
                    self._set((*path, position), value, cell)
            return
        if record.restated or (path in self.cells and isinstance(last, str)):
            if isinstance(last, int) or meaning.quantity.length:
                raise InputError(Message("design.restated_list"), place=cell.place)
            path = (*owner, "restated", last)
        self._set(path, self._value(record, meaning.quantity, kind), cell)

    def _set(self, path: Path, value: str | Displayed, cell: Cell) -> None:
        table = self.data
        for step in path[:-1]:
            table = table.setdefault(step, {})  # type: ignore[arg-type]
            if not isinstance(table, dict):
                raise InputError(Message("design.not_a_list"), place=cell.place)
        if table.setdefault(path[-1], value) != value:  # type: ignore[arg-type]
            raise cell.error("repeated", name=_id(path), first=self.cells[path].place if path in self.cells else "")
        self.cells.setdefault(path, cell)
        self.places.setdefault(_id(path), cell.place)

    def _value(self, record: Record, quantity: Quantity, kind: Kind) -> str | Displayed:
        cell = record.value
        if cell.type in ("error", "unsaved") and _LINK.fullmatch(cell.formula):
            return cell.formula
        reference = _LINK_AS_REFERENCE.fullmatch(cell.formula)
        if reference and (cell.type == "error" or cell.text == "0") and self._symbols.meanings(reference["name"]):
            return f"={reference['part']}.{reference['name']}"
        text = cell.usable_text()
        if not quantity.numeric:
            return option_meant(text, quantity, kind)
        if cell.type == "number":
            return Displayed(_with_unit(text, record.unit), _with_unit(cell.shown, record.unit))
        return _with_unit(text, record.unit)


def _with_unit(text: str, unit: str) -> str:
    """A unit written beside the number overrules the column's."""
    try:
        return text if not unit or read_figure(text)[1] else f"{text} {unit}"
    except InputError:  # a link, or what building the design will refuse
        return text


def _id(path: Path) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)[1:]


def _with_lists(content: Any) -> Any:
    if not isinstance(content, dict):
        return content
    if not all(isinstance(key, int) for key in content):
        return {key: _with_lists(value) for key, value in content.items()}
    gap: object = {} if isinstance(next(iter(content.values())), dict) else ""
    return [_with_lists(content[n]) if n in content else gap for n in range(1, max(content) + 1)]
