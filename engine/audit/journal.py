"""The steps that a walk took, to be taken again with other numbers."""

import operator
from collections.abc import Callable
from typing import Any, Protocol, TypeVar, TypeVarTuple

_Arguments = TypeVarTuple("_Arguments")
_Answer = TypeVar("_Answer")


class Take(Protocol):
    def __call__(self, step: Callable[[*_Arguments], _Answer], /, *arguments: *_Arguments) -> _Answer: ...


class Journal:
    """A walk that touches numbers only by `take`, and learns of them only what each step answers.

    So while the steps answer as they did, the walk would go the same way, and the steps alone do all its work.
    """

    def __init__(self, is_kept: bool = False) -> None:
        self.is_kept = is_kept
        self.take: Take = self._noted if is_kept else operator.call
        self._steps: list[tuple[Callable[..., Any], tuple[Any, ...], object]] = []

    def close(self) -> None:
        self.is_kept, self.take = False, operator.call

    def repeat(self) -> bool:
        """Whether every step answers as it did. It stops at the first that does not."""
        for step, arguments, answer in self._steps:  # noqa: SIM110 - a generator would slow each step
            if step(*arguments) != answer:
                return False
        return True

    def _noted(self, step: Callable[[*_Arguments], _Answer], /, *arguments: *_Arguments) -> _Answer:
        answer = step(*arguments)
        self._steps.append((step, arguments, answer))
        return answer
