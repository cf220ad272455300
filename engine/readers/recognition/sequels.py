"""A chapter that comes back to a part for another kind of work on it, and gives its figures in words."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ...knowledge.rules.documents import written_out
from ...submission.steps import Step
from ..documents.markup import readable
from .drafts import Draft
from .prose import Prose
from .vocabulary import Pattern, pattern, plain_words

_SENTENCE_END = re.compile(r"[.!?;]\s+(?=[^\W\d_])")
_LOOK_BACK = 8  # paragraphs


def adopt_sequels(drafts: Sequence[Draft], stated: Sequence[Step], prose: Prose, labelled: set[Step]) -> None:
    for topic in {draft.forms.topic: None for draft in drafts if "sequel" in draft.forms.topic.entry}:
        entry, own = topic.entry["sequel"], [draft for draft in drafts if draft.forms.topic is topic]
        opening = pattern(entry["opened_by"])
        opened = [at for at, _ in prose.matches(opening)]
        figures = written_out(entry["figures"], topic.entry.get("each", {}))
        for step in stated if opened else ():
            if not step.unit or step.result.upper or step in labelled or not _is_inside(step, opened, opening, prose):
                continue
            said = list(_said_before(step, prose))
            subjects = {"own": pattern(entry["about"]), "other": pattern(entry["not_about"])}
            titles = ["", *map(plain_words, reversed(step.place.headings))]
            if _subject(said, subjects) != "own" or _subject(titles, subjects) == "other":
                continue
            if (draft := _spoken_of(own, said)) and (name := _figure(step, draft, figures, said)):
                draft.take(name, step)
                labelled.add(step)


def _is_inside(step: Step, opened: Sequence[int], opening: Pattern, prose: Prose) -> bool:
    """Under a heading that opens one, or shortly after a paragraph of its own section that does."""
    here, blocks = step.place.location.block, prose.document.blocks
    return any(opening.search(plain_words(title)) for title in step.place.headings) or any(
        0 <= here - at <= _LOOK_BACK and blocks[at].headings == blocks[here].headings for at in opened
    )


def _said_before(step: Step, prose: Prose) -> Iterator[str]:
    """Its own sentence, with ▯ for the figure; then the earlier ones of its section and its headings, nearest first."""
    here, blocks = step.place.location, prose.document.blocks
    before = _SENTENCE_END.split(plain_words(readable(blocks[here.block].text[: here.start])))
    after = _SENTENCE_END.split(plain_words(readable(blocks[here.block].text[here.end :])))[0]
    yield plain_words(step.words) if step.cell else f"{before[-1]} ▯ {after}"
    yield from reversed(before[:-1])
    for at in range(here.block - 1, max(here.block - _LOOK_BACK, 0) - 1, -1):
        if blocks[at].headings == blocks[here.block].headings and blocks[at].kind != "heading":
            yield from reversed(_SENTENCE_END.split(prose.texts[at]))
    yield from map(plain_words, reversed(step.place.headings))


def _subject(said: Sequence[str], subjects: Mapping[str, Pattern]) -> str | None:
    """The one named last before the figure, or failing that, after it in its sentence."""
    before, _, after = said[0].partition("▯")
    for text in (before, after, *said[1:]):
        if found := [(one.end(), name) for name, words in subjects.items() for one in words.finditer(text)]:
            return (min(found) if text is after else max(found))[1]
    return None


def _spoken_of(drafts: Sequence[Draft], said: Sequence[str]) -> Draft | None:
    """Of several parts, only one that is named."""
    if len(drafts) == 1:
        return drafts[0]
    forms = drafts[0].forms
    name = _subject(said, forms.topic.names or forms.words.names)
    return next((draft for draft in drafts if name and draft.name == name), None)


def _figure(step: Step, draft: Draft, figures: Mapping[str, Any], said: Sequence[str]) -> str | None:
    members = draft.forms.topic.members
    member = _subject(said, members) or next(reversed(list(members)), "")
    for name, entry in figures.items():
        is_meant = pattern(entry["words"]).search(said[0]) and not pattern(entry.get("unless")).search(said[0])
        is_its_member = name[-1] not in members or name[-1] == member
        if is_meant and is_its_member and name not in draft.figures and draft.forms.scale(step, name):
            return name
    return None
