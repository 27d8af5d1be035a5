"""Sections that take their slip and water from rasters."""

import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsRasterLayer

from rasters import write_raster
from suberi.ui.editor import commands, surfaces

X, Y = np.meshgrid(np.arange(231.0), np.arange(60.0, -61, -1))


def ground(x, y):
    return 80 - 0.3 * x + 0.05 * y


def depth(x, y):
    return 16 * (1 - ((x - 110) / 70) ** 2 - (y / 45) ** 2)


@pytest.fixture
def mapped(empty, tmp_path):
    place = {"west": -0.5, "north": 60.5}
    for name, levels in (
        ("Slip surface", np.maximum(depth(X, Y), 0)),
        ("Water surface", 4),
        ("DEM", 0),
    ):
        path = write_raster(tmp_path / f"{name}.tif", ground(X, Y) - levels, **place)
        layer = empty.project.addMapLayer(QgsRasterLayer(path, name))
    empty.dock.files.dems.setLayer(layer)
    empty.open_store()
    empty.add_section((10, 0), (210, 0))
    commands.set_values(empty.state, {"c": 8.0, "phi": 18.0})
    return empty


def choose(editor, spacing=0):
    editor.answer(lambda dialog: (dialog.spacing.setValue(spacing), dialog.accept()))
    editor.dock.files.choose_surfaces()


def depths(editor, y):
    (slip,), (water,) = (editor.state.drawing.of(table) for table in ("slips", "water"))
    return [ground(110, y) - line.profile().elevation(100) for line in (slip, water)]


def test_this_section_and_each_new_one_come_with_their_lines(mapped):
    choose(mapped)
    assert depths(mapped, 0) == pytest.approx([16, 4], abs=0.05) and mapped.factor > 0
    mapped.add_section((10, 30), (210, 30))
    assert depths(mapped, 30) == pytest.approx([depth(110, 30), 4], abs=0.05)
    assert not mapped.state.outdated


def test_parallel_sections_are_one_step(mapped):
    choose(mapped, 20)
    assert set(mapped.state.keys) == {"1", "1+20", "1+40", "1-20", "1-40"}
    mapped.state.show_section("1-20")
    assert depths(mapped, -20) == pytest.approx([depth(110, -20), 4], abs=0.05)
    assert mapped.state.strength["phi"] == 18 and mapped.factor > 0 and not mapped.state.outdated
    mapped.state.store.undo()
    assert mapped.state.keys == ["1"]


def test_a_moved_line_takes_them_again_or_marks_them(mapped):
    choose(mapped)

    def move(y):
        mapped.dock.files.relay([QgsPointXY(10, y), QgsPointXY(210, y)], mapped.state.store.crs)

    move(25)
    assert depths(mapped, 25) == pytest.approx([depth(110, 25), 4], abs=0.05)
    assert mapped.state.strength["phi"] == 18 and not mapped.state.outdated
    surfaces.choose(mapped.state, None, None, False)
    move(5)
    assert {each.what for each in mapped.state.outdated} == {"slip", "water"}


def test_a_drawn_water_line_is_not_replaced_unasked(mapped):
    mapped.put("water", [(0, 70), (200, 10)])

    def keep(dialog):
        dialog.accept()
        mapped.answer(lambda box: next(b for b in box.buttons() if "Keep" in b.text()).click())

    mapped.answer(keep)
    mapped.dock.files.choose_surfaces()
    assert depths(mapped, 0) == pytest.approx([16, 7], abs=0.05)


def test_other_rasters_reach_every_section_that_took_the_old(mapped, tmp_path):
    choose(mapped, 20)
    levels = ground(X, Y) - np.maximum(depth(X, Y), 0) / 2
    path = write_raster(tmp_path / "revised.tif", levels, west=-0.5, north=60.5)
    revised = mapped.project.addMapLayer(QgsRasterLayer(path, "revised"))
    mapped.answer(lambda dialog: (dialog.boxes[0].setLayer(revised), dialog.accept()))
    mapped.dock.files.choose_surfaces()
    mapped.state.show_section("1+20")
    assert depths(mapped, 20) == pytest.approx([depth(110, 20) / 2, 4], abs=0.05)
