"""The steps of marking a class: read the lecturer's files, mark each work, and write the results."""

from collections import Counter
from collections.abc import Collection, Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from ...base.errors import InputError
from ...base.wording import Message, Term
from ...readers.design_files.decisions import read_decisions
from ..auditor import Auditor
from .archives import write_zip
from .assignment import Assignment, assignment_of
from .copies import pairs_of
from .course_file import read_course, with_accepted
from .decided import of_student
from .model import Mark
from .one_work import FEEDBACK, Job, Marked, Setting
from .pages import summary_page
from .people import People
from .resubmitting import GRADES, LOST_POINTS, Earlier
from .results import LOSS_COLUMNS, ClassResults, grades_csv, grades_workbook, plain_csv
from .roster import read_roster
from .statistics import Lost, kept, statistics_of
from .submissions import find_submissions
from .workers import Workers
from .worksheet import feedback_folders, filled_in, read_worksheet

SUMMARY = "summary.html"
_MOODLE_FEEDBACK, _COURSE = "moodle-feedback.zip", "course.settled.yaml"


class Given(NamedTuple):
    content: bytes
    name: str


@dataclass(frozen=True)
class Papers:
    """The lecturer's own files."""

    course: Given | None = None
    roster: Given | None = None
    worksheet: Given | None = None
    decisions: Given | None = None
    earlier: Given | Path | None = None  # results, as their zip or their folder


