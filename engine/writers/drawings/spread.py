"""How each error spreads: a tree from every mistake through the figures that it spoiled."""

from collections import defaultdict, deque
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...audit.results import Audit, Finding, LineResult
from ...base.wording import Message
from ..text.phrases import amount, right_value
from . import svg
from .svg import GREY, INK, PAPER, RED, WIDTH, element

MOST_MISTAKES = 12
MOST_ROWS = 72
_ROW, _LEFT, _STEP, _DEEPEST = 18, 14, 12, 96
_SMALL, _LINE = 11, 12

_Key = str | int  # a figure's id, or the index of a line that gives no figure


class _Step(NamedTuple):
    figure: Finding | LineResult
    inputs: tuple[_Key, ...]
    causes: tuple[_Key, ...]


def spread(audit: Audit, title: str, language: str) -> str | None:
    """None if no mistake spoiled anything."""
    if not audit.mistakes:
        return None
    steps = _steps(audit)
    users: dict[_Key, list[_Key]] = defaultdict(list)
    spoiled: dict[_Key, list[_Key]] = {key: [] for key, step in steps.items() if step.figure.status == "wrong"}
    for key, step in steps.items():
        for source in step.inputs:
            users[source].append(key)
        for cause in step.causes:
            if cause in spoiled and step.figure.status == "carried":
                spoiled[cause].append(key)
    roots = sorted((root for root in spoiled if spoiled[root]), key=lambda root: -len(spoiled[root]))[:MOST_MISTAKES]
    if not roots:
        return None
    body, y, rows_left = [_legend(language)], 44.0, MOST_ROWS
    shares = {}
    for place, root in enumerate(reversed(roots)):  # the small trees leave their spare rows to the large ones
        shares[root] = min(len(spoiled[root]), rows_left // (len(roots) - place))
        rows_left -= shares[root]
    for root in roots:
        rows = list(_rows(root, _parents(root, spoiled[root], users, shares[root])))
        tree, y = _tree(rows, steps, y, language)
        body += tree
        if rest := len(spoiled[root]) - shares[root]:
            body.append(_note(Message("drawings.more_figures", count=rest).text(language), y))
            y += _ROW
        y += 10
    if rest := len(spoiled) - len(roots):
        key = "more_mistakes" if any(spoiled[root] for root in spoiled if root not in roots) else "harmless_mistakes"
        body.append(_note(Message(f"drawings.{key}", count=rest).text(language), y))
        y += _ROW
    return svg.document(title, y - 8, body)


def _steps(audit: Audit) -> dict[_Key, _Step]:
    steps: dict[_Key, _Step] = {q.id: _Step(q, q.inputs, q.caused_by) for q in audit.quantities}
    figure_of = {q.line: q.id for q in audit.quantities if q.line is not None and q.status in ("wrong", "carried")}
    for index, line in enumerate(audit.lines):
        causes = tuple(
            dict.fromkeys((*line.caused_by, *map(figure_of.get, line.caused_by_lines, line.caused_by_lines)))
        )
        if index in figure_of:
            step = steps[figure_of[index]]
            steps[figure_of[index]] = _Step(step.figure, step.inputs, tuple(dict.fromkeys((*step.causes, *causes))))
        else:
            steps[index] = _Step(line, (), causes)
    return steps


def _parents(root: _Key, spoiled: Sequence[_Key], users: Mapping[_Key, list[_Key]], most: int) -> dict[_Key, _Key]:
    """The `most` nearest figures, each under the spoiled one that the error reached it from."""
    wanted, seen, queue = set(spoiled), {root}, deque([(root, root)])
    parents: dict[_Key, _Key] = {}
    while queue and len(parents) < most:
        key, shown = queue.popleft()
        for user in users.get(key, ()):
            if user not in seen:
                seen.add(user)
                if user in wanted:
                    parents[user] = shown
                queue.append((user, user if user in wanted else shown))
    return dict([*parents.items(), *((key, root) for key in spoiled if key not in parents)][:most])


def _rows(key: _Key, parents: Mapping[_Key, _Key], depth: int = 0) -> Iterator[tuple[_Key, int]]:
    yield key, depth
    for child, parent in parents.items():
        if parent == key:
            yield from _rows(child, parents, depth + 1)


def _tree(
    rows: Sequence[tuple[_Key, int]], steps: Mapping[_Key, _Step], y: float, language: str
) -> tuple[list[str], float]:
    """Its markup, and the height at which it ends."""
    indent = min(_STEP, _DEEPEST / max(1, *(depth for _, depth in rows)))
    behind, entries = [], []
    last_at: dict[int, tuple[float, float]] = {}
    for key, depth in rows:
        x = _LEFT + indent * depth
        last_at[depth] = (x, y)
        entry, height = _entry(steps[key].figure, x, y, not depth, language)
        if depth:
            path = "M{} {}V{}H{}".format(*map(svg.number, (*last_at[depth - 1], y, x)))
            behind.append(element("path", d=path, fill="none", stroke=GREY))
        else:
            behind.append(
                element("rect", x=4, y=y - 9, width=WIDTH - 8, height=height, rx=3, fill=RED, fill_opacity=0.1)
            )
        entries.append(entry)
        y += height
    return behind + entries, y


def _entry(figure: Finding | LineResult, x: float, y: float, mistake: bool, language: str) -> tuple[str, float]:
    """Its markup and its height. What the figure means goes under it, if it does not fit beside it."""
    is_true_as_made = figure.true in (None, figure.stated)  # as a wrong choice is
    right = right_value(figure, language) if is_true_as_made else amount(figure.true, figure.unit, language)
    values = svg.shortened(f"{amount(figure.stated, '', language)} → {right}", WIDTH / 2)
    name, about = (figure.id, figure.name) if isinstance(figure, Finding) else (figure.text, figure.place)
    room = (WIDTH - x - 26) / (1.12 if mistake else 1.04) - svg.text_width(values)
    caption = svg.lettering(svg.shortened(name, room))
    under: Sequence[str] = ()
    if svg.text_width(name[:200]) + 6 + svg.text_width(about[:200], _SMALL) <= room:
        caption += element("tspan", svg.escaped(about), dx=6, fill=GREY, font_size=_SMALL, font_weight=400)
    else:
        under = svg.wrapped(about[:200], WIDTH - x - 26, _SMALL)
    content = (
        element("title", svg.escaped(f"{name[:200]}: {about[:200]}")),
        _mark(x, y, mistake),
        element("text", caption, x=x + 9, y=y + 4),
        element("text", svg.escaped(values), x=WIDTH - 8, y=y + 4, text_anchor="end"),
        *(
            element(
                "text", svg.escaped(line), x=x + 9, y=y + 4 + _LINE * n, fill=GREY, font_size=_SMALL, font_weight=400
            )
            for n, line in enumerate(under, 1)
        ),
    )
    group = element(
        "g", "".join(content), data_name="root" if mistake else "spoiled", font_weight=600 if mistake else None
    )
    return group, _ROW + _LINE * len(under)


def _mark(x: float, y: float, mistake: bool) -> str:
    if mistake:
        return element("rect", x=x - 4.5, y=y - 4.5, width=9, height=9, fill=RED)
    return element("circle", cx=x, cy=y, r=3.5, fill=PAPER, stroke=INK)


def _note(text: str, y: float) -> str:
    return element("text", svg.escaped(text), x=_LEFT + 9, y=y + 4, fill=GREY)


def _legend(language: str) -> str:
    mistake, carried, values = (Message(f"drawings.{key}").text(language) for key in ("mistake", "carried", "values"))
    second = _LEFT + 28 + svg.text_width(mistake, 11)
    content = (
        _mark(_LEFT, 12, mistake=True),
        element("text", svg.escaped(mistake), x=_LEFT + 9, y=16),
        _mark(second, 12, mistake=False),
        element("text", svg.escaped(carried), x=second + 9, y=16),
        element("text", svg.escaped(values), x=WIDTH - 8, y=30, text_anchor="end"),
    )
    return element("g", "".join(content), font_size=11, fill=GREY)
