"""The slices of one solved slip as named columns, for the report and the slice layer."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Floats, per_case, steps
from ..methods import Stability
from ..section import Profile, acting_supports

SLICE_FIELDS = {
    "slice": int,
    "stratum": int,
    **dict.fromkeys(
        ["x_crown", "x_toe", "width", "length", "alpha", "c", "phi", "weight", "load"], float
    ),
    **dict.fromkeys(["horizontal", "pore", "normal", "uplift", "resisting", "driving"], float),
    **dict.fromkeys(["side_e", "side_x", "thrust_z", "support"], float),
    "limited_by": str,
}


def slice_columns(stability: Stability) -> dict[str, Any]:
    """One value a slice, from the crown. The keys are `SLICE_FIELDS`, which are public.

    Chainages are as drawn, and the side forces are those on each slice's toe side.
    """
    slices, forces = stability.slices, stability.forces
    chainage = stability.mass.direction * slices.edge_x
    cohesion, tan_phi = (per_case(values) for values in stability.strength)
    columns: dict[str, Any] = {
        "slice": np.arange(1, slices.count + 1)[None],
        "x_crown": chainage[:, :-1],
        "x_toe": chainage[:, 1:],
        "width": slices.width,
        "length": slices.base_length,
        "alpha": slices.base_angle,
        "stratum": stability.mass.section.orders[slices.stratum],
        "c": cohesion,
        "phi": np.degrees(np.arctan(tan_phi)),
        "weight": slices.weight,
        "load": slices.load,
        "horizontal": slices.thrust + stability.kh * slices.weight,
        "pore": slices.pore_pressure,
        "normal": forces.normal,
        "uplift": forces.uplift,
        "resisting": forces.resisting,
        "driving": forces.driving,
        "side_e": forces.side_normal[:, 1:],
        "side_x": forces.side_shear[:, 1:],
        "thrust_z": forces.thrust_line[:, 1:],
    }
    table = {name: np.broadcast_to(a, (1, slices.count))[0].tolist() for name, a in columns.items()}
    acting = [each for each in acting_supports(stability.mass, slices) if each.is_cut]
    on_slices = [[each for each in acting if each.slice == n] for n in table["slice"]]
    table["support"] = [sum((each.force for each in own), 0.0) for own in on_slices]
    table["limited_by"] = [
        "; ".join(f"{each.name}: {each.force:.1f} {each.limit.code}" for each in own) or None
        for own in on_slices
    ]
    return table


def slice_areas(stability: Stability) -> dict[float, Floats]:
    """The m² of each slice, by unit weight (kN/m³): its weight is the sum of their products."""
    section, edges = stability.mass.section, stability.slices.edge_x
    floor = stability.mass.surface.bases(edges, moments=False).area

    def under(top: Profile | None, table: Profile | None = None) -> Floats:
        if top is None:
            return np.zeros(stability.slices.count)
        line = top if table is None else top.lower(table)
        area: Floats = np.maximum(steps(line.areas(edges)[1]) - floor, 0)[0]
        return area

    areas: dict[float, Floats] = {}
    tops = [*section.tops[: section.soils], None]
    for stratum, table, top, bottom in zip(section.strata, section.tables, tops, tops[1:]):
        whole, gain = under(top) - under(bottom), stratum.saturation_gain
        wet = under(top, table) - under(bottom, table) if table and gain else 0 * whole
        for gamma, area in ((stratum.gamma, whole - wet), (stratum.gamma + gain, wet)):
            if np.abs(area).max() > 1e-6:
                areas[round(gamma, 9)] = area + areas.get(round(gamma, 9), 0.0)
    return dict(sorted(areas.items()))
