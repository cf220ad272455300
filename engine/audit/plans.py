"""A class has one shape of design many times over, so the walk of a shape is kept, and repeated with new numbers."""

import threading
from collections.abc import Callable, Hashable, Iterable

from ..knowledge.facts.base import Facts
from ..knowledge.rules.model import Quantity
from ..submission.design.model import Design, Entry, Part, Stated
from .graph import Progress, Scope
from .journal import Journal
from .recomputing import Recomputation
from .rulebook import Rulebook

MOST_NODES = 20_000  # of all plans together
MOST_OF_A_SHAPE = 4  # numbers may send the walk different ways
_SHAPES_NOTED = 1024


class Plan:
    """A design's graph, with the journal of its walk. It serves one audit at a time."""

    def __init__(self, shape: Hashable, design: Design, rules: Rulebook, facts: Facts) -> None:
        self.shape, self._journal = shape, Journal(is_kept=True)
        parts = {part.id: Scope(part, rules) for part in design.parts}
        self.walk = walk = Recomputation(parts, rules, facts, journal=self._journal)
        walk.run()
        self._journal.close()
        self.size = len(walk.begun) + sum(len(scope.nodes) for scope in walk.scopes)
        # Checks and fixes go on to figures that are worked out on demand. Each audit starts without those.
        self._begun, self._finished, self._shaping = len(walk.begun), len(walk.finished), set(walk.binder.shaping)
        self._blocked = {node: node.waiting for node in walk.begun if node.progress is Progress.BLOCKED}
        self._scopes = [(scope, dict(scope.decided), dict(scope.lists)) for scope in walk.scopes]

    def repeat(self, design: Design) -> bool:
        """Whether the numbers of this design go the same way. If so, its figures now stand judged in `walk`."""
        self._rewind()
        for part in design.parts:
            self.walk.parts[part.id].take_numbers(part)
        return self._journal.repeat()

    def _rewind(self) -> None:
        walk = self.walk
        for node in walk.begun[self._begun :]:
            node.clear()
            node.progress, node.finished, node.fixed = Progress.NEW, 0, False
        for node, waiting in self._blocked.items():
            node.progress, node.waiting = Progress.BLOCKED, waiting
        del walk.begun[self._begun :], walk.finished[self._finished :]
        walk.binder.shaping = set(self._shaping)
        for scope, decided, lists in self._scopes:
            scope.decided, scope.lists = dict(decided), dict(lists)


class Plans:
    """Safe to share between threads: a plan is out of the store from `follow` to `give_back`."""

    def __init__(self, facts: Facts) -> None:
        self._facts = facts
        self._lock = threading.Lock()
        self._met: dict[int, None] = {}  # the hashes of shapes, the latest last
        self._idle: list[Plan] = []  # likewise

    def follow(self, design: Design, rules: Rulebook) -> Plan | None:
        """The plan in which the design now stands judged. None for a new shape, which may never come again."""
        shape = (rules, *map(_shape, design.parts))
        if self._is_new(hash(shape)):
            return None
        unfit: list[Plan] = []
        while (plan := self._take(lambda idle: idle.shape == shape)) and not plan.repeat(design):
            unfit.append(plan)
        for other in reversed(unfit):
            self.give_back(other)
        return plan or Plan(shape, design, rules, self._facts)

    def give_back(self, plan: Plan) -> None:
        if plan.size > MOST_NODES or plan.walk.is_interrupted:
            plan.walk.discard()
            return
        with self._lock:
            self._idle.append(plan)
            if len(alike := [idle for idle in self._idle if idle.shape == plan.shape]) > MOST_OF_A_SHAPE:
                self._drop(alike[0])
            while sum(idle.size for idle in self._idle) > MOST_NODES:
                self._drop(self._idle[0])

    def _is_new(self, shape: int) -> bool:
        with self._lock:
            is_new = self._met.pop(shape, True)
            self._met[shape] = None
            if len(self._met) > _SHAPES_NOTED:
                del self._met[next(iter(self._met))]
            return bool(is_new)

    def _take(self, fits: Callable[[Plan], bool]) -> Plan | None:
        with self._lock:
            if plan := next(filter(fits, reversed(self._idle)), None):
                self._idle.remove(plan)
            return plan

    def _drop(self, plan: Plan) -> None:
        self._idle.remove(plan)
        plan.walk.discard()


def _shape(part: Part) -> Hashable:
    """All that it states but its numbers and free texts."""
    quantities = part.kind.quantities
    return (
        part.id,
        part.kind,
        part.unchecked,
        *[
            (tuple(entries), _outline(map(quantities.__getitem__, entries), entries.values()))
            for entries in (part.entries, part.restated)
        ],
        *[
            tuple([(name, _outline([quantities[name]] * len(entries), entries)) for name, entries in lists.items()])
            for lists in (part.lists, part.restated_lists)
        ],
        tuple([(name, *map(_shape, children)) for name, children in part.children.items()]),
    )


def _outline(quantities: Iterable[Quantity], entries: Iterable[Entry | None]) -> Hashable:
    pairs = zip(quantities, entries, strict=True)
    return tuple([Stated if type(entry) is Stated and not quantity.shapes else entry for quantity, entry in pairs])
