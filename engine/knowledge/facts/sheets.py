"""A sheet after reading: columns with their roles, and one record for each row, or for each cell of a grid."""

import json
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from ...base.cache import from_json
from ...base.errors import InputError
from ...base.wording import Message
from .model import Evidence, Scalar

AXES = ("interpolate", "up to")
KEYS = ("key", *AXES)
IDENTIFYING = ("name", *KEYS)
BOUNDS = ("from", "over", "to")
REMARKS = ("note", "source", "evidence")
ROLES = ("value", "list", *IDENTIFYING, *BOUNDS, *REMARKS)


class Column(NamedTuple):
    """`unit` is None for text. A bound is one end of the range of the quantity `bounded`."""

    name: str
    unit: str | None
    role: str
    bounded: str
    address: str
    holds_below: float | None = None
    holds_above: float | None = None


class Datum(NamedTuple):
    """One cell. `source` is a place in its sheet's `sources`."""

    value: Scalar | None
    address: str
    source: int
    evidence: Evidence


class Record(NamedTuple):
    """A column that the sheet repeats has several data, which are alternative readings."""

    data: dict[str, list[Datum]]
    note: str

    def datum(self, column: str) -> Datum:
        data = self.data[column]
        for datum in data:
            if datum.value is not None:
                return datum
        return data[0]

    def value(self, column: str) -> Scalar | None:
        return self.datum(column).value if column in self.data else None


class Sheet(NamedTuple):
    workbook: str
    name: str
    lookup: str
    title: str
    notes: list[str]
    sources: list[str]
    columns: list[Column]
    stored: str  # its records as JSON

    def named(self, *roles: str) -> list[str]:
        return [column.name for column in self.columns if column.role in roles]

    def column(self, name: str) -> Column | None:
        return next((column for column in self.columns if column.name == name), None)

    def ranges(self) -> dict[str, tuple[Column, Column]]:
        """The lower and the upper bound of each quantity that is given as a range."""
        upper = {column.bounded: column for column in self.columns if column.role == "to"}
        return {low.bounded: (low, upper[low.bounded]) for low in self.columns if low.role in ("from", "over")}

    def records(self) -> list[Record]:
        """Made on demand, because a run uses few of the sheets that it gets from the cache."""
        return [
            Record({name: [*map(Datum._make, cells)] for name, cells in data.items()}, note)
            for data, note in from_json(self.stored)
        ]


def as_stored(records: Iterable[tuple[Mapping[str, Sequence[Sequence[Any]]], str]]) -> str:
    return json.dumps(list(records), separators=(",", ":"))


def sheet_from_json(fields: list[Any]) -> Sheet:
    sheet = Sheet(*fields)
    return sheet._replace(columns=[Column(*column) for column in sheet.columns])


def as_text(value: Scalar) -> str:
    """A spreadsheet keeps the designation 212 as a number."""
    return value if isinstance(value, str) else f"{value:.15g}"


def error_at(sheet: str, address: str, key: str, /, **parameters: object) -> InputError:
    return InputError(Message(f"tables.{key}", **parameters), place=f"{sheet}!{address}")
