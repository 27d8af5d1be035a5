"""The keywords of `screen_landslides` as plans and columns."""

from __future__ import annotations

import os
from numbers import Real
from typing import Any

import numpy as np

from ..arrays import Floats
from ..errors import CaseError, InputError
from ..seismic import PgaRaster, PgaStations, Scenario, Value
from ..text import tr
from .sections import check_constant


class FrameColumns:
    """Numbers for the rows of a data frame, by name, and the rows whose text is no number."""

    def __init__(self, frame: Any) -> None:
        self.frame = frame
        self.values: dict[str, Any] = {}
        self.refused: dict[int, CaseError] = {}

    def add(self, name: str, value: float | str | None) -> Value:
        """Keep a number, or the frame's column of that name. Gives what a `Scenario` takes."""
        if value is None:
            return None
        if isinstance(value, str):
            self.values[name] = self.numbers(value)
        elif isinstance(value, Real):
            self.values[name] = float(value)
            check_constant(name, self.values[name])
        else:
            raise InputError(
                tr("{name} must be a number or the name of a column.").format(name=name.lower())
            )
        return name

    def numbers(self, column: str) -> Floats:
        import pandas as pd

        cells = self.column(column)
        if not pd.api.types.is_numeric_dtype(cells):
            cells = cells.astype("string").str.normalize("NFKC").str.strip().replace("", pd.NA)
        numbers = pd.to_numeric(cells, errors="coerce")
        for row in np.flatnonzero((numbers.isna() & cells.notna()).to_numpy(bool)).tolist():
            message = tr("{name} is “{value}”, which is not a number. Enter a number.")
            error = CaseError("bad_value", message.format(name=column, value=cells.iloc[row]))
            self.refused.setdefault(row, error)
        return np.asarray(numbers.to_numpy(float, na_value=np.nan))

    def column(self, name: str) -> Any:
        if name not in self.frame.columns:
            raise InputError(tr("There is no column {name}. Add it and fill it.").format(name=name))
        return self.frame[name]


def scenarios_of(
    columns: FrameColumns, pga: Any, ks: Any, magnitude: Any, field: str, reach: float
) -> list[Scenario]:
    pgas = list(pga) if isinstance(pga, (list, tuple)) else [pga]
    magnitudes = magnitude if isinstance(magnitude, (list, tuple)) else [magnitude] * len(pgas)
    if len(magnitudes) != len(pgas):
        raise InputError(tr("Give one magnitude, or one for each PGA."))
    scenarios = []
    for number, (given, size) in enumerate(zip(pgas, magnitudes), start=1):
        source: Value | PgaRaster | PgaStations
        if hasattr(given, "geometry"):
            source = _stations(given, field, reach)
        elif isinstance(given, (str, os.PathLike)) and given not in columns.frame.columns:
            source = _raster(os.fspath(given))
        else:
            source = columns.add(f"PGA_{number}", given)
        typed = columns.add("KS", ks) if number == 1 else None
        scenarios.append(Scenario(source, typed, columns.add(f"MAGNITUDE_{number}", size)))
    return scenarios


def crs_of(frame: Any, name: str) -> str:
    if getattr(frame, "crs", None) is None:
        raise InputError(
            tr("{name} has no CRS. Give a GeoDataFrame, and set its CRS.").format(name=name)
        )
    return str(frame.crs.to_wkt())


def _raster(path: str) -> PgaRaster:
    if not os.path.exists(path) and not path.startswith("/vsi"):
        raise InputError(
            tr("pga is “{value}”, which is neither a column nor a raster file.").format(value=path)
        )
    return PgaRaster(path if path.startswith("/vsi") else os.path.abspath(path))


def _stations(frame: Any, field: str, reach: float) -> PgaStations:
    crs, columns = crs_of(frame, "pga"), FrameColumns(frame)
    values = columns.numbers(field)
    for error in columns.refused.values():
        raise InputError(error.message)
    west, south, east, north = frame.geometry.bounds.to_numpy().T
    return PgaStations((west + east) / 2, (south + north) / 2, values, crs, reach)
