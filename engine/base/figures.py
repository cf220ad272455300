"""A figure as it was written, and whether a computed value agrees with it."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from .errors import InputError
from .wording import Message

# Keeps a value that is exactly on an edge from falling off it in binary arithmetic.
NOISE = 1e-9

_PLAIN = str.maketrans("−–‒\u00a0\u2009\u202f\u2007º˚’‘´”“", "---    °°'''\"\"")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_POWER = r"10\s*(?:(?:\^|\*\*)\s*[({]?(?P<power>[-+]?[0-9]{1,3})[)}]?|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3}))"
_NUMBER = re.compile(
    r"(?P<sign>[-+]?)\s*(?P<digits>"
    r"[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])(?:[.,][0-9]*)?"
    r"|[0-9]{1,3}(?:,[0-9]{3})+\.[0-9]+|[0-9]{1,3}(?:\.[0-9]{3})+,[0-9]+|[0-9]{1,3}(?:,[0-9]{3}){2,}"
    r"|[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)"
    rf"(?:[eEеЕ](?P<exponent>[-+]?[0-9]{{1,3}})|\s*[·∙⋅•*×xXхХ]\s*{_POWER})?"
)
# Nearly every figure, so it is tried first. No unit of it begins with a sign of multiplication.
_DECIMAL = re.compile(r"(([0-9]{1,20})(?:\.([0-9]{1,20}))?)(?: ((?![xXхХ])[A-Za-zА-я%][A-Za-zА-я*/·]*))?")
_BARE_POWER = re.compile(_POWER)
_ANGLE = re.compile(
    r"(?P<sign>[-+]?)(?P<degrees>[0-9]{1,3})\s*°\s*(?P<minutes>[0-9]{1,2}(?:[.,][0-9]+)?)\s*['′]"
    r"(?:\s*(?P<seconds>[0-9]{1,2}(?:[.,][0-9]+)?)\s*(?:[\"″]|''|′′))?"
)


class Figure(NamedTuple):
    """`digit` is the worth of the last digit that was written: 0.1 for 0.8, and 0.01 for 0.80."""

    value: float
    digit: float

    def scaled(self, factor: float) -> "Figure":
        return self if factor == 1 else Figure(float(f"{self.value * factor:.15g}"), self.digit * factor)

    def agrees(
        self: tuple[float, float], low: float, high: float | None = None, slack: float = 0.0, signed: bool = True
    ) -> bool:
        """Whether the computed value `low`, or any from `low` to `high`, may be written as this figure."""
        value, digit = self
        bottom, top = window(value, digit, slack)
        if high is None:
            high = low
        if bottom <= high and low < top and (value >= 0 or not signed):
            return True
        return bottom <= -low and -high < top and (value <= 0 or not signed) and (low < 0 or bottom <= 0)


def window(value: float, digit: float, slack: float = 0.0) -> tuple[float, float]:
    """The magnitudes that round or cut off to a figure; `slack` is a share of it. The top is excluded."""
    size = abs(value)
    return size - digit * (0.5 + NOISE) - size * slack, size + digit * (1 - NOISE) + size * slack


def read_figure(text: str) -> tuple[Figure, str]:
    """The figure that `text` starts with, and the rest of the text, which is its unit."""
    if decimal := _DECIMAL.fullmatch(text):
        plain, whole, fraction, unit = decimal.groups("")
        last_place = -len(fraction) if fraction else _placeholder_zeros(whole) if len(whole) > 3 else 0
        return Figure(float(plain), 10.0**last_place), unit
    text = text.translate(_PLAIN).strip()
    if "°" in text and (angle := _ANGLE.fullmatch(text)):
        return _sexagesimal(angle), "deg"
    if _BARE_POWER.match(text):
        text = f"1.0*{text}"
    number = _NUMBER.match(text)
    if not number or len(number["digits"]) > 60:
        raise InputError(Message("figures.not_a_number", text=text[:60]))
    whole, fraction = _split_digits(number["digits"])
    power = int(number["exponent"] or number["power"] or (number["raised"] or "0").translate(_SUPERSCRIPTS))
    value = float(f"{number['sign']}{whole or 0}.{fraction or 0}e{power}")
    if not math.isfinite(value) or abs(power) > 100:
        raise InputError(Message("figures.not_a_number", text=text[:60]))
    last_place = -len(fraction) if fraction else _placeholder_zeros(whole)
    return Figure(value, 10.0 ** (power + last_place)), text[number.end() :].strip()


def _split_digits(digits: str) -> tuple[str, str]:
    digits = digits.replace(" ", "").replace("'", "")
    point = max(digits.rfind("."), digits.rfind(","))
    if point < 0 or digits.count(digits[point]) > 1:
        return digits.replace(",", ""), ""
    return digits[:point].replace(",", "").replace(".", ""), digits[point + 1 :]


def _placeholder_zeros(whole: str) -> int:
    """Closing zeros may only hold places: 12700 can have three digits, and 23000000 two."""
    zeros = len(whole) - len(whole.rstrip("0"))
    return max(0, min(zeros, len(whole.lstrip("0")) - (2 if zeros >= 5 else 3)))


def _sexagesimal(angle: re.Match[str]) -> Figure:
    value, digit = float(angle["degrees"]), 1.0
    for written, per_degree in ((angle["minutes"], 60), (angle["seconds"], 3600)):
        if written:
            part, _ = read_figure(written)
            if part.value > 60:
                raise InputError(Message("figures.not_a_number", text=angle[0]))
            value, digit = value + part.value / per_degree, part.digit / per_degree
    return Figure(-value if angle["sign"] == "-" else value, digit)


@lru_cache(maxsize=4096)
def significant_digits(value: float) -> int:
    """Without closing zeros."""
    return len(f"{abs(value):.11e}".partition("e")[0].replace(".", "").rstrip("0"))


def figure_text(figure: Figure) -> str:
    """With as many digits as were written."""
    places = -math.log10(figure.digit) if figure.digit > 0 else 6.0
    if abs(places - round(places)) > 0.01:  # degrees and minutes
        minutes, seconds = divmod(round(abs(figure.value) * 3600), 60)
        text = f"{'-' * (figure.value < 0)}{minutes // 60}°{minutes % 60}′"
        return f"{text}{seconds}″" if seconds or figure.digit < 1 / 61 else text
    if places > -0.5 or (places > -2.5 and abs(figure.value) < 1e6):
        return f"{figure.value:.{max(0, round(places))}f}"
    return f"{figure.value / figure.digit:.0f}e{-round(places)}"
