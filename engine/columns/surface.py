"""The slip and water surfaces of one slide, from its outline, its boreholes and drawn slips."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..progress import Progress, part_of, unwatched
from ..terrain import Borehole, DepthRule, Fault, Note, Raster, outline_rings, sample_grounds
from ..text import tr
from .body import Body, ground_under
from .footprint import Footprint, Grid
from .membrane import Membrane
from .picks import DrawnSlip, Pick, Reading, picks_of, readings_in, with_drawn
from .water_surface import water_through

_FEWEST_CELLS = 9
_BESIDE = 0.1  # of the slide's size
_MUCH_BARE = 0.25


class Guess(NamedTuple):
    """What stands in for readings: the greatest thickness or its rule, and the share under
    water.
    """

    depth: float | None = None
    rule: DepthRule = DepthRule.BEDROCK_AREA
    ratio: float | None = None
    water_ratio: float | None = None


class Evidence(NamedTuple):
    """All in `crs`, and of any number of slides. A `confined` head may stand above the ground."""

    crs: str
    boreholes: Sequence[Borehole] = ()
    slips: Sequence[DrawnSlip] = ()
    confined: bool = False


@dataclass(frozen=True)
class SlipSurface:
    """`readings` are by the index of each borehole that is inside the outline."""

    body: Body
    readings: dict[int, Reading]
    basis: str  # "readings", "one_depth", "given" or "rule"
    slips: Sequence[str]  # the names of the drawn slips that it passes through
    warnings: Sequence[str]

    @property
    def volume(self) -> float:
        return float(np.nansum(self.body.thickness) * self.body.footprint.cell_area)

    @property
    def depth(self) -> float:
        return float(np.nanmax(self.body.thickness))

    @property
    def error(self) -> float | None:
        """The root mean square of the slip's errors at boreholes that are left out in turn."""
        errors = [r.slip_error for r in self.readings.values() if r.slip_error is not None]
        return math.sqrt(np.mean(np.square(errors))) if errors else None

    def values(self) -> dict[str, Any]:
        """The results under the names of the toolbox's fields."""
        return {
            "volume": self.volume,
            "depth": self.depth,
            "area": self.body.footprint.area,
            "basis": self.basis,
            "boreholes": sum(each.slip is not None for each in self.readings.values()),
            "slip_err": self.error,
        }


def surface_of(
    dem: Raster,
    grid: Grid,
    outline: bytes | None,
    evidence: Evidence,
    guess: Guess,
    progress: Progress = unwatched,
) -> SlipSurface:
    """The sloping local base level of Jaboyedoff and others, bent through what is known."""
    rings, warnings = outline_rings(outline, evidence.crs)
    footprint, ground = ground_under(dem, grid, rings, evidence.crs, warnings)
    if footprint.inside.sum() < _FEWEST_CELLS:
        text = tr("The outline holds too few cells. Set a smaller cell size, or use a finer DEM.")
        raise CaseError("dem_too_coarse", text)
    readings = readings_in(footprint, ground, evidence.boreholes, evidence.crs)
    membrane = Membrane(footprint, ground, part_of(progress, 0.1, 0.8))
    picks = _clear_of_rim(footprint, ground, picks_of(footprint, readings, "slip"), readings)
    picks = with_drawn(footprint, ground, picks, evidence.slips, evidence.crs, warnings)
    slip = ground.copy()
    if picks:
        apart = np.abs(footprint.metres(np.array([pick.place - picks[0].place for pick in picks])))
        basis = "readings" if apart.max() > _BESIDE * footprint.area**0.5 else "one_depth"
        slip[footprint.inside] = membrane.taut
        sag = _sag_through(membrane, footprint, slip, ground, picks, readings)
        slip[footprint.inside] -= sag
        slip = np.minimum(slip, ground)
        warnings += _overshoot(footprint, ground - slip, picks)
    else:
        basis = "rule" if guess.depth is None else "given"
        depth = (
            _depth_by_rule(dem, outline, evidence.crs, guess)
            if guess.depth is None
            else guess.depth
        )
        slip[footprint.inside] -= _thickness_for(membrane, ground[footprint.inside], depth)
    progress(0.9)
    water = _water(footprint, ground, slip, readings, evidence.confined, guess.water_ratio)
    body = Body(footprint, ground, slip, water, evidence.confined)
    warnings += [warning for each in readings.values() for warning in each.warnings]
    warnings += _cautions(body, basis)
    slips = list(dict.fromkeys(pick.name for pick in picks if not pick.holes))
    return SlipSurface(body, readings, basis, slips, list(dict.fromkeys(warnings)))


def _clear_of_rim(
    footprint: Footprint, ground: Floats, picks: Sequence[Pick], readings: dict[int, Reading]
) -> list[Pick]:
    """The surface is on the ground at the rim, so a deep reading beside it cannot be met."""
    kept = []
    for pick in picks:
        place = np.array([pick.place])
        reach = footprint.clearance(place)[0]
        depth = footprint.interpolate(ground, place)[0] - pick.level
        is_held = footprint.interpolate(footprint.inside.astype(float), place)[0] > 0.5
        if is_held and depth < 1 + 10 * reach:
            kept.append(pick)
        else:
            for index in pick.holes:
                readings[index].slip = None
        if not is_held or depth > 1 + 3 * reach:
            text = (
                tr(
                    "The slip is {depth:.1f} m deep in {name}, only {reach:.1f} m from the "
                    "outline. Check both."
                )
                if pick in kept
                else tr(
                    "The slip is {depth:.1f} m deep in {name}, only {reach:.1f} m from the "
                    "outline, where it has no depth. It is left out."
                )
            )
            readings[pick.holes[0]].warnings.append(
                text.format(name=pick.name, depth=depth, reach=reach)
            )
    return kept


