"""Fields. Word hides a field's code and shows its result, but draws a few kinds from the code itself."""

import re
from dataclasses import dataclass, field

from ....base.errors import InputError
from ....base.limits import MAX_DEPTH
from ....base.wording import Message
from ..equations.eq_field import from_eq_field
from ..markup import OBJECT, Doubtful, glyph
from ..paragraph import Paragraph
from .styles import Look

_NAME = re.compile(r"\s*([A-Za-z]*)(.*)", re.DOTALL)
_CODE = re.compile(r"\s*(?:0x([0-9a-f]{1,4})|([0-9]{1,5}))\b", re.IGNORECASE)
_FONT = re.compile(r'\\f\s*(?:"([^"]*)"|(\S+))', re.IGNORECASE)
_BUTTON = re.compile(r"^\s*\S+|\\\*\s*\w+")


@dataclass
class _Field:
    look: Look
    code: Paragraph = field(default_factory=Paragraph)
    in_code: bool = True
    shows_result: bool = True


class Fields:
    """The fields that are open at a point of the text."""

    def __init__(self) -> None:
        self.open: list[_Field] = []

    def target(self, paragraph: Paragraph) -> Paragraph:
        """Where text goes now: into the paragraph, into a field's code, or nowhere."""
        for one in reversed(self.open):
            if one.in_code:
                return one.code
            if not one.shows_result:
                return Paragraph()
        return paragraph

    def begin(self, look: Look) -> None:
        if len(self.open) >= MAX_DEPTH:
            raise InputError(Message("documents.too_deep", limit=MAX_DEPTH))
        self.open.append(_Field(look))

    def separate(self, paragraph: Paragraph) -> None:
        if self.open and self.open[-1].in_code:
            one = self.open.pop()
            target = Paragraph() if one.look.hidden else self.target(paragraph)
            one.in_code, one.shows_result = False, not _draw(one, target)
            self.open.append(one)

    def end(self, paragraph: Paragraph) -> None:
        self.separate(paragraph)
        del self.open[-1:]

    def end_paragraph(self) -> None:
        """So that a field which is never closed does not hide the rest of the report."""
        self.open.clear()


def _draw(one: _Field, paragraph: Paragraph) -> bool:
    """Whether the field is of a kind whose stored result is not the text."""
    found = _NAME.match(one.code.text)
    assert found
    name, rest = found[1].upper(), found[2]
    if name == "EQ":
        try:
            paragraph.write_equation(None if OBJECT in rest else from_eq_field(re.sub("[⟪⟫]", "", rest)))
        except Doubtful:
            paragraph.write_equation(None)
    elif name == "SYMBOL":
        paragraph.write(_symbol(rest), one.look.script)
    elif name in ("MACROBUTTON", "GOTOBUTTON"):
        paragraph.write(_BUTTON.sub("", rest).replace(OBJECT, " ").strip())
    return name in ("EQ", "SYMBOL", "MACROBUTTON", "GOTOBUTTON", "NOTEREF", "FTNREF")


def _symbol(code: str) -> str:
    number, font = _CODE.match(code), _FONT.search(code)
    if not number:
        return "?"
    sign, name = chr(int(number[1], 16) if number[1] else int(number[2])), (font[1] or font[2] or "") if font else ""
    if name.lower() != "symbol" and "\\u" not in code.lower() and "\xc0" <= sign <= "\xff":
        return "?"  # it depends on the code page of the author's Windows
    return glyph(sign, name)
