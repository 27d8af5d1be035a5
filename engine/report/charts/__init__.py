"""Charts, each a function that returns a matplotlib `Figure`."""

from . import back_analysis, canvas
from .back_analysis import batch_chart
from .canvas import Figure, cjk_family, png_of, prepare_text, text_of
from .cases import Bar, cases_chart
from .columns import body_plan, body_view, push_chart
from .design import angle_chart, drain_chart, neutral_chart, works_chart
from .distribution import histogram
from .fitting import adopted_chart, evidence_chart
from .inventory_map import MapGroup, inventory_sheet
from .plan import PlanLine, plan_sheet
from .record import record_chart
from .reliability import convergence_chart, distribution_chart, slips_chart, storm_chart
from .roc import roc_chart
from .screening import estimated_section_chart, range_chart
from .search import trials_chart
from .section import (
    draw_slices,
    drawn_lines_chart,
    mass_chart,
    side_force_chart,
    stability_chart,
    visible_thrust_line,
)
from .sheets import Frame, section_frame, section_sheet
from .wedges import bounds_chart, wedge_chart

__all__ = [
    "Bar",
    "Figure",
    "Frame",
    "MapGroup",
    "PlanLine",
    "adopted_chart",
    "angle_chart",
    "back_analysis",
    "batch_chart",
    "body_plan",
    "body_view",
    "bounds_chart",
    "canvas",
    "cases_chart",
    "cjk_family",
    "convergence_chart",
    "distribution_chart",
    "drain_chart",
    "draw_slices",
    "drawn_lines_chart",
    "estimated_section_chart",
    "evidence_chart",
    "histogram",
    "inventory_sheet",
    "mass_chart",
    "neutral_chart",
    "plan_sheet",
    "png_of",
    "prepare_text",
    "push_chart",
    "range_chart",
    "record_chart",
    "roc_chart",
    "section_frame",
    "section_sheet",
    "side_force_chart",
    "slips_chart",
    "stability_chart",
    "storm_chart",
    "text_of",
    "trials_chart",
    "visible_thrust_line",
    "wedge_chart",
    "works_chart",
]
