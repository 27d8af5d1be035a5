"""Slides in three dimensions as rasters and outlines: the published ones, and known bowls."""

import json
from pathlib import Path

import numpy as np
from shapely.geometry import MultiPoint, Polygon

from rasters import GRID, write_raster

CRS = GRID.removeprefix("PROJ:")
CASES = {
    case["id"]: case
    for case in json.loads((Path(__file__).parent / "cases" / "three-d.json").read_text("utf-8"))
}


class Shape:
    """`ground` and `slip` are functions of x, which runs uphill, and y. It slides to `azimuth`."""

    def __init__(self, ground, slip, box, azimuth=270.0):
        self.ground, self.slip, self.box, self.azimuth = ground, slip, box, azimuth
        self.uphill = -np.exp(1j * np.radians(90 - azimuth))

    def to_map(self, x, y):
        point = (np.asarray(x) + 1j * np.asarray(y)) * self.uphill
        return point.real, point.imag

    def fine(self, count=1200):
        left, right, half = self.box
        x, y = np.meshgrid(np.linspace(left, right, count), np.linspace(-half, half, count))
        return x, y, np.fmax(self.ground(x, y) - self.slip(x, y), 0)

    @property
    def volume(self):
        x, y, depth = self.fine()
        return depth.mean() * np.ptp(x) * np.ptp(y)

    def outline(self, exact=True):
        """The rim of a convex mass, or a box around it."""
        x, y, depth = self.fine()
        if not exact:
            return Polygon(
                zip(*self.to_map(x[[0, 0, -1, -1], [0, -1, -1, 0]], y[[0, 0, -1, -1], 0]))
            )
        mass = depth > 0
        rim = mass & ~(np.roll(mass, 1, 1) & np.roll(mass, -1, 1))
        return MultiPoint(list(zip(*self.to_map(x[rim], y[rim])))).convex_hull

    def rasters(self, folder, cell, beyond="nodata", **others):
        """Paths by name. `beyond` the rim, the slip is "nodata", "ground" or "above" it."""
        west, south, east, north = self.outline(exact=False).buffer(3.3 * cell).bounds
        x, y = np.meshgrid(np.arange(west, east, cell), np.arange(north, south, -cell))
        local = (x + 1j * y) / self.uphill
        x, y = local.real, local.imag
        ground, slip = self.ground(x, y), self.slip(x, y)
        if beyond != "above":
            slip = np.where(slip < ground, slip, ground if beyond == "ground" else np.nan)
        levels = {"dem": ground, "slip": slip, **{name: f(x, y) for name, f in others.items()}}
        place = {"west": west - cell / 2, "north": north + cell / 2, "cell": cell, "nodata": -9999}
        return {
            name: write_raster(folder / f"{name}.tif", np.nan_to_num(values, nan=-9999), **place)
            for name, values in levels.items()
        }


def published(name, azimuth=270.0, half_width=30.0):
    case = CASES[name]
    profile = np.transpose(case["ground"])
    round_one = case.get("ellipsoid") or case.get("cylinder")

    def slip(x, y):
        if round_one is None:
            return x * np.tan(np.radians(30)) + np.abs(y)
        radius = round_one.get("radius_xz") or round_one["radius"]
        across = y / round_one.get("semi_axis_y", np.inf)
        square = radius**2 * (1 - across**2) - (x - round_one["centre_x"]) ** 2
        return round_one["centre_z"] - np.sqrt(np.where(square > 0, square, np.nan))

    box = {
        "hungr_sphere": (-0.9, 0.9, 0.95),
        "scoops3d_G": (9, 34, 13),
        "cylinder_fredlund_krahn": (-8, 31, half_width),
        "zhang_1988_b78": (-8, 31, 59),
    }.get(name, (-1, 18.5, 7.5))
    return Shape(lambda x, y: np.interp(x, *profile), slip, box, azimuth)


def bowl(kind, azimuth=200.0):
    """160 m long, 100 m wide and about 20 m deep, on a hillside with a spur."""

    def ground(x, y):
        return 300 + 0.35 * x + 2 * np.sin(x / 30) - 0.0006 * y**2

    def slip(x, y):
        out = (x / 80) ** 2 + (y / 50) ** 2
        sag = {
            "ellipsoid": lambda: 40 * (np.sqrt(np.maximum(1 - 0.75 * out, 0)) - 0.5),
            "chair": lambda: 18 * (1 - out) * (1 + 0.55 * x / 80),
            "trough": lambda: 16 * (1 - out**1.6),
            "lopsided": lambda: 19 * (1 - out) * (1 + 0.4 * y / 50),
        }[kind]()
        return ground(x, y) - np.where(out < 1, sag, -1)

    return Shape(ground, slip, (-85, 85, 55), azimuth)
