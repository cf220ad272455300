"""A rule or a check as a typeset line: with its symbols, with its numbers, and with its result."""

import ast
import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache

from markupsafe import Markup

from ...audit.results import Value
from ...base.formula_words import formula_word, index_in
from ...base.lettering import PLUS_OR_MINUS, is_symbol
from ...base.wording import Message, in_words, term
from ...knowledge.rules.expressions import Expression
from ...knowledge.rules.model import Check, Kind, KnowledgeBase, Quantity, Rule
from ..results.citing import template
from ..text.phrases import unit_text
from .mathml import (
    ATOM,
    CHOICE,
    EITHER_SIGN,
    SUM,
    Set,
    Typesetter,
    bracketed,
    constant_text,
    mention_in,
    mentions,
    value,
)
from .symbols import Numeral, numeral, row, sign, symbol, words

Leaf = Callable[[ast.expr], Set]

_GAP = "\0"
_BREAKS = frozenset(map(sign, "+−±∓·≤≥<>="))
_LONGEST_PIECE = 8
_WORD = re.compile("<mtext>\u2002")


def symbol_of(quantity: Quantity, language: str, place: str = "") -> str:
    """An id that is an English word gives way to the quantity's name in other languages."""
    written = quantity.symbol or quantity.id
    if (language != "en" or written == PLUS_OR_MINUS) and quantity.name and not is_symbol(written):
        written = term(quantity.name, language)
    return symbol(written, place, language)


def by_symbols(kind: Kind, knowledge: KnowledgeBase, language: str) -> Leaf:
    def leaf(tree: ast.expr) -> Set:
        reference = mention_in(tree)
        assert reference
        owner, quantity, place = kind, Quantity(reference.text, ""), ""
        for name, position in reference.path:
            quantity = owner.quantities.get(name) or Quantity(name, "")
            owner = (knowledge.kinds.get(owner.inside) if name == "parent" else knowledge.behind(quantity)) or owner
            place = Typesetter(leaf, language)(position.trees[0]).whole if position else place
        if quantity.symbol == PLUS_OR_MINUS and reference.mode == "value":
            return EITHER_SIGN
        node = symbol_of(quantity, language, place)
        if len(reference.path) > 1 and reference.path[-2][0] != "parent":  # of another part, whose symbols may be ours
            whose = index_in(reference.path[-2][0], language).replace("_", " ")
            node = row(node, f'<mtext class="owner">{Markup.escape(whose)}</mtext>')
        if reference.mode != "value":
            return Set([_function(reference.mode, language), bracketed(node)])
        return Set([node])

    return leaf


def values_in(entry: Rule | Check, substitution: str, language: str) -> list[str] | None:
    """What stands in a finding's substitution for each mention of a quantity. None if it is not of this formula."""
    values = _between(_literals(entry, language), substitution)
    if values is None or len(values) != len(_places(entry)):
        return None
    english = _english_values(entry.expression, language)
    return list(map(english.get, values, values))


def by_values(entry: Rule | Check, values: Sequence[str | Numeral], language: str) -> Leaf:
    """`values` are in the order of `values_in`."""
    placed = dict(zip(_places(entry), values, strict=True))
    return lambda tree: value(placed[tree], language)


@lru_cache(maxsize=4096)
def constant_digits(formula: Expression, language: str) -> frozenset[str]:
    numbers = (one for one in _constants(formula) if isinstance(one, int | float))
    return frozenset(found[1] for one in numbers if (found := numeral(constant_text(one, language))))


def typeset(entry: Rule | Check, leaf: Leaf, language: str) -> Set:
    setter = Typesetter(leaf, language)
    terms = [setter(tree) for tree in _printed_order(entry, entry.expression)]
    if isinstance(entry, Rule) and entry.table:
        keys: list[str] = []
        for (column, operator), key in zip(entry.keys, terms, strict=True):
            relation = sign(operator.replace(">=", "≥").replace("<=", "≤"))
            named = (
                []
                if operator == "=" and key.whole == symbol(column, "", language)
                else [symbol(column, "", language), relation]
            )
            keys += [setter.comma, *named, *key.within(SUM)]
        return Set([_function("table", language), bracketed(row(*keys[1:]))] if keys else [], ATOM)
    if len(terms) == 1:
        return terms[0]
    between = sign("…" if isinstance(entry, Rule) else "≤" if entry.at_most else "≥")
    return Set([node for one in terms for node in (between, *one.within(SUM))][1:], SUM)


