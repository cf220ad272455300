"""The author's own formula as one more way to a figure. Each step of a report is a node, in a part or not."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from ...base.wording import Message
from ...knowledge.facts.base import Facts
from ...knowledge.rules.model import Kind, Quantity
from ...submission.design.model import Part, Stated
from ...submission.evaluation import Span
from ...submission.expressions import Leaf
from ...submission.report import Report
from ...submission.steps import Calculation, Operand, Step, Use
from ...submission.ways import SAME_NUMBER
from ..graph import NO_ROOTS, Bound, Candidate, Node, Own, Reading, Scope
from ..rulebook import OWN, Rulebook, Ways
from .weighing import weigh

_OUTSIDE = Part("", Kind("", "", (), (), "", {}, {}, {}, ()), {}, {}, {}, {})
_ANY_FIGURE = Quantity("", "", role="data", sign="convention", slack="line")
_NO_WAYS = Ways()


class Authorship:
    def __init__(self, report: Report, rules: Rulebook) -> None:
        self.report = report
        self.nodes: dict[Step, Node] = {}
        self._slack = rules.slack
        self.outside = Scope(_OUTSIDE, rules, report=report)
        self._labelled = {label.step for label in report.labels.values()}
        self._stale: dict[tuple[Step, float], Node] = {}  # the line that first put in each stale number

    def attach(self, figures: Iterable[Node]) -> None:
        for node in figures:
            if (label := self.report.labels.get(node.id)) and node.stated and node.own is None:
                node.own = Own(label.step, label.scale, label)
                self.nodes[label.step] = node

    def in_order(self) -> Iterator[Node]:
        """Its calculations and the figures of its parts, inputs before results."""
        self._labelled = set(self.nodes)
        for step in self.report.steps:
            if step.calculation or step in self.nodes:
                yield self.node_of(step)

    def node_of(self, step: Step) -> Node:
        if step not in self.nodes:
            node = self.nodes[step] = Node("", self.outside, _ANY_FIGURE, _NO_WAYS, 0)
            node.stated, node.written, node.own = Stated(*step.figure), True, Own(step, 1.0)
        return self.nodes[step]

    def sources(self, own: Own) -> Sequence[Node]:
        """The nodes that its figure was worked out or copied from."""
        step, calculation = own.step, own.step.calculation
        uses: list[tuple[Leaf | None, Use | None, bool]] = [(None, step.repeats, False)]
        if calculation:
            uses = [
                (one.leaf, one.meant, True)
                if (one.is_stale and self._is_stale(one, step)) or one in calculation.miscopied
                else (one.leaf, one.source, False)
                for one in calculation.operands
            ]
        own.uses = [(leaf, found, meant) for leaf, use, meant in uses if use and (found := self._first(use))]
        return [self.node_of(use.step) for _, use, _ in own.uses]

    def conclude(self, node: Node, own: Own, facts: Facts) -> None:
        """The rules have had their say on the node, and its sources have been judged."""
        if node.stated and isinstance(node.stated.value, float) and not (own.label and own.label.corrected):
            self._judge_the_line(node, own)
        weigh(node, own, facts, self._slack)

    def _judge_the_line(self, node: Node, own: Own) -> None:
        sources = [self.nodes[use.step] for _, use, _ in own.uses]
        inputs = [source.readings[0] for source in sources]
        roots = NO_ROOTS.union(*(reading.roots for reading in inputs))
        calculation, span = own.step.calculation, own.step.span
        if calculation:
            span, earlier = self._verdict(node, own, calculation)
            roots |= earlier
        if own.status != "unchecked" and (calculation or sources):
            sign = 1 if span.value * own.step.value >= 0 else -1
            candidate = Candidate(OWN, Bound(sources, partial(_true_value, own, sources, sign)))
            own.outcome = Reading(*span.scaled(sign * own.scale), roots, False, candidate, inputs)

    def _is_stale(self, operand: Operand, user: Step) -> bool:
        return operand.is_stale and not (operand.meant and self.report.is_obscured(user, operand.meant.step))

    def _first(self, use: Use) -> Use | None:
        step = use.step
        if step.repeats and step not in self._labelled:
            use = Use(step.first, use.scale * step.repeats.scale)
        return use if use.step in self.nodes or use.step not in self._labelled else None

    def _verdict(self, node: Node, own: Own, calculation: Calculation) -> tuple[Span, frozenset[Node]]:
        """What the line gives, and the earlier lines whose stale numbers it only repeats."""
        step, shown = own.step, calculation.shown
        stale = [one for one in calculation.operands if self._is_stale(one, step)]
        mended = calculation.value(
            {one.leaf: abs(one.meant.step.value * one.meant.scale) for one in stale if one.meant}
        )
        slack = max(self._slack[node.quantity.slack if own.label else "line"], self._slack["line"])
        follows = calculation.follows or self._follows_within(own, calculation, slack)
        if (follows or not (shown or calculation.doubt)) and stale and mended and not step.result.agrees(mended, slack):
            return mended, self._blame_stale(node, own, stale, "stale", expected=mended.value)
        if follows or shown is None or calculation.doubt:
            own.status, own.why = (
                ("ok", None) if follows else ("unchecked", calculation.doubt or Message("lines.no_value"))
            )
            return shown or step.span, NO_ROOTS
        if calculation.miscopied:
            self._blame_stale(node, own, calculation.miscopied, "substitution", shown=shown.value)
            return step.span, NO_ROOTS
        if calculation.by_formula:
            own.fault, own.why = "substitution", Message("lines.substitution", stated=step.value, shown=shown.value)
            return calculation.by_formula, NO_ROOTS
        key = "lines.result" if calculation.is_substituted else "lines.result_of_formula"
        own.status, own.fault, own.why = "wrong", "result", Message(key, expected=shown.value, stated=step.value)
        return shown, NO_ROOTS

    def _follows_within(self, own: Own, calculation: Calculation, slack: float) -> bool:
        shown, for_a_line = calculation.shown, self._slack["line"]
        widest = calculation.way.apply(calculation.node, {**calculation.values, **self._unrounded(own)})
        spans = [(shown and Span.of(shown.value), slack), (shown, for_a_line), (widest, for_a_line)]
        return any(span and own.step.result.agrees(span, more) for span, more in spans)

    def _unrounded(self, own: Own) -> dict[Leaf, Span]:
        """A rule may show what the calculator held for a figure that is stated with no working."""
        found = {}
        for leaf, use, is_meant in own.uses:
            source = self.nodes[use.step]
            if (
                leaf
                and not (is_meant or use.step.calculation)
                and source.status == "ok"
                and source.readings[0].low != source.readings[0].high
            ):
                reading = source.readings[0]
                found[leaf] = Span.of(
                    *(in_own_scale(source, end) * use.scale for end in (reading.value, reading.low, reading.high))
                )
        return found

    def _blame_stale(
        self, node: Node, own: Own, stale: Sequence[Operand], fault: str, **more: float
    ) -> frozenset[Node]:
        uses = [(one, one.meant.step, one.figure.value) for one in stale if one.meant and one.figure]
        firsts = [self._stale.setdefault((meant, used), node) for _, meant, used in uses]
        if node not in firsts:
            own.repeats = firsts[0]
            return frozenset(firsts)
        operand, meant, used = uses[firsts.index(node)]
        own.status, own.fault = "wrong" if fault == "stale" else "ok", fault
        key = "lines.stale" if fault == "stale" else "lines.stale_shown"
        about = {"symbol": str(operand.symbol), "used": used, "earlier": meant.value, "place": meant.place}
        own.why = Message(key, stated=own.step.value, **about, **more)
        return NO_ROOTS


def _true_value(own: Own, sources: Sequence[Node], sign: int, *values: float) -> float:
    """Only what a mistake has spoiled is put in anew, so that the author's roundings stay."""
    step, calculation = own.step, own.step.calculation
    changed = {
        leaf: in_own_scale(source, value) * use.scale
        for (leaf, use, is_meant), source, value in zip(own.uses, sources, values, strict=True)
        if is_meant or source.status in ("wrong", "carried")
    }
    if calculation is None:
        return changed.get(None, step.value) * own.scale
    span, shown = calculation.value({leaf: value for leaf, value in changed.items() if leaf}), calculation.shown
    if span is None:
        raise ValueError
    is_unchanged = step.result.agrees(span) or (shown and math.isclose(span.value, shown.value, rel_tol=SAME_NUMBER))
    is_right = own.status == "ok" and (is_unchanged or calculation.by_formula or not changed)
    return own.scale * (step.value if is_right or step.result.agrees(span) else sign * span.value)


def in_own_scale(node: Node, value: float) -> float:
    """A value of the node, in the unit and with the sign that its step has."""
    assert node.own
    is_turned = bool(node.readings) and node.readings[0].value * node.own.step.value < 0
    return (-value if is_turned else value) / node.own.scale
