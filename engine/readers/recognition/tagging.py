"""What tells one part from another of its kind: an index, a name such as “output”, or a mark such as “A–A”."""

import bisect
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from ...submission.steps import Step
from .forms import Forms
from .indices import number_of
from .mentions import FIRM, IN_EARLIER_PROSE, IN_ITS_PARAGRAPH, Mention
from .prose import Prose, name_in
from .vocabulary import NEVER, Pattern, Topic, plain_words

_RUN_IN = 16  # a name that opens its paragraph is as good as a heading


def add_tags(mentions: Sequence[Mention], forms: Forms, prose: Prose) -> None:
    topic = forms.topic
    patterns = {"name": topic.names or forms.words.names, "mark": {} if topic.marks is NEVER else {"": topic.marks}}
    namers = {
        sort: _Namer(own, prose, NEVER if topic.names or topic.entry.get("spans") else forms.words.not_before)
        for sort, own in patterns.items()
        if own
    }
    since = (0, 0)
    chapters = _chapters(topic, prose)
    starts = list(chapters)
    in_rows = Counter((cell[:2], name) for cell, name in {(one.step.cell, one.quantity) for one in mentions} if cell)
    by_columns = {table for ((table, _), _), count in in_rows.items() if count > 1}
    for mention in mentions:
        step, clue = mention.step, mention.clue
        if mention.quantity not in topic.shared or clue.name or clue.pair:
            mention.tags = {sort: tag for sort, namer in namers.items() if (tag := namer.name(step, since))}
        if step.cell and step.origin == "table" and not topic.members and mention.quantity not in topic.shared:
            table, row, column = step.cell
            mention.tags[f"table {table}"] = str(column if table in by_columns else row), FIRM
        if passed := bisect.bisect(starts, step.place.location.block):
            mention.tags["chapter"] = chapters[starts[passed - 1]], FIRM
            for name in namers["name"].named_in(prose.texts[starts[passed - 1]]):
                mention.tags["name"] = name, FIRM
        if clue.name:
            mention.tags["name"] = clue.name, FIRM
        if clue.pair:
            mention.tags["pair"] = str(clue.pair), FIRM
        if number := number_of(mention.tags.get("name", ("", False))[0]):
            mention.tags["number"] = str(number), mention.tags.pop("name")[1]
        index = step.index or clue.written
        if topic.takes and not topic.members and (number := number_of(index)) and mention.quantity not in topic.shared:
            if not index.isdecimal() or (step.index and topic.weak_headings.search(_corner(step, prose))):
                mention.tags["number"] = str(number), FIRM
            elif mention.quantity in topic.entry.get("numbered", ()):
                mention.tags["index"] = index, IN_EARLIER_PROSE
        if mention.quantity in topic.ends_with:
            since = (step.place.location.block, step.place.location.end)


def _chapters(topic: Topic, prose: Prose) -> dict[int, str]:
    """The headings that name the topic with one option of its `told_by`, by their blocks."""
    options = topic.options.get(topic.entry.get("told_by", ""), {})
    found: dict[int, str] = {}
    for at, block in enumerate(prose.document.blocks if options else ()):
        if block.kind == "heading" and topic.headings.search(text := plain_words(prose.texts[at])):
            named = [option for option, words in options.items() if words.search(text)]
            found |= {at: named[0]} if len(named) == 1 else {}
    return found


def _corner(step: Step, prose: Prose) -> str:
    """The head of its table's first column, which says what the rows are numbered by."""
    blocks, at = prose.document.blocks, step.place.location.block
    table = step.cell[0] if step.cell else None
    while at and (cell := blocks[at - 1].cell) and cell.table == table:
        at -= 1
    return prose.texts[at]


class _Namer:
    """Which part the headings and the prose are speaking of at each step."""

    def __init__(self, patterns: Mapping[str, Pattern], prose: Prose, not_before: Pattern) -> None:
        self._patterns, self._prose, self._not_before = patterns, prose, not_before
        self._said = prose.mentions(patterns, not_before)
        self._headed: dict[tuple[str, ...], list[str]] = {}
        self._places = [place[:2] for place, _ in self._said]

    def name(self, step: Step, since: tuple[int, int]) -> tuple[str, int] | None:
        """Prose counts from `since` on. A paragraph that names several parts speaks only for itself."""
        blocks, here = self._prose.document.blocks, step.place.location
        if step.origin == "table":
            return next(((name, FIRM) for name in self.named_in(step.words)), None)
        before = bisect.bisect(self._places, (here.block, here.end if step.origin == "text" else here.start))
        if before and (said := self._said[before - 1])[0][:2] >= since:
            block = blocks[said[0].block]
            others = {
                name for place, name in self._said[max(0, before - 6) : before + 6] if place.block == said[0].block
            }
            is_in_force = block.headings == step.place.headings and (len(others) == 1 or said[0].block == here.block)
            headed = self._in_headings(step.place.headings)
            is_in_force = is_in_force and (not headed or (said[0].start < _RUN_IN and said[1] not in headed))
            if block.kind == "paragraph" and is_in_force:
                return said[1], IN_ITS_PARAGRAPH if said[0].block == here.block else IN_EARLIER_PROSE
        return next(((name, FIRM) for name in self._in_headings(step.place.headings)), None)

    def _in_headings(self, headings: tuple[str, ...]) -> list[str]:
        if headings not in self._headed:
            named = (list(self.named_in(title)) for title in reversed(headings))
            self._headed[headings] = next(filter(None, named), [])
        return self._headed[headings]

    def named_in(self, text: str) -> Iterator[str]:
        text = plain_words(text)
        matches = [(name, match) for name, pattern in self._patterns.items() for match in pattern.finditer(text)]
        names = [name_in(match, name) for name, match in matches if not self._not_before.match(text, match.end())]
        named = [name for name in names if name in self._patterns] or names
        yield from named[:1] if len(set(named)) == 1 else ()
