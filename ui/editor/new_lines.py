"""The line that a tool makes of some clicks, with the values that it starts with."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

import numpy as np

from ...engine.arrays import Floats
from ...engine.design import DrainRules
from ...engine.errors import CaseError
from ...engine.study import Benches
from ..layers.store_import import unused_name
from .drawing import Drawing
from .lines import Line, Template
from .tools import Tool

_FIRST: dict[Tool, dict[str, Any]] = {
    Tool.CUT: {"kind": "cut", "ratio": 1.2, "bench_h": 7.0, "bench_w": 1.5},
    Tool.FILL: {"kind": "fill", "ratio": 1.8, "bench_h": 5.0, "bench_w": 1.5},
    Tool.DRAIN: {"drawdown": DrainRules.bores},
    Tool.ANCHOR: {"kind": "anchor", "spacing": 3.0},
    Tool.PILE: {"kind": "pile", "spacing": 2.0},
    Tool.CONFINED: {"kind": "confined"},
}
_PREFIXES = {Tool.CUT: "C", Tool.FILL: "F", Tool.DRAIN: "D", Tool.ANCHOR: "A", Tool.PILE: "P"}
_USUAL_DIP = 25.0  # degrees
_PAST_SLIP, _WITHOUT_SLIP = 6.0, 20.0  # m


def new_line(tool: Tool, points: Floats, drawing: Drawing) -> Line:
    """Works start like the last of their kind in the case on show."""
    values, last = dict(_FIRST.get(tool, {})), None
    if tool in _PREFIXES:
        alike = [w for w in drawing.of(tool.table) if w.values.get("kind") == values.get("kind")]
        last = next((line for line in reversed(alike) if not line.is_new), None)
        values.update(last.values if last else {})
        taken = [line.label for line in drawing.every_line if not line.is_new]
        values.update(name=unused_name(taken, _PREFIXES[tool]), case_id=None)
    if tool is Tool.FILL and values.get("gamma") is None:
        values["gamma"] = (
            drawing.section.strata[0].gamma if drawing.section else drawing.settings["gamma"]
        )
    if tool.table == "earthworks":
        values["ratio"] = values["ratio"] or _FIRST[tool]["ratio"]
        benches = Benches(values["ratio"], values["bench_h"] or None, values["bench_w"])
        template = Template(benches, drawing.surface, values["kind"], drawing.uphill)
        return Line(tool.table, points, values=values, template=template)
    if tool.table == "supports":
        points = _into_the_slope(points[0], tool, last, drawing)
    return Line(tool.table, points, tool is Tool.CIRCLE and len(points) == 3, values=values)


def _into_the_slope(head: Floats, tool: Tool, last: Line | None, drawing: Drawing) -> Floats:
    """Head and tail, with the tail past every slip."""
    dip = math.radians(_USUAL_DIP)
    way = np.array(
        [0.0, -1.0] if tool is Tool.PILE else [drawing.uphill * math.cos(dip), -math.sin(dip)]
    )
    if last is not None:
        way = np.diff(last.points, axis=0)[0] / math.dist(*last.points)
    along = np.linspace(0, drawing.ground.end, 2000)
    x, z = (head + along[:, None] * way).T
    inside = np.zeros(len(x), dtype=bool)
    for slip in drawing.of("slips"):
        with suppress(CaseError):
            line = slip.profile()
            inside |= (x >= line.start) & (x <= line.end) & (z > line.elevation(x))
    length = along[inside].max() + _PAST_SLIP if inside.any() else _WITHOUT_SLIP
    return np.array([head, head + length * way])
