"""The fit of a strength to studies, for the editor and in the public API."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..errors import InputError, blaming
from ..methods import Method, SideFunction, Solver
from ..section import DEFAULT_SLICES, SlidingMass, place_slip
from ..study import Case, Slip, Study, observed_case
from ..text import tr
from .evidence import F0_SD, Evidence
from .fit import Fit, FitSettings, fit
from .priors import LabTest, Normal, Prior


def observed_in(
    case: Case | None, cases: Sequence[Case], f0: float | None, f0_sd: float
) -> list[tuple[float, float, bool]]:
    """The factors seen in one case, each with its error and whether it is a least one.

    `f0` serves the observed case if no case has its own; it is 1 if nothing at all was observed.
    """
    own = (None, None, None) if case is None else (case.f0, case.f_least, case.f0_sd)
    factor, least, sd = own
    seen = observed_case(cases)
    if seen is None or (case is not None and seen.id == case.id and factor is None):
        is_unobserved = not any(each.is_observation for each in cases)
        factor = 1.0 if f0 is None and is_unobserved else f0
    pairs = ((factor, False), (least, True))
    return [
        (value, f0_sd if sd is None else sd, is_least)
        for value, is_least in pairs
        if value is not None
    ]


def evidence_of(
    study: Study, slip: Slip, name: str, f0: float | None, f0_sd: float, slices: int
) -> Iterator[Evidence]:
    """Of one slip, in each case that was observed. `name` leads the name of each."""
    cases: Sequence[Case | None] = [*study.cases, *[None] * (not study.cases)]
    for case in cases:
        key, label = (
            (None, name) if case is None else (case.id, f"{name}: {case.label}".strip(": "))
        )
        for factor, sd, is_least in observed_in(case, study.cases, f0, f0_sd):
            if slip in study.slips_in(key):
                with blaming(label):
                    state = study.state(key)
                    mass: SlidingMass = place_slip(state.section, slip.line)
                    seen = Evidence(label, mass, factor, sd, state.kh or 0.0, is_least, slices)
                yield seen


def fit_strength(
    studies: Study | Sequence[Study],
    *,
    f0: float | None = None,
    f0_sd: float = F0_SD,
    cohesion: tuple[float, float] | None = None,
    phi: tuple[float, float] | None = None,
    tests: Sequence[tuple[float, float]] = (),
    depth_sd: float | None = None,
    plausible: tuple[float | None, float | None] = (None, None),
    method: Method = Method.MORGENSTERN_PRICE,
    side_function: SideFunction = SideFunction.CONSTANT,
    by_moments: bool = False,
    no_tension: bool = False,
    slices: int = DEFAULT_SLICES,
) -> Fit:
    """The one strength that best explains every slip of the studies, in every observed case.

    `f0` (1 if None) serves a study in which no case has its own. `cohesion` (kPa) and `phi`
    (degrees) are each a mean and a standard deviation; `tests` are pairs of c and φ. With
    `depth_sd` (m), the shapes of the slips count too. `plausible` is the range of c to take where
    nothing narrows the curve.

    The result has `cohesion`, `phi`, `quality`, `warnings`, and `range` with `c_low`, `c_high`,
    `phi_low` and `phi_high`, which a `Slip` takes. Raises `CaseError` where there is no answer.
    """
    evidence = [
        seen
        for count, study in enumerate([studies] if isinstance(studies, Study) else studies, start=1)
        for slip in study.slips
        for seen in evidence_of(
            study, slip, slip.name or tr("Section {id}").format(id=count), f0, f0_sd, slices
        )
    ]
    if not evidence:
        raise InputError(
            tr("There is no observation. Give a study a slip, and one of its cases an f0.")
        )
    typed = Prior(*(given and Normal(*given) for given in (cohesion, phi)))
    prior = typed.with_tests([LabTest("", *test) for test in tests])
    solver = Solver(method, side_function, by_moments, no_tension)
    found = fit(evidence, FitSettings(solver, prior, depth_sd, plausible))
    if found.error is not None:
        raise found.error
    return found
