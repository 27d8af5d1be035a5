"""The methods and side functions. Their numbers are public: only ever append."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..arrays import Floats
from ..text import tr


class Method(IntEnum):
    MORGENSTERN_PRICE = 0
    FELLENIUS = 1
    MODIFIED_FELLENIUS = 2
    BISHOP = 3
    JANBU_SIMPLIFIED = 4
    JANBU_CORRECTED = 5
    SPENCER = 6

    @property
    def label(self) -> str:
        return (
            tr("Morgenstern-Price"),
            tr("Fellenius"),
            tr("Modified Fellenius"),
            tr("Bishop"),
            tr("Janbu simplified"),
            tr("Janbu corrected"),
            tr("Spencer"),
        )[self]

    @property
    def is_rigorous(self) -> bool:
        """Whether it holds both force and moment equilibrium, and so has λ and a thrust line."""
        return self in (Method.MORGENSTERN_PRICE, Method.SPENCER)

    @property
    def is_fellenius(self) -> bool:
        return self in (Method.FELLENIUS, Method.MODIFIED_FELLENIUS)


class SideFunction(IntEnum):
    """f in X = λ f E, over the width of the slip."""

    CONSTANT = 0
    HALF_SINE = 1
    TRAPEZOID = 2  # rises over the first quarter and falls over the last

    @property
    def label(self) -> str:
        return (tr("Constant"), tr("Half-sine"), tr("Trapezoid"))[self]

    def at(self, edge_x: Floats) -> Floats:
        """f on each slice side."""
        if self is SideFunction.CONSTANT:
            return np.ones((1, edge_x.shape[1]))
        share = (edge_x - edge_x[:, :1]) / (edge_x[:, -1:] - edge_x[:, :1])
        if self is SideFunction.HALF_SINE:
            return np.sin(np.pi * share)
        return np.minimum(1, 4 * np.minimum(share, 1 - share))
