import math
import random
import tomllib

import numpy as np
import pytest
from crossed_axes_students import BevelStudent, WormStudent
from support import ROOT, audited, shared_auditor, with_status

import gearaudit
from gearaudit.engine.submission.model import Submission
from gearaudit.engine.tasks.auditor import Auditor
from gearaudit.engine.tasks.rating.rating import rate
from gearaudit.engine.tasks.solving.solver import solve

STUDENTS = pytest.mark.parametrize("student", [WormStudent, BevelStudent], ids=lambda student: student.kind)


def case(name):
    return tomllib.loads((ROOT / "tests" / "parts" / "outside" / f"{name}.toml").read_text("utf-8"), parse_float=str)


def stage(kind, **changes):
    """The kind's example, with changes."""
    figures = tomllib.loads((ROOT / "examples" / "parts" / f"{kind}_stage.toml").read_text("utf-8"))["stage"] | changes
    return {name: value for name, value in figures.items() if value is not None}


def true(figures, name):
    return gearaudit.audit({"stage": figures}).quantity(f"stage.{name}").true


def failed(result):
    return {check.id for check in result.checks if check.status == "fail"}


def test_a_published_worm_stage_is_right_throughout():
    result = gearaudit.audit(case("worm"))
    assert (result.verdict, with_status(result, "unchecked")) == ("pass", {"stage.K", "stage.sigma_B", "stage.sigma_T"})
    assert len(with_status(result, "ok")) >= 30
    assert result.check("stage.heat").value == pytest.approx(20 + 156 / (17 * 0.185), abs=0.1)


def test_a_published_bevel_stage_has_one_mistake():
    result = gearaudit.audit(case("bevel"))
    assert with_status(result, "wrong") == {"stage.Z_eps"}
    assert result.quantity("stage.Z_eps").expected == pytest.approx(1.398**-0.5)
    assert len(with_status(result, "ok")) >= 35


@pytest.mark.parametrize("kind", ["worm", "bevel"])
def test_the_manuals_example_holds(kind):
    assert gearaudit.audit({"stage": stage(kind)}).design == "pass"


@STUDENTS
def test_honest_rounding_raises_no_alarm(student):
    for seed in range(40):
        result = gearaudit.audit(student(seed).design)
        assert with_status(result, "wrong") | with_status(result, "carried") == set(), seed


@STUDENTS
def test_a_planted_error_and_no_other_figure_is_blamed(student):
    found = []
    for seed in range(50):
        chance = random.Random(-seed)
        slip, size = chance.choice(student(seed).results), 1 + chance.choice([0.04, 0.05, 0.07, 0.1, 0.2, 0.4])
        blamed = with_status(gearaudit.audit(student(seed, slip, chance.choice([size, 2 - size])).design), "wrong")
        assert blamed <= {slip}, seed
        found += blamed
    assert len(found) >= 49


@STUDENTS
@pytest.mark.parametrize("seed", range(6))
def test_a_students_report_is_one_part_with_a_verdict(student, seed):
    result = audited(student(seed).report)
    assert ([part.kind for part in result.parts], result.arithmetic) == ([student.kind], "pass")
    assert result.check(f"{result.parts[0].id}.contact").status in ("pass", "fail")


@pytest.mark.parametrize(
    ("line", "right"),
    [
        ("v_s = v_1·cos γ = 3,77·cos 21,80° = 3,50 м/с", 4.06),
        ("d_f2 = d_2 - 2·m = 200 - 2·5 = 190 мм", 188),
        ("F_t2 = 2·10^3·T_2/d_1 = 2·10^3·400/50 = 16000 Н", 4000),
    ],
)
def test_a_wrong_formula_of_a_worm_stage_is_blamed(line, right):
    text = "# Червячная передача\nm = 5 мм; q = 10; z_1 = 4; z_2 = 40; n_1 = 1440 об/мин; T_2 = 400 Н·м.\n"
    text += "d_1 = q·m = 10·5 = 50 мм\nd_2 = z_2·m = 40·5 = 200 мм\nγ = arctg(z_1/q) = arctg(4/10) = 21,80°\n"
    text += "v_1 = π·d_1·n_1/60000 = 3,14·50·1440/60000 = 3,77 м/с\n"
    assert [one.expected for one in audited(text + line).lines if one.status == "wrong"] == [pytest.approx(right, 1e-3)]


def test_a_force_with_the_other_wheels_cone_is_blamed_and_not_renamed():
    text = "# Коническая прямозубая передача\nm_e = 3 мм; z_1 = 24, z_2 = 60; b = 27 мм; T_1 = 85 Н·м.\n"
    text += "δ_2 = arctg(z_2/z_1) = arctg(60/24) = 68,20°\nδ_1 = 90° - 68,20° = 21,80°\n"
    text += "R_e = 0,5·m_e·√(z_1^2 + z_2^2) = 0,5·3·√(24^2 + 60^2) = 96,93 мм\nd_1 = 61,97 мм\n"
    text += "F_t = 2·10^3·T_1/d_1 = 2·10^3·85/61,97 = 2743 Н\nF_r1 = 2743·0,364·cos 68,20° = 371 Н\n"
    assert [round(one.expected) for one in audited(text).lines if one.status == "wrong"] == [927]


