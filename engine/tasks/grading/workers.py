"""Marking spread over processes, with only a few works in flight so that memory does not grow with the class."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import cache

from ...base.collector import collect_seldom
from ...base.deadline import allowed_seconds, too_long
from ...base.errors import InputError
from ...base.wording import Message
from .one_work import Job, Marked, Marker, Setting, unreadable

_WORKS_FOR_A_PROCESS = 4  # with fewer, starting it takes longer than it saves
_IN_FLIGHT = 4  # for each process
_GRACE = 120  # seconds, for a process to start and for a work to stop by itself
_MOST_PROCESSES = 60  # Windows allows no more

_settings: list[Setting] = []


class Workers:
    """For a class of `works`. In the background, nothing is marked in this process, and they give way to other work."""

    def __init__(self, setting: Setting, works: int, in_background: bool = False) -> None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        self._processes = max(1, min(cores, works // _WORKS_FOR_A_PROCESS, _MOST_PROCESSES))
        self._setting, self._in_background = setting, in_background
        self._here = Marker(setting) if self._processes == 1 and not in_background else None
        self._pool: ProcessPoolExecutor | None = None

    def marked(self, jobs: Sequence[Job]) -> Iterator[Marked]:
        """In the order of `jobs`."""
        if self._here:
            yield from map(self._here.mark, jobs)
            return
        waiting = deque(jobs)
        while waiting:
            try:
                yield from self._in_processes(waiting)
            except TimeoutError:
                yield unreadable(waiting.popleft().submission, [too_long()], self._setting)
            except BrokenProcessPool:  # any work in flight may have been the cause, so the first is tried alone
                yield self._alone(waiting.popleft())

    def close(self) -> None:
        if self._here:
            self._here.close()
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
            self._pool = None

    def _alone(self, job: Job) -> Marked:
        try:
            return next(self._in_processes(deque([job])))
        except TimeoutError:
            return unreadable(job.submission, [too_long()], self._setting)
        except BrokenProcessPool:
            return unreadable(job.submission, [InputError(Message("grading.worker_died"))], self._setting)

    def _in_processes(self, waiting: deque[Job]) -> Iterator[Marked]:
        """A job leaves `waiting` only when it is done."""
        context, arguments = multiprocessing.get_context("spawn"), (self._setting, self._in_background)
        pool = self._pool = self._pool or ProcessPoolExecutor(self._processes, context, _start, arguments)
        flying: deque[Future[Marked]] = deque()
        try:
            while waiting:
                while len(flying) < min(len(waiting), _IN_FLIGHT * self._processes):
                    flying.append(pool.submit(_mark, waiting[len(flying)]))
                marked = flying.popleft().result(min(allowed_seconds() + _GRACE, threading.TIMEOUT_MAX))
                waiting.popleft()
                yield marked
        except (TimeoutError, BrokenProcessPool):
            for process in pool._processes.values():  # one may be stuck where it cannot ask the time, as in a library
                process.kill()
            self.close()
            raise


def _start(setting: Setting, in_background: bool) -> None:
    _settings.append(setting)
    collect_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    if in_background and hasattr(os, "nice"):
        os.nice(5)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@cache
def _marker() -> Marker:
    return Marker(_settings[0])


def _mark(job: Job) -> Marked:
    return _marker().mark(job)
