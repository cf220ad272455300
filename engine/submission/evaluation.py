"""The value of an expression, with the range that rounded inputs leave open, under each of its honest readings."""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from .expressions import PI, Call, Leaf, Node, Number, Product, Sum, as_figure, walk

_Ends = tuple[float, float, float]  # a Span before it has a name, which takes longer to make than to work out
_made = tuple.__new__


class Span(NamedTuple):
    value: float
    low: float
    high: float

    @staticmethod
    def of(value: float, *others: float) -> "Span":
        low = high = value
        for other in others:
            if other < low:
                low = other
            elif other > high:
                high = other
        return _made(Span, (value, low, high))

    def scaled(self, factor: float) -> "Span":
        return self if factor == 1 else _made(Span, _scaled(self, factor))


class Reading(NamedTuple):
    angles: str = "degrees"
    """`radians`, or `mixed`: functions take degrees and their inverses give radians."""
    slash: str = "next"
    """What `/` divides by: the `next` factor, all that are `joined` to it with no sign, or the `rest` of the term."""
    signed_base: bool = False
    """`-3^2` is 9."""
    inner_power: bool = False
    """`cos(x)^2` squares x."""
    dash_range: bool = False
    """`(0.01-0.02)` is a range, and so is the end of `56 + 2-4`."""
    zero_power: bool = False
    """`91^0` is 1, not 91°."""


Values = Mapping[Leaf, Span]

PLAINLY = Reading()

_LARGEST_ALLOWANCE = 20
_PI = Span(math.pi, 3.14, 3.1416)
_DIRECT: Mapping[str, Callable[[float], float]] = {
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "cot": lambda angle: 1 / math.tan(angle),
    "inv": lambda angle: math.tan(angle) - angle,
}
_INVERSE: Mapping[str, Callable[[float], float]] = {"asin": math.asin, "acos": math.acos, "atan": math.atan}
_PLAIN: Mapping[str, Callable[[float], float]] = {"ln": math.log, "lg": math.log10, "exp": math.exp, "abs": abs}


def readings(node: Node) -> Iterator[Reading]:
    """The plain reading first, then those that can make a difference to this expression."""
    angles, slashes, signed, inner, dashes = ["degrees"], ["next"], [False], [False], [False]
    zeros = [False]
    for part in walk(node):
        if isinstance(part, Number):
            zeros = [False, True] if part.raised_zero else zeros
        elif isinstance(part, Call) and part.function in (*_DIRECT, *_INVERSE, "log"):
            angles = ["degrees", "radians", "mixed"]
        elif isinstance(part, Product) and "/" in part.signs[:-1]:
            slashes = ["next", "joined", "rest"]
        elif isinstance(part, Sum):
            if (
                any(sign < 0 and _is_power(term) for sign, term in zip(part.signs, part.parts, strict=True))
                and part.signs[0] < 0
            ):
                signed = [False, True]
            if _has_dash_range(part) and (part is not node or len(part.parts) > 2):
                dashes = [False, True]
        elif _is_power(part) and isinstance(part, Call) and isinstance(part.parts[0], Call):
            inner = [False, True]
    if len(zeros) > 1 and len(angles) == 1 and any(map(_is_power, walk(node))):
        zeros.reverse()  # among powers, and with no function of an angle
    return itertools.starmap(Reading, itertools.product(angles, slashes, signed, inner, dashes, zeros))


def evaluate(node: Node, values: Values, reading: Reading = PLAINLY) -> Span | None:
    """None where it has no value. A number that is not among `values` is exact."""
    try:
        ends = _ends(node, values, reading)
    except (ArithmeticError, ValueError, KeyError):
        return None
    return _made(Span, ends) if all(map(math.isfinite, ends)) else None


def _is_power(node: Node) -> bool:
    return isinstance(node, Call) and node.function == "power"


def _has_dash_range(node: Sum) -> bool:
    """Its last two terms. After other terms, only a small allowance is written so."""
    ends = [part.figure.value for part in node.parts[-2:] if isinstance(part, Number)]
    if node.signs[-2:] != (1, -1) or len(ends) < 2:
        return False
    return ends[0] < ends[1] <= 3 * ends[0] and (len(node.parts) == 2 or ends[1] <= _LARGEST_ALLOWANCE)


