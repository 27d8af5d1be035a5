"""The inclinations of the interfaces that give the lowest F_med.

At a fixed F, the force that an interface passes on rises with the force that it receives. So
dynamic programming finds, among trial tops along the ground, the set that leaves most force at
the toe, with no two interfaces crossing. That set has a lower F, at which the next round starts,
with closer trials.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, running_total
from .bases import Wedges
from .equilibrium import Bound, Root, joints, solve
from .interfaces import Interfaces, Medium, trial_interfaces, vertical_interfaces

# No trial comes closer to a pole than this cosine: Whitman and Bailey's limit on mα.
LEAST_MARGIN = 0.2
# Trials are judged at the last F, and the poles move with F.
DRIFTED_MARGIN = 0.1

_FIRST_TILTS = np.tan(np.radians([-70, -60, -50, -40, -27, -14, 0, 14, 27, 40, 50, 60, 70]))
_STEPS = np.array([-3, -2, -1, 1, 2, 3])
_CORNERS_TRIED = 2
# The spacing of the trials in each later round, as a share of the thickness of the mass.
_FINE = (0.2, 0.2, 0.1, 0.1, 0.05, 0.05, 0.025, 0.025, 0.012, 0.012, 0.006, 0.003, 0.0015, 0.0005)
_COARSE = (0.1, 0.03)
_MOST_SWEEPS = 8
_SETTLED = 1e-4


def optimised_interfaces(
    medium: Medium, wedges: Wedges, *, coarse: bool = False
) -> tuple[Interfaces, Root]:
    """The interfaces and their F_med, which is never above that of vertical ones.

    `coarse` stops after a few rounds, which is enough to rank the trials of a search.
    """
    interfaces = vertical_interfaces(medium, wedges)
    root = solve(wedges, interfaces, Bound.MED)
    if not wedges.is_joint.any():
        return interfaces, root
    height = interfaces.length[..., None]
    steps = height.max(axis=1, keepdims=True) * _STEPS
    interfaces, root = _improved(medium, wedges, interfaces, root, height * _FIRST_TILTS)
    # Interfaces that stand close together hold one another back, and need more than one sweep.
    for _ in range(1 if coarse else _MOST_SWEEPS):
        before = root.factor
        for spacing in _COARSE if coarse else _FINE:
            interfaces, root = _improved(medium, wedges, interfaces, root, spacing * steps)
        if not (root.factor < before * (1 - _SETTLED)).any():
            break
    return interfaces, root


def _improved(
    medium: Medium, wedges: Wedges, interfaces: Interfaces, root: Root, moves: Floats
) -> tuple[Interfaces, Root]:
    """One round: the best set among the present tops and `moves` from them."""
    trials = trial_interfaces(medium, wedges, _trial_tops(medium, wedges, interfaces, moves))
    k = np.nan_to_num(1 / root.factor, nan=0.5)
    tried = trials.chosen(_best_chain(wedges, trials, interfaces.top_x, k))
    found = solve(wedges, tried, Bound.MED, root.factor)
    clear = found.margin >= np.fmin(root.margin, DRIFTED_MARGIN)
    ordered = (np.diff(tried.top_x) >= 0).all(axis=1) & tried.inside.all(axis=1)
    better = clear & ordered & ~(found.factor >= root.factor * (1 - 1e-9))
    return (
        Interfaces._make(np.where(better[:, None], a, b) for a, b in zip(tried, interfaces)),
        Root._make(np.where(better, a, b) for a, b in zip(found, root)),
    )


def _trial_tops(medium: Medium, wedges: Wedges, now: Interfaces, moves: Floats) -> Floats:
    """Sorted chainages: the present top, `moves` along the ground from it, and nearby corners.

    Fans of interfaces meet at the corners of the ground and the ends of loads.
    """
    section, top = medium.section, now.top_x[..., None]
    line = section.ground
    distance = running_total(np.hypot(np.diff(line.x), np.diff(line.z)))
    moved = np.interp(np.interp(top, line.x, distance) + moves, distance, line.x)
    corners = np.append(line.corners, section.load_ends)
    nearest = np.argsort(np.abs(top - corners), axis=2, kind="stable")[..., :_CORNERS_TRIED]
    others = np.concatenate([moved, corners[nearest]], axis=2)
    others = np.clip(others, wedges.x[:, :1, None], wedges.x[:, -1:, None])
    tops = np.sort(np.concatenate([top, others], axis=2), axis=2)
    return np.where(wedges.is_joint[..., None], tops, top)


def _best_chain(wedges: Wedges, trials: Interfaces, present: Floats, k: Floats) -> Ints:
    """The trial at each joint for which most force is left over at the toe."""
    cases, count, width = trials.top_x.shape
    case, column = np.arange(cases)[:, None], np.arange(width)
    tops = np.where(wedges.is_joint[..., None], trials.top_x, np.inf)
    # The last trial of the joint before that does not cross each trial; -1 if they all do.
    reach = (tops[:, :-1, None, :] <= tops[:, 1:, :, None]).sum(axis=3) - 1
    with np.errstate(all="ignore"):
        at = joints(wedges, trials, k, Bound.MED)
        least = np.where(trials.top_x == present[..., None], 0, LEAST_MARGIN)
        allowed = trials.inside & (at.margin > least)
        allowed[:, 1:] &= reach >= 0
        best_up_to = np.zeros((cases, count, width), dtype=int)
        received = np.zeros((cases, width))
        for joint in range(count):
            i = np.s_[:, joint]
            normal = (received + at.surplus[i][:, None] + at.crown_load[i]) / at.crown_cos[i]
            strength = np.maximum(trials.cohesion[i] + normal * trials.tan_phi[i], 0)
            passed = normal * at.toe_cos[i] - at.toe_load[i] - at.loss[i] * strength
            passed = np.where(allowed[i] & np.isfinite(passed), passed, -np.inf)
            most = np.maximum.accumulate(passed, axis=1)
            best_up_to[i] = np.maximum.accumulate(np.where(passed == most, column, 0), axis=1)
            if joint + 1 < count:
                received = most[case, reach[i]]
    chain = np.empty((cases, count), dtype=int)
    last = np.full(cases, width - 1)
    for joint in range(count - 1, -1, -1):
        chain[:, joint] = best_up_to[case[:, 0], joint, last]
        if joint:
            last = reach[case[:, 0], joint - 1, chain[:, joint]]
    return chain
