"""The published problems of cases/, as engine objects."""

import json
from pathlib import Path

import numpy as np

from suberi.engine import Method, Profile, Section, Stratum, StripLoad

CASES = Path(__file__).parent / "cases"


def _cases(name):
    return {case["id"]: case for case in json.loads((CASES / name).read_text(encoding="utf-8"))}


PUBLISHED, BACK_ANALYSIS = _cases("published.json"), _cases("back-analysis.json")
SLIDE2, SUPPORTED = _cases("slide2.json"), _cases("supports-and-strength.json")
METHODS = {
    "morgenstern_price": Method.MORGENSTERN_PRICE,
    "fellenius": Method.FELLENIUS,
    "modified_fellenius": Method.MODIFIED_FELLENIUS,
    "bishop": Method.BISHOP,
    "janbu": Method.JANBU_SIMPLIFIED,
    "janbu_corrected": Method.JANBU_CORRECTED,
    "spencer": Method.SPENCER,
}
GIVEN_SURFACES = [
    (name, method)
    for name, case in PUBLISHED.items()
    if "search" not in case["surface"]
    for method in case["published"]
]


def line(points):
    return None if points is None else Profile.from_points(points)


def section_of(case):
    return Section(
        ground=line(case["ground"]),
        strata=[Stratum(s["gamma"], s["c"], s["phi"], line(s["top"])) for s in case["layers"]],
        water=line(case["water"]),
        loads=[StripLoad(load["x0"], load["x1"], load["q"]) for load in case.get("loads", [])],
        gamma_water=case["gamma_w"],
        ru=case["ru"] or 0.0,
    )


def arc(centre_x, centre_z, radius, vertices=181, between=(-np.inf, np.inf)):
    """Points on the lower half of a circle."""
    ends = np.arcsin(np.clip((np.array(between) - centre_x) / radius, -1, 1))
    angle = np.linspace(*ends, vertices)
    return np.column_stack([centre_x + radius * np.sin(angle), centre_z - radius * np.cos(angle)])


def slip_points(case):
    surface = case["surface"]
    if "polyline" in surface:
        return np.array(surface["polyline"], dtype=float)
    points = arc(*surface["circle"])
    points[:, 1] = np.maximum(points[:, 1], case["bottom"])
    return points


def tolerance_of(name, method):
    """1%, but for the one published figure that its own case notes to be 1% off."""
    return 0.012 if (name, method) == ("fk1977-1", "janbu_corrected") else 0.01
