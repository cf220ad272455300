"""An audit as HTML: the verdict, the mistakes, the checks, and then every step."""

from collections.abc import Sequence
from pathlib import PureWindowsPath

from markupsafe import Markup

from ...audit.results import Audit
from ...base.wording import Message, term
from ...knowledge.rules.model import KnowledgeBase
from ..drawings.gallery import gallery_of
from ..text import identification
from ..text.headlines import headlines, true_text
from ..text.methods import method_lines
from ..text.notation import Notation, is_fitted
from .outline import Outline, tally, untrue, worked_with
from .shell import Section, document, render
from .unusable import Unusable
from .workings import Workings


def audit_html(audit: Audit, knowledge: KnowledgeBase, language: str = "en", sections: Sequence[Section] = ()) -> str:
    """A whole file. The caller's `sections` follow the verdict."""
    return document(_title(audit, language), audit_fragment(audit, knowledge, language, sections), language)


def audits_html(results: Sequence[Audit | Unusable], knowledge: KnowledgeBase, language: str = "en") -> str:
    """One file for them all, which opens with a list of them."""
    if len(results) == 1 and isinstance(results[0], Audit):
        return audit_html(results[0], knowledge, language)
    reports = [
        audit_fragment(result, knowledge, language, prefix=f"r{number}-")
        for number, result in enumerate(results)
        if isinstance(result, Audit)
    ]
    title = Message("html.several", count=len(results)).text(language)
    return document(
        title, Markup().join([render("files.html", language, title=title, results=results), *reports]), language
    )


def audit_fragment(
    audit: Audit, knowledge: KnowledgeBase, language: str = "en", sections: Sequence[Section] = (), prefix: str = ""
) -> Markup:
    """One <article>, for a page that has the style sheet. Each of its anchors starts with `prefix`."""
    gallery = gallery_of(audit, knowledge, language)
    return render(
        "report.html",
        language,
        audit=audit,
        title=_title(audit, language),
        outline=Outline(audit, prefix),
        workings=Workings(audit, knowledge, language),
        prefix=prefix,
        sections=sections,
        method=list(method_lines(audit, knowledge, language)),
        drawings=gallery.drawings,
        drawings_left_out=gallery.left_out,
        is_fitted=is_fitted,
        notation=Notation(audit, language),
        tally=tally,
        untrue=untrue,
        worked_with=worked_with,
        headlines=[(finding, true_text(finding, language)) for finding in headlines(audit)],
        identification=identification,
    )


def _title(audit: Audit, language: str) -> str:
    return (
        term(audit.title or "", language) or PureWindowsPath(audit.file).name or Message("html.untitled").text(language)
    )
