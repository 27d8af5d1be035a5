"""The layers and the report of `rainfall`."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime, timedelta

import numpy as np
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QDateTime

from ....engine.errors import present
from ....engine.formats.rain import Quality, RainRecord
from ....engine.reliability import Assessed, Storm
from ....engine.report import Report, Reported, storm_report
from ....engine.text import tr
from ...layers.geometry import line_geometry
from ..base.outputs import LINE_Z, Row, write_layer, write_results
from . import styles as probability_styles
from .systems import RandomInputs, SystemRows

_SERIES = ("hours", "rain", "rain_total", "saturation", "cohesion", "fs", "pf", "pf_low", "pf_high")
_STEP_COLUMNS = {
    **dict.fromkeys(("time", "time_end"), datetime),
    **dict.fromkeys((*_SERIES, "pf_rate"), float),
    "alarm": int,
    **dict.fromkeys(("rain_flag", "status", "message"), str),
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


class StormResults:
    def __init__(self, random: RandomInputs, alarm: float, window: float) -> None:
        self._random, self.alarm, self.window = random, alarm, window
        self._followed: dict[int, tuple[Reported[Assessed[Storm]], RainRecord]] = {}
        self._skipped_times: set[datetime] = set()

    def add(self, own: SystemRows, record: RainRecord, assessed: Assessed[Storm]) -> None:
        storm, row = assessed.result, own.row
        if storm is None:
            return
        row.values.update(storm.summary(self.alarm), rain_total=record.rain.sum())
        for name in ("peak", "alarm"):
            if (hours := row.values[f"{name}_hour"]) is not None:
                row.values[f"{name}_time"] = self._on_clock(record, hours)
        row.messages += [*record.warnings, *storm.warnings_for(self.alarm)]
        row.messages += [message for slip in own.slip_rows for message in slip.messages]
        reported = self._random.inputs.reported(row, present(own.site), assessed)
        self._followed[id(own)] = reported, record

    def write(self) -> None:
        run, sites = self._random.run, self._random.inputs.sites
        for row in self._random.slip_rows:
            if row.status == "no_section" and not self._random.searches:
                run.warn(f"{row.name}: {row.messages[0]}")
        run.write_report(self._report)
        write_layer(
            run,
            "OUTPUT",
            self._random.inputs.columns(_STEP_COLUMNS),
            (row for system in self._random.systems for row in self._steps(system)),
            kind=LINE_Z,
            crs=sites.crs,
            style=probability_styles.storm(),
            inherited=sites.source.fields(),
        )
        rows = [system.row for system in self._random.systems]
        style = probability_styles.peak_rate(self.alarm)
        columns = self._random.inputs.columns(_SECTION_COLUMNS)
        write_results(run, sites.source, columns, rows, style, name="SECTIONS_OUTPUT")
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

    def _steps(self, system: SystemRows) -> Iterator[Row]:
        """A section with no result has one row, with no time."""
        outcome = {"status": system.row.status, "message": " ".join(system.row.outcome[2])}
        geometry = QgsGeometry()
        if system.site is not None:
            # The full profile would be repeated in every row.
            ground = system.site.ground
            x = np.concatenate([[ground.start], ground.corners, [ground.end]])
            geometry = line_geometry(system.site.alignment, x, ground.elevation(x))
        if id(system) not in self._followed:
            yield Row(system.feature, values={**system.row.values, **outcome}, geometry=geometry)
            return
        reported, record = self._followed[id(system)]
        storm = reported.result.solution
        after_last = 2 * record.hours[-1] - record.hours[-2]
        times = [self._on_clock(record, hours) for hours in [*storm.hours.tolist(), after_last]]
        series = (storm.hours, record.rain, record.total[1:], storm.saturation)
        results = (storm.cohesion, storm.factor, storm.failure, storm.low, storm.high, storm.rate)
        table = np.column_stack([*series, *results]).tolist()
        flags = (Quality(quality).code for quality in record.quality)
        for time, end, numbers, flag in zip(times, times[1:], table, flags):
            values = (time, end, *numbers, int(numbers[-1] >= self.alarm), flag, *outcome.values())
            step = {**system.row.values, **dict(zip(_STEP_COLUMNS, values))}
            yield Row(system.feature, values=step, geometry=geometry)

    def _report(self) -> Report:
        random = self._random
        return storm_report(
            random.solver,
            random.settings,
            [system.row.outcome for system in random.systems],
            list(self._followed.values()),
            alarm=self.alarm,
            window=self.window,
        )
