"""One kind of part as recognition needs it: what each quantity is worked out from, and how large it usually is."""

import ast
import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from ...base.errors import InputError
from ...base.units import factor, is_listed
from ...knowledge.rules.expressions import expression
from ...knowledge.rules.model import Kind, Quantity, Rule
from ...submission.steps import Step
from .vocabulary import Topic, Vocabulary

DEEPEST = 3
_SCALES = (1.0, 1e-3, 1e3)
_UNTOLD = -1.0  # by the unit


class Form(NamedTuple):
    inputs: tuple[str, ...]
    call: Callable[..., Any]
    roots: frozenset[float]  # the degrees of those that it takes
    is_rare: bool


class Forms:
    def __init__(self, kind: Kind, topic: Topic, words: Vocabulary) -> None:
        self.kind = kind
        self.topic = topic
        self.words = words
        self.of = lru_cache(maxsize=None)(self._of)
        self.family = lru_cache(maxsize=None)(self._family)
        self.quantity = lru_cache(maxsize=4096)(self._quantity)
        self.constants = lru_cache(maxsize=None)(self._constants)
        self.stand_ins = lru_cache(maxsize=4096)(self._stand_ins)
        self._sizes = lru_cache(maxsize=4096)(self._sizes_of)
        self._from_unit = lru_cache(maxsize=4096)(self._scale_from)

    def _quantity(self, name: str) -> Quantity | None:
        """`name` may be an element of a list, as in `T[3]`, or any element: `T[]`."""
        base, bracket, _ = name.partition("[")
        quantity = self.kind.quantities.get(base)
        return quantity if quantity and bool(quantity.length) == bool(bracket) else None

    @cached_property
    def limits(self) -> Mapping[str, tuple[str, bool]]:
        """For a quantity that a check holds against another: that one, and whether it bounds it from above."""
        found = {}
        for check in self.kind.checks.values():
            bound = check.at_most or check.at_least
            if (
                check.value in self.kind.scalars
                and bound
                and not (check.at_most and check.at_least)
                and not check.advice
            ):
                names = [reference.text for reference in expression(bound).references]
                if names and names[0] in self.kind.scalars and self.kind.scalars[names[0]].role == "data":
                    found[check.value] = names[0], bool(check.at_most)
        return found

    def scale(self, step: Step, name: str) -> float | None:
        """From the step's figure to the quantity's usual unit. With no unit written, its size has to tell."""
        scale = self._from_unit(step.unit, name)
        if scale != _UNTOLD:
            return scale
        if step.repeats and step.repeats.step.unit:
            scale = self.scale(step.repeats.step, name)
            if step.origin != "substitution" or (scale and math.log10(scale).is_integer()):
                return scale and scale / abs(step.repeats.scale)
        value, (low, high, scales) = abs(step.value), self._sizes(name)
        for scale in scales:
            if low <= value * scale <= high:
                return scale
        return 1.0

    def may_be_in(self, unit: str, name: str) -> bool:
        return self._from_unit(unit, name) is not None

    def _scale_from(self, unit: str, name: str) -> float | None:
        quantity = self.quantity(name)
        if quantity is None or not quantity.numeric:
            return None
        if quantity.coefficient and not quantity.unit and unit:  # its unit follows from the formula that it is for
            return 1.0
        if unit and is_listed(unit):
            return _factor(unit, quantity.unit)
        if unit and (quantity.unit or "/" in unit):  # so much of one thing to another is no pure number
            return None
        return _UNTOLD

    def scales(self, value: float, name: str) -> list[float]:
        return [scale for scale in self._sizes(name)[2] if self.is_usual(value * scale, name)]

    def is_usual(self, value: float, name: str) -> bool:
        low, high, _ = self._sizes(name)
        return low <= abs(value) <= high or (not value and name not in self.topic.ranges)

    def _sizes_of(self, name: str) -> tuple[float, float, Sequence[float]]:
        """The least and the greatest that are usual, and the scales that it is written in."""
        quantity = self.quantity(name)
        low, high = self.topic.ranges.get(name) or (quantity and self.words.ranges.get(quantity.unit)) or (0, math.inf)
        return low, high, _SCALES if quantity and quantity.unit not in ("", "deg", "%") else _SCALES[:1]

    def _stand_ins(self, name: str, result: str) -> Sequence[str]:
        """What a value of `name` may stand for in a line for `result`: itself, or a quantity that is written alike."""
        takes, family = self.topic.takes, self.family(result)
        siblings = [other for other, origin in takes.items() if origin == takes.get(name)]
        return [one for one in (name, *self.topic.alike.get(name, ()), *siblings) if one in family]

    def is_looked_up(self, name: str, changed: set[str]) -> bool:
        """Whether it is a table's reading or its key, in a row that one of the `changed` quantities is read from."""
        rows = [
            {result, *(reference.text for reference in rule.expression.references)}
            for result, rules in self.kind.common_rules.items()
            for rule in rules
            if rule.table
        ]
        keys = changed.union(*(row for row in rows if not row.isdisjoint(changed)))
        return any(name in row and not row.isdisjoint(keys) for row in rows)

    def _constants(self, name: str) -> list[float]:
        """Those of the rules for it and for what it is worked out from."""
        rules = [
            rule for one in (name, *self.family(name)) for rule in self.kind.common_rules.get(one, ()) if rule.formula
        ]
        nodes = [
            node for rule in rules for node in ast.walk(rule.expression.trees[0]) if isinstance(node, ast.Constant)
        ]
        return [float(node.value) for node in nodes if isinstance(node.value, int | float)]

    def _of(self, name: str) -> Sequence[Form]:
        """Its formulas in the part's own quantities, whatever their conditions."""
        quantity = self.kind.quantities.get(name)
        rules = [rule for rule in self.kind.common_rules.get(name, ()) if not _is_one_case(rule, quantity)]
        texts = [rule.formula for rule in rules if not (rule.fallback or rule.clause)]
        rare = {rule.formula for rule in rules if rule.unless_pinned}
        texts += [quantity.default] if quantity and quantity.default else []
        texts += [rule.formula for rule in rules if rule.fallback and rule.formula.isdecimal()]
        forms = []
        for text, formula in ((text, expression(text)) for text in dict.fromkeys(texts) if text):
            inputs = tuple(reference.text for reference in formula.references)
            if all(one in self.kind.scalars for one in inputs):
                called = {node.id for node in ast.walk(formula.trees[0]) if isinstance(node, ast.Name)}
                roots = {degree for name, degree in (("sqrt", 2.0), ("hypot", 2.0), ("cbrt", 3.0)) if name in called}
                forms.append(Form(inputs, formula.call, frozenset(roots), text in rare))
        return forms

    def _family(self, name: str) -> Mapping[str, int]:
        """What it is worked out from, each with the number of steps between."""
        found: dict[str, int] = {}
        level = [name]
        for depth in range(DEEPEST + 1):
            level = [one for result in level for form in self.of(result) for one in form.inputs]
            level = [one for one in dict.fromkeys(level) if one not in found and one != name]
            found |= dict.fromkeys(level, depth)
        return found


def _is_one_case(rule: Rule, quantity: Quantity | None) -> bool:
    """A measure that one case has, unlike a factor or a zero, is not what a line means by leaving it out."""
    is_measure = quantity is not None and quantity.unit not in ("", "%")
    return is_measure and bool(rule.when) and rule.formula.isdecimal() and rule.formula != "0"


@lru_cache(maxsize=256)
def forms_of(kind: Kind, topic: Topic, words: Vocabulary) -> Forms:
    return Forms(kind, topic, words)


def _factor(unit: str, usual: str) -> float | None:
    try:
        return factor(unit, usual)
    except InputError:
        return None
