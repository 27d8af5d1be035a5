"""Units as people write them in headers and cells. Keys are spelt as `unit_key` gives them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from difflib import get_close_matches

from .raw_rows import plain_text

Units = Mapping[str, float]  # factors to the unit in which values are wanted

METRES: Units = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters", "メートル"), 1.0),
    **dict.fromkeys(("ft", "feet", "foot", "'", "フィート"), 0.3048),
    **dict.fromkeys(("usft", "ftus"), 1200 / 3937),
    **dict.fromkeys(("in", "inch", "inches"), 0.0254),
    **dict.fromkeys(("cm", "centimetres", "centimeters", "センチ", "センチメートル"), 0.01),
    **dict.fromkeys(("mm", "millimetres", "millimeters", "ミリ", "ミリメートル"), 0.001),
    "km": 1000.0,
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
    **dict.fromkeys(("kgf/cm2", "kg/cm2"), 10 * _GRAVITY),
    **dict.fromkeys(("psf", "lb/ft2"), 0.04788026),
    "pa": 0.001,
}
KILONEWTONS_PER_CUBIC_METRE: Units = {
    "kn/m3": 1.0,
    **dict.fromkeys(("tf/m3", "t/m3", "g/cm3"), _GRAVITY),
    "kg/m3": _GRAVITY / 1000,
    **dict.fromkeys(("pcf", "lb/ft3"), 0.15708746),
}

_KNOWN = {*METRES, *HOURS, *DEGREES, *KILOPASCALS, *KILONEWTONS_PER_CUBIC_METRE}
_KNOWN |= {"gal", "g", "%", "%g", "pctg", "yd", "mi", "jst", "utc"}
_RATE = re.compile(r"(mm|cm|m|in)/\d*(h|hr|hour|min|s|s2|s/s|sec2|d|day|時|時間|分|日)")
_DATUM = re.compile(r"^(g\.?l|e\.?l|t\.?p|標高)\.?[-+±,:]*|[,.]?(a\.?s\.?l|amsl|aod|bgl)\.?$")
# What is said beside a unit: from where a level is measured.
REFERENCE = (
    r"(?:m?b(?:gs|gl|toc)|m?a?m?sl|aod|n[ag]vd ?\d*|g\.?l\.?|below|above|from|ground|surface|"
    r"level|collar|datum|mean|sea|the)(?![a-z])"
)
_WORD = re.compile(r"[a-z][a-z0-9/]*|[\d.]+|[ァ-ー]+|[^\W\da-z_ァ-ー]+")
_MULTIPLE = re.compile(r"[x×*] ?10|(?<![\d.])(10*|0\.0*1) ?(m|cm|mm|ft|feet)(?![a-z])")
_IN_PHRASES = {*METRES, *KILOPASCALS, *KILONEWTONS_PER_CUBIC_METRE}
_FOREIGN = re.compile(
    r"(fathom|furlong|chain|link|yard|mile|rod|pole|cubit|shaku|pied|pie|fuss|bar|kip|pound|ton|"
    r"tonne|grad|gon|radian|percent|\w+met(re|er))s?|[a-z]+\d?/[a-z]\w*|\w+h2o|"
    r"[dhnu]m|dam|yds|mtrs?|mts|fts|fath|[kp]si|[kt]sf|atm|hpa|mgal|mg|kine|d+m+s+|mmss|"
    r"[尺寸間丈]|ヤード|インチ|マイル|キロ.*|度分秒?"
)


def unit_key(text: str) -> str:
    """ "(kN/m³)" becomes "kn/m3", "GL-m" becomes "m", and "feet below ground" "feet"."""
    plain = plain_text(text).replace("−", "-").replace("∕", "/")
    key = _DATUM.sub("", re.sub(r"[\s()\[\]【】〔〕^]", "", plain)).strip("-.")
    if not key or key in _KNOWN or _MULTIPLE.search(plain):
        return key
    words = [re.sub(r"^(m|ft)(b(gs|toc)|msl)$", r"\1", word) for word in _WORD.findall(plain[:80])]
    units = set(words) & _IN_PHRASES
    # "in" is inches only in the likes of "in bgs".
    if not all(word == "in" or re.fullmatch(REFERENCE, word) for word in words):
        units -= {"in"}
    is_rate = "per" in words or "/" in plain.replace("".join(units), "")
    return units.pop() if len(units) == 1 and not is_rate else key


def is_unit(text: str) -> bool:
    key = unit_key(text)
    return key in _KNOWN or bool(_RATE.fullmatch(key))


def may_be_unit(text: str) -> bool:
    """Whether what is in a heading's brackets could be a unit, and not a remark such as "2024"."""
    plain = plain_text(text)[:80]
    return bool(_MULTIPLE.search(plain)) or any(
        _FOREIGN.fullmatch(word)
        or (word in _KNOWN and len(word) > 1 and word != "in" and word.isascii())
        or get_close_matches(word, ("feet", "metres", "meters", "inches"), 1, 0.75)
        for word in _WORD.findall(plain)
    )
