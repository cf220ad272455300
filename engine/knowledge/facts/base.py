"""The fact base: the tables, as the audit reads them and as users look them up."""

import sys
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ...base.errors import InputError
from ...base.wording import Message
from ..namesakes import aside
from . import misses
from .answers import entries, whole_row
from .codes import code_in, decode
from .conditions import canonical, checked, find_name, parse_condition
from .curves import Curve, locate
from .dump import dump_sheets, dump_workbook
from .library import load_sheets
from .model import Cell, Condition, Entry, NoRows, Reading, Row, Scalar, TableInfo
from .neighbours import Layout, Neighbour
from .selection import Match, Selector, ignores, missing_keys
from .sheets import IDENTIFYING, Sheet
from .table import Table

if TYPE_CHECKING:
    from .searching import Hit

__all__ = ["Cell", "Entry", "Facts", "NoRows", "Reading", "Row", "Scalar", "TableInfo", "dump_workbook"]


class _Plan(NamedTuple):
    """All of a reading that does not depend on where between two cells its numbers lie."""

    matches: list[Match]
    fixed: Reading | None
    wanted: list[str]


class Facts:
    """Safe to share between threads."""

    def __init__(self, overlays: Sequence[Path] = ()) -> None:
        loaded = load_sheets(overlays)
        self._aside = {name: aside(name) for name in loaded if aside(name) in loaded}
        known_as = {name: f"own {name}" for name in self._aside} | {now: name for name, now in self._aside.items()}
        self._tables = {name: Table(name, sheets, known_as.get(name, name)) for name, sheets in loaded.items()}
        self._selector = Selector(self._tables)
        self._plan = lru_cache(maxsize=4096)(self._make_plan)
        self._read = lru_cache(maxsize=4096)(self._make_reading)
        self._series = lru_cache(maxsize=256)(self._make_series)
        self._layout = lru_cache(maxsize=256)(Layout)

    def name_of(self, table: str, shipped: bool = True) -> str:
        """What a table is called here: a shipped one steps aside for a user's own of its name."""
        return self._aside.get(table, table) if shipped else table

    def read(self, table: str, column: str, where: tuple[Condition, ...], sheets: tuple[str, ...] = ()) -> Reading:
        """Every acceptable reading of a column, from the named sheets if any are named.

        A sheet with a key that `where` does not give is passed over. An unknown table or column is an InputError.
        """
        return self._read(table, column, where, sheets)

    def series(self, table: str, column: str) -> Sequence[float]:
        """Every number of a column, from the least up."""
        return self._series(table, column)

    def lookup(self, table: str, conditions: Sequence[str]) -> list[Row]:
        """The rows that meet conditions such as "d=65" and "C_r>=50 kN". Where there are none, NoRows says why."""
        found = self._table(table)
        if found.declared.code and (typed := code_in(conditions)):
            return [decode(typed, found.declared.code, lambda where: self.read(found.name, "meaning", where).entries)]
        where = [parse_condition(found, condition) for condition in conditions]
        if unknown := misses.unknown_name(found, where):
            if stamped := self._stamped(found, where):
                return stamped
            raise InputError(unknown)
        at = _point(found, where)
        # A sheet that is keyed by other things than those asked about would only add rows that are beside the point.
        sheets = [
            sheet
            for sheet in found.sheets
            if not (missing_keys(sheet, where) and any(ignores(found, sheet, name) for name, _, _ in where))
        ]
        matches = self._selector.select(found, sheets or found.sheets, canonical(found, where))
        located = ((match.sheet, locate(match.found, at)) for match in matches)
        rows = [whole_row(sheet, around, at) for sheet, around in located if not isinstance(around, Curve)]
        if any(rows):
            return [row for row in rows if row]
        if not matches:
            raise NoRows(misses.no_row(found, where))
        figures = [column.name for column in matches[0].sheet.columns if column.role not in IDENTIFYING]
        raise NoRows(misses.no_figure(matches, at, figures))

    def search(self, text: str) -> "list[Hit]":
        """The rows that a few words ask for. Where there are none, an InputError says why."""
        from .searching import search

        return search(text, self._tables, self.lookup)

    def beside(self, table: str, column: str, cell: Cell) -> list[Neighbour]:
        return self._layout(self._table(table), column).beside(cell)

    def catalogue(self) -> Mapping[str, TableInfo]:
        return {name: table.info() for name, table in self._tables.items()}

    def dump(self) -> Iterator[str]:
        return dump_sheets(sheet for table in self._tables.values() for sheet in table.sheets)

    def _stamped(self, table: Table, where: Sequence[Condition]) -> list[Row]:
        """The rows of a number that the table lists under another."""
        from .stamps import stamps_in

        declared = table.declared.stamps
        if not declared or declared.series not in self._tables or [one[0] for one in where] != [declared.column]:
            return []
        family = [self._tables[name] for name in (table.name, *table.declared.kin) if name in self._tables]
        return [
            stamp.on(row, declared.column)
            for stamp in stamps_in(str(where[0][2]), declared, self._tables[declared.series])
            for one in family
            if stamp.listed and one.spelled(declared.column, stamp.listed)
            for row in self.lookup(one.name, [f"{declared.column}={stamp.listed}"])
        ]

    def _table(self, name: str) -> Table:
        return self._tables.get(name) or self._tables[find_name(name, self._tables, "tables.unknown_table")]

    def _make_reading(self, name: str, column: str, given: tuple[Condition, ...], sheets: tuple[str, ...]) -> Reading:
        table = self._table(name)
        if column not in table.columns:
            column = find_name(column, table.columns, "tables.unknown_column", table=table.name)
        where = [checked(table, *condition) for condition in given]
        plan = self._plan(table, column, canonical(table, where), sheets)
        if plan.fixed:
            return plan.fixed
        at = _point(table, where)
        if found := _entries(plan.matches, at, column):
            return Reading(found, None)
        if plan.matches:
            return Reading((), misses.no_figure(plan.matches, at, [column]))
        if plan.wanted:
            return Reading((), Message("tables.needs", table=table.name, names=plan.wanted))
        return Reading((), misses.unknown_name(table, where) or misses.no_row(table, where))

    def _make_series(self, table: str, column: str) -> Sequence[float]:
        every = self.read(table, column, ((column, ">=", -sys.float_info.max),))
        return sorted(float(entry.value) for entry in every.entries)

    def _make_plan(self, table: Table, column: str, where: tuple[Condition, ...], names: tuple[str, ...]) -> _Plan:
        sheets = [sheet for sheet in table.sheets if not names or sheet.name in names]
        if not sheets:
            return _Plan([], Reading((), Message("tables.no_such_sheet", table=table.name, names=names)), [])
        matches = self._selector.select(table, [sheet for sheet in sheets if not missing_keys(sheet, where)], where)
        if not matches:
            return _Plan([], None, self._wanted(table, sheets, where))
        matches = [match for match in matches if match.sheet.column(column)] or matches
        if any(isinstance(match.found, Curve) for match in matches):
            return _Plan(matches, None, [])
        found = _entries(matches, {}, column)
        return _Plan(matches, Reading(found, None if found else misses.no_figure(matches, {}, [column])), [])

    def _wanted(self, table: Table, sheets: Sequence[Sheet], where: tuple[Condition, ...]) -> list[str]:
        """The keys for want of which a sheet that has suitable rows was passed over."""
        passed_over = [sheet for sheet in sheets if missing_keys(sheet, where)]
        if len(passed_over) < len(sheets):
            passed_over = [sheet for sheet in passed_over if not any(ignores(table, sheet, c[0]) for c in where)]
        matches = self._selector.select(table, passed_over, where)
        return missing_keys(matches[0].sheet, where) if matches else []


def _point(table: Table, where: Sequence[Condition]) -> dict[str, float]:
    at: dict[str, float] = {}
    for name, operator, value in where:
        if operator == "=" and name in table.axes and at.setdefault(name, float(value)) != value:
            raise InputError(Message("tables.given_twice", name=name))
    return at


def _entries(matches: Sequence[Match], at: Mapping[str, float], column: str) -> tuple[Entry, ...]:
    found: list[Entry] = []
    for sheet, curve in matches:
        around = locate(curve, at)
        if not isinstance(around, Curve):
            found += entries(sheet, around, column)
    return tuple(found)
