"""TOML and JSON as plain data, with each number kept as it was written."""

import json
import re
from typing import Any

from ...base.causes import foreign
from ...base.errors import InputError
from ...base.files import decode_data
from ...base.wording import Message

MAX_NESTING = 20

# tomllib takes time and memory as the square of a dotted key's length.
_KEY = r"""[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+"""
_LONG_KEY = re.compile(rf"(?:^|[\[{{,])(?:{_KEY}\.){{{MAX_NESTING}}}")
_PLAIN_LINE = re.compile(
    r'^(?:(?:([A-Za-z0-9_-]++) *+= *+(?:("[^"\\\0-\x1f\x7f]*+")|(-?(?:0|[1-9][0-9]{0,19}))(\.[0-9]++)?)'
    r"|\[([A-Za-z0-9_-]++)\])? *+(?:#[^\0-\x1f\x7f]*+)?|(.+))$",
    re.MULTILINE,
)
_TYPOGRAPHY = str.maketrans("“”„«»\u00a0", '""""" ')
_HEADER = re.compile(r"(?P<open>\[\[?)(?P<path>[\w .-]+)(?P<close>\]\]?)(?P<rest>\s*(?:#.*)?)")
_ASSIGNMENT = re.compile(r"(?P<key>\w+)\s*=\s*(?P<value>.*)")
_UNQUOTED = re.compile(r"(?P<text>[^\s\"'\[{#][^\"#\\]*+)(?P<rest>(?:#.*)?)")


def read_toml(content: bytes) -> dict[str, Any]:
    text = decode_data(content)
    if (data := _plain_toml(text)) is not None:
        return data
    import tomllib

    try:
        try:
            return _toml(text)
        except tomllib.TOMLDecodeError:
            return _toml("\n".join(map(_quoted, text.split("\n"))))
    except InputError:
        raise
    except RecursionError:
        raise _too_deep() from None
    except ValueError as error:
        cause, _, place = str(error).partition(" (at ")
        raise InputError(Message("design.toml", cause=foreign(cause)), place=foreign(place.rstrip(")"))) from None


def read_json(content: bytes) -> Any:
    text = decode_data(content)
    try:
        data = json.loads(text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_no_repeats)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(Message("design.json", cause=foreign(error.msg)), place=foreign(place)) from None
    except RecursionError:
        raise _too_deep() from None
    _check_nesting(data)
    return data


def _plain_toml(text: str) -> dict[str, Any] | None:
    """What tomllib would give, in a tenth of its time, if every line is of the plainest sort. Most designs are so."""
    data: dict[str, Any] = {}
    table = data
    for name, quoted, whole, fraction, header, other in _PLAIN_LINE.findall(text):
        if other or (name and name in table) or (header and header in data):
            return None
        if name:
            table[name] = quoted[1:-1] if quoted else whole + fraction if fraction else int(whole)
        elif header:
            table = data[header] = {}
    return data


def _toml(text: str) -> dict[str, Any]:
    import tomllib

    if any(line.count(".") >= MAX_NESTING and _LONG_KEY.search(line) for line in text.split("\n")):
        raise _too_deep()
    data = tomllib.loads(text, parse_float=_written)
    _check_nesting(data)
    return data


def _check_nesting(data: Any) -> None:
    level = [data] if type(data) in (dict, list) else []
    for _ in range(MAX_NESTING):
        inner = (one.values() if type(one) is dict else one for one in level)
        if not (level := [item for items in inner for item in items if type(item) in (dict, list)]):
            return
    raise _too_deep()


def _too_deep() -> InputError:
    return InputError(Message("documents.too_deep", limit=MAX_NESTING))


def _written(number: str) -> str:
    return number.replace("_", "")


def _no_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    for name, value in pairs:
        if name in entries:
            raise InputError(Message("design.repeated", name=name))
        entries[name] = value
    return entries


def _quoted(line: str) -> str:
    """The line with the quotes that TOML wants and people leave out: `m = 2,25 мм`, `[вал]`, `Т1 = 75`."""
    line = line.replace("\u00a0", " ").strip()
    if header := _HEADER.fullmatch(line):
        path = ".".join(f'"{name.strip()}"' for name in header["path"].split("."))
        return f"{header['open']}{path}{header['close']}{header['rest']}"
    if not (assignment := _ASSIGNMENT.fullmatch(line)):
        return line
    value = assignment["value"]
    if '"' not in value:
        value = value.translate(_TYPOGRAPHY)
    if bare := _UNQUOTED.fullmatch(value):
        value = f'"{bare["text"].strip()}"{bare["rest"]}'
    return f'"{assignment["key"]}" = {value}'
