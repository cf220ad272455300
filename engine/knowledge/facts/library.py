"""Every sheet in force: the shipped workbooks, with users' laid over them."""

from collections.abc import Sequence
from pathlib import Path

from ...base.cache import cached
from ...base.causes import foreign
from ...base.errors import InputError
from ...base.folders import ENGINE, KB, TABLES
from ...base.names import folded
from ...base.wording import Message
from ..namesakes import aside, shared_names
from .consistency import check_alike, check_sheet
from .declarations import DECLARATIONS
from .sheets import Sheet, as_stored, sheet_from_json

_READ = (".xlsx", ".xlsm")
_OTHER_SPREADSHEETS = (".xls", ".xlsb", ".ods", ".csv")


def load_sheets(overlays: Sequence[Path]) -> dict[str, list[Sheet]]:
    """The sheets of each lookup, best first. A sheet takes the place of its namesake, and a new one goes in front."""
    sheets: dict[str, Sheet] = {}
    lookups: dict[str, str] = {}
    by_age: list[Sheet] = []
    own = [_layer(Path(overlay), shipped=False) for overlay in overlays]
    for layer in [_stepped_aside(_layer(TABLES, shipped=True), own), *own]:
        for key, sheet in layer.items():
            lookup = lookups.setdefault(folded(sheet.lookup), sheet.lookup)
            layer[key] = _spelt_alike(sheet._replace(lookup=lookup), [old for old in by_age if old.lookup == lookup])
        sheets = {key: sheet for key, sheet in layer.items() if key not in sheets} | sheets | layer
        by_age += layer.values()
    tables: dict[str, list[Sheet]] = {}
    for sheet in sheets.values():
        tables.setdefault(sheet.lookup, []).append(sheet)
    for lookup in tables:
        check_alike([sheet for sheet in by_age if sheet.lookup == lookup])
    return tables


def read_workbook(path: Path) -> list[Sheet]:
    """The checked sheets of one workbook. Those whose name begins with # are not tables."""
    from .body import read_sheet
    from .heading import is_table
    from .workbooks import read_grids

    try:
        grids = [grid for grid in read_grids(path) if is_table(grid) and not grid.name.startswith("#")]
        sheets = [read_sheet(grid.without_margin()) for grid in grids]
        for sheet in sheets:
            check_sheet(sheet)
    except InputError as error:
        raise error.at(str(path)) from None
    if not sheets:
        raise InputError(Message("tables.no_sheets"), str(path))
    return sheets


def _stepped_aside(shipped: dict[str, Sheet], own: Sequence[dict[str, Sheet]]) -> dict[str, Sheet]:
    """A user's lookup is the shipped one of its name only if the name is shared, or it copies a shipped sheet."""
    theirs = [(key, sheet) for layer in own for key, sheet in layer.items()]
    if not theirs:
        return shipped
    copies = {key for key, sheet in theirs if key in shipped and _outline(sheet) == _outline(shipped[key])}
    common = shared_names("tables") | {shipped[key].lookup for key in copies}
    names, lookups = {key for key, _ in theirs}, {folded(sheet.lookup) for _, sheet in theirs}
    layer = {}
    for key, sheet in shipped.items():
        is_displaced = sheet.lookup not in common and folded(sheet.lookup) in lookups
        is_namesake = key in names and key not in copies and sheet.lookup not in shared_names("tables")
        layer[f"/{key}" if is_namesake else key] = (  # no sheet's name has a slash
            sheet._replace(lookup=aside(sheet.lookup)) if is_displaced else sheet
        )
    return layer


def _outline(sheet: Sheet) -> tuple[str, set[str]]:
    return folded(sheet.lookup), {folded(column.name) for column in sheet.columns}


def _spelt_alike(sheet: Sheet, earlier: Sequence[Sheet]) -> Sheet:
    """Rules ask for a column by its exact name, so `GRADE` takes the spelling of the lookup's `grade`."""
    known = {name for old in earlier for column in old.columns for name in (column.name, column.bounded)}
    if not known:
        return sheet
    own = {name for column in sheet.columns for name in (column.name, column.bounded)}
    names = {}
    for name in own - known:
        alike = [other for other in known - own if folded(other) == folded(name)]
        if len(alike) == 1 and sum(folded(other) == folded(name) for other in own - known) == 1:
            names[name] = alike[0]
    if not names:
        return sheet
    columns = [
        c._replace(name=names.get(c.name, c.name), bounded=names.get(c.bounded, c.bounded)) for c in sheet.columns
    ]
    records = (({names.get(name, name): cells for name, cells in data.items()}, note) for data, note in sheet.records())
    return sheet._replace(columns=columns, stored=as_stored(records))


def _layer(place: Path, shipped: bool) -> dict[str, Sheet]:
    paths = _workbooks(place.absolute())
    readers = [ENGINE / "base" / "spreadsheets" / name for name in ("archive.py", "cells.py", "workbook.py")]
    sources = [*sorted(Path(__file__).parent.glob("*.py")), *readers, DECLARATIONS, KB / "units.yaml", *paths]
    books = cached("tables" if shipped else "overlay", sources, lambda: [read_workbook(path) for path in paths])
    layer: dict[str, Sheet] = {}
    for path, book in zip(paths, books, strict=True):
        for fields in book:
            sheet = sheet_from_json(fields)._replace(workbook=path.name if shipped else str(path))
            first = layer.setdefault(folded(sheet.name), sheet)
            if first is not sheet:
                raise InputError(Message("tables.sheet_twice", other=first.workbook), str(path), sheet.name)
    return layer


def _workbooks(place: Path) -> list[Path]:
    if place.is_file():
        return [place]
    try:
        # Office programs keep lock files beside a workbook that is open.
        files = sorted(path for path in place.iterdir() if not path.name.startswith(("~$", ".")))
    except FileNotFoundError:
        raise InputError(Message("tables.no_folder"), str(place)) from None
    except OSError as error:
        raise InputError(Message("files.unreadable", cause=foreign(error.strerror)), str(place)) from None
    paths = [path for path in files if path.suffix.lower() in _READ]
    for path in files:
        if path.suffix.lower() in _OTHER_SPREADSHEETS and all(path.stem != read.stem for read in paths):
            raise InputError(Message("tables.not_a_workbook"), str(path))
    if not paths:
        raise InputError(Message("tables.no_workbooks"), str(place))
    return paths
