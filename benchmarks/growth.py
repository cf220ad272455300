"""Time and memory at ten times the parts, rules and table rows. In proportion, each ratio is 10 or less."""

import re
import tempfile
import tomllib
import tracemalloc
from collections.abc import Callable
from pathlib import Path

import openpyxl

import gearaudit
from benchmarks import _chain
from benchmarks._measuring import in_turns, show
from gearaudit.engine.tasks.auditor import Auditor

ROOT = Path(__file__).parent.parent


def run() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, make in (("parts", _parts), ("rules", _rules), ("table rows", _rows), ("variants", _variants)):
            usual, tenfold = make(1, Path(folder)), make(10, Path(folder))
            times = in_turns(9, usual=usual, tenfold=tenfold)
            small, large = _peak(usual), _peak(tenfold)
            show(f"{name}: time", f"{times['tenfold']:.2f} s", times["tenfold"] / times["usual"], "the usual")
            show(f"{name}: memory", f"{large / 2**20:.1f} MB", large / small, "the usual")


def _peak(work: Callable[[], object]) -> int:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def _parts(times: int, _: Path) -> Callable[[], object]:
    """Copies of a reducer with 15 wrong figures."""
    text = (ROOT / "examples" / "herringbone-reducer.toml").read_text(encoding="utf-8")
    parts = {name: part for name, part in tomllib.loads(text, parse_float=str).items() if isinstance(part, dict)}
    design = {f"{name}{copy}": _renamed(part, copy) for copy in range(times) for name, part in parts.items()}
    return lambda: gearaudit.audit(design)


def _renamed(value: object, copy: int) -> object:
    if isinstance(value, dict):
        return {name: _renamed(item, copy) for name, item in value.items()}
    return re.sub(r"^=(\w+)", rf"=\g<1>{copy}", value) if isinstance(value, str) else value


def _rules(times: int, folder: Path) -> Callable[[], object]:
    rules = _chain.write_rule_file(_chain.formulas(300 * times), folder)
    return lambda: gearaudit.audit(_chain.design(), kb=rules)


def _variants(times: int, folder: Path) -> Callable[[], object]:
    """A wrong figure after unstated steps with three variants each, so that every route is open to the search."""
    steps = 10 * times
    lines = ["sources: {s: {title: generated}}", "kind: ladder", "name: ladder", "quantities:"]
    lines += ["  q0: {name: q0, role: data}", *(f"  q{n}: {{name: q{n}}}" for n in range(1, steps + 1)), "rules:"]
    for n in range(1, steps + 1):
        variants = (f"{{variant: v{k}, formula: q{n - 1} * {1 + k * n / 10_000}, source: s}}" for k in range(3))
        lines.append(f"  q{n}: [{', '.join(variants)}]")
    path = folder / f"ladder-{steps}.yaml"
    path.write_text("\n".join(lines), encoding="utf-8")
    return lambda: gearaudit.audit({"p": {"kind": "ladder", "q0": 100, f"q{steps}": 7}}, kb=path)


def _rows(times: int, folder: Path) -> Callable[[], object]:
    """A new process's work: load a user's series of sizes, and find its rows."""
    book = openpyxl.Workbook()
    heading = [["lookup", "grown"], ["source", "generated"], ["evidence", "one source"], []]
    columns = [["column", "size", "worth"], ["unit", "mm", "N"], ["role", "key", "value"]]
    for row in [*heading, *columns, *([None, n, 2 * n] for n in range(1, 300 * times + 1))]:
        book.active.append(row)
    path = folder / f"grown-{times}.xlsx"
    book.save(path)
    return lambda: Auditor((), [path]).facts.lookup("grown", ["size>=150"])
