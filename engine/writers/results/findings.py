"""A judged node as a finding. What it says whatever its numbers is put into words once, as a form to fill in."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from operator import attrgetter
from typing import Any

from ...audit.graph import Candidate, Node
from ...audit.lacking import why_missing
from ...audit.results import Finding
from ...audit.rulebook import LINK, OWN, RESTATEMENT
from ...base.records import filled
from ...base.wording import Message, term
from ...knowledge.rules.model import KnowledgeBase, Quantity, Rule
from .citing import formula_text, ids_of, shown, source_text, template

_value, _order = attrgetter("value"), attrgetter("finished")


@dataclass(slots=True)
class _Form:
    """`gaps` is the substitution without its numbers; empty if it takes none."""

    candidate: Candidate | None
    language: str
    fields: dict[str, Any]
    gaps: str
    whole: Finding | None = None  # of a figure that no number moves


def finding(node: Node, knowledge: KnowledgeBase, language: str, hints: Mapping[Node, Message | None]) -> Finding:
    step, status = node.step, node.status if node.readings else "unchecked"
    candidate = None if status == "given" else step.candidate if step else node.candidate
    if status == "unchecked" and candidate and candidate.rule is OWN:
        candidate = None
    form: _Form | None = node.form
    if form is None or form.candidate is not candidate or form.language != language:
        form = node.form = _form(node, candidate, knowledge, language)
    if form.whole:
        return form.whole
    fields = form.fields.copy()
    fields["status"], fields["true"] = status, node.true
    if node.stated:
        fields["stated"] = node.stated.value
    if status == "unchecked":
        reason = node.reason or (node.failure[1] if node.failure else why_missing(node.lacking))
        fields["reason"] = reason.text(language)
    if candidate is None:
        return filled(Finding, fields)
    if node.causes:
        fields["caused_by"] = tuple(cause.id for cause in sorted(node.causes, key=_order) if cause.id)
    if step:
        fields["expected"] = step.value
    rule = candidate.rule
    if rule is OWN and node.own and step:
        fields["formula"] = fields["substitution"] = node.own.step.text
        return filled(Finding, fields)
    if form.gaps:
        readings = step.inputs if step else [source.readings[0] for source in candidate.bound.inputs]
        fields["substitution"] = form.gaps.format(*shown(candidate.bound, map(_value, readings), language))
    if step and (entry := step.entry):
        fields.update(source=term(entry.source, language), cells=entry.places, evidence=entry.evidence)
    elif node.evidence:
        fields["evidence"] = node.evidence
    if node.stated and rule.between and step and isinstance(node.stated.value, float):
        fields["expected"] = min(max(node.stated.value, step.low), step.high)
    if status == "wrong":
        if hint := hints[node]:
            fields["hint"] = hint.text(language)
        if step and rule.rounded:
            fields["rounds_to"] = (float(step.low), float(step.high))
    if node.fixed and not node.stated:
        form.whole = filled(Finding, fields)
    return form.whole or filled(Finding, fields)


def _form(node: Node, candidate: Candidate | None, knowledge: KnowledgeBase, language: str) -> _Form:
    fields = _of_rule(node.quantity, candidate.rule if candidate else None, knowledge, language).copy()
    fields["id"] = node.id
    if candidate is None or not (candidate.bound.inputs or candidate.bound.shape):
        return _Form(candidate, language, fields, "")
    fields["inputs"] = ids_of(candidate.bound.inputs)
    if candidate.rule is LINK or candidate.rule is RESTATEMENT:
        fields["formula"] = candidate.bound.inputs[0].id
    return _Form(candidate, language, fields, template(candidate.rule, language))


@lru_cache(maxsize=20_000)
def _of_rule(quantity: Quantity, rule: Rule | None, knowledge: KnowledgeBase, language: str) -> dict[str, Any]:
    name, section = term(quantity.name, language), term(quantity.section, language)
    fields = vars(
        Finding("", "derived", None, None, None, quantity.unit, name, quantity.symbol or quantity.id, section)
    )
    if rule:
        formula, source = formula_text(rule, language), source_text(knowledge, rule.source, language)
        fields.update(rule=rule.id, source=source, formula=formula, substitution=formula)
    return fields
