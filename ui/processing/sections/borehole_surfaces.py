"""`suberi:boreholesurfaces`."""

from __future__ import annotations

from typing import Any, NamedTuple

from ....engine.errors import InputError
from ....engine.report.batch import CASES_IN_FULL, status_blocks
from ....engine.report.calculation import borehole_table, warning_blocks
from ....engine.report.charts.section import drawn_lines_chart
from ....engine.report.document import Chart, Heading, Report
from ....engine.section import Profile
from ....engine.terrain.boreholes import (
    Stick,
    collar_warnings,
    depth_warnings,
    project_boreholes,
    slip_through,
    water_through,
)
from ....engine.text import tr
from ... import styles
from ...layers.attributes import attribute, section_key
from ...layers.geometry import line_geometry
from ...layers.sites import Site, Sites
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.outputs import LINE_Z, Row, id_column, write_layer, write_results
from ..base.run import Run
from . import parameters as shared
from .inputs import boreholes_of, section_name


class _Drawn(NamedTuple):
    row: Row
    site: Site
    sticks: list[Stick]
    lines: dict[str, Profile]  # by the name of their output


class BoreholeSurfaces(SuberiAlgorithm):
    ID = "boreholesurfaces"
    GROUP = "sections"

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
                "outer ones beyond them, and is never above the ground."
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
        boreholes = boreholes_of(run, sites)
        crown, toe = (run.per_feature(name, source) for name in ("CROWN", "TOE"))
        rows = [Row(feature, section_name(feature)) for feature in sites.features]
        drawn = []
        for row, feature in run.each(list(zip(rows, sites.features))):
            with row.attempt():
                site = sites.site(section_key(feature))
                ground, offset = site.ground, run.value("MAX_OFFSET")
                sticks = project_boreholes(boreholes, site.alignment, ground, offset)
                row.values["boreholes"] = len(sticks)
                row.messages += collar_warnings(ground, sticks) + depth_warnings(ground, sticks)
                lines: dict[str, Profile] = {}
                drawn.append(_Drawn(row, site, sticks, lines))
                if run.text("WATER_FIELD"):
                    with row.attempt():
                        lines["WATER_OUTPUT"] = water_through(ground, sticks, row.messages)
                if run.text("SLIP_FIELD"):
                    ends = _slip_ends(ground, crown(feature), toe(feature), row.messages)
                    lines["SLIPS_OUTPUT"] = slip_through(ground, sticks, *ends, row.messages)

        run.write_report(lambda: _report(rows, drawn))
        write_results(run, source, {"boreholes": int}, rows, styles.sections())
        for name, style in (("WATER_OUTPUT", styles.water()), ("SLIPS_OUTPUT", styles.slips())):
            made = [
                Row(
                    values={"section_id": attribute(site.feature, "section_id")},
                    geometry=line_geometry(site.alignment, lines[name].x, lines[name].z),
                )
                for _, site, _, lines in drawn
                if name in lines
            ]
            columns = {"section_id": id_column(source)}
            write_layer(run, name, columns, made, kind=LINE_Z, crs=sites.crs, style=style)


def _slip_ends(
    ground: Profile, crown: float | None, toe: float | None, warnings: list[str]
) -> tuple[float, float]:
    top, foot = (ground.start, ground.end)[:: 1 if ground.z[0] >= ground.z[-1] else -1]
    if crown is None or toe is None:
        warnings.append(tr("The crown or the toe was not given, and is put at the section's end."))
    return top if crown is None else crown, foot if toe is None else toe


def _report(rows: list[Row], drawn: list[_Drawn]) -> Report:
    report = Report(tr("Water table and slip from boreholes"))
    report.add(*status_blocks(row.outcome for row in rows))
    for row, site, sticks, lines in drawn[: 4 * CASES_IN_FULL]:
        water, slip = lines.get("WATER_OUTPUT"), lines.get("SLIPS_OUTPUT")
        figure = drawn_lines_chart(site.ground, water, slip, sticks)
        report.add(Heading(row.name), Chart(figure, tr("The section at true scale.")))
        report.add(borehole_table(sticks), *warning_blocks(row.messages))
    return report
