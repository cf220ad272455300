"""Routes that mark a class. Its files lie in a temporary folder until the answer ends, however it ends."""

import base64
import tempfile
from collections.abc import AsyncIterator, Generator, Iterator
from contextlib import ExitStack, closing
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

import anyio
from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import StreamingResponse
from starlette.types import Receive, Scope, Send

from gearaudit.engine.base.errors import InputError
from gearaudit.engine.base.names import unknown
from gearaudit.engine.base.wording import Message
from gearaudit.engine.tasks.auditor import Auditor
from gearaudit.engine.tasks.grading.archives import write_zip
from gearaudit.engine.tasks.grading.batch import SUMMARY, Batch, Given, Papers
from gearaudit.engine.tasks.grading.model import Loss
from gearaudit.engine.tasks.grading.one_work import Examined, Marker
from gearaudit.engine.tasks.grading.results import ClassResults
from gearaudit.engine.tasks.grading.reviewing import Review, review_of
from gearaudit.engine.writers.json import to_json

from .exchange import Language, TheAuditor, Upload, json_response, uploads

router = APIRouter(prefix="/v1")

MAX_CLASS_BYTES = 500 * 2**20
_CLASSES_AT_ONCE = 2
_PIECE = 3 * 2**18  # a multiple of three, so that the pieces in base64 may also be joined before they are decoded
_FIELDS = ("file", "course", "roster", "worksheet", "decisions", "earlier")
_FORM = {"type": "object", "properties": {name: {"type": "string", "format": "binary"} for name in _FIELDS}}
_UPLOAD = {
    "requestBody": {"required": True, "content": {"multipart/form-data": {"schema": _FORM | {"required": ["file"]}}}}
}
_ZIP, _LINES = "application/zip", "application/x-ndjson"


@router.post("/grade", response_class=Response, responses={200: {"content": {_ZIP: {}}}}, openapi_extra=_UPLOAD)
async def grade(request: Request, auditor: TheAuditor, lang: Language = "en") -> Response:
    """A zip of submissions in, and a zip of marks, feedback and the class summary out."""
    upload = await _received(request, auditor, lang)
    return _Answer(upload, upload.as_zip(), _ZIP, {"Content-Disposition": 'attachment; filename="results.zip"'})


@router.post(
    "/grade/stream", response_class=Response, responses={200: {"content": {_LINES: {}}}}, openapi_extra=_UPLOAD
)
async def grade_stream(request: Request, auditor: TheAuditor, lang: Language = "en") -> Response:
    """The same as JSON lines: `progress`, `marks`, each student's `feedback`, `summary`, `results` and `done`."""
    upload = await _received(request, auditor, lang)
    return _Answer(upload, upload.as_events(), _LINES, {"X-Accel-Buffering": "no"})


@dataclass(frozen=True)
class WorkReview:
    """`work` is a zip of this student's files in base64, which may be sent in place of the whole class."""

    review: Review
    work: str


@router.post("/grade/review", include_in_schema=False)
async def review(
    request: Request,
    auditor: TheAuditor,
    work: str,
    parts_set: Annotated[tuple[str, ...], Query(max_length=50)] = (),
    lang: Language = "en",
) -> Response:
    """For the page: one work of a class. `work` and `parts_set` are as the `marks` event gave them."""
    for kind in sorted({*parts_set} - auditor.knowledge.kinds.keys()):
        raise unknown("kind", kind, auditor.knowledge.kinds)
    upload = await _received(request, auditor, lang)
    try:
        return json_response(await anyio.to_thread.run_sync(upload.review, work, parts_set))
    finally:
        upload.remove()


async def _received(request: Request, auditor: Auditor, language: str) -> "_Upload":
    is_form = request.headers.get("content-type", "").lower().startswith("multipart/")
    files = await uploads(request, MAX_CLASS_BYTES) if is_form else {}
    if "file" not in files:
        raise InputError(Message("server.no_file"))
    for field in files.keys() - _FIELDS:
        raise unknown("field", field, _FIELDS)
    return await anyio.to_thread.run_sync(_Upload, files, auditor, language)


