"""What the names in a drawing's formulas stand for: its own definitions, then the part's true values."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain
from typing import Any

from ...audit.binding import evaluate
from ...audit.graph import Bound
from ...audit.results import Audit, Finding
from ...audit.rulebook import LINK
from ...knowledge.rules.expressions import Reference, expression
from ...knowledge.rules.model import Kind, KnowledgeBase
from .model import Definition, Definitions

_LARGEST = 1e15


class Undrawable(Exception):
    """A value is missing, or the drawing would be too large."""


class Budget:
    """How many more formulas may be worked out."""

    def __init__(self, steps: int) -> None:
        self.steps = steps

    def spend(self, steps: int = 1) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise Undrawable


class Figures:
    """An audit's findings by id, and the length of each of its lists."""

    def __init__(self, audit: Audit, knowledge: KnowledgeBase) -> None:
        self.kinds = knowledge.kinds
        self.findings: Mapping[str, Finding] = {finding.id: finding for finding in audit.quantities}
        self.lengths: dict[str, int] = defaultdict(int)
        for id_ in self.findings:
            while "[" in id_:
                id_, _, rest = id_.rpartition("[")
                if (place := rest.partition("]")[0]).isdecimal() and len(place) < 9:
                    self.lengths[id_] = max(self.lengths[id_], int(place))


class Part:
    def __init__(self, id_: str, kind: Kind, figures: Figures) -> None:
        self._id = id_
        self.kind = kind
        self._figures = figures
        self._values: dict[str, Any] = {}

    def value(self, name: str, budget: Budget) -> Any:
        if name not in self._values:
            self._values[name] = None  # a way round to itself finds no value
            self._values[name] = self._find(name, budget)
        return self._values[name]

    def states(self, name: str) -> bool:
        finding = self._figures.findings.get(f"{self._id}.{name}")
        return finding is not None and (finding.stated is not None or finding.rule == LINK.id)

    def _find(self, name: str, budget: Budget) -> Any:
        id_, figures = f"{self._id}.{name}", self._figures
        if (quantity := self.kind.quantities.get(name)) is None:
            return None
        items = [f"{id_}[{place}]" for place in range(1, figures.lengths[id_] + 1)]
        if quantity.type == "parts":
            return tuple(Part(item, figures.kinds[quantity.of], figures) for item in items) or None
        if quantity.length:
            return tuple(figures.findings[item].true if item in figures.findings else None for item in items) or None
        if id_ in figures.findings:
            return figures.findings[id_].true
        return Scope(self, {}, budget).by_rule(name) if quantity.on_demand else None


@lru_cache(maxsize=4096)
def _compiled(formula: str) -> tuple[Bound, Sequence[tuple[str, bool, Reference]]]:
    """With each reference its text, and whether that is a bare name."""
    compiled = expression(formula)
    return Bound((), compiled.call), [(one.text, one.text.isidentifier(), one) for one in compiled.references]


@dataclass(slots=True)
class Scope:
    part: Part
    names: Mapping[str, Any]
    budget: Budget

    def maybe(self, formula: str) -> Any:
        """None if it has no value."""
        bound, references = _compiled(formula)
        self.budget.spend()
        names, values = self.names, []
        for text, is_name, reference in references:
            value = names[text] if text in names else self.part.value(text, self.budget) if is_name else None
            values.append(value if type(value) is float else self._referred(reference))
        return evaluate(bound, values)

    def value(self, formula: str) -> Any:
        if (value := self.maybe(formula)) is None:
            raise Undrawable
        return value

    def holds(self, condition: str) -> bool:
        return not condition or bool(self.maybe(condition))

    def defining(self, definitions: Definitions) -> "Scope":
        if not definitions:
            return self
        names = dict(self.names)
        scope = Scope(self.part, names, self.budget)
        for name, definition in definitions.items():
            names[name] = scope._listed(definition) if definition.index else scope._defined(definition)
        return scope

    def repeated(self, index: str, count: str) -> Sequence["Scope"]:
        if not index:
            return (self,)
        places = range(1, int(numbers(self.value(count))[0]) + 1)
        self.budget.spend(len(places))
        return [Scope(self.part, {**self.names, index: float(place)}, self.budget) for place in places]

    def by_rule(self, name: str) -> Any:
        """By the first of the kind's formulas that applies and has a value."""
        kind = self.part.kind
        for rule in sorted(kind.common_rules.get(name, ()), key=lambda rule: rule.fallback):
            if rule.formula and self.holds(rule.when) and (value := self.maybe(rule.formula)) is not None:
                return value
        quantity = kind.quantities.get(name)
        return self.maybe(quantity.default) if quantity and quantity.default else None

    def _listed(self, definition: Definition) -> Any:
        if self.maybe(definition.count) is None:
            return None
        return tuple(scope._defined(definition) for scope in self.repeated(definition.index, definition.count))

    def _defined(self, definition: Definition) -> Any:
        scope = self.defining(definition.let) if definition.let else self
        return scope.by_rule(definition.rule) if definition.rule else scope.maybe(definition.value)

    def _referred(self, reference: Reference) -> Any:
        first = reference.path[0][0]
        if reference.mode == "stated":
            return self.part.states(first)
        found: Any = self.part
        for step, (name, place) in enumerate(reference.path):
            found = self.names[name] if step == 0 and name in self.names else self._member(found, name)
            if place:
                position = self.maybe(place.texts[0])
                within = isinstance(found, tuple) and position is not None and 1 <= position <= len(found)
                found = found[round(position) - 1] if within else None
        if reference.mode == "count":
            return float(len(found)) if isinstance(found, tuple) else 0.0
        if isinstance(found, tuple):
            self.budget.spend(len(found) // 16)
            if _has_gap(found):
                found = None
        return found is not None if reference.mode == "known" else found

    def _member(self, owner: Any, name: str) -> Any:
        if isinstance(owner, tuple):
            return tuple(self._member(item, name) for item in owner)
        return owner.value(name, self.budget) if isinstance(owner, Part) else None


def _has_gap(items: Sequence[Any]) -> bool:
    """Whether None is anywhere in these lists of lists."""
    while type(None) not in (types := set(map(type, items))):
        if tuple not in types:
            return False
        items = list(chain.from_iterable(items if len(types) == 1 else (item for item in items if type(item) is tuple)))
    return True


def numbers(value: Any) -> tuple[float, ...]:
    items = value if isinstance(value, tuple) else (value,)
    try:
        if math.hypot(*items) < _LARGEST:
            return items
    except TypeError:
        pass
    raise Undrawable
