"""Cuts and fills, and the section that they leave."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..section import Profile, Section, Stratum, check_choice, check_quantity, with_water_under
from ..text import tr
from .benches import Benches, uphill_of

KINDS = ("both", "cut", "fill")
_ON_GROUND, _NEAR_GROUND = 0.01, 0.5  # m
_UPRIGHT = 1e3  # a gradient


@dataclass(frozen=True, eq=False)
class Earthwork:
    """The finished ground over a stretch: a cut where `line` is below the ground, a fill above.

    `gamma` (kN/m³), `cohesion` (kPa) and `phi` (degrees) are those of the fill. With the `kind`
    "cut" or "fill" only that is done, so that the line may run on past the ground. One that
    was made from `benches` keeps them when it is sized.
    """

    line: Profile
    gamma: float | None = None
    cohesion: float | None = None
    phi: float | None = None
    kind: str = "both"
    name: str = ""
    benches: Benches | None = None

    def __post_init__(self) -> None:
        check_choice("kind", self.kind, KINDS)
        for name, value in (("gamma", self.gamma), ("c", self.cohesion), ("phi", self.phi)):
            check_quantity(name, value)

    def finished(self, ground: Profile) -> Profile:
        """The new ground over its own stretch. Raises `CaseError` if it is off the section."""
        start, end = self.line.start, self.line.end
        start = ground.start if start < ground.start + _ON_GROUND else start
        end = ground.end if end > ground.end - _ON_GROUND else end
        if end - start < _ON_GROUND:
            raise self._error(tr("It lies beyond the end of the section. Draw it on the slope."))
        line, old = self.line.between(start, end), ground.between(start, end)
        if self.kind != "both":
            line = line.lower(old) if self.kind == "cut" else line.upper(old)
        z = line.z.copy()
        for at in (0, -1):
            z[at] = old.z[at] if abs(z[at] - old.z[at]) < _ON_GROUND else z[at]
        return Profile(line.x, z)

    def areas(self, ground: Profile) -> tuple[float, float]:
        """Of its cut and of its fill, in m²."""
        x, height = _heights(self.finished(ground), ground)
        strips = np.diff(x) * (height[:-1] + height[1:]) / 2
        return float(-strips[strips < 0].sum()) + 0.0, float(strips[strips > 0].sum())

    def applied(self, section: Section, warnings: list[str]) -> Section:
        """The section after it. Raises `CaseError` if it misses the ground."""
        old = section.ground
        if old not in self._results:
            finished = self.finished(old)
            ground = old.spliced(finished)
            self._results[old] = finished, ground, _floor_of_fill(old, ground)
        finished, ground, floor = self._results[old]
        _, height = _heights(finished, old)
        self._check_meeting(old, finished, height, warnings)
        if height.max() > _ON_GROUND and self.gamma is None:
            cut, fill = self.areas(old)
            if height.max() > _NEAR_GROUND or fill > 0.05 * cut:
                text = tr(
                    "It is up to {height:.1f} m above the ground, and its fill has no unit weight. "
                    "Enter gamma, or set its kind to cut."
                )
                raise self._error(text.format(height=height.max()), "missing_value")
            return replace(self, kind="cut").applied(section, [])
        section = with_water_under(section, finished)
        if self.gamma is None or height.max() <= _ON_GROUND:
            return replace(section, ground=ground)
        fill_stratum = Stratum(self.gamma, self.cohesion, self.phi, name=self.name, is_fill=True)
        tops = [_kept_under(floor, stratum.top, finished) for stratum in section.strata[1:]]
        strata = [replace(s, top=top) for s, top in zip(section.strata, [floor, *tops])]
        return replace(section, ground=ground, strata=[fill_stratum, *strata])

    def moved(self, ground: Profile, rise: float) -> Earthwork | None:
        """A cut or fill `rise` m higher, with its end slopes run on to the ground; None if it
        goes.
        """
        side = 1 if self.kind == "fill" else -1
        if self.benches and (corner := self.benches.corner_of(self.line, ground, self.kind)):
            corner = corner[0], corner[1] + rise
            if side * (corner[1] - ground.elevation(corner[0])) <= _ON_GROUND:
                return None
            outline = self.benches.outline(ground, corner, self.kind, uphill_of(self.line))
            return replace(self, line=outline)
        line = _met_at_both_ends(self.line, ground, side).raised(rise)
        x, height = _heights(line, ground)
        inside = np.flatnonzero((side * height > 1e-6) & (x >= ground.start) & (x <= ground.end))
        if not len(inside) or (side * height).max() <= _ON_GROUND:
            return None
        line = line.between(x[max(inside[0] - 1, 0)], x[min(inside[-1] + 1, len(x) - 1)])
        for _ in range(2):
            line, ground = _run_on(line, ground, side).mirrored(), ground.mirrored()
        return replace(self, line=line)

    @cached_property
    def _results(self) -> WeakKeyDictionary[Profile, tuple[Profile, Profile, Profile]]:
        """The same ground gives the same lines again, with all that has been worked out on them."""
        return WeakKeyDictionary()

    def _check_meeting(
        self, ground: Profile, finished: Profile, height: Floats, warnings: list[str]
    ) -> None:
        is_whole = finished.start == ground.start and finished.end == ground.end
        gap = max(height.min(), -height.max())
        if self.kind != "both" and not np.abs(height).max() > 1e-6:
            text = tr("It misses the ground, and moves no soil. Check its elevations and its kind.")
            raise self._error(text)
        if gap > _NEAR_GROUND and not (is_whole and self.line.z.any()):
            text = tr(
                "It misses the ground by {gap:.1f} m. Draw the finished ground from one point on "
                "the present ground to another, with its elevations."
            )
            raise self._error(text.format(gap=gap))
        for at, edge in ((0, ground.start), (-1, ground.end)):
            x, z = float(finished.x[at]), float(finished.z[at])
            is_off = np.hypot(*np.subtract(ground.nearest(x, z), (x, z))) > _NEAR_GROUND
            if x != edge and is_off:
                text = tr(
                    "Earthworks {name} end {gap:.1f} m off the ground at chainage {chainage:.1f} "
                    "m, and leave a vertical face there."
                )
                warnings.append(text.format(name=self.name, gap=abs(height[at]), chainage=x))

    def _error(self, text: str, status: str = "off_ground") -> CaseError:
        return CaseError(
            status, f"{tr('Earthworks {name}').format(name=self.name).strip()}: {text}"
        )


def _heights(line: Profile, ground: Profile) -> tuple[Floats, Floats]:
    """Chainages along a line, its crossings of the ground among them, and its height there."""
    x = line.merged_chainages(ground.between(line.start, line.end))
    return x, line.elevation(x) - ground.elevation(x)


def _floor_of_fill(old: Profile, new: Profile) -> Profile:
    """The old ground under a fill. Elsewhere it is in the air, so that no base can lie along it."""
    x = old.merged_chainages(new)
    middles = (x[:-1] + x[1:]) / 2
    is_bare = new.elevation(middles) - old.elevation(middles) < 1e-6
    ends = np.column_stack([x[:-1], x[1:]])
    z = np.minimum(old.elevation(ends), new.elevation(ends)) + is_bare[:, None]
    return Profile(ends.ravel(), z.ravel())


def _kept_under(floor: Profile, top: Profile | None, stretch: Profile) -> Profile | None:
    """A top that crops out may be drawn on into the air, where the fill now lies."""
    x = floor.between(stretch.start, stretch.end).x
    if top is None or (top.elevation(x) <= floor.elevation(x)).all():
        return top
    return top.between(floor.start, floor.end).lower(floor)


def _met_at_both_ends(line: Profile, ground: Profile, side: int) -> Profile:
    """With the vertical face that an end short of the ground leaves."""
    x, z = list(line.x), list(line.z)
    for at, where in ((-1, len(x)), (0, 0)):
        level = float(ground.elevation(x[at]))
        if (
            side * (z[at] - level) > _NEAR_GROUND
            and ground.start + _ON_GROUND < x[at] < ground.end - _ON_GROUND
        ):
            x.insert(where, x[at])
            z.insert(where, level)
    return Profile(x, z)


def _run_on(line: Profile, ground: Profile, side: int) -> Profile:
    """Continue the last segment until it meets the ground, or the section ends."""
    x, z = float(line.x[-1]), float(line.z[-1])
    if side * (z - ground.elevation(x)) <= 1e-6 or x >= ground.end:
        return line
    gradient = (z - line.z[-2]) / (x - line.x[-2])
    if abs(gradient) > _UPRIGHT:
        end = x, float(ground.elevation(x))
    else:
        ray = Profile([x, ground.end], [z, z + gradient * (ground.end - x)])
        along, height = _heights(ray, ground)
        meeting = float(np.append(along[side * height <= 1e-9], ground.end)[0])
        end = meeting, float(ray.elevation(meeting))
    return Profile(np.append(line.x[:-1], end[0]), np.append(line.z[:-1], end[1]))
