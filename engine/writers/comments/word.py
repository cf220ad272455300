"""A copy of a Word file with comments added, and nothing else changed."""

import posixpath
import re
from collections.abc import Iterable

from lxml import etree

from ...base.errors import InputError
from ...base.wording import Message
from ...readers.documents.package import Element, Package, attribute, relationships_of
from ...readers.documents.word.body import WordBody
from ...submission.places import Location
from .notes import AUTHOR, Note

_CONTENT_TYPES = "[Content_Types].xml"
_COMMENTS_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
_TRANSITIONAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships"
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def annotate(body: WordBody, notes: Iterable[Note], summary: str = "", language: str = "en") -> bytes:
    """The summary goes on the first line. A document takes comments once; read it again for another copy.

    Light notes are grey and under an author's name of their own, by which Word colours and filters them.
    """
    package = body.package
    namespace = etree.QName(body.root).namespace or ""
    part = package.related(package.main, "comments")
    changed = {package.main: body.root}
    if part is None:
        part = posixpath.join(posixpath.dirname(package.main), "comments.xml")
        changed |= _registered(package, part, strict="purl.oclc.org" in namespace)
    changed[part] = (
        package.xml(part) if package.has(part) else etree.Element(f"{{{namespace}}}comments", nsmap={"w": namespace})
    )
    writer = _Writer(body, changed[part], namespace)
    if summary:
        writer.add(Note(Location(0, 0, 1), summary), AUTHOR)
    for note in sorted(notes, key=lambda note: note.location):
        writer.add(note, AUTHOR if note.weight == "strong" else Message("documents.light_author").text(language))
    return package.copy_with(changed)


class _Writer:
    def __init__(self, body: WordBody, comments: Element, namespace: str) -> None:
        self._body = body
        self._comments = comments
        self._namespace = namespace
        taken = [attribute(comment, "id") or "" for comment in comments]
        self._last_id = max((int(text) for text in taken if re.fullmatch("[0-9]{1,10}", text)), default=-1)

    def add(self, note: Note, author: str) -> None:
        self._last_id += 1
        number = str(self._last_id)
        comment = self._new(self._comments, "comment", id=number, author=author, initials="GA")
        for line in note.text.splitlines() or [""]:
            run = self._new(self._new(comment, "p"), "r")
            if note.weight == "light":
                self._new(self._new(run, "rPr"), "color", val="767676")
            text = self._new(run, "t")
            text.text = _NOT_XML.sub(" ", line)
            text.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
        first, last = self._span(note.location)
        reference = self._new(None, "r")
        self._new(reference, "commentReference", id=number)
        first.addprevious(self._new(None, "commentRangeStart", id=number))
        last.addnext(reference)
        last.addnext(self._new(None, "commentRangeEnd", id=number))

    def _span(self, location: Location) -> tuple[Element, Element]:
        """The first and the last child of a paragraph that show this place, or else the nearest text before it."""
        blocks = self._body.anchors
        anchors = next((blocks[n] for n in range(min(location.block, len(blocks) - 1), -1, -1) if blocks[n]), None)
        if not anchors:
            paragraph = next(self._body.root.iter("{*}p"), None)
            if paragraph is None:
                raise InputError(Message("documents.empty"))
            run = self._new(paragraph, "r")
            return run, run
        end = location.end or anchors[-1].end
        first = next((anchor for anchor in anchors if anchor.end > location.start), anchors[-1])
        last = next((anchor for anchor in anchors if anchor.end >= max(end, first.end)), anchors[-1])
        return first.element, last.element

    def _new(self, parent: Element | None, name: str, **attributes: str) -> Element:
        qualified = {f"{{{self._namespace}}}{key}": value for key, value in attributes.items()}
        if parent is None:
            return etree.Element(f"{{{self._namespace}}}{name}", qualified, nsmap={"w": self._namespace})
        return etree.SubElement(parent, f"{{{self._namespace}}}{name}", qualified)


def _registered(package: Package, part: str, strict: bool) -> dict[str, Element]:
    """The list of content types and the document's relationships, with a new part for comments in them."""
    types = package.xml(_CONTENT_TYPES)
    if all(entry.get("PartName") != f"/{part}" for entry in types):
        override = f"{{{etree.QName(types).namespace}}}Override"
        etree.SubElement(types, override, PartName=f"/{part}", ContentType=_COMMENTS_TYPE)
    name = relationships_of(package.main)
    links = package.xml(name) if package.has(name) else etree.fromstring(f'<Relationships xmlns="{_RELATIONSHIPS}"/>')
    taken = {link.get("Id") for link in links}
    free = next(f"rId{number}" for number in range(1, len(taken) + 2) if f"rId{number}" not in taken)
    kind = f"{_STRICT if strict else _TRANSITIONAL}/comments"
    etree.SubElement(links, f"{{{_RELATIONSHIPS}}}Relationship", Id=free, Type=kind, Target=posixpath.basename(part))
    return {_CONTENT_TYPES: types, name: links}
