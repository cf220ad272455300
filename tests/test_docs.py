"""The pages' links lead somewhere, and the files that they name exist."""

import re

import pytest
from support import EXAMPLES, ROOT, with_status

import gearaudit

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def prose(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text("utf-8"))


def anchors(page):
    return {
        re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in re.findall("(?m)^#+ (.*)", prose(page))
    }


def links(page):
    for target in re.findall(r"\]\(([^)\s]+)\)", re.sub("`[^`\n]*`", "", prose(page))):
        if "://" not in target:
            file, _, anchor = target.partition("#")
            yield (page.parent / file).resolve() if file else page, anchor


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_and_paths_resolve(page):
    assert [f"{to}#{at}" for to, at in links(page) if not to.exists() or (at and at not in anchors(to))] == []
    paths = re.findall(
        r"(?<![\w/.-])(?:api|benchmarks|engine|examples|kb|tables|tests|tools)/[\w./*<>-]*", page.read_text("utf-8")
    )
    assert [path for path in paths if not any(ROOT.glob(re.sub(r"<\w+>", "*", path.rstrip("./"))))] == []


def test_every_page_can_be_reached_from_the_readme():
    reached, waiting = set(), [ROOT / "README.md"]
    while waiting:
        reached.add(page := waiting.pop())
        waiting += [to for to, _ in links(page) if to in PAGES and to not in reached]
    assert set(PAGES) - reached == set()


@pytest.mark.parametrize("path", sorted((EXAMPLES / "parts").glob("*.toml")), ids=lambda path: path.stem)
def test_the_example_of_a_kind_holds(path):
    result = gearaudit.audit(path)
    assert path.stem in {part.kind for part in result.parts}
    assert (result.design, with_status(result, "wrong")) == ("pass", set())
