"""Which number of a substitution stands for which symbol of its formula."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from ...submission.expressions import PI, Call, Name, Node, Number, Product, Sum, Symbol, names

Recognises = Callable[[Symbol, Number], bool]

_MOST_FACTORS = 30


@dataclass
class Alignment:
    pairs: list[tuple[Symbol, Number]] = field(default_factory=list)
    constants: list[Number] = field(default_factory=list)


def align(formula: Node, substitution: Node, recognises: Recognises) -> Alignment:
    """Only as much as is certain: where the two differ in shape, that part is left out.

    `recognises` says whether a number is the value that a symbol is known to have, which shows a change of order.
    """
    aligner = _Aligner(recognises)
    aligner.match(formula, substitution)
    return aligner.found


class _Aligner:
    def __init__(self, recognises: Recognises) -> None:
        self.found = Alignment()
        self._recognises = recognises

    def match(self, formula: Node, shown: Node) -> None:
        if type(formula) is Sum or type(shown) is Sum:
            formula, shown = _unsigned(formula), _unsigned(shown)
        pairs: Iterable[tuple[Node, Node]] = ()
        if isinstance(formula, Name):
            if isinstance(shown, Number) and formula.symbol != PI:
                self.found.pairs.append((formula.symbol, shown))
        elif isinstance(formula, Product) or isinstance(shown, Product):
            pairs = self._factors_paired(formula, shown)
        elif isinstance(formula, Number) and isinstance(shown, Number):
            self.found.constants.append(shown)
        elif isinstance(formula, Sum) and isinstance(shown, Sum) and len(formula.parts) == len(shown.parts):
            pairs = self._paired(formula.parts, shown.parts) or ()
        elif isinstance(formula, Call) and isinstance(shown, Call) and formula.function == shown.function:
            pairs = zip(formula.parts, shown.parts, strict=False)
        for part, other in pairs:
            self.match(part, other)

    def _factors_paired(self, formula: Node, shown: Node) -> list[tuple[Node, Node]]:
        (above, below), (shown_above, shown_below) = above_and_below(formula), above_and_below(shown)
        upper, lower = self._paired(above, shown_above), self._paired(below, shown_below)
        if upper is None or lower is None:
            return []
        is_folded = isinstance(shown, Number) and len(upper) + len(lower) < len(above) + len(below)
        return [pair for pair in upper + lower if self._is_same(*pair)] if is_folded else upper + lower

    def _paired(self, wanted: Sequence[Node], shown: Sequence[Node]) -> list[tuple[Node, Node]] | None:
        if len(wanted) > _MOST_FACTORS or len(shown) > _MOST_FACTORS:
            return None
        if len(wanted) != len(shown):
            wanted = [part for part in wanted if not _converts_units(part)]
        if len(wanted) != len(shown):
            shown = [part for part in shown if not _converts_units(part)]
        in_order = len(wanted) == len(shown)
        pairs, free, unpaired, rest = [], dict(enumerate(shown)), [], []
        for index, part in enumerate(wanted):
            if in_order and self._is_same(part, shown[index]):
                pairs.append((part, free.pop(index)))
            else:
                unpaired.append((index, part))
        if in_order and len(unpaired) < 2:
            return pairs + [(part, shown[index]) for index, part in unpaired if _is_alike(part, shown[index])]
        for index, part in unpaired:
            other = next((other for other, candidate in free.items() if self._is_same(part, candidate)), None)
            if other is None:
                rest.append(part)
            else:
                pairs.append((part, free.pop(other)))
                in_order &= other == index
        left = list(free.values())
        alike = len(rest) == len(left) and all(map(_is_alike, rest, left))
        if alike and (in_order or len(rest) <= 1):
            return pairs + list(zip(rest, left, strict=True))
        return pairs if len(wanted) == len(shown) or not rest or not left else None

    def _is_same(self, part: Node, shown: Node) -> bool:
        if type(part) is Sum or type(shown) is Sum:
            part, shown = _unsigned(part), _unsigned(shown)
        if not isinstance(shown, Number):
            return isinstance(part, Name) and isinstance(shown, Name) and part.symbol == shown.symbol
        if isinstance(part, Name):
            return (
                abs(shown.figure.value - math.pi) < 0.002 if part.symbol == PI else self._recognises(part.symbol, shown)
            )
        return isinstance(part, Number) and (
            part.figure.value == shown.figure.value
            or any(math.isclose(part.figure.value * scale, shown.figure.value) for scale in (1, 1e3, 1e-3))
        )


def _is_alike(part: Node, shown: Node) -> bool:
    """A constant that became another number has swallowed a factor, so the rest cannot be paired by position."""
    part, shown = _unsigned(part), _unsigned(shown)
    if isinstance(part, Number):
        return False
    return isinstance(part, Name) or type(part) is type(shown) or (isinstance(shown, Number) and bool(names(part)))


def _unsigned(node: Node) -> Node:
    return _unsigned(node.parts[0]) if isinstance(node, Sum) and len(node.parts) == 1 else node


def above_and_below(node: Node) -> tuple[list[Node], list[Node]]:
    """The factors above and below the bar of the one fraction that a product comes to."""
    node = _unsigned(node)
    if not isinstance(node, Product):
        return [node], []
    above: list[Node] = []
    below: list[Node] = []
    for at, part in enumerate(node.parts):
        same, other = (below, above) if node.signs[at] == "/" else (above, below)
        if isinstance(part, (Product, Sum)):
            top, bottom = above_and_below(part)
            same += top
            other += bottom
        else:
            same.append(part)
    return above, below


def _converts_units(node: Node) -> bool:
    if isinstance(node, Call) and node.function == "power":
        return isinstance(node.parts[0], Number) and node.parts[0].figure.value == 10
    return isinstance(node, Number) and node.figure.value in (1e3, 1e6)
