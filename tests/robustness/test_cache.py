import os
import shutil
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest
from support import EXAMPLES, command

from gearaudit import InputError
from gearaudit.engine.base import cache, wording
from gearaudit.engine.base.cache import cached
from gearaudit.engine.knowledge.facts.base import Facts
from gearaudit.engine.tasks.auditor import Auditor

posix = pytest.mark.skipif(os.name != "posix", reason="owners and pipes are POSIX's")

RULES = """
kind: pin
name: pin
sources: {s: {title: Notes}}
quantities: {x: {name: x, role: data}, y: {name: y}}
rules: {y: {formula: %d * x, source: s}}
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("GEARAUDIT_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def source(tmp_path):
    (tmp_path / "source").write_text("one")
    return tmp_path / "source"


@pytest.fixture
def entry(folder, source):
    cached("test", [source], lambda: "first")
    assert cached("test", [source], lambda: "second") == "first"
    (path,) = folder.iterdir()
    return path


def edit(path, write):
    """With the time that the file had, as after a copy from an archive."""
    before = path.stat() if path.exists() else None
    write(path)
    if before:
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_an_edited_rule_counts_at_once(tmp_path):
    for factor in (2, 3, 2):
        edit(tmp_path / "pin.yaml", lambda path, factor=factor: path.write_text(RULES % factor))
        assert Auditor([tmp_path]).audit_data({"p": {"kind": "pin", "x": 5}}).quantity("p.y").true == 5 * factor


def test_an_edited_workbook_counts_at_once(tmp_path):
    for width in (2, 3, 2):
        book = openpyxl.Workbook()
        heading = [["Belts"], ["Lookup", "belt"], ["Source", "Ours"], ["Evidence", "one source"]]
        for row in [*heading, ["Column", "section", "b"], ["Unit", "text", "mm"], ["Role", "key"], [None, "A", width]]:
            book.active.append(row)
        edit(tmp_path / "belts.xlsx", book.save)
        assert Facts([tmp_path]).lookup("belt", ["section=A"])[0]["b"] == width


def test_an_edited_text_counts_in_the_next_run(tmp_path, folder, monkeypatch):
    monkeypatch.setattr(wording, "KB", tmp_path)
    monkeypatch.setattr(wording, "PARTS", tmp_path)
    (texts := tmp_path / "shaft/text").mkdir(parents=True)
    for word in ("вал", "ось", "вал"):
        edit(texts / "ru.yaml", lambda path, word=word: path.write_text(f"terms: {{shaft: {word}}}", "utf-8"))
        assert wording.catalogue.__wrapped__("ru", "terms") == {"shaft": word}


def test_a_source_that_is_saved_during_the_build_is_not_remembered(folder, source):
    def build():
        source.write_text("two")
        return source.read_text()

    cached("test", [source], build)
    source.write_text("one")
    assert cached("test", [source], source.read_text) == "one"


def test_a_rule_file_that_cannot_be_read_is_named(tmp_path):
    (tmp_path / "pin.yaml").mkdir()
    with pytest.raises(InputError, match=r"pin\.yaml: cannot be read"):
        Auditor([tmp_path])


@pytest.mark.parametrize(
    "damage",
    [lambda _: b"", lambda old: old[:-2], lambda old: old.replace(b"first", b"worst"), lambda old: bytes(len(old))],
    ids=["empty", "cut", "changed", "zeros"],
)
def test_a_damaged_entry_is_built_anew_and_mended(entry, source, damage):
    entry.write_bytes(damage(entry.read_bytes()))
    assert cached("test", [source], lambda: "second") == "second"
    assert cached("test", [source], lambda: "third") == "second"


@posix
@pytest.mark.parametrize("plant", ["owner", "writable", "pipe", "folder"])
def test_an_entry_that_another_user_could_have_made_is_not_read(entry, source, plant, monkeypatch):
    if plant == "owner":
        monkeypatch.setattr(os, "getuid", lambda: entry.stat().st_uid + 1)
    elif plant == "writable":
        entry.chmod(0o666)
    else:
        entry.unlink()
        (os.mkfifo if plant == "pipe" else os.mkdir)(entry)
    assert cached("test", [source], lambda: "second") == "second"


@posix
def test_the_cache_is_private(entry):
    assert (entry.stat().st_mode & 0o077, entry.parent.stat().st_mode & 0o077) == (0, 0)


def test_even_a_forged_formula_is_not_run(tmp_path, monkeypatch):
    (rules := tmp_path / "pin.yaml").write_text(RULES % 271828)
    Auditor([rules])
    shutil.copytree(os.environ["GEARAUDIT_CACHE"], tmp_path / "cache")
    monkeypatch.setenv("GEARAUDIT_CACHE", str(tmp_path / "cache"))
    (entry,) = (path for path in (tmp_path / "cache").iterdir() if b"271828 * x" in path.read_bytes())
    code = f"open('{(tmp_path / 'ran').as_posix()}', 'w')".encode()
    payload = entry.read_bytes().partition(b"\n")[2].replace(b"271828 * x", code)
    entry.write_bytes(cache._checksum(entry, payload) + b"\n" + payload)
    with pytest.raises(InputError, match="open"):
        Auditor([rules]).audit_data({"p": {"kind": "pin", "x": 5}})
    assert not (tmp_path / "ran").exists()


def test_two_first_runs_at_once_and_one_with_no_home_to_write_in_agree(tmp_path):
    (tmp_path / "file").touch()  # no folder can be made under it, not even by root
    homeless = {name: str(tmp_path / "file") for name in ("HOME", "XDG_CACHE_HOME", "LOCALAPPDATA")}
    shared = {"GEARAUDIT_CACHE": str(tmp_path / "cache")}

    def audit(settings):
        done = command("audit", EXAMPLES / "spur-stage.toml", "--format", "json", env=os.environ | settings)
        return done.returncode, done.stdout, done.stderr

    with ThreadPoolExecutor(3) as runs:
        results = list(runs.map(audit, [shared, shared, homeless | {"GEARAUDIT_CACHE": ""}]))
    written = {path: path.stat().st_mtime_ns for path in (tmp_path / "cache").iterdir()}
    assert results == [(0, audit(shared)[1], "")] * 3
    assert written == {path: path.stat().st_mtime_ns for path in (tmp_path / "cache").glob("*.json")}


def test_what_only_the_slower_parser_takes_comes_back(folder, source):
    data = {"limit": float("inf"), "text": "\ud800"}
    assert [cached("test", [source], lambda: data) for _ in range(2)] == [data, data]


def test_a_plain_audit_loads_nothing_that_it_does_not_need():
    call = ("audit", EXAMPLES / "spur-stage.toml")
    command(*call)
    loaded = command(*call, env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}).stderr.split()
    assert "gearaudit.engine.audit.judging" in loaded
    unneeded = {"yaml", "tomllib", "difflib", "searching", "hints", "pint", "openpyxl"}
    assert [name for name in loaded if unneeded & {*name.split(".")}] == []
