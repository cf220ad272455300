"""Plain data, as a design file holds it, made into a design. Whatever is not understood is an error."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ...base.errors import InputError
from ...base.names import folded, named, unknown
from ...base.wording import Message
from ...knowledge.rules.model import Kind, KnowledgeBase, Quantity
from .model import Design, Entry, Part
from .values import MAX_TEXT_LENGTH, read_entry

MAX_PARTS = 500
MAX_LIST_LENGTH = 200
MAX_INNER_PARTS = 2000  # of one kind


def build_design(data: object, knowledge: KnowledgeBase) -> Design:
    if not isinstance(data, Mapping):
        raise InputError(Message("design.not_a_design"))
    heading = {"title": "", "method": ""}
    if len(data) > MAX_PARTS and len(data) - sum(key in data for key in heading) > MAX_PARTS:
        raise InputError(Message("design.too_many", limit=MAX_PARTS))
    parts = []
    for name, content in data.items():
        try:
            if isinstance(content, Mapping):
                parts.append(_top_part(str(name).strip(), content, knowledge))
            elif (key := named(str(name), heading)) and isinstance(content, str | int):
                heading[key] = str(content).strip()
            else:
                raise InputError(Message("design.outside_part"))
        except InputError as error:
            raise error.at(place=str(name)[:MAX_TEXT_LENGTH]) from None
    if len({part.id for part in parts}) < len(parts):
        raise InputError(Message("design.repeated_part"))
    for kind, count in Counter(_kinds(parts)).items():
        if count > MAX_INNER_PARTS:
            raise InputError(Message("design.too_many_parts", kind=kind, limit=MAX_INNER_PARTS))
    return Design(heading["title"], heading["method"], tuple(parts))


def quantity_named(name: str, kind: Kind) -> Quantity:
    meanings = kind.spelled(name)
    if len(meanings) != 1:
        raise unknown("quantity", name, meanings or kind.quantities)
    return kind.quantities[meanings[0]]


def _kinds(parts: Iterable[Part]) -> Iterator[str]:
    for part in parts:
        yield part.kind.id
        for children in part.children.values():
            yield from _kinds(children)


def _top_part(name: str, content: Mapping[Any, Any], knowledge: KnowledgeBase) -> Part:
    if not name or any(sign in name for sign in ".[]"):
        raise InputError(Message("design.bad_part_name"))
    if len(name) > MAX_TEXT_LENGTH:
        raise InputError(Message("files.too_long", limit=MAX_TEXT_LENGTH))
    key = "kind" if "kind" in content else next((key for key in content if folded(str(key)) == "KIND"), None)
    kind = named(str(content.get(key, "")), knowledge.kinds)
    if kind is None or knowledge.kinds[kind].inside:
        kinds = [kind.id for kind in knowledge.kinds.values() if not kind.inside]
        if key is None:
            raise InputError(Message("design.no_kind", kinds=kinds))
        raise unknown("kind", str(content[key]), kinds).at(place=f"{name}.kind")
    return _part(name, knowledge.kinds[kind], {k: v for k, v in content.items() if k != key}, knowledge)


def _part(id_: str, kind: Kind, content: object, knowledge: KnowledgeBase) -> Part:
    if not isinstance(content, Mapping):
        raise InputError(Message("design.not_a_table"), place=id_)
    entries: dict[str, Entry] = {}
    lists: dict[str, tuple[Entry | None, ...]] = {}
    children: dict[str, tuple[Part, ...]] = {}
    restated: dict[str, Entry] = {}
    restated_lists: Mapping[str, tuple[Entry | None, ...]] = {}
    unchecked: frozenset[str] = frozenset()
    quantities, scalars = kind.quantities, kind.scalars
    for key, written in content.items():
        try:
            if key in scalars and key not in entries:  # nearly all, so it is tried first
                entries[key] = read_entry(written, scalars[key])
                continue
            place = f"{id_}.{key}"
            for name in _spelled_out(key, kind):
                if name not in quantities and folded(str(name)) == folded("unchecked"):
                    unchecked = frozenset(_figure_id(id_, str(item), kind) for _, item in _numbered(place, written))
                    continue
                if name not in quantities and folded(str(name)) == folded("restated"):
                    again = _part(place, kind, written, knowledge)
                    if again.children or again.restated or again.restated_lists or restated or restated_lists:
                        raise InputError(Message("design.restated_list"))
                    restated, restated_lists = dict(again.entries), again.lists
                    continue
                quantity = quantities.get(name) or quantity_named(str(name), kind)
                if quantity.id in entries or quantity.id in lists or quantity.id in children:
                    raise InputError(Message("design.repeated", name=quantity.id))
                if quantity.type == "parts":
                    child = knowledge.kinds[quantity.of]
                    items = _numbered(f"{id_}.{quantity.id}", written)
                    children[quantity.id] = tuple(_part(at, child, item, knowledge) for at, item in items)
                elif quantity.length:
                    lists[quantity.id] = tuple(_element(at, item, quantity) for at, item in _numbered(place, written))
                else:
                    entries[quantity.id] = read_entry(written, quantity)
        except InputError as error:
            raise error.at(place=f"{id_}.{key}"[: 2 * MAX_TEXT_LENGTH]) from None
    return Part(id_, kind, entries, lists, children, restated, unchecked, restated_lists)


def _spelled_out(name: Any, kind: Kind) -> list[Any]:
    """A common name gives way to those that it stands for."""
    if name in kind.quantities or kind.spelled(str(name)):
        return [name]
    return [q.id for q in kind.quantities.values() if q.common and folded(q.common) == folded(str(name))] or [name]


def _figure_id(part: str, written: str, kind: Kind) -> str:
    name, bracket, place = written.strip().partition("[")
    return f"{part}.{quantity_named(name, kind).id}{bracket}{place}"


def _numbered(place: str, written: object) -> list[tuple[str, object]]:
    if not isinstance(written, list | tuple):
        raise InputError(Message("design.not_a_list"))
    if len(written) > MAX_LIST_LENGTH:
        raise InputError(Message("design.too_many", limit=MAX_LIST_LENGTH))
    return [(f"{place}[{number}]", item) for number, item in enumerate(written, 1)]


def _element(place: str, written: object, quantity: Quantity) -> Entry | None:
    try:
        return None if written in (None, "") else read_entry(written, quantity)
    except InputError as error:
        raise error.at(place=place) from None
