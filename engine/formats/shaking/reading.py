"""Whatever shaking a file, an archive or a folder holds."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass, field
from pathlib import Path

from ...errors import CaseError, InputError
from ...progress import Progress, unwatched
from ...seismic import PgaUnit
from ...text import tr
from .. import limits
from ..archives import Member, members
from ..kinds import Kind, check_kind, kind_of_file
from ..tables import TABLE_SUFFIXES
from .knet import Record, parse_record
from .knet_csv import parse_csv_record
from .shakemap import NoPgaError, ShakeGrid, parse_shakemap
from .stations import Station, read_station_table, stations_of

_RECORD_NAME = re.compile(r".*\.((ns|ew|ud)[12]?|knet)", re.IGNORECASE | re.DOTALL)
_RECORD_START = re.compile(r"origintime\d.*stationcode")
_CSV_START = re.compile(r"#k(ik)?-netcsv|#origintime.*relativetime")
FILE_NAME = re.compile(rf"{_RECORD_NAME.pattern}|.*\.(xml|txt|csv)", re.IGNORECASE | re.DOTALL)


@dataclass
class ShakingFiles:
    grid: ShakeGrid | None = None
    stations: list[Station] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def read_shaking(
    path: str | Path,
    unit: PgaUnit = PgaUnit.GAL,
    progress: Progress = unwatched,
) -> ShakingFiles:
    """A ShakeMap grid, records, or a table of stations whose PGA is in `unit` unless it says.

    Among several records, a damaged one becomes a station with a `problem`. Anything else that
    is wrong raises `InputError`.
    """
    path, found = Path(path), ShakingFiles()
    check_kind(kind_of_file(path), path.name, Kind.RECORD, Kind.SHAKEMAP, Kind.XML)
    records: list[Record] = []
    unread: list[Station] = []
    for member in members(path, FILE_NAME, progress):
        head, alone = _head(member), member.name == path.name
        try:
            own = records_in(member)
        except InputError as error:
            unread.append(Station(member.name, problem=CaseError("bad_record", str(error))))
            continue
        if own:
            # The samples of a great earthquake would fill the memory.
            records += [record._replace(samples=None) for record in own]
        elif "shakemap_grid" in head or (alone and head.startswith("<")):
            _add_grid(found, member, alone)
        elif alone and path.suffix.lower() in TABLE_SUFFIXES:
            found.stations, found.warnings = read_station_table(path, unit)
    if unread and not records:
        raise InputError(str(unread[0].problem))
    found.stations += [*stations_of(records), *unread]
    if found.grid is None and not found.stations:
        raise InputError(
            tr(
                "{file} holds no ShakeMap grid.xml, no K-NET or KiK-net record in ASCII or CSV "
                "format, and no table of stations. Choose one of those."
            ).format(file=path.name)
        )
    found.warnings += mixed_event_warnings({record.event for record in records})
    return found


def records_in(member: Member) -> list[Record]:
    """Empty for a file that is not one of NIED's records. Raises `InputError` for a damaged one."""
    head = _head(member)
    is_csv = _CSV_START.search(head)
    if not (is_csv or _RECORD_START.match(head) or _RECORD_NAME.fullmatch(member.name)):
        return []
    limits.check_size(len(member.data), limits.TABLE_BYTES, member.name)
    if is_csv:
        return parse_csv_record(member.data, member.name)
    return [parse_record(member.data, member.name)]


def mixed_event_warnings(events: set[str]) -> list[str]:
    text = tr(
        "The stations recorded {count} different earthquakes ({events}). Filter them by the field "
        "event, or their PGA will be mixed."
    )
    listed = ", ".join(sorted(events)[:5])
    return [text.format(count=len(events), events=listed)] if len(events) > 1 else []


def _head(member: Member) -> str:
    """The first characters in lower case, without spaces, in any of the usual encodings."""
    start = member.data[:4000].lstrip(codecs.BOM_UTF8 + codecs.BOM_UTF16)
    return re.sub(r"[^!-~]", "", start.decode("latin-1")).lower()


def _add_grid(found: ShakingFiles, member: Member, alone: bool) -> None:
    limits.check_size(len(member.data), limits.XML_BYTES, member.name)
    try:
        grid = parse_shakemap(member.data, member.name)
    except NoPgaError:
        if alone:
            raise
        return
    if found.grid is not None:
        raise InputError(
            tr("There is more than one ShakeMap grid, such as {file}. Choose one file.").format(
                file=member.name
            )
        )
    found.grid = grid
