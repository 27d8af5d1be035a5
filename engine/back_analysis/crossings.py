"""From the factors of the trial surfaces to the point of the curve that they single out.

A trial at step β crosses F0 where (F / F0 − 1) / β is zero. That quotient is smooth in β, so a
quadratic through it, taken at β = 0, gives the point at which the paper's curve of crossings
meets the axis. Unlike a fit to the crossings themselves, it can use trials that cross beyond an
end of the c–tan φ curve, as they do when the answer lies near that end.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..text import tr
from .curve import NEARLY_ZERO, Curve
from .problem import DEPTH_ERROR, Procedure
from .trial_surfaces import Trials, zeros_between

# Scatter of the crossings about their curve, as a share of the c–tan φ curve.
_ROUGH, _BROKEN = 0.02, 0.06
# An answer this near an end of the curve, on either side, cannot be told from that end.
_RESOLUTION = 0.003
_UNDERCUT = 1e-3


class Reading(NamedTuple):
    share: float
    doubts: tuple[str, ...]
    notes: tuple[str, ...]
    drift: tuple[float, float]


def crossing_curve(trials: Trials, steps: Floats) -> Floats:
    """The share at which the smooth curve of crossings passes each step; NaN off the curve."""
    zeros = zeros_between(trials.shares, _powers(trials, steps) @ _fit(trials).T)
    return np.fmin.reduce(zeros, axis=1)


def read_trials(trials: Trials, curve: Curve, thickness: float) -> Reading:
    """The share at which the slip is more critical than its trials. Raises `CaseError`."""
    fit = _fit(trials)
    known = np.flatnonzero(np.isfinite(fit[:, 0]))
    if len(known) < 2:
        raise _no_trials(trials)
    shares, tilt = trials.shares[known], fit[known, 0]
    zeros = zeros_between(shares, tilt)
    is_minimum = np.interp(zeros, shares, fit[known, 1]) > 0
    interval = int(np.argmax(is_minimum)) if is_minimum.any() else _nearest_interval(tilt)
    pair = known[interval : interval + 2]
    run, rise = np.diff(trials.shares[pair])[0], np.diff(fit[pair, 0])[0] or 1e-300
    part = -fit[pair[0], 0] / rise
    share = trials.shares[pair[0]] + part * run

    blend = np.array([1 - np.clip(part, 0, 1), np.clip(part, 0, 1)])
    quotients, here = _quotients(trials)[:, pair] @ blend, blend @ fit[pair]
    used = np.isfinite(quotients)
    misses = np.abs(quotients - _powers(trials, trials.steps) @ here)[used]
    scatter = misses.max(initial=0) * run / abs(rise)
    # With no zero among the points, the end interval must lead outwards to one.
    outwards = part <= 0 if interval == 0 else part >= 1
    located = outwards or np.isfinite(zeros).any() or len(known) == 2
    on_curve = located and shares[0] - _RESOLUTION <= share <= shares[-1] + _RESOLUTION
    moved = trials.procedure is Procedure.TRANSLATION
    one_sided = len(set(np.sign(trials.steps[used]))) < 2
    if (scatter > _BROKEN and (on_curve or moved)) or (moved and one_sided):
        raise _not_smooth(moved)
    if located and not on_curve and 0 < share < 1:
        raise _stops_short()
    if not on_curve or here[1] <= 0:
        reason = _why_not_critical(tilt, share if located else 0.5)
        raise not_critical(reason, fixed_ends_tried=not moved)

    # With a quotient a + b β, F is least at β = −a / 2b: so a step in depth is 2b steps in a.
    step = DEPTH_ERROR * (thickness if moved else 1) / np.abs(trials.steps).max()
    drift = 2 * here[1] * step / abs(rise)
    c_drift, phi_drift = drift * np.abs(
        np.diff([curve.cohesion[pair], np.degrees(np.arctan(curve.tan_phi[pair]))])[:, 0]
    )
    checks = (
        (scatter > _ROUGH, _rough),
        (is_minimum.sum() > 1, _several),
        (one_sided, _one_sided),
        (not _RESOLUTION < share < 1 - _RESOLUTION, _at_end),
        (((quotients * trials.steps)[used] < -_UNDERCUT).any(), _undercut),
    )
    share = np.clip(share, max(shares[0], NEARLY_ZERO), shares[-1])
    doubts = tuple(text() for failed, text in checks if failed)
    return Reading(float(share), doubts, _notes(trials, int(used.sum())), (c_drift, phi_drift))


def not_critical(reason: str = "", *, fixed_ends_tried: bool) -> CaseError:
    reason = reason or tr("No c and φ make this slip the critical one among its neighbours.")
    remedy = tr(
        "The slip may follow a weak layer. Check its shape and the water, or use “Fit strength”, "
        "or the procedure “Given cohesion” or “Given friction angle”."
    )
    other = [] if fixed_ends_tried else [tr("Fixed end points may still give an answer.")]
    return CaseError("not_critical", " ".join([reason, *other, remedy]))


def negative_strength(*, cohesion: bool) -> str:
    text = tr("To make this slip the critical one, {symbol} would have to be negative.")
    return text.format(symbol="c" if cohesion else "φ")


def _why_not_critical(tilt: Floats, share: float) -> str:
    sentences = []
    if (tilt < 0).all():
        sentences.append(tr("All along the c–tan φ curve a deeper surface has a lower F."))
    elif (tilt > 0).all():
        sentences.append(tr("All along the c–tan φ curve a shallower surface has a lower F."))
    if not 0 <= share <= 1:
        sentences.append(negative_strength(cohesion=share < 0))
    return " ".join(sentences)


def _quotients(trials: Trials) -> Floats:
    return (trials.ratios - 1) / trials.steps[:, None]


def _powers(trials: Trials, steps: Floats) -> Floats:
    return np.vander(steps / np.abs(trials.steps).max(), 3, increasing=True)


def _fit(trials: Trials) -> Floats:
    """For each share, the quadratic through the quotients; NaN with fewer than two trials."""
    quotients, powers = _quotients(trials), _powers(trials, trials.steps)
    solved = np.isfinite(quotients)
    count = solved.sum(axis=0)
    # The nearer a trial, the more it says about the slip itself.
    weights = solved / np.abs(powers[:, 1:2])
    normal = np.einsum("ts,ti,tj->sij", weights, powers, powers)
    normal[count < 2] = np.eye(3)
    normal[count < 4, 2, 2] = 1e30  # too few for more than a straight line
    known = np.einsum("ts,ti->si", weights * np.nan_to_num(quotients), powers)
    fit = np.linalg.solve(normal, known[..., None])[..., 0]
    return np.where(count[:, None] < 2, np.nan, fit)


def _nearest_interval(tilt: Floats) -> int:
    """The interval that holds a zero, or else the end one that points to it."""
    changes = np.flatnonzero(tilt[:-1] * tilt[1:] <= 0)
    if len(changes):
        return int(changes[0])
    return 0 if abs(tilt[0]) < abs(tilt[-1]) else len(tilt) - 2


def _notes(trials: Trials, used: int) -> tuple[str, ...]:
    notes = []
    if trials.drawn_closer:
        notes.append(
            tr(
                "No trial surface on one side could be drawn, so {symbol} was reduced to "
                "{step:g} at most."
            ).format(symbol=trials.symbol, step=trials.steps.max())
        )
    if used < len(trials.steps):
        notes.append(
            tr(
                "Trial surfaces that leave the ground, overhang or have no solution are left "
                "out: {count} of {total}."
            ).format(count=len(trials.steps) - used, total=len(trials.steps))
        )
    return tuple(notes)


def _no_trials(trials: Trials) -> CaseError:
    return CaseError(
        "no_trials",
        tr(
            "Too few trial surfaces stay in the ground and have a solution. Use a smaller "
            "{symbol}, another method or another procedure."
        ).format(symbol=trials.symbol),
    )


def _not_smooth(moved: bool) -> CaseError:
    if moved:
        message = tr(
            "Parallel translation failed: the crossings of the trial surfaces do not form a "
            "smooth curve, as happens on uneven ground. Use fixed end points."
        )
    else:
        message = tr(
            "The crossings of the trial surfaces do not form a smooth curve. Try a smaller β, "
            "another method, or the procedure “Given cohesion”."
        )
    return CaseError("not_smooth", message)


def _stops_short() -> CaseError:
    return CaseError(
        "curve_incomplete",
        tr(
            "The answer lies on a part of the c–tan φ curve where this method has no solution. "
            "Add a tension crack, or try another side function or method."
        ),
    )


def _rough() -> str:
    return tr("The crossings of the trial surfaces scatter about their curve.")


def _several() -> str:
    return tr("The slip is critical at more than one point of the curve; the lowest c is given.")


def _one_sided() -> str:
    return tr("Trial surfaces lie on one side only, so they bound the answer on one side only.")


def _at_end() -> str:
    return tr("The answer lies at an end of the c–tan φ curve.")


def _undercut() -> str:
    return tr("With these strengths a trial surface has a lower F than the slip.")
