"""A step taken for a quantity of one kind of part, with what its line says of the other quantities."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...base.deadline import check_time
from ...base.figures import significant_digits
from ...base.tolerances import tolerance
from ...submission.steps import Condition, Step
from .clues import Clues
from .forms import Forms
from .matching import Matcher, Slot, slots_of
from .spellings import Clue
from .vocabulary import plain_words

_MOST_CANDIDATES = 8
_ONLY_ROUNDED = tolerance("stands_in")

IN_EARLIER_PROSE, IN_ITS_PARAGRAPH, FIRM = range(3)


@dataclass(slots=True, eq=False)
class Mention:
    """`inputs` are the steps that its line takes for other quantities. It `fits` if the line is a rule's formula."""

    step: Step
    clue: Clue
    inputs: dict[str, Step] = field(default_factory=dict)
    fits: bool = False
    tags: dict[str, tuple[str, int]] = field(default_factory=dict)
    """What tells its part from others, by the sort of tag; and how firm that is."""

    @property
    def quantity(self) -> str:
        return self.clue.quantity


def mentions_of(steps: Sequence[Step], clues: Clues, conditions: Sequence[Condition]) -> list[Mention]:
    worked = {step: one for step in steps if step.calculation and (one := worked_out(step, clues))}
    used: dict[Step, list[str]] = {}
    for mention in worked.values():
        for name, source in mention.inputs.items():
            used.setdefault(source.first, []).append(name)
    found = dict(worked)
    for step in steps:
        if not step.calculation:
            found.update({step: one} if (one := _stated(step, clues, used.get(step.first, ()), worked)) else {})
    for step in steps:  # a result that is then rounded gives way to its rounding
        if step in found and step.rounds in found and step.rounds and step.rounds not in worked:
            before = found.pop(step.rounds)
            if bound := clues.forms.topic.bounds.get(before.quantity):
                found[step.rounds] = Mention(step.rounds, before.clue._replace(quantity=bound))
        if step in found and step.rounds in worked and worked[step.rounds].quantity == found[step].quantity:
            found[step].inputs = found.pop(step.rounds, worked[step.rounds]).inputs
    for condition in conditions:
        _add_limit(condition, found, clues)
    return sorted(found.values(), key=lambda mention: mention.step.order)


def worked_out(step: Step, clues: Clues) -> Mention | None:
    if step not in clues.worked:
        check_time()
        found = _worked_out(step, clues)
        clues.worked[step] = (found.clue, found.inputs, found.fits) if found else None
    own = clues.worked[step]
    return own and Mention(step, own[0], dict(own[1]), own[2])


def _worked_out(step: Step, clues: Clues) -> Mention | None:
    forms, weights = clues.forms, clues.forms.words.weights
    weighed = []
    # A line under one quantity's own symbol is not another's because it has that one's formula: that is its mistake.
    candidates = clues.of(step)[:_MOST_CANDIDATES]
    is_named = bool(candidates) and candidates[0].weight >= weights["symbol"] and candidates[0].written
    for clue in candidates:
        name, is_weak = clue.quantity, clue.weight <= weights["any_subscript"]
        slots = [] if is_weak and is_named else slots_of(step, name, clues)
        known = len([slot for slot in slots if slot.names])
        if is_weak and known < 2:
            continue
        scale = forms.scale(step, name) or 1.0
        match = Matcher(forms, {}, slots).match(name, step.worked_out * scale) if known else None
        if match and match.taken and not (is_weak and len(match.taken) < 2):
            named = [
                (one, slot)
                for one, slot, by in match.taken
                if (slot.names.get(one, 1) or one in forms.topic.takes) and _is_scaled_so(slot, one, by, forms)
            ]
            rest = [slot for slot in slots if all(slot is not one for _, one, _ in match.taken)]
            inputs = _by_symbols(rest, name, clues) | {one: slot.step for one, slot in named if slot.step}
            weighed.append((clue.weight + weights["fit"], Mention(step, clue, inputs, True)))
            break
        shapes = [form.roots for form in forms.of(name) if not form.is_rare]
        roots = step.roots
        is_alike = (not any(shapes) or roots in shapes) and (bool(shapes) or not roots)
        native = known / (len(slots) + 1)
        weight = clue.weight * (1 if is_alike else weights["other_shape"])
        if weight >= weights["enough"]:
            weighed.append((weight + native / 2, Mention(step, clue, _by_symbols(slots, name, clues))))
    return max(weighed, key=lambda pair: pair[0])[1] if weighed else None


