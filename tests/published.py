"""The published problems of cases/, as parameters of the toolbox."""

import numpy as np

from gis import make_layer, result, section_lines
from reference import METHODS, PUBLISHED, SLIDE2, SUPPORTED, arc, slip_points, tolerance_of

EVERY_CASE = {**PUBLISHED, **SLIDE2, **SUPPORTED}
EVERY_VALUE = [(name, method) for name, case in EVERY_CASE.items() for method in case["published"]]
# No circle has the published F: test_published.py works out the least that there is.
OUT_OF_REACH = [("baker-2003-2-linear", "janbu")]
_HALF_SINE = 1
_KEYS = {
    "case": "id source note units needs conventions independent_check_percent published "
    "published_by ground layers bottom water gamma_w ru kh crack loads line_loads supports piles "
    "bedrock composite surface fellenius_by_moments",
    "layers": "top gamma gamma_sat c phi c_gradient power",
    "surface": "circle polyline search min_depth between exit",
    "crack": "depth water",
    "loads": "x0 x1 q q1",
    "line_loads": "x p angle",
    "supports": "kind head tail spacing tensile plate bond bond_length interface_phi action "
    "direction",
    "piles": "head tail spacing shear diameter action direction",
}


def check_keys(case):
    """A key that nothing here reads would be left out of the problem in silence."""
    for part, known in _KEYS.items():
        items = case if part == "case" else case.get(part) or []
        for item in items if isinstance(items, list) else [items]:
            if unknown := set(item) - set(known.split()):
                raise KeyError(f"{case['id']}: {part} has the unknown {sorted(unknown)}")
    for part, direction in (("supports", "axial"), ("piles", "horizontal")):
        assert all(each["direction"] == direction for each in case.get(part, []))


def _floats(**values):
    return {key: None if value is None else float(value) for key, value in values.items()}


def _is_on_bedrock(case):
    """The older cases give such a circle as the polyline that it makes."""
    return bool(case.get("composite")) and case["id"] in SUPPORTED


def _strata(case):
    for layer in case["layers"]:
        values = {key: layer.get(key) for key in ("gamma", "gamma_sat", "c", "phi")}
        values.update({f"c_{key}": value for key, value in layer.get("c_gradient", {}).items()})
        values.update({f"power_{key}": value for key, value in layer.get("power", {}).items()})
        yield layer["top"] or case["ground"], _floats(**values)
    if _is_on_bedrock(case):
        level = [(x, case["bottom"]) for x, _ in (case["ground"][0], case["ground"][-1])]
        yield case.get("bedrock", level), {"bedrock": 1}


def _supports(case):
    for each in [*case.get("supports", []), *case.get("piles", [])]:
        numbers = _floats(
            spacing=each["spacing"],
            capacity=each.get("tensile", each.get("shear")),
            bond_len=each.get("bond_length"),
            bond_phi=each.get("interface_phi"),
            **{key: each.get(key) for key in ("bond", "plate", "diameter")},
        )
        words = {"kind": each.get("kind", "pile"), "action": each["action"]}
        yield [each["head"], each["tail"]], {**words, **numbers}


def _slip(case):
    surface = case["surface"]
    if "circle" in surface and (_is_on_bedrock(case) or "between" in surface):
        return arc(*surface["circle"], between=surface.get("between", (-np.inf, np.inf)))
    return slip_points(case)


def published_inputs(case, reverse=False):
    """The layers and numbers of a case. `reverse` draws it from the other end."""
    check_keys(case)

    def drawn(points):
        return list(points)[::-1] if reverse else points

    strata = [
        (drawn(top), {"order": order, **values})
        for order, (top, values) in enumerate(_strata(case), start=1)
    ]
    inputs = {
        "SECTIONS": section_lines((drawn(case["ground"]), {}), name="sections"),
        "STRATA": section_lines(*strata, name="strata"),
        "GAMMA_WATER": case["gamma_w"],
        "RU": case["ru"] or 0,
        "KH": case["kh"],
    }
    if "search" not in case["surface"]:
        inputs["SLIPS"] = section_lines((drawn(_slip(case)), {}), name="slips")
    if case["water"]:
        inputs["WATER"] = section_lines((drawn(case["water"]), {}), name="water")
    if case.get("crack"):
        inputs.update(CRACK_DEPTH=case["crack"]["depth"], CRACK_WATER=case["crack"]["water"])
    if case.get("loads"):
        loads = [
            ([(q["x0"], 0), (q["x1"], 0)], _floats(q=q["q"], q_end=q.get("q1")))
            for q in case["loads"]
        ]
        inputs["LOADS"] = section_lines(*loads, name="loads")
    if case.get("line_loads"):
        way = -1 if reverse else 1
        forces = [
            (
                f"Point({f['x']} 0)",
                {"section_id": 1, **_floats(p=f["p"], tilt=way * (f["angle"] + 90))},
            )
            for f in case["line_loads"]
        ]
        inputs["FORCES"] = make_layer("Point", forces, name="forces")
    if supports := list(_supports(case)):
        inputs["SUPPORTS"] = section_lines(*supports, name="supports")
    return inputs


def solved(name, method, reverse=False):
    """The row that the toolbox gives for one published value."""
    case = EVERY_CASE[name]
    surface, inputs = case["surface"], published_inputs(case, reverse)
    inputs.update(METHOD=int(METHODS[method]), SIDE_FUNCTION=_HALF_SINE)
    if METHODS[method].is_fellenius:
        # A composite circle is published with moments about its centre.
        inputs["BY_MOMENTS"] = bool(case.get("fellenius_by_moments") or _is_on_bedrock(case))
    if "search" not in surface:
        return result("safetyfactor", **inputs)
    inputs.update(SHAPE=int(surface["search"] != "circular"), BASE_LEVEL=case["bottom"])
    inputs["MIN_DEPTH"] = surface.get("min_depth", 0)
    if "exit" in surface:
        origin = case["ground"][-1 if reverse else 0][0]
        inputs["EXIT_FROM"], inputs["EXIT_TO"] = sorted(abs(x - origin) for x in surface["exit"])
    return result("criticalsurface", **inputs)


def limits_of(name, method):
    """How far under and over the published value F may be, as shares of it."""
    if "search" in EVERY_CASE[name]["surface"]:
        return -0.02, 0.015 if name in SUPPORTED else 0.005
    allowed = 0.015 if name in SUPPORTED else tolerance_of(name, method)
    return -allowed, allowed
