"""Numbers, angles and powers of ten as tokens spell them."""

import re
from functools import lru_cache

from ...base.errors import InputError
from ...base.figures import Figure, read_figure
from ...submission.expressions import Call, Node, as_figure
from .tokens import Token

_DEGREE_SIGNS = frozenset("°^oо")


@lru_cache(maxsize=4096)
def numeral(text: str) -> tuple[Figure | None, bool]:
    """Its figure, and whether that is in degrees."""
    plain = text.replace(",", ".", 1)
    if not plain.replace(".", "", 1).isdecimal():
        plain = re.sub("[⟪⟫^{}]", "", re.sub(r"\^\{\s?[°0oо]\s?\}|[oо]", "°", text))
    degrees = not _DEGREE_SIGNS.isdisjoint(text)
    try:
        return read_figure(plain)[0], degrees
    except InputError:
        return None, degrees


def figure_of(token: Token) -> Figure | None:
    return numeral(token.text)[0]


def is_degrees(token: Token) -> bool:
    return token.kind == "number" and numeral(token.text)[1]


def power_of_ten(node: Node) -> float | None:
    if isinstance(node, Call) and node.function == "power":
        base, exponent = map(as_figure, node.parts)
        if base and exponent and base.value == 10 and exponent.value.is_integer() and abs(exponent.value) <= 100:
            return float(10.0**exponent.value)
    return None
