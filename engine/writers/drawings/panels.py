"""A declared drawing as SVG: its panels one under another, each with its own scale, caption and notes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from . import svg
from .labels import SIZE, Labels
from .marks import Mark, Point, marks, value_text, worded
from .model import Panel, Sheet, Words
from .strokes import PENS, Box, Spot, arrowhead, dot, stroke
from .svg import GREY, WIDTH, element
from .values import Scope, Undrawable, numbers

_TALLEST, _EDGE, _LINE = 640, 8, 16


@dataclass(frozen=True)
class _Scale:
    """`shown` is the part of the drawing's coordinates that fills `box`; its top is the greater y."""

    shown: Box
    box: Box

    def spots(self, points: Sequence[Point]) -> list[Spot]:
        (left, top, right, bottom), (start, _, end, height) = self.shown, self.box
        across, down, width = right - left, top - bottom, end - start
        return [(start + (x - left) / across * width + dx, (top - y) / down * height - up) for x, y, dx, up in points]


def render(sheet: Sheet, scope: Scope, title: str, language: str) -> str:
    """Raises Undrawable if the part has no such drawing."""
    scope = scope.defining(sheet.let)
    if not scope.holds(sheet.when):
        raise Undrawable
    body, y = [], 4.0
    for panel in sheet.panels:
        own = scope.defining(panel.let)
        if not own.holds(panel.when):
            continue
        for line in svg.wrapped(worded(panel.caption, own, language), WIDTH - 40) if panel.caption else ():
            body.append(element("text", svg.lettering(line), x=_EDGE, y=y + 12, font_weight=600))
            y += _LINE
        content, top, bottom = _panel(panel, own, language)
        shift = f"translate(0 {svg.number(y + 4 - top)})"
        body.append(element("g", content, transform=shift, data_name=panel.name or None))
        notes, y = _notes(panel.notes, own, y + 8 + bottom - top, language)
        body += notes
        y += 6
    return svg.document(title, y, body)


def _panel(panel: Panel, scope: Scope, language: str) -> tuple[str, float, float]:
    """Its markup, and how far up and down it reaches."""
    drawn = [mark for mark in marks(panel.draw, scope, language) if mark.points]
    scale, labels = _scale(panel, drawn, scope), Labels()
    window = scale.box if panel.clipped else None
    body, heights = list(_axes(panel, scale, labels, scope, language)), [0.0, scale.box.bottom]
    for mark in drawn:
        shape, spots = mark.shape, scale.spots(mark.points)
        if not window:
            heights += [y for _, y in spots]
        if shape.dot or shape.label:
            for spot in (spot for spot in spots if not window or window.holds(spot)):
                if shape.dot:
                    body.append(dot(spot, shape.pen, shape.fill, shape.name))
                else:
                    labels.add(mark.text, spot, mark.side, PENS[shape.pen].colour if shape.pen else None, shape.name)
        else:
            body.append(stroke(spots, shape.pen, shape.fill, shape.name, window))
            if shape.arrow:
                body.append(arrowhead(spots[-2], spots[-1], shape.pen))
    if window:
        body.append(element("rect", x=window.left, width=window.right - window.left, height=window.bottom, **_FRAME))
    heights += [y for box in labels.boxes for y in (box.top, box.bottom)]
    if max(heights) - min(heights) > 2 * _TALLEST:
        raise Undrawable
    return "".join([*dict.fromkeys(body), labels.group()]), min(heights), max(heights)


_FRAME = {"fill": "none", "stroke": PENS["grid"].colour}


def _scale(panel: Panel, drawn: Sequence[Mark], scope: Scope) -> _Scale:
    left, right = _extent(numbers(scope.value(panel.x)) if panel.x else _along(drawn, 0))
    bottom, top = _extent(numbers(scope.value(panel.y)) if panel.y else _along(drawn, 1))
    before, after = numbers(scope.value(panel.margins))
    width, height = WIDTH - before - after, min(numbers(scope.value(panel.height))[0], _TALLEST)
    if panel.to_scale:
        factor = min(width / (right - left), height / (top - bottom))
        before += (width - factor * (right - left)) / 2
        width, height = factor * (right - left), factor * (top - bottom)
    return _Scale(Box(left, top, right, bottom), Box(before, 0, before + width, height))


def _along(drawn: Sequence[Mark], axis: int) -> list[float]:
    return [point[axis] for mark in drawn for point in mark.points]


def _extent(values: Sequence[float]) -> tuple[float, float]:
    low, high = min(values, default=0), max(values, default=0)
    spare = max(1, abs(low)) if math.isclose(low, high, rel_tol=1e-9, abs_tol=1e-9) else 0
    return low - spare, high + spare


def _axes(panel: Panel, scale: _Scale, labels: Labels, scope: Scope, language: str) -> Iterator[str]:
    shown, box = scale.shown, scale.box
    if panel.y_axis:
        labels.add(worded(panel.y_axis, scope, language), (_EDGE - 4, -6), "above-right")
        for tick in _ticks(shown.bottom, shown.top):
            ((_, y),) = scale.spots([(0, tick, 0, 0)])
            labels.add(value_text(tick, language), (box.left, y), "left", GREY)
            yield stroke([(box.left, y), (box.right, y)], "grid" if tick else "thin")
    if panel.x_axis:
        labels.add(worded(panel.x_axis, scope, language), (box.right + 4, box.bottom + 18), "below-left")
        for tick in _ticks(shown.left, shown.right):
            ((x, _),) = scale.spots([(tick, 0, 0, 0)])
            labels.add(value_text(tick, language), (x, box.bottom), "below", GREY)
            yield stroke([(x, 0), (x, box.bottom)], "grid" if tick else "thin")


def _ticks(low: float, high: float) -> list[float]:
    """At most eight, at round numbers."""
    least = (high - low) / 7
    power = 10.0 ** math.floor(math.log10(least))
    step = next(power * factor for factor in (1, 2, 5, 10, 20) if power * factor >= least)
    return [step * n for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _notes(notes: Sequence[Words], scope: Scope, y: float, language: str) -> tuple[list[str], float]:
    """They run on like words. Returns their markup and where they end."""
    body, x = [], float(WIDTH)
    for note in (note for note in notes if scope.holds(note.when)):
        sample = 26 if note.pen else 0
        for number, line in enumerate(svg.wrapped(worded(note, scope, language), WIDTH - 2 * _EDGE - sample, SIZE)):
            width = sample + svg.text_width(line, SIZE)
            if number or x + width > WIDTH - _EDGE:
                x, y = _EDGE, y + _LINE
            if note.pen and not number:
                body.append(stroke([(x, y - 8), (x + 22, y - 8)], note.pen))
            body.append(element("text", svg.lettering(line), x=x + sample, y=y - 4, font_size=SIZE))
            x += width + 12
    return body, y
