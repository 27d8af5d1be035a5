"""A cut or garbled file gives a result or our own error, and never a traceback."""

import io
import zipfile
from contextlib import suppress

import numpy as np
import pytest

import exchange as cad
from garble import garbled
from suberi.engine import SuberiError
from suberi.engine.formats.boreholes.from_table import COLUMNS, table_logs
from suberi.engine.formats.boreholes.from_xml import read_log
from suberi.engine.formats.boreholes.logs import JGD2011, Reading
from suberi.engine.formats.sections.assembly import assemble
from suberi.engine.formats.sections.from_dxf import Scales
from suberi.engine.formats.sections.lines import Roles
from suberi.engine.formats.sections.reading import read_drawings
from suberi.engine.formats.tables.reading import read_table

SEED, COUNT = 1, 250
WIDE = '題\n追加距離,地盤高,水位,すべり面深度\nm,m,m,cm\n0,20,GL-2m,0\n10,"15,5",12,300\n30,5,,0\n'
LONG = "section;line;x;z;gamma;q\nA;ground;0;9;18;\n;;9;4\n;rock;0;1;22\n;;9;0\n;load;1;;;5\n;;2\n"
HOLES = "name,lon,lat,z,date,water level\nA,138°30′,36.5,90,2024/1/1 24:00,5\n,,,,45322,GL-2\n"
DRAWING = cad.drawing(
    cad.segments("地表", [(0, 20), (10, 20), (30, 5), (50, 5)]),
    cad.circle("SLIP", 25, 30, 25, 200, 290),
    cad.polyline("SLIP", [(2, 20, 0.3), (40, 5)]),
    cad.spline("SLIP2", [(1, 20), (20, 5), (45, 5)]),
    cad.insert("WATER", "A", 0, 3),
    cad.polyline("ROCK", [(0, 1), (50, 1), (50, 0)], closed=True),
    cad.invisible(cad.polyline("SLIP", [(3, 20), (40, 5)])),
    cad.text("ROCK", "γ=20 c=5 φ=30 DL=0 V=1:100 H=1:100"),
    blocks={"A": cad.polyline("0", [(0, 9), (50, 0)])},
    frozen=["SLIP2"],
)
PARTS = "name,緯度,,,経度,,,water (ft bgs)\n,度,分,秒,度,分,秒,\nA,36,30,4.5,138,15,4.5,5\n"
POINTS = [(0, 0, 30.5), (12, 16, 28), (24, 32, 21)]
ROUTE = ("F00,1,1,主測線,", "B01,1,P1,", "B03,0,", "B01,3,P3,", "B03,40,", "F99,")
LANDXML = cad.landxml(cad.cross_section(地表="0 20 10 20 30 5", Water="0 9 30 2"))


def sections(path):
    for drawing in read_drawings(path, Roles(), Scales())[0]:
        assert np.isfinite(assemble(drawing).ground.z).all()


def boreholes(path):
    is_xml = path.suffix == ".xml"
    logs = [read_log(path, "a")] if is_xml else table_logs(read_table(path, COLUMNS))
    for log in filter(None, logs):
        log.water(Reading.LATEST)
        assert np.isfinite(log.position(JGD2011)).all()


def survives(read, path, whole, copies):
    path.write_bytes(whole)
    read(path)
    for copy in copies:
        path.write_bytes(copy)
        with suppress(SuberiError):
            read(path)


@pytest.mark.parametrize("encoding", ["utf-8", "cp932"])
@pytest.mark.parametrize(
    ("read", "name", "text"),
    [
        (sections, "wide.csv", WIDE),
        (sections, "long.csv", LONG),
        (sections, "a.dxf", DRAWING),
        (sections, "a.sim", cad.sima(POINTS)),
        (sections, "route.sim", cad.sima(POINTS, *ROUTE)),
        (sections, "land.xml", LANDXML),
        (boreholes, "parts.csv", PARTS),
        (boreholes, "holes.csv", HOLES),
        (boreholes, "a.xml", cad.borehole_xml(readings=[("2024-01-01", 2.5), ("", "-")])),
    ],
    ids=["wide", "long", "dxf", "sima", "route", "landxml", "parts", "holes", "xml"],
)
def test_text_files(tmp_path, read, name, text, encoding):
    if name.endswith("dxf"):
        pytest.importorskip("osgeo")
    data = text.encode(encoding)
    survives(read, tmp_path / name, data, garbled(data, f"{SEED}{encoding}", COUNT))


def test_workbooks_outside_and_inside(tmp_path):
    book, stream = pytest.importorskip("openpyxl").Workbook(), io.BytesIO()
    for row in (("x", "z"), (0, 9), (20, "4")):
        book.active.append(row)
    book.save(stream)
    with zipfile.ZipFile(stream) as archive:
        parts = {n: archive.read(n) for n in archive.namelist() if "xl/" in n and "theme" not in n}

    def packed(changed):
        result = io.BytesIO()
        with zipfile.ZipFile(result, "w") as archive:
            for name, data in (parts | changed).items():
                archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
        return result.getvalue()

    inside = [packed({n: copy}) for n in parts for copy in garbled(parts[n], SEED, COUNT // 3)]
    whole = packed({})
    survives(sections, tmp_path / "a.xlsx", whole, [*garbled(whole, SEED, COUNT), *inside])
