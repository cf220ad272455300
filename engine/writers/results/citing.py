"""A rule as a finding quotes it: the formula, the formula with its numbers, and the source."""

from collections.abc import Callable, Iterable
from functools import cache, lru_cache, partial
from typing import Any

from ...audit.binding import gathered
from ...audit.graph import Bound, Node
from ...base.formula_words import formula_in, formula_word
from ...base.wording import Message, in_words, number_text, term
from ...knowledge.rules.model import Check, KnowledgeBase, Rule, cited


@lru_cache(maxsize=1024)
def source_text(knowledge: KnowledgeBase, source: str, language: str) -> str:
    id_, place = cited(source)
    entry = knowledge.sources[id_]
    steps = [Message(f"audit.place_{word}", number=number).text(language) for word, number in place]
    title = ", ".join([term(entry.title, language), *steps])
    if place and entry.second_hand:
        title = Message("audit.second_hand", source=title).text(language)
    return Message("audit.unconfirmed", source=title).text(language) if entry.unconfirmed else title


@lru_cache(maxsize=20_000)
def template(entry: Rule | Check, language: str) -> str:
    """Its substitution, with a numbered gap for each reference. In English, a decision's is its flags alone."""
    text = _with_gaps(entry, language)
    return text.removeprefix(entry.clause) if language == "en" and isinstance(entry, Rule) else text


def _with_gaps(entry: Rule | Check, language: str) -> str:
    written = [formula_in(one, language) for one in entry.expression.templates]
    if isinstance(entry, Check):
        terms = dict(zip(entry.terms, written, strict=True))
        if "holds" in terms:
            return terms["holds"]
        if "at_most" not in terms:
            return f"{terms['value']} ≥ {terms['at_least']}"
        return " ≤ ".join(terms[key] for key in ("at_least", "value", "at_most") if key in terms)
    if entry.table:
        keys = [f"{_literal(key)} {operator} {text}" for (key, operator), text in zip(entry.keys, written, strict=True)]
        return f"{_literal(entry.table)}[{in_words(keys, language)}].{_literal(entry.column)}"
    return entry.clause + " … ".join(written)


def formula_text(entry: Rule | Check, language: str) -> str:
    names = [formula_in(reference.text, language) for reference in entry.expression.references]
    return _with_gaps(entry, language).format(*names)


def shown(bound: Bound, values: Iterable[Any], language: str) -> Iterable[str]:
    """The values of a formula's references, as they are put into it."""
    if bound.shape:
        return [_shown(language, value) for value in gathered(bound.shape, iter(values))]
    return map(_showing(language), values)


@cache
def _showing(language: str) -> Callable[[Any], str]:
    """A figure is put into several formulas."""
    return lru_cache(maxsize=256, typed=True)(partial(_shown, language))


def _shown(language: str, value: Any) -> str:
    if type(value) is float:
        if language == "en" and 0.001 <= value < 999_999:  # nearly all, and as number_text gives them
            return f"{value:.6g}"
        text = number_text(value, language, digits=6)
        return f"({text})" if value < 0 else text
    if isinstance(value, tuple):
        return f"[{in_words([_shown(language, item) for item in value], language)}]"
    if isinstance(value, bool):
        return formula_word(str(value), language)
    return "?" if value is None else term(str(value), language)


def ids_of(nodes: Iterable[Node]) -> tuple[str, ...]:
    return tuple({node.id: None for node in nodes if node.id})


def _literal(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")
