"""An audit arranged for reading: where each figure stands, what each mistake spoiled, and what a failure hid behind."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter

from ...audit.results import Audit, CheckResult, Finding, Fix, LineResult, PartResult, Value
from ...base.figures import NOISE

_ROUNDING = 0.01
_CHECK_ORDER = ("fail", "warn", "unknown", "pass")
_NUMBER = attrgetter("number")
_NO_PART = PartResult("", "", "")


@dataclass(frozen=True, eq=False)
class Mistake:
    """A wrong figure, a wrong line of a written report, or a line with the figure that it gives."""

    number: int
    finding: Finding | None
    line: LineResult | None
    figures: Sequence[Finding]  # those that it spoiled
    lines: Sequence[int]


@dataclass(frozen=True)
class Outline:
    """`prefix` keeps the anchors of several audits on one page apart."""

    audit: Audit
    prefix: str = ""

    @cached_property
    def figures(self) -> Mapping[str, Finding]:
        return {finding.id: finding for finding in self.audit.quantities}

    @cached_property
    def anchors(self) -> Mapping[str, str]:
        return {id_: f"{self.prefix}f{number}" for number, id_ in enumerate(self.figures)}

    def check_anchor(self, check: CheckResult) -> str:
        return f"{self.prefix}c{self._check_numbers[check.id]}"

    @cached_property
    def _check_numbers(self) -> Mapping[str, int]:
        return {check.id: number for number, check in enumerate(self.audit.checks)}

    @cached_property
    def _parts(self) -> Mapping[str, PartResult]:
        return {part.id: part for part in self.audit.parts}

    def part(self, step: Finding | CheckResult) -> PartResult:
        return self._owners[step.id][0]

    def member(self, step: Finding | CheckResult) -> str:
        """`load[2]` for a step of a part that stands in another's list."""
        return self._owners[step.id][1]

    @cached_property
    def _owners(self) -> Mapping[str, tuple[PartResult, str]]:
        owners = {id_: id_.rpartition(".")[0] for id_ in (*self.figures, *self._check_numbers)}
        found = {owner: self._part_and_member(owner) for owner in set(owners.values())}
        return {id_: found[owner] for id_, owner in owners.items()}

    def _part_and_member(self, owner: str) -> tuple[PartResult, str]:
        outer = owner
        while outer and outer not in self._parts:
            outer = outer.rpartition(".")[0]
        inner = f"{owner}.".removeprefix(f"{outer}.")[:-1]
        return self._parts[outer] if outer else _NO_PART, inner if "[" in inner else ""

    def inputs(self, step: Finding | CheckResult, most: int) -> list[tuple[str, bool]]:
        """The id of each, and whether it is another part's."""
        owners, own = self._owners, self.part(step)
        return [(id_, owners[id_][0] is not own) for id_ in step.inputs[:most] if id_ in self.figures]

    @cached_property
    def sections(self) -> Mapping[PartResult, Mapping[tuple[str, str], Sequence[Finding]]]:
        """By part, then by section and member."""
        parts: dict[PartResult, dict[tuple[str, str], list[Finding]]] = {}
        for finding in self.audit.quantities:
            key = (finding.section, self.member(finding))
            parts.setdefault(self.part(finding), {}).setdefault(key, []).append(finding)
        return parts

    def checks(self, *statuses: str) -> list[CheckResult]:
        chosen = [check for check in self.audit.checks if check.status in statuses]
        return sorted(chosen, key=lambda check: (_CHECK_ORDER.index(check.status), not check.main))

    def by_part(self, checks: Iterable[CheckResult]) -> Mapping[PartResult, Sequence[CheckResult]]:
        parts: dict[PartResult, list[CheckResult]] = {part: [] for part in self.audit.parts}
        for check in checks:
            parts.setdefault(self.part(check), []).append(check)
        return {part: own for part, own in parts.items() if own}

    def fixes(self, check: CheckResult) -> list[Fix]:
        return [fix for fix in self.audit.fixes if fix.check == check.id]

    @cached_property
    def mistakes(self) -> Sequence[Mistake]:
        """Those of `Audit.mistakes`, in the order of the work."""
        lines, numbers = self.audit.lines, {id(line): n for n, line in enumerate(self.audit.lines)}
        figures: dict[str, list[Finding]] = defaultdict(list)
        spoiled_lines: dict[str | int | None, list[int]] = defaultdict(list)
        for finding in self.audit.quantities:
            for cause in finding.caused_by:
                figures[cause].append(finding)
        for n, line in enumerate(lines):
            roots: tuple[str | int, ...] = (*line.caused_by, *line.caused_by_lines)
            for root in roots:
                spoiled_lines[root].append(n)
        found = [
            (one, one.line) if isinstance(one, Finding) else (None, numbers[id(one)]) for one in self.audit.mistakes
        ]
        found.sort(key=lambda pair: len(lines) if pair[1] is None else pair[1])
        return [
            Mistake(
                number,
                figure,
                None if at is None else lines[at],
                figures[figure.id] if figure else (),
                sorted({*spoiled_lines[at], *spoiled_lines[figure.id if figure else None]}),
            )
            for number, (figure, at) in enumerate(found, 1)
        ]

    @cached_property
    def mistake_of(self) -> Mapping[str, Mistake]:
        return {mistake.finding.id: mistake for mistake in self.mistakes if mistake.finding}

    def causes(self, line: int) -> Sequence[Mistake]:
        return self._causes.get(line, ())

    @cached_property
    def _causes(self) -> Mapping[int, Sequence[Mistake]]:
        causes: dict[int, list[Mistake]] = {}
        for mistake in self.mistakes:
            for line in mistake.lines:
                causes.setdefault(line, []).append(mistake)
        return causes

    def miscalculated(self, check: CheckResult) -> list[Finding]:
        """The figures of a check for which the author has another value than the true one."""
        inputs = (self.figures[id_] for id_ in check.inputs if id_ in self.figures)
        return [finding for finding in inputs if finding.status in ("wrong", "carried")]

    def behind(self, findings: Iterable[Finding]) -> list[Mistake]:
        known = self.mistake_of
        found = {known[id_] for finding in findings for id_ in (finding.id, *finding.caused_by) if id_ in known}
        return sorted(found, key=_NUMBER)

    @cached_property
    def bears_on(self) -> Mapping[Mistake, Sequence[CheckResult]]:
        """The failed checks whose figures each mistake changed."""
        checks: dict[Mistake, list[CheckResult]] = {}
        for check in self.checks("fail"):
            for mistake in self.behind(self.miscalculated(check)):
                checks.setdefault(mistake, []).append(check)
        return checks

    def weightiest(self, count: int) -> list[Mistake]:
        ranked = sorted(self.mistakes, key=lambda m: (m not in self.bears_on, -len(m.figures) - len(m.lines)))
        return sorted(ranked[:count], key=_NUMBER)


def worked_with(finding: Finding) -> Value:
    """The value that the author's later steps take."""
    return finding.expected if finding.stated is None else finding.stated


def untrue(finding: Finding) -> bool:
    """Whether the true value is worth showing too. A derived figure follows the author's figures, right or not."""
    if finding.status == "derived" and isinstance(finding.true, float) and isinstance(finding.expected, float):
        return not math.isclose(finding.true, finding.expected, rel_tol=_ROUNDING, abs_tol=NOISE)
    return finding.status in ("wrong", "carried") and finding.true not in (None, finding.stated)


def tally(steps: Iterable[Finding | CheckResult | LineResult]) -> list[tuple[str, int]]:
    counts: Counter[str] = Counter(step.status for step in steps)
    order = ("wrong", "fail", "carried", "warn", "unchecked", "unknown", "ok", "pass", "given", "derived")
    return [(status, counts[status]) for status in order if counts[status]]