def test_chapters_on_two_forms_of_teeth_are_two_stages_though_the_first_is_overloaded():
    works = {one.straight: one for one in map(BevelStudent, range(6))}
    first = works[False].report.replace("передачи", "передачи с круговым зубом", 1)
    second = works[True].report.replace("конической", "конической прямозубой", 1)
    result = audited(f"{first}\n\nПерегрузка в допустимых пределах.\n\n{second}")
    assert [result.quantity(f"{part.id}.z2").stated for part in result.parts] == [works[False].z2, works[True].z2]


@pytest.mark.parametrize("hand", ["right", "left"])
@pytest.mark.parametrize("rotation", ["clockwise", "anticlockwise"])
def test_the_forces_of_circular_teeth_are_along_the_flanks_normal(hand, rotation):
    # The apex is at the origin, the pinion's axis is z, and the mesh lies on the side of +x.
    cone, spiral, pressure = math.atan(24 / 60), math.radians(35), math.radians(20)
    along, out = np.array([math.sin(cone), 0, math.cos(cone)]), np.array([math.cos(cone), 0, -math.sin(cone)])
    round_z = np.array([0, 1, 0])  # clockwise from the apex, and the way that a right-hand spiral winds along +z
    trace = math.cos(spiral) * along + (1 if hand == "right" else -1) * math.sin(spiral) * round_z
    across = np.cross(trace, out)
    across *= -np.sign(across @ round_z) * (1 if rotation == "clockwise" else -1)  # the force resists the turning
    force = math.cos(pressure) * across - math.sin(pressure) * out
    force /= abs(force[1])
    figures = stage("bevel", teeth="circular", hand=hand, rotation=rotation)
    found = [true(figures, name) / true(figures, "F_t") for name in ("F_r1", "F_a1")]
    assert found == pytest.approx([-force[0], force[2]])


def on_a_shaft(figures, member, **load):
    load |= {"type": member, "stage": "stage", "position": 60, "angle": 90, "angle_t": 0}
    torque = "=stage.T1" if member == "pinion" else "=stage.T2"
    return gearaudit.audit({"stage": figures, "shaft": {"kind": "shaft", "T": torque, "span": 120, "load": [load]}})


def test_a_worm_and_its_wheel_load_their_shafts_with_their_own_forces():
    figures = stage("worm", eta_prelim=0.8, u=25)
    worm, wheel = (on_a_shaft(figures, member, towards="B") for member in ("pinion", "wheel"))
    on_worm, on_wheel = 2000 * 152 / (25 * 0.8) / 50, 2000 * 152 / 200
    for result, tangential, axial in ((worm, on_worm, on_wheel), (wheel, on_wheel, on_worm)):
        assert abs(result.quantity("shaft.R_Ax").true) == pytest.approx(tangential / 2)
        assert result.quantity("shaft.F_axial").true == pytest.approx(axial)


def test_a_bevel_wheel_is_pushed_away_from_its_apex():
    result = on_a_shaft(stage("bevel"), "wheel", apex="B")
    tangential = 2000 * 85 / (96 - 37 * math.sin(math.atan(0.4)))
    axial = tangential * math.tan(math.radians(20)) * math.cos(math.atan(0.4))
    assert result.quantity("shaft.F_axial").true == pytest.approx(-axial)


@pytest.mark.parametrize(("kind", "ratio"), [("worm", 25), ("bevel", 2.5)])
def test_a_stage_takes_its_duty_from_its_place_in_the_drive(kind, ratio):
    elements = [{"type": "coupling", "eta": 0.98}, {"type": kind, "u": ratio, "eta": 0.8}]
    drive = {"kind": "drive", "P_req": 1, "n_motor": 955, "element": elements}
    figures = stage(kind, n1=None, T1=None, T2=None, eta=None, drive="drive", element=2)
    result = gearaudit.audit({"drive": drive, "stage": figures})
    assert result.quantity("stage.T2").true == pytest.approx(10 * 0.98 * ratio * 0.8)
    assert "stage.place" in failed(gearaudit.audit({"drive": drive, "stage": figures | {"element": 1}}))


def test_a_cylindrical_stage_may_be_driven_by_a_bevel_one():
    result = gearaudit.audit({"stage": stage("bevel"), "slow": {"kind": "gear_stage", "driven_by": "stage"}})
    assert result.quantity("slow.T1").true == pytest.approx(85 * 2.5 * 0.96)


