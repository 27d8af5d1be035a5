"""A study: one section, its slips and its cases. This is where a case becomes a section."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

from ..errors import CaseError, blaming
from ..section import LineLoad, Profile, Section, StripLoad, Support, WaterLine, check_quantity
from ..text import tr
from .cases import Case, Claim, Feature, cases_of_slips, check_ids, lineage
from .drains import Drain, drained
from .earthworks import Earthwork
from .ranges import StrengthRange

Kind = TypeVar("Kind")


@dataclass(frozen=True, eq=False)
class Slip:
    """A slip with its `cohesion` (kPa) and `phi` (degrees), which no case changes.

    A strength of None comes from the strata. With a `case`, it is there only in that case and in
    those built on it. `range` says how well its strength is known.
    """

    line: Profile
    cohesion: float | None = None
    phi: float | None = None
    name: str = ""
    case: str | None = None
    is_fitted: bool = False
    range: StrengthRange | None = None


@dataclass(frozen=True, eq=False)
class State:
    """One case, resolved. `case` is None for what all cases share."""

    case: Case | None
    section: Section
    kh: float | None
    planned_factor: float | None
    features: Sequence[Feature]
    warnings: Sequence[str]
    grounds: Sequence[Profile]  # the ground that each of its earthworks meets

    def of(self, kind: type[Kind]) -> list[Kind]:
        return [feature for feature in self.features if isinstance(feature, kind)]

    def ground_before(self, earthwork: Earthwork) -> Profile:
        return self.grounds[self.of(Earthwork).index(earthwork)]


@dataclass(frozen=True, eq=False)
class Study:
    """A section with its slips and its cases. `features` belong to every case.

    `kh` and `planned_factor` serve the cases that neither have nor inherit their own.
    """

    section: Section
    slips: Sequence[Slip] = ()
    cases: Sequence[Case] = ()
    features: Sequence[Feature] = ()
    kh: float | None = 0.0
    planned_factor: float | None = 1.2

    def __post_init__(self) -> None:
        check_ids(self.cases)

    @property
    def case_ids(self) -> list[str | None]:
        """None alone, if it has no cases."""
        return [case.id for case in self.cases] or [None]

    def state(self, case: str | None = None) -> State:
        """The section, kh and planned factor of a case. Raises `CaseError` if it has a fault."""
        if case not in self._states:
            self._states[case] = self._resolve([] if case is None else lineage(self.cases, case))
        return self._states[case]

    def slips_in(self, case: str | None) -> list[Slip]:
        if case is None:
            return list(self.slips)
        claims = [Claim(slip.name, slip.case, slip.is_fitted) for slip in self.slips]
        shares = zip(self.slips, cases_of_slips(self.cases, claims))
        return [slip for slip, own in shares if any(each.id == case for each in own)]

    def owned(self) -> list[tuple[str | None, Feature]]:
        """Every feature, with the case that it belongs to."""
        common = [(None, feature) for feature in self.features]
        return [*common, *((case.id, each) for case in self.cases for each in case.features)]

    def changing(self, change: Callable[[Any], Feature | None]) -> Study:
        """The study with each feature as `change` gives it back; None leaves it out."""

        def changed(features: Sequence[Feature]) -> list[Feature]:
            return [new for new in map(change, features) if new is not None]

        cases = [replace(case, features=changed(case.features)) for case in self.cases]
        return replace(self, cases=cases, features=changed(self.features))

    def replacing(self, old: Sequence[Feature], new: Sequence[Feature | None]) -> Study:
        """Features are told apart by identity: two rows may be equal."""
        swaps = dict(zip(map(id, old), new))
        return self.changing(lambda feature: swaps.get(id(feature), feature))

    @cached_property
    def _states(self) -> dict[str | None, State]:
        return {}

    def _resolve(self, line: Sequence[Case]) -> State:
        features = [*self.features, *(feature for case in line for feature in case.features)]
        for fault in (feature for feature in features if isinstance(feature, CaseError)):
            raise fault
        kh, planned = self.kh, self.planned_factor
        for case in line:
            _check_numbers(case)
            kh = kh if case.kh is None else case.kh
            planned = planned if case.planned_factor is None else case.planned_factor
        warnings: list[str] = []
        grounds: list[Profile] = []
        section = plain = _furnished(self.section, features)
        # A drawdown is counted from the water as it stood before any cut.
        section = drained(section, [f for f in features if isinstance(f, Drain)], warnings)
        for earthwork in (feature for feature in features if isinstance(feature, Earthwork)):
            grounds.append(section.ground)
            section = earthwork.applied(section, warnings)
        later = [feature for case in line[1:] for feature in case.features]
        if section is not plain or any(isinstance(feature, WaterLine) for feature in later):
            first = features[: len(features) - len(later)]
            section = replace(section, before=_furnished(self.section, first))
        return State(line[-1] if line else None, section, kh, planned, features, warnings, grounds)


def _check_numbers(case: Case) -> None:
    numbers = {"kh": case.kh, "planned_fs": case.planned_factor, "f0": case.f0}
    with blaming(tr("Case {name}").format(name=case.id)):
        for name, value in {**numbers, "f0_sd": case.f0_sd, "f_least": case.f_least}.items():
            check_quantity(name, value)


def _furnished(section: Section, features: Sequence[Feature]) -> Section:
    """With the water, loads and supports among the features."""
    if not features:
        return section
    strata = list(section.strata)
    changes: dict[str, Any] = {"strata": strata}
    for name, kind in (("loads", StripLoad), ("forces", LineLoad), ("supports", Support)):
        changes[name] = [*getattr(section, name), *(f for f in features if isinstance(f, kind))]
    for line in (feature for feature in features if isinstance(feature, WaterLine)):
        own: dict[str, Any] = {"confined" if line.is_confined else "water": line.profile}
        if line.stratum is None:
            changes.update(own)
        elif 1 <= line.stratum <= len(strata):
            strata[line.stratum - 1] = replace(strata[line.stratum - 1], **own)
        else:
            text = tr("A water line acts in stratum {order:g}, and there is none of that order.")
            raise CaseError("unknown_stratum", text.format(order=line.stratum))
    return replace(section, **changes)
