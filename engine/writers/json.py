"""Results as JSON data."""

import json
from typing import Any

import orjson


def to_json(result: Any) -> str:
    """One line. Results are dataclasses, whose fields are the JSON's."""
    return line.decode() if isinstance(line := json_line(result), bytes) else line


def json_line(result: Any) -> bytes | str:
    """As UTF-8 where it can be."""
    try:
        return orjson.dumps(result)
    except orjson.JSONEncodeError:  # a lone surrogate in a user's text, or a very deep derivation
        return json.dumps(result, default=vars, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
