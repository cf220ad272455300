"""One submission, from its files to its mark and its feedback on the disk."""

import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ...audit.results import Audit
from ...base.deadline import OutOfTime, time_limit, too_long
from ...base.decisions import Decision
from ...base.errors import InputError
from ...base.files import MAX_FILE_BYTES, read_bytes
from ...base.interpreter import in_a_wide_frame
from ...base.settings import Settings
from ...base.wording import Message
from ...readers.reading import is_report
from ...readers.together import piece_of
from ...writers.comments.copies import suffix_of
from ..auditor import Reviewed
from .archives import Archive
from .copies import WrongFigure, wrong_figures
from .course import Course
from .decided import of_course
from .examiner import Examiner
from .marking import assess
from .model import Assessment, Loss, Mark
from .pages import feedback_page, unmarked_page
from .resubmitting import Changes, Former, changes
from .submissions import File, Submission, is_litter, is_work
from .tasks import Datum, task_notes

FEEDBACK = "feedback"

_MOST_TRIED = 20  # files of one student


@dataclass(frozen=True)
class Setting:
    """All that a process needs to mark a class's submissions."""

    source: Path
    stage: Path
    course: Course
    language: str
    kb: Sequence[Path]
    tables: Sequence[Path]


class Job(NamedTuple):
    submission: Submission
    task: Sequence[Datum] = ()
    decisions: Sequence[Decision] = ()
    earlier: Sequence[Former] | None = None
    parts_set: tuple[str, ...] | None = ()  # with None, it is taken to have been set the parts that it has


@dataclass(frozen=True)
class Marked:
    mark: Mark
    losses: tuple[Loss, ...] = ()
    wrong: tuple[WrongFigure, ...] = ()
    kinds: tuple[str, ...] = ()  # of the parts that it was marked on
    parts_set: tuple[str, ...] = ()


class Examined(NamedTuple):
    mark: Mark
    assessment: Assessment
    reviewed: Reviewed
    settings: Settings
    changes: Changes | None
    parts_set: tuple[str, ...]


