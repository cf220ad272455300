"""Typeset formulas are read back as a person would read them, and must give the value that they stand for."""

import math
import random
from dataclasses import replace

import pytest
from lxml import etree
from support import EXAMPLES

from gearaudit.engine.base.lettering import is_symbol
from gearaudit.engine.base.settings import Settings
from gearaudit.engine.knowledge.rules.model import Rule
from gearaudit.engine.writers.html.equations import by_values, equation, typeset, values_in
from gearaudit.engine.writers.html.reference import typeset_reference
from gearaudit.engine.writers.html.symbols import symbol
from gearaudit.engine.writers.html.workings import Workings

SIGNS = {"−": "-", "·": "*", "+": "+"}


def parsed(markup):
    return etree.fromstring(f"<mrow>{markup}</mrow>")


def text(markup):
    return "".join(parsed(markup).itertext()).replace("\u00a0", " ").replace("\u2009", "")


def python(node):
    """Only the layout and the brackets that are printed group anything. KeyError for more than arithmetic."""
    if node.tag == "mn":
        return node.text.replace("−", "-").replace(",", ".")
    if node.tag == "mo":
        return SIGNS[node.text]
    if node.tag == "mi":
        return {"π": repr(math.pi)}[node.text]
    if node.tag == "mrow" and len(node) == 3 and node[0].text in ("(", "|"):
        return f"{'abs' if node[0].text == '|' else ''}({python(node[1])})"
    parts = [python(child) for child in node]
    forms = {"mfrac": "(({}) / ({}))", "msup": "{} ** ({})", "mroot": "(({}) ** (1 / {}))"}
    if node.tag in forms:
        return forms[node.tag].format(*parts)
    return {"mrow": "{}", "math": "{}", "msqrt": "(({}) ** 0.5)"}[node.tag].format(" ".join(parts))


def substituted(formula, substitution, language="en"):
    rule = Rule("", "", "", formula=formula)
    return equation(typeset(rule, by_values(rule, values_in(rule, substitution, language), language), language))


def random_formula(chance, depth):
    if not depth:
        return chance.choice("abc")
    form = chance.choice(["({} + {})", "({} - {})", "({} * {})", "({} / {})", "(-{})", "({})^2", "hypot({}, {})"])
    return form.format(*(random_formula(chance, chance.randrange(depth)) for _ in range(2)))


def test_brackets_keep_the_order_of_operations():
    chance, values, compared = random.Random(7), {"a": "2.7", "b": "(-1.3)", "c": "4.1e-5"}, 0
    for _ in range(400):
        formula = random_formula(chance, 4)
        numbers = "".join(values.get(letter, letter) for letter in formula)
        try:
            wanted = eval(numbers.replace("^", "**"), {"hypot": math.hypot})
        except ZeroDivisionError:
            continue
        assert eval(python(parsed(substituted(formula, numbers.replace("*", "·"))))) == pytest.approx(wanted), formula
        compared += 1
    assert compared > 350


@pytest.mark.parametrize("language", ["en", "ru"])
def test_substitutions_of_the_examples_give_their_results(auditor, language):
    compared = 0
    for name in ("herringbone-reducer", "conveyor-to-keys", "planetary-drive", "machine-tool"):
        audit = auditor.audit_file(EXAMPLES / f"{name}.toml", Settings(language=language))
        workings = Workings(audit, auditor.knowledge, language)
        for finding in audit.quantities:
            sides = [[]]
            for node in (node for piece in parsed(workings.figure(finding)) for node in piece):
                sides.append([]) if node.text == "=" else sides[-1].append(node)
            try:
                _, _, numbers, _ = sides
                value = eval(" ".join(map(python, numbers)))
            except (KeyError, ValueError):
                continue
            assert value == pytest.approx(finding.expected, rel=1e-3, abs=0.02), finding.id
            compared += 1
    assert compared > 200


def test_formula_substitution_and_result(auditor):
    audit = auditor.audit_file(EXAMPLES / "herringbone-reducer.toml", Settings(language="ru"))
    working = Workings(audit, auditor.knowledge, "ru").figure(audit.quantity("drive.T1"))
    assert text(working).startswith("T1=9550·Pтребn1=9550·46,391460=303,44 ")
    assert len(parsed(working).findall(".//mfrac")) == 2


@pytest.mark.parametrize(
    ("substitution", "expected", "shown"),
    [
        ("9550 · 4 / 955", 40.0, "9550·4955=40 N·m"),
        ("9550 · 955 / 955", 9550.0, "9550·955955=9550 N·m"),
        ("9550 · 40 / 9550", 40.0, "9550·409550=40 N·m"),
        ("9550 · (-4) / 2.5e-7", -1.528e11, "9550·(−4)2.5·10−7=−1.528·1011 N·m"),
        ("9550 · <0> / {1}", 1.0, "9550·<0>{1}=1 N·m"),
    ],
)
def test_one_rule_is_shown_with_any_values(auditor, substitution, expected, shown):
    audit = auditor.audit_file(EXAMPLES / "herringbone-reducer.toml", Settings())
    finding = replace(audit.quantity("drive.T1"), substitution=substitution, expected=expected)
    assert text(Workings(audit, auditor.knowledge, "en").figure(finding)).split("=", 2)[2] == shown


def test_a_condition_on_words_shows_the_branch_that_was_taken():
    formula = "6.8 * a if teeth == 'spur' else 5.8 * a"
    assert text(substituted(formula, "6.8 · 2 if helical = 'spur' else 5.8 · 2")) == "5.8·2"
    assert text(substituted("-a if inner else a", "-2 if True else 2")) == "−2"
    assert "<mtable" in substituted("a if a < 3 else 3", "2 if 2 < 3 else 3")


def test_angles_are_in_degrees():
    assert text(substituted("cos(a)^2", "cos(20)^2")) == "cos220°"


@pytest.mark.parametrize(
    ("written", "base", "index"),
    [("sigma_H1", "σ", "H1"), ("K_Hbeta", "K", "Hβ"), ("T2", "T", "2"), ("[σ]_F", "[σ]", "F"), ("a′_w", "a′", "w")],
)
def test_symbols(written, base, index):
    assert ["".join(part.itertext()) for part in parsed(symbol(written)).find("msub")] == [base, index]


def test_a_word_is_no_symbol():
    assert not is_symbol("regime")
    assert text(symbol("mesh_sign")) == "mesh sign"


def test_every_rule_of_the_reference_is_typeset_with_its_example(auditor):
    rules = [rule for entry in typeset_reference(auditor.knowledge) for rule in entry.rules]
    assert [rule.id for rule in rules if not text(rule.mathml.formula + rule.mathml.when)] == []
    assert [rule.id for rule in rules if rule.example and not text(rule.mathml.example + rule.mathml.failing)] == []