@pytest.mark.parametrize(
    ("kind", "changes", "check"),
    [
        ("worm", {"T2": 500}, "contact"),
        ("worm", {"a_w": 140}, "shift"),
        ("worm", {"u": 28}, "ratio"),
        ("worm", {"A": 0.12, "K_t": 13}, "heat"),
        ("worm", {"span": 520}, "stiffness"),
        ("bevel", {"T1": 200}, "contact"),
        ("bevel", {"u": 2.7}, "ratio"),
        ("bevel", {"z1": 13, "m_e": 8, "z2": 33}, "undercut"),
    ],
)
def test_a_failed_check_has_a_fix_that_mends_it(kind, changes, check):
    figures = stage(kind, **changes)
    (fix,) = (one for one in gearaudit.audit({"stage": figures}, fixes=True).fixes if one.check == f"stage.{check}")
    mended = figures | {change.id.removeprefix("stage."): change.new for change in fix.changes}
    assert gearaudit.audit({"stage": mended}).check(fix.check).status == "pass"


@pytest.mark.parametrize(
    ("kind", "changes", "elements"),
    [
        ("worm", {"A": 0.3, "K_t": 15, "span": 220}, {"contact", "bending", "heat", "stiffness"}),
        ("bevel", {}, {"contact", "bending"}),
    ],
)
def test_each_element_is_at_its_limit_at_the_torque_that_the_rating_allows(kind, changes, elements):
    figures = stage(kind, **changes)
    found = rate(shared_auditor().judge(Submission({"stage": figures})), speed=960).capacity.elements
    assert {element.element for element in found} == elements
    for element in found:
        loaded = {"n1": 960, "T1": element.allows.input_torque, "overload_max": 0}
        check = gearaudit.audit({"stage": stage(kind, T2=None, **changes, **loaded)}).check(element.id)
        assert check.value == pytest.approx(check.limit, rel=1e-4), element.id


def test_a_users_own_worm_stage_stays_theirs(tmp_path):
    (tmp_path / "ours.yaml").write_text("kind: worm_stage\nname: ours\nquantities: {F_t1: {name: f, role: data}}")
    auditor = Auditor([tmp_path])
    assert [one.id for one in auditor.audit_data({"ours": {"kind": "worm_stage", "F_t1": 3}}).quantities] == [
        "ours.F_t1"
    ]
    assert auditor.audit_data({"stage": stage("bevel")}).design == "pass"


def test_an_unknown_file_to_include_is_named(tmp_path):
    (tmp_path / "ours.yaml").write_text("kind: ours\nname: ours\nincludes: [gear_stage/20-material]")
    with pytest.raises(gearaudit.InputError, match=r"ours.yaml.*gear_stage/20-materials"):
        Auditor([tmp_path]).audit_data({})


@pytest.mark.parametrize(
    "task",
    [
        {"stages": "worm", "P_out": 3.2, "n_out": 34},
        {"stages": "worm", "P_out": 0.9, "n_out": 110, "method": "sheinblit"},
        {"stages": "bevel", "P_out": 7, "n_out": 244, "teeth": "circular"},
        {"stages": "bevel", "P_out": 1.6, "n_out": 549, "method": "chernavsky"},
    ],
    ids=str,
)
def test_a_solved_drive_gives_the_speed_and_passes_its_audit(task):
    solution = solve(task | {"L_h": 8000}, shared_auditor())
    result = gearaudit.audit(solution.alternatives[0].design)
    found = {finding.id: finding.true for finding in result.quantities}
    assert (result.verdict, result.parts[1].kind) == ("pass", f"{task['stages']}_stage")
    assert found["drive.n_motor"] * found["stage.z1"] / found["stage.z2"] == pytest.approx(task["n_out"], rel=0.042)
    assert found["drive.P_motor"] * (found.get("stage.eta") or 0.96) > task["P_out"]


def test_the_word_bronze_is_no_grade_of_tin_bronze():
    text = "# Червячная передача\nВенец из бронзы БрА10Ж4Н4.\nq = 8; z_1 = 2; z_2 = 40; m = 5 мм; v_s = 4,88 м/с.\n"
    result = audited(text + "[σ]_H = 300 - 25·v_s = 300 - 25·4,88 = 178 МПа")
    assert result.quantity("worm.group").true == "tinless"


def test_a_centre_distance_that_is_only_chosen_is_no_wrong_least_one():
    text = "# Червячная передача\nT_2 = 152 Н·м; [σ]_H = 215 МПа; z_1 = 2; z_2 = 50; q = 12,5; a_w = 125 мм.\n"
    result = audited(
        text + "m = 2·a_w/(q + z_2) = 2·125/(12,5 + 50) = 4 мм\nd_1 = q·m = 12,5·4 = 50 мм\nИтак, a_w = 125 мм."
    )
    assert (result.mistakes, result.quantity("worm.a_w").stated) == ((), 125)
