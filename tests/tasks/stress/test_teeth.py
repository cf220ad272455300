import json
import math
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from fastapi.testclient import TestClient
from method_b import pair, root_stress
from support import EXAMPLES, example, shared_auditor

from gearaudit import InputError
from gearaudit.cli import main
from gearaudit.engine.base.settings import USUAL
from gearaudit.engine.tasks.stress.elasticity import solve
from gearaudit.engine.tasks.stress.picture import COLOURS
from gearaudit.engine.tasks.stress.subjects import subject
from gearaudit.server.app import create_app
from gearaudit.stress.checking import check_content
from gearaudit.stress.writing import stress_map

SPUR = str(EXAMPLES / "spur-stage.toml")
LEAST = {"m": 2, "z1": 35, "z2": 125, "a_w": 160, "b1": 55, "b2": 50, "T1": 75}


def checked(design, **options):
    options = {"part": None, "wheel": "1", "wear": None, "rim": None} | options
    return check_content(shared_auditor(), json.dumps(design).encode(), "", options, USUAL)


def tooth(design, **options):
    return checked(design, **options).stresses.teeth[0]


def least(kind="gear_stage", **changes):
    return {"stage": {name: one for name, one in ({"kind": kind} | LEAST | changes).items() if one is not None}}


def body(design):
    auditor = shared_auditor()
    return subject(auditor.judge(auditor.read(json.dumps(design).encode(), "")), "pair", 1, {}).body()


@pytest.mark.parametrize(
    ("z", "x", "beta"), [(17, -0.3, 0), (17, 0.3, 0), (40, 0, 0), (150, -0.3, 0), (150, 0.6, 0), (30, 0.2, 25)]
)
def test_the_root_stress_is_near_method_b(z, x, beta):
    found = tooth(pair(z, x, beta=beta))
    assert found.root_stress == pytest.approx(root_stress(z, x, beta=beta), rel=0.1)
    assert found.change < 1


def test_a_large_shift_gives_less_than_method_b_as_the_manual_says():
    assert 0.85 < tooth(pair(17, 0.6)).root_stress / root_stress(17, 0.6) < 0.9


def test_a_further_refinement_changes_little():
    assert solve(body(pair(25, 0)), 4).peak == pytest.approx(tooth(pair(25, 0)).root_stress, rel=0.01)


@pytest.mark.parametrize(("z", "x"), [(9, -0.2), (17, 0), (20, 1), (80, -0.3)])
def test_the_outline_is_what_a_rolling_rack_leaves(z, x):
    """Each point of the loaded side is touched by the rack's tooth, and never cut. Lengths are in modules."""
    edges = body(pair(z, x, m=1)).edges
    first = next(n for n, edge in enumerate(edges) if edge.pressure) - 2
    across, up = np.array([point for edge in edges[first : first + 4] for point in edge.points[::3]]).T[..., None]
    turn, alpha = np.linspace(-1, 1, 20_001) * 12 / z, math.radians(20)
    along = np.abs(across * np.cos(turn) + up * np.sin(turn) - turn * z / 2 + math.pi / 2)
    above = up * np.cos(turn) - across * np.sin(turn) - z / 2 - x
    # The distance from the rack's tooth is that from the trapezium of its rounding's centres, less the rounding.
    along, above = along - (math.pi / 4 - 0.87 * math.tan(alpha) - 0.38 / math.cos(alpha)), above + 0.87
    from_flank = along * math.cos(alpha) - above * math.sin(alpha)
    is_corner = (along > 0) & (along * math.sin(alpha) + above * math.cos(alpha) < 0)
    distance = np.where(is_corner, np.hypot(along, above), np.maximum(from_flank, -above)) - 0.38
    assert np.abs(distance.min(axis=1)).max() < 5e-4


def test_the_diploma_stage_by_the_command(capsys):
    assert main(["stress", SPUR, "--format", "json"]) == 0
    pinion, wheel = json.loads(capsys.readouterr().out)["teeth"]
    assert [(one["part"], one["wheel"], one["width"]) for one in (pinion, wheel)] == [
        ("stage", 1, 54),
        ("stage", 2, 50),
    ]
    assert wheel["root_stress"] == pytest.approx(root_stress(125, 0, 35) * (2142.9 / 50) / (800 / 40), rel=0.1)
    assert (wheel["formula_stress"], wheel["permissible_stress"]) == pytest.approx((107 / 1.4, 257), rel=0.005)
    assert wheel["normal_force"] == pytest.approx(2142.9 / math.cos(math.radians(20)), rel=1e-4)
    # A pair of steel teeth has a stiffness of about 14 to 20 N/(mm·µm).
    assert 14 < wheel["normal_force"] / 50 / (1000 * (pinion["deflection"] + wheel["deflection"])) < 22


