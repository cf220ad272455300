"""What each number and symbol of a calculation stands for, and whether a number is stale."""

import math
import string
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from ...base.figures import Figure, significant_digits, window
from ...base.tolerances import count_of, tolerance
from ...submission.evaluation import Span
from ...submission.expressions import Call, Leaf, Name, Node, Number, Symbol, walk
from ...submission.places import Place
from ...submission.steps import Operand, Step, Use
from ...submission.ways import SAME_NUMBER
from ..formulas.alignment import Alignment
from .memory import Memory, scale_between, scale_to, use_of

_NEAR_IN_SECTION = 1 + tolerance("same_in_section")
_NEAR_ELSEWHERE = 1 + tolerance("same_elsewhere")
_JUST_BEFORE = count_of("just_before")


@dataclass
class Bound:
    operands: dict[Leaf, Operand] = field(default_factory=dict)
    values: dict[Leaf, Span] = field(default_factory=dict)
    untraced: dict[Leaf, Span] = field(default_factory=dict)
    """The numbers whose origin is not known, if each were rounded however short it is."""
    measured: dict[Leaf, Span] = field(default_factory=dict)
    """Whole numbers given with a unit and no calculation, which may have been rounded from a drawing."""

    def name(self, name: Name, step: Step | None) -> None:
        self.operands[name] = Operand(name, step.figure if step else None, name.symbol, Use(step) if step else None)
        if step:
            self.values[name] = step.span


def index_of(symbol: Symbol | None) -> str:
    return symbol.subscript[len(symbol.subscript.rstrip(string.digits)) :] if symbol else ""


def _stem(symbol: Symbol) -> str:
    return "".join(letter for letter in symbol.subscript if letter.isascii() and letter.islower())


@lru_cache(maxsize=4096)
def rounded(figure: Figure) -> Span:
    """What a number that nothing is known about may stand for. Short round ones are constants, counts or choices."""
    digits, digit = significant_digits(figure.value), figure.digit
    if figure.value.is_integer() and abs(figure.value) < 1e5 and (digits < 3 or figure.value % 10 == 0):
        return Span.of(figure.value)
    is_short = digits < 2 or (digits == 2 and (abs(figure.value) > 1 or f"{figure.value:g}".endswith("5")))
    if is_short:
        return Span.of(figure.value)
    return Span.of(figure.value, figure.value - digit / 2, figure.value + digit / 2)


def loosely(figure: Figure) -> Span:
    """What a result may have been before it was rounded or cut off."""
    sign = math.copysign(1, figure.value)
    return Span.of(figure.value, figure.value - sign * figure.digit / 2, figure.value + sign * figure.digit)


def as_meant(use: Use) -> Span:
    return Span.of(*(abs(end * use.scale) for end in (use.step.value, *use.step.span)))


def bind_numbers(nodes: Sequence[Node], alignment: Alignment, memory: Memory, place: Place) -> Bound:
    bound = Bound()
    symbols = {number: symbol for symbol, number in alignment.pairs}
    exponents: set[Node] = set()
    tens: set[Node] = set()
    for base, exponent in [one.parts for one in nodes if type(one) is Call and one.function in ("power", "root")]:
        exponents.update(walk(exponent))
        if isinstance(base, Number) and base.figure.value == 10:
            tens.add(base)
    for number in [one for one in nodes if type(one) is Number]:
        figure, is_pi = number.figure, abs(number.figure.value - math.pi) < 0.002
        if number in exponents and number not in symbols:
            thirds = round(figure.value * 3) / 3
            is_thirds = figure.agrees(thirds) and figure.digit < 1
            bound.values[number] = Span.of(figure.value, thirds if is_thirds else figure.value)
        elif is_pi and number not in symbols:
            bound.values[number] = Span.of(figure.value, math.pi)
        elif number not in alignment.constants and number not in tens:
            _trace(number, symbols.get(number), bound, memory, place)
            continue
        bound.operands[number] = Operand(number, figure, is_constant=True)
    return bound


