"""Runs the command in a fresh process, and measures it. Memory is known only where there is `resource`."""

import json
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass

_MEASURED = """
import json, os, re, sys
from gearaudit.cli import program
try:
    program()
except SystemExit as end:
    status = end.code
own = workers = float("nan")
if os.name == "posix":
    import resource
    unit = 2**20 if sys.platform == "darwin" else 2**10
    own = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit
    workers = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / unit
    if sys.platform == "linux":  # there, ru_maxrss starts from the size of the process that started this one
        own = int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / unit
print(json.dumps([status, sum(os.times()[:4]), own, workers]), file=sys.stderr)
"""


@dataclass(frozen=True)
class Measured:
    output: str
    seconds: float
    cpu_seconds: float  # with its workers'; unlike `seconds`, hardly changed by other load
    megabytes: float  # at its peak
    worker_megabytes: float  # of the largest worker


def measure(*arguments: object) -> Measured:
    as_installed = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    start = time.perf_counter()
    call = [sys.executable, "-c", _MEASURED, *map(str, arguments)]
    done = subprocess.run(call, capture_output=True, encoding="utf-8", env=as_installed)
    seconds = time.perf_counter() - start
    status, *figures = (2,) if done.returncode else json.loads(done.stderr.splitlines()[-1])
    if status == 2:
        raise RuntimeError(done.stderr)
    return Measured(done.stdout, seconds, *figures)


def show(what: str, figure: str, ratio: float, of: str) -> None:
    print(f"  {what:<44}{figure:>10}  {ratio:6.2f} × {of}", flush=True)


def in_turns(rounds: int, **contenders: Callable[[], object]) -> dict[str, float]:
    """The median seconds of each. They take turns, so that a change in the machine's speed touches all alike."""
    times: dict[str, list[float]] = {name: [] for name in contenders}
    for _ in range(rounds + 1):
        for name, work in contenders.items():
            start = time.perf_counter()
            work()
            times[name].append(time.perf_counter() - start)
    return {name: statistics.median(taken[1:]) for name, taken in times.items()}
