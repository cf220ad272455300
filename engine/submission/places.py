"""Where something stands in a written report: for a program, and as a reader would look for it."""

from functools import lru_cache
from typing import NamedTuple

from ..base.wording import Message, in_words


class Location(NamedTuple):
    """Characters `start` to `end` of the text of a document's block."""

    block: int
    start: int = 0
    end: int = 0


class Place(NamedTuple):
    """`number` is the formula's own, and `words` open its paragraph. Only some files record a `page` or a `line`."""

    location: Location
    headings: tuple[str, ...] = ()
    number: str = ""
    words: str = ""
    page: int = 0
    line: int = 0
    file: str = ""  # in a work of several

    @property
    def heading(self) -> str:
        return self.headings[-1] if self.headings else ""

    def in_words(self, language: str) -> str:
        pieces = [
            Message("documents.line", number=self.line) if self.line else None,
            Message("documents.formula", number=self.number) if self.number else None,
            Message("documents.at_words", words=self.words) if self.words and not (self.number or self.line) else None,
        ]
        section = _section(self.file, self.page, self.heading, language)
        return ", ".join([*section, *[piece.text(language) for piece in pieces if piece]])


@lru_cache(maxsize=64)  # the lines of one section share it
def _section(file: str, page: int, heading: str, language: str) -> tuple[str, ...]:
    pieces = [
        file,
        Message("documents.page", number=page) if page else None,
        Message("documents.heading", title=shortened(heading, 60)) if heading else None,
    ]
    return tuple(in_words(piece, language) for piece in pieces if piece)


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else (text[:length].rpartition(" ")[0] or text[:length]) + "…"
