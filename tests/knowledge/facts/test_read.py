import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pandas as pd
import pytest

from gearaudit.engine.base.folders import TABLES
from gearaudit.engine.knowledge.facts.base import Facts


def where(**equal):
    return tuple((name, "=", value) for name, value in equal.items())


def values(reading):
    return [entry.value for entry in reading.entries]


def test_the_interpolated_figure_comes_before_its_neighbours_and_other_books(facts):
    reading = facts.read("K_Hv", "K_Hv", where(grade=8, teeth="spur", hardness="soft", v=3.5))
    first = [(entry.value, entry.how) for entry in reading.entries[:3]]
    assert first == [(1.1725, "interpolated"), (1.15, "neighbour"), (1.24, "neighbour")]
    assert (reading.entries[-1].sheet, reading.entries[-1].value) == ("K_Hv_chernavsky", 1.05)
    book = openpyxl.load_workbook(TABLES / "gears.xlsx")
    assert [book[cell.sheet][cell.address].value for cell in reading.entries[0].cells] == [1.15, 1.24]


@pytest.mark.parametrize(
    ("table", "column", "conditions", "expected"),
    [
        ("bearing", "C_r", where(designation=310), [61800, 65800]),
        ("bearing", "C_0r", where(designation="407"), [31000, 31600]),
        ("bearing", "e", where(designation="7205A"), [0.375, 0.37]),
        ("a1", "a1", where(reliability=95), [0.64, 0.62]),
        ("bearing_XY_angular", "e", where(alpha=26, f0_Fa_C0r=1.0), [0.73, 0.68]),
        ("bearing_XY_ball", "Y", where(Fa_C0r=0.056), [1.71]),
        ("load_regime", "mu_F_q9", where(regime="III"), [0.036, 0.063]),
        ("key", "b", where(d=0.1 * 3 / 0.3 * 65), [18]),
        ("K_press_fit", "K_tau_Kd", where(d=40, sigma_B=700), [2.2]),
        ("K_Fbeta", "K_Fbeta", where(hardness="soft", layout="symmetric", psi_bd=1), [1.10]),
        ("K_Fbeta", "K_Fbeta", where(hardness="hard", scheme=3, psi_bd=0.5), [1.24, 1.18, 1.30]),
    ],
)
def test_every_edition_is_a_reading(facts, table, column, conditions, expected):
    assert values(facts.read(table, column, conditions)) == expected


def test_named_sheets_only(facts):
    conditions = where(grade=8, teeth="helical", hardness="soft", v=3.01)
    assert values(facts.read("K_Fv", "K_Fv", conditions, ("K_Fv_chernavsky",))) == [1.3]


def test_evidence_is_by_column(facts):
    motor = where(designation="4А225М4У3")
    assert facts.read("motor", "slip", motor).entries[0].evidence == "two sources"
    assert facts.read("motor", "n_rated", motor).entries[0].evidence == "one source"


@pytest.mark.parametrize(
    ("table", "column", "conditions", "sheets", "words"),
    [
        ("K_Fv", "K_Fv", where(grade=9, teeth="spur", hardness="soft", v=9), ("K_Fv_course",), "is empty"),
        ("K_Hv", "K_Hv", where(grade=8, teeth="spur", hardness="soft", v=16), (), "outside"),
        ("K_Hv", "K_Hv", where(grade=8, teeth="spur", v=3), (), "also needs hardness"),
        ("bearing_XY_angular", "e", where(alpha=12), (), "also needs f0_Fa_C0r"),
        ("bearing_XY_ball", "e", where(Fa_C0r=0.001), (), "outside"),
        ("bearing", "C_r", where(designation="2122"), (), "the nearest: 212"),
        ("bearing", "e", where(designation="212"), (), "does not give e"),
        ("motor", "n_rated", where(designation="4A80A4"), (), "is empty"),
        ("key", "b", where(d=30), ("nothing",), "none of the sheets"),
    ],
)
def test_a_miss_is_explained_and_never_filled(facts, table, column, conditions, sheets, words):
    reading = facts.read(table, column, conditions, sheets)
    assert reading.entries == ()
    assert words in str(reading.miss)


def test_interpolation_agrees_with_pandas(facts):
    chance = random.Random(1)
    speeds = [chance.uniform(1, 10) for _ in range(200)]
    printed = {1: 1.10, 3: 1.30, 5: 1.48, 8: 1.77, 10: 1.96}
    curve = pd.Series(printed | dict.fromkeys(speeds), dtype=float).sort_index().interpolate("index")
    for v in speeds:
        reading = facts.read("K_Fv", "K_Fv", where(grade=8, teeth="spur", hardness="soft", v=v))
        assert reading.entries[0].value == pytest.approx(curve[v])


def test_remembered_answers_agree_with_a_plain_search(facts):
    chance = random.Random(2)
    keys = [row.values for row in facts.lookup("key", [])]
    powers = [row.values["P"] for row in facts.lookup("motor", []) if row.values["n_sync"] == 1000]
    for _ in range(150):
        d = round(chance.uniform(1, 240), chance.choice((0, 3)))
        expected = [key["b"] for key in keys if key["d_over"] < d <= key["d_upto"]]
        assert values(facts.read("key", "b", where(d=d))) == expected
    for power in [*chance.sample(powers, 5), *(chance.uniform(0, 120) for _ in range(15))]:
        reading = facts.read("motor", "P", (("P", ">=", power), ("n_sync", "=", 1000)))
        assert values(reading) == sorted(rated for rated in powers if rated >= power)


def test_threads_and_fact_bases_keep_apart(overlay):
    heading = [["Column", "m"], ["Unit", "mm"], ["Role", "name"]]
    bases = [Facts(), Facts([overlay([*heading, [None, 500]], "module", "module_gost9563")])]
    limits = [1 + step / 2 for step in range(64)]

    def next_modules(limit):
        return [base.read("module", "m", (("m", ">=", limit),)).entries[0].value for base in bases]

    with ThreadPoolExecutor(16) as pool:
        found = list(pool.map(next_modules, limits))
    series = [row.values["m"] for row in bases[0].lookup("module", [])]
    assert found == [[min(m for m in series if m >= limit), 500] for limit in limits]


def test_a_warm_run_imports_nothing_heavy():
    script = (
        "import sys; from gearaudit.engine.knowledge.facts.base import Facts;"
        "Facts().lookup('bearing', ['d=60', 'C_r>=50 kN']);"
        "print(sorted({'openpyxl', 'pandas', 'pint'} & set(sys.modules)))"
    )
    runs = [subprocess.run([sys.executable, "-c", script], capture_output=True, check=True) for _ in range(2)]
    assert runs[1].stdout.strip() == b"[]"


def test_a_series_has_what_a_reading_finds_nearest(facts):
    sizes = facts.series("size", "size")
    assert len(sizes) > 50 and list(sizes) == sorted(sizes)
    for size in (10.2, 50.4, 160.0):
        assert (
            min(one for one in sizes if one >= size)
            == facts.read("size", "size", (("size", ">=", size),)).entries[0].value
        )
