"""The parts that a class was set, told from a sample of its works where the course does not name them."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from .one_work import Job, Marked
from .settings import setting
from .workers import Workers


class Assignment(NamedTuple):
    """`marked` has, by their numbers, the works of the sample whose marks stand."""

    parts_set: tuple[str, ...] = ()
    marked: Mapping[int, Marked] = {}

    def every_work(self, jobs: Sequence[Job], workers: Workers) -> Iterator[Marked]:
        left = [job._replace(parts_set=self.parts_set) for at, job in enumerate(jobs) if at not in self.marked]
        others = workers.marked(left)
        return (self.marked.get(at) or next(others) for at in range(len(jobs)))


def assignment_of(jobs: Sequence[Job], workers: Workers) -> Assignment:
    """The kinds of part that most works have, and no others; none if the class is small or mixed."""
    fewest, count = setting("assignment", "fewest_works"), min(len(jobs), int(setting("assignment", "sample")))
    if count < fewest:
        return Assignment()
    numbers = [number * len(jobs) // count for number in range(count)]
    sample = dict(zip(numbers, workers.marked([jobs[at]._replace(parts_set=None) for at in numbers]), strict=True))
    contents = [work.parts_set for work in sample.values() if work.mark.score is not None]
    kinds, sharers = Counter(contents).most_common(1)[0] if len(contents) >= fewest else ((), 0)
    parts_set = kinds if 100 * sharers >= setting("assignment", "share") * len(contents) else ()
    return Assignment(parts_set, {at: work for at, work in sample.items() if work.parts_set == parts_set})
