"""pyDatalog behind a lock. Only the shipped clauses are loaded as text; all else goes in as values."""

import threading
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any

from .declarations import CLAUSES
from .model import Scalar

LOCK = threading.Lock()


class Datalog:
    """The facts `cell(Table, Column, Value, Row)`, which `cells` gives for a column when a query first needs it."""

    def __init__(self, cells: Callable[[str, str], Iterable[tuple[Scalar, int]]]) -> None:
        self._cells = cells
        self._logic: Any = None
        self._asserted: set[tuple[str, str]] = set()

    def ask(self, clause: str, values: Sequence[Scalar], table: str, reads: Iterable[str]) -> dict[int, float]:
        """The rows for which `clause(*values, Row, Rank)` holds, each with its lowest rank."""
        with LOCK:
            from pyDatalog import pyDatalog, pyParser

            self._enter()
            for column in reads:
                if (table, column) not in self._asserted:
                    _assert_all("cell", ((table, column, *cell) for cell in self._cells(table, column)))
                    self._asserted.add((table, column))
            constants = [pyParser.Expression._pyD_for(value) for value in values]
            answers = pyParser.Literal.make(clause, [*constants, pyDatalog.Variable(), pyDatalog.Variable()]).ask()
            return dict(sorted(answers or (), reverse=True))

    def _enter(self) -> None:
        """pyDatalog keeps its state in the thread, so each query brings ours to whichever thread it is on."""
        from pyDatalog import pyDatalog, pyParser

        if self._logic is None:
            logic = pyDatalog.Logic()
            pyDatalog.assert_fact("cell", "", "", "", -1)  # a predicate with no facts at all is an error
            for path in sorted(CLAUSES.glob("*.dl")):
                pyParser.load(path.read_text(encoding="utf-8"))
            self._logic = logic
        self._logic = pyDatalog.Logic(self._logic)


def _assert_all(predicate: str, facts: Iterable[Sequence[Scalar]]) -> None:
    """What pyDatalog.assert_fact does, without the query that it builds for each fact at most of its cost."""
    from pyDatalog import pyEngine

    term = lru_cache(maxsize=None, typed=True)(pyEngine.Term_of)
    for fact in facts:
        pyEngine.assert_(pyEngine.Clause(pyEngine.Literal(predicate, [*map(term, fact)]), []))
