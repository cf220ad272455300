"""Which of a part's mentions of a quantity is its value, which restates it, and which were only first guesses."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ...base.figures import significant_digits
from ...base.tolerances import ratio_of
from ...submission.steps import Step
from .drafts import Draft
from .forms import Forms
from .grouping import is_same, value_of
from .mentions import Mention

_ROUNDED_SILENTLY = ratio_of("rounded_silently")
_FEW_CASES = 8


def choose(draft: Draft) -> None:
    """From the last result back: the values that it was worked out from are the ones in force."""
    forms = draft.forms
    own: dict[str, list[Mention]] = defaultdict(list)
    _tell_limits(draft)
    for mention in draft.mentions:
        own[mention.quantity] += [mention] if can_be(mention.quantity, mention.step, forms) else []
    taken: dict[str, list[Step]] = defaultdict(list)
    in_force: dict[str, Mention | None] = {}
    for mention in reversed(draft.mentions):
        name, step = mention.quantity, mention.step
        if own[name] and name not in draft.figures:
            if name not in in_force or (in_force[name] is None and len(own[name]) <= _FEW_CASES):
                in_force[name] = _in_force(own[name], draft)
            if in_force[name] is mention:
                draft.take(name, step)
        if draft.figures.get(name) is not step and (own[name] or name not in forms.kind.scalars):
            continue
        for other, source in (pair for pair in mention.inputs.items() if can_be(*pair, forms)):
            meant = _as_mentioned(source, step, own[other], other, draft)
            is_named = mention.fits and any(
                one.is_as_named and one.source and one.source.step is source for one in step.operands
            )
            if meant and other not in draft.figures:
                draft.take(other, meant)
            elif (
                (is_named or (mention.fits and _are_weak(own[other], draft)))
                and other not in draft.figures
                and not _is_borne_out(other, own[other], draft)
            ):
                draft.take(other, source, is_own=False)
            elif not meant and not (
                step.calculation and step.calculation.doubt and not step.calculation.is_substituted
            ):
                taken[other].append(source)
            elif not meant:
                draft.doubted |= set() if own[other] or source.place.headings == step.place.headings else {other}
                taken[other].append(source)
    for name, steps in taken.items():
        values = [value_of(step, name, forms) for step in steps]
        commonest = max(
            reversed(steps), key=lambda step: sum(is_same(value_of(step, name, forms), one) for one in values)
        )
        if name not in draft.figures and name not in forms.topic.takes and len(steps) == 2 and not is_same(*values):
            draft.doubted.add(name)  # two lines disagree, and nothing tells which is right
        if name not in draft.figures or _is_rounded_silently(draft, name, commonest) or is_limit(name, draft):
            draft.take(name, commonest, is_own=False)
    for name, bound in forms.topic.bounds.items():
        if name in draft.figures and draft.figures[name].first is draft.figures.get(bound):  # it came out as a size
            draft.take(name, draft.figures.pop(bound))
    for name, mentions in own.items():
        _restate(draft, name, mentions)
    draft.passed_over = set(_passed_over(draft, taken))


def _passed_over(draft: Draft, taken: Mapping[str, Sequence[Step]]) -> Iterator[str]:
    """Figures that no line in force uses, while one takes another value, or one that was given up took this."""
    users: dict[Step, list[bool]] = defaultdict(list)
    for mention in draft.mentions:
        for source in mention.inputs.values():
            users[source.first].append(draft.figures.get(mention.quantity, mention.step) is mention.step)
    for name, step in draft.figures.items():
        if not any(users[step.first]) and (taken.get(name) if step.calculation else users[step.first]):
            yield name


def _are_weak(mentions: Sequence[Mention], draft: Draft) -> bool:
    return all(one.step.calculation and one.clue.weight < draft.forms.words.weights["symbol"] for one in mentions)


def _is_borne_out(name: str, mentions: Sequence[Mention], draft: Draft) -> bool:
    """Whether the part's own mention of a quantity is more than a symbol that looks like it."""
    steps = [one.step for one in mentions]
    is_used = any(one.fits and one.inputs.get(name) in steps for one in draft.mentions)
    return is_used or any(one.fits for one in mentions) or name in draft.forms.topic.takes or not mentions


def _tell_limits(draft: Draft) -> None:
    """A result that is stated before anything that it comes from is what the task requires of it."""
    for name, (limit, _) in draft.forms.limits.items():
        family = draft.forms.family(name).keys() - draft.forms.topic.shared
        start = next((one.step.order for one in draft.mentions if one.quantity in family), -1)
        for mention in draft.mentions:
            if (
                mention.quantity == name
                and mention.step.order < start
                and any(clue.quantity == limit for clue in draft.clues.of(mention.step))
            ):
                mention.clue = mention.clue._replace(quantity=limit)


