"""The working state of one audit: a node for each figure of each part.

Bounds, candidates and readings are never changed. They are made by the thousand, and freezing them would cost time.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import chain
from typing import TYPE_CHECKING, Any, Literal

from ..base.wording import Message
from ..knowledge.facts.model import Entry as TableEntry
from ..knowledge.rules.expressions import Expression
from ..knowledge.rules.model import Quantity, Rule
from ..submission.design.model import Entry, Link, Part, Scalar, Stated
from .rulebook import LINK, RESTATEMENT, Rulebook, Ways

if TYPE_CHECKING:
    from ..submission.expressions import Leaf
    from ..submission.report import Label, Report
    from ..submission.steps import Step, Use

Status = Literal["given", "ok", "carried", "wrong", "unchecked", "derived"]
NO_ROOTS: frozenset["Node"] = frozenset()

_LINKED = Ways(rules=(LINK,))
_RESTATED = Ways(rules=(RESTATEMENT,))


class Progress(Enum):
    NEW = auto()
    BUSY = auto()
    BLOCKED = auto()  # no value while some node that it waits for is busy
    DONE = auto()


@dataclass(slots=True)
class Bound:
    """A formula's inputs in one part. Lists are spread out in `inputs`; `shape` gathers them again."""

    inputs: Sequence["Node"]
    call: Callable[..., Any]
    shape: tuple[Any, ...] | None = None


@dataclass(slots=True)
class Candidate:
    rule: Rule
    bound: Bound


@dataclass(slots=True, eq=False)
class Reading:
    """A value that the author may have gone on with; rounding lets it be anything from `low` to `high`.

    `roots` are the figures behind it that did not follow from their own inputs. It is `vague` if it rests on
    a factor that the author did not state and may have taken from any book.
    """

    value: Any
    low: Any
    high: Any
    roots: frozenset["Node"] = NO_ROOTS
    vague: bool = False
    candidate: Candidate | None = None
    inputs: Sequence["Reading"] = ()
    entry: TableEntry | None = None


@dataclass(slots=True, eq=False)
class Own:
    """A node's step in a written report, whose value is that of the node over `scale`; and its line's own verdict."""

    step: "Step"
    scale: float
    label: "Label | None" = None
    uses: Sequence[tuple["Leaf | None", "Use", bool]] = ()  # each with whether it was only meant, and not put in
    outcome: Reading | None = None
    status: Literal["ok", "wrong", "carried", "unchecked"] = "ok"
    fault: str = ""
    why: Message | None = None
    repeats: "Node | None" = None  # the line whose stale number it has too
    is_set_aside: bool = False  # no rule gives it, yet it is not blamed


@dataclass(slots=True, eq=False, repr=False)
class Node:
    id: str
    scope: "Scope"
    quantity: Quantity
    ways: Ways
    position: int

    stated: Stated | None = None
    link: str = ""
    written: bool = False  # stated or linked
    original: "Node | None" = None  # what a restatement repeats
    own: Own | None = None

    # What the walk finds, whatever the numbers.
    progress: Progress = Progress.NEW
    depth: int = 0
    finished: int = 0  # its place in an order that has inputs before results
    waiting: frozenset["Node"] = NO_ROOTS
    untried: Sequence[Rule] = ()  # rules that apply, but lack inputs
    fixed: bool = False  # its value is the same in every design that is walked this way
    form: Any = None  # what a writer has made of that

    # What its steps find, and then the true values. `clear` forgets all of this.
    candidates: Sequence[Candidate] = ()
    readings: Sequence[Reading] = ()  # the likeliest first
    expanded: bool = True  # whether `readings` has every variant yet
    committed: bool = False  # whether a stated figure has shown which variant the author used
    step: Reading | None = None  # what its rule gives from the author's figures
    certain: bool = False  # given, or by one formula from such figures, so that its one reading is its true value
    follows: bool = False
    implausible: bool = False  # outside the range that any book allows
    lacking: Sequence["Node"] = ()
    reason: Message | None = None
    tried: Sequence[Reading] = ()  # what each rule gives, for a figure that follows by none
    weighed: Sequence[tuple[Sequence[Reading], bool]] = ()  # each candidate's inputs, and whether they gave the figure
    status: Status = "derived"
    settled: bool = False
    true: Scalar | None = None
    causes: frozenset["Node"] = NO_ROOTS
    evidence: str = ""  # the weakest of the tables that it rests on
    failure: "tuple[Candidate, Message, bool] | None" = None  # why it has no true value, and whether that is fatal

    @property
    def candidate(self) -> Candidate | None:
        """The rule that it follows, or with no step, the first that applies."""
        return self.step.candidate if self.step else next(iter(self.candidates), None)

    def clear(self) -> None:
        self.candidates = self.readings = self.lacking = self.tried = self.weighed = ()
        self.committed = self.certain = self.follows = self.implausible = self.settled = False
        self.step = self.reason = self.true = self.failure = None
        self.expanded, self.status, self.causes, self.evidence = True, "derived", NO_ROOTS, ""

    def __repr__(self) -> str:
        return f"<{self.id}>"


