"""Force equilibrium of wedges (Enoki, Yagi and Yatabe).

With k = 1/F, the unknown part of a base's reaction leans φm = atan(k tan φ) from its normal.
Resolving at right angles to it, in the direction that dips θ = α − φm, leaves one equation a
wedge. An interface of tilt δ carries an effective normal force P' and a shear

    X = s m max(0, c l + P' tan φ),

where m is 1/F of the interface, and s = ±1 opposes the slip between the wedges: it is +1 where θ
falls towards the toe. The pair adds P' cos(θ − δ) + X sin(θ − δ) to the equation of the wedge on
its toe side, and takes as much from the other, each with its own θ. The mass balances when no
force is left at the toe.

Read as virtual work, θ is the direction in which a wedge moves. The motion is possible while
cos(θ − δ) and cos(θ − δ − s ψ), with tan ψ = m tan φ, are above zero on both sides of every
interface. Where one of them is zero the forces are infinite, and any root beyond it is false.
"""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..methods import Status, first_status
from .bases import Wedges
from .interfaces import Interfaces

_TOLERANCE = 1e-9
_MOST_STEPS = 80
_LEAST_FACTOR = 1e-6


class Bound(IntEnum):
    """The factor of safety of the interfaces: infinite, that of the slip, or 1."""

    MIN = 0
    MED = 1
    MAX = 2

    @property
    def label(self) -> str:
        return f"F_{self.name.lower()}"

    def mobilised(self, k: Floats) -> Floats:
        return (np.zeros_like(k), k, np.ones_like(k))[self]


class Joints(NamedTuple):
    """How each trial interface passes force on, shaped (cases, joints, trials).

    If y is left over on the crown side, P = (y + `crown_load`) / `crown_cos` is the effective
    normal force that it would take without shear, and the toe side receives
    P `toe_cos` − `toe_load` − `loss` max(0, c l + P tan φ).
    """

    surplus: Floats  # of each wedge with vertical sides, shaped (cases, wedges)
    crown_cos: Floats
    crown_load: Floats
    toe_cos: Floats
    toe_load: Floats
    loss: Floats
    shear_share: Floats  # X over max(0, c l + P tan φ)
    crown_sin: Floats
    margin: Floats  # the least of the four cosines


class Balance(NamedTuple):
    """The forces at one trial F."""

    left_over: Floats  # one value a case; positive where the mass would move
    margin: Floats  # one value a case
    too_steep: (
        Bools  # whether it is a wedge's steep heading, which falls with F, that passes a pole
    )
    speed: Floats  # of each wedge in the virtual motion, the fastest being 1
    normal: Floats  # P' on each interface
    shear: Floats  # X, positive where it bears down on the toe side


class Root(NamedTuple):
    factor: Floats  # NaN unless the status is OK
    status: Ints
    margin: Floats


def joints(wedges: Wedges, trials: Interfaces, k: Floats, bound: Bound) -> Joints:
    friction = np.arctan(k[:, None] * wedges.tan_phi)
    heading = wedges.dip - friction
    cos, sin = np.cos(heading), np.sin(heading)
    surplus = wedges.push * cos + wedges.down * sin
    surplus += k[:, None] * (wedges.passive_push * cos + wedges.passive_down * sin)
    surplus += wedges.uplift * np.sin(friction) - k[:, None] * wedges.cohesion * np.cos(friction)

    joint = wedges.is_joint[..., None]
    tilt_cos, tilt_sin = np.cos(trials.tilt), np.sin(trials.tilt)

    def side(cos: Floats, sin: Floats) -> tuple[Floats, Floats, Floats]:
        cos, sin = np.where(joint, cos[..., None], 1), np.where(joint, sin[..., None], 0)
        load = trials.push * cos + trials.down * sin
        return cos * tilt_cos + sin * tilt_sin, sin * tilt_cos - cos * tilt_sin, load

    crown_cos, crown_sin, crown_load = side(cos[:, :-1], sin[:, :-1])
    toe_cos, toe_sin, toe_load = side(cos[:, 1:], sin[:, 1:])
    turn = -np.sin(np.diff(heading))[..., None] * joint
    mobilised = np.where(turn < 0, -1, 1) * bound.mobilised(k)[:, None, None]
    lean = mobilised * trials.tan_phi
    divisor = crown_cos + lean * crown_sin
    sheared = np.minimum(divisor, toe_cos + lean * toe_sin) / np.sqrt(1 + lean * lean)
    return Joints(
        surplus=surplus,
        crown_cos=crown_cos,
        crown_load=crown_load,
        toe_cos=toe_cos,
        toe_load=toe_load,
        loss=mobilised * turn / divisor,
        shear_share=mobilised * crown_cos / divisor,
        crown_sin=crown_sin,
        margin=np.minimum(sheared, np.minimum(crown_cos, toe_cos)),
    )


