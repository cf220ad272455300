"""Whether a stated result follows from an expression, under any honest reading and change of units."""

import itertools
import math
from collections.abc import Iterator
from functools import cache

from ..base.figures import Figure
from ..base.notation import notation
from ..base.records import record
from ..base.tolerances import tolerance
from ..base.units import find_unit, is_listed
from .evaluation import PLAINLY, Reading, Span, Values, evaluate, readings
from .expressions import Call, Leaf, Name, Node, Number, Product, Sum, walk

SAME_NUMBER = tolerance("same_number")

_THOUSANDS = (1.0, 1e3, 1e-3, 1e6, 1e-6, 1e9, 1e-9)
# With fewer digits than three, a factor of 9.81 cannot be told from a misplaced point.
_TELLING = 100
_MOST_RESCALED_LEAVES = 40
_MOST_FALLEN_POWERS = 4


@record
class Result:
    """A stated result: one figure, or with `upper` a range."""

    figure: Figure
    unit: str = ""
    upper: Figure | None = None

    def agrees(self, span: Span, slack: float = SAME_NUMBER) -> bool:
        _, low, high = span
        return self.figure.agrees(low, high, slack, False) and (
            not self.upper or self.upper.agrees(low, high, slack, False)
        )


@record
class Way:
    """How an author worked an expression out: the reading, and the conversions of units that were left unwritten."""

    reading: Reading
    scale: float = 1.0
    rescaled: tuple[tuple[Leaf, float], ...] = ()

    def apply(self, node: Node, values: Values) -> Span | None:
        for leaf, factor in self.rescaled:
            span = values.get(leaf) or (Span.of(leaf.figure.value) if isinstance(leaf, Number) else None)
            values = {**values, leaf: span.scaled(factor)} if span else values
        span = evaluate(node, values, self.reading)
        return span and span.scaled(self.scale)


PLAIN_WAY = Way(PLAINLY)


def way_to(result: Result, node: Node, values: Values, plainly: bool = False) -> Way | None:
    """The plainest way in which the result follows, if there is one."""
    if (plain := evaluate(node, values)) and result.agrees(plain):
        return PLAIN_WAY
    scales = _scales(result, node)
    for way in [PLAIN_WAY] if plainly else _ways(node, bool(result.unit)):
        if span := way.apply(node, values):
            if result.agrees(span):
                return way
            for scale in scales:
                if result.agrees(span.scaled(scale)) and _is_distinctive(result.figure, span, scale):
                    return Way(way.reading, scale, way.rescaled)
    return None


def nearest_way(result: Result, node: Node, values: Values) -> Way | None:
    """The way that shows what a wrong result should have been, on the author's scale."""
    stated, best = abs(result.figure.value), None
    for rank, reading in enumerate(readings(node)):
        span = evaluate(node, values, reading)
        if span is None:
            continue
        if not stated or not span.value:
            return Way(reading)
        for scale in (*_THOUSANDS, *([100.0] if result.unit == "%" else [])):
            distance = abs(math.log10(abs(span.value)) + math.log10(scale) - math.log10(stated))
            if scale != 1 and distance > 0.3:
                continue
            # Another reading or scale has to come much nearer than the plain one to be believed.
            distance += (0.5 if rank else 0) + (0 if scale == 1 else 0.5 if result.unit else 2)
            if best is None or distance < best[0]:
                best = distance, Way(reading, scale)
    return best[1] if best else None


def _is_distinctive(figure: Figure, span: Span, scale: float) -> bool:
    """Anything at all, made a thousand times smaller, rounds to zero."""
    return figure.value != 0 and abs(span.value * scale) >= abs(figure.value) / 2


def _ways(node: Node, has_unit: bool) -> Iterator[Way]:
    all_readings = list(readings(node))
    yield from map(Way, all_readings)
    leaves = _quantities(node)
    if len(leaves) > _MOST_RESCALED_LEAVES:
        return
    if not any(isinstance(inner, Call) and inner.function == "power" for inner in walk(node)):
        fallen = [(leaf, factor) for leaf in leaves if (factor := _fallen_power(leaf))][:_MOST_FALLEN_POWERS]
        for count in range(1, len(fallen) + 1):
            yield from (Way(PLAINLY, rescaled=some) for some in itertools.combinations(fallen, count))
    if has_unit:
        for leaf in _under_powers(node) or ([] if all(isinstance(leaf, Number) for leaf in leaves) else leaves):
            for factor in (1e3, 1e-3, 1e6):
                yield from (Way(reading, rescaled=((leaf, factor),)) for reading in all_readings[:3])


def _fallen_power(leaf: Leaf) -> float | None:
    """Pasted text loses its superscripts, so that 40³ is 403 and 10⁶ is 106. This is the factor that mends it."""
    if not isinstance(leaf, Number) or not 100 < leaf.figure.value < 1e6 or leaf.figure.digit != 1:
        return None
    base, power = divmod(leaf.figure.value, 10)
    return base**power / leaf.figure.value if power in (2, 3) or (base == 10 and power > 1) else None


def _quantities(node: Node) -> list[Leaf]:
    return [inner for inner in walk(node) if isinstance(inner, Number | Name)]


def _under_powers(node: Node) -> list[Leaf]:
    """Where a dropped 10³ does not simply scale the result: under a root or a power, or in one term of a sum."""
    found: dict[Leaf, None] = {}
    for inner in walk(node):
        if isinstance(inner, Call) and inner.function in ("root", "power") and not isinstance(inner.parts[0], Sum):
            found |= dict.fromkeys(_factors(inner.parts[0]))
        elif isinstance(inner, Sum) and len(inner.parts) > 1:
            found |= dict.fromkeys(
                leaf for term in inner.parts if isinstance(term, Product) for leaf in _factors(term)[:1]
            )
    return list(found)


def _factors(node: Node) -> list[Leaf]:
    if isinstance(node, Product):
        return [leaf for part in node.parts for leaf in _factors(part)]
    return [node] if isinstance(node, Number | Name) else []


def _scales(result: Result, node: Node) -> list[float]:
    scales = list(_THOUSANDS[1:])
    unit = find_unit(result.unit) if result.unit and is_listed(result.unit) else None
    if result.unit == "%":
        scales += [100.0]
    elif any(isinstance(inner, Number) and inner.figure.value == 100 for inner in walk(node)) and not result.unit:
        scales += [0.01]
    elif unit and unit.base == "radian":
        scales += [180 / math.pi, math.pi / 180, 1 / 60]
    elif unit and (digits := round(math.log10(unit.size), 6)).is_integer() and digits % 3:  # centimetres
        scales += [scale * 10**-digits for scale in (1.0, 1e-3, 1e-6, 1e-9, 1e-12)]
    if unit and abs(result.figure.value) >= _TELLING * result.figure.digit:
        scales += _conversions(unit.base)
    return scales


@cache
def _conversions(base: str) -> tuple[float, ...]:
    alike = [own for name, own in notation().conversions.items() if (unit := find_unit(name)) and unit.base == base]
    return tuple(factor * scale for factors in alike for factor in factors for scale in _THOUSANDS[:3])
