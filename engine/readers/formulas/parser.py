"""The longest expression that begins at a token."""

import re
from collections.abc import Sequence

from ...base.figures import Figure
from ...base.records import record
from ...submission.expressions import PI, Call, Name, Node, Number, Product, Sum, as_figure
from ..documents.markup import readable
from .cursor import Cursor, NoMatch, PastLimit
from .numerals import is_degrees, numeral, power_of_ten
from .scripts import bracketed_name, scripted_name
from .symbols import symbol_of
from .tokens import Token

_STARTS = ("number", "name", "function", "open", "root")
_GOES_ON = frozenset((*_STARTS, "sign"))
_TRIGONOMETRY = ("sin", "cos", "tan", "cot")


@record
class Member:
    """What stands between two signs of relation: tokens `start` to `end`. Its `node` is None if it did not parse."""

    node: Node | None
    start: int
    end: int
    unit: str = ""
    doubtful: bool = False
    """It may be meant in a way that no reading covers, so a mismatch proves nothing."""


def parse_member(tokens: Sequence[Token], start: int, first: bool = False) -> Member:
    """In the `first` member of a chain a space ends the prose before it, rather than multiplying."""
    parser = _Parser(tokens, start, first)
    try:
        node = parser.sum()
    except NoMatch:
        return Member(None, start, start)
    except PastLimit:
        return Member(None, start, parser.position)
    last = tokens[parser.position - 1]
    unit = re.sub(r"[()\[\]]", "", readable(last.text)) if last.kind == "unit" else ""
    return Member(node, start, parser.position, unit or ("°" if is_degrees(last) else ""), parser.doubtful)


