"""How far a parser has read, within the limits on an expression's length and depth."""

from collections.abc import Sequence

from ...base.limits import MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_TOKENS
from .tokens import Token

_END = Token("separator", "", -1, 0, 0)


class NoMatch(Exception):
    pass


class PastLimit(Exception):
    pass


class Cursor:
    def __init__(self, tokens: Sequence[Token], start: int) -> None:
        self.start = self.position = start
        self.depth = 0
        self.in_bars = False
        self.doubtful = False
        self._tokens = tokens
        self._limit = start + MAX_EXPRESSION_TOKENS
        self.token = self.peek(0)  # the next to be taken

    def descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_EXPRESSION_DEPTH:
            raise PastLimit

    def peek(self, ahead: int) -> Token:
        index = self.position + ahead
        return self._tokens[index] if 0 <= index < len(self._tokens) else _END

    def take(self) -> Token:
        token = self.token
        if self.position >= self._limit:
            raise PastLimit
        self.position += 1
        try:
            self.token = self._tokens[self.position]
        except IndexError:
            self.token = _END
        return token

    def skip(self, count: int) -> None:
        self.position += count
        self.token = self.peek(0)

    def expect(self, kind: str) -> None:
        if self.take().kind != kind:
            raise NoMatch

    def state(self) -> tuple[int, int, bool, bool]:
        return self.position, self.depth, self.in_bars, self.doubtful

    def restore(self, state: tuple[int, int, bool, bool]) -> None:
        self.position, self.depth, self.in_bars, self.doubtful = state
        self.token = self.peek(0)
