"""The part that each member of `symbol = formula = substitution = result` plays."""

import math
from collections.abc import Sequence

from ...base.figures import Figure
from ...base.records import record
from ...submission.expressions import (
    PI,
    Call,
    Name,
    Node,
    Number,
    Product,
    Sum,
    Symbol,
    as_figure,
    as_range,
    has_names,
    names,
)
from ...submission.ways import Result
from .chains import Chain
from .numerals import power_of_ten
from .parser import Member
from .tokens import Token


@record
class Equality:
    """It runs from token `start` to token `end`. `restated` holds figures after the result: `= 5.37 ≈ 5`."""

    start: int
    end: int
    symbols: tuple[Symbol, ...]
    formula: Node | None
    steps: tuple[Node, ...]
    result: Result | None
    restated: tuple[tuple[Figure, str], ...]
    is_only_symbol: bool
    is_unparsed: bool
    doubtful: bool
    approximate: bool
    relation: str = "="
    ratio: Symbol | None = None  # `K/k` in `K/k = 4.5`, which may be a symbol of its own
    several: tuple[tuple[Symbol, Result], ...] = ()  # as in `b×h = 12×8`

    @property
    def is_calculation(self) -> bool:
        """`ΣM = F·a - R·b = 0` is an equation to solve."""
        is_zero = self.result is None or self.result.figure.value == 0
        return bool(self.steps) or (self.formula is not None and not is_zero)


def read_equality(chain: Chain, tokens: Sequence[Token]) -> Equality:
    if several := _several(chain):
        return Equality(chain.start, chain.end, (), None, (), None, (), False, False, False, False, several=several)
    symbols: list[Symbol] = []
    formulas: list[Member] = []
    steps: list[Member] = []
    values: list[Result] = []
    broken = approximate = False
    for index, member in enumerate(chain.members):
        node = member.node
        if node is None:
            broken |= not values and _looks_like_calculation(tokens[member.start : member.end])
        elif value := value_of(member, bool(steps) and member is chain.members[-1]):
            if not values or (values[0].upper and not value.upper):
                approximate = index > 0 and (chain.relations[index - 1] == "≈" or bool(_small_fraction(node)))
            values.append(value)
        elif symbol := _symbol(node, index == 0):
            symbols.append(symbol)
        elif not values and not (index == 0 and _is_label(node)):
            (formulas if has_names(node) else steps).append(member)
    if not steps and len(formulas) > 1 and is_substitution(formulas[-1].node, formulas[0].node):
        steps.append(formulas.pop())
    last_unit = next((value.unit for value in reversed(values) if value.unit), "")
    values = [Result(one.figure, last_unit, one.upper) if last_unit and not one.unit else one for one in values]
    shown = steps or formulas[-1:]
    lost_result = bool(steps) and steps[0] is not chain.members[-1] and _has_number(tokens, chain.members[-1])
    last = chain.members[-1].node
    lost_scripts = (
        bool(values and steps) and isinstance(last, Product) and not has_names(last) and not _small_fraction(last)
    )
    other_unit = bool(steps) and steps[0].unit not in ("", "°", "%", last_unit)
    formula = formulas[-1 if not steps or len(formulas) == 1 else 0].node if formulas else None
    return Equality(
        start=chain.start,
        end=chain.end,
        symbols=tuple(symbols),
        formula=formula,
        steps=tuple(step.node for step in steps if step.node),
        result=values[0] if values else None,
        restated=tuple((value.figure, value.unit) for value in values[1:] if not value.upper),
        is_only_symbol=len(chain.members) == 1 and bool(symbols),
        is_unparsed=broken and not steps if values else lost_result,
        doubtful=other_unit or lost_scripts or any(member.doubtful for member in shown),
        approximate=approximate,
        ratio=None if symbols else _ratio(chain.members[0].node),
    )


def factors_of(node: Node | None) -> tuple[Node, ...]:
    """Of a product with no division."""
    return node.parts if isinstance(node, Product) and "/" not in node.signs else ()


