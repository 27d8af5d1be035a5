"""The main job on real data, through qgis_process."""

import json
from collections import Counter

import pytest

from gis import records


def write_features(path, crs, *features):
    collection = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": crs}},
        "features": [
            {"type": "Feature", "geometry": {"type": kind, "coordinates": at}, "properties": fields}
            for kind, at, fields in features
        ],
    }
    path.write_text(json.dumps(collection))
    return path


def test_a_line_on_the_oso_lidar_is_analysed_and_back_analysed(field_data, qgis_process, tmp_path):
    crs, start = "EPSG:32149", (399430.0, 329230.0)

    def at(chainage):
        return [start[0] + 0.8 * chainage, start[1] - 0.6 * chainage]

    # The boreholes are made up: they describe a failure of the head scarp that the slide left.
    line = write_features(tmp_path / "line.json", crs, ("LineString", [at(0), at(500)], {}))
    logs = [(175, 45.0, 52.0), (234, 16.0, 28.0)]
    holes = [("Point", at(x), {"water": water, "slip": slip}) for x, water, slip in logs]
    sections, water, slips, solved, checked = (tmp_path / f"{name}.gpkg" for name in "abcde")
    dem = field_data / "oso" / "Ososlid2014_m_6ftgrid.tif"
    qgis_process("buildsections", LINES=line, DEM=dem, OUTPUT=sections)
    qgis_process(
        "boreholesurfaces",
        SECTIONS=sections,
        BOREHOLES=write_features(tmp_path / "holes.json", crs, *holes),
        WATER_FIELD="water",
        SLIP_FIELD="slip",
        CROWN=135,
        TOE=290,
        OUTPUT=tmp_path / "drilled.gpkg",
        WATER_OUTPUT=water,
        SLIPS_OUTPUT=slips,
    )
    section = {"SECTIONS": sections, "WATER": water, "GAMMA": 20}
    qgis_process("backanalysis", **section, SLIPS=slips, F0=1.05, OUTPUT=solved)
    qgis_process(
        "safetyfactor", **section, SLIPS=solved, OUTPUT=checked, REPORT=tmp_path / "r.html"
    )
    (found,) = records(checked)
    assert 0 < found["c"] < found["c_max"] and 0 < found["phi"] < found["phi_max"]
    assert found["fs"] == pytest.approx(1.05, abs=1e-3)


def test_kaghan_is_screened_with_a_row_for_every_outline(field_data, qgis_process, tmp_path):
    qgis_process(
        "screenlandslides",
        LANDSLIDES=field_data / "kaghan" / "landslides.shp",
        DEM=field_data / "kaghan" / "AW3D30.tif",
        PGA=400,
        OUTPUT=tmp_path / "screened.gpkg",
        REPORT=tmp_path / "report.html",
    )
    rows = records(tmp_path / "screened.gpkg")
    assert len(rows) == 3820
    assert Counter(row["status"] for row in rows)["ok"] > 500
    for row in rows:
        assert 0 < row["phi_p_lim"] < 90 if row["status"] == "ok" else row["message"]
