"""Whether a raster holds PGA, in which unit, and whether as logarithms."""

from __future__ import annotations

import re
import unicodedata
from pathlib import PurePath

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..terrain import Raster
from ..text import tr
from .coefficient import GAL_BY_UNIT, PgaUnit

# ShakeMap 4's raster.zip has a mean and a standard deviation of each measure.
_SHAKEMAP_PGA = re.compile(r"(?<![a-z])pga_mean", re.IGNORECASE)
_SHAKEMAP_OTHER = re.compile(r"(?<![a-z])(pga_std|(mmi|pgv|psa\d+p\d+)_(mean|std))", re.IGNORECASE)
_LOGARITHM = re.compile(r"ln|log")
_LN_OF_G = re.compile(r"(ln|loge)(pga)?(in|/)?g")
_LEAST_LOG, _GREATEST_LOG = -20.0, 2.5  # ln(g): 2.5 is 12 g
_OVERSHOOT = -0.1  # interpolation may take a true PGA a little below 0
_ROWS_SURVEYED = 64


def holds_ln_of_g(raster: Raster, unit: PgaUnit) -> bool:
    """Raises `InputError` unless the raster is plainly in ln(g), or may well be in `unit`."""
    file, stated = PurePath(raster.path), raster.facts.unit
    key = re.sub(r"[\s()\[\]^_*]", "", unicodedata.normalize("NFKC", stated).lower())
    if _SHAKEMAP_OTHER.search(file.name):
        raise InputError(
            tr(
                "By its name, {file} is a ShakeMap's raster of something other than PGA. Choose "
                "pga_mean.flt, or rename this one if it does hold PGA."
            ).format(file=file.name)
        )
    if _LN_OF_G.fullmatch(key):
        return True
    if GAL_BY_UNIT.get(key, unit.gal) != unit.gal:
        raise InputError(
            tr(
                "The raster “{layer}” says that it is in {stated}, but the unit of PGA is set "
                "to {unit}. Set that unit to match."
            ).format(layer=file.name, stated=stated, unit=unit.label)
        )
    values = _survey(raster)
    may_be_logs = bool(len(values)) and values.max() <= _GREATEST_LOG
    is_negative = may_be_logs and values.min() < _OVERSHOOT
    is_named = may_be_logs and key not in GAL_BY_UNIT and _SHAKEMAP_PGA.search(file.name)
    if is_named and not _LOGARITHM.match(key) and (is_negative or file.suffix.lower() == ".flt"):
        return True
    if is_named or is_negative or _LOGARITHM.match(key):
        raise InputError(
            tr(
                "By its name, its unit or its negative values, {file} seems to hold logarithms of "
                "PGA, as ShakeMap's ln(g). Give ShakeMap's own pga_mean.flt, or save the PGA "
                "itself under another name with the raster calculator."
            ).format(file=file.name)
        )
    return False


def _survey(raster: Raster) -> Floats:
    """The values of some rows, without what may be codes for NoData."""
    facts = raster.facts
    rows = np.unique(np.linspace(0, facts.rows - 1, _ROWS_SURVEYED).astype(int))
    values = np.concatenate([raster.cells(0, row, facts.columns, 1)[0] for row in rows.tolist()])
    is_code = np.isin(values, (0, -1, -9, 999)) | np.isclose(values, -9.99)
    return values[(values > _LEAST_LOG) & ~is_code]
