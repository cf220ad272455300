"""Plane strain by scikit-fem, on six-node triangles whose sides follow the outline."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import skfem
from scipy.sparse import bmat
from scipy.sparse.linalg import splu
from skfem.models.elasticity import lame_parameters

from .body import Body, Unsolvable
from .triangles import Array, Triangles, pair_keys, triangulate

SETTLED = 0.005  # the change of the peak at which refinement stops
_FINENESS = (1, 1.6, 2.5, 4)


@dataclass(frozen=True)
class Field:
    """Values at the nodes. An element lists its corners, then the middles of its sides 0-1, 1-2 and 0-2."""

    nodes: Array
    elements: Array
    outline: Array  # its nodes, in order
    equivalent: Array  # by von Mises
    peak: float  # the greatest principal value on the edges that are watched for it
    peak_at: tuple[float, float]
    equivalent_peak: float
    load_at: tuple[float, float]
    force: tuple[float, float]  # the resultant of the pressure, for a unit of thickness
    deflection: float  # the mean of the pressed edges, along that force


def converged(body: Body) -> tuple[Field, float]:
    """The field on ever finer elements, and by what share the last refinement changed its peak."""
    field, change = solve(body, _FINENESS[0]), 1.0
    for fineness in _FINENESS[1:]:
        coarse, field = field, solve(body, fineness)
        if (change := abs(field.peak / coarse.peak - 1)) < SETTLED:
            break
    return field, change


def solve(body: Body, fineness: float = 1) -> Field:
    triangles = triangulate(body, fineness)
    grid, sides = _curved(triangles)
    basis = skfem.Basis(grid, skfem.ElementTriP2(), intorder=3)
    nodes, count = grid.doflocs.T, int(basis.N)
    edges = [body.edges[n] for n in triangles.edge_of_side]
    forces = _nodal_forces(nodes, sides, np.array([edge.pressure for edge in edges]))
    held = [sides[[axis in edge.held for edge in edges]].ravel() + n * count for n, axis in enumerate("xy")]
    lam, mu = lame_parameters(body.modulus, body.poisson)
    system = skfem.condense(_stiffness(basis, lam, mu), forces.T.ravel(), D=np.unique(np.concatenate(held)))
    moved = skfem.solve(*system, solver=_symmetric_solver).reshape(2, count)

    principal, equivalent = _at_nodes(grid, moved, lam, mu)
    sought = sides[[edge.watched == "peak" for edge in edges]].ravel()
    top, force, shares = sought[principal[sought].argmax()], forces.sum(axis=0), np.hypot(*forces.T)
    if not np.isfinite(equivalent).all():
        raise Unsolvable
    return Field(
        nodes=nodes,
        elements=basis.element_dofs.T,
        outline=sides[:, :2].ravel(),
        equivalent=equivalent,
        peak=float(principal[top]),
        peak_at=tuple(nodes[top]),
        equivalent_peak=float(equivalent[sides[[bool(edge.watched) for edge in edges]]].max()),
        load_at=tuple(shares @ nodes / shares.sum()),
        force=tuple(force),
        deflection=float((forces * moved.T).sum() / np.hypot(*force)),
    )


def _curved(triangles: Triangles) -> tuple[Any, Array]:
    """The quadratic grid; and the first, middle and last node of each side of the outline."""
    points, count = triangles.points, len(triangles.points)
    straight = skfem.MeshTri2(np.ascontiguousarray(points.T), np.ascontiguousarray(triangles.corners.T))
    starts = np.arange(len(triangles.middles))
    ends = np.roll(starts, -1)
    keys = pair_keys(straight.facets[0], straight.facets[1], count)
    order = keys.argsort()
    middles = count + order[np.searchsorted(keys[order], pair_keys(starts, ends, count))]
    nodes = np.vstack([points, points[straight.facets].mean(axis=0)])
    nodes[middles] = triangles.middles
    grid = replace(straight, doflocs=np.ascontiguousarray(nodes.T))
    return grid, np.c_[starts, middles, ends]


def _nodal_forces(nodes: Array, sides: Array, pressures: Array) -> Array:
    """A pressure on a parabolic side, shared among its three nodes by their shape functions."""
    x, y = nodes[sides[:, 0]].T
    inward = np.sign(x @ np.roll(y, -1) - y @ np.roll(x, -1))
    tangents = np.array([[-3, 4, -1], [-4, 0, 4], [1, -4, 3]]) / 6 @ nodes[sides]
    forces = np.zeros_like(nodes)
    np.add.at(forces, sides, inward * pressures[:, None, None] * tangents[..., ::-1] * [-1, 1])
    return forces


def _stiffness(basis: Any, lam: float, mu: float) -> Any:
    """By blocks of a scalar basis, which assemble several times faster than a vector one."""

    def block(first: int, second: int) -> Any:
        return skfem.BilinearForm(lambda u, v, _: v.grad[first] * u.grad[second]).assemble(basis)

    xx, xy, yy = block(0, 0), block(0, 1), block(1, 1)
    mixed = lam * xy + mu * xy.T
    return bmat([[(lam + 2 * mu) * xx + mu * yy, mixed], [mixed.T, (lam + 2 * mu) * yy + mu * xx]], "csr")


def _symmetric_solver(matrix: Any, loads: Array) -> Any:
    try:
        return splu(matrix.tocsc(), "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True}).solve(loads)
    except RuntimeError:
        raise Unsolvable from None


def _at_nodes(grid: Any, moved: Array, lam: float, mu: float) -> tuple[Array, Array]:
    """The greatest principal value and the von Mises one, from the mean strain of the elements at each node."""
    element = skfem.ElementTriP2()
    basis = skfem.Basis(grid, element, quadrature=(element.doflocs.T, np.ones(6)))
    own = basis.element_dofs.T.ravel()
    (ux, uy), (vx, vy) = (
        [np.bincount(own, slope.ravel()) / np.bincount(own) for slope in basis.interpolate(along).grad]
        for along in moved
    )
    across = lam * (ux + vy)
    mean, radius = across + mu * (ux + vy), mu * np.hypot(ux - vy, uy + vx)
    return mean + radius, np.sqrt((mean - across) ** 2 + 3 * radius**2)
