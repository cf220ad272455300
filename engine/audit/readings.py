"""The values that an author may have gone on with, and the search through them."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..base.figures import window
from ..knowledge.facts.base import Facts
from .calculating import NoValue, outcomes
from .graph import NO_ROOTS, Candidate, Node, Reading

# These two keep the search over variants linear in the size of a design.
MOST_READINGS = 24
MOST_COMBINATIONS = 96

_USUAL_DIGITS = (3, 4)


def exactly(node: Node) -> Reading:
    assert node.stated
    return Reading(node.stated.value, node.stated.value, node.stated.value)


def as_recomputed(node: Node, outcome: Reading) -> Reading:
    """A figure that follows: the written one, or the one in the calculator, or any between."""
    assert node.stated
    if node.quantity.role == "choice":
        return exactly(node)
    value, digit = node.stated
    if type(value) is not float or type(outcome.value) is not float:
        return Reading(value, value, value, outcome.roots)
    if node.quantity.sign == "convention":
        value = math.copysign(value, outcome.value)
    if outcome.low == value == outcome.high or (outcome.candidate and outcome.candidate.rule.between):
        return Reading(value, value, value, outcome.roots)
    bottom, top = _window(value, digit)
    low, high = bottom if bottom > outcome.low else outcome.low, top if top < outcome.high else outcome.high
    if low > high and outcome.entry:  # another edition's cell, which is as exact as ours
        low = high = value
    elif low > high:  # it agrees only by the slack, so the author's calculator showed something else than ours
        low, high = value - digit / 2, value + digit / 2
    return Reading(value, value if value < low else low, value if value > high else high, outcome.roots)


def as_written(node: Node, outcome: Reading | None, roots: frozenset[Node] = NO_ROOTS) -> Reading:
    """A figure that could not be recomputed: anything that rounds to it."""
    assert node.stated
    value, digit = node.stated
    # A factor from a book that is written as 1 is 1, and not anything from 0.5 to 2.
    if node.quantity.role == "choice" or (node.quantity.plausible and digit >= 1):
        digit = 0.0
    if type(value) is not float:
        return Reading(value, value, value, roots)
    # Nor is a size that was misread from a table as 16 anything from 15.5 to 17.
    if roots and outcome and outcome.entry and digit >= 1 and abs(value) < 100 * digit:
        digit = 0.0
    if outcome and node.quantity.sign == "convention":
        value = math.copysign(value, outcome.value)
    return Reading(value, *_window(value, digit), roots)


def as_meant(node: Node, outcome: Reading, facts: Facts) -> list[Reading]:
    """What the author had if the figure is only a typo: the right result, exact or rounded like the figure."""
    assert node.stated and outcome.candidate
    if outcome.candidate.rule.rounded or outcome.candidate.rule.between:
        return outcomes(outcome.candidate, outcome.inputs, facts, judging=False)
    digit = node.stated.digit
    if type(outcome.value) is not float or not digit or digit > abs(outcome.value):
        return [outcome]
    if not math.isfinite(steps := outcome.value / digit):
        return [outcome]
    ends = (outcome.low, outcome.high, math.trunc(steps) * digit, round(steps) * digit, *_rounded(outcome.value))
    return [replace(outcome, low=min(ends), high=max(ends))]


def likeliest(candidate: Candidate, facts: Facts) -> Sequence[Reading]:
    if candidate.rule.using:
        return [readings[0] for readings in _choices(candidate, facts)]
    inputs = []
    for node in candidate.bound.inputs:  # before Python 3.12, a comprehension would double the time
        inputs.append(node.readings[0])
    return inputs


def every_outcome(candidate: Candidate, facts: Facts, judging: bool) -> Iterator[Reading]:
    """Over the readings of its inputs, those that depart least from the likeliest first."""
    for inputs in itertools.islice(_combinations(_choices(candidate, facts)), MOST_COMBINATIONS):
        try:
            yield from outcomes(candidate, inputs, facts, judging)
        except NoValue:
            continue


def with_unstated_steps_rounded(candidate: Candidate, facts: Facts) -> list[Reading]:
    """An author may round a step that the file leaves out, as any other."""
    inputs = list(likeliest(candidate, facts))
    for slot, node in enumerate(candidate.bound.inputs):
        while node.link and node.candidates:
            node = node.candidates[0].bound.inputs[0]
        reading = inputs[slot]
        if node.stated is None and type(reading.value) is float and not reading.entry:
            ends = (reading.low, reading.high, *_rounded(reading.value))
            inputs[slot] = replace(reading, low=min(ends), high=max(ends))
    try:
        return outcomes(candidate, inputs, facts, judging=True)
    except NoValue:
        return []


def adopt(outcome: Reading, firmly: bool) -> None:
    """Take the variants behind an outcome as the author's, for the steps that the author left unstated."""
    pending = [outcome]
    while pending:
        step = pending.pop()
        for slot, node in enumerate(step.candidate.bound.inputs if step.candidate else ()):
            if node.stated is None and not node.committed and (reading := step.inputs[slot]).candidate:
                changed = node.step is not reading
                if changed:
                    node.step = reading
                    node.readings = [reading, *(other for other in node.readings if other is not reading)]
                node.committed = firmly
                if firmly or changed:
                    pending.append(reading)


