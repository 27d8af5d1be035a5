"""A DXF's lines and texts by layer, through GDAL, with arcs and blocks unfolded."""

from __future__ import annotations

import re
import uuid
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...text import tr
from .. import limits

_OPTIONS = {
    "DXF_ENCODING": "UTF-8",
    "DXF_INLINE_BLOCKS": "TRUE",
    "DXF_MERGE_BLOCK_GEOMETRIES": "FALSE",
    "DXF_FEATURE_LIMIT_PER_BLOCK": "-1",
    "DXF_CLOSED_LINE_AS_POLYGON": "FALSE",
    "OGR_ARC_STEPSIZE": "0.5",  # degrees: a chord strays by under 1e-5 of the radius
}
_ESCAPED_SIGN = re.compile(r"\\U\+(00[2-7][0-9a-fA-F])")


class Label(NamedTuple):
    text: str
    x: float
    y: float


@dataclass
class CadLayer:
    has_lines: bool = False
    pieces: list[Floats] = field(default_factory=list)  # rows of x, y, z; only if it is wanted
    labels: list[Label] = field(default_factory=list)


def read_layers(text: str, name: str, is_wanted: Callable[[str], bool]) -> dict[str, CadLayer]:
    """The layers of model space. Raises `InputError`."""
    layers: dict[str, CadLayer] = defaultdict(CadLayer)
    vertices, things = 0, tr("vertices")
    with _entities(text, name) as entities:
        for feature in entities:
            geometry = feature.GetGeometryRef()
            if geometry is None or feature.GetField("PaperSpace"):
                continue
            title = _text(feature, "Layer")
            if geometry.GetDimension() == 0 and geometry.GetPointCount():
                label = Label(_text(feature, "Text"), geometry.GetX(), geometry.GetY())
                layers[title].labels += [label] * bool(label.text)
            else:
                layers[title].has_lines = True
                for piece in _pieces(geometry) if is_wanted(title) else ():
                    vertices += len(piece)
                    limits.check_count(vertices, limits.DRAWING_VERTICES, name, things)
                    layers[title].pieces.append(piece)
    return dict(layers)


def _text(feature: Any, key: str) -> str:
    text = feature.GetField(key) or ""
    text = text.encode("utf-8", "replace") if isinstance(text, str) else text
    return _ESCAPED_SIGN.sub(lambda found: chr(int(found[1], 16)), text.decode("utf-8", "replace"))


def _pieces(geometry: Any) -> Iterator[Floats]:
    if geometry.GetGeometryName() == "LINESTRING" and geometry.GetPointCount() > 1:
        points = np.array(geometry.GetPoints(3))
        if (np.abs(points) < 1e15).all():
            yield points
    elif geometry.GetGeometryName() in ("MULTILINESTRING", "GEOMETRYCOLLECTION"):
        for part in range(geometry.GetGeometryCount()):
            yield from _pieces(geometry.GetGeometryRef(part))


@contextmanager
def _entities(text: str, name: str) -> Iterator[Iterator[Any]]:
    try:
        from osgeo import gdal
    except ImportError:
        raise InputError(
            tr("Reading DXF needs GDAL's Python package, osgeo. Install it, or use a table.")
        ) from None
    faults: list[str] = []

    def note(level: int, _: int, message: Any) -> None:
        faults.extend([str(message)] * (level >= gdal.CE_Failure))

    path = f"/vsimem/suberi-{uuid.uuid4().hex}.dxf"
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in _OPTIONS}
    gdal.FileFromMemBuffer(path, text.encode("utf-8", "replace"))
    gdal.PushErrorHandler(note)
    dataset = None
    try:
        for key, value in _OPTIONS.items():
            gdal.SetThreadLocalConfigOption(key, value)
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, ["DXF"])
        yield iter(dataset.GetLayer(0).GetNextFeature, None) if dataset else iter(())
    except RuntimeError as error:  # where another plugin has turned GDAL's exceptions on
        faults.append(str(error))
    finally:
        del dataset
        gdal.PopErrorHandler()
        gdal.Unlink(path)
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
    if faults:
        raise InputError(
            tr("{file} cannot be read as DXF ({reason}). Save it again from CAD.").format(
                file=name, reason=faults[0].replace(path, name)[:200]
            )
        )
