"""`suberi:slipsurface`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsWkbTypes

from ....engine.columns import (
    DrawnSlip,
    Evidence,
    Guess,
    Mosaic,
    Reading,
    grid_for,
    strays,
    surface_of,
)
from ....engine.errors import CaseError, InputError
from ....engine.progress import part_of
from ....engine.report import CASES_IN_FULL, Reported, surface_report
from ....engine.report.charts import canvas
from ....engine.terrain import Borehole, DepthRule
from ....engine.text import tr
from ... import raster_styles, styles
from ...layers.attributes import features
from ...layers.cautions import CAUTION, caution_text, cautions_of
from ...layers.geometry import crs_text, layer_crs, line_vertices, require_z, transformed
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import Row, write_layer, write_raster, write_results
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.inputs import boreholes_of, slip_name
from ..sections.outline_parameters import depth_parameters, outlines
from .slides import slide_rows

_COLUMNS = {
    **dict.fromkeys(("volume", "depth", "area"), float),
    **{"basis": str, "boreholes": int, "slip_err": float, CAUTION: str},
}
_BOREHOLE_COLUMNS = {
    **{"name": str, "slide": str},
    **dict.fromkeys(("slip_z", "slip_err", "water_z", "water_err"), float),
    **{"status": str, "message": str},
}


class SlipSurfaceAlgorithm(SuberiAlgorithm):
    ID = "slipsurface"
    GROUP = "three_d"
    DIALOG = Dialog(
        first="LANDSLIDES DEM BOREHOLES SLIP_FIELD WATER_FIELD COLLAR_FIELD SLIPS DEPTH"
    )

    def displayName(self) -> str:
        return tr("Slip surface in three dimensions")

    def about(self) -> list[str]:
        return [
            tr(
                "Makes a slip surface for each outline: on the ground at the rim, never above it, "
                "and through every borehole's slip depth and every drawn slip. With one depth or "
                "none it is a guess, the sloping local base level. The typed depth and the rule "
                "serve only where no depth is known. The water surface goes through the "
                "boreholes' levels."
            ),
            tr(
                "Look at the error at each borehole when it is left out: the surface is about that "
                "uncertain between them. Then give the rasters to “Safety factor in three "
                "dimensions”, or to “Build sections”."
            ),
        ]

    def inputs(self) -> list[Any]:
        return [
            outlines(),
            *p.dem(),
            p.layer(
                "BOREHOLES",
                tr("Boreholes"),
                tr("Points. Each serves the outline that it lies in."),
                [p.POINTS],
                optional=True,
            ),
            *shared.borehole_fields(),
            shared.water_kind(),
            p.layer(
                "SLIPS",
                tr("Drawn slips"),
                tr("Lines with Z, such as the editor's, along or across the slide."),
                optional=True,
            ),
            *depth_parameters(),
            p.number(
                "WATER_RATIO",
                tr("Share of the thickness under water"),
                tr("Used where no borehole has a water level. If not set, there is no water."),
                most=1,
                per="LANDSLIDES",
            ),
            p.number(
                "CELL_SIZE",
                tr("Cell size (m)"),
                tr(
                    "Rounded to a whole part or multiple of the DEM's cell. If not set, that is "
                    "divided until a typical outline holds 4,000 cells."
                ),
            ),
            p.output(
                "OUTPUT",
                tr("Landslides"),
                tr("The outlines, with their volume and depth."),
                p.ANY_GEOMETRY,
            ),
            p.output_raster("SLIP_RASTER", tr("Slip surface"), tr("Its elevation, in metres.")),
            p.output_raster("WATER_RASTER", tr("Water surface"), tr("Its elevation, in metres.")),
            p.output_raster(
                "THICKNESS", tr("Thickness"), tr("From the ground to the slip, in metres.")
            ),
            p.output(
                "BOREHOLE_OUTPUT",
                tr("Errors at the boreholes"),
                tr("For each borehole, the surface made without it, less its reading."),
                p.POINTS,
            ),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        source = run.source("LANDSLIDES")
        crs, (rows, shapes) = layer_crs(source), slide_rows(source)
        evidence, doubts = _evidence(run, crs)
        depth, ratio, wet = (
            run.per_feature(n, source) for n in ("DEPTH", "DEPTH_RATIO", "WATER_RATIO")
        )
        rule, largest, readings = DepthRule(run.choice("DEPTH_RULE")), [], {}
        followed: set[str] = set()
        with run.dem() as dem:
            mosaic = Mosaic(grid_for(dem, shapes, evidence.crs, run.number("CELL_SIZE")))
            for index, (row, shape) in enumerate(zip(rows, shapes)):
                progress = part_of(run.progress, *(0.8 * np.array([index, index + 1]) / len(rows)))
                progress(0)
                with row.attempt():
                    guess = Guess(depth(row.feature), rule, ratio(row.feature), wet(row.feature))
                    surface = surface_of(dem, mosaic.grid, shape, evidence, guess, progress)
                    mosaic.add(index, surface.body)
                    row.values.update(surface.values())
                    row.messages += [
                        *surface.warnings,
                        *(d for name in surface.slips for d in doubts[name]),
                    ]
                    followed.update(surface.slips)
                    readings.update({at: (row, each) for at, each in surface.readings.items()})
                    largest.append(Reported(row.name, surface, row.messages))
                    largest = sorted(largest, key=lambda each: -each.result.volume)[:CASES_IN_FULL]
            for index, other in mosaic.overlaps():
                text = tr(
                    "It overlaps {other}. The rasters hold the deeper slip there, so run each on "
                    "its own."
                )
                rows[index].messages.append(text.format(other=rows[other].name))
            for name in (name for name in doubts if name not in followed):
                run.warn(tr("No surface passes through {name}.").format(name=name))
            holes = _borehole_rows(run, evidence, rows, shapes, readings)
            for row in rows:
                row.values[CAUTION] = caution_text(row.messages if row.ok else ())
            outcomes, values = [row.outcome for row in rows], [row.values for row in rows]
            run.write_report(lambda: surface_report(outcomes, values, largest, dem))
        for name, what in (
            ("SLIP_RASTER", "slip"),
            ("WATER_RASTER", "water"),
            ("THICKNESS", "thickness"),
        ):
            style = raster_styles.contoured(what, *mosaic.range_of(what))
            write_raster(
                run,
                name,
                partial(mosaic.write, what=what, progress=part_of(run.progress, 0.95, 1)),
                style,
            )
        write_results(run, source, _COLUMNS, rows, styles.outlined(canvas.SLIP))
        label = """"name" || coalesce('  ' || format_number("slip_err", 1) || ' m', '')"""
        style, kind = styles.plain(canvas.INK, label=label), QgsWkbTypes.Type.Point
        write_layer(
            run, "BOREHOLE_OUTPUT", _BOREHOLE_COLUMNS, holes, kind=kind, crs=crs, style=style
        )


def _evidence(run: Run, crs: Any) -> tuple[Evidence, dict[str, list[str]]]:
    """With the doubts that each drawn slip brings."""
    if run.source("BOREHOLES") and not (run.text("WATER_FIELD") or run.text("SLIP_FIELD")):
        raise InputError(tr("Choose the water depth field, the slip depth field or both."))
    slips, doubts, source = [], {}, run.source("SLIPS")
    if source is not None:
        require_z(source)
        transform = QgsCoordinateTransform(layer_crs(source), crs, run.context.transformContext())
        for feature in features(source):
            name = slip_name(feature)
            try:
                slips.append(
                    DrawnSlip(name, *line_vertices(transformed(feature.geometry(), transform)))
                )
            except CaseError as error:
                run.warn(f"{name}: {error.message}")
            doubts[name] = cautions_of(feature)
    return Evidence(
        crs_text(crs), boreholes_of(run, crs), slips, run.choice("WATER_KIND") == 1
    ), doubts


def _borehole_rows(
    run: Run,
    evidence: Evidence,
    rows: Sequence[Row],
    shapes: Sequence[bytes],
    readings: dict[int, tuple[Row, Reading]],
) -> list[Row]:
    """One that is in no outline is told of in the log, and in the nearest outline's message."""

    def made(hole: Borehole, **values: Any) -> Row:
        point = QgsGeometry.fromPointXY(QgsPointXY(hole.x, hole.y))
        return Row(name=hole.name, values={"name": hole.name, **values}, geometry=point)

    found, holes = [], evidence.boreholes
    outside = strays(holes, set(readings), shapes, evidence.crs)
    for index, hole in enumerate(holes):
        if index in readings:
            row, reading = readings[index]
            levels = {"slip_z": reading.slip, "water_z": reading.water}
            errors = {"slip_err": reading.slip_error, "water_err": reading.water_error}
            message = " ".join(dict.fromkeys(reading.warnings))
            found.append(
                made(hole, slide=row.name, status="ok", message=message, **levels, **errors)
            )
        elif index in outside:
            nearest, message = outside[index]
            rows[nearest].messages.append(message)
            run.warn(message)
            found.append(made(hole, status="outside_outline", message=message))
        else:
            found.append(
                made(hole, status="not_analysed", message=tr("Its outline has no surface."))
            )
    return found
