"""How the author worked one result out: with which values, in which reading, and what would excuse a miss."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...base.figures import Figure, significant_digits
from ...base.records import record
from ...base.tolerances import count_of, tolerance
from ...base.wording import Message
from ...submission.evaluation import Span, Values, evaluate
from ...submission.expressions import PI, Call, Name, Node, Number, Product, Sum, Symbol, names, roots_among, walk
from ...submission.places import Place
from ...submission.steps import Calculation, Operand, Step
from ...submission.ways import PLAIN_WAY, Result, Way, nearest_way, way_to
from ..formulas.alignment import Alignment, align
from .binding import Bound, as_meant, bind_numbers, index_of
from .excuses import balances, follows_by_steps, may_be_chosen
from .memory import Memory, scale_to

_NEAR_MISS = tolerance("near_miss")
_JUST_ABOVE = count_of("just_above")
_MOST_MEANINGS = 4
_MOST_TRIES = 40
_MOST_MISCOPIED = 8
_E = Span.of(math.e, 2.7, 2.72)


@record
class Written:
    """`steps` are the substitution and what it is simplified to; with none, only the formula is shown."""

    symbol: Symbol | None
    formula: Node | None
    steps: Sequence[Node]
    result: Result
    place: Place
    doubtful: bool = False
    approximate: bool = False
    formula_is_own: bool = True
    """False for a general formula, whose symbols lack the subscripts of this line's."""


def calculation_of(written: Written, memory: Memory) -> Calculation:
    formula = written.formula
    if formula and memory.has_wholes:
        formula = _with_known_wholes(formula, memory)
    node = written.steps[0] if written.steps else formula
    assert node
    written, result = written if formula is written.formula else replace(written, formula=formula), written.result
    nodes = walk(node)
    bound = _bound(written, nodes, memory)
    way = _way_by_any_meaning(written, node, bound, memory)
    follows, way = way is not None, way or nearest_way(result, node, bound.values) or PLAIN_WAY
    shown = way.apply(node, bound.values)
    follows = follows or (shown is not None and _is_excused(written, bound))
    own = Calculation(
        node, tuple(bound.operands.values()), bound.values, way, shown, formula, roots_among(nodes), follows
    )
    if follows and any(one.is_stale for one in own.operands) and _by_formula(own, written, memory):
        own = replace(
            own, operands=[replace(one, is_stale=False) for one in own.operands]
        )  # a step was done in the head
    return own if follows else _explained(own, written, bound, memory)


def _bound(written: Written, nodes: Sequence[Node], memory: Memory) -> Bound:
    """`nodes` are all those of the line, from its top."""

    def recognises(symbol: Symbol, number: Number) -> bool:
        return any(scale_to(step, number.figure) for step in memory.history(symbol)[:3])

    if written.formula and written.steps:
        alignment = align(written.formula, nodes[0], recognises)
    else:
        alignment = Alignment([], [] if written.steps else [one for one in nodes if isinstance(one, Number)])
    bound = bind_numbers(nodes, alignment, memory, written.place)
    if not written.formula_is_own:
        bound.operands = {leaf: replace(one, meant=None, is_stale=False) for leaf, one in bound.operands.items()}
    if before := written.symbol and memory.latest(written.symbol):
        bound.operands |= {leaf: _if_not_used_up(one, before) for leaf, one in bound.operands.items() if one.is_stale}
    for name in [one for one in nodes if type(one) is Name and one.symbol != PI]:
        bound.name(name, next(_meanings(name.symbol, written, memory), None))
        if name.symbol == Symbol("e") and any(_is_power_of(name, inner) for inner in nodes):
            bound.operands[name], bound.values[name] = Operand(name, Figure(math.e, 0.0), is_constant=True), _E
    return bound


def _if_not_used_up(operand: Operand, before: Step) -> Operand:
    """A value that the same result was worked out from once already may have held only for that time."""
    meant = operand.meant.step if operand.meant else None
    was_used = (
        meant and before.order > meant.order and any(one.source and one.source.step is meant for one in before.operands)
    )
    return replace(operand, is_stale=False) if was_used else operand


def _is_power_of(name: Name, node: Node) -> bool:
    return (
        isinstance(node, Call) and node.function == "power" and node.parts[0] is name and not _is_small(node.parts[1])
    )


