"""Read `shaking_parameters.shaking` into the engine's `Shaking`."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsFeature

from ....engine.errors import CaseError, InputError
from ....engine.formats.shaking import mixed_event_warnings
from ....engine.seismic import (
    Accelerogram,
    DisplacementModel,
    KsFormula,
    KsLaw,
    PgaRaster,
    PgaStations,
    PgaUnit,
    Scenario,
    Shaking,
    Value,
    moved_flag,
    result_names,
)
from ....engine.text import tr
from ...layers.attributes import attribute, features, has_field, number, require_fields
from ...layers.geometry import crs_text, layer_crs
from ...layers.rasters import open_raster
from ..base.run import PerFeature, Run

_SOURCES = ("PGA", "PGA_RASTER", "PGA_STATIONS")
_SEPARATORS = re.compile("[,;、，；\n]")
# 1,000 and 0,3, but not 200,600.
_COMMA_IN_NUMBER = re.compile(r"(?<![\w.])(\d,\d{3}|\d+,0\d+|0,\d+)(?!\w)")


class ShakingInputs:
    """`shaking`, and in `readers` a function of a feature of `source` for each of its columns."""

    def __init__(self, run: Run, source: Any, record: Accelerogram | None = None) -> None:
        self.run, self.source, self._record = run, source, record
        self.readers: dict[str, PerFeature] = {}
        self._unit = PgaUnit(run.choice("PGA_UNIT"))
        magnitude = self._value("MAGNITUDE")
        first, further = self._first(magnitude), self._further(magnitude)
        formula = KsFormula(run.choice("KS_FORMULA"))
        self.shaking = Shaking(
            further if first.pga is None and first.ks is None else [first, *further],
            self._unit,
            KsLaw(formula, run.number("KS_SCALE"), run.number("KS_EXPONENT")),
            DisplacementModel(run.choice("DISPLACEMENT_MODEL")),
        )

    @property
    def columns(self) -> dict[str, Any]:
        return dict.fromkeys(result_names(len(self.shaking.scenarios)), float)

    def values(self, feature: QgsFeature) -> dict[str, float]:
        """One feature's columns for `Shaking.at`. Raises `CaseError` for what is no number."""
        found = {name: read(feature) for name, read in self.readers.items()}
        return {name: math.nan if value is None else value for name, value in found.items()}

    def _value(self, name: str) -> Value:
        if not self.run.is_data_defined(name):
            return self.run.number(name)
        self.readers[name] = self.run.per_feature(name, self.source)
        return name

    def _first(self, magnitude: Value) -> Scenario:
        run = self.run
        given = [name for name in _SOURCES if run.is_given(name)]
        if len(given) > 1:
            raise InputError(
                tr(
                    "PGA is given more than once ({names}). Keep one, and put the others under "
                    "“Further scenarios”."
                ).format(names=", ".join(given))
            )
        if given == ["PGA_RASTER"]:
            layer = run.algorithm.parameterAsRasterLayer(run.parameters, *given, run.context)
            if layer is None:
                raise InputError(run.algorithm.invalidRasterError(run.parameters, *given))
            scenario = self._raster(layer)
        elif given == ["PGA_STATIONS"]:
            scenario = Scenario(self._stations(), name=run.source(*given).sourceName())
        elif run.is_data_defined("PGA"):
            scenario = Scenario(self._value("PGA"), name=run.parameters["PGA"].asExpression())
        elif (typed := run.number("PGA")) is not None:
            scenario = self._typed(typed)
        elif self._record is not None:
            scenario = Scenario(self._record.peak / self._unit.gal, name=self._record.name)
        else:
            scenario = Scenario(name=tr("Typed ks"))
        return replace(scenario, ks=self._value("KS"), magnitude=magnitude)

    def _further(self, magnitude: Value) -> list[Scenario]:
        run = self.run
        scenarios: list[Scenario] = []
        if unclear := _COMMA_IN_NUMBER.search(unicodedata.normalize("NFKC", run.text("SCENARIOS"))):
            raise InputError(
                tr(
                    "In the scenarios, “{text}” may be one number or two. Write numbers like 1000 "
                    "or 0.3, and put a space after a comma between two."
                ).format(text=unclear[0])
            )
        for item in _items(run.text("SCENARIOS")):
            typed = _numbers(item)
            if typed is not None:
                scenarios += map(self._typed, typed)
            elif has_field(self.source, item):
                self.readers[f'"{item}"'] = partial(number, field=item)
                scenarios.append(Scenario(f'"{item}"', name=item))
            else:
                raise InputError(
                    tr(
                        "The scenario “{item}” is neither a PGA nor a field of “{layer}”. Give "
                        "numbers without units, or field names, separated by commas."
                    ).format(item=item, layer=self.source.sourceName())
                )
        scenarios += map(self._raster, self._scenario_rasters())
        listed = _numbers(" ".join(_items(run.text("SCENARIO_MAGNITUDES"))))
        if listed is None or len(listed) not in (0, len(scenarios)):
            raise InputError(
                tr("Give one magnitude for each of the {count} further scenarios, or none.").format(
                    count=len(scenarios)
                )
            )
        magnitudes: list[Value] = [*listed] or [magnitude] * len(scenarios)
        return [replace(s, magnitude=value) for s, value in zip(scenarios, magnitudes)]

    def _scenario_rasters(self) -> list[Any]:
        run, name = self.run, "SCENARIO_RASTERS"
        layers = run.algorithm.parameterAsLayerList(run.parameters, name, run.context)
        asked = run.parameters.get(name) if run.is_given(name) else []
        # QGIS drops a layer that does not load, which would renumber the scenarios after it.
        expected = len(asked) if isinstance(asked, list) else 1
        if len(layers) < expected or not all(hasattr(layer, "bandCount") for layer in layers):
            raise InputError(tr("A further scenario's raster cannot be loaded. Check its path."))
        return list(layers)

    def _typed(self, pga: float) -> Scenario:
        return Scenario(pga, name=f"{pga:g} {self._unit.label}")

    def _raster(self, layer: Any) -> Scenario:
        with open_raster(layer, elevations=False) as raster:
            source = PgaRaster(raster.path, 1, raster.crs, tuple(raster.voids))
        return Scenario(source, name=layer.name())

    def _stations(self) -> PgaStations:
        source = self.run.source("PGA_STATIONS")
        field = self.run.text("PGA_FIELD") or "pga"
        require_fields(source, field)
        crs = crs_text(layer_crs(source))
        rows, names, events = [], [], set()
        for feature in features(source):
            centre = feature.geometry().centroid()
            place = (None, None) if centre.isEmpty() else tuple(centre.asPoint())
            events.add(str(attribute(feature, "event") or ""))
            names.append(str(attribute(feature, "name") or f"#{feature.id()}"))
            try:
                rows.append((*place, number(feature, field)))
            except CaseError as error:
                raise InputError(f"{source.sourceName()}, #{feature.id()}: {error}") from None
        x, y, pga = np.array(rows, dtype=float).reshape(-1, 3).T
        stations = PgaStations(x, y, pga, crs, self.run.value("MAX_DISTANCE"), tuple(names))
        if len(stations.pga) < len(rows):
            self.run.warn(
                tr("Stations left out for want of a position or a PGA: {count}.").format(
                    count=len(rows) - len(stations.pga)
                )
            )
        for warning in mixed_event_warnings(events - {""}):
            self.run.warn(warning)
        return stations


def moved_reader(run: Run, source: Any) -> PerFeature | None:
    """`MOVED_FIELD` as a function of a feature that gives 1, 0 or NaN; None if it is not set."""
    field = run.text("MOVED_FIELD")
    if not field:
        return None
    require_fields(source, field)
    return lambda feature: moved_flag(attribute(feature, field))


def _items(text: str) -> list[str]:
    return [item.strip().strip('"') for item in _SEPARATORS.split(text) if item.strip()]


def _numbers(text: str) -> list[float] | None:
    """None unless every word is a number that is not negative."""
    try:
        found = [float(word) for word in unicodedata.normalize("NFKC", text).split()]
    except ValueError:
        return None
    return found if all(0 <= value < math.inf for value in found) else None
