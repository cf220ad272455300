"""Rule files merged into one knowledge base. A later file, or a kind that extends another, amends entries by name."""

import keyword
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, fields, replace
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from ...base.causes import foreign
from ...base.errors import InputError
from ...base.names import unknown
from ...base.wording import LANGUAGES, Message
from .applying import with_conditions
from .displacing import displaced_kinds, stepped_aside
from .documents import filled, listed, read_yaml, written_out
from .model import Check, Kind, KnowledgeBase, Method, Quantity, Rule, Source

_Model = TypeVar("_Model")
_OWN_KEYS = ("name", "note", "extends", "inside")
_HEAD_KEYS = ("kind", *_OWN_KEYS, "section", "slack")
_KIND_KEYS = (*_HEAD_KEYS, "each", "quantities", "rules", "checks", "includes", "method")
_INCLUDED_KEYS = ("section", "slack", "each", "quantities", "rules", "checks")
_COMMON_KEYS = ("sources", "methods", "settings", "terms")
_RESERVED = ("i", "pi", "kind", "restated", "parent", "previous", "next")


@dataclass
class _Draft:
    """An entry before it is checked, and the last file that wrote to it."""

    file: str
    entry: dict[str, Any]

    def amended(self, later: "_Draft") -> "_Draft":
        return _Draft(later.file, self.entry | later.entry)


@dataclass
class _KindDraft:
    head: _Draft
    quantities: dict[str, _Draft] = field(default_factory=dict)
    rules: dict[str, dict[str, _Draft]] = field(default_factory=dict)
    checks: dict[str, _Draft] = field(default_factory=dict)
    leading: tuple[list[str], list[str]] = ([], [])  # the quantities and checks written before `extends`


@contextmanager
def located(file: str, place: str = "") -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise error.at(file, place) from None


