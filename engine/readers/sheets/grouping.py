"""Records gathered into parts: as the sheet names them, or else by the kinds of part that their symbols belong to."""

import re
from collections.abc import Iterable
from itertools import count

from ...base.names import folded, named, unknown
from ...base.wording import LANGUAGES, term
from ...knowledge.rules.model import Kind
from .dividing import without_foreign, worked_out
from .guessing import (
    Group,
    Loose,
    likeliest_kinds,
    rivals_of,
)
from .records import Heading, Record
from .symbols import Symbols, aliases_of
from .words import plain, words

_LONGEST_HEADING = 300
_BRACKETED = re.compile(r"\[(?P<name>[^.\[\]]+)(?:\.restated)?\]")
_LIKE_AN_ID = re.compile(r"[a-z][a-z0-9_]+")


def groups_of(items: Iterable[Heading | Record], symbols: Symbols) -> list[Group]:
    groups, loose = _declared(items, symbols)
    for group in groups:
        if group.kind is None:
            group.kind = likeliest_kinds([Loose(record, "") for record in group.records], group.name, symbols)[0]
            group.guessed = True
            group.rivals = rivals_of(group, symbols)
    loose, foreign = without_foreign(loose, symbols)
    groups += [*worked_out(loose, symbols), *foreign]
    taken = {group.name for group in groups}
    for group in groups:
        if group.kind and not group.name:
            known = aliases_of(group.kind)
            stem = known.part if known and known.kind == group.kind.id else group.kind.id
            stem += f"_{group.role}" if group.role else ""
            names = (f"{stem}{number if number > 1 else ''}" for number in count(1))
            group.name = next(name for name in names if name not in taken)
            taken.add(group.name)
    return groups


def _declared(items: Iterable[Heading | Record], symbols: Symbols) -> tuple[list[Group], list[Loose]]:
    groups: list[Group] = []
    by_name: dict[str, Group] = {}
    loose: list[Loose] = []
    current: Group | None = None
    headings: list[str] = []
    sheet = None

    def called(name: str) -> Group:
        if not name or folded(name) not in by_name:
            groups.append(Group(name))
            by_name[folded(name)] = groups[-1]
        return by_name[folded(name)]

    for item in items:
        if isinstance(item, Heading):
            headings.append(item.text)
            continue
        if sheet != item.value.sheet:
            sheet, current = item.value.sheet, None
        sections = bool(current and current.kind) and item.setting != "kind"
        name = next(filter(None, (_part_name(text, sections, symbols) for text in reversed(headings))), "")
        if item.setting == "part":
            name = item.value.usable_text()
            if folded(name) in by_name and by_name[folded(name)].records:
                raise item.value.error("repeated_part", name=name)
        if name := item.part or name:
            current = called(name)
        if item.setting == "kind":
            kind = _kind_named(item, symbols)
            if current is None or (current.kind and not name):
                own = [text for text in headings[-1:] if text.isidentifier() and folded(text) not in by_name]
                current = called(own[0] if own else "")
            if current.kind not in (None, kind):
                raise item.value.error("two_kinds", name=current.name)
            current.kind = kind
        elif not item.setting:
            if current:
                current.records.append(item)
            else:
                loose.append(Loose(item, " ".join(headings)[-_LONGEST_HEADING:]))
        headings = []
    return [group for group in groups if group.kind or group.records], loose


def _part_name(heading: str, among_sections: bool, symbols: Symbols) -> str:
    """`[stage]` always names a part, and `stage` unless it may head a section of the part above."""
    if found := _BRACKETED.fullmatch(heading):
        return "" if symbols.meanings(heading) else found["name"].strip()
    if heading in symbols.kinds and not among_sections:
        return heading
    if among_sections or not _LIKE_AN_ID.fullmatch(heading):
        return ""
    sections = {q.section for kind in symbols.kinds.values() for q in kind.quantities.values()}
    # A quantity that names another part, such as `stage`, is just what a part is likely to be called.
    is_figure = any(one.quantity.type != "part" for each in symbols.meanings(heading).values() for one in each)
    return "" if heading in sections or is_figure or plain(heading).startswith(words().summary) else heading


def _kind_named(record: Record, symbols: Symbols) -> Kind:
    text = record.value.usable_text()
    names = {term(kind.name, language): kind for kind in symbols.kinds.values() for language in LANGUAGES}
    for known in (symbols.kinds, names):
        if found := named(text, known):
            return known[found]
    raise unknown("kind", text, symbols.kinds).at(place=record.value.place)
