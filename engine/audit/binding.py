"""The nodes that a formula's names, and a design's links, stand for."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NoReturn

from ..base.errors import InputError
from ..base.names import did_you_mean, named
from ..base.wording import Message, UnitName
from ..knowledge.rules.expressions import Expression, Reference, expression
from ..knowledge.rules.functions import flatten
from ..submission.design.building import MAX_LIST_LENGTH
from .graph import Bound, Node, Reading, Scope
from .journal import Journal

Nodes = Node | tuple["Nodes", ...]
_Path = Sequence[tuple[str, Expression | None]]

_STEP = re.compile(r"(?P<name>[^\[\]]+)(?:\[(?P<position>[0-9]{1,4})\])?")


class _Absent:
    """Stands for a missing value, so that a condition fails on it only if it gets as far as needing it."""

    def __eq__(self, other: object = None) -> NoReturn:
        raise TypeError

    __bool__ = __eq__
    __hash__ = None  # type: ignore[assignment]


def evaluate(bound: Bound, values: Sequence[Any]) -> Any:
    """The formula's value; None if it needs a value that is None, or has none."""
    try:
        if None not in values:
            return bound.call(*values)
        result = bound.call(*[_Absent() if value is None else value for value in values])
    except (TypeError, ArithmeticError, ValueError):
        return None
    return None if isinstance(result, _Absent) else result


def gathered(shape: tuple[Any, ...], flat: Iterator[Any]) -> list[Any]:
    return [tuple(gathered(item, flat)) if isinstance(item, tuple) else next(flat) for item in shape]


def authors_value(bound: Bound) -> Any:
    values = []
    for node in bound.inputs:
        values.append(node.readings[0].value if node.readings else None)
    return evaluate(bound, values)


def _copy_as_written(copy: Node, node: Node) -> None:
    copy.true = value = node.stated.value if node.stated else 0.0
    copy.readings = (Reading(value, value, value),)


def _name_in(node: Node) -> str:
    return str(node.readings[0].value)


