"""What a symbol may be in one kind of part, whatever the report: worked out once for all of a class's works."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from ...base.names import latin
from ...submission.expressions import Symbol
from .forms import Forms
from .indices import Key, key_of, meaning_of, number_of, splits
from .vocabulary import MEMBER, Alias, Topic, Vocabulary

_MEMBERS = ("2", "1")  # with no index to tell, the second is likelier
_KEPT = 4096

Letter = tuple[str, bool]


class Clue(NamedTuple):
    """`pair` numbers the part that the index points to, and `name` names it. `written` is the index itself."""

    quantity: str
    weight: float
    written: str = ""
    pair: int = 0
    name: str = ""


class Spellings:
    """`first_number` is that of the first part's first member."""

    def __init__(self, forms: Forms, first_number: int) -> None:
        self._forms, self._first_number = forms, first_number
        self._topic, self._words, self._weights = forms.topic, forms.words, forms.words.weights
        self.letters = _letters(forms.topic)
        self.of_symbol = lru_cache(maxsize=_KEPT)(self._of_symbol)
        self.of_figure = lru_cache(maxsize=_KEPT)(self._of_figure)

    def _of_symbol(self, symbol: Symbol) -> Sequence[Clue]:
        """What it is by an alias that needs no words."""
        return [clue for clue, alias in self._candidates(symbol, "") if alias and not alias.words]

    def _of_figure(self, symbol: Symbol, table_index: str, unit: str) -> Sequence[tuple[Clue, Alias | None]]:
        """Each with the alias that it is by. One with none is only a guess from the letter."""
        if letter_of(symbol) not in self.letters:
            return ()
        return [one for one in self._candidates(symbol, table_index) if self._forms.may_be_in(unit, one[0].quantity)]

    def _candidates(self, symbol: Symbol, table_index: str) -> list[tuple[Clue, Alias | None]]:
        stems, weights = _stems(self._topic), self._weights
        found: list[tuple[Clue, Alias | None]] = []
        for primes in dict.fromkeys((symbol.primes, "")):
            primed = symbol if primes == symbol.primes else symbol._replace(primes=primes)
            for stem, indices in splits(symbol.subscript, self._words):
                own_stems = stems.get(key_of(primed, stem), ())
                exact = [one for one in own_stems if (one[0].base, one[0].subscript) == (symbol.base, stem) and stem]
                for known, alias in exact if exact and stem.isupper() and len(stem) == 1 else own_stems:
                    is_telling = known.subscript or known.permissible or len(known.base) > 1
                    weight = weights["symbol"] if is_telling or (indices and _is_indexed(alias)) else weights["letter"]
                    weight *= (
                        1
                        if (known.base, latin(known.subscript)) == (symbol.base, latin(stem))
                        else weights["other_case"]
                    )
                    weight *= 1 if primes == symbol.primes else weights["other_case"]
                    weight *= weights["listed"] if alias.quantity.endswith("[]") else 1
                    weight *= 1 if _is_indexed(alias) else weights["indexed"] ** len(indices)
                    own = (*indices, *filter(None, [table_index]))
                    found += ((clue, alias) for clue in self._indexed(alias.quantity, weight, own))
            if found:
                break
        have = {clue.quantity.rstrip("12") for clue, _ in found}
        index = re.findall("[0-9]+", symbol.subscript or table_index)[-1:]
        for name in self.letters.get(letter_of(symbol), ()):
            weight = weights["letter"] if name.endswith("[]") and not found else weights["unknown_subscript"]
            is_plain = any(alias.quantity == name for _, alias in stems.get(key_of(symbol, ""), ()))
            weight = max(weight, weights["any_subscript"]) if is_plain and not found and symbol.subscript else weight
            guesses = self._indexed(name, weight, index)
            found += (
                (Clue(clue.quantity, clue.weight, symbol.subscript, clue.pair, clue.name), None)
                for clue in guesses
                if clue.quantity.rstrip("12") not in have
            )
        return found

    def _indexed(self, name: str, weight: float, indices: Sequence[str]) -> list[Clue]:
        meanings = [meaning_of(index, self._words) for index in indices]
        place = next((one for one in meanings if one in (self._topic.names or self._words.names)), "")
        written = "".join(reversed(indices))
        number = next(filter(None, map(number_of, indices)), 0)
        if MEMBER not in name:
            is_pair = len(written) == 2 and written.isdecimal() and int(written[1]) - int(written[0]) == 1
            pair = (int(written[0]) - self._first_number) // 2 + 1 if is_pair and self._topic.members else 0
            is_numbered = number and not self._topic.members  # beside a number, a letter is of the stem
            return [Clue(name, weight, written, pair, "" if is_numbered else place)]
        member = next((one for one in meanings if one in _MEMBERS), "")
        if number and not member and name.replace(MEMBER, "1") not in self._topic.takes:
            pair, odd = divmod(number - self._first_number, 2)
            return [Clue(name.replace(MEMBER, str(odd + 1)), weight, written, 0 if place else pair + 1, place)]
        if member or str(number) in _MEMBERS:
            return [Clue(name.replace(MEMBER, member or str(number)), weight, written, 0, place)]
        weight *= self._weights["no_index"]
        return [Clue(name.replace(MEMBER, one), weight, "", 0, place) for one in _MEMBERS]

    def pair(self, index: str, name: str) -> int:
        number = number_of(index)
        return (number - self._first_number) // 2 + 1 if number and name[-1] in _MEMBERS else 0


@lru_cache(maxsize=256)
def spellings_of(forms: Forms, first_number: int = 1) -> Spellings:
    return Spellings(forms, first_number)


def letter_of(symbol: Symbol) -> Letter:
    return symbol.base.lower(), symbol.permissible


def _is_indexed(alias: Alias) -> bool:
    return MEMBER in alias.quantity or alias.quantity.endswith("[]")


@lru_cache(maxsize=64)
def _stems(topic: Topic) -> Mapping[Key, list[tuple[Symbol, Alias]]]:
    found: dict[Key, list[tuple[Symbol, Alias]]] = defaultdict(list)
    for symbol, aliases in topic.stems.items():
        found[key_of(symbol)] += [(symbol, alias) for alias in aliases]
    return dict(found)


def _letters(topic: Topic) -> Mapping[Letter, list[str]]:
    """The quantities that are written with each letter."""
    found: dict[Letter, dict[str, None]] = defaultdict(dict)
    for symbol, aliases in topic.stems.items():
        found[letter_of(symbol)] |= dict.fromkeys(alias.quantity for alias in aliases)
    return {letter: list(names) for letter, names in found.items()}


@lru_cache(maxsize=_KEPT)
def is_spelled_by(symbol: Symbol, topic: Topic, words: Vocabulary) -> bool:
    """Whether a topic with no rules has this symbol for its own."""
    return any(key_of(symbol, stem) in _stems(topic) for stem, _ in splits(symbol.subscript, words))
