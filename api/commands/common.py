"""What the commands share: options, exit statuses and printing."""

import argparse
import copy
import io
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from gearaudit.engine.base.errors import InputError
from gearaudit.engine.base.files import read_bytes
from gearaudit.engine.base.settings import Settings
from gearaudit.engine.base.wording import LANGUAGES, Message
from gearaudit.engine.tasks.auditor import Auditor
from gearaudit.engine.writers.json import json_line, to_json
from gearaudit.engine.writers.text.phrases import printable

from .parser import Parser

PASSED, NOT_PASSED, UNUSABLE = 0, 1, 2


class Commands:
    def __init__(self, language: str) -> None:
        self._language = language if language in LANGUAGES else "en"
        self.parser = Parser(prog="gearaudit", description=self.help("about"), language=self._language)
        self._commands = self.parser.add_subparsers(
            required=True, metavar=self.parser.placeholder("COMMAND"), prog="gearaudit"
        )

    def help(self, key: str) -> str:
        """The entry of kb/text/<language>/cli.yaml, or with a dot in the key, of another file."""
        return Message(key if "." in key else f"cli.{key}").text(self._language).replace("%", "%%")

    def add(
        self,
        name: str,
        run: Callable[[argparse.Namespace], int],
        formats: Sequence[str] = ("text", "json"),
        about: str = "",
    ) -> argparse.ArgumentParser:
        text = self.help(about or name)
        parser = self._commands.add_parser(name, help=text, description=text, language=self._language)
        parser.set_defaults(run=run, format="text")
        if formats:
            parser.add_argument("--format", choices=formats, default=formats[0], help=self.help("format"))
        parser.add_argument("--lang", choices=LANGUAGES, default=self._language, help=self.help("lang"))
        for option, key in (("--kb", "kb"), ("--tables", "tables_option")):
            parser.add_argument(option, metavar="DIR", type=Path, action="append", default=[], help=self.help(key))
        return parser

    def group(self, name: str, about: str) -> "Commands":
        """A command that has commands of its own."""
        text, group = self.help(about), copy.copy(self)
        group.parser = self._commands.add_parser(name, help=text, description=text, language=self._language)
        group._commands = group.parser.add_subparsers(
            required=True, metavar=self.parser.placeholder("SUBJECT"), prog=group.parser.prog
        )
        return group

    def add_method(self, parser: argparse.ArgumentParser) -> None:
        parser.add_argument("--method", metavar="NAME", default="", help=self.help("method"))


def auditor_of(options: argparse.Namespace) -> Auditor:
    return Auditor(options.kb, options.tables)


def settings_of(options: argparse.Namespace, fixes: bool = False) -> Settings:
    return Settings(options.method, options.lang, fixes)


def with_decisions(settings: Settings, options: argparse.Namespace, file: str) -> Settings:
    if not options.decisions:
        return settings
    from gearaudit.engine.readers.design_files.decisions import read_decisions
    from gearaudit.engine.tasks.grading.decided import of_file

    decisions = read_decisions(read_bytes(options.decisions), str(options.decisions))
    return replace(settings, decisions=of_file(decisions, file))


def show(lines: Iterable[str]) -> None:
    print(printable("\n".join(lines)))


def show_json(result: object) -> None:
    """A long line is not decoded only to be encoded again."""
    if isinstance(sys.stdout, io.TextIOWrapper) and isinstance(line := json_line(result), bytes):
        sys.stdout.flush()
        sys.stdout.buffer.write(line)
        print()
    else:
        print(to_json(result))


def complain(error: InputError, options: argparse.Namespace, file: str = "") -> None:
    """A program that asked for JSON gets the error of a file as that file's line."""
    if file and options.format == "json":
        print(to_json({"file": file, "error": error.text(options.lang)}))
    else:
        print(printable(f"gearaudit: {error.text(options.lang)}"), file=sys.stderr)
