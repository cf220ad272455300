"""A document read from top to bottom: each statement is tied to what came before it, and then remembered."""

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...base.deadline import check_time
from ...base.figures import window
from ...base.notation import notation
from ...base.tolerances import count_of
from ...submission.evaluation import Span, evaluate
from ...submission.expressions import Node, Number, Symbol, names, numbers, walk
from ...submission.report import Unread
from ...submission.steps import Calculation, Condition, Operand, Origin, Side, Step, Use
from ...submission.ways import SAME_NUMBER, Result
from ..documents.markup import readable
from ..documents.model import Document
from ..formulas.chains import Chain, find_chains
from ..formulas.equality import Equality, is_substitution, read_equality
from ..formulas.numerals import figure_of
from ..formulas.tokens import Tokenizer
from .binding import index_of, loosely, rounded
from .calculations import Written, calculation_of
from .conditions import condition_of, implied_condition, is_ignored
from .damage import excuse_damage
from .memory import Memory
from .ordering import in_order_of_use
from .prose import values_in_prose
from .restating import may_replace, scale_of, tie_to_earlier
from .surroundings import Surroundings
from .tables import Caption, captions

_FORMULA_REACH = count_of("formula_reach")
_FEW_WORDS = count_of("few_words")


@dataclass(frozen=True)
class Graph:
    document: Document
    steps: Sequence[Step]
    conditions: Sequence[Condition]
    unparsed: Sequence[Unread]
    captions: Mapping[int, Caption]
    is_damaged: bool


def graph_of(document: Document) -> Graph:
    tokens = Tokenizer().read(document.blocks)
    builder = _Builder(Surroundings(document, tokens), captions(document, tokens))
    chains = list(find_chains(tokens))
    before = dict(zip((chain.start for chain in chains), [0, *(chain.end for chain in chains)], strict=False))
    for chain in in_order_of_use(chains, tokens):
        check_time()
        builder.read_between(before[chain.start], chain.start)
        builder.read(chain)
    builder.read_between(chains[-1].end if chains else 0, len(tokens))
    steps = builder.memory.steps
    return Graph(document, steps, builder.conditions(), builder.unparsed, builder.captions, excuse_damage(steps))


