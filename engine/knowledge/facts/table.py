"""One lookup: the records of all its sheets, and the names and numbers that conditions are matched against."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache

from ...base.figures import NOISE
from ...base.names import folded
from .declarations import declaration
from .model import Scalar, TableInfo
from .sheets import AXES, KEYS, Record, Sheet


class Table:
    def __init__(self, name: str, sheets: Sequence[Sheet], known_as: str) -> None:
        self.name = name
        self.sheets = sheets
        self.known_as = known_as  # in the shipped clauses, declarations and search words
        self.declared = declaration(known_as)
        columns = [column for sheet in sheets for column in sheet.columns]
        self.columns = {column.name: column.unit for column in columns}
        ranges = {column.bounded: column.unit for column in columns if column.bounded}
        self.units: dict[str, str | None] = {**self.columns, **ranges, **self.declared.conditions}
        self.keys = {column.name for column in columns if column.role in KEYS}
        self.axes = {column.name for column in columns if column.role in AXES}
        self._facts: dict[str, list[tuple[Scalar, int]]] = {}
        self._numbers: dict[str, list[float]] = {}
        self.spelled = lru_cache(maxsize=1024)(self._spelled)

    def info(self) -> TableInfo:
        title = self.declared.title or self.sheets[0].title
        return TableInfo(title, dict(self.units), tuple(sheet.name for sheet in self.sheets))

    @cached_property
    def rows(self) -> list[tuple[Sheet, Record]]:
        """A row's place here is its name in Datalog."""
        return [(sheet, record) for sheet in self.sheets for record in sheet.records()]

    def values(self, column: str) -> Iterator[tuple[Scalar, int]]:
        """Every filled cell of a column, with its row."""
        listed = {sheet.name for sheet in self.sheets if column in sheet.named("list")}
        for row, (sheet, record) in enumerate(self.rows):
            for datum in record.data.get(column, ()):
                if isinstance(datum.value, str) and sheet.name in listed:
                    yield from ((item.strip(), row) for item in re.split("[,;]", datum.value))
                elif datum.value is not None:
                    yield datum.value, row

    def facts(self, column: str) -> list[tuple[Scalar, int]]:
        if column not in self._facts:
            cells = list(self.values(column))
            names = {value: folded(value) for value in {value for value, _ in cells} if isinstance(value, str)}
            self._facts[column] = [(names[value] if isinstance(value, str) else value, row) for value, row in cells]
        return self._facts[column]

    def representative(self, name: str, value: float) -> float:
        """One number for all those that compare alike with the cells that a condition on `name` may meet."""
        numbers = self._numbers.get(name) or self._numbers.setdefault(name, self._compared_with(name))
        at = bisect_left(numbers, value - abs(value) * NOISE)
        if at == len(numbers):
            return 2 * abs(numbers[-1]) + 1
        if numbers[at] <= value + abs(value) * NOISE:
            return numbers[at]
        return (numbers[at - 1] + numbers[at]) / 2 if at else -2 * abs(numbers[0]) - 1

    def _compared_with(self, name: str) -> list[float]:
        columns = {name, *(column.name for sheet in self.sheets for column in sheet.columns if column.bounded == name)}
        columns.update(*(question.reads for question in self.declared.questions if name in dict(question.given)))
        values = (datum.value for _, record in self.rows for one in columns for datum in record.data.get(one, ()))
        return sorted({value for value in values if isinstance(value, float)}) or [0.0]

    def _spelled(self, column: str, text: str) -> str:
        """The name as the facts have it, or "" if they do not."""
        known = {value for value, _ in self.facts(column)}
        name = folded(text[:200])
        for pattern, replacement in self.declared.spellings.get(column, {}).items():
            if name not in known:
                name = folded(re.sub(pattern, replacement, name))
        return name if name in known else ""
