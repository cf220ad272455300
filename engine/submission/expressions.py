"""An expression as it was written. Nodes compare by identity, so each number in a line can be told from its twin."""

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from ..base.figures import Figure
from ..base.records import record


class Symbol(NamedTuple):
    """`[σ_H]_1`, `[σ]_Н1` and `[σ]H1` are all `Symbol("σ", "H1", permissible=True)`.

    A base or subscript made of look-alike letters is Latin, ν and υ are v, and dots and spaces are dropped. A function
    that is itself given a value, as in `cos β = 0.86`, is part of the base: `cosβ`. A ratio that is given one, as in
    `K_σ/K_d = 4.5`, has its divisor in the subscript. `primes` holds primes, stars and a raised zero.
    """

    base: str
    subscript: str = ""
    permissible: bool = False
    primes: str = ""

    def over(self, divisor: "Symbol") -> "Symbol":
        return self._replace(subscript=f"{self.subscript}/{divisor.base}{divisor.subscript}")

    def __str__(self) -> str:
        text = self.base + self.primes + (f"_{self.subscript}" if self.subscript else "")
        return f"[{text}]" if self.permissible else text


PI = Symbol("π")


@record
class Number:
    figure: Figure
    degrees: bool = False
    raised_zero: bool = False
    """It ends in a raised 0, which is typed for a degree sign but may also be a power."""
    power: float = 1.0
    """The power of ten that was written after it, and is part of `figure`."""


@record
class Name:
    symbol: Symbol


@record
class Sum:
    signs: tuple[int, ...]
    parts: tuple["Node", ...]


@record
class Product:
    """Before each part stands `*`, `/` or nothing. They are kept because `a/b*c` has more than one reading."""

    signs: tuple[str, ...]
    parts: tuple["Node", ...]


@record
class Call:
    """A function of kb/notation.yaml, or `power` (base, exponent), `root` (body, degree) or `range` (its ends)."""

    function: str
    parts: tuple["Node", ...]


Node: TypeAlias = Number | Name | Sum | Product | Call
Leaf: TypeAlias = Number | Name


_LEAVES = (Number, Name)


def walk(node: Node) -> list[Node]:
    """It and all inside it, in the order of writing."""
    found = [node]
    if not isinstance(node, _LEAVES):
        for part in node.parts:
            if isinstance(part, _LEAVES):
                found.append(part)
            else:
                found += walk(part)
    return found


def numbers(node: Node) -> list[Number]:
    return [inner for inner in walk(node) if type(inner) is Number]


def names(node: Node) -> list[Name]:
    return [inner for inner in walk(node) if type(inner) is Name and inner.symbol != PI]


def has_names(node: Node) -> bool:
    if isinstance(node, _LEAVES):
        return type(node) is Name and node.symbol != PI
    return any(map(has_names, node.parts))


def as_figure(node: Node | None) -> Figure | None:
    """The figure, if the node is no more than a number with its sign."""
    if isinstance(node, Number):
        return node.figure
    if isinstance(node, Sum) and len(node.parts) == 1 and (figure := as_figure(node.parts[0])):
        return Figure(node.signs[0] * figure.value, figure.digit)
    return None


def as_range(node: Node | None) -> tuple[Figure, Figure] | None:
    if isinstance(node, Call) and node.function == "range":
        low, high = map(as_figure, node.parts)
        return (low, high) if low and high else None
    return None


def roots_among(nodes: Iterable[Node]) -> frozenset[float]:
    """The degrees of the square and cube roots, also where they are written as powers."""
    degrees = set()
    for call in [inner for inner in nodes if type(inner) is Call and inner.function in ("root", "power")]:
        parts: tuple[Node, ...] = getattr(call.parts[1], "parts", ())
        if call.function == "root" and (degree := as_figure(call.parts[1])):
            degrees.add(degree.value)
        elif len(parts) == 2 and (top := as_figure(parts[0])) and (bottom := as_figure(parts[1])) and top.value == 1:
            degrees.add(bottom.value)
    return frozenset(degrees & {2.0, 3.0})