class Assembly:
    def __init__(self, shipped: Iterable[Path], own: Iterable[Path] = ()) -> None:
        self.origins: dict[str, str] = {}  # the file of each entry, by its place
        self._kinds: dict[str, _KindDraft] = {}
        self._common: dict[str, dict[str, _Draft]] = {key: {} for key in _COMMON_KEYS}
        ours, theirs = ({str(path): read_yaml(path) for path in paths} for paths in (shipped, own))
        self._displaced = displaced_kinds(ours.values(), theirs.values())
        self._shipped = {file: stepped_aside(content, self._displaced) for file, content in ours.items()}
        for file, content in (*self._shipped.items(), *theirs.items()):
            with located(file):
                self._add(file, content)

    def knowledge(self) -> KnowledgeBase:
        settings = {name: self._typed(dict[str, float], d, name) for name, d in self._common["settings"].items()}
        return KnowledgeBase(
            kinds={name: self._kind(name) for name in self._kinds},
            methods={name: self._method(name) for name in self._common["methods"]},
            sources={name: self._typed(Source, d, f"sources.{name}") for name, d in self._common["sources"].items()},
            slack=settings["slack"],
            unchecked_share=settings["verdict"]["unchecked_share"],
            displaced=sorted(self._displaced),
        )

    def terms(self) -> dict[str, dict[str, str]]:
        """The files' own translations, by the words that they translate and then by language."""
        terms: dict[str, dict[str, str]] = {}
        for language, draft in self._common["terms"].items():
            if language not in LANGUAGES:
                raise unknown("language", language, LANGUAGES).at(draft.file, "terms")
            for words, translation in self._typed(dict[str, str], draft, f"terms.{language}").items():
                terms.setdefault(words, {})[language] = translation
        return terms

    def _add(self, file: str, content: dict[str, Any]) -> None:
        if (kinds := content.get("kind")) and isinstance(kinds, dict):
            for name, words in kinds.items():
                if not isinstance(words, dict) or not all(isinstance(word, str) for word in words.values()):
                    raise InputError(Message("knowledge.not_a_mapping"), place=f"kind.{name}")
                self._add(file, filled(content | {"kind": ""}, words) | {"kind": name})
            return
        for key in content:
            if key not in _KIND_KEYS + _COMMON_KEYS:
                raise unknown("field", key, _KIND_KEYS + _COMMON_KEYS)
        for key in _COMMON_KEYS:
            _amend(self._common[key], _drafts(file, written_out(content.get(key, {}), {}), key))
        if not any(key in content for key in _KIND_KEYS):
            return
        head = {key: content[key] for key in _HEAD_KEYS if key in content}
        if "kind" not in head or not all(isinstance(value, str) for value in head.values()):
            raise InputError(Message("knowledge.no_kind"))
        kind = self._kinds.setdefault(head["kind"], _KindDraft(_Draft(file, {})))
        if own := {key: value for key, value in head.items() if key in _OWN_KEYS}:
            kind.head = kind.head.amended(_Draft(file, own))
        if "extends" in head:
            kind.leading = (list(kind.quantities), list(kind.checks))
        for chapter in map(str, listed(content.get("includes", []))):
            self._include(chapter, head["kind"])
        each = content.get("each", {})
        for key, drafts, shared in (
            ("quantities", kind.quantities, ("section", "slack")),
            ("checks", kind.checks, ("section",)),
        ):
            new = _drafts(file, written_out(content.get(key, {}), each), key)
            for draft in new.values():
                if "name" in draft.entry:
                    draft.entry = {name: head[name] for name in shared if name in head} | draft.entry
            _amend(drafts, new)
        for name, variants in written_out(content.get("rules", {}), each).items():
            if method := content.get("method"):
                variants = [_of_method(variant, str(method)) for variant in listed(variants)]
            by_name = {str(v.get("variant", "main")) if isinstance(v, dict) else "": v for v in listed(variants)}
            if len(by_name) < len(listed(variants)):
                raise InputError(Message("knowledge.repeated_variant"), place=f"rules.{name}")
            _amend(kind.rules.setdefault(name, {}), _drafts(file, by_name, f"rules.{name}"))

    def _include(self, chapter: str, kind: str) -> None:
        files = {f"{Path(file).parent.name}/{Path(file).stem}": file for file in self._shipped}
        if chapter not in files:
            raise unknown("chapter", chapter, files).at(place="includes")
        content = self._shipped[files[chapter]]
        self._add(files[chapter], {key: content[key] for key in _INCLUDED_KEYS if key in content} | {"kind": kind})

    def _lineage(self, name: str, heads: Mapping[str, _Draft], what: str) -> list[str]:
        names = [name]
        while parent := heads[names[-1]].entry.get("extends"):
            with located(heads[names[-1]].file, "extends"):
                if str(parent) not in heads:
                    raise unknown(what, str(parent), heads)
                if parent in names:
                    raise InputError(Message("knowledge.extends_itself", name=name))
            names.append(parent)
        return names

    def _kind(self, name: str) -> Kind:
        heads = {known: draft.head for known, draft in self._kinds.items()}
        ancestry = self._lineage(name, heads, "kind")
        if "name" not in heads[name].entry:
            raise unknown("kind", name, set(heads) - {name}).at(heads[name].file, "kind")
        merged = _KindDraft(heads[name])
        for ancestor in reversed(ancestry):
            draft = self._kinds[ancestor]
            _amend(merged.quantities, draft.quantities)
            _amend(merged.checks, draft.checks)
            merged.quantities = {n: merged.quantities[n] for n in (*draft.leading[0], *merged.quantities)}
            merged.checks = {n: merged.checks[n] for n in (*draft.leading[1], *merged.checks)}
            for target, variants in draft.rules.items():
                inherited = merged.rules.get(target, {})
                _amend(inherited, variants)
                merged.rules[target] = {variant: inherited[variant] for variant in (*variants, *inherited)}
        self.origins[name] = heads[name].file
        for id_, entry in merged.quantities.items():
            if not (id_.isascii() and id_.isidentifier()) or keyword.iskeyword(id_) or id_ in _RESERVED:
                raise InputError(Message("knowledge.bad_name", name=id_), entry.file, f"{name}.{id_}")
        quantities = {n: self._typed(Quantity, d, f"{name}.{n}", id=n) for n, d in _kept(merged.quantities)}
        rules = {
            n: [self._typed(Rule, d, f"{name}.{n}/{v}", id=f"{name}.{n}/{v}", variant=v) for v, d in _kept(variants)]
            for n, variants in merged.rules.items()
            if n in quantities or n not in merged.quantities
        }
        checks = {n: self._typed(Check, d, f"{name}.checks.{n}", id=f"{name}.{n}") for n, d in _kept(merged.checks)}
        head = heads[name].entry
        known_as = [ancestor for ancestor in ancestry if ancestor not in self._displaced]
        inside, note = head.get("inside", ""), head.get("note", "")
        return Kind(name, head["name"], ancestry, known_as, inside, quantities, rules, checks, order=(), note=note)

    def _method(self, name: str) -> Method:
        drafts = self._common["methods"]
        variants: dict[str, dict[str, Any]] = {}
        defaults: dict[str, dict[str, Any]] = {}
        unconfirmed: dict[str, dict[str, str]] = {}
        slack: dict[str, float] = {}
        exclusive: set[tuple[str, str]] = set()
        for ancestor in reversed(self._lineage(name, drafts, "method")):
            entry = dict(drafts[ancestor].entry)
            with located(drafts[ancestor].file, f"methods.{ancestor}"):
                each = entry.pop("each", {})
                for key in ("variants", "defaults", "unconfirmed"):
                    by_kind = written_out(entry.get(key, {}), {})
                    entry[key] = {kind: written_out(entries, each) for kind, entries in by_kind.items()}
            own = self._typed(Method, _Draft(drafts[ancestor].file, entry), f"methods.{ancestor}", id=ancestor)
            for merged, own_entries in ((variants, own.variants), (defaults, own.defaults)):
                for kind, entries in own_entries.items():
                    merged.setdefault(kind, {}).update(entries)
                    for quantity in entries:
                        unconfirmed.get(kind, {}).pop(quantity, None)
            for kind, notes in own.unconfirmed.items():
                unconfirmed.setdefault(kind, {}).update(notes)
            slack.update(own.slack)
            for kind, quantity, variant in self._variants_of(ancestor):
                listing = own.variants.get(kind, {}).get(quantity, ())
                earlier = variants[kind][quantity] if (kind, quantity) in exclusive else listing
                variants.setdefault(kind, {})[quantity] = [*earlier, variant]
                exclusive.add((kind, quantity))
        return replace(
            own,
            variants=variants,
            defaults=defaults,
            slack=slack,
            unconfirmed=unconfirmed,
            exclusive=bool(exclusive),
        )

    def _variants_of(self, method: str) -> Iterator[tuple[str, str, str]]:
        """The kind, the quantity and the variant of each rule that holds only under it."""
        for kind, draft in self._kinds.items():
            for quantity, variants in draft.rules.items():
                yield from ((kind, quantity, name) for name, v in _kept(variants) if v.entry.get("method") == method)

    def _typed(self, model: type[_Model], draft: _Draft, place: str, **extra: str) -> _Model:
        self.origins[place] = draft.file
        entry = draft.entry | extra
        if model is Rule and ("table" in entry or "series" in entry):
            entry["file"] = draft.file
        if isinstance(entry.get("options"), list):
            entry["options"] = {str(option): [] for option in entry["options"]}
        try:
            checked: _Model = _adapter(model).validate_python(entry)  # type: ignore[arg-type]
        except ValidationError as errors:
            error = next((e for e in errors.errors() if e["type"] != "missing"), errors.errors()[0])
            key = ".".join(map(str, error["loc"]))
            if error["type"] == "unexpected_keyword_argument":
                known = [known.name for known in fields(model)]  # type: ignore[arg-type]
                raise unknown("field", key, known).at(draft.file, place) from None
            cause = "knowledge.missing_field" if error["type"] == "missing" else "knowledge.bad_field"
            raise InputError(Message(cause, name=key, cause=foreign(error["msg"])), draft.file, place) from None
        return checked


@cache
def _adapter(model: type[Any]) -> TypeAdapter[Any]:
    return TypeAdapter(model)


def _of_method(rule: Any, method: str) -> Any:
    if not isinstance(rule, dict):
        return rule
    return rule | {"method": method, "variant": f"{method}-{rule['variant']}" if "variant" in rule else method}


def _drafts(file: str, entries: Mapping[str, Any], place: str) -> dict[str, _Draft]:
    for name, entry in entries.items():
        if not isinstance(entry, dict):
            raise InputError(Message("knowledge.not_a_mapping"), place=f"{place}.{name}")
    is_conditional = place == "checks" or place.startswith("rules.")
    return {name: _Draft(file, with_conditions(entry) if is_conditional else entry) for name, entry in entries.items()}


def _amend(drafts: dict[str, _Draft], later: Mapping[str, _Draft]) -> None:
    for name, draft in later.items():
        drafts[name] = drafts[name].amended(draft) if name in drafts else draft


def _kept(drafts: Mapping[str, _Draft]) -> Iterator[tuple[str, _Draft]]:
    return ((name, draft) for name, draft in drafts.items() if draft.entry.get("drop") != "true")
