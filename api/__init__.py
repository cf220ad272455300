"""Checks gear-drive design calculations. The public names are those of `__all__`."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gearaudit.engine.audit.results import Audit, CheckResult, Finding, LineResult
    from gearaudit.engine.base.errors import InputError
    from gearaudit.engine.knowledge.facts.model import Row

    from .library import audit, deriver, lookup
else:
    # Loaded at first use, so that a command loads only what it needs, and sets its collector first.
    _HOMES = {
        **dict.fromkeys(("Audit", "CheckResult", "Finding", "LineResult"), ".engine.audit.results"),
        "InputError": ".engine.base.errors",
        "Row": ".engine.knowledge.facts.model",
        **dict.fromkeys(("audit", "deriver", "lookup"), ".library"),
    }

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = getattr(import_module(_HOMES[name], __name__), name)
        return globals()[name]

    def __dir__():
        return sorted({*globals(), *_HOMES})


__all__ = ["Audit", "CheckResult", "Finding", "InputError", "LineResult", "Row", "audit", "deriver", "lookup"]
