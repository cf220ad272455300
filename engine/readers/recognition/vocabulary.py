"""How reports name parts and quantities: kb/reports.yaml and each kind's own file, as docs/knowledge.md describes."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ...base.errors import InputError
from ...base.folders import KB, shipped_yaml
from ...base.wording import Message
from ...knowledge.rules.documents import listed, read_yaml, written_out
from ...submission.expressions import Symbol
from ..formulas.spelling import read_symbol
from .sieve import Sieve

Pattern = re.Pattern[str]

MEMBER = "$"  # in a name, the place of a family's index
NEVER = re.compile(r"(?!)")
_NUMBER = r"\d+(?:[.,]\d+)?"


@dataclass(frozen=True)
class Alias:
    """`rank` is the symbol's place in its quantity's list."""

    quantity: str
    rank: int
    words: Pattern | None = None
    unless: Pattern = NEVER
    only: str = ""
    beside: frozenset[Symbol] = frozenset()
    not_beside: frozenset[Symbol] = frozenset()

    def suits(self, others: Set[Symbol]) -> bool:
        return self.not_beside.isdisjoint(others) and not (self.beside and self.beside.isdisjoint(others))


class InSheets(NamedTuple):
    """A spreadsheet has no lines to tell what its symbols mean, so other symbols beside them have to."""

    symbols: Mapping[Symbol, tuple[Alias, ...]]
    labels: Mapping[str, Pattern]
    not_with: frozenset[Symbol]
    drop_with: frozenset[Symbol]
    drop: frozenset[str]
    indexed: bool
    rarity: float


@dataclass(frozen=True, eq=False)
class Topic:
    """What one file says. A topic with no rules has no `kind`; its symbols are `like` those of the kinds named."""

    kind: str
    entry: Mapping[str, Any] = field(repr=False)

    @cached_property
    def part(self) -> str:
        return str(self.entry.get("part", self.kind))

    @cached_property
    def single(self) -> bool:
        return self.entry.get("single") == "true"

    @cached_property
    def headings(self) -> Pattern:
        return pattern(self.entry.get("headings"))

    @cached_property
    def weak_headings(self) -> Pattern:
        return pattern(self.entry.get("weak_headings"))

    @cached_property
    def like(self) -> frozenset[str]:
        return self._names("like")

    @cached_property
    def needs(self) -> frozenset[str]:
        return self._names("needs")

    @cached_property
    def main(self) -> frozenset[str]:
        return self._names("main")

    @cached_property
    def constants(self) -> frozenset[str]:
        return self._names("constants")

    @cached_property
    def ends_with(self) -> frozenset[str]:
        return self._names("ends_with")

    @cached_property
    def shared(self) -> frozenset[str]:
        return self._names("shared") | self.anywhere

    @cached_property
    def as_before(self) -> frozenset[str]:
        return self._names("as_before") | self.shared

    @cached_property
    def anywhere(self) -> frozenset[str]:
        return self._names("anywhere")

    @cached_property
    def never_assumed(self) -> frozenset[str]:
        return self._names("never_assumed") | self._names("rests_on")

    @cached_property
    def believed(self) -> frozenset[str]:
        return self._names("believed")

    @cached_property
    def leeway(self) -> Mapping[str, float]:
        within = {name: float(per_cent) / 100 for name, per_cent in self._family("within").items()}
        return dict.fromkeys(self._names("exact"), 0.0) | within

    @cached_property
    def alike(self) -> Mapping[str, Sequence[str]]:
        return {name: listed(others) for name, others in self._family("alike").items()}

    @cached_property
    def ranges(self) -> Mapping[str, tuple[float, float]]:
        return {name: (float(low), float(high)) for name, (low, high) in self._family("ranges").items()}

    @cached_property
    def absent(self) -> Mapping[str, Mapping[str, Any]]:
        return self._family("absent")

    @cached_property
    def bounds(self) -> Mapping[str, str]:
        return self._family("bounds")

    @cached_property
    def takes(self) -> Mapping[str, str]:
        """The list of another kind, as `kind.list`, that each quantity may be an element of."""
        return {name: listed(sources)[-1] for name, sources in self._family("takes").items()}

    @cached_property
    def members(self) -> Mapping[str, Pattern]:
        return _patterns(self.entry.get("members", {}))

    @cached_property
    def names(self) -> Mapping[str, Pattern] | None:
        return _patterns(self.entry["names"]) if "names" in self.entry else None

    @cached_property
    def marks(self) -> Pattern:
        return pattern(self.entry.get("marks"))

    @cached_property
    def labels(self) -> Mapping[str, Pattern]:
        return _patterns(self._family("labels"))

    @cached_property
    def phrases(self) -> tuple[Pattern, ...]:
        return tuple(map(pattern, [*self.entry.get("phrases", ()), *self.entry.get("hints", ())]))

    @cached_property
    def options(self) -> Mapping[str, Mapping[str, Pattern]]:
        return {name: _patterns(options) for name, options in self._family("options").items()}

    @cached_property
    def symbols(self) -> Mapping[Symbol, tuple[Alias, ...]]:
        return _aliases(self._family("symbols"))

    @cached_property
    def stems(self) -> Mapping[Symbol, tuple[Alias, ...]]:
        """As `symbols`, but a family that is numbered 1 and 2 stands once, with no index."""
        each, entries = dict(self.entry.get("each", {})), self.entry.get("symbols", {})
        if each.get(MEMBER) != ["1", "2"]:
            return self.symbols
        own = {name: entry for name, entry in entries.items() if MEMBER in name}
        return _aliases({**written_out({k: v for k, v in entries.items() if k not in own}, each), **own}, entries)

    @cached_property
    def in_sheets(self) -> InSheets:
        own = self.entry.get("sheets", self.entry)
        foreign, numbered = (frozenset(map(_symbol, own.get(key, ()))) for key in ("not_with", "drop_with"))
        dropped = frozenset(written_out(dict.fromkeys(own.get("drop", ()), ""), {MEMBER: ["1", "2"]}))
        stated = {
            symbol: tuple(alias for alias in aliases if alias.only != "calculated") or aliases
            for symbol, aliases in self.symbols.items()
        }
        extra = _aliases(written_out(own.get("symbols", {}), self.entry.get("each", {})))
        labels = {} if own.get("by_labels") == "false" else self.labels
        rarity = float(own.get("rarity", "only_with" in self.entry))
        return InSheets(stated | extra, labels, foreign, numbered, dropped, own.get("indexed") == "true", rarity)

    @cached_property
    def only_with(self) -> Pattern | None:
        """The words without which a report has no such part, for a kind that has a commoner one's symbols."""
        return pattern(self.entry["only_with"]) if "only_with" in self.entry else None

    @cached_property
    def labels_in(self) -> Callable[[str], Sequence[str]]:
        """The quantities that some words name."""
        sieve = Sieve(self.labels)
        return lru_cache(maxsize=1024)(lambda words: sieve.found_in(plain_words(words)))

    def member_in(self, words: str) -> str:
        """The one that they name, if only one."""
        named = [member for member, pattern in self.members.items() if pattern.search(words)]
        return named[0] if len(named) == 1 else ""

    def _family(self, key: str) -> dict[str, Any]:
        return written_out(self.entry.get(key, {}), self.entry.get("each", {}))

    def _names(self, key: str) -> frozenset[str]:
        return frozenset(written_out(dict.fromkeys(self.entry.get(key, ()), ""), self.entry.get("each", {})))


