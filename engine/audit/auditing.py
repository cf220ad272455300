"""The steps of an audit, from a submission to every figure judged."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING

from ..base.decisions import Decision
from ..base.errors import InputError
from ..base.settings import USUAL, Corrections, Settings
from ..base.wording import Message, Worded
from ..knowledge.facts.base import Facts
from ..knowledge.rules.model import KnowledgeBase, Method
from ..submission.design.building import build_design
from ..submission.design.correcting import corrected, without_part
from ..submission.design.model import Design, Part
from ..submission.model import Submission
from .graph import Scope
from .measurements.kinds import fitted_kinds
from .overruling import Overruling
from .plans import Plans
from .recomputing import Recomputation
from .rulebook import Rulebook, method_named, rulebook
from .truth import Truth
from .working import Working

if TYPE_CHECKING:
    from ..submission.report import Report
    from .measurements.identifying import Fit
    from .reports.own import Authorship

MAX_FITTED_PARTS = 20


class Judge:
    def __init__(self, knowledge: KnowledgeBase, facts: Facts) -> None:
        self.knowledge, self.facts = knowledge, facts
        self._plans = Plans(facts)

    def judge(self, submission: Submission, settings: Settings = USUAL) -> Working:
        method_named(settings.method, self.knowledge)
        assigning = [decision for decision in settings.decisions if decision.do == "assign"]
        try:
            if submission.report:
                working = self._with_usable_parts(submission, settings)
                if not (settings.corrections or assigning):
                    return working
                submission = working.submission
            made = []
            for decision in assigning:
                from ..submission.assigning import assigned

                if changed := assigned(submission, decision, self.knowledge):
                    submission = changed
                    made.append(decision)
            working = self._worked(self._corrected(submission, settings.corrections), settings)
            if working.overruling:
                working.overruling.used.update(made)
            return working
        except InputError as error:
            raise _located(error, submission) from None

    def release(self, working: Working) -> None:
        """Nothing may use its nodes after this. They may serve the next design of its shape."""
        if working.plan:
            self._plans.give_back(working.plan)
        else:
            working.recomputation.discard()

    def terms(self, design: Design, method: str) -> tuple[Design, Method | None]:
        """The design as it is to be judged, and by which method."""
        return design, method_named(method or design.method, self.knowledge)

    def _worked(self, submission: Submission, settings: Settings) -> Working:
        design, method = self.terms(build_design(submission.data, self.knowledge), settings.method)
        rules = rulebook(self.knowledge, method)
        # An author's own working, a lecturer's decisions and a fit each make the walk depend on the numbers.
        if not (submission.report or settings.decisions or any(map(_is_fitted, design.parts))):
            with _too_deep_refused():
                if plan := self._plans.follow(design, rules):
                    truth = Truth(plan.walk, rules, self.facts)
                    truth.of_all()
                    return Working(design, rules, self.facts, plan.walk.parts, plan.walk, truth, (), submission, plan)
        return work_through(design, rules, self.facts, submission, settings.decisions)

    def _with_usable_parts(self, submission: Submission, settings: Settings) -> Working:
        """A part of a report that cannot be audited is left out, and its lines are still checked."""
        while True:
            try:
                return self._worked(submission, settings)
            except InputError as error:
                if not (data := submission.data):
                    raise
                gone = part if (part := error.place.partition(".")[0]) in data else next(reversed(list(data)))
                submission = replace(submission, data=without_part(data, gone))

    def _corrected(self, submission: Submission, corrections: Corrections) -> Submission:
        if not corrections:
            return submission
        data, report = corrected(submission.data, corrections, self.knowledge), submission.report
        return replace(submission, data=data, report=report and report.corrected(corrections))


def _located(error: InputError, submission: Submission) -> InputError:
    if (place := submission.entries.places.get(error.place)) is not None:
        both = Message("spreadsheets.place_and_id", place=place, id=error.place)
        error = InputError(error.cause, error.file, Worded(both.text(), both))
    return error.at(submission.file)


def work_through(
    design: Design,
    rules: Rulebook,
    facts: Facts,
    submission: Submission | None = None,
    decisions: Sequence[Decision] = (),
) -> Working:
    """`submission` is what the design was built from."""
    submission = submission or Submission({})
    report = submission.report
    parts = {part.id: Scope(part, rules, report=report) for part in design.parts}
    fitted = [scope for scope in parts.values() if _is_fitted(scope.part)]
    if len(fitted) > MAX_FITTED_PARTS:
        raise InputError(Message("design.too_many_parts", kind=fitted[-1].kind.id, limit=MAX_FITTED_PARTS))
    fits = [_fit(scope, rules, facts) for scope in fitted]
    overruling = Overruling(decisions, design) if decisions else None
    recomputation = Recomputation(parts, rules, facts, _authorship(report, rules) if report else None, overruling)
    truth = Truth(recomputation, rules, facts)
    with _too_deep_refused():
        recomputation.run()
        truth.of_all()
    return Working(design, rules, facts, parts, recomputation, truth, fits, submission)


@contextmanager
def _too_deep_refused() -> Iterator[None]:
    try:
        yield
    except RecursionError:
        raise InputError(Message("design.too_deep")) from None


def _is_fitted(part: Part) -> bool:
    return part.kind.id in fitted_kinds() and part.kind.id in part.kind.known_as


def _authorship(report: "Report", rules: Rulebook) -> "Authorship":
    from .reports.own import Authorship

    return Authorship(report, rules)


def _fit(scope: Scope, rules: Rulebook, facts: Facts) -> "Fit":
    from .measurements.identifying import Fit  # it imports numpy

    return Fit(scope, rules, facts)
