"""Sections from tables and drawings, and back to a drawing."""

from .assembly import ImportedSection
from .from_dxf import Scales
from .lines import Line, Role, Roles
from .reading import read_sections
from .to_dxf import ExportedSection, ExportedSlip, sections_dxf

__all__ = [
    "ExportedSection",
    "ExportedSlip",
    "ImportedSection",
    "Line",
    "Role",
    "Roles",
    "Scales",
    "read_sections",
    "sections_dxf",
]
