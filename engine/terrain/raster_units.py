"""The unit of a raster's elevations, from what its file declares and what its user chose."""

from __future__ import annotations

import math
import re
import unicodedata

from ..errors import InputError
from ..text import tr
from .crs import crs_units

FOOT, US_FOOT = 0.3048, 1200 / 3937
_SPELLINGS = (
    (r"(?=.*\b(us|u s|survey)\b).*\b(f(oo|ee)?t)\b|\b(ftus|usft|usfeet|usfoot|sft)\b", US_FOOT),
    (r"\b(f(oo|ee)?t|ift|intft)\b|フィート", FOOT),
    (r"\b(mm|millimet(er|re)s?)\b|ミリ", 0.001),
    (r"\b(cm|centimet(er|re)s?)\b|センチ", 0.01),
    (r"\b(dm|decimet(er|re)s?)\b", 0.1),
    (r"\b(km|kilomet(er|re)s?)\b|キロ", 1000.0),
    (r"\b(m|masl|mamsl|met(er|re|ro|ri)[sn]?|mètres?)\b|メートル", 1.0),
)
_NO_UNIT = re.compile(r"|unknown|none|unspecified|undefined|n a|elevation|height|z|標高")
# As in “0.1 m” and “m/s”, which are no metres.
_COMPOUND = re.compile(r"^\W*(?!1\s*[^\d.,/\s])\d|[a-z]\s*/\s*[a-z]{1,3}\d?\b(?<!n/a)")


def metres_in(unit: str) -> float | None:
    """Of a unit as rasters spell it: None if none is given, and NaN if it is no known length."""
    text = unicodedata.normalize("NFKC", unit).lower()
    words = re.sub(r"[\W_]+", " ", text).strip()
    if _NO_UNIT.fullmatch(words):
        return None
    known = (metres for pattern, metres in _SPELLINGS if re.search(pattern, words))
    return math.nan if _COMPOUND.search(text) else next(known, math.nan)


def settle_unit(
    name: str, chosen: float, band_unit: str, *systems: str
) -> tuple[float, tuple[str, ...]]:
    """Metres in the unit of the values, and any doubt. A `chosen` of 1 counts as no choice.

    The first of `systems` is the CRS in use. Raises `InputError` if the file leaves the unit open.
    """
    units = [crs_units(crs) for crs in systems if crs]
    said = [(band_unit, metres_in(band_unit)), *[u.vertical for u in units if u.vertical][:1]]
    declared = {text: metres for text, metres in said if metres is not None}
    names = ", ".join(f"“{text}”" for text in declared)
    if chosen != 1:
        if all(_alike(metres, chosen) for metres in declared.values()):
            return chosen, ()
        text = tr(
            "{file} gives its elevations in {names}, but they were read in the unit that was "
            "chosen, of {metres:.4g} m. Check the unit of the DEM's elevations."
        )
        return chosen, (text.format(file=name, names=names, metres=chosen),)
    if not declared:
        text = tr(
            "The CRS of {file} is in feet, so its elevations may be too, but they were read as "
            "metres. Choose the unit of the DEM's elevations."
        )
        return 1.0, (text.format(file=name),) * _alike(units[0].horizontal, FOOT)
    last = [*declared.values()][-1]
    if not all(last > 0 and _alike(metres, last) for metres in declared.values()):
        raise InputError(
            tr(
                "{file} gives its values in {names}, which is not one known unit of height. Check "
                "that it is a DEM, and choose the unit of the DEM's elevations."
            ).format(file=name, names=names)
        )
    return last, ()


def _alike(metres: float, other: float) -> bool:
    """The two feet differ by 2 mm in a kilometre, and files call both “ft”."""
    return math.isclose(metres, other, rel_tol=1e-4)
