"""`importdem` on downloads of GSI's sizes: its time, its memory, and how soon it can be
cancelled.
"""

import resource
import subprocess
import sys
import tempfile
import time
import zipfile
from itertools import product
from pathlib import Path

import numpy as np
from bench import leave, start_toolbox
from gsi_samples import gml

from rasters import write_raster

# Columns, rows, and the cell in seconds.
SIZES = {"DEM1A": (1125, 750, 0.04), "DEM5A": (225, 150, 0.2), "DEM10B": (1125, 750, 0.4)}


def hills(columns, rows):
    noise = np.random.default_rng(0).normal(size=(rows, columns))
    return 800 + noise.cumsum(axis=0).cumsum(axis=1) / 20


def download(folder, product_name, across):
    columns, rows, cell = SIZES[product_name]
    points = ["\n".join(f"地表面,{z:.2f}" for z in hills(columns, rows).ravel())]
    path = folder / f"{product_name}.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for east, south in product(range(across), repeat=2):
            place = {"east": east * columns * cell, "south": south * rows * cell, "cell": cell}
            name = f"FG-GML-{south}-{east}-{product_name}-20250401.xml"
            archive.writestr(name, gml(points, columns, rows, **place))


def geotiffs(folder, across):
    for east, south in product(range(across), repeat=2):
        place = {"west": 1000 * east + 1, "north": -750 * south, "crs": "EPSG:6677"}
        write_raster(folder / f"{east}-{south}.tif", hills(1000, 750), kind="float32", **place)


CASES = {
    "100 tiles of 5 m": [(download, "DEM5A", 10)],
    "100 of 5 m and one of 10 m": [(download, "DEM5A", 10), (download, "DEM10B", 1)],
    "9 of 1 m over 100 of 5 m": [(download, "DEM1A", 3), (download, "DEM5A", 10)],
    "100 of 1 m": [(download, "DEM1A", 10)],
    "100 GeoTIFFs of 1,000 × 750 cells": [(geotiffs, 10)],
}


def measure(label, folder):
    """In a process of its own, whose peak memory is then the import's."""
    start_toolbox()
    from gis import Log, run

    log, times = Log(), [time.process_time()]
    log.setProgress = lambda _: times.append(time.process_time())
    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    run("importdem", log, FOLDER=folder, OUTPUT=f"{folder}/joined.tif")
    times.append(time.process_time())
    added = (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before) / 1024
    print(f"| {label} | {times[-1] - times[0]:.1f} | {added:.0f} | {np.diff(times).max():.2f} |")
    leave()


def main():
    print("| Tiles | CPU s | Memory added, MB | Longest step, s |\n|---|---|---|---|", flush=True)
    for label, parts in CASES.items():
        with tempfile.TemporaryDirectory(prefix="suberi-dem-") as folder:
            for make, *arguments in parts:
                make(Path(folder), *arguments)
            subprocess.run([sys.executable, __file__, label, folder], check=True)


if __name__ == "__main__":
    measure(*sys.argv[1:]) if sys.argv[1:] else main()
