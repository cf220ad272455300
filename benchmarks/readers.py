"""Each reader at ten times the size, less what it takes for the least input. In proportion, each ratio is near 10.

A report is read as far as its text, in each format. What follows is common to them all, and has rows of its own.
Time is the processor's, with that of PDFium and without that of LibreOffice. Memory is the peak of Python's objects
on the way to a design. On the way to text, where XML trees count too, it is how far the reading raises the peak of
a fresh process, which is known only on Linux.
"""

import ctypes
import gc
import math
import multiprocessing
import os
import re
import sys
import time
import tracemalloc
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pdf_builder
import sheet_builder

from benchmarks import _formats
from benchmarks._measuring import show
from benchmarks._reports import report
from gearaudit.engine.base.collector import collect_seldom
from gearaudit.engine.knowledge.rules.model import KnowledgeBase
from gearaudit.engine.readers.documents.doc.office import find_office
from gearaudit.engine.readers.documents.joining import joined
from gearaudit.engine.readers.documents.reading import read_document
from gearaudit.engine.readers.reading import read_submission
from gearaudit.engine.tasks.auditor import Auditor

ROUNDS = 3
_SHORTEST = 0.2  # seconds

Reader = Callable[[bytes, str], object]


@cache
def _knowledge() -> KnowledgeBase:
    return Auditor().knowledge


def to_text(content: bytes, file: str) -> object:
    return joined([read_document(content, file)], file)


def to_design(content: bytes, file: str) -> object:
    return read_submission(content, file, _knowledge())


def _with_children() -> float:
    return sum(os.times()[:4])


class Case(NamedTuple):
    """`make` gives a file of so many calculations, pages or copies; `size` is the usual number of them."""

    name: str
    suffix: str
    make: Callable[[int], bytes]
    size: int
    read: Reader = to_text
    clock: Callable[[], float] = time.process_time


CASES = (
    Case("TOML", ".toml", _formats.toml, 7, to_design),
    Case("JSON", ".json", _formats.design_json, 7, to_design),
    Case("CSV", ".csv", _formats.delimited, 7, to_design),
    Case("CSV, one long part", ".csv", _formats.sections, 100, to_design),
    Case("workbook", ".xlsx", _formats.workbook, 7, to_design),
    Case("Word, native equations", ".docx", lambda size: report(1, size), 750),
    Case("Word, equation objects", ".docx", _formats.word_objects, 300),
    Case("Word, one table", ".docx", _formats.word_table, 800),
    Case("Word, one paragraph", ".docx", _formats.word_paragraph, 1000),
    Case("Word 97", ".doc", _formats.doc, 1000),
    Case("OpenDocument", ".odt", _formats.odt, 600),
    Case("RTF", ".rtf", _formats.rtf, 500),
    Case("plain text", ".txt", _formats.text, 1000),
    Case("Markdown", ".md", _formats.markdown, 700),
    Case("LaTeX", ".tex", _formats.latex, 700),
    Case("PDF", ".pdf", pdf_builder.report, 10, clock=_with_children),
    Case("PDF, one page", ".pdf", _formats.pdf_page, 120, clock=_with_children),
    Case("Mathcad 15", ".xmcd", lambda size: sheet_builder.xmcd(*_formats.mathcad_rows(size)), 800),
    Case("Mathcad Prime", ".mcdx", lambda size: sheet_builder.mcdx(*_formats.mathcad_rows(size)), 300),
    Case("notebook", ".ipynb", _formats.notebook, 500),
    Case("printout", ".res", _formats.printout, 20),
    Case("to a design: equations", ".docx", lambda size: report(1, size), 300, to_design),
    Case("to a design: a table", ".docx", _formats.word_table, 300, to_design),
    Case("to a design: a paragraph", ".docx", _formats.word_paragraph, 300, to_design),
    Case("to a design: gear stages", ".res", _formats.printout, 3, to_design),
)


def run() -> None:
    thresholds = gc.get_threshold()
    collect_seldom()
    for case in CASES:
        if case.suffix != ".doc" or find_office():
            compare(case)
    gc.set_threshold(*thresholds)


def compare(case: Case) -> None:
    file, (least, usual, tenfold) = f"a{case.suffix}", map(case.make, (1, case.size, 10 * case.size))
    case.read(least, file)
    start = small = large = 0.0
    for _ in range(ROUNDS):  # in turns, and each for as long, so that a change in the machine's speed touches all alike
        began = time.perf_counter()
        large += _seconds(case, tenfold, _SHORTEST)
        small += _seconds(case, usual, time.perf_counter() - began)
        start += _seconds(case, least, _SHORTEST)
    scale = 10 * (case.size - 1) / (10 * case.size - 1)  # the least input is taken from both
    show(f"{case.name}: time", f"{large / ROUNDS:.2f} s", scale * (large - start) / (small - start), "the usual")
    peak = _traced if case.read is to_design else _in_fresh_process
    few, many = (peak(case.read, file, least, content) for content in (usual, tenfold))
    show(f"{case.name}: memory", f"{many:.1f} MB", many / few, "the usual")


def _seconds(case: Case, content: bytes, at_least: float) -> float:
    """The mean of as many readings as fill that time."""
    gc.collect()
    end, start, readings = time.perf_counter() + at_least, case.clock(), 0
    while not readings or time.perf_counter() < end:
        case.read(content, f"a{case.suffix}")
        readings += 1
    return (case.clock() - start) / readings


def _traced(read: Reader, file: str, least: bytes, content: bytes) -> float:
    tracemalloc.start()
    read(content, file)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def _in_fresh_process(read: Reader, file: str, least: bytes, content: bytes) -> float:
    if sys.platform != "linux":
        return math.nan
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        return process.submit(_megabytes, read, file, least, content).result()


def _megabytes(read: Reader, file: str, least: bytes, content: bytes) -> float:
    def peak() -> float:
        return int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 2**10

    read(least, file)
    gc.collect()
    getattr(ctypes.CDLL(None), "malloc_trim", int)(0)  # or else freed memory would hide the smaller need
    Path("/proc/self/clear_refs").write_text("5")  # the peak starts again from the present size
    before = peak()
    read(content, file)
    return peak() - before
