"""What every page shares: the templates, the style sheet and the document around a body."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ...audit.results import Finding, LineResult, Value
from ...base.wording import Message, number_text, term
from ..text.phrases import amount, right_value
from .compiling import PlainEnvironment
from .escaping import escaped
from .quoting import as_written, subject

_FOLDER = Path(__file__).parent
_POWER = re.compile(r"(?<=[0-9])e(-?[0-9]+)")
_FIRST_WORD = re.compile(r"(?:[^\W\d_α-ω]{2,}|a(?! =)|[вкосуізй](?= [^\W\d_]{2}))(?![\w.\[]| =)")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Section:
    """A caller's own part of a report. Build `body` with `Markup(...).format(...)`, which escapes what it is given."""

    title: str
    body: Markup


@cache
def stylesheet() -> str:
    """It styles only what is inside an element of the class `report`."""
    return (_FOLDER / "report.css").read_text(encoding="utf-8")


def document(title: str, body: Markup, language: str = "en") -> str:
    """A whole file, which loads nothing and runs nothing."""
    opening = render("opening.html", language, title=title, styles=Markup(stylesheet()))
    return f"{opening}\n{escaped(body)}\n</body>\n</html>"


def render(template: str, language: str, /, **context: object) -> Markup:
    text = _environment(language).get_template(template).render(context)
    return Markup(_UNPRINTABLE.sub("\ufffd", text))


@cache
def _environment(language: str) -> Environment:
    environment = PlainEnvironment(
        loader=FileSystemLoader(_FOLDER / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(
        language=language,
        enumerate=enumerate,
        say=partial(_say, language),
        amount=partial(_amount, language),
        right_value=partial(_right_value, language),
    )
    environment.filters.update(
        sentence=_sentence,
        as_written=as_written,
        subject=subject,
        remembered=lru_cache(maxsize=1024),  # for a macro whose arguments alone decide what it writes
        percent=lambda share: f"{number_text(100 * share, language, digits=4 if 0.995 < share < 1.005 else 3)}\u00a0%",
    )
    return environment


def _say(language: str, key: str, /, **parameters: object) -> str:
    """The entry of html.yaml, or with a dot in the key, of another file."""
    return _message(key, parameters).text(language) if parameters else _phrase(key, language)


@cache
def _phrase(key: str, language: str) -> str:
    return _message(key, {}).text(language)


def _message(key: str, parameters: Mapping[str, object]) -> Message:
    return Message(key if "." in key else f"html.{key}", **parameters)


def _sentence(text: str) -> str:
    """With a capital, unless it starts with a symbol or an id."""
    return text[0].upper() + text[1:] if _FIRST_WORD.match(text) else text


def _right_value(language: str, step: Finding | LineResult) -> str:
    is_rounded = isinstance(step, Finding) and step.rounds_to
    return right_value(step, language) if is_rounded else _amount(language, step.expected, step.unit)


def _amount(language: str, value: Value, unit: str = "") -> str:
    return _number(value, unit, language) if isinstance(value, float) else term(amount(value, unit, language), language)


@lru_cache(maxsize=1024)  # a figure is shown again wherever it is used
def _number(value: float, unit: str, language: str) -> str:
    text = _POWER.sub(lambda power: f"·10{power[1].translate(_RAISED)}", amount(value, unit, language))
    return text.replace("-", "−").replace(" ", "\u00a0")
