"""How far a part's labels are borne out, and so whether a figure that no rule gives may be blamed."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from ...base.tolerances import count_of, tolerance
from ...submission.report import Label
from ...submission.steps import Step
from .drafts import Draft
from .grouping import value_of
from .matching import Matcher, Slot, slots_of
from .mentions import FIRM
from .vocabulary import Topic, plain_words

_SAME = tolerance("same_input")
_STANDS_IN = tolerance("stands_in")
_FEW_MISFITS = count_of("few_misfits")
_PLAIN_NUMBERS = (0.5, 1, 2, 3, 4, 10, 16, 30, 32, 60, 100, 180, 360)
_SCALES = (1, 1e3, 1e-3, 1e6)


class Trust:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._known = draft.known()
        self._matcher = Matcher(draft.forms, self._known)
        outcomes = self._outcomes(self._known)
        self._is_borne_out = _are_mostly_right(outcomes)
        misfits = [name for name, fits in outcomes.items() if not (fits or self._is_borne_out)]
        # One wrong figure makes all that the rules tie to it look wrong.
        self._lone_misfits = {
            name
            for name in misfits
            if _are_mostly_right(self._outcomes({k: v for k, v in self._known.items() if k != name}), spare=1)
        }

    def label(self, path: str, step: Step, scale: float) -> Label:
        draft, topic = self._draft, self._draft.forms.topic
        name = re.sub(r"\[[0-9]+\]", "", path)
        if name.startswith("restated."):
            return Label(step, scale, self._is_borne_out and bool(step.symbol or step.words), leeway=0.0)
        if path in draft.firm:
            return Label(step, scale, foreign=path in draft.doubted, leeway=0.0)
        is_foreign = name in draft.forms.kind.scalars and self._is_foreign(step, name)
        is_final = bool(step.calculation or not draft.forms.words.tentative.search(step.words))
        is_final = is_final and path not in draft.adopted
        is_sure = (self._is_borne_out or name in self._lone_misfits) and path not in draft.doubted and is_final
        if (
            topic.members
            and (name[-1] == "1" or (name[-1] == "2" and step.cell and not _names_a_member(step, topic)))
            and any(one.step is step and not one.clue.written for one in draft.mentions)
        ):
            is_sure = False  # nothing but its line tells which member it is of
        if step.repeats and step.place == step.first.place:
            is_sure = False  # its line is judged under its other name
        is_believed = name in topic.believed and any(one.step is step and one.fits for one in draft.mentions)
        quantity = draft.forms.quantity(name)
        if quantity and path in draft.passed_over and not quantity.unit:
            is_sure = False
        if (
            quantity
            and quantity.unit
            and not (step.unit or step.calculation)
            and step.symbol
            and not step.symbol.subscript
        ):
            is_sure = False  # a lone letter with no unit may be anything
        return Label(
            step,
            scale,
            is_sure,
            is_foreign,
            None if is_believed else topic.leeway.get(name),
            tuple(self._others(name, step)),
            self._is_placed(step),
            is_final,
            name in draft.forms.kind.scalars and any(map(self._is_not_the_parts, slots_of(step, name, draft.clues))),
        )

    def _is_placed(self, step: Step) -> bool:
        """Whether a line that names another station's figure is surely wrong to."""
        draft = self._draft
        if draft.is_redirected:
            return True
        is_named = any(firmness == FIRM for sort in ("name", "number") for _, firmness in draft.tags(sort))
        return (
            is_named
            and draft.station is not None
            and not draft.forms.topic.members
            and any(one.source and one.source.step.first in draft.of_the_chain for one in step.operands)
        )

    def _outcomes(self, known: Mapping[str, Any]) -> dict[str, bool]:
        """Whether the rules give each of its own figures from the others, where they give anything."""
        draft = self._draft
        matcher = self._matcher if known is self._known else Matcher(draft.forms, known)
        found = {name: matcher.values(name) for name in draft.own if name in draft.forms.topic.leeway and name in known}
        return {
            name: any(math.isclose(abs(value), abs(known[name]), rel_tol=4 * _SAME) for value in values)
            for name, values in found.items()
            if any(values)
        }

    def _others(self, name: str, step: Step) -> Iterator[tuple[str, float]]:
        """The values that its line may rightly use beside the part's own: first guesses, and like quantities."""
        draft, forms = self._draft, self._draft.forms
        mentioned = [(one.quantity, one.step) for one in draft.mentions] + list(draft.figures.items())
        for other, source in mentioned if step.calculation else ():
            value = value_of(source, other, forms)
            for meant in forms.family(name).keys() & {other, *forms.topic.alike.get(other, ())}:
                figure, right = draft.figures.get(meant), self._known.get(meant)
                is_open = not (figure and right) or figure.order > step.order
                if isinstance(value, float) and (
                    is_open or (meant != other and math.isclose(value, right or 0, rel_tol=_STANDS_IN))
                ):
                    yield meant, value

    def _is_foreign(self, step: Step, name: str) -> bool:
        """Whether its line has a symbol or a number that none of the rules for it has."""
        forms = self._draft.forms
        family = forms.family(name)
        slots = [slot for slot in slots_of(step, name, self._draft.clues) if not slot.names]
        unknown = {one.symbol for one in step.operands if one.figure is None and one.symbol}
        if any(
            family.keys().isdisjoint(clue.quantity for clue in self._draft.clues.spellings.of_symbol(one))
            for one in unknown
        ):
            return True
        if any(self._is_its_own_factor(slot) for slot in slots):
            return True
        values = [*_PLAIN_NUMBERS, *forms.constants(name), *self._values(name)] if slots else []
        if forms.topic.leeway.get(name) == 0:  # no way through its own part's figures gives it otherwise
            values += [
                value for other, value in self._known.items() if isinstance(value, float) and self._is_final(other)
            ]
        return any(
            slot.value != 1
            and not any(
                math.isclose(slot.value, abs(value) * scale, rel_tol=_SAME) for value in values for scale in _SCALES
            )
            for slot in slots
        )

    def _is_not_the_parts(self, slot: Slot) -> bool:
        """The part has another value for each quantity that it may be."""
        known = [value for name in slot.names if isinstance(value := self._known.get(name), float)]
        is_same = any(
            math.isclose(slot.value, value * scale, rel_tol=_STANDS_IN) for value in known for scale in _SCALES
        )
        return bool(known) and not (is_same or slot.is_inner or slot.operand.is_constant)

    def _is_its_own_factor(self, slot: Slot) -> bool:
        """Its symbol is none of the part's, and the author gives it this value."""
        symbol = slot.operand.symbol
        is_stated = slot.operand.is_as_named and slot.step and not slot.step.first.calculation
        is_known = (
            symbol and self._draft.clues.spellings.of_symbol(symbol)
        ) or slot.step in self._draft.figures.values()
        return bool(is_stated and slot.value != 1 and not is_known)

    def _is_final(self, name: str) -> bool:
        forms = self._draft.forms
        return (
            forms.topic.leeway.get(name) == 0
            or forms.kind.scalars[name].role == "choice"
            or bool(forms.topic.alike.get(name))
        )

    def _values(self, name: str) -> Iterator[float]:
        kind = self._draft.forms.kind
        for other in self._draft.forms.family(name):
            for value in [self._known[other]] if other in self._known else self._matcher.values(other):
                if isinstance(value, float):
                    yield value
                    if kind.scalars[other].unit == "deg":
                        yield from (function(math.radians(value)) for function in (math.sin, math.cos, math.tan))


def _names_a_member(step: Step, topic: Topic) -> bool:
    return any(words.search(plain_words(step.words)) for words in topic.members.values())


def _are_mostly_right(outcomes: Mapping[str, bool], spare: int = 0) -> bool:
    right = sum(outcomes.values())
    return len(outcomes) - right <= max(_FEW_MISFITS, right / 2) - spare
