"""What the commands share that ask one question of one design file."""

import argparse
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar

from gearaudit.engine.base.errors import InputError
from gearaudit.engine.base.files import read_bytes
from gearaudit.engine.base.settings import Settings
from gearaudit.engine.tasks.auditor import Auditor

from .common import Commands, auditor_of, complain, settings_of

_Answer = TypeVar("_Answer")


def add_question(commands: Commands, parser: argparse.ArgumentParser, texts: str, asked: Mapping[str, str]) -> None:
    """`asked` has each option with its placeholder. Their help is in the file `texts`."""
    parser.add_argument("file", metavar="FILE")
    for name, shown in asked.items():
        parser.add_argument(f"--{name}", metavar=shown, help=commands.help(f"{texts}.{name}_option"))
    commands.add_method(parser)
    parser.set_defaults(asked=tuple(asked))


def answered(
    answer: Callable[[Auditor, bytes, str, dict[str, str | None], Settings], _Answer], options: argparse.Namespace
) -> _Answer | None:
    """None if the file is unusable, which has then been said."""
    auditor, asked = auditor_of(options), {name: getattr(options, name) for name in options.asked}
    try:
        return answer(auditor, read_bytes(Path(options.file)), options.file, asked, settings_of(options))
    except InputError as error:
        complain(error, options, options.file)
        return None
