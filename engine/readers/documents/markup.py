"""The one linear notation that every reader writes.

`x_{1}` and `x^{2}` are scripts, `{{a}/{b}}` is a stacked fraction, `√{x}` and `√_{3}{x}` are roots. Braces only group.
An equation stands between `⟪` and `⟫`, and `OBJECT` stands for whatever could not be read.
"""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from ...base.notation import notation

EQUATION_START, EQUATION_END, OBJECT = "⟪", "⟫", "\ufffc"

_SAME = {
    "-": "−–‒‑‐—―",
    "·": "∙⋅•×✕✖⨉⨯∗⋆\u0387\u1427\u2027\u2e31\u30fb\ua78f\uff65",
    " ": "\t\u00a0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000",
    "": "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2062\u2063\ufeff〖〗",
    "°": "º˚∘",
    "'": "′’ʹ´`΄",
    "''": "″",
    "/": "⁄∕",
    "≤": "⩽≦",
    "≥": "⩾≧",
    "≈": "≅≃",
    "=": "＝≔",
    "|": "│∣",
    "…": "⋯",
    "⇒": "→⟹⟶⇔",
    "Δ": "∆",
    "Σ": "∑Ʃ",
    "μ": "µ",
    "φ": "ϕ",
    "θ": "ϑ",
    "ε": "ϵɛ",
    "η": "ƞ",
    "h": "ℎ",
    "l": "ℓ",
    "√_{3}": "∛",
    "√_{4}": "∜",
    "(": EQUATION_START,
    ")": EQUATION_END,
}
_PLAIN = {sign: plain for plain, signs in _SAME.items() for sign in signs}
_VARIANT = re.compile(f"[{''.join(_PLAIN)}]")
_RARE_RUNS = ("⁰¹²³⁴-⁹⁺⁻", "₀-₉₋ₐ-ₜᵢ-ᵪ", "\U0001d400-\U0001d7ff", "\uf020-\uf0ff")
_FRACTIONS = "½¼¾⅓⅔"
_RARE = re.compile("".join(f"([{signs}]+)|" for signs in _RARE_RUNS) + f"[{_FRACTIONS}]")
_ANY_RARE = re.compile(f"[{''.join(_RARE_RUNS)}{_FRACTIONS}]")
_INNERMOST_GROUP = re.compile(r"\{(?<=(.)\{)([^{}]*)\}(?=(.))", re.DOTALL)  # with the signs before and after it
_BARE_SCRIPT = re.compile(r"-?[\w.,']*")
_ONE_THING = re.compile(
    r"(?:[0-9.,]+|[^\W\d]+[0-9']*|\[[^\[\]]*\])(?:[_^]-?(?:[^\W_]|[.,])+)*|\((?:[^()]|\([^()]*\))*\)"
)
_DEEPEST_SHOWN = 20
_LONGEST_REMEMBERED = 1000
_PICTOGRAMS = re.compile("wingdings|webdings|dingbats|marlett|mt extra", re.IGNORECASE)
_OF_THE_FONT = re.compile("[!-\xff\uf021-\uf0ff]")


class Doubtful(Exception):
    """An equation whose structure is not surely known. It stays unread, so that it is never blamed."""


def cleaned(text: str) -> str:
    """Typed text with one spelling for each sign."""
    return _VARIANT.sub(_plain, _RARE.sub(_spelled_out, text) if _ANY_RARE.search(text) else text)


def _plain(variant: re.Match[str]) -> str:
    return _PLAIN[variant[0]]


def literal(text: str) -> str:
    """Text that a document shows, in which no sign may be taken for one of this notation."""
    return cleaned(text.replace("{", "(").replace("}", ")").replace(OBJECT, " "))


def in_symbol_font(text: str) -> str:
    codes = (ord(sign) - 0xF000 if "\uf020" <= sign <= "\uf0ff" else ord(sign) for sign in text)
    return "".join(notation().symbol_font.get(code, chr(code)) for code in codes)


def in_font(text: str, font: str) -> str:
    """What these codes look like in that font. A pictogram is a sign that is not known."""
    if font.lower() == "symbol":
        return literal(in_symbol_font(text))
    return literal(_OF_THE_FONT.sub("?", text) if _has_pictograms(font) else text)


@lru_cache(maxsize=64)
def _has_pictograms(font: str) -> bool:
    return _PICTOGRAMS.search(font) is not None


def glyph(sign: str, font: str) -> str:
    """A character that was picked from a font's table."""
    is_of_font = font.lower() == "symbol" and _OF_THE_FONT.match(sign)
    return in_font(sign, font) if is_of_font or sign.isprintable() or sign.isspace() else "?"


def script(sign: str, text: str) -> str:
    return f"{sign}{{{text}}}" if text.strip() else ""


def fraction(top: str, bottom: str) -> str:
    return f"{{{{{top}}}/{{{bottom}}}}}"


def root(degree: str, body: str) -> str:
    return f"√_{{{degree}}}{{{body}}}" if degree.strip() else f"√{{{body}}}"


def readable(text: str) -> str:
    """The text as one would type it."""
    text = text.replace(EQUATION_START, "").replace(EQUATION_END, "")
    return _remembered(text) if len(text) <= _LONGEST_REMEMBERED else _typed(text, _shown_group)


@lru_cache(maxsize=1024)  # a line is asked for as a step, as its place, and as the words around other steps
def _remembered(text: str) -> str:
    return _typed(text, _remembered_group)


def _typed(text: str, shown: Callable[[str, str, str], str]) -> str:
    text = text.replace(OBJECT, "▯").replace("^{°}", "°").replace("√_{3}", "∛").replace("^{'}", "'")
    text = f"={text}="  # its ends are as good as equals signs
    for _ in range(_DEEPEST_SHOWN):
        if "}" not in text or len(pieces := _INNERMOST_GROUP.split(text)) == 1:
            break
        pieces[2::4] = map(shown, pieces[1::4], pieces[2::4], pieces[3::4])
        text = "".join(pieces[::2])
    return " ".join(text[1:-1].replace("{", "(").replace("}", ")").split())


def _shown_group(before: str, inside: str, after: str) -> str:
    """In parentheses only where it would be misread without them."""
    inside = inside.strip()
    if before in "_^" and _BARE_SCRIPT.fullmatch(inside):
        return f"{inside} " if after.isalnum() else inside
    if before in "=≈<>≤≥+-( " and after in "=≈<>≤≥+-) ,;." and "/" in inside:
        return inside  # a fraction that stands free
    is_one_thing = (before in "{/=" or inside[:1] == "(") and not after.isalnum() and _ONE_THING.fullmatch(inside)
    return inside if is_one_thing else f"({inside})"


_remembered_group = lru_cache(maxsize=2048)(_shown_group)


def _spelled_out(found: re.Match[str]) -> str:
    if found[4]:
        return in_symbol_font(found[4])
    plain = unicodedata.normalize("NFKC", found[0])
    if found[3]:
        return plain
    return f"^{{{plain}}}" if found[1] else f"_{{{plain}}}" if found[2] else fraction(plain[0], plain[-1])
