"""An audit before it is put into words. Whatever works a design out further starts from one."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import TYPE_CHECKING, Any, Protocol

from ..knowledge.facts.base import Facts
from ..submission.design.model import Design
from ..submission.model import Submission
from .checking import Checked, checks_of, undefined_figure
from .graph import Node, Scope
from .identifications import Identification
from .overruling import OVERRULED, Overruling
from .plans import Plan
from .recomputing import Recomputation
from .rulebook import Rulebook
from .truth import Truth

if TYPE_CHECKING:
    from .reports.own import Authorship


class Fitted(Protocol):
    def result(self) -> Identification: ...


@dataclass(frozen=True)
class Working:
    """A design with every node judged and its true value found, before any of it is put into words."""

    design: Design
    rules: Rulebook
    facts: Facts
    parts: Mapping[str, Scope]
    recomputation: Recomputation
    truth: Truth
    fits: Sequence[Fitted]
    submission: Submission
    plan: Plan | None = None  # whose graph this is

    @property
    def authorship(self) -> "Authorship | None":
        return self.recomputation.authorship

    @property
    def overruling(self) -> Overruling | None:
        return self.recomputation.overruling

    def scopes(self) -> Sequence[Scope]:
        """Every part, each followed by those inside it."""
        return self.recomputation.scopes

    def figures(self) -> list[Node]:
        """A figure that was neither stated nor derivable is left out."""
        every = (part.figures() for part in self.parts.values())
        return [node for nodes in every for node in nodes if node.readings or node.written or node.failure]

    def stated_design(self) -> dict[str, Any]:
        """As a design file has it. The figures that were set aside are not to be judged there either."""
        design = {id_: dict(part) for id_, part in self.submission.data.items()}
        for node in self.figures():
            part, _, path = node.id.partition(".")
            if node.own and node.own.is_set_aside and "." not in path:
                design[part].setdefault("unchecked", []).append(path)
        return design

    def checks(self) -> list[Checked]:
        checks = [check for scope in self.scopes() for check in checks_of(scope, self.recomputation.binder, self.truth)]
        self.truth.of_all()  # the checks may have called for more figures
        undefined: dict[object, Node] = {}  # one for each impossibility, however many formulas meet it
        for node in self.figures() if any(map(attrgetter("failure"), self.recomputation.begun)) else ():
            if node.failure:
                undefined.setdefault((node.scope, node.failure[0].rule.impossible or node), node)
        return self.overruled([undefined_figure(node) for node in undefined.values()] + checks)

    def overruled(self, checks: Iterable[Checked]) -> list[Checked]:
        """A failure that the lecturer has dismissed is only advice."""
        rulings = self.overruling
        return [
            check._replace(status="warn", reason=OVERRULED)
            if rulings and check.status == "fail" and rulings.dismisses_check(check.id, check.value)
            else check
            for check in checks
        ]
