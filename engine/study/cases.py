"""The cases of a section, and which builds on which."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple, Union

from ..errors import CaseError, blaming
from ..section import LineLoad, StripLoad, Support, WaterLine
from ..text import tr
from .drains import Drain
from .earthworks import Earthwork

# One that could not be read is its error, which fails only the cases that would have it.
Feature = Union[WaterLine, StripLoad, LineLoad, Support, Earthwork, Drain, CaseError]


@dataclass(frozen=True, eq=False)
class Case:
    """A state of the slope: that of the case `base`, with these `features` as well.

    Features are `WaterLine`, `StripLoad`, `LineLoad`, `Support`, `Earthwork` and `Drain`. A water
    line replaces the one of its kind and stratum. With no `kh` or `planned_factor` a case inherits
    them. One with `f0`, the factor that the slope had (with the error `f0_sd`), or `f_least`, the
    least that it can have had, is an observation.
    """

    id: str
    base: str | None = None
    features: Sequence[Feature] = ()
    name: str = ""
    kh: float | None = None
    planned_factor: float | None = None
    f0: float | None = None
    f0_sd: float | None = None
    f_least: float | None = None

    @property
    def label(self) -> str:
        return self.name or self.id

    @property
    def has_works(self) -> bool:
        return any(isinstance(each, (Support, Earthwork, Drain)) for each in self.features)

    @property
    def is_observation(self) -> bool:
        return (self.f0, self.f_least) != (None, None)


class Claim(NamedTuple):
    """What decides the cases of a slip. Slips with one `name` are versions of each other."""

    name: Hashable
    case: str | None = None
    is_fitted: bool = False


def check_ids(cases: Sequence[Case]) -> None:
    for name, count in Counter(case.id for case in cases).items():
        if count > 1:
            text = tr("{count} cases have case_id {id}. Give each its own.")
            raise CaseError("duplicate_case", text.format(count=count, id=name))


def unknown_case(name: str, cases: Sequence[Case]) -> CaseError:
    if not cases:
        text = tr("It belongs to the case “{id}”, and no cases are given. Give the table of cases.")
    else:
        text = tr("There is no case “{id}”. Correct it to one of: {ids}.")
    return CaseError("unknown_case", text.format(id=name, ids=", ".join(c.id for c in cases)))


def lineage(cases: Sequence[Case], name: str) -> list[Case]:
    """The cases that one builds on, and last itself. Raises `CaseError` if there is no end to
    it.
    """
    by_id = {case.id: case for case in cases}
    line: list[Case] = []
    wanted: str | None = name
    while wanted is not None:
        if wanted not in by_id:
            if not line:
                raise unknown_case(wanted, cases)
            with blaming(tr("The base of the case “{id}”").format(id=line[-1].id)):
                raise unknown_case(wanted, cases)
        if by_id[wanted] in line:
            ring = [case.id for case in line[line.index(by_id[wanted]) :]]
            text = tr(
                "These cases build on each other: {ids}. Empty the base of the first of them."
            )
            raise CaseError("case_cycle", text.format(ids=" → ".join([*ring, wanted])))
        line.append(by_id[wanted])
        wanted = line[-1].base
    return line[::-1]


def observed_case(cases: Sequence[Case]) -> Case | None:
    """The first that has `f0`; or else the plainest of those that build on none."""

    def changes(case: Case) -> int:
        return case.has_works + bool(case.kh) + (case.f_least is not None)

    roots = [case for case in cases if case.base is None] or cases
    seen = (case for case in cases if case.f0 is not None)
    return next(seen, None) or (min(roots, key=changes) if roots else None)


def cases_of_slips(cases: Sequence[Case], claims: Sequence[Claim]) -> list[list[Case]]:
    """For each slip, the cases in which it is analysed.

    A slip with no case is in all. One with a case is in that and in those built on it, until a
    nearer version replaces it. A fitted one also serves the cases that have no version.
    """
    found: list[list[Case]] = [[] for _ in claims]
    homes: dict[Hashable, dict[str | None, list[int]]] = {}
    for index, claim in enumerate(claims):
        homes.setdefault(claim.name, {}).setdefault(claim.case, []).append(index)
    for case in cases:
        nearest_first = [case.id]
        with suppress(CaseError):
            nearest_first = [each.id for each in lineage(cases, case.id)[::-1]]
        for versions in homes.values():
            fitted = [name for name, own in versions.items() if claims[own[0]].is_fitted]
            home = next((name for name in (*nearest_first, *fitted) if name in versions), None)
            for index in {*versions.get(None, ()), *versions.get(home, ())}:
                found[index].append(case)
    return found
