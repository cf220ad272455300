"""What a language lacks: `python -m tools.texts ru` prints it as YAML to translate, and then what is wrong."""

import ast
import json
import re
import sys
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from string import Formatter

from gearaudit.engine.base.folders import EXAMPLES, KB, PARTS, gathered
from gearaudit.engine.base.wording import LANGUAGES, catalogue
from gearaudit.engine.knowledge.facts.forms import forms
from gearaudit.engine.knowledge.facts.library import load_sheets
from gearaudit.engine.knowledge.rules.documents import read_yaml
from gearaudit.engine.knowledge.rules.model import Kind
from gearaudit.engine.readers.design_files.syntax import read_toml
from gearaudit.engine.tasks.auditor import Auditor
from gearaudit.engine.writers.templates.outlines import outlines

_ENGLISH = re.compile(r"[a-z]{3}|^(?:in|to|up)$")
_GROUND = re.compile(r"^advice\('[^']*', '([^']*)'", re.MULTILINE)


@cache
def shipped_terms() -> Mapping[str, str]:
    """The English words of the rule files and workbooks, each with the chapter that first uses it."""
    chapters: dict[str, str] = {}
    for chapter, words in _all_words(Auditor()):
        if _ENGLISH.search(words):
            chapters.setdefault(words, chapter)
    return chapters


def missing(language: str) -> Iterator[tuple[str, str, str]]:
    """The place, the key and the English text."""
    for place, file, entries in _sections("en"):
        own = catalogue(language, file)
        place = re.sub(r"/en\b", f"/{language}", place)
        yield from ((place, key, text) for key, text in entries.items() if not own.get(key))
    terms = catalogue(language, "terms")
    for words, chapter in shipped_terms().items():
        if not terms.get(words):
            folder = next((path.parent.name for path in _chapters_of(chapter)), "")
            own_file = f"parts/{folder}/text/{language}.yaml, under terms"
            yield own_file if folder else f"text/{language}/terms/{chapter}.yaml", words, words


def _chapters_of(kind: str) -> Iterator[Path]:
    return (path for path in PARTS.glob("*/[0-9]*.yaml") if f"\nkind: {kind}\n" in f"\n{path.read_text('utf-8')}")


def _sections(language: str) -> Iterator[tuple[str, str, Mapping[str, str]]]:
    """The place, the catalogue and the entries. `read_yaml` refuses a key that stands twice."""
    folder = KB / "text" / language
    for path in sorted(folder.rglob("*.yaml")):
        yield path.relative_to(KB).as_posix(), path.relative_to(folder).with_suffix("").parts[0], read_yaml(path)
    for path in sorted(PARTS.glob(f"*/text/{language}.yaml")):
        for file, entries in read_yaml(path).items():
            yield f"{path.relative_to(KB).as_posix()}, under {file}", file, entries


def faults(language: str) -> Iterator[str]:
    seen: dict[tuple[str, str], str] = {}
    for place, file, entries in _sections(language):
        english = shipped_terms() if file == "terms" else catalogue("en", file)
        for key, text in entries.items():
            if key not in english:
                yield f"{place}: “{key}” is left over"
            elif seen.setdefault((file, key), place) != place:
                yield f"{place}: “{key}” is in {seen[file, key]} too"
            elif file != "terms" and _parameters(text) != _parameters(english[key]):
                yield f"{place}: “{key}” must have the parameters {sorted(_parameters(english[key]))}"


def _parameters(text: str) -> set[str]:
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def _all_words(auditor: Auditor) -> Iterator[tuple[str, str]]:
    knowledge = auditor.knowledge
    for kind in sorted(knowledge.kinds.values(), key=lambda kind: len(kind.ancestry)):
        yield from ((kind.id, words) for words in _of_kind(kind))
    for path in sorted(PARTS.glob("*/*.dl")):
        yield from ((path.parent.name, ground) for ground in _GROUND.findall(path.read_text(encoding="utf-8")))
    yield from (
        ("examples", read_toml(path.read_bytes()).get("title", "")) for path in sorted(EXAMPLES.rglob("*.toml"))
    )
    for source in knowledge.sources.values():
        yield "sources", source.title
    for method in knowledge.methods.values():
        yield "sources", method.name
        yield from (("sources", note) for notes in method.unconfirmed.values() for note in notes.values())
    for outline in outlines(knowledge).values():
        yield from (("templates", name) for name in (outline.name, *(part.name for part in outline.parts)))
    for limits in gathered("rating")["limits"].values():
        yield from (("templates", element) for element in limits.values())
    yield from (("tables", table.title) for table in auditor.facts.catalogue().values())
    for form in forms():
        yield "tables", form.title
        yield from (("tables", text) for one in form.gives.values() for text in re.findall("'(.+?)'", one["formula"]))
    for sheet in (sheet for sheets in load_sheets(()).values() for sheet in sheets):
        yield from (("tables", source) for source in sheet.sources)
        for record in sheet.records():
            values = (datum.value for data in record.data.values() for datum in data)
            yield from (("tables", words) for words in (record.note, *values) if isinstance(words, str))


def _of_kind(kind: Kind) -> Iterator[str]:
    yield from (kind.name, kind.note)
    for quantity in kind.quantities.values():
        yield from (quantity.name, quantity.section, quantity.note, *quantity.options)
    for check in kind.checks.values():
        yield from (check.name, check.section)
    for rule in (rule for rules in kind.rules.values() for rule in rules):
        yield from (rule.note, rule.impossible)
        constants = (node for tree in rule.expression.trees for node in ast.walk(tree))
        yield from (node.value for node in constants if isinstance(node, ast.Constant) and isinstance(node.value, str))


def _scalar(text: str) -> str:
    return json.dumps(text, ensure_ascii=False) if re.search(r"^\W|: | #|[:\s]$|\n", text) else text


def main(arguments: list[str]) -> int:
    if len(arguments) != 1 or arguments[0] not in LANGUAGES[1:]:
        sys.exit(f"usage: python -m tools.texts {'|'.join(LANGUAGES[1:])}")
    language, lines, last = arguments[0], [], ""
    for file, key, english in missing(language):
        if file != last:
            lines.append(f"\n# kb/{file}")
        lines.append(f"{_scalar(key)}:" if "terms" in file else f"{_scalar(key)}: {_scalar(english)}")
        last = file
    lines += [f"# {fault}" for fault in faults(language)]
    print("\n".join(lines).strip() or "Nothing is missing.")
    return 1 if lines else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
