"""Files of the section editor, written without it."""

from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem

from rasters import GRID
from suberi.ui.layers.geometry import crs_text
from suberi.ui.layers.store_file import create_file


def line(points, y=0):
    return "LINESTRING Z ({})".format(
        ", ".join(f"{float(x)!r} {y} {float(z)!r}" for x, z in points)
    )


def write_study(path, rows):
    """`rows` are (table, WKT or None, attributes)."""
    create_file(str(path), crs_text(QgsCoordinateReferenceSystem(GRID)))
    file = ogr.Open(str(path), 1)
    file.StartTransaction()
    for table, wkt, attributes in rows:
        layer = file.GetLayerByName(table)
        feature = ogr.Feature(layer.GetLayerDefn())
        for name, value in attributes.items():
            if value is not None:
                feature.SetField(name, value)
        if wkt:
            feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        layer.CreateFeature(feature)
    file.CommitTransaction()
    return str(path)


def one_section(key="1", y=0, **settings):
    """A wedge of 100 m² and 2,000 kN/m, on a plane that drops 10 m in 40."""
    own = {"section_id": key}
    ground = line([(0, 10), (40, 10), (60, 0), (90, 0)], y)
    return [
        ("sections", ground, {**own, "method_id": 1, "gamma": 20.0, **settings}),
        ("slips", line([(20, 10), (60, 0)], y), {**own, "slip_id": "1", "c": 2.0, "phi": 12.0}),
    ]
