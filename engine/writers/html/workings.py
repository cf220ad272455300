"""The working of an audit's figures and checks, typeset from the rules that they cite."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from markupsafe import Markup

from ...audit.results import Audit, CheckResult, Finding
from ...audit.rulebook import rulebook
from ...base.lettering import PLUS_OR_MINUS, is_symbol
from ...base.wording import number_text
from ...knowledge.rules.model import Check, Kind, KnowledgeBase, Method, Rule
from .equations import by_symbols, by_values, constant_digits, equation, typeset, values_in, with_unit
from .escaping import escaped
from .mathml import Set, value
from .stencils import Stencil, slotted
from .symbols import Numeral, symbol, words

_NAME = re.compile(r"([^\W\d][\w.]*\w)")


class _Cited(NamedTuple):
    kind: Kind
    entry: Rule | Check
    knowledge: KnowledgeBase
    language: str


# A substitution: its values, or its text where they cannot be told apart.
_Put = tuple[str | Numeral, ...] | str


@dataclass(frozen=True)
class Workings:
    audit: Audit
    knowledge: KnowledgeBase
    language: str

    def symbol(self, finding: Finding) -> Markup:
        """Nothing for a figure that has a word for a symbol, since its name says it better."""
        return _symbol_alone(finding.symbol, _place(finding), self.language)

    def figure(self, finding: Finding) -> Markup:
        """`symbol = formula = substitution = result`, with nothing said twice."""
        if not (finding.formula and (cited := self._cited(finding))):
            return Markup()
        language, expected, values = self.language, finding.expected, _values(cited, finding.substitution)
        result = number_text(expected, language) if isinstance(expected, float) else str(expected)
        texts = [result, *(() if isinstance(values, str) else values)]
        shapes, digits = slotted(texts, constant_digits(cited.entry.expression, language))
        return _figure(
            cited,
            _own_symbol(finding, language),
            bool(finding.cells),
            values if isinstance(values, str) else shapes[1:],
            None if expected is None else shapes[0],
            finding.unit if isinstance(expected, float) else None,
        ).filled(digits)

    def check(self, check: CheckResult) -> tuple[Markup, Markup]:
        """The condition, and the condition with its numbers."""
        if not (cited := self._cited(check)):
            return equation(Set([words(check.formula)])), equation(Set([words(check.substitution or "")]))
        values = _values(cited, check.substitution)
        put, digits = (values, []) if isinstance(values, str) else slotted(values)
        formula, numbers = _check(cited, put)
        return formula, numbers.filled(digits)

    def prose(self, text: str, about: Finding | None = None) -> Markup:
        """A sentence in which names such as `n_sync` and `stage.Y_F2` are typeset."""
        owner = about.id.rpartition(".")[0] if about else ""
        pieces = _NAME.split(text)
        pieces[::2] = map(escaped, pieces[::2])
        pieces[1::2] = (self._named(name, owner) for name in pieces[1::2])
        return Markup("".join(pieces))

    def _named(self, name: str, owner: str) -> str:
        """Markup. A name has no sign that needs escaping."""
        if name.isalpha():
            return name
        finding = self._figures.get(name) or self._figures.get(f"{owner}.{name}")
        if not finding:
            return _symbol_alone(name, "", self.language) or name if "_" in name else name
        if not (own := self.symbol(finding)):
            return name
        other = finding.id.rpartition(".")[0]
        return own if other == owner else own + Markup(" <code>{}</code>").format(other)

    @cached_property
    def _figures(self) -> Mapping[str, Finding]:
        return {finding.id: finding for finding in self.audit.quantities}

    def _cited(self, step: Finding | CheckResult) -> _Cited | None:
        method = self.knowledge.methods.get(self.audit.method or "")
        return _cited(step.rule or "", self.knowledge, method, self.language)


@lru_cache(maxsize=4096)
def _cited(id_: str, knowledge: KnowledgeBase, method: Method | None, language: str) -> _Cited | None:
    """None for a link or a restatement, which only repeats another figure."""
    kind_id, _, rest = id_.partition(".")
    name, slash, _ = rest.partition("/")
    if not (kind := knowledge.kinds.get(kind_id)):
        return None
    if not slash:
        return _Cited(kind, kind.checks[name], knowledge, language) if name in kind.checks else None
    ways = rulebook(knowledge, method).ways(kind).get(name)
    rules = (*kind.rules.get(name, ()), *((ways.default, ways.plausible) if ways else ()))
    return next((_Cited(kind, rule, knowledge, language) for rule in rules if rule and rule.id == id_), None)


def _values(cited: _Cited, substitution: str | None) -> list[str] | str:
    values = values_in(cited.entry, substitution, cited.language) if substitution else None
    return substitution or "" if values is None else values


@lru_cache(maxsize=4096)
def _figure(
    cited: _Cited, own: str, from_table: bool, put: _Put, result: str | Numeral | None, unit: str | None
) -> Stencil:
    """`unit` is None for a result that is no number."""
    rule, language, numbers = cited.entry, cited.language, _numbers(cited, put)
    sides = [Set([own]), *([] if from_table else [_formula(cited)]), numbers]
    if result is not None and not (isinstance(rule, Rule) and rule.between):
        bare = value(result, language)
        sides = [side for side in sides if side.whole != bare.whole and not (side is numbers and _lone(side))]
        sides.append(bare if unit is None else with_unit(bare, unit, language))
    distinct = {side.whole: side for side in sides if side.nodes}
    return Stencil(equation(*distinct.values(), rounded=isinstance(rule, Rule) and bool(rule.rounded)))


@lru_cache(maxsize=512)
def _check(cited: _Cited, put: _Put) -> tuple[Markup, Stencil]:
    numbers = _numbers(cited, put)
    return equation(_formula(cited)), Stencil(equation(numbers) if numbers.nodes else "")


@lru_cache(maxsize=2048)
def _formula(cited: _Cited) -> Set:
    kind, entry, knowledge, language = cited
    return typeset(entry, by_symbols(kind, knowledge, language), language)


def _numbers(cited: _Cited, put: _Put) -> Set:
    if isinstance(put, str):
        return value(put, cited.language) if put else Set([])
    return typeset(cited.entry, by_values(cited.entry, put, cited.language), cited.language)


def _place(finding: Finding) -> str:
    """Its place in a list, as MathML."""
    place = finding.id.rpartition("[")[2][:-1] if finding.id.endswith("]") else ""
    return words(place) if place else ""


@lru_cache(maxsize=4096)
def _symbol_alone(written: str, place: str, language: str) -> Markup:
    return equation(Set([symbol(written, place, language)])) if is_symbol(written) else Markup()


def _own_symbol(finding: Finding, language: str) -> str:
    is_shown = is_symbol(finding.symbol) or (language == "en" and finding.symbol != PLUS_OR_MINUS)
    return symbol(finding.symbol if is_shown else finding.name, _place(finding), language)


def _lone(side: Set) -> bool:
    """One number, which the result repeats."""
    return len(side.nodes) == 1 and side.nodes[0].startswith("<mn>")
