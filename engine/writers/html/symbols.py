"""Symbols, numbers and words as MathML. Every function here escapes the text that it is given."""

import re
from functools import lru_cache
from html import escape

from ...base.lettering import GREEK, SYMBOL, lettered_index
from ...base.wording import catalogue

Numeral = tuple[bool, str, str]  # whether it is negative, its digits, and its power of ten if it has one

_NUMBER = re.compile(r"(?:(\((?=-))?(-))?([0-9]+(?:[.,][0-9]+)?)(?:e(-?[0-9]+))?(?(1)\))")


def row(*nodes: str) -> str:
    return nodes[0] if len(nodes) == 1 else f"<mrow>{''.join(nodes)}</mrow>"


@lru_cache(maxsize=64)
def sign(text: str) -> str:
    return f"<mo>{escape(text)}</mo>"


def words(text: str) -> str:
    return f"<mtext>{escape(text)}</mtext>"


def name(text: str) -> str:
    """Words that stand where a value could: beside <mtext> a sign loses its spacing."""
    return f'<mi class="word" mathvariant="normal">{escape(text)}</mi>'


def raised(base: str, power: str) -> str:
    if base.startswith("<msub>"):
        return f"<msubsup>{base.removeprefix('<msub>').removesuffix('</msub>')}{power}</msubsup>"
    return f"<msup>{base}{power}</msup>"


def fenced(inner: str, brackets: str = "()", tall: bool = False) -> str:
    opening = "<mo>" if tall else '<mo stretchy="false">'
    return f"<mrow>{opening}{brackets[0]}</mo>{inner}{opening}{brackets[1]}</mo></mrow>"


@lru_cache(maxsize=4096)
def symbol(text: str, place: str = "", language: str = "en") -> str:
    """`sigma_H1` is σ with the index H1. `place` is a further index, as MathML."""
    found = SYMBOL.fullmatch(text)
    if not found:
        word = name(catalogue(language, "symbols").get(text, text).replace("_", " "))
        return f"<msub>{word}{place}</msub>" if place else word
    base = _letter(found["base"])
    index = lettered_index(found["index"] or "", language)
    below = [words(index.replace("_", "\u2009"))] if index else []
    if place:
        below += [sign(","), place] if below else [place]
    if found["prime"] or found["star"]:
        base = row(base, words(found["prime"] + found["star"]))
    node = f"<msub>{base}{row(*below)}</msub>" if below else base
    return row(words(f"{found['function']}\u2009"), node) if found["function"] else node


def _letter(text: str) -> str:
    if text.startswith("["):
        return fenced(symbol(text[1:-1]), "[]")
    return f"<mi>{escape(GREEK.get(text, text))}</mi>"


@lru_cache(maxsize=512)  # a figure is put into several formulas
def numeral(text: str) -> Numeral | None:
    """Of a number as `number_text` writes it, or a negative one in brackets. None for other text."""
    found = _NUMBER.fullmatch(text)
    return (bool(found[2]), found[3], found[4] or "") if found else None


def number(is_negative: bool, digits: str, power: str) -> list[str]:
    nodes = [f"<mn>{'−' if is_negative else ''}{digits}</mn>"]
    if power:
        nodes += [sign("·"), f"<msup><mn>10</mn><mn>{power.replace('-', '−')}</mn></msup>"]
    return nodes
