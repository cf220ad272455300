"""The rules in force for one kind of part, once a method has had its say."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from ..base.names import named, unknown
from ..knowledge.rules.model import Kind, KnowledgeBase, Method, Quantity, Rule

LINK = Rule("link", "link", "design-file", formula="x")
OWN = Rule("own", "own", "own-numbers", formula="x", slack="line")
RESTATEMENT = Rule("restatement", "restatement", "restatement", formula="x", slack="table", definition=True)


@dataclass(frozen=True, slots=True, eq=False)
class Ways:
    """The ways to one quantity. Only `rules` judge a stated figure; the others fill in for an unstated one."""

    rules: tuple[Rule, ...] = ()
    fallbacks: tuple[Rule, ...] = ()
    default: Rule | None = None
    plausible: Rule | None = None
    pinned: bool = False
    coefficients: Mapping[Rule, frozenset[str]] | None = None
    by_method: Mapping[str, Sequence[str]] | None = None  # the variants that each method would pin


@dataclass(frozen=True, eq=False)
class Rulebook:
    knowledge: KnowledgeBase
    method: Method | None
    slack: Mapping[str, float]  # as shares
    _by_kind: dict[Kind, Mapping[str, Ways]]

    def ways(self, kind: Kind) -> Mapping[str, Ways]:
        if kind not in self._by_kind:
            self._by_kind[kind] = {name: self._ways(kind, quantity) for name, quantity in kind.quantities.items()}
        return self._by_kind[kind]

    def _ways(self, kind: Kind, quantity: Quantity) -> Ways:
        name, id_ = quantity.id, f"{kind.id}.{quantity.id}"
        every, common = kind.rules.get(name, ()), kind.common_rules.get(name, ())
        rules = [_unpinned(rule) for rule in common if not rule.fallback]
        fallbacks = [rule for rule in common if rule.fallback]
        default = Rule(f"{id_}/default", "default", "default", formula=quantity.default) if quantity.default else None
        pinned = False
        for ancestor in reversed(kind.ancestry if self.method else ()):
            assert self.method
            if (variants := self.method.variants.get(ancestor, {}).get(name)) is not None:
                rules = [rule for variant in variants for rule in every if rule.variant == variant]
                pinned = True
                fallbacks = [rule for rule in rules if rule.fallback and rule.method] or fallbacks
            if formula := self.method.defaults.get(ancestor, {}).get(name):
                doubted = name in self.method.unconfirmed.get(ancestor, {})
                source = "unconfirmed-limit" if doubted else self.method.source or "default"
                default = Rule(f"{id_}/default", "default", source, formula=formula)
        coefficients = {rule: _coefficients(rule, kind) for rule in rules} if len(rules) > 1 else {}
        return Ways(
            rules=tuple(rule for rule in rules if not rule.fallback),
            fallbacks=tuple(fallbacks),
            default=default,
            plausible=Rule(f"{id_}/plausible", "plausible", "plausible", between=quantity.plausible)
            if quantity.plausible
            else None,
            pinned=pinned,
            coefficients=coefficients if len(set(coefficients.values())) > 1 else None,
            by_method={
                id_: variants
                for id_, method in (self.knowledge.methods.items() if len(rules) > 1 else ())
                if not method.exclusive and (variants := method.pinned(kind, name)) is not None
            },
        )


def method_named(name: str, knowledge: KnowledgeBase) -> Method | None:
    if not name:
        return None
    methods = {alias: method for method in knowledge.methods.values() for alias in method.aliases} | {
        **knowledge.methods
    }
    if (found := named(name, methods)) is None:
        raise unknown("method", name, knowledge.methods).at(place="method")
    return methods[found]


@lru_cache(maxsize=32)
def rulebook(knowledge: KnowledgeBase, method: Method | None) -> Rulebook:
    slack = {**knowledge.slack, **(method.slack if method else {})}
    return Rulebook(knowledge, method, {name: per_cent / 100 for name, per_cent in slack.items()}, {})


def _unpinned(rule: Rule) -> Rule:
    if not rule.unless_pinned:
        return rule
    return replace(rule, when=f"({rule.when}) and ({rule.unless_pinned})" if rule.when else rule.unless_pinned)


def _coefficients(rule: Rule, kind: Kind) -> frozenset[str]:
    text = " ".join([rule.formula, *rule.between, *rule.where.values()])
    if not any(name in text for name in kind.coefficients):  # spares compiling rules that may never be needed
        return frozenset()
    return kind.coefficients.intersection(reference.text for reference in rule.expression.references)
