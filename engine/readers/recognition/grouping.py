"""Mentions of one kind gathered into parts. The surest joins come first; a second value keeps two parts apart."""

import heapq
import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ...base.figures import significant_digits
from ...base.tolerances import count_of, tolerance
from ...submission.steps import Step
from .forms import Forms
from .mentions import FIRM, Mention
from .prose import Prose

_SAME = tolerance("same_input")
_MANY_TIES = 60  # beyond this, a group's offers are renewed only as they come up
_MOST_VALUES = 6
_NEAR = count_of("near")


@dataclass(slots=True, eq=False)
class Group:
    mentions: list[Mention]
    stated: dict[str, list[object]] = field(default_factory=dict)
    used: dict[str, list[object]] = field(default_factory=dict)
    tags: dict[str, dict[str, int]] = field(default_factory=dict)
    ties: dict["Group", float] = field(default_factory=dict)
    is_in_tables: bool = False
    version: int = 0


def groups_of(seeds: Sequence[Sequence[Mention]], forms: Forms, prose: Prose) -> list[list[Mention]]:
    """Each seed is known to be of one part."""
    if forms.topic.single:
        return [[mention for seed in seeds for mention in seed]] if seeds else []
    groups = {mention: group for group in (_group(seed, forms) for seed in seeds) for mention in group.mentions}
    mentions = sorted(groups, key=lambda mention: mention.step.order)
    for one, other, strength in _ties(mentions, forms, prose):
        if groups[one] is not groups[other]:
            for own, far in ((groups[one], groups[other]), (groups[other], groups[one])):
                own.ties[far] = own.ties.get(far, 0) + strength
    live = dict.fromkeys(groups.values())
    _join(live, forms)
    for group in live:
        group.ties.clear()  # or the whole report would wait for the collector
    return sorted(
        (sorted(group.mentions, key=lambda one: one.step.order) for group in live), key=lambda own: own[0].step.order
    )


def value_of(step: Step, name: str, forms: Forms) -> object:
    scale = forms.scale(step, name)
    return step.text if scale is None else abs(step.value * scale)


def is_same(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=_SAME)
    return one == other


def _group(seed: Sequence[Mention], forms: Forms) -> Group:
    group = Group(list(seed), is_in_tables=all(one.step.cell for one in seed))
    for mention in seed:
        group.stated.setdefault(mention.quantity, []).append(value_of(mention.step, mention.quantity, forms))
        own = mention.step.calculation
        for name, step in mention.inputs.items() if own is None or own.follows or own.is_substituted else ():
            group.used.setdefault(name, []).append(value_of(step, name, forms))
        for sort, (tag, firmness) in mention.tags.items():
            group.tags.setdefault(sort, {})[tag] = firmness
    return group


def _ties(mentions: Sequence[Mention], forms: Forms, prose: Prose) -> Iterator[tuple[Mention, Mention, float]]:
    weights, topic, blocks = forms.words.weights, forms.topic, prose.document.blocks
    of_step = {mention.step: mention for mention in mentions}
    alike: dict[object, list[Mention]] = {}  # a number that several rows have may be from any of them
    for mention in (one for one in mentions if one.step.cell):
        alike.setdefault(_in_table(mention), []).append(mention)
    last_tagged: dict[tuple[str, str], Mention] = {}
    in_line: dict[object, list[Mention]] = {}
    last_valued: dict[tuple[str, object], Mention] = {}
    for previous, mention in zip([None, *mentions], mentions, strict=False):
        step = mention.step
        for name, source in [*mention.inputs.items(), *([("", step.rounds)] if step.rounds else [])]:
            other = of_step.get(source) or of_step.get(source.first)
            if other and name not in topic.shared and name not in topic.takes:
                is_near = step.place.location.block - other.step.place.location.block <= _NEAR
                is_near = is_near or other.step.place.headings == step.place.headings
                for one in alike.get(_in_table(other), [other]):
                    yield one, mention, weights["uses" if is_near else "uses_from_afar"]
        for sort, (tag, _) in mention.tags.items():
            if other := last_tagged.get((sort, tag)):
                yield other, mention, weights["same_tag"]
            last_tagged[sort, tag] = mention
        key = (mention.quantity, value_of(step, mention.quantity, forms))
        if (other := last_valued.get(key)) and mention.quantity not in topic.shared and _is_telling(key[1]):
            yield other, mention, weights["says_again"]
        last_valued[key] = mention
        cell = blocks[step.place.location.block].cell
        for line in ((cell.table, "row", cell.row), (cell.table, "column", cell.column)) if cell else ():
            others = in_line.setdefault(line, [])
            if (
                others
                and not any(one.quantity == mention.quantity for one in others[-2:])
                and not _is_next_pair(others[-1], mention)
            ):
                yield others[-1], mention, weights["same_row"]
            others.append(mention)
        is_one_row = any(sort.startswith("table") for sort in mention.tags) and previous and not previous.step.cell
        if previous and not (is_one_row and "number" in mention.tags):
            yield previous, mention, weights[_neighbourhood(previous, mention, forms, bool(cell))]


