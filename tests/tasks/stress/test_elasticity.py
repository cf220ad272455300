"""The solver against closed forms."""

import math
import random

import numpy as np
import pytest

from gearaudit.engine.tasks.stress.body import Body, Edge, Unsolvable
from gearaudit.engine.tasks.stress.elasticity import converged, solve
from gearaudit.engine.tasks.stress.triangles import triangulate

E, NU = 200_000, 0.3


def arc(radius, first, last):
    return [(radius * math.cos(angle), radius * math.sin(angle)) for angle in np.radians(np.linspace(first, last, 25))]


def quarter_tube(inner, outer, pressure):
    edges = [
        Edge([(inner, 0), (outer, 0)], held="y"),
        Edge(arc(outer, 0, 90)),
        Edge([(0, outer), (0, inner)], held="x"),
        Edge(arc(inner, 90, 0), size=inner / 8, pressure=pressure, watched="peak"),
    ]
    return Body(edges, outer / 4, E, NU)


def test_a_thick_tube_under_pressure_follows_lame():
    field, change = converged(quarter_tube(10, 20, 100))
    hoop, radial = 100 * (400 + 100) / (400 - 100), -100
    axial = NU * (hoop + radial)
    growth = 10 * (hoop - NU * (radial + axial)) / E
    mises = math.sqrt(((hoop - radial) ** 2 + (hoop - axial) ** 2 + (radial - axial) ** 2) / 2)
    assert (field.peak, field.equivalent_peak) == pytest.approx((hoop, mises), rel=0.003)
    assert field.force == pytest.approx((1000, 1000))
    assert field.deflection == pytest.approx(growth * 100 * 10 * math.pi / 2 / math.hypot(1000, 1000), rel=1e-4)
    assert change < 0.01


def test_a_hole_in_a_wide_plate_triples_the_tension():
    edges = [
        Edge([(1, 0), (60, 0)], held="y"),
        Edge([(60, 0), (60, 60)], pressure=-10),
        Edge([(60, 60), (0, 60)]),
        Edge([(0, 60), (0, 1)], held="x"),
        Edge(arc(1, 90, 0), size=0.1, watched="peak"),
    ]
    field, _ = converged(Body(edges, 15, E, NU))
    assert field.peak == pytest.approx(30, rel=0.005)
    assert field.peak_at == pytest.approx((0, 1), abs=0.05)


@pytest.mark.parametrize("seed", range(8))
def test_triangles_fill_a_jagged_outline_exactly(seed):
    chance = random.Random(seed)
    corners = [arc(chance.uniform(2, 10), 30 * n, 0)[0] for n in range(12)]
    sides = list(zip(corners, corners[1:] + corners[:1], strict=True))
    found = triangulate(Body([Edge(side, size=chance.choice([0, 0.3])) for side in sides], 2, E, NU))
    points = found.points[found.corners]
    areas = np.abs(np.linalg.det(points[:, 1:] - points[:, :1])) / 2
    assert areas.sum() == pytest.approx(sum(a[0] * b[1] - a[1] * b[0] for a, b in sides) / 2)
    assert areas.min() > 1e-5


def test_an_outline_that_crosses_itself_is_refused():
    corners = [(0, 0), (10, 7), (10, 0), (0, 9), (0, 0)]
    with pytest.raises(Unsolvable):
        solve(Body([Edge(corners[n : n + 2], held="xy") for n in range(4)], 2, E, NU))
