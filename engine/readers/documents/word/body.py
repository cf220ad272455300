"""The body of a .docx or .docm file: its paragraphs, tables and text boxes. Macros are left out."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ....base.errors import InputError
from ....base.wording import Message
from ..markup import OBJECT
from ..model import Cell, Document
from ..outline import Outline
from ..package import Element, Package, attribute, child, children, contents, count, name_of
from ..paragraph import Paragraph
from .runs import Runs, within
from .styles import Styles, outline_level

_Opened = tuple[Element, Mapping[str, Element]]  # a paragraph and its settings


class Anchor(NamedTuple):
    """The child of a paragraph that shows a block's text up to the character `end`."""

    end: int
    element: Element


class WordBody:
    """`anchors[i]` says where in `root` the text of `outline.blocks[i]` stands."""

    def __init__(self, package: Package) -> None:
        self.package = package
        if not package.has(package.main):
            raise InputError(Message("documents.not_word"))
        self.root = package.xml(package.main)
        if name_of(self.root) != "document":
            raise InputError(Message("documents.not_word"))
        self.outline = Outline()
        self.anchors: list[list[Anchor]] = []
        self._styles = Styles(package)
        self._runs = Runs(package, self._styles, self.root)
        self._tables = 0
        # Word records where its pages broke when it saved the file. Other programs do not.
        breaks = list(self.root.iter("{*}lastRenderedPageBreak"))
        self._breaks = Counter(paragraph for one in breaks for paragraph in one.iterancestors("{*}p"))
        self._page = int(bool(breaks))
        self._broken_row: tuple[int, ...] = ()
        self._read(self.root, None, None)

    def _read(self, container: Element, cell: Cell | None, host: Element | None, table_style: str = "") -> None:
        joined: list[_Opened] = []
        for element in within(container, "p", "tbl", "altChunk"):
            name = name_of(element)
            if name == "p":
                settings = children(child(element, "pPr"))
                joined.append((element, settings))
                if "rPr" in settings and self._runs.runs_on(settings["rPr"], table_style):
                    continue
            if joined:
                self._read_paragraph(joined, cell, host, table_style)
                joined = []
            if name == "tbl":
                self._read_table(element, host)
            elif name == "altChunk":
                self.outline.add(OBJECT, objects=["other_object"])
                self.anchors.append([])
        if joined:
            self._read_paragraph(joined, cell, host, table_style)

    def _read_table(self, table: Element, host: Element | None) -> None:
        number = self._tables
        self._tables += 1
        style = attribute(child(table, "tblPr", "tblStyle")) or ""
        rows = [row for row in within(table, "tr") if child(row, "trPr", "del") is None]
        for row_number, row in enumerate(rows):
            column = count(attribute(child(row, "trPr", "gridBefore")))
            for cell in within(row, "tc"):
                if "cellDel" not in (settings := children(child(cell, "tcPr"))):
                    self._read(cell, Cell(number, row_number, column), host, style)
                    column += count(attribute(settings.get("gridSpan"))) or 1

    def _read_paragraph(
        self, joined: Sequence[_Opened], cell: Cell | None, host: Element | None, table_style: str
    ) -> None:
        """Word allows no comment in a text box, so its paragraphs are anchored to the `host` that holds the box."""
        paragraph, anchors, boxes = Paragraph(), [], []
        for element, settings in joined:
            page = self._turn_pages(element, cell)
            style_id = attribute(settings.get("pStyle")) or ""
            style = self._styles.of_paragraph(style_id)
            if style.name.startswith("toc "):
                continue
            looks = self._styles.looks(table_style, style_id)
            for one in contents(element):
                length, holder = paragraph.length, one if host is None else host
                for box in self._runs.write(one, paragraph, looks):
                    boxes.append((box, holder))
                if paragraph.length > length:
                    anchors.append(Anchor(paragraph.length, holder))
        self._runs.fields.end_paragraph()
        level = outline_level(settings.get("outlineLvl")) or style.level
        if self.outline.add(
            paragraph.text,
            level=level,
            prominent=paragraph.bold,
            cell=cell,
            objects=paragraph.objects,
            pictures=paragraph.pictures,
            page=page,
        ):
            self.anchors.append(anchors)
        for box, holder in boxes:
            self._read(box, None, holder)

    def _turn_pages(self, paragraph: Element, cell: Cell | None) -> int:
        """The page on which it ends. Each cell of a row records the same break."""
        breaks = self._breaks.get(paragraph, 0)
        if breaks and not (cell and cell[:2] == self._broken_row):
            self._page, self._broken_row = self._page + breaks, cell[:2] if cell else ()
        return self._page


@dataclass(frozen=True, slots=True, kw_only=True)
class WordDocument(Document):
    body: WordBody = field(compare=False, repr=False)
    """The file as it was opened, for comments to be written into."""


def read(content: bytes, name: str) -> Document:
    body = WordBody(Package(content))
    document = body.outline.document(name)
    return WordDocument(name, document.blocks, document.unreadable, body=body)


def read_text_only(content: bytes, name: str) -> Document:
    """Of a file that stands in for the user's own, and so takes no comments."""
    return WordBody(Package(content)).outline.document(name)
