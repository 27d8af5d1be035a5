"""Slopes with random inputs, and exact answers for them."""

import numpy as np
from scipy import optimize, stats

from reference import arc, line
from suberi.engine import Method, Section, Stratum, StripLoad
from suberi.engine.methods import Solver, analyse_mass
from suberi.engine.reliability.random_slip import RandomSlip
from suberi.engine.reliability.variables import Key, Scatter
from suberi.engine.section import place_slip

TONNE = 9.8

# A wedge of 50 m² on a plane 10 m high and 15 m long.
WEDGE_GROUND = [(0, 10), (20, 10), (25, 0), (40, 0)]
WEDGE_SLIP = [(10, 10), (25, 0)]

# Takaoka and others' Table 1, as (mean, sd) in tonnes, on a 1:2.5 slope of our own.
LAYERED_GROUND = [(0, 20), (25, 20), (50, 10), (80, 10)]
LAYER_TOPS = (20, 15, 10)
LAYERED_BASE = 5.0
TABLE_1 = {
    "c": [(1.6, 0.32), (1.5, 0.6), (1.3, 0.65)],
    "tanphi": [(0.3, 0.06), (0.25, 0.075), (0.2, 0.1)],
    "gamma": [(1.8, 0.09), (1.7, 0.085), (1.5, 0.12)],
    "q": (5.0, 1.0),
}
LOADED = (20, 25)


def wedge_factor(c, tan_phi, gamma=18):
    return c * 325 / (500 * gamma) + 1.5 * tan_phi


def wedge_failure(c, c_sd, tan_phi, tan_sd, correlation=0.0, gamma=18):
    """Exact while no draw is impossible: F is linear in c and tan φ."""
    by_c, by_tan = wedge_factor(c_sd, 0, gamma), wedge_factor(0, tan_sd)
    sd = np.sqrt(by_c**2 + by_tan**2 + 2 * correlation * by_c * by_tan)
    return stats.norm.cdf((1 - wedge_factor(c, tan_phi, gamma)) / sd)


def cohesion_for(failure, c_sd=1.5, tan_phi=0.45, tan_sd=0.04):
    return optimize.brentq(lambda c: wedge_failure(c, c_sd, tan_phi, tan_sd) - failure, 0, 100)


def random_slip(section, points, scatter, method=Method.FELLENIUS, layer=None, **options):
    central = analyse_mass(place_slip(section, line(points)), Solver(method), **options)
    return RandomSlip(central, scatter, layer)


def wedge(c, c_sd=1.5, tan_phi=0.45, tan_sd=0.04, layer=None):
    section = Section(line(WEDGE_GROUND), [Stratum(18, c, np.degrees(np.arctan(tan_phi)))])
    scatter = {Key("c"): Scatter(c_sd), Key("phi"): Scatter(tan_sd, of_tangent=True)}
    return random_slip(section, WEDGE_SLIP, scatter, layer=layer, slices=4)


def layered_strata():
    """The attributes of each stratum, in kN."""
    return [
        {
            "order": number,
            "c": TONNE * c[0],
            "c_sd": TONNE * c[1],
            "phi": float(np.degrees(np.arctan(tan[0]))),
            "tanphi_sd": tan[1],
            "gamma": TONNE * gamma[0],
            "gamma_sd": TONNE * gamma[1],
        }
        for number, c, tan, gamma in zip((1, 2, 3), *list(TABLE_1.values())[:3])
    ]


def layered_section(**more):
    strata = [
        Stratum(s["gamma"], s["c"], s["phi"], line([(0, top), (80, top)]) if top < 20 else None)
        for s, top in zip(layered_strata(), LAYER_TOPS)
    ]
    loads = [StripLoad(*LOADED, TONNE * TABLE_1["q"][0])]
    return Section(line(LAYERED_GROUND), strata, loads=loads, **more)


def layered_scatter():
    scatter = {Key("q"): Scatter(TONNE * TABLE_1["q"][1])}
    for number, stratum in enumerate(layered_strata(), start=1):
        scatter[Key("c", number)] = Scatter(stratum["c_sd"])
        scatter[Key("phi", number)] = Scatter(stratum["tanphi_sd"], of_tangent=True)
        scatter[Key("gamma", number)] = Scatter(stratum["gamma_sd"])
    return scatter


DEEP_CIRCLE = arc(39, 30, 24)
