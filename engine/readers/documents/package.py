"""The zip archive of a Word or OpenDocument file, opened within limits. No link out of it is followed."""

import io
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property, lru_cache
from operator import itemgetter
from typing import Any, TypeAlias

from lxml import etree

from ...base.errors import InputError
from ...base.limits import MAX_DEPTH, MAX_PARTS, MAX_TAGS, MAX_UNPACKED_BYTES, MAX_XML_BYTES
from ...base.wording import Message
from ...base.zips import damage_as, is_encrypted, is_packed_plainly, unpacked

Element: TypeAlias = etree._Element

OFF = ("0", "false", "off")
_WORTH_PACKING = 0.9  # photographs do not shrink, and trying takes longer than the audit

# An element's children. A slice makes them at once, in less time than an iterator takes to start.
contents: Callable[[Any], list[Element]] = itemgetter(slice(None))


def name_of(element: Element) -> str:
    """The name without its namespace, which differs between transitional and strict files."""
    return local_name(element.tag)


@lru_cache(maxsize=1024)
def local_name(tag: object) -> str:
    return tag.rpartition("}")[2] if isinstance(tag, str) else ""


@lru_cache(maxsize=1024)
def _in_namespace_of(tag: object, name: str) -> str:
    return tag[: tag.find("}") + 1] + name if isinstance(tag, str) else name


def attribute(element: Element | None, name: str = "val") -> str | None:
    """In the element's own namespace, or else in any."""
    if element is None:
        return None
    if (own := element.get(_in_namespace_of(element.tag, name))) is not None:
        return own
    return next((str(value) for key, value in element.items() if local_name(key) == name), None)


def children(element: Element | None) -> dict[str, Element]:
    """The first of each name."""
    found: dict[str, Element] = {}
    for one in () if element is None else contents(element):
        found.setdefault(local_name(one.tag), one)
    return found


def child(element: Element | None, *path: str) -> Element | None:
    """As `find`, in any namespace, and several times as fast."""
    for name in path:
        if element is None:
            break
        inner, element = contents(element), None
        for one in inner:
            if local_name(one.tag) == name:
                element = one
                break
    return element


def is_on(switch: Element | None) -> bool:
    return switch is not None and attribute(switch) not in OFF


def count(text: str | None) -> int:
    return int(text) if text and re.fullmatch("[0-9]{1,3}", text) else 0


def relationships_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def parsed(markup: bytes) -> Element:
    if markup.count(b"<") > MAX_TAGS:
        raise InputError(Message("documents.too_much_markup", limit=MAX_TAGS))
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False)
    try:
        root = etree.fromstring(markup, parser)
    except etree.XMLSyntaxError as error:
        if "depth" in str(error):
            raise InputError(Message("documents.too_deep", limit=MAX_DEPTH)) from None
        raise InputError(Message("documents.damaged")) from None
    if getattr(root.getroottree().docinfo, "doctype", ""):
        raise InputError(Message("documents.declares_entities"))
    if root.xpath(f"boolean({'/*' * (MAX_DEPTH + 1)})"):
        raise InputError(Message("documents.too_deep", limit=MAX_DEPTH))
    return root


class Package:
    def __init__(self, content: bytes) -> None:
        with damage_as("documents.damaged"):
            self._archive = zipfile.ZipFile(io.BytesIO(content))
        entries = self._archive.infolist()
        if len(entries) > MAX_PARTS:
            raise InputError(Message("documents.too_many_parts", limit=MAX_PARTS))
        if sum(entry.file_size for entry in entries) > MAX_UNPACKED_BYTES:
            raise InputError(Message("documents.unpacks_too_large", limit=MAX_UNPACKED_BYTES // 2**20))
        if any(map(is_encrypted, entries)):
            raise InputError(Message("documents.encrypted"))
        if not all(map(is_packed_plainly, entries)):
            raise InputError(Message("documents.damaged"))
        self._entries = {_key(entry.filename): entry for entry in entries}

    @cached_property
    def main(self) -> str:
        """Of an Office Open XML file."""
        return self.related("", "officeDocument") or "word/document.xml"

    def has(self, part: str) -> bool:
        return _key(part) in self._entries

    def xml(self, part: str) -> Element:
        if not self.has(part):
            raise InputError(Message("documents.damaged"))
        entry = self._entries[_key(part)]
        if entry.file_size > MAX_XML_BYTES:
            raise InputError(Message("documents.unpacks_too_large", limit=MAX_XML_BYTES // 2**20))
        return parsed(self._read(entry))

    def small_part(self, part: str, limit: int) -> bytes:
        """Empty where it is missing or larger."""
        entry = self._entries.get(_key(part))
        return self._read(entry) if entry and entry.file_size <= limit else b""

    def related(self, part: str, kind: str) -> str | None:
        """The part of this archive to which `part` has a relationship of this kind."""
        return next((target for link, target in self.links(part) if link.get("Type", "").endswith(f"/{kind}")), None)

    def links(self, part: str) -> Iterator[tuple[Element, str]]:
        """Each relationship of `part` to another part of this archive, and that part."""
        if self.has(relationships_of(part)):
            for link in self.xml(relationships_of(part)):
                if link.get("TargetMode") != "External":
                    target = posixpath.join("/", posixpath.dirname(part), link.get("Target") or "")
                    yield link, posixpath.normpath(target).lstrip("/")

    def copy_with(self, changed: Mapping[str, Element]) -> bytes:
        """The archive with these parts replaced or added, and all others as they were."""
        written = {
            _key(part): etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)
            for part, root in changed.items()
        }
        copy = io.BytesIO()
        with zipfile.ZipFile(copy, "w") as archive:
            for key, entry in self._entries.items():
                content = written.get(key) or self._read(entry)
                packs_well = entry.compress_size < _WORTH_PACKING * entry.file_size or key in written
                method = zipfile.ZIP_DEFLATED if packs_well else zipfile.ZIP_STORED
                archive.writestr(zipfile.ZipInfo(entry.filename), content, method, compresslevel=3)
            for part in changed:
                if not self.has(part):
                    archive.writestr(zipfile.ZipInfo(part), written[_key(part)], zipfile.ZIP_DEFLATED)
        return copy.getvalue()

    def _read(self, entry: zipfile.ZipInfo) -> bytes:
        with damage_as("documents.damaged"):
            return unpacked(self._archive, entry)


def _key(part: str) -> str:
    return part.replace("\\", "/").lower()
