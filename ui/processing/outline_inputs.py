"""The parameters from which sections are estimated for landslide outlines."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.errors import CaseError
from ...engine.terrain.landslide import EstimatedSection, estimate_section
from ...engine.text import tr
from ..layers.attributes import needed
from ..layers.geometry import crs_text, layer_crs
from . import parameters as p
from .results import Row
from .run import Run
from .section_ids import id_parameter


def outline_parameters() -> list[Any]:
    return [
        p.layer(
            "LANDSLIDES", tr("Landslide outlines"), tr("Polygons or lines."), [p.POLYGONS, p.LINES]
        ),
        *p.dem(),
        id_parameter("LANDSLIDES"),
        p.number(
            "DEPTH",
            tr("Depth of the slip (m)"),
            tr("If not set, a tenth of the length."),
            per="LANDSLIDES",
        ),
        p.number(
            "WATER_RATIO",
            tr("Share of the thickness under water"),
            tr("0 is dry and 1 is saturated to the ground."),
            0.0,
            most=1,
            per="LANDSLIDES",
        ),
        p.number(
            "MIN_CELLS",
            tr("Shortest axis, in DEM cells"),
            tr("A shorter slide gets the status dem_too_coarse."),
            3.0,
            advanced=True,
        ),
    ]


def estimate_sections(run: Run, rows: list[Row]) -> list[tuple[Row, EstimatedSection]]:
    source = run.source("LANDSLIDES")
    crs = crs_text(layer_crs(source))
    depth, ratio = (run.per_feature(name, source) for name in ("DEPTH", "WATER_RATIO"))
    estimated = []
    with run.dem() as dem:
        for row in run.each([row for row in rows if row.ok], 0, 0.7):
            assert row.feature is not None
            with row.attempt():
                rim = np.array([(v.x(), v.y()) for v in row.feature.geometry().vertices()])
                if not len(rim):
                    message = tr("The feature has no geometry. Draw it, or delete it.")
                    raise CaseError("no_geometry", message)
                found = estimate_section(
                    dem,
                    rim[:, 0],
                    rim[:, 1],
                    crs,
                    depth=depth(row.feature),
                    water_ratio=needed(ratio(row.feature), "WATER_RATIO"),
                    min_cells=run.value("MIN_CELLS"),
                )
                row.values["depth"] = found.depth
                estimated.append((row, found))
    return estimated
