import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProperty

from gis import Log, make_layer, records, result, run, section_lines, vertices
from published import published_inputs
from reference import PUBLISHED

GROUND = [(0, 10), (30, 10), (45, 0), (75, 0)]
SOIL = {"COHESION": 10, "PHI": 25, "METHOD": 3}


def search(case, reverse=False, **more):
    inputs = published_inputs(case, reverse)
    inputs.pop("SLIPS", None)
    return result("criticalsurface", **inputs, BASE_LEVEL=case["bottom"], **more)


def test_a_polyline_is_no_safer_than_the_critical_circle():
    circle, polyline = (search(PUBLISHED["acads-1a"], METHOD=6, SHAPE=shape) for shape in (0, 1))
    assert 0.98 * circle["fs"] < polyline["fs"] <= circle["fs"] < 0.9845
    assert circle["radius"] > 0 and polyline["radius"] is None


@pytest.mark.parametrize("name", ["acads-3b", "fk1977-2"])
def test_polylines_find_a_weak_seam_unaided(name):
    case = PUBLISHED[name]
    given = case["published"]["spencer"]
    assert 0.93 * given < search(case, METHOD=6, SHAPE=1)["fs"] < given


def test_a_deeper_pool_changes_nothing():
    case = PUBLISHED["duncan-wright-submerged"]
    deeper = {**case, "water": [[0, 105], [140, 105]]}
    assert search(deeper)["fs"] == pytest.approx(search(case)["fs"], rel=1e-6)


@pytest.mark.parametrize("crack", [0, 1.5])
@pytest.mark.parametrize(("shape", "method"), [(0, 3), (1, 4)])
@pytest.mark.parametrize("toe", [45, 30])
def test_safety_factor_repeats_the_result_on_a_bent_line_in_degrees(shape, method, crack, toe):
    def vertex(along, z):
        north = 36 + max(along - 28, 0) * 4e-6
        return f"{138 + along * 1e-5!r} {north!r} {z}"

    ground = [(0, 10), (28, 10), (30, 10), (toe, 0), (75, 0)][::-1]
    line = "LineStringZ({})".format(", ".join(vertex(*point) for point in ground))
    sections = make_layer("LineStringZ", [(line, {"section_id": "A"})], crs="EPSG:6668")
    shared = {"SECTIONS": sections, "METHOD": method, "CRACK_DEPTH": crack, "KH": 0.1}
    slips = run("criticalsurface", **shared, SHAPE=shape, COHESION=25, PHI=25)["OUTPUT"]
    (found,), again = records(slips), result("safetyfactor", **shared, SLIPS=slips)
    for field in ("fs", "ky", "restraint", "driving"):
        assert again[field] == pytest.approx(found[field], rel=2e-4)


def test_the_measures_describe_the_line_that_is_written():
    sections = section_lines((GROUND[::-1], {}))
    outputs = run("criticalsurface", SECTIONS=sections, **SOIL, SLICE_TABLE="memory:")
    (found,), (x, _, z) = records(outputs["OUTPUT"]), vertices(outputs["OUTPUT"]).T
    chainage = 75 - x
    assert [found["x_crown"], found["x_toe"]] == pytest.approx(chainage[[0, -1]])
    radii = np.hypot(chainage - found["centre_x"], z - found["centre_z"])
    assert radii == pytest.approx(found["radius"])
    depth = np.interp(x, *np.transpose(GROUND)) - z
    assert found["thickness"] == pytest.approx(depth.max(), abs=0.05)
    slices = records(outputs["SLICE_TABLE"])
    resisting, driving = (sum(row[name] for row in slices) for name in ("resisting", "driving"))
    assert resisting / driving == pytest.approx(found["fs"])


def test_every_section_comes_out_once_under_its_own_limits():
    sections = section_lines(
        (GROUND, {"section_id": 1, "toe": None, "c": 99.0}),
        (GROUND, {"section_id": 2, "toe": 40.0}),
        (GROUND, {"section_id": 3, "toe": -5.0}),
        ([(0, 5), (50, 5)], {"section_id": 4}),
    )
    output = run(
        "criticalsurface", SECTIONS=sections, **SOIL, EXIT_TO=QgsProperty.fromField("toe")
    )["OUTPUT"]
    free, held, astray, level = records(output)
    assert (free["on_limit"], free["x_toe"], free["c"]) == (None, pytest.approx(45), 10)
    assert (held["on_limit"], held["x_toe"]) == ("exit", pytest.approx(40))
    assert held["status"] == "ok" and "exit range" in held["message"]
    assert astray["status"] == level["status"] == "no_surface" and level["fs"] is None
    assert [feature.hasGeometry() for feature in output.getFeatures()] == [True, True, False, False]


def test_the_greatest_restraint_and_its_report(tmp_path):
    inputs = {"SECTIONS": section_lines((GROUND, {})), **SOIL, "PLANNED_FS": 1.9}
    lowest = result("criticalsurface", **inputs)
    found = result("criticalsurface", **inputs, OBJECTIVE=1, REPORT=str(tmp_path / "r.html"))
    assert found["restraint"] > lowest["restraint"] and found["thickness"] > lowest["thickness"]
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "trial surfaces" in page and f"{found['restraint']:.1f}" in page


def test_the_report_of_a_batch_has_the_trials_the_limits_and_the_failures(tmp_path):
    sections = section_lines((GROUND, {}), ([(0, 5), (50, 5)], {"section_id": 2}))
    settings = {**SOIL, "METHOD": 1, "SHAPE": 1, "ENTRY_TO": 22, "BASE_LEVEL": -1}
    run("criticalsurface", SECTIONS=sections, **settings, REPORT=str(tmp_path / "r.html"))
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("trial surfaces", "Entry range: to", "No solution"))


@pytest.mark.parametrize(
    ("settings", "words"),
    [({**SOIL, "SHAPE": 1}, "needs a circle"), ({"COHESION": 5}, "strength is missing")],
)
def test_settings_that_cannot_work_stop_the_run(settings, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("criticalsurface", SECTIONS=section_lines((GROUND, {})), **settings)


def test_a_search_can_be_cancelled_midway():
    log, shown = Log(), []
    log.progressChanged.connect(lambda percent: (shown.append(percent), log.cancel()))
    with pytest.raises(QgsProcessingException):
        run("criticalsurface", log, SECTIONS=section_lines((GROUND, {})), **SOIL)
    assert max(shown) < 50
