"""The figures of a design that may be taken for one another."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..graph import Node, Scope
from .lore import family, is_stand_in

# These keep the cost of a hint the same in a design of any size.
_PARTS_EACH_WAY = 6
_MOST_OF_A_GROUP = 32
_MOST_STEPS = 400


class _Groups(NamedTuple):
    families: Mapping[tuple[str, str], Sequence[Node]]
    stated: Mapping[str, Sequence[Node]]
    wrong: Mapping[str, Sequence[Node]]  # by the id of the part, which may stand in a list


class Peers:
    def __init__(self, parts: Iterable[Scope]) -> None:
        self._parts = list(parts)
        self._places = {part: place for place, part in enumerate(self._parts)}
        self._groups: dict[Scope, _Groups] = {}

    def of(self, node: Node, right: object) -> Iterator[tuple[str, Node]]:
        """Each with the kind of confusion, the likeliest first; each value but the `right` one is offered once."""
        seen = {right}
        homes = list(dict.fromkeys(_top(source.scope) for source in _sources(node)))
        place = self._places[homes[0]]
        nearby = self._parts[max(0, place - _PARTS_EACH_WAY) : place + _PARTS_EACH_WAY + 1]
        key = (node.quantity.unit, family(node.quantity.id))
        relatives = [
            other
            for part in dict.fromkeys([*homes, *nearby])
            for other in self._of_part(part).families.get(key, ())
            if other.stated or part in homes
        ]
        relatives.sort(key=lambda other: (not is_stand_in(other.quantity.id), not other.written))
        found = [("stand_in" if is_stand_in(other.quantity.id) else "family", other) for other in relatives]
        found += [("same_unit", other) for part in homes for other in self._of_part(part).stated.get(_sort(node), ())]
        for kind, other in found:
            if other is not node and (value := other.readings[0].value) not in seen:
                seen.add(value)
                yield kind, other

    def wrong_beside(self, node: Node) -> list[Node]:
        return [other for other in self._of_part(_top(node.scope)).wrong[node.scope.part.id] if other is not node]

    def _of_part(self, part: Scope) -> _Groups:
        if part not in self._groups:
            families: defaultdict[tuple[str, str], list[Node]] = defaultdict(list)
            stated: defaultdict[str, list[Node]] = defaultdict(list)
            wrong: defaultdict[str, list[Node]] = defaultdict(list)
            for node in part.figures():
                if node.readings and type(node.readings[0].value) is float:
                    if not node.original:
                        families[node.quantity.unit, family(node.quantity.id)].append(node)
                        if node.written:
                            stated[_sort(node)].append(node)
                    if node.status == "wrong":
                        wrong[node.scope.part.id].append(node)
            for group in (*families.values(), *stated.values(), *wrong.values()):
                del group[_MOST_OF_A_GROUP:]
            self._groups[part] = _Groups(families, stated, wrong)
        return self._groups[part]


def rests_on(figure: Node, node: Node) -> bool:
    """Whether `figure` was worked out from `node`. It would then reproduce any value of it, and so explains none."""
    seen, pending = {figure}, [figure]
    while pending:
        other = pending.pop()
        if other is node or len(seen) > _MOST_STEPS:
            return True
        if other.finished > node.finished and other.step and other.step.candidate:
            pending += (inputs := set(other.step.candidate.bound.inputs) - seen)
            seen |= inputs
    return False


def _sort(node: Node) -> str:
    """Plain numbers have no unit to share, so they go by their letter."""
    return node.quantity.unit or f"_{node.quantity.id[0]}"


def _top(scope: Scope) -> Scope:
    return _top(scope.parent) if scope.parent else scope


def _sources(node: Node) -> Iterator[Node]:
    """The node, and those that it takes its value from unchanged."""
    for _ in range(_PARTS_EACH_WAY):
        yield node
        step = node.step
        if not (step and step.candidate and len(step.inputs) == 1 and step.inputs[0].value == step.value):
            return
        node = step.candidate.bound.inputs[0]
