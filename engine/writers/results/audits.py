"""The whole `Audit` of a design, and the verdicts of its findings."""

from collections.abc import Sequence
from dataclasses import replace

from ...audit.checking import Checked
from ...audit.closest import closest_method
from ...audit.graph import Node
from ...audit.identifications import Identification
from ...audit.results import Audit, CoverageResult, PartResult, UnreadResult
from ...audit.verdicts import arithmetic_verdict, design_verdict, part_verdict, worst
from ...audit.working import Working
from ...base.errors import InputError
from ...base.wording import Message, in_words, term
from ...knowledge.rules.model import KnowledgeBase
from ...submission.model import Entries
from .checks import check_result
from .citing import source_text
from .findings import finding


def audit_of(working: Working, language: str = "en") -> Audit:
    checks = working.checks()
    if working.authorship:
        from ...audit.reports.conditions import own_checks

        checks += working.overruled(own_checks(working.authorship, checks, working.truth))
    audit = _with_entries(_of_design(working, checks, language), working.submission.entries, language)
    if working.authorship:
        from .lines import with_lines

        audit = with_lines(audit, working, language)
    if working.overruling:
        from .decisions import with_decisions

        audit = with_decisions(audit, working, language)
    return audit


def _of_design(working: Working, checks: Sequence[Checked], language: str) -> Audit:
    knowledge, figures = working.rules.knowledge, working.figures()
    hints = _hints(working, [node for node in figures if node.status == "wrong"])
    quantities = tuple([finding(node, knowledge, language, hints) for node in figures])
    arithmetic = arithmetic_verdict([q.status for q in quantities if q.stated is not None], knowledge)
    design = design_verdict(checks)
    return Audit(
        file=working.submission.file,
        title=working.design.title,
        verdict=worst(arithmetic, design),
        arithmetic=arithmetic,
        design=design,
        method=working.rules.method.id if working.rules.method else None,
        parts=tuple(
            PartResult(id_, part.kind.id, term(part.kind.name, language), part_verdict(id_, checks))
            for id_, part in working.parts.items()
        ),
        quantities=quantities,
        checks=tuple([check_result(check, knowledge, language) for check in checks]),
        headlines=tuple(node.id for node in figures if node.quantity.headline and node.true is not None),
        identifications=tuple(_identification(fit.result(), knowledge, language) for fit in working.fits),
        closest_method=None if working.rules.method else closest_method(figures, working.rules, working.facts),
    )


def _hints(working: Working, wrong: Sequence[Node]) -> dict[Node, Message | None]:
    if not wrong:
        return {}
    from ...audit.hints.figures import Diagnosis

    return dict(zip(wrong, map(Diagnosis(working.parts.values(), working.facts).hint, wrong), strict=True))


def _identification(found: Identification, knowledge: KnowledgeBase, language: str) -> Identification:
    deciding = found.deciding and replace(found.deciding, title=term(found.deciding.title, language))
    return replace(found, deciding=deciding, source=source_text(knowledge, found.source, language))


def _with_entries(audit: Audit, entries: Entries, language: str) -> Audit:
    if entries.places:
        places = {id_: in_words(place, language) for id_, place in entries.places.items()}
        audit = replace(audit, quantities=tuple(replace(q, place=places.get(q.id)) for q in audit.quantities))
    if entries.omissions:  # a half-read file never passes
        arithmetic = worst(audit.arithmetic, "incomplete")
        audit = replace(audit, arithmetic=arithmetic, verdict=worst(arithmetic, audit.design))
    return replace(audit, coverage=_coverage(entries, language)) if entries.omissions or entries.remarks else audit


def _coverage(entries: Entries, language: str) -> CoverageResult:
    read, found = entries.count, entries.count + len(entries.omissions)
    return CoverageResult(
        calculations=found,
        judged=read,
        mostly_unreadable=2 * read < found,
        summary=Message("spreadsheets.coverage", read=read, found=found).text(language),
        unread=tuple(
            UnreadResult("cell", in_words(place, language), text[:200], InputError(cause, place=place).text(language))
            for place, text, cause in entries.omissions
        ),
        remarks=tuple(remark.text(language) for remark in entries.remarks),
    )
