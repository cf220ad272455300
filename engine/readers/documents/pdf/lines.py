"""Items gathered into lines, and a line written out with its scripts."""

from bisect import bisect, insort
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from .model import AXIS, DOUBT, GAP, MATH, OPERATORS, RELATIONS, Box, Item, around

# Shares of a font's size.
_SPACE = 0.2
_NEAR = 0.7
_WIDE_GAP = 1.3
_ON_THE_LINE = 0.24
_SMALLER = 0.88
_DEEPEST_SCRIPT = 4

_BRACKETS = "()[]|"


@dataclass(slots=True)
class Line:
    """`anchor` is its latest item that is no script."""

    items: list[Item]
    anchor: Item
    right: float

    @property
    def box(self) -> Box:
        return around(item.box for item in self.items)

    @property
    def main(self) -> Item:
        """The item that shows best where the baseline is."""
        return max(self.items, key=lambda one: (one.kind in ("text", "stack"), round(one.size), len(one.text)))


def runs_of(items: Iterable[Item]) -> list[Item]:
    """Glyphs that touch on one baseline become one item. A bracket that touches none may be stretched."""
    rows: dict[tuple[int, int], list[Item]] = {}
    runs: list[Item] = []
    for item in items:
        if item.kind == "text" and item.text not in f"{_BRACKETS}{RELATIONS}+-·√":
            rows.setdefault((round(item.base * 4), round(item.size * 4)), []).append(item)
        else:
            is_bracket = item.kind == "text" and item.text in _BRACKETS
            runs.append(replace(item, kind="fence") if is_bracket else item)
    for row in rows.values():
        last = None
        for item in sorted(row, key=lambda one: one.left):
            if last and not last.is_spaced and -0.35 < (item.left - last.right) / item.size < 0.08:
                last.text += item.text
                last.right, last.is_spaced = item.right, item.is_spaced
                last.bottom, last.top = min(last.bottom, item.bottom), max(last.top, item.top)
                last.is_math |= item.is_math
            else:
                runs.append(last := replace(item))
    return runs


def lines_of(items: Iterable[Item]) -> list[Line]:
    """From the top down. Going to the right, each item continues the line that it suits best."""
    lines: list[Line] = []
    levels: list[tuple[float, int]] = []  # of each line's anchor, with the line's number, from the lowest
    widest = 0.0
    for item in sorted(items, key=lambda one: one.left):
        level, reach = item.level, _reach(item)
        widest = max(widest, reach)
        window = levels[bisect(levels, (level - reach - widest,)) : bisect(levels, (level + reach + widest,))]
        near = (at for other, at in window if abs(other - level) < _reach(lines[at].anchor) + reach)
        fits = [(fit, at) for at in near if (fit := _fit(item, lines[at])) is not None]
        if not fits:
            insort(levels, (level, len(lines)))
            lines.append(Line([item], item, item.right))
            continue
        line = lines[at := min(fits)[1]]
        if not _shift(item, line.anchor, line.right):
            del levels[bisect(levels, (line.anchor.level, at)) - 1]
            insort(levels, (level, at))
            item = line.anchor = _settled(item, line.anchor)
            widest = max(widest, _reach(item))
        line.items.append(item)
        line.right = max(line.right, item.right)
    return _side_by_side(sorted(lines, key=lambda line: -line.main.base))


def _reach(item: Item) -> float:
    return (item.top - item.bottom) / 2 + item.size


def _fit(item: Item, line: Line) -> float | None:
    """The less, the better."""
    anchor = line.anchor
    size = max(anchor.size, item.size) if item.kind == anchor.kind == "text" else min(anchor.size, item.size)
    gap = (item.left - line.right) / size
    far = 0 if gap < _NEAR else 2
    if item.kind == "picture" or anchor.kind == "picture":
        picture, other = (item, anchor) if item.kind == "picture" else (anchor, item)
        is_inline = picture.bottom - 0.2 * size < other.level < picture.top and gap < _WIDE_GAP
        return 1.5 if is_inline and picture.top - picture.bottom < 5 * size else None
    if _shift(item, anchor, line.right):
        return 1 + abs(item.base - anchor.base) / size / 4
    if item.kind == "fence" or anchor.kind == "fence":
        fence, other = (item, anchor) if item.kind == "fence" else (anchor, item)
        off = abs(fence.level - (other.level if other is not anchor and other.kind == "fence" else _axis(other)))
        if off < max(0.3 * size, 0.25 * (fence.top - fence.bottom)):
            return far + off / size / 4
    off = abs(item.base - anchor.base) / size
    if off < (0.45 if "stack" in (item.kind, anchor.kind) else _ON_THE_LINE):
        return far + off
    # An equation that is set as an object has a size and a baseline of its own; so has the degree of a root.
    return 1.8 if gap < _NEAR and off < _NEAR and abs(item.size - anchor.size) > 0.05 * size else None


def _axis(item: Item) -> float:
    return item.base + AXIS * item.size


def _settled(item: Item, anchor: Item) -> Item:
    """A stretched bracket takes the baseline and the size of what it follows."""
    if item.kind == "fence" and anchor.kind != "picture" and item.size > _SMALLER * anchor.size:
        return replace(item, base=anchor.base, size=anchor.size, kind="text" if anchor.kind != "fence" else "fence")
    return item


