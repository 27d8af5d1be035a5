"""`suberi:importsection`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ....engine.errors import CaseError
from ....engine.formats.sections import ImportedSection, Line, Role, Roles, Scales, read_sections
from ....engine.progress import part_of
from ....engine.text import tr
from ... import styles
from ...layers.cautions import CAUTION, caution_text
from ...layers.geometry import line_geometry, line_vertices
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.outputs import LINE_Z, Row, write_layer
from ..base.run import Run
from . import parameters as files
from .placement import Placement
from .results import write_imported

_NAMES = {
    Role.GROUND: "GROUND_NAME",
    Role.SLIP: "SLIP_NAMES",
    Role.WATER: "WATER_NAME",
    Role.STRATUM: "STRATA_NAMES",
}
_STRENGTH = {"c": float, "phi": float}
_OUTPUTS: dict[str, dict[str, type]] = {
    "SLIPS_OUTPUT": {"slip_id": str, **_STRENGTH},
    "WATER_OUTPUT": {},
    "STRATA_OUTPUT": {"order": int, "name": str, "gamma": float, "gamma_sat": float, **_STRENGTH},
    "LOADS_OUTPUT": {"q": float},
}
# Fields that an output has only where the file fills them.
_RARE: dict[str, dict[str, type]] = {
    "WATER_OUTPUT": {"kind": str, "stratum": int},
    "STRATA_OUTPUT": {
        **dict.fromkeys(("ru", "c_rate", "c_datum", "power_a", "power_b", "power_d"), float),
        "bedrock": int,
    },
    "LOADS_OUTPUT": {"q_end": float},
}


class ImportSection(SuberiAlgorithm):
    ID = "importsection"
    GROUP = "exchange"

    def displayName(self) -> str:
        return tr("Import section")

    def about(self) -> list[str]:
        return [
            tr(
                "Reads the ground, slips, water table, strata and loads of a section from a table "
                "(CSV or xlsx) or a DXF drawing, and makes the layers that the analyses take."
            ),
            tr(
                "A table has a column “chainage” and a column for each line: ground, slip, water, "
                "stratum 2 and so on. Or it has a row for each vertex, with the columns line, "
                "chainage and elevation, and optionally name, gamma, c and phi. A column "
                "“section” tells several sections apart. Japanese headings work too."
            ),
            tr(
                "In a drawing, x is chainage, y is elevation, and a layer's name says what its "
                "lines are. Separate pieces are joined, and a slip drawn as an arc or a circle "
                "stays a circle. Check the length and the elevations in the log: a drawing does "
                "not always state its unit, its scales or its datum."
            ),
            tr(
                "A SIMA survey gives the ground of each route, or of its points if they lie along "
                "one line. LandXML gives a section for each profile and each cross section."
            ),
            tr(
                "With profile lines, chainage 0 is at a line's first vertex. Without them, the "
                "section lies on a local axis that is not on the map."
            ),
        ]

    def inputs(self) -> list[Any]:
        names = tr(
            "Layers, columns or lines, separated by commas; * stands for any text. If empty, "
            "usual English and Japanese names are recognised."
        )
        scale = tr("For a drawing at paper size: 500 for 1:500. For full size, 1.")
        offset = tr("Added after scaling, for a drawing whose origin is not the section's.")
        lines = tr("Lines with Z, joined to the sections by section_id.")
        return [
            files.input_file(
                "INPUT",
                tr("Section file"),
                tr("A table, a DXF drawing, a SIMA survey or LandXML."),
                ".dxf",
                ".sim",
                ".xml",
            ),
            p.layer(
                "LINES",
                tr("Profile lines"),
                tr("Where the sections lie on the map. Several are matched to the file's by id."),
                optional=True,
            ),
            p.field(
                "ID_FIELD",
                tr("Field that names each section"),
                tr("If empty, the lines' section_id is used."),
                "LINES",
            ),
            p.switch(
                "REVERSE",
                tr("Chainage starts at the line's last vertex"),
                tr("For a profile line that was drawn the other way."),
                advanced=True,
            ),
            p.text("GROUND_NAME", tr("Name of the ground"), names, advanced=False),
            p.text("SLIP_NAMES", tr("Names of the slips"), names, advanced=False),
            p.text("WATER_NAME", tr("Name of the water table"), names, advanced=False),
            p.text("STRATA_NAMES", tr("Names of the strata"), names, advanced=False),
            files.input_file(
                "SOILS",
                tr("Table of soils"),
                tr("A row for each stratum, with its name or order, gamma, c and phi."),
                optional=True,
            ),
            files.unit(),
            p.number(
                "HORIZONTAL_SCALE",
                tr("Horizontal scale, 1 to"),
                scale,
                1.0,
                least=1e-6,
                advanced=True,
            ),
            p.number(
                "VERTICAL_SCALE", tr("Vertical scale, 1 to"), scale, 1.0, least=1e-6, advanced=True
            ),
            p.number(
                "CHAINAGE_OFFSET", tr("Chainage offset (m)"), offset, 0.0, least=-1e9, advanced=True
            ),
            p.number(
                "ELEVATION_OFFSET",
                tr("Elevation offset (m)"),
                offset,
                0.0,
                least=-1e9,
                advanced=True,
            ),
            *files.reading_options(),
            p.output("OUTPUT", tr("Sections"), tr("The ground profiles, as lines with Z.")),
            p.output("SLIPS_OUTPUT", tr("Slip surfaces"), lines),
            p.output("WATER_OUTPUT", tr("Water table"), lines),
            p.output("STRATA_OUTPUT", tr("Strata"), lines),
            p.output("LOADS_OUTPUT", tr("Loads"), lines, by_default=False),
        ]

    def execute(self, run: Run) -> None:
        path, encoding = files.path_of(run, "INPUT") or Path(), run.text("ENCODING") or None
        placement = Placement(run)
        sections, readings, notes = read_sections(
            path,
            Roles({role: run.text(name) for role, name in _NAMES.items()}),
            Scales(
                files.unit_of(run),
                run.value("HORIZONTAL_SCALE"),
                run.value("VERTICAL_SCALE"),
                run.value("ELEVATION_OFFSET"),
            ),
            chainage_offset=run.value("CHAINAGE_OFFSET"),
            encoding=encoding,
            sheet=run.text("SHEET"),
            soils=files.path_of(run, "SOILS"),
            progress=part_of(run.progress, 0.3, 0.6),
        )
        for reading in readings[:100]:
            run.feedback.pushInfo(reading)
        rows: list[Row] = []
        made: dict[str, list[Row]] = {name: [] for name in _OUTPUTS}
        keys = placement.keys([name for name, _ in sections])
        for (_, section), key in run.each(list(zip(sections, keys)), 0.6):
            row = Row(name=tr("Section {id}").format(id=key), values={"section_id": key})
            rows.append(row)
            with row.attempt():
                if isinstance(section, CaseError):
                    raise section
                row.messages += section.warnings
                _place(section, key, placement, row, made, notes)
                row.messages += section.reminders
                if len(rows) <= 20:
                    run.feedback.pushInfo(f"{row.name}: {_summary(section)}")
        for note in dict.fromkeys(notes):
            run.warn(note)
        columns = {"section_id": str, "length": float, "start_ch": float, CAUTION: str}
        write_imported(run, columns, rows, LINE_Z, placement.crs, styles.sections())
        _write_lines(run, made, placement.crs)


def _place(
    section: ImportedSection,
    key: str,
    placement: Placement,
    row: Row,
    made: dict[str, list[Row]],
    notes: list[str],
) -> None:
    ground = section.ground
    start, end = float(ground.x[0]), float(ground.x[-1])
    geometry = line_geometry(placement.alignment(key, start, end, row.messages), ground.x, ground.z)
    # Past the ground's ends, other lines follow the section and not the profile line's bends.
    axis = placement.through(*line_vertices(geometry)[:2])
    row.geometry = geometry
    doubts = [*row.messages, *notes]
    row.values.update({"length": end - start, "start_ch": start, CAUTION: caution_text(doubts)})
    if abs(start) > 1e-3:
        row.messages.append(
            tr("The ground starts at chainage {start:g} m, which the analyses count as 0.").format(
                start=start
            )
        )

    def placed(line: Line) -> Row:
        names = {"section_id": key, "slip_id": line.name, "name": line.name, "order": line.order}
        shape = line_geometry(axis, line.x - start, line.z)
        kind = {"kind": "confined"} if line.is_confined else {}
        # A line may be used on another ground, so it keeps the doubts that name it.
        own = caution_text(t for t in doubts if f"“{line.name}”" in t or f"“{line.origin}”" in t)
        return Row(values={**names, **kind, **line.properties, CAUTION: own}, geometry=shape)

    for name, lines in zip(_OUTPUTS, (section.slips, section.water, section.strata, section.loads)):
        made[name] += map(placed, lines)


def _summary(section: ImportedSection) -> str:
    ground = section.ground
    slips, water, strata = (
        ", ".join(line.name for line in lines[:20]) or "-"
        for lines in (section.slips, section.water, section.strata)
    )
    return tr(
        "ground “{name}”, {length:.2f} m long, from {low:.2f} to {high:.2f} m; slips: {slips}; "
        "water: {water}; strata from the top: {strata}"
    ).format(
        name=ground.name,
        length=ground.x[-1] - ground.x[0],
        low=ground.z.min(),
        high=ground.z.max(),
        slips=slips,
        water=water,
        strata=strata,
    )


def _write_lines(run: Run, made: dict[str, list[Row]], crs: Any) -> None:
    looks = (styles.slips(), styles.water(), styles.plain(styles.GREY), styles.plain(styles.ORANGE))
    for (name, fields), style in zip(_OUTPUTS.items(), looks):
        rows = made[name]
        if rows and not run.wants(name):
            run.warn(
                tr("The file has lines for the output “{name}”, which was skipped.").format(
                    name=run.algorithm.parameterDefinition(name).description()
                )
            )
        # Empty c and phi on the slips would hide from an analysis that no strength was given.
        if name == "SLIPS_OUTPUT" and not any(_STRENGTH.keys() & row.values for row in rows):
            fields = {"slip_id": str}
        rare = {k: t for k, t in _RARE.get(name, {}).items() if any(k in r.values for r in rows)}
        columns = {"section_id": str, **fields, **rare, CAUTION: str}
        write_layer(run, name, columns, rows, kind=LINE_Z, crs=crs, style=style)
