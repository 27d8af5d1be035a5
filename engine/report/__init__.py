"""Charts and the calculation report. matplotlib is imported only when a chart is drawn."""

from .back_analysis_batch import back_analysis_report
from .batch import CASES_IN_FULL, Reported
from .boreholes import borehole_report
from .columns import stability_3d_report, surface_report
from .design import design_report
from .document import Report, Sheet, imprint
from .fitting import FittedSlide, fit_report
from .html import PAPER_STYLE, Piece, pieces, to_html
from .reliability_batch import reliability_report, storm_report
from .screening import screening_report
from .seismic import seismic_report
from .slice_table import SLICE_FIELDS, slice_columns
from .spreadsheets import check_table_file, write_tables
from .stability import search_report, stability_report
from .study import study_report
from .study_parts import Entry, Job, Origin, StudiedSection
from .wedges import INTERFACE_FIELDS, interface_columns, wedge_report
from .word import write_docx

__all__ = [
    "CASES_IN_FULL",
    "INTERFACE_FIELDS",
    "PAPER_STYLE",
    "SLICE_FIELDS",
    "Entry",
    "FittedSlide",
    "Job",
    "Origin",
    "Piece",
    "Report",
    "Reported",
    "Sheet",
    "StudiedSection",
    "back_analysis_report",
    "borehole_report",
    "check_table_file",
    "design_report",
    "fit_report",
    "imprint",
    "interface_columns",
    "pieces",
    "reliability_report",
    "screening_report",
    "search_report",
    "seismic_report",
    "slice_columns",
    "stability_3d_report",
    "stability_report",
    "storm_report",
    "study_report",
    "surface_report",
    "to_html",
    "wedge_report",
    "write_docx",
    "write_tables",
]
