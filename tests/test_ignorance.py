"""The engine knows nothing of gears. Its comments may give examples; its names, texts and templates may not."""

import ast
import re

import pytest
from support import ROOT

from gearaudit.engine.knowledge.rules.loading import load_knowledge

WORDS = (
    "gear gearbox pinion wheel tooth teeth mesh helix helical spur herringbone reducer planet planetary drive shaft "
    "bearing keyway spindle conveyor belt pulley motor steel hardness stress gost torque rpm "
    "шестерня колесо зуб вал подшипник шпонка редуктор"
)
RATED = {"torque", "rpm"}  # the results of a rating are named by them
LIBRARIES_OWN = {"MeshTri2"}  # a mesh of finite elements
SOURCES = sorted((ROOT / "engine").rglob("*.py"))


def code_of(source):
    """Every name and text, without comments and docstrings."""
    nodes = list(ast.walk(ast.parse(source)))
    remarks = {node.value for node in nodes if isinstance(node, ast.Expr)}
    return {value for node in nodes if node not in remarks for _, value in ast.iter_fields(node) if type(value) is str}


def gear_words(texts):
    words = {word.lower() for text in texts for word in re.findall(r"[A-ZА-Я]+(?![a-zа-я])|[A-ZА-Я]?[a-zа-я]+", text)}
    return {word for word in WORDS.split() if {word, f"{word}s"} & words}


@pytest.fixture(scope="module")
def code():
    templates = {path: {path.read_text("utf-8")} for path in (ROOT / "engine").rglob("*.html")}
    return {path: code_of(path.read_text("utf-8")) - LIBRARIES_OWN for path in SOURCES} | templates


def test_no_word_of_gears(code):
    found = {
        path: gear_words(texts) - (RATED if "rating" in (path.stem, path.parent.name) else set())
        for path, texts in code.items()
    }
    assert {path: words for path, words in found.items() if words} == {}


def test_no_name_of_a_kind_quantity_check_or_method(code):
    """A name that is a plain word or a letter, such as `share` or `d`, may be the engine's own."""
    knowledge = load_knowledge()
    names = {name for kind in knowledge.kinds.values() for name in (kind.id, *kind.quantities, *kind.checks)}
    telling = {name for name in names if re.search("_|[a-z][0-9]", name)} | set(knowledge.methods)
    telling.remove("limited_by")  # also a field of a rating
    found = {
        path: telling & {word for text in texts for word in re.findall(r"[\w-]+", text)} for path, texts in code.items()
    }
    assert {path: words for path, words in found.items() if words} == {}


def test_a_word_is_found_in_a_name_or_a_text_but_not_in_a_remark():
    source = 'def f(pinion_size):\n    """A shaft."""\n    return GearPair("two wheels").MAX_TEETH  # steel'
    assert gear_words(code_of(source)) == {"pinion", "gear", "wheel", "teeth"}
