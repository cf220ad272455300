"""A file's content, told by what it holds rather than by its name, read as a `Document`."""

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

from ...base.errors import InputError
from ...base.files import MAX_FILE_BYTES
from ...base.wording import Message
from .compound import SIGNATURE

if TYPE_CHECKING:
    from .model import Document

_ZIP = (b"PK\x03\x04", b"PK\x05\x06")


class Format(NamedTuple):
    """`reader` is a module with `read(content, name) -> Document`. It is imported when a file calls for it."""

    suffixes: tuple[str, ...]
    holds: Callable[[bytes], bool]
    reader: str
    damaged: str = "documents.damaged"  # what is said of a file that has its name but not its content


def _is_open_document(content: bytes) -> bool:
    """Its type comes first in the archive, unless that was packed anew; then its directory tells."""
    is_repacked = content.startswith(_ZIP) and b"META-INF/manifest.xml" in content and b"_rels/.rels" not in content
    return is_repacked or (content.startswith(_ZIP) and b"mimetypeapplication/vnd.oasis.opendocument" in content[:200])


def _is_mathcad(content: bytes) -> bool:
    if content.startswith(_ZIP):
        return b"mathcad/worksheet.xml" in content and b"word/document.xml" not in content
    return content.startswith(b"\x1f\x8b") or b"schemas.mathsoft.com/worksheet" in content[:2000]


def _is_notebook(content: bytes) -> bool:
    return content[:100].lstrip(b"\xef\xbb\xbf \r\n\t").startswith(b"{") and b'"nbformat"' in content


# The first that holds the content reads it.
FORMATS = (
    Format((".xmcd", ".xmcdz", ".mcdx"), _is_mathcad, "computed.mathcad"),
    Format((".odt",), _is_open_document, "opendocument.body"),
    Format((".doc",), lambda content: content.startswith(SIGNATURE), "doc.reading"),
    Format((".rtf",), lambda content: content[:100].lstrip(b"\xef\xbb\xbf \r\n").startswith(b"{\\rtf"), "rtf.reading"),
    Format((".docx", ".docm"), lambda content: content.startswith(_ZIP), "word.body"),
    Format((".pdf",), lambda content: b"%PDF-" in content[:20], "pdf.reading", "pdf.damaged"),
    Format((".ipynb",), _is_notebook, "computed.notebook"),
)
# What none of them holds is text, unless its name promises one of them.
TEXT = Format((".txt", ".md", ".markdown", ".tex", ".res", ".rez", ".lst"), lambda content: True, "text")
REPORT_SUFFIXES = tuple(dict.fromkeys(suffix for one in (*FORMATS, TEXT) for suffix in one.suffixes))


def read_document(content: bytes, name: str) -> "Document":
    """Raises InputError, with advice, for a file that is in another format, damaged, encrypted or past a limit."""
    try:
        reader = import_module(f".{_format_of(content, name.lower()).reader}", __package__)
        document: Document = reader.read(content, name)
        return document
    except InputError as error:
        raise error.at(name) from None


def _format_of(content: bytes, name: str) -> Format:
    if len(content) > MAX_FILE_BYTES:
        raise InputError(Message("files.too_large", limit=MAX_FILE_BYTES // 2**20))
    if not content.strip():
        raise InputError(Message("documents.empty"))
    if found := next((one for one in FORMATS if one.holds(content)), None):
        return found
    if promised := next((one for one in FORMATS if name.endswith(one.suffixes)), None):
        raise InputError(Message(promised.damaged))
    return TEXT
