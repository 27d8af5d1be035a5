"""Files of the section editor, written without it."""

from dataclasses import replace

import numpy as np
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem
from slide import FILL_SOIL, GROUND, SLIP, WATER, level

from rasters import GRID, write_raster
from suberi.engine.design import AnchorRules, Goal, PileRules, anchor_at, size
from suberi.engine.fitting import fit_strength
from suberi.engine.methods import Method, Solver
from suberi.engine.section import Profile, Section, Stratum, Support
from suberi.engine.study import Drain, Earthwork, Slip, Study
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


def relief(x, y):
    """The slide of `slide.py` in a shallow valley, which falls towards +x."""
    return (
        np.interp(x, *np.transpose(GROUND)) + 0.0012 * y**2 + 0.5 * np.sin(y / 9) * np.sin(x / 14)
    )


def three_sections(folder):
    """A finished study of five cases, whose works the engine sized. Section C runs uphill."""
    x, y = np.meshgrid(np.arange(-60.0, 300), np.arange(110.0, -110, -1))
    write_raster(folder / "dem.tif", relief(x, y), west=-60.5, north=110.5)
    job = {"job": "Route 12 <slide>", "site": "Kamiyama", "author": "A. Sato", "standard": "Roads"}
    rows = [("job", None, {**job, "dem": "dem.tif"})]
    for name, base, values in (
        ("Present", None, {"f0": 0.98}),
        ("Drained", "Present", {}),
        ("Earthworks", "Drained", {}),
        ("Restrained", "Earthworks", {}),
        ("Earthquake", "Restrained", {"kh": 0.05, "planned_fs": 1.0}),
    ):
        own = {"case_id": name, "base": base, **values}
        rows += [("cases", None, {"section_id": key, **own}) for key in "ABC"]
    for key, north, depth in (("A", 0, 1.0), ("B", 45, 0.8), ("C", -45, 0.65)):
        rows += _designed(key, north, depth)
    return write_study(folder / "study.gpkg", rows)


def _designed(key, north, depth):
    def at(points):
        return Profile(*np.transpose(points))

    def row(table, points, **values):
        lifted = [(x, z + 0.0012 * north**2) for x, z in points]
        return table, line(lifted, north), {"section_id": key, **values}

    slip = [(x, level(GROUND, x) - depth * (level(GROUND, x) - z)) for x, z in SLIP]
    base = [(0, 50), *((x, z - 1) for x, z in slip[1:-1]), (230, 2)]
    strata = [Stratum(18, 15, 28, gamma_sat=19), Stratum(21, 60, 35, at(base))]
    section = Section(at(GROUND), strata, at(WATER))
    shape, way = Slip(at(slip)), {"method": Method.FELLENIUS, "slices": 15}
    found = fit_strength(Study(section, [shape]), f0=0.98, **way)
    strength = {"c": found.cohesion, "phi": found.phi, **vars(found.range)}

    if key == "B":
        earth, moved = [(165, 14), (178, 14), (185, 10)], {"kind": "fill", **FILL_SOIL}
        work = Earthwork(at(earth), *FILL_SOIL.values(), "fill")
        opened = [Support("pile", (100, level(GROUND, 100)), (100, 20), 2.0)]
        rules = PileRules(0, 30_000, 150_000)
    else:
        earth, moved = [(18, 59.6), (23, 55), (35.625, 55)], {"kind": "cut"}
        work = Earthwork(at(earth), kind="cut")
        opened = [anchor_at(section.ground, x, -1, 25, 3.0) for x in (125, 135, 145)]
        rules = AnchorRules(1000)
    study = Study(section, [replace(shape, cohesion=found.cohesion, phi=found.phi)])
    study = replace(study, features=[Drain(50, 130, 2.0, 10), work, *opened])
    design = size(Goal(study, None, opened, Solver(way["method"]), way["slices"]), rules)

    settings = {"method_id": 1, "slices": 15, "skin": 1000, "mass_mod": 30_000, "base_mod": 150_000}
    origin = {"procedure": "given_cohesion", "fit_method": "fellenius", "slide_id": "K"}
    rows = [
        row("sections", GROUND[:: -1 if key == "C" else 1], **settings),
        row("slips", slip, slip_id="1", **strength, **origin),
        row("water", WATER),
        row("strata", GROUND, order=1, name="Colluvium", gamma=18, gamma_sat=19, c=15, phi=28),
        row("strata", base, order=2, name="Mudstone", gamma=21, c=60, phi=35),
        row("drains", [(50, 0), (130, 0)], case_id="Drained", name="D1", drawdown=2, taper=10),
        row("earthworks", earth, case_id="Earthworks", name="E1", **moved),
    ]
    for number, member in enumerate(design.members, start=1):
        sized, names = member.sized, ("capacity", "bond", "bond_len", "diameter", "thickness")
        values = {name: member.values.get(name) for name in names}
        values.update(kind=sized.kind, spacing=sized.spacing, name=f"R{number}")
        rows.append(row("supports", [sized.head, sized.tail], case_id="Restrained", **values))
    for number, x in enumerate((60, 110), start=1):
        top = level(GROUND, x)
        depths = {"water_dep": top - level(WATER, x), "slip_dep": top - level(slip, x)}
        rows.append(
            ("boreholes", f"POINT ({x} {north + 3})", {"name": f"B{key}-{number}", **depths})
        )
    return rows