def _sag_through(
    membrane: Membrane,
    footprint: Footprint,
    taut: Floats,
    ground: Floats,
    picks: Sequence[Pick],
    readings: dict[int, Reading],
) -> Floats:
    places, levels = np.array([p.place for p in picks]), np.array([p.level for p in picks])
    unbent = footprint.interpolate(taut, places)
    # A slip that was drawn through a borehole would give its reading away.
    groups, drawn = [], [(at, pick.name) for at, pick in enumerate(picks) if not pick.holes]
    for own in (at for at, pick in enumerate(picks) if pick.holes):
        is_near = np.abs(footprint.metres(places - places[own])) < _BESIDE * footprint.area**0.5
        names = {name for at, name in drawn if is_near[at]}
        groups.append([own, *(at for at, name in drawn if name in names)])
    bent = membrane.bent(places, unbent - levels, groups)
    without = np.minimum(unbent - bent.left_out, footprint.interpolate(ground, places))
    _note_errors(picks, without, readings, "slip")
    return bent.sag


def _overshoot(footprint: Footprint, depth: Floats, picks: Sequence[Pick]) -> list[str]:
    known = footprint.interpolate(depth, np.array([pick.place for pick in picks])).max()
    if (deepest := depth[footprint.inside].max()) <= 1.5 * known:
        return []
    text = tr(
        "The surface goes {deepest:.0f} m deep, where the deepest reading is {known:.0f} m. Look "
        "at it in section, and add a depth there."
    )
    return [text.format(deepest=deepest, known=known)]


def _note_errors(
    picks: Sequence[Pick], without: Floats, readings: dict[int, Reading], what: str
) -> None:
    for pick, level in zip(picks, without.tolist()):
        for reading in (readings[index] for index in pick.holes if math.isfinite(level)):
            setattr(reading, f"{what}_error", level - getattr(reading, what))


def _depth_by_rule(dem: Raster, outline: bytes | None, crs: str, guess: Guess) -> float:
    if guess.rule.needs_ratio and guess.ratio is None:
        raise CaseError("missing_value", tr("This depth rule needs DEPTH_RATIO. Enter a value."))
    found = sample_grounds(dem, [outline], crs, min_cells=0)
    if fault := Fault(found.fault[0]):
        raise CaseError(fault.code, fault.message)
    return float(guess.rule.depth(found.area, found.width, found.length, np.array(guess.ratio))[0])


def _thickness_for(membrane: Membrane, ground: Floats, depth: float) -> Floats:
    """Where the ground alone bulges more than `depth`, the slip lies between it and its chord."""
    if not 0.01 <= depth <= 5000:
        raise CaseError(Fault.BAD_DEPTH.code, Fault.BAD_DEPTH.message)
    bulge = ground - membrane.taut
    curvature = (np.maximum(depth - bulge, 0) / membrane.bowl).min()
    return np.maximum(bulge * depth / max(bulge.max(), depth) + curvature * membrane.bowl, 0)


def _water(
    footprint: Footprint,
    ground: Floats,
    slip: Floats,
    readings: dict[int, Reading],
    confined: bool,
    ratio: float | None,
) -> Floats | None:
    picks = picks_of(footprint, readings, "water")
    if not picks:
        if ratio is not None and not 0 <= ratio <= 1:
            raise CaseError(Fault.BAD_WATER.code, Fault.BAD_WATER.message)
        return None if ratio is None else slip + ratio * (ground - slip)
    for each in (each for each in readings.values() if each.water is None):
        text = tr(
            "{name} has no water level, so the water there follows the other boreholes. If it is "
            "dry, enter a depth below the slip."
        )
        each.warnings.append(text.format(name=each.name))
    levels, without = water_through(footprint, ground, picks)
    if not confined:
        tops = footprint.interpolate(ground, np.array([pick.place for pick in picks]))
        text = tr(
            "The water in {name} stands above the DEM, and is held at the ground. To count the "
            "artesian pressure, choose a confined head."
        )
        for pick in (pick for pick, top in zip(picks, tops) if pick.level > top + 0.01):
            readings[pick.holes[0]].warnings.append(text.format(name=pick.name))
        levels, without = np.minimum(levels, ground), np.minimum(without, tops)
    _note_errors(picks, without, readings, "water")
    return levels


def _cautions(body: Body, basis: str) -> list[str]:
    guesses = {
        "rule": tr(
            "The surface is a guess: no depth is known, so it is taken from the depth rule."
        ),
        "given": tr("The surface is a guess from the outline and the depth that was typed."),
        "one_depth": tr("The surface is a guess from the outline and a single depth."),
    }
    warnings = [guesses[basis]] if basis in guesses else []
    thickness = body.thickness[body.footprint.inside]
    if (bare := float((thickness <= 0).mean())) > _MUCH_BARE:
        text = tr(
            "The ground cuts off the slip under {share:.0%} of the outline, which has no mass "
            "there. Add a depth there, or draw the outline round the mass alone."
        )
        warnings.append(text.format(share=bare))
    if thickness.max() > 0.5 * body.footprint.length:
        warnings += Note.VERY_DEEP.messages
    return warnings
