"""A written report, whatever file it came from."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ...submission.places import Location, Place, shortened
from .markup import readable

BlockKind = Literal["heading", "paragraph", "equation", "cell"]
ObjectKind = Literal["picture", "equation_object", "other_object"]
Picture = Callable[[], bytes]

FORMULA_NUMBER = re.compile(r"(?:^|[\s⟫,.;])\(([0-9]{1,2}(?:\.[0-9]{1,3}){0,2})\)[\s⟫.]*$")
_FIRST_WORDS = 40


class Cell(NamedTuple):
    """Each is counted from 0; tables through the whole document."""

    table: int
    row: int
    column: int


@dataclass(frozen=True, slots=True)
class Block:
    """A paragraph that is not empty. `text` is in the notation of `markup`; `headings` run from the outermost."""

    kind: BlockKind
    text: str
    location: Location
    headings: tuple[str, ...] = ()
    cell: Cell | None = None
    line: int = 0
    page: int = 0


@dataclass(frozen=True, slots=True)
class Unreadable:
    """Something that may hold a calculation, but not as text. An `equation_object` is MathType or its like."""

    kind: ObjectKind
    location: Location
    picture: Picture | None = field(default=None, compare=False)  # how it looks, if the file has that


@dataclass(frozen=True, slots=True)
class Document:
    name: str
    blocks: tuple[Block, ...]
    unreadable: tuple[Unreadable, ...] = ()

    def place(self, location: Location) -> Place:
        block = self.blocks[location.block]
        number = FORMULA_NUMBER.search(block.text[-20:])
        if block.cell and not number:  # a formula and its number, set side by side in a table
            beside = (one for one in self.blocks[location.block + 1 : location.block + 2] if one.cell)
            number = next((FORMULA_NUMBER.fullmatch(one.text.strip()) for one in beside), None)
        start = location.start if location.start > 3 * _FIRST_WORDS else 0
        words = shortened(readable(block.text[start : start + 4 * _FIRST_WORDS]), _FIRST_WORDS)
        return Place(location, block.headings, number[1] if number else "", words, block.page, block.line)
