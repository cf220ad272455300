"""What a report says once, outside a part's own lines, and that holds for the part."""

import bisect
from collections import defaultdict
from collections.abc import Mapping, Sequence

from ...submission.steps import Step
from .choosing import is_limit, lenient
from .clues import Clues
from .drafts import Draft
from .mentions import Mention
from .prose import Prose
from .spellings import Clue
from .vocabulary import Topic


class Shared:
    """Figures that a report states once, anywhere before, for all the parts of a kind."""

    def __init__(self, steps: Sequence[Step], clues: Clues, topics: Mapping[Step, Topic]) -> None:
        self._found: dict[str, list[Mention]] = defaultdict(list)
        elsewhere: dict[str, list[Mention]] = defaultdict(list)
        topic, least = clues.forms.topic, clues.forms.words.weights["words"]
        for step in steps:
            is_own_topic = topics[step] is clues.forms.topic
            if not (is_own_topic or clues.of(step)):
                continue
            is_from_data = not any(one.source and one.source.step.first.calculation for one in step.first.operands)
            own = clues.of(step) if is_own_topic or (is_from_data and not _is_common(step)) else ()
            for clue in (
                own[:1]
                if is_own_topic and any(one.quantity in topic.needs for one in own[:1]) and step.value % 100
                else own
            ):
                if clue.quantity in (topic.as_before if is_own_topic else topic.anywhere) and clue.weight >= max(
                    least, own[0].weight
                ):
                    (self._found if is_own_topic else elsewhere)[clue.quantity].append(Mention(step, clue))
        self._found = elsewhere | self._found

    def fill(self, draft: Draft) -> None:
        self._fill(draft)
        for name in draft.forms.topic.anywhere.intersection(draft.figures) - self._found.keys():
            self._found[name] = [Mention(draft.figures[name], Clue(name, 0.0))]

    def _fill(self, draft: Draft) -> None:
        end = max(mention.step.order for mention in draft.mentions)
        for name, mentions in self._found.items():
            if name in draft.figures or any(mention.quantity == name for mention in draft.mentions):
                is_used = any(
                    name in one.inputs and one.quantity not in draft.forms.topic.as_before for one in draft.mentions
                )
                is_one_of_several = any(_is_beside(one.step, draft.figures.get(name)) for one in mentions)
                draft.doubted |= {name} if is_one_of_several and not (is_used or is_limit(name, draft)) else set()
                continue
            before = mentions[: bisect.bisect(mentions, end, key=lambda one: one.step.order)]
            near = before[-1] if before else mentions[0]
            beside = [one for one in before[-4:] if one.step.place.location.block == near.step.place.location.block]
            draft.take(name, (lenient(beside, draft) if beside and is_limit(name, draft) else near).step, is_own=False)
            if len({mention.step.value for mention in mentions}) > 1 and not is_limit(name, draft):
                draft.doubted.add(name)


def _is_beside(step: Step, other: Step | None) -> bool:
    return other is not None and step.value != other.value and abs(step.order - other.order) <= 3


def _is_common(step: Step) -> bool:
    """As `[σ]`, which every topic has its own of."""
    return bool(step.symbol and step.symbol.permissible and not step.symbol.subscript and step.symbol.base.islower())


def add_options(draft: Draft, prose: Prose, since: int) -> None:
    """What its own passage says; or else what the report says, if that is one thing throughout."""
    topic = draft.forms.topic
    against = topic.entry.get("rules_out", {})
    for name, every in topic.options.items():
        options = {one: words for one, words in every.items() if not any(map(draft.value, against.get(one, ())))}
        own = range(min(since, draft.blocks.start), draft.blocks.stop)
        member = topic.members.get(name[-1])
        found = (member and prose.option(options, own, member)) or prose.option(options, own)
        found = found or prose.option(options, draft.blocks) or (None if member else prose.option_throughout(options))
        if found:
            draft.written[name] = found[0]
