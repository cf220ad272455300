"""The pages' links lead somewhere, the files that they name exist, and their examples print what they show."""

import doctest
import json
import re
import shlex
import shutil

import pytest
from support import EXAMPLES, ROOT, with_status

import gearaudit
from gearaudit.cli import main
from gearaudit.engine.knowledge.rules.functions import FUNCTIONS

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def prose(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text("utf-8"))


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text("utf-8"))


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


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name)
def test_commands_print_what_is_shown(page, tmp_path, monkeypatch, capsys):
    """A block whose first line is a comment is a file of that name, and a line of … stands for any lines."""
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for block in blocks(page, "(?:toml|yaml)"):
        if named := re.match(r"# (\S+)\n", block):
            (tmp_path / named[1]).parent.mkdir(exist_ok=True)
            (tmp_path / named[1]).write_text(block, "utf-8")
    for block in blocks(page, "console"):
        command, *shown = block.splitlines()
        main([*shlex.split(command.removeprefix("$ gearaudit ")), "--lang", "en"])
        printed = capsys.readouterr().out.replace("\\", "/")
        pattern = "".join(r"(?:.*\n)*?" if line == "…" else re.escape(f"{line}\n") for line in shown)
        assert re.fullmatch(pattern, printed), f"{command}\n{printed}"


def test_each_search_that_is_shown_finds_rows():
    table = re.search(r"(?s)\| ask \| for \|\n(.*?)\n\n", (ROOT / "docs" / "tables.md").read_text("utf-8"))[1]
    searches = [words for row in table.splitlines() for words in re.findall("`(.+?)`", row.split("|")[1])]
    assert len(searches) > 10
    assert [words for words in searches if main(["lookup", words]) != 0] == []


def test_the_course_file_that_is_shown_marks_a_work(tmp_path, capsys):
    [course] = blocks(ROOT / "docs" / "grading.md", "yaml")
    (tmp_path / "course.yaml").write_text(course, "utf-8")
    main(["audit", str(EXAMPLES / "spur-stage.toml"), "--format=gradescope", f"--course={tmp_path / 'course.yaml'}"])
    assert 0 < json.loads(capsys.readouterr().out)["score"] < 100  # it has one of the required parts


def test_the_manual_names_every_function_of_formulas():
    section = (ROOT / "docs" / "rules.md").read_text("utf-8").partition("## Formulas")[2]
    assert set(FUNCTIONS) - set(re.findall(r"\w+", section)) == set()


def test_the_python_example_gives_what_is_shown(monkeypatch):
    monkeypatch.chdir(ROOT)
    [block] = blocks(ROOT / "docs" / "interfaces.md", "python")
    example = doctest.DocTestParser().get_doctest(block, {}, "interfaces.md", None, 0)
    assert doctest.DocTestRunner().run(example) == (0, 4)


@pytest.mark.parametrize("path", sorted((EXAMPLES / "parts").glob("*.toml")), ids=lambda path: path.stem)
def test_the_example_of_a_kind_holds(path):
    result = gearaudit.audit(path)
    assert path.stem in {part.kind for part in result.parts}
    assert (result.design, with_status(result, "wrong")) == ("pass", set())
