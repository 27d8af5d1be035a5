"""Landslide outlines of known shape, and ground of known slope."""

import numpy as np
from shapely import affinity
from shapely.geometry import LineString, Point, Polygon, box

from rasters import write_raster

CRS = "+proj=tmerc +lat_0=36 +lon_0=138 +k=1 +ellps=GRS80 +units=m +no_defs"


def write_dem(path, elevation, half=400.0, cell=2.0, **options):
    """`elevation(x, y)` over a square about the origin."""
    centres = np.arange(-half + cell / 2, half, cell)
    x, y = np.meshgrid(centres, centres[::-1])
    return write_raster(path, elevation(x, y) + 0 * x, west=-half, north=half, cell=cell, **options)


def plane(degrees):
    """Ground that falls towards +x."""
    return lambda x, y: 1000 - np.tan(np.radians(degrees)) * x


def hills(x, y):
    return 900 - 0.3 * x + 12 * np.sin(x / 45 + 1) * np.cos(y / 60) + 3 * np.sin((x + y) / 17)


def ellipse(length, width, turn=0.0, at=(0, 0)):
    shape = affinity.scale(Point(0, 0).buffer(0.5, 16), length, width)
    return affinity.translate(affinity.rotate(shape, turn), *at)


def arc(first, last, radius=150.0):
    angle = np.radians(np.linspace(first, last, 40))
    return LineString(np.column_stack([np.cos(angle), np.sin(angle)]) * radius)


def band(points, width):
    return LineString(points).buffer(width / 2, 4)


def lobed(random, at=(0, 0), size=100.0):
    angle = np.linspace(0, 2 * np.pi, 40, endpoint=False)
    waves = sum(
        random.uniform(0, 0.22) * np.sin(k * angle + random.uniform(0, 7)) for k in (2, 3, 5)
    )
    rim = size * (1 + waves) * (np.cos(angle) + 1j * random.uniform(0.3, 1) * np.sin(angle))
    rim = complex(*at) + rim * np.exp(1j * random.uniform(0, 7))
    return Polygon(zip(rim.real, rim.imag))


_ALONG = np.linspace(-200, 200, 60)
AWKWARD = {
    "banana": arc(150, 30).buffer(18),
    "half ring": arc(180, 0).buffer(12, cap_style=2),
    "elbow": band([(-150, 0), (0, 0), (60, 160)], 30),
    "meander": band(np.column_stack([_ALONG, 50 * np.sin(_ALONG / 35)]), 14),
    "two toes": band([(-150, 0), (0, 0), (150, 70)], 50).union(band([(0, 0), (110, -80)], 40)),
    "two heads": band([(-150, 70), (0, 0), (150, 0)], 50).union(band([(0, 0), (-110, -80)], 40)),
    "side lobe": box(-150, -25, 150, 25).union(box(-30, 0, 30, 160)),
    "hole": ellipse(300, 160).difference(ellipse(90, 60)),
    "switchback": band([(-150, 0), (60, 0), (60, 60), (-60, 60), (-60, 120), (150, 120)], 24),
}