def result(figure: Value, unit: str, language: str) -> Set:
    if not isinstance(figure, float):
        return value(str(figure), language)
    return with_unit(value(in_words(figure, language), language), unit, language)


def with_unit(number: Set, unit: str, language: str) -> Set:
    shown = unit_text(unit, language)
    suffix = [words(shown if shown == "°" else f"\u00a0{shown}")] if shown else []
    return Set([row(*number.nodes, *suffix)])


def equation(*sides: Set, rounded: bool = False) -> Markup:
    """The sides with equals signs between. Browsers break no line inside <math>, so a long one is several."""
    pieces: list[str] = []
    for number, side in enumerate(sides):
        first, *rest = _pieces(side.within(SUM) if len(sides) > 1 and side.binding != CHOICE else side.nodes)
        equals = sign("≈" if rounded and 1 < number == len(sides) - 1 else "=")
        pieces += [(equals if number else "") + first, *rest]
    if len(sides) > 1 and len(sides[0].nodes) == 1:
        pieces[:2] = [pieces[0] + pieces[1]]
    spaced = (piece.replace("<mo>", '<mo form="infix">', 1) if piece.startswith("<mo>") else piece for piece in pieces)
    return Markup("".join(f'<math displaystyle="true">{piece}</math>' for piece in spaced))


@lru_cache(maxsize=4096)
def _literals(entry: Rule | Check, language: str) -> Sequence[str]:
    """What a substitution has around its values."""
    gaps = [_GAP] * len(entry.expression.references)
    text = template(entry, language).format(*gaps)
    return text.split(_GAP)


@lru_cache(maxsize=4096)
def _places(entry: Rule | Check) -> Sequence[ast.expr]:
    return [mention for tree in _printed_order(entry, entry.expression) for mention in mentions(tree)]


@lru_cache(maxsize=4096)
def _constants(formula: Expression) -> Sequence[object]:
    return [node.value for tree in formula.trees for node in ast.walk(tree) if isinstance(node, ast.Constant)]


@lru_cache(maxsize=4096)
def _english_values(formula: Expression, language: str) -> Mapping[str, str]:
    """The texts and flags that a formula's conditions compare, by how a substitution shows them."""
    texts = {term(text, language): text for text in _constants(formula) if isinstance(text, str)}
    return texts | {formula_word(flag, language): flag for flag in ("True", "False")}


def _function(key: str, language: str) -> str:
    return words(Message(f"html.math {key}").text(language))


def _pieces(nodes: Sequence[str]) -> list[str]:
    pieces, length = [""], 0
    for node in nodes:
        if length >= _LONGEST_PIECE and (node in _BREAKS or _WORD.match(node)):
            pieces.append("")
            length = 0
        pieces[-1] += node
        length += node.count("<mn>") + node.count("<mi") + node.count("<mtext") + node.count("<mo>")
    return pieces


def _printed_order(entry: Rule | Check, formula: Expression) -> Sequence[ast.expr]:
    if isinstance(entry, Rule):
        return formula.trees
    trees = dict(zip(entry.terms, formula.trees, strict=True))
    order = ("holds",) if entry.holds else ("at_least", "value", "at_most") if entry.at_most else ("value", "at_least")
    return [trees[name] for name in order if name in trees]


def _balanced(text: str) -> bool:
    return text.count("(") == text.count(")") and text.count("[") == text.count("]")


def _between(around: Sequence[str], text: str) -> list[str] | None:
    """What `text` has in the gaps between these pieces. A gap's own brackets are balanced."""
    start, *literals = around
    if not text.startswith(start):
        return None
    values, done = [], len(start)
    for number, literal in enumerate(literals, 1):
        end = len(text) - len(literal) if number == len(literals) else text.find(literal, done + 1)
        while number < len(literals) and end > 0 and not _balanced(text[done:end]):
            end = text.find(literal, end + 1)
        if end < done or not text.startswith(literal, end):
            return None
        values.append(text[done:end])
        done = end + len(literal)
    return values