class Scope:
    """One part's nodes. `position` is its place in its parent's list."""

    def __init__(
        self,
        part: Part,
        rules: Rulebook,
        parent: "Scope | None" = None,
        position: int = 0,
        report: "Report | None" = None,
    ) -> None:
        self.report = report
        self.part = part
        self.kind = part.kind
        self.parent = parent
        self.position = position
        self.ways = rules.ways(part.kind)
        self.siblings: Sequence[Scope] = ()
        self.votes: dict[str, int] = {}  # how many figures each variant has reproduced
        self.decided: dict[Expression, bool] = {}  # conditions on certain figures, which no later finding can change
        self.bound: dict[Expression, Bound] = {}  # the formulas that name only its own scalars
        self.nodes: Mapping[str, Node] = {
            name: Node(f"{part.id}.{name}", self, quantity, self.ways[name], position)
            for name, quantity in part.kind.scalars.items()
        }
        for name, entry in part.entries.items():
            self._state(self.nodes[name], entry)
        self.flags = (self.constant(False), self.constant(True))
        self.operands = {**self.nodes, **dict.fromkeys(part.kind.probes.values(), self.flags[False])}
        for name in part.entries:
            self.operands[part.kind.probes[name]] = self.flags[True]
        self.has_restated_lists = False
        self.lists: dict[str, list[Node]] = {}  # made when their length is known
        self.children = {
            name: [Scope(child, rules, self, number, report) for number, child in enumerate(children, 1)]
            for name, children in part.children.items()
        }
        for children in self.children.values():
            for child in children:
                child.siblings = children
        self.restated = [self._restatement(name, entry) for name, entry in part.restated.items()]

    def make_list(self, quantity: Quantity, length: int) -> list[Node]:
        entries = self.part.lists.get(quantity.id, ())
        self.lists[quantity.id] = [
            self._node(f"{self.part.id}.{quantity.id}[{n}]", quantity, entries[n - 1] if n <= len(entries) else None, n)
            for n in range(1, max(length, len(entries)) + 1)
        ]
        return self.lists[quantity.id]

    def restate_list(self, name: str, originals: Sequence[Node]) -> None:
        self.has_restated_lists = True
        for n, entry in enumerate(self.part.restated_lists[name], 1):
            if entry is not None:
                node = self._node(f"{self.part.id}.restated.{name}[{n}]", self.kind.quantities[name], entry, n)
                original = (
                    originals[n - 1] if n <= len(originals) else self.constant(None, f"{self.part.id}.{name}[{n}]")
                )
                node.original, node.ways = original, _RESTATED
                self.restated.append(node)

    def take_numbers(self, part: Part) -> None:
        """Those of another part of the same shape."""
        self.part = part
        self.votes.clear()
        lists = [zip(self.lists[name], entries, strict=False) for name, entries in part.lists.items()]
        again = filter(None, chain(part.restated.values(), *part.restated_lists.values()))
        scalars = zip(map(self.nodes.__getitem__, part.entries), part.entries.values(), strict=True)
        for node, entry in chain(scalars, zip(self.restated, again, strict=True), *lists):
            node.stated = entry if type(entry) is Stated else None
        for name, children in self.children.items():
            for child, inner in zip(children, part.children[name], strict=True):
                child.take_numbers(inner)

    def with_descendants(self) -> Iterator["Scope"]:
        yield self
        for children in self.children.values():
            for child in children:
                yield from child.with_descendants()

    def figures(self) -> list[Node]:
        """Every node of this part and of those inside it, in the textbook's order."""
        if not (self.lists or self.children):
            return [*self.nodes.values(), *self.restated]
        found = []
        for name in self.kind.quantities:
            if name in self.nodes:
                found.append(self.nodes[name])
            else:
                found += self.lists.get(name, ())
                for child in self.children.get(name, ()):
                    found += child.figures()
        return found + self.restated

    def constant(self, value: Scalar | None, id_: str = "") -> Node:
        """A node that is no figure: a fact about the design, or with no value, something that it lacks."""
        node = Node(id_, self, _NOTHING, _NO_WAYS, 0)
        node.progress, node.settled, node.true = Progress.DONE, True, value
        node.certain, node.fixed = value is not None, True
        if value is not None:
            node.readings = (Reading(value, value, value),)
        return node

    def _node(self, id_: str, quantity: Quantity, entry: Entry | None, position: int) -> Node:
        node = Node(id_, self, quantity, self.ways[quantity.id], position)
        self._state(node, entry)
        return node

    def _state(self, node: Node, entry: Entry | None) -> None:
        node.written = entry is not None
        if isinstance(entry, Link):
            node.link, node.ways = entry.target, _LINKED
        elif entry is not None:
            node.stated, node.fixed = entry, node.quantity.shapes
            if node.id in self.part.unchecked:
                node.ways = _NO_WAYS

    def _restatement(self, name: str, entry: Entry) -> Node:
        node = self._node(f"{self.part.id}.restated.{name}", self.kind.quantities[name], entry, 0)
        node.original, node.ways = self.nodes[name], _RESTATED
        return node


_NOTHING = Quantity("", "", role="data")
_NO_WAYS = Ways()
