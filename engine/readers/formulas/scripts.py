"""A symbol read together with the subscripts, primes and labels that follow it."""

from ...base.notation import notation
from ...submission.expressions import Name
from .cursor import Cursor
from .symbols import symbol_of
from .tokens import Token


def bracketed_name(cursor: Cursor, inside: Name, opening: Token) -> Name:
    """As in `[σ]_H1`, where square brackets mean “permissible”."""
    subscript, primes = _scripts(cursor)
    after = cursor.token
    typed_on_line = after.kind in ("name", "word", "number") and not after.spaced and not after.edge
    is_labelled = opening.text == "[" or (after.kind == "name" and "-1" in inside.symbol.subscript) or after.text == "D"
    if is_labelled and not subscript and typed_on_line and cursor.peek(1).kind != "subscript":
        subscript = cursor.take().text if not after.in_equation or cursor.peek(1).kind == "relation" else ""
    symbol = inside.symbol
    added = symbol_of("x", subscript, primes)
    return Name(
        symbol._replace(
            subscript=symbol.subscript + added.subscript,
            permissible=symbol.permissible or opening.text == "[",
            primes=symbol.primes + added.primes,
        )
    )


def scripted_name(cursor: Cursor, token: Token) -> Name:
    subscript, primes = _scripts(cursor)
    if cursor.token.text not in ("^", "-", "**"):
        return Name(symbol_of(token.text, subscript, primes))
    if raised := _raised_zero(cursor):
        cursor.skip(raised)
        subscript, primes = subscript + _scripts(cursor)[0], primes + "°"
    is_tight = not (subscript or cursor.token.spaced or cursor.peek(1).spaced)
    if token.text in notation().with_minus_one and is_tight and (cursor.token.text, cursor.peek(1).text) == ("-", "1"):
        cursor.skip(2)
        after = cursor.token
        subscript = "-1" + (cursor.take().text if after.kind == "name" and not (after.spaced or after.edge) else "")
    if cursor.token.kind == "caret" and cursor.peek(1).text == "{" and cursor.peek(3).text == "}":
        label = cursor.peek(2)  # as in M^{max}
        if label.kind in ("word", "function") or (label.kind == "name" and len(label.text) > 1):
            subscript += label.text
            cursor.skip(4)
    return Name(symbol_of(token.text, subscript, primes))


def _raised_zero(cursor: Cursor) -> int:
    """How many tokens spell it. On a symbol it is a mark, as in K⁰, for nobody raises a symbol to that power."""
    texts = [cursor.peek(ahead).text for ahead in range(4)]
    return (
        2 if texts[:2] == ["^", "0"] else 4 if texts[:2] == ["^", "{"] and texts[2] in "0oо°" and texts[3] == "}" else 0
    )


def _scripts(cursor: Cursor) -> tuple[str, str]:
    subscript = primes = ""
    while cursor.token.kind in ("subscript", "prime"):
        token = cursor.take()
        if token.kind == "subscript":
            subscript += token.text
        else:
            primes += token.text.strip("^{} ").replace("/", "'").replace("·", "*")
    return subscript, primes
