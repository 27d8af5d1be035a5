"""A surface of a million cells, and a million columns by each method: time and peak memory."""

import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from outlines import ellipse, hills, write_dem
from suberi.engine import Borehole, ColumnMethod, safety_factor_3d, slip_surface
from suberi.engine.columns import analyse_body

OUTLINE = ellipse(400, 288, 20)
LOGS = [(-110, -20, 28), (-40, 60, 33), (0, 0, 45), (30, -70, 31), (100, 40, 27), (60, 90, 20)]


def measure(folder, job):
    dem, slip, water = (folder / f"{name}.tif" for name in ("dem", "slip", "water"))
    started = time.perf_counter()
    if job == "surface":
        holes = [Borehole("B", x, y, None, 6, depth) for x, y, depth in LOGS]
        found = slip_surface(OUTLINE, dem, boreholes=holes)
        found.write(slip, water, folder / "thickness.tif")
        about = f"{OUTLINE.area / 0.3**2:,.0f} cells, from the DEM to three rasters"
    else:
        soil = {"cohesion": 15, "phi": 24, "kh": 0.05, "method": ColumnMethod[job]}
        found = safety_factor_3d(OUTLINE, dem, slip, water, **soil)
        about = f"{len(found.body.columns.plan):,} columns, F = {found.factor:.4f}"
    seconds = time.perf_counter() - started
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    if job != "surface":
        started = time.perf_counter()
        analyse_body(found.body, found.conditions)
        about += f"; {time.perf_counter() - started:.2f} s of that to solve them"
    print(f"{job.lower():8} {seconds:5.2f} s {peak:5.0f} MB   {about}")


def main():
    with tempfile.TemporaryDirectory() as folder:
        write_dem(Path(folder) / "dem.tif", hills, half=210, cell=0.3, kind="float32")
        for job in ("surface", *ColumnMethod.__members__):
            subprocess.run([sys.executable, __file__, folder, job], check=True)


if __name__ == "__main__":
    measure(Path(sys.argv[1]), sys.argv[2]) if len(sys.argv) > 1 else main()
