import json

import pytest
from support import EXAMPLES, command

import gearaudit
from gearaudit.cli import main

SPUR, HERRINGBONE = EXAMPLES / "spur-stage.toml", EXAMPLES / "herringbone-reducer.toml"


@pytest.fixture
def run(capsys):
    def call(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, capsys.readouterr().out

    return call


def test_exit_statuses(run):
    assert [run("audit", *files)[0] for files in ([SPUR], [SPUR, HERRINGBONE], [SPUR, "none.toml"])] == [0, 1, 2]
    assert run("audit", SPUR, "--method", "nobody")[0] == 2


def test_one_bad_file_does_not_stop_the_others():
    done = command("audit", "none.toml", SPUR, "--format", "json")
    first, second = map(json.loads, done.stdout.splitlines())
    assert first == {"file": "none.toml", "error": "none.toml: there is no such file"}
    assert (second["verdict"], done.returncode) == ("pass", 2)


def test_text_leads_with_the_verdict_and_folds_carried_figures_under_their_cause(run):
    text = run("audit", HERRINGBONE)[1]
    assert "FAIL" in text.splitlines()[0]
    torque = text[text.index("drive.T2 (") : text.index("\n  stage.m_min (")]
    assert "T1 · u · eta = 295 · 1.95 · 0.97 = 557.99 N·m" in torque
    assert "source:" in torque
    assert "stage.F_t" in torque
    assert text.index("Root errors") < text.index("Failed checks") < text.index("key.crush (")


def test_explain_goes_down_to_table_cells(run):
    status, text = run("explain", HERRINGBONE, "key.sigma_crush")
    assert status == 0
    assert "key.h = 16 mm [wrong]" in text
    assert "shafts.xlsx, key_gost23360!" in text
    assert "drive.P_out = 45 kW [given]" in text
    assert run("explain", HERRINGBONE, "key.sigma")[0] == 2


@pytest.mark.parametrize(
    ("arguments", "first"),
    [
        (["key", "d=65"], {"b": 18, "h": 11, "t1": 7, "t2": 4.4}),
        (["bearing", "designation=212"], {"d": 60, "D": 110, "B": 22, "C_r": 52000, "C_0r": 31000}),
        (["bearing", "d=60", "C_r>=50 kN"], {"designation": "212"}),
        (["K_Hv", "grade=8", "teeth=spur", "v=3.5"], {"K_Hv": pytest.approx(1.1725)}),
        (["module", "m>=2.18"], {"m": 2.25}),
        (["motor", "P>=46.4 kW", "n_sync=1500"], {"P": 55}),
    ],
)
def test_lookups_give_rows_with_their_source(run, arguments, first):
    row = json.loads(run("lookup", *arguments, "--format", "json")[1])[0]
    assert {name: row[name] for name in first} == first
    assert row["source"] and row["cells"]


def test_lookup_from_python():
    assert gearaudit.lookup("key", d=65)[0]["b"] == 18
    assert gearaudit.lookup("bearing", d=60, C_r=">=50 kN")[0]["designation"] == "212"


def test_rules_and_tables_are_listed(run):
    assert "2000 · T / (d · (h - t1) · l_work)" in run("rules", "key")[1]
    assert "key_gost23360: " in run("tables")[1]


def test_the_reference_of_a_kind_has_its_notes_and_names_its_main_check(run):
    lines = run("rules", "bearing")[1].splitlines()
    assert lines[0] == "bearing: rolling bearing"
    assert lines[1].endswith("the limiting speed, are not covered.")
    assert "Y_listed" in lines[lines.index("bearing.Y: axial load factor (table value or factor)") + 1]
    assert "        From the same edition as e." in lines
    assert "bearing.life: life of the bearing (main check)" in lines
    assert run("rules", "bearing.life")[1].startswith("bearing.life: ")


def test_every_kind_is_listed_with_a_note(run):
    assert "key: призматическая шпонка\n    Укажите d" in run("rules", "--list", "--lang", "ru")[1]
    kinds = json.loads(run("rules", "--list", "--format", "json")[1])
    assert len(kinds) > 20
    assert [kind["id"] for kind in kinds if not kind["note"]] == []
