"""One written value, checked against its quantity."""

from dataclasses import dataclass
from decimal import Decimal
from numbers import Real

from ...base.errors import InputError
from ...base.names import folded
from ...base.units import figure_in
from ...base.wording import LANGUAGES, Message, Term, term
from ...knowledge.rules.model import Quantity
from .model import Entry, Link, Stated

MAX_TEXT_LENGTH = 200

_LARGEST = 10**100
_NUMBERS = (int, float, Real, Decimal)
_FLAGS = {
    folded(word): flag
    for flag, words in ((True, "true yes да так иә истина"), (False, "false no нет ні жоқ ложь"))
    for word in words.split()
}


@dataclass(frozen=True)
class Displayed:
    """A spreadsheet's number: other cells go on with all that it holds, and it is as precise as it is shown."""

    held: str
    shown: str


def read_entry(written: object, quantity: Quantity) -> Entry:
    if not isinstance(written, str):
        if isinstance(written, Displayed):
            held = _number(written.held, quantity)
            return Stated(held.value, held.digit and figure_in(written.shown, quantity.unit).digit)
        if not isinstance(written, _NUMBERS) or (isinstance(written, int) and abs(written) > _LARGEST):
            raise InputError(Message("design.not_a_value"))
        written = str(written)
    text = written.strip()
    if not text or len(text) > MAX_TEXT_LENGTH:
        raise InputError(Message("design.bad_length", limit=MAX_TEXT_LENGTH))
    if text[0] == "=":
        return Link(text[1:].strip())
    if quantity.numeric:
        return _number(text, quantity)
    if quantity.type == "flag":
        if folded(text) not in _FLAGS:
            raise InputError(Message("design.not_an_option", text=text, options=["true", "false"]))
        return Stated(_FLAGS[folded(text)])
    return Stated(_option(text, quantity) if quantity.options else text)


def _number(text: str, quantity: Quantity) -> Stated:
    value, digit = figure_in(text, quantity.unit)
    check_range(value, quantity, text)
    return Stated(value, 0.0 if quantity.type == "count" and value.is_integer() else digit)


def check_range(value: float, quantity: Quantity, text: object) -> None:
    # An impossible result is the author's mistake, for the audit to find. Impossible data leave nothing to audit.
    if quantity.role in ("data", "choice"):
        if (quantity.sign == "positive" and value <= 0) or (quantity.sign == "non-negative" and value < 0):
            raise InputError(Message(f"design.not_{quantity.sign}", name=Term(quantity.name), text=text))
        if quantity.at_most is not None and value > quantity.at_most:
            raise InputError(Message("design.too_great", name=Term(quantity.name), text=text, limit=quantity.at_most))


def _option(text: str, quantity: Quantity) -> str:
    if text in quantity.options:
        return text
    for option, other_words in quantity.options.items():  # first, since look-alike letters may be other options
        if text in other_words:
            return option
    for option, other_words in quantity.options.items():
        if folded(text) in map(folded, (option, *other_words)):
            return option
    for option in quantity.options:  # apart, so that the terms are loaded only when they are needed
        if any(folded(text) == folded(term(option, language)) for language in LANGUAGES):
            return option
    raise InputError(Message("design.not_an_option", text=text, options=[Term(option) for option in quantity.options]))