@dataclass(frozen=True, eq=False)
class Vocabulary:
    topics: tuple[Topic, ...]
    names: Mapping[str, Pattern]
    indices: Mapping[str, str]  # what each letter or abbreviation in a subscript stands for
    not_before: Pattern  # words that make a name one of something else
    tentative: Pattern
    ranges: Mapping[str, tuple[float, float]]  # by unit
    weights: Mapping[str, float]

    @property
    def order_of_names(self) -> tuple[str, ...]:
        """The names of the first, a middle and the last station of a chain."""
        return tuple(self.names)[:3]

    @cached_property
    def headings(self) -> Sieve[tuple[Topic, float]]:
        """Each topic with the weight of being named so, the weaker first."""
        weak = self.weights["weak_heading"]
        return Sieve(
            {
                (topic, weight): words
                for topic in self.topics
                for weight, words in ((weak, topic.weak_headings), (1.0, topic.headings))
                if words is not NEVER
            }
        )

    def of(self, kind: str) -> Topic | None:
        return next((topic for topic in self.topics if topic.kind == kind), None)


@cache
def vocabulary(files: tuple[Path, ...] = (), displaced: tuple[str, ...] = ()) -> Vocabulary:
    """`files` are users' own, whose fields and whose symbols for a quantity take the place of the shipped ones.

    What is shipped for a `displaced` kind is left a topic with no rules.
    """
    common = shipped_yaml(KB / "reports.yaml")
    entries = {entry["kind"]: entry for entry in map(shipped_yaml, sorted(KB.glob("parts/*/reports.yaml")))}
    set_aside = {kind: entries.pop(kind) for kind in displaced if kind in entries}
    own = {path: read_yaml(path) for path in files}
    for path, entry in own.items():
        _check(entry, path)
    for entry in (entry for entry in own.values() if "kind" in entry):
        shipped = entries.get(entry["kind"], {})
        entries[entry["kind"]] = shipped | entry | {"symbols": shipped.get("symbols", {}) | entry.get("symbols", {})}
    ruleless = {kind: entry for kind, entry in set_aside.items() if kind not in entries}
    foreign = [common["topics"], ruleless, *(entry.get("topics", {}) for entry in own.values())]
    return Vocabulary(
        (
            *(Topic(kind, entry) for kind, entry in entries.items()),
            *(Topic("", one) for each in foreign for one in each.values()),
        ),
        _patterns(common["names"]),
        {spelling: meaning for meaning, spellings in common["indices"].items() for spelling in spellings.split()},
        pattern(common["not_before"]),
        pattern(common["tentative"]),
        {unit: (float(low), float(high)) for unit, (low, high) in common["ranges"].items()},
        {name: float(weight) for name, weight in common["weights"].items()},
    )


