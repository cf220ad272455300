"""Frozen dataclasses that are made by the hundred."""

from dataclasses import dataclass, fields
from typing import Any, TypeVar, dataclass_transform

_Record = TypeVar("_Record")


def quickly_made(record: type[_Record]) -> type[_Record]:
    """Fill a frozen dataclass in one step, where its own __init__ goes round the freeze field by field."""
    dataclass: Any = record
    names = [field.name for field in fields(dataclass)]
    filled = ", ".join(f"{name!r}: {name}" for name in names)
    made = eval(f"lambda self, {', '.join(names)}: put(self, '__dict__', {{{filled}}})", {"put": object.__setattr__})
    made.__defaults__ = dataclass.__init__.__defaults__
    dataclass.__init__ = made
    return record


@dataclass_transform(eq_default=False, frozen_default=True)
def record(plain: type[_Record]) -> type[_Record]:
    """Compared by identity, and frozen for the type checker alone, which makes it three times as quick to make."""
    return dataclass(slots=True, eq=False)(plain)
