"""The parts that a class was set, told from a sample of its works where the course does not name them."""

from collections import Counter
from collections.abc import Sequence

from .one_work import Job
from .settings import setting
from .workers import Workers


def parts_set(jobs: Sequence[Job], workers: Workers) -> Sequence[str]:
    """The kinds of part that most works have, and no others; none if the class is small or mixed."""
    fewest, count = setting("assignment", "fewest_works"), min(len(jobs), int(setting("assignment", "sample")))
    if count < fewest:
        return ()
    sample = [jobs[number * len(jobs) // count]._replace(is_trial=True) for number in range(count)]
    contents = [work.present for work in workers.marked(sample) if work.mark.score is not None]
    if len(contents) < fewest:
        return ()
    kinds, sharers = Counter(contents).most_common(1)[0]
    return sorted(kinds) if 100 * sharers >= setting("assignment", "share") * len(contents) else ()
