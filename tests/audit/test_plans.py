"""A design that is audited by the plan of its shape gets what it would get alone."""

import copy
import gc
import random
import sys
import tomllib
from concurrent.futures import ThreadPoolExecutor

import pytest
from shaft_student import ShaftStudent
from student import Student
from support import EXAMPLES, ROOT, example, shared_auditor

from gearaudit import InputError
from gearaudit.engine.audit import plans
from gearaudit.engine.base.settings import Settings
from gearaudit.engine.submission.model import Submission
from gearaudit.engine.tasks.auditor import Auditor

FILES = [*EXAMPLES.glob("*.toml"), *(ROOT / "tests" / "parts" / "outside").glob("*.toml")]
DESIGNS = {path.stem: tomllib.loads(path.read_text("utf-8"), parse_float=str) for path in sorted(FILES)}
DESIGNS |= {"student": Student(1).design, "shaft": ShaftStudent(1).design}


def places(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield from places(value) if isinstance(value, dict | list) else [(data, key)]


def with_other_numbers(design, seed):
    chance, design = random.Random(seed), copy.deepcopy(design)
    numbers = [(data, key) for data, key in places(design) if str(data[key]).split()[0].replace(".", "").isdigit()]
    for data, key in chance.sample(numbers, min(len(numbers), chance.choice([1, 2, 6]))):
        number, _, unit = str(data[key]).partition(" ")
        data[key] = f"{float(number) * chance.choice([1.03, 1.2, 0.7, 2, 10, 0.1]):.4g} {unit}"
    return design


def outcome(auditor, design, settings):
    try:
        return auditor.audit_data(design, settings)
    except InputError as error:
        return str(error)


def alone(design, settings):
    auditor = copy.copy(shared_auditor())
    auditor._plans = plans.Plans(auditor.facts)
    return outcome(auditor, design, settings)


def plan_of(auditor, design):
    working = auditor.judge(Submission(design))
    auditor.release(working)
    return working.plan


@pytest.fixture(scope="module")
def auditor():
    return Auditor()


@pytest.mark.parametrize("name", DESIGNS)
def test_other_numbers_in_one_shape(auditor, name):
    for seed in range(12):
        design, settings = with_other_numbers(DESIGNS[name], seed), Settings(fixes=seed == 3)
        assert outcome(auditor, design, settings) == alone(design, settings), seed


def test_methods_languages_options_and_links_are_kept_apart(auditor):
    changes = [{}, {"teeth": "helical"}, {"n2": "=stage.n1"}, {"K_H": None}, {"unchecked": ["F_t"]}, {"steel1": "40Х"}]
    every = [Settings(), Settings("form-b"), Settings(language="ru")]
    cases = [(example("spur-stage", stage=change), settings) for change in changes for settings in every]
    expected = [alone(*case) for case in cases]
    for _ in range(3):
        assert [outcome(auditor, *case) for case in cases] == expected


def test_threads_share_one_auditor(auditor):
    designs = [with_other_numbers(DESIGNS["spur-stage"], seed) for seed in range(40)]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-4)
    try:
        with ThreadPoolExecutor(4) as threads:
            found = list(threads.map(lambda design: outcome(auditor, design, Settings()), designs))
    finally:
        sys.setswitchinterval(interval)
    assert found == [alone(design, Settings()) for design in designs]


def test_a_plan_is_made_for_the_second_design_of_a_shape_and_serves_those_that_go_its_way():
    auditor = Auditor()
    first, second, third = (plan_of(auditor, example("spur-stage", stage={"T1": T1})) for T1 in (70, 75, 80))
    assert first is None and second is third is not None
    other_way = plan_of(auditor, example("spur-stage", stage={"N_K1": 1000}))
    assert other_way not in (None, second)
    assert plan_of(auditor, example("spur-stage")) is second


def test_a_working_that_is_kept_is_not_disturbed(auditor):
    for _ in range(2):
        auditor.audit_data(example("spur-stage"))
    kept = auditor.judge(Submission(example("spur-stage")))
    auditor.audit_data(example("spur-stage", stage={"T1": 99}))
    assert kept.plan and kept.parts["stage"].nodes["T1"].true == 75


def test_the_store_is_bounded(monkeypatch):
    auditor = Auditor()
    designs = [{f"stage{n}": DESIGNS["spur-stage"]["stage"]} for n in range(4)]
    size = [plan_of(auditor, designs[0]) for _ in range(2)][1].size
    monkeypatch.setattr(plans, "MOST_NODES", 3 * size)
    made = [[plan_of(auditor, design) for _ in range(2)][1] for design in designs]
    assert plan_of(auditor, designs[3]) is made[3]
    assert plan_of(auditor, designs[0]) is not made[0]
    monkeypatch.setattr(plans, "MOST_NODES", size - 1)
    assert plan_of(auditor, designs[0]) is not plan_of(auditor, designs[0])


def test_the_collector_and_the_recursion_limit_are_left_alone(auditor, monkeypatch):
    def refuse(*_):
        raise AssertionError

    for name in ("disable", "freeze", "set_threshold"):
        monkeypatch.setattr(gc, name, refuse)
    monkeypatch.setattr(sys, "setrecursionlimit", refuse)
    assert {auditor.audit_data(example("spur-stage")).verdict for _ in range(3)} == {"pass"}
