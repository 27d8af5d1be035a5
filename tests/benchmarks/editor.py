"""From a mouse move to the new factor painted, on a section of 2,000 vertices.

Each move is a Qt mouse event sent to the editor's chart, and then a repaint of the dock. The peer,
in the same run, is the least that a matplotlib chart would add: redrawing the report's section.
"""

import tempfile
import time
from itertools import chain
from pathlib import Path

import numpy as np
from bench import best_time, leave
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QApplication

from editing import Editor
from suberi.engine.report.charts.section import stability_chart
from suberi.ui.editor import cases, commands
from suberi.ui.editor.new_lines import new_line
from suberi.ui.editor.tools import Tool

VERTICES, CELL, MOVES, TARGET = 2000, 0.25, 120, 50.0


def rough_slope():
    x = CELL * np.arange(VERTICES)
    noise = np.random.default_rng(1).normal(0, 0.05, VERTICES)
    return 150 - 50 * np.tanh((x - 250) / 100) + np.sin(x / 7) + noise


def build(editor):
    editor.add_dem(rough_slope(), CELL)
    editor.open_store()
    editor.add_section((0, 0), (CELL * (VERTICES - 1), 0))
    ground = editor.state.drawing.ground
    assert len(ground.x) == VERTICES

    def below(*pairs):
        return [(x, float(ground.elevation(x)) - depth) for x, depth in pairs]

    editor.put("water", below((0, 20), (150, 18), (250, 12), (350, 5), (499, 3)))
    editor.put("strata", below((0, 10), (150, 12), (250, 15), (350, 10), (499, 8)))
    editor.put("strata", below((0, 30), (250, 35), (499, 20)))
    strength = {"c": 20.0, "phi": 25.0}
    editor.put("slips", below((110, 0), (250, 55), (410, 0)), is_circle=True, **strength)
    editor.put("slips", below((120, 0), (170, 35), (250, 42), (330, 22), (390, 0)), **strength)
    for chainage in (180, 250, 320):
        fid = commands.add_borehole(editor.state, chainage, 3)
        commands.edit_boreholes(editor.state, {fid: {"water_dep": 12.0, "slip_dep": 35.0}})


def with_works(editor, slip):
    """Six cases, the last with a drain, a cut, a fill and twenty anchors; then what to drag."""
    state = editor.state

    def draw(tool, *points):
        commands.put_line(state, new_line(tool, np.array(points, float), state.drawing))
        return state.picked

    def at(x, height=0):
        return x, float(state.drawing.surface.elevation(x)) + height

    state.pick(slip.key)
    drain = draw(Tool.DRAIN, at(170), at(330))
    cases.add_case(state)
    cut = draw(Tool.CUT, at(130, -14))
    cases.add_case(state)
    fill = draw(Tool.FILL, at(385, 9))
    commands.edit_lines(state, {fill.fid: {"c": 5.0, "phi": 30.0}}, "earthworks")
    cases.add_case(state)
    anchor = draw(Tool.ANCHOR, at(250))
    commands.edit_lines(state, {anchor.fid: {"capacity": 500.0}}, "supports")
    anchor = [draw(Tool.ANCHOR, at(x)) for x in np.linspace(255, 330, 19)][-1]
    cases.add_case(state, kh=0.1)
    assert len(state.drawing.site.cases) == 6 and len(state.drawing.section.supports) == 20
    yield "six cases: a slip", slip, 2, 8
    yield "six cases: the water", state.drawing.of("water")[0], 2, 5
    for name, line in (("a drain", drain), ("a cut", cut), ("an anchor", anchor)):
        yield f"six cases: {name}", line, 0, 5


def drag(editor, line, index, swing):
    """Wall and CPU milliseconds of each move, and how many of the moves gave a factor."""
    editor.state.pick(line.key)
    grip, times, solved = line.points[index], [], 0
    editor.mouse("MouseButtonPress", grip)
    for turn in np.linspace(0, 2 * np.pi, MOVES):
        start = np.array([time.perf_counter(), time.process_time()])
        editor.mouse("MouseMove", grip + swing * np.array([np.cos(turn), np.sin(turn)]))
        QApplication.processEvents()
        times.append(np.array([time.perf_counter(), time.process_time()]) - start)
        solved += editor.state.outcome.stability is not None
    editor.key("Escape")
    editor.mouse("MouseButtonRelease", grip)
    return 1000 * np.array(times), solved


def main():
    application = QgsApplication([], True)
    application.initQgis()
    with tempfile.TemporaryDirectory() as folder:
        editor = Editor(Path(folder))
        build(editor)
        drawing, painted, paint = editor.state.drawing, [], editor.chart._paint_section
        editor.chart._paint_section = lambda *given: painted.append(paint(*given))
        circle, polyline = drawing.of("slips")
        print(f"Chart of {editor.chart.width()} x {editor.chart.height()} pixels; times in ms")
        print(f"{'Dragged':28}{'median':>8}{'95%':>8}{'worst':>8}{'CPU worst':>11}{'solved':>9}")
        worst = 0.0
        plain = [
            ("point of a slip", polyline, 2, 8),
            ("crown of a slip", polyline, 0, 8),
            ("slip, out of the ground", polyline, 2, 70),
            ("water table", drawing.of("water")[0], 2, 8),
            ("top of a stratum", drawing.of("strata")[0], 2, 8),
            ("circle", circle, 1, 8),
        ]
        for name, line, index, swing in chain(plain, with_works(editor, polyline)):
            painted.clear()
            times, solved = drag(editor, line, index, swing)
            assert len(painted) >= MOVES
            wall = np.percentile(times[:, 0], [50, 95, 100])
            cells = "".join(f"{value:8.1f}" for value in wall)
            print(f"{name:28}{cells}{times[:, 1].max():11.1f}{solved:5}/{MOVES}")
            worst = max(worst, wall[2])
        print(f"Worst move: {worst:.1f} ms, against a target of {TARGET:.0f}")
        figure = stability_chart(editor.state.outcome.stability)
        figure.set_dpi(editor.chart.width() / figure.get_figwidth())
        print(f"Redrawing with matplotlib alone: {1000 * best_time(figure.canvas.draw):.0f} ms")
        editor.close()
    leave()


if __name__ == "__main__":
    main()
