"""Shapes with their formulas worked out: strokes and labels in the drawing's own coordinates."""

import math
from collections.abc import Iterator, Sequence
from itertools import chain
from operator import itemgetter
from typing import Any, NamedTuple

from ...base.wording import Message, number_text
from ..text.phrases import unit_text
from .model import Shape, Words
from .values import Scope, Undrawable, numbers

_CIRCLE_SIDES = 120
_ANGLES = [math.radians(360 * side / _CIRCLE_SIDES) for side in range(_CIRCLE_SIDES + 1)]
_UNIT_CIRCLE = [(math.cos(angle), math.sin(angle)) for angle in _ANGLES]

# x and y, and how far right and up it is moved on the page, whatever the scale.
Point = tuple[float, float, float, float]


class Mark(NamedTuple):
    shape: Shape
    points: Sequence[Point]
    text: str = ""
    side: str = ""


class _Frame(NamedTuple):
    x: float = 0.0
    y: float = 0.0
    turn: float = 0.0

    def points(self, values: Sequence[Any], polar: bool = False) -> list[Point]:
        (left, bottom, turn), cos, sin = self, math.cos, math.sin
        given = [(numbers(value) + (0.0, 0.0))[:4] for value in values]  # noqa: RUF005
        if polar:
            turned = [(radius, math.radians(angle) + turn, right, up) for radius, angle, right, up in given]
        elif turn:
            turned = [(math.hypot(x, y), math.atan2(y, x) + turn, right, up) for x, y, right, up in given]
        else:
            return [(left + x, bottom + y, right, up) for x, y, right, up in given]
        return [
            (left + radius * cos(angle), bottom + radius * sin(angle), right, up) for radius, angle, right, up in turned
        ]

    def moved(self, shape: Shape, scope: Scope) -> "_Frame":
        x, y, *_ = self.points([scope.value(shape.origin)])[0] if shape.origin else self
        return _Frame(x, y, self.turn + (math.radians(numbers(scope.value(shape.turn))[0]) if shape.turn else 0.0))


def marks(shapes: Sequence[Shape], scope: Scope, language: str, frame: _Frame | None = None) -> Iterator[Mark]:
    outer = frame or _Frame()
    for shape in shapes:
        for repeat in scope.repeated(shape.index, shape.count):
            own = repeat.defining(shape.let)
            if own.holds(shape.when):
                scope.budget.spend(not shape.origin)
                yield from _drawn(
                    shape, own, language, outer.moved(shape, own) if shape.origin or shape.turn else outer
                )


def _drawn(shape: Shape, scope: Scope, language: str, frame: _Frame) -> Iterator[Mark]:
    if formula := shape.line or shape.arrow or shape.dot or shape.label:
        value = scope.value(formula)
        points = frame.points(value if isinstance(value[0], tuple) else (value,), shape.polar)
        scope.budget.spend(len(points) // 4)
        if shape.label:
            yield Mark(shape, points, worded(shape.says, scope, language), scope.value(shape.side))
        else:
            yield Mark(shape, points)
    elif shape.circle:
        ((x, y, _, _),) = frame.points([scope.value(shape.circle)], shape.polar)
        (radius,) = numbers(scope.value(shape.radius))
        scope.budget.spend(_CIRCLE_SIDES // 4)
        yield Mark(shape, [(x + radius * cos, y + radius * sin, 0.0, 0.0) for cos, sin in _UNIT_CIRCLE])
    elif shape.path:
        points = list(chain.from_iterable(mark.points for mark in marks(shape.path, scope, language, frame)))
        yield Mark(shape, sorted(points, key=itemgetter(0)) if shape.sorted else points)
    else:
        yield from marks(shape.draw, scope, language, frame)


def worded(words: Words, scope: Scope, language: str) -> str:
    symbol, unit = words.symbol, unit_text(words.unit, language)
    if words.subscript:
        symbol += f"_{{{value_text(scope.value(words.subscript), language)}}}"
    value = value_text(scope.value(words.value), language) if words.value else ""
    if words.text:
        parameters = {name: value_text(scope.value(formula), language) for name, formula in words.parameters.items()}
        return Message(f"drawings.{words.text}", symbol=symbol, value=value, unit=unit, **parameters).text(language)
    amount = f"{value}{'' if unit == '°' else ' '}{unit}".strip()
    return f"{symbol} = {amount}" if symbol and value else ", ".join(filter(None, (symbol, amount)))


def value_text(value: Any, language: str) -> str:
    """Four digits, or every whole one. The items of a list are written together."""
    if isinstance(value, tuple):
        return "".join(value_text(item, language) for item in value)
    if isinstance(value, str):
        return value
    if not isinstance(value, float):
        raise Undrawable
    return number_text(round(numbers(value)[0], 6), language, 4).replace("-", "−")
