"""Units at the border. pint works out each spelling in kb/units.yaml once; the cache keeps it off later runs."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from .cache import cached
from .errors import InputError
from .figures import Figure, read_figure
from .folders import KB, shipped_yaml
from .names import folded
from .wording import Message, UnitName

if TYPE_CHECKING:
    import pint

_SPELLINGS = KB / "units.yaml"
_SIGNS = str.maketrans({"−": "-", "–": "-", "⁻": "-", "º": "°", **dict.fromkeys("·∙⋅•×*.^(){} ")})
# Only short products of named units go to pint, whose parser would work out any arithmetic.
_NAMED = r"[A-Za-zµμ_]{1,24}(?:(?:\^|\*\*)-?[1-9])?"
_PRODUCT = re.compile(rf"{_NAMED}(?: ?[*/] ?{_NAMED}){{0,4}}")


class Unit(NamedTuple):
    """`size` of the `base` units. Unlike a dimension, the base tells an angle from a plain number."""

    size: float
    base: str


@cache
def registry() -> "pint.UnitRegistry[Any]":
    import pint

    units: pint.UnitRegistry[Any] = pint.UnitRegistry()
    for definition in shipped_yaml(_SPELLINGS)["definitions"]:
        units.define(definition)
    return units


@lru_cache(maxsize=1024)
def find_unit(spelling: str) -> Unit | None:
    if known := _known().get(_key(spelling)):
        return known
    if not _PRODUCT.fullmatch(spelling):
        return None
    import pint

    try:
        return _measure(spelling)
    except (pint.PintError, ValueError, TypeError, AttributeError, ArithmeticError):
        return None


def is_listed(spelling: str) -> bool:
    """Whether kb/units.yaml has this spelling. In running text, pint would take too many words for units."""
    return _key(spelling) in _known()


def is_like(spelling: str, usual: str) -> bool:
    """Whether it is a listed unit of the same dimension."""
    found, wanted = find_unit(spelling) if spelling and is_listed(spelling) else None, find_unit(usual)
    return bool(found and wanted and found.base == wanted.base)


@lru_cache(maxsize=1024)
def factor(spelling: str, usual: str) -> float:
    """What a number in the unit `spelling` is multiplied by to be in the `usual` unit."""
    if spelling == usual:
        return 1.0
    source, target = find_unit(spelling), find_unit(usual)
    if source is None or target is None:
        key = "figures.unknown_unit" if usual else "figures.no_unit"
        raise InputError(Message(key, unit=(usual if source else spelling)[:40], usual=UnitName(usual)))
    if source.base != target.base:
        raise InputError(
            Message("figures.wrong_unit" if usual else "figures.no_unit", unit=spelling, usual=UnitName(usual))
        )
    return float(f"{source.size / target.size:.15g}")


def figure_in(text: str, usual: str) -> Figure:
    """A number with or without a unit, in the `usual` unit."""
    figure, unit = read_figure(text)
    return figure.scaled(factor(unit, usual)) if unit and unit != usual else figure


@cache
def alternatives(usual: str) -> tuple[str, ...]:
    """The listed units that convert to the `usual` one, and it first. A plain number has none."""
    own = find_unit(usual) if usual else None
    if own is None:
        return ()
    listed = {unit: find_unit(unit) for unit in shipped_yaml(_SPELLINGS)["spellings"] if unit}
    return (usual, *(name for name, unit in listed.items() if unit and unit.base == own.base and unit != own))


def _key(spelling: str) -> str:
    spelling = spelling.translate(_SIGNS)
    # Letter case is all that tells an hour from a newton typed as "H", and milli from mega.
    return spelling if spelling in ("h", "mN", "mW", "мВт", "мН") else folded(spelling.replace("-", "~"))


def _measure(expression: str) -> Unit:
    unit = registry().Unit(expression or "dimensionless")
    if registry().Quantity(0.0, unit).to_root_units().magnitude:  # as for °C and dB, where pint's factor is not all
        return Unit(1.0, str(unit))
    size, base = registry().get_root_units(unit)
    if not 1e-60 < float(str(size)) < 1e60:
        raise OverflowError(expression)
    return Unit(float(str(size)), str(base))


@cache
def _known() -> Mapping[str, Unit]:
    def build() -> dict[str, Unit]:
        spellings = shipped_yaml(_SPELLINGS)["spellings"]
        return {_key(text): _measure(unit) for unit, others in spellings.items() for text in (unit, *others)}

    return {key: Unit(*unit) for key, unit in cached("units", [_SPELLINGS], build).items()}
