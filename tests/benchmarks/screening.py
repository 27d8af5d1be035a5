"""Screening against QGIS's zonal statistics, and its growth from 40,000 to 400,000 outlines.

scripts/benchmark screening [SMALL [LARGE]]; a LARGE of 0 skips the large run. Each run has a
process of its own, so that the peak memory is its own.
"""

import json
import resource
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import bench
import numpy as np
from osgeo import gdal, ogr, osr

CELL, SPACING, VERTICES = 10.0, 200.0, 32  # m, m, and a ring


def write_site(folder, count):
    """Lobed outlines 80 to 250 m long, in random order, on a DEM of rolling 14° slopes."""
    side = int(np.ceil(np.sqrt(count)))
    cells = int((side + 2) * SPACING / CELL)
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(6677)
    dem = gdal.GetDriverByName("GTiff").Create(
        str(folder / "dem.tif"), cells, cells, 1, gdal.GDT_Float32, ["TILED=YES"]
    )
    dem.SetGeoTransform((0, CELL, 0, 0, 0, -CELL))
    dem.SetProjection(crs.ExportToWkt())
    x = np.arange(cells) * CELL
    # Ridges and valleys run between the columns of slides.
    across = 0.25 * np.abs((x - SPACING / 2) % (40 * SPACING) - 20 * SPACING)
    for row in range(0, cells, 256):
        y = x[row : row + 256, None]
        z = across + 8 * np.sin(y / 130) + 3 * np.sin(x / 70) * np.cos(y / 90)
        dem.GetRasterBand(1).WriteRaster(0, row, cells, len(y), z.astype("f4").tobytes())
        dem.FlushCache()

    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(folder / "slides.gpkg"))
    layer = file.CreateLayer("slides", crs, ogr.wkbPolygon, ["SPATIAL_INDEX=NO"])
    layer.CreateField(ogr.FieldDefn("name", ogr.OFTString))
    random, angle = np.random.default_rng(6), np.linspace(0, 2 * np.pi, VERTICES + 1)
    header = struct.pack("<BIII", 1, 3, 1, VERTICES + 1)
    layer.StartTransaction()
    for places in np.array_split(random.permutation(count), max(count // 5000, 1)):
        size, width, bend, phase, turn = random.uniform(
            [40, 0.3, -0.6, 0, -0.5], [110, 0.8, 0.6, 7, 0.5], (len(places), 5)
        ).T[..., None]
        rim = (1 + 0.15 * np.sin(3 * angle + phase)) * (np.cos(angle) + 1j * width * np.sin(angle))
        rim = size * (rim + 1j * bend * rim.real**2) * np.exp(1j * turn)
        rim += SPACING * (places % side + 1 - 1j * (places // side + 1))[:, None]
        rim[:, -1] = rim[:, 0]
        for place, ring in zip(places, rim):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetField(0, f"Slide {place}")
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(header + ring.tobytes()))
            layer.CreateFeature(feature)
    layer.CommitTransaction()


def measure(folder, repeats, *algorithms):
    bench.start_toolbox()
    import processing

    slides, dem = f"{folder}/slides.gpkg", f"{folder}/dem.tif"
    runs = {
        "suberi:screenlandslides": {"LANDSLIDES": slides, "DEM": dem, "PGA": 400, "PHI_P": 30},
        "native:zonalstatisticsfb": {"INPUT": slides, "INPUT_RASTER": dem, "RASTER_BAND": 1},
    }
    found = {name: {"wall": np.inf, "cpu": np.inf} for name in algorithms}
    for repeat in range(int(repeats)):
        for name in algorithms:
            output = f"{folder}/{name[:6]}{repeat}.gpkg"
            wall, cpu = time.perf_counter(), time.process_time()
            processing.run(name, {**runs[name], "OUTPUT": output})
            taken = {"wall": time.perf_counter() - wall, "cpu": time.process_time() - cpu}
            found[name] = {clock: min(found[name][clock], taken[clock]) for clock in taken}
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    file = ogr.Open(f"{folder}/suberi0.gpkg")
    file.GetLayer().SetAttributeFilter("status = 'ok'")
    print(json.dumps({**found, "peak": peak, "solved": file.GetLayer().GetFeatureCount()}))
    bench.leave()


def site_run(count, repeats, *algorithms):
    with tempfile.TemporaryDirectory() as folder:
        for step in (["write", folder, count], ["measure", folder, repeats, *algorithms]):
            command = [sys.executable, __file__, *map(str, step)]
            done = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True)
    found = json.loads(done.stdout.splitlines()[-1])
    print(f"{count:,} outlines, {found['solved']:,} solved, peak memory {found['peak']:.0f} MB")
    for name in algorithms:
        wall, cpu = found[name].values()
        print(f"  {name:26}{wall:7.1f} s, {1e3 * wall / count:.3f} ms an outline (CPU {cpu:.1f} s)")
    return [found[name] for name in algorithms]


def main(small=40_000, large=400_000):
    def ratio(label, top, bottom):
        wall, cpu = (top[clock] / bottom[clock] for clock in ("wall", "cpu"))
        print(f"{label}: {wall:.2f}× (CPU {cpu:.2f}×)")

    ours, zonal = site_run(small, 2, "suberi:screenlandslides", "native:zonalstatisticsfb")
    ratio("Against zonal statistics", ours, zonal)
    if large:
        ratio(f"{large:,} against {small:,}", *site_run(large, 2, "suberi:screenlandslides"), ours)


if __name__ == "__main__":
    if sys.argv[1:2] == ["write"]:
        write_site(Path(sys.argv[2]), int(sys.argv[3]))
    elif sys.argv[1:2] == ["measure"]:
        measure(*sys.argv[2:])
    else:
        main(*map(int, sys.argv[1:]))
