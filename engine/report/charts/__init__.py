"""Charts, each a function that returns a matplotlib `Figure`."""

from . import back_analysis, canvas
from .back_analysis import LabTest, batch_chart
from .canvas import Figure, cjk_family, png_of
from .distribution import histogram
from .reliability import convergence_chart, distribution_chart, slips_chart, storm_chart
from .roc import roc_chart
from .screening import CLASS_COLOURS, estimated_section_chart, range_chart
from .search import trials_chart
from .section import (
    draw_slices,
    drawn_lines_chart,
    mass_chart,
    side_force_chart,
    stability_chart,
    visible_thrust_line,
)
from .wedges import bounds_chart, wedge_chart

__all__ = [
    "CLASS_COLOURS",
    "Figure",
    "LabTest",
    "back_analysis",
    "batch_chart",
    "bounds_chart",
    "canvas",
    "cjk_family",
    "convergence_chart",
    "distribution_chart",
    "draw_slices",
    "drawn_lines_chart",
    "estimated_section_chart",
    "histogram",
    "mass_chart",
    "png_of",
    "range_chart",
    "roc_chart",
    "side_force_chart",
    "slips_chart",
    "stability_chart",
    "storm_chart",
    "trials_chart",
    "visible_thrust_line",
    "wedge_chart",
]
