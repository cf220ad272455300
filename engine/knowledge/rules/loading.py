"""The knowledge base of kb/ and of users' folders, through the cache."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import fields, is_dataclass, replace
from pathlib import Path
from typing import Any

from ...base.cache import cached, from_json
from ...base.errors import InputError
from ...base.files import read_bytes
from ...base.folders import KB, PARTS
from ...base.records import amended
from ...base.wording import Message, Worded
from ..namesakes import SHARED_NAMES
from .model import Check, Kind, KnowledgeBase, Method, Quantity, Rule, Source

_ALIAS_KEY = re.compile(rb"^(headings|symbols|topics):", re.MULTILINE)

WORDED_FIELDS = ("name", "section", "title", "note", "impossible")


def load_knowledge(overlays: Sequence[Path] = ()) -> KnowledgeBase:
    """`overlays` are users' rule files, or folders of them."""
    chapters = sorted(PARTS.glob("*/[0-9]*.yaml"), key=lambda path: path.parts)
    own = [path for overlay in overlays for path in rule_files(overlay)]
    aliases = [*filter(_holds_aliases, own)]
    paths = [KB / "settings.yaml", KB / "sources.yaml", *chapters, *rule_files(KB / "methods")]
    own = [path for path in own if path not in aliases]
    builders = [*sorted(Path(__file__).parent.glob("*.py")), KB / "units.yaml", SHARED_NAMES]
    data = cached("knowledge", [*builders, *paths, *own], lambda: _build(paths, own))
    return _from_data(data | {"alias_files": tuple(aliases)})


def _holds_aliases(path: Path) -> bool:
    return bool(_ALIAS_KEY.search(read_bytes(path)))


def rule_files(place: Path) -> list[Path]:
    found = [place] if place.is_file() else sorted(place.rglob("*"), key=lambda path: path.parts)
    paths = [path for path in found if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith(".")]
    if not paths:
        raise InputError(Message("knowledge.no_files"), str(place))
    return paths


def _build(shipped: Sequence[Path], own: Sequence[Path]) -> dict[str, Any]:
    from .assembly import Assembly
    from .validation import validate

    assembly = Assembly(shipped, own)
    knowledge = assembly.knowledge()
    validate(knowledge, assembly.origins)
    kinds = {name: replace(kind, order=_inputs_first(kind)) for name, kind in knowledge.kinds.items()}
    data: dict[str, Any] = _as_data(replace(knowledge, kinds=kinds))
    # As texts, so that a start reads only the kinds that it meets.
    data["kinds"] = {name: json.dumps(kind, ensure_ascii=False) for name, kind in data["kinds"].items()}
    return data | {"terms": assembly.terms()}


def _as_data(value: Any) -> Any:
    """Fields with their default are left out. They are most of the fields, and every start would read them."""
    if is_dataclass(value):
        entries = ((field.name, getattr(value, field.name), field.default) for field in fields(value))
        return {name: _as_data(entry) for name, entry, default in entries if entry != default}
    if isinstance(value, Mapping):
        return {key: _as_data(entry) for key, entry in value.items()}
    return [_as_data(entry) for entry in value] if isinstance(value, list | tuple) else value


def _inputs_first(kind: Kind) -> list[str]:
    """An order of working that keeps recursion shallow, however a long chain of rules was written down."""

    def inputs(name: str) -> list[str]:
        rules = [rule for rule in kind.common_rules.get(name, ()) if not rule.fallback]
        return [r.path[0][0] for rule in rules for r in rule.expression.references if r.path[0][0] in kind.quantities]

    order: list[str] = []
    seen: set[str] = set()
    stack = [("", iter(kind.quantities))]
    while stack:
        name = next((name for name in stack[-1][1] if name not in seen), None)
        if name is None:
            order.append(stack.pop()[0])
        else:
            seen.add(name)
            stack.append((name, iter(inputs(name))))
    return order[:-1]


def _attach(terms: dict[str, dict[str, str]], entry: Any) -> None:
    """Makes each name that a rule file translates carry its translations."""
    for key, value in entry.items() if isinstance(entry, dict) else enumerate(entry):
        if isinstance(value, dict | list):
            _attach(terms, value)
        elif key in WORDED_FIELDS and value in terms:
            entry[key] = Worded(value, terms[value])


class _Kinds(Mapping[str, Kind]):
    def __init__(self, texts: Mapping[str, str], terms: dict[str, dict[str, str]]) -> None:
        self._texts, self._terms = texts, terms
        self._made: dict[str, Kind] = {}

    def __getitem__(self, name: str) -> Kind:
        return self._made.get(name) or self._made.setdefault(name, self._kind(from_json(self._texts[name])))

    def __contains__(self, name: object) -> bool:
        return name in self._texts

    def __iter__(self) -> Iterator[str]:
        return iter(self._texts)

    def __len__(self) -> int:
        return len(self._texts)

    def _kind(self, kind: dict[str, Any]) -> Kind:
        if self._terms:
            _attach(self._terms, kind)
        quantity, rule = Quantity("", ""), Rule("", "", "")
        kind["quantities"] = {name: amended(quantity, entry) for name, entry in kind["quantities"].items()}
        kind["rules"] = {name: [amended(rule, entry) for entry in entries] for name, entries in kind["rules"].items()}
        kind["checks"] = {name: Check(**entry) for name, entry in kind["checks"].items()}
        return Kind(**kind)


def _from_data(data: dict[str, Any]) -> KnowledgeBase:
    if terms := data.pop("terms"):
        _attach(terms, data)
    for key, model in (("methods", Method), ("sources", Source)):
        data[key] = {name: model(**entry) for name, entry in data[key].items()}
    data["kinds"] = _Kinds(data["kinds"], terms)
    return KnowledgeBase(**data)
