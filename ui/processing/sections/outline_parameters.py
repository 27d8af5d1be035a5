"""The parameters from which sections are estimated for landslide outlines."""

from __future__ import annotations

from typing import Any

from ....engine.screening import MIN_CELLS
from ....engine.terrain import DepthRule, SlipShape
from ....engine.text import tr
from ..base import parameters as p
from .ids import id_parameter


def outlines() -> Any:
    return p.layer(
        "LANDSLIDES",
        tr("Landslide outlines"),
        tr(
            "Polygons, or lines round each slide, in any CRS. Of a multipart outline the largest "
            "part is analysed."
        ),
        [p.POLYGONS, p.LINES],
    )


def depth_parameters() -> list[Any]:
    return [
        p.number(
            "DEPTH",
            tr("Depth of the slip (m)"),
            tr("The greatest vertical thickness. Where it is not set, the depth rule is used."),
            per="LANDSLIDES",
            typical="5–30",
        ),
        p.choice(
            "DEPTH_RULE",
            tr("Depth rule"),
            tr(
                "The rules by area are from the volumes of Larsen and others (2010), and are good "
                "to a factor of two or three. The other two need the ratio."
            ),
            [rule.label for rule in DepthRule],
        ),
        p.number(
            "DEPTH_RATIO",
            tr("Depth over width or length"),
            tr("For those two rules alone: 0.1 makes a slide 100 m wide or long 10 m deep."),
            most=10,
            per="LANDSLIDES",
        ),
    ]


def outline_parameters() -> list[Any]:
    """What `OutlineInputs` reads."""
    return [
        outlines(),
        *p.dem(),
        id_parameter("LANDSLIDES"),
        p.layer(
            "AXES",
            tr("Own axes"),
            tr(
                "Lines that replace the automatic axis, drawn either way. Each goes to the outline "
                "with its section_id, or if it has none to the one that it spans, and is cut to it."
            ),
            optional=True,
        ),
        *depth_parameters(),
        p.choice(
            "SLIP_SHAPE",
            tr("Shape of the slip"),
            tr(
                "A parabola or an arc runs from crown to toe and is cut off by the ground. A slab "
                "follows the ground, and suits long, shallow slides."
            ),
            [shape.label for shape in SlipShape],
        ),
        p.number(
            "WATER_RATIO",
            tr("Share of the thickness under water"),
            tr(
                "0 is dry and 1 is saturated to the ground. Dry is the least safe guess, so the "
                "run warns of it."
            ),
            0.0,
            most=1,
            per="LANDSLIDES",
        ),
        p.number(
            "MIN_CELLS",
            tr("Shortest axis, in DEM cells"),
            tr("A shorter slide gets the status dem_too_coarse."),
            MIN_CELLS,
            advanced=True,
        ),
    ]
