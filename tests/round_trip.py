"""Seeded slopes with known strengths, their critical surfaces, and what back analysis recovers."""

from typing import NamedTuple

import numpy as np

from suberi.engine import (
    CaseError,
    Method,
    Profile,
    Section,
    SideFunction,
    Stratum,
    StripLoad,
    back_analyse,
)
from suberi.engine.methods import Solver
from suberi.engine.search import FactorObjective, search_circles, search_polylines

SEED, SLOPES = 1993, 56
# The method, its side function, and whether the critical surface is a polyline.
KINDS = [
    (Method.MORGENSTERN_PRICE, SideFunction.CONSTANT, True),
    (Method.BISHOP, SideFunction.CONSTANT, False),
    (Method.FELLENIUS, SideFunction.CONSTANT, False),
    (Method.MORGENSTERN_PRICE, SideFunction.HALF_SINE, True),
    (Method.SPENCER, SideFunction.CONSTANT, False),
    (Method.MODIFIED_FELLENIUS, SideFunction.CONSTANT, False),
    (Method.JANBU_CORRECTED, SideFunction.CONSTANT, False),
]


class Slide(NamedTuple):
    section: Section  # without its strengths
    slip: Profile
    cohesion: float
    phi: float
    options: dict  # of back_analyse


class Outcome(NamedTuple):
    c_error: float  # share; NaN without an answer
    phi_error: float
    verdict: str  # the quality, or the status

    @property
    def recovered(self):
        return abs(self.c_error) <= 0.05 and abs(self.phi_error) <= 0.5

    @property
    def flagged(self):
        return self.verdict != "clear"


def critical_slip(section, solver, polyline, **options):
    """The critical surface with free ends, as drawn, and its factor."""
    search = search_polylines if polyline else search_circles
    found = search(section, FactorObjective(solver, **options))
    x, z = found.mass.outline()
    return Profile(found.mass.direction * x, z), found.value


def slide(number, seed=SEED):
    """5 to 40 m high at 15° to 45°; half are wet, and some benched, loaded, shaken or mirrored."""
    random = np.random.default_rng([seed, number])
    height, angle = random.uniform(5, 40), np.radians(random.uniform(15, 45))
    run, gamma = height / np.tan(angle), random.uniform(16, 22)
    cohesion, phi = gamma * height * random.uniform(0.015, 0.12), random.uniform(8, 35)
    bench = random.uniform(0.05, 0.2) * run * (random.random() < 0.3)
    reach, tilt = 2 * run + 2 * height, random.uniform(0, 0.1, 2) * (random.random() < 0.5)
    x = np.array([-reach, 0, run / 2, run / 2 + bench, run + bench, run + bench + reach])
    z = np.array([height + tilt[0] * reach, height, height / 2, height / 2, 0, -tilt[1] * reach])
    side = random.choice([1, -1])
    wetness = random.uniform(0.3, 0.85)
    water = Profile(side * x, np.minimum(z, wetness * z)) if number % 2 else None
    loads = [StripLoad(-side * height, 0, 20)] if random.random() < 0.2 else []
    kh = random.uniform(0.05, 0.15) * (random.random() < 0.2)
    method, side_function, polyline = KINDS[number % len(KINDS)]

    def section(*strength):
        return Section(Profile(side * x, z), [Stratum(gamma, *strength)], water, loads)

    slip, f0 = critical_slip(section(cohesion, phi), Solver(method, side_function), polyline, kh=kh)
    options = {"f0": f0, "method": method, "side_function": side_function, "kh": kh}
    return Slide(section(), slip, cohesion, phi, options)


def recover(case, procedure):
    try:
        found = back_analyse(case.section, case.slip, procedure=procedure, **case.options)
    except CaseError as error:
        return Outcome(np.nan, np.nan, error.status)
    return Outcome(found.cohesion / case.cohesion - 1, found.phi - case.phi, found.quality)
