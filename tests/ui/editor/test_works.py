"""Cases and works in the editor, by mouse and keys."""

import numpy as np
import pytest
from slide import GROUND, SLIP, WATER, level, slide

from editing import RIGHT
from gis import make_layer, records, result, run
from suberi.ui.editor import cases, commands
from suberi.ui.editor.jobs import filled_parameters
from suberi.ui.editor.toolbox import offered_algorithms
from suberi.ui.editor.tools import Tool


def on_ground(editor, *chainages):
    return [(x, float(editor.state.drawing.surface.elevation(x))) for x in chainages]


def use(editor, tool, *places):
    editor.dock.toolbar.tools[tool].trigger()
    editor.click(*places)


def tabs(editor):
    bar = editor.dock.cases.tabs
    return [bar.tabText(index).split() for index in range(bar.count())]


def type_cell(panel, field, text, at=0):
    panel.grid.item(at, [column.field for column in panel.grid.columns].index(field)).setText(text)


def by_toolbox(editor):
    (algorithm,) = (each for each in offered_algorithms() if each.name() == "safetyfactor")
    rows = records(run("safetyfactor", **filled_parameters(editor.state, algorithm))["OUTPUT"])
    return [f"{row['fs']:.3f}" for row in rows]


def test_a_slide_is_brought_to_the_planned_factor_by_a_drain_a_cut_and_anchors(moving):
    state, side = moving.state, moving.dock.tabs
    use(moving, Tool.DRAIN, *on_ground(moving, 60, 120))
    assert [tab[0] for tab in tabs(moving)] == ["Present", "Drained"]
    moving.dock.cases.add.click()
    use(moving, Tool.CUT, (24, 53))
    moving.dock.cases.add.click()
    use(moving, Tool.ANCHOR, *on_ground(moving, 125, 135, 145))
    moving.click((100, 60), button=RIGHT)
    moving.type_in(side.sizing, "skin", "1000")
    side.sizers["supports"].click()
    factors = [tab[-2] for tab in tabs(moving)]
    assert factors == sorted(set(factors)) == by_toolbox(moving)
    assert (factors[0], tabs(moving)[-1][-2:]) == ("0.980", ["1.200", "OK"])
    assert len({line.values["capacity"] for line in state.drawing.of("supports")}) == 1
    state.store.undo()
    assert tabs(moving)[-1][-2] == factors[-2]


@pytest.mark.parametrize(("tool", "corner"), [(Tool.CUT, (26, 46)), (Tool.FILL, (172, 19))])
def test_earthworks_keep_their_slopes_and_benches_as_they_are_dragged_and_sized(
    moving, tool, corner
):
    def shape():
        run, rise = np.abs(np.diff(moving.state.picked.vertices(), axis=0)).T
        return set(np.round(run[rise > 1e-6] / rise[rise > 1e-6], 6)), round(rise.max(), 6)

    moving.dock.toolbar.tools[tool].trigger()
    moving.mouse("MouseMove", corner)
    before = moving.state.outcome.stability
    moving.click(corner)
    panel = moving.dock.tabs.panels["earthworks"]
    for field, text in (("c", "5"), ("phi", "30"), ("ratio", "1.5"), ("bench_h", "4")):
        type_cell(panel, field, text)
    assert tool is Tool.FILL or before.factor > 1
    drawn = moving.factor
    moving.drag(moving.state.picked.points[0], np.add(corner, (0, 1)), release=False)
    assert (moving.factor > drawn) == (tool is Tool.FILL)
    moving.mouse("MouseButtonRelease", np.add(corner, (0, 1)))
    assert shape() == ({1.5}, 4)
    moving.dock.tabs.sizers["earthworks"].click()
    assert moving.factor == pytest.approx(1.2, abs=1e-4) and shape() == ({1.5}, 4)
    assert len(moving.state.picked.points) == 1 and by_toolbox(moving) == ["0.980", "1.200"]


def test_drains_and_piles_are_sized(moving):
    side = moving.dock.tabs
    use(moving, Tool.DRAIN, *on_ground(moving, 30, 160))
    side.sizers["drains"].click()
    assert moving.factor == pytest.approx(1.2, abs=1e-4)
    moving.state.show_case("1")
    use(moving, Tool.PILE, *on_ground(moving, 120))
    side.sizers["supports"].click()
    assert "needs the moduli" in moving.fault
    commands.set_values(moving.state, {"mass_mod": 5e4, "base_mod": 2e5})
    side.sizers["supports"].click()
    assert [tab[-2] for tab in tabs(moving)] == ["0.980", "1.200", "1.200"]
    assert moving.state.picked.values["thickness"] > 0


