"""A parsed formula as MathML, with the brackets that its order of operations needs."""

import ast
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ...base.formula_words import formula_word
from ...base.wording import Message, number_text, term
from ...knowledge.rules.expressions import Expression, expression, reference_in
from .symbols import Numeral, fenced, name, number, numeral, raised, row, sign, symbol, words

CHOICE, EITHER, BOTH, RELATION, SUM, PRODUCT, FRACTION, POWER, ATOM = range(9)

_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "−", ast.UAdd: "+", ast.USub: "−", ast.Eq: "=", ast.NotEq: "≠", ast.Lt: "<",
    ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.In: "∈", ast.NotIn: "∉",
}  # fmt: skip
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_OPERATORS = {"sum": "Σ", "product": "Π", "log10": "lg"}
_LIST = re.compile("[,;] ")
_OF_ANGLES = ("sin", "cos", "tan")


class Set(NamedTuple):
    """Typeset nodes, side by side, and how tightly they hold together."""

    nodes: Sequence[str]
    binding: int = ATOM
    said: str | bool | None = None  # the value of a text or a flag

    @property
    def whole(self) -> str:
        return row(*self.nodes)

    def within(self, binding: int) -> Sequence[str]:
        return self.nodes if self.binding >= binding else [bracketed(self.whole)]


_PLUS_MINUS = '<mo form="prefix">±</mo>'
EITHER_SIGN = Set((_PLUS_MINUS, "<mn>1</mn>"), SUM)


mention_in = lru_cache(maxsize=16_384)(reference_in)


@lru_cache(maxsize=4096)
def mentions(tree: ast.expr) -> Sequence[ast.expr]:
    """The places where a formula names a quantity, from left to right."""

    def walk(node: ast.AST) -> Iterator[ast.expr]:
        if isinstance(node, ast.expr) and mention_in(node):
            yield node
        else:
            for child in node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node):
                yield from walk(child)

    return sorted(walk(tree), key=lambda mention: mention.col_offset)


def bracketed(inner: str, brackets: str = "()") -> str:
    return fenced(inner, brackets, tall="<mfrac>" in inner or "<mtable" in inner)


def value(shown: str | Numeral, language: str) -> Set:
    """A value as `citing.shown` writes it, or a number that is already taken apart."""
    shown = numeral(shown) or shown if isinstance(shown, str) else shown
    if not isinstance(shown, str):
        is_negative, _, power = shown
        return Set(number(*shown), SUM if is_negative else PRODUCT if power else ATOM)
    if shown in ("True", "False"):
        return Set(
            [name(Message("output.yes" if shown == "True" else "output.no").text(language))], said=shown == "True"
        )
    if shown == "?" or _LIST.search(shown):
        return Set([name(shown)], ATOM if shown[0] in "?[" else SUM)
    return Set([name(term(shown, language))], said=shown)


def constant_text(constant: float, language: str) -> str:
    return number_text(float(constant), language, digits=7 if constant >= 1e7 else 12)


