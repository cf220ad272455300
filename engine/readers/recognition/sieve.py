"""Many patterns tried on much text. Most are ruled out at a glance, since the text has none of their words' stems."""

import importlib
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, Generic, TypeVar

_Name = TypeVar("_Name")

_LETTERS = re.compile(r"[^\W\d_]+")
_ANYTHING: tuple[str, ...] = ("",)


class Sieve(Generic[_Name]):
    def __init__(self, patterns: Mapping[_Name, re.Pattern[str]]) -> None:
        self._patterns = patterns
        self._stems = [(stem, name) for name, pattern in patterns.items() for stem in stems_of(pattern.pattern)]

    def found_in(self, text: str) -> list[_Name]:
        """The names of the patterns that match, in their order."""
        folded = text.casefold()
        passed = [name for stem, name in self._stems if stem in folded]
        return passed and [name for name in dict.fromkeys(passed) if self._patterns[name].search(text)]


class Texts:
    """Those of one document."""

    def __init__(self, texts: Iterable[str]) -> None:
        self._folded = [text.casefold() for text in texts]
        self._words = " ".join(set(_LETTERS.findall(" ".join({*" ".join(self._folded).split()}))))
        self._passed: dict[str, list[int]] = {}

    def that_may_match(self, pattern: re.Pattern[str]) -> list[int]:
        if pattern.pattern not in self._passed:
            stems = [stem for stem in stems_of(pattern.pattern) if stem in self._words]
            passed = {at for stem in stems for at, text in enumerate(self._folded) if stem in text}
            self._passed[pattern.pattern] = sorted(passed)
        return self._passed[pattern.pattern]


@lru_cache(maxsize=4096)
def stems_of(pattern: str) -> tuple[str, ...]:
    """Runs of letters, case-folded, of which every match has one. It is the empty one if none can be told."""
    try:
        return tuple(dict.fromkeys(_needed(importlib.import_module("re._parser").parse(pattern))))
    except (ImportError, AttributeError, TypeError, ValueError):  # Python does not promise to keep its parser as it is
        return _ANYTHING


def _needed(items: Iterable[tuple[Any, Any]]) -> tuple[str, ...]:
    """Each part of a sequence is needed, so the most telling one will do."""
    parts, run = [_ANYTHING], ""
    for code, own in items:
        if code.name == "LITERAL" and _LETTERS.fullmatch(chr(own)):
            run += chr(own).casefold()
            parts.append((run,))
            continue
        if code.name == "BRANCH":
            parts.append(tuple(stem for branch in own[1] for stem in _needed(branch)))
        elif code.name == "SUBPATTERN" or (code.name.endswith("_REPEAT") and own[0]):
            parts.append(_needed(own[-1]))
        elif code.name == "IN" and all(kind.name == "LITERAL" and _LETTERS.fullmatch(chr(one)) for kind, one in own):
            parts.append(tuple(run + chr(one).casefold() for _, one in own))
        run = ""
    return max(parts, key=lambda stems: (min(map(len, stems)), -len(stems)))
