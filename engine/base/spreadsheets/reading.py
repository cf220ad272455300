"""A spreadsheet, told by what it holds rather than by its name, read as sheets of typed cells."""

from typing import TYPE_CHECKING

from ..errors import InputError
from ..wording import Message

if TYPE_CHECKING:
    from .cells import Sheet

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
SHEET_SUFFIXES = (*WORKBOOK_SUFFIXES, ".csv", ".tsv")
# Spreadsheets that cannot be read, but get advice on what to do.
_ADVISED = {".xls": "Excel 97–2003 (.xls)", ".xlsb": "Excel Binary (.xlsb)", ".ods": "OpenDocument (.ods)"}
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def is_spreadsheet(name: str) -> bool:
    return name.lower().endswith((*SHEET_SUFFIXES, *_ADVISED))


def read_sheets(content: bytes, name: str) -> "list[Sheet]":
    """Raises InputError, with advice, for a file that is in another format, damaged, encrypted or past a limit."""
    from .cells import MAX_WIDTH

    try:
        sheets = _sheets(content, "." + name.lower().rpartition(".")[2])
        for row in (row for sheet in sheets for row in sheet.rows if len(row) > MAX_WIDTH):
            raise row[MAX_WIDTH].error("too_wide", limit=MAX_WIDTH)
        return sheets
    except InputError as error:
        raise error.at(name) from None


def _sheets(content: bytes, suffix: str) -> "list[Sheet]":
    if not content.strip():
        raise InputError(Message("documents.empty"))
    if content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        from .workbook import workbook_sheets

        return workbook_sheets(content)
    if content.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise InputError(Message("documents.encrypted"))
        suffix = ".xls"
    if suffix in _ADVISED:
        raise InputError(Message("spreadsheets.other_format", format=_ADVISED[suffix]))
    if suffix in WORKBOOK_SUFFIXES:
        raise InputError(Message("spreadsheets.damaged"))
    from .delimited import delimited_sheet

    return [delimited_sheet(content)]
