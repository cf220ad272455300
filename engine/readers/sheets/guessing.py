"""The kind of part that rows belong to, from their symbols, their names and the headings above them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from ...base.wording import LANGUAGES, term
from ...knowledge.rules.model import Kind
from ..recognition.vocabulary import plain_words
from .records import Record
from .symbols import Symbols, aliases_of, symbol_in
from .words import plain

# What counts against a reading of the sheet, in rows left unread.
_OTHER_CASE = 0.2
_INDEXED = 0.05
_RARER_KIND = 0.02
_NAME_OF_OTHER_KIND = 0.5
_HEADING_OF_OTHER_KIND = 0.3
_CHANGE_AT_HEADING = 0.5
_CHANGE_ELSEWHERE = 1.4
NAMED_BY_HEADING = -0.9
_EXTENDED_KIND = 0.001
_TIE = 0.01

_REACH_OF_HEADING = 8  # rows


@dataclass(eq=False)
class Group:
    """The records of one part; in the end, those with no kind are of a topic that has no rules."""

    name: str = ""
    kind: Kind | None = None
    records: list[Record] = field(default_factory=list)
    rivals: Sequence[Kind] = ()  # other kinds that fit as well as the one that was worked out
    guessed: bool = False  # the sheet does not name its kind
    role: str = ""  # which of several its heading says that it is


@dataclass(frozen=True)
class Loose:
    """A record of no named part, with the headings directly above it."""

    record: Record
    headings: str


def likeliest_kinds(loose: Sequence[Loose], only_part: str | None, symbols: Symbols) -> list[Kind]:
    """A kind for each record, chosen to leave the fewest unread with the fewest changes of kind."""
    kinds = list(symbols.kinds.values())
    costs = [_EXTENDED_KIND * len(kind.ancestry) + heading_cost(only_part or "", kind) for kind in kinds]
    came_from: list[list[int]] = []
    headed: list[Kind] = []
    reach = 0
    for one in loose:
        if one.headings:
            headed = [kind for kind in kinds if heading_cost(one.headings, kind) <= NAMED_BY_HEADING]
            reach = _REACH_OF_HEADING if headed else 0
        else:
            reach -= 1
        best = costs.index(min(costs))
        changed = costs[best] + (_CHANGE_AT_HEADING if one.headings else _CHANGE_ELSEWHERE)
        # A row that fits two neighbouring parts goes to the later, since a part starts with its data.
        came_from.append([best if only_part is None and changed + _TIE < cost else n for n, cost in enumerate(costs)])
        costs = [
            (costs[n] if source == n else changed + _EXTENDED_KIND * len(kind.ancestry))
            + _cost(one.record, kind, symbols)
            + heading_cost(one.headings, kind)
            + _HEADING_OF_OTHER_KIND * (reach > 0 and not any(related(kind, other) for other in headed))
            for n, (source, kind) in enumerate(zip(came_from[-1], kinds, strict=True))
        ]
    chosen = [costs.index(min(costs))]
    for sources in came_from[:0:-1]:
        chosen.append(sources[chosen[-1]])
    return [kinds[n] for n in reversed(chosen)]


def _cost(record: Record, kind: Kind, symbols: Symbols) -> float:
    meanings = symbols.meanings(record.label).get(kind.id)
    known = aliases_of(kind)
    if not meanings:
        return 0.0 if known and symbol_in(record.label) in known.in_sheets.drop_with else 1.0
    by_name = symbols.meanings(record.name) if record.name else {}
    doubt = _NAME_OF_OTHER_KIND if by_name and kind.id not in by_name else 0.0
    doubt += _RARER_KIND * known.in_sheets.rarity if known else 0.0
    return doubt + (_INDEXED if meanings[0].number else 0.0 if meanings[0].exact else _OTHER_CASE)


@lru_cache(maxsize=1024)
def heading_cost(headings: str, kind: Kind) -> float:
    if not headings:
        return 0.0
    names = {kind.id, *(term(kind.name, language) for language in LANGUAGES)}
    known, text = aliases_of(kind), plain_words(headings)
    if any(plain(name) in plain(headings) for name in names) or (known and known.headings.search(text)):
        return NAMED_BY_HEADING
    return NAMED_BY_HEADING / 3 if known and known.weak_headings.search(text) else 0.0


def rivals_of(group: Group, symbols: Symbols) -> list[Kind]:
    own = group.kind
    if own is None or heading_cost(group.name, own):
        return []
    costs = dict.fromkeys(symbols.kinds.values(), 0.0)
    for record in group.records:
        for kind in costs:
            costs[kind] += _cost(record, kind, symbols)
    return [kind for kind, cost in costs.items() if cost <= costs[own] < len(group.records) and not related(kind, own)]


def related(one: Kind, other: Kind) -> bool:
    return one.id in other.ancestry or other.id in one.ancestry
