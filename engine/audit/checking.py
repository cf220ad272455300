"""Checks, on true values."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from ..base.wording import Message
from ..knowledge.rules.expressions import Expression, expression
from ..knowledge.rules.model import Check
from .binding import Binder, evaluate
from .graph import Bound, Node, Scope
from .lacking import named, why_missing
from .results import CheckStatus
from .truth import Truth

if TYPE_CHECKING:
    from ..submission.report import Report
    from ..submission.steps import Condition

_at_most = expression("a <= b").call
_SCALARS = (float, bool, str)


class Checked(NamedTuple):
    """`subject` is a check of the rules, a figure that has no value, or one of the author's own conditions."""

    id: str
    status: CheckStatus
    main: bool
    subject: "Check | Node | Condition"
    inputs: Sequence[Node]
    reason: Message | None = None
    value: Any = None
    limit: float | None = None
    utilisation: float | None = None
    unit: str = ""
    worked_out: Bound | None = None


def holds(terms: Mapping[str, Any]) -> bool:
    return bool(
        terms.get("holds", True)
        and ("at_least" not in terms or _at_most(terms["at_least"], terms["value"]))
        and ("at_most" not in terms or _at_most(terms["value"], terms["at_most"]))
    )


def passing(check: Check) -> Expression:
    """The whole check as one condition."""
    forms = {"at_least": "({at_least}) <= ({value})", "at_most": "({value}) <= ({at_most})", "holds": "({holds})"}
    return expression(" and ".join(form for key, form in forms.items() if key in check.terms).format(**check.terms))


def checks_of(scope: Scope, binder: Binder, truth: Truth) -> Iterator[Checked]:
    for name, check in scope.kind.checks.items():
        applies: Any = True
        undecided: Sequence[Node] = ()
        if check.condition in scope.decided:
            applies = scope.decided[check.condition]
        elif check.condition:
            condition = binder.bind(check.condition, scope, scope.position)
            applies = evaluate(condition, truth.values(condition.inputs))
            undecided = condition.inputs if applies is None else ()
        if applies is not None and not applies:
            continue
        id_, bound = f"{scope.part.id}.{name}", binder.bind(check.expression, scope, scope.position)
        values = truth.values(bound.inputs)
        result = evaluate(bound, values) if applies else None
        guessed = _guessed(scope.report, id_, bound.inputs) if scope.report else ()
        terms = {} if guessed else _terms(check, result)
        status: CheckStatus = "pass"
        reason = None
        if guessed:
            status, reason = "unknown", Message("reports.not_found", names=[named(node) for node in guessed[:8]])
        elif not terms:
            lacking = [node for node in (*undecided, *bound.inputs) if node.true is None]
            status, reason = "unknown", (why_missing(lacking) if lacking else Message("audit.undefined"))
        elif not holds(terms):
            status = "warn" if check.advice else "fail"
        limit, utilisation = _nearest_limit(terms)
        measured = scope.kind.quantities.get(check.value) or (bound.inputs[0].quantity if check.value else None)
        unit = measured.unit if measured else ""
        worked_out = bound if terms else None
        yield Checked(
            id_,
            status,
            check.main,
            check,
            bound.inputs,
            reason,
            terms.get("value"),
            limit,
            utilisation,
            unit,
            worked_out,
        )


def undefined_figure(node: Node) -> Checked:
    """A formula with no result on true values says something of the design, so it is reported as a check."""
    assert node.failure
    candidate, cause, impossible = node.failure
    status: CheckStatus = "fail" if impossible else "unknown"
    return Checked(f"{node.id}.defined", status, True, node, candidate.bound.inputs, cause, unit=node.quantity.unit)


def _guessed(report: "Report", id_: str, inputs: Sequence[Node]) -> list[Node]:
    from .reports.sureness import assumed

    return [node for node in inputs if node.stated] if id_ in report.doubted else list(assumed(inputs))


def _terms(check: Check, result: Any) -> dict[str, Any]:
    values = result if isinstance(result, tuple) and len(check.terms) > 1 else (result,)
    for value in values:
        if not isinstance(value, _SCALARS):
            return {}
    return dict(zip(check.terms, values, strict=True))


def _nearest_limit(terms: Mapping[str, Any]) -> tuple[float | None, float | None]:
    value, low, high = terms.get("value"), terms.get("at_least"), terms.get("at_most")
    if value is None or (low is None and high is None):
        return None, None
    if low is not None and (high is None or value - low < high - value):
        return low, low / value if value > 0 and low > 0 else None
    return high, value / high if high is not None and high > 0 and value >= 0 else None
