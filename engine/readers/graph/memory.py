"""The steps that a report has made so far, and which of them a symbol or a number in a later line is."""

import math
from collections import defaultdict, deque
from collections.abc import Iterator

from ...base.figures import Figure, significant_digits
from ...base.names import latin
from ...base.notation import notation
from ...base.tolerances import count_of, tolerance
from ...base.units import is_like
from ...submission.evaluation import Span
from ...submission.expressions import Node, Symbol
from ...submission.places import Location, Place
from ...submission.steps import Step, Use
from ...submission.ways import SAME_NUMBER

_RECENT = count_of("recent_steps")
_KEPT_FOR_A_SYMBOL = 20
_COARSEST = 1 + tolerance("coarsest_rounding")


def scale_to(step: Step, figure: Figure, by: int = 3) -> float | None:
    """The power of ten, a multiple of `by`, by which `figure` is the step's value, if it is."""
    written = step.figure
    if written.value == figure.value:
        return 1.0
    if not (scale := scale_between(written, step.span, figure, by)):
        return None
    is_datum = not step.first.calculation and significant_digits(written.value) < 3  # 5.5 is not put in as 5 or 6
    return None if is_datum and not math.isclose(abs(written.value) * scale, abs(figure.value)) else scale


def scale_between(written: Figure, span: Span, figure: Figure, by: int) -> float | None:
    size, other = abs(written.value), abs(figure.value)
    if not size or not other:
        return 1.0 if size == other else None
    power = by * round((math.log10(other) - math.log10(size)) / by)
    if abs(power) >= 10 or not 1 / _COARSEST < size * (scale := 10.0**power) / other < _COARSEST:
        return None
    near = Span.of(*(abs(end) * scale for end in (written.value, *span)))
    if figure.agrees(near.low, near.high, signed=False) or math.isclose(other, size * scale, rel_tol=SAME_NUMBER):
        return scale
    is_finer = figure.digit < written.digit * scale * 0.99 and significant_digits(written.value) > 1
    return scale if is_finer and written.agrees(other / scale, signed=False) else None


def use_of(step: Step, figure: Figure, scale: float) -> Use:
    return Use(step, -scale if step.value * figure.value < 0 else scale)


class Memory:
    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.formulas: dict[Symbol, tuple[Node, int]] = {}
        """The latest formula in letters of each symbol, and how many steps came before it."""
        self.mentioned: dict[float, Location] = {}
        """Where a number last stood in prose or in a table."""
        self.has_wholes = False
        """Whether any symbol may be a function or a ratio of others."""
        self._by_symbol: dict[Symbol, deque[Step]] = defaultdict(lambda: deque(maxlen=_KEPT_FOR_A_SYMBOL))
        self._put_in: dict[Symbol, Step] = {}
        self._by_base: dict[str, deque[Step]] = defaultdict(lambda: deque(maxlen=_RECENT))
        self._by_digits: dict[str, deque[Step]] = defaultdict(lambda: deque(maxlen=_KEPT_FOR_A_SYMBOL))
        self._recent: deque[Step] = deque(maxlen=_RECENT)

    def add(self, step: Step) -> Step:
        step.order = len(self.steps)
        self.steps.append(step)
        if step.origin == "substitution" and step.symbol:
            self._put_in[step.symbol] = step
            return step
        if step.symbol:
            self.has_wholes |= len(step.symbol.base) > 2 or "/" in step.symbol.subscript
            self._by_symbol[step.symbol].appendleft(step)
            self._by_base[step.symbol.base.lower()].appendleft(step)
        if not step.result.upper:
            self._recent.appendleft(step)
            self._by_digits[_digits(step.value)].appendleft(step)
        return step

    def calculations_since(self, step: Step) -> int:
        later = self.steps[int(step.order) + 1 : int(step.order) + 1 + _RECENT]
        return sum(bool(one.calculation) for one in later) if len(later) < _RECENT else _RECENT

    def was_put_in_here(self, step: Step, place: Place) -> bool:
        """Whether a line of this paragraph has taken it by its symbol."""
        beside = (one for one in self._recent if one.place.location.block == place.location.block)
        return any(
            one.is_as_named and one.source and one.source.step is step for line in beside for one in line.operands
        )

    def history(self, symbol: Symbol) -> list[Step]:
        """The latest first."""
        return list(self._by_symbol.get(symbol, ()))

    def latest(self, symbol: Symbol) -> Step | None:
        history = self._by_symbol.get(symbol)
        return history[0] if history else None

    def put_in(self, symbol: Symbol) -> Step | None:
        """The number that last stood for a symbol in a substitution, though no statement gave it."""
        return self._put_in.get(symbol)

    def kindred(self, symbol: Symbol) -> list[Step]:
        """The values of other symbols with the same letter."""
        return [step for step in self._by_base.get(symbol.base.lower(), ()) if step.symbol != symbol]

    def meanings(self, symbol: Symbol, index: str) -> Iterator[Step]:
        """What a symbol may mean in a line whose own has this index, the likeliest first."""
        yield from self.history(symbol._replace(subscript=symbol.subscript + index))[:1] if index else ()
        history, shown = self.history(symbol), self._put_in.get(symbol)
        yield from sorted([*history[:6], *filter(None, [shown])], key=lambda step: step.origin == "substitution")
        own = latin(symbol.subscript).lower()
        alike = [
            (step, latin(step.symbol.subscript).lower())
            for step in self.kindred(symbol)
            if step.symbol and step.symbol.permissible == symbol.permissible
        ]
        yield from (step for step, other in alike if other == own)
        yield from (step for step, other in alike if other != own and (other.startswith(own) or own.startswith(other)))

    def source_of(self, figure: Figure) -> Use | None:
        """The earlier step that this number looks like. The fewer its digits, the nearer that must be."""
        digits, size = significant_digits(figure.value), abs(figure.value)
        if digits < 2 and size.is_integer() and size < 100:
            return None
        is_telling = digits > 2 or size >= 1000
        same = [(step, scale) for step in self._by_digits.get(_digits(size), ()) if (scale := scale_to(step, figure))]
        same = [(step, scale) for step, scale in same if scale == 1 or _may_be_rescaled(step)]
        for step, scale in sorted(same, key=lambda pair: pair[1] != 1):
            is_recent = step.order >= len(self.steps) - 2 * _RECENT
            if (digits > 2 or (scale == 1 and (is_telling or is_recent))) or (step.unit and is_recent and digits > 1):
                return use_of(step, figure, scale)
        for step in self._recent if digits > 2 or not size.is_integer() else ():
            scale = scale_to(step, figure) if step.calculation else None
            # On another scale, 188.858 is not an earlier 0.189.
            if scale and (digits >= 2 if scale == 1 else 2 < digits <= significant_digits(step.value) + 1):
                return use_of(step, figure, scale)
        return None


def _may_be_rescaled(step: Step) -> bool:
    return not any(is_like(step.unit, unit) for unit in notation().never_rescaled)


def _digits(value: float) -> str:
    return f"{abs(value):.8e}".partition("e")[0]
