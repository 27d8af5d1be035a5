"""`suberi:rainfall`."""

from __future__ import annotations

from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterString,
    QgsVectorLayer,
)

from ....engine.errors import CaseError, InputError
from ....engine.formats.rain import Gauges, LongSteps, RainRecord, read_rainfall
from ....engine.formats.tables import TABLE_SUFFIXES
from ....engine.reliability import DEFAULT_ALARM, DEFAULT_WINDOW, Wetting, assess_in_storm
from ....engine.text import tr
from ...layers.attributes import attribute, key_of, needed, section_key
from ...layers.tables import parameter_sheets
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.run import Run
from .parameters import random_inputs
from .storm_results import StormResults
from .systems import RandomInputs, SystemRows

MOST_ROWS = 2_000_000
_DEFAULT_START = datetime(2000, 1, 1)
_MOISTURE = (
    "LAYER_DEPTH",
    "POROSITY",
    "SATURATION",
    "INFILTRATION",
    "HALF_LIFE",
    "PEAK_SATURATION",
)


class Rainfall(SuberiAlgorithm):
    ID = "rainfall"
    GROUP = "reliability"
    DIALOG = Dialog(
        first="SECTIONS RAINFALL POROSITY SATURATION SLIPS WATER STRATA GAMMA COHESION PHI "
        "COHESION_SD PHI_SD",
        required="POROSITY SATURATION",
        one_of="COHESION_SD PHI_SD",
        unless_in_layer="COHESION PHI",
    )

    def displayName(self) -> str:
        return tr("Probability of failure during rain")

    def about(self) -> list[str]:
        return [
            tr(
                "Follows the probability of failure Pf of each section through a storm. Rain "
                "raises the saturation of the surface layer, which lowers its cohesion and raises "
                "its weight. The cohesion given is the peak value, and the unit weight is that "
                "before the rain. The water table does not rise, so this suits shallow slides."
            ),
            tr(
                "The rain table has a column of times or elapsed hours, and one of rain in mm for "
                "the step that ends at that time. Add a column section_id for one gauge a section. "
                "JMA's CSV and the .dat of 水文水質データベース are read as they are downloaded."
            ),
            tr(
                "The result has a row for each section and time, and plays in the Temporal "
                "Controller: saturation, cohesion, fs, pf (0 to 1), and pf_rate in percentage "
                "points an hour. The second output has each section's peak rate and first alarm."
            ),
            tr("Scatter, slips and sampling are as in “Probability of failure”."),
        ]

    def inputs(self) -> list[Any]:
        return [
            *random_inputs(),
            *_table_parameters(),
            *_moisture_parameters(),
            p.number(
                "ALARM",
                tr("Alarm on the rise of Pf (points an hour)"),
                tr("8 means that Pf rises by 0.08 in an hour, as from 0.10 to 0.18."),
                DEFAULT_ALARM,
                least=1e-6,
                most=1e4,
            ),
            p.number(
                "RATE_WINDOW",
                tr("Window of the rate (h)"),
                tr(
                    "The rise is taken over this many hours, or over the step if that is longer, "
                    "so that the alarm does not depend on the logger's interval. 0 takes each step."
                ),
                DEFAULT_WINDOW,
                most=1e4,
                advanced=True,
            ),
            p.output(
                "OUTPUT", tr("Sections through the storm"), tr("A row for each section and time.")
            ),
            p.output(
                "SECTIONS_OUTPUT",
                tr("Peak rates and alarms"),
                tr("Each section with its peak rate and the first time that it passes the alarm."),
            ),
            *p.reports(),
        ]

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> Any:
        """A table that QGIS cannot open, for a title row say, is left to our own reader."""
        table = parameters.get("RAINFALL")
        if isinstance(table, str) and Path(table).suffix.lower() in TABLE_SUFFIXES:
            stand_in = QgsVectorLayer("None", "rain", "memory")
            parameters = {**parameters, "RAINFALL": stand_in if Path(table).is_file() else table}
        return super().checkParameterValues(parameters, context)

    def execute(self, run: Run) -> None:
        random = RandomInputs(run)
        moisture, gauges = _Moisture(run), _read_gauges(run, random.systems)
        results = StormResults(random, run.value("ALARM"), run.value("RATE_WINDOW"))
        for own, system, progress in random.each():
            with own.row.attempt():
                record, wetting = _record_of(run, gauges, own), moisture.of(own.feature)
                hours, rain, settings = record.hours, record.rain, random.settings
                found = assess_in_storm(
                    system, wetting, hours, rain, settings, results.window, progress
                )
                random.record(own, found)
                results.add(own, record, found)
        results.write()


class _Moisture:
    def __init__(self, run: Run) -> None:
        for name in ("POROSITY", "SATURATION"):
            if not run.is_given(name):
                text = tr("{name} has no default. Type it, or take it from a field.")
                raise InputError(text.format(name=name))
        self._read = [run.per_feature(name, run.source("SECTIONS")) for name in _MOISTURE]

    def of(self, feature: QgsFeature) -> Wetting:
        depth, porosity, saturation, share, half_life, peak = (read(feature) for read in self._read)
        return Wetting(
            depth,
            needed(porosity, "POROSITY"),
            needed(saturation, "SATURATION"),
            needed(share, "INFILTRATION"),
            half_life or None,
            peak,
        )