def _in_table(mention: Mention) -> object:
    return mention.step.cell and (mention.step.cell[0], mention.quantity, mention.step.value)


def _is_telling(value: object) -> bool:
    return not isinstance(value, float) or significant_digits(value) > 2 or value >= 1000


def _is_next_pair(one: Mention, other: Mention) -> bool:
    return one.quantity[:-1] == other.quantity[:-1] and one.quantity[-1] == "2"


def _neighbourhood(previous: Mention, mention: Mention, forms: Forms, is_cell: bool) -> str:
    before, here = previous.step.place, mention.step.place
    ends = forms.topic.ends_with
    if before.location.block == here.location.block and not (
        previous.quantity in ends and mention.quantity not in ends
    ):
        return "same_paragraph"
    if before.headings != here.headings or is_cell or previous.quantity in ends:
        return "past_an_end"
    return "next_paragraph"


def _join(live: dict[Group, None], forms: Forms) -> None:
    counter = itertools.count()
    heap: list[tuple[float, float, int, Group, int, Group, int]] = []

    def offer(one: Group, other: Group) -> None:
        if (score := _score(one, other, forms)) > 0:
            later = max(one.mentions[0].step.order, other.mentions[0].step.order)
            heapq.heappush(heap, (-score, later, next(counter), one, one.version, other, other.version))

    places = {group: at for at, group in enumerate(live)}
    for group in live:
        for other in (other for other in group.ties if places[other] < places[group]):
            offer(other, group)
    while heap:
        *_, one, version, other, other_version = heapq.heappop(heap)
        if one not in live or other not in live:
            continue
        if (version, other_version) == (one.version, other.version):
            kept, gone = (one, other) if len(one.mentions) >= len(other.mentions) else (other, one)
            _merge(kept, gone)
            del live[gone]
            for neighbour in (gone if len(kept.ties) > _MANY_TIES else kept).ties:
                if neighbour is not kept:
                    offer(kept, neighbour)
        elif max(len(one.ties), len(other.ties)) > _MANY_TIES:
            offer(one, other)


def _merge(kept: Group, gone: Group) -> None:
    kept.version += 1
    kept.mentions += gone.mentions
    kept.is_in_tables &= gone.is_in_tables
    for own, other in ((kept.stated, gone.stated), (kept.used, gone.used)):
        for name, values in other.items():
            own[name] = list(dict.fromkeys([*own.get(name, ()), *values]))[-_MOST_VALUES:]
    for sort, tags in gone.tags.items():
        for tag, firmness in tags.items():
            kept.tags.setdefault(sort, {})[tag] = max(firmness, kept.tags.get(sort, {}).get(tag, 0))
    for neighbour, strength in gone.ties.items():
        del neighbour.ties[gone]
        if neighbour is not kept:
            kept.ties[neighbour] = neighbour.ties[kept] = kept.ties.get(neighbour, 0) + strength


def _sums_up(table: Group, text: Group) -> bool:
    other = text.mentions[0].step
    return table.is_in_tables and not other.cell and table.mentions[0].step.order > other.order


def _score(one: Group, other: Group, forms: Forms) -> float:
    weights, topic = forms.words.weights, forms.topic
    score = min(one.ties[other], weights["most_ties"])
    if "beam" in topic.entry and any(topic.entry["beam"]["loads"] in group.stated for group in (one, other)):
        return 0.0  # it is joined to the rest by its station
    small, large = (one, other) if len(one.mentions) < len(other.mentions) else (other, one)
    is_summary = _sums_up(one, other) or _sums_up(other, one)
    for name in small.stated | small.used:
        own, far = small.stated.get(name) or small.used[name], large.stated.get(name) or large.used.get(name)
        if far is None:
            continue
        if any(itertools.starmap(is_same, itertools.product(own, far))):
            score += weights["same_value"] * (name not in topic.shared and (is_summary or _is_telling(own[0])))
        elif is_summary and name not in topic.ends_with and topic.members:
            score -= weights["other_value"]
        elif name in small.stated and name in large.stated:
            score -= weights[
                "other_result" if name in topic.ends_with else "other_main" if name in topic.needs else "other_value"
            ]
        else:
            score -= weights["other_input"] * (2 if name in topic.needs else 1)
    for earlier, later in ((one, other), (other, one)):
        is_done = (
            not topic.ends_with.isdisjoint(earlier.stated)
            and earlier.mentions[0].step.order < later.mentions[0].step.order
        )
        score -= weights["newly_named"] if is_done and "name" in later.tags and "name" not in earlier.tags else 0
    for sort, tags in small.tags.items():
        far_tags: Mapping[str, int] = large.tags.get(sort, {})
        if far_tags and tags.keys().isdisjoint(far_tags):
            score -= weights[
                "other_tag" if FIRM in tags.values() and FIRM in far_tags.values() else "other_tag_in_prose"
            ]
        elif far_tags and sort == "chapter":
            score += weights["same_chapter"]
    return score
