import shutil
from pathlib import Path

import numpy as np
import pytest
from gsi_samples import NORTH, WEST, gml, plane, zipped
from qgis.core import QgsPointXY
from qgis.PyQt.QtWidgets import QFileDialog

from suberi.engine import CaseError
from suberi.engine.terrain import ElevationUnit

FAULTS = Path(__file__).parents[2] / "faults"


def open_dem(editor, monkeypatch, *paths):
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([*map(str, paths)], ""))
    editor.dock.files.open_dem()
    editor.crs = editor.dock.files.dem_layer().crs()
    editor.open_store()


def test_the_dem_button_joins_gsis_downloads(empty, monkeypatch):
    (empty.folder / "a.zip").write_bytes(zipped({"a.xml": gml(None, 20, 20)}))
    (empty.folder / "b.xml").write_bytes(gml(None, 20, 20, east=4))
    (empty.folder / "dem.tif").write_text("the user's own")
    open_dem(empty, monkeypatch, empty.folder / "a.zip", empty.folder / "b.xml")
    ends = [(WEST + seconds / 3600, NORTH - 2 / 3600) for seconds in (1, 7)]
    empty.add_section(*ends)
    assert empty.state.drawing.ground.z[[0, -1]] == pytest.approx([plane(*end) for end in ends])
    assert (empty.folder / "dem.tif").read_text() == "the user's own"


def test_declared_feet_are_used_until_another_unit_is_chosen(empty, monkeypatch):
    open_dem(empty, monkeypatch, shutil.copy(FAULTS / "dem-in-feet.tif", empty.folder))
    empty.add_section((1200005, 400030), (1200295, 400030))
    assert empty.dock.files.unit is ElevationUnit.US_SURVEY_FEET
    assert empty.state.drawing.ground.z[0] == pytest.approx(998 * 1200 / 3937)
    empty.dock.files.set_unit(ElevationUnit.METRES)
    empty.dock.files.relay(None, None)
    assert empty.state.drawing.ground.z[0] == pytest.approx(998)


def test_a_line_over_a_void_of_zeros_is_refused(empty, monkeypatch):
    open_dem(empty, monkeypatch, shutil.copy(FAULTS / "void-as-zero.tif", empty.folder))
    with pytest.raises(CaseError, match="filled with a number"):
        empty.add_section((10, 150), (190, 150))


def test_a_doubt_stays_with_the_section_until_its_line_leaves_the_place(empty):
    empty.add_dem(np.where(np.arange(101) < 70, 50 - np.arange(101) / 2, 0))
    empty.open_store()
    empty.add_section()
    assert "cliff" in " ".join(empty.state.warnings)
    empty.dock.files.relay([QgsPointXY(0, 0), QgsPointXY(60, 0)], empty.crs)
    assert "cliff" not in " ".join(empty.state.warnings)
