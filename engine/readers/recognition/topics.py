"""Which topic each step belongs to. Symbols, formulas, words and headings are weighed along the whole report."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from ...base.deadline import check_time
from ...submission.steps import Step
from .clues import Clues
from .mentions import worked_out
from .prose import Prose
from .spellings import Letter, is_spelled_by, letter_of
from .vocabulary import Topic, Vocabulary, plain_words


def topics_of(steps: Sequence[Step], clues: Mapping[Topic, Clues], prose: Prose, words: Vocabulary) -> list[Topic]:
    """The likeliest sequence, where a change of topic costs least at a heading and most within a paragraph."""
    topics, weights = [topic for topic in words.topics if topic in clues or not topic.only_with], words.weights
    usual = {topic for topic in topics if topic.kind and not topic.only_with}
    at_of = {topic: at for at, topic in enumerate(topics)}
    weighed: dict[Letter | None, list[tuple[int, Clues]]] = {None: [(at_of[one], clues[one]) for one in clues]}
    given = {step for own in clues.values() for step in own.given}
    foreign = [
        (at, topic, [at_of[one] for one in clues if one.kind in topic.like])
        for topic, at in at_of.items()
        if not topic.kind
    ]
    unusual = [0.0 if topic in usual else weights["unnamed"] for topic in topics]
    scores = [-cost for cost in unusual]
    came_from: list[list[int]] = []
    previous: Step | None = None
    lasting: Topic | None = None
    for step in steps:
        check_time()
        if previous is None or previous.place.headings != step.place.headings:
            lasting = _lasting(lasting, prose.headings_between(previous, step), words)
            headed = {**({lasting: 1.0} if lasting else {}), **named_by(step.place.headings, words)}
            entry = [0.0 if topic in headed else cost for topic, cost in zip(topics, unusual, strict=True)]
            in_section = [
                (at, -weights["like"]) for topic, at in at_of.items() if topic.only_with and topic not in headed
            ]
            in_section += [
                (at_of[topic], weights["heading"] * share) for topic, share in headed.items() if topic in at_of
            ]
        is_opening = previous is None or previous.place.location.block != step.place.location.block
        named = _named_in(prose.lead_up(previous, step), words) if is_opening else {}
        said = {at_of[topic]: weights["prose"] * share for topic, share in named.items() if topic in at_of}
        best = scores.index(max(scores))
        changed, sources = scores[best] - weights[_boundary(previous, step)], list(range(len(topics)))
        for at, cost in enumerate(entry):
            if (entered := changed if at in said else changed - cost) > scores[at]:
                scores[at], sources[at] = entered, best
        came_from.append(sources)
        letter = letter_of(step.symbol) if step.symbol and step not in given else None
        if letter not in weighed:
            weighed[letter] = [(at, own) for at, own in weighed[None] if letter in own.spellings.letters]
        for at, more in (*_evidence(step, weighed[letter], foreign, words).items(), *in_section, *said.items()):
            scores[at] += more
        previous = step
    chosen = [scores.index(max(scores))]
    for sources in came_from[:0:-1]:
        chosen.append(sources[chosen[-1]])
    return _with_whole_chains(steps, [topics[at] for at in reversed(chosen)][: len(steps)], clues)


def _lasting(topic: Topic | None, headings: Sequence[str], words: Vocabulary) -> Topic | None:
    """One whose own sections have the headings of a like topic's. It lasts until a heading surely names another."""
    for heading in headings:
        if named := [one for one, weight in _named_in(heading, words).items() if weight == 1]:
            topic = next((one for one in named if "lasts" in one.entry), None)
    return topic


def _with_whole_chains(steps: Sequence[Step], topics: list[Topic], clues: Mapping[Topic, Clues]) -> list[Topic]:
    """A chain goes on for as long as its lists are worked out from its own figures, whatever the heading."""
    own: set[Step] = set()
    for at, step in enumerate(steps):
        before = topics[at - 1]
        if at and "chain" in before.entry and before in clues and step.calculation:
            is_listed = any(clue.quantity.endswith("[]") for clue in clues[before].of(step)[:1])
            if is_listed and any(one.source and one.source.step.first in own for one in step.operands):
                topics[at] = before
        if "chain" in topics[at].entry:
            own.add(step)
    return topics


@lru_cache(maxsize=1024)
def named_by(headings: tuple[str, ...], words: Vocabulary) -> Mapping[Topic, float]:
    """The innermost heading that names a topic counts in full. An outer one of a like topic overrides it."""
    found: dict[Topic, float] = {}
    share = 1.0
    for heading in reversed(headings):
        named = _named_in(heading, words)
        for topic, weight in named.items():
            is_broader = any(other.kind in topic.like for other in found)
            found[topic] = max(
                found.get(topic, 0),
                weight * (1 + ("overrides" in topic.entry) / 4 if is_broader or share == 1 else share),
            )
        share *= words.weights["outer_heading"] if max(named.values(), default=0) == 1 else 1
    return found


@lru_cache(maxsize=1024)
def _named_in(text: str, words: Vocabulary) -> Mapping[Topic, float]:
    return dict(words.headings.found_in(plain_words(text))) if len(text) > 2 else {}


def _boundary(previous: Step | None, step: Step) -> str:
    if previous is None or previous.place.headings != step.place.headings:
        return "change_at_heading"
    return "change_in_paragraph" if previous.place.location.block == step.place.location.block else "change"


def _evidence(
    step: Step,
    weighed: Sequence[tuple[int, Clues]],
    foreign: Sequence[tuple[int, Topic, Sequence[int]]],
    words: Vocabulary,
) -> dict[int, float]:
    """By each topic's number. A `foreign` one has no rules, and takes after those that it is like."""
    weights = words.weights
    found = {at: _weight(step, clues) for at, clues in weighed if clues.of(step)}
    for at, topic, like in foreign:
        if step.symbol and is_spelled_by(step.symbol, topic, words):
            found[at] = weights["symbol"] + weights["formula"]
        else:
            found[at] = max([weights["no_rules"], *[found.get(other, 0.0) - weights["like"] for other in like]])
    return found


def _weight(step: Step, clues: Clues) -> float:
    weights, own = clues.forms.words.weights, clues.of(step)
    if not step.calculation:
        return own[0].weight
    symbols = {operand.symbol for operand in step.calculation.operands if operand.symbol}
    inputs = [{clue.quantity for clue in meant} for meant in map(clues.spellings.of_symbol, symbols) if meant]
    best = own[0].weight
    for clue in own[:3] if inputs else ():
        family = clues.forms.family(clue.quantity).keys()
        native = len([names for names in inputs if not family.isdisjoint(names)])
        best = max(best, clue.weight + weights["formula"] * native / max(len(symbols), 2))
    if 3 in step.roots and (mention := worked_out(step, clues)) and mention.fits:
        best = max(best, mention.clue.weight + weights["fit"])
    return best
