"""xslope's side of `back_analysis`: it reads a case as JSON, and prints JSON on its last line."""

import json
import sys
import tempfile
import time
from pathlib import Path

from xslope import fileio
from xslope.sensitivity import back_analysis


def load(case):
    soil = {"name": "soil", "option": "mc", "u": "none"}
    model = {
        **dict.fromkeys(("tcrack_depth", "tcrack_water", "k_seismic", "max_depth"), 0.0),
        "unit_system": "si",
        "gamma_water": 9.81,
        "materials": [{**soil, **{key: case[key] for key in ("gamma", "c", "phi")}}],
        "profile_lines": [{"mat_id": 0, "coords": case["ground"]}],
        "non_circ": [{"X": x, "Y": z, "Movement": "Free"} for x, z in case["slip"]],
    }
    with tempfile.TemporaryDirectory() as folder:
        book = str(Path(folder) / "case.xlsx")
        fileio.save_slope_data_to_xlsx(model, book, template=fileio.default_template_path())
        return fileio.load_slope_data(book)


if __name__ == "__main__":
    case = json.load(sys.stdin)
    data, runs = load(case), []
    options = {"target_fs": case["f0"], "method": "mprice", "search": False, "num_slices": 50}
    for _ in range(7):
        start = time.process_time()
        solved, found = back_analysis(data, "mat:soil:c", 2, 17, **options)
        runs.append(time.process_time() - start)
    if not solved:
        sys.exit(found)
    print("\n" + json.dumps({"seconds": min(runs), "c": found["crossing"]}))
