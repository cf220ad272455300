"""Paragraphs gathered into a document, each under its headings."""

import re
from collections.abc import Mapping, Sequence

from ...base.deadline import check_time
from ...base.errors import InputError
from ...base.limits import MAX_CHARACTERS, MAX_RELATIONS
from ...base.wording import Message
from ...submission.places import Location
from .markup import OBJECT, readable
from .model import Block, BlockKind, Cell, Document, ObjectKind, Picture, Unreadable

_NUMBERED = re.compile(r"\s*([0-9]{1,2}(?:\.[0-9]{1,2}){0,4})(?:\.\s*|\s+)([^\W\d_]{2})")
_ONLY_EQUATIONS = re.compile(r"(?:⟪[^⟫]*⟫|[\s.,;()0-9])+")
_NOT_IN_A_HEADING = re.compile(r"[=<>≤≥≈\ufffc]")
_ASIDE = re.compile(r"(?<=[^\W\d_]{3} )\([^()]*\)(?=[\s.]*$)")
_IN_ANGLE_BRACKETS = re.compile(r"<+[^\W\d_]{2}[^<>=]*>+")
_OBJECT = re.compile(OBJECT)
_WORD = re.compile(r"[^\W\d_]{3}")
_LONGEST_HEADING = 160
_UNNUMBERED_LEVEL = 9


class Outline:
    def __init__(self) -> None:
        self.blocks: list[Block] = []
        self._unreadable: list[Unreadable] = []
        self._open: list[tuple[int, str]] = []
        self._headings: tuple[str, ...] = ()
        self._characters = 0
        self._relations = 0

    def add(
        self,
        text: str,
        *,
        level: int = 0,
        prominent: bool = False,
        cell: Cell | None = None,
        objects: Sequence[ObjectKind] = (),
        pictures: Mapping[int, Picture] | None = None,
        line: int = 0,
        page: int = 0,
    ) -> bool:
        """Whether the paragraph was kept. `level` is a declared heading's; `prominent` says that it is all in bold."""
        if not text.strip():
            return False
        check_time()
        self._characters += len(text)
        if self._characters > MAX_CHARACTERS:
            raise InputError(Message("documents.too_much_text", limit=MAX_CHARACTERS))
        self._relations += sum(map(text.count, "=≈<>≤≥"))
        if self._relations > MAX_RELATIONS:
            raise InputError(Message("documents.too_many_relations", limit=MAX_RELATIONS))
        level = _heading_level(text, level, prominent) if level or cell is None else 0
        kind: BlockKind = "cell" if cell else "paragraph"
        if level:
            kind = "heading"
            self._open = [*(outer for outer in self._open if outer[0] < level), (level, readable(text))]
            self._headings = tuple(title for _, title in self._open)
        elif not cell and "⟪" in text and _ONLY_EQUATIONS.fullmatch(text):
            kind = "equation"
        index = len(self.blocks)
        self.blocks.append(Block(kind, text, Location(index, 0, len(text)), self._headings, cell, line, page))
        for at, (object_kind, found) in enumerate(zip(objects, _OBJECT.finditer(text), strict=False)):
            self._unreadable.append(Unreadable(object_kind, Location(index, *found.span()), (pictures or {}).get(at)))
        return True

    def document(self, name: str) -> Document:
        return Document(name, tuple(self.blocks), tuple(self._unreadable))


def _heading_level(text: str, declared: int, prominent: bool) -> int:
    """Most students make a heading by hand, with a number or in bold; some set calculations in a heading's style."""
    text = text.strip()
    if len(text) > _LONGEST_HEADING:
        return 0
    numbered = _NUMBERED.match(text)
    if not (declared or numbered or prominent or text.isupper()):
        return 0
    if _NOT_IN_A_HEADING.search(bare := _IN_ANGLE_BRACKETS.sub("", text) if "<" in text else text):
        is_set_off = declared or (prominent and numbered)
        if not is_set_off or (_NOT_IN_A_HEADING.search(_ASIDE.sub("", bare)) and not _names_a_limit(bare)):
            return 0
    if not _WORD.search(text):
        return 0
    if numbered and (declared or prominent or (numbered[2][0].isupper() and text[-1] not in ":;,")):
        return numbered[1].count(".") + 1
    return declared or (_UNNUMBERED_LEVEL if prominent or (text.isupper() and " " in text and "⟪" not in text) else 0)


def _names_a_limit(text: str) -> bool:
    """As in “Gears with hardness HB < 350”."""
    before, *after = re.split("[<>≤≥]", text)
    return len(after) == 1 and not re.search("[=≈\ufffc]", text) and len(re.findall(r"[^\W\d_]{4,}", before)) > 1