class _Upload:
    def __init__(self, files: dict[str, Upload], auditor: Auditor, language: str) -> None:
        # A browser sends a file field that was left alone as an empty file.
        papers = {name: Given(one.content, one.name) for name, one in files.items() if name != "file" and one.content}
        with ExitStack() as stack:
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="gearaudit-class-")))
            source, self._stage, self._zip = folder / "class", folder / "results", folder / "results.zip"
            source.write_bytes(files["file"].content)
            self._stage.mkdir()
            self._batch = Batch(auditor, source, Papers(**papers), language, name=files["file"].name)
            self.remove = stack.pop_all().close

    def review(self, work: str, parts_set: tuple[str, ...]) -> WorkReview:
        batch = self._batch
        if work not in batch.works:
            raise InputError(Message("grading.no_such_work", name=work[:100]))
        job = batch.job(batch.works.index(work))._replace(parts_set=parts_set)
        with closing(Marker(batch.setting(self._stage))) as marker:
            examined = marker.examine(job)
            if not isinstance(examined, Examined):
                raise examined[0]
            is_alone = len(batch.works) == 1 or work != job.submission.student
            packed = b"" if is_alone else marker.packed(job.submission)
            return WorkReview(review_of(examined, marker.knowledge), base64.b64encode(packed).decode())

    def as_zip(self) -> Generator[bytes, None, None]:
        with closing(self._batch.mark(self._stage, in_background=True)) as works:
            yield from (b"" for _ in works)  # between works, the answer notices a client that has gone
        yield from self._packed(self._batch.conclude(self._stage))

    def as_events(self) -> Generator[bytes, None, None]:
        total = len(self._batch.submissions)
        yield _event("progress", done=0, total=total)
        losses: list[tuple[Loss, ...]] = []
        with closing(self._batch.mark(self._stage, in_background=True)) as works:
            for done, work in enumerate(works, 1):
                losses.append(work.losses)
                yield _event("progress", done=done, total=total)
        results = self._batch.conclude(self._stage)
        yield _event("marks", **vars(results), works=self._batch.works)
        for index, (mark, lost) in enumerate(zip(results.marks, losses, strict=False)):
            yield _event("feedback", index=index, student=mark.student, losses=lost, html=self._text(mark.feedback))
        yield _event("summary", html=self._text(SUMMARY))
        yield from (_event("results", base64=base64.b64encode(piece).decode()) for piece in self._packed(results))
        yield _event("done")

    def _text(self, name: str) -> str:
        return (self._stage / name).read_bytes().decode()

    def _packed(self, results: ClassResults) -> Iterator[bytes]:
        write_zip(self._zip, {name: self._stage / name for name in results.files})
        with self._zip.open("rb") as file:
            yield from iter(lambda: file.read(_PIECE), b"")


def _event(name: str, /, **fields: Any) -> bytes:
    return (to_json({"event": name, **fields}) + "\n").encode(errors="backslashreplace")


class _Answer(StreamingResponse):
    def __init__(
        self, upload: _Upload, pieces: Generator[bytes, None, None], type_: str, headers: dict[str, str]
    ) -> None:
        super().__init__(self._sent(), media_type=type_, headers=headers)
        self._upload, self._pieces = upload, pieces

    async def _sent(self) -> AsyncIterator[bytes]:
        while (piece := await anyio.to_thread.run_sync(next, self._pieces, None)) is not None:
            yield piece

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        state = scope["app"].state
        if not hasattr(state, "classes"):
            state.classes = anyio.Semaphore(_CLASSES_AT_ONCE)
        try:
            async with state.classes:
                await super().__call__(scope, receive, send)
        finally:
            with anyio.CancelScope(shield=True):
                await anyio.to_thread.run_sync(self._end)

    def _end(self) -> None:
        try:
            self._pieces.close()
        finally:
            self._upload.remove()