def _read_gauges(run: Run, systems: list[SystemRows]) -> Gauges:
    start = _DEFAULT_START
    if run.is_given("START"):
        given = run.algorithm.parameterAsDateTime(run.parameters, "START", run.context)
        start = given.toPyDateTime() if given.isValid() else start
    gauges = read_rainfall(
        parameter_sheets(run, "RAINFALL", encoding=run.text("ENCODING") or None),
        start,
        section_ids=[key for system in systems if (key := section_key(system.feature))],
        gauges=[name for system in systems if (name := _named_gauge(run, system))],
        time_field=run.text("TIME_FIELD"),
        rain_field=run.text("RAIN_FIELD"),
        long_steps=LongSteps(run.choice("GAPS")),
    )
    for warning in gauges.warnings:
        run.warn(warning)
    used = [gauges.records.get(_gauge_name(run, gauges, system)) for system in systems]
    if systems and not any(used):
        raise InputError(
            tr("In the rain table, {field} {ids} matches no section. Correct the ids.").format(
                field=gauges.field, ids=", ".join(map(str, list(gauges.records)[:10]))
            )
        )
    rows = sum(len(record.rain) for record in used if record)
    if rows > MOST_ROWS:
        raise InputError(
            tr(
                "The result would have {rows:,} rows, and the limit is {limit:,}. Use fewer "
                "sections, a shorter record or longer steps."
            ).format(rows=rows, limit=MOST_ROWS)
        )
    return gauges


def _named_gauge(run: Run, system: SystemRows) -> str | None:
    return key_of(attribute(system.feature, "gauge")) or run.text("GAUGE").strip() or None


def _gauge_name(run: Run, gauges: Gauges, system: SystemRows) -> str | None:
    if gauges.field == "gauge":
        return _named_gauge(run, system)
    return key_of(attribute(system.feature, gauges.field))


def _record_of(run: Run, gauges: Gauges, system: SystemRows) -> RainRecord:
    name = _gauge_name(run, gauges, system)
    if name not in gauges.records:
        raise CaseError(
            "no_rain",
            tr("The rain table has no rows with {field} {id}. Add them.").format(
                field=gauges.field, id=name or "NULL"
            ),
        )
    return gauges.records[name]


def _table_parameters() -> list[Any]:
    def column(name: str, label: str, help_text: str) -> Any:
        return p.field(name, label, help_text, "RAINFALL", advanced=True)

    start = QgsProcessingParameterDateTime("START", tr("Time of hour 0"), optional=True)
    return [
        p.layer(
            "RAINFALL",
            tr("Rain table"),
            tr(
                "A layer, CSV or xlsx with times (or elapsed hours) and rain in mm, at any step; "
                "up to 100,000 rows a gauge. For several gauges, add a column section_id, or a "
                "column gauge to both the table and the sections, or head a column with each id."
            ),
            [p.TABLE],
        ),
        p.text(
            "GAUGE",
            tr("Gauge"),
            tr("The station to use from a table of several, for sections with no field gauge."),
        ),
        column(
            "TIME_FIELD",
            tr("Time column"),
            tr("Needed only if it has no usual heading, such as time, date, hours or 日時."),
        ),
        column(
            "RAIN_FIELD",
            tr("Rain column"),
            tr("Needed only if it has no usual heading, such as rain, precipitation or 雨量."),
        ),
        p.choice(
            "GAPS",
            tr("Gaps in the rain table"),
            tr("A gap is a missing value, or a step over 1.5 times as long as those around it."),
            [option.label for option in LongSteps],
            advanced=True,
        ),
        p.described(
            start,
            tr("Places elapsed hours on the map's clock. If not set, it is 2000-01-01 00:00."),
            True,
        ),
        p.described(
            QgsProcessingParameterString("ENCODING", tr("Encoding of the table"), optional=True),
            tr("Such as cp932 or cp1252. Needed only if the text of a file is misread."),
            True,
        ),
    ]


def _moisture_parameters() -> list[Any]:
    number = partial(p.number, per="SECTIONS")
    return [
        number(
            "POROSITY",
            tr("Porosity n (%)"),
            tr("Of the surface layer; required. For a void ratio e it is 100 e / (1 + e)."),
            least=1,
            most=99,
            typical="35–60",
        ),
        number(
            "SATURATION",
            tr("Initial saturation Sr0 (%)"),
            tr("Of the surface layer when the record starts; required."),
            most=100,
            typical="40–80",
        ),
        number(
            "LAYER_DEPTH",
            tr("Depth of the surface layer D (m)"),
            tr(
                "The soil that rain wets, measured vertically. If not set, it is the greatest "
                "thickness of the top stratum above the slips."
            ),
            least=0.01,
            most=1e4,
            typical="0.5–2",
        ),
        number(
            "INFILTRATION",
            tr("Share of the rain that infiltrates"),
            tr("From 0 to 1. The rest runs off, as does all rain on a saturated layer."),
            1.0,
            most=1,
        ),
        number(
            "HALF_LIFE",
            tr("Half-life of drainage (h)"),
            tr("Half of the water gained drains in this time. If not set, or 0, none drains."),
        ),
        number(
            "PEAK_SATURATION",
            tr("Saturation of peak cohesion Sr* (%)"),
            tr("Cohesion falls by 1.8% for each point above it. If not set, it is 128.8 − 100 e."),
            most=100,
            advanced=True,
        ),
        p.number(
            "C_RATIO_SD",
            tr("Standard deviation of c / cmax"),
            tr("Normal scatter of the surface layer's share of its peak cohesion, at all times."),
            most=1,
            per="SLIPS",
            advanced=True,
        ),
    ]
