"""Algorithms that are given the editor's sections warn of what its file holds and they leave
out.
"""

import shutil

import pytest
from qgis.core import QgsProperty, QgsVectorFileWriter, QgsVectorLayer
from studies import line, one_section, write_study

from gis import Log, records, run

OWN = {"section_id": "1"}
AS_STORED = {"METHOD": 1, "GAMMA": 20}
WATER = ("water", line([(0, 8), (60, 0), (90, 0)]), OWN)
GROUND = line([(0, 10), (40, 10), (60, 0), (90, 0)])


def layers(path, *tables):
    return {name.upper(): f"{path}|layername={name}" for name in ("sections", "slips", *tables)}


def told(algorithm="safetyfactor", **parameters):
    """The rows, and the log's warnings about the editor."""
    log = Log()
    rows = records(run(algorithm, log, **parameters)["OUTPUT"])
    return rows, [text for text in log.warnings if "section editor" in text]


def test_settings_that_differ_are_named_and_the_numbers_stay(provider, tmp_path):
    rows = [*one_section(kh=0.15, no_tension=1), *one_section("2", 100, method_id=None, gamma=None)]
    given = layers(write_study(tmp_path / "study.gpkg", rows))
    (first, second), (warning,) = told(**given)
    assert warning in first["message"] and "section editor" not in (second["message"] or "")
    assert (first["status"], first["fs"]) == ("ok", pytest.approx(second["fs"]))
    for part in (
        "“Method” is Morgenstern-Price here, and Fellenius",
        "(kN/m³)” is 18 here, and 20 in the file",
        "kh” is 0 here, and 0.15 in the file",
        "on a base” is off here, and on in the file",
        f"“{provider.algorithm('analysestudy').displayName()}”",
    ):
        assert part in warning


def test_a_run_that_follows_the_file_is_not_warned(tmp_path):
    path = write_study(tmp_path / "study.gpkg", [*one_section(kh=0.15), WATER])
    rows, warnings = told(
        **layers(path, "water"), **AS_STORED, KH=QgsProperty.fromExpression("0.1 + 0.05")
    )
    (studied,), _ = told("analysestudy", STUDY=path)
    assert not warnings and rows[0]["fs"] == pytest.approx(studied["fs"])


@pytest.mark.parametrize(
    "row",
    [
        WATER,
        ("strata", GROUND, {**OWN, "order": 1, "gamma": 19.0}),
        ("loads", line([(20, 10), (30, 10)]), {**OWN, "q": 10.0}),
        ("earthworks", line([(25, 10), (30, 9), (42, 9)]), OWN),
        ("cases", None, {**OWN, "case_id": "1", "kh": 0.2}),
    ],
    ids=lambda row: row[0],
)
def test_a_layer_that_is_left_out_is_named_for_its_section_alone(provider, tmp_path, row):
    path = write_study(tmp_path / "study.gpkg", [*one_section(), *one_section("2", 100), row])
    label = provider.algorithm("safetyfactor").parameterDefinition(row[0].upper()).description()
    _, (warning,) = told(**layers(path), **AS_STORED)
    assert warning.startswith("Section 1") and f"“{label}” is in the file" in warning
    assert not told(**layers(path, row[0]), **AS_STORED)[1]


@pytest.mark.parametrize(
    ("algorithm", "more"),
    [
        ("backanalysis", {"PROCEDURE": 3, "SENSITIVITY": False}),
        ("fitstrength", {}),
        ("criticalsurface", {"COHESION": 5, "PHI": 25}),
        ("wedgebounds", {}),
        ("seismicphip", {"PGA": 200}),
        ("reliability", {"PHI_SD": 2}),
        ("reliability", {"SLIPS": None, "COHESION": 5, "PHI": 25, "PHI_SD": 2}),
        ("designanchors", {"ROWS": 2, "SEARCH": False}),
    ],
)
def test_every_kind_of_analysis_warns_in_its_rows(tmp_path, algorithm, more):
    path = write_study(tmp_path / "study.gpkg", [*one_section(), WATER])
    rows, (warning,) = told(algorithm, **{**layers(path), **AS_STORED, **more})
    assert "“Water table” is in the file" in warning
    assert rows and all(warning in row["message"] for row in rows)


def test_a_copy_in_a_file_that_is_not_the_editors_is_not_warned(tmp_path):
    given = layers(write_study(tmp_path / "study.gpkg", one_section(kh=0.15)))
    source, copy = QgsVectorLayer(given["SECTIONS"]), tmp_path / "sections.gpkg"
    options = QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(source, str(copy), source.transformContext(), options)
    assert told(**given)[1]
    assert not told(**{**given, "SECTIONS": f"{copy}|layername=sections"})[1]


def test_a_file_of_format_1_is_read_too(field_data, tmp_path):
    path = shutil.copy(field_data / "oso" / "study-format-1.gpkg", tmp_path)
    (row,) = (row for row in told(**layers(path))[0] if row["section_id"] == "2")
    assert row["fs"] == pytest.approx(1.678, abs=5e-4)
    for label in ("Method", "Seismic coefficient kh", "Water table"):
        assert f"“{label}” is" in row["message"]
