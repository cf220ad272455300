"""Conditions, from the way they are typed to the form in which they are matched."""

import math
import re
from collections.abc import Callable, Iterable, Sequence

from ...base.errors import InputError
from ...base.names import folded, latin, nearest
from ...base.units import figure_in
from ...base.wording import LANGUAGES, Message, term
from .model import Condition, Scalar
from .sheets import as_text
from .table import Table

OPERATORS = ("=", ">=", "<=", ">", "<")

_TYPED = re.compile(r"([^<>=!≥≤]+)(>=|<=|=>|=<|==|[<>=≥≤])([^<>=]+)")
_SPELLED = {"≥": ">=", "≤": "<=", "=>": ">=", "=<": "<=", "==": "="}
_LISTED_IN_FULL = 12


def parse_condition(table: Table, text: str) -> Condition:
    match = _TYPED.fullmatch(text.strip())
    if not match:
        raise InputError(Message("tables.bad_condition", text=text[:60]))
    name = find_name(match[1], table.units, "tables.unknown_column", table=table.name)
    return checked(table, name, _SPELLED.get(match[2], match[2]), _as_in_table(table, name, match[3].strip()))


def _as_in_table(table: Table, column: str, typed: str) -> str:
    """A word may be typed as any language shows it."""
    if table.units[column] is not None or table.spelled(column, typed):
        return typed
    words = dict.fromkeys(str(value) for value, _ in table.values(column))
    meant = (word for word in words for language in LANGUAGES if folded(term(word, language)) == folded(typed))
    return next(meant, typed)


def find_name(typed: str, known: Iterable[str], unknown: str, **parameters: object) -> str:
    """Letter case counts only where it tells two names apart."""
    names = list(known)
    if latin(typed) in names:
        return latin(typed)
    alike = [name for name in names if folded(name) == folded(typed)]
    if len(alike) == 1:
        return alike[0]
    raise InputError(Message(unknown, name=typed.strip()[:60], hint=hint(typed, names), **parameters))


def hint(typed: str, known: Sequence[str], shown: Callable[[str], str] = str) -> Message:
    near = nearest(typed, known)
    if len(known) <= _LISTED_IN_FULL or (not near and len(known) <= 4 * _LISTED_IN_FULL):
        return Message("tables.there_are", names=list(map(shown, dict.fromkeys((*near, *known)))))
    return Message("tables.nearest", names=list(map(shown, near))) if near else Message("tables.none_near")


def checked(table: Table, name: str, operator: str, value: Scalar) -> Condition:
    """The condition with its value as text or as a number, whichever the column holds."""
    if name not in table.units:
        name = find_name(name, table.units, "tables.unknown_column", table=table.name)
    unit = table.units[name]
    if operator not in OPERATORS:
        raise InputError(Message("tables.bad_condition", text=f"{name}{operator}{value}"[:60]))
    if operator != "=" and (unit is None or name in table.declared.conditions):
        raise InputError(Message("tables.only_equal", name=name))
    if unit is None:
        return name, operator, as_text(value)
    try:
        number = figure_in(value, unit).value if isinstance(value, str) else float(value)
    except InputError as error:
        raise error.at(place=name) from None
    if not math.isfinite(number):
        raise InputError(Message("figures.not_a_number", text=str(value)), place=name)
    return name, operator, number


def canonical(table: Table, where: Iterable[Condition]) -> tuple[Condition, ...]:
    """The same for all conditions that select the same rows."""
    return tuple(
        (name, operator, table.spelled(name, value) if isinstance(value, str) else table.representative(name, value))
        for name, operator, value in where
    )
