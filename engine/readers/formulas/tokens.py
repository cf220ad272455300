"""A document's text as numbers, names, units, signs and words."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache

from ...base.names import latin
from ...base.notation import notation
from ...base.records import record
from ..documents.model import Block
from .symbols import PREFIXES
from .thousands import commas_group_thousands, with_spaced_thousands
from .unit_spotting import unit_end


@record
class Token:
    """`kind` is a group of `_TOKEN`, or `name`, `function`, `word` or `unit`. At an `edge` equations part."""

    kind: str
    text: str
    block: int
    start: int
    end: int
    spaced: bool = False
    edge: bool = False
    in_equation: bool = False


_NOTHING = Token("", "", -1, 0, 0)

_DEGREE = r"(?:\s?°|\^\{\s?[°oо]\s?\}|(?<![·*]10)\^\{0\}|\^°|[oо](?![\w.]))"
_MINUTE = r"(?:'|\^\{'\})"
_SECOND = r"(?:''|\"|\^\{''\})"
_PART = r"\s?[0-9]{1,2}(?:[.,][0-9]+)?"
_DIGITS = (
    r"(?:[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9])|[0-9]+(?:[⟪⟫]{1,2}[0-9]+)?)"
    r"(?:[⟪⟫]{0,2}[.,][⟪⟫]{0,2}[0-9]+(?:[⟪⟫][0-9]+)?|\.(?=[·*/+)}^=]))?|(?<![\w.)\]}])\.[0-9]+"
)
# Each kind's name closes it, so that one look at the first character rules most of them out.
_TOKEN = re.compile(
    r"[(\[{](?P<open>)|[)\]}](?P<close>)|[^\S\n][^\S\n]*(?P<space>)|[^\W\d_][^\W\d_]*[0-9]*(?P<letters>)|[⟪⟫](?P<edge>)"
    r"|[-=]>(?P<arrow>)|[<>]=(?P<bound>)|[=≈<>≤≥](?P<relation>)|\*\*(?P<power>)|[-+*·/:](?P<sign>)"
    r"|_(?:\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,40}\}){0,40}\}){0,60}\}|-?[^\W_]+(?:_[^\W_]+|\.[а-яіa-z]{1,4}(?!\w))*)(?P<subscript>)"
    rf"|(?:{_DIGITS})(?:[eE][-+]?[0-9]{{1,2}}(?![0-9.,]\d))?"
    rf"(?:{_DEGREE}(?![CС]\b)(?:{_PART}{_MINUTE}(?!')(?:{_PART}{_SECOND})?)?)?(?P<number>)"
    r"|(?:\.{2,4}|…\.?|÷)(?P<range>)|\n(?P<newline>)|[;,.⇒!?](?P<separator>)"
    r"|(?:√|(?<![\w)\]}])\^\{[0-9]{1,2}\}√)(?P<root>)|(?:'+|\^\{\s*(?:'+|[*·]|/+)\s*\})(?P<prime>)"
    r"|\^(?P<caret>)|\|(?P<bar>)|.(?P<other>)"
)
_SAME = {"<=": "≤", ">=": "≥", "·": "*"}
_CYRILLIC = re.compile("[\u0400-\u04ff]")
_GREEK = re.compile("[Α-ω]")
_RELATION_NEXT = re.compile(r"[\s⟪⟫]*[=≈<>≤≥]")
_SIGN_NEXT = re.compile(r"[_^']|[\s⟪⟫]*[=≈<>≤≥·*/+\]}]|\)|-[\w(]")
_FLAT_NAME = re.compile(r"[^\W\d_]{1,3}[0-9]{1,2}[a-zа-я]{1,3}(?!\w)")
_DOTTED_NAME = re.compile(r"[^\W\d_]{2,4}(?:\.[^\W_]{1,4}){1,2}")
_PER_SECOND = re.compile(r"[·*][({]{1,3}1\}?/\{?(?:[cсs]|сек)\}?(?:\)\}?|\})")
_NUMBER_NEXT = re.compile(r"\s*[0-9(]")
_SHORT_WORD = re.compile(r"[а-я]{1,3} [^\W\d_]")  # and the start of the next
_OPERAND = ("number", "close", "unit")
_FACTOR = (*_OPERAND, "name")
_SPELLED_OTHERWISE = {"sign": "sign", "arrow": "separator", "bound": "relation", "power": "caret"}
_MAY_OPEN_A_UNIT = frozenset(("letters", "open", "number", "other"))
_MENDED = frozenset(("relation", "newline", "sign", "close"))


class Tokenizer:
    def __init__(self) -> None:
        self._tokens: list[Token] = []
        self._whole_names: set[str] = set()

    def read(self, blocks: Sequence[Block]) -> list[Token]:
        """One stream, in which a calculation may run on over the end of a line."""
        self._tokens = []
        is_grouped = commas_group_thousands(block.text for block in blocks)
        for block in blocks:
            if self._tokens and self._tokens[-1].kind in ("relation", "sign") and _is_title(block):
                self._add(replace(self._tokens[-1], kind="separator", text="\n", start=self._tokens[-1].end))
            self._read_block(block, with_spaced_thousands(block.text) if is_grouped else block.text)
            end = len(block.text)
            self._add(Token("separator" if block.cell else "newline", "\n", block.location.block, end, end))
        return self._tokens

    def _read_block(self, block: Block, text: str) -> None:
        tokens, number, matches = self._tokens, block.location.block, _TOKEN.finditer(text)
        position = 0
        spaced = edge = in_equation = False
        while found := next(matches, None):
            kind, start, written = found.lastgroup or "", position, found[0]
            position += len(written)
            if kind == "space":
                spaced = True
                continue
            if kind == "edge":
                edge, in_equation = True, written == "⟪"
                continue
            before = tokens[-1].kind if tokens else ""
            if (
                (before == "number" or (before == "close" and self._is_number_in_braces()))
                and kind in _MAY_OPEN_A_UNIT
                and start
                and (end := unit_end(text, start, spaced or edge)) > start
            ):
                kind, position, written, matches = "unit", end, text[start:end], _TOKEN.finditer(text, end)
            elif kind == "letters":
                kind = _kind_anywhere(written, in_equation)
                if kind == "letters" and before == "word" and spaced and _SHORT_WORD.match(text, start):
                    kind = "word"
            elif kind in _SPELLED_OTHERWISE:
                if written in "·*" and before in _FACTOR and (rate := _PER_SECOND.match(text, start)):
                    position = rate.end()  # a unit that is written as a factor
                    matches = _TOKEN.finditer(text, position)
                    continue
                kind, written = _SPELLED_OTHERWISE[kind], _SAME.get(written, written)
            token = Token(kind, written, number, start, position, spaced, edge, in_equation)
            spaced = edge = False
            if kind == "letters" or written == ":" or (kind == "subscript" and written.endswith("=}")):
                for part in self._refined(token, text):
                    self._add(part)
                    position = max(position, part.end)
                matches = _TOKEN.finditer(text, position)
            elif kind in _MENDED and before in _MENDED:
                self._add(token)
            else:
                tokens.append(token)
                if kind == "unit" and ("⟪" in written or "⟫" in written):
                    in_equation = written.rfind("⟪") > written.rfind("⟫")

    def _is_number_in_braces(self) -> bool:
        tokens = self._tokens
        return tokens[-1].text == "}" and len(tokens) > 1 and tokens[-2].kind == "number"

    def _refined(self, token: Token, text: str) -> Iterator[Token]:
        after_operand = bool(self._tokens) and self._tokens[-1].kind in _OPERAND
        if token.kind == "letters":
            if after_operand and re.fullmatch("[xх][0-9]*", token.text) and _NUMBER_NEXT.match(text, token.start + 1):
                yield replace(token, kind="sign", text="*", end=token.start + 1)
                yield from _digits_after(token, 1, text)
            elif name := self._flat_name(token, text):
                yield replace(token, kind="name", text=name, end=token.start + len(name))
            else:
                yield from self._letters(token, text)
        elif token.text == ":":
            divides = after_operand and _NUMBER_NEXT.match(text, token.end) and token.spaced == (text[token.end] == " ")
            yield replace(token, text="/") if divides else replace(token, kind="separator")
        else:  # a subscript that has swallowed the sign after it
            yield replace(token, text=token.text[:-2] + "}")
            yield replace(token, kind="relation", text="=")

    def _flat_name(self, token: Token, text: str) -> str:
        """`L10h` or `δф.1` typed on the line is one symbol, once it has opened a statement."""
        found = _FLAT_NAME.match(text, token.start) if token.text[-1].isdigit() else None
        is_symbol = not (token.text.islower() and _CYRILLIC.match(token.text))
        if token.in_equation or not (found := found or (is_symbol and _DOTTED_NAME.match(text, token.start)) or None):
            return ""
        opens = not self._tokens or self._tokens[-1].kind in ("separator", "newline", "word")
        if opens and _RELATION_NEXT.match(text, found.end()):
            self._whole_names.add(found[0])
        return found[0] if found[0] in self._whole_names else ""

    def _letters(self, token: Token, text: str) -> Iterator[Token]:
        letters = token.text.rstrip("0123456789")
        before = self._tokens[-1] if self._tokens else token
        in_formula = before.kind in ("relation", "sign", "root") and not (before.text == "-" and token.spaced)
        is_joined_on = before.text == "-" and len(self._tokens) > 1 and self._tokens[-2].kind == "number"
        if is_joined_on and re.fullmatch("[а-я]{2,}", token.text) and not _SIGN_NEXT.match(text, token.end):
            yield replace(token, kind="word")
            return
        labels = not in_formula and bool(_RELATION_NEXT.match(text, _after_scripts(text, token.end)))
        function = _functions().search(letters)
        is_long_symbol = latin(letters) in _long_symbols() and (labels or latin(letters).isascii())
        if letters in notation().letters or is_long_symbol:
            yield replace(token, kind="name")
        elif function and _holds_function(letters, function, token):
            yield from self._around_function(token, function, text)
        elif _is_word(token, letters, in_formula or before.text in "{[", text):
            yield replace(token, kind="word")
        elif labels and len(letters) > 1 and before.kind != "number":
            self._whole_names.add(token.text)
            yield replace(token, kind="name")
        else:
            yield from self._factors(token, letters, text)

    def _around_function(self, token: Token, function: re.Match[str], text: str) -> Iterator[Token]:
        start, end = function.span()
        if start:
            yield from self._factors(_piece(token, 0, start), token.text[:start], text)
        yield replace(_piece(token, start, end), kind="function", text=notation().functions[function[0].lower()])
        rest = _piece(token, end, len(token.text))
        if rest.text.isdigit():
            yield from _digits_after(token, end, text)
        elif rest.text:
            yield from self._factors(rest, rest.text.rstrip("0123456789"), text)

    def _factors(self, token: Token, letters: str, text: str) -> Iterator[Token]:
        """In an equation `pd` is a product; on the line of running text `Ft` is one symbol."""
        scripted = text.startswith("_", token.end)
        typed_subscript = not scripted and (not token.in_equation or _CYRILLIC.match(letters[-1]))
        if token.text in self._whole_names or letters in notation().letters or (typed_subscript and letters[0] != "π"):
            yield replace(token, kind="name")
            return
        long = "|".join(notation().long_symbols)
        for found in re.finditer(rf"π|[0-9]+|(?:{long}|[{PREFIXES}]?.)[0-9]*", token.text):
            yield replace(_piece(token, *found.span()), kind="number" if found[0].isdigit() else "name")

    def _add(self, token: Token) -> None:
        """Mends what a line break does to a calculation: the sign at the break is written twice."""
        tokens = self._tokens
        if token.kind == "relation" and token.text in "=≈" and tokens and tokens[-1].kind == "newline":
            tokens.pop()
        last = tokens[-1] if tokens else _NOTHING
        if token.kind == "newline" and (
            last.kind in ("relation", "newline") or (last.kind == "sign" and last.text in "+*")
        ):
            return
        if token.kind == "sign" and last.kind == "newline" and len(tokens) > 1 and tokens[-2].text == token.text:
            tokens.pop()
        elif token.kind == last.kind == "relation" and token.text == last.text:
            return
        elif token.kind == "close" and last.kind == "relation":
            tokens[-1] = token
            tokens.append(last)
        elif not (token.kind == last.kind == "sign" and token.text == last.text and token.text in "+*"):
            tokens.append(token)


def _is_title(block: Block) -> bool:
    """Its number is no end to the calculation before it. `55 МПа` on a line of its own is a heading only in looks."""
    return block.kind == "heading" and bool(re.search(r"[^\W\d_]{5}", block.text))


@lru_cache(maxsize=16384)
def _kind_anywhere(letters: str, in_equation: bool) -> str:
    """`name` or `word`, if nothing around them could make them anything else."""
    if re.fullmatch("[A-Za-wyzΑ-ορ-ω][0-9]*|π", letters) and (in_equation or len(letters) == 1):
        return "name"
    is_long = len(letters) > 6 or (len(letters) > 3 and letters.islower())
    is_known = _functions().search(letters) or latin(letters) in _long_symbols()
    return "word" if is_long and not is_known and re.fullmatch("[\u0400-\u04ff]+", letters) else "letters"


@cache
def _functions() -> re.Pattern[str]:
    return re.compile("|".join(sorted(notation().functions, key=len, reverse=True)), re.IGNORECASE)


@cache
def _long_symbols() -> frozenset[str]:
    return frozenset(map(latin, notation().long_symbols))


def _holds_function(letters: str, function: re.Match[str], token: Token) -> bool:
    """`mcosβ` does; `using`, `Tmax` and `alpha` do not."""
    if function[0].lower() in ("min", "max", "abs") or letters == "mln":
        return function[0] == letters
    rest = letters[function.end() :]
    return (
        function[0].lower() == letters.lower()
        or rest in notation().letters
        or (function.start() <= 3 and len(rest) <= 2 and (token.in_equation or bool(_GREEK.search(rest))))
    )


def _is_word(token: Token, letters: str, in_formula: bool, text: str) -> bool:
    if _GREEK.search(letters):
        return False
    beside_sign = in_formula or bool(_SIGN_NEXT.match(text, token.end))
    if not _CYRILLIC.search(letters):
        if token.in_equation:
            return token.spaced and len(letters) > 2 and letters.islower() and not beside_sign
        return not beside_sign and (len(letters) > 1 and letters[1:].islower() and token.text == letters)
    if len(letters) == 1:
        return (
            not beside_sign and letters.islower() and token.text == letters and (token.spaced or not token.in_equation)
        )
    if text.startswith("_", token.end):
        return len(letters) > 3
    looks_like_symbol = len(letters) <= 6 and (letters[0].isupper() or letters[0].isascii() or len(letters) == 2)
    return not (beside_sign and looks_like_symbol)


def _after_scripts(text: str, position: int) -> int:
    while (found := _TOKEN.match(text, position)) and found.lastgroup in ("subscript", "prime"):
        position = found.end()
    return position


def _piece(token: Token, start: int, end: int) -> Token:
    piece = replace(token, text=token.text[start:end], start=token.start + start, end=token.start + end)
    return replace(piece, spaced=False, edge=False) if start else piece


def _digits_after(token: Token, offset: int, text: str) -> Iterator[Token]:
    """The number that begins inside a run of letters and digits, as in `cos30,25`."""
    if offset < len(token.text) and (found := _TOKEN.match(text, token.start + offset)):
        yield replace(
            token, kind="number", text=found[0], start=found.start(), end=found.end(), spaced=False, edge=False
        )
