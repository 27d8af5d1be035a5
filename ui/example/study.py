"""The study of the drilled slide, made by the editor's own commands as a user would make it."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ...engine.errors import present
from ...engine.terrain import Raster
from ...engine.text import tr
from ..editor import cases, commands
from ..editor.lines import Line
from ..editor.new_lines import new_line
from ..editor.sizing import size_to_plan
from ..editor.state import EditorState
from ..editor.strength.choice import Choice
from ..editor.strength.storing import set_strength
from ..editor.tools import Tool
from .landscape import SURVEYS, Survey

_F0, _SKIN_FRICTION = 0.98, 1000.0
_KH, _PLANNED_IN_SHAKING = 0.05, 1.0
# Places are shares of the way from the crown to the toe.
_DRAINED, _DRAWDOWN, _TAPER = (0.25, 0.7), 3.0, 10.0
_CUT_FOOT, _CUT_DEPTH = 0.06, 5.5
_ANCHOR_HEADS = (0.7, 0.74, 0.78, 0.82, 0.86)


def make_study(state: EditorState, dem: Raster) -> None:
    """Into the empty file that `state` has open. It ends on the main section's anchors."""
    for name, survey in SURVEYS.items():
        line = QgsGeometry.fromPolylineXY([QgsPointXY(*end) for end in survey.line])
        commands.add_section(state, line, dem)
        commands.rename_section(state, name)
        _describe(state, survey)
    cohesion = None
    for name, survey in SURVEYS.items():
        state.show_section(name)
        choice = Choice(state)
        # One slide has one c: that which is recommended on the main section.
        if cohesion is not None:
            choice.take_cohesion(cohesion)
        cohesion = present(choice.chosen).cohesion
        set_strength(state, choice.values, [], False)
        anchored = _design(state, survey)
    state.show_section(next(iter(SURVEYS)))
    state.show_case(anchored)


def _describe(state: EditorState, survey: Survey) -> None:
    for log in survey.logs:
        fid = commands.add_borehole(state, *survey.place(log))
        depths = {"water_dep": log.water, "slip_dep": log.slip}
        commands.edit_boreholes(
            state, {fid: {"name": log.name, "collar": survey.collar(log), **depths}}
        )
    commands.water_from_boreholes(state)
    commands.slip_from_boreholes(state, (survey.crown, survey.toe))
    commands.set_values(state, {"f0": _F0, "skin": _SKIN_FRICTION})

    ground, slip = state.opened()[1].ground, present(state.slip).profile()
    x = np.linspace(ground.start, ground.end, 15)
    smooth = np.polyval(np.polyfit(x, ground.elevation(x), 5), x)
    # The slip runs at the foot of the weathered rock.
    rock = np.minimum(smooth - 9, np.interp(x, slip.x, slip.z - 2, np.inf, np.inf))
    for top in (smooth - 5, rock):
        commands.put_line(state, Line("strata", np.column_stack([x, top.round(1)])))
    soils = [
        (tr("Colluvium"), 18.0, 15.0, 30.0),
        (tr("Weathered mudstone"), 19.0, 30.0, 30.0),
        (tr("Mudstone"), 21.0, 100.0, 35.0),
    ]
    rows = (dict(zip(("name", "gamma", "c", "phi"), soil)) for soil in soils)
    strata = state.opened()[1].stored["strata"]
    commands.edit_strata(state, {stratum.id(): row for stratum, row in zip(strata, rows)})


def _design(state: EditorState, survey: Survey) -> str:
    """Returns the id of the case that has all the works."""

    def draw(tool: Tool, *shares: float, depth: float = 0.0) -> Line:
        drawing = state.opened()[1]
        x = np.round(survey.crown + np.array(shares) * (survey.toe - survey.crown))
        points = np.column_stack([x, drawing.surface.elevation(x) - depth])
        commands.put_line(state, new_line(tool, points, drawing))
        return present(state.picked)

    drain = draw(Tool.DRAIN, *_DRAINED)
    commands.edit_lines(state, {drain.fid: {"drawdown": _DRAWDOWN, "taper": _TAPER}}, "drains")
    cases.add_case(state, tr("Cut"))
    draw(Tool.CUT, _CUT_FOOT, depth=_CUT_DEPTH)
    cases.add_case(state, tr("Anchors"))
    rows = [draw(Tool.ANCHOR, share) for share in _ANCHOR_HEADS]
    size_to_plan(state, rows[-1])
    anchored = state.case_id
    cases.add_case(state, tr("Earthquake"), kh=_KH, planned_fs=_PLANNED_IN_SHAKING)
    return anchored
