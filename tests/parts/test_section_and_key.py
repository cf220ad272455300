import pytest
from support import with_status

import gearaudit

SECTION = {"kind": "shaft_section", "d": 50, "M": 163.4, "T": 260}
FATIGUE = {"sigma_minus1": 410, "tau_minus1": 230, "K_sigmaD": "4.60", "K_tauD": 2.76}
KEY = {"kind": "key", "d": 65, "T": 585, "sigma_crush_P": 120}


@pytest.mark.parametrize(
    ("data", "results"),
    [
        ({"feature": "keyway"}, {"W": 10747, "W_p": 23019}),
        ({"feature": "keyway"}, {"W": 10968, "W_p": 23239}),
        ({}, {"W": 12500, "W_p": 25000, "sigma_a": 13.07}),
        ({"reversing": True}, {"tau_a": 10.6, "tau_m": 0}),
        ({"F_a": 3927, "K_overload": 2}, {"sigma_m": "2.00", "sigma_max": 30.6}),
        (FATIGUE | {"psi_tau": 0.1}, {"sigma_minus1D": 89.1, "tau_minus1D": 83.3, "S_sigma": 6.69, "S_tau": 15.2}),
        (FATIGUE, {"tau_minus1D": 83.3, "S_tau": 15.7}),
        ({"K_sigma_Kd": "2.70", "beta_surface": "0.90"}, {"K_sigmaD": "3.00"}),
        ({"steel": "Сталь 45", "treatment": "улучшение"}, {"sigma_B": 780, "sigma_T": 540}),
        ({"sigma_B": 780, "k_sigma_minus1": 0.43, "k_tau_minus1": 0.58}, {"sigma_minus1": 335, "tau_minus1": 194}),
    ],
)
def test_a_variant_is_right_and_a_slip_in_it_is_found(data, results):
    assert with_status(gearaudit.audit({"a": SECTION | data | results}), "ok") >= {f"a.{name}" for name in results}
    for name, value in results.items():
        slipped = results | {name: f"{float(value) * 1.27 + 1:.2f}"}
        assert with_status(gearaudit.audit({"a": SECTION | data | slipped}), "wrong") == {f"a.{name}"}


def test_an_estimated_endurance_limit_condemns_no_figure():
    figures = SECTION | {"steel": "45", "HB": 280, "K_sigmaD": "4.60"}
    assert gearaudit.audit({"a": figures | {"S_sigma": 6.69}}).quantity("a.S_sigma").status == "unchecked"
    assert gearaudit.audit({"a": figures | {"S_sigma": 6.25}}).quantity("a.S_sigma").status == "ok"


def test_a_shaft_end_by_a_stated_coefficient():
    shaft = {"kind": "shaft", "T": 585, "c": 6, "d_end": 50}
    result = gearaudit.audit({"s": shaft | {"d_min": 50.2}})
    assert (result.quantity("s.d_min").status, result.check("s.end_diameter").status) == ("ok", "fail")


@pytest.mark.parametrize("length", [14, 18])
def test_a_key_no_longer_than_it_is_wide_fails(length):
    result = gearaudit.audit({"k": KEY | {"l": length}})
    assert (result.design, result.check("k.working_length").status) == ("fail", "fail")
    assert result.check("k.crush").status != "pass"


@pytest.mark.parametrize(("length", "status"), [(45, "warn"), (50, "pass"), (200, "pass"), (220, "warn")])
def test_a_keys_length_range(length, status):
    assert gearaudit.audit({"k": KEY | {"l": length}}).check("k.length_range").status == status


def test_a_key_with_another_shafts_torque_is_found():
    result = gearaudit.audit({"s": {"kind": "shaft", "T": 300}, "k": KEY | {"shaft": "s", "l": 63, "sigma_crush": 100}})
    assert with_status(result, "wrong") == {"k.T"}
    assert result.quantity("k.sigma_crush").caused_by == ("k.T",)
