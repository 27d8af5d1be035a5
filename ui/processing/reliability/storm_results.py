"""The layers and the report of `rainfall`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QDateTime

from ....engine.errors import present
from ....engine.formats.rain.records import RainRecord
from ....engine.reliability.storm import Storm
from ....engine.report.batch import CASES_IN_FULL, ROWS_SHOWN, status_blocks
from ....engine.report.calculation import warning_blocks
from ....engine.report.document import Column, Heading, Report, Table
from ....engine.report.reliability import (
    moment,
    rounded,
    sampling_blocks,
    storm_blocks,
    wetting_blocks,
)
from ....engine.text import tr
from ...layers.geometry import line_geometry
from ..base.outputs import LINE_Z, Row, write_layer, write_results
from . import styles as probability_styles
from .systems import Member, RandomInputs, System

_SERIES = ("hours", "rain", "rain_total", "saturation", "cohesion", "fs", "pf", "pf_low", "pf_high")
_STEP_COLUMNS = {
    **dict.fromkeys(("time", "time_end"), datetime),
    **dict.fromkeys((*_SERIES, "pf_rate"), float),
    "alarm": int,
    **dict.fromkeys(("status", "message"), str),
}
_SECTION_COLUMNS = {
    "peak_rate": float,
    "peak_time": datetime,
    "peak_hour": float,
    "alarm_time": datetime,
    "alarm_hour": float,
    **dict.fromkeys(("pf_start", "pf_peak", "fs_least", "rain_total", "wet_depth"), float),
    **dict.fromkeys(("samples", "unsolved"), int),
}


class _Followed(NamedTuple):
    system: System
    members: Sequence[Member]
    record: RainRecord
    storm: Storm


class StormResults:
    def __init__(self, random: RandomInputs, alarm: float, window: float) -> None:
        self._random, self.alarm, self.window = random, alarm, window
        self._followed: dict[int, _Followed] = {}
        self._skipped_times: set[datetime] = set()

    def add(
        self, system: System, members: Sequence[Member], record: RainRecord, storm: Storm
    ) -> None:
        self._followed[id(system)] = _Followed(system, members, record, storm)
        row, first = system.row, storm.first_alarm(self.alarm)
        row.values.update(
            peak_rate=storm.rate[storm.peak],
            pf_start=storm.initial_failure,
            pf_peak=storm.failure.max(),
            fs_least=storm.factor.min(),
            rain_total=record.rain.sum(),
            wet_depth=storm.layer.depth,
            samples=storm.samples,
            unsolved=storm.unsolved,
        )
        for name, step in (
            ("peak", storm.peak if storm.rate.max() > 0 else None),
            ("alarm", first),
        ):
            if step is not None:
                hours = float(storm.hours[step])
                row.values[f"{name}_hour"] = hours
                row.values[f"{name}_time"] = self._on_clock(record, hours)
        if first is None and storm.failure.max() >= 0.5:
            row.messages.append(
                tr("Pf is a half or more, though it never rises fast enough for the alarm.")
            )
        row.messages += storm.warnings
        row.messages += [message for member in members for message in member.row.messages]

    def write(self, table_warnings: Sequence[str]) -> None:
        run, sites = self._random.run, self._random.inputs.sites
        for row in self._random.slip_rows:
            if row.status == "no_section" and not self._random.searches:
                run.warn(f"{row.name}: {row.messages[0]}")
        run.write_report(lambda: self._report(table_warnings))
        write_layer(
            run,
            "OUTPUT",
            _STEP_COLUMNS,
            (row for system in self._random.systems for row in self._steps(system)),
            kind=LINE_Z,
            crs=sites.crs,
            style=probability_styles.storm(),
            inherited=sites.source.fields(),
        )
        rows = [system.row for system in self._random.systems]
        style = probability_styles.peak_rate(self.alarm)
        write_results(run, sites.source, _SECTION_COLUMNS, rows, style, name="SECTIONS_OUTPUT")
        if self._skipped_times:
            run.warn(
                tr(
                    "This computer's clock skips {time} for summer time, so the map shows the "
                    "next time that it has. The field hours and the results are not affected."
                ).format(time=min(self._skipped_times).isoformat(" ", "minutes"))
            )

    def _on_clock(self, record: RainRecord, hours: float) -> datetime:
        """Times are wall-clock times with no zone, as the Temporal Controller compares them."""
        time = record.time(hours)
        if QDateTime(time).isValid():
            return time
        self._skipped_times.add(time)
        return time.replace(minute=0, second=0) + timedelta(hours=1)

    def _steps(self, system: System) -> Iterator[Row]:
        """A section with no result has one row, with no time."""
        outcome = {"status": system.row.status, "message": " ".join(system.row.outcome[2])}
        geometry = QgsGeometry()
        if system.site is not None:
            # The full profile would be repeated in every row.
            ground = system.site.ground
            x = np.concatenate([[ground.start], ground.corners, [ground.end]])
            geometry = line_geometry(system.site.alignment, x, ground.elevation(x))
        if id(system) not in self._followed:
            yield Row(system.feature, values=outcome, geometry=geometry)
            return
        _, _, record, storm = self._followed[id(system)]
        after_last = 2 * record.hours[-1] - record.hours[-2]
        times = [self._on_clock(record, hours) for hours in [*storm.hours.tolist(), after_last]]
        series = (storm.hours, record.rain, record.total[1:], storm.saturation)
        results = (storm.cohesion, storm.factor, storm.failure, storm.low, storm.high, storm.rate)
        table = np.column_stack([*series, *results]).tolist()
        for time, end, numbers in zip(times, times[1:], table):
            values = (time, end, *numbers, int(numbers[-1] >= self.alarm), *outcome.values())
            yield Row(system.feature, values=dict(zip(_STEP_COLUMNS, values)), geometry=geometry)

    def _report(self, table_warnings: Sequence[str]) -> Report:
        random = self._random
        report = Report(tr("Probability of failure during rain"))
        ranked = sorted(self._followed.values(), key=lambda one: -one.storm.rate.max())
        report.add(Heading(tr("Summary")))
        if len(ranked) > 1:
            report.add(self._summary(ranked))
        report.add(*status_blocks(system.row.outcome for system in random.systems))
        report.add(*warning_blocks(table_warnings))
        for system, members, record, storm in ranked[:CASES_IN_FULL]:
            slips = [(member.label, member.slip) for member in members]
            sticks = random.inputs.sticks(present(system.site))
            report.add(Heading(system.row.name))
            report.add(*storm_blocks(storm, record, self.alarm, slips, sticks))
        report.add(*sampling_blocks(random.solver, random.settings))
        report.add(*wetting_blocks(self.alarm, self.window))
        return report

    def _summary(self, ranked: Sequence[_Followed]) -> Table:
        columns = [
            Column(tr("Section")),
            Column(tr("Peak rise of Pf (points/h)"), 2),
            Column(tr("First alarm")),
            Column(tr("Pf before the rain")),
            Column(tr("Greatest Pf")),
            Column(tr("Least central F"), 3),
        ]
        rows = []
        for system, _, record, storm in ranked:
            hours = system.row.values.get("alarm_hour")
            first = None if hours is None else moment(record, hours)
            failure = rounded(storm.initial_failure), rounded(storm.failure.max())
            rows.append((system.row.name, storm.rate.max(), first, *failure, storm.factor.min()))
        return Table(tr("Sections, the fastest rise first"), columns, rows, rows_shown=ROWS_SHOWN)
