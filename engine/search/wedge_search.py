"""The slip with the lowest F_min or F_med."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Floats, chunks
from ..methods import Method, Solver
from ..progress import Progress, unwatched
from ..section import (
    DEFAULT_SLICES,
    Section,
    Surfaces,
    base_strength,
    slice_surfaces,
    straight_part,
)
from ..wedges import (
    DRIFTED_MARGIN,
    LEAST_MARGIN,
    MOST_OPTIMISED_SLICES,
    Bound,
    Medium,
    WedgeBounds,
    check_strengths,
    gather_wedges,
    optimised_interfaces,
    solve,
    vertical_interfaces,
    wedge_bounds,
)
from .critical import checked_section
from .found import Found
from .limits import Limits
from .objective import FactorObjective
from .polylines import search_polylines

# Trial interfaces under surveyed ground would otherwise take most of the time.
_VERTICES_SAMPLED = 6


@dataclass(frozen=True)
class MiddleFactor:
    """F_med of a batch of polylines, as the objective of a search.

    `level` is F by Janbu's simplified method, and holds the settings. A surface that it bars is
    NaN here too, as is one close to a pole.
    """

    level: FactorObjective
    optimise: bool = False

    def __call__(self, section: Section, surfaces: Surfaces) -> Floats:
        level = self.level
        medium = Medium.of(section, level.cohesion, level.phi, level.kh)
        medium = medium._replace(most_vertices=_VERTICES_SAMPLED)
        least_margin = DRIFTED_MARGIN if self.optimise else LEAST_MARGIN
        values = level(section, surfaces)
        sound = np.flatnonzero(np.isfinite(values))
        for some in chunks(len(sound), level.slices):
            slices = slice_surfaces(section, surfaces.take(sound[some]), level.slices)
            strength = straight_part(base_strength(section, slices, level.cohesion, level.phi))
            wedges = gather_wedges(section, slices, strength, level.kh)
            if self.optimise:
                _, root = optimised_interfaces(medium, wedges, coarse=True)
            else:
                interfaces = vertical_interfaces(medium, wedges)
                root = solve(wedges, interfaces, Bound.MED, values[sound[some]])
            values[sound[some]] = np.where(root.margin >= least_margin, root.factor, np.nan)
        return values


def critical_wedges(
    section: Section,
    bound: Bound,
    limits: Limits,
    *,
    progress: Progress = unwatched,
    **keywords: Any,
) -> tuple[WedgeBounds, tuple[str, ...]]:
    """The bounds of what `search_wedges` finds with these keywords, and the limits met."""
    found = search_wedges(section, bound, limits, progress=progress, **keywords)
    return wedge_bounds(found.mass, **keywords), found.limits_met


def search_wedges(
    section: Section,
    bound: Bound,
    limits: Limits | None = None,
    *,
    cohesion: float | None = None,
    phi: float | None = None,
    kh: float = 0.0,
    slices: int = DEFAULT_SLICES,
    optimise: bool = False,
    progress: Progress = unwatched,
) -> Found:
    """The polyline with the lowest `Bound.MIN` or `Bound.MED`, or `CaseError`.

    F_min is always sought with vertical interfaces: inclinations are chosen for F_med.
    """
    count = min(slices, MOST_OPTIMISED_SLICES)
    level = FactorObjective(Solver(Method.JANBU_SIMPLIFIED), cohesion, phi, kh, count)
    section = checked_section(section, level)
    check_strengths(section, cohesion, phi)
    if bound is Bound.MIN:
        return search_polylines(section, level, limits, circle_objective=level, progress=progress)
    middle, bishop = MiddleFactor(level, optimise), replace(level, solver=Solver(Method.BISHOP))
    return search_polylines(section, middle, limits, circle_objective=bishop, progress=progress)
