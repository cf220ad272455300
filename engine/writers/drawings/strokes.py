"""Lines, arrows and dots on the page, where y runs down."""

import math
from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from .svg import BLUE, GREY, INK, PAPER, RED, element, path

Spot = tuple[float, float]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def holds(self, spot: Spot) -> bool:
        return self.left - 0.5 <= spot[0] <= self.right + 0.5 and self.top - 0.5 <= spot[1] <= self.bottom + 0.5

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom


class Pen(NamedTuple):
    colour: str
    width: float
    dashes: str | None = None


# Pens that are told apart in one drawing differ in width or dashes too, for print in black and white.
PENS: Mapping[str, Pen] = {
    "": Pen(INK, 1.2),
    "bold": Pen(INK, 2.2),
    "thin": Pen(GREY, 0.7),
    "grid": Pen("#c9ced6", 0.6),
    "dashed": Pen(GREY, 0.9, "4 3"),
    "centre": Pen(INK, 0.6, "10 2.5 1.5 2.5"),
    "first": Pen(BLUE, 1.6),
    "second": Pen(RED, 1.6, "6 3"),
    "accent": Pen(RED, 1.4),
    "heavy": Pen(RED, 3.2),
    "none": Pen("none", 0),
}
FILLS: Mapping[str, str] = {"light": "#dfe9f6", "dark": "#d3d5d9", "paper": PAPER}


def stroke(spots: Sequence[Spot], pen: str, fill: str = "", name: str = "", window: Box | None = None) -> str:
    """What is outside `window` is cut off here, since a clip path would need an id."""
    area, runs = "", [list(spots)]
    if fill and (outline := _clipped([*spots, spots[0]], window, closed=True) if window else spots):
        area = element("path", d=path(outline), fill=FILLS[fill])
    if window:
        runs = [[]]
        left, top, right, bottom = window
        for a, b in pairwise(_clipped(spots, window, closed=False)):
            if a[0] == b[0] in (left, right) or a[1] == b[1] in (top, bottom):
                runs.append([])
            else:
                runs[-1] += [b] if runs[-1] else [a, b]
    if pen == "none" or not (line := "".join(path(run) for run in runs if run)):
        return area
    colour, width, dashes = PENS[pen]
    return area + element(
        "path", d=line, fill="none", stroke=colour, stroke_width=width, stroke_dasharray=dashes, data_name=name or None
    )


def arrowhead(tail: Spot, tip: Spot, pen: str) -> str:
    angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
    size = 3 + 3.5 * PENS[pen].width
    barbs = [(tip[0] + size * math.cos(angle + turn), tip[1] + size * math.sin(angle + turn)) for turn in (-0.36, 0.36)]
    return element("path", d=f"{path([tip, *barbs])}Z", fill=PENS[pen].colour)


def dot(spot: Spot, pen: str, fill: str, name: str) -> str:
    colour = PENS[pen].colour
    paint = FILLS[fill] if fill else colour
    return element("circle", cx=spot[0], cy=spot[1], r=2.6, fill=paint, stroke=colour, data_name=name or None)


def _clipped(spots: Sequence[Spot], window: Box, closed: bool) -> Sequence[Spot]:
    """Sutherland and Hodgman's method: a stretch outside the window becomes one along its edge."""
    for side, edge in enumerate(window):
        axis, done = side % 2, 0
        inside = [spot[axis] >= edge for spot in spots] if side < 2 else [spot[axis] <= edge for spot in spots]
        kept: list[Spot] = []
        for is_inside, stretch in groupby(inside):
            start, done = done, done + len(list(stretch))
            if start:
                a, b = spots[start - 1], spots[start]
                along = a[1 - axis] + (b[1 - axis] - a[1 - axis]) * (edge - a[axis]) / (b[axis] - a[axis])
                kept.append((along, edge) if axis else (edge, along))
            if is_inside:
                kept += spots[start:done]
        spots = [*kept, *kept[:1]] if closed else kept
    return spots
