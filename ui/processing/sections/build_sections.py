"""`suberi:buildsections`."""

from __future__ import annotations

from collections import Counter
from contextlib import ExitStack
from typing import Any, Optional

from qgis.core import QgsGeometry

from ....engine.columns import MOST_PARALLELS, Surfaces, parallels
from ....engine.errors import InputError, present
from ....engine.section import Profile
from ....engine.terrain import Alignment, Raster, ground_warnings, sample_ground
from ....engine.text import tr
from ... import styles
from ...layers.attributes import key_of
from ...layers.cautions import CAUTION, caution_text
from ...layers.geometry import crs_text, layer_crs, line_geometry, line_vertices
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.outputs import LINE_Z, Row, write_layer, write_results
from ..base.run import Run
from .ids import id_parameter, identified_rows
from .parameters import water_kind

_Placed = list[tuple[Row, Optional[Alignment]]]


class BuildSections(SuberiAlgorithm):
    ID = "buildsections"
    GROUP = "sections"

    def displayName(self) -> str:
        return tr("Build sections")

    def about(self) -> list[str]:
        return [
            tr(
                "Drapes lines over a DEM to make the ground profiles that the analyses need. A "
                "line may bend, and may run uphill or downhill. Draw it well past the crown and "
                "the toe."
            ),
            tr(
                "Elevations are interpolated bilinearly. Chainage is true distance on the ground "
                "from the line's first vertex, in any CRS."
            ),
            tr(
                "With the rasters of “Slip surface in three dimensions”, each line comes with its "
                "slip and its water, and parallel sections agree with each other."
            ),
            tr(
                "A line that leaves the DEM or crosses NoData gets no geometry, and its status and "
                "message say where. Gaps are never bridged."
            ),
        ]

    def inputs(self) -> list[Any]:
        return [
            p.layer("LINES", tr("Profile lines"), tr("One line for each section, in any CRS.")),
            *p.dem(),
            id_parameter("LINES"),
            p.number(
                "SPACING",
                tr("Spacing of the vertices (m)"),
                tr("If not set, one cell of the DEM. A fine spacing does not slow the analyses."),
                per="LINES",
            ),
            p.raster(
                "SLIP_RASTER",
                tr("Slip surface"),
                tr("Elevations in metres. Each line gets a slip for each mass that it crosses."),
                optional=True,
            ),
            p.raster(
                "WATER_RASTER", tr("Water surface"), tr("Elevations in metres."), optional=True
            ),
            water_kind(advanced=True),
            p.number(
                "PARALLEL_SPACING",
                tr("Spacing of parallel sections (m)"),
                tr(
                    "If set, each line gets neighbours. Line A's are named A+20 to its left, and "
                    "A-20 to its right."
                ),
                typical="20–50",
            ),
            p.number(
                "PARALLEL_COUNT",
                tr("Parallel sections to each side"),
                tr("If not set, as many as cross the slide of the slip raster."),
                most=MOST_PARALLELS,
                whole=True,
                advanced=True,
            ),
            p.output("OUTPUT", tr("Sections"), tr("The ground profiles, as lines with Z.")),
            p.output("SLIPS_OUTPUT", tr("Slip surfaces"), tr("Made only from a slip raster.")),
            p.output("WATER_OUTPUT", tr("Water table"), tr("Made only from a water raster.")),
        ]

    def execute(self, run: Run) -> None:
        lines = run.source("LINES")
        crs = crs_text(layer_crs(lines))
        spacing = run.per_feature("SPACING", lines)
        rows, id_type = identified_rows(run, lines)
        slips: list[Row] = []
        water: list[Row] = []
        with ExitStack() as files:
            dem, surfaces = files.enter_context(run.dem()), _surfaces(run, files)
            placed: _Placed = []
            for row in rows:
                alignment = None
                with row.attempt():
                    if row.ok:
                        x, y, _ = line_vertices(row.feature.geometry())
                        alignment = Alignment(x, y, crs)
                placed.append((row, alignment))
            if run.number("PARALLEL_SPACING"):
                placed, id_type = _with_parallels(run, placed, dem, surfaces), str
            elif run.number("PARALLEL_COUNT"):
                raise InputError(tr("Parallel sections need PARALLEL_SPACING."))
            for row, line in run.each([(r, present(line)) for r, line in placed if r.ok]):
                with row.attempt():
                    ground = sample_ground(dem, line, abs(spacing(row.feature) or 0))
                    row.geometry = line_geometry(line, ground.x, ground.z)
                    doubts, found = ground_warnings(dem, line), surfaces.along(line, ground)
                    row.values.update({"length": line.length, CAUTION: caution_text(doubts)})
                    row.messages += [*doubts, *found.warnings]
                    for doubt in [*doubts[len(dem.warnings) :], *found.warnings]:
                        run.warn(f"{row.name}: {doubt}")
                    for number, slip in enumerate(found.slips, start=1):
                        slips.append(_on_section(row, line, slip, slip_id=str(number)))
                    if found.water is not None:
                        kind = "confined" if surfaces.confined else "table"
                        water.append(_on_section(row, line, found.water, kind=kind))
        columns = {"section_id": id_type, "length": float, CAUTION: str}
        rows = [row for row, _ in placed]
        write_results(run, lines, columns, rows, styles.sections(), kind=LINE_Z)
        for name, raster, field, made, style in (
            ("SLIPS_OUTPUT", "SLIP_RASTER", "slip_id", slips, styles.slips()),
            ("WATER_OUTPUT", "WATER_RASTER", "kind", water, styles.water()),
        ):
            if run.is_given(raster):
                own = {"section_id": id_type, field: str}
                write_layer(run, name, own, made, kind=LINE_Z, crs=lines.sourceCrs(), style=style)


def _surfaces(run: Run, files: ExitStack) -> Surfaces:
    slip, water = (
        files.enter_context(run.raster(name)) if run.is_given(name) else None
        for name in ("SLIP_RASTER", "WATER_RASTER")
    )
    return Surfaces(slip, water, run.choice("WATER_KIND") == 1)


def _with_parallels(run: Run, placed: _Placed, dem: Raster, surfaces: Surfaces) -> _Placed:
    spacing, count = run.value("PARALLEL_SPACING"), int(run.number("PARALLEL_COUNT") or 0)
    if not count and surfaces.slip is None:
        raise InputError(
            tr("Parallel sections need PARALLEL_COUNT, or SLIP_RASTER to count them by.")
        )
    every: _Placed = []
    for row, alignment in run.each(placed, 0, 0.05):
        key = row.values["section_id"] = key_of(row.values["section_id"])
        every.append((row, alignment))
        with row.attempt():
            beside = (
                parallels(present(alignment), spacing, count, dem, surfaces.slip) if row.ok else {}
            )
            for offset, line in beside.items():
                name, values = f"{row.name}{offset}", {"section_id": f"{key}{offset}"}
                every.append((Row(row.feature, name, values, QgsGeometry()), line))
    keys = Counter(row.values["section_id"] for row, _ in every if row.ok)
    if repeated := [key for key, uses in keys.items() if uses > 1]:
        text = tr("A parallel section would be named {id}, as another line is. Rename that line.")
        raise InputError(text.format(id=repeated[0]))
    return every


def _on_section(section: Row, alignment: Alignment, line: Profile, **values: Any) -> Row:
    values["section_id"] = section.values["section_id"]
    return Row(values=values, geometry=line_geometry(alignment, line.x, line.z))
