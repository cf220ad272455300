import argparse
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from gearaudit.engine.audit.results import Audit
from gearaudit.engine.audit.rulebook import method_named
from gearaudit.engine.base.deadline import time_limit
from gearaudit.engine.base.errors import InputError
from gearaudit.engine.base.files import read_bytes, write_new
from gearaudit.engine.base.wording import Message
from gearaudit.engine.readers.reading import is_report
from gearaudit.engine.tasks.auditor import Auditor
from gearaudit.engine.writers.html.unusable import Unusable
from gearaudit.engine.writers.text.text import audit_text

from .common import (
    NOT_PASSED,
    PASSED,
    UNUSABLE,
    Commands,
    auditor_of,
    complain,
    settings_of,
    show,
    show_json,
    with_decisions,
)
from .grade import run_gradescope


def register(commands: Commands) -> None:
    parser = commands.add("audit", run, ("text", "json", "html", "gradescope"))
    parser.add_argument("files", metavar="FILE", nargs="+")
    commands.add_method(parser)
    parser.add_argument("--all", action="store_true", help=commands.help("audit_all"))
    parser.add_argument("--fixes", action="store_true", help=commands.help("fixes.option"))
    parser.add_argument("--annotate", metavar="OUT.docx", type=Path, help=commands.help("reports.annotate_option"))
    parser.add_argument("--together", action="store_true", help=commands.help("together.option"))
    parser.add_argument("--decisions", metavar="FILE", type=Path, help=commands.help("decisions.option"))
    parser.add_argument("--course", metavar="FILE", type=Path, help=commands.help("grading.course_option"))


def run(options: argparse.Namespace) -> int:
    if options.format == "gradescope" or options.course:
        return run_gradescope(options)
    auditor = auditor_of(options)
    method_named(options.method, auditor.knowledge)
    if options.annotate and len(options.files) > 1 and not options.annotate.is_dir():
        raise InputError(Message("reports.annotate_several"), str(options.annotate))
    statuses = []
    results: list[Audit | Unusable] = []
    works = [options.files] if options.together else [[file] for file in options.files]
    for number, files in enumerate(works):
        if number and options.format == "text":
            print()
        try:
            with _faults_named(files[0]):
                statuses.append(_audit(auditor, files, options, results))
        except InputError as error:
            statuses.append(_unusable(error, (options.together and error.file) or files[0], options, results))
    if options.format == "html":
        from gearaudit.engine.writers.html.report import audits_html

        print(audits_html(results, auditor.knowledge, options.lang))
    return max(statuses)


@contextmanager
def _faults_named(file: str) -> Iterator[None]:
    """A fault of ours in one file, or its taking too long, must not stop the others."""
    try:
        with time_limit(file):
            yield
    except (InputError, BrokenPipeError):
        raise
    except Exception as error:
        raise InputError(Message("cli.internal_error", cause=repr(error)), file) from error


def _unusable(error: InputError, file: str, options: argparse.Namespace, results: list[Audit | Unusable]) -> int:
    complain(error, options, file)
    results.append(Unusable(file, error.text(options.lang)))
    return UNUSABLE


def _audit(auditor: Auditor, files: list[str], options: argparse.Namespace, results: list[Audit | Unusable]) -> int:
    settings = with_decisions(settings_of(options, options.fixes or options.format != "json"), options, files[0])
    lost = []
    copies: Iterable[tuple[str, bytes]] = ()
    if len(files) > 1 or (options.annotate and is_report(files[0])):
        from gearaudit.engine.readers.together import piece_of

        pieces = []
        for file in files:
            try:
                with _faults_named(file):
                    pieces.append(piece_of(read_bytes(Path(file)), file, auditor.knowledge))
            except InputError as error:
                _unusable(error, file, options, results)
                lost.append(file)
        if not pieces:
            return UNUSABLE
        reviewed = auditor.audit_together(pieces, settings, lost)
        result, copies = reviewed.audit, reviewed.commented(settings)
    else:
        result = auditor.audit_content(read_bytes(Path(files[0])), files[0], settings)
    if options.format == "json":
        show_json(result)
    elif options.format == "html":
        results.append(result)
    else:
        show(audit_text(result, auditor.knowledge, options.lang, options.all))
    if (options.annotate and not _saved(copies, files[0], options)) or lost:
        return UNUSABLE
    return PASSED if result.verdict == "pass" else NOT_PASSED


def _saved(copies: Iterable[tuple[str, bytes]], first: str, options: argparse.Namespace) -> bool:
    """The audit is printed already, so a failure here goes to standard error in every format."""
    target: Path = options.annotate
    try:
        if not (made := [(Path(file), copy) for file, copy in copies]):
            raise InputError(Message("documents.not_annotatable"), first)
        for file, copy in made:
            write_new(target / f"{file.stem}.annotated{file.suffix}" if target.is_dir() else target, copy)
    except InputError as error:
        complain(error, options)
        return False
    return True
