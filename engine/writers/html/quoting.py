"""The lines of a written report, quoted as their author wrote them."""

import re

from markupsafe import Markup

from .escaping import escaped

# In escaped text, where an entity counts as one character.
_SCRIPT = re.compile(
    r"([_^])(?:\{((?:[^{}&]|&#?\w+;){1,40})\}|\(((?:[^()&]|&#?\w+;){1,40})\)|(-?[0-9]+(?:[.,][0-9]+)?(?!\w)|[^\W_]+))"
)
_RELATION = re.compile("([=≈≥≤])")
_TIMES = re.compile(r"\*(?<!\*\*)(?=[\w(\[√])")
_ROOT = re.compile("√_([0-9]+)")
_LONGEST_SUBJECT = 40


def as_written(text: str) -> Markup:
    """A line of a written report, with its indices and powers back in their places."""
    text = _TIMES.sub("·", _spaced(text))
    return Markup(_SCRIPT.sub(_script, escaped(_ROOT.sub(_degree, text))))


def _spaced(text: str) -> str:
    """With one space on either side of each relation."""
    first, *rest = _RELATION.split(text)
    return " ".join([first.rstrip(), *map(str.strip, rest[:-1]), rest[-1].lstrip()]) if rest else text


def _degree(root: re.Match[str]) -> str:
    return f"\u2009^({root[1]})√"


def _script(found: re.Match[str]) -> str:
    inside = found[2] or found[3] or found[4]
    return f"<sub>{inside}</sub>" if found[1] == "_" else f"<sup>{inside}</sup>"


def subject(text: str) -> str:
    """What a line works out: its left side."""
    left = (_RELATION.split(text, maxsplit=1)[0].rstrip() if _RELATION.search(text) else "") or text
    return left if len(left) <= _LONGEST_SUBJECT else f"{left[:_LONGEST_SUBJECT]}…"