def _is_small(node: Node) -> bool:
    return isinstance(node, Number) and node.figure.value in (2, 3)


def _meanings(symbol: Symbol, written: Written, memory: Memory, distinct: bool = True) -> Iterator[Step]:
    seen = set()
    for step in memory.meanings(symbol, "" if memory.latest(symbol) else index_of(written.symbol)):
        if not (distinct and step.value in seen) and not step.result.upper:
            seen.add(step.value)
            yield step


def _way_by_any_meaning(written: Written, node: Node, bound: Bound, memory: Memory) -> Way | None:
    """A symbol means its latest value, unless the result shows that it means another."""
    symbols = {leaf: leaf.symbol for leaf, one in bound.operands.items() if type(leaf) is Name and not one.is_constant}
    if any(name not in bound.values for name in symbols):
        return None
    if (way := way_to(written.result, node, bound.values)) or not symbols:
        return way
    every = {
        one: list(_meanings(one, written, memory, distinct=False))[: 2 * _MOST_MEANINGS] for one in symbols.values()
    }
    others = {one: list(_meanings(one, written, memory))[1 : _MOST_MEANINGS + 1] for one in every}
    singles = [{symbol: step} for symbol in dict.fromkeys(symbols.values()) for step in others[symbol]]
    pairs = ({**one, **other} for one, other in itertools.combinations(singles, 2) if one.keys() != other.keys())
    # The values that stand together, as in one row of a table, are meant together.
    together = (
        {
            symbol: min(steps, key=lambda step: (step.symbol != symbol, *_distance(step, lead)))
            for symbol, steps in every.items()
        }
        for lead in max(others.values(), key=lambda steps: (sum(bool(step.cell) for step in steps), len(steps)))
    )
    is_telling = significant_digits(written.result.figure.value) > 2
    for changed in itertools.islice(itertools.chain(together, singles, pairs if is_telling else ()), _MOST_TRIES):
        values = bound.values | {name: changed[symbol].span for name, symbol in symbols.items() if symbol in changed}
        if way := way_to(written.result, node, values, plainly=True):
            for name, symbol in symbols.items():
                if symbol in changed:
                    bound.name(name, changed[symbol])
            return way
    return None


def _distance(step: Step, other: Step) -> tuple[bool, float]:
    one, two = step.cell, other.cell
    is_in_line = bool(one and two and one[0] == two[0] and (one[1] == two[1] or one[2] == two[2]))
    return not is_in_line and step is not other, abs(step.order - other.order)


def _is_excused(written: Written, bound: Bound) -> bool:
    arguments = (written.steps, written.result, bound.values)
    return follows_by_steps(*arguments) or balances(*arguments)


def _explained(own: Calculation, written: Written, bound: Bound, memory: Memory) -> Calculation:
    if unknown := dict.fromkeys(str(one.symbol) for one in own.operands if one.figure is None):
        return replace(own, doubt=Message("lines.unknown_symbols", symbols=list(unknown)))
    is_sure = all(_is_sure(one, written, memory) for one in own.operands if isinstance(one.leaf, Name))
    if own.shown is None:
        can_be_mended = is_sure and not written.doubtful and any(one.meant for one in own.operands)
        return _with_no_value(own, written) if can_be_mended else replace(own, doubt=Message("lines.no_value"))
    stated, expected = written.result.figure.value, own.shown.value
    if written.doubtful:
        return replace(own, doubt=Message("lines.unsure_reading", expected=expected))
    if not is_sure:
        return replace(own, doubt=Message("lines.unsure_values", expected=expected))
    if written.steps and (mended := _as_meant(own, written) or _by_formula(own, written, memory)):
        return mended
    if may_be_chosen(written.result, written.approximate, own.shown):
        return replace(own, doubt=Message("lines.unsure_rounding", expected=expected, stated=stated))
    is_near = math.isclose(abs(expected), abs(stated), rel_tol=_NEAR_MISS)
    rounded = bound.measured | (bound.untraced if is_near else {})
    if rounded and way_to(written.result, own.node, bound.values | rounded):
        return replace(own, doubt=Message("lines.unsure_inputs", expected=expected))
    return own