def balance(wedges: Wedges, interfaces: Interfaces, k: Floats, bound: Bound) -> Balance:
    """Carry the forces from crown to toe."""
    whole = joints(wedges, Interfaces._make(a[..., None] for a in interfaces), k, bound)
    at = Joints(whole.surplus, *(values[..., 0] for values in whole[1:]))
    margin = at.margin.min(axis=1, initial=1.0)
    one, zero = np.ones((len(k), 1)), np.zeros((len(k), 1))
    divisor = np.hstack([at.crown_cos, one])
    known = at.surplus + np.hstack([at.crown_load, zero]) - np.hstack([zero, at.toe_load])

    # Once it is known which interfaces have strength, the recurrence is linear, and products and
    # sums solve it. Each round settles at least the first interface that was guessed wrong.
    holds: Bools = np.ones(at.loss.shape, dtype=bool)
    for _ in range(known.shape[1]):
        loss = at.loss * holds
        gain = (at.toe_cos - loss * interfaces.tan_phi) / at.crown_cos
        speed = 1 / np.cumprod(np.hstack([one, gain]), axis=1)
        work = np.cumsum(speed * (known - np.hstack([zero, loss * interfaces.cohesion])), axis=1)
        unsheared = (work / (speed * divisor))[:, :-1]
        strength = interfaces.cohesion + unsheared * interfaces.tan_phi
        wrong = ((strength > 0) != holds) & (at.loss != 0) & (margin > 0)[:, None]
        if not wrong.any():
            break
        holds = holds ^ wrong
    shear = at.shear_share * np.maximum(strength, 0)
    fastest = speed.max(axis=1)
    return Balance(
        left_over=work[:, -1] / fastest,
        margin=margin,
        too_steep=((at.margin <= 0) & (at.crown_sin > 0)).any(axis=1),
        speed=speed / fastest[:, None],
        normal=unsheared - shear * at.crown_sin / at.crown_cos,
        shear=shear,
    )


def solve(
    wedges: Wedges, interfaces: Interfaces, bound: Bound, guess: Floats | None = None
) -> Root:
    """F of every case, by secants on 1/F inside a bracket that no pole may enter."""
    if bound is Bound.MIN:
        none = np.zeros(interfaces.tilt.shape)
        interfaces = interfaces._replace(cohesion=none, tan_phi=none)
    cases = len(wedges.dip)
    scale = (np.abs(wedges.down) + np.abs(wedges.push)).sum(axis=1)
    with np.errstate(all="ignore"):
        at_rest = balance(wedges, interfaces, np.zeros(cases), bound)
        strengths = (wedges.cohesion, wedges.tan_phi, interfaces.cohesion, interfaces.tan_phi)
        status = first_status(
            (np.isnan(sum(values.sum(axis=1) for values in strengths)), Status.NO_STRENGTH),
            ((at_rest.margin > 0) & (at_rest.left_over <= 1e-9 * scale), Status.NO_DRIVING_FORCE),
        )
        k = np.ones(cases) if guess is None else np.nan_to_num(1 / guess, nan=1.0)
        rows = np.flatnonzero(status == Status.OK.value)
        status[rows] = Status.NOT_CONVERGED
        root = Root(np.full(cases, np.nan), status, np.full(cases, np.nan))
        _search_root(wedges, interfaces, bound, k, at_rest, scale, rows, root)
    return root


def _search_root(
    wedges: Wedges,
    interfaces: Interfaces,
    bound: Bound,
    k: Floats,
    at_rest: Balance,
    scale: Floats,
    rows: Ints,
    root: Root,
) -> None:
    """Fill `root` for `rows`."""
    k, last = k[rows], np.where(at_rest.margin > 0, at_rest.left_over, np.nan)[rows]
    last_k, low, high = np.zeros(len(rows)), np.zeros(len(rows)), np.full(len(rows), np.inf)
    for step in range(_MOST_STEPS):
        if not len(rows):
            break
        now = balance(wedges.take(rows), interfaces.take(rows), k, bound)
        left = np.where(now.margin > 0, now.left_over, np.nan)
        secant = k - left * (k - last_k) / (left - last)
        close = (np.abs(secant - k) <= _TOLERANCE * k) | (left == 0)
        found = close & (np.abs(left) < 1e-7 * scale[rows])
        root.factor[rows[found]], root.margin[rows[found]] = 1 / k[found], now.margin[found]
        root.status[rows[found]] = Status.OK
        # Where 1/F runs away, no share of the strength is enough.
        adrift = (left > 0) & (k > 1 / _LEAST_FACTOR)
        root.status[rows[adrift]] = Status.NO_RESISTANCE

        short = (left > 0) | now.too_steep
        low, high = np.where(short, k, low), np.where(short, high, k)
        last_k, last = np.where(np.isnan(left), last_k, k), np.where(np.isnan(left), last, left)
        trusted = (secant > low) & (secant < np.minimum(high, 4 * k)) & (step < 12 or step % 2 == 0)
        k = np.where(trusted, secant, np.minimum((low + high) / 2, 4 * k))
        going = ~found & (low <= 1 / _LEAST_FACTOR) & (high - low > 1e-3 * _TOLERANCE * k)
        rows, k, last_k, last, low, high = (a[going] for a in (rows, k, last_k, last, low, high))
