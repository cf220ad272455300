"""What an audit returns. The fields are those of the JSON, and numbers are in each quantity's usual unit."""

from dataclasses import dataclass
from typing import Literal

from .graph import Status
from .identifications import Identification

Verdict = Literal["pass", "fail", "incomplete"]
CheckStatus = Literal["pass", "fail", "warn", "unknown"]
Value = float | str | bool | None


@dataclass(frozen=True)
class Finding:
    """One figure. `expected` is what the author's own figures give, and `true` what the task and choices give."""

    id: str
    status: Status
    stated: Value
    expected: Value
    true: Value
    unit: str
    name: str
    symbol: str
    section: str
    rule: str | None = None
    source: str | None = None
    formula: str | None = None
    substitution: str | None = None
    inputs: tuple[str, ...] = ()
    caused_by: tuple[str, ...] = ()
    cells: tuple[str, ...] = ()
    evidence: str | None = None
    reason: str | None = None
    hint: str | None = None
    place: str | None = None  # where a written report or a spreadsheet states it
    line: int | None = None  # the index in `Audit.lines` of the calculation that gives it
    rounds_to: tuple[float, float] | None = None  # the least and greatest right value of a wrong, rounded figure


@dataclass(frozen=True)
class CheckResult:
    """One condition on true values. A `utilisation` of 1 is exactly at the limit."""

    id: str
    status: CheckStatus
    value: Value
    limit: Value
    utilisation: float | None
    unit: str
    name: str
    section: str
    main: bool
    rule: str
    source: str
    formula: str
    substitution: str | None
    inputs: tuple[str, ...]
    cells: tuple[str, ...] = ()
    evidence: str | None = None
    reason: str | None = None


@dataclass(frozen=True)
class PartResult:
    id: str
    kind: str
    name: str
    verdict: Verdict = "incomplete"  # of its design


@dataclass(frozen=True)
class LineResult:
    """A calculation of a written report. Its numbers are scaled as the author scaled the result."""

    text: str
    status: Literal["ok", "wrong", "carried", "unchecked"]
    stated: float | None
    expected: float | None
    true: float | None
    unit: str
    place: str
    heading: str
    fault: str | None = None
    reason: str | None = None
    quantity: str | None = None  # the id of the figure that it gives
    caused_by: tuple[str, ...] = ()
    caused_by_lines: tuple[int, ...] = ()
    hint: str | None = None


@dataclass(frozen=True)
class UnreadResult:
    kind: str
    place: str
    text: str
    description: str


@dataclass(frozen=True)
class CoverageResult:
    calculations: int
    judged: int
    mostly_unreadable: bool
    summary: str
    unread: tuple[UnreadResult, ...]
    remarks: tuple[str, ...] = ()


@dataclass(frozen=True)
class Departure:
    """A figure that is right by `rule`, which is of the methods `follows` and not of the closest one."""

    id: str
    rule: str
    follows: tuple[str, ...]


@dataclass(frozen=True)
class ClosestMethod:
    """`agrees` are its figures among those that tell methods apart. `equally` are the methods that fit as well."""

    id: str
    name: str
    agrees: tuple[str, ...]
    departures: tuple[Departure, ...]
    equally: tuple[str, ...]


@dataclass(frozen=True)
class Change:
    id: str
    old: Value
    new: Value
    unit: str


@dataclass(frozen=True)
class Fix:
    """What makes a failed check pass, proved by auditing again. With no `changes`, nothing was found."""

    check: str
    changes: tuple[Change, ...]
    utilisation: float | None  # of the check, after the changes
    description: str


@dataclass(frozen=True)
class DecisionResult:
    """A lecturer's decision. One that does not apply is on something that the work no longer has."""

    do: str
    on: str
    applies: bool
    description: str


@dataclass(frozen=True)
class Audit:
    file: str
    title: str
    verdict: Verdict
    arithmetic: Verdict
    design: Verdict
    method: str | None
    parts: tuple[PartResult, ...]
    quantities: tuple[Finding, ...]
    checks: tuple[CheckResult, ...]
    lines: tuple[LineResult, ...] = ()
    coverage: CoverageResult | None = None  # None for a design file, and for a spreadsheet read in full
    closest_method: ClosestMethod | None = None
    fixes: tuple[Fix, ...] = ()  # only where they were asked for
    identifications: tuple[Identification, ...] = ()
    headlines: tuple[str, ...] = ()  # the ids of the figures that an engineer asks for first
    decisions: tuple[DecisionResult, ...] = ()

    @property
    def mistakes(self) -> tuple[Finding | LineResult, ...]:
        """Each of the author's own mistakes once: the wrong figures, then the wrong lines that give none of them."""
        figures = [finding for finding in self.quantities if finding.status == "wrong"]
        counted = {finding.line for finding in figures}
        return (*figures, *(line for n, line in enumerate(self.lines) if line.status == "wrong" and n not in counted))

    def quantity(self, id_: str) -> Finding:
        return {finding.id: finding for finding in self.quantities}[id_]

    def check(self, id_: str) -> CheckResult:
        return {check.id: check for check in self.checks}[id_]
