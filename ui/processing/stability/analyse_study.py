"""`suberi:analysestudy`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFile

from ....engine.errors import CaseError, InputError, present
from ....engine.progress import part_of
from ....engine.report import SLICE_FIELDS, Job, Report, StudiedSection, study_report
from ....engine.report.charts import canvas
from ....engine.terrain import Borehole, Raster
from ....engine.text import tr
from ... import styles
from ...layers.attributes import attribute, features, key_of, section_key
from ...layers.boreholes import read_boreholes
from ...layers.geometry import crs_name
from ...layers.store_import import STORED_BOREHOLES, to_store
from ...layers.store_tables import Tables
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.outputs import LINE_Z, Row, write_layer, write_results
from ..base.run import Run
from ..sections import parameters as shared
from .results import SPREAD_COLUMNS, STABILITY_COLUMNS, slice_rows
from .study_run import Solved, solve_section, unsolved

_IDS = dict.fromkeys(("section_id", "slip_id", "case_id"), str)
_COLUMNS = {"case_id": str, "kh": float, "planned_fs": float, **STABILITY_COLUMNS, **SPREAD_COLUMNS}


class AnalyseStudy(SuberiAlgorithm):
    ID = "analysestudy"
    GROUP = "stability"

    def displayName(self) -> str:
        return tr("Analyse study")

    def about(self) -> list[str]:
        return [
            tr(
                "Runs the section editor's file as the editor does: every section, slip and case, "
                "with the method, water, kh and works that are saved in it. The file is not "
                "changed."
            ),
            tr(
                "The results have the fields of “Safety factor”. The report is one document to "
                "hand in: the cases compared, the plan, the basis of the strength, each case's "
                "section and calculation, the checks of anchors and piles, and the quantities."
            ),
        ]

    def inputs(self) -> list[Any]:
        study = QgsProcessingParameterFile("STUDY", tr("Study"), fileFilter="GeoPackage (*.gpkg)")
        return [
            p.described(study, tr("The section editor's GeoPackage, as it was last saved.")),
            p.text(
                "SECTION",
                tr("Section"),
                tr("The section_id of one section. Leave it empty for all."),
                advanced=False,
            ),
            p.raster(
                "DEM",
                tr("DEM for the plan"),
                tr("Only for the hillshade. If empty, the one that the study names is used."),
                optional=True,
            ),
            p.output("OUTPUT", tr("Safety factors"), tr("The slips with their results.")),
            shared.slice_table(),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        path = self.parameterAsFile(run.parameters, "STUDY", run.context)
        tables = Tables.read_only(path, run.context.transformContext())
        only = run.text("SECTION").strip()
        solved = [solve_section(tables, key) for key in run.each(_keys(tables, only), 0, 0.3)]
        solved += [] if only else _strays(tables)
        for section, rows in solved:
            for text in (*section.outdated, *(() if rows else section.warnings)):
                run.warn(f"{section.name}: {text}")
        run.write_report(lambda: _report(run, tables, solved))
        rows = [row for each in solved for row in each.rows]
        write_results(run, tables.layers["slips"], _COLUMNS, rows, styles.safety_factor())
        write_layer(
            run,
            "SLICE_TABLE",
            {**_IDS, **SLICE_FIELDS},
            (row for each in solved for row in _slice_rows(each.section)),
            kind=LINE_Z,
            crs=tables.crs,
            style=styles.plain(canvas.THRUST),
        )


def _slice_rows(section: StudiedSection) -> Iterator[Row]:
    for result in section.results:
        ids = dict(zip(_IDS, (section.key, result.slip.name, result.case)))
        yield from slice_rows(present(result.stability), present(section.alignment), ids)


def _keys(tables: Tables, only: str) -> list[str]:
    keys = tables.section_keys()
    if not keys:
        text = tr("{path} has no section. Draw one in the section editor, and save it.")
        raise InputError(text.format(path=tables.path))
    if only and only not in keys:
        text = tr("The study has no section “{id}”. Leave “Section” empty, or give one of: {ids}.")
        raise InputError(text.format(id=only, ids=", ".join(keys)))
    return [only] if only else keys


def _strays(tables: Tables) -> list[Solved]:
    """The slips whose section is not in the file."""
    slips, known = list(features(tables.layers["slips"])), tables.section_keys()
    text = tr("section_id {id} matches no section in “{layer}”. Correct the id.")
    return [
        unsolved(
            key or "NULL",
            [slip for slip in slips if section_key(slip) == key],
            CaseError("no_section", text.format(id=key or "NULL", layer="sections")),
        )
        for key in dict.fromkeys(map(section_key, slips))
        if key not in known
    ]


def _report(run: Run, tables: Tables, solved: Sequence[Solved]) -> Report:
    row = next(features(tables.layers["job"]), None)
    *job, dem_path = (
        (row and key_of(attribute(row, name))) or "" for name in (*Job._fields, "dem")
    )
    sections = [each.section for each in solved]
    with _dem(run, tables, dem_path) or nullcontext() as dem:
        return study_report(
            Job(*job),
            sections,
            others=[solve_section(tables, key).section for key in _same_slides(tables, sections)],
            boreholes=_boreholes(tables),
            dem=dem,
            crs_name=crs_name(tables.crs),
            progress=part_of(run.progress, 0.3, 0.9),
        )


def _dem(run: Run, tables: Tables, stored: str) -> Raster | None:
    """One that the study has lost is no reason to withhold its report."""
    if run.is_given("DEM"):
        return run.raster("DEM", insists=True)  # for its relief alone
    if not stored:
        return None
    try:
        return Raster(str(Path(tables.path).parent / stored), insists=True)
    except InputError as error:
        run.warn(f"{tr('The plan has no relief. Give “DEM for the plan”.')} {error}")
        return None


def _same_slides(tables: Tables, sections: Sequence[StudiedSection]) -> list[str]:
    """The sections that are not reported, but have a slip of a slide that is."""
    slides = {origin.slide for each in sections for origin in each.origins.values()} - {None}
    slips = features(tables.layers["slips"])
    keys = {section_key(slip) for slip in slips if key_of(attribute(slip, "slide_id")) in slides}
    keys -= {each.key for each in sections}
    return [key for key in tables.section_keys() if key in keys]


def _boreholes(tables: Tables) -> list[Borehole]:
    layer = tables.layers["boreholes"]
    try:
        return read_boreholes(layer, STORED_BOREHOLES, to_store(tables, layer))
    except InputError:  # each section's warnings have it
        return []
