import tomllib
from math import pi

import pytest
from support import ROOT, audited, with_status

import gearaudit
from gearaudit.engine.tasks.solving.solver import solve
from gearaudit.engine.tasks.solving.writing import design_file
from gearaudit.library import auditor_for

KINDS = ["belt_drive", "chain_drive", "coupling", "press_fit", "spline", "bolted_joint", "housing"]


def manual(kind, **changes):
    """The kind's example, with changes."""
    [part] = tomllib.loads((ROOT / "examples" / "parts" / f"{kind}.toml").read_text("utf-8")).values()
    return {"part": {name: value for name, value in (part | changes).items() if value is not None}}


@pytest.mark.parametrize("kind", KINDS)
def test_the_manuals_example_passes(kind):
    assert gearaudit.audit(manual(kind)).verdict == "pass"


def test_a_published_fit():
    """The project kolyaka32/DetalyMachine, which names H7/x8 but has the probable interferences of H8/x8."""
    found = {"p": "62.7", "C1": "0.7", "C2": "3.1", "delta": "62.4", "u": "17.6", "p_P1": 325, "p_P2": "171.4"}
    found |= {"delta_max": "170.6", "N_max_P": "188.2", "p_max": 137, "F_press": "268.7 kN"}
    found |= {"N_min": 90, "N_max": 154}
    result = gearaudit.audit(manual("press_fit", **found, hole_field="H8", f_press=0.2))
    assert with_status(result, "ok") == {f"part.{name}" for name in (*found, "N_min_P")}
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("table", "field", "upper", "lower"),
    [("hole", "H7", 21, 0), ("shaft", "f6", -20, -33), ("shaft", "r6", 41, 28), ("shaft", "k6", 15, 2)],
)
def test_published_deviations(table, field, upper, lower):
    """The manual at ru.scribd.com/doc/186874723, for 25 mm."""
    [row] = gearaudit.lookup(f"{table}_tolerance", field=field, d=25)
    assert (row["upper"], row["lower"]) == (upper, lower)


def test_a_published_housing_with_its_one_slip():
    """ukrbukva.net, project 81393, has 0.02 · 160 + 1 = 5, which is a plausible wall by another book."""
    result = gearaudit.audit(
        manual("housing", cover_wall_calc=5, foot=19, d_foundation_calc="17.76", d_tie_calc="12.6")
    )
    assert with_status(result, "unchecked") == {"part.cover_wall_calc"}
    assert with_status(result, "ok") >= {"part.wall_calc", "part.flange", "part.foot", "part.d_foundation_calc"}


def test_a_thin_wall_is_only_warned_of():
    result = gearaudit.audit(manual("housing", wall=4, flange=None))
    assert (result.check("part.castable").status, result.design) == ("warn", "pass")


def test_a_shear_pin():
    pins = {"type": "shear-pin", "T_rated": None, "z": 2, "D0": 100, "d_pin": 4.5, "tau_B": 400}
    result = gearaudit.audit(manual("coupling", **pins))
    assert result.check("part.holds").value == pytest.approx(2 * pi * 4.5**2 / 4 * 400 * 0.05)
    assert gearaudit.audit(manual("coupling", **pins | {"d_pin": 3})).design == "fail"


@pytest.mark.parametrize(
    ("kind", "changes", "fixed"),
    [
        ("coupling", {"type": "МУВП", "T_rated": 500}, ("part.T_rated", 1000)),
        ("press_fit", {"shaft_field": "s6"}, ("part.shaft_field", "x7")),
        ("spline", {"sigma_crush_P": 45}, ("part.l", 56)),
        ("bolted_joint", {"d": 8}, ("part.d", 10)),
    ],
)
def test_the_smallest_fix(kind, changes, fixed):
    [fix] = gearaudit.audit(manual(kind, **changes), fixes=True).fixes
    assert (fix.changes[0].id, fix.changes[0].new) == fixed


def test_each_coupling_of_a_report_gets_its_own_rating():
    result = audited(
        """# Выбор муфт

Коэффициент режима k = 1,4.

T_р1 = k·T_1 = 1,4·64,7 = 90,6 Н·м

T_р2 = k·T_2 = 1,4·410,8 = 575 Н·м

На входе ставим муфту на 250 Н·м, на выходе - цепную муфту на 500 Н·м.
"""
    )
    torques = [(check.status, check.limit) for check in result.checks if check.id.endswith(".torque")]
    assert torques == [("pass", 250), ("fail", 500)]


@pytest.mark.parametrize(
    ("report", "check", "value"),
    [
        (
            "# Проверка шлицевого соединения\n\nШлицы 8×36×40, f = 0,4 мм, l = 50 мм, T = 342 Н·м, [σ]_см = 45 МПа.\n\n"
            "d_ср = (D + d)/2 = (40 + 36)/2 = 38 мм\n\nh = (D - d)/2 - 2·f = (40 - 36)/2 - 2·0,4 = 1,2 мм\n\n"
            "σ_см = 2000·T/(0,75·z·d_ср·h·l) = 2000·342/(0,75·8·38·1,2·50) = 50 МПа\n",
            "spline.crush",
            50,
        ),
        (
            "# Расчёт стяжных болтов\n\nБолты М12. F_в = 1500 Н, K_з = 2, χ = 0,25, [σ] = 40 МПа.\n\n"
            "F_р = (K_з·(1 - χ) + χ)·F_в = (2·(1 - 0,25) + 0,25)·1500 = 2625 Н\n\n"
            "A = π·d_р^2/4 = 3,14·10,358^2/4 = 84,2 мм^2\n\nσ_экв = 1,3·F_р/A = 1,3·2625/84,2 = 40,5 МПа\n",
            "bolts.strength",
            40.5,
        ),
    ],
)
def test_a_joint_in_a_report_is_decided(report, check, value):
    result = audited(report)
    assert (result.mistakes, result.check(check).status) == ((), "fail")
    assert result.check(check).value == pytest.approx(value, rel=0.005)


def test_a_users_own_coupling_is_left_alone(tmp_path):
    stored = ROOT / "tests" / "public" / "stored"
    for name, source in (("ours.yaml", stored / "kb" / "coupling.yaml"), ("design.toml", stored / "coupling.toml")):
        (tmp_path / name).write_text(source.read_text("utf-8").replace("pin_coupling", "coupling"), "utf-8")
    before = gearaudit.audit(stored / "coupling.toml", kb=stored / "kb", tables=stored / "tables")
    after = gearaudit.audit(tmp_path / "design.toml", kb=tmp_path / "ours.yaml", tables=stored / "tables")
    assert [(one.id, one.status, one.true) for one in after.quantities] == [
        (one.id, one.status, one.true) for one in before.quantities
    ]
    assert [one.id for one in after.checks] == [one.id for one in before.checks]


@pytest.mark.parametrize(("element", "sizes"), [("belt", ("d1", "d2")), ("chain", ("z1", "z2"))])
def test_a_drive_with_one_is_solved(element, sizes):
    auditor = auditor_for((), ())
    solution = solve({"P_out": 4, "n_out": 100, "L_h": 20000, "stages": element}, auditor)
    result = gearaudit.audit(tomllib.loads(design_file(solution.alternatives[0].design, auditor.knowledge, "en")))
    true = {finding.id: finding.true for finding in result.quantities}
    speed = true["drive.n_motor"] * true["stage.z1"] / true["stage.z2"]
    assert speed * true[f"{element}.{sizes[0]}"] / true[f"{element}.{sizes[1]}"] == pytest.approx(100, rel=0.05)
    assert result.verdict == "pass"
