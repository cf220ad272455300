"""Files that users have saved keep opening whole. Those in stored/ are frozen: add to them, and never change one."""

import csv
import json
import tomllib
from pathlib import Path

import pytest
from support import with_status

import gearaudit
from gearaudit.cli import main

STORED = Path(__file__).with_name("stored")
OURS = {"kb": STORED / "kb", "tables": STORED / "tables"}


def stated(result):
    return {finding.id: finding.stated for finding in result.quantities if finding.stated is not None}


def ids_in(content, path=""):
    """Of the figures that a design file writes out."""
    if isinstance(content, dict):
        entries = ((name, value) for name, value in content.items() if name != "kind")
        return {id_ for name, value in entries for id_ in ids_in(value, f"{path}.{name}".lstrip("."))}
    if isinstance(content, list):
        return {id_ for place, value in enumerate(content, 1) for id_ in ids_in(value, f"{path}[{place}]")}
    return {path} if "." in path and content != "" and not str(content).startswith("=") else set()


def printed(capsys, *arguments):
    main([str(argument) for argument in arguments])
    return [json.loads(line) for line in capsys.readouterr().out.splitlines()]


def rows_of(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


@pytest.mark.parametrize("name", ["design.toml", "design.json"])
def test_a_design_file_with_every_form_of_entry(name):
    result = gearaudit.audit(STORED / name)
    assert (result.title, result.method) == ("Output shaft and its key", "form-a")
    shaft = {"shaft.T": 585, "shaft.tau_P": 25, "shaft.d_min": 48.9, "shaft.d_end": 50, "shaft.restated.d_end": 50}
    assert stated(result) == pytest.approx(shaft | {"key.l": 80, "key.sigma_crush_P": 120, "key.sigma_crush": 150})
    assert (result.quantity("key.d").true, result.quantity("key.T").true) == (50, 585)
    assert with_status(result, "unchecked") == {"key.sigma_crush"}


@pytest.mark.parametrize("name", ["reducer.toml", "two-stage-drive.toml"])
def test_a_whole_design(name):
    written = ids_in(tomllib.loads((STORED / name).read_text("utf-8")))
    assert len(written) > 100
    assert stated(gearaudit.audit(STORED / name)).keys() == written


def test_a_filled_template():
    result, design = (gearaudit.audit(STORED / name) for name in ("reducer-template.xlsx", "reducer.toml"))
    assert stated(result) == pytest.approx(stated(design))
    assert (result.title, with_status(result, "wrong")) == (design.title, with_status(design, "wrong"))
    assert not (result.coverage and result.coverage.unread)


def test_a_sheet_of_the_authors_own():
    result = gearaudit.audit(STORED / "own-sheet.csv")
    assert (result.arithmetic, len(stated(result))) == ("pass", 54)
    assert not (result.coverage and result.coverage.unread)


def test_a_word_report():
    coverage = gearaudit.audit(STORED / "report.docx").coverage
    assert (coverage.calculations, coverage.judged, coverage.unread) == (28, 28, ())


@pytest.mark.parametrize("suffix", ["odt", "rtf", "pdf", "md", "tex"])
def test_a_report_in_another_format(suffix):
    """56 − 16 is 40, and the stress is worked out from the 30."""
    result = gearaudit.audit(STORED / "reports" / f"key.{suffix}")
    assert (with_status(result, "wrong"), with_status(result, "carried")) == ({"key.l_work"}, {"key.sigma_crush"})
    assert result.quantity("key.sigma_crush").true == pytest.approx(2000 * 370 / (55 * 4 * 40), abs=0.05)


@pytest.mark.parametrize(
    ("name", "mistakes"),
    [("stage.xmcd", [37.667]), ("stage.mcdx", [37.667]), ("key.ipynb", [418]), ("mathtype.docx", [])],
)
def test_a_sheet_a_notebook_or_an_equation_object(name, mistakes):
    result = gearaudit.audit(STORED / "reports" / name)
    assert [line.stated for line in result.lines if line.status == "wrong"] == pytest.approx(mistakes, abs=0.001)
    assert result.coverage.judged == result.coverage.calculations > 0


def test_earlier_results_and_a_settled_course(tmp_path, capsys):
    folder = STORED / "resubmission"
    papers = ["--earlier", folder / "results", "--course", folder / "results" / "course.settled.yaml"]
    [marked] = printed(capsys, "grade", folder / "works", *papers, "--out", tmp_path, "--format", "json")
    changes = {one["student"]: (one["mended"], one["remaining"], one["new"]) for one in marked["marks"]}
    assert changes == {"Белов Антон": (1, 0, 0), "Ильина Вера": (0, 1, 0), "Орлов Глеб": (0, 0, 0)}


def test_a_users_workbook():
    assert gearaudit.lookup("pin_material", material="brass", tables=OURS["tables"])[0]["tau_B"] == 250
    [between] = gearaudit.lookup("our_K_Hv", grade=8, teeth="spur", v=2, tables=OURS["tables"])
    assert (between["K_Hv"], between.interpolated) == (pytest.approx(1.1), True)
    [belt] = gearaudit.lookup("belt", P=3.5, tables=OURS["tables"])
    assert (belt["section"], belt["F"], belt.evidence) == ("B", 2400, "two sources")


def test_a_rule_file_with_a_kind_of_part_and_a_method():
    assert main(["rules", "pin_coupling", "--test", "--kb", str(OURS["kb"]), "--tables", str(OURS["tables"])]) == 0
    result = gearaudit.audit(STORED / "coupling.toml", lang="ru", **OURS)
    assert result.parts[1].name == "муфта со срезными штифтами"
    assert with_status(result, "ok") == {"coupling.tau_B", "coupling.F", "coupling.d_min"}
    assert [result.quantity(f"coupling.{name}").true for name in ("T", "l2", "total")] == [200, 9, 1]
    assert result.check("coupling.shear").status == "pass"
    held = gearaudit.audit(STORED / "coupling.toml", method="ours", **OURS)
    assert (with_status(held, "wrong"), held.quantity("coupling.F").expected) == ({"coupling.F"}, 5000)


def test_a_rule_file_with_notes(capsys):
    assert main(["rules", "washer", "--kb", str(STORED / "noted-kind.yaml")]) == 0
    assert capsys.readouterr().out.splitlines()[1::2] == ["    Bending is not covered.", "    Before coating."]


def test_a_class_with_its_course_roster_and_worksheet(tmp_path, capsys):
    folder = STORED / "class"
    papers = [f"--{path.stem}={path}" for path in folder.iterdir() if path.suffix != ".zip"]
    [marked] = printed(capsys, "grade", folder / "submissions.zip", *papers, "--out", tmp_path, "--format", "json")
    assert (marked["course"], marked["notices"]) == ("Machine design, second year", [])
    tables = {"grades.csv", "grades.xlsx", "lost-points.csv", "worksheet.csv"}
    assert {path.name for path in tmp_path.iterdir()} >= tables | {"summary.html", "moodle-feedback.zip", "feedback"}
    grades = rows_of(tmp_path / "grades.csv")
    assert [row["student"] for row in grades] == [row["ФИО"] for row in rows_of(folder / "roster.csv")]
    assert (grades[0]["score"], grades[0]["grade"], grades[-1]["verdict"]) == ("100", "pass", "not_submitted")
    assert [row["student"] for row in grades if "shaft.T" in row["notes"]] == ["Ильина Вера"]
    assert rows_of(tmp_path / "worksheet.csv")[0]["Grade"] == "20.00"


def test_a_task_file_and_a_roster_of_tasks(tmp_path, capsys):
    [solved] = printed(capsys, "solve", STORED / "task.toml", "-o", tmp_path, "--format", "json")
    assert solved.keys() >= {"file", "written", "title", "alternatives", "obstacle"}
    answer = gearaudit.audit(tmp_path / "task.solved.toml")
    assert (answer.verdict, answer.title, answer.quantity("slow.m").true) == ("pass", "Drive of a belt conveyor", 3)
    by_row = printed(capsys, "solve", STORED / "tasks.csv", "-o", tmp_path, "--format", "json")
    designs = [next(name for name in one["written"] if name.endswith(".toml")) for one in by_row]
    assert [gearaudit.audit(design).quantity("drive.P_out").true for design in designs] == [4.5, 3]


def test_files_of_aliases(tmp_path):
    for path in (STORED / "aliases").iterdir():
        (tmp_path / path.name).write_text(path.read_text("utf-8").replace("σ_см σ_зм", "q_z σ_см σ_зм"), "utf-8")
    report = tmp_path / "report.txt"
    sizes = "d = 55 мм, T = 370 Н·м, b = 16 мм, h = 10 мм, t_1 = 6 мм, l = 56 мм"
    report.write_text(f"1. Проверка шпонок\n{sizes}\nq_z = 84,1 МПа\n", "utf-8")
    assert stated(gearaudit.audit(report, kb=tmp_path))["key.sigma_crush"] == 84.1
    assert "key.sigma_crush" not in stated(gearaudit.audit(report))
    assert with_status(gearaudit.audit(STORED / "report.docx", kb=tmp_path), "wrong") >= {"drive.T1", "stage.z1"}


def test_a_lecturers_decisions(tmp_path, capsys):
    (work := tmp_path / "Белов Антон.json").write_text(
        json.dumps({"key": {"kind": "key", "d": 55, "b": 15, "h": 9, "l": 63, "l_work": 40}})
    )
    [result] = printed(capsys, "audit", work, "--decisions", STORED / "decisions.json", "--format", "json")
    assert [one["id"] for one in result["quantities"] if one["status"] == "wrong"] == ["key.b"]
    assert [one["do"] for one in result["decisions"] if not one["applies"]] == ["assign"]
    assert len(result["decisions"]) == 8


def test_a_nameplate_and_a_chapter_of_one_method_open():
    usual, own = (
        gearaudit.audit(STORED / "nameplate.toml", kb=STORED / "own-method.yaml", method=method)
        for method in (None, "works")
    )
    assert (usual.design, own.design) == ("pass", "fail")
    assert own.quantity("reducer.T2_design").source.startswith("Works standard, table 2, item 1")
