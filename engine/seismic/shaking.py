"""The earthquakes of a run, and the shaking that each gives at a batch of sites."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import InputError
from ..text import tr
from .coefficient import KsLaw, PgaUnit
from .newmark import DisplacementModel
from .sources import PgaRaster, PgaStations

MOST_SCENARIOS = 99  # their numbers end field names of ten characters
# Weaker shaking seldom moves a slope, and stronger has hardly ever been recorded.
USUAL_PGA = (50.0, 3000.0)

# A number, the name of a column with one value a case, or None.
Value = Union[float, str, None]


@dataclass(frozen=True)
class Scenario:
    """One earthquake. A `ks` replaces the one from `pga`, which then serves displacement alone.

    Each value is a number or the name of a column; `pga` may also be a raster or stations.
    """

    pga: Value | PgaRaster | PgaStations = None
    ks: Value = None
    magnitude: Value = None
    name: str = ""


class Motion(NamedTuple):
    """Shaped (scenarios, cases), NaN where not known. PGA is in gal."""

    pga: Floats
    ks: Floats
    magnitude: Floats

    def take(self, cases: ArrayLike | slice) -> Motion:
        """The cases picked by a slice, a mask or indices."""
        picked = cases if isinstance(cases, slice) else np.asarray(cases)
        return Motion(*(values[:, picked] for values in self))


@dataclass(frozen=True)
class Shaking:
    """Scenarios, with the unit of their PGA and the formulas that they share."""

    scenarios: Sequence[Scenario]
    unit: PgaUnit = PgaUnit.GAL
    law: KsLaw = field(default_factory=KsLaw)
    model: DisplacementModel = DisplacementModel.JIBSON

    def __post_init__(self) -> None:
        object.__setattr__(self, "unit", PgaUnit(self.unit))
        checked = (
            replace(s, pga=s.pga.checked(self.unit)) if isinstance(s.pga, PgaRaster) else s
            for s in self.scenarios
        )
        object.__setattr__(self, "scenarios", tuple(checked))
        object.__setattr__(self, "model", DisplacementModel(self.model))
        if not self.scenarios or any(s.pga is None and s.ks is None for s in self.scenarios):
            raise InputError(
                tr("No shaking is given. Give a PGA, a PGA raster, stations, or ks itself.")
            )
        if len(self.scenarios) > MOST_SCENARIOS:
            raise InputError(
                tr("A run takes {count} scenarios at most. Split it.").format(count=MOST_SCENARIOS)
            )
        if self.model.needs_magnitude and any(s.magnitude is None for s in self.scenarios):
            raise InputError(
                tr(
                    "The displacement model “{model}” needs the earthquake's magnitude. Give it, "
                    "or choose the model without one."
                ).format(model=self.model.label)
            )

    @property
    def columns(self) -> list[str]:
        """The names that `at` looks up."""
        values = (v for s in self.scenarios for v in (s.pga, s.ks, s.magnitude))
        return list(dict.fromkeys(value for value in values if isinstance(value, str)))

    def at(
        self, x: ArrayLike, y: ArrayLike, crs: str, columns: Mapping[str, ArrayLike] | None = None
    ) -> Motion:
        """The shaking at one point for each case."""
        east, north = np.asarray(x, dtype=float), np.asarray(y, dtype=float)

        def read(value: Value | PgaRaster | PgaStations) -> Floats:
            if isinstance(value, (PgaRaster, PgaStations)):
                return value.at(east, north, crs)
            found = (columns or {})[value] if isinstance(value, str) else value
            return np.broadcast_to(np.asarray(found, dtype=float), east.shape)

        units = (PgaUnit.G if _is_log(s.pga) else self.unit for s in self.scenarios)
        pga = np.array([unit.gal * read(s.pga) for s, unit in zip(self.scenarios, units)])
        typed = np.array([read(s.ks) for s in self.scenarios])
        usable = np.where(np.isfinite(pga) & (pga >= 0), pga, np.nan)
        ks = np.where(np.isnan(typed), self.law.ks(usable), typed)
        return Motion(pga, ks, np.array([read(s.magnitude) for s in self.scenarios]))

    def unit_warnings(self, greatest_pga: ArrayLike) -> list[str]:
        """From the greatest PGA (gal) that each scenario gave at any site of the run."""
        stations = (s.pga for s in self.scenarios if isinstance(s.pga, PgaStations))
        text = tr("{name} holds logarithms, as ShakeMap's do. It was read as ln(g).")
        return [
            *(text.format(name=s.name or "PGA") for s in self.scenarios if _is_log(s.pga)),
            *unit_warnings(greatest_pga, self.unit),
            *(text for found in stations for text in _station_warnings(found, self.unit)),
        ]


def _is_log(pga: object) -> bool:
    return isinstance(pga, PgaRaster) and pga.is_log


def _station_warnings(stations: PgaStations, unit: PgaUnit) -> list[str]:
    """Interpolation dilutes a wild station until the PGA at the slides looks usual."""
    wild = np.flatnonzero(stations.pga * unit.gal > USUAL_PGA[1])
    listed = [f"{stations.names[at]} ({stations.pga[at] * unit.gal:g} gal)" for at in wild[:10]]
    text = tr(
        "Stations with a PGA above {most:g} gal are used as they are ({count} in all): {names}. "
        "Check the unit, and empty any code for a missing value."
    ).format(most=USUAL_PGA[1], count=len(wild), names=", ".join(listed))
    return [text] if listed else []


def unit_warnings(greatest_pga: ArrayLike, unit: PgaUnit) -> list[str]:
    """A warning for each scenario whose greatest PGA (gal) suggests that `unit` is wrong."""
    low, high = USUAL_PGA
    peaks, warnings = np.asarray(greatest_pga, dtype=float), []
    for number, gal in enumerate(peaks, start=1):
        if 0 < gal < low or gal > high:
            value = f"{gal:.6g} gal"
            text = tr(
                "The greatest PGA is {value}, but shaking that moves slopes is usually between "
                "{low:g} and {high:g} gal. Check the unit of PGA."
            ).format(
                value=f"{gal / unit.gal:.4g} {unit.label} = {value}" if unit else value,
                low=low,
                high=high,
            )
            warnings.append(f"{scenario_label(number)}: {text}" if len(peaks) > 1 else text)
    return warnings


def scenario_label(number: int) -> str:
    return tr("Scenario {number}").format(number=number)
