"""This checkout against the commit of format 1, both laid out as a wheel has them, and taking turns."""

import io
import os
import resource
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from benchmarks._designs import design
from benchmarks._measuring import show
from benchmarks._reports import report

BEFORE = "fc3854032bcc2133dfbaaa55fe377dd6b64ad8ca"
ROOT = Path(__file__).parent.parent
DESIGN = ROOT / "examples" / "spur-stage.toml"
PROJECTS = ROOT / "tests" / "reports" / "projects"
REPORTS, EQUATIONS, WARMING, AUDITS = int(os.environ.get("REPORTS", 200)), 150, 20, 300

_AUDITS = """
import contextlib, io, sys
from gearaudit.cli import main
with contextlib.redirect_stdout(io.StringIO()):
    files = [f"{sys.argv[1]}/{number}.toml" for number in range(int(sys.argv[2]))]
    sys.exit(main(["audit", *files, "--format", "json"]))
"""


def run() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        archive = subprocess.run(["git", "archive", BEFORE], cwd=ROOT, capture_output=True, check=True).stdout
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder / "source", filter="data")
        sides = [_installed(folder / "source", folder / "before"), _installed(ROOT, folder / "now")]
        with zipfile.ZipFile(folder / "class.zip", "w") as works:
            for number in range(REPORTS):
                works.writestr(f"Student_{number}_assignsubmission_file/report.docx", report(number, EQUATIONS))

        for name in ("alike", "unlike"):
            (folder / name).mkdir()
            for number in range(WARMING + AUDITS):
                (folder / name / f"{number}.toml").write_text(design(number, name == "alike"), "utf-8")
        shutil.copytree(PROJECTS, folder / "projects", ignore=lambda _, names: [n for n in names if n[-5:] != ".docx"])

        def audits(name: str, python: Callable[..., float]) -> float:
            whole, warming = (python("-c", _AUDITS, folder / name, count) for count in (WARMING + AUDITS, WARMING))
            return (whole - warming) / AUDITS

        def marking(name: str, python: Callable[..., float]) -> float:
            shutil.rmtree(folder / "out", ignore_errors=True)
            return python("-m", "gearaudit", "grade", folder / name, "--out", folder / "out")

        for python in sides:  # fills the caches
            python("-m", "gearaudit", "audit", DESIGN, ROOT / "examples" / "herringbone-report.docx")
        _compare("a cold start", sides, lambda python: python("-m", "gearaudit", "audit", DESIGN), 25, 1)
        _compare("a design, from file to JSON", sides, partial(audits, "alike"), 5, 0.5)
        _compare("the same, each of a shape of its own", sides, partial(audits, "unlike"), 3)
        _compare(f"a class of {REPORTS} Word reports", sides, partial(marking, "class.zip"), 5, 0.5)
        _compare("the course projects in Word, as a class", sides, partial(marking, "projects"), 2)


def _installed(source: Path, folder: Path) -> Callable[..., float]:
    """A function that runs Python with that side's package, and gives the processor time that it took."""
    shutil.copytree(source / "api", folder / "gearaudit")
    for name in ("engine", "kb", "tables", "examples"):
        shutil.copytree(source / name, folder / "gearaudit" / name)
    settings = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    settings |= {"PYTHONPATH": str(folder), "GEARAUDIT_CACHE": str(folder / "cache")}

    def python(*arguments: object) -> float:
        before = _spent()
        done = subprocess.run([sys.executable, *map(str, arguments)], env=settings, capture_output=True, cwd=folder)
        if done.stderr or done.returncode > 1:
            raise RuntimeError(done.stderr.decode() or "a file was unusable")
        return _spent() - before

    return python


def _spent() -> float:
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def _compare(
    what: str,
    sides: list[Callable[..., float]],
    work: Callable[[Callable[..., float]], float],
    rounds: int,
    target: float | None = None,
) -> None:
    before, now = map(min, zip(*([work(python) for python in sides] for _ in range(rounds)), strict=True))
    show(
        what,
        f"{now:.3g} s",
        now / before,
        f"the {before:.3g} s before" + (f" (target: {target} or less)" if target else ""),
    )
