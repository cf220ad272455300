import argparse

from gearaudit.engine.writers.json import to_json

from .common import NOT_PASSED, PASSED, UNUSABLE, Commands, show
from .questions import add_question, answered

OPTIONS = {"part": "ID", "wheel": "1|2", "wear": "MM", "rim": "MM"}


def register(commands: Commands) -> None:
    parser = commands.add("stress", run, ("text", "json", "html"), about="fem.about")
    add_question(commands, parser, "fem", OPTIONS)


def run(options: argparse.Namespace) -> int:
    from ..stress.checking import check_content
    from ..stress.writing import stress_html, stress_text

    if (checked := answered(check_content, options)) is None:
        return UNUSABLE
    stresses = checked.stresses
    if options.format == "html":
        print(stress_html(checked, options.lang))
    else:
        show([to_json(stresses)] if options.format == "json" else stress_text(stresses, options.lang))
    return NOT_PASSED if stresses.refused or any(tooth.status == "fail" for tooth in stresses.teeth) else PASSED