@dataclass(frozen=True)
class Typesetter:
    """`leaf` typesets each mention of a quantity: as its symbol, or as its value."""

    leaf: Callable[[ast.expr], Set]
    language: str

    def __call__(self, tree: ast.expr) -> Set:
        if mention_in(tree):
            return self.leaf(tree)
        match tree:
            case ast.Name(id=letter):
                return Set([symbol(letter)])
            case ast.Constant(value=bool() | str() as text):
                return value(str(text), self.language)
            case ast.Constant(value=int() | float() as constant):
                return value(constant_text(constant, self.language), self.language)
            case ast.BinOp():
                return self._arithmetic(tree)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return Set([self.word("not", ""), *self(operand).within(SUM)], RELATION)
            case ast.UnaryOp(op=operator, operand=operand):
                prefix = f'<mo form="prefix">{_SIGNS[type(operator)]}</mo>'
                return Set([prefix, *self(operand).within(PRODUCT)], SUM)
            case ast.BoolOp(op=operator, values=terms):
                word, binding = ("and", BOTH) if isinstance(operator, ast.And) else ("or", EITHER)
                return Set(_joined([self(one).within(RELATION) for one in terms], self.word(word)), binding)
            case ast.Compare(left=left, ops=operators, comparators=others):
                nodes = [*self(left).within(SUM)]
                for relation, other in zip(operators, others, strict=True):
                    nodes += [sign(_SIGNS[type(relation)]), *self(other).within(SUM)]
                return Set(nodes, RELATION)
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                if (chosen := self._decided(test)) is not None:
                    return self(body if chosen else otherwise)
                return self._cases(tree)
            case ast.Tuple(elts=items):
                return Set([bracketed(self._listed(items), "{}")])
            case ast.Call(func=ast.Name(id=function), args=arguments):
                return self._call(function, arguments)
        return Set([words(ast.unparse(tree))])

    def word(self, key: str, before: str = "\u2002") -> str:
        return words(f"{before}{Message(f'html.math {key}').text(self.language)}\u2002")

    @property
    def comma(self) -> str:
        return sign("," if self.language == "en" else ";")

    def _listed(self, items: Sequence[ast.expr]) -> str:
        return row(*_joined([self(item).nodes for item in items], self.comma))

    def _arithmetic(self, tree: ast.BinOp) -> Set:
        left, right = self(tree.left), self(tree.right)
        match tree.op, tree.left:
            case ast.Div(), _:
                return Set([f"<mfrac>{left.whole}{right.whole}</mfrac>"], FRACTION)
            case ast.Pow(), ast.Call(func=ast.Name(id=function)) if function in _OF_ANGLES:
                return Set([f"<msup>{left.nodes[0]}{right.whole}</msup>", *left.nodes[1:]], FRACTION)
            case ast.Pow(), _:
                return Set([raised(row(*left.within(ATOM)), right.whole)], POWER)
            case ast.Mult(), _ if left is EITHER_SIGN or (left.nodes[0] == _PLUS_MINUS and _is_product(tree.left)):
                factors = [] if left is EITHER_SIGN else [*left.nodes[1:], sign("·")]
                return Set([_PLUS_MINUS, *factors, *right.within(PRODUCT)], SUM)
            case ast.Add() | ast.Sub(), _ if right is EITHER_SIGN or (
                right.nodes[0] == _PLUS_MINUS and _is_product(tree.right)
            ):
                return Set(
                    [*left.within(SUM), sign("±" if isinstance(tree.op, ast.Add) else "∓"), *right.nodes[1:]], SUM
                )
            case ast.Mult(), _:
                return Set([*left.within(PRODUCT), sign("·"), *right.within(PRODUCT)], PRODUCT)
            case ast.Mod(), _:
                return Set([*left.within(FRACTION), words("\u2005mod\u2005"), *right.within(FRACTION)], SUM)
        return Set([*left.within(SUM), sign(_SIGNS[type(tree.op)]), *right.within(PRODUCT)], SUM)

    def _call(self, function: str, arguments: Sequence[ast.expr]) -> Set:
        if function == "hypot":
            squares = [[raised(row(*self(side).within(ATOM)), "<mn>2</mn>")] for side in arguments]
            return Set([f"<msqrt>{''.join(_joined(squares, sign('+')))}</msqrt>"], POWER)
        inner = self._listed(arguments)
        if function == "sqrt":
            return Set([f"<msqrt>{inner}</msqrt>"], POWER)
        if function == "cbrt":
            return Set([f"<mroot>{inner}<mn>3</mn></mroot>"], POWER)
        if function in _FENCES:
            return Set([bracketed(inner, _FENCES[function])])
        operator = words(_OPERATORS.get(function) or formula_word(function, self.language).replace("_", " "))
        if function in _OF_ANGLES and (angle := self(arguments[0])).binding == ATOM:
            degrees = [words("°")] if angle.whole.startswith("<mn>") else []
            return Set([operator, row(words("\u2009"), angle.whole, *degrees)], FRACTION)
        return Set([operator, bracketed(inner)], POWER)

    def _decided(self, test: ast.expr) -> bool | None:
        """A condition on texts and flags alone is settled here, since “if no” would tell the reader nothing."""
        if (condition := _plain_condition(test)) is None:
            return None
        said = {one.text: self.leaf(mention).said for mention in mentions(test) if (one := mention_in(mention))}
        if None in said.values():
            return None
        try:
            return bool(condition.call(*(said[reference.text] for reference in condition.references)))
        except TypeError:  # a number such as “inf” was taken for a text
            return None

    def _cases(self, choice: ast.IfExp) -> Set:
        rows = []
        tree: ast.expr = choice
        while isinstance(tree, ast.IfExp):
            rows.append((self(tree.body).whole, row(self.word("if"), *self(tree.test).nodes)))
            tree = tree.orelse
        rows.append((self(tree).whole, self.word("otherwise")))
        cells = "".join(f"<mtr><mtd>{result}</mtd><mtd>{when}</mtd></mtr>" for result, when in rows)
        return Set([f'<mrow><mo>{{</mo><mtable displaystyle="true">{cells}</mtable></mrow>'], CHOICE)


@lru_cache(maxsize=1024)
def _plain_condition(test: ast.expr) -> Expression | None:
    """None for one that calls a function."""
    calls = any(isinstance(node, ast.Call) and not mention_in(node) for node in ast.walk(test))
    return None if calls else expression(ast.unparse(test))


def _is_product(tree: ast.expr) -> bool:
    return isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Mult)


def _joined(groups: Sequence[Sequence[str]], between: str) -> list[str]:
    return [node for group in groups for node in (between, *group)][1:]
