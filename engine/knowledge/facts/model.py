"""What the fact base answers with."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ...base.errors import InputError
from ...base.wording import Message

Scalar = float | str
Evidence = Literal["standard", "two sources", "one source"]
Condition = tuple[str, str, Scalar]

EVIDENCE: tuple[Evidence, ...] = ("standard", "two sources", "one source")


def weakest(levels: Iterable[Evidence]) -> Evidence:
    return max(levels, key=EVIDENCE.index)


@dataclass(frozen=True)
class Cell:
    """`workbook` is a bare file name for a shipped workbook, and the full path for a user's."""

    workbook: str
    sheet: str
    address: str

    def __str__(self) -> str:
        return f"{self.workbook}, {self.sheet}!{self.address}"


@dataclass(frozen=True)
class Entry:
    """One acceptable reading of one column."""

    value: Scalar
    how: Literal["cell", "interpolated", "neighbour"]
    cells: tuple[Cell, ...]
    sheet: str
    source: str
    evidence: Evidence

    @cached_property
    def places(self) -> tuple[str, ...]:
        return tuple(map(str, self.cells))


@dataclass(frozen=True)
class Reading:
    """The best entry comes first. `miss` says why there are none."""

    entries: tuple[Entry, ...]
    miss: Message | None


@dataclass(frozen=True)
class Row:
    """`units` has every column of numbers, with "" for a plain number. `note` names columns of other `evidence`."""

    values: Mapping[str, Scalar | None]
    units: Mapping[str, str]
    source: str
    evidence: str
    cells: tuple[Cell, ...]
    interpolated: bool
    note: str

    def __getitem__(self, column: str) -> Scalar | None:
        return self.values[column]


@dataclass(frozen=True)
class TableInfo:
    """`columns` has every name that a condition may use, with its usual unit, or None for text."""

    title: str
    columns: Mapping[str, str | None]
    sheets: tuple[str, ...]


class NoRows(InputError):
    """A lookup that is well put, but which no row meets. The cause says why."""
