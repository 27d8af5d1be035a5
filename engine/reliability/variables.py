"""The random inputs, and the map to them from independent standard normal numbers."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import CaseError, InputError
from ..text import tr

SOIL_QUANTITIES = ("c", "phi", "gamma")
QUANTITIES = (*SOIL_QUANTITIES, "q", "ru", "water", "kh", "c_ratio")

_NAME = re.compile(r"(?:tan_?(?=phi))?([a-z_]+?)[ _]?([0-9]{0,4})")


class Key(NamedTuple):
    """One of `QUANTITIES`, in the stratum or load `number` (from 1), or in all of them (0)."""

    quantity: str
    number: int = 0


class Scatter(NamedTuple):
    """A standard deviation in the quantity's unit, or that of tan φ if `of_tangent`."""

    sd: float
    lognormal: bool = False
    of_tangent: bool = False


@dataclass(frozen=True)
class Variable:
    """A draw beyond `lowest` or `highest` is set to that bound."""

    key: Key
    mean: float
    scatter: Scatter
    lowest: float = 0.0
    highest: float = math.inf

    def __post_init__(self) -> None:
        if not 0 < self.scatter.sd <= 1e7:
            raise CaseError(
                "bad_value",
                tr(
                    "The standard deviation of {name} is {value:g}, which is not possible. Give "
                    "zero or a positive value in the unit of the mean."
                ).format(name=self.name, value=self.scatter.sd),
            )
        if self.scatter.lognormal and self.mean < 1e-9:
            raise CaseError(
                "bad_value",
                tr(
                    "{name} has a mean of zero, so it cannot be lognormal. Give it a mean, or "
                    "no scatter, or a normal distribution."
                ).format(name=self.name),
            )

    @property
    def name(self) -> str:
        prefix = "tan" if self.scatter.of_tangent else ""
        return f"{prefix}{self.key.quantity}{self.key.number or ''}"

    @property
    def log_sd(self) -> float:
        return math.sqrt(math.log1p((self.scatter.sd / self.mean) ** 2))

    def unbounded(self, score: Floats) -> Floats:
        """The values that have these standard normal scores."""
        from scipy import special, stats

        # Probabilities near 1 have no digits left, so the upper tail mirrors the lower.
        tail = special.ndtr(-np.minimum(np.abs(score), 37))
        if not self.scatter.lognormal:
            return self.mean - np.sign(score) * stats.norm.ppf(tail, scale=self.scatter.sd)
        median = self.mean * math.exp(-(self.log_sd**2) / 2)
        return median * stats.lognorm.ppf(tail, self.log_sd) ** -np.sign(score)

    def at(self, score: Floats) -> Floats:
        return np.clip(self.unbounded(score), self.lowest, self.highest)


class Correlation(NamedTuple):
    """Pearson's coefficient between the values of two quantities.

    Two different soil quantities with no numbers pair up within each stratum. The same quantity
    twice, with no numbers, pairs each stratum (or load) with every other.
    """

    first: Key
    second: Key
    coefficient: float

    def joins(self, one: Key, other: Key) -> bool:
        def names(pattern: Key, key: Key) -> bool:
            return pattern.quantity == key.quantity and pattern.number in (0, key.number or 1)

        first, second, _ = self
        in_one_stratum = (
            first.quantity != second.quantity
            and {first.quantity, second.quantity} <= set(SOIL_QUANTITIES)
            and first.number == second.number == 0
        )
        if in_one_stratum and one.number and other.number and one.number != other.number:
            return False
        return any(names(first, a) and names(second, b) for a, b in ((one, other), (other, one)))


def checked_coefficient(value: float | None) -> float:
    if value is None or not -1 <= value <= 1:
        raise CaseError(
            "bad_value",
            tr("A correlation of {value} is not possible. Give one from −1 to 1.").format(
                value=value
            ),
        )
    return value


def parse_key(text: str) -> Key:
    """A name such as c, phi2 or water."""
    plain = unicodedata.normalize("NFKC", text).strip().lower()
    match = _NAME.fullmatch(plain.replace("φ", "phi").replace("γ", "gamma"))
    if match is None or match[1] not in QUANTITIES:
        raise InputError(
            tr(
                "“{text}” is not the name of a variable. Use one of {names}, with the number of "
                "a stratum or load if needed, as in c2."
            ).format(text=text, names=", ".join(QUANTITIES))
        )
    return Key(match[1], int(match[2] or 0))


class Space:
    """The variables of one section, one dimension for each key, joined by Nataf's model.

    Slips that have the same key share that variable's score, each with its own mean and scatter.
    A later correlation overrides an earlier one.
    """

    def __init__(
        self, variables: Sequence[Variable], correlations: Sequence[Correlation] = ()
    ) -> None:
        by_key: dict[Key, Variable] = {}
        for variable in variables:
            by_key.setdefault(variable.key, variable)
        self.variables = list(by_key.values())
        self._columns = {key: column for column, key in enumerate(by_key)}
        self.pairs: list[tuple[Variable, Variable, float]] = []
        matrix = np.eye(len(by_key))
        for (i, one), (j, other) in combinations(enumerate(self.variables), 2):
            given = [rule.coefficient for rule in correlations if rule.joins(one.key, other.key)]
            if given and given[-1]:
                self.pairs.append((one, other, given[-1]))
                matrix[i, j] = matrix[j, i] = _between_scores(one, other, given[-1])
        values, vectors = np.linalg.eigh(matrix)
        if values.min(initial=0) < -1e-9:
            raise CaseError(
                "bad_correlation",
                tr(
                    "No variables with these distributions can have all of these correlations at "
                    "once. Weaken the correlations, or add those that they imply."
                ),
            )
        self._root = (vectors * np.sqrt(np.where(values > 1e-9, values, 0))) @ vectors.T

    def __len__(self) -> int:
        return len(self.variables)

    def scores(self, points: Floats, variables: Sequence[Variable]) -> Floats:
        """Correlated scores, shaped (variables, points), of points shaped (points, dimensions)."""
        return self._root[[self._columns[variable.key] for variable in variables]] @ points.T

    def shares(self, direction: Floats, variables: Sequence[Variable]) -> Floats:
        """Each variable's part in a direction towards failure: the squared sensitivities α²."""
        by_score = np.linalg.pinv(self._root, 1e-6) @ direction
        squares = by_score[[self._columns[variable.key] for variable in variables]] ** 2
        return squares / max(squares.sum(), 1e-300)


def _between_scores(one: Variable, other: Variable, coefficient: float) -> float:
    """The correlation of the normal scores that gives the values this one; exact."""
    lognormal = [variable for variable in (one, other) if variable.scatter.lognormal]
    for variable in lognormal:
        coefficient *= variable.scatter.sd / variable.mean
    if len(lognormal) == 2:
        coefficient = math.log(max(1 + coefficient, 1e-300))
    return coefficient / math.prod(variable.log_sd for variable in lognormal)