class _Builder:
    def __init__(self, surroundings: Surroundings, cells: Mapping[int, Caption]) -> None:
        self.memory = Memory()
        self.unparsed: list[Unread] = []
        self.captions = cells
        self._conditions: list[Condition] = []
        self._around = surroundings
        self._since = 0  # where the statement before ends
        self._formula_words: tuple[Symbol | None, str] = (None, "")  # for the substitution on a later line
        self._equal: Sequence[Symbol] = ()  # the symbols of the latest formula with no result
        self._ends: dict[Step, int] = {}

    def conditions(self) -> list[Condition]:
        compared = {side.step.first for one in self._conditions for side in (one.left, one.right) if side.step}
        for step, end in self._ends.items():
            if step.symbol and not step.symbol.permissible and step not in compared:
                limits = self.memory.history(step.symbol._replace(permissible=True))
                near = [one for one in limits if one.place.headings == step.place.headings and one.binding]
                is_last = self.memory.latest(step.symbol) is step
                if (
                    len(near) == 1
                    and is_last
                    and (one := implied_condition(step, near[0], self._around.what_follows(end)))
                ):
                    self._conditions.append(one)
        return self._conditions

    def read_between(self, start: int, end: int) -> None:
        """The prose and the cells that no chain takes in."""
        tokens, self._since = self._around.tokens, start
        numerals = [at for at in range(start, end) if tokens[at].kind == "number"]
        for at in numerals:
            if figure := figure_of(tokens[at]):
                self.memory.mentioned[figure.value] = self._around.place(at, at + 1).location
        if not (self.captions or numerals):
            return
        for block, group in itertools.groupby(range(start, end), lambda at: tokens[at].block):
            own, caption = list(group), self.captions.get(block)
            if caption and caption.results:
                self._read_cell(caption, own[0], own[-1] + 1)
                continue
            for symbol, result, first, last in values_in_prose(tokens, own[0], own[-1] + 1):
                self._read_prose(symbol, result, first, last)

    def _read_cell(self, caption: Caption, start: int, end: int) -> None:
        symbols: Sequence[Symbol | None] = caption.symbols or [None]
        for symbol, result in (
            zip(symbols, caption.results, strict=False) if len(symbols) == len(caption.results) else ()
        ):
            step = self._new(symbol, replace(result, unit=result.unit or caption.unit), "table", start, end)
            step.words = caption.words
            step.text = f"{readable(caption.words).removesuffix('▯').strip()}: {step.text}"
            self._add_bare(step)

    def _read_prose(self, symbol: Symbol | None, result: Result, start: int, end: int) -> None:
        step = self._new(symbol, result, "prose", start, end)
        last = next((one for one in reversed(self.memory.steps[-3:]) if one.origin != "substitution"), None)
        if (
            last
            and not symbol
            and _comes_right_after(step, last)
            and self._is_adopted(start, end)
            and may_replace(step, last)
        ):
            step = replace(
                step, symbol=last.symbol, adopted=True, result=replace(result, unit=result.unit or last.unit)
            )
        if step.symbol or result.unit:
            self._add_bare(step)
            self._since = end

    def read(self, chain: Chain) -> None:
        equalities = [read_equality(part, self._around.tokens) for part in chain.equalities()]
        relations = [relation for relation in chain.relations if relation not in "=≈"]
        if relations and equalities[0].is_only_symbol and not equalities[1].symbols:  # as in d ≥ … = 21.9
            second, rest = equalities[1], 2
            if second.steps and not second.result and relations[1:2] == relations[:1] and equalities[2].result:
                second, rest = replace(second, result=equalities[2].result, end=equalities[2].end), 3
            bound = replace(second, symbols=equalities[0].symbols, start=chain.start, relation=relations[0])
            equalities, relations = [bound, *equalities[rest:]], relations[rest - 1 :]
        count = len(self.memory.steps)
        sides = []
        for equality in equalities:
            sides.append(self._read_equality(equality))
            self._since = equality.end
        is_line = not any(step.origin == "calculation" for step in self.memory.steps[count:])
        has_figures = any(equality.result or equality.steps for equality in equalities)
        for (left, right), relation in zip(itertools.pairwise(sides), relations, strict=True):
            if left and right:
                run, order = (chain.start, chain.end), len(self.memory.steps) - 1
                one = condition_of(left, relation, right, run, self._around, order, is_line and has_figures)
                is_floor = self._is_floor(one, equalities[0]) and not is_ignored(
                    one, self._around.what_follows(chain.end)
                )
                if is_floor and left.step:
                    left.step.binding = False
                self._conditions.append(replace(one, claimed=one.claimed and has_figures and not is_floor))

    def _is_floor(self, condition: Condition, left: Equality) -> bool:
        """`δ = 0.03·a + 2 ≥ 8` was the formula, so that `δ = 6.2 ≥ 8` only says that δ is raised to 8."""
        if condition.relation != "≥" or not left.symbols or condition.is_limit:
            return False
        return condition.right.span.value.is_integer() and not (condition.right.step and condition.right.step.symbol)

    def _read_equality(self, equality: Equality) -> Side | None:
        """Its value, for the inequality that it may be a side of."""
        caption = self.captions.get(self._around.tokens[min(equality.start, equality.end - 1)].block)
        symbols = equality.symbols or (caption.symbols[:1] if caption else ()) or tuple(filter(None, [equality.ratio]))
        symbol, result = next(reversed(symbols), None), equality.result
        earlier = self._earlier_formula(symbols)
        if equality.formula:
            self.memory.formulas |= dict.fromkeys(equality.symbols, (equality.formula, len(self.memory.steps)))
        if result and symbol in self._equal and len(symbols) == 1 and earlier[0]:  # `a = b = c/2`, then `a = 4/2 = 2`
            symbols = (*(one for one in self._equal if one != symbol), *symbols)
        self._equal = equality.symbols if result is None else self._equal if not equality.is_calculation else ()
        if equality.is_unparsed:
            place, text = (
                self._around.place(equality.start, equality.end),
                self._around.text(equality.start, equality.end),
            )
            self.unparsed.append(Unread("unparsed", place, text))
        for own, part in equality.several:
            self._add_bare(self._new(own, part, "text", equality.start, equality.end))
        if result is None:
            self._formula_words = (
                symbol,
                self._around.words(min(self._since, equality.start), equality.start, equality.end),
            )
            return self._side_without_result(equality)
        step = self._new(symbol, result, "text", equality.start, equality.end)
        if symbol and self._formula_words[0] in symbols and step.words.startswith("▯"):
            step.words, self._formula_words = self._formula_words[1].partition("▯")[0] + step.words, (None, "")
        step.relation, step.binding = equality.relation, equality.relation == "="
        if equality.is_calculation and not equality.is_unparsed:
            step.calculation = self._calculation(equality, step, earlier)
        if step.calculation:
            self._add_worked_out(step)
            self._ends[step] = equality.end
        else:
            step.adopted = self._is_adopted(equality.start, equality.end)
            self._add_bare(step)
        for other in symbols[:-1]:
            self.memory.add(replace(step, symbol=other, origin="text", calculation=None, repeats=Use(step.first)))
        last = step
        for figure, unit in equality.restated if symbol and not result.upper else ():
            last = self._new(symbol, Result(figure, unit), "text", equality.start, equality.end)
            last.adopted = unit in ("", result.unit) or not result.unit
            self._add_bare(last)
        upper = [last.result.upper.value] if last.result.upper else []
        return Side(Span.of(last.value, *upper), last.unit, not equality.doubtful, last)

    def _calculation(self, equality: Equality, step: Step, earlier: tuple[Node | None, bool]) -> Calculation | None:
        formula, is_own, steps = equality.formula, True, equality.steps
        if formula is None:
            formula, is_own = earlier
        elif not steps and earlier[0] and is_substitution(formula, earlier[0]):
            steps, (formula, is_own) = (formula,), earlier
        written = Written(
            step.symbol, formula, steps, step.result, step.place, equality.doubtful, equality.approximate, is_own
        )
        own = calculation_of(written, self.memory)
        if not steps and not equality.symbols and own.doubt:
            return None  # it gives a value to the whole expression
        if equality.ratio and not steps and not own.follows:
            return None
        operands = tuple([self._with_source(one, own, step) for one in own.operands])
        return own if operands == own.operands else replace(own, operands=operands)

    def _with_source(self, operand: Operand, own: Calculation, user: Step) -> Operand:
        """A number that is put in for a symbol says what the symbol is, although no statement does."""
        symbol, figure, source = operand.symbol, operand.figure, operand.source
        if not (symbol and figure and isinstance(operand.leaf, Number)) or (
            source and source.step.symbol == symbol and source.step.origin != "substitution"
        ):
            return operand
        if operand.is_stale or operand in own.miscopied:
            return operand
        power = operand.leaf.power if _is_the_formulas(operand.leaf.power, own) else 1.0
        result, span = Result(figure.scaled(1 / power)), own.values[operand.leaf].scaled(1 / power)
        step = Step(symbol, result, "substitution", user.text, user.place, span=span)
        if source:
            step.repeats = Use(source.step.first, source.scale * scale_of(source.step) / power)
        elif (defined := self.memory.formulas.get(symbol)) and all(
            _is_known(n.symbol, self.memory) for n in names(defined[0])
        ):
            worked = calculation_of(Written(symbol, defined[0], (), step.result, step.place), self.memory)
            step.calculation = worked if worked.follows else None
        return replace(operand, source=Use(self.memory.add(step), power))

    def _side_without_result(self, equality: Equality) -> Side | None:
        if equality.steps and not equality.is_unparsed:
            node = equality.steps[-1]
            span = evaluate(node, {number: rounded(number.figure) for number in numbers(node)})
            return span and Side(span, sure=False)
        step = self.memory.latest(equality.symbols[0]) if equality.is_only_symbol else None
        if step is None or step.relation != "=":
            return None
        is_here = step.place.headings == self._around.place(equality.start, equality.end).headings
        is_sure = step.binding and is_here and len(self.memory.history(equality.symbols[0])) == 1
        upper = [step.result.upper.value] if step.result.upper else []
        return Side(Span.of(step.value, *step.span, *upper), step.unit, is_sure, step)

    def _earlier_formula(self, symbols: Sequence[Symbol]) -> tuple[Node | None, bool]:
        for symbol in symbols:
            general = Symbol(symbol.base, symbol.subscript.removesuffix(index_of(symbol)), *symbol[2:])
            for wanted in (symbol, general):
                formula, order = self.memory.formulas.get(wanted, (None, 0))
                if formula and len(self.memory.steps) - order <= _FORMULA_REACH:
                    latest = self.memory.latest(symbol)
                    return formula, wanted == symbol and (latest is None or latest.order < order)
        return None, True

    def _new(self, symbol: Symbol | None, result: Result, origin: Origin, start: int, end: int) -> Step:
        around = self._around
        step = Step(
            symbol, result, origin, around.text(start, end), around.place(start, end), span=rounded(result.figure)
        )
        step.cell = around.document.blocks[step.place.location.block].cell
        step.words = around.words(min(self._since, start), start, end)
        if caption := self.captions.get(step.place.location.block):
            step.words, step.index = caption.words.replace("▯", step.words), caption.index
        return step

    def _is_adopted(self, start: int, end: int) -> bool:
        words, around = notation(), self._around
        return bool(words.adopting.search(around.lead_in(start)) or words.adopting_after.search(around.lead_out(end)))

    def _add_worked_out(self, step: Step) -> None:
        """With the value that the author's calculator may have held."""
        own, step.origin, step.span = step.calculation, "calculation", loosely(step.figure)
        if own and own.follows and own.shown:
            (low, high), sign = window(*step.figure, SAME_NUMBER), math.copysign(1, step.value)
            step.span = Span.of(step.value, *(sign * min(max(abs(end), low), high) for end in own.shown))
        self.memory.add(step)

    def _add_bare(self, step: Step) -> None:
        tie_to_earlier(step, self.memory)
        self.memory.add(step)


def _comes_right_after(step: Step, result: Step) -> bool:
    is_near = step.place.location.block - result.place.location.block <= bool(result.calculation)
    is_open = bool(result.calculation or (step.unit and not result.adopted))
    return is_near and is_open and len(step.words.partition("▯")[0].split()) <= _FEW_WORDS


def _is_the_formulas(power: float, own: Calculation) -> bool:
    """In `L·10^6/n = 5074·10^6/973` the power of ten is no part of the number before it."""

    def count(node: Node | None) -> int:
        constants = (evaluate(one, {}) for one in walk(node) if not any(names(one))) if node else ()
        return sum(bool(span and math.isclose(span.value, power)) for span in constants)

    return power != 1 and count(own.formula) > count(own.node)


def _is_known(symbol: Symbol, memory: Memory) -> bool:
    return bool(memory.latest(symbol) or memory.put_in(symbol))
