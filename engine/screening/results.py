"""The results of a whole inventory: its numbers, ranks, classes, statuses and messages."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints
from ..errors import CaseError
from ..seismic import SeismicStatus, is_scenario_field, note_texts, result_names, scenario_field
from ..terrain import Fault, Note
from ..text import tr
from .chunk import RANGE_FIELDS
from .plan import Plan
from .sections import SECTION_FIELDS, Values

_CODES = ("fault", "notes", "seismic_fault", "seismic_notes")
_NOT_HELD = (SeismicStatus.NO_RESISTANCE, SeismicStatus.LIFTED_OFF)


class HazardClass(IntEnum):
    BELOW_BAND = 0
    IN_BAND = 1
    ABOVE_BAND = 2
    OUTSIDE_CALIBRATION = 3

    @property
    def code(self) -> str:
        """The value of the `class` field."""
        return self.name.lower()

    def label(self, band: tuple[float, float]) -> str:
        return (
            tr("Below the band: needs φp under {low:g}°"),
            tr("In the band: needs φp of {low:g}° to {high:g}°"),
            tr("Above the band: needs φp over {high:g}°"),
            tr("Outside the calibration: needs over {high:g}° just to stand"),
        )[self].format(low=band[0], high=band[1])


def classify(limit: Floats, at_rest: Floats, band: tuple[float, float]) -> np.ndarray:
    """`HazardClass` codes from the φp needed with and without the shaking; None for NaN."""
    index = (limit >= band[0]).astype(int) + (limit > band[1])
    index[at_rest > band[1]] = HazardClass.OUTSIDE_CALIBRATION
    index[np.isnan(limit)] = -1
    return np.array([*(option.code for option in HazardClass), None], dtype=object)[index]


class Results:
    """The values of every chunk, in the inventory's order. `store` them all before reading.

    `refused` holds the rows that failed before they reached a chunk.
    """

    def __init__(self, count: int, refused: Mapping[int, CaseError] | None = None) -> None:
        self.count, self.refused = count, refused or {}
        self.values: Values = {}

    def store(self, rows: Ints, values: Values) -> None:
        for name, found in values.items():
            if name not in self.values:
                self.values[name] = np.zeros(self.count, dtype=found.dtype)
            self.values[name][rows] = found

    @property
    def columns(self) -> dict[str, type]:
        """The result fields in order, with their types."""
        return {**dict.fromkeys(SECTION_FIELDS, float), "status": str, "message": str}

    @cached_property
    def fields(self) -> Values:
        """An array for each of `columns`. Floats are NaN, and the others None, for no result."""
        if not self.count:
            return {
                name: np.zeros(0, float if kind is float else object)
                for name, kind in self.columns.items()
            }
        found = {**self.values, **self._derived()}
        return {name: found[name] for name in self.columns}

    def outcomes(self) -> Iterator[tuple[str, list[str]]]:
        """The status and the messages of each row."""
        kinds, index = self._outcomes
        return (kinds[kind] for kind in index.tolist())

    def _derived(self) -> Values:
        kinds, index = self._outcomes
        texts = np.array([(status, " ".join(said)) for status, said in kinds], dtype=object)
        return {"status": texts[index, 0], "message": texts[index, 1]}

    @cached_property
    def _outcomes(self) -> tuple[list[tuple[str, list[str]]], Ints]:
        """The few distinct outcomes, and which of them each row has."""
        codes = np.zeros((self.count, len(_CODES)), dtype=np.uint16)
        for column, name in enumerate(_CODES):
            codes[:, column] = self.values.get(name, 0)
        packed = codes.view(np.uint64).ravel()
        _, first, index = np.unique(packed, return_index=True, return_inverse=True)
        kinds = [_outcome(*codes[row].tolist()) for row in first]
        for row, error in self.refused.items():
            index[row] = len(kinds)
            kinds.append((error.status, [error.message]))
        return kinds, index


class Screening(Results):
    """The results of `screen_chunk`."""

    def __init__(
        self, plan: Plan, count: int, refused: Mapping[int, CaseError] | None = None
    ) -> None:
        super().__init__(count, refused)
        self.plan = plan
        self._scenarios = range(1, len(plan.shaking.scenarios) + 1)

    @property
    def columns(self) -> dict[str, type]:
        return {
            "rank": int,
            **dict.fromkeys(("class", "class_min", "class_max"), str),
            **dict.fromkeys(("phi_p_lim", *RANGE_FIELDS, *SECTION_FIELDS), float),
            **dict.fromkeys(result_names(len(self._scenarios)), float),
            **{class_field(number): str for number in self._scenarios[1:]},
            "status": str,
            "message": str,
        }

    @cached_property
    def ranked(self) -> Ints:
        """The solved rows, from the highest limiting φp down; equals keep their order."""
        limit = self.values.get("phi_p_lim", np.zeros(0))
        return np.argsort(-limit, kind="stable")[: np.count_nonzero(~np.isnan(limit))]

    def warnings(self) -> list[str]:
        """What the user should know about the run as a whole."""
        fields, solved = self.fields, len(self.ranked)
        pgas = (fields[scenario_field("pga_gal", number)] for number in self._scenarios)
        warnings = self.plan.shaking.unit_warnings([np.fmax.reduce(a, initial=0) for a in pgas])
        coarse = np.count_nonzero(fields["status"] == Fault.DEM_TOO_COARSE.code)
        if coarse > self.count / 2:
            warnings.append(
                tr(
                    "{count:,} of {total:,} slides are too small for this DEM, and have no result. "
                    "That does not make them safe."
                ).format(count=coarse, total=self.count)
            )
        lifted = sum(np.count_nonzero(fields["status"] == status.code) for status in _NOT_HELD)
        if lifted:
            warnings.append(
                tr(
                    "Slides that no φp can hold: {count:,}. They have no rank, but are the worst "
                    "cases. See their status, and check the water."
                ).format(count=lifted)
            )
        outside = np.count_nonzero(fields["class"] == HazardClass.OUTSIDE_CALIBRATION.code)
        if outside > solved / 4:
            warnings.append(
                tr(
                    "{count:,} of the {total:,} solved slides need more than {high:g}° just to "
                    "stand, so the band says nothing about them. Calibrate it on slides of this "
                    "region, and check the water and the unit of the elevations."
                ).format(count=outside, total=solved, high=self.plan.band[1])
            )
        return warnings

    def _derived(self) -> Values:
        values, band = self.values, self.plan.band
        rank = np.full(self.count, None, dtype=object)
        rank[self.ranked] = range(1, len(self.ranked) + 1)
        found = {**super()._derived(), "rank": rank}
        for end in ("min", "max"):
            found[f"class_{end}"] = classify(values[f"phi_p_{end}"], values[f"rest_{end}"], band)
        for number in self._scenarios:
            limit = values[scenario_field("phi_p_lim", number)]
            found[class_field(number)] = classify(limit, values["phi_p_rest"], band)
        return found


def class_field(scenario: int) -> str:
    return "class" if scenario == 1 else f"class_{scenario}"


def stale_fields(names: Sequence[str]) -> list[str]:
    """Among a layer's fields, those of an earlier run's further scenarios."""
    lowered = [name.lower() for name in names]
    numbers = [name.partition("_")[2] for name in lowered if name.startswith("phiplim_")]
    classes = {f"class_{number}" for number in numbers}
    return [name for name in lowered if numbers and (is_scenario_field(name) or name in classes)]


def _outcome(fault: int, notes: int, seismic: int, seismic_notes: int) -> tuple[str, list[str]]:
    status = Fault(fault) if fault else SeismicStatus(seismic)
    said = [status.message, *Note(notes).messages, *note_texts(seismic_notes)]
    return status.code, [text for text in said if text]
