"""The peers' side of `methods`: run by their own interpreters, it prints JSON on its last line."""

import json
import math
import sys
import tempfile
import time
from pathlib import Path

GROUND = [(20, 25), (30, 25), (50, 35), (70, 35)]
GAMMA, COHESION, PHI, BASE, SLICES = 20, 3, 19.6, 20, 50


def timed(work, repeats=1):
    """The least CPU time, and the result."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return min(times), result


def pyslope(circles):
    from pyslope import Material, Slope

    slope = Slope(height=10, angle=None, length=20)
    slope.set_materials(Material(GAMMA, PHI, COHESION, 100))
    slope.update_analysis_options(slices=SLICES)
    toe_x, toe_z = slope.get_bottom_coordinates()

    def batch():
        # Its slopes fall to the right.
        solve = slope._analyse_circular_failure_bishop
        return [solve(toe_x + 30 - x, toe_z + z - 25, radius) for x, z, radius in circles]

    seconds, factors = timed(batch, 20)
    searches = []
    for trials in (1000, 2500, 5000, 10000, 20000):
        slope.update_analysis_options(iterations=trials, tolerance=0.0005)
        search, _ = timed(slope.analyse_slope)
        searches.append((trials, search, slope.get_min_FOS()))
        if round(slope.get_min_FOS(), 3) <= 0.985:
            break
    return {"each": seconds / len(circles), "factors": factors, "searches": searches}


def xslope(circles):
    from xslope.fileio import default_template_path, load_slope_data, save_slope_data_to_xlsx
    from xslope.search import noncircular_search
    from xslope.slice import generate_slices
    from xslope.solve import mprice

    start = [(30, 25), (36, 25.6), (42, 27.6), (47, 30.6), (51.5, 35)]
    model = {
        "unit_system": "si",
        "gamma_water": 9.81,
        "tcrack_depth": 0.0,
        "tcrack_water": 0.0,
        "k_seismic": 0.0,
        "max_depth": BASE,
        "materials": [
            {"name": "soil", "gamma": GAMMA, "option": "mc", "c": COHESION, "phi": PHI, "u": "none"}
        ],
        "profile_lines": [{"mat_id": 0, "coords": GROUND}],
        "non_circ": [{"X": x, "Y": z, "Movement": "Free"} for x, z in start],
    }
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "model.xlsx")
        save_slope_data_to_xlsx(model, path, template=default_template_path())
        data = load_slope_data(path)

    def factor(x, z, radius):
        circle = {"Xo": x, "Yo": z, "R": radius, "Depth": z - radius}
        sliced, result = generate_slices(
            data, circle=circle, num_slices=SLICES, debug=False, check_inputs=False
        )
        solved, result = mprice(result[0], f_type="half_sine") if sliced else (False, None)
        return result["FS"] if solved else math.nan

    seconds, factors = timed(lambda: [factor(*circle) for circle in circles], 2)
    search, (found, _, _) = timed(
        lambda: noncircular_search(data, "spencer", diagnostic=False, num_slices=SLICES)
    )
    return {
        "each": seconds / len(circles),
        "factors": factors,
        "searches": [(len(found), search, found[0]["FS"])],
    }


if __name__ == "__main__":
    peer = {"pyslope": pyslope, "xslope": xslope}[sys.argv[1]]
    print("\n" + json.dumps(peer(json.load(sys.stdin))))
