"""What a user would fill in, for each algorithm of the toolbox."""

from qgis.core import QgsProject, QgsRasterLayer
from shaking_samples import grid_xml, record
from studies import one_section, write_study

from gis import make_layer, section_lines
from outlines import ellipse, plane, write_dem
from rasters import write_raster

GROUND = [(0, 10), (40, 10), (60, 0), (90, 0)]
SLIP = [(30, 10), (36, 3), (46, -1), (56, -1), (62, 0)]


def filled_in(tmp_path):
    """By algorithm. Layers of every kind lie in the project."""
    layers = {
        "SECTIONS": section_lines((GROUND, {}), name="sections"),
        "SLIPS": section_lines((SLIP, {}), name="slips"),
        "LANDSLIDES": make_layer("Polygon", [(ellipse(80, 40).wkt, {})], name="slides"),
        "BOREHOLES": make_layer("Point", [("Point(45 1)", {"slip": 8.0})], name="boreholes"),
        "RAINFALL": make_layer("None", [(None, {"hours": h, "rain": 9.0}) for h in (1, 2, 3)]),
        "WATER": section_lines(([(0, 8), (40, 7), (60, 0), (90, 0)], {}), name="water"),
        "anchors": section_lines(([(50, 5), (35, -2)], {"kind": "anchor", "spacing": 3.0})),
        "piles": section_lines(([(50, 5), (50, -8)], {"kind": "pile", "spacing": 2.0})),
        "DRAINS": section_lines(([(30, 0), (60, 0)], {}), name="drains"),
        "EARTHWORKS": section_lines(([(28, 10), (30, 9), (42, 9)], {}), name="earthworks"),
        "DEM": QgsRasterLayer(write_dem(tmp_path / "dem.tif", plane(15), half=100), "dem"),
        "bed": QgsRasterLayer(
            write_dem(tmp_path / "bed.tif", lambda x, y: plane(15)(x, y) - 5, half=100), "bed"
        ),
        "other": QgsRasterLayer(write_raster(tmp_path / "other.tif", [[1]]), "another raster"),
    }
    QgsProject.instance().addMapLayers(layers.values())
    (tmp_path / "A.NS").write_bytes(record("A", "N-S", 200))
    (tmp_path / "grid.xml").write_bytes(grid_xml([[30, 30], [30, 30]], west=137.75, north=36.25))
    (tmp_path / "logs.csv").write_text("name,lon,lat,collar\nB1,138,36,100\n")
    (tmp_path / "ground.csv").write_text("chainage,ground\n0,10\n40,10\n60,0\n")

    def picked(*names, **numbers):
        return {**{name: layers[name] for name in names}, **numbers}

    soil = {"COHESION": 8, "PHI": 20}
    return {
        "buildsections": picked("DEM", LINES=layers["SECTIONS"]),
        "boreholesurfaces": picked("SECTIONS", "BOREHOLES", SLIP_FIELD="slip", CROWN=30, TOE=62),
        "safetyfactor": picked("SECTIONS", "SLIPS", **soil),
        "analysestudy": {"STUDY": write_study(tmp_path / "study.gpkg", one_section())},
        "backanalysis": picked("SECTIONS", "SLIPS", PROCEDURE=0),
        "fitstrength": picked("SECTIONS", "SLIPS"),
        "seismicphip": picked("SECTIONS", "SLIPS", PGA=300),
        "criticalsurface": picked("SECTIONS", METHOD=3, **soil),
        "wedgebounds": picked("SECTIONS", "SLIPS", **soil),
        "reliability": picked("SECTIONS", "SLIPS", METHOD=1, COHESION_SD=2, PHI_SD=2, **soil),
        "shakemaptohazardmap": picked("LANDSLIDES", "DEM", INPUT=str(tmp_path / "grid.xml")),
        "slipsurface": picked("LANDSLIDES", "DEM", DEPTH=8),
        "safetyfactor3d": picked("LANDSLIDES", "DEM", SLIP_RASTER=layers["bed"], **soil),
        "landslidesections": picked("LANDSLIDES", "DEM"),
        "screenlandslides": picked("LANDSLIDES", "DEM", PGA=300),
        "rainfall": picked(
            "SECTIONS", "SLIPS", "RAINFALL", METHOD=1, PHI_SD=2, POROSITY=45, SATURATION=50, **soil
        ),
        "boreholestoseismiccheck": picked(
            "DEM",
            "BOREHOLES",
            LINES=layers["SECTIONS"],
            SLIP_FIELD="slip",
            CROWN=30,
            TOE=62,
            PGA=300,
        ),
        "designanchors": picked("SECTIONS", "SLIPS", "WATER", SUPPORTS=layers["anchors"], **soil),
        "designpiles": picked(
            "SECTIONS", "SLIPS", "WATER", SUPPORTS=layers["piles"], PILE_TYPE=2, **soil
        ),
        "designdrains": picked("SECTIONS", "SLIPS", "WATER", "DRAINS", **soil),
        "designearthworks": picked("SECTIONS", "SLIPS", "WATER", "EARTHWORKS", **soil),
        "boreholestoanchors": picked(
            "DEM",
            "BOREHOLES",
            LINES=layers["SECTIONS"],
            SLIP_FIELD="slip",
            CROWN=30,
            TOE=62,
            ROWS=2,
        ),
        "exportdxf": picked("SECTIONS"),
        "importdem": {"INPUT": layers["DEM"].source()},
        "importsection": {"INPUT": str(tmp_path / "ground.csv")},
        "importshaking": {"INPUT": str(tmp_path / "A.NS")},
        "importboreholes": {"INPUT": str(tmp_path / "logs.csv")},
    }
