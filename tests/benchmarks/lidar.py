"""Searches on 2,000 vertices of the Oso lidar, beside the first release; and with twenty anchors.

Needs SUBERI_FIELD_DATA, and the repository's history for the release.
"""

import json
import math
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from bench import ROOT, best_time

from suberi import engine
from suberi.engine import Method, Profile, Section, Shape, Stratum

RELEASE = "df3a8e7"
VERTICES = 2000
LINES = {
    "scarp": ((399430, 329230), (399830, 328930)),
    "valley": ((399430, 329230), (400330, 328480)),
}
SOILS = {
    "over firm": [(19, 15, 30), (20, 40, 35)],
    "over clay": [(19, 30, 32), (18, 30, 18)],
    "stiff": [(20, 60, 36), (21, 150, 38)],
}
SEARCHES = {
    "Bishop circles": (Shape.CIRCLE, Method.BISHOP),
    "Spencer polylines": (Shape.POLYLINE, Method.SPENCER),
}


def ground_along(line):
    from osgeo import gdal
    from scipy.ndimage import map_coordinates

    path = Path(os.environ["SUBERI_FIELD_DATA"]) / "oso" / "Ososlid2014_m_6ftgrid.tif"
    raster = gdal.Open(str(path))
    west, across, _, north, _, down = raster.GetGeoTransform()
    columns, rows = ((np.linspace(*line, VERTICES) - (west, north)) / (across, down) - 0.5).T
    levels = map_coordinates(raster.ReadAsArray().astype(float), [rows, columns], order=1)
    return Profile(np.linspace(0, math.dist(*line), VERTICES), levels)


def section_of(line, soils):
    """A stratum 20 m under the ground, and water 5 m under it."""
    ground = ground_along(LINES[line])
    upper, lower = SOILS[soils]
    strata = [Stratum(*upper), Stratum(*lower, top=ground.raised(-20))]
    return Section(ground, strata, water=ground.raised(-5))


def searches():
    for line in LINES:
        for soils in SOILS:
            for name, (shape, method) in SEARCHES.items():
                section, start = section_of(line, soils), time.process_time()
                found = engine.critical_surface(section, shape=shape, method=method)
                yield f"{name}, {line}, {soils}", found.factor, time.process_time() - start


def released_searches():
    with tempfile.TemporaryDirectory() as folder:
        export = ["git", "-C", ROOT, "archive", "--prefix=suberi/", RELEASE]
        archive = subprocess.run(export, check=True, capture_output=True).stdout
        subprocess.run(["tar", "-xC", folder], input=archive, check=True)
        environment = {**os.environ, "PYTHONPATH": folder}
        worker = [sys.executable, __file__, "--json"]
        return json.loads(subprocess.check_output(worker, env=environment))


def anchors_cost(name, section, first, last):
    heads = [(x, float(section.ground.elevation(x))) for x in np.linspace(first, last, 20)]
    uphill = np.sign(heads[-1][1] - heads[0][1]) * np.sign(last - first)
    reach = 1.5 * abs(heads[-1][1] - heads[0][1])
    anchors = [
        engine.Support("anchor", (x, z), (x + uphill * reach, z - reach / 2), 3.0, 20.0)
        for x, z in heads
    ]
    for search, (shape, method) in SEARCHES.items():
        bare, held = (
            best_time(
                lambda: engine.critical_surface(each, shape=shape, method=method),  # noqa: B023
                3,
                time.process_time,
            )
            for each in (section, replace(section, supports=anchors))
        )
        print(f"{search}, {name}: {bare:.2f} s, and {held / bare:.2f} times that with 20 anchors")


if __name__ == "__main__":
    if "--json" in sys.argv:
        print(json.dumps(list(searches())))
        raise SystemExit
    for (name, factor, spent), (_, before, peer) in zip(searches(), released_searches()):
        print(
            f"{name}: {spent:.2f} s, {peer / spent:.1f} times as fast; "
            f"F {factor:.4f}, {factor / before - 1:+.2%}"
        )
    textbook = Section(Profile([0, 20, 40, 70], [20, 20, 10, 10]), [Stratum(20, 3, 19.6)])
    anchors_cost("textbook slope", textbook, 21, 39)
    lidar = section_of("scarp", "over clay")
    crown, toe = engine.critical_surface(lidar, method=Method.BISHOP).points[[0, -1], 0]
    anchors_cost("lidar", lidar, (crown + toe) / 2, toe)