@pytest.mark.parametrize("kind", ["gear_stage", "gear_pair"])
def test_the_least_input_is_enough(kind):
    found = tooth(least(kind))
    assert found.root_stress == pytest.approx(tooth(example("spur-stage")).root_stress, rel=0.005)
    assert (found.status, found.permissible_stress) == ("unknown", None)


def test_a_longer_centre_distance_is_taken_as_helical_and_says_so():
    assert "taken as helical" in tooth(least(a_w=165)).remarks[0]


@pytest.mark.parametrize(("z", "x", "remark"), [(10, -0.5, "undercut"), (10, 1, "pointed"), (12, 1.5, "at the tip")])
def test_a_poor_tooth_is_solved_with_a_remark(z, x, remark):
    found = tooth(pair(z, x))
    assert remark in " ".join(found.remarks)
    assert found.change < 1


def test_a_ring_is_refused_and_its_pinion_solved():
    found = checked(least(internal=True, a_w=90), wheel=None).stresses
    assert [one.wheel for one in found.teeth] == [1]
    assert [(one.wheel, "internal teeth" in one.reason) for one in found.refused] == [(2, True)]


@pytest.mark.parametrize(
    ("design", "options", "cause"),
    [
        (least(T1=None), {}, "stage.T1"),
        (least("gear_pair", a_w=162), {}, "stage.x1"),
        (least(a_w=150), {}, "mesh at 160 mm"),
        (pair(4, 0), {}, "too small"),
        (pair(8, -1.2), {}, "no involute"),
        (least(), {"wear": "5"}, "leaves no tooth"),
        (least(), {"wear": "-1"}, "wear: "),
        (least(), {"rim": "0.1"}, "at least 0.5 mm"),
        (least(), {"rim": "1 m"}, "at most"),
        (least(), {"wheel": "3"}, "neither 1"),
        (least(), {"part": "other"}, "there are: stage"),
        ({"key": {"kind": "key", "d": 40}}, {}, "no cylindrical"),
    ],
)
def test_refusals_name_the_cause(design, options, cause):
    with pytest.raises(InputError, match=cause):
        checked(design, **options)


def test_wear_raises_the_stress_about_as_in_a_thinner_beam():
    worn = tooth(pair(40, 0), wear="0,6 мм")
    assert worn.sound_stress == pytest.approx(root_stress(40, 0), rel=0.05)
    assert worn.root_stress / worn.sound_stress == pytest.approx((4.2 / 3.6) ** 2, rel=0.12)  # 4.2 mm at the root


def test_a_measured_wear_is_taken_from_the_design():
    design = example("spur-stage", old={"kind": "worn_gear", "stage": "stage", "gear": "wheel", "wear": "0.4 mm"})
    assert [one.wear for one in checked(design, wheel=None).stresses.teeth] == [0, 0.4]
    assert tooth(design, wheel="2", wear="0").sound_stress is None


def test_a_thin_rim_is_judged_by_the_fillet_that_it_strains(capsys):
    thick, thin = (tooth(example("spur-stage"), wheel="2", rim=rim) for rim in ("20", "3"))
    assert thick.root_stress == pytest.approx(thick.sound_stress, rel=0.03)
    assert thin.utilisation > 1.5 * thick.utilisation
    assert main(["stress", SPUR, "--wheel", "2", "--rim", "1", "--lang", "ru"]) == 1
    assert "stage, колесо: прочность не обеспечена" in capsys.readouterr().out


def test_the_map_has_every_band_and_its_scale():
    found = checked(pair(40, 0))
    picture = ElementTree.fromstring(stress_map(found, 0, "en"))
    assert {path.get("fill") for path in picture.findall(".//{*}path") if path.get("d")} >= set(COLOURS)
    one, texts = found.stresses.teeth[0], {text.text for text in picture.findall(".//{*}text")}
    assert {"0", f"{one.von_mises:.3g}+", f"{one.root_stress:.3g} MPa"} <= texts


def test_the_route():
    client, design = TestClient(create_app(shared_auditor())), least() | {"title": "<script>"}
    assert client.post("/v1/stress?wheel=2", json=design).json()["teeth"][0]["wheel"] == 2
    page = client.post("/v1/stress?wheel=2&format=html", json=design).text
    assert "<svg" in page and "&lt;script&gt;" in page and "<script>" not in page
    assert client.post("/v1/stress?rim=thin", json=design).status_code == 422


def test_an_audit_loads_no_solver_and_a_missing_one_is_named():
    program = f"""
import sys
from gearaudit.cli import main
main(["audit", {SPUR!r}])
assert not [name for name in sys.modules if "scipy" in name or "skfem" in name or ".stress" in name]
sys.modules["skfem"] = None
sys.exit(main(["stress", {SPUR!r}, "--lang", "en"]))
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, encoding="utf-8")
    assert (done.returncode, 'pip install "gearaudit[stress]"' in done.stderr) == (2, True)
