"""The known forces on each slice, which every method starts from."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats, added_at, per_case
from ..section import Slices, Strength


class Loading(NamedTuple):
    """kN/m, broadcasting to (cases, slices). `Solver.loading` adds the supports."""

    slices: Slices
    vertical: Floats  # downward
    horizontal: Floats  # towards the toe
    overturning: Floats  # moment of these about the base
    uplift: Floats  # pore pressure times base length
    cohesion: Floats  # c times base length
    tan_phi: Floats
    passive: Loading | None = None  # forces of supports, which are yet to be divided by F

    @classmethod
    def of(cls, slices: Slices, strength: Strength, kh: ArrayLike = 0.0) -> Loading:
        seismic = per_case(kh)
        horizontal, overturning = slices.thrust, slices.thrust_moment
        if seismic.size > 1 or seismic.any():
            horizontal = horizontal + seismic * slices.weight
            overturning = overturning + seismic * slices.weight_moment
        return cls(
            slices,
            vertical=slices.weight + slices.load,
            horizontal=horizontal,
            overturning=overturning,
            uplift=slices.pore_pressure * slices.base_length,
            cohesion=per_case(strength.cohesion) * slices.base_length,
            tan_phi=per_case(strength.tan_phi) * (slices.base_length > 0),
        )

    def with_supports(self, gain: Floats | float = 1.0) -> Loading:
        """With each support's force on its slice. `gain` times those that a known F divides."""
        supports, count = self.slices.supports, self.slices.count
        if supports is None:
            return self
        known = supports.known_share * np.where(supports.is_passive, gain, 1)
        sought = supports.is_passive & (supports.held_at == 0)

        def on_slices(share: Floats | Bools) -> dict[str, Any]:
            forces = (supports.down, supports.push, supports.moment)
            tables = (added_at(supports.slice, share * force, count) for force in forces)
            return dict(zip(("vertical", "horizontal", "overturning"), tables))

        whole = self
        if known.any():
            sums = {name: getattr(self, name) + more for name, more in on_slices(known).items()}
            whole = self._replace(**sums)
        return whole._replace(passive=self._replace(**on_slices(sought))) if sought.any() else whole

    @property
    def along_base(self) -> Floats:
        """T: the known forces resolved down the base."""
        return self.vertical * self.slices.sin_base + self.horizontal * self.slices.cos_base

    @property
    def onto_base(self) -> Floats:
        """N: the known forces resolved into the base."""
        return self.vertical * self.slices.cos_base - self.horizontal * self.slices.sin_base

    def drives(self, driving: Floats) -> Bools:
        """Whether a driving force is more than rounding error."""
        return driving > 1e-9 * np.abs(self.vertical).sum(axis=1)
