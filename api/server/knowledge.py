"""Routes that read the tables and the rules."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel, ConfigDict

from gearaudit.engine.knowledge.facts.model import TableInfo
from gearaudit.engine.writers.html.reference import TypesetEntry, typeset_reference
from gearaudit.engine.writers.text.hits import FoundRows, found_rows
from gearaudit.engine.writers.text.listings import row_data, tables_in
from gearaudit.engine.writers.text.methods import MethodEntry, method_entries
from gearaudit.engine.writers.text.reference import KindEntry, ReferenceEntry, kind_entries, reference

from .exchange import Language, TheAuditor, json_response

router = APIRouter(prefix="/v1")


class TableRow(BaseModel):
    """The row's columns stand beside these fields."""

    model_config = ConfigDict(extra="allow")
    units: dict[str, str]
    source: str
    evidence: str
    cells: list[str]
    interpolated: bool
    note: str


@router.get("/lookup", response_model=dict[str, TableInfo])
def tables(auditor: TheAuditor, lang: Language = "en") -> Response:
    """The tables, with their columns."""
    return json_response(tables_in(auditor.facts.catalogue(), lang))


@router.get("/lookup/{table}", response_model=list[TableRow])
def lookup(
    auditor: TheAuditor,
    request: Request,
    table: str,
    where: Annotated[tuple[str, ...], Query(max_length=20)] = (),
    lang: Language = "en",
) -> Response:
    """Rows that meet each condition, such as `where=C_r>=50 kN`. `d=65` is short for `where=d=65`."""
    short = [f"{name}={value}" for name, value in request.query_params.multi_items() if name not in ("where", "lang")]
    return json_response([row_data(row, lang) for row in auditor.facts.lookup(table, [*where, *short])])


@router.get("/search", response_model=list[FoundRows])
def search(auditor: TheAuditor, q: str, lang: Language = "en") -> Response:
    """The rows that a few words in any of the languages ask for: one entry for each way to understand them."""
    tables = auditor.facts.catalogue()
    return json_response([found_rows(hit, tables[hit.table], lang) for hit in auditor.facts.search(q)])


@router.get("/kinds", response_model=list[KindEntry])
def kinds(auditor: TheAuditor, lang: Language = "en") -> Response:
    """The kinds of part, each with what to state and what is not covered."""
    return json_response(kind_entries(auditor.knowledge, lang))


@router.get("/rules", response_model=list[ReferenceEntry | TypesetEntry])
def rules(auditor: TheAuditor, name: str = "", lang: Language = "en", typeset: bool = False) -> Response:
    """The quantities, rules and checks: all, or those of a kind, or one. `typeset` adds their MathML."""
    return json_response((typeset_reference if typeset else reference)(auditor.knowledge, name, lang))


@router.get("/methods", response_model=list[MethodEntry])
def methods(auditor: TheAuditor, name: str = "", lang: Language = "en") -> Response:
    """The methods, or one, with the formulas and limits that each pins."""
    return json_response(method_entries(auditor.knowledge, name, lang))
