"""A file as it was understood, whatever its format."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from ..base.wording import Message

if TYPE_CHECKING:
    from .report import Report


class Omission(NamedTuple):
    """An entry that was meant for a figure, and could not be taken as one."""

    place: str
    text: str
    cause: Message


@dataclass(frozen=True)
class Entries:
    """How a list of figures was read: `count` of them were taken, and stand at `places`, by id."""

    count: int = 0
    places: Mapping[str, str] = field(default_factory=dict)
    omissions: Sequence[Omission] = ()
    remarks: Sequence[Message] = ()


@dataclass(frozen=True)
class Submission:
    """`data` is the design, as a design file holds it. `report` is the author's own working, if the file shows it."""

    data: Any
    file: str = ""
    report: "Report | None" = None
    entries: Entries = field(default_factory=Entries)
