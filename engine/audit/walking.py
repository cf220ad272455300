"""The one walk of the rules on exact values. True values and supposed ones differ only in where they start."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..knowledge.facts.base import Facts
from ..knowledge.rules.model import Rule
from ..submission.design.model import Scalar
from .binding import evaluate
from .calculating import outcomes
from .graph import Bound, Candidate, Node, Reading
from .recomputing import Recomputation


class RuleWalk(ABC):
    def __init__(self, recomputation: Recomputation, facts: Facts) -> None:
        self._recomputation, self._facts = recomputation, facts

    @abstractmethod
    def _values(self, sources: Sequence[Node], user: Node) -> list[Scalar | None]: ...

    def _condition(self, rule: Rule, node: Node) -> Bound:
        assert rule.condition
        return self._recomputation.binder.bind(rule.condition, node.scope, node.position)

    def _applies(self, rule: Rule, node: Node) -> bool | None:
        if rule.condition is None:
            return True
        bound = self._condition(rule, node)
        holds = evaluate(bound, self._values(bound.inputs, node))
        return None if holds is None else bool(holds)

    def _own(self, node: Node) -> Candidate | None:
        """The author's variant, unless it does not apply with these values."""
        own = node.step.candidate if node.step else node.candidate
        return own if own and (own.rule.condition is None or self._applies(own.rule, node) is not False) else None

    def _others(self, node: Node, last: Iterable[Rule | None] = ()) -> Iterator[Candidate]:
        own = node.candidate.rule if node.candidate else None
        for rule in (*node.ways.rules, *(() if node.stated else (*node.ways.fallbacks, *last))):
            if rule and rule is not own and self._applies(rule, node):
                yield self._recomputation.bind(rule, node)

    def _exactly(self, candidate: Candidate, values: Sequence[Any], judging: bool) -> list[Reading]:
        return outcomes(candidate, [Reading(value, value, value) for value in values], self._facts, judging=judging)