def _with_no_value(own: Calculation, written: Written) -> Calculation:
    """A miscopied number can leave a substitution with no value, while the right one still has."""
    values = {**own.values, **{one.leaf: as_meant(one.meant) for one in own.operands if one.meant}}
    if way_to(written.result, own.node, values) or not (way := nearest_way(written.result, own.node, values)):
        return replace(own, doubt=Message("lines.no_value"))
    return replace(own, way=way, operands=[replace(one, is_stale=bool(one.meant)) for one in own.operands])


def _as_meant(own: Calculation, written: Written) -> Calculation | None:
    """The result comes from the right numbers, and others were left in the substitution."""
    mismatched = [one for one in own.operands if one.meant][:_MOST_MISCOPIED]
    for mended in [*([one] for one in mismatched), *([mismatched] if len(mismatched) > 1 else [])]:
        values = {**own.values, **{one.leaf: as_meant(one.meant) for one in mended if one.meant}}
        way = way_to(written.result, own.node, values)
        # With another number and another unit to choose from, a short result is met by chance.
        if way and (not way.rescaled or significant_digits(written.result.figure.value) > 2):
            return replace(own, way=way, miscopied=mended)
    return None


def _by_formula(own: Calculation, written: Written, memory: Memory) -> Calculation | None:
    formula = written.formula
    if formula is None or significant_digits(written.result.figure.value) < 2:
        return None
    values: Values = {name: step.span for name in names(formula) if (step := memory.latest(name.symbol))}
    way = way_to(written.result, formula, values) if evaluate(formula, values) else None
    return replace(own, by_formula=way.apply(formula, values)) if way else None


def _is_sure(operand: Operand, written: Written, memory: Memory) -> bool:
    """Whether a symbol that no number is put in for can only mean the value that was found for it."""
    if operand.is_constant:
        return True
    step = operand.source.step if operand.source else None
    if not (step and step.symbol == operand.symbol and step.symbol and step.binding) or written.result.unit == "°":
        return False
    own = step.first.calculation
    if step.origin == "substitution" or (own and not own.follows):
        return False
    in_section = step.place.headings == written.place.headings
    before = memory.latest(written.symbol) if written.symbol else None
    is_used_up = bool(before and before.calculation and before.order > step.order) or bool(step.cell)
    if in_section and (written.place.location.block - step.place.location.block <= _JUST_ABOVE or not is_used_up):
        return True
    is_unique = len({other.value for other in memory.history(step.symbol)}) == 1
    shown = memory.put_in(step.symbol)
    return is_unique and not (shown and shown.order > step.order) and (in_section or bool(step.symbol.subscript))


def _with_known_wholes(node: Node, memory: Memory) -> Node:
    """`cos β` and `K_σ/K_d` are one symbol each, if they were given a value as such."""
    if isinstance(node, Number | Name):
        return node
    if isinstance(node, Call) and len(node.parts) == 1 and isinstance(inner := node.parts[0], Name):
        whole = inner.symbol._replace(base=node.function + inner.symbol.base)
        if _is_later(whole, inner.symbol, memory):
            return Name(whole)
    parts = [_with_known_wholes(part, memory) for part in node.parts]
    if isinstance(node, Call):
        return Call(node.function, tuple(parts))
    if isinstance(node, Sum):
        return Sum(node.signs, tuple(parts))
    signs = list(node.signs)
    for at in range(len(parts) - 1, 0, -1):
        top, bottom = parts[at - 1 : at + 1] if at < len(parts) else (node, node)
        is_ratio = signs[at - 1 : at + 1] in (["*", "/"], ["", "/"])
        if is_ratio and isinstance(top, Name) and isinstance(bottom, Name):
            whole = top.symbol.over(bottom.symbol)
            if _is_later(whole, top.symbol, memory):
                parts[at - 1 : at + 1], signs[at : at + 1] = [Name(whole)], []
    return parts[0] if len(parts) == 1 else Product(tuple(signs), tuple(parts))


def _is_later(whole: Symbol, part: Symbol, memory: Memory) -> bool:
    given, own = memory.latest(whole), memory.latest(part)
    return given is not None and (own is None or own.order < given.order)
