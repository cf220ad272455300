"""What one rule gives for one set of inputs, and how far their rounding can move it."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Mapping, Sequence
from math import isfinite
from operator import add
from typing import Any

from ..base.figures import NOISE, Figure
from ..base.wording import Message, Term
from ..knowledge.facts.base import Facts
from ..knowledge.facts.decisions import decide
from ..knowledge.facts.model import Entry as TableEntry
from ..knowledge.rules.functions import OutOfDomain, ceil, close, floor
from ..knowledge.rules.model import Rule
from .graph import NO_ROOTS, Candidate, Node, Reading


class NoValue(Exception):
    """A table has no such cell, or a formula no result. `impossible` says that no real part can be so."""

    def __init__(self, cause: Message, in_table: bool = False, impossible: bool = False) -> None:
        self.cause = cause
        self.in_table = in_table
        self.impossible = impossible


def calculate(call: Callable[..., Any], values: Sequence[Any], meaning: str = "") -> Any:
    """`meaning` is what it says of a part that the result is impossible."""
    try:
        result = call(*values)
    except ZeroDivisionError:
        raise NoValue(Message("audit.division_by_zero")) from None
    except OverflowError:
        raise NoValue(Message("audit.overflow")) from None
    except (ValueError, TypeError) as error:
        cause = Message("audit.undefined")
        if isinstance(error, OutOfDomain):
            cause = Message("audit.out_of_domain", function=error.function, argument=error.argument)
        if meaning:
            cause = Message("audit.impossible", what=Term(meaning), cause=cause)
        raise NoValue(cause, impossible=True) from None
    if type(result) is float and not isfinite(result):
        raise NoValue(Message("audit.overflow"))
    return result


def table_entries(rule: Rule, keys: Any, facts: Facts) -> Sequence[TableEntry]:
    where = tuple(map(add, rule.keys, zip(keys))) if len(rule.keys) != 1 else ((*rule.keys[0], keys),)
    reading = facts.read(facts.name_of(rule.table, rule.reads_shipped), rule.column, where, tuple(rule.sheets))
    if not reading.entries:
        raise NoValue(reading.miss or Message("audit.undefined"), in_table=True)
    return reading.entries[:1] if rule.reads_nearest else reading.entries


def decision(rule: Rule, values: Sequence[Any]) -> Any:
    names = (reference.text for reference in rule.expression.references)
    if (answer := decide(rule.clause, tuple(zip(names, values, strict=True)))) is None:
        raise NoValue(Message("audit.undefined"), in_table=True)
    return answer


def outcomes(candidate: Candidate, inputs: Sequence[Reading], facts: Facts, judging: bool) -> list[Reading]:
    """The likeliest first. When `judging` a stated figure, a range or a rounding is one outcome that spans it."""
    rule, call = candidate.rule, candidate.bound.call
    values, roots, vague, exact = [], NO_ROOTS, False, True
    for reading in inputs:
        values.append(reading.value)
        if reading.roots:
            roots |= reading.roots
        if reading.vague:
            vague = True
        if reading.low is not reading.high and reading.low != reading.high:
            exact = False
    result = decision(rule, values) if rule.clause else calculate(call, values, rule.impossible)
    if rule.formula and not rule.rounded:
        if exact or type(result) is not float:
            return [Reading(result, result, result, roots, vague, candidate, inputs)]
        ends = _spread(call, inputs, values, result)
        return [Reading(result, ends[0], ends[-1], roots, vague, candidate, inputs)]
    return _other_outcomes(candidate, inputs, result, exact, (roots, vague), facts, judging)


def _other_outcomes(
    candidate: Candidate,
    inputs: Sequence[Reading],
    result: Any,
    exact: bool,
    doubts: tuple[frozenset[Node], bool],
    facts: Facts,
    judging: bool,
) -> list[Reading]:
    """Of a table, a range, a decision or a rounding, from what its formula gives."""
    rule, call, behind = candidate.rule, candidate.bound.call, (*doubts, candidate, inputs)
    if rule.table:
        entries = list(table_entries(rule, result, facts))
        if judging and not exact:
            entries += _entries_at_the_ends(candidate, inputs, facts)
        return [Reading(e.value, e.value, e.value, *behind, e) for e in entries]
    values = [reading.value for reading in inputs]
    if rule.between:
        low = result[0] if exact else _spread(lambda *values: call(*values)[0], inputs, values, result[0])[0]
        high = result[1] if exact else _spread(lambda *values: call(*values)[1], inputs, values, result[1])[-1]
        return [Reading((result[0] + result[1]) / 2, low, high, *behind)] if judging else []
    if rule.clause:
        return [Reading(result, result, result, *behind)]
    if judging:
        ends = [result] if exact else _spread(call, inputs, values, result)
        below, above = _neighbours(rule, ends[0], ends[-1], facts)
        return [Reading(result, below, above, *behind)]
    return [Reading(n, n, n, *behind) for n in dict.fromkeys((floor(result + 0.5), floor(result), ceil(result)))]


def agrees(node: Node, outcome: Reading, slack: Mapping[str, float]) -> bool:
    assert node.stated and outcome.candidate
    value, digit = node.stated
    if type(value) is not float or type(outcome.low) is not float:
        return close(value, outcome.value)
    if outcome.low <= value <= outcome.high:
        return True
    if value > 0 and value - digit / 2 < outcome.high and outcome.low < value + digit / 2:  # nearly all the rest
        return True
    rule = outcome.candidate.rule
    if rule.multiples and outcome.value and close(value, floor(value / outcome.value + 0.5) * outcome.value):
        return True
    share = slack[rule.slack or ("table" if rule.table or rule.between else node.quantity.slack)]
    signed = node.quantity.sign != "convention"
    return Figure.agrees((value, digit), outcome.low, outcome.high, share if digit else NOISE, signed)


def _spread(call: Callable[..., Any], inputs: Sequence[Reading], values: list[Any], result: float) -> list[float]:
    """The least result and the greatest, first and last.

    Each input is tried at its ends alone, and then all together in the ways that lower and raise the result.
    """
    lowering, raising, seen = values.copy(), values.copy(), [result]
    for slot, reading in enumerate(inputs):
        low, high = reading.low, reading.high
        if low != high:
            values[slot] = low
            at_low = _or(call, values, result)
            values[slot] = high
            at_high = _or(call, values, result)
            values[slot] = reading.value
            lowering[slot], raising[slot] = (low, high) if at_low <= at_high else (high, low)
            seen += (at_low, at_high)
    if len(seen) > 3:
        seen += (_or(call, lowering, result), _or(call, raising, result))
    seen.sort()
    return seen


def _or(call: Callable[..., Any], values: Sequence[Any], otherwise: float) -> float:
    try:
        result: float = call(*values)
    except (ArithmeticError, ValueError):
        return otherwise
    return result if isfinite(result) else otherwise


def _entries_at_the_ends(candidate: Candidate, inputs: Sequence[Reading], facts: Facts) -> list[TableEntry]:
    entries: list[TableEntry] = []
    for values in ([reading.low for reading in inputs], [reading.high for reading in inputs]):
        try:
            entries += table_entries(candidate.rule, calculate(candidate.bound.call, values), facts)
        except NoValue:
            continue
    return entries


def _neighbours(rule: Rule, low: float, high: float, facts: Facts) -> tuple[float, float]:
    step = rule.rounded
    below, above = floor(low / step) * step, ceil(high / step) * step
    if rule.series:
        sizes = facts.series(facts.name_of(rule.series, rule.reads_shipped), rule.series)
        if after := bisect_right(sizes, low + abs(low) * NOISE):
            below = min(below, sizes[after - 1])
        if (at := bisect_left(sizes, high - abs(high) * NOISE)) < len(sizes):
            above = max(above, sizes[at])
    return below, above
