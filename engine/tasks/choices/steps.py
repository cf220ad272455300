"""The steps by which a remedy or a recipe makes choices. docs/knowledge.md describes them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...knowledge.rules.documents import filled


@dataclass(frozen=True)
class Each:
    """Tries the rows of a table, the `rows` written out, or the whole numbers of a `range`, under the name `each`."""

    each: str
    table: str = ""
    where: Mapping[str, str] = field(default_factory=dict)
    rows: Sequence[Mapping[str, str] | str] = ()
    range: Sequence[str] = ()
    only: str = ""
    order: Sequence[str] = ()
    most: str = ""
    why: str = ""  # the message for when there is nothing to try


@dataclass(frozen=True)
class Let:
    let: Mapping[str, str]


@dataclass(frozen=True)
class Set:
    set: Mapping[str, str]
    when: str = ""


@dataclass(frozen=True)
class Follow:
    """Sets those of the figures that the design states."""

    follow: Mapping[str, str]


@dataclass(frozen=True)
class Clear:
    """Leaves these figures with no value."""

    clear: Sequence[str]


@dataclass(frozen=True)
class Require:
    require: str
    why: str = ""


@dataclass(frozen=True)
class Passes:
    """No check of these parts may fail, and no main one stay undecided. All advice is followed but the `waived`."""

    passes: Sequence[str]
    waived: Sequence[str] | str = "all"


@dataclass(frozen=True)
class First:
    """Keeps the first way through its steps, or else through `otherwise`, and never goes back into them."""

    first: Sequence["Step"]
    otherwise: Sequence["Step"]


Step = Each | Let | Set | Follow | Clear | Require | Passes | First

_BY_KEY: Mapping[str, Any] = {
    "each": Each, "let": Let, "set": Set, "follow": Follow, "clear": Clear, "require": Require, "passes": Passes,
}  # fmt: skip


def steps_from(written: Sequence[Any], routines: Mapping[str, Any]) -> tuple[Step, ...]:
    return tuple(
        First(steps_from(entry["first"], routines), steps_from(entry.get("otherwise", ()), routines))
        if "first" in entry
        else _BY_KEY[next(iter(entry))](**entry)
        for entry in spliced(written, routines)
    )


def spliced(written: Sequence[Any], routines: Mapping[str, Any]) -> Iterator[Any]:
    """The entries, with a routine's own in place of each `use`. Its other keys are placeholders to fill in."""
    for entry in written:
        if "use" in entry:
            words = {key: word for key, word in entry.items() if key != "use"}
            yield from spliced(filled(routines[entry["use"]], words), routines)
        else:
            yield entry
