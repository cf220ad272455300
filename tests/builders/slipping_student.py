"""A simulated student who makes one slip of a known kind. Run this file for the rates in docs/accuracy.md."""

import math
import random
import re
from collections import Counter
from math import cbrt, hypot, pi, sqrt
from types import SimpleNamespace

from student import Student, cos, tan

import gearaudit

# ГОСТ 8338: the dynamic rating of the bearings before and after each that the student uses.
BESIDE = {
    "206": {"205": 14000, "207": 25500},
    "208": {"207": 25500, "209": 33200},
    "210": {"209": 33200, "211": 43600},
    "212": {"211": 43600, "213": 56000},
    "214": {"213": 56000, "215": 66300},
}
# ГОСТ 23360: b, h and t1 of the next row up.
NEXT_KEY = {35: (12, 8, 5), 45: (16, 10, 6), 55: (18, 11, 7), 65: (20, 12, 7.5), 75: (22, 14, 9)}


def synchronous(s):
    return 1000 if s.drive.n1 < 1000 else 1500


# Each slip: the figure, what it is multiplied by (or None where the slip cannot be made), and what the hint must say.
IN_FORMULAS = {
    "another quantity": [
        ("drive.T1", lambda s: s.drive.n1 / synchronous(s), "n_sync = "),
        ("drive.u", lambda s: synchronous(s) / s.drive.n1, "n_sync = "),
        ("stage.v", lambda s: s.stage.d2 / s.stage.d1, "d2 = .* of d1"),
        ("stage.d1", lambda s: s.stage.z2 / s.stage.z1, "z2 = .* of z1|figure of d2"),
        ("stage.N_K2", lambda s: s.drive.n1 / s.drive.n2, "n1 = .* of n2|figure of N_K1"),
        ("stage.d2", lambda s: s.beta and cos(s.beta) / cos(12), "beta_prelim = "),
        ("stage.F_t", lambda s: (s.drive.T2 / s.drive.T1) ** (1 if s.form == "A" else -1), "[Td][12] = .* of [Td][12]"),
        ("shaft.d_min", lambda s: cbrt(s.drive.T1 / s.drive.T2), "T1 = "),
        ("key.sigma_crush", lambda s: s.drive.T1 / s.drive.T2, "T1 = "),
        ("bearing.L_h", lambda s: s.drive.n2 / s.drive.n1, "(n1|n_motor) = "),
    ],
    "a unit": [
        ("seat.sigma_a", lambda s: 1e-3, "1000 times too small"),
        ("stage.v", lambda s: 1e3, "1000 times too large"),
        ("shaft.d_min", lambda s: 0.1, "10 times too small"),
        ("stage.sigma_H", lambda s: 1 / sqrt(1000), "kN|1000 was lost"),
        ("drive.T1", lambda s: 30 / pi if s.form == "B" else pi / 30, "rad/s"),
    ],
    "degrees for radians": [
        ("stage.F_r", lambda s: abs(math.tan(20) / math.cos(s.beta)) / (tan(20) / cos(s.beta)), "radians"),
        ("stage.d2", lambda s: s.beta and abs(cos(s.beta) / math.cos(s.beta)), "radians"),
        ("stage.beta", lambda s: s.beta and pi / 180, "radians"),
    ],
    "a lost factor": [
        ("stage.F_t", lambda s: 0.5, "factor of 2"),
        ("key.sigma_crush", lambda s: 0.5, "factor of 2"),
        ("stage.v", lambda s: 1 / pi, "pi was lost"),
        ("stage.L_h", lambda s: 1 / 0.85, "K_year was lost"),
        ("stage.N_K1", lambda s: 1 / 60, "60 was lost"),
        ("drive.T2", lambda s: 1 / s.drive.eta, "eta was lost"),
        ("stage.sigma_HP2", lambda s: 1.1, "S_H2 was lost"),
        ("bearing.P", lambda s: 1 / 1.4, "K_service was lost|figure of F_r"),
        ("bearing.L_h", lambda s: 1 / 0.75, "a23 was lost"),
    ],
    "a lost square or root": [
        ("shaft.R_B", lambda s: hypot(s.shaft.R_Bx, s.shaft.R_By), "root was not taken"),
        ("shaft.R_B", lambda s: (s.shaft.R_Bx + s.shaft.R_By) / hypot(s.shaft.R_Bx, s.shaft.R_By), "their squares"),
        ("shaft.F_overhung", lambda s: sqrt(s.drive.T2), "root was not taken"),
        ("stage.a_w_min", lambda s: cbrt(s.stage.sigma_HP), "sigma_HP was not squared"),
        ("stage.Z_eps", lambda s: getattr(s.stage, "Z_eps", None), "root was not taken"),
    ],
    "a wrong power": [
        ("seat.W", lambda s: 1 / s.shaft.d_bearing, "power 2 instead of 3"),
        ("bearing.L_h", lambda s: s.bearing.P / s.bearing.C_r, "power 2 instead of 3"),
        ("bearing.L_h", lambda s: cbrt(s.bearing.C_r / s.bearing.P), "power 3.3333 instead of 3"),
        ("shaft.d_min", lambda s: (250 * s.drive.T2) ** (1 / 6), "square root was taken"),
    ],
}
PAIRS = [("stage", "d1", "d2"), ("stage", "sigma_HP1", "sigma_HP2"), ("stage", "Y_F1", "Y_F2")]
PAIRS += [("stage", "sigma_FP1", "sigma_FP2"), ("shaft", "R_A", "R_B"), ("seat", "S_sigma", "S_tau")]
IN_DIGITS = {"transposed": "changed places", "dropped": "was dropped|10 times too small", "mistyped": "was mistyped"}
IN_DIGITS["mistyped early"] = IN_DIGITS["mistyped"]  # with two digits or more after it
KINDS = [*IN_FORMULAS, "a power of ten", "two results swapped", "a neighbouring row", *IN_DIGITS]


