"""Whether one stated figure follows from the author's own figures. Truth and blame come later, in truth.py."""

from collections.abc import Mapping, Sequence
from functools import partial

from ..base.deadline import check_time
from ..base.wording import Message
from ..knowledge.facts.base import Facts
from .calculating import NoValue, agrees, outcomes
from .graph import NO_ROOTS, Candidate, Node, Reading
from .lacking import unfound, why_missing
from .readings import (
    adopt,
    as_meant,
    as_recomputed,
    as_written,
    every_outcome,
    exactly,
    likeliest,
    with_unstated_steps_rounded,
)

# Of two variants that both agree, a later one wins only if the earlier misses the figure by more than this share.
_AS_GOOD_AS_EXACT = 0.005


def judge(
    node: Node, candidates: Sequence[Candidate], span: Candidate | None, facts: Facts, slack: Mapping[str, float]
) -> bool:
    """Whether the figure is certain, as one that is given is. `span` is the range that books allow."""
    check_time()
    node.candidates = candidates
    plausible = outcomes(span, likeliest(span, facts), facts, judging=True)[0] if span else None
    tried: list[Reading] = []
    matches, weighed = [], []
    for candidate in candidates:
        inputs, agreed = likeliest(candidate, facts), False
        try:
            for outcome in outcomes(candidate, inputs, facts, True):
                tried.append(outcome)
                if agrees(node, outcome, slack):
                    matches.append(outcome)
                    agreed = True
        except NoValue as error:
            node.reason = node.reason or error.cause
        weighed.append((inputs, agreed))
    node.weighed = weighed
    if len(matches) > 1:
        matches.sort(key=partial(_miss, node))
    match = matches[0] if matches else _search(node, facts, slack) if node.candidates else None
    implausible = plausible and not agrees(node, plausible, slack)
    if match and not match.vague and not (implausible and node.stated and _miss(node, match) > node.stated.digit):
        accept(node, match)
        return False
    node.tried = tried
    node.step = min(tried, key=partial(_unlikeliness, node)) if tried else None
    if implausible:
        node.step, node.implausible = node.step or plausible, True
        reject(node, facts)
    elif not node.candidates and (node.quantity.role in ("data", "choice") and not node.original):
        node.status, node.readings, node.certain = "given", [exactly(node)], True
    elif node.step is None or (reason := _doubt(node, match, plausible)):
        # A book's factor is taken at its word. The other books' values would excuse many a slip in the next figure.
        meant = [] if plausible and node.quantity.role == "reading" else _if_a_typo(node, facts)
        node.status, node.readings = "unchecked", [as_written(node, node.step), *meant]
        if node.step:
            node.reason = reason
        elif plausible and not (node.reason or node.lacking):
            node.reason = Message("audit.no_table")
    else:
        reject(node, facts)
    return node.certain


def _search(node: Node, facts: Facts, slack: Mapping[str, float]) -> Reading | None:
    vague = None
    for candidate in node.candidates:
        for outcome in every_outcome(candidate, facts, judging=True):
            if agrees(node, outcome, slack):
                if not outcome.vague:
                    return outcome
                vague = outcome
    rounded = (outcome for candidate in node.candidates for outcome in with_unstated_steps_rounded(candidate, facts))
    return next((outcome for outcome in rounded if agrees(node, outcome, slack)), vague)


def accept(node: Node, match: Reading) -> None:
    node.status, node.follows, node.step, node.reason = "ok", True, match, None
    node.readings = [as_recomputed(node, match)]
    adopt(match, firmly=True)
    if len(node.ways.rules) > 1 and match.candidate:
        votes, variant = node.scope.votes, match.candidate.rule.variant
        votes[variant] = votes.get(variant, 0) + 1


def reject(node: Node, facts: Facts) -> None:
    assert node.step
    # A choice is what the design was built with, so a mistaken one makes nothing after it untrue.
    roots = NO_ROOTS if node.quantity.role == "choice" else frozenset({node})
    node.status, node.reason = "wrong", None
    node.readings = [as_written(node, node.step, roots), *_if_a_typo(node, facts)]
    adopt(node.step, firmly=False)


def _if_a_typo(node: Node, facts: Facts) -> list[Reading]:
    best_of_each = {outcome.candidate.rule: outcome for outcome in reversed(node.tried) if outcome.candidate}
    return [reading for outcome in reversed(best_of_each.values()) for reading in as_meant(node, outcome, facts)]


def _doubt(node: Node, vague_match: Reading | None, plausible: Reading | None) -> Message | None:
    """Why a figure that matches nothing may yet be right."""
    if vague_match:
        return Message(unfound(node, "unstated_factor"), values=tried_values(node.tried))
    rules, votes = [outcome.candidate.rule for outcome in node.tried if outcome.candidate], node.scope.votes
    support = max(votes.get(rule.variant, 0) for rule in rules)
    only_rare = not (support or node.ways.pinned) and all(rule.unless_pinned for rule in rules)
    if any(votes.get(rule.variant, 0) > support or (only_rare and not rule.unless_pinned) for rule in node.untried):
        return Message("audit.other_variant", values=tried_values(node.tried), cause=why_missing(node.lacking))
    if all(assumptions := [_assumption(outcome) for outcome in node.tried]):
        return Message(unfound(node, "assumed"), values=tried_values(node.tried), rule=assumptions[0])
    by_definition = any(rule.definition for rule in rules)
    if node.ways.pinned or by_definition:
        return None
    if plausible:
        return Message("audit.other_book", values=tried_values(node.tried))
    if all(outcome.entry and outcome.entry.evidence == "one source" for outcome in node.tried):
        return Message("audit.one_source", values=tried_values(node.tried))
    return None


def _assumption(outcome: Reading) -> str:
    """The tentative rule that the outcome rests on, itself or through unstated steps."""
    seen, pending = set(), [outcome]
    while pending:
        reading = pending.pop()
        if reading.candidate and id(reading) not in seen:
            if reading.candidate.rule.tentative:
                return reading.candidate.rule.id
            seen.add(id(reading))
            pending += reading.inputs
    return ""


def tried_values(tried: Sequence[Reading]) -> list[object]:
    shown = (
        Message("audit.range", low=outcome.low, high=outcome.high)
        if outcome.candidate and outcome.candidate.rule.between
        else float(f"{outcome.value:.4g}")
        if type(outcome.value) is float
        else outcome.value
        for outcome in tried
    )
    return list(dict.fromkeys(shown))


def _miss(node: Node, outcome: Reading) -> float:
    assert node.stated
    value = node.stated.value
    if type(value) is not float or type(outcome.value) is not float or outcome.low <= value <= outcome.high:
        return 0.0
    miss: float = abs(abs(value) - abs(outcome.value))
    return 0.0 if miss <= abs(value) * _AS_GOOD_AS_EXACT and not outcome.entry else miss


def _unlikeliness(node: Node, outcome: Reading) -> int:
    """A wrong figure is set against the variant that the author follows elsewhere, or else the first."""
    assert outcome.candidate
    return -node.scope.votes.get(outcome.candidate.rule.variant, 0)
