"""Markup with slots for digits: a working is typeset once, and serves whatever numbers are put into it."""

import re
from collections.abc import Collection, Iterable

from markupsafe import Markup

from .symbols import Numeral, numeral

_SLOT = re.compile("<([0-9]+)>")  # which no text can hold, once it is escaped


class Stencil:
    def __init__(self, markup: str) -> None:
        self._form = _SLOT.sub(r"{\1}", str(markup).replace("{", "{{").replace("}", "}}"))

    def filled(self, digits: Iterable[str]) -> Markup:
        return Markup(self._form.format(*digits))


def slotted(texts: Iterable[str], fixed: Collection[str] = ()) -> tuple[tuple[str | Numeral, ...], list[str]]:
    """The values with slots for their digits, and those digits. Words, and the `fixed` digits, stay.

    What repeats the first value's digits shares its slot, so that it repeats them in a stencil too.
    """
    shapes: list[str | Numeral] = []
    digits: list[str] = []
    first: str | Numeral | None = None
    for text in texts:
        found = numeral(text)
        first = first or (found[1] if found else text)
        if found is None or (found[1] == first and first in fixed):
            shapes.append(text)
        else:
            shapes.append((found[0], "<0>" if found[1] == first else f"<{len(digits)}>", found[2]))
            digits.append(found[1])
    return tuple(shapes), digits
