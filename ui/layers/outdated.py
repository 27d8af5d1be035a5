"""Whatever was derived from something that has since changed.

A derived feature keeps, in a text field, the numbers that it was made from. It is outdated while
those differ from the present ones, whoever changed them and however.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ...engine.arrays import Floats
from ...engine.errors import CaseError
from ...engine.fitting import F0_SD, FITTED, evidence_of
from ...engine.methods import Solver, analyse_mass
from ...engine.section import Profile
from ...engine.study import Slip, Study
from ...engine.terrain import Alignment, Stick
from ...engine.text import tr
from .attributes import attribute, key_of
from .geometry import crs_text, line_vertices, point_vertex
from .site import Site
from .slips import slip_key, slip_of

BY_HAND = "{}"  # the source of a line that was drawn, and derives from nothing
_SAME_LEVEL, _SAME_FACTOR = 0.01, 2e-3


class Outdated(NamedTuple):
    """`what` is "ground", "water", "slip" or "strength"; `fid` is that of its feature."""

    what: str
    fid: int
    message: str


def record(**tables: Any) -> str:
    return json.dumps(
        {name: np.asarray(rows, dtype=float).tolist() for name, rows in tables.items()}
    )


def recorded(feature: QgsFeature, name: str, field: str = "source") -> Floats | None:
    """One table of a record; None if there is none that can be read."""
    with suppress(TypeError, ValueError, KeyError):
        return np.array(json.loads(attribute(feature, field))[name], dtype=float)
    return None


def differs(then: Floats, now: Any, tolerance: float) -> bool:
    now = np.asarray(now, dtype=float)
    return then.size != now.size or not np.allclose(then.ravel(), now.ravel(), 0, tolerance)


def plan_of(alignment: Alignment) -> Floats:
    """The ends and the bends of a line on the map."""
    along = np.concatenate([[0], alignment.bends, [alignment.length]])
    return np.column_stack(alignment.position(along))


def _same_place(alignment: Alignment) -> float:
    """Five centimetres, in the unit of the map."""
    return (
        0.05 * float(np.hypot(np.diff(alignment.x), np.diff(alignment.y)).sum()) / alignment.length
    )


def sampled_from(ground: QgsGeometry, crs: Any) -> str:
    """The `source` of a section whose ground lies where it was sampled."""
    x, y, _ = line_vertices(ground)
    return record(line=plan_of(Alignment(x, y, crs_text(crs))))


def former_line(site: Site) -> Alignment | None:
    """Where a section's line lay when its ground was sampled, if it has been moved since."""
    then, now = recorded(site.feature, "line"), site.alignment
    if then is None or then.ndim != 2:
        return None
    with suppress(CaseError):
        old = Alignment(then[:, 0], then[:, -1], now.crs)
        chainage, offset = old.locate(now.x, now.y)
        if (
            np.abs([chainage - now.chainage, offset]).max() > 0.05
            or abs(old.length - now.length) > 0.05
        ):
            return old
    return None


def survey_of(site: Site, points: Sequence[QgsFeature]) -> Floats:
    """Rows of chainage and elevation, in order. Raises `CaseError` for a point with no
    elevation.
    """
    x, y, z = np.reshape([point_vertex(point.geometry()) for point in points], (-1, 3)).T
    if not np.isfinite(z).all():
        raise CaseError("bad_geometry", tr("A survey point has no elevation. Give it its Z."))
    table = np.column_stack([site.alignment.locate(x, y)[0], z]) if len(x) else np.empty((0, 2))
    return table[np.argsort(table[:, 0])]


def readings(sticks: Sequence[Stick], what: str) -> Floats:
    """Rows of chainage and the elevation of "water" or of "slip"."""
    rows = [(stick.chainage, getattr(stick, what)) for stick in sticks]
    return np.reshape([row for row in rows if row[1] is not None], (-1, 2))


def observations(study: Study, slip: Slip, f0: float | None, solver: Solver, slices: int) -> Floats:
    """A row for each: the factor that was seen, and that which the slip's strength gives."""
    rows = []
    for seen in evidence_of(replace(study, slips=[slip]), slip, "", f0, F0_SD, slices):
        solved = analyse_mass(
            seen.mass, solver, cohesion=slip.cohesion, phi=slip.phi, kh=seen.kh, slices=slices
        )
        rows.append((seen.factor * (-1 if seen.is_least else 1), solved.factor))
    return np.reshape(rows, (-1, 2))