class _Parser(Cursor):
    def __init__(self, tokens: Sequence[Token], start: int, first: bool) -> None:
        super().__init__(tokens, start)
        self._first = first
        self._units: set[str] = set()

    def sum(self) -> Node:
        sign = self._signs() if self.token.kind == "sign" else 1
        node = self._product()
        if sign > 0 and self.token.kind not in ("sign", "range"):
            return node
        signs, parts = [sign], [node]
        while self.token.kind == "sign" and self.token.text in "+-":
            state = self.state()
            try:
                sign, part = self._signs(), self._product()
            except NoMatch:
                self.restore(state)
                break
            signs.append(sign)
            parts.append(part)
        node = parts[0] if signs == [1] else Sum(tuple(signs), tuple(parts))
        if self.token.kind == "range" and self.peek(1).kind == "number":
            is_division_sign = self.take().text == "÷"
            other = self._product()
            low, high = as_figure(node), as_figure(other)
            if is_division_sign and not (low and high and low.value < high.value):
                self.doubtful |= len(parts) > 1 or not high
                return Product(("*", "/"), (node, other))
            last = as_figure(parts[-1])
            if len(parts) > 1 and last and high and last.value < high.value:  # 56 + 2…4
                return Sum(tuple(signs), (*parts[:-1], Call("range", (parts[-1], other))))
            self.doubtful |= is_division_sign or not (low and high)
            return Call("range", (node, other))
        return node

    def _signs(self) -> int:
        signs = ""
        while self.token.kind == "sign" and self.token.text in "+-":
            signs += self.take().text
        self.doubtful |= "--" in signs  # perhaps one minus, repeated at a line break
        return -1 if signs.count("-") % 2 else 1

    def _product(self) -> Node:
        node = self._factor()
        if self.token.kind not in _GOES_ON or self.token.text in "+-":
            return node
        signs, parts = ["*"], [node]
        while (token := self.token).kind in _GOES_ON:
            state = self.state()
            sign = self.take().text if token.kind == "sign" and token.text in "*/" else ""
            if not sign and not self._is_juxtaposed(parts):
                break
            try:
                part = self._signed_factor() if sign and self.token.kind == "sign" else self._factor()
            except NoMatch:
                self.restore(state)
                break
            self.doubtful |= not sign and _may_be_script(token, parts[-1])
            last = parts[-1]
            if sign == "*" and signs[-1] != "/" and isinstance(last, Number) and (power := power_of_ten(part)):
                parts[-1] = Number(last.figure.scaled(power), power=power)
            else:
                signs.append(sign)
                parts.append(part)
        return parts[0] if len(parts) == 1 else Product(tuple(signs), tuple(parts))

    def _is_juxtaposed(self, parts: list[Node]) -> bool:
        token, before = self.token, self.peek(-1)
        if token.kind not in _STARTS or before.kind == "unit" or (token.kind == before.kind == "number"):
            return False
        if self.depth or token.kind in ("function", "root"):
            return True
        if token.edge:  # an equation may be just one stacked fraction, inside a product that is typed
            return before.text == "}" and token.kind == "number" and not token.spaced and not self._first
        if token.kind == "open" and self.peek(1).kind == "number" and self.peek(2).kind == "close":
            return token.text == "{" or self.peek(3).kind in ("relation", "sign", "caret")  # else a reference
        if not token.spaced:
            return True
        if self._first:
            return False
        is_result = len(parts) == 1 and isinstance(parts[0], Number) and self.position - self.start <= 7
        return not (is_result and self._starts_statement())

    def _starts_statement(self) -> bool:
        ahead = 0
        while ahead < 8 and (self.peek(ahead).kind in ("name", "subscript", "prime") or self.peek(ahead).text in "[]"):
            ahead += 1
        spaced = sum(self.peek(at).spaced and self.peek(at).kind == "name" for at in range(ahead))
        is_put_in = (
            self.peek(ahead + 1).text == self.peek(-1).text and self.peek(ahead + 2).text == "*"
        )  # 0.3 m = 0.3·6
        return self.peek(ahead).kind == "relation" and spaced < 2 and not is_put_in

    def _signed_factor(self) -> Node:
        sign = self._signs()
        return self._factor() if sign > 0 else Sum((-1,), (self._factor(),))

    def _factor(self) -> Node:
        self.descend()
        node = self._atom()
        if self.token.kind == "caret":
            self.take()
            self.doubtful |= self.token.text in ("1", "10") and self.peek(1).text == "/"  # as in x^10/3
            node = Call("power", (node, self._signed_factor()))
        self.depth -= 1
        if self.token.kind == "unit":
            self._units.add(self.take().text)
            is_share = "%" in self._units and self.peek(-2).text != "100" and not self._is_lone_number()
            self.doubtful |= is_share or len(self._units) > 1
        return node

    def _is_lone_number(self) -> bool:
        return self.position - self.start <= 3 and self.token.kind != "sign"

    def _atom(self) -> Node:
        token = self.take()
        match token.kind:
            case "open":
                return self._group(token)
            case "number":
                if self.token.kind in ("subscript", "open"):
                    self._skip_label()
                return _number(token.text)
            case "name":
                return scripted_name(self, token)
            case "function":
                return self._call(token.text)
            case "root":
                degree = (self.take() if self.token.kind == "subscript" else token).text.strip("_^{} √") or "2"
                self.doubtful |= self.token.kind != "open"
                is_number = re.fullmatch("[0-9]+(?:[.,][0-9]+)?", degree)
                if not is_number and not degree[:1].isalpha():
                    raise NoMatch
                order = _number(degree) if is_number else Name(symbol_of(degree[0], degree[1:]))
                return Call("root", (self._argument(), order))
            case "bar" if not self.in_bars:
                self.in_bars = True
                inside = self.sum()
                self.expect("bar")
                self.in_bars = False
                return Call("abs", (inside,))
        raise NoMatch

    def _skip_label(self) -> None:
        """A count may carry a label, as in `3₁·2₃`. In `3(1)·2(3)` it could also be a factor."""
        opening, inside, closing = self.token, self.peek(1), self.peek(2)
        if opening.kind == "subscript" and opening.text.strip("_{}").isdecimal():
            self.take()
        elif opening.text in ("(", "[") and inside.text.isdecimal() and closing.kind == "close":
            self.doubtful |= not opening.spaced and self.peek(-1).text in tuple("1234") and self.peek(3).text == "*"

    def _argument(self) -> Node:
        self.descend()
        node = self._atom()
        self.depth -= 1
        return node

    def _group(self, opening: Token) -> Node:
        inside = self.sum()
        self.expect("close")
        return bracketed_name(self, inside, opening) if isinstance(inside, Name) and inside.symbol != PI else inside

    def _call(self, function: str) -> Node:
        exponent = None
        if self.token.kind == "caret":
            self.take()
            exponent = self._argument()
        if function in ("min", "max"):
            self.expect("open")
            parts = [self.sum()]
            while self.token.text in (";", ","):
                self.take()
                parts.append(self.sum())
            self.expect("close")
            self.doubtful |= len(parts) == 1
            return Call(function, tuple(parts))
        bare = self.token.kind != "open"
        argument = self._argument()
        if bare and isinstance(argument, Number) and not argument.degrees:
            self.doubtful |= self.token.text in ("*", "/") and (
                function not in _TRIGONOMETRY or argument.figure.value < 4
            )
            if self.token.kind == "name" and not self.token.spaced:
                argument = Product(("*", ""), (argument, self._argument()))
        if function in ("sqrt", "cbrt"):
            return Call("root", (argument, Number(Figure(2.0 if function == "sqrt" else 3.0, 1.0))))
        power = as_figure(exponent)
        if power and power.value == -1 and function in _TRIGONOMETRY[:3]:
            return Call(f"a{function}", (argument,))
        call = Call(function, (argument,))
        return Call("power", (call, exponent)) if exponent else call


def _number(text: str) -> Number:
    figure, degrees = numeral(text)
    if figure is None:
        raise NoMatch
    return Number(figure, degrees, degrees and text.endswith("^{0}"))


def _may_be_script(token: Token, before: Node) -> bool:
    """With no sign between them, `(a + b)2` may be a square and `3√x` a cube root."""
    if token.kind != "root":
        return token.kind == "number"
    small = as_figure(before.parts[1] if isinstance(before, Call) and before.function == "power" else before)
    return small is not None and small.digit == 1 and 3 <= small.value <= 9
