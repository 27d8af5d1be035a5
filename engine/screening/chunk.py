"""Screen one chunk. No result depends on which other outlines are in it."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, row_dot
from ..section import DEFAULT_GAMMA, Slices
from ..seismic import BaseForces, KnownStrength, result_names, seismic_results
from ..terrain import STEPS, Note, slices_between, slip_thickness
from .inventory import Chunk
from .plan import Plan
from .sections import Sections, Values, check_values, estimate_sections

RANGE_FIELDS = ("phi_p_rest", "phi_p_min", "phi_p_max")
_EXTRA = ("phi_p_sat", "rest_min", "rest_max", "rest_sat")
_STRENGTH = ("PHI_P", "F0", "COHESION", "PHI")


def screen_chunk(plan: Plan, chunk: Chunk) -> Values:
    """The numbers that `Screening` takes, with a row for each outline.

    Reads the columns of `estimate_sections` and of the shaking, and `GAMMA`, `PHI_P`, `F0`,
    `COHESION`, `PHI` and `INPUT_ANGLE`.
    """
    with plan.sections.dem.open() as dem:
        sections = estimate_sections(dem, plan.sections, chunk)
    grounds, gamma = sections.grounds, chunk.column("GAMMA", DEFAULT_GAMMA)
    check_values(grounds.fault, "GAMMA", gamma)
    ok = grounds.fault == 0
    grounds.notes[ok & ((gamma < 8) | (gamma > 32))] |= Note.ODD_GAMMA.value

    names = [*result_names(len(plan.shaking.scenarios)), *RANGE_FIELDS, *_EXTRA]
    values = {
        **sections.values(),
        "middle_x": grounds.map_x[:, STEPS // 2],
        "middle_y": grounds.map_y[:, STEPS // 2],
        **{name: np.full(len(ok), np.nan) for name in names},
        **{name: np.zeros(len(ok), dtype=np.int32) for name in ("seismic_fault", "seismic_notes")},
    }
    if ok.any():
        for name, found in _solve(plan, chunk, sections, ok).items():
            values[name][ok] = found
    return values


def _solve(plan: Plan, chunk: Chunk, sections: Sections, ok: np.ndarray) -> Values:
    grounds = sections.grounds
    x, ground, water = grounds.chainage[ok], grounds.z[ok], sections.water_ratio[ok]
    gamma, angle = chunk.column("GAMMA", DEFAULT_GAMMA)[ok], chunk.column("INPUT_ANGLE", 0.0)[ok]

    def sliced(thickness: Floats) -> Slices:
        return slices_between(x, ground, thickness, gamma, plan.gamma_water * water)

    motion = plan.shaking.at(
        grounds.map_x[ok, STEPS // 2],
        grounds.map_y[ok, STEPS // 2],
        plan.sections.crs,
        {name: chunk.columns[name][ok] for name in plan.shaking.columns},
    )
    known = None
    if any(name in chunk.columns for name in _STRENGTH):
        phi_p, factor, cohesion, phi = (chunk.column(name)[ok] for name in _STRENGTH)
        known = KnownStrength(phi_p, factor, cohesion, phi, plan.factor_is_seismic)
    slices = sliced(sections.thickness[ok])
    found = seismic_results(
        slices, plan.shaking, motion, known, input_angle=angle, by_slice=plan.by_slice
    )

    solved = found.status == 0
    ks, angle = np.where(solved, [np.zeros(len(x)), motion.ks[0]], 0), np.where(solved, angle, 0)
    # Water only ever raises φp, so its ends are enough; the extreme depth need not be at an end.
    waters = np.clip(water + plan.water_spread * np.array([[0], [-1], [1]]), 0, 1)
    more_water = plan.gamma_water * (np.vstack([waters, np.ones(len(x))]) - water)
    *angles, saturated = _needed_angles(slices, ks, angle, more_water)
    for scale in {1 / plan.depth_spread, plan.depth_spread} - {1}:
        depth = scale * sections.asked_depth[ok]
        slices = sliced(slip_thickness(x, ground, depth, plan.sections.shape))
        angles += _needed_angles(slices, ks, angle, more_water[:-1])
    blank = np.where(solved, 0, np.nan)
    least, most = np.min(angles, axis=0) + blank, np.max(angles, axis=0) + blank
    return {
        **found.values,
        **dict(zip(RANGE_FIELDS, (angles[0][0] + blank, least[1], most[1]))),
        "rest_min": least[0],
        "rest_max": most[0],
        "rest_sat": saturated[0] + blank,
        "phi_p_sat": saturated[1] + blank,
        "seismic_fault": found.status,
        "seismic_notes": found.notes,
    }


def _needed_angles(
    slices: Slices, ks: Floats, input_angle: Floats, more_water: Floats
) -> list[Floats]:
    """The limiting φp under each row of `ks`, for each row of `more_water`.

    That is extra pore pressure for each metre of thickness. Where there is no limit, the angle
    is 0° if nothing drives the mass, and 90° if nothing holds it.
    """
    totals = BaseForces.of(slices, input_angle).totals()
    driving = np.array([totals.driving_at(row)[:, 0] for row in ks])
    normal = np.array([totals.normal_at(row)[:, 0] for row in ks])
    height = slices.edge_ground - slices.edge_base
    uplifts = more_water * row_dot(height[:, 1:] + height[:, :-1], slices.base_length) / 2
    return [
        np.degrees(np.arctan2(np.maximum(driving, 0), np.maximum(normal - uplift, 0)))
        for uplift in uplifts
    ]
