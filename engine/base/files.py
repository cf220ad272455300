"""Users' files: read within a size limit, decoded as people save them, and never overwritten."""

import codecs
import re
from pathlib import Path

from .causes import foreign
from .errors import InputError
from .wording import Message

MAX_FILE_BYTES = 50 * 2**20
MAX_DATA_CHARACTERS = 2_000_000  # of TOML, JSON or YAML, whose parsers take many times the text in memory

_USUAL_BYTES = 2**16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# KZ-1048 is cp1251 with the Kazakh letters in place of Serbian and Ukrainian ones.
_KAZAKH_ONLY = re.compile(rb"[\x8d\x9d\xa1\xa2\xa3\xbc\xbd\xbe]")
# Small letters of one code page that are rare signs in the other.
_COMMON_IN_DOS, _COMMON_IN_WINDOWS = re.compile(rb"[\xa4\xa5\xa8\xaa\xac-\xae]"), re.compile(rb"[\xf0-\xff]")


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(_USUAL_BYTES)  # room is made for as much as is asked
            if len(content) == _USUAL_BYTES:
                content += file.read(MAX_FILE_BYTES + 1 - _USUAL_BYTES)
    except FileNotFoundError:
        raise InputError(Message("files.missing"), str(path)) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(Message("files.unreadable", cause=foreign(cause)), str(path)) from None
    if len(content) > MAX_FILE_BYTES:
        raise InputError(Message("files.too_large", limit=MAX_FILE_BYTES // 2**20), str(path))
    return content


def write_new(path: Path, content: bytes) -> None:
    try:
        with path.open("xb") as file:
            file.write(content)
    except FileExistsError:
        raise InputError(Message("files.exists"), str(path)) from None
    except OSError as error:
        raise InputError(Message("files.unwritable", cause=foreign(error.strerror)), str(path)) from None


def encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:400]
    # In UTF-16, half of each Latin, Greek or Cyrillic letter is a very small byte.
    if b"\0" in start and 4 * sum(byte < 9 for byte in start) > len(start):
        return "utf-16-le" if start[1::2].count(0) > start[0::2].count(0) else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        if len(_COMMON_IN_DOS.findall(content)) > 3 + len(_COMMON_IN_WINDOWS.findall(content)):
            return "cp866"
        return "kz1048" if _KAZAKH_ONLY.search(content) else "cp1251"
    return "utf-8"


def _refuse_damaged_utf8(content: bytes) -> None:
    """One stray byte would otherwise turn every other letter into two wrong ones. A code page is seldom valid UTF-8."""
    text = content.decode("utf-8", errors="replace")
    broken = text.count("\ufffd")
    if len(text) - len(text.encode("ascii", errors="ignore")) > 5 * broken:
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        raise InputError(Message("files.stray_byte"), place=foreign(f"line {line}"))


def decode_data(content: bytes) -> str:
    text = decode(content)
    if len(text) > MAX_DATA_CHARACTERS:
        raise InputError(Message("files.too_long", limit=MAX_DATA_CHARACTERS))
    return text


def decode(content: bytes) -> str:
    """The text of a file, with plain line ends."""
    encoding = encoding_of(content)
    if not encoding.startswith("utf"):
        _refuse_damaged_utf8(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        raise InputError(Message("files.not_text")) from None
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(Message("files.not_text"))
    return text