def _is_scaled_so(slot: Slot, name: str, factor: float, forms: Forms) -> bool:
    """A number with no unit may be read in another one than its line needs."""
    step = slot.step
    return (
        not step
        or bool(step.first.unit)
        or 0.5 < abs(step.value * (forms.scale(step, name) or 1)) / (slot.value * factor) < 2
    )


def _by_symbols(slots: Sequence[Slot], result: str, clues: Clues) -> dict[str, Step]:
    family = clues.forms.family(result)
    found: dict[str, Step] = {}
    for slot in (slot for slot in slots if not slot.is_inner):
        names = [
            name
            for name, weight in slot.names.items()
            if (weight and name not in clues.forms.topic.takes) or len(slot.names) == 1
        ]
        if slot.step and names and (slot.operand.symbol or significant_digits(slot.value) > 2):
            best = min(names, key=lambda name: (-slot.names[name], name[-1] != result[-1], family[name]))
            if clues.forms.scale(slot.step, best):
                found.setdefault(best, slot.step)
    return found


def _stated(step: Step, clues: Clues, used_as: Sequence[str], worked: Mapping[Step, Mention]) -> Mention | None:
    forms, weights = clues.forms, clues.forms.words.weights
    chosen = {bound: name for name, bound in forms.topic.bounds.items()}
    if step.rounds and step.rounds in worked:
        before = worked[step.rounds].clue
        quantity = forms.quantity(name := chosen.get(before.quantity, before.quantity))
        is_chosen = step.origin != "prose" or not quantity or quantity.role != "result"
        is_near = math.isclose(step.value, step.rounds.value, rel_tol=_ONLY_ROUNDED)
        return Mention(step, before._replace(quantity=name)) if is_chosen or is_near else None
    own = [clue for clue in clues.of(step) if clue.weight >= weights["enough"]]
    if step.repeats and step.first in worked and step.symbol == step.first.symbol:
        own = [worked[step.first].clue] if not step.adopted else [one for one in own if one.quantity not in chosen]
    if not own or (step.result.upper and own[0].quantity not in {limit for limit, _ in forms.limits.values()}):
        return None
    if step.relation != "=" and own[0].quantity in forms.limits:  # as in “the life is above 16 000 h”
        return Mention(step, own[0]._replace(quantity=forms.limits[own[0].quantity][0]))
    equals = [clue for clue in own if clue.weight == own[0].weight]
    is_guess = forms.words.tentative.search(plain_words(step.words))
    best = next(
        (clue for clue in own if clue.quantity in used_as and clue.weight >= own[0].weight * weights["other_case"]),
        equals[-1] if is_guess and _is_guess(equals, clues) else equals[0],
    )
    return Mention(step, best)


def _is_guess(equals: Sequence[Clue], clues: Clues) -> bool:
    return equals[-1].quantity in clues.forms.topic.alike.get(equals[0].quantity, ())


def _add_limit(condition: Condition, found: dict[Step, Mention], clues: Clues) -> None:
    """What a result is compared with is its limit."""
    for own, other, is_upper in (
        (condition.left.step, condition.right.step, condition.is_upper),
        (condition.right.step, condition.left.step, not condition.is_upper),
    ):
        mention = own and (found.get(own.first) or found.get(own))
        if not (mention and other and other.binding and mention.quantity in clues.forms.limits):
            continue
        limit, from_above = clues.forms.limits[mention.quantity]
        scale = clues.forms.scale(other, limit)
        is_limit = from_above == is_upper or not other.first.calculation
        if scale and is_limit and clues.forms.is_usual(other.value * scale, limit):
            mention.inputs[limit] = other
            if other in found and not other.first.calculation and other.order > mention.step.order:
                del found[other]
        return
