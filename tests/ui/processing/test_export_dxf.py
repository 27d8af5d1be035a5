import numpy as np
import pytest
from osgeo import ogr

from gis import Log, records, result, run, section_lines, vertices
from published import published_inputs
from reference import PUBLISHED

LAYERS = ("SECTIONS", "SLIPS", "WATER", "STRATA", "LOADS")
OUTPUTS = dict(zip(LAYERS, ["OUTPUT", *(f"{name}_OUTPUT" for name in LAYERS[1:])]))


def round_trip(path, log=None, **layers):
    run("exportdxf", log, OUTPUT=str(path), **layers)
    made = run("importsection", INPUT=str(path), **dict.fromkeys(OUTPUTS.values(), "memory:"))
    return {name: made[output] for name, output in OUTPUTS.items()}


@pytest.mark.parametrize("name", [n for n, c in PUBLISHED.items() if "search" not in c["surface"]])
def test_a_round_trip_keeps_the_factor(tmp_path, name):
    inputs = published_inputs(PUBLISHED[name])
    solved = run("safetyfactor", **inputs)["OUTPUT"]
    layers = {key: inputs[key] for key in LAYERS if key in inputs} | {"SLIPS": solved}
    back = round_trip(tmp_path / "図面.dxf", **layers)
    factor = records(solved)[0]["fs"]
    for key in {"SECTIONS", "WATER", *(["SLIPS"] * ("composite" in PUBLISHED[name]))} & set(layers):
        sent, found = (vertices(each[key]) for each in (layers, back))
        assert found - found[0] * (1, 0, 0) == pytest.approx(sent - sent[0] * (1, 0, 0), abs=1e-3)
    assert result("safetyfactor", **inputs | back)["fs"] == pytest.approx(factor, rel=1e-5)
    assert f"fs={factor:.3f}" in (tmp_path / "図面.dxf").read_text("cp932", "replace")


def test_the_drawing_is_in_chainage_and_elevation_with_a_true_arc(tmp_path):
    inputs = published_inputs(PUBLISHED["fk1977-1"])
    run("exportdxf", OUTPUT=str(tmp_path / "a.dxf"), **{n: inputs[n] for n in LAYERS[:2]})
    file = ogr.Open(str(tmp_path / "a.dxf"))
    (ground,) = (f for f in file.GetLayer(0) if f["Layer"] == "GROUND")
    assert np.allclose(ground.GetGeometryRef().GetPoints(2), PUBLISHED["fk1977-1"]["ground"])
    lines = (tmp_path / "a.dxf").read_text().split("\n")
    arc = lines[lines.index("ARC") + 4 :: 2][:4]
    assert list(map(float, arc)) == pytest.approx([120, 90, 0, 80])


@pytest.mark.parametrize("name", ["崩積土①", "Forêt", 'a "b", c=5 \\P%%d^J', "한글 φ"])
def test_several_sections_keep_their_names_levels_and_loads(tmp_path, name):
    grounds = {name: [(0, 30), (50, 10)], "B": [(0, 510), (20, 510), (20, 505), (80, 500)]}
    slips = [
        ([(5, 28), (20, 15), (45, 12)], {"section_id": key, "slip_id": name}) for key in (name, "?")
    ]
    log = Log()
    back = round_trip(
        tmp_path / "a.dxf",
        log,
        SECTIONS=section_lines(
            *((g, {"section_id": k, "start_ch": -7.5}) for k, g in grounds.items())
        ),
        SLIPS=section_lines(*slips),
        STRATA=section_lines(
            (grounds["B"], {"section_id": "B", "order": 1, "gamma": 17.25, "name": name})
        ),
        LOADS=section_lines(([(2, 0), (8, 0)], {"section_id": "B", "q": 12.5})),
    )
    assert [row["section_id"] for row in records(back["SECTIONS"])] == list(grounds)
    for index, points in enumerate(grounds.values()):
        found = vertices(back["SECTIONS"], index)[:, [0, 2]]
        assert found == pytest.approx(np.add(points, (-7.5, 0)), abs=1e-5)
    assert records(back["SLIPS"]) == [{"section_id": name, "slip_id": name}]
    assert [(row["name"], row["gamma"]) for row in records(back["STRATA"])] == [(name, 17.25)]
    assert records(back["LOADS"]) == [{"section_id": "B", "q": 12.5}]
    assert vertices(back["LOADS"])[:, 0] == pytest.approx([-5.5, 0.5])
    assert "is not drawn" in log.warnings[0]
