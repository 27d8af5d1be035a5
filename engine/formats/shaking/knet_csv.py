"""All the components of a K-NET or KiK-net record, in NIED's CSV format."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from itertools import islice

import numpy as np

from ...errors import InputError
from ...seismic import PgaUnit
from ...text import tr
from .. import limits
from ..tables import Cell, Column, Row, Sheet, Table, name_key, numeral, tables_in, text_sheets
from .components import component_gal, direction_of, stated_unit
from .knet import DIRECTIONS, Record
from .shakemap import damaged

_TIME = Column("time", ("relative time",))
_SHORTEST_CENTRED = 1.0  # s: fewer samples cannot show where their zero is


def parse_csv_record(data: bytes, name: str) -> list[Record]:
    """A record for each channel, less the offset that the header states. Raises `InputError`."""
    table, header = _table_and_header(data, name)

    def number(block: str, label: str, lowest: float, highest: float) -> float:
        value = _number(header.get((block, name_key(label)), ""))
        if not lowest <= value <= highest:
            raise damaged(name, label)
        return value

    code = str(header.get(("station", "code"), ""))
    if not code:
        raise damaged(name, "Code")
    rate = number("record", "SamplingFrequency(Hz)", 1, 1e5)
    time = table.numbers("time", required=True)
    lost = np.abs(time - time[0] - np.arange(len(time)) / rate) > max(0.6 / rate, 0.006)
    duration = _number(header.get(("record", "durationtimes"), ""))
    is_cut = bool(lost.any() or len(time) <= rate * (duration - 1))
    cut = tr("{file}: the record is cut short or has lost rows, so its peak may be too low.")
    channels = {at: _channel(table.heading(at).name) for at in table.other_columns()}
    station = Record(
        code,
        number("station", "Longitude", -180, 180),
        number("station", "Latitude", -90, 90),
        "KiK-net" if any(table.heading(at).name[-1:].isdigit() for at in channels) else "K-NET",
        str(header.get(("event", "origintime"), "")),
        _number(header.get(("event", "magnitude"), "")),
        "",
        math.nan,
    )
    records = []
    for at, direction in channels.items():
        if not direction:
            continue
        if not stated_unit(table, at):
            raise damaged(name, table.heading(at).text)
        samples = component_gal(table, at, PgaUnit.GAL, required=True)
        if any(block == "offset" for block, _ in header):
            samples -= number("offset", table.heading(at).text, -1e5, 1e5)
        elif len(samples) >= rate * _SHORTEST_CENTRED:
            samples -= np.median(samples)
        records.append(
            station._replace(
                direction=direction,
                pga=float(np.abs(samples).max()),
                warnings=(cut.format(file=name),) if is_cut else (),
                samples=None if is_cut else samples,
                rate=rate,
            )
        )
    return records or [station]


def _table_and_header(data: bytes, name: str) -> tuple[Table, dict[tuple[str, str], Cell]]:
    for sheet in text_sheets(data, name, None):
        try:
            top = list(islice(sheet.rows(), limits.HEADER_ROWS))
        except InputError:  # the wrong separator
            continue
        for at, (_, cells) in enumerate(top):
            if any(name_key(str(cell)) in ("relativetime", "relativetimes") for cell in cells):
                return tables_in([_from_row(sheet, at)], [_TIME])[0], _header(top[:at])
    raise damaged(name, "RelativeTime(s)")


def _from_row(sheet: Sheet, first: int) -> Sheet:
    return replace(sheet, rows=lambda: islice(sheet.rows(), first, None))


def _header(rows: list[Row]) -> dict[tuple[str, str], Cell]:
    """Values by their block and label: each stands under its label."""
    found: dict[tuple[str, str], Cell] = {}
    block, above = "", [""]
    for _, cells in rows:
        # A spreadsheet may change the separator, and leave the commas of these lines.
        texts = [str(cell) for cell in cells] if any(cells[1:]) else str(cells[0]).split(",")
        texts = [re.sub(r"^[#＃]", "", text).strip() for text in texts]
        if name_key("".join(texts)) in ("event", "station", "record", "offset"):
            block = name_key(texts[0])
        found.update({(block, name_key(label)): text for label, text in zip(above, texts)})
        above = texts
    return found


def _channel(label: str) -> str:
    direction = DIRECTIONS.get(label) or direction_of(label)[0]
    return direction if direction in ("ns", "ew") else ""


def _number(cell: Cell) -> float:
    found = numeral(cell)
    return math.nan if found is None else found.value("." if "." in found.digits else ",")
