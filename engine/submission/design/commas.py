"""Numbers in a design's or a task's data whose comma may group thousands."""

from collections.abc import Iterator, Mapping

from ...base.separators import Separators, read_as_fraction
from ..model import Entries, Submission

_DEEPEST = 8


def submission_of(data: object, file: str = "") -> Submission:
    """The comma is read as decimal, and a remark says so."""
    remarks = [read_as_fraction(text, place) for place, text in doubtful_commas(data)]
    return Submission(data, file, entries=Entries(len([*_values(data)]), remarks=remarks) if remarks else Entries())


def doubtful_commas(data: object) -> list[tuple[str, str]]:
    """Each with its place."""
    if not _has_a_comma(data):
        return []
    texts = [(place, value.strip()) for place, value in _values(data) if isinstance(value, str) and "," in value]
    separators = Separators(text for _, text in texts)
    return [(place, text) for place, text in texts if separators.in_doubt(text)]


def _has_a_comma(data: object, depth: int = 0) -> bool:
    """Most designs have none, and so need not be walked with their places."""
    for item in data.values() if isinstance(data, Mapping) else data if isinstance(data, list | tuple) else ():
        if isinstance(item, str):
            if "," in item:
                return True
        elif type(item) is not int and depth < _DEEPEST and _has_a_comma(item, depth + 1):
            return True
    return isinstance(data, str)


def _values(data: object, place: str = "", depth: int = 0) -> Iterator[tuple[str, object]]:
    if depth > _DEEPEST:
        return
    if isinstance(data, Mapping):
        for name, value in data.items():
            if name not in ("title", "kind", "method"):
                yield from _values(value, f"{place}.{name}" if place else str(name), depth + 1)
    elif isinstance(data, list | tuple):
        for number, value in enumerate(data, 1):
            yield from _values(value, f"{place}[{number}]", depth + 1)
    else:
        yield place, data
