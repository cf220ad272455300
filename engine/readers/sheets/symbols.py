"""The quantities that a cell's label may mean: by id, by symbol in Latin, Greek or look-alike letters, or by name."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from functools import cache, lru_cache
from typing import NamedTuple

from ...base.errors import InputError
from ...base.names import folded, latin
from ...base.notation import notation
from ...base.wording import LANGUAGES, term
from ...knowledge.rules.model import Kind, KnowledgeBase, Quantity
from ...submission.expressions import Symbol
from ..formulas.spelling import read_symbol
from ..recognition.vocabulary import Alias, Topic, plain_words, vocabulary
from .naming import written_symbol
from .words import usual_names

_ELEMENT = re.compile(r"(?P<list>.+?) ?\[(?P<position>[1-9][0-9]{0,3})\](?:\.(?P<inner>.+))?")
_IGNORED = re.compile(r"[\s_.,{}\\$]")
_SIGNS = str.maketrans("′’`ʹ−∑∆", "''''-ΣΔ")

_LONGEST_SYMBOL = 24

Path = tuple[str | int, ...]


class Meaning(NamedTuple):
    path: Path  # within a part: ("section", 2, "L")
    quantity: Quantity
    exact: bool  # False if the letter case differs, or words are needed to be sure
    alias: Alias | None = None
    number: str = ""  # of the part, as in T2 for the torque on the second shaft


class Symbols:
    def __init__(self, knowledge: KnowledgeBase) -> None:
        self.knowledge = knowledge
        self.kinds = {name: kind for name, kind in knowledge.kinds.items() if not kind.inside}
        self._indexes = {name: _indexes(kind) for name, kind in knowledge.kinds.items()}
        self.meanings = lru_cache(maxsize=4096)(self._meanings)

    def for_one_file(self) -> "Symbols":
        """It forgets no label, since each is asked for many times and a long sheet has more than are kept here."""
        own = copy(self)
        own.meanings = cache(self.meanings)
        return own

    def _meanings(self, label: str) -> Mapping[str, list[Meaning]]:
        """By kind of part, leaving out those that have no such quantity."""
        found = {name: self._within(kind, label[:200]) for name, kind in self.kinds.items()}
        return {name: meanings for name, meanings in found.items() if meanings}

    def _within(self, kind: Kind, label: str) -> list[Meaning]:
        if element := _ELEMENT.fullmatch(label):
            for _, quantity, exact, *_ in self._within(kind, element["list"]):
                path = (quantity.id, int(element["position"]))
                if quantity.type == "parts" and element["inner"]:
                    inner = self._within(self.knowledge.kinds[quantity.of], element["inner"])
                    return [meaning._replace(path=(*path, *meaning.path)) for meaning in inner]
                if quantity.length and not element["inner"]:
                    return [Meaning(path, quantity, exact)]
        return next(filter(None, self._readings(kind, label)), [])

    def _readings(self, kind: Kind, label: str) -> Iterator[list[Meaning]]:
        """The surest first."""

        def meant(names: Iterable[str], exact: bool) -> list[Meaning]:
            return [Meaning((name,), kind.quantities[name], exact) for name in names if name in kind.quantities]

        ids, spellings, any_case_ids, any_case_spellings = self._indexes[kind.id]
        yield meant(ids.get(latin(label), ()), True)
        yield meant(spellings.get(_key(label), ()), True)
        known = aliases_of(kind)
        if known and (symbol := symbol_in(label)):
            yield [
                meaning._replace(alias=alias)
                for alias in known.in_sheets.symbols.get(symbol, ())
                for meaning in meant([alias.quantity], alias.words is None)
            ]
            if known.in_sheets.indexed and (index := symbol.subscript[-1:]).isdigit():
                yield [
                    meaning._replace(number=index)
                    for alias in known.in_sheets.symbols.get(symbol._replace(subscript=symbol.subscript[:-1]), ())
                    for meaning in meant([alias.quantity], True)
                ]
        yield meant(any_case_ids.get(folded(label), ()), False)
        yield meant(any_case_spellings.get(folded(_key(label)), ()), False)
        names = (pair for ancestor in kind.known_as for pair in usual_names(ancestor).items())
        yield meant((name for name, words in names if words.fullmatch(plain_words(label))), False)
        if known:
            yield meant(
                (name for name, words in known.in_sheets.labels.items() if words.search(plain_words(label))), False
            )


@lru_cache(maxsize=4)
def symbols_of(knowledge: KnowledgeBase) -> Symbols:
    return Symbols(knowledge)


def aliases_of(kind: Kind) -> Topic | None:
    """Its own, or those of the nearest kind that it extends."""
    return next((known for name in kind.known_as if (known := vocabulary().of(name))), None)


def option_meant(text: str, quantity: Quantity, kind: Kind) -> str:
    """The option that a drop-down's entry or a report's words stand for. Any other text stays as it is."""
    for option, other_words in quantity.options.items():
        if folded(text) in map(folded, (*other_words, *(term(option, language) for language in LANGUAGES))):
            return option
    known = aliases_of(kind)
    patterns = known.options.get(quantity.id, {}) if known else {}
    found = [option for option, words in patterns.items() if words.search(plain_words(text))]
    return found[0] if len(found) == 1 and not text.startswith("=") else text


@lru_cache(maxsize=4096)
def symbol_in(label: str) -> Symbol | None:
    if len(label) > _LONGEST_SYMBOL or label.count(" ") > 1:
        return None
    try:
        return read_symbol(label)
    except InputError:
        return None


def _indexes(kind: Kind) -> list[dict[str, list[str]]]:
    """Ids, then every spelling; and both again in any letter case."""
    indexes: list[dict[str, list[str]]] = [{}, {}, {}, {}]
    for name, quantity in kind.quantities.items():
        keys = {_key(spelling) for spelling in _spellings(quantity)}
        for index, own in zip(indexes, ({name}, keys, {folded(name)}, set(map(folded, keys))), strict=True):
            for key in own:
                index.setdefault(key, []).append(name)
    return indexes


def _spellings(quantity: Quantity) -> Iterator[str]:
    yield quantity.id
    yield "".join(written_symbol(quantity))
    yield from (term(quantity.name, language) for language in LANGUAGES)


@lru_cache(maxsize=4096)
def _key(spelling: str) -> str:
    """The same for `[σ_H]_1`, `[σ]Н1` and `[sigma]H1`, and for `K′_H` and `KH'`."""
    text = _IGNORED.sub("", latin(unicodedata.normalize("NFKC", spelling.translate(_SIGNS))))
    text = text.translate(notation().same_letters).translate(_spelled_out())
    return ("[" if "[" in text else "") + re.sub(r"[\[\]']", "", text) + "'" * text.count("'")


@lru_cache(maxsize=1)
def _spelled_out() -> Mapping[int, str]:
    return {ord(letter): name for name, letter in reversed(list(notation().letters.items()))}