def outdated_ground(site: Site, is_moved: bool, survey: Sequence[QgsFeature]) -> Iterator[Outdated]:
    then = recorded(site.feature, "survey")
    if is_moved:
        text = tr("The ground is outdated: its line has been moved since it was sampled.")
        yield Outdated("ground", site.feature.id(), text)
        return
    with suppress(CaseError):
        if not differs(
            np.empty(0) if then is None else then.reshape(-1, 3)[:, :2],
            survey_of(site, survey),
            _SAME_LEVEL,
        ):
            return
    text = tr("The ground is outdated: the survey points have changed since it was corrected.")
    yield Outdated("ground", site.feature.id(), text)


def outdated_lines(
    site: Site, stored: Mapping[str, Sequence[QgsFeature]], sticks: Sequence[Stick]
) -> Iterator[Outdated]:
    for what, table in (("water", "water"), ("slip", "slips")):
        now = readings(sticks, what)
        for line in stored[table]:
            then = recorded(line, what)
            if attribute(line, "source") is None:
                has_changed = _has_left(site, line, now, what, len(stored[table]))
            else:
                has_changed = then is not None and differs(then, now, _SAME_LEVEL)
            cut = recorded(line, "line")
            if cut is not None and differs(
                cut, plan_of(site.alignment), _same_place(site.alignment)
            ):
                text = tr(
                    "A line is outdated: it was taken from a raster before its section was moved."
                )
                yield Outdated(what, line.id(), text)
            elif has_changed and what == "water":
                text = tr(
                    "The water line is outdated: it was not drawn through the boreholes' present "
                    "levels."
                )
                yield Outdated(what, line.id(), text)
            elif has_changed:
                text = tr(
                    "Slip {id} is outdated: it was not drawn through the boreholes' present depths."
                )
                yield Outdated(what, line.id(), text.format(id=slip_key(line)))


def outdated_strengths(
    site: Site, slips: Sequence[QgsFeature], study: Study, solver: Solver, slices: int
) -> Iterator[Outdated]:
    text = tr(
        "The strength of slip {id} is outdated: the observed slope or the method has changed since "
        "it was found. Choose it again, or undo the change and make that in a case."
    )
    for feature in (slip for slip in slips if attribute(slip, "procedure")):
        with suppress(CaseError):
            slip = slip_of(feature, site.profile(feature.geometry()))
            now = observations(study, slip, attribute(feature, "f0"), solver, slices)
            then = recorded(feature, "observations", "fit_state")
            if then is None:  # it was made to give its one factor exactly
                now = now[now[:, 0] > 0][:1]
                then = now[:, [0, 0]]
            if differs(then, now, _SAME_FACTOR) or solver.warnings_for_fit(
                attribute(feature, "fit_method")
            ):
                yield Outdated("strength", feature.id(), text.format(id=slip_key(feature)))


def outdated_shared_strength(
    slip: QgsFeature, slips: Sequence[QgsFeature], is_outdated: Callable[[QgsFeature], bool]
) -> Iterator[Outdated]:
    """A fit rests on every slip of the slide that it was made from, among all the `slips`."""
    count, slide = recorded(slip, "slips", "fit_state"), attribute(slip, "slide_id")
    if count is None or not slide or attribute(slip, "procedure") != FITTED:
        return
    others = [
        other
        for other in slips
        if other.id() != slip.id()
        and (attribute(other, "slide_id"), attribute(other, "procedure")) == (slide, FITTED)
    ]
    if 1 + len(others) < count.sum() or any(map(is_outdated, others)):
        text = tr(
            "The strength of slip {id} is outdated: another section that it was fitted to has "
            "changed. Choose it again, or undo the change."
        )
        yield Outdated("strength", slip.id(), text.format(id=slip_key(slip)))


def _has_left(site: Site, line: QgsFeature, now: Floats, what: str, count: int) -> bool:
    """A line with no record, from an earlier version or another layer, is judged by its shape."""
    profile: Profile | None = None
    with suppress(CaseError):
        profile = site.profile(line.geometry())
    if profile is None or not len(now) or key_of(attribute(line, "case_id")) is not None:
        return False
    x, z = now.T
    held = np.minimum(z, site.ground.elevation(x)) if what == "water" else z
    misses = np.minimum(np.abs(profile.elevation(x) - z), np.abs(profile.elevation(x) - held))
    # One that meets some of them to the centimetre was drawn through them all.
    return bool(misses.max() > 0.25 and (count == 1 or misses.min() < _SAME_LEVEL))
