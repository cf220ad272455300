"""Score the audit on labelled reports: `python -m tools.score LABEL.toml...`.

A label stands beside its report, with the same stem:
  parts    how many parts of each kind the report calculates
  figures  main results, which a rule must judge or take as given
  wrong    the results that must be blamed
  either   those that may be; any other is a false alarm
  design   the verdict on true values
"""

import math
import sys
import tomllib
from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import gearaudit


class Score(NamedTuple):
    wanted: int
    missed: list[Any]


def scores(label_file: Path) -> dict[str, Score]:
    label = tomllib.loads(label_file.read_text("utf-8"))
    report = next(path for path in label_file.parent.glob(f"{label_file.stem}.*") if path != label_file)
    return _scores(gearaudit.audit(report), label)


def _scores(audit: gearaudit.Audit, label: Mapping[str, Any]) -> dict[str, Score]:
    blamed = {abs(one.stated) for one in audit.mistakes if isinstance(one.stated, float)}
    judged = [one.stated for one in audit.quantities if isinstance(one.stated, float) and one.status != "unchecked"]
    wanted = Counter(label.get("parts", {}))
    found = Counter(part.kind for part in audit.parts if part.kind in wanted)
    figures, wrong = label.get("figures", []), label.get("wrong", [])
    return {
        "parts": Score((wanted | found).total(), sorted(((wanted - found) + (found - wanted)).elements())),
        "figures": Score(len(figures), _absent(figures, judged)),
        "mistakes": Score(len(wrong), _absent(wrong, blamed)),
        "alarms": Score(len(blamed), _absent(sorted(blamed), wrong + label.get("either", []))),
        "verdicts": Score("design" in label, [audit.design][: label.get("design", audit.design) != audit.design]),
    }


def _absent(values: Iterable[float], among: Iterable[float]) -> list[float]:
    """Signs and powers of 1000 are of no account."""
    sizes = [abs(other) * 1000.0**power for other in among for power in (-1, 0, 1)]
    return [value for value in values if not any(math.isclose(abs(value), size, rel_tol=1e-6) for size in sizes)]


def main(labels: Iterable[Path]) -> None:
    wanted, missed = Counter[str](), Counter[str]()
    for label in labels:
        for measure, score in scores(label).items():
            wanted[measure] += score.wanted
            missed[measure] += len(score.missed)
            if score.missed:
                print(f"{label.stem}: {measure}: not {score.missed}")
    print("; ".join(f"{measure} {count - missed[measure]}/{count}" for measure, count in wanted.items()))


if __name__ == "__main__":
    main(map(Path, sys.argv[1:]))
