"""The walk over the author's figures: each is judged, or derived, after the ones that it depends on.

Rules may run in circles (a ratio from two speeds, a speed from the ratio). A figure that is being worked on is
`BUSY`, and what needs it is `BLOCKED` for that long, so nothing is justified by what was computed from it.

The walk itself sees no number. All that has to do with one is a step of its journal, so that it can be repeated.
"""

from collections.abc import Mapping, Sequence
from operator import attrgetter
from typing import TYPE_CHECKING

from ..base.errors import InputError
from ..base.interpreter import descend
from ..base.wording import Message
from ..knowledge.facts.base import Facts
from ..knowledge.rules.model import Rule
from ..submission.design.model import Stated
from .binding import Binder, authors_value
from .graph import Bound, Candidate, Node, Progress, Scope
from .journal import Journal
from .judging import judge
from .overruling import Overruling
from .rulebook import LINK, RESTATEMENT, Rulebook
from .unstated import conclude, derive, refresh

if TYPE_CHECKING:
    from .reports.own import Authorship

_DONE, _BUSY, _BLOCKED = Progress.DONE, Progress.BUSY, Progress.BLOCKED
_certain, _fixed = attrgetter("certain"), attrgetter("fixed")


class Recomputation:
    def __init__(
        self,
        parts: Mapping[str, Scope],
        rules: Rulebook,
        facts: Facts,
        authorship: "Authorship | None" = None,
        overruling: Overruling | None = None,
        journal: Journal | None = None,
    ) -> None:
        self.authorship, self.overruling = authorship, overruling
        self.parts = parts
        self.scopes = [scope for part in parts.values() for scope in part.with_descendants()]
        self._journal = journal or Journal()
        self.binder = Binder(parts, self.resolve, self._journal)
        self.begun: list[Node] = []  # a node that was blocked may be here again
        self.finished: list[Node] = []
        self._slack = rules.slack
        self._facts = facts
        self._stack: list[Node] = []
        self._detours: list[int] = []  # the depths of the busy nodes that are following a fallback or a link
        self._circles: dict[Node, list[str]] = {}

    def run(self) -> None:
        if self.authorship:
            self._follow_the_author(self.authorship)
        # Stated figures go first: they show which variants the author used.
        for stated_only in (True, False):
            for scope in self.scopes:
                nodes = scope.nodes
                for name in scope.kind.order:
                    if stated_only and name in nodes and not nodes[name].stated:
                        continue
                    for node in (nodes[name],) if name in nodes else self._elements(scope, name, stated_only):
                        if node.stated or not (stated_only or (node.quantity.on_demand and not node.link)):
                            if node.progress is not _DONE:
                                self.resolve(node)
                            if node.quantity.type == "part" and node.readings:
                                self.binder.part_named_by(node)
            if stated_only:
                uncertain = [node for node in self.finished if node.step and not (node.stated or node.certain)]
                self._journal.take(refresh, uncertain, self._facts)
        for scope in self.scopes:
            self._restate_lists(scope)
            for node in scope.restated:
                self._restate(node)
        for node, chain in self._circles.items():
            if not node.readings:
                raise InputError(Message("design.circular", chain=" → ".join(chain)), place=node.id)

    def resolve(self, node: Node) -> None:
        if node.progress is _DONE:
            return
        if node.progress is _BUSY:
            self._note_circle(node)
            return
        if node.progress is _BLOCKED and _waits_for(node) is not None:
            return
        if self._journal.is_kept and node.progress is Progress.NEW:
            # One by one, memory is freed as fast as it is taken, and the collector is seldom woken.
            self._journal.take(Node.clear, node)
        elif node.reason or node.lacking:
            self._journal.take(_forget_why, node)
        node.progress, node.depth = _BUSY, len(self._stack)
        self.begun.append(node)
        self._stack.append(node)
        waiting = descend(node.depth, self._judge if node.stated else self._derive, node)
        self._stack.pop()
        if waiting:
            node.progress, node.waiting = _BLOCKED, frozenset(waiting)
        else:
            node.progress, node.finished = _DONE, len(self.finished)
            self.finished.append(node)

    def bind(self, rule: Rule, node: Node) -> Candidate:
        if rule is LINK or rule is RESTATEMENT:
            source = node.original if rule is RESTATEMENT and node.original else self.binder.linked(node)
            return Candidate(rule, Bound([source], rule.expression.call))
        return Candidate(rule, self.binder.bind(rule.expression, node.scope, node.position))

    @property
    def is_interrupted(self) -> bool:
        """By an error, in the middle of a figure."""
        return bool(self._stack)

    def discard(self) -> None:
        """Unties the nodes, so that they are freed without the collector. Nothing may use it after this."""
        for node in self.finished:
            node.candidates = node.readings = node.tried = node.weighed = node.lacking = ()
            node.step = node.form = None
            if node.own:
                node.own.outcome = None
        outside = [self.authorship.outside] if self.authorship else []
        for untied in (*self.scopes, *outside, self._journal, self):
            vars(untied).clear()

    def _follow_the_author(self, authorship: "Authorship") -> None:
        for scope in self.scopes:
            authorship.attach(scope.nodes.values())
        for scope in self.scopes:
            for name in scope.part.lists:
                authorship.attach(self.binder.elements(scope, name))
            self._restate_lists(scope)
            authorship.attach(scope.restated)
        for node in authorship.in_order():
            self.resolve(node)

    def _restate_lists(self, scope: Scope) -> None:
        for name in scope.part.restated_lists if not scope.has_restated_lists else ():
            scope.restate_list(name, self.binder.elements(scope, name))

    def _elements(self, scope: Scope, name: str, stated_only: bool) -> Sequence[Node]:
        if scope.kind.quantities[name].length and (name in scope.part.lists or not stated_only):
            return self.binder.elements(scope, name)
        return ()

    def _judge(self, node: Node) -> set[Node]:
        waiting = self._own_sources(node) if node.own else set()
        if waiting:
            return waiting
        candidates = self._candidates(node, node.ways.rules, waiting) if node.ways.rules else ()
        if waiting and self._by_detour(waiting):
            return waiting
        plausible = self._plausible(node) if node.ways.plausible else None
        self._journal.take(judge, node, candidates, plausible, self._facts, self._slack)
        if node.own and self.authorship:
            self.authorship.conclude(node, node.own, self._facts)
        if self.overruling:
            self.overruling.excuse(node)
        return set()

    def _own_sources(self, node: Node) -> set[Node]:
        """The busy nodes that the author worked this one out from. No rule may justify them by it."""
        assert self.authorship and node.own
        waiting: set[Node] = set()
        self._detours.append(node.depth)
        for source in self.authorship.sources(node.own):
            if not source.readings:
                self.resolve(source)
                waiting |= set() if source.readings else _waits_for(source) or {source}
        self._detours.pop()
        return waiting

    def _derive(self, node: Node) -> set[Node]:
        ways = node.ways
        waiting: set[Node] = set()
        if ways.rules and self._derive_by(node, ways.rules, waiting, detour=bool(node.link)):
            return set()
        if waiting and self._by_detour(waiting):
            return waiting
        if ways.fallbacks and self._derive_by(node, ways.fallbacks, waiting, detour=True):
            return set()
        if ways.default and not node.reason and not (waiting and any(other.stated for other in waiting)):
            return set() if self._derive_by(node, (ways.default,), waiting, detour=False) else waiting
        return waiting

    def _derive_by(self, node: Node, rules: Sequence[Rule], waiting: set[Node], detour: bool) -> bool:
        """Whether these rules settle the node: with a value, or with a formula that has no result."""
        if detour:
            self._detours.append(node.depth)
        candidates = [c for c in self._candidates(node, rules, waiting) if not c.rule.between]
        if detour:
            self._detours.pop()
        if not (candidates or node.candidates):
            return False
        is_certain = len(candidates) == 1 and _is_certain(candidates[0], node)
        derived = self._journal.take(derive, node, candidates, is_certain, self._facts)
        if derived == "from a book":
            self._journal.take(conclude, node, self._plausible(node), is_certain, self._facts)
        node.fixed = node.certain and all(map(_fixed, candidates[0].bound.inputs))
        return derived != "not in a table"

    def _candidates(self, node: Node, rules: Sequence[Rule], waiting: set[Node]) -> list[Candidate]:
        """The rules that apply and have their inputs. Those that only wait for busy nodes add to `waiting`."""
        applying, decided = [], node.scope.decided
        for rule in rules:
            condition = rule.condition
            if condition is None or (decided[condition] if condition in decided else self._holds(rule, node, waiting)):
                applying.append(rule)
        if not applying:
            return []
        if len(applying) > 1 and (coefficients := node.ways.coefficients):
            nodes = node.scope.nodes
            used = {rule: {name for name in coefficients.get(rule, ()) if nodes[name].written} for rule in applying}
            applying = [rule for rule in applying if not any(used[rule] < others for others in used.values())]
        if len(applying) == 1:
            only = self.bind(applying[0], node)
            return [only] if self._has_inputs(node, only.bound.inputs, waiting, only.rule) else []
        candidates = [self.bind(rule, node) for rule in applying]
        return [c for c in candidates if self._has_inputs(node, c.bound.inputs, waiting, c.rule)]

    def _holds(self, rule: Rule, node: Node, waiting: set[Node]) -> bool:
        assert rule.condition
        bound = self.binder.bind(rule.condition, node.scope, node.position)
        if (holds := self.binder.value(bound)) is None:
            self._has_inputs(node, bound.inputs, waiting, rule)
        elif rule.condition.steady and all(map(_certain, bound.inputs)):
            node.scope.decided[rule.condition] = bool(holds)
        return bool(holds)

    def _has_inputs(self, node: Node, inputs: Sequence[Node], waiting: set[Node], rule: Rule) -> bool:
        for source in inputs:
            if not source.readings:
                break
        else:
            return True
        lacking = [source for source in inputs if not source.readings]
        busy: set[Node] = set()
        hopeless = False
        # A stated input is left unjudged until the rule is known to need it, since the rule hides this node from it.
        for source in sorted(lacking, key=lambda source: source.stated is not None):
            if hopeless and source.stated:
                continue
            self.resolve(source)
            if not source.readings:
                blockers = _waits_for(source) or set()
                hopeless = hopeless or not blockers
                busy |= blockers
        lacking = [source for source in lacking if not source.readings and not source.stated]
        if hopeless and node.stated:
            node.untried = (*node.untried, rule)
        if not hopeless:
            waiting |= busy - {node}
        if lacking and not rule.fallback and (not node.lacking or len(lacking) < len(node.lacking)):
            self._journal.take(setattr, node, "lacking", lacking)
        return not (hopeless or busy)

    def _by_detour(self, waiting: set[Node]) -> bool:
        """Whether the node was reached from one of its own inputs, against the direction of the rules."""
        return bool(self._detours) and any(other.depth < self._detours[-1] for other in waiting)

    def _plausible(self, node: Node) -> Candidate | None:
        """The range that books allow, if it can be worked out."""
        assert node.ways.plausible
        candidate = self.bind(node.ways.plausible, node)
        return candidate if self.binder.ask(_has_value, candidate.bound) else None

    def _restate(self, node: Node) -> None:
        if node.link:
            source = self.binder.linked(node)
            if not source.readings:
                self._journal.take(setattr, node, "lacking", [source])
                return
            self._journal.take(_take_over, node, source)
        self.resolve(node)

    def _note_circle(self, node: Node) -> None:
        """A circle of unstated figures through a link is the file's fault, if it leaves the link with no value."""
        circle = self._stack[node.depth :]
        if not any(member.stated or (member.depth in self._detours and not member.link) for member in circle):
            for member in circle:
                if member.link:
                    self._circles.setdefault(member, [other.id for other in (*circle, node)])


def _is_certain(candidate: Candidate, node: Node) -> bool:
    rule = candidate.rule
    if not rule.formula or rule.rounded or not (rule.condition is None or rule.condition in node.scope.decided):
        return False
    return all(map(_certain, candidate.bound.inputs))


def _has_value(bound: Bound) -> bool:
    return authors_value(bound) is not None


def _forget_why(node: Node) -> None:
    node.reason, node.lacking = None, ()


def _take_over(node: Node, source: Node) -> None:
    node.stated = source.stated or Stated(source.readings[0].value)
    if node.original and node.original.stated:
        node.stated = node.stated._replace(digit=max(node.stated.digit, node.original.stated.digit))


def _waits_for(node: Node) -> set[Node] | None:
    """The busy nodes that keep this one from having a value; None if one that it waited for now has a value."""
    busy, seen, pending = set(), {node}, [node]
    while pending:
        other = pending.pop()
        if other.readings:
            return None
        if other.progress is _BUSY:
            busy.add(other)
        elif other.progress is _BLOCKED:
            pending += other.waiting - seen
            seen |= other.waiting
    return busy
