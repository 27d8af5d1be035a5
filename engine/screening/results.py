"""The results of a whole inventory: its numbers, ranks, classes, statuses and messages."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import CaseError
from ..seismic import SeismicStatus, is_scenario_field, note_texts, result_names, scenario_field
from ..terrain import Fault, Note
from ..text import tr
from .chunk import RANGE_FIELDS
from .plan import Plan
from .sections import SECTION_FIELDS, Values

# Eight bytes in all, so that a row's codes sort as one number.
_CODES = np.dtype(
    [
        ("fault", "u2"),
        ("notes", "u2"),
        ("seismic_fault", "u1"),
        ("seismic_notes", "u2"),
        ("only_if_dry", "u1"),
    ]
)
NOT_HELD = (SeismicStatus.NO_RESISTANCE, SeismicStatus.LIFTED_OFF)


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

    def _codes(self) -> Values:
        return self.values

    @cached_property
    def _outcomes(self) -> tuple[list[tuple[str, list[str]]], Ints]:
        """The few distinct outcomes, and which of them each row has."""
        found, codes = self._codes(), np.zeros(self.count, dtype=_CODES)
        for name in _CODES.names or ():
            codes[name] = found.get(name, 0)
        _, first, index = np.unique(codes.view(np.uint64), return_index=True, return_inverse=True)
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
            "phi_p_sat": float,
            "class_sat": str,
        }

    @cached_property
    def ranked(self) -> Ints:
        """The solved rows, from the highest limiting φp down; equals keep their order."""
        limit = self.values.get("phi_p_lim", np.zeros(0))
        return np.argsort(-limit, kind="stable")[: np.count_nonzero(~np.isnan(limit))]

    @cached_property
    def not_held(self) -> Ints:
        """The rows that no φp can hold: the worst, though they have no rank."""
        return np.flatnonzero(np.any([self.fields["status"] == s.code for s in NOT_HELD], axis=0))

    @property
    def band_suits(self) -> bool:
        """Whether at most a quarter of the solved slides are outside the calibration."""
        return self._outside <= len(self.ranked) / 4

    def warnings(self) -> list[str]:
        """What the user should know about the run as a whole."""
        fields, solved = self.fields, len(self.ranked)
        pgas = (fields[scenario_field("pga_gal", number)] for number in self._scenarios)
        warnings = self.plan.shaking.unit_warnings([np.fmax.reduce(a, initial=0) for a in pgas])
        if self.plan.assumes_dry and solved:
            warnings.append(self._dry_warning())
        coarse = np.count_nonzero(fields["status"] == Fault.DEM_TOO_COARSE.code)
        if coarse > self.count / 2:
            warnings.append(
                tr(
                    "{count:,} of {total:,} slides are too small for this DEM, and have no result. "
                    "That does not make them safe."
                ).format(count=coarse, total=self.count)
            )
        if len(self.not_held):
            warnings.append(
                tr(
                    "Slides that no φp can hold: {count:,}. They have no rank, but are the worst "
                    "cases. See their status, and check the water."
                ).format(count=len(self.not_held))
            )
        if not self.band_suits:
            warnings.append(
                tr(
                    "{count:,} of the {total:,} solved slides need more than {high:g}° just to "
                    "stand, so the band says nothing about them. Calibrate it on slides of this "
                    "region, and check the water and the unit of the elevations."
                ).format(count=self._outside, total=solved, high=self.plan.band[1])
            )
        return warnings

    @property
    def _outside(self) -> int:
        return int(np.count_nonzero(self.fields["class"] == HazardClass.OUTSIDE_CALIBRATION.code))

    def _dry_warning(self) -> str:
        count = np.count_nonzero(self._only_if_dry)
        said = [
            tr(
                "No water is given, so the ground is taken as dry, which is the least safe guess. "
                "phi_p_sat and class_sat are for saturated ground."
            ),
            tr("Slides that are below the band only if dry: {count:,}.").format(count=count),
            tr(
                "Give the share of the thickness under water, or, if the ground is known to be "
                "dry, set the spread of that share (WATER_SPREAD) to 0."
            ),
        ]
        return " ".join(said if count else said[::2])

    @cached_property
    def _only_if_dry(self) -> Bools:
        dry, saturated = (
            classify(self.values[limit], self.values[rest], self.plan.band)
            == HazardClass.BELOW_BAND.code
            for limit, rest in (("phi_p_lim", "phi_p_rest"), ("phi_p_sat", "rest_sat"))
        )
        return np.asarray(dry & ~saturated & self.plan.assumes_dry)

    def _codes(self) -> Values:
        return {**self.values, "only_if_dry": self._only_if_dry} if self.count else {}

    def _derived(self) -> Values:
        values, band = self.values, self.plan.band
        rank = np.full(self.count, None, dtype=object)
        rank[self.ranked] = range(1, len(self.ranked) + 1)
        found = {**super()._derived(), "rank": rank}
        for end in ("min", "max", "sat"):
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


def _outcome(
    fault: int, notes: int, seismic: int, seismic_notes: int, only_if_dry: int
) -> tuple[str, list[str]]:
    status = Fault(fault) if fault else SeismicStatus(seismic)
    said = [status.message, *Note(notes).messages, *note_texts(seismic_notes)]
    if only_if_dry:
        said.append(tr("It is below the band only if dry, and no water is given. Check the water."))
    return status.code, [text for text in said if text]
