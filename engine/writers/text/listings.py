"""Table rows and reference entries as text."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from ...base.lettering import is_symbol, plain_symbol
from ...base.wording import Message, catalogue, term
from ...knowledge.facts.model import Row, TableInfo
from .phrases import amount, say, unit_text
from .reference import KindEntry, ReferenceEntry

_ENGLISH_INDEX = re.compile("_[a-z]{3}")


def tables_in(tables: Mapping[str, TableInfo], language: str) -> dict[str, TableInfo]:
    return {name: replace(table, title=term(table.title, language)) for name, table in tables.items()}


def row_data(row: Row, language: str = "en") -> dict[str, Any]:
    """A row's columns side by side with its citation, as the JSON has them."""
    return {
        **row.values,
        "units": dict(row.units),
        "source": term(row.source, language),
        "evidence": row.evidence,
        "cells": [str(cell) for cell in row.cells],
        "interpolated": row.interpolated,
        "note": term(row.note, language),
    }


def rows_text(rows: Sequence[Row], table: str, language: str = "en") -> Iterator[str]:
    for row in rows:
        filled = ((name, value) for name, value in row.values.items() if value is not None)
        pairs = [
            f"{_column(table, name, language)} = {amount(value, row.units.get(name, ''), language)}"
            for name, value in filled
        ]
        yield ("  " if language == "en" else "; ").join(pairs)
        by_sheet = groupby(row.cells, lambda cell: f"{cell.workbook}, {cell.sheet}")
        cells = "; ".join(f"{sheet}!{' '.join(cell.address for cell in own)}" for sheet, own in by_sheet)
        remarks = [
            term(row.source, language),
            say("interpolated", language) if row.interpolated else "",
            term(row.note, language),
        ]
        yield f"    {say('cells', language, cells=cells, evidence=say(f'evidence {row.evidence}', language))}"
        yield f"    {'; '.join(filter(None, remarks))}"


def kinds_text(kinds: Iterable[KindEntry]) -> Iterator[str]:
    for kind in kinds:
        yield f"{kind.id}: {kind.name}"
        yield from _note(kind.note, 1)


def reference_text(entries: Sequence[ReferenceEntry], language: str = "en") -> Iterator[str]:
    for entry in entries:
        facts = [
            unit_text(entry.unit, language),
            say("main_check" if entry.main else f"role {entry.role}", language),
            " | ".join(_option(option, language) for option in entry.options),
            say("default", language, value=entry.default) if entry.default else "",
        ]
        yield f"{entry.id}: {entry.name} ({'; '.join(filter(None, facts))})"
        yield from _note(entry.note, 1)
        for rule in entry.rules:
            yield f"    {rule.formula}" + (f", {say('when', language, condition=rule.when)}" if rule.when else "")
            yield from _note(rule.note, 2)
            yield f"        {say('cites', language, source=rule.source, rule=rule.id)}"


def _note(note: str, depth: int) -> list[str]:
    return ["    " * depth + note] if note else []


def column_label(table: str, column: str, language: str) -> str:
    keys = [key for key in (f"column {table} {column}", f"column {column}") if key in catalogue("en", "lookup")]
    return Message(f"lookup.{keys[0]}").text(language) if keys else ""


def _column(table: str, column: str, language: str) -> str:
    """English keeps the ids, which a lookup is asked by. Elsewhere a symbol follows the column's name."""
    if language == "en":
        return column
    label = column_label(table, column, language)
    return f"{label} {plain_symbol(column, language)}".strip() if not label or _is_letter(column) else label


def _is_letter(column: str) -> bool:
    """A symbol with no English word in its index."""
    return is_symbol(column) and not _ENGLISH_INDEX.search(column)


def _option(option: str, language: str) -> str:
    """As a design file states it, and what that means."""
    return " — ".join(dict.fromkeys((option, term(option, language))))
