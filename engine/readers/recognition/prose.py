"""A report's words, searched for what no symbol tells: designations, choices, and which part is spoken of."""

import bisect
import re
from collections.abc import Iterator, Mapping, Sequence

from ...base.figures import Figure, read_figure
from ...base.names import latin
from ...submission.evaluation import Span
from ...submission.places import Location
from ...submission.steps import Step
from ...submission.ways import Result
from ..documents.markup import readable
from ..graph.building import Graph
from .forms import Forms
from .sieve import Texts
from .vocabulary import NEVER, Pattern, Topic, pattern, plain_words

_LONGEST_PARAGRAPH = 3000
_MOST_PARAGRAPHS = 3
_LONGEST_LEAD = 200
_CLAUSE = re.compile(r"[^.;]+(?:[.;]|$)")
_WORDS = re.compile(r"[^\W\d_]{3}")


class Prose:
    def __init__(self, graph: Graph) -> None:
        self.document = graph.document
        self.texts = [plain_words(readable(block.text[:_LONGEST_PARAGRAPH])) for block in self.document.blocks]
        self._captions = graph.captions
        self._heads = {at: plain_words(one.words.replace("▯", "").strip()) for at, one in graph.captions.items()}
        self._headed = [
            f"{self._heads[at]} {text}" if self._heads.get(at) else text for at, text in enumerate(self.texts)
        ]
        self._index = Texts(self._headed)
        self._matches: dict[str, Sequence[tuple[int, re.Match[str]]]] = {}
        located = sorted((step.place.location[:2], step.order) for step in graph.steps)
        self._starts, self._orders = [start for start, _ in located], [order for _, order in located]

    def matches(self, words: Pattern) -> Sequence[tuple[int, re.Match[str]]]:
        """Each with its block."""
        if words.pattern not in self._matches:
            blocks = self._index.that_may_match(words)
            self._matches[words.pattern] = [(at, one) for at in blocks for one in words.finditer(self.texts[at])]
        return self._matches[words.pattern]

    def may_have(self, topic: Topic) -> bool:
        return not topic.only_with or any(
            topic.only_with.search(self.texts[at]) for at in self._index.that_may_match(topic.only_with)
        )

    def lead_up(self, previous: Step | None, step: Step) -> str:
        """The openings of the paragraphs from the step before to this one."""
        last = step.place.location.block
        first = max(previous.place.location.block + 1 if previous else 0, last - _MOST_PARAGRAPHS)
        blocks = [at for at in range(first, last + 1) if self.document.blocks[at].kind != "heading"]
        return " ".join(self.texts[at][:_LONGEST_LEAD] for at in blocks if _WORDS.search(self.texts[at]))

    def between(self, start: Location, end: Location) -> str:
        blocks = self.document.blocks[start.block : end.block + 1][: 4 * _MOST_PARAGRAPHS]
        texts = [block.text for block in blocks]
        if texts and start.block + len(texts) > end.block:
            texts[-1] = texts[-1][: end.start]
        return plain_words(readable(" ".join(texts)[start.end :][:_LONGEST_PARAGRAPH]))

    def phrases(self, forms: Forms) -> Iterator[list[tuple[str, Step]]]:
        """The quantities that each match of a phrase gives. A text is the `text` of a step with no figure."""
        phrases = forms.topic.phrases
        places = [(at, rank) for rank, phrase in enumerate(phrases) for at in self._index.that_may_match(phrase)]
        for at, rank in sorted(places):
            head = self._heads.get(at, "")
            for match in phrases[rank].finditer(self._headed[at]):
                groups = {name: one for name, one in match.groupdict().items() if one}
                if groups and (not head or min(map(match.start, groups)) > len(head)):
                    found = [(name, self._step(at, one, match, forms, name)) for name, one in groups.items()]
                    if all(not step.value or forms.is_usual(step.value, name) for name, step in found):
                        yield found

    def runs(self, forms: Forms) -> Iterator[tuple[str, Step]]:
        """The elements of a list that stand in a row, by their paths. The first such row counts."""
        for name, run in forms.topic.entry.get("runs", {}).items():
            whole, each = pattern(run["whole"]), pattern(run["each"])
            at, found = next(iter(self.matches(whole)), (0, None))
            for place, one in enumerate(each.finditer(found.string, *found.span(1)) if found else (), 1):
                for inner in one.groupdict() or [""]:
                    path, written = f"{name}[{place}]" + (f".{inner}" if inner else ""), one[inner or 0]
                    yield path, self._step(at, written, one, forms, inner, read_figure(written)[0])

    def _step(
        self, block: int, written: str, match: re.Match[str], forms: Forms, name: str, figure: Figure | None = None
    ) -> Step:
        own = self.document.blocks[block]
        start = min(len(own.text), match.start(name or 0) * len(own.text) // len(match.string))
        near = own.text.find(written, max(0, start - 20))
        start = near if near >= 0 else start
        quantity = None if figure else forms.quantity(name)
        figure = figure or (read_figure(written)[0] if quantity and quantity.numeric else Figure(0.0, 0.0))
        following = bisect.bisect(self._starts, (block, start))
        order = self._orders[following] - 0.5 if following < len(self._orders) else len(self._orders)
        place = self.document.place(Location(block, start, start + len(written)))
        result = Result(figure, quantity.unit if quantity else "")
        step = Step(None, result, "table" if own.cell else "text", written, place, order, span=Span.of(figure.value))
        step.cell = own.cell
        if caption := self._captions.get(block):
            step.words, step.index = caption.words, caption.index
        return step

    def headings_between(self, previous: Step | None, step: Step) -> list[str]:
        blocks = range(previous.place.location.block if previous else 0, step.place.location.block + 1)
        return [self.texts[at] for at in blocks if self.document.blocks[at].kind == "heading"]

    def option(
        self, options: Mapping[str, Pattern], blocks: range, beside: Pattern | None = None
    ) -> tuple[str, int] | None:
        """The one that these blocks name, with its block. Headings outweigh the prose."""
        likely = sorted({at for words in options.values() for at in self._index.that_may_match(words) if at in blocks})
        texts = [(at, self.texts[at]) for at in likely]
        texts += (
            [(blocks[0], plain_words(title)) for title in self.document.blocks[blocks[0]].headings] if blocks else []
        )
        if beside:
            texts = [(at, clause) for at, text in texts for clause in _CLAUSE.findall(text) if beside.search(clause)]
        named = [(option, at, text) for at, text in texts for option, words in options.items() if words.search(text)]
        titles = {plain_words(title) for _, at, _ in named for title in self.document.blocks[at].headings}
        named = [one for one in named if one[2] in titles] or named
        return named[0][:2] if len({option for option, _, _ in named}) == 1 else None

    def option_throughout(self, options: Mapping[str, Pattern]) -> tuple[str, int] | None:
        named = [option for option, words in options.items() if self.matches(words)]
        return (named[0], 0) if len(named) == 1 else None

    def mentions(self, patterns: Mapping[str, Pattern], not_before: Pattern = NEVER) -> Sequence[tuple[Location, str]]:
        """Where each name is said. A pattern's own group, if it has one, is the name."""
        found = []
        for name, words in patterns.items():
            for at, match in self.matches(words):
                text, length = self.texts[at], len(self.document.blocks[at].text)
                if _WORDS.search(text) and not not_before.match(text, match.end()):
                    start = match.start() * length // len(text)
                    found.append((Location(at, start, start), name_in(match, name)))
        return sorted(found)


def name_in(match: re.Match[str], otherwise: str) -> str:
    own = next((one for name, one in match.groupdict().items() if one and name.startswith("name")), "")
    return latin(own) if own else otherwise
