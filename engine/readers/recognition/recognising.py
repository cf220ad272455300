"""The steps of recognition, from the author's graph to the parts of a design."""

import bisect
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ...knowledge.rules.model import KnowledgeBase
from ...submission.design.building import MAX_PARTS
from ...submission.expressions import Symbol
from ...submission.steps import Step
from ..graph.building import Graph
from .adopting import (
    adopt_copies,
    adopt_later_results,
    adopt_neighbours,
    adopt_orphans,
    adopt_strays,
    line_of,
)
from .beams import Layout
from .chains import Chain, chain_of
from .choosing import choose
from .clues import Clues
from .completing import complete, label_by_value
from .drafts import Draft
from .forms import forms_of
from .grouping import groups_of
from .hosts import joined_hosts, take_governing
from .mentions import FIRM, Mention, mentions_of
from .pairing import paired
from .prose import Prose
from .ranks import take_ranked
from .reactions import Beam, beams_in
from .routes import write_routes
from .sequels import adopt_sequels
from .sharing import Shared, add_options
from .sifting import sifted
from .sites import Sites
from .spellings import Clue
from .tagging import add_tags
from .topics import topics_of
from .vocabulary import Topic, Vocabulary


@dataclass(frozen=True)
class Recognised:
    """`steps` has those too that only recognition finds. `rejected` are of attempts that the author gave up."""

    drafts: Sequence[Draft]
    steps: Sequence[Step]
    topics: Mapping[Step, Topic]
    rejected: frozenset[Step]


def recognise(graph: Graph, knowledge: KnowledgeBase, words: Vocabulary) -> Recognised:
    return _Recognition(graph, knowledge, words).run()