def can_be(name: str, step: Step, forms: Forms) -> bool:
    if name not in forms.kind.scalars:
        return False
    scale = forms.scale(step, name)
    is_odd = (
        scale
        and name in forms.topic.ranges
        and not (step.first.calculation or forms.is_usual(step.value * scale, name))
    )
    return not is_odd and (forms.kind.scalars[name].type != "count" or step.value.is_integer())


def _in_force(mentions: Sequence[Mention], draft: Draft) -> Mention | None:
    forms, name = draft.forms, mentions[0].quantity
    quantity = forms.quantity(name)
    users = [one.step.order for one in draft.mentions if one.fits and name in one.inputs]
    if quantity and quantity.role == "data" and users:  # what comes after its last use is some other figure
        mentions = [one for one in mentions if one.step.order < max(users) or not one.step.calculation]
    if not mentions:
        return None
    in_text = [one for one in mentions if one.step.origin != "table"] or mentions
    in_text = [one for one in in_text if one.step.symbol or not forms.scale(one.step, name)] or in_text
    sized = {one.step.symbol for one in draft.mentions if one.quantity == forms.topic.bounds.get(name)}
    in_text = [one for one in in_text if one.step.symbol in sized] or in_text
    worked = [one for one in in_text if one.step.calculation]
    if quantity and quantity.role != "choice" and worked:
        heaviest = max(one.clue.weight for one in worked) * forms.words.weights["indexed"]
        fitting = [one for one in worked if one.fits]
        anew = [
            one
            for one in worked
            if fitting
            and one.step.symbol == fitting[-1].step.symbol
            and one.step.roots == fitting[-1].step.roots != frozenset()
        ]
        in_text = anew or fitting or [one for one in worked if one.clue.weight >= heaviest]
    last = in_text[-1]
    same = [one for one in in_text if is_same(value_of(one.step, name, forms), value_of(last.step, name, forms))]
    if len(same) < len(in_text) and is_limit(name, draft):
        return lenient(
            [one for one in in_text if one.step.place.location.block == last.step.place.location.block], draft
        )
    is_one_of_several = not last.step.binding or (last.step.origin == "table" and not last.step.adopted)
    if len(same) < len(in_text) and is_one_of_several and not last.step.calculation:
        taken = [
            step.order for step in draft.figures.values() if step.place.location.block == last.step.place.location.block
        ]
        beside = [one for one in in_text if any(abs(one.step.order - order) == 1 for order in taken)]
        draft.doubted |= set() if len(beside) == 1 else {name}
        return beside[0] if len(beside) == 1 else None
    return same[0]


def lenient(mentions: Sequence[Mention], draft: Draft) -> Mention:
    is_upper = any(limit == mentions[0].quantity and above for limit, above in draft.forms.limits.values())
    return (max if is_upper else min)(mentions, key=lambda one: one.step.value)


def is_limit(name: str, draft: Draft) -> bool:
    is_worked_out = name in draft.figures and draft.figures[name].first.calculation
    return not is_worked_out and any(limit == name for limit, _ in draft.forms.limits.values())


def _as_mentioned(source: Step, user: Step, mentions: Sequence[Mention], name: str, draft: Draft) -> Step | None:
    """The part's own mention that a line uses; or a later one of the same symbol, which it should have used."""
    value = value_of(source, name, draft.forms)
    same = [one.step for one in mentions if is_same(value_of(one.step, name, draft.forms), value)]
    used = next(
        (step for step in same if step.first is source.first and step.value == source.value), next(iter(same), None)
    )
    later = [
        one.step
        for one in mentions
        if used and used.order < one.step.order < user.order and one.step.symbol == used.symbol and one.step not in same
    ]
    is_taken_up = later and (
        later[-1].adopted
        or any(one.source and one.source.step is later[-1] for m in draft.mentions for one in m.step.operands)
    )
    return later[-1] if is_taken_up else used


def _is_rounded_silently(draft: Draft, name: str, used: Step) -> bool:
    stated, quantity = draft.figures[name], draft.forms.quantity(name)
    value, other = draft.value(name), value_of(used, name, draft.forms)
    if not (
        value and isinstance(other, float) and quantity and quantity.role == "choice" and used.order > stated.order
    ):
        return False
    is_another = any(step.value == used.value for step in draft.figures.values())
    is_rounder = not is_another and (
        significant_digits(other) < significant_digits(value) > 2 or not value.is_integer() or used.origin == "prose"
    )
    return bool(stated.calculation) and is_rounder and 1 / _ROUNDED_SILENTLY < other / value < _ROUNDED_SILENTLY


def _restate(draft: Draft, name: str, mentions: Sequence[Mention]) -> None:
    figure = draft.figures.get(name)
    later = [one.step for one in mentions if figure and one.step.origin == "table" and one.step.order > figure.order]
    if (
        figure
        and figure.origin != "table"
        and not figure.result.upper
        and len({step.value for step in later}) == 1
        and draft.forms.scale(later[0], name)
    ):
        draft.restated[name] = later[0]
