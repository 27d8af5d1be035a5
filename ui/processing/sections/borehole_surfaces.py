"""`suberi:boreholesurfaces`."""

from __future__ import annotations

from typing import Any

from ....engine.errors import InputError
from ....engine.report import Reported, borehole_report
from ....engine.terrain import borehole_warnings, lines_through, project_boreholes
from ....engine.text import tr
from ... import styles
from ...layers.attributes import attribute, section_key
from ...layers.cautions import CAUTION, caution_text
from ...layers.geometry import line_geometry
from ...layers.sites import Sites
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import LINE_Z, Row, id_column, write_layer, write_results
from ..base.run import Run
from . import parameters as shared
from .inputs import boreholes_of, section_name


class BoreholeSurfaces(SuberiAlgorithm):
    ID = "boreholesurfaces"
    GROUP = "sections"
    DIALOG = Dialog(
        first="SECTIONS BOREHOLES WATER_FIELD SLIP_FIELD COLLAR_FIELD CROWN TOE",
        one_of="WATER_FIELD SLIP_FIELD",
    )

    def displayName(self) -> str:
        return tr("Water table and slip from boreholes")

    def about(self) -> list[str]:
        return [
            tr(
                "Projects nearby boreholes onto each section, and draws the water table and the "
                "slip surface through their readings. Choose the water field, the slip field or "
                "both."
            ),
            tr(
                "The water table runs straight from borehole to borehole, keeps the depth of the "
                "outer ones beyond them, and is never above the ground. A confined line is the "
                "same, but may stand above the ground."
            ),
            tr(
                "The slip is a smooth curve from the crown to the toe through the slip depths. "
                "Give the chainage of both, as seen in the field. Look at the report before you "
                "use the lines: between boreholes they are an interpolation."
            ),
        ]

    def inputs(self) -> list[Any]:
        end_help = tr("Distance along the section. If not set, that end of the section is used.")
        return [
            shared.sections(),
            *shared.boreholes(for_report=False),
            shared.water_kind(),
            p.number("CROWN", tr("Chainage of the crown (m)"), end_help, per="SECTIONS"),
            p.number("TOE", tr("Chainage of the toe (m)"), end_help, per="SECTIONS"),
            p.output(
                "OUTPUT",
                tr("Sections with boreholes"),
                tr("The sections, with the number of boreholes near each and a status."),
            ),
            p.output("WATER_OUTPUT", tr("Water table"), tr("One line for each section.")),
            p.output("SLIPS_OUTPUT", tr("Slip surfaces"), tr("One line for each section.")),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        if not (run.text("WATER_FIELD") or run.text("SLIP_FIELD")):
            raise InputError(tr("Choose the water depth field, the slip depth field or both."))
        source = run.source("SECTIONS")
        sites = Sites(source, run.context.transformContext())
        boreholes = boreholes_of(run, sites.crs)
        crown, toe = (run.per_feature(name, source) for name in ("CROWN", "TOE"))
        rows = [Row(feature, section_name(feature)) for feature in sites.features]
        drawn, is_confined = [], run.choice("WATER_KIND") == 1
        for row, feature in run.each(list(zip(rows, sites.features))):
            with row.attempt():
                site = sites.site(section_key(feature))
                offset = run.value("MAX_OFFSET")
                sticks = project_boreholes(boreholes, site.alignment, site.ground, offset)
                row.values["boreholes"] = len(sticks)
                ends = (crown(feature), toe(feature)) if run.text("SLIP_FIELD") else None
                wet = bool(run.text("WATER_FIELD"))
                lines = lines_through(
                    site.ground, sticks, water=wet, confined=is_confined, slip_ends=ends
                )
                row.messages += [*site.cautions, *lines.warnings]
                for error in lines.errors:
                    row.fail(error)
                drawn.append((site, Reported(row.name, lines, row.messages)))
        outcomes = [row.outcome for row in rows]
        run.write_report(lambda: borehole_report(outcomes, [each for _, each in drawn]))
        write_results(run, source, {"boreholes": int}, rows, styles.sections())
        kind = "confined" if is_confined else "table"
        for name, style, which in (
            ("WATER_OUTPUT", styles.water(), "water"),
            ("SLIPS_OUTPUT", styles.slips(), "slip"),
        ):
            made = [
                Row(
                    values={
                        "section_id": attribute(site.feature, "section_id"),
                        "kind": kind,
                        CAUTION: caution_text(borehole_warnings(site.ground, each.result.sticks)),
                    },
                    geometry=line_geometry(site.alignment, line.x, line.z),
                )
                for site, each in drawn
                if (line := getattr(each.result, which)) is not None
            ]
            columns = {
                "section_id": id_column(source),
                **({"kind": str} if which == "water" else {}),
                CAUTION: str,
            }
            write_layer(run, name, columns, made, kind=LINE_Z, crs=sites.crs, style=style)
