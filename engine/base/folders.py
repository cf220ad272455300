"""Where the shipped data is. The folders lie side by side both in a checkout and in an installed wheel."""

from pathlib import Path
from typing import Any

from .cache import cached

ENGINE = Path(__file__).resolve().parents[1]
KB = ENGINE.parent / "kb"
PARTS = KB / "parts"
TABLES = ENGINE.parent / "tables"
EXAMPLES = ENGINE.parent / "examples"


def shipped_yaml(path: Path) -> Any:
    """Every value is text. A file that a user may write needs the guards of `knowledge.documents` instead."""

    def parsed() -> Any:
        import yaml

        return yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)) or {}

    return cached(".".join(path.parts[-3:]), [path], parsed)


def gathered(name: str) -> dict[str, Any]:
    """kb/<name>.yaml, with the entries that each kind's file of that name adds to its sections."""
    whole: dict[str, Any] = shipped_yaml(KB / f"{name}.yaml")
    for path in sorted(PARTS.glob(f"*/{name}.yaml")):
        for section, entries in shipped_yaml(path).items():
            whole.setdefault(section, {}).update(entries)
    return whole
