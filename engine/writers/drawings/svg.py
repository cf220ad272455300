"""SVG for a page with a strict content security policy: presentation attributes only, and no ids."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape
from itertools import chain

WIDTH = 400  # about a phone's, so that lettering stays legible there
FONT = 12
INK, GREY, PAPER, RED, BLUE = "#1b1f24", "#6b7280", "#ffffff", "#b3261e", "#1d4f91"

_NOT_XML = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SUBSCRIPT = re.compile(r"_\{([^{}]*)\}")
_TRAILING_ZEROS = re.compile(r"(?:\.0)?0(?=[ L])")
_NARROW, _USUAL, _WIDE = 0.32, 0.58, 0.72


def number(value: float) -> str:
    return f"{round(value, 2) + 0.0:g}"


def path(spots: Sequence[tuple[float, float]]) -> str:
    """The `d` of a line through them."""
    written = "%.2f %.2fL" * len(spots) % tuple(chain.from_iterable(spots))
    return "M" + _TRAILING_ZEROS.sub("", written.replace("-0.00", "0.00"))[:-1]


def escaped(text: str) -> str:
    return escape(_NOT_XML.sub(" ", text))


def element(tag: str, content: str = "", /, **attributes: str | float | None) -> str:
    """`content` is markup. In a name, `stroke_width` stands for stroke-width."""
    written = "".join(map(_attribute, attributes, attributes.values()))
    return f"<{tag}{written}>{content}</{tag}>" if content else f"<{tag}{written}/>"


def _attribute(name: str, value: str | float | None) -> str:
    if value is None:
        return ""
    return _text_attribute(name, value) if isinstance(value, str) else f' {name.replace("_", "-")}="{number(value)}"'


@lru_cache(maxsize=256)  # nearly all are colours and the like
def _text_attribute(name: str, value: str) -> str:
    return f' {name.replace("_", "-")}="{escaped(value)}"'


def lettering(text: str) -> str:
    """`R_{Ax}` has a subscript."""
    return _SUBSCRIPT.sub(r'<tspan dy="3" font-size="80%">\1</tspan><tspan dy="-3">&#8203;</tspan>', escaped(text))


def text_width(text: str, size: float = FONT) -> float:
    """An estimate for a common sans-serif face, on the wide side."""
    if "_{" not in text:
        return size * _width(text)
    return size * (_width(_SUBSCRIPT.sub("", text)) + 0.8 * _width("".join(_SUBSCRIPT.findall(text))))


def _width(letters: str) -> float:
    return sum(map(_letter_width, letters))


@lru_cache(maxsize=1024)
def _letter_width(letter: str) -> float:
    if letter in " .,:;()[]·'′°iIjlrtf-":
        return _NARROW
    return _WIDE if letter.isupper() or letter in "mwмжшщюыф→%…" else _USUAL


def shortened(text: str, room: float, size: float = FONT) -> str:
    if text_width(text[:200], size) <= room:
        return text
    text = text[:200]
    while text and (excess := text_width(f"{text}…", size) - room) > 0:
        text = text[: -max(1, int(excess / (size * _WIDE)))]
    return f"{text.rstrip()}…"


@lru_cache(maxsize=512)  # most are captions and the names of quantities
def wrapped(text: str, room: float, size: float = FONT) -> Sequence[str]:
    lines: list[str] = []
    for word in text.split(" "):
        if lines and text_width(f"{lines[-1]} {word}", size) <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(shortened(word, room, size))
    return tuple(lines)


def document(title: str, height: float, body: Iterable[str]) -> str:
    paper = element("rect", width=WIDTH, height=height, fill=PAPER)
    return element(
        "svg",
        "".join([element("title", escaped(title)), paper, *body]),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {WIDTH} {number(height)}",
        width=1.25 * WIDTH,
        height=1.25 * height,
        role="img",
        font_family="Arial, Helvetica, sans-serif",
        font_size=FONT,
        fill=INK,
        stroke_linejoin="round",
    )
