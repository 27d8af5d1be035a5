"""A slide after earthworks or drainage."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..terrain import Raster
from ..text import tr
from .body import Body, Columns, at_cells

_NO_CHANGE = 0.01  # m


@dataclass(frozen=True)
class ChangedBody(Body):
    """It keeps the columns that it had, so that two surveys of bare ground add no mass."""

    before: Any = None  # a Body

    @cached_property
    def thickness(self) -> Floats:
        return np.where(
            self.before.is_mass, np.fmax(self.ground - self.slip, 0), 0 * self.before.thickness
        )

    @property
    def depth_to_the_rim(self) -> Floats:
        return np.asarray(self.before.depth_to_the_rim + self._rise)

    def thinned(self, step: int, first: int = 0) -> Body:
        own, before = super().thinned(step, first), self.before.thinned(step, first)
        return ChangedBody(before.footprint, own.ground, own.slip, own.water, own.confined, before)

    @cached_property
    def columns(self) -> Columns:
        old, footprint = self.before.columns, self.footprint
        rise, tilt = at_cells(footprint, self._rise, old)
        head = old.head if self.water is None else self.before.head_of(self.water, self.ground, old)
        new = old._replace(height=old.height + rise, top_dip=old.top_dip + tilt, head=head)
        if not (kept := new.height > 0).any():
            raise CaseError("slip_removed", tr("The cut leaves no mass on the slip."))
        return Columns._make([*(values[kept] for values in new[:-1]), old.open_face])

    @property
    def _rise(self) -> Floats:
        return np.nan_to_num(self.ground - self.before.ground)


def changed(body: Body, dem: Raster | None, water: Raster | None) -> tuple[Body, list[str]]:
    """Where either raster has no data, nothing has changed. Raises `CaseError` for one that is far
    from the levels that it replaces.
    """
    warnings, most = [], max(1.5 * float(np.nanmax(body.thickness)), 10)

    def over(old: Floats | None, raster: Raster | None, name: str) -> Any:
        if raster is None:
            return old
        new = body.footprint.sample(raster)
        gaps = np.abs(new - (body.ground if old is None else old))[body.is_mass & np.isfinite(new)]
        if np.isfinite(gaps).any() and (usual := float(np.nanmedian(gaps))) > most:
            text = tr(
                "{name} is typically {gap:,.0f} m from the level before. It must hold elevations, "
                "and not depths or drawdowns: check that, and its unit."
            )
            raise CaseError("bad_value", text.format(name=name, gap=usual))
        if (gaps <= _NO_CHANGE).all():
            warnings.append(tr("{name} changes nothing over the mass.").format(name=name))
        return new if old is None else np.where(np.isnan(new), old, new)

    ground, levels = over(body.ground, dem, "DEM_AFTER"), over(body.water, water, "WATER_AFTER")
    if levels is not None and not body.confined:
        # A cut drains what it lays open, unless it is under a pond.
        levels = np.where(levels <= body.ground + _NO_CHANGE, np.minimum(levels, ground), levels)
    return ChangedBody(body.footprint, ground, body.slip, levels, body.confined, body), warnings