class Marker:
    def __init__(self, setting: Setting) -> None:
        self._setting = setting
        self._examiner = Examiner(setting.course, setting.kb, setting.tables)
        self.knowledge = self._examiner.knowledge
        self._archive = None if setting.source.is_dir() else Archive(setting.source)

    def close(self) -> None:
        if self._archive:
            self._archive.close()

    def mark(self, job: Job) -> Marked:
        try:
            with time_limit():
                marked, files = in_a_wide_frame(lambda: self._marked(job))
        except Exception as error:  # a fault of ours in one work must not stop the others
            return unreadable(job.submission, [_as_input_error(error)], self._setting)
        for name, content in files.items():
            (self._setting.stage / name).write_bytes(content)
        return marked

    def examine(self, job: Job) -> Examined | list[InputError]:
        """The errors, if none of its files can be read."""
        submission, course, language = job.submission, self._setting.course, self._setting.language
        settings = Settings(language=language, decisions=(*of_course(course), *job.decisions))
        best, names, errors = self._read(submission.files, settings)
        if best is None:
            return errors
        audit = best.audit
        parts_set = job.parts_set
        if parts_set is None:
            is_of_the_course = assess(audit, course, self.knowledge, settings, best.report).score is not None
            parts_set = tuple(sorted({part.kind for part in audit.parts})) if is_of_the_course else ()
        assessment = assess(audit, course.requiring(parts_set), self.knowledge, settings, best.report)
        task = () if assessment.score is None else job.task
        notes = [*assessment.notes, *(note.text(language) for note in task_notes(audit, task, language))]
        if others := [_short(name) for name in names if name not in best.files]:
            notes.append(Message("grading.note_other_files", file=_short(audit.file), others=others).text(language))
        score = assessment.score
        changed = None if job.earlier is None or score is None else changes(job.earlier, assessment.losses)
        mark = Mark(
            student=submission.student,
            id=submission.id,
            score=score,
            grade=None if score is None else course.scale.grade(score),
            verdict="set_aside" if score is None else audit.verdict,
            errors=len(audit.mistakes),
            failed_checks=sum(check.status == "fail" for check in audit.checks),
            missing=None if score is None else sum(loss.cause == "missing" for loss in assessment.losses),
            file=audit.file,
            feedback=f"{FEEDBACK}/{submission.stem}.html",
            notes=tuple(notes),
            provisional=assessment.provisional,
            understood=assessment.understood,
            confirmed=any(one.do == "confirm" for one in job.decisions),
        )
        if changed:
            mark = replace(mark, mended=len(changed.mended), remaining=len(changed.remaining), new=len(changed.new))
        return Examined(mark, assessment, best, settings, changed, parts_set)

    def _marked(self, job: Job) -> tuple[Marked, dict[str, bytes]]:
        examined, course, knowledge = self.examine(job), self._setting.course, self.knowledge
        if not isinstance(examined, Examined):
            return unreadable(job.submission, examined, self._setting), {}
        mark, assessment, reviewed, settings, changed, parts_set = examined
        audit, told = reviewed.audit, assessment
        files: dict[str, bytes] = {}
        if course.is_discreet:
            settings = replace(settings, discreet=True)
            told = assess(audit, course.requiring(parts_set), knowledge, settings, reviewed.report)
            changed = None if changed is None else changes(job.earlier or (), told.losses)
        if copy := next(reviewed.commented(settings), None):
            mark = replace(mark, annotated=f"{FEEDBACK}/{job.submission.stem}.annotated{suffix_of(*copy)}")
            files[mark.annotated] = copy[1]
        method = audit.method if audit.method in knowledge.methods else None
        shown = replace(audit, file=_short(audit.file), method=method)
        files[mark.feedback] = feedback_page(mark, told, changed, shown, knowledge, settings).encode()
        charged = (loss.step for loss in (*assessment.losses, *assessment.queries) if loss.step in knowledge.kinds)
        kinds = tuple(dict.fromkeys([*(part.kind for part in audit.parts), *charged]))
        return Marked(mark, assessment.losses, tuple(wrong_figures(audit)), kinds, parts_set), files

    def _read(self, files: Sequence[File], settings: Settings) -> tuple[Reviewed | None, list[str], list[InputError]]:
        """A student's work; the names of all files that were tried; and the errors.

        Files with a report among them are one work. Designs alone are so many tries, of which the fullest counts.
        """
        errors: list[InputError] = []
        pieces = []
        for name, content in self._contents(files, errors):
            with _noted(name, errors):
                pieces.append(piece_of(content, name, self._examiner.knowledge))
        pieces.sort(key=lambda piece: _in_natural_order(piece.name))
        reports = [piece for piece in pieces if is_report(piece.name)]
        reads: list[Reviewed] = []
        for together in (pieces, reports) if reports and len(pieces) > 1 else ():
            with _noted(together[0].name, []):
                reads = reads or [self._examiner.audit_together(together, settings)]
        for piece in () if reads else pieces:
            with _noted(piece.name, errors):
                reads.append(self._examiner.audit_together([piece], settings))
        failed = [error.file for error in errors]
        names = [piece.name for piece in pieces if piece.name not in failed]
        return max(reads, key=lambda read: _amount_of_work(read.audit), default=None), [*names, *failed], errors

    def packed(self, submission: Submission) -> bytes:
        """Its files as a class of their own."""
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, where in _to_try(submission.files):
                archive.writestr(name, _read(where, self._archive))
        return buffer.getvalue()

    def _contents(self, files: Sequence[File], errors: list[InputError]) -> Iterator[tuple[str, bytes]]:
        """A student's own zip is looked into, but no zip inside that."""
        for name, where in _to_try(files):
            try:
                content = _read(where, self._archive)
                if not name.lower().endswith(".zip"):
                    yield name, content
                    continue
                with closing(Archive(io.BytesIO(content), _MOST_TRIED * MAX_FILE_BYTES)) as inner:
                    own = [File(path, index) for index, path in inner.files().items() if not is_litter(path)]
                    if not own:
                        raise InputError(Message("grading.no_submissions"))
                    yield from ((f"{name}/{path}", _read(index, inner)) for path, index in _to_try(own))
            except InputError as error:
                errors.append(InputError(error.cause, name))


def unreadable(submission: Submission, errors: Sequence[InputError], setting: Setting) -> Marked:
    reasons = tuple(InputError(error.cause, _short(error.file), error.place).text(setting.language) for error in errors)
    feedback = f"{FEEDBACK}/{submission.stem}.html"
    file = errors[0].file or submission.files[0].name
    mark = Mark(
        submission.student, submission.id, None, None, "unreadable", file=file, feedback=feedback, notes=reasons
    )
    (setting.stage / feedback).write_bytes(unmarked_page(mark, setting.language).encode())
    return Marked(mark)


def _read(where: Path | int, archive: Archive | None) -> bytes:
    if isinstance(where, Path):
        return read_bytes(where)
    assert archive
    return archive.read(where)


def _to_try(files: Sequence[File]) -> Sequence[File]:
    """With nothing that looks like a work, one of the rest is tried, for the error to say what is wanted."""
    return [file for file in files if is_work(file.name)][:_MOST_TRIED] or files[:1]


def _amount_of_work(audit: Audit) -> int:
    return len(audit.lines) + sum(finding.stated is not None and finding.line is None for finding in audit.quantities)


def _short(name: str) -> str:
    return PurePosixPath(name).name


def _in_natural_order(name: str) -> list[str]:
    """Chapter 2 comes before chapter 10."""
    return [piece.zfill(12) if piece.isdigit() else piece for piece in re.split("([0-9]+)", name.casefold())]


@contextmanager
def _noted(name: str, errors: list[InputError]) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # a fault of ours in one file must not stop the others
        errors.append(_as_input_error(error).at(name))


def _as_input_error(error: Exception) -> InputError:
    if isinstance(error, OutOfTime):
        return too_long()
    return error if isinstance(error, InputError) else InputError(Message("cli.internal_error", cause=repr(error)))
