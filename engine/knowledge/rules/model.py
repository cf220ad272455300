"""What is known: kinds of part, with their quantities, rules and checks. The fields are those of a rule file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from ...base.folders import KB
from ...base.names import folded, latin
from .expressions import Expression, expression

Example = Mapping[str, Any]
PLACE_WORDS = ("annex", "clause", "table", "item", "formula", "page")


class _Entry:
    __pydantic_config__ = {"extra": "forbid"}  # noqa: RUF012 - read only when rule files are checked


def cited(citation: str) -> tuple[str, list[tuple[str, str]]]:
    """The source of `gost-1, table 6, item 2`, and each word of its place with the number."""
    source, *steps = (piece.strip() for piece in citation.split(","))
    return source, [(word, number.strip()) for word, _, number in (step.partition(" ") for step in steps)]


@dataclass(frozen=True)
class Source(_Entry):
    title: str
    unconfirmed: bool = False
    second_hand: bool = False  # the places in it are known only as others quote them


@dataclass(frozen=True, eq=False)
class Quantity(_Entry):
    id: str
    name: str
    symbol: str = ""
    unit: str = ""
    section: str = ""
    type: Literal["number", "count", "text", "flag", "part", "parts"] = "number"
    role: Literal["data", "choice", "reading", "result"] = "result"
    sign: Literal["positive", "non-negative", "any", "convention"] = "positive"
    at_most: float | None = None
    slack: str = "load"
    options: Mapping[str, Sequence[str]] = field(default_factory=dict)
    of: str = ""
    or_of: Sequence[str] = ()  # other kinds that the part may be of
    length: str = ""
    default: str = ""
    coefficient: bool = False
    on_demand: bool = False
    traced: bool = False  # when it has no value, the author is asked for what it follows from
    common: str = ""  # a name that states this quantity and the others that share it
    headline: bool = False
    plausible: Sequence[str] = ()
    note: str = ""

    @cached_property
    def numeric(self) -> bool:
        return self.type in ("number", "count")

    @cached_property
    def shapes(self) -> bool:
        """Whether its value is one of a few, and so belongs to the shape of a design."""
        return self.type in ("flag", "part") or (self.type == "text" and bool(self.options))

    def admits(self, kind: "Kind") -> bool:
        """Whether it may name a part of this kind."""
        return any(name in kind.ancestry for name in (self.of, *self.or_of))


@dataclass(frozen=True, eq=False)
class Rule(_Entry):
    id: str
    variant: str
    source: str
    file: str = ""  # kept for table rules, which are checked after the cache
    method: str = ""  # the one method under which it holds
    formula: str = ""
    rounded: float = 0.0
    series: str = ""
    multiples: bool = False
    clause: str = ""  # it decides from the flags that the formula lists
    between: Sequence[str] = ()
    table: str = ""
    column: str = ""
    where: Mapping[str, str] = field(default_factory=dict)
    sheets: Sequence[str] = ()
    when: str = ""
    unless_pinned: str = ""  # a further condition, which a method that lists the variant lifts
    using: Mapping[str, str] = field(default_factory=dict)
    fallback: bool = False
    definition: bool = False
    tentative: bool = False
    within: float = 0.0  # per cent
    empirical: bool = False
    slack: str = ""
    note: str = ""
    impossible: str = ""
    example: Example = field(default_factory=dict)

    @cached_property
    def expression(self) -> Expression:
        return expression(*(self.where.values() if self.table else self.between or [self.formula]))

    @cached_property
    def condition(self) -> Expression | None:
        return expression(self.when) if self.when else None

    @cached_property
    def reads_shipped(self) -> bool:
        """It means the shipped table, even where a user has another of that name."""
        return Path(self.file).is_relative_to(KB)

    @cached_property
    def reads_nearest(self) -> bool:
        return any(operator != "=" for _, operator in self.keys)

    @cached_property
    def keys(self) -> tuple[tuple[str, str], ...]:
        """The column and the operator of each entry of `where`."""
        return tuple((key.rstrip("<>= "), key[len(key.rstrip("<>=")) :] or "=") for key in self.where)


@dataclass(frozen=True, eq=False)
class Check(_Entry):
    id: str
    name: str
    source: str
    section: str = ""
    value: str = ""
    at_least: str = ""
    at_most: str = ""
    holds: str = ""
    when: str = ""
    main: bool = False
    advice: bool = False
    empirical: bool = False
    example: Mapping[Literal["pass", "fail"], Example] = field(default_factory=dict)

    @cached_property
    def terms(self) -> Mapping[str, str]:
        written = {"value": self.value, "at_least": self.at_least, "at_most": self.at_most, "holds": self.holds}
        return {term: text for term, text in written.items() if text}

    @cached_property
    def expression(self) -> Expression:
        return expression(*self.terms.values())

    @cached_property
    def condition(self) -> Expression | None:
        return expression(self.when) if self.when else None


@dataclass(frozen=True, eq=False)
class Kind:
    id: str
    name: str
    ancestry: Sequence[str]  # itself, then what it extends
    known_as: Sequence[str]  # those of its ancestry that the shipped fixes, drawings and aliases are about
    inside: str  # the kind whose list its parts stand in, if they are not top-level
    quantities: Mapping[str, Quantity]
    rules: Mapping[str, Sequence[Rule]]
    checks: Mapping[str, Check]
    order: Sequence[str]  # the quantities, with inputs before results wherever that is possible
    note: str = ""  # what to state, and what is not covered

    @cached_property
    def scalars(self) -> Mapping[str, Quantity]:
        return {name: q for name, q in self.quantities.items() if not q.length and q.type != "parts"}

    @cached_property
    def probes(self) -> Mapping[str, str]:
        """How a formula asks whether each scalar is stated."""
        return {name: f"stated({name})" for name in self.scalars}

    @cached_property
    def common_rules(self) -> Mapping[str, Sequence[Rule]]:
        """Without those that hold only under one method."""
        return {name: [rule for rule in rules if not rule.method] for name, rules in self.rules.items()}

    @cached_property
    def coefficients(self) -> frozenset[str]:
        return frozenset(name for name, quantity in self.quantities.items() if quantity.coefficient)

    def spelled(self, name: str) -> list[str]:
        """The quantities that `name` may mean, typed in other letter case or with look-alike letters."""
        if name in self.quantities:
            return [name]
        if latin(name) in self.quantities:
            return [latin(name)]
        return [known for known in self.quantities if folded(known) == folded(name)]


@dataclass(frozen=True, eq=False)
class Method(_Entry):
    """A named set of variants. `variants`, `defaults` and `unconfirmed` are by kind, then by quantity."""

    id: str
    name: str
    source: str = ""
    extends: str = ""
    variants: Mapping[str, Mapping[str, Sequence[str]]] = field(default_factory=dict)
    defaults: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    slack: Mapping[str, float] = field(default_factory=dict)
    aliases: Sequence[str] = ()
    unconfirmed: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # what nobody has seen in the book
    exclusive: bool = False  # it has rules of its own, so that no work follows it unless it is pinned

    def pinned(self, kind: Kind, quantity: str) -> Sequence[str] | None:
        """The variants that it allows; None if it leaves the quantity open."""
        listed = (self.variants.get(ancestor, {}).get(quantity) for ancestor in kind.ancestry)
        return next((variants for variants in listed if variants is not None), None)


@dataclass(frozen=True, eq=False)
class KnowledgeBase:
    kinds: Mapping[str, Kind]
    methods: Mapping[str, Method]
    sources: Mapping[str, Source]
    slack: Mapping[str, float]  # per cent, by the name that quantities use
    unchecked_share: float  # per cent of the figures that may stay unchecked in a complete audit
    displaced: Sequence[str] = ()  # the kinds that a user has defined in place of shipped namesakes
    alias_files: Sequence[Path] = ()  # users' own

    def behind(self, link: Quantity) -> Kind | None:
        """The kind that it names, with the quantities too that only its other kinds have."""
        kinds = [self.kinds[name] for name in (link.of, *link.or_of) if name in self.kinds]
        quantities = {name: one for kind in reversed(kinds) for name, one in kind.quantities.items()}
        return replace(kinds[0], quantities=quantities) if kinds else None