def symbols_in(node: Node | None) -> tuple[Symbol, ...]:
    """What a label names: one symbol, a ratio, or several as in `b×h×l`."""
    if one := node and (_symbol(node, True) or _ratio(node)):
        return (one,)
    factors = factors_of(node)
    return (
        tuple(part.symbol for part in factors if isinstance(part, Name))
        if len(names(node or Sum((), ()))) == len(factors)
        else ()
    )


def _several(chain: Chain) -> tuple[tuple[Symbol, Result], ...]:
    if len(chain.members) != 2 or not factors_of(chain.members[0].node):
        return ()
    symbols, values = symbols_in(chain.members[0].node), chain.members[1]
    results = [Result(figure, values.unit) for part in factors_of(values.node) if (figure := as_figure(part))]
    is_listing = len(symbols) == len(results) == len(factors_of(values.node))
    return tuple(zip(symbols, results, strict=True)) if is_listing else ()


def _ratio(node: Node | None) -> Symbol | None:
    if isinstance(node, Product) and node.signs == ("*", "/"):
        top, bottom = node.parts
        return top.symbol.over(bottom.symbol) if isinstance(top, Name) and isinstance(bottom, Name) else None
    return None


def is_substitution(node: Node | None, formula: Node | None) -> bool:
    """Whether it is the formula with numbers put in for most of its symbols."""
    return node is not None and formula is not None and 2 * len(names(node)) <= len(names(formula))


def value_of(member: Member, is_last_of_many: bool = False) -> Result | None:
    node = member.node
    if figure := as_figure(node):
        return Result(figure, member.unit)
    if ends := as_range(node):
        return Result(ends[0], member.unit, ends[1])
    if node and (power := power_of_ten(node)):
        return Result(Figure(1.0, 0.1).scaled(power), member.unit)
    if is_last_of_many and isinstance(node, Sum) and node.signs == (1, -1):
        low, high = map(as_figure, node.parts)  # 58-60
        if low and high and 0 < low.value < high.value <= 3 * low.value:
            return Result(low, member.unit, high)
    if is_last_of_many and (fraction := _small_fraction(node)):
        return Result(Figure(fraction, 10 ** math.floor(math.log10(fraction) - 1)), member.unit)
    if is_last_of_many and isinstance(node, Product) and node.signs == ("*", "*"):
        digits, fallen = map(as_figure, node.parts)  # 2.24·10⁷ that was pasted as 2.24·107
        if digits and fallen and fallen.value in range(103, 110):
            return Result(digits.scaled(10 ** (fallen.value - 100)), member.unit)
    return None


def _small_fraction(node: Node | None) -> float | None:
    """A ratio may be left as a fraction near its value, as in `1/1.26² = 7/11`."""
    terms = list(map(as_figure, node.parts)) if isinstance(node, Product) and node.signs == ("*", "/") else []
    whole = [term.value for term in terms if term and term.digit == 1 and 0 < term.value < 100]
    return whole[0] / whole[1] if len(whole) == 2 else None


def _symbol(node: Node, is_first: bool) -> Symbol | None:
    if isinstance(node, Name):
        return None if node.symbol == PI else node.symbol
    if is_first and isinstance(node, Call) and len(node.parts) == 1 and isinstance(node.parts[0], Name):
        inner = node.parts[0].symbol
        return inner._replace(base=node.function + inner.base)
    return None


def _is_label(node: Node) -> bool:
    """As in `M(0.134) = …`."""
    return (
        isinstance(node, Product)
        and node.signs == ("*", "")
        and isinstance(node.parts[0], Name)
        and isinstance(node.parts[1], Number | Name)
    )


def _has_number(tokens: Sequence[Token], member: Member) -> bool:
    return any(token.kind == "number" for token in tokens[member.start : member.end])


def _looks_like_calculation(tokens: Sequence[Token]) -> bool:
    kinds = [token.kind for token in tokens]
    return kinds.count("number") > 1 and any(kind in ("sign", "root", "caret", "function") for kind in kinds)
