"""Why a table has no answer."""

from collections.abc import Mapping, Sequence

from ...base.wording import Message, Term, UnitName
from .conditions import hint
from .curves import Curve, locate
from .model import Condition
from .selection import Match
from .table import Table


def unknown_name(table: Table, where: Sequence[Condition]) -> Message | None:
    for name, _, value in where:
        if isinstance(value, str) and not table.spelled(name, value):
            known = list(dict.fromkeys(str(known) for known, _ in table.values(name)))
            return Message(
                "tables.unknown_value",
                table=table.name,
                name=name,
                value=Term(value[:60]),
                hint=hint(value, known, Term),
            )
    return None


def no_figure(matches: Sequence[Match], at: Mapping[str, float], columns: Sequence[str]) -> Message:
    """For matches that give nothing in any of `columns`."""
    sheet, found = matches[0]
    around = locate(found, at)
    if isinstance(around, Curve):
        axis = around.axis
        low = 0.0 if axis.role == "up to" else around.points[0]
        given = _in_words((axis.name, "=", at[axis.name]), axis.unit)
        return Message("tables.outside", given=given, sheet=sheet.name, low=low, high=around.points[-1])
    for _, record in around:
        for column in columns:
            if column in record.data and record.value(column) is None:
                address = record.datum(column).address
                return Message("tables.empty", name=column, workbook=sheet.workbook, sheet=sheet.name, address=address)
    return Message("tables.not_listed", name=list(columns), sheet=sheet.name)


def no_row(table: Table, where: Sequence[Condition]) -> Message:
    """Names the first condition that no row meets even alone, with the figures that come nearest."""
    for condition in where:
        name, operator, value = condition
        if isinstance(value, str):
            continue
        bounds = {column.name for sheet in table.sheets for column in sheet.columns if column.bounded == name}
        numbers = sorted({float(number) for column in bounds or {name} for number, _ in table.values(column)})
        if not numbers:
            continue
        given = _in_words(condition, table.units[name])
        if (value >= numbers[-1] and operator == ">") or (value <= numbers[0] and operator == "<"):
            return Message("tables.beyond", given=given, table=table.name, low=numbers[0], high=numbers[-1])
        if name in table.axes:
            continue
        if (value > numbers[-1] and "<" not in operator) or (value < numbers[0] and ">" not in operator):
            return Message("tables.beyond", given=given, table=table.name, low=numbers[0], high=numbers[-1])
        if operator == "=" and not bounds and table.representative(name, value) not in numbers:
            near = sorted(sorted(numbers, key=lambda number: abs(number - float(value)))[:2])
            return Message("tables.between", given=given, table=table.name, near=near)
    return Message("tables.no_row", table=table.name, given=[_in_words(c, table.units[c[0]]) for c in where])


def _in_words(condition: Condition, unit: str | None) -> Message:
    name, operator, value = condition
    key = "tables.condition_with_unit" if unit else "tables.condition"
    return Message(key, name=name, operator=operator, value=value, unit=UnitName(unit or ""))
