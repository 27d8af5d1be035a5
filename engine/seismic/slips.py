"""The seismic check of drawn slips, each with whatever is known of its strength."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Floats, chunks
from ..errors import CaseError
from ..progress import Progress, unwatched
from ..section import (
    DEFAULT_SLICES,
    AnyStrength,
    CurvedStrength,
    Slices,
    SlidingMass,
    Strength,
    base_strength,
    check_quantity,
    sheared_fill,
    unusual_quantities,
)
from ..text import tr
from .accelerogram import Accelerogram, RecordResponse
from .assessment import KnownStrength
from .outcomes import SeismicStatus, note_texts
from .phi_p import BaseForces
from .results import SeismicResults, seismic_results
from .shaking import Motion, Shaking

_NOTABLE_CHANGE = 0.005  # of a factor of safety
_NOTABLE_PGA = 0.01  # of a record's peak
_NOTABLE_TENSION = 0.002  # of all the normal force


@dataclass(frozen=True)
class SeismicProblem:
    """A placed slip. Its strength is the first known of `phi_p`, `factor`, and c with φ.

    `cohesion` and `phi` override the strata. Where φp is converted to c and φ, c is held, or φ
    with `holds_phi`. `earlier_factor` is one that c and φ were meant to give. `observed` is
    the same slip as it was when it had `factor`, if the slope has changed since. `azimuth`
    is the direction in which it slides, in degrees from north.
    """

    mass: SlidingMass
    phi_p: float | None = None
    factor: float | None = None
    cohesion: float | None = None
    phi: float | None = None
    factor_is_seismic: bool = False
    holds_phi: bool = False
    earlier_factor: float | None = None
    input_angle: float = 0.0
    slice_count: int = DEFAULT_SLICES
    observed: SlidingMass | None = None
    azimuth: float = math.nan

    def __post_init__(self) -> None:
        for name, value in (("c", self.cohesion), ("phi", self.phi), ("f0", self.factor)):
            check_quantity(name, value)
        object.__setattr__(self, "mass", self.mass.with_mass_strength(self.cohesion, self.phi))
        if isinstance(self._soil, CurvedStrength) and (self.phi_p, self.factor) == (None, None):
            raise CaseError(
                "not_supported",
                tr(
                    "The φp method takes one angle, or c and φ, and a stratum on the slip has a "
                    "power curve. Give φp or F0, or use “Safety factor” with kh."
                ),
            )
        is_one_angle = (self.phi_p, self.factor) != (None, None)
        if is_one_angle and sheared_fill(self.mass.section, self.slices).any():
            raise CaseError(
                "not_supported",
                tr("One φp cannot describe both the slip and the fill beyond it. Give c and φ."),
            )

    @cached_property
    def _soil(self) -> AnyStrength:
        return base_strength(self.mass.section, self.slices, self.cohesion, self.phi)

    @cached_property
    def slices(self) -> Slices:
        return self.mass.slices(self.slice_count)

    @property
    def middle(self) -> float:
        """The chainage midway from crown to toe, where the shaking is taken."""
        return self.mass.direction * float(self.slices.edge_x[0, [0, -1]].mean())

    @cached_property
    def known(self) -> KnownStrength:
        """Its c and φ have one value for each slice."""
        soil = self._soil if isinstance(self._soil, Strength) else Strength(np.nan, np.nan)
        cohesion, phi = (
            np.broadcast_to(values, (1, self.slices.count))
            for values in (soil.cohesion, np.degrees(np.arctan(soil.tan_phi)))
        )
        if self.holds_phi and (self.phi_p, self.factor) != (None, None):
            cohesion = np.full(cohesion.shape, np.nan)
        phi_p, factor = (math.nan if v is None else v for v in (self.phi_p, self.factor))
        return KnownStrength(phi_p, factor, cohesion, phi, self.factor_is_seismic)


@dataclass(frozen=True)
class SeismicCheck:
    """One slip's results, under the names of the toolbox's fields; NaN where there is none."""

    problem: SeismicProblem
    shaking: Shaking
    motion: Motion
    by_slice: bool
    values: dict[str, float]
    notes: list[str]
    error: CaseError | None
    response: RecordResponse | None = None

    def __getitem__(self, field: str) -> float:
        return self.values[field]

    @cached_property
    def alone(self) -> SeismicResults:
        """The same as a batch of one, with the strength on its bases."""
        return _solve([self.problem], self.shaking, self.motion, self.by_slice)

    @cached_property
    def forces(self) -> BaseForces:
        return BaseForces.of(self.problem.slices, self.problem.input_angle)

    @property
    def has_strength(self) -> bool:
        return math.isfinite(self["fs"])

    @property
    def from_soil(self) -> bool:
        return self.has_strength and (self.problem.phi_p, self.problem.factor) == (None, None)

    @property
    def warnings(self) -> list[str]:
        """Of a slip that was solved."""
        problem = self.problem
        c, phi = (float(np.max(part)) for part in (problem.known.cohesion, problem.known.phi))
        warnings = unusual_quantities(
            c=c if math.isfinite(c) else None,
            phi=phi if math.isfinite(phi) else None,
            f0=problem.factor,
        )
        warnings += unusual_quantities(phi=problem.phi_p)
        earlier = problem.earlier_factor
        if earlier is not None and abs(self["fs"] - earlier) > _NOTABLE_CHANGE:
            warnings.append(
                tr(
                    "The slip's c and φ give a static factor of {fs:.3f} by Fellenius, but its f0 "
                    "is {f0:g}: they were found by another method or in other conditions. To keep "
                    "that factor, set F0 to the field f0."
                ).format(fs=self["fs"], f0=earlier)
            )
        normal = self.forces.normal_at(self["ks"])[0]
        if -normal[normal < 0].sum() > _NOTABLE_TENSION * np.abs(normal).sum():
            warnings.append(
                tr(
                    "The effective normal force is negative on {count} of the slice bases, and "
                    "is counted as it is. At the crown, add or deepen a tension crack."
                ).format(count=int((normal < 0).sum()))
            )
        return warnings + self._record_warnings()

    def _record_warnings(self) -> list[str]:
        if self.response is None:
            return []
        warnings, peak = list(self.response.warnings), self.response.record.peak
        if abs(self["pga_gal"] - peak) > _NOTABLE_PGA * peak:
            warnings.append(
                tr(
                    "The record keeps its own peak of {peak:.4g} gal, and is not scaled to the PGA."
                ).format(peak=peak)
            )
        if self.problem.input_angle:
            warnings.append(tr("The record is taken to act at the angle of the shaking, as ky is."))
        return warnings


def check_slips(
    problems: Sequence[SeismicProblem],
    shaking: Shaking,
    motion: Motion,
    *,
    by_slice: bool = False,
    record: Accelerogram | None = None,
    progress: Progress = unwatched,
) -> tuple[list[SeismicCheck], list[str]]:
    """A check of each slip, and warnings of the unit of PGA. `motion` is `shaking.at` the slips."""
    of_unit = shaking.unit_warnings(np.fmax.reduce(motion.pga, axis=1, initial=0))
    checks, problems = [], list(problems)
    for row, problem in enumerate(problems):
        if problem.observed is not None and problem.factor is not None:
            seen = _solve(
                [replace(problem, mass=problem.observed)], shaking, motion.take([row]), by_slice
            )
            angle = float(seen.values["phi_p"][0])
            # An angle that is not possible fails the row, as one that cannot be found should.
            problems[row] = replace(problem, phi_p=angle if angle > 0 else -1.0, factor=None)
    for some in chunks(len(problems), max((p.slices.count for p in problems), default=1)):
        results = _solve(problems[some], shaking, motion.take(some), by_slice)
        for at, row in enumerate(range(some.start, some.stop)):
            values = {name: float(column[at]) for name, column in results.values.items()}
            notes, status = note_texts(results.notes[at]), SeismicStatus(results.status[at])
            error, own = status.error() if status else None, motion.take([row])
            problem, response = problems[row], None
            if record is not None and error is None:
                response = RecordResponse(record, values["ky"], problem.azimuth)
                values.update(response.values)
            progress(row / len(problems))
            checks.append(
                SeismicCheck(
                    problem, shaking, own, by_slice, values, notes + of_unit, error, response
                )
            )
    return checks, of_unit


def _solve(
    problems: Sequence[SeismicProblem], shaking: Shaking, motion: Motion, by_slice: bool
) -> SeismicResults:
    slices = Slices.concatenate([problem.slices for problem in problems])
    each = [problem.known for problem in problems]
    known = KnownStrength(
        np.array([one.phi_p for one in each]),
        np.array([one.factor for one in each]),
        _stacked([np.asarray(one.cohesion) for one in each], slices.count),
        _stacked([np.asarray(one.phi) for one in each], slices.count),
        each[0].factor_is_seismic,
    )
    angles = [problem.input_angle for problem in problems]
    return seismic_results(slices, shaking, motion, known, input_angle=angles, by_slice=by_slice)


def _stacked(rows: Sequence[Floats], count: int) -> Floats:
    """Rows of one value a slice as one table; the padding is for empty slices."""
    table = np.zeros((len(rows), count))
    for target, row in zip(table, rows):
        target[: row.size] = row[0]
    return table
