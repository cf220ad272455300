"""Figures that stand outside a part's own passage, and are its own."""

from collections.abc import Mapping, Sequence

from ...base.tolerances import tolerance
from ...submission.expressions import Symbol
from ...submission.steps import Step
from .choosing import can_be
from .drafts import Draft
from .grouping import value_of
from .matching import Matcher
from .mentions import worked_out

_NEARLY = 1 + tolerance("same_in_section")
_SAME_THING = 1 + tolerance("same_thing")


def adopt_neighbours(draft: Draft, beside: Mapping[object, Sequence[Step]]) -> None:
    """What stands in one row or paragraph with a figure that its lines take from elsewhere."""
    least = draft.forms.words.weights["letter"]
    for name in sorted(draft.forms.topic.needs.intersection(draft.figures) - draft.own):
        step = draft.figures[name].first
        clues = [(other, draft.clues.of(other)[0]) for other in beside[line_of(step)] if draft.clues.of(other)]
        names = [clue.quantity for _, clue in clues]
        for other, clue in clues if not step.calculation else ():
            if (
                _is_free(clue.quantity, draft, names)
                and clue.weight >= least
                and not other.first.calculation
                and can_be(clue.quantity, other, draft.forms)
            ):
                draft.take(clue.quantity, other, is_own=False)
                draft.adopted.add(clue.quantity)


def _is_free(name: str, draft: Draft, offered: Sequence[str]) -> bool:
    return name not in draft.figures and name not in draft.doubted and offered.count(name) == 1


def adopt_orphans(draft: Draft, near: Sequence[Step], labelled: set[Step]) -> None:
    """Figures among its own that no part has taken, and whose symbols plainly name what it lacks."""
    least = draft.forms.words.weights["words"]
    clues = [(step, draft.clues.of(step)[0]) for step in near if step not in labelled and draft.clues.of(step)]
    names = [name for name, _ in {(clue.quantity, step.value) for step, clue in clues}]
    for step, clue in clues:
        if (
            _is_free(clue.quantity, draft, names)
            and clue.quantity not in draft.forms.topic.shared
            and clue.weight > least
            and step.symbol
            and not step.calculation
            and can_be(clue.quantity, step, draft.forms)
        ):
            values, value = (
                Matcher(draft.forms, draft.known()).values(clue.quantity),
                value_of(step, clue.quantity, draft.forms),
            )
            if not any(values) or any(
                isinstance(value, float) and one / _SAME_THING < value < one * _SAME_THING for one in values
            ):
                draft.take(clue.quantity, step, is_own=False)


def adopt_copies(draft: Draft, by_symbol: Mapping[Symbol | None, Sequence[Step]], labelled: set[Step]) -> None:
    """A table anywhere further on restates a figure whose symbol stands for nothing else."""
    for name in draft.own.intersection(draft.figures) - draft.restated.keys():
        figure = draft.figures[name]
        others = by_symbol[figure.symbol] if figure.symbol and figure.symbol.subscript and figure.calculation else ()
        tabled = [step for step in others if step.origin == "table" and step.order > figure.order]
        is_alone = all(step.value == figure.value for step in others if step.origin != "table")
        if (
            is_alone
            and len({step.value for step in tabled}) == 1
            and tabled[0] not in labelled
            and draft.forms.scale(tabled[0], name)
        ):
            draft.restated[name] = tabled[0]


def line_of(step: Step) -> object:
    return step.cell[:2] if step.cell else step.place.location.block


def adopt_strays(draft: Draft, users: Mapping[Step, Sequence[Step]], labelled: set[Step]) -> None:
    """A line under another heading that works one of the part's quantities out from the part's own figures."""
    own = [step.first for name, step in draft.figures.items() if name in draft.own]
    for step in dict.fromkeys(user for figure in own for user in users.get(figure, ())):
        mention = worked_out(step, draft.clues) if step not in labelled and step.calculation else None
        if mention and mention.quantity not in draft.figures and mention.quantity in draft.forms.topic.leeway:
            is_telling = mention.fits or mention.clue.weight >= draft.forms.words.weights["symbol"]
            if is_telling and any(
                name in draft.own and draft.figures[name].first is one.first for name, one in mention.inputs.items()
            ):
                draft.take(mention.quantity, step)
                labelled.add(step)


def adopt_later_results(drafts: Sequence[Draft], steps: Sequence[Step], labelled: set[Step]) -> None:
    """A result that only a later chapter gives, with no working, is of the one part whose rules give about that."""
    for draft in drafts:
        least, exact = draft.forms.words.weights["words"], draft.forms.topic.leeway
        end = draft.blocks.stop
        later = (step for step in steps if step.place.location.block >= end and not step.first.calculation)
        matcher = Matcher(draft.forms, draft.known())
        for step in (step for step in later if step not in labelled and step.symbol and step.unit):
            for name, weight, *_ in draft.clues.of(step)[:1]:
                if (
                    weight > least
                    and exact.get(name) == 0
                    and name not in draft.figures
                    and name in draft.forms.kind.scalars
                ):
                    value = abs(step.value * (draft.forms.scale(step, name) or 0))
                    if any(one / _NEARLY < value < one * _NEARLY for one in matcher.values(name)):
                        draft.take(name, step)
                        labelled.add(step)
