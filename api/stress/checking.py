"""Solves each tooth of a file. The names in quotes are those of kb/parts/gear_pair/fem.yaml."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from gearaudit.engine.audit.working import Working
from gearaudit.engine.base.errors import InputError
from gearaudit.engine.base.settings import Settings
from gearaudit.engine.base.wording import Message
from gearaudit.engine.tasks.auditor import Auditor
from gearaudit.engine.tasks.stress.body import Body, Unsolvable
from gearaudit.engine.tasks.stress.subjects import Subject, members, subject
from gearaudit.engine.writers.drawings.values import Undrawable

from ..rating import option_figure
from .results import Refused, Stresses, Tooth

if TYPE_CHECKING:
    from gearaudit.engine.tasks.stress.elasticity import Field

MOST_TEETH = 16
_SOUND = {"wear": 0.0, "rim": 0.0}

Solver = Callable[[Body], tuple["Field", float]]


@dataclass(frozen=True)
class Checked:
    """For each tooth, `fields` has its field and the range of its close view."""

    stresses: Stresses
    fields: Sequence[tuple["Field", Sequence[float]]]


def check_content(
    auditor: Auditor, content: bytes, file: str, options: Mapping[str, str | None], settings: Settings
) -> Checked:
    """With no `file`, the content is a design as JSON. The options are `part`, `wheel`, `wear` and `rim`."""
    solver = _solver()
    figures = {name: option_figure(name, options[name], "mm", may_be_zero=name == "wear") for name in _SOUND}
    tried = {name: value for name, value in figures.items() if value is not None}
    try:
        working = auditor.judge(auditor.read(content, file), settings)
        teeth, fields, refused = [], [], []
        for part, wheel in _chosen(working, options["part"], options["wheel"]):
            one = subject(working, part, wheel, tried)
            if isinstance(solved := _solved(one, solver), Message):
                refused.append((part, wheel, solved))
                continue
            is_sound = not (one.value("wear") or one.value("rim"))
            sound = None if is_sound else _solved(subject(working, part, wheel, _SOUND), solver)
            teeth.append(_tooth(one, *solved, sound[0].peak if isinstance(sound, tuple) else None, settings.language))
            fields.append((solved[0], one.value("view")))
        if not teeth:
            raise InputError(refused[0][2], place=refused[0][0])
    except InputError as error:
        raise error.at(file) from None
    reasons = tuple(Refused(part, wheel, cause.text(settings.language)) for part, wheel, cause in refused)
    return Checked(Stresses(file, working.design.title, tuple(teeth), reasons), fields)


def _solver() -> Solver:
    try:
        from gearaudit.engine.tasks.stress.elasticity import converged
    except ImportError as error:
        raise InputError(Message("fem.not_installed", name=error.name)) from None
    return converged


def _chosen(working: Working, part: str | None, wheel: str | None) -> list[tuple[str, int]]:
    if not (every := members(working)):
        raise InputError(Message("fem.no_part"))
    if wheel and wheel not in ("1", "2"):
        raise InputError(Message("fem.no_wheel", text=wheel[:40]), place="wheel")
    chosen = [(id_, n) for id_, n in every if id_ == (part or id_) and n == int(wheel or n)]
    if not chosen:
        raise InputError(Message("fem.unknown_part", name=part, known=list(dict(every))))
    if len(chosen) > MOST_TEETH:
        raise InputError(Message("fem.too_many", limit=MOST_TEETH))
    return chosen


def _solved(one: Subject, solver: Solver) -> "tuple[Field, float] | Message":
    try:
        return one.refusal or solver(one.body())
    except (Undrawable, Unsolvable):
        return Message("fem.no_outline")


def _tooth(one: Subject, field: "Field", change: float, sound: float | None, language: str) -> Tooth:
    permissible, factor = one.value("permissible"), one.value("load_factor")
    # A rim's own bending relieves the loaded fillet and strains the other one, so the loaded one alone would mislead.
    governing = max(field.peak, field.equivalent_peak) if one.value("rim") else field.peak
    utilisation = governing * (factor or 1) / permissible if permissible else None
    remarks = [*one.remarks, *([Message("fem.unsettled")] if change >= 0.01 else [])]
    if utilisation is not None and not factor:
        remarks.append(Message("fem.no_factor"))
    return Tooth(
        part=one.part,
        wheel=one.member,
        status="unknown" if utilisation is None else "fail" if utilisation > 1 else "pass" if factor else "unknown",
        root_stress=field.peak,
        von_mises=field.equivalent_peak,
        deflection=field.deflection,
        elements=len(field.elements),
        change=100 * change,
        formula_stress=one.value("formula_stress"),
        permissible_stress=permissible,
        load_factor=factor,
        utilisation=utilisation,
        tangential_force=one.value("tangential"),
        normal_force=one.value("force"),
        load_diameter=one.value("load_diameter"),
        width=one.value("width"),
        wear=one.value("wear"),
        rim=one.value("rim") or None,
        sound_stress=sound,
        remarks=tuple(remark.text(language) for remark in remarks),
    )