def _trace(number: Number, symbol: Symbol | None, bound: Bound, memory: Memory, place: Place) -> None:
    figure = number.figure
    named = memory.latest(symbol) if symbol else None
    scale = (scale_to(named, figure, by=1) or _scale_if_mended(named, figure)) if named else None
    if (
        named
        and scale
        and not math.isclose(abs(named.value) * scale, figure.value)
        and significant_digits(figure.value) < 3
    ):
        scale = None if symbol and any(step.value == figure.value for step in memory.history(symbol)) else scale
    source = use_of(named, figure, scale) if named and scale else _by_value(figure, symbol, memory)
    bound.values[number] = rounded(figure)
    if source:
        origin, factor = source.step, abs(source.scale)
        value, low, high = origin.span
        is_near = scale_to(origin, figure, by=1)
        ends = [abs(value) * factor, abs(low) * factor, abs(high) * factor] if is_near else [*loosely(figure)]
        is_surely_it = origin is named or significant_digits(figure.value) > 2
        if figure.digit < origin.figure.digit * factor * 0.99 or not is_surely_it:
            low, high = window(*figure)
            ends = [
                *(min(max(end, low), high) for end in ends if figure.agrees(end, slack=2 * SAME_NUMBER)),
                *bound.values[number],
            ]
        bound.values[number] = Span.of(figure.value, *ends)
        is_whole = figure.digit == 1 and 10 < figure.value < 100 and figure.value % 5
        if origin.unit and not origin.first.calculation and is_whole:
            bound.measured[number] = Span(figure.value, figure.value - 0.5, figure.value + 0.5)
        is_just_before = origin.order >= len(memory.steps) - 2 * _JUST_BEFORE
        if origin.first.calculation and not (is_surely_it or is_just_before or figure.value >= 1000):
            source = None  # so short a number may only look like it, and must not carry its mistakes
    elif significant_digits(figure.value) > 1 and figure.value % 10:
        bound.untraced[number] = loosely(figure)
    meant, is_stale = None, False
    if symbol and named and not scale and not named.result.upper:
        factor = 1000.0 ** round(math.log(figure.value / abs(named.value), 1000)) if figure.value and named.value else 1
        meant = use_of(named, figure, factor)
        is_stale = _is_stale(symbol, figure, named, abs(named.value) * factor, memory, place)
    bound.operands[number] = Operand(number, figure, symbol, source, meant, is_stale)


def _by_value(figure: Figure, symbol: Symbol | None, memory: Memory) -> Use | None:
    for step in sorted(memory.meanings(symbol, "") if symbol else (), key=lambda step: abs(step.value) != figure.value):
        if scale := scale_to(step, figure):
            return use_of(step, figure, scale)
    return memory.source_of(figure)


def _scale_if_mended(step: Step, figure: Figure) -> float | None:
    """The author may go on with the right value, and not with a slip in writing it down."""
    own = step.first.calculation
    if own is None or own.follows or own.shown is None:
        return None
    return scale_between(Figure(own.shown.value, 0.0), own.shown, figure, 1)


def _is_stale(symbol: Symbol, figure: Figure, named: Step, right: float, memory: Memory, place: Place) -> bool:
    """Whether the earlier value is surely the one that the formula means."""
    own = named.first.calculation
    if (
        not named.binding
        or named.origin == "prose"
        or (own and not own.follows and not own.doubt)
        or not right
        or not figure.value
    ):
        return False
    ratio = max(figure.value / right, right / figure.value)
    in_section = named.place.headings == place.headings
    history = memory.history(symbol)
    if older := [other for other in history[1:] if scale_to(other, figure) or _scale_if_mended(other, figure)]:
        is_replaced = older[0].calculation and not own and older[0].place.headings == named.place.headings
        return bool(is_replaced) and in_section and ratio < _NEAR_IN_SECTION  # a first guess, since chosen anew
    mention = memory.mentioned.get(figure.value)
    if mention and mention > named.place.location:
        return False
    is_unique = len({other.value for other in history}) == 1
    if is_unique and symbol.subscript and not own and memory.was_put_in_here(named, place):
        return ratio < 2
    if kindred := [other.symbol for other in memory.kindred(symbol) if other.symbol and scale_to(other, figure)]:
        stem = _stem(symbol)  # an index in the formula may be the slip, but hardly a whole subscript
        is_other = len(stem) == 1 and all(len(_stem(other)) == 1 and _stem(other) != stem for other in kindred)
        return is_other and is_unique and bool(own) and significant_digits(figure.value) > 2
    source = memory.source_of(figure)
    if source and significant_digits(figure.value) > 2 and source.step.order > named.order:
        return False
    is_rounder = (
        significant_digits(figure.value) < significant_digits(named.value)
        or figure.digit > named.figure.digit * figure.value / abs(named.value) * 2
    )
    is_a_size = significant_digits(figure.value) <= 2 or figure.value % 5 == 0 or ratio < 1.01
    if own and is_rounder and is_a_size and ratio < 2:
        return False  # chosen without a word
    if in_section:
        return ratio < _NEAR_IN_SECTION or (
            bool(own) and (memory.calculations_since(named) < _JUST_BEFORE or (is_unique and len(symbol.subscript) > 1))
        )
    return bool(symbol.subscript) and is_unique and ratio < _NEAR_ELSEWHERE and significant_digits(named.value) > 2
