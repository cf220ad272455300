"""The clock is the test's own, so nothing here depends on the machine's speed."""

import gc
import itertools
import json
import math
import sys
from types import SimpleNamespace

import pytest
import stuck_worker
from fastapi.testclient import TestClient
from key_work import folder_of, key_file
from support import shared_auditor

import gearaudit
from gearaudit.cli import main
from gearaudit.engine.base import deadline
from gearaudit.engine.tasks.grading import batch, workers
from gearaudit.server.app import create_app

LONG = "\n".join(f"Q{n} = {n}·3 = {3 * n}" for n in range(400)).encode()


@pytest.fixture
def a_second_for_each_look(monkeypatch):
    monkeypatch.setattr(deadline, "time", SimpleNamespace(monotonic=itertools.count().__next__))


@pytest.fixture
def works(tmp_path, a_second_for_each_look):
    folder_of(tmp_path / "in", {"a.txt": LONG, "b.json": key_file()})
    return tmp_path / "in"


def test_a_file_that_takes_too_long_is_named_and_the_next_is_audited(works, capsys):
    assert main(["audit", str(works / "a.txt"), str(works / "b.json"), "--format", "json"]) == 2
    stopped, audited = map(json.loads, capsys.readouterr().out.splitlines())
    assert "a.txt: stopped after the limit of 300 s" in stopped["error"]
    assert audited["verdict"] == "pass"


def test_the_rest_of_a_class_is_marked(works, tmp_path, capsys):
    assert main(["grade", str(works), "--out", str(tmp_path / "out"), "--format", "json"]) == 0
    stopped, marked = json.loads(capsys.readouterr().out)["marks"]
    assert (stopped["verdict"], marked["score"]) == ("unreadable", 100)
    assert "stopped after" in stopped["notes"][0]


@pytest.mark.parametrize(
    ("name", "wait", "said"), [("stuck", 0, "stopped after"), ("fatal", math.inf, "stopped abruptly")]
)
def test_a_worker_that_hangs_or_dies_costs_only_its_own_work(tmp_path, monkeypatch, capsys, name, wait, said):
    folder_of(tmp_path / "in", {f"{one}.json": key_file() for one in (f"a {name}", *"bcdefgh")})
    waits = itertools.chain([wait], itertools.repeat(math.inf))
    monkeypatch.setattr(workers, "allowed_seconds", waits.__next__)
    monkeypatch.setattr(workers, "_GRACE", 0)
    monkeypatch.setattr(
        batch, "assignment_of", lambda *_: batch.Assignment()
    )  # it would mark a sample first, and use up the wait
    monkeypatch.setattr(workers, "_mark", stuck_worker.mark)
    monkeypatch.setattr(workers.os, "sched_getaffinity", lambda _: {0, 1}, raising=False)
    assert main(["grade", str(tmp_path / "in"), "--out", str(tmp_path / "out"), "--format", "json"]) == 0
    lost, *others = json.loads(capsys.readouterr().out)["marks"]
    assert (lost["verdict"], [one["score"] for one in others]) == ("unreadable", [100] * 7)
    assert said in lost["notes"][0]


def test_a_request_is_stopped_and_the_next_is_answered(a_second_for_each_look, monkeypatch):
    client = TestClient(create_app(shared_auditor()))
    answer = client.post("/v1/audit", files={"file": ("a.txt", LONG)})
    assert (answer.status_code, "stopped after" in answer.json()["error"]) == (422, True)
    monkeypatch.setenv("GEARAUDIT_SECONDS", "0")
    assert len(client.post("/v1/audit", files={"file": ("a.txt", LONG)}).json()["lines"]) == 400


def test_a_long_chain_changes_no_setting_of_the_interpreter(monkeypatch):
    for module, name in ((sys, "setrecursionlimit"), (gc, "disable"), (gc, "freeze"), (gc, "set_threshold")):
        monkeypatch.setattr(module, name, None)
    keys = {f"k{n}": {"kind": "key", "T": f"=k{n + 1}.T"} for n in range(400)} | {"k400": {"kind": "key", "T": 5}}
    assert gearaudit.audit(keys).quantity("k0.T").true == 5
    assert gearaudit.deriver(keys, ["k400.T"], ["k0.T"])(7) == {"k0.T": 7}
