"""Borehole logs from a table, an XML log or a delivery folder."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from ...progress import Progress, unwatched
from ...text import tr
from ..kinds import Kind, check_kind, kind_of_file
from ..tables import read_table
from .from_table import COLUMNS, Axes, TableCrs, table_logs
from .from_xml import read_log, xml_files
from .levels import Levels
from .logs import BoreholeLog


class BoreholeFile(NamedTuple):
    logs: list[BoreholeLog]
    is_xml: bool
    summary: str = ""  # how a table's columns were read
    warnings: tuple[str, ...] = ()


def read_logs(
    path: Path,
    crs: TableCrs | None,
    levels: Levels,
    axes: Axes,
    *,
    unit: float | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    progress: Progress = unwatched,
) -> BoreholeFile:
    """`crs`, `levels`, `axes`, `unit` and `sheet` are for a table. Raises `InputError`."""
    kind = kind_of_file(path)
    check_kind(kind, path.name, Kind.BOREHOLE_XML, Kind.XML)
    if kind or path.is_dir() or path.suffix.lower() == ".xml":
        return BoreholeFile(_xml_logs(path, encoding, progress), True)
    table = read_table(path, COLUMNS, encoding=encoding, sheet=sheet)
    logs = table_logs(table, crs, levels, axes, unit)
    return BoreholeFile(logs, False, table.summary(), tuple(dict.fromkeys(table.warnings)))


def _xml_logs(path: Path, encoding: str | None, progress: Progress) -> list[BoreholeLog]:
    paths, top = (xml_files(path), path) if path.is_dir() else ([path], path.parent)
    logs = []
    for done, file in enumerate(paths):
        progress(done / len(paths))
        if (log := read_log(file, file.relative_to(top).as_posix(), encoding)) is not None:
            logs.append(log)
    if not logs:
        raise InputError(
            tr(
                "{file} holds no borehole log in the exchange XML. Choose the folder with the "
                "files named like BED0001.XML, or choose a table itself."
            ).format(file=path)
        )
    return logs
