"""Poisson's equation inside an outline, and the plate that bends its solution through points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats
from ..progress import Progress, unwatched
from .footprint import Footprint

_MOST_DIRECT = 40_000  # unknowns that are factorised; more are left to multigrid
_NEAREST_RIM = 0.02  # of a cell
_DENT_REACH, _DENT_SHARE = 0.08, 0.02  # of the slide's size, and of the plate's own give
_TOLERANCE = 1e-8
_MOST_CYCLES = 100


class Bent(NamedTuple):
    """How far the surface sags at each node inside, and at each point if that is left out."""

    sag: Floats
    left_out: Floats


class Membrane:
    """Vectors have a value for each node inside. `taut` has ∇²z = 0 and meets the ground at the
    rim; `bowl` has ∇²z = −1 and is zero there.
    """

    def __init__(
        self, footprint: Footprint, ground: Floats, progress: Progress = unwatched
    ) -> None:
        from scipy.sparse.linalg import splu

        self._footprint, datum = footprint, float(ground[footprint.inside].mean())
        matrix, at_rim = _laplacian(footprint, ground - datum)
        self._matrices, self._refiners, inside = [matrix], [], footprint.inside
        while matrix.shape[0] > _MOST_DIRECT:
            progress(0.2)
            refiner, inside = _refiner(inside), inside[::2, ::2]
            matrix = (refiner.T @ matrix @ refiner).tocsr()
            self._matrices.append(matrix)
            self._refiners.append(refiner)
        self._damped = [0.8 / each.diagonal() for each in self._matrices]
        self._coarsest = splu(matrix.tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0)
        self.taut = datum + self._solve(at_rim, lambda: progress(0.5))
        self.bowl = self._solve(np.ones(len(at_rim)), lambda: progress(0.8))

    def bent(self, places: Any, sags: Floats, groups: Sequence[list[int]]) -> Bent:
        """The sag through the points whose Laplacian is as nearly constant as can be.

        It is a thin plate that rests on the rim. One point gives a multiple of `bowl`. Each of the
        `groups` is a point to leave out, and then those that go with it.
        """
        at_points = self.reader(places)
        coarse = at_points
        for refiner in self._refiners:
            coarse = coarse @ refiner
        curvatures = self._coarsest.solve(coarse.T.toarray())
        stiffness, bowl = curvatures.T @ curvatures, at_points @ self.bowl
        unit, count = stiffness.diagonal().mean(), len(sags)
        dents = self._dents(places)
        system = np.zeros((count + 1, count + 1))
        system[:-1, :-1] = stiffness / unit + (at_points @ dents).toarray() + 1e-12 * np.eye(count)
        system[-1, :-1] = system[:-1, -1] = bowl / self.bowl.max()
        inverse = np.linalg.inv(system)
        loads = inverse[:, :-1] @ sags
        bend = self._coarsest.solve(curvatures @ loads[:-1]) / unit
        for refiner in reversed(self._refiners):
            bend = refiner @ bend
        left_out = np.full(count, np.nan)
        for group in (each for each in groups if len(each) < count):
            errors = np.linalg.solve(inverse[np.ix_(group, group)], loads[group])
            left_out[group[0]] = sags[group[0]] - errors[0]
        return Bent(loads[-1] * self.bowl / self.bowl.max() + bend + dents @ loads[:-1], left_out)

    def _dents(self, places: Any) -> Any:
        """A column for each place: a small cone round it, which fades out at the rim.

        A plate alone would carry the slope between two close readings far across the slide.
        """
        from scipy.sparse import csc_matrix

        footprint = self._footprint
        reach = max(_DENT_REACH * footprint.area**0.5, 8 * footprint.cell)
        span = np.arange(-(half := int(reach / min(map(abs, footprint.steps))) + 1), half + 1)
        number = np.where(
            footprint.inside, footprint.inside.cumsum().reshape(footprint.shape) - 1, -1
        )
        fade, entries = np.minimum(5 * self.bowl / self.bowl.max(), 1), []
        for place in places:
            rows, columns = (
                np.unique(np.clip(round(at) + span, 0, size - 1))
                for at, size in zip((place.imag, place.real), footprint.shape)
            )
            away = np.abs(footprint.metres(columns + 1j * rows[:, None] - place)) / reach
            cone = np.maximum(1 - away, 0) ** 2 + np.maximum(1 - 5 * away, 0) ** 2
            nodes = number[np.ix_(rows, columns)]
            kept = (cone > 0) & (nodes >= 0)
            entries.append((_DENT_SHARE * cone[kept] * fade[nodes[kept]], nodes[kept]))
        starts = np.cumsum([0, *(len(nodes) for _, nodes in entries)])
        return csc_matrix(
            (*map(np.concatenate, zip(*entries)), starts), shape=(len(fade), len(places))
        )

    def reader(self, places: Any) -> Any:
        """The matrix that interpolates a vector at places, with zero outside."""
        from scipy.sparse import csr_matrix

        nodes, weights = self._footprint.corners(places)
        inside = self._footprint.inside.ravel()
        rows, kept = np.broadcast_to(np.arange(len(places)), nodes.shape), inside[nodes]
        entries = weights[kept], (rows[kept], (np.cumsum(inside) - 1)[nodes[kept]])
        return csr_matrix(entries, shape=(len(places), len(self.bowl)))

    def _solve(self, load: Floats, on_cycle: Any) -> Floats:
        """Conjugate gradients, each step after a cycle of multigrid."""
        matrix, solution, residual = self._matrices[0], np.zeros(len(load)), load
        way, former, goal = np.zeros(len(load)), np.inf, _TOLERANCE**2 * (load @ load)
        for _ in range(_MOST_CYCLES):
            if residual @ residual <= goal:
                break
            on_cycle()
            guess = self._cycle(residual, 0)
            size = float(residual @ guess)
            way, former = guess + size / former * way, size
            image = matrix @ way
            length = size / (way @ image)
            solution, residual = solution + length * way, residual - length * image
        return solution

    def _cycle(self, load: Floats, level: int) -> Floats:
        if level == len(self._refiners):
            return np.asarray(self._coarsest.solve(load))
        matrix, refiner, damped = self._matrices[level], self._refiners[level], self._damped[level]
        guess: Floats = damped * load
        guess += refiner @ self._cycle(refiner.T @ (load - matrix @ guess), level + 1)
        guess += damped * (load - matrix @ guess)
        return guess


def _laplacian(footprint: Footprint, ground: Floats) -> tuple[Any, Floats]:
    """−∇² with the rim at its true place between nodes (Gibou and others 2002), and its load."""
    from scipy.sparse import csr_matrix

    inside, width = footprint.inside.ravel(), footprint.shape[1]
    nodes, number, level = np.flatnonzero(inside), np.cumsum(inside) - 1, ground.ravel()
    count = len(nodes)
    diagonal, load, entries = np.zeros(count), np.zeros(count), []
    for step in (1 + 0j, -1 + 0j, 1j, -1j):
        weight = abs(footprint.metres(step)) ** -2
        beside = nodes + int(step.real + width * step.imag)
        linked, edge = np.flatnonzero(inside[beside]), np.flatnonzero(~inside[beside])
        entries.append((np.full(len(linked), -weight), linked, number[beside[linked]]))
        diagonal[linked] += weight
        own = nodes[edge]
        reach = np.clip(footprint.to_rim(own % width + 1j * (own // width), step), _NEAREST_RIM, 1)
        diagonal[edge] += weight / reach
        load[edge] += weight * (
            level[own] / reach + np.nan_to_num(level[beside[edge]] - level[own])
        )
    entries.append((diagonal, np.arange(count), np.arange(count)))
    values, rows, columns = map(np.concatenate, zip(*entries))
    return csr_matrix((values, (rows, columns)), shape=(count, count)), load


def _refiner(inside: Any) -> Any:
    """Bilinear, from every second node to all."""
    from scipy.sparse import csr_matrix, kron

    def along(count: int) -> Any:
        fine = np.arange(count)
        coarse = np.minimum(np.concatenate([fine, fine + 1]) // 2, (count - 1) // 2)
        return csr_matrix((np.full(2 * count, 0.5), (np.tile(fine, 2), coarse)))

    whole = kron(*map(along, inside.shape), format="csr")
    return whole[np.flatnonzero(inside)][:, np.flatnonzero(inside[::2, ::2])]
