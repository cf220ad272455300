import re

import openpyxl
import pytest
from support import EXAMPLES, ROOT, example

import gearaudit
from gearaudit.cli import main

MANUAL = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / "rules.md").read_text("utf-8"), re.DOTALL)
CHECK, PIN = MANUAL[:2]


def test_an_edited_cell_changes_the_verdict_and_the_citation(tmp_path):
    key = {"key": {"kind": "key", "d": 65, "T": 450, "l": 50, "h": 11, "sigma_crush_P": 120}}
    before = gearaudit.audit(key)
    workbook, sheet, address = re.fullmatch(r"(.*), (.*)!(.*)", before.quantity("key.t1").cells[0]).groups()
    copy = openpyxl.load_workbook(ROOT / "tables" / workbook)
    copy[sheet][address] = 8
    copy.save(tmp_path / "ours.xlsx")
    after = gearaudit.audit(key, tables=tmp_path)
    assert (before.verdict, after.verdict) == ("pass", "fail")
    assert after.check("key.crush").value == pytest.approx(2000 * 450 / (65 * 3 * 32))
    assert after.quantity("key.t1").cells == (f"{tmp_path / 'ours.xlsx'}, {sheet}!{address}",)


def test_a_check_is_added_with_no_python_and_an_edit_to_it_is_seen(tmp_path):
    (tmp_path / "course.yaml").write_text(CHECK, "utf-8")
    check = gearaudit.audit(EXAMPLES / "spur-stage.toml", kb=tmp_path).check("stage.slender")
    assert (check.status, check.value, check.limit, check.source) == ("pass", 50, 70, "Machine design course notes")
    (tmp_path / "course.yaml").write_text(CHECK.replace("at_most: d1", "at_most: d1 / 2"), "utf-8")
    assert gearaudit.audit(EXAMPLES / "spur-stage.toml", kb=tmp_path).verdict == "fail"


def test_a_kind_is_added_with_no_python(tmp_path):
    (tmp_path / "pin.yaml").write_text(PIN, "utf-16")
    result = gearaudit.audit({"pin": {"kind": "pin", "F": "5 кН", "d": 10, "tau": 63.7}}, kb=tmp_path)
    assert (result.arithmetic, result.check("pin.shear").status) == ("pass", "fail")


def test_notes_of_ones_own_are_in_the_reference_in_each_language(tmp_path, capsys):
    noted = PIN.replace("name: force,", "name: force, note: Across the pin.,")
    (tmp_path / "pin.yaml").write_text(f"{noted}note: One plane.\nterms: {{ru: {{One plane.: Один срез.}}}}\n", "utf-8")
    assert main(["rules", "pin", "--kb", str(tmp_path), "--lang", "ru"]) == 0
    assert capsys.readouterr().out.splitlines()[1:4:2] == ["    Один срез.", "    Across the pin."]


def test_a_method_is_extended_with_no_python(tmp_path):
    (course,) = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / "methods.md").read_text("utf-8"), re.DOTALL)
    (tmp_path / "course.yaml").write_text(course, "utf-8")
    design = example("spur-stage", stage={"F_r": "786"})
    assert gearaudit.audit(design).arithmetic == "fail"
    result = gearaudit.audit(design, kb=tmp_path, method="our-course")
    assert (result.arithmetic, result.check("stage.ratio").limit) == ("pass", 2.5)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("4 * F /", "4 * FF /", "unknown quantity “FF”; did you mean F"),
        ("d^2", "d^3", "dimensions"),
        ("4 * F /", "(F + d) /", "dimensions"),
        ("at_most: tau_P", "at_most: F", "dimensions"),
        ("    source: our-course\n", "", "“source” is missing"),
        ("    source: our-course", "    source: nowhere", "not listed under"),
        ("    source:", "    when: d > 5 and d < 3\n    source:", "can never apply"),
        ("    source:", "    when: stated(F) and not stated(F)\n    source:", "can never apply"),
        ("4 * F / (pi * d^2)", "2 * tau", "can never apply"),
        ("formula:", "formla:", "did you mean formula"),
        ("unit: N,", "unit: newtons per,", "unknown unit"),
        ("4 * F / (pi * d^2)", "__import__('os').getcwd()", "not allowed"),
        ("4 * F / (pi * d^2)", "open('x')", "unknown function"),
        ("4 * F / (pi * d^2)", "F.__class__", "unknown quantity"),
        ("4 * F / (pi * d^2)", "(lambda:1)()", "not allowed"),
        ("d^2", "d^9^9^9^9", "has no value"),
        ("formula: 4 * F / (pi * d^2)", "table: keys\n    column: b", "did you mean key"),
        ("  d: {", "  F: {", "stands twice"),
        ("name: shear pin", "name: &a shear pin\nsection: *a", "aliases"),
    ],
)
def test_a_faulty_rule_file_is_refused(old, new, cause, tmp_path):
    assert old in PIN
    (tmp_path / "pin.yaml").write_text(PIN.replace(old, new), "utf-8")
    with pytest.raises(gearaudit.InputError) as error:
        gearaudit.audit({}, kb=tmp_path)
    assert str(error.value).startswith(f"{tmp_path / 'pin.yaml'}: ")
    assert cause in str(error.value)
