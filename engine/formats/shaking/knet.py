"""One component of a K-NET or KiK-net record, in NIED's ASCII format."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...text import tr
from ..files import decode
from .shakemap import damaged

_LABELS = {
    "Origin Time": r"origin time",
    "Mag.": r"mag\.?",
    "Station Code": r"station code",
    "Station Lat.": r"station lat\.?",
    "Station Long.": r"station long?\.?",
    "Sampling Freq(Hz)": r"sampling freq\.? ?\(hz\)",
    "Duration Time(s)": r"duration time ?\(s\)",
    "Dir.": r"dir\.?",
    "Scale Factor": r"scale factor",
    "Max. Acc. (gal)": r"max\.? acc\.? ?\(gal\)",
}
_MEMO = re.compile(r"^[ \t]*memo.*$", re.IGNORECASE | re.MULTILINE)
_SCALE = re.compile(r"([\d.]+) ?\(gal\) ?/ ?([\d.]+)")
# KiK-net numbers its channels: 1 to 3 lie down the borehole, and 4 to 6 at the surface.
DIRECTIONS = {"N-S": "ns", "E-W": "ew", "4": "ns", "5": "ew"}
_UNUSED_DIRECTIONS = ("U-D", "1", "2", "3", "6")
_HEADER_CHARACTERS = 4000


class Record(NamedTuple):
    station: str
    lon: float
    lat: float
    network: str
    event: str  # the origin time, in Japan's time zone
    magnitude: float  # JMA's; NaN if there is none
    direction: str  # "ns" or "ew" for a horizontal sensor at the surface, else ""
    pga: float  # gal; NaN for the other sensors
    warnings: tuple[str, ...] = ()
    samples: Floats | None = None  # gal, less their offset; None unless they are whole
    rate: float = math.nan  # samples a second


def parse_record(data: bytes, name: str) -> Record:
    """The peak is the header's, checked against the samples. Raises `InputError`."""
    text = decode(data, name).text.replace("\r\n", "\n").replace("\r", "\n")
    memo = _MEMO.search(text, 0, _HEADER_CHARACTERS)
    if memo is None:
        raise damaged(name, "Memo.")
    header = _header(text[: memo.start()])

    def number(label: str, lowest: float, highest: float) -> float:
        value = _number(header[label])
        if not lowest <= value <= highest:
            raise damaged(name, label)
        return value

    channel = header["Dir."].upper()
    if channel not in (*DIRECTIONS, *_UNUSED_DIRECTIONS):
        raise damaged(name, "Dir.")
    if not header["Station Code"]:
        raise damaged(name, "Station Code")
    record = Record(
        header["Station Code"],
        number("Station Long.", -180, 180),
        number("Station Lat.", -90, 90),
        "KiK-net" if channel.isdigit() else "K-NET",
        header["Origin Time"],
        _number(header["Mag."]),
        DIRECTIONS.get(channel, ""),
        math.nan,
    )
    if not record.direction:
        return record
    record = record._replace(pga=number("Max. Acc. (gal)", 0, 1e5))
    return _with_samples(record, header, text[memo.end() :], name)


def _header(text: str) -> dict[str, str]:
    plain = re.sub(r"[^\S\n]+", " ", unicodedata.normalize("NFKC", text))
    found = {
        label: re.search(f"^ ?{pattern}(?: (.*))?$", plain, re.IGNORECASE | re.MULTILINE)
        for label, pattern in _LABELS.items()
    }
    return {label: (match[1] or "").strip() if match else "" for label, match in found.items()}


def _with_samples(record: Record, header: dict[str, str], text: str, name: str) -> Record:
    rate = _number(header["Sampling Freq(Hz)"].lower().removesuffix("hz"))
    # The duration is rounded to whole seconds.
    least = rate * (_number(header["Duration Time(s)"]) - 1)
    scale = _SCALE.fullmatch(header["Scale Factor"])
    try:
        counts = np.array(text.replace("\x1a", "").split(), dtype=float)
    except ValueError:
        counts = np.empty(0)
    if scale is None or not len(counts) > least or not len(counts) or not rate > 0:
        cut = tr("{file}: the record is cut short or damaged, so its stated peak is not checked.")
        return record._replace(warnings=(cut.format(file=name),))
    with np.errstate(all="ignore"):
        samples = (counts - counts.mean()) * _number(scale[1]) / _number(scale[2])
    record, peak = record._replace(samples=samples, rate=rate), np.abs(samples).max()
    if abs(peak - record.pga) <= 0.01 * record.pga + 0.002:
        return record
    differs = tr(
        "{file}: the header gives a peak of {stated:g} gal, but the samples give {found:.4g} gal. "
        "Download the record again."
    )
    return record._replace(warnings=(differs.format(file=name, stated=record.pga, found=peak),))


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan
