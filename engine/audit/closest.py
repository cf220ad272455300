"""Which method a work follows best, from the variants that reproduce its stated figures."""

from collections.abc import Iterable, Mapping
from functools import lru_cache

from ..knowledge.facts.base import Facts
from .calculating import NoValue, agrees, outcomes
from .graph import Node
from .readings import likeliest
from .results import ClosestMethod, Departure
from .rulebook import Rulebook, Ways


def closest_method(figures: Iterable[Node], rules: Rulebook, facts: Facts) -> ClosestMethod | None:
    """None if no figure tells the methods apart. Of equals, the first listed is named."""
    methods = rules.knowledge.methods
    telling: list[tuple[Node, str, Mapping[str, bool]]] = []
    scores = dict.fromkeys(methods, 0)
    for node in figures:
        if node.follows and node.ways.by_method and node.step and node.step.candidate:
            own = node.step.candidate.rule
            if rivals := _rivals(node.ways, own.variant):
                variants = frozenset([own.variant, *_reproducing(node, rivals, rules, facts)])
                if fits := _fits(node.ways, variants, frozenset([one.rule.variant for one in node.candidates])):
                    telling.append((node, own.id, fits))
                    for id_, fit in fits.items():
                        scores[id_] += 1 if fit else -1
    if (top := max(scores.values(), default=0)) <= 0:
        return None
    best, *equally = (id_ for id_, score in scores.items() if score == top)
    return ClosestMethod(
        id=best,
        name=methods[best].name,
        agrees=tuple(node.id for node, _, fits in telling if fits.get(best)),
        departures=tuple(
            Departure(node.id, rule, tuple(id_ for id_, fit in fits.items() if fit))
            for node, rule, fits in telling
            if fits.get(best) is False
        ),
        equally=tuple(equally),
    )


@lru_cache(maxsize=4096)
def _rivals(ways: Ways, own: str) -> frozenset[str]:
    """The variants of the methods that do not allow this one."""
    pins = ways.by_method.values() if ways.by_method and len(ways.rules) > 1 else ()
    return frozenset(variant for listed in pins if own not in listed for variant in listed)


@lru_cache(maxsize=4096)
def _fits(ways: Ways, reproducing: frozenset[str], tried: frozenset[str]) -> Mapping[str, bool]:
    """By method, whether the figure is right by it. Empty if it is right by all."""
    # A table that the work gives too little to read speaks neither for its method nor against it.
    unread = {rule.variant for rule in ways.rules if rule.table} - tried
    fits = {
        id_: not reproducing.isdisjoint(listed)
        for id_, listed in (ways.by_method or {}).items()
        if not reproducing.isdisjoint(listed) or unread.isdisjoint(listed)
    }
    return {} if all(fits.values()) else fits


def _reproducing(node: Node, among: frozenset[str], rules: Rulebook, facts: Facts) -> list[str]:
    """Books often come to the same figure by different formulas, and then it speaks for all of them."""
    variants = []
    for candidate, (inputs, agreed) in zip(node.candidates, node.weighed, strict=False):
        if candidate.rule.variant not in among:
            continue
        try:
            # A later figure may have shown the author's variant of one of its inputs.
            if (now := likeliest(candidate, facts)) != inputs:
                agreed = any(agrees(node, one, rules.slack) for one in outcomes(candidate, now, facts, judging=True))
        except NoValue:
            continue
        if agreed:
            variants.append(candidate.rule.variant)
    return variants
