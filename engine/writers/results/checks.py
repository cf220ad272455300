"""A check that was made, in words. What it says whatever its numbers is put into words once."""

from functools import lru_cache
from operator import attrgetter
from typing import Any

from ...audit.checking import Checked
from ...audit.graph import Bound, Node
from ...audit.results import CheckResult
from ...audit.rulebook import OWN
from ...audit.truth import weakest_evidence
from ...base.records import filled
from ...base.wording import Message, Term, number_text, term
from ...knowledge.rules.model import Check, KnowledgeBase, Rule
from .citing import formula_text, ids_of, shown, source_text, template

_true = attrgetter("true")


def check_result(checked: Checked, knowledge: KnowledgeBase, language: str) -> CheckResult:
    subject = checked.subject
    if isinstance(subject, Check):
        fields = _of_check(subject, knowledge, language).copy()
        if checked.worked_out:
            fields["substitution"] = _with_true_values(subject, checked.worked_out, language)
        for node in checked.inputs:
            if node.step and node.step.entry:
                fields["cells"] += node.step.entry.places
        fields["evidence"] = weakest_evidence(checked.inputs) or None
    elif isinstance(subject, Node):
        assert subject.failure
        failed, quantity = subject.failure[0], subject.quantity
        name = Message("audit.defined", name=Term(quantity.name)).text(language)
        source, formula = source_text(knowledge, failed.rule.source, language), formula_text(failed.rule, language)
        fields = _blank(name, term(quantity.section, language), failed.rule.id, source, formula)
        fields["substitution"] = _with_true_values(failed.rule, failed.bound, language)
    else:
        name = Message("reports.own_condition", place=subject.place).text(language)
        section = Message("reports.own_conditions").text(language)
        fields = _blank(name, section, OWN.id, source_text(knowledge, OWN.source, language), subject.text)
        sides = (number_text(side or 0, language) for side in (checked.value, checked.limit))
        fields["substitution"] = f" {subject.relation} ".join(sides)
    fields["id"], fields["status"], fields["main"] = checked.id, checked.status, checked.main
    fields["value"], fields["limit"], fields["unit"] = checked.value, checked.limit, checked.unit
    fields["utilisation"] = checked.utilisation
    fields["inputs"] = ids_of(checked.inputs)
    if checked.reason:
        fields["reason"] = checked.reason.text(language)
    return filled(CheckResult, fields)


def _with_true_values(entry: Rule | Check, bound: Bound, language: str) -> str:
    return template(entry, language).format(*shown(bound, map(_true, bound.inputs), language))


@lru_cache(maxsize=4096)
def _of_check(check: Check, knowledge: KnowledgeBase, language: str) -> dict[str, Any]:
    name, section = term(check.name, language), term(check.section, language)
    return _blank(
        name, section, check.id, source_text(knowledge, check.source, language), formula_text(check, language)
    )


def _blank(name: str, section: str, rule: str, source: str, formula: str) -> dict[str, Any]:
    return vars(CheckResult("", "unknown", None, None, None, "", name, section, False, rule, source, formula, None, ()))
