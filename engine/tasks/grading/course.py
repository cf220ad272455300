"""A course: what it requires, what each fault costs, and how a score becomes a grade."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...knowledge.rules.model import Kind
from .consequences import Consequence

FULL_SCORE = 100.0

Step = tuple[str, ...]  # quantities, of which any one will do


@dataclass(frozen=True)
class Costs:
    """In steps. Only a check may cost more than 1, which is what leaving a step out costs."""

    error: Sequence[tuple[float, float]]  # from this many per cent off, this cost; in rising order
    carried: float
    check: float
    main_check: float
    extra: float
    masking: float
    harmless: float

    def of_error(self, per_cent: float, consequence: Consequence) -> float:
        by_size = next(cost for least, cost in reversed(self.error) if per_cent >= least)
        return {"masking": max(by_size, self.masking), "harmless": by_size * self.harmless}.get(consequence, by_size)


@dataclass(frozen=True)
class Scale:
    """A number of points, or else grades with the least score for each, best first."""

    points: float = FULL_SCORE
    grades: Sequence[tuple[str, float]] = ()

    def grade(self, score: float) -> str | float:
        if self.grades:
            return next(name for name, least in self.grades if score >= least)
        return round(score * self.points / FULL_SCORE, 2)


@dataclass(frozen=True)
class Project:
    kinds: Sequence[Sequence[str]]  # of each, any one will do
    least: int


@dataclass(frozen=True)
class Course:
    name: str
    method: str
    slack: Mapping[str, float]
    limits: Mapping[str, Mapping[str, float]]  # by kind, then by quantity
    parts: Mapping[str, int]  # how many of each kind
    projects: Sequence[Project]
    quantities: Mapping[str, Sequence[Step]]
    together: Mapping[str, Sequence[Sequence[str]]]
    weights: Mapping[str, float]  # points, by section or kind
    costs: Costs
    scale: Scale
    accepted: Sequence[str] = ()  # findings that are no mistakes in this course
    is_discreet: bool = False

    def requiring(self, kinds: Sequence[str]) -> "Course":
        """With one project of just these kinds of part, if any are named."""
        return replace(self, projects=(Project([(kind,) for kind in kinds], 1),)) if kinds else self

    def steps(self, kind: Kind) -> Sequence[Step]:
        """A kind that the course does not know has the figures that its main checks are about."""
        if kind.id in self.quantities:
            return self.quantities[kind.id]
        values = (check.value for check in kind.checks.values() if check.main and check.value in kind.quantities)
        return [(name,) for name in dict.fromkeys(values)]