def _shift(item: Item, anchor: Item, right: float) -> int:
    """1 for a superscript of the anchor, -1 for a subscript."""
    if "picture" in (item.kind, anchor.kind) or item.left - right > _NEAR * anchor.size:
        return 0
    size = min(anchor.size, anchor.top - anchor.bottom) if anchor.kind == "fence" else anchor.size
    is_smaller = item.size < _SMALLER * size
    if item.kind == "fence" and not (is_smaller and item.top - item.bottom < 0.9 * size):
        return 0
    base = anchor.level - AXIS * size if anchor.kind == "fence" else anchor.base
    rise = (item.base - base) / size
    if not is_smaller:  # as Mathcad sets them
        is_tight = (right > anchor.right or item.left - right < 0.25 * size) and item.size < size / _SMALLER
        if not is_tight or item.kind != "text" or anchor.text[-1] in RELATIONS + OPERATORS + "([":
            return 0
    lowest = max(0.6, (base - anchor.bottom) / size + 0.3)
    highest = max(0.85, (anchor.top - base) / size + (0.1 if is_smaller else -0.1))
    is_much_smaller = item.size < 0.8 * size
    if anchor.is_spaced and right == anchor.right and not is_much_smaller:
        return 0
    if (0.18 if is_much_smaller else 0.3) < rise < highest:
        return 1
    return -1 if (0.03 if is_much_smaller else 0.1 if is_smaller else 0.26) < -rise < lowest else 0


def _side_by_side(lines: list[Line]) -> list[Line]:
    """A formula's number or unit may be set a little off its line. What stands in another line's way is doubtful."""
    kept: list[Line] = []
    for line in lines:
        upper = kept[-1] if kept else None
        if upper is None or "picture" in (line.main.kind, upper.main.kind):
            kept.append(line)
            continue
        off = (upper.main.base - line.main.base) / max(upper.main.size, line.main.size)
        one, other = upper.box, line.box
        is_apart = one.right < other.left + 1 or other.right < one.left + 1
        if off < 0.55 and is_apart:
            upper.items = sorted([*upper.items, *line.items], key=lambda item: item.left)
            continue
        if off < 0.8 and not is_apart:
            long, short = (upper, line) if one.width > other.width else (line, upper)
            doubts = [replace(long.main, text=DOUBT, left=item.left, right=item.left) for item in short.items]
            long.items = sorted([*long.items, *doubts], key=lambda item: item.left)
            short.items = [replace(item, text=DOUBT + item.text) for item in short.items]
        kept.append(line)
    return kept


def written(items: Sequence[Item], depth: int = 0) -> str:
    return "".join(text for text, _ in pieces_of(items, depth))


def pieces_of(items: Sequence[Item], depth: int = 0) -> Iterator[tuple[str, Box]]:
    """Each item that is no script, with its scripts and the space before it."""
    at, last, before = 0, None, ""
    while at < len(items):
        anchor, right, first = items[at], items[at].right, at
        scripts: dict[int, list[Item]] = {-1: [], 1: []}
        at += 1
        while at < len(items) and (shift := _shift(items[at], anchor, right)):
            scripts[shift].append(items[at])
            right = max(right, items[at].right)
            at += 1
        text = MATH * anchor.is_math + anchor.text + _scripts(anchor, scripts, depth)
        space = _space(last, anchor, before) if last else ""
        if depth and space == " " and last and not last.is_spaced:
            space = ""
        yield space + text, around(one.box for one in items[first:at])
        last, before = replace(items[at - 1], right=right, size=anchor.size), before[-2:] + space + text.strip(MATH)


def _scripts(anchor: Item, scripts: dict[int, list[Item]], depth: int) -> str:
    if not (scripts[1] or scripts[-1]):
        return ""
    if depth > _DEEPEST_SCRIPT:
        return DOUBT
    texts = {sign: written(scripts[shift], depth + 1).replace(GAP, " ") for sign, shift in (("_", -1), ("^", 1))}
    is_astray = anchor.text[-1] in RELATIONS + "+-·/(" and any(map(str.isalnum, "".join(texts.values())))
    is_degree = not texts["_"] and texts["^"].strip(MATH).isdigit() and len(texts["^"].strip(MATH)) == 1
    return DOUBT * (is_astray and not is_degree) + "".join(f"{sign}{{{text}}}" for sign, text in texts.items() if text)


def _space(last: Item, item: Item, before: str) -> str:
    """Equations are set with slight gaps, also around a decimal comma."""
    gap = (item.left - last.right) / max(min(last.size, item.size), 1)
    if gap > _WIDE_GAP:
        return GAP
    if gap < -0.6 and item.kind == last.kind == "text" and item.text[0].isalnum() and last.text[-1].isalnum():
        return DOUBT
    is_in_number = before[-1:] in ",." and before[-2:-1].isdigit() and item.text[0].isdigit()
    is_tight = is_in_number or item.text[0] in ",."
    return " " if last.is_spaced or gap > (0.3 if is_tight else _SPACE) else ""
