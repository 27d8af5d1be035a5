"""Stream a layer of landslide outlines into the engine's `Inventory`."""

from __future__ import annotations

import math
from array import array
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsCoordinateTransform

from ....engine.errors import CaseError
from ....engine.screening import DemFile, Inventory, SectionPlan, check_constant
from ....engine.terrain import DepthRule, SlipShape
from ...layers.attributes import features, key_of
from ...layers.axes import Axes, without_curves
from ...layers.geometry import crs_text, layer_crs
from ..base.run import PerFeature, Run
from .ids import SectionIds

_READ, _SOLVED = 0.15, 0.55  # of the progress bar


class OutlineInputs:
    """The values of `outline_parameters`. No feature is kept: outputs read the layer again."""

    def __init__(self, run: Run) -> None:
        self.run, self.source = run, run.source("LANDSLIDES")
        with run.dem() as dem:
            file = DemFile(dem.path, dem.unit, dem.crs, tuple(dem.voids), dem.insists)
        self.plan = SectionPlan(
            file,
            crs_text(layer_crs(self.source)),
            DepthRule(run.choice("DEPTH_RULE")),
            SlipShape(run.choice("SLIP_SHAPE")),
            run.value("MIN_CELLS"),
        )
        self.plan.check_depth(
            has_depth=run.is_given("DEPTH"), has_ratio=run.is_given("DEPTH_RATIO")
        )
        self.has_water = run.is_data_defined("WATER_RATIO") or run.value("WATER_RATIO") > 0
        self.ids = SectionIds(run, self.source)
        self.feature_ids = array("q")
        self.refused: dict[int, CaseError] = {}

    def read(
        self, inventory: Inventory, *numbers: str, readers: Mapping[str, PerFeature] | None = None
    ) -> None:
        """Fill it, with a column for each of `readers` and each of the parameters that is set."""
        run, readers = self.run, dict(readers or {})
        for name in ("DEPTH", "DEPTH_RATIO", "WATER_RATIO", *numbers):
            if run.is_data_defined(name):
                readers[name] = run.per_feature(name, self.source)
            elif run.is_given(name):
                check_constant(name, run.value(name))
                inventory.columns[name] = run.value(name)
        columns = {name: array("d") for name in readers}
        inventory.columns.update(columns)
        axes, total = self._axes(), max(self.source.featureCount(), 1)
        for row, feature in enumerate(features(self.source)):
            if row % 512 == 0:
                run.progress(_READ * min(row / total, 1))
            outline = without_curves(feature.geometry())
            try:
                self.ids.add(feature)
                values = [read(feature) for read in readers.values()]
                inventory.add(outline.asWkb().data())
            except CaseError as error:
                # A copy, as the traceback would keep the feature alive.
                self.refused[row] = CaseError(error.status, error.message)
                values = [None] * len(readers)
                inventory.add(b"")
            self.feature_ids.append(feature.id())
            for column, value in zip(columns.values(), values):
                column.append(math.nan if value is None else value)
            if axes is not None:
                axes.offer(row, key_of(self.ids.values[row]), outline)
        self.ids.check_unique()
        if axes is not None:
            inventory.axes, warnings = axes.matches()
            for warning in warnings:
                run.warn(warning)

    def progress(self, share: float) -> None:
        """Of the work between reading and writing."""
        self.run.progress(_READ + (_SOLVED - _READ) * share)

    def _axes(self) -> Any:
        source = self.run.source("AXES")
        if source is None:
            return None
        context = self.run.context.transformContext()
        return Axes(
            source, QgsCoordinateTransform(layer_crs(source), layer_crs(self.source), context)
        )
