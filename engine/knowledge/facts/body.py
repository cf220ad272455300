"""The figures of a sheet, read cell by cell into records."""

from ...base.errors import InputError
from ...base.figures import read_figure
from ...base.units import factor
from .heading import Field, evidence_at, read_heading, text_at
from .model import Scalar, weakest
from .sheets import IDENTIFYING, REMARKS, Column, Datum, Record, Sheet, as_stored, error_at
from .workbooks import Grid

_EMPTY = ("", "-", "–", "—", "−")
_NO_POINT = ("…", "...")
_HELD = ("≤", "<=", "≥", ">=")


def read_sheet(grid: Grid) -> Sheet:
    return _Body(grid).sheet()


class _Body:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._heading = heading = read_heading(grid)
        self._sources = [heading.source]
        self._fields = {at: field for at, field in heading.fields.items() if field.column.role not in REMARKS}
        self._gridded = [at for at in self._fields if any(grid.get(row, at) is not None for row in heading.across)]
        self._columns: dict[str, Column] = {}
        stubs = [field for at, field in self._fields.items() if at not in self._gridded]
        for column in (field.column for field in (*stubs, *heading.across.values(), *self._fields.values())):
            first = self._columns.setdefault(column.name, column)
            if first != column and (column.role in IDENTIFYING or first[:4] != column[:4]):
                raise error_at(grid.name, column.address, "repeated_column", name=column.name, other=first.address)

    def sheet(self) -> Sheet:
        heading = self._heading
        stored = as_stored(one for row in self._grid.rows if row > heading.last_row for one in self._records(row))
        columns = list(self._columns.values())
        return Sheet("", self._grid.name, heading.lookup, heading.title, heading.notes, self._sources, columns, stored)

    def _records(self, row: int) -> list[Record]:
        for at in self._grid.rows[row]:
            if at not in self._heading.fields:
                raise self._grid.error(row, at, "outside_columns")
        stub: dict[str, list[Datum]] = {}
        for at, field in self._fields.items():
            if at not in self._gridded:
                stub.setdefault(field.column.name, []).append(self._datum(row, at, field, row))
        note = "; ".join(filter(None, (text_at(self._grid, row, at) for at in self._remarks("note"))))
        if not self._gridded:
            return [Record(stub, note)]
        points: dict[tuple[Scalar | None, ...], dict[str, list[Datum]]] = {}
        for at in self._gridded:
            if text_at(self._grid, row, at) in _NO_POINT:
                continue
            keys = {key.column.name: [self._datum(top, at, key, row)] for top, key in self._heading.across.items()}
            data = points.setdefault(tuple(datum.value for (datum,) in keys.values()), stub | keys)
            name = self._fields[at].column.name
            if name in stub:
                top, key = next(iter(self._heading.across.items()))
                blank = next(p for p, f in self._fields.items() if f.column.name == name and p not in self._gridded)
                raise self._grid.error(top, blank, "must_be_filled", name=key.column.name)
            if name in data:
                other = data[name][0].address
                raise self._grid.error(min(self._heading.across), at, "duplicate", other=other, keys=list(keys))
            data[name] = [self._datum(row, at, self._fields[at], row)]
        return [Record(data, note) for data in points.values()]

    def _remarks(self, role: str) -> list[int]:
        return [at for at, field in self._heading.fields.items() if field.column.role == role]

    def _datum(self, row: int, at: int, field: Field, record_row: int) -> Datum:
        grid = self._grid
        sources = (text_at(grid, record_row, place) for place in self._remarks("source"))
        source = next(filter(None, sources), field.source)
        if source not in self._sources:
            self._sources.append(source)
        levels = (evidence_at(grid, record_row, place) for place in self._remarks("evidence"))
        evidence = weakest([field.evidence, *filter(None, levels)])
        return Datum(self._value(row, at, field), grid.address(row, at), self._sources.index(source), evidence)

    def _value(self, row: int, at: int, field: Field) -> Scalar | None:
        column, text = field.column, text_at(self._grid, row, at)
        if text in _EMPTY:
            if column.role in IDENTIFYING:
                raise self._grid.error(row, at, "must_be_filled", name=column.name)
            return None
        if column.unit is None:
            return text
        mark = next((mark for mark in _HELD if text.startswith(mark) and column.role == "interpolate"), "")
        try:
            figure, unit = read_figure(text.removeprefix(mark))
            value = figure.scaled(factor(unit, column.unit) if unit else field.scale).value
        except InputError as error:
            raise self._grid.error(row, at, "bad_number", name=column.name, text=text[:60], cause=error.cause) from None
        if mark:
            known = self._columns[column.name]
            held = known._replace(holds_below=value) if mark in ("≤", "<=") else known._replace(holds_above=value)
            self._columns[column.name] = held
        return value
