"""The probability of failure in the public API."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import InputError, present
from ..methods import Method, Problem, SideFunction, Solver
from ..search import FactorObjective, Limits
from ..section import DEFAULT_SLICES, Profile, Section, place_slip
from ..text import tr
from .sampling import DEFAULT_SAMPLES, DEFAULT_TARGET, Sampling, Settings
from .storm import DEFAULT_ALARM, DEFAULT_WINDOW
from .system import Assessed, CircleSearch, Member, System, Wetting, assess_in_storm, assess_system
from .variables import Correlation, Key, Scatter, checked_coefficient, parse_key

_Public = TypeVar("_Public")


@dataclass(frozen=True)
class SlipProbability:
    """Pf of one slip with its 95% interval, β = −Φ⁻¹(Pf), and its F at the means.

    `points` are rows of (chainage, elevation) from the crown to the toe.
    """

    pf: float
    pf_low: float
    pf_high: float
    beta: float
    fs: float
    points: Floats


@dataclass(frozen=True)
class FailureProbability:
    """The same for the section, which fails if any of its `slips` does; `fs` is their least."""

    pf: float
    pf_low: float
    pf_high: float
    beta: float
    fs: float
    slips: Sequence[SlipProbability]
    warnings: Sequence[str]


@dataclass(frozen=True)
class StormProbability:
    """Arrays with a value for the end of each step, as in the fields of `suberi:rainfall`.

    `pf_rate` is in points an hour, and `alarm_hour` is None if it never reaches the alarm.
    """

    hours: Floats
    saturation: Floats
    fs: Floats
    pf: Floats
    pf_low: Floats
    pf_high: Floats
    pf_rate: Floats
    pf_start: float
    alarm_hour: float | None
    warnings: Sequence[str]


def failure_probability(
    section: Section, slips: Sequence[Profile] = (), *, scatter: Mapping[str, float], **options: Any
) -> FailureProbability:
    """P(F ≤ 1) of each slip and of the section. With no slips, the critical circles are found.

    The section holds the means. `scatter` gives standard deviations by the names c, phi, tanphi,
    gamma, q, ru, water and kh, with a number for one stratum or load: {"c": 3, "phi2": 2}.

    The options are `method`, `cohesion`, `phi`, `kh` and the other keywords of
    `safety_factor`; the limits of `critical_surface`; `lognormal`, the names that are not normal;
    `correlations`, as rows of (name, name, coefficient); and for the sampling `plain`,
    `target_cov`, `max_samples` and `seed`. Raises `CaseError` if any slip cannot be solved.
    """
    found = assess_system(*_posed(section, slips, scatter, **options))
    if found.error is not None:
        raise found.error
    result = found.solution
    each = [
        _picked(SlipProbability, own.values, points=own.slip.central.mass.points)
        for own in result.slips
    ]
    warnings = _warnings(found, [text for own in result.slips for text in own.warnings])
    return _picked(FailureProbability, result.values, slips=each, warnings=warnings)


def storm_probability(
    section: Section,
    slips: Sequence[Profile] = (),
    *,
    scatter: Mapping[str, float],
    hours: ArrayLike,
    rain: ArrayLike,
    porosity: float,
    saturation: float,
    layer_depth: float | None = None,
    infiltration: float = 1.0,
    half_life: float | None = None,
    peak_saturation: float | None = None,
    alarm: float = DEFAULT_ALARM,
    rate_window: float = DEFAULT_WINDOW,
    **options: Any,
) -> StormProbability:
    """Pf of a section while `rain` (mm) falls in the steps that end at `hours`, from hour 0.

    Rain wets the soil within `layer_depth` m of the ground, by default the top stratum, whose
    `porosity` and first `saturation` are in percent. `scatter` may also name c_ratio. The other
    keywords are the parameters of `suberi:rainfall`, and the options of `failure_probability`.
    """
    times, fall = np.append(0.0, hours), np.ravel(rain).astype(float)
    valid = len(times) - 1 == len(fall) > 0 and np.isfinite(times[-1] + fall.sum())
    if not (valid and (np.diff(times) > 0).all() and (fall >= 0).all()):
        raise InputError(
            tr("Give hours that rise from above 0, and for each the rain in mm, not negative.")
        )
    system, settings = _posed(section, slips, scatter, **options)
    wetting = Wetting(layer_depth, porosity, saturation, infiltration, half_life, peak_saturation)
    found = assess_in_storm(system, wetting, times, fall, settings, rate_window)
    if found.error is not None:
        raise found.error
    storm = found.solution
    series = (storm.hours, storm.saturation, storm.factor, storm.failure, storm.low, storm.high)
    return StormProbability(
        *series,
        pf_rate=storm.rate,
        pf_start=storm.initial_failure,
        alarm_hour=storm.summary(alarm)["alarm_hour"],
        warnings=_warnings(found, storm.warnings_for(alarm)),
    )


def _posed(
    section: Section,
    slips: Sequence[Profile],
    scatter: Mapping[str, float],
    *,
    method: Method = Method.MORGENSTERN_PRICE,
    side_function: SideFunction = SideFunction.CONSTANT,
    by_moments: bool = False,
    no_tension: bool = False,
    cohesion: float | None = None,
    phi: float | None = None,
    kh: float = 0.0,
    slices: int = DEFAULT_SLICES,
    entry_range: tuple[float, float] | None = None,
    exit_range: tuple[float, float] | None = None,
    min_depth: float = 0.0,
    base_level: float | None = None,
    lognormal: Collection[str] = (),
    correlations: Sequence[tuple[str, str, float]] = (),
    plain: bool = False,
    target_cov: float = DEFAULT_TARGET,
    max_samples: int = DEFAULT_SAMPLES,
    seed: int = 0,
) -> tuple[System, Settings]:
    solver, spread = (
        Solver(method, side_function, by_moments, no_tension),
        _scatter(section, scatter, lognormal),
    )
    members = [
        Member(str(number), Problem(place_slip(section, slip), cohesion, phi, kh), spread)
        for number, slip in enumerate([slips] if isinstance(slips, Profile) else slips, start=1)
    ]
    limits = Limits.of(entry_range, exit_range, min_depth, base_level)
    search = CircleSearch(
        section, FactorObjective(solver, cohesion, phi, kh, slices), limits, spread
    )
    pairs = [
        Correlation(parse_key(one), parse_key(other), checked_coefficient(coefficient))
        for one, other, coefficient in correlations
    ]
    settings = Settings(Sampling(plain), target_cov, max_samples, seed)
    return System("1", members or search, solver, slices, pairs), settings


def _scatter(
    section: Section, deviations: Mapping[str, float], lognormal: Collection[str]
) -> dict[Key, Scatter]:
    skewed = {
        parse_key(name) for name in ([lognormal] if isinstance(lognormal, str) else lognormal)
    }
    counts = {**dict.fromkeys(("c", "phi", "gamma"), len(section.strata)), "q": len(section.loads)}
    scatter = {}
    for name, sd in deviations.items():
        key = parse_key(name)
        if key in scatter or key.number > counts.get(key.quantity, 0):
            text = tr("The scatter “{name}” is given twice, or its number is not in the section.")
            raise InputError(text.format(name=name))
        is_skewed = bool({key, Key(key.quantity)} & skewed)
        scatter[key] = Scatter(sd, is_skewed, of_tangent=name.strip().lower().startswith("tan"))
    if any(key.number and key not in scatter for key in skewed):
        raise InputError(tr("A name in lognormal has no scatter of its own. Give it one."))
    return scatter


def _picked(kind: type[_Public], values: Mapping[str, Any], **more: Any) -> _Public:
    names = (field.name for field in fields(kind))  # type: ignore[arg-type]
    return kind(**{name: more[name] if name in more else values[name] for name in names})


def _warnings(found: Assessed[Any], own: Sequence[str]) -> list[str]:
    slips = [present(member.slip) for member in found.members]
    of_slips = [text for slip in slips for text in (*slip.central.warnings, *slip.warnings)]
    return list(dict.fromkeys([*found.warnings, *own, *of_slips]))