class _Recognition:
    def __init__(self, graph: Graph, knowledge: KnowledgeBase, words: Vocabulary) -> None:
        self._graph, self._words, self._prose = graph, words, Prose(graph)
        kinds = {topic: knowledge.kinds[topic.kind] for topic in words.topics if topic.kind in knowledge.kinds}
        kinds = {topic: kind for topic, kind in kinds.items() if self._prose.may_have(topic)}
        chapters: dict[tuple[str, ...], set[Symbol]] = defaultdict(set)
        for step in graph.steps:
            chapters[step.place.headings[:1]].update(filter(None, [step.symbol]))
        self._clues = {topic: Clues(forms_of(kind, topic, words), chapters) for topic, kind in kinds.items()}
        self._steps = list(graph.steps)
        self._together: dict[Step, object] = {}  # steps that are surely of one part have the same entry
        self._beams: dict[Topic, list[Beam]] = {}
        self._rejected: set[Step] = set()
        self._users: dict[Step, list[Step]] = defaultdict(list)
        for step in graph.steps:
            for source in {operand.source.step.first for operand in step.operands if operand.source}:
                self._users[source] += [step] if step.origin == "calculation" else []

    def run(self) -> Recognised:
        for topic, clues in self._clues.items():
            self._read_phrases(clues)
            if layout := topic.entry.get("beam"):
                self._read_beams(topic, beams_in(self._graph.steps, layout, self._prose))
        stated = sorted((step for step in self._steps if step.origin != "substitution"), key=lambda step: step.order)
        topics = dict(zip(stated, topics_of(stated, self._clues, self._prose, self._words), strict=True))
        for topic, beams in self._beams.items():
            topics |= {step: topic for beam in beams for step in beam.steps}
        drafts: list[Draft] = []
        for topic in sorted(self._clues, key=lambda topic: "absorbs" not in topic.entry):
            own = list(self._drafts(topic, stated, topics))
            if "absorbs" in topic.entry:
                topics |= {
                    step: topic
                    for draft in own
                    for name, step in draft.figures.items()
                    if name in draft.own and step in topics
                }
            is_absorbed = any(topic.kind in draft.forms.topic.entry.get("absorbs", ()) for draft in drafts)
            drafts += [draft for draft in own if not is_absorbed or not topic.ends_with.isdisjoint(draft.figures)]
        del drafts[MAX_PARTS:]
        drafts = self._placed(drafts)
        labelled = {draft.figures[name] for draft in drafts for name in draft.own if name in draft.figures}
        labelled |= self._rejected | {
            mention.step for draft in drafts for mention in draft.mentions if mention.quantity in draft.figures
        }
        by_symbol: dict[Symbol | None, list[Step]] = defaultdict(list)
        beside: dict[object, list[Step]] = defaultdict(list)
        for step in stated:
            beside[line_of(step)].append(step)
            by_symbol[step.symbol].append(step)
        for draft in drafts:
            complete(draft, self._steps)
            if "chain" in draft.forms.topic.entry:
                continue
            adopt_neighbours(draft, beside)
            adopt_strays(draft, self._users, labelled)
            adopt_orphans(draft, self._beside(draft, stated), labelled)
            if draft.forms.topic.members and sum(other.clues is draft.clues for other in drafts) == 1:
                adopt_orphans(draft, [step for step in stated if step.cell], labelled)
            adopt_copies(draft, by_symbol, labelled)
            label_by_value(
                draft, [step for step in self._beside(draft, stated) if topics[step] is draft.forms.topic], labelled
            )
        adopt_later_results([draft for draft in drafts if draft.forms.topic.members], stated, labelled)
        adopt_sequels(drafts, stated, self._prose, labelled)
        drafts = sorted(_with_own_figures(drafts), key=lambda draft: draft.blocks.start)
        return Recognised(drafts, sorted(self._steps, key=lambda step: step.order), topics, frozenset(self._rejected))

    def _read_phrases(self, clues: Clues) -> None:
        for found in self._prose.phrases(clues.forms):
            for name, step in found:
                self._steps.append(step)
                self._together[step] = found[0][1]
                for other in self._clues.values():
                    other.give(step, [Clue(name, self._words.weights["phrase"])] if other is clues else [])

    def _read_beams(self, topic: Topic, beams: list[Beam]) -> None:
        self._beams[topic] = beams
        for beam in beams:
            for step in beam.steps:
                self._together[step] = beam
                self._clues[topic].give(step, [Clue(topic.entry["beam"]["loads"], self._words.weights["phrase"])])

    def _drafts(self, topic: Topic, stated: Sequence[Step], topics: Mapping[Step, Topic]) -> Iterator[Draft]:
        clues = self._clues[topic]
        own = [step for step in stated if topics[step] is topic]
        if not own:
            return
        if topic.single:
            own = [
                step
                for step in stated
                if topics[step] is topic or any(one.quantity in topic.anywhere for one in clues.of(step)[:1])
            ]
        clues.count_members(own)
        in_beams = [Mention(step, clues.of(step)[0]) for step in own if isinstance(self._together.get(step), Beam)]
        rest = [step for step in own if not isinstance(self._together.get(step), Beam)]
        mentions = sorted(
            [*in_beams, *mentions_of(rest, clues, self._graph.conditions)], key=lambda one: one.step.order
        )
        add_tags(mentions, clues.forms, self._prose)
        seeds: dict[object, list[Mention]] = {}
        leaders = paired(mentions, topic.entry.get("in_order", {}))
        for mention in mentions:
            if leader := leaders.get(mention, mention):
                seeds.setdefault(self._together.get(leader.step, leader), []).append(mention)
        drafts = [Draft(clues, group) for group in groups_of(list(seeds.values()), clues.forms, self._prose)]
        for draft in drafts:
            choose(draft)
            if ranks := topic.entry.get("ranks"):
                take_ranked(draft, ranks, own, stated)
        kept, rejected = sifted(drafts, topics, self._prose, self._graph.conditions)
        self._rejected |= rejected
        shared, since = Shared(stated, clues, topics), 0
        for draft in (*kept, *kept):  # a limit that only the last of them names holds for the first too
            shared.fill(draft)
        for draft in kept:
            add_options(draft, self._prose, since)
            since = draft.blocks.stop
            for path, step in self._prose.runs(clues.forms):
                self._steps.append(step)
                draft.take(path, step)
            if layout := topic.entry.get("routes"):
                write_routes(draft, layout, stated)
            yield draft

    def _placed(self, drafts: list[Draft]) -> list[Draft]:
        chains: list[Chain] = [
            chain_of(one, layout, self._graph.steps) for one in drafts if (layout := one.forms.topic.entry.get("chain"))
        ]
        for beams in self._beams.values():
            self._write_beams(beams, drafts)
        hosts = [draft for draft in drafts if draft.forms.topic in self._beams]
        laid_out = {host.figures[name] for host in hosts for name in host.firm}
        for draft in drafts:  # a beam's moment is no figure of the chain, whatever its symbol
            for name in [name for name in draft.forms.topic.takes if draft.figures.get(name) in laid_out]:
                del draft.figures[name]
                draft.own.discard(name)
                complete(draft, self._steps)
        used = {source.partition(".")[0] for draft in drafts for source in draft.forms.topic.takes.values()}
        chain = next((one for one in chains if one.draft.forms.kind.id in used), None)
        sites = Sites(chain, drafts) if chain else None
        if sites:
            sites.settle_hosts(hosts)
        joined = joined_hosts(hosts)
        if sites:
            sites.settle(joined)
        drafts = [draft for draft in drafts if draft not in hosts or draft in joined]
        for draft in drafts:
            take_governing(draft, joined, self._users)
        for draft in (draft for draft in drafts if not draft.forms.topic.single):
            said = [tag for tag, firmness in draft.tags("name") if firmness == FIRM or not draft.forms.topic.members]
            draft.name = (sites.name_of(draft.station) if sites and not draft.forms.topic.members else "") or next(
                iter(said), ""
            )
        return drafts

    def _write_beams(self, beams: Sequence[Beam], drafts: Sequence[Draft]) -> None:
        owners = {self._together.get(mention.step): draft for draft in drafts for mention in draft.mentions}
        reactions = {step for beam in beams for step in beam.steps}
        layouts = [Layout(beam, owners[beam].forms.topic.entry["beam"], reactions) for beam in beams if beam in owners]
        lengths = {length for layout in layouts for length in layout.lengths}
        taken: set[Step] = set()
        for layout in layouts:
            near = {*layout.beam.later}
            pending = [*layout.beam.steps, *layout.forces]
            for _ in range(2):
                pending = [user for step in pending for user in self._users.get(step.first, ())]
                near.update(pending)
            draft = owners[layout.beam]
            layout.write(draft, sorted(near - taken, key=lambda step: step.order), lengths)
            taken.update(draft.figures[name] for name in draft.firm)

    def _beside(self, draft: Draft, stated: Sequence[Step]) -> list[Step]:
        orders = [mention.step.order for mention in draft.mentions]
        start, end = (
            bisect.bisect(stated, order, key=lambda step: step.order) for order in (min(orders) - 3, max(orders) + 3)
        )
        return list(stated[start:end])


def _with_own_figures(drafts: Sequence[Draft]) -> Iterator[Draft]:
    """A part that only quotes what other parts have worked out is none; nor is one that is only another's data."""
    users = Counter(step.first for draft in drafts if draft.forms.topic.members for step in draft.figures.values())
    for draft in drafts:
        topic, steps = draft.forms.topic, draft.figures.values()
        if topic.members and all(step.repeats for step in steps):
            continue
        is_only_data = topic.main.isdisjoint(draft.figures) and not any(step.calculation for step in steps)
        is_shared = [users[step.first] > 1 for name, step in draft.figures.items() if name in draft.own]
        is_mostly_shared = 2 * sum(is_shared) > len(is_shared)
        if topic.members and topic.main and is_only_data and is_mostly_shared:
            continue
        if any(
            name in draft.own and not (step.repeats and step.first.calculation) for name, step in draft.figures.items()
        ):
            yield draft