class Binder:
    """`resolve` works out a node's value, which places in lists and references to other parts depend on."""

    def __init__(self, parts: Mapping[str, Scope], resolve: Callable[[Node], None], journal: Journal) -> None:
        self._parts = parts
        self._resolve = resolve
        self._journal = journal
        self.shaping: set[Node] = set()  # what the lengths of lists, and places in them, were worked out from

    def bind(self, formula: Expression, scope: Scope, position: int) -> Bound:
        if formula.own is not None:
            if bound := scope.bound.get(formula):
                return bound
            try:
                bound = scope.bound[formula] = Bound(formula.own(scope.operands), formula.call)
                return bound
            except KeyError:  # one of them is a list
                pass
        return self._with_paths(formula, scope, position)

    def _with_paths(self, formula: Expression, scope: Scope, position: int) -> Bound:
        shape = tuple(self._referred(reference, scope, position) for reference in formula.references)
        if not any(isinstance(item, tuple) for item in shape):
            return Bound(list(flatten(shape)), formula.call)
        return Bound(list(flatten(shape)), lambda *flat: formula.call(*gathered(shape, iter(flat))), shape)

    def value(self, bound: Bound) -> Any:
        """By the author's figures."""
        return self.ask(authors_value, bound)

    def ask(self, question: Callable[[Bound], Any], bound: Bound) -> Any:
        """Once its inputs are worked out. What is fixed by the design's shape need not be asked again."""
        for node in bound.inputs:
            if not node.readings:
                self._resolve(node)
        for node in bound.inputs:
            if not node.fixed and node.readings:
                return self._journal.take(question, bound)
        return question(bound)

    def elements(self, scope: Scope, name: str) -> list[Node]:
        if name in scope.lists:
            return scope.lists[name]
        quantity, length = scope.kind.quantities[name], None
        if quantity.length != "stated":
            bound = self.bind(expression(quantity.length), scope, scope.position)
            self.shaping.update(bound.inputs)
            length = self.value(bound)
            if length is None and name not in scope.part.lists:
                return []
        if length and length > MAX_LIST_LENGTH + 1:  # the ends of so many spans are one more
            raise InputError(Message("design.too_many", limit=MAX_LIST_LENGTH), place=f"{scope.part.id}.{name}")
        return scope.lists.get(name) or scope.make_list(quantity, int(length or 0))

    def linked(self, node: Node) -> Node:
        target = self._find(node)
        if target.quantity.numeric != node.quantity.numeric or not (
            node.quantity.numeric
            or (target.quantity.type, list(target.quantity.options))
            == (node.quantity.type, list(node.quantity.options))
        ):
            raise InputError(Message("design.link_type", target=node.link), place=node.id)
        if target.quantity.unit != node.quantity.unit:
            units = {"unit": UnitName(target.quantity.unit or "1"), "wanted": UnitName(node.quantity.unit or "1")}
            raise InputError(Message("design.link_unit", target=node.link, **units), place=node.id)
        return target

    def part_named_by(self, node: Node) -> Scope:
        name, kind = _name_in(node) if node.fixed else self._journal.take(_name_in, node), node.quantity.of
        fitting = [id_ for id_, scope in self._parts.items() if node.quantity.admits(scope.kind)]
        if (found := named(name, fitting)) is None:
            cause = Message("design.no_such_part", kind=kind, name=name, advice=did_you_mean(name, fitting))
            raise InputError(cause, place=node.id)
        return self._parts[found]

    def _find(self, node: Node) -> Node:
        first, *steps = (step.strip() for step in node.link.split("."))
        part = named(first, self._parts)
        here: Scope | Node | None = self._parts[part] if part else None
        advice = "" if part else did_you_mean(first, self._parts)
        for text in steps:
            step = _STEP.fullmatch(text)
            if not (step and isinstance(here, Scope)):
                here = None
            elif len(meanings := here.kind.spelled(step["name"])) != 1:
                advice, here = did_you_mean(step["name"], here.kind.quantities), None
            elif meanings[0] in here.nodes:
                here = None if step["position"] else here.nodes[meanings[0]]
            else:
                items, position = self._items(here, meanings[0]), int(step["position"] or 0)
                here = items[position - 1] if 1 <= position <= len(items) else None
        if not isinstance(here, Node):
            raise InputError(Message("design.dangling", target=node.link, advice=advice), place=node.id)
        return here

    def _items(self, scope: Scope, name: str) -> Sequence[Scope | Node]:
        return self.elements(scope, name) if scope.kind.quantities[name].length else scope.children.get(name, ())

    def _referred(self, reference: Reference, scope: Scope, position: int) -> Nodes:
        if reference.text == "i":
            return scope.constant(float(position))
        found = self._walk(reference.path, scope, scope, position)
        if reference.mode == "value":
            return found
        if reference.mode == "count":
            return scope.constant(float(len(found))) if isinstance(found, tuple) else found
        if reference.mode == "written":
            return self._as_written(found, scope)
        nodes = list(flatten((found,)))
        if reference.mode == "stated":
            return scope.flags[any(node.written for node in nodes)]
        for node in nodes:
            self._resolve(node)
        return scope.flags[all(node.readings for node in nodes)]

    def _as_written(self, found: Nodes, scope: Scope) -> Nodes:
        if isinstance(found, tuple):
            return tuple(self._as_written(item, scope) for item in found)
        copy = scope.constant(0.0)
        copy.fixed = False
        self._journal.take(_copy_as_written, copy, found)
        return copy

    def _walk(self, path: _Path, here: Scope | Node, scope: Scope, position: int) -> Nodes:
        """From `here` along `path`. Places in lists are worked out in the formula's own `scope`."""
        if not path:
            if isinstance(here, Node):
                return here
            present = scope.constant(True)
            present.link, present.written = here.part.id, True
            return present
        if isinstance(here, Node):
            self._resolve(here)
            if not here.readings:
                return here
            here = self.part_named_by(here)
        (name, place), rest = path[0], path[1:]
        if name in here.nodes:
            return self._walk(rest, here.nodes[name], scope, position)
        if name == "parent" and here.parent:
            return self._walk(rest, here.parent, scope, position)
        number: int | None = None
        items: Sequence[Scope | Node]
        if name in ("previous", "next"):
            items, number = here.siblings, here.position + (1 if name == "next" else -1)
        else:
            items = self._items(here, name) if name in here.kind.quantities else ()
        if place:
            bound = self.bind(place, scope, position)
            self.shaping.update(bound.inputs)
            if (value := self.value(bound)) is None:
                return next((node for node in bound.inputs if not node.readings), scope.constant(None))
            number = round(value)
        if number is None and items:
            return tuple(self._walk(rest, item, scope, position) for item in items)
        if number is not None and 1 <= number <= len(items):
            return self._walk(rest, items[number - 1], scope, position)
        return scope.constant(None, f"{here.part.id}.{name}" + (f"[{number}]" if place else ""))
