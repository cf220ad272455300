"""The sieve may let through what does not match, but never hold back what does. `re` itself is the judge."""

import random
import re
from pathlib import Path

import pytest

from gearaudit.engine.readers.recognition.sieve import Sieve, Texts, stems_of
from gearaudit.engine.readers.recognition.vocabulary import vocabulary

PROJECTS = Path(__file__).parents[2] / "reports" / "projects"


@pytest.mark.parametrize(
    ("pattern", "stems"),
    [
        (r"Червя\w+ кол[её]с", {"червя"}),
        (r"шк[иі]в|belt", {"шки", "шкі", "belt"}),
        (r"(?:клино)?пас", {"пас"}),
        (r"(?<!ГОСТ )\d{3}(?= мм)", {""}),
        (r"вал|\d+", {""}),
    ],
)
def test_the_stems_that_a_pattern_needs(pattern, stems):
    assert set(stems_of(pattern)) == stems


def _random_pattern(chance, depth=2):
    atoms = [*"абвАaσ ", "[аб]", "[^а]", "[а-в]", "[а1]", r"\w", r"\b", "(?!б)", "(?<=а)", "(?-i:А)"]
    if depth:
        atoms += [f"(?:{_random_pattern(chance, depth - 1)}|{_random_pattern(chance, depth - 1)})"] * 3
    return "".join(
        f"(?:{atom}){chance.choice(['?', '*', '+', '{0,2}', '{2}', '+?'])}" if chance.random() < 0.3 else atom
        for atom in chance.choices(atoms, k=chance.randint(1, 4))
    )


def test_random_patterns_match_the_same_texts():
    chance = random.Random(1)
    texts = ["".join(chance.choices("абвАБaAσΣς1 ", k=chance.randint(0, 7))) for _ in range(150)]
    patterns = {at: re.compile(_random_pattern(chance), re.IGNORECASE) for at in range(400)}
    sieve, index = Sieve(patterns), Texts(texts)
    for text in texts:
        assert sieve.found_in(text) == [at for at, pattern in patterns.items() if pattern.search(text)]
    for pattern in patterns.values():
        assert {at for at, text in enumerate(texts) if pattern.search(text)} <= set(index.that_may_match(pattern))


def test_the_shipped_patterns_miss_nothing_in_reports_and_skip_most_of_them():
    texts = [line for path in sorted(PROJECTS.glob("*.txt"))[::4] for line in path.read_text("utf-8").splitlines()]
    index, passed = Texts(texts), 0
    patterns = [one for topic in vocabulary().topics for one in (topic.headings, *topic.phrases)]
    for pattern in patterns:
        passed += len(index.that_may_match(pattern))
        assert {at for at, text in enumerate(texts) if pattern.search(text)} <= set(index.that_may_match(pattern))
    assert 0 < passed < len(patterns) * len(texts) / 4
