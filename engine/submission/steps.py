"""The author's own graph: each figure that a report states, how it was worked out, and from which earlier ones."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Final, Literal

from ..base.figures import Figure
from ..base.records import record
from ..base.wording import Message
from .evaluation import Span, Values
from .expressions import Leaf, Node, Symbol
from .places import Place
from .ways import Result, Way

Origin = Literal["calculation", "text", "table", "prose", "substitution"]


@record
class Use:
    """An earlier step as it goes into a formula: `scale` has the change of unit and of sign."""

    step: "Step"
    scale: float = 1.0


@record
class Operand:
    """A number of a calculation, or a symbol that no number is put in for. An unknown symbol has no `figure`.

    `source` is the step whose value it has. `meant` is the step that its symbol names, if that has another value.
    """

    leaf: Leaf
    figure: Figure | None
    symbol: Symbol | None = None
    source: Use | None = None
    meant: Use | None = None
    is_stale: bool = False  # the other value is surely the one that the formula asks for
    is_constant: bool = False  # the formula in letters has this very number

    @property
    def is_of_its_symbol(self) -> bool:
        """It is a value that a table gives its symbol, in whichever row."""
        return bool(self.source and self.source.step.first.cell and self.source.step.first.symbol == self.symbol)

    @property
    def is_as_named(self) -> bool:
        """Its symbol has a subscript, and it is the value that the report gives that very symbol."""
        step = self.source.step if self.source else None
        is_same = self.source and not self.meant and round(math.log10(abs(self.source.scale)), 6) % 3 == 0
        return bool(
            step
            and self.symbol
            and self.symbol.subscript
            and step.symbol == self.symbol
            and step.origin != "substitution"
            and is_same
        )


@record
class Calculation:
    """`node` is the substitution, or with none the formula. In this `way`, with these `values`, it gives `shown`."""

    node: Node
    operands: Sequence[Operand]
    values: Values
    way: Way
    shown: Span | None
    formula: Node | None = None
    roots: frozenset[float] = frozenset()  # the degrees of the square and cube roots that `node` takes
    follows: bool = False  # the result is what it gives, to the last digit or by roundings on the way
    doubt: Message | None = None  # why a miss would prove nothing
    miscopied: Sequence[Operand] = ()  # with these as they were meant, the result follows
    by_formula: Span | None = None  # the result follows from the formula and the earlier values, and this is it

    @property
    def is_substituted(self) -> bool:
        return self.node is not self.formula

    def value(self, changed: Mapping[Leaf, float]) -> Span | None:
        if self.shown and not (changed or self.miscopied):
            return self.shown
        return self.way.apply(self.node, {**self.values, **{leaf: Span.of(new) for leaf, new in changed.items()}})


@dataclass(slots=True, eq=False, repr=False)
class Step:
    """A figure with its symbol, if it has one. `a = b = 5` is two steps, and so is `m = 4.9/2 = 2.45 ≈ 2.5`."""

    symbol: Symbol | None
    result: Final[Result]
    origin: Origin
    text: str
    place: Place
    order: float = 0  # inputs come before results
    words: str = ""  # those that tell of it, with ▯ for the figure itself
    relation: str = "="  # `≥` in `a ≥ … = 101.3`, where the figure is a bound
    adopted: bool = False  # the author says that it is chosen
    calculation: Calculation | None = None
    repeats: Use | None = None  # an earlier step that it only says again
    rounds: "Step | None" = None  # the result that it is chosen in place of
    binding: bool = True  # False for a bound or one of several cases, which later lines need not keep to
    span: Span = field(default=Span.of(0.0))  # the written figure, or the one in the calculator
    index: str = ""  # the number or name of its row or column in a table
    cell: tuple[int, int, int] | None = None  # its table, row and column
    figure: Figure = field(init=False)  # these three are the result's, at hand
    value: float = field(init=False)
    unit: str = field(init=False)

    def __post_init__(self) -> None:
        self.figure, self.value, self.unit = self.result.figure, self.result.figure.value, self.result.unit

    @property
    def first(self) -> "Step":
        """Where its figure first stood."""
        return self.repeats.step if self.repeats else self

    @property
    def operands(self) -> Sequence[Operand]:
        return self.calculation.operands if self.calculation else ()

    @property
    def roots(self) -> frozenset[float]:
        return self.calculation.roots if self.calculation else frozenset()

    @property
    def worked_out(self) -> float:
        """What the author's own numbers give, or with none, the figure."""
        own = self.calculation
        return own.shown.value if own and own.shown and not (own.miscopied or own.by_formula) else self.value

    def __repr__(self) -> str:
        return f"<{self.symbol or ''}={self.value:g}>"


@record
class Side:
    span: Span
    unit: str = ""
    sure: bool = True
    step: Step | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Condition:
    """An inequality of the author's. `right` is in the unit of `left`."""

    left: Side
    relation: str
    right: Side
    text: str
    place: Place
    order: float
    claimed: bool  # False where the words around it suppose it, or admit that it fails
    is_line: bool  # it stands by itself, and not after a calculation
    is_limit: bool  # the design holds only if it does
    scale: float = 1.0  # from the unit of the right side's step

    @property
    def is_upper(self) -> bool:
        return self.relation in "<≤"
