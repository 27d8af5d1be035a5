"""The columns of a table that hold components of acceleration, however they are headed."""

from __future__ import annotations

import re

from ...arrays import Floats
from ...errors import InputError
from ...seismic import GAL_BY_UNIT, PgaUnit
from ...text import tr
from ..tables import Column, Heading, Table, plain_text, unit_key

VERTICAL, BURIED = "ud", "buried"
# "h1" and "h2" are horizontal, but need not point north and east. KiK-net's NS1 is down the hole.
_SPELLINGS = {
    BURIED: r"(ns|ew|ud)1",
    "ns": r"n[-_/]?s2?|north([-_ ]?south)?|南北|n",
    "ew": r"e[-_/]?w2?|east([-_ ]?west)?|東西|e",
    VERTICAL: r"u[-_/]?d2?|up([-_ ]?down)?|vert(ical)?|上下|鉛直|z|v",
    "h1": r"h1|x",
    "h2": r"h2|y",
}
_WORD = "(?<![a-z0-9])(?:{})(?![a-z0-9])"
_DIRECTIONS = {key: re.compile(_WORD.format(words)) for key, words in _SPELLINGS.items()}
_QUANTITY = re.compile(r"pga|acc(el(eration)?)?|加速度|(?<![a-z])a(max)?(?![a-z])")
_OTHER = re.compile(r"time|時刻|psa|^sa|period|周期|応答")  # beside a component, but no peak
_FILLER = re.compile(r"peak|ground|max(imum)?|comp(onent)?|最大値?|成分|方向|地表|動|[\W_]")
_UNIT = re.compile(r"(?<![a-z/])(c?m/s(?:ec)?(?:\^?2|/s)|gal|ガル|%g|pctg|g)(?![a-z/])")

# These only help to find the header: `component_columns` tells what each column is.
COMPONENT_COLUMNS = [
    Column(key, names, required=False, repeats=True)
    for key, names in (("ns", ("ns", "南北", "pga ns")), ("ew", ("ew", "東西", "pga ew")))
]


def direction_of(text: str) -> tuple[str, str]:
    """The component that a label names, or "", and the rest of the label."""
    text = re.sub(r"^(pga|acc)(?=[nsewudxyz]{1,2}\b)", r"\1 ", plain_text(text))
    for key, pattern in _DIRECTIONS.items():
        if pattern.search(text):
            return key, pattern.sub(" ", text, count=1)
    return "", text


def component_columns(table: Table) -> dict[str, int]:
    """The place of each component of acceleration. Raises `InputError` if one is in doubt."""
    places: dict[str, list[tuple[bool, int]]] = {}
    for at, heading in enumerate(table.headings):
        direction, is_named, unknown = _parsed(_label(heading))
        if direction and is_named and unknown and not _OTHER.search(unknown):
            raise InputError(
                tr(
                    "{file}: the heading “{column}” is not understood. Write it like “acc NS "
                    "(gal)”, in gal, g, %g or m/s2."
                ).format(file=table.source, column=heading.text)
            )
        # A lone N is a coordinate, and NS under another heading may be a velocity.
        is_plain = len(heading.name) > 1 and not _parsed(heading.group)[2]
        is_place = at in (table.places.get("lon"), table.places.get("lat"))
        if not direction or unknown or is_place or not (is_named or is_plain):
            continue
        if str(table.cells(at)[0]).upper() not in ("N", "S", "E", "W"):  # a hemisphere
            places.setdefault(direction, []).append((is_named, at))
    chosen = {}
    for direction, found in places.items():
        first, *others = [at for is_named, at in found if is_named] or [at for _, at in found]
        if others and direction not in (VERTICAL, BURIED):
            raise InputError(
                tr("{file}: “{one}” and “{other}” hold the same component. Keep one.").format(
                    file=table.source,
                    one=table.heading(first).text,
                    other=table.heading(others[0]).text,
                )
            )
        chosen[direction] = first
    return chosen


def whole_column(table: Table) -> int | None:
    """The place of a column headed PGA and no more."""
    parsed = (_parsed(_label(heading)) for heading in table.headings)
    return next((at for at, found in enumerate(parsed) if found == ("", True, "")), None)


def horizontal(places: dict[str, int]) -> dict[str, int]:
    """North and east if there are any, else whatever else is horizontal."""
    pairs = (("ns", "ew"), ("h1", "h2"))
    return next(filter(None, ({k: places[k] for k in pair if k in places} for pair in pairs)), {})


def stated_unit(table: Table, at: int) -> str:
    found = _UNIT.search(_label(table.heading(at)))
    return unit_key(found[0]) if found else ""


def component_gal(table: Table, at: int, unit: PgaUnit, *, required: bool = False) -> Floats:
    """A component's column in gal. `unit` serves where its heading names none."""
    # The shared reader takes whatever is in brackets, as in "PGA (NS)", for the unit.
    table.headings[at] = table.headings[at]._replace(unit=stated_unit(table, at))
    return table.numbers(at, GAL_BY_UNIT, default=unit.gal, required=required)


def _label(heading: Heading) -> str:
    """All that heads a column. What stands above it counts if it is of acceleration alone."""
    text = plain_text(heading.text)
    unit = "" if heading.unit in text else heading.unit
    group = "" if _parsed(heading.group)[2] else heading.group
    return plain_text(f"{group} {text} {unit} {heading.detail}")


def _parsed(label: str) -> tuple[str, bool, str]:
    """The component, whether the label speaks of acceleration, and what else it says."""
    direction, rest = direction_of(_UNIT.sub(" ", label))
    is_named = bool(_QUANTITY.search(rest) or _UNIT.search(label))
    return direction, is_named, _FILLER.sub("", _QUANTITY.sub("", rest))
