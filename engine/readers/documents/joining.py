"""The files of a work as one document, with what their printouts state, which remembers where each block came from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import PureWindowsPath
from typing import NamedTuple

from ...base.errors import InputError
from ...base.limits import MAX_CHARACTERS
from ...base.wording import Message
from ...submission.places import Location, Place
from .model import Block, Document, Unreadable
from .printouts import statements_of


class _Origin(NamedTuple):
    source: int
    location: Location
    is_added: bool


@dataclass(frozen=True, slots=True)
class Joined(Document):
    sources: Sequence[Document] = ()
    origins: Sequence[_Origin] = ()
    names_files: bool = False

    def origin(self, location: Location) -> tuple[Document, Location]:
        source, own, is_added = self.origins[location.block]
        return self.sources[source], own if is_added else location._replace(block=own.block)

    def place(self, location: Location) -> Place:
        place = Document.place(self, location)
        return place._replace(file=short_name(self.origin(location)[0].name)) if self.names_files else place


def short_name(file: str) -> str:
    return PureWindowsPath(file).name


def joined(documents: Sequence[Document], name: str, is_one_of_several: bool = False) -> Joined:
    """Among several, text that has no heading stands under its file's name, which often says what it is about."""
    if sum(len(block.text) for one in documents for block in one.blocks) > MAX_CHARACTERS:
        raise InputError(Message("documents.too_much_text", limit=MAX_CHARACTERS), name)
    blocks: list[Block] = []
    origins: list[_Origin] = []
    unreadable: list[Unreadable] = []
    tables = 0
    for source, document in enumerate(documents):
        added, numbers = statements_of(document.blocks), []
        title = (PureWindowsPath(document.name).stem.replace("_", " "),) * is_one_of_several
        for index, own in enumerate(document.blocks):
            numbers.append(len(blocks))
            for block in (own, *added.get(index, ())):
                origins.append(_Origin(source, block.location, block is not own))
                if len(blocks) != index or title:
                    cell = block.cell and block.cell._replace(table=tables + block.cell.table)
                    location = Location(len(blocks), 0, len(block.text))
                    block = replace(block, location=location, headings=block.headings or title, cell=cell)
                blocks.append(block)
        unreadable += [
            replace(one, location=one.location._replace(block=numbers[one.location.block]))
            for one in document.unreadable
        ]
        tables += 1 + max((block.cell.table for block in document.blocks if block.cell), default=-1)
    return Joined(
        name, tuple(blocks), tuple(unreadable), sources=documents, origins=origins, names_files=is_one_of_several
    )
