"""A PDF of 60 pages with frames, fractions and roots, from the start of the process to its JSON."""

import json
import tempfile
from pathlib import Path

from pdf_builder import report

from benchmarks._measuring import measure, show

SECONDS = 10


def run() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "report.pdf")
        path.write_bytes(report(60))
        tries = [measure("audit", path, "--format", "json") for _ in range(2)]  # the first may fill the cache
    long = min(tries, key=lambda one: one.seconds)
    judged = json.loads(long.output)["coverage"]["judged"]
    show("calculations judged", str(judged), judged / 480, "the equations written")
    show("time, the best of 2", f"{long.seconds:.2f} s", long.seconds / SECONDS, f"the target of {SECONDS} s")
