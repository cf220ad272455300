"""Members that are numbered as on the author's drawing, as 15, 16 and 17, are told by their order."""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ...knowledge.rules.expressions import expression
from ...submission.steps import Step
from .drafts import Draft
from .mentions import Mention
from .spellings import Clue


def take_ranked(draft: Draft, layout: Mapping[str, Any], own: Sequence[Step], every: Sequence[Step]) -> None:
    """Those of its own topic; or with none, the last that stand together anywhere and fit each other."""
    found = _ranked(own, layout)
    for _, steps in itertools.groupby(reversed(every), lambda step: step.place.location.block) if not found else ():
        ranked = _ranked(steps, layout)
        if ranked and _holds(layout["holds"], ranked):
            found = ranked
            break
    for name in layout["members"][-1] if found else ():
        draft.figures.pop(name, None)
    for name, options in layout.get("options", {}).items() if len(found) == len(layout["members"][-1]) else ():
        fitting = [option for option, condition in options.items() if _holds(condition, found)]
        draft.written |= {name: fitting[0]} if len(fitting) == 1 else {}
    for name, step in found.items():
        draft.take(name, step)
        draft.mentions.append(Mention(step, Clue(name, draft.forms.words.weights["symbol"])))


def _holds(condition: str, members: Mapping[str, Step]) -> bool:
    formula = expression(condition)
    return bool(formula.call(*(members[one.text].value for one in formula.references)))


def _ranked(steps: Iterable[Step], layout: Mapping[str, Any]) -> dict[str, Step]:
    latest = {
        (int(step.symbol.subscript), step.symbol.primes): step
        for step in steps
        if step.symbol and step.symbol.base in layout["letters"].split() and step.symbol.subscript.isdecimal()
        if step.value > 0 and step.value.is_integer() and step.relation == "="
    }
    names = next((names for names in layout["members"] if len(names) == len(latest)), ())
    return {name: latest[key] for name, key in zip(names, sorted(latest), strict=False)}
