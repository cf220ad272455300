import argparse

from gearaudit.engine.audit.examples import failing_examples
from gearaudit.engine.base.names import named
from gearaudit.engine.writers.json import to_json
from gearaudit.engine.writers.text.listings import kinds_text, reference_text
from gearaudit.engine.writers.text.phrases import say
from gearaudit.engine.writers.text.reference import kind_entries, reference

from .common import NOT_PASSED, PASSED, Commands, auditor_of, show


def register(commands: Commands) -> None:
    parser = commands.add("rules", run)
    parser.add_argument("name", metavar="NAME", nargs="?", default="", help=commands.help("rules_name"))
    parser.add_argument("--list", action="store_true", help=commands.help("rules_list"))
    parser.add_argument("--test", action="store_true", help=commands.help("rules_test"))


def run(options: argparse.Namespace) -> int:
    auditor = auditor_of(options)
    if options.test:
        failures = [error.text(options.lang) for error in failing_examples(auditor.knowledge, auditor.facts)]
        show([to_json(failures)] if options.format == "json" else failures or [say("examples_hold", options.lang)])
        return NOT_PASSED if failures else PASSED
    kinds = kind_entries(auditor.knowledge, options.lang)
    if options.list:
        show([to_json(kinds)] if options.format == "json" else kinds_text(kinds))
        return PASSED
    entries = reference(auditor.knowledge, options.name, options.lang)
    asked = named(options.name, auditor.knowledge.kinds)
    heading = kinds_text(kind for kind in kinds if kind.id == asked)
    show([to_json(entries)] if options.format == "json" else [*heading, *reference_text(entries, options.lang)])
    return PASSED
