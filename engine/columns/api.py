"""The whole slide, in the public API."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..section import DEFAULT_GAMMA, GAMMA_WATER
from ..terrain import Borehole, DepthRule, Raster
from ..text import tr
from .analysis import Conditions, Stability3d, analyse_body
from .body import read_body
from .equilibrium import ColumnMethod
from .mosaic import Mosaic, grid_for
from .picks import DrawnSlip, strays
from .surface import Evidence, Guess, SlipSurface, surface_of


@dataclass(frozen=True)
class SlideSurfaces:
    """`volume` is in m³, and `depth` is the greatest thickness. `errors` has, by the name of each
    borehole, the slip made without it less its reading; m.
    """

    volume: float
    depth: float
    errors: dict[str, float]
    warnings: Sequence[str]
    _surface: SlipSurface
    _mosaic: Mosaic

    def write(self, slip: Any = None, water: Any = None, thickness: Any = None) -> None:
        """GeoTIFFs at the paths that are given. It needs GDAL's Python bindings."""
        for what, path in (("slip", slip), ("water", water), ("thickness", thickness)):
            if path is not None:
                self._mosaic.write(Path(path), what)


def slip_surface(
    outline: Any,
    dem: Any,
    *,
    crs: str | None = None,
    boreholes: Sequence[Borehole] = (),
    slips: Sequence[Any] = (),
    confined: bool = False,
    depth: float | None = None,
    depth_rule: int = DepthRule.BEDROCK_AREA,
    depth_ratio: float | None = None,
    water_ratio: float | None = None,
    cell_size: float | None = None,
) -> SlideSurfaces:
    """The slip and water surfaces inside a shapely `outline`, on the DEM at the path `dem`.

    The outline, the `boreholes` and the `slips` (shapely lines with Z) are in `crs`, or else in the
    DEM's. The other keywords are the parameters of `suberi:slipsurface`. Raises `CaseError` for an
    outline that can have no surface.
    """
    drawn = [
        DrawnSlip(tr("Slip {id}").format(id=number), *np.transpose(line.coords))
        for number, line in enumerate(slips, start=1)
    ]
    with Raster(str(dem)) as ground:
        evidence, shape = Evidence(crs or ground.crs, boreholes, drawn, confined), outline.wkb
        mosaic = Mosaic(grid_for(ground, [shape], evidence.crs, cell_size))
        guess = Guess(depth, DepthRule(depth_rule), depth_ratio, water_ratio)
        surface = surface_of(ground, mosaic.grid, shape, evidence, guess)
    mosaic.add(0, surface.body)
    errors = {r.name: r.slip_error for r in surface.readings.values() if r.slip_error is not None}
    outside = strays(boreholes, surface.readings, [shape], evidence.crs)
    warnings = [*surface.warnings, *(message for _, message in outside.values())]
    return SlideSurfaces(surface.volume, surface.depth, errors, warnings, surface, mosaic)


def safety_factor_3d(
    slide: SlideSurfaces | Any,
    dem: Any = None,
    slip: Any = None,
    water: Any = None,
    *,
    crs: str | None = None,
    confined: bool = False,
    method: ColumnMethod = ColumnMethod.JANBU,
    no_tension: bool = False,
    gamma: float = DEFAULT_GAMMA,
    gamma_water: float = GAMMA_WATER,
    cohesion: float | None = None,
    phi: float | None = None,
    f0: float | None = None,
    kh: float = 0.0,
    direction: float | None = None,
) -> Stability3d:
    """Analyse the result of `slip_surface`; or a shapely outline, with the paths of its rasters.

    Give `cohesion` (kPa) and `phi` (degrees), or `f0` and one of them. `direction` is the azimuth
    of sliding, and is found if it is None. The public parts of the result are `factor`, `cohesion`,
    `phi`, `direction`, `volume`, `section_factor` (the main section's, in 2D), `warnings` and
    `restraint(planned_factor)` (kN). Raises `CaseError` for a slide that cannot be solved.
    """
    given = Conditions(
        gamma, cohesion, phi, f0, kh, direction, ColumnMethod(method), gamma_water, no_tension
    )
    if isinstance(slide, SlideSurfaces) == (
        dem is not None or slip is not None or water is not None
    ):
        raise InputError(
            tr("Give either the result of slip_surface, or an outline and its rasters.")
        )
    if isinstance(slide, SlideSurfaces):
        return analyse_body(slide._surface.body, given, warnings=slide.warnings)
    with ExitStack() as files:
        ground, base = (files.enter_context(Raster(str(path))) for path in (dem, slip))
        levels = None if water is None else files.enter_context(Raster(str(water)))
        body, warnings = read_body(slide.wkb, crs or ground.crs, ground, base, levels, confined)
    return analyse_body(body, given, warnings=warnings)
