"""What Word shows of a paragraph's runs: no tracked deletion, hidden or struck-out text, field code or note's mark."""

import re
from collections.abc import Sequence
from functools import cached_property, lru_cache, partial

from ..equations.embedded import Embedded
from ..equations.objects import from_object, is_equation
from ..markup import OBJECT, glyph, in_font, literal
from ..package import Element, Package, attribute, children, contents, local_name, name_of
from ..paragraph import Paragraph
from .fields import Fields
from .omml import DELETED, Equations, has_deletions
from .styles import SHOWING, Look, Looks, Styles, setting

_SKIPPED = (*DELETED, "Fallback", "pPr", "sdtPr", "sectPr")
_SIGNS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_OBJECTS = ("object", "drawing", "pict", "AlternateContent")
_LARGEST_SHOWN = 4 * 2**20
_EQUATION_PROGRAM = re.compile("equation|mathtype|dsmt|mathcad|smath|math", re.IGNORECASE)


def within(container: Element, *names: str) -> list[Element]:
    """The outermost elements with these names, through content controls and other wrappers."""
    found = []
    for child in contents(container):
        if (name := local_name(child.tag)) in names:
            found.append(child)
        elif name not in _SKIPPED and len(child):
            found += within(child, *names)
    return found


class Runs:
    def __init__(self, package: Package, styles: Styles, document: Element) -> None:
        self.fields = Fields()
        self._package = package
        self._styles = styles
        self._embedded = Embedded(package)
        self._is_revised = has_deletions(document)
        self._in_font = lru_cache(maxsize=4096)(in_font)
        self._looks = styles.looks("", "")
        self._text_boxes: list[Element] = []
        self._mark_follows = False

    def write(self, element: Element, paragraph: Paragraph, looks: Looks) -> list[Element]:
        """Writes one child of a paragraph, and gives the text boxes that it holds."""
        self._looks, self._text_boxes = looks, []
        self._write(element, paragraph)
        return self._text_boxes

    def runs_on(self, mark: Element | None, table_style: str) -> bool:
        """Whether a paragraph's mark, by its settings, is deleted or hidden, which joins it to the next."""
        own = children(mark)
        is_hidden = "vanish" in own and self._styles.looks(table_style, "")[(setting("vanish", own["vanish"]),)].hidden
        return is_hidden or not own.keys().isdisjoint(DELETED)

    def _write(self, element: Element, paragraph: Paragraph) -> None:
        name = local_name(element.tag)
        if name == "r":
            self._write_run(*self._opened(element), paragraph)
        elif name == "oMath":
            self._write_equation(element, self.fields.target(paragraph))
        elif name == "fldSimple":
            self.fields.begin(Look())
            self.fields.target(paragraph).write(literal(attribute(element, "instr") or ""))
            self.fields.separate(paragraph)
            for child in element:
                self._write(child, paragraph)
            self.fields.end(paragraph)
        elif name not in _SKIPPED:
            for child in element:
                self._write(child, paragraph)

    def _write_equation(self, equation: Element, target: Paragraph) -> None:
        outer, self.fields = self.fields, Fields()
        text = Equations(self._in_equation, self._is_revised).linear(equation)
        self.fields = outer
        target.write_equation(None if OBJECT in text else text)

    def _in_equation(self, run: Element) -> str:
        """A power may be typed as a raised run, with no structure of its own. No other script counts there."""
        look, content = self._opened(run)
        if len(content) == 1 and not (look.script or look.hidden or self.fields.open or self._mark_follows):
            name, only = content[0]
            if name == "t":
                return self._in_font(only.text or "", look.font)
        shown = Paragraph()
        self._write(run, shown)
        text = shown.text
        if shown.script and len(shown.pieces) == 2:
            is_power = shown.script == "^" and text[2:-1].strip("-").isdigit()
            if not is_power or any(name_of(outer) in ("sup", "deg") for outer in run.iterancestors()):
                return text[2:-1]
        return text.replace("⟪", "").replace("⟫", "")

    def _opened(self, run: Element) -> tuple[Look, Sequence[tuple[str, Element]]]:
        """How it looks, and what it holds, by name."""
        settings = []
        content = []
        for child in contents(run):
            if (name := local_name(child.tag)) != "rPr":
                content.append((name, child))
                continue
            for one in contents(child):
                if (name := local_name(one.tag)) in SHOWING:
                    settings.append(setting(name, one))
        return self._looks[tuple(settings)], content

    def _write_run(self, look: Look, content: Sequence[tuple[str, Element]], paragraph: Paragraph) -> None:
        for name, child in content:
            if name in ("ins", "moveTo"):  # in an equation, the change is marked inside the run
                self._write_run(*self._opened(child), paragraph)
            elif name == "fldChar":
                self._mark_field(attribute(child, "fldCharType"), look, paragraph)
            elif name in ("footnoteReference", "endnoteReference"):
                self._mark_follows = attribute(child, "customMarkFollows") in ("1", "true", "on")
            elif self._mark_follows and name in ("t", "sym"):
                self._mark_follows = False
            elif not look.hidden:
                self._write_content(name, child, look, paragraph)

    def _mark_field(self, kind: str | None, look: Look, paragraph: Paragraph) -> None:
        if kind == "begin":
            self.fields.begin(look)
        elif kind == "separate":
            self.fields.separate(paragraph)
        elif kind == "end":
            self.fields.end(paragraph)

    def _write_content(self, name: str, element: Element, look: Look, paragraph: Paragraph) -> None:
        target = self.fields.target(paragraph) if self.fields.open else paragraph
        if name == "t":
            target.write(self._in_font(element.text or "", look.font), look.script, look.bold)
        elif name == "instrText" and target is not paragraph:
            code = element.text or ""
            is_drawn = "\\" not in code and "".join(target.pieces[:4]).lstrip()[:2].upper() == "EQ"
            target.write(*((in_font(code, look.font), look.script) if is_drawn else (literal(code), "")))
        elif name == "sym":
            target.write(_symbol(element), look.script, look.bold)
        elif name == "ruby":
            for base in element.iterfind("{*}rubyBase"):
                self._write(base, paragraph)
        elif name in _OBJECTS:
            self._write_object(element, target, target is paragraph)
        else:
            target.write(_SIGNS.get(name, ""), look.script)

    def _write_object(self, element: Element, target: Paragraph, is_shown: bool) -> None:
        found = [(name_of(one), one) for one in within(element, "OLEObject", "blip", "imagedata", "txbxContent")]
        if is_shown:
            self._text_boxes += (one for name, one in found if name == "txbxContent")
        inside = dict(found)
        if "OLEObject" in inside:
            program = attribute(inside["OLEObject"], "ProgID")
            part = self._parts.get(attribute(inside["OLEObject"], "id") or "", "")
            if _EQUATION_PROGRAM.search(program) if program else is_equation(self._embedded.content(part)):
                target.write_equation(self._embedded.text(part, from_object))
            else:
                target.write_object("other_object")
        elif (image := inside.get("blip", inside.get("imagedata"))) is not None:
            part = self._parts.get(attribute(image, "embed") or attribute(image, "id") or "", "")
            equation = None if _is_cropped(element, image) else self._embedded.in_picture(part)
            target.write_picture(equation, partial(self._package.small_part, part, _LARGEST_SHOWN))

    @cached_property
    def _parts(self) -> dict[str, str]:
        return {link.get("Id", "?"): part for link, part in self._package.links(self._package.main)}


def _is_cropped(drawing: Element, image: Element) -> bool:
    """What is cut off a picture is not shown."""
    return any(one.keys() for one in drawing.iter("{*}srcRect")) or any("crop" in str(key) for key in image.attrib)


def _symbol(element: Element) -> str:
    try:
        return glyph(chr(int(attribute(element, "char") or "", 16)), attribute(element, "font") or "Symbol")
    except (ValueError, OverflowError):
        return "?"
