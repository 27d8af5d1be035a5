"""One station's horizontal shaking through time, from NIED's records or from a table."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...seismic import GAL_BY_UNIT, Accelerogram, PgaUnit, unit_warnings
from ...text import tr
from ..archives import members
from ..kinds import Kind, check_kind, kind_of_file
from ..tables import HOURS, TABLE_SUFFIXES, Column, Table, read_table
from .components import (
    COMPONENT_COLUMNS,
    component_columns,
    component_gal,
    horizontal,
    stated_unit,
)
from .knet import Record
from .reading import FILE_NAME, records_in
from .stations import no_horizontal

_SECONDS = {**{unit: 3600 * hours for unit, hours in HOURS.items()}, "ms": 1e-3, "msec": 1e-3}
_TIMES = ("relative time", "elapsed time", "経過時間", "time", "t", "時間", "時刻", "sec", "秒")
_ACCELERATIONS = ("acceleration", "acc", "accel", "ground acceleration", "加速度", "a", "gal")
_COLUMNS = [
    Column("time", _TIMES),
    Column("acceleration", _ACCELERATIONS, required=False, repeats=True),
    *COMPONENT_COLUMNS,
]
_HORIZONTAL_SUFFIX = re.compile(r"\.(ns|ew)2?", re.IGNORECASE)


def read_accelerogram(path: str | Path, unit: PgaUnit = PgaUnit.GAL) -> Accelerogram:
    """A record with its other component beside it, an archive of one station's, or a table.

    `unit` serves a table that names none. Raises `InputError`.
    """
    path, records = Path(path), []
    for file in (path, *_other_components(path)):
        for member in members(file, FILE_NAME):
            records += records_in(member)
            _check_one_station(records, path)
    if records:
        return _from_records(records, path.name)
    check_kind(kind_of_file(path), path.name, Kind.RECORD)
    if path.suffix.lower() not in TABLE_SUFFIXES:
        raise InputError(
            tr(
                "{file} is neither a K-NET or KiK-net record in ASCII or CSV format, nor a table. "
                "Save it as CSV with the columns “time (s)” and “acceleration (gal)”."
            ).format(file=path.name)
        )
    return _from_table(read_table(path, _COLUMNS), unit)


def _other_components(path: Path) -> list[Path]:
    """NIED's ASCII format has a file for each, and they differ only in their suffix."""
    if not (_HORIZONTAL_SUFFIX.fullmatch(path.suffix) and path.is_file()):
        return []
    other = ("ew" if path.suffix.lower().startswith(".ns") else "ns") + path.suffix[3:]
    beside = (path.with_suffix(f".{suffix}") for suffix in (other.upper(), other))
    return [file for file in beside if file.is_file()][:1]


def _check_one_station(records: list[Record], path: Path) -> None:
    if len({(record.station, record.event) for record in records}) > 1:
        names = dict.fromkeys(f"{record.station} ({record.event})" for record in records)
        raise InputError(
            tr(
                "{file} leads to more than one station or earthquake: {names}. Unpack it, and "
                "choose the file of one."
            ).format(file=path.name, names=", ".join(names))
        )


def _from_records(records: list[Record], name: str) -> Accelerogram:
    by_direction = {record.direction: record for record in records}
    used = [by_direction[key] for key in ("ns", "ew") if key in by_direction]
    if not used:
        raise InputError(f"{name}: {no_horizontal().message}")
    rows = [record.samples for record in used if record.samples is not None]
    if (
        len(rows) < len(used)
        or len({len(row) for row in rows}) > 1
        or used[0].rate != used[-1].rate
    ):
        raise InputError(
            tr("{file}: a component is cut short or damaged. Download it again.").format(file=name)
        )
    first = used[0]
    return Accelerogram(
        np.arange(len(rows[0])) / first.rate,
        np.array(rows),
        f"{first.station} {first.event} {'+'.join(r.direction.upper() for r in used)}",
        tuple(warning for record in used for warning in record.warnings),
    )


def _from_table(table: Table, unit: PgaUnit) -> Accelerogram:
    if table.unit("time") and table.unit("time") not in _SECONDS:
        raise _unclear(table)
    time = table.numbers("time", _SECONDS, required=True)
    if (stalled := np.diff(time) <= 0).any():
        cause = tr("The time is not later than that of the row before. Correct it.")
        raise table.error(int(stalled.argmax()) + 1, cause, "time")
    places = _acceleration_columns(table)
    values = np.array([component_gal(table, at, unit, required=True) for at in places])
    notes = list(table.warnings)
    if not all(stated_unit(table, at) for at in places):
        text = tr("{file} names no unit of acceleration, so {unit} is taken from PGA_UNIT.")
        notes.append(text.format(file=table.source, unit=unit.label))
        notes += unit_warnings([np.abs(values).max()], unit)
    return Accelerogram(time, values, table.source, tuple(notes))


def _acceleration_columns(table: Table) -> list[int]:
    """North and east, or the one column that is horizontal."""
    components = component_columns(table)
    found = horizontal(components)
    if found and found.keys() != {"h1", "h2"}:
        return list(found.values())
    if components or not table.has("acceleration"):
        raise _unclear(table)
    at, unit = table.places["acceleration"], table.unit("acceleration")
    twins = sum(heading.name == table.heading(at).name for heading in table.headings)
    if twins > 1 or (unit and unit not in GAL_BY_UNIT):
        raise _unclear(table)
    return [at]


def _unclear(table: Table) -> InputError:
    return InputError(
        tr(
            "{file}: the columns {names} are not understood. Head them “time (s)” and either "
            "“acceleration (gal)”, or “NS (gal)” and “EW (gal)”; g and m/s2 serve too."
        ).format(file=table.source, names=", ".join(h.text for h in table.headings[:12] if h.text))
    )
