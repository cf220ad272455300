"""Whether a line is a rule's formula, whatever its symbols; and then which of its numbers is which input."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from ...base.figures import significant_digits
from ...base.tolerances import tolerance
from ...submission.expressions import Symbol
from ...submission.steps import Operand, Step
from .clues import Clues
from .forms import DEEPEST, Forms
from .spellings import Clue

_SAME_FORMULA = tolerance("same_formula")
_SAME_BY_SEARCH = tolerance("same_by_search")
_MOST_KEPT = 40
_MOST_TRIED = 1500
_MOST_SLOTS = 16
_INVERSES = {"cos": math.acos, "sin": math.asin, "tan": math.atan}

Known = Mapping[str, Any]


@dataclass(slots=True, eq=False)
class Slot:
    """One value of a line, however often it stands there. An `open` one may be any quantity of a fitting size."""

    operand: Operand
    value: float
    step: Step | None
    names: dict[str, float]  # what it is taken for, each with its weight
    is_open: bool = False
    times: int = 0
    is_inner: bool = False  # of a line that this one uses
    is_angle: bool = False  # the line has only a function of it


class Try(NamedTuple):
    value: Any
    taken: tuple[tuple[str, Slot, float], ...] = ()  # each quantity with its slot, and the scale to its usual unit


def slots_of(step: Step, name: str, clues: Clues, depth: int = 2) -> list[Slot]:
    """A step of the author's own, which no rule has a name for, gives the numbers of its line too."""
    forms = clues.forms
    slots: dict[tuple[Symbol | None, float], Slot] = {}
    constants = _constants(forms, name)
    for operand in step.operands:
        figure, symbol = operand.figure, operand.symbol
        if figure is None or not figure.value or (operand.is_constant and not constants):
            continue
        source = operand.source.step if operand.source else None
        slot = Slot(operand, abs(figure.value), source, {})
        if constants and (operand.is_constant or not (symbol or source)):
            slot.names = {one: 0.5 for one in constants if forms.is_usual(slot.value, one)}
        if operand.is_constant and not slot.names:
            continue
        meant = clues.spellings.of_symbol(symbol) if symbol else ()
        if angle := slot.value <= 1 and _angle(symbol or (source.symbol if source else None), slot.value):
            slot, meant = Slot(operand, angle[1], None, {}, is_angle=True), clues.spellings.of_symbol(angle[0])
        elif source:
            meant = [*meant, *clues.of(source), *(clues.of(source.first) if source.repeats else ())]
        if meant:
            _name(slot, meant, name, forms)
        is_traced = source is not None and significant_digits(slot.value) > 2
        slot.is_open = not operand.is_constant and (not slot.names or not (symbol or is_traced))
        slots.setdefault((symbol, slot.value), slot).times += 1
        if depth and source and not slot.names and source.first.calculation and not _is_named(source, clues):
            for inner in slots_of(source.first, name, clues, depth - 1):
                inner.is_inner = True
                slots.setdefault((inner.operand.symbol, inner.value), inner)
    return list(slots.values())[:_MOST_SLOTS]


@lru_cache(maxsize=4096)
def _constants(forms: Forms, result: str) -> Sequence[str]:
    return [one for one in forms.topic.constants if one in forms.family(result)]


def _name(slot: Slot, meant: Sequence[Clue], result: str, forms: Forms) -> None:
    """Clues that are far weaker than the best one for an input of the result are left out."""
    family, weights = forms.family(result), forms.words.weights
    least = weights["unknown_subscript"]
    for clue in meant:
        if clue.quantity in family and clue.weight * weights["rival"] > least:
            least = clue.weight * weights["rival"]
    for clue in meant:
        for one in forms.stand_ins(clue.quantity, result) if clue.weight > least else ():
            weight = clue.weight if one == clue.quantity else 0.0
            if weight >= slot.names.get(one, 0):
                slot.names[one] = weight


def _is_named(step: Step, clues: Clues) -> bool:
    own = clues.of(step.first)
    return bool(own) and own[0].weight >= clues.forms.words.weights["symbol"]


def _angle(symbol: Symbol | None, value: float) -> tuple[Symbol, float] | None:
    """The angle, where its cosine or tangent is one symbol with one number."""
    inverse = _INVERSES.get(symbol.base[:3]) if symbol and len(symbol.base) > 3 else None
    return (symbol._replace(base=symbol.base[3:]), math.degrees(inverse(value))) if symbol and inverse else None


