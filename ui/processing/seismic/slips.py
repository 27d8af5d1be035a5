"""The seismic check of a layer of slips: its fields, its messages and its report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ....engine.arrays import Floats, chunks
from ....engine.report.batch import CASES_IN_FULL, ROWS_SHOWN, status_blocks
from ....engine.report.document import Block, Column, Heading, Notes, Paragraph, Report, Table
from ....engine.report.seismic_batch import (
    calibration_blocks,
    distribution_blocks,
    phi_p_method_blocks,
    scenario_table,
)
from ....engine.report.seismic_calculation import SeismicSlip, seismic_blocks
from ....engine.section import Slices
from ....engine.seismic.assessment import KnownStrength
from ....engine.seismic.outcomes import SeismicStatus, note_texts
from ....engine.seismic.phi_p import BaseForces
from ....engine.seismic.results import SeismicResults, result_names, seismic_results
from ....engine.text import tr
from ...layers.attributes import needed
from ...layers.geometry import crs_text
from ..base.run import Run
from ..sections.inputs import SectionInputs, SlipCase
from .inputs import ShakingInputs, moved_reader
from .strengths import SeismicStrengths, SlipStrength

_NOTABLE_CHANGE = 0.005  # of a factor of safety
_NOTABLE_TENSION = 0.002  # of all the normal force


class _Slip(NamedTuple):
    case: SlipCase
    slices: Slices
    strength: SlipStrength
    input_angle: float
    place: tuple[float, float]  # midway from crown to toe, in the sections' CRS
    shaking: dict[str, float]


class SeismicCheck:
    """Solves every slip of a run as it is made."""

    def __init__(self, run: Run) -> None:
        self.inputs = inputs = SectionInputs(run)
        shaking = ShakingInputs(run, inputs.source)
        self.columns = {**shaking.columns, "strength": str}
        self._shaking, self._by_slice = shaking.shaking, run.choice("FORM") == 1
        self._moved = moved_reader(run, inputs.source)
        strengths, angle = SeismicStrengths(inputs), run.per_feature("INPUT_ANGLE", inputs.source)
        self.rows, cases = inputs.slips(0.5)
        self._slips: list[_Slip] = []
        for case in run.each(cases, 0.5):
            with case.row.attempt():
                slices = case.mass.slices(inputs.slices)
                middle = case.mass.direction * slices.edge_x[:, [0, -1]].mean(axis=1)
                x, y = case.site.alignment.position(middle)
                tilt = needed(angle(case.feature), "INPUT_ANGLE")
                strength, values = strengths.of(case, slices), shaking.values(case.feature)
                self._slips.append(_Slip(case, slices, strength, tilt, (x[0], y[0]), values))
        x, y = np.reshape([slip.place for slip in self._slips], (-1, 2)).T
        columns = {name: [slip.shaking[name] for slip in self._slips] for name in shaking.readers}
        self._motion = self._shaking.at(x, y, crs_text(inputs.sites.crs), columns)
        greatest = np.fmax.reduce(self._motion.pga, axis=1, initial=0)
        self._unit_warnings = self._shaking.unit_warnings(greatest)
        for warning in self._unit_warnings:
            run.warn(warning)
        widest = max((slip.slices.count for slip in self._slips), default=1)
        for part in chunks(len(self._slips), widest):
            self._record(self._slips[part], self._solve(part))

    def report(self, title: str) -> Report:
        solved = [index for index, slip in enumerate(self._slips) if slip.case.row.ok]
        solved.sort(key=lambda index: -self._slips[index].case.row.values["phi_p_lim"])
        report = Report(title)
        if len(self.rows) > 1 or not solved:
            report.add(*self._summary([self._slips[index] for index in solved]))
        if self._moved is not None:
            moved = np.array([self._moved(row.feature) for row in self.rows], dtype=float)
            report.add(*calibration_blocks(self._column("phi_p_lim"), moved))
        for index in solved[:CASES_IN_FULL]:
            case, slices, strength, angle, _, _ = self._slips[index]
            results = self._solve(slice(index, index + 1))
            slip = SeismicSlip(case.mass, slices, strength.known, angle, self._by_slice, results)
            sticks, warnings = self.inputs.sticks(case.site), case.row.outcome[2]
            report.add(Heading(case.row.name))
            report.add(*seismic_blocks(slip, sticks=sticks, warnings=warnings))
        report.add(*phi_p_method_blocks(self._shaking, by_slice=self._by_slice))
        return report

    def _solve(self, part: slice) -> SeismicResults:
        slips = self._slips[part]
        slices = Slices.concatenate([slip.slices for slip in slips])
        each = [slip.strength.known for slip in slips]
        known = KnownStrength(
            np.array([one.phi_p for one in each]),
            np.array([one.factor for one in each]),
            _stacked([one.cohesion for one in each], slices.count),
            _stacked([one.phi for one in each], slices.count),
            each[0].factor_is_seismic,
        )
        return seismic_results(
            slices,
            self._shaking,
            self._motion.take(part),
            known,
            input_angle=[slip.input_angle for slip in slips],
            by_slice=self._by_slice,
        )

    def _record(self, slips: Sequence[_Slip], results: SeismicResults) -> None:
        for index, slip in enumerate(slips):
            row = slip.case.row
            row.values.update({name: values[index] for name, values in results.values.items()})
            row.messages += [*note_texts(results.notes[index]), *self._unit_warnings]
            if results.status[index]:
                row.fail(SeismicStatus(results.status[index]).error())
            else:
                row.values["strength"] = slip.strength.origin
                row.messages += _warnings(slip)

    def _column(self, name: str) -> Floats:
        return np.array([row.values.get(name) for row in self.rows], dtype=float)

    def _summary(self, worst: Sequence[_Slip]) -> list[Block]:
        values = {name: self._column(name) for name in result_names(len(self._shaking.scenarios))}
        columns = {
            "pga_gal": Column("PGA (gal)", 0),
            "ks": Column("ks", 3),
            "phi_p_lim": Column(tr("Limiting φp (°)"), 2),
            "fs_lim": Column("F₀,lim", 2),
            "phi_p": Column("φp (°)", 2),
            "fs": Column("F₀", 3),
            "fs_seis": Column("F", 3),
            "ky": Column("ky", 3),
            "disp_cm": Column("D (cm)", 1),
        }
        columns = {name: c for name, c in columns.items() if np.isfinite(values[name]).any()}
        rows = [(s.case.row.name, *(s.case.row.values[name] for name in columns)) for s in worst]
        blocks: list[Block] = [Heading(tr("Summary")), scenario_table(self._shaking, values)]
        if self._unit_warnings:
            blocks.append(Notes(self._unit_warnings, warning=True))
        if worst:
            headings = [Column(tr("Slip surface")), *columns.values()]
            caption = tr("Results, highest limiting φp first")
            blocks += [Table(caption, headings, rows, rows_shown=ROWS_SHOWN)]
        if len(worst) > CASES_IN_FULL:
            note = tr("The {count} slips with the highest limiting φp are set out in full below.")
            blocks += [*distribution_blocks(values), Paragraph(note.format(count=CASES_IN_FULL))]
        else:
            blocks += distribution_blocks(values)[:1]
        return [*blocks, *status_blocks(row.outcome for row in self.rows)]


def _warnings(slip: _Slip) -> list[str]:
    values, unused = slip.case.row.values, slip.strength.unused_factor
    warnings = list(slip.strength.warnings)
    if unused is not None and abs(values["fs"] - unused) > _NOTABLE_CHANGE:
        warnings.append(
            tr(
                "The slip's c and φ give a static factor of {fs:.3f} by Fellenius, but its f0 is "
                "{f0:g}: they were found by another method or in other conditions. To keep that "
                "factor, set F0 to the field f0."
            ).format(fs=values["fs"], f0=unused)
        )
    normal = BaseForces.of(slip.slices, slip.input_angle).normal_at(values["ks"])[0]
    if -normal[normal < 0].sum() > _NOTABLE_TENSION * np.abs(normal).sum():
        warnings.append(
            tr(
                "The effective normal force is negative on {count} of the slice bases, and "
                "is counted as it is. At the crown, add or deepen a tension crack."
            ).format(count=int((normal < 0).sum()))
        )
    return warnings


def _stacked(rows: Sequence[Any], count: int) -> Floats:
    """Rows of one value a slice as one table; the padding is for empty slices."""
    table = np.zeros((len(rows), count))
    for target, row in zip(table, rows):
        target[: row.size] = row[0]
    return table