def plain_words(text: str) -> str:
    """What the patterns are matched against."""
    return text.replace("ё", "е").replace("Ё", "Е")


def pattern(written: str | list[str] | None) -> Pattern:
    return re.compile("|".join(listed(written)).replace("<number>", _NUMBER), re.IGNORECASE) if written else NEVER


def _check(entry: Mapping[str, Any], path: Path) -> None:
    topic = Topic(str(entry.get("kind", "")), entry)
    for name, member in vars(Topic).items():
        try:
            if isinstance(member, cached_property):
                getattr(topic, name)
        except InputError as error:
            raise error.at(str(path), name) from None
        except (re.error, AttributeError, KeyError, TypeError, ValueError) as error:
            raise InputError(Message("reports.bad_aliases", cause=str(error)), str(path), name) from None


def _patterns(entries: Mapping[str, Any]) -> dict[str, Pattern]:
    return {name: pattern(written) for name, written in entries.items()}


def _aliases(entries: Mapping[str, Any], order: Mapping[str, Any] | None = None) -> dict[Symbol, tuple[Alias, ...]]:
    places = {name: place for place, name in enumerate(order or ())}
    found: dict[Symbol, tuple[Alias, ...]] = {}
    for quantity in sorted(entries, key=lambda name: places.get(name, 0)):
        for rank, (spelling, group) in enumerate(_spellings(entries[quantity])):
            words = pattern(group["words"]) if "words" in group else None
            beside = (frozenset(map(_symbol, group.get(key, "").split())) for key in ("beside", "not_beside"))
            alias = Alias(quantity, rank, words, pattern(group.get("unless")), group.get("only", ""), *beside)
            symbol = _symbol(re.sub(r"_?(?:\$|<\w+>)(?=\]?$)|\$", "", spelling))
            found[symbol] = (*found.get(symbol, ()), alias)
    return found


def _spellings(entry: Any) -> Iterator[tuple[str, Mapping[str, Any]]]:
    for group in listed(entry):
        own = {"symbols": group} if isinstance(group, str) else group
        yield from ((spelling, own) for spelling in own["symbols"].split())


@lru_cache(maxsize=4096)
def _symbol(spelling: str) -> Symbol:
    if (symbol := read_symbol(spelling)) is None:
        raise InputError(Message("reports.not_a_symbol", text=spelling))
    return symbol
