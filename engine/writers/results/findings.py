"""A judged node as a finding. What it says of its quantity and its rule is put into words once."""

from collections.abc import Mapping
from functools import lru_cache
from operator import attrgetter
from typing import Any

from ...audit.graph import Node
from ...audit.lacking import why_missing
from ...audit.results import Finding
from ...audit.rulebook import LINK, OWN, RESTATEMENT
from ...base.records import filled
from ...base.wording import Message, term
from ...knowledge.rules.model import KnowledgeBase, Quantity, Rule
from .citing import formula_text, shown, source_text, template

_value = attrgetter("value")


def finding(node: Node, knowledge: KnowledgeBase, language: str, hints: Mapping[Node, Message | None]) -> Finding:
    step = node.step
    status = node.status if node.readings else "unchecked"
    candidate = step.candidate if step else node.candidate
    if status == "given" or (status == "unchecked" and candidate and candidate.rule is OWN):
        candidate = None
    blank, gaps = _blank(node.quantity, candidate.rule if candidate else None, knowledge, language)
    fields = blank.copy()
    fields["id"], fields["status"], fields["true"] = node.id, status, node.true
    if node.stated:
        fields["stated"] = node.stated.value
    if status == "unchecked":
        reason = node.reason or (node.failure[1] if node.failure else why_missing(node.lacking))
        fields["reason"] = reason.text(language)
    if candidate is None:
        return filled(Finding, fields)
    rule, bound = candidate.rule, candidate.bound
    if node.causes:
        fields["caused_by"] = tuple(one.id for one in sorted(node.causes, key=lambda one: one.finished) if one.id)
    if step:
        fields["expected"] = step.value
    if rule is OWN and node.own and step:
        fields["formula"] = fields["substitution"] = node.own.step.text
        fields["inputs"] = bound.ids
        return filled(Finding, fields)
    if bound.inputs or bound.shape:
        readings = step.inputs if step else [source.readings[0] for source in bound.inputs]
        fields["substitution"] = gaps.format(*shown(bound, map(_value, readings), language))
        fields["inputs"] = bound.ids
        if rule is LINK or rule is RESTATEMENT:
            fields["formula"] = bound.inputs[0].id
    if step and (entry := step.entry):
        fields.update(source=term(entry.source, language), cells=entry.places, evidence=entry.evidence)
    elif node.evidence:
        fields["evidence"] = node.evidence
    if rule.between and step and isinstance(fields["stated"], float):
        fields["expected"] = min(max(fields["stated"], step.low), step.high)
    if status == "wrong":
        if hint := hints[node]:
            fields["hint"] = hint.text(language)
        if step and rule.rounded:
            fields["rounds_to"] = (float(step.low), float(step.high))
    return filled(Finding, fields)


@lru_cache(maxsize=20_000)
def _blank(
    quantity: Quantity, rule: Rule | None, knowledge: KnowledgeBase, language: str
) -> tuple[dict[str, Any], str]:
    """The fields of a finding with no figure in it, and the formula with gaps for its numbers."""
    name, section = term(quantity.name, language), term(quantity.section, language)
    blank = vars(Finding("", "derived", None, None, None, quantity.unit, name, quantity.symbol or quantity.id, section))
    if rule is None:
        return dict(blank), ""
    formula, source = formula_text(rule, language), source_text(knowledge, rule.source, language)
    cited = {"rule": rule.id, "source": source, "formula": formula, "substitution": formula}
    return {**blank, **cited}, template(rule, language)
