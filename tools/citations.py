"""How well the knowledge is sourced: `python -m tools.citations` prints the table of docs/accuracy.md."""

from collections import Counter
from collections.abc import Iterator

from gearaudit.engine.knowledge.facts.library import load_sheets
from gearaudit.engine.knowledge.rules.model import KnowledgeBase, cited
from gearaudit.engine.tasks.auditor import Auditor

READ, QUOTED, WHOLE = "a place read in the standard", "a place as public programs quote it", "a source, with no place"


def rules(knowledge: KnowledgeBase) -> Counter[str]:
    """Every rule and check of every kind of part, as `gearaudit rules` lists them."""
    found: Counter[str] = Counter()
    for kind in knowledge.kinds.values():
        citations = [rule.source for ways in kind.rules.values() for rule in ways]
        for source, place in map(cited, citations + [check.source for check in kind.checks.values()]):
            found[WHOLE if not place else QUOTED if knowledge.sources[source].second_hand else READ] += 1
    return found


def cells() -> Counter[str]:
    records = (record for sheets in load_sheets(()).values() for sheet in sheets for record in sheet.records())
    return Counter(datum.evidence for record in records for data in record.data.values() for datum in data)


def _rows(what: str, counts: Counter[str]) -> Iterator[str]:
    for name, count in counts.most_common():
        yield f"| {what} | {name} | {count} | {100 * count / counts.total():.1f} % |"


if __name__ == "__main__":
    print("| of | that have | number | share |", "|---|---|---|---|", sep="\n")
    print(*_rows("rules and checks", rules(Auditor().knowledge)), *_rows("table cells", cells()), sep="\n")
