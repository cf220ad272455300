"""The quick way with plain lines gives what tomllib gives, or leaves the file to it."""

import random
import tomllib

from support import EXAMPLES

from gearaudit.engine.readers.design_files.syntax import _plain_toml

KEYS = ["a", "b", "T1", "x-y", "7", "a.b", '"q"', "Т", "", "a b"]
VALUES = ["1", "0", "-0", "07", "+1", "1_0", "1.50", "-0.5", "1.", ".5", "1e3", "1.5e3", "0x1F", "true", "inf", "[1]"]
VALUES += ['""', '"2,5 мм"', '"a#b"', '"a\\tb"', '"a\tb"', '"a\x7f"', '"a', '"""a"""', "'a'", '"a" "b"', "1 2", ""]
ENDS = ["", "", "", " ", " # note", "#", "\t", " # \x01", " x"]


def line(chance):
    key, value = chance.choice(KEYS[:5] if chance.random() < 0.8 else KEYS), chance.choice(VALUES)
    forms = [f"{key} = {value}", f"{key}={value}", f"{key} = 2.0", f"[{key}]", f"[[{key}]]", f" {key} = 1", ""]
    return chance.choice(forms) + chance.choice(ENDS)


def test_it_agrees_with_tomllib():
    taken = 0
    for seed in range(20_000):
        chance = random.Random(seed)
        text = "\n".join(line(chance) for _ in range(chance.randint(1, 4)))
        if (data := _plain_toml(text)) is not None:
            assert repr(data) == repr(tomllib.loads(text, parse_float=str)), text
            taken += 1
    assert taken > 1000


def test_it_takes_a_usual_design():
    text = (EXAMPLES / "spur-stage.toml").read_text("utf-8")
    assert _plain_toml(text) == tomllib.loads(text, parse_float=str)