def _rounded(value: float) -> list[float]:
    return [float(f"{value:.{digits}g}") for digits in _USUAL_DIGITS]


def _window(value: float, digit: float) -> tuple[float, float]:
    bottom, top = window(value, digit)
    return (bottom, top) if value >= 0 else (-top, -bottom)


def _choices(candidate: Candidate, facts: Facts) -> list[Sequence[Reading]]:
    _expand(candidate.bound.inputs, facts)
    choices = []
    for node in candidate.bound.inputs:
        readings = node.readings
        if not node.written and (variant := candidate.rule.using.get(node.quantity.id)):
            readings = [r for r in readings if r.candidate and r.candidate.rule.variant == variant] or readings
        choices.append(readings)
    return choices


def _expand(wanted: Sequence[Node], facts: Facts) -> None:
    """Give unstated steps the readings of all their variants, inputs before results."""
    nodes, pending = [], list(wanted)
    while pending:
        node = pending.pop()
        if not node.expanded:
            node.expanded = True
            nodes.append(node)
            pending += [source for candidate in node.candidates for source in candidate.bound.inputs]
    for node in sorted(nodes, key=lambda node: node.finished):
        readings = {_identity(reading): reading for reading in node.readings}
        searches = [every_outcome(candidate, facts, judging=False) for candidate in node.candidates]
        for reading in filter(None, itertools.chain.from_iterable(itertools.zip_longest(*searches))):
            if reading.vague or len(readings) < MOST_READINGS:
                readings.setdefault(_identity(reading), reading)
        firm = [reading for reading in readings.values() if not reading.vague]
        vague = [reading for reading in readings.values() if reading.vague]
        if vague and type(vague[0].value) is float:
            vague = [replace(vague[0], low=min(r.low for r in vague), high=max(r.high for r in vague))]
        node.readings = firm[:1] + vague[:1] + firm[1:]


def _identity(reading: Reading) -> tuple[object, ...]:
    value = f"{reading.value:.9g}" if type(reading.value) is float else reading.value
    return (value, reading.vague, reading.candidate.rule if reading.candidate else None)


def _combinations(choices: list[Sequence[Reading]]) -> Iterator[list[Reading]]:
    open_slots = [slot for slot, readings in enumerate(choices) if len(readings) > 1]
    for departures in range(len(open_slots) + 1):
        for slots in itertools.combinations(open_slots, departures):
            for others in itertools.product(*(choices[slot][1:] for slot in slots)):
                inputs = [readings[0] for readings in choices]
                for slot, reading in zip(slots, others, strict=True):
                    inputs[slot] = reading
                yield inputs
