"""What one step may be, by itself: from its symbol, its unit, its size and the words that tell of it."""

from collections.abc import Iterator, Mapping, Sequence

from ...submission.expressions import Symbol
from ...submission.steps import Step
from .forms import Forms
from .spellings import Clue, spellings_of
from .vocabulary import MEMBER, NEVER, Alias, plain_words

_SLIPS = (2, 0.5, 4, 0.25, 10, 0.1, 1e3, 1e-3)


class Clues:
    """For one kind of part in one report."""

    def __init__(self, forms: Forms, chapters: Mapping[tuple[str, ...], set[Symbol]]) -> None:
        self.forms = forms
        self.spellings = spellings_of(forms)
        self.worked: dict[Step, tuple[Clue, dict[str, Step], bool] | None] = {}  # what each line was found to be
        self._chapters = chapters  # the symbols under each outermost heading
        self._topic, self._weights = forms.topic, forms.words.weights
        self._found: dict[Step, Sequence[Clue]] = {}
        self.given: dict[Step, Sequence[Clue]] = {}

    def count_members(self, steps: Sequence[Step]) -> None:
        """Where the members of these steps are numbered from 2 or from 6, an even number is a first member."""
        starts = [number for step in steps for number in _paired(step)] if self._topic.members else []
        if 2 * sum(start % 2 for start in starts) < len(starts):
            self.spellings, self._found = spellings_of(self.forms, 2), dict(self.given)
            self.worked.clear()

    def give(self, step: Step, clues: Sequence[Clue]) -> None:
        self._found[step] = self.given[step] = clues

    def of(self, step: Step) -> Sequence[Clue]:
        """The likeliest first."""
        found = self._found.get(step)
        if found is None:
            if step.symbol is None:
                found = self._of_usual_size(step, self._by_words(step))
            elif candidates := self.spellings.of_figure(step.symbol, step.index, step.unit):
                found = self._of_usual_size(step, self._by_symbol(step, candidates))
            found = self._found[step] = found or ()
        return found

    def _by_words(self, step: Step) -> Mapping[str, Clue]:
        if not (step.unit or step.origin == "table" or step.calculation):
            return {}
        return {
            name: Clue(name, self._weights["words"], step.index, self.spellings.pair(step.index, name))
            for name in sorted(self._named(step))
            if self._has_unit(step, name)
        }

    def _by_symbol(self, step: Step, candidates: Sequence[tuple[Clue, Alias | None]]) -> Mapping[str, Clue]:
        words, weights, named = plain_words(step.words), self._weights, self._named(step)
        is_stated = not step.first.calculation if step.origin == "text" else not step.calculation
        best: dict[str, Clue] = {}
        for clue, alias in candidates:
            name, weight = clue.quantity, clue.weight
            if alias and not self._allows(alias, step, words, is_stated):
                continue
            member = alias and MEMBER in alias.quantity and not clue.written and self._topic.member_in(words)
            if member and not name.endswith(member):
                continue
            if (name in named and (is_stated or self.forms.of(name))) or (alias and alias.words):
                weight += weights["words"]
            if member:
                weight += weights["member"]
            if weight > (best[name].weight if name in best else 0):
                best[name] = clue if weight == clue.weight else clue._replace(weight=weight)
        return best

    def _allows(self, alias: Alias, step: Step, words: str, is_stated: bool) -> bool:
        if alias.only and alias.only != ("stated" if is_stated else "calculated"):
            return False
        if (alias.unless is not NEVER and alias.unless.search(words)) or (
            alias.words and not alias.words.search(words)
        ):
            return False
        return not (alias.beside or alias.not_beside) or alias.suits(self._chapters[step.place.headings[:1]])

    def _named(self, step: Step) -> Sequence[str]:
        names = self._topic.labels_in(step.words) if len(step.words) > 3 else ()
        return names and [name for name in names if step.origin == "table" or "[" not in name]

    def _of_usual_size(self, step: Step, clues: Mapping[str, Clue]) -> list[Clue]:
        found, forms, value = [], self.forms, step.value
        for name, clue in clues.items():
            if scale := forms.scale(step, name):
                if forms.is_usual(value * scale, name):
                    found.append(clue)
                elif step.first.calculation and any(forms.is_usual(value * scale * by, name) for by in _SLIPS):
                    found.append(clue._replace(weight=clue.weight * self._weights["unusual"]))
        return sorted(found, key=lambda clue: -clue.weight) if len(found) > 1 else found

    def _has_unit(self, step: Step, name: str) -> bool:
        quantity = self.forms.quantity(name)
        return bool(quantity and (step.unit or step.origin == "table" or (step.calculation and not quantity.unit)))


def _paired(step: Step) -> Iterator[int]:
    """The first of each two members that a line has side by side, as in `z_4 + z_5`."""
    symbols = [one.symbol for one in step.operands if one.symbol and one.symbol.subscript.isdecimal()]
    numbered = {(symbol.base, int(symbol.subscript)) for symbol in symbols}
    return (number for base, number in numbered if (base, number + 1) in numbered)