class Miswriting(Student):
    """The figure `target` is written as `change` has it, and half of the students go on from that."""

    def __init__(self, seed, target, change):
        self.target, self.change, self.goes_on = target, change, seed % 2
        super().__init__(seed)

    def write(self, name, value, optional=False):
        result, figures = super().write(name, value, optional), self.design[self.name]
        if f"{self.name}.{name}" != self.target:
            return result
        figures[name] = self.change(figures[name])
        return float(figures[name]) if self.goes_on else result


def miswritten(kind, text, chance):
    """None if this figure leaves no room for the slip."""
    places = [at for at, sign in enumerate(text.partition("e")[0]) if sign.isdigit() and text[: at + 1].strip("-0.")]
    at, signs = chance.randrange(len(places)), list(text)
    if kind == "transposed" and at:
        signs[places[at - 1]], signs[places[at]] = signs[places[at]], signs[places[at - 1]]
    elif kind == "dropped":
        del signs[places[at]]
    elif kind == "mistyped" or (kind == "mistyped early" and at < len(places) - 2):
        signs[places[at]] = chance.choice("0123456789")
    changed = "".join(signs)
    return changed if float(changed) not in (0, float(text)) and not re.match(r"-?(0[0-9]|\.)", changed) else None


def figures_of(student):
    def numbers(part):
        return {name: float(value) for name, value in part.items() if re.fullmatch(r"-?[0-9.]+(e\+\d+)?", str(value))}

    parts = {name: SimpleNamespace(**numbers(part)) for name, part in student.design.items()}
    return SimpleNamespace(**parts, form=student.form, beta=getattr(parts["stage"], "beta", 0))


def planted(kind, seed):
    """A design, its wrong figure and what the hint must say; None if the slip does not suit this student."""
    chance, honest = random.Random(f"{kind} {seed}"), Student(seed)
    target, design = chance.choice(honest.results), honest.design
    if kind in IN_FORMULAS:
        target, factor_of, words = IN_FORMULAS[kind][seed % len(IN_FORMULAS[kind])]
        factor = factor_of(figures_of(honest))
        return factor and (Student(seed, target, factor).design, target, words)
    if kind == "a power of ten":
        power = chance.choice([-3, -2, -1, 1, 2, 3])
        words = f" {10 ** abs(power)} times too {'large' if power > 0 else 'small'}"
        return Student(seed, target, 10.0**power).design, target, words
    if kind == "two results swapped":
        part, one, other = chance.choice(PAIRS)
        design[part][one], design[part][other] = design[part][other], design[part][one]
        return design, f"{part}.{one}", f"swapped with {part}.{other}|figure of {other}"
    if kind == "a neighbouring row" and seed % 3:
        row, design["bearing"]["C_r"] = chance.choice(list(BESIDE[design["bearing"]["designation"]].items()))
        return design, "bearing.C_r", f"neighbouring .* = {row}"
    if kind == "a neighbouring row":
        design["key"] |= zip(("b", "h", "t1"), NEXT_KEY[design["key"]["d"]], strict=True)
        return design, "key.b", "neighbouring"
    part, name = target.split(".")
    text = miswritten(kind, design[part][name], chance)
    return text and (Miswriting(seed, target, lambda _: text).design, target, IN_DIGITS[kind])


def at_random(low, high):
    def plant(_, seed):
        chance = random.Random(f"random {seed}")
        factor = math.exp(chance.uniform(math.log(low), math.log(high))) ** chance.choice([1, -1])
        target = chance.choice(Student(seed).results)
        return Student(seed, target, factor).design, target, "(?!)"

    return plant


def tally(kind, wanted, plant=planted, first_seed=0, show=None):
    """Of `wanted` slips that the audit finds wrong, how many get the `right` hint, `another`, or `none`."""
    counts, seed = Counter(), first_seed
    while counts.total() < wanted:
        seed += 1
        try:
            case = plant(kind, seed)
        except (ValueError, TypeError, ArithmeticError, StopIteration):  # the student cannot go on from such a figure
            continue
        if case and (finding := _wrong(*case[:2])):
            outcome = "none" if not finding.hint else "right" if re.search(case[2], finding.hint) else "another"
            counts[outcome] += 1
            if show:
                show(outcome, finding)
    return counts


def _wrong(design, target):
    try:
        findings = gearaudit.audit(design).quantities
    except gearaudit.InputError:  # such as an efficiency above 1
        return None
    return next((finding for finding in findings if finding.id == target and finding.status == "wrong"), None)


if __name__ == "__main__":
    for kind in KINDS:
        print(kind, dict(tally(kind, 200, first_seed=10_000)), flush=True)
    for span in ((1.03, 1.5), (1.03, 10)):
        print("random, by a factor within", span, dict(tally("", 1000, at_random(*span), 10_000)), flush=True)
