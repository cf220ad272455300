"""The knowledge base as a reference: each kind of part, each quantity with its rules, and each check."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ...base.formula_words import formula_in
from ...base.names import named, unknown
from ...base.wording import term
from ...knowledge.rules.model import Check, Kind, KnowledgeBase, Quantity, Rule
from ..results.citing import formula_text, source_text


@dataclass(frozen=True)
class KindEntry:
    id: str
    name: str
    note: str


@dataclass(frozen=True)
class RuleEntry:
    id: str
    formula: str
    when: str
    source: str
    note: str
    example: Mapping[Any, Any]


@dataclass(frozen=True)
class ReferenceEntry:
    """A quantity, or a check. `role` is data, choice, reading or result; for a check, check or advice."""

    id: str
    name: str
    section: str
    role: str
    rules: tuple[RuleEntry, ...]
    symbol: str = ""
    unit: str = ""
    options: tuple[str, ...] = ()
    default: str = ""
    used_by: tuple[str, ...] = ()
    note: str = ""
    main: bool = False


def kind_entries(knowledge: KnowledgeBase, language: str = "en") -> list[KindEntry]:
    kinds = sorted(knowledge.kinds.values(), key=lambda kind: kind.id)
    return [KindEntry(kind.id, term(kind.name, language), term(kind.note, language)) for kind in kinds]


def reference(knowledge: KnowledgeBase, name: str = "", language: str = "en") -> list[ReferenceEntry]:
    """Everything, or what `name` picks: a kind (`key`), an entry (`key.crush`), or an entry of any kind (`crush`)."""
    entries = [entry for kind in knowledge.kinds.values() for entry in _entries(kind, knowledge, language)]
    if not name:
        return entries
    names = {alias for entry in entries for alias in (entry.id, *entry.id.split("."))}
    if (found := named(name, names)) is None:
        raise unknown("rule", name, sorted(names))
    of_kind = [entry for entry in entries if entry.id.startswith(f"{found}.")]
    return of_kind or [entry for entry in entries if found in (entry.id, entry.id.partition(".")[2])]


def _entries(kind: Kind, knowledge: KnowledgeBase, language: str) -> Iterator[ReferenceEntry]:
    users: dict[str, dict[str, None]] = {}
    formulas = [(name, rule.expression) for name, rules in kind.rules.items() for rule in rules]
    for name, formula in (*formulas, *((name, check.expression) for name, check in kind.checks.items())):
        for used in formula.references:
            users.setdefault(used.path[0][0], {})[f"{kind.id}.{name}"] = None
    for name, quantity in kind.quantities.items():
        rules = tuple(
            _rule(rule, formula_text(rule, language), rule.note, knowledge, language)
            for rule in kind.rules.get(name, ())
        )
        yield _quantity(f"{kind.id}.{name}", quantity, rules, tuple(users.get(name, ())), language)
    for check in kind.checks.values():
        rule = _rule(check, formula_text(check, language), "", knowledge, language)
        yield ReferenceEntry(
            check.id,
            term(check.name, language),
            term(check.section, language),
            "advice" if check.advice else "check",
            (rule,),
            main=check.main,
        )


def _quantity(
    id_: str, quantity: Quantity, rules: tuple[RuleEntry, ...], users: tuple[str, ...], language: str
) -> ReferenceEntry:
    return ReferenceEntry(
        id=id_,
        name=term(quantity.name, language),
        section=term(quantity.section, language),
        role=quantity.role,
        rules=rules,
        symbol=quantity.symbol or quantity.id,
        unit=quantity.unit,
        options=tuple(quantity.options),
        default=formula_in(quantity.default, language),
        used_by=users,
        note=term(quantity.note, language),
    )


def _rule(rule: Rule | Check, formula: str, note: str, knowledge: KnowledgeBase, language: str) -> RuleEntry:
    when = rule.condition.written(None, language)[0] if rule.condition else ""
    return RuleEntry(
        rule.id, formula, when, source_text(knowledge, rule.source, language), term(note, language), rule.example
    )
