"""An index is a variable: the ways to take a subscript apart into a stem and its indices, and what those stand for."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from ...base.names import folded, latin
from ...submission.expressions import Symbol
from .vocabulary import Vocabulary

ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")

_LONGEST_SUBSCRIPT = 16


class Key(NamedTuple):
    """A symbol in any letter case."""

    base: str
    subscript: str
    permissible: bool
    primes: str


@lru_cache(maxsize=8192)
def key_of(symbol: Symbol, subscript: str | None = None) -> Key:
    own = symbol.subscript if subscript is None else subscript
    return Key(symbol.base.lower(), folded(own.replace("-", "~")), symbol.permissible, symbol.primes)


def number_of(index: str) -> int | None:
    return int(index) if index.isdecimal() else ROMAN.index(index) + 1 if index in ROMAN else None


@lru_cache(maxsize=8192)
def splits(subscript: str, words: Vocabulary) -> tuple[tuple[str, tuple[str, ...]], ...]:
    """Each stem with the indices that were taken out of it, the fewest first."""
    found: dict[str, tuple[str, ...]] = {subscript: ()}
    for _ in range(2 if len(subscript) <= _LONGEST_SUBSCRIPT else 0):
        for stem, indices in list(found.items()):
            for rest, index in _without_one(stem, _spellings(words)):
                found.setdefault(rest, (*indices, index))
    return tuple(found.items())


def meaning_of(index: str, words: Vocabulary) -> str:
    return _spellings(words).get(latin(index), "")


@lru_cache(maxsize=8)
def _spellings(words: Vocabulary) -> Mapping[str, str]:
    return {latin(spelling): meaning for spelling, meaning in words.indices.items()} | dict.fromkeys(ROMAN, "")


def _without_one(stem: str, spellings: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for digits in re.finditer("[0-9]+", stem):
        start, end = digits.span()
        if end - start <= 2:
            yield stem[:start] + stem[end:], digits[0]
        if end - start > 1:
            yield stem[: end - 1] + stem[end:], stem[end - 1]
    for size in range(min(len(stem), 4), 0, -1):
        if latin(stem[-size:]) in spellings:
            yield stem[:-size], latin(stem[-size:])
    for size in range(min(len(stem) - 1, 4), 0, -1):
        if latin(stem[:size]) in spellings:
            yield stem[size:], latin(stem[:size])
