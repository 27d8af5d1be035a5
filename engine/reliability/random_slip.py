"""One slip whose inputs are random: a mode of failure."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import compress

import numpy as np

from ..arrays import CHUNK_ELEMENTS, Bools, Floats, chunks, per_case
from ..errors import CaseError
from ..methods import Stability, Status
from ..section import AnyStrength, CurvedStrength, Strength, sheared_fill, straight_part
from ..text import tr
from .random_slices import RAIN, RandomSlices
from .surface_layer import SurfaceLayer
from .variables import Key, Scatter, Space, Variable

_STEEPEST_PHI = 89.0
_LIGHTEST_SHARE = 0.1  # of the mean unit weight: F has no bound as the weight vanishes
_RATIO = Key("c_ratio")


class RandomSlip:
    """A solved slip, whose inputs are the means, and their scatter.

    Scatter with the number 0 goes to each stratum or load as a variable of its own; but a
    strength given for the whole slip is one variable. `variables` are those that bear on F.
    """

    def __init__(
        self, central: Stability, scatter: Mapping[Key, Scatter], layer: SurfaceLayer | None = None
    ) -> None:
        self.central, self.layer = central, layer
        self.warnings: list[str] = []
        self._scatter = {key: given for key, given in scatter.items() if given.sd != 0}
        self._bases: dict[Key, Bools] = {}
        self._growth: dict[Key, Floats] = {}  # of a c that varies with depth, over its mean
        mass, slices = central.mass, central.slices
        variables = [*self._strengths("c"), *self._strengths("phi"), *self._others()]
        self._slices = RandomSlices(
            mass,
            slices,
            {variable.key: variable.mean for variable in variables},
            sum(v.scatter.sd for v in variables if v.key.quantity == "water"),
            None if layer is None else layer.fillable(mass, slices),
        )
        self.variables = [
            variable
            for variable in variables
            if variable.key.quantity not in ("gamma", "q") or self._slices.moves(variable.key)
        ]
        self.in_layer = 0 * slices.weight if layer is None else layer.share_of_bases(mass, slices)
        if self.in_layer.any() and _RATIO in self._scatter:
            self.variables.append(Variable(_RATIO, 0.0, self._scatter[_RATIO], -math.inf))
        self._check_what_is_held()

    def _check_what_is_held(self) -> None:
        """Refuse, or warn of, whatever should vary with the samples and is held at its mean."""
        envelope, section = self.central.envelope, self.central.mass.section
        of_strength = [variable.key for variable in self.variables if variable.key in self._bases]
        if isinstance(envelope, CurvedStrength):
            varied = [self.in_layer > 0, *(self._bases[key] for key in of_strength)]
            if any((bases & (envelope.b > 0)).any() for bases in varied):
                raise CaseError(
                    "not_supported",
                    tr(
                        "A stratum on the slip has a power curve, which has no c or φ to vary. "
                        "Give that stratum c and phi instead."
                    ),
                )
        supports = self.central.slices.supports
        acts = [] if supports is None else list(compress(section.supports, supports.force[0] > 0))
        if any(support.takes_soil_flow for support in acts) and (of_strength or self.layer):
            raise CaseError(
                "not_supported",
                tr(
                    "Ito and Matsui's force on a pile rests on c and φ, which vary here. Give the "
                    "pile its capacity."
                ),
            )
        if section.fills:
            self.warnings.append(tr("The weight and the strength of fill do not vary."))
        if any(support.takes_soil_flow or support.bond_phi for support in acts):
            self.warnings.append(
                tr("The supports' forces stay at their means as the weight and the water vary.")
            )

    def factors(self, space: Space, points: Floats, saturation: Floats | None = None) -> Floats:
        """F at points of standard normal space; see `solve`."""
        scores = space.scores(points, self.variables)
        values = {variable.key: variable.at(z) for variable, z in zip(self.variables, scores)}
        return self.solve(values, len(points), saturation)

    def solve(
        self, values: Mapping[Key, Floats], count: int, saturation: Floats | None = None
    ) -> Floats:
        """F of `count` samples: 0 with no resistance, infinite if nothing drives, NaN if unsolved.

        What is not in `values` stays at its mean. `saturation` is that of the surface layer.
        """
        values = dict(values)
        if self.layer is not None:
            start = self.layer.initial_saturation
            wet = np.broadcast_to(start if saturation is None else saturation, count)
            values[RAIN] = self.layer.water_gain(wet)
            values[_RATIO] = np.maximum(self.layer.cohesion_ratio(wet) + values.get(_RATIO, 0), 0)
        factors = np.empty(count)
        for rows in chunks(count, self.central.slices.count, 4 * CHUNK_ELEMENTS):
            part = {key: column[rows] for key, column in values.items()}
            solution = self.central.solver.solve(
                self._slices.at(part), self._strength(part), part.get(Key("kh"), self.central.kh)
            )
            factors[rows] = np.select(
                [
                    solution.status == Status.NO_RESISTANCE.value,
                    solution.status == Status.NO_DRIVING_FORCE.value,
                ],
                [0.0, np.inf],
                solution.factor,
            )
        return factors

    def _strength(self, values: Mapping[Key, Floats]) -> AnyStrength:
        envelope = self.central.envelope
        tables = dict(zip(("c", "phi"), map(per_case, straight_part(envelope))))
        for variable in self.variables:
            key = variable.key
            if key.quantity in tables and key in values:
                drawn = values[key][:, None]
                if key.quantity == "phi" and not variable.scatter.of_tangent:
                    drawn = np.tan(np.radians(drawn))
                if key in self._growth:
                    drawn = np.maximum(drawn + self._growth[key], 0)
                if key.number or self.central.mass.section.fills:
                    drawn = np.where(self._bases[key], drawn, tables[key.quantity])
                tables[key.quantity] = drawn
        if _RATIO in values:
            tables["c"] = tables["c"] * (1 - self.in_layer * (1 - values[_RATIO][:, None]))
        straight = Strength(tables["c"], tables["phi"])
        return straight if isinstance(envelope, Strength) else replace(envelope, straight=straight)

    def _strengths(self, quantity: str) -> Iterator[Variable]:
        slices, section = self.central.slices, self.central.mass.section
        table = per_case(straight_part(self.central.envelope)[quantity == "phi"])
        orders, in_fill = section.orders[slices.stratum], sheared_fill(section, slices)
        sheared = (slices.base_length > 0) & ~in_fill
        if not sheared.any():
            return
        is_whole = np.ptp(table[sheared]) == 0 if in_fill.any() else table.shape[1] == 1
        numbered = section.soils - section.fills > 1 and not (
            is_whole and Key(quantity) in self._scatter
        )
        for order in np.unique(orders[sheared]).tolist() if numbered else [1]:
            scatter = self._scatter_of(quantity, order - 1)
            if scatter is None:
                continue
            key = Key(quantity, order if numbered else 0)
            self._bases[key] = sheared & (orders == order) if numbered else sheared
            own = np.broadcast_to(table, sheared.shape)[self._bases[key]]
            mean = float(own[0])
            if np.ptp(own):
                mean = float(np.average(own, weights=slices.base_length[self._bases[key]]))
                self._growth[key] = table - mean
            if quantity == "c":
                yield Variable(key, mean, scatter)
            elif scatter.of_tangent:
                yield Variable(key, mean, scatter, 0, math.tan(math.radians(_STEEPEST_PHI)))
            else:
                yield Variable(key, math.degrees(math.atan(mean)), scatter, 0, _STEEPEST_PHI)

    def _others(self) -> Iterator[Variable]:
        section = self.central.mass.section
        for quantity, means, least in (
            (
                "gamma",
                [stratum.gamma for stratum in section.strata[section.fills : section.soils]],
                _LIGHTEST_SHARE,
            ),
            ("q", [load.mean for load in section.loads], 0),
        ):
            for index, mean in enumerate(means):
                if scatter := self._scatter_of(quantity, index):
                    key = Key(quantity, index + 1 if len(means) > 1 else 0)
                    yield Variable(key, mean, scatter, least * mean)
        if scatter := self._scatter.get(Key("kh")):
            yield Variable(Key("kh"), self.central.kh, scatter)
        ru, water = self._scatter.get(Key("ru")), self._scatter.get(Key("water"))
        ratios, weight = self.central.slices.ru, self.central.slices.weight
        if ru and ratios is not None and (by_ratio := np.isfinite(ratios) & (weight > 0)).any():
            own = ratios[by_ratio]
            mean = np.average(own, weights=weight[by_ratio]) if np.ptp(own) else own[0]
            yield Variable(Key("ru"), float(mean), ru, 0, 1)
        elif ru:
            self.warnings.append(tr("The scatter of ru is not used: the section has a water line."))
        if water and section.water_lines:
            yield Variable(Key("water"), 0.0, Scatter(water.sd), -math.inf)
        elif water:
            self.warnings.append(
                tr("The scatter of the water level is not used: the section has no water line.")
            )

    def _scatter_of(self, quantity: str, index: int) -> Scatter | None:
        return self._scatter.get(Key(quantity)) or self._scatter.get(Key(quantity, index + 1))
