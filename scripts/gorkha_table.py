"""How well screening tells the ground that slid at Gorkha in 2015 from the ground that did not."""

import os
import re
import warnings
from pathlib import Path

import geopandas

from suberi.engine import screen_landslides
from suberi.engine.seismic import area_gain, roc

PAGE = Path(__file__).resolve().parent.parent / "docs" / "screening.md"
RUNS = {
    "The defaults": {},
    "Half under water": {"water_ratio": 0.5},
    "Depth by area, soil": {"depth_rule": "soil_area"},
    "A slab 2 m deep": {"depth": 2, "slip_shape": "slab"},
}
HEADS = ["Run", "Slid", "Did not", "AUC of φp", "AUC of slope alone", "Gain (95% interval)"]


def solved_patches(folder, **options):
    outlines = geopandas.read_file(folder / "outlines.gpkg")
    shaking = {"pga": folder / "pga_g.tif", "pga_unit": "g"}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        found = screen_landslides(
            outlines, folder / "dem.tif", **shaking, **options, progress=False
        )
    return found[found["status"] == "ok"]


def table(folder):
    rows = [HEADS, ["---"] * len(HEADS)]
    for name, options in RUNS.items():
        found = solved_patches(folder, **options)
        scores, moved = (found["phi_p_lim"], found["axis_slope"]), found["moved"]
        curves = [roc(score, moved) for score in scores]
        gain = "{:+.3f} ({:+.3f} to {:+.3f})".format(*area_gain(*scores, moved)).replace("-", "−")
        areas = (f"{curve.area:.3f}" for curve in curves)
        rows.append([name, str(curves[0].moved), str(curves[0].stayed), *areas, gain])
    return "".join(f"| {' | '.join(cells)} |\n" for cells in rows)


def main():
    folder = Path(os.environ.get("SUBERI_FIELD_DATA", "")) / "gorkha"
    if not folder.is_dir():
        raise SystemExit("Set SUBERI_FIELD_DATA to the folder that holds gorkha/.")
    start, end, text = "<!-- gorkha -->\n", "<!-- /gorkha -->", table(folder)
    before, _, after = re.split(f"{start}|{end}", PAGE.read_text(encoding="utf-8"))
    PAGE.write_text(f"{before}{start}{text}{end}{after}", encoding="utf-8")
    print(text, end="")


if __name__ == "__main__":
    main()
