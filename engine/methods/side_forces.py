"""Equilibrium of slices whose side forces have shear X = λ f E.

With k = 1/F, a = cos α + k tan φ sin α and b = sin α − k tan φ cos α, the forces on slice i
balance when

    E[i+1] (a + λ f[i+1] b) = E[i] (a + λ f[i] b) + T − k R,

where T and R are Fellenius's driving and resisting forces, R with k times the friction of any
passive support's clamp. E is the total normal force, positive in compression, and λ > 0 tilts it
downhill. The whole mass balances when E ends at zero and

    Σ E (drop − λ f run) + Σ overturning = 0,

with `run` and `drop` from the middle of one base to the next (Morgenstern and Price's integral).
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats, row_dot, take_rows
from .choices import SideFunction
from .loading import Loading


class Imbalance(NamedTuple):
    """The force and moment left over, and their derivatives by k and λ; one value a case."""

    force: Floats
    force_by_k: Floats
    force_by_scale: Floats
    moment: Floats
    moment_by_k: Floats
    moment_by_scale: Floats
    least_divisor: Floats  # of a + λ f b: at zero, side forces are infinite


class SideForces(NamedTuple):
    sin: Floats
    cos: Floats
    friction_sin: Floats
    friction_cos: Floats
    driving: Floats
    resisting: Floats
    run: Floats  # times f
    drop: Floats
    overturning: Floats
    shape: Floats  # f on every side
    clamp_friction: Floats | None  # of passive supports, which k multiplies once more
    passive_moment: Floats | None
    is_constant: bool

    @classmethod
    def of(cls, loading: Loading, side_function: SideFunction) -> SideForces:
        slices = loading.slices
        shape, passive = side_function.at(slices.edge_x), loading.passive
        resisting = loading.cohesion + (loading.onto_base - loading.uplift) * loading.tan_phi
        return cls(
            sin=slices.sin_base,
            cos=slices.cos_base,
            friction_sin=loading.tan_phi * slices.sin_base,
            friction_cos=loading.tan_phi * slices.cos_base,
            driving=loading.along_base,
            resisting=resisting if passive is None else resisting - passive.along_base,
            run=_to_next(slices.base_x) * shape[:, 1:],
            drop=-_to_next(slices.base_z),
            overturning=loading.overturning.sum(axis=1),
            shape=shape,
            clamp_friction=None if passive is None else passive.onto_base * loading.tan_phi,
            passive_moment=None if passive is None else passive.overturning.sum(axis=1),
            is_constant=side_function is SideFunction.CONSTANT,
        )

    def take(self, rows: Any) -> SideForces:
        arrays: list[Any] = [None if a is None else take_rows(a, rows) for a in self[:-1]]
        return SideForces._make([*arrays, self.is_constant])

    def normal(self, k: Floats, scale: Floats) -> Floats:
        """E on the toe side of each slice."""
        return self._march(k[:, None], scale[:, None])[0]

    def _resisting(self, k: Floats) -> Floats:
        return (
            self.resisting
            if self.clamp_friction is None
            else self.resisting + k * self.clamp_friction
        )

    def _march(self, k: Floats, scale: Floats) -> tuple[Floats, Floats, Floats, Any, Floats]:
        a = self.cos + k * self.friction_sin
        b = self.sin - k * self.friction_cos
        surplus = self.driving - k * self._resisting(k)
        if self.is_constant:
            divisor = a + scale * b
            gain = 1 / divisor
            return np.cumsum(surplus * gain, axis=1), b, gain, None, divisor.min(axis=1)
        # The recurrence is linear, so products and sums solve it without a loop over slices.
        tilt = scale * b
        left, right = a + tilt * self.shape[:, :-1], a + tilt * self.shape[:, 1:]
        carry = np.cumprod(left / right, axis=1)
        gain = 1 / (right * carry)
        least = np.minimum(left, right).min(axis=1)
        return carry * np.cumsum(surplus * gain, axis=1), b, gain, carry, least

    def imbalance(self, k: Floats, scale: Floats) -> Imbalance:
        scale_column = scale[:, None]
        normal, b, gain, carry, least = self._march(k[:, None], scale_column)
        arm = self.drop - scale_column * self.run
        normal_step = from_last(normal)
        shear_step = normal_step if self.is_constant else from_last(normal * self.shape[:, 1:])
        # A change in k or λ acts as an extra force on each slice, carried to the toe like T.
        by_k = gain * (
            scale_column * self.friction_cos * shear_step
            - self.friction_sin * normal_step
            - self._resisting(2 * k[:, None])
        )
        by_scale = -gain * b * shear_step
        carried = arm if carry is None else arm * carry
        onward_arm = np.cumsum(carried[:, ::-1], axis=1)[:, ::-1]
        to_toe = 1.0 if carry is None else carry[:, -1]
        passive = 0.0 if self.passive_moment is None else self.passive_moment
        return Imbalance(
            force=normal[:, -1],
            force_by_k=to_toe * by_k.sum(axis=1),
            force_by_scale=to_toe * by_scale.sum(axis=1),
            moment=row_dot(normal, arm) + self.overturning + k * passive,
            moment_by_k=row_dot(by_k, onward_arm) + passive,
            moment_by_scale=row_dot(by_scale, onward_arm) - row_dot(normal, self.run),
            least_divisor=least,
        )


def _to_next(values: Floats) -> Floats:
    steps = np.zeros_like(values)
    steps[:, :-1] = values[:, 1:] - values[:, :-1]
    return steps


def from_last(values: Floats) -> Floats:
    """The increase over the slice before; the first starts from zero."""
    steps = values.copy(order="K")
    steps[:, 1:] -= values[:, :-1]
    return steps