def _ends(node: Node, values: Values, reading: Reading) -> _Ends:
    if isinstance(node, Number):
        if node.raised_zero and reading.zero_power:
            return 1.0, 1.0, 1.0
        ends = values.get(node) or (node.figure.value,) * 3
        return _scaled(ends, math.pi / 180) if node.degrees and reading.angles == "radians" else ends
    if isinstance(node, Product):
        return _product(node, values, reading)
    if isinstance(node, Call):
        return _call(node, values, reading)
    if isinstance(node, Sum):
        return _sum(node, values, reading)
    return _PI if node.symbol == PI else values[node]


def _scaled(ends: _Ends, factor: float) -> _Ends:
    value, low, high = ends
    return (
        (value * factor, low * factor, high * factor) if factor > 0 else (value * factor, high * factor, low * factor)
    )


def _sum(node: Sum, values: Values, reading: Reading) -> _Ends:
    if reading.dash_range and _has_dash_range(node):
        node = Sum(node.signs[:-1], (*node.parts[:-2], Call("range", node.parts[-2:])))
    terms = []
    for at, part in enumerate(node.parts):
        term = _ends(part, values, reading)
        terms.append(term if node.signs[at] > 0 or (reading.signed_base and _is_power(part)) else _scaled(term, -1))
    value, low, high = map(math.fsum, zip(*terms))  # noqa: B905
    return value, low, high


def _product(node: Product, values: Values, reading: Reading) -> _Ends:
    value = low = high = 1.0
    dividing = False
    for at, part in enumerate(node.parts):
        sign = node.signs[at]
        dividing = sign == "/" or (dividing and _is_under_the_bar(sign, part, reading))
        factor, least, most = _ends(part, values, reading)
        if dividing:
            factor, least, most = (
                (1 / factor, 1 / most, 1 / least) if least * most > 0 else Span.of(1 / factor, -1e30, 1e30)
            )
        if low > 0 and least > 0:
            value, low, high = value * factor, low * least, high * most
        else:
            value, low, high = Span.of(value * factor, low * least, low * most, high * least, high * most)
    return value, low, high


def _is_under_the_bar(sign: str, part: Node, reading: Reading) -> bool:
    """Of a factor that follows a divisor."""
    if reading.slash != "joined":
        return reading.slash == "rest"
    return not sign or (isinstance(part, Call) and _is_power(part) and as_figure(part.parts[0]) == (10, 1))


def _call(node: Call, values: Values, reading: Reading) -> _Ends:
    function, first = node.function, node.parts[0]
    if function == "power" and reading.inner_power and isinstance(first, Call) and first.function in _DIRECT:
        return _call(Call(first.function, (Call("power", (first.parts[0], node.parts[1])),)), values, reading)
    argument = _ends(first, values, reading)
    if function == "power":
        return _power(argument, _ends(node.parts[1], values, reading))
    if function == "root":
        degree, least, most = _ends(node.parts[1], values, reading)
        base = _scaled(argument, -1) if argument[2] < 0 and degree == 3 else argument
        return _power(base, Span.of(1 / degree, 1 / least, 1 / most))
    if function == "range":
        return Span.of(*argument, *_ends(node.parts[1], values, reading))
    if function in ("min", "max"):
        each = [argument, *(_ends(part, values, reading) for part in node.parts[1:])]
        return Span(*map(min if function == "min" else max, zip(*each, strict=True)))
    in_degrees = reading.angles == "degrees"
    if function in _DIRECT:
        angle = _scaled(argument, 1 if reading.angles == "radians" else math.pi / 180)
        # Past a full turn it is in the wrong unit, and its range would fit any result.
        return _through(angle if abs(angle[0]) <= math.tau else Span.of(angle[0]), _DIRECT[function])
    if function in _INVERSE:
        return _through(argument, _INVERSE[function]).scaled(180 / math.pi if in_degrees else 1)
    return _through(argument, _PLAIN[("lg" if in_degrees else "ln") if function == "log" else function])


def _power(base: _Ends, exponent: _Ends) -> Span:
    power, least, most = exponent
    span = _through(base, math.pow, power)
    if least == most:
        return span
    return Span.of(*span, *_through(base, math.pow, least), *_through(base, math.pow, most))


def _through(ends: _Ends, function: Callable[..., float], *more: float) -> Span:
    """The ranges are narrow, so a function turns inside one only at zero."""
    value, low, high = ends
    found = []
    for end in () if low == high else (low, high, 0.0) if low < 0 < high else (low, high):
        try:
            found.append(function(end, *more))
        except (ArithmeticError, ValueError):
            continue
    return Span.of(function(value, *more), *found)