class Matcher:
    """The values that rules give from `known` figures and from the numbers of one line, with few steps left out."""

    def __init__(self, forms: Forms, known: Known, slots: Sequence[Slot] = (), searches: bool = False) -> None:
        self._forms, self._known, self._slots, self._searches = forms, known, slots, searches
        self._found: dict[tuple[str, int], list[Try]] = {}

    def match(self, name: str, target: float) -> Try | None:
        for depth in range(DEEPEST + 1):
            fitting = [one for one in self._by_rules(name, depth, (name,)) if _is_same(one, target)]
            if fitting:
                return max(fitting, key=_merit)
        return None

    def values(self, name: str) -> list[float]:
        found = [one.value for one in self._by_rules(name, DEEPEST, (name,)) if type(one.value) is float]
        return list(dict.fromkeys(found))

    def _by_rules(self, name: str, depth: int, above: tuple[str, ...]) -> Iterator[Try]:
        for form in self._forms.of(name):
            if any(one in above for one in form.inputs):
                continue
            choices = []
            for one in form.inputs:
                choices.append(self._choices(one, depth, above))
                if not choices[-1]:
                    break
            else:
                for inputs in itertools.islice(_consistent(choices), _MOST_TRIED):
                    try:
                        yield Try(form.call(*inputs[0]), inputs[1])
                    except (ArithmeticError, ValueError, TypeError):
                        continue

    def _choices(self, name: str, depth: int, above: tuple[str, ...]) -> list[Try]:
        if (name, depth) not in self._found:
            self._found[name, depth] = []
            self._found[name, depth] = self._every_choice(name, depth, above)
        return self._found[name, depth]

    def _every_choice(self, name: str, depth: int, above: tuple[str, ...]) -> list[Try]:
        quantity = self._forms.kind.scalars[name]
        named = [one for slot in self._slots if name in slot.names for one in self._as(name, slot)]
        if name in self._known:
            value = self._known[name]
            return [Try(value), *(one for one in named if not math.isclose(one.value, abs(value)))]
        if quantity.options:
            return [Try(option) for option in quantity.options]
        if quantity.type == "flag":
            return [Try(False)]
        if named and not depth:
            return named
        derived = self._by_rules(name, depth - 1, (*above, name)) if depth else self._neutral(name, above)
        distinct = {(one.value, one.taken): one for one in itertools.islice(derived, _MOST_TRIED)}
        found = named + sorted(distinct.values(), key=_merit, reverse=True)[:_MOST_KEPT]
        if self._searches and name in self._forms.topic.ranges:
            found += [
                one for slot in self._slots if slot.is_open and name not in slot.names for one in self._as(name, slot)
            ]
        return found

    def _neutral(self, name: str, above: tuple[str, ...]) -> list[Try]:
        """What it is when the line has nothing for it, such as a factor of 1."""
        if not self._slots:
            return list(self._by_rules(name, 0, (*above, name)))
        return Matcher(self._forms, self._known).constants(name) if self._known else _plain(self._forms, name)

    def constants(self, name: str) -> list[Try]:
        values = dict.fromkeys(one.value for one in itertools.islice(self._by_rules(name, 1, (name,)), _MOST_KEPT))
        return list(map(Try, values))

    def _as(self, name: str, slot: Slot) -> list[Try]:
        source, forms = slot.operand.source, self._forms
        if (
            source
            and not slot.is_angle
            and source.step.first.unit
            and (name in slot.names or not slot.is_open or slot.operand.symbol)
        ):
            scale = forms.scale(source.step, name)
            scales = [scale / abs(source.scale)] if scale else []
        else:
            scales = forms.scales(slot.value, name)
        if forms.kind.scalars[name].type == "count" and not slot.value.is_integer():
            return []
        return [Try(slot.value * scale, ((name, slot, scale),)) for scale in scales]


@lru_cache(maxsize=4096)
def _plain(forms: Forms, name: str) -> list[Try]:
    return Matcher(forms, {}).constants(name)


def _consistent(choices: Sequence[Sequence[Try]]) -> Iterator[tuple[list[Any], tuple[tuple[str, Slot, float], ...]]]:
    """A quantity has one slot, and a slot is one quantity, or as many as the times that it stands there."""
    for inputs in itertools.islice(itertools.product(*choices), 4 * _MOST_TRIED):
        taken = dict.fromkeys(one for choice in inputs for one in choice.taken)
        if len(taken) > 1:
            slots = [slot for name, slot, _ in taken if slot.names.get(name, 1)]
            if len({name for name, _, _ in taken}) < len(taken) or any(
                slots.count(slot) > slot.times for slot in slots
            ):
                continue
        yield [choice.value for choice in inputs], tuple(taken)


def _merit(one: Try) -> float:
    return sum(1 + slot.names[name] if name in slot.names else -0.1 for name, slot, _ in one.taken)


def _is_same(one: Try, target: float) -> bool:
    if type(one.value) is not float:
        return False
    is_guessed = any(name not in slot.names for name, slot, _ in one.taken)
    return math.isclose(abs(one.value), abs(target), rel_tol=_SAME_BY_SEARCH if is_guessed else _SAME_FORMULA)
