"""Names as people type them: any letter case, and Cyrillic letters for the Latin ones that they look like."""

import unicodedata
from collections.abc import Collection, Iterable

from .errors import InputError
from .wording import Message

_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТУХІаеорсухікт", "ABEKMHOPCTYXIaeopcyxikt")
_ANY_CASE = str.maketrans("АВЕКМНОРСТУХІЁ", "ABEKMHOPCTYXIE", " _-‐‑–—\u200b\ufeff")


def latin(text: str) -> str:
    """Look-alike letters made Latin, with the letter case kept."""
    return unicodedata.normalize("NFKC", text).strip().translate(_LOOK_ALIKES)


def folded(text: str) -> str:
    """A key that is the same for every spelling of one name."""
    return unicodedata.normalize("NFKC", text).strip().upper().translate(_ANY_CASE)


def nearest(name: str, known: Iterable[str], count: int = 3) -> list[str]:
    """The known names that are most like `name`, best first; none if nothing is close."""
    import difflib

    by_key: dict[str, list[str]] = {}
    for candidate in known:
        by_key.setdefault(folded(candidate), []).append(candidate)
    keys = difflib.get_close_matches(folded(name[:100]), by_key, count, 0.5)
    return [candidate for key in keys for candidate in by_key[key]][:count]


def named(name: str, known: Collection[str]) -> str | None:
    """The one known name that `name` is a spelling of."""
    if name in known:
        return name
    meanings = [candidate for candidate in known if folded(candidate) == folded(name)]
    return meanings[0] if len(meanings) == 1 else None


def did_you_mean(name: str, known: Iterable[str]) -> Message | str:
    near = nearest(name, known)
    return Message("knowledge.did_you_mean", names=near) if near else ""


def unknown(what: str, name: str, known: Iterable[str]) -> InputError:
    return InputError(Message(f"knowledge.unknown_{what}", name=name[:100], advice=did_you_mean(name, known)))
