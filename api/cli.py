"""The command line. Each module of `commands` adds one command."""

import argparse
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence

from gearaudit.engine.base.collector import collect_seldom

COMMANDS = (
    "audit",
    "explain",
    "extract",
    "grade",
    "lookup",
    "methods",
    "rate",
    "rules",
    "stress",
    "tables",
    "teeth",
    "template",
    "solve",
    "serve",
)


def program() -> None:
    """The command as a process of its own, where nearly all that is loaded lives to the end."""
    collect_seldom()
    importlib.import_module("gearaudit.commands.common")
    gc.freeze()
    status = main()
    gc.freeze()  # spares the last collection
    sys.exit(status)


def main(arguments: Sequence[str] | None = None) -> int:
    # Here, so that `program` has set the collector before the engine is loaded.
    from gearaudit.engine.base.errors import InputError

    from .commands.common import UNUSABLE, Commands, complain

    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a redirected stream on Windows has a legacy code page
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    commands = Commands(_language(arguments))
    named = [word for word in (sys.argv[1:] if arguments is None else arguments)[:1] if word in COMMANDS]
    for name in named or COMMANDS:
        importlib.import_module(f"gearaudit.commands.{name}").register(commands)
    options = commands.parser.parse_args(arguments)
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except InputError as error:
        complain(error, options)
        return UNUSABLE
    except BrokenPipeError:  # as under `| head`; the interpreter must not try the pipe again as it exits
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return UNUSABLE
    return status


def _language(arguments: Sequence[str] | None) -> str:
    """Read before the other options, because their help is in it."""
    from .languages import system_language

    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--lang", nargs="?")
    return str(parser.parse_known_args(arguments)[0].lang or system_language())
