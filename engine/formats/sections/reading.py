"""Sections from a table, a drawing, a SIMA survey or LandXML."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ...errors import CaseError, InputError
from ...progress import Progress, unwatched
from ...text import tr
from ..kinds import Kind, kind_of_file
from ..tables import Column, Table, read_table, read_tables
from .assembly import ImportedSection, assemble, no_ground
from .from_dxf import Scales, dxf_drawings
from .from_landxml import landxml_drawings
from .from_sima import sima_drawings
from .from_table import table_drawings
from .lines import Drawing, Roles, readings
from .table_columns import COLUMNS, SOIL_COLUMNS


class SectionFile(NamedTuple):
    sections: list[tuple[str, ImportedSection | CaseError]]  # each with its name in the file
    readings: list[str]  # what each line was taken for
    notes: list[str]


def read_sections(
    path: Path,
    roles: Roles,
    scales: Scales,
    *,
    soils: Path | None = None,
    chainage_offset: float = 0.0,
    encoding: str | None = None,
    sheet: str | None = None,
    progress: Progress = unwatched,
) -> SectionFile:
    """Every section of a file, or why it cannot be used. Raises `InputError` for the whole."""
    drawings, notes = read_drawings(
        path, roles, scales, chainage_offset=chainage_offset, encoding=encoding, sheet=sheet
    )
    found = SectionFile([], readings(drawings), notes)
    table = read_soils(soils, encoding) if soils else None
    for done, drawing in enumerate(drawings):
        progress(done / len(drawings))
        try:
            found.sections.append((drawing.key, assemble(drawing, table)))
        except CaseError as error:
            found.sections.append((drawing.key, error))
    notes += table.warnings if table else []
    return found


def read_drawings(
    path: Path,
    roles: Roles,
    scales: Scales,
    *,
    chainage_offset: float = 0.0,
    encoding: str | None = None,
    sheet: str | None = None,
) -> tuple[list[Drawing], list[str]]:
    """At least one drawing, in metres, and notes on the file. Raises `InputError`."""
    across, up, kind = scales.horizontal, scales.vertical, kind_of_file(path)
    suffix = path.suffix.lower()
    if kind is Kind.DXF or (kind is None and suffix == ".dxf"):
        drawings, notes = dxf_drawings(path, roles, scales, encoding)
        across = up = 1.0
    elif kind is Kind.SIMA or (kind is None and suffix == ".sim"):
        drawings, notes = sima_drawings(path, scales.unit or 1.0, encoding)
    elif kind is Kind.LANDXML:
        drawings, notes = landxml_drawings(path, roles, scales.unit, encoding)
    else:
        tables = read_tables(path, COLUMNS, encoding=encoding, sheet=sheet)
        drawings = table_drawings(tables, roles, scales.unit)
        notes = [warning for table in tables for warning in table.warnings]
    if roles.unused():
        raise InputError(
            tr("{file} has no layer, column or line named {names}. Check the spelling.").format(
                file=path.name, names=", ".join(f"“{name}”" for name in roles.unused())
            )
        )
    if not any(drawing.lines for drawing in drawings):
        raise InputError(" ".join([no_ground(path.name), *notes]))
    for drawing in drawings:
        drawing.lines = [
            replace(
                line, x=line.x * across + chainage_offset, z=line.z * up + scales.elevation_offset
            )
            for line in drawing.lines
        ]
    return drawings, list(dict.fromkeys(notes))


def read_soils(path: Path, encoding: str | None = None) -> Table:
    """A row for each stratum, with its name or order and its properties."""
    columns = [
        Column("name", (*c.aliases, "stratum", "layer", "soil", "地層", "土質"), False)
        if c.key == "name"
        else c._replace(required=c.key == "gamma")
        for c in SOIL_COLUMNS
    ]
    return read_table(path, [*columns, Column("bedrock", ("bedrock",), False)], encoding=encoding)
