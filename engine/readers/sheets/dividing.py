"""Rows of no named part, divided into parts."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby

from ...base.errors import InputError
from ...base.wording import Message
from ...knowledge.rules.model import Kind
from ...submission.design.building import MAX_PARTS
from ..recognition.vocabulary import plain_words, vocabulary
from .guessing import (
    NAMED_BY_HEADING,
    Group,
    Loose,
    heading_cost,
    likeliest_kinds,
    related,
    rivals_of,
)
from .records import Record
from .symbols import Meaning, Path, Symbols, aliases_of
from .words import plain, words


def without_foreign(loose: Sequence[Loose], symbols: Symbols) -> tuple[list[Loose], list[Group]]:
    """Under the heading of a topic that has no rules, such as a cam, the same symbols mean other things."""
    kept: list[Loose] = []
    foreign: list[Group] = []
    inside = False
    for one in loose:
        if one.headings:
            cost = min(heading_cost(one.headings, kind) for kind in symbols.kinds.values())
            topics = (topic for topic in vocabulary().topics if not topic.kind)
            if cost > NAMED_BY_HEADING and any(topic.headings.search(plain_words(one.headings)) for topic in topics):
                foreign.append(Group(one.headings))
                inside = True
            elif cost < 0:
                inside = False
        if inside:
            foreign[-1].records.append(one.record)
        else:
            kept.append(one)
    return kept, foreign


class _Stated:
    """What a group's records say if they are taken for one kind's. Each is looked at once, as the group grows."""

    def __init__(self, group: Group, kind: Kind, symbols: Symbols) -> None:
        self._group, self._kind, self._symbols, self._seen = group, kind, symbols, 0
        self.values: dict[Path, str] = {}
        self.indexes: set[str] = set()

    def updated(self) -> "_Stated":
        for record in self._group.records[self._seen :]:
            if meaning := _meaning(record, self._kind, self._symbols):
                self.values[meaning.path] = record.value.text
                self.indexes.update([meaning.number] if meaning.number else ())
        self._seen = len(self._group.records)
        return self


def worked_out(loose: Sequence[Loose], symbols: Symbols) -> Iterator[Group]:
    groups: list[Group] = []
    stated = cache(lambda group, kind: _Stated(group, kind, symbols))
    for kind, run in groupby(zip(likeliest_kinds(loose, None, symbols), loose, strict=False), lambda pair: pair[0]):
        for headings, records in _blocks([one for _, one in run], kind, symbols):
            block = Group("", kind, records, guessed=True, role=_role(headings, kind))
            own = _Stated(block, kind, symbols).updated()
            akin = (group for group in reversed(groups) if group.kind and related(group.kind, kind))
            earlier = next((one for one in akin if _may_be_one(one.role, stated(one, kind), block.role, own)), None)
            if earlier and earlier.kind and (_is_summary(headings) or _continues(stated(earlier, kind), own)):
                earlier.kind = max(earlier.kind, kind, key=lambda one: len(one.ancestry))
                earlier.records += records
                earlier.role = earlier.role or block.role
            else:
                groups.append(block)
            if len(groups) > MAX_PARTS:
                raise InputError(Message("design.too_many", limit=MAX_PARTS), place=records[0].value.place)
    for group in groups:
        group.rivals = rivals_of(group, symbols)
        yield group


def _blocks(run: Sequence[Loose], kind: Kind, symbols: Symbols) -> Iterator[tuple[str, list[Record]]]:
    """A block starts at a heading, and where the rows start over."""
    meanings = [_meaning(one.record, kind, symbols) for one in run]
    paths = [meaning.path if meaning else None for meaning in (*meanings, None)]
    indexes = [meaning.number if meaning else "" for meaning in (*meanings, None)]
    start, seen, index = 0, {paths[0]}, indexes[0]
    for at in range(1, len(run)):
        renumbered = index and indexes[at] not in ("", index) and not indexes[at + 1]
        repeats = paths[at + 1] in seen and paths[at + 1] not in (None, paths[at])
        starts_over = repeats and (renumbered or paths[at] == paths[start])
        index = indexes[at] or index
        if run[at].headings or (starts_over and not _is_summary(run[start].headings)):
            yield run[start].headings, [one.record for one in run[start:at]]
            start, seen = at, set()
        seen.add(paths[at])
    yield run[start].headings, [one.record for one in run[start:]]


def _role(headings: str, kind: Kind) -> str:
    known = aliases_of(kind)
    roles = [
        role
        for role, pattern in vocabulary().names.items()
        if role not in ("open", "numbered") and pattern.search(plain_words(headings))
    ]
    return roles[0] if len(roles) == 1 and known and not known.single and heading_cost(headings, kind) < 0 else ""


def _may_be_one(earlier_role: str, earlier: _Stated, role: str, block: _Stated) -> bool:
    if earlier_role and role:
        return earlier_role == role
    return not block.indexes or earlier.updated().indexes <= block.indexes


def _continues(earlier: _Stated, block: _Stated) -> bool:
    """Rows that give other values to half of the symbols that a part has already are a second part of that kind."""
    before, now = earlier.updated().values, block.values
    differing = [path for path, text in now.items() if before.get(path, text) != text]
    return not differing or 2 * len(differing) < len(before.keys() & now.keys())


def _meaning(record: Record, kind: Kind, symbols: Symbols) -> Meaning | None:
    found = symbols.meanings(record.label).get(kind.id, [])
    found = [meaning for meaning in found if meaning.exact] or found
    return found[0] if len({meaning.path for meaning in found}) == 1 else None


def _is_summary(headings: str) -> bool:
    return any(word in plain(headings) for word in words().summary)
