"""Units as people write them in headers and cells. Keys are spelt as `unit_key` gives them."""

from __future__ import annotations

import re
from collections.abc import Mapping

from .raw_rows import plain_text

Units = Mapping[str, float]  # factors to the unit in which values are wanted

METRES: Units = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters", "メートル"), 1.0),
    **dict.fromkeys(("ft", "feet", "foot", "'"), 0.3048),
    **dict.fromkeys(("usft", "ftus"), 1200 / 3937),
    **dict.fromkeys(("in", "inch", "inches"), 0.0254),
    "km": 1000.0,
    "cm": 0.01,
    "mm": 0.001,
}
MILLIMETRES: Units = {unit: 1000 * factor for unit, factor in METRES.items()}
HOURS: Units = {
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours", "時間"), 1.0),
    **dict.fromkeys(("min", "mins", "minute", "minutes", "分"), 1 / 60),
    **dict.fromkeys(("s", "sec", "seconds", "秒"), 1 / 3600),
    **dict.fromkeys(("d", "day", "days", "日"), 24.0),
}
DEGREES: Units = {
    **dict.fromkeys(("°", "deg", "degree", "degrees", "度"), 1.0),
    "rad": 57.29577951308232,
}
_GRAVITY = 9.80665
KILOPASCALS: Units = {
    **dict.fromkeys(("kpa", "kn/m2"), 1.0),
    **dict.fromkeys(("tf/m2", "t/m2"), _GRAVITY),
    **dict.fromkeys(("mpa", "n/mm2"), 1000.0),
    "kgf/cm2": 10 * _GRAVITY,
    "pa": 0.001,
    "psf": 0.04788026,
}
KILONEWTONS_PER_CUBIC_METRE: Units = {
    "kn/m3": 1.0,
    **dict.fromkeys(("tf/m3", "t/m3", "g/cm3"), _GRAVITY),
    "kg/m3": _GRAVITY / 1000,
    "pcf": 0.15708746,
}

_KNOWN = {*METRES, *HOURS, *DEGREES, *KILOPASCALS, *KILONEWTONS_PER_CUBIC_METRE}
_KNOWN |= {"gal", "g", "%", "%g", "pctg", "yd", "mi", "jst", "utc"}
_RATE = re.compile(r"(mm|cm|m|in)/\d*(h|hr|hour|min|s|s2|s/s|sec2|d|day|時|時間|分|日)")
_DATUM = re.compile(r"^(g\.?l|e\.?l|t\.?p|標高)\.?[-+±,:]*|[,.]?(a\.?s\.?l|amsl|aod|bgl)\.?$")


def unit_key(text: str) -> str:
    """ "(kN/m³)" becomes "kn/m3", and "GL-m" becomes "m"."""
    key = re.sub(r"[\s()\[\]【】〔〕^]", "", plain_text(text)).replace("−", "-").replace("∕", "/")
    return _DATUM.sub("", key).strip("-.")


def is_unit(text: str) -> bool:
    key = unit_key(text)
    return key in _KNOWN or bool(_RATE.fullmatch(key))
