"""The critical circle: a net of trials, then a pattern search down every promising basin."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, clamp
from ..progress import Progress, unwatched
from ..section import Profile, Section
from .arcs import Arcs, Family, RoughFamily
from .evolution import evolve
from .found import Candidate, Found, best_of, within
from .limits import Limits
from .objective import FactorObjective, Objective
from .seeds import basins, seed_ends, sifted
from .slope import Slope, both_ways

_SEED_DEPTHS = np.array([0.0, 0.2, 0.42, 0.68, 0.95])
_ROUGH_DEPTHS = np.array([0.05, 0.45, 0.9])
_SIFTED, _TANGENT_REACH = 250, 0.1
_MOST_BASINS = 12
_SEED_MARGIN = 0.5  # a seed this much worse than the best is not followed
_FIRST_STEP = 0.08  # of the chord
_LAST_STEP = 4e-3
_DEPTH_STEP = 1.5  # for each step of the ends
_MOST_ROUNDS = 60
_MOST_POLISHED = 3
_POLISH_MARGIN = 0.05
_POLISH_DEPTH = 0.1
_SIDES = np.array([0.0, -1.0, 1.0])
_ONWARD = np.array([1.0, 3.0])


def search_circles(
    section: Section,
    objective: Objective,
    limits: Limits | None = None,
    *,
    touching: Profile | None = None,
    polish: bool = True,
    progress: Progress = unwatched,
) -> Found:
    """The circle with the lowest value of `objective`, sliding either way.

    With `touching`, only the circles that reach that line without crossing it. Without `polish`,
    the value may be a percent high. Raises `CaseError` with the status `no_surface` if no circle
    is admissible.
    """
    slopes = both_ways(section, limits or Limits())
    return best_of(
        circle_candidates(slopes, objective, touching, progress, polish), slopes, objective
    )


def circle_candidates(
    slopes: list[Slope],
    objective: Objective,
    touching: Profile | None,
    progress: Progress,
    polish: bool = True,
) -> list[Candidate]:
    """The bottom of each basin that was followed, best first."""
    families = [Family(slope, objective, touching) for slope in slopes]
    if slopes[0].drawn.is_surveyed and isinstance(objective, FactorObjective) and touching is None:
        nets = _sifted_nets(families, objective)
    else:
        nets = [_net(family, _SEED_DEPTHS) for family in families]
    seeds = [net.take(basins(*net[:2], net.sag, net.value, _MOST_BASINS)) for net in nets]
    best = min(start.value.min(initial=np.inf) for start in seeds)
    candidates = []
    for family, start in sorted(zip(families, seeds), key=lambda p: p[1].value.min(initial=np.inf)):
        start = start.take(within(start.value, best, _SEED_MARGIN))
        arcs = _descend(family, start, best, progress)
        best = arcs.value.min(initial=best)
        if polish and not family.slope.is_smooth:
            arcs = _polish(family, arcs, best)
        circles = family.slope.arcs(family.slope.chord(arcs.entry, arcs.exit), arcs.bow)
        candidates += [
            Candidate(float(value), family.slope, circles.take([row]), float(entry), float(exit_))
            for row, (value, entry, exit_) in enumerate(zip(arcs.value, arcs.entry, arcs.exit))
        ]
    return sorted(candidates, key=lambda candidate: candidate.value)


def _net(family: Family, depths: Floats) -> Arcs:
    arcs = family.try_arcs(*seed_ends(family.slope), depths[None], np.inf, keep=600)
    return Arcs(*(values.ravel() for values in arcs))


def _sifted_nets(families: list[Family], objective: FactorObjective) -> list[Arcs]:
    """A survey has many faces, so its nets are tried roughly, and only their best in earnest."""
    nets = [
        _net(RoughFamily(each.slope, objective.roughly, None), _ROUGH_DEPTHS) for each in families
    ]

    def try_truly(which: int, rows: Ints) -> Floats:
        rough = nets[which].take(rows)
        arcs = families[which].try_arcs(*rough[:2], rough.depth[:, None], _TANGENT_REACH, keep=300)
        table = np.array(arcs)[:, np.arange(len(rows)), np.argmin(arcs.value, axis=1)]
        nets[which].depth[rows], nets[which].bow[rows] = table[2:4]
        return table[-1]

    values = sifted([net.value for net in nets], try_truly, _SIFTED, _SEED_MARGIN)
    return [net._replace(value=own) for net, own in zip(nets, values)]


def _descend(family: Family, start: Arcs, best: float, progress: Progress) -> Arcs:
    """Move each arc to the best of its neighbours, with shorter steps when none is better."""
    slope = family.slope
    state = np.array(start)
    step = np.full(state.shape[1], _FIRST_STEP)
    drift = np.zeros((3, len(step)))
    going = np.arange(len(step))
    for done in range(_MOST_ROUNDS):
        if not len(going):
            break
        progress(done / _MOST_ROUNDS)
        here, size = Arcs(*state[:, going]), step[going, None]
        stride = size * (here.exit - here.entry)[:, None]
        onward = np.array(here[:3])[:, :, None] + drift[:, going, None] * _ONWARD
        entry = np.hstack([np.repeat(_beside(slope, here.entry, stride), 3, axis=1), onward[0]])
        exit_ = np.hstack([np.tile(_beside(slope, here.exit, stride), 3), onward[1]])
        depth = np.hstack([np.repeat(here.depth[:, None], 9, axis=1), onward[2]])
        reach = np.repeat(_DEPTH_STEP * size, depth.shape[1], axis=0)
        entry, exit_ = clamp(entry, *slope.entries), clamp(exit_, *slope.exits)
        # An arc that has not moved has nowhere onward, and a backward chord is not tried.
        exit_[~drift[:, going].any(axis=0), -len(_ONWARD) :] = 0
        arcs = family.try_arcs(
            entry.ravel(),
            exit_.ravel(),
            depth.reshape(-1, 1) + reach * _SIDES,
            3.0 * reach,
            keep=12,
        )
        table = np.array(arcs).reshape(len(arcs), len(going), -1)
        moved = table[:, np.arange(len(going)), np.argmin(table[-1], axis=1)]
        gain = here.value - moved[-1]
        better = gain > 1e-9 * np.abs(here.value)
        drift[:, going] = better * (moved[:3] - state[:3, going] + 0.5 * drift[:, going])
        state[:, going[better]] = moved[:, better]
        # A gain that is small for its step is the floor of a valley, or noise.
        step[going] *= np.where(gain > 0.03 * size[:, 0] ** 2 * np.abs(here.value), 1, 0.4)
        best = min(best, state[-1].min())
        hopeful = within(state[-1, going], best, 0.01 + 5 * step[going])
        reach = np.maximum(1.5 * step, _FIRST_STEP) if slope.is_smooth else 0.5 * step
        going = going[hopeful & (step[going] >= _LAST_STEP) & ~_is_led(state, reach)[going]]
    return Arcs(*state)


def _polish(family: Family, arcs: Arcs, best: float) -> Arcs:
    """Follow the creases in F that run across the steps of a pattern search."""
    slope = family.slope
    rows = basins(arcs.entry, arcs.exit, arcs.sag, arcs.value, _MOST_POLISHED)
    start = arcs.take(rows[within(arcs.value[rows], best, _POLISH_MARGIN)])
    if not len(start.value):
        return arcs

    def best_arcs(points: Floats) -> Arcs:
        entry, exit_ = clamp(points[:, 0], *slope.entries), clamp(points[:, 1], *slope.exits)
        table = np.array(family.try_arcs(entry, exit_, points[:, 2:], _POLISH_DEPTH, keep=3))
        return Arcs(*table[:, np.arange(len(points)), np.argmin(table[-1], axis=1)])

    width = start.exit - start.entry
    steps = np.column_stack([0.04 * width, 0.015 * width, np.full(len(width), _POLISH_DEPTH / 2)])
    points, _ = evolve(
        lambda _, trials: best_arcs(trials.reshape(-1, 3)).value.reshape(trials.shape[:2]),
        np.column_stack(start[:3]),
        steps[:, :, None] * np.eye(3),
        brood=24,
        generations=30,
        tolerance=5e-4,
    )
    return Arcs(*np.hstack([arcs, best_arcs(points)]))


def _beside(slope: Slope, place: Floats, stride: Floats) -> Floats:
    """Each place and one to either side, which stops at a kink that is about a stride away."""
    beside = place[:, None] + stride * _SIDES
    kink = slope.nearest_kink(beside)
    ahead = (kink - place[:, None]) * _SIDES
    return np.where((ahead > 1e-6 * stride) & (ahead < 1.4 * stride), kink, beside)


def _is_led(state: Floats, reach: Floats) -> Bools:
    """Whether a better arc is within reach, so that both would go the same way."""
    arcs = Arcs(*state)
    width = arcs.exit - arcs.entry
    apart = np.maximum.reduce(
        [
            np.abs(arcs.entry - arcs.entry[:, None]) / width,
            np.abs(arcs.exit - arcs.exit[:, None]) / width,
            np.abs(arcs.depth - arcs.depth[:, None]) / _DEPTH_STEP,
        ]
    )
    rank = np.argsort(np.argsort(arcs.value, kind="stable"))
    return ((apart < reach[:, None]) & (rank < rank[:, None])).any(axis=1)
