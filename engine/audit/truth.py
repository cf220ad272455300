"""True values, from the task data, the choices as made and the tables; and with them each figure's final status."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from operator import attrgetter
from typing import Any

from ..knowledge.facts.base import Facts
from ..knowledge.rules.model import Rule
from ..submission.design.model import Scalar
from .calculating import NoValue, agrees, calculate
from .graph import NO_ROOTS, Candidate, Node, Reading
from .recomputing import Recomputation
from .rulebook import OWN, Rulebook
from .walking import RuleWalk

_STRONGEST_FIRST = ("", "standard", "two sources", "one source")
_value = attrgetter("value")


def weakest_evidence(nodes: Sequence[Node], own: str = "") -> str:
    """Of the tables read here, or in the steps since the author's last computed figure."""
    for node in nodes:
        if node.evidence and (node.stated is None or (node.step and node.step.entry)):
            own = max(own, node.evidence, key=_STRONGEST_FIRST.index)
    return own


def _differs(one: Reading, other: Reading) -> bool:
    return bool(one.value != other.value)


class Truth(RuleWalk):
    def __init__(self, recomputation: Recomputation, rules: Rulebook, facts: Facts) -> None:
        super().__init__(recomputation, facts)
        self._done = 0
        self._slack = rules.slack
        self._no_slack = dict.fromkeys(rules.slack, 0.0)

    def of_all(self) -> None:
        for node in islice(self._recomputation.finished, self._done, None):  # which may grow meanwhile
            if not node.settled:
                self.of(node)
        self._done = len(self._recomputation.finished)

    def of(self, node: Node) -> Scalar | None:
        if not node.settled:
            if not node.readings:  # one that is worked out on demand may not have been yet
                self._recomputation.resolve(node)
            node.settled = True  # first, so that a way round to itself finds no value
            if node.certain:
                node.true = node.readings[0].value
            elif node.stated is None:
                if (node.step or node.candidates) and (found := self._outcomes(node)):
                    node.true = found[0].value
            elif node.readings:
                self._settle(node, node.stated.value)
        return node.true

    def _settle(self, node: Node, stated: Scalar) -> None:
        found = self._outcomes(node)
        if (
            not found
            and node.status != "wrong"
            and not node.failure
            and node.own
            and node.own.outcome
            and node.own.outcome.candidate
        ):
            found = self._by(node.own.outcome.candidate, node, record=True)
        # Slack excuses shortcuts in the author's own working. A figure that does not follow from that working
        # gets none, or two mistakes that nearly cancel would pass.
        slack = self._slack if node.follows else self._no_slack
        right = None
        for outcome in found:
            if agrees(node, outcome, slack):
                right = outcome
                break
        if right is None and not node.follows:
            right = next(self._agreeing_variants(node), None)
        if right and not (node.follows or node.implausible):
            node.status, node.step, node.reason = "ok", right, None
        elif node.follows and not right and node.step:
            node.causes = frozenset(filter(self._is_wrong, self._roots(node, node.step)))
            if node.causes and (node.quantity.role != "choice" or node.original):
                node.status = "carried"
        basis = right or (found[0] if found else None)
        if node.original:
            node.true = self.of(node.original)
        elif self._enters_as_stated(node, basis):
            node.true = node.readings[0].value
        elif basis and basis.candidate and not basis.candidate.rule.between:
            node.true = basis.value
        if node.status != "carried":
            node.causes = NO_ROOTS

    def _roots(self, node: Node, step: Reading) -> frozenset[Node]:
        """Behind its inputs, and behind a condition that only an earlier error made true."""
        rule = step.candidate.rule if step.candidate else None
        if rule is None or rule.condition is None or self._applies(rule, node) is not False:
            return step.roots
        sources = self._condition(rule, node).inputs
        return step.roots.union(*(source.readings[0].roots for source in sources if source.readings))

    def _is_wrong(self, node: Node) -> bool:
        self.of(node)
        return node.status == "wrong"

    def _enters_as_stated(self, node: Node, basis: Reading | None) -> bool:
        if node.quantity.role == "choice" or node.status == "given":
            return True
        if node.own and node.own.is_set_aside and not node.own.outcome and node.scope.report:
            return not node.scope.report.is_damaged
        if node.status == "ok":
            step = basis or node.step
            return bool(step and step.candidate and (step.candidate.rule.table or step.candidate.rule.between))
        return node.status == "unchecked" and node.quantity.role in ("reading", "data")

    def _outcomes(self, node: Node) -> list[Reading]:
        """By the author's variant; or by another where, with true values, the author's does not apply."""
        if own := self._own(node):
            return self._by(own, node, record=True)
        for candidate in self._others(node) if node.step or node.candidates else ():
            if found := self._by(candidate, node, record=True):
                node.failure = None
                return found
        return []

    def _agreeing_variants(self, node: Node) -> Iterator[Reading]:
        for candidate in node.candidates:
            if all(
                source.written
                or not source.step
                or not source.step.candidate
                or source.step.candidate.rule.variant == v
                for source in candidate.bound.inputs
                if (v := candidate.rule.using.get(source.quantity.id))
            ):
                found = self._by(candidate, node, record=False)
                yield from (outcome for outcome in found if agrees(node, outcome, self._no_slack))

    def _applies(self, rule: Rule, node: Node) -> bool | None:
        decided = node.scope.decided
        return decided[rule.condition] if rule.condition in decided else super()._applies(rule, node)

    def values(self, sources: Sequence[Node]) -> list[Scalar | None]:
        values = []
        for source in sources:
            values.append(source.true if source.settled else self.of(source))
        return values

    def _values(self, sources: Sequence[Node], user: Node) -> list[Scalar | None]:
        return self.values(sources)

    def _worked_out(self, candidate: Candidate, node: Node, values: Sequence[Any]) -> list[Reading]:
        step, rule = node.step, candidate.rule
        # Many steps were worked out from these very values already.
        if step and step.candidate is candidate:
            is_alone = node.follows and step.low == step.high and not rule.table
            if (is_alone if node.stated else step.entry or not rule.table) and values == [*map(_value, step.inputs)]:
                return [step]
        if rule.formula and not (rule.rounded or rule.clause) and (node.follows or not node.stated):
            value = calculate(candidate.bound.call, values, rule.impossible)
            return [Reading(value, value, value, NO_ROOTS, False, candidate)]  # never a step, so it needs no inputs
        return self._exactly(candidate, values, judging=node.stated is not None)

    def _by(self, candidate: Candidate, node: Node, record: bool) -> list[Reading]:
        sources = candidate.bound.inputs
        values = self.values(sources)
        if candidate.rule is OWN:  # where no true value is known, the author's stands
            values = [
                one.readings[0].value if value is None else value for one, value in zip(sources, values, strict=True)
            ]
        if None in values:
            if record:
                node.lacking = [source for source in sources if source.true is None]
            return []
        try:
            found = self._worked_out(candidate, node, values)
        except NoValue as error:
            if record and not (error.in_table or candidate.rule is OWN):
                node.failure = (candidate, error.cause, error.impossible)
            elif record and not node.stated:
                node.reason = error.cause
            return []
        if record and found:
            # An unstated figure that a later one pins to a neighbouring cell, or whole number, stays there.
            if len(found) > 1 and node.step and not node.stated:
                found.sort(key=partial(_differs, node.step))
            node.evidence = weakest_evidence(sources, found[0].entry.evidence if found[0].entry else "")
        return found