class Batch:
    """Making one reads all but the works themselves, so that bad input is refused before anything is written."""

    def __init__(
        self,
        auditor: Auditor,
        source: Path,
        papers: Papers,
        language: str,
        others: Collection[Path] = (),
        name: str = "",
    ) -> None:
        """`others` lie among the submissions without being any. `name` is what errors call the source."""
        self._auditor, self._source, self._language = auditor, source, language
        self._course = read_course(auditor.knowledge, *(papers.course or ()))
        self._roster = read_roster(*papers.roster, auditor.knowledge) if papers.roster else None
        self._worksheet = read_worksheet(*papers.worksheet) if papers.worksheet else None
        self._decisions = read_decisions(*papers.decisions) if papers.decisions else ()
        earlier, self._course_file = papers.earlier, papers.course or Given(b"", "")
        self._earlier = Earlier(earlier, str(earlier)) if isinstance(earlier, Path) else earlier and Earlier(*earlier)
        try:
            self.submissions = find_submissions(source, others)
        except InputError as error:
            raise error.at(name or str(source)) from None
        namesakes = Counter(one.student for one in self.submissions)
        self.works = [
            one.student if namesakes[one.student] == 1 else f"{one.student} {one.id}" for one in self.submissions
        ]
        self._students = self._roster.students if self._roster else ()
        people = People([one.name for one in self._students], [one.id for one in self._students])
        self._listed = [people.find(one.student, one.id) for one in self.submissions]
        self._marked: list[Marked] = []
        self._lost: list[Lost] = []
        self._parts_set: Sequence[str] = ()

    def job(self, index: int) -> Job:
        submission, listed = self.submissions[index], self._listed[index]
        task = () if listed is None else self._students[listed].task
        earlier = self._earlier.of(submission.student, submission.id) if self._earlier else None
        return Job(submission, task, of_student(self._decisions, self.works[index]), earlier)

    def setting(self, stage: Path) -> Setting:
        return Setting(self._source, stage, self._course, self._language, *self._auditor.overlays)

    def mark(self, stage: Path, in_background: bool = False) -> Generator[Marked, None, None]:
        """Writes each work's feedback into the empty folder `stage`, and yields its mark."""
        (stage / FEEDBACK).mkdir()
        jobs = list(map(self.job, range(len(self.submissions))))
        workers = Workers(self.setting(stage), len(jobs), in_background)
        with (stage / LOST_POINTS).open("wb") as file, closing(workers):
            is_open = self._course.projects == read_course(self._auditor.knowledge).projects
            assignment = assignment_of(jobs, workers) if is_open else Assignment()
            self._parts_set = assignment.parts_set
            file.write(plain_csv([LOSS_COLUMNS]))
            for work in assignment.every_work(jobs, workers):
                who = (work.mark.student, work.mark.id)
                file.write(plain_csv((*who, *(getattr(one, c) for c in LOSS_COLUMNS[2:])) for one in work.losses))
                self._lost += kept(len(self._marked), work.losses)
                self._marked.append(replace(work, losses=()))
                yield work

    def conclude(self, stage: Path) -> ClassResults:
        """Writes the class's files, once `mark` has run to its end. The marks come last in the list of them."""
        language, marks = self._language, tuple(self._marks())
        notices = list(self._roster.notices if self._roster else ())
        if self._parts_set:
            names = [Term(self._auditor.knowledge.kinds[kind].name) for kind in self._parts_set]
            notices.append(Message("grading.parts_set", names=names))
        files = [name for mark in marks for name in (mark.feedback, mark.annotated) if name] + [LOST_POINTS]
        if returned := self._moodle_feedback(stage):
            write_zip(stage / _MOODLE_FEEDBACK, returned)
            files.append(_MOODLE_FEEDBACK)
        tables = {}
        if self._worksheet:
            final = [replace(mark, score=None) if mark.provisional else mark for mark in marks]
            tables["worksheet.csv"], skipped = filled_in(self._worksheet, final, language)
            notices += skipped
        if provisional := [mark.student for mark in marks if mark.provisional]:
            notices.append(Message("grading.provisional_marks", count=len(provisional)))
        if absent := sorted({one.work for one in self._decisions} - {"", *self.works}):
            notices.append(Message("grading.decisions_on_nobody", names=absent))
        if settled := [one.on for one in self._decisions if one.do == "settle" and one.on not in self._course.accepted]:
            tables[_COURSE] = with_accepted(*self._course_file, settled)
        pairs = tuple(pairs_of([(one.mark.student, one.wrong) for one in self._marked], language))
        told = tuple(notice.text(language) for notice in notices)
        results = ClassResults(self._course.name, marks, statistics_of(marks, self._lost), pairs, told)
        tables[SUMMARY] = summary_page(results, language).encode()
        tables |= {"grades.xlsx": grades_workbook(results, language), GRADES: grades_csv(marks)}
        for name, content in tables.items():
            (stage / name).write_bytes(content)
        return replace(results, files=(*files, *tables), parts_set=tuple(self._parts_set))

    def _marks(self) -> Iterator[Mark]:
        """With the notes that only the whole class can give, and a row for each student who handed in nothing."""
        handed_in = Counter(self._listed)
        common = _common_kinds(self._marked)
        for work, index in zip(self._marked, self._listed, strict=True):
            notes = []
            if self._roster and index is None:
                notes.append(Message("grading.note_not_in_roster"))
            elif index is not None and handed_in[index] > 1:
                notes.append(Message("grading.note_same_student", name=self._students[index].name))
            if work.mark.score is not None and (lacking := [kind for kind in common if kind not in work.kinds]):
                names = [Term(self._auditor.knowledge.kinds[kind].name) for kind in lacking]
                notes.append(Message("grading.note_lacks_part", names=names))
            yield replace(work.mark, notes=(*work.mark.notes, *(note.text(self._language) for note in notes)))
        nothing = (Message("grading.note_no_submission").text(self._language),)
        for index, student in enumerate(self._students):
            if index not in handed_in:
                yield Mark(student.name, student.id, None, None, "not_submitted", notes=nothing)

    def _moodle_feedback(self, stage: Path) -> dict[str, Path]:
        marks = [work.mark for work in self._marked]
        folders = feedback_folders(self._worksheet, marks, [one.moodle_folder for one in self.submissions])
        return {
            f"{folder}/{Path(name).name}": stage / name
            for mark, own in zip(marks, folders, strict=True)
            for folder in own
            for name in (mark.feedback, mark.annotated)
            if name and not mark.provisional
        }


def _common_kinds(works: Sequence[Marked]) -> list[str]:
    marked = [work for work in works if work.mark.score is not None]
    counts = Counter(kind for work in marked for kind in work.kinds)
    return [kind for kind, count in counts.items() if 2 * count > len(marked)]
