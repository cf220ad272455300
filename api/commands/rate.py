import argparse

from gearaudit.engine.writers.json import to_json

from .common import NOT_PASSED, PASSED, UNUSABLE, Commands, show
from .questions import add_question, answered

OPTIONS = {"speed": "N", "life": "HOURS", "torque": "T", "power": "P"}


def register(commands: Commands) -> None:
    parser = commands.add("rate", run, about="rating.about")
    add_question(commands, parser, "rating", OPTIONS)


def run(options: argparse.Namespace) -> int:
    from gearaudit.engine.tasks.rating.text import rating_text

    from ..rating import rate_content

    if (rating := answered(rate_content, options)) is None:
        return UNUSABLE
    show([to_json(rating)] if options.format == "json" else rating_text(rating, options.lang))
    return PASSED if rating.verdict == "pass" else NOT_PASSED