def test_a_kh_or_a_drain_that_is_tried_stays_out_of_the_back_analysis(moving):
    phi = moving.state.strength["phi"]
    moving.type_in(moving.dock.analysis, "kh", "0.2")
    use(moving, Tool.DRAIN, *on_ground(moving, 60, 120))
    assert [tab[0] for tab in tabs(moving)] == ["Present", "Earthquake"]
    (algorithm,) = (each for each in offered_algorithms() if each.name() == "backanalysis")
    row = result(
        "backanalysis", **filled_parameters(moving.state, algorithm), PROCEDURE=3, COHESION=15
    )
    assert row["phi"] == pytest.approx(phi, abs=1e-3)


def test_water_that_is_moved_in_a_case_becomes_that_cases_own(moving):
    cases.add_case(moving.state, "High water")
    moving.drag(WATER[2], (120, 31))
    assert tabs(moving)[0][-2] == "0.980" and moving.factor < 0.95
    assert len(moving.state.drawing.stored["water"]) == 2 > len(moving.state.drawing.of("water"))
    commands.delete_feature(moving.state, *moving.state.picked.key)
    assert moving.factor == pytest.approx(0.98, abs=1e-4)


def test_cases_are_copied_renamed_and_deleted_with_their_lines(moving):
    state = moving.state
    use(moving, Tool.DRAIN, *on_ground(moving, 60, 120))
    cases.copy_case(state)
    type_cell(moving.dock.tabs.panels["drains"], "drawdown", "5")
    type_cell(moving.dock.tabs.cases, "name", "Well", at=2)
    cases.add_case(state, "Quake", kh=0.1)
    names, factors = ([tab[at] for tab in tabs(moving)] for at in (0, -2))
    assert names == ["Present", "Drained", "Well", "Quake"] and factors[1] < factors[2]
    type_cell(moving.dock.tabs.cases, "base", "Quake", at=2)
    assert "build on each other" in moving.fault and state.drawing.site.cases[2].base == "1"
    state.show_case("3")
    cases.delete_case(state)
    assert [(case.label, case.base) for case in state.drawing.site.cases][1:] == [
        ("Drained", "1"),
        ("Quake", "1"),
    ]
    assert len(state.drawing.stored["drains"]) == 1


def test_a_fault_in_one_case_leaves_the_others_solved(moving):
    use(moving, Tool.ANCHOR, *on_ground(moving, 130))
    type_cell(moving.dock.tabs.panels["supports"], "spacing", "")
    assert tabs(moving) == [["Present", "0.980", "NG"], ["Anchors", "–"]]
    assert "no spacing" in moving.state.outcome.problem.message


def test_the_editor_has_all_that_a_section_may_have(moving):
    panels, head = moving.dock.tabs.panels, [(60, 50), (140, 30)]
    moving.put("water", head, kind="confined")
    moving.put("loads", on_ground(moving, 60, 50), q=10.0, q_end=40.0)
    moving.dock.set_tool(Tool.FORCE)
    moving.click(*on_ground(moving, 70))
    moving.put("strata", [(0, 30), (230, -10)])
    for table, field, text, at in (
        ("forces", "p", "200", 0),
        ("forces", "tilt", "20", 0),
        ("strata", "bedrock", "✓", 1),
    ):
        type_cell(panels[table], field, text, at)
    commands.set_values(moving.state, {"no_tension": 1})
    force = make_layer("Point", [("Point(70 0)", {"section_id": 1, "p": 200.0, "tilt": 20.0})])
    typed = slide(
        SLIPS=[(SLIP, {name: moving.state.strength[name] for name in ("c", "phi")})],
        WATER=[(WATER, {}), (head, {"kind": "confined"})],
        LOADS=[([(60, level(GROUND, 60)), (50, 0)], {"q": 10.0, "q_end": 40.0})],
        FORCES=force,
    )
    assert moving.state.drawing.section.bedrock is not None
    assert moving.factor == pytest.approx(
        result("safetyfactor", **typed, METHOD=1, NO_TENSION=True)["fs"], rel=2e-4
    )
