"""The force of each support on each slip, and the slice that takes it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, picked, segment_of
from .elements import Elements
from .surfaces import Bases, Surfaces


class SupportForces(NamedTuple):
    """Shaped (cases, supports), in kN/m; all zero for a support that a slip does not cut.

    With β the angle between the slip and the support, `pull` is T cos β, up the slip, and `clamp`
    is T sin β, into it. `down`, `push` (towards the toe) and `moment` (about the base of the slice)
    are the same force, as the methods that balance a slice take it.
    """

    slice: Ints
    force: Floats
    limit: Ints
    x: Floats
    z: Floats
    dip: Floats  # of the slip there, in radians
    pull: Floats
    clamp: Floats
    down: Floats
    push: Floats
    moment: Floats
    is_passive: Bools
    held_at: Floats  # the known F that divides a passive force; 0 where F is sought

    @property
    def known_share(self) -> Floats:
        """The part of each force that acts whatever F is found: none of a passive one."""
        is_held = self.held_at > 0
        return np.where(is_held, 1 / (self.held_at + ~is_held), ~self.is_passive)


def support_forces(
    elements: Elements, surfaces: Surfaces, edges: Floats, bases: Bases
) -> SupportForces:
    cuts = surfaces.cuts(elements.x, elements.z, elements.run, elements.rise)
    force, limit = elements.forces(cuts.leaves, cuts.enters)
    is_cut = ~np.isnan(cuts.leaves)
    along, sin = np.where(is_cut, cuts.leaves, 0), np.where(is_cut, cuts.sin_dip, 0)
    cos = np.sqrt(1 - sin * sin)
    x, z = elements.x + along * elements.run, elements.z + along * elements.rise
    # One that is cut on a slice's side goes to the slice above, whatever the rounding.
    nudge = 1e-8 * (edges[:, -1:] - edges[:, :1])
    column = segment_of(edges, np.minimum(x, edges[:, -1:]) - nudge) % edges.shape[1]

    back = np.where(elements.is_pile, 1, -elements.run / elements.length)
    deep = np.where(elements.is_pile, 0, -elements.rise / elements.length)
    pull = force * (back * cos - deep * sin) * elements.pulls
    clamp = force * (back * sin + deep * cos) * elements.clamps
    down, push = clamp * cos - pull * sin, -pull * cos - clamp * sin
    moment = down * (x - picked(bases.middle_x, column)) + push * (
        z - picked(bases.middle_z, column)
    )
    # In Japanese practice a pile's shear is the level part of a restraint along the slip.
    if (along_slip := elements.is_pile & elements.is_passive).any():
        pull = np.where(along_slip, elements.pulls * force / np.maximum(cos, 0.1), pull)
        clamp = np.where(along_slip & elements.pulls, 0, clamp)
    fixed = (np.broadcast_to(a, force.shape) for a in (elements.is_passive, elements.held_at))
    return SupportForces(
        column, force, limit, x, z, np.arcsin(sin), pull, clamp, down, push, moment, *fixed
    )
