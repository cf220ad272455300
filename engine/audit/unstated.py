"""The value of a figure that the author left unstated, from the author's figures that it depends on."""

from collections.abc import Iterable, Mapping, Sequence
from operator import is_not
from typing import Literal

from ..knowledge.facts.base import Facts
from .calculating import NoValue, outcomes
from .graph import Candidate, Node, Reading
from .readings import adopt, likeliest

Derived = Literal["derived", "from a book", "not in a table", "undefined"]


def derive(node: Node, candidates: Sequence[Candidate], is_certain: bool, facts: Facts) -> Derived:
    """By the first that gives a value, the author's variants first. One "from a book" is left to `conclude`."""
    if len(candidates) > 1 and node.scope.votes:
        candidates = _most_followed_first(candidates, node.scope.votes)
    node.candidates = candidates
    failure: Derived = "not in a table"
    for candidate in candidates:
        try:
            step = outcomes(candidate, likeliest(candidate, facts), facts, False)[0]
        except NoValue as error:
            node.reason, failure = node.reason or error.cause, failure if error.in_table else "undefined"
            continue
        node.step, node.readings, node.reason = step, [step], None
        if node.ways.plausible and _is_from_a_book(node, step):
            node.expanded = False
            return "from a book"
        if candidate.rule.within or candidate.rule.using:
            conclude(node, None, is_certain, facts)
        else:
            node.certain = node.expanded = is_certain
        return "derived"
    return failure


def conclude(node: Node, plausible: Candidate | None, is_certain: bool, facts: Facts) -> bool:
    """Adds what else the author may have had, such as another book's value. Whether it is still certain."""
    step = node.step
    assert step and step.candidate
    rule, vague = step.candidate.rule, []
    if plausible:
        span = outcomes(plausible, likeliest(plausible, facts), facts, True)[0]
        vague.append(Reading(step.value, span.low, span.high, step.roots, vague=True))
    if rule.within and type(step.value) is float:
        leeway = abs(step.value) * rule.within / 100
        vague.append(Reading(step.value, step.low - leeway, step.high + leeway, step.roots, vague=True))
    node.readings = [step, *vague]
    node.certain = node.expanded = is_certain and not vague
    if rule.using:
        adopt(step, firmly=False)
    return node.certain


def refresh(nodes: Iterable[Node], facts: Facts) -> None:
    """Steps that were derived before a later figure showed the author's variant of one of their inputs."""
    for node in nodes:
        step = node.step
        if step and step.candidate and not node.committed:
            inputs = likeliest(step.candidate, facts)
            if any(map(is_not, inputs, step.inputs)):
                try:
                    node.step = outcomes(step.candidate, inputs, facts, False)[0]
                except NoValue:
                    continue
                node.readings = [node.step, *node.readings]


def _most_followed_first(candidates: Sequence[Candidate], votes: Mapping[str, int]) -> list[Candidate]:
    return sorted(candidates, key=lambda candidate: -votes.get(candidate.rule.variant, 0))


def _is_from_a_book(node: Node, step: Reading) -> bool:
    """Whether the step is a table's reading or a formula that stands for one, and the book is not known."""
    assert step.candidate
    stands_for_a_table = node.quantity.role == "reading" and bool(step.inputs) and not step.candidate.rule.definition
    return not node.ways.pinned and (stands_for_a_table or step.entry is not None)
