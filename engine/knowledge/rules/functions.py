"""The functions that a formula may call. Angles are in degrees."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from ...base.figures import NOISE
from ...base.names import folded
from . import beam, designations, lists


class Function(NamedTuple):
    """`dimension` says how the result's follows from the arguments'.

    A fraction: they share one, which the result has to that power. `plain`: they and the result have none.
    `moment`: it has the product of the first two.
    `first`: the result has the first one's. `any`: the result has none, whatever they have.
    """

    call: Callable[..., Any]
    dimension: Fraction | Literal["plain", "first", "moment", "any"]
    arguments: tuple[int, int] = (1, 1)


class OutOfDomain(ValueError):
    def __init__(self, function: str, argument: float) -> None:
        super().__init__(function, argument)
        self.function = function
        self.argument = argument


def close(a: Any, b: Any) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=NOISE, abs_tol=1e-12)
    if isinstance(a, str) and isinstance(b, str):
        return a == b or folded(a) == folded(b)
    return bool(a == b)


def flatten(items: Sequence[Any]) -> Iterator[Any]:
    for item in items:
        if isinstance(item, tuple):
            yield from flatten(item)
        else:
            yield item


def _within(name: str, function: Callable[[float], float], low: float, high: float) -> Callable[[float], float]:
    def guarded(x: float) -> float:
        if low <= x <= high:
            return function(x)
        if not low - 1e-12 <= x <= high + 1e-12:
            raise OutOfDomain(name, x)
        return function(min(max(x, low), high))

    return guarded


def _sin(angle: float) -> float:
    return 0.0 if angle % 180 == 0 else math.sin(math.radians(angle))


def _cos(angle: float) -> float:
    return 0.0 if angle % 180 == 90 else math.cos(math.radians(angle))


def _power_mean(values: Sequence[float], weights: Sequence[float], power: float) -> float:
    total = math.fsum(math.pow(value, power) * weight for value, weight in zip(values, weights, strict=True))
    return math.pow(total / math.fsum(weights), 1 / power)


def _tan(angle: float) -> float:
    if close(angle % 180, 90.0):
        raise OutOfDomain("tan", angle)
    return math.tan(math.radians(angle))


def _involute(angle: float) -> float:
    return _tan(angle) - math.radians(angle)


def _arc_involute(value: float) -> float:
    """Newton's method from above, where the involute is convex and every step stays above the root."""
    angle = min(math.cbrt(3 * value), math.atan(value + math.pi / 2))
    for _ in range(50):
        tangent = math.tan(angle)
        if angle < 1e-4 or (step := (tangent - angle - value) / tangent**2) < 1e-15:
            break
        angle -= step
    return math.degrees(angle)


def _tan_root(a: float, b: float) -> float:
    """The angle θ of θ = a·tan θ − b, with θ and b in radians there, by Newton's method from 30°."""
    angle = math.pi / 6
    for _ in range(50):
        step = (a * math.tan(angle) - b - angle) / (a / math.cos(angle) ** 2 - 1)
        angle -= step
        if abs(step) < 1e-13 and abs(angle) < math.pi / 2:
            return math.degrees(angle)
    raise OutOfDomain("tan_root", b)


def _item(items: Sequence[Any], position: float) -> Any:
    if not 1 <= position <= len(items):
        raise OutOfDomain("item", position)
    return items[int(position) - 1]


def _over_all(function: Callable[[Any], Any]) -> Callable[..., Any]:
    return lambda *items: function(flatten(items) if tuple in map(type, items) else items)


def floor(x: float) -> float:
    return float(math.floor(x + NOISE))


def ceil(x: float) -> float:
    return float(math.ceil(x - NOISE))


_SAME = Fraction(1)
_MANY = (1, 50)

FUNCTIONS: Mapping[str, Function] = {
    "sqrt": Function(_within("sqrt", math.sqrt, 0, math.inf), Fraction(1, 2)),
    "cbrt": Function(math.cbrt, Fraction(1, 3)),
    "hypot": Function(math.hypot, _SAME, _MANY),
    "abs": Function(abs, _SAME),
    "sign": Function(lambda x: float((x > 0) - (x < 0)), "any"),
    "floor": Function(floor, _SAME),
    "ceil": Function(ceil, _SAME),
    "round": Function(lambda x: floor(x + 0.5), _SAME),
    "whole": Function(lambda x: close(x, floor(x + 0.5)), "any"),
    "exp": Function(math.exp, "plain"),
    "ln": Function(math.log, "plain"),
    "log10": Function(math.log10, "plain"),
    "sin": Function(_sin, "plain"),
    "cos": Function(_cos, "plain"),
    "tan": Function(_tan, "plain"),
    "arcsin": Function(_within("arcsin", lambda x: math.degrees(math.asin(x)), -1, 1), "plain"),
    "arccos": Function(_within("arccos", lambda x: math.degrees(math.acos(x)), -1, 1), "plain"),
    "arctan": Function(lambda x: math.degrees(math.atan(x)), "plain"),
    "gcd": Function(lambda *numbers: float(math.gcd(*map(round, numbers))), "plain", _MANY),
    "inv": Function(_involute, "plain"),
    "arcinv": Function(_within("arcinv", _arc_involute, 0, math.inf), "plain"),
    "tan_root": Function(_tan_root, "plain", (2, 2)),
    "min": Function(_over_all(min), _SAME, _MANY),
    "max": Function(_over_all(max), _SAME, _MANY),
    "sum": Function(_over_all(math.fsum), _SAME, _MANY),
    "product": Function(_over_all(math.prod), "plain", _MANY),
    "all": Function(_over_all(all), "any", _MANY),
    "any": Function(_over_all(any), "any", _MANY),
    "power_mean": Function(_power_mean, "first", (3, 3)),
    "first_least": Function(lambda items: items.index(min(items)) + 1.0, "any"),
    "last_least": Function(lambda items: float(len(items) - items[::-1].index(min(items))), "any"),
    "size": Function(lists.size, "any"),
    "spread": Function(lists.spread, _SAME),
    "least_gap": Function(lists.least_gap, _SAME),
    "distinct": Function(lists.distinct, _SAME),
    "chosen": Function(lists.chosen, "first", (2, 2)),
    "least_multiple": Function(lists.least_multiple, "plain"),
    "agreed_total": Function(lists.agreed_total, "first", (3, 3)),
    "route_sums": Function(lists.route_sums, "first", (2, 2)),
    "route_products": Function(lists.route_products, "plain", (4, 4)),
    "sum_before": Function(beam.sum_before, "first", (3, 3)),
    "sum_at": Function(beam.sum_at, "first", (3, 3)),
    "sum_after": Function(beam.sum_after, "first", (3, 3)),
    "moment_about": Function(beam.moment_about, "moment", (3, 3)),
    "moment_before": Function(beam.moment_before, "moment", (3, 3)),
    "moment_after": Function(beam.moment_after, "moment", (3, 3)),
    "worst_moment_about": Function(beam.worst_moment_about, "moment", (3, 3)),
    "worst_bending": Function(beam.worst_bending, "moment", (4, 4)),
    "item": Function(_item, "first", (2, 2)),
    "letters_of": Function(designations.letters_of, "first"),
    "number_of": Function(designations.number_of, "any", (2, 2)),
    "mentions": Function(lambda text, part: folded(part) in folded(text), "any", (2, 2)),
}

CONSTANTS: Mapping[str, float] = {"pi": math.pi}
