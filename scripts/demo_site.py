"""A synthetic hillside with one surveyed slide, three boreholes and an inventory. None is real."""

import geopandas
import numpy as np
import rasterio
from shapely.geometry import LineString, Point, Polygon

CRS = "EPSG:6677"
CELL, WIDTH, HEIGHT = 2.0, 1200.0, 800.0
PROFILE_X, PROFILE_NORTH, PROFILE_SOUTH = 600.0, 330.0, 150.0
CROWN, TOE = 36.0, 135.0  # chainage
# Chainage, offset, water depth and slip depth.
LOGS = {"BV-1": (60, 3, 9.0, 17.4), "BV-2": (85, -4, 6.5, 18.3), "BV-3": (112, 2, 3.0, 10.3)}


def elevation(x, y):
    def rise(centre, width):
        return (1 + np.tanh((y - centre) / width)) / 2

    spurs = np.sin(2 * np.pi * (x - PROFILE_X) / 400 + np.pi / 2)
    lower = (30 + 6 * spurs) * rise(242 + 25 * (1 - spurs), 30)
    upper = (50 + 35 * x / WIDTH - 10 * spurs) * rise(560, 90)
    return 120 + 0.03 * y + lower + upper + 0.15 * np.sin(x / 9) * np.sin(y / 11)


def write_site(dem_path, package):
    x, y = np.meshgrid(np.arange(CELL / 2, WIDTH, CELL), np.arange(HEIGHT - CELL / 2, 0, -CELL))
    grid = {"width": x.shape[1], "height": x.shape[0], "count": 1, "dtype": "float32"}
    corner = rasterio.transform.from_origin(0, HEIGHT, CELL, CELL)
    with rasterio.open(dem_path, "w", driver="GTiff", crs=CRS, transform=corner, **grid) as dem:
        dem.write(elevation(x, y).astype("float32"), 1)
        dem.update_tags(source="synthetic")

    def write(layer, rows):
        frame = geopandas.GeoDataFrame(rows, crs=CRS).assign(source="synthetic")
        frame.to_file(package, layer=layer, driver="GPKG")

    profile = LineString([(PROFILE_X, PROFILE_NORTH), (PROFILE_X, PROFILE_SOUTH)])
    write("lines", [{"section_id": "A", "geometry": profile}])
    write("boreholes", [_borehole(name, *log) for name, log in LOGS.items()])
    write("landslides", list(_inventory()))


def _borehole(name, chainage, offset, water, slip):
    x, y = PROFILE_X + offset, PROFILE_NORTH - chainage
    collar = round(float(elevation(x, y)), 2)
    return {
        "name": name,
        "collar": collar,
        "water_dep": water,
        "slip_dep": slip,
        "geometry": Point(x, y),
    }


def _inventory():
    random = np.random.default_rng(7)
    angle = np.linspace(0, 2 * np.pi, 32, endpoint=False)
    places = [(x, y) for y in (270, 470, 600) for x in range(50, 1200, 100)]
    for number, (x, y) in enumerate(places, start=1):
        x, y = x + random.uniform(-12, 12), y + random.uniform(-18, 18)
        downhill = complex(
            elevation(x - 5, y) - elevation(x + 5, y), elevation(x, y - 5) - elevation(x, y + 5)
        )
        lobes = 1 + 0.08 * np.sin(3 * angle + random.uniform(0, 6))
        shape = random.uniform(28, 50) * np.cos(angle) + 1j * random.uniform(16, 28) * np.sin(angle)
        rim = complex(x, y) + lobes * shape * downhill / abs(downhill)
        yield {"name": f"Synthetic {number}", "geometry": Polygon(zip(rim.real, rim.imag))}
