"""The way into the engine: a file is read, judged and put into words."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..audit.auditing import Judge
from ..audit.results import Audit
from ..audit.working import Working
from ..base.errors import InputError
from ..base.files import read_bytes
from ..base.interpreter import in_a_wide_frame
from ..base.settings import USUAL, Settings
from ..knowledge.facts.base import Facts
from ..knowledge.rules.loading import load_knowledge
from ..knowledge.rules.table_rules import check_table_rules
from ..readers.reading import is_report, read_submission
from ..submission.design.commas import submission_of
from ..submission.model import Submission
from ..writers.results.audits import audit_of

if TYPE_CHECKING:
    from ..readers.documents.joining import Joined
    from ..readers.together import Piece
    from ..submission.report import Report


class Reviewed(NamedTuple):
    """An audit, with the report and the document that it is of, if the file is one."""

    audit: Audit
    report: "Report | None"
    document: "Joined | None" = None
    files: Sequence[str] = ()  # those that were used

    def commented(self, settings: Settings) -> Iterator[tuple[str, bytes]]:
        """By name, a copy of each file whose format takes comments."""
        from ..writers.comments.copies import commented_copies

        try:
            if self.document and self.report:
                yield from commented_copies(self.document, self.audit, self.report, settings)
        except InputError as error:
            raise error.at(self.audit.file) from None


class Auditor(Judge):
    """Safe to share between threads. `kb` and `tables` are users' folders, laid over the shipped ones."""

    def __init__(self, kb: Sequence[Path] = (), tables: Sequence[Path] = ()) -> None:
        super().__init__(load_knowledge(kb), Facts(tables))
        self.overlays = (tuple(kb), tuple(tables))
        if kb or tables:  # the tests hold the shipped ones together
            check_table_rules(self.knowledge, self.facts)

    def audit_file(self, path: Path, settings: Settings = USUAL) -> Audit:
        return self.audit_content(read_bytes(path), str(path), settings)

    def audit_content(self, content: bytes, file: str, settings: Settings = USUAL) -> Audit:
        return self.audit(self.read(content, file), settings)

    def audit_data(self, data: object, settings: Settings = USUAL) -> Audit:
        return self.audit(submission_of(data), settings)

    def read(self, content: bytes, file: str) -> Submission:
        return read_submission(content, file, self.knowledge)

    def audit(self, submission: Submission, settings: Settings = USUAL) -> Audit:
        return self._reviewed(submission, settings).audit

    def _reviewed(self, submission: Submission, settings: Settings) -> Reviewed:
        def work() -> tuple[Audit, Working]:
            working = self.judge(submission, settings)
            return audit_of(working, settings.language), working

        try:
            audit, working = in_a_wide_frame(work)
            if settings.fixes and audit.design == "fail":
                from .fixes.fixes import with_fixes

                audit = with_fixes(audit, working, settings.language)
            self.release(working)
            return Reviewed(audit, working.submission.report)
        except InputError as error:
            raise error.at(submission.file) from None

    def review(self, content: bytes, file: str, settings: Settings = USUAL) -> Reviewed:
        if not is_report(file):
            return self._reviewed(self.read(content, file), settings)
        from ..readers.together import piece_of

        try:
            return self.audit_together([piece_of(content, file, self.knowledge)], settings)
        except InputError as error:
            raise error.at(file) from None

    def audit_together(
        self, pieces: "Sequence[Piece]", settings: Settings = USUAL, lost: Sequence[str] = ()
    ) -> Reviewed:
        """Of a work in several files."""
        from ..readers.together import read_together

        work = read_together(pieces, self.knowledge, lost)
        return self._reviewed(work.submission, settings)._replace(document=work.document, files=work.files)

    def audit_and_annotate(self, content: bytes, file: str, settings: Settings = USUAL) -> tuple[Audit, bytes | None]:
        reviewed = self.review(content, file, settings)
        return reviewed.audit, next((copy for _, copy in reviewed.commented(settings)), None)
