"""The formula of the factor, with the sums of the slice table put in."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..methods import Method, Stability
from ..text import tr
from .slice_table import slice_columns

_MOST_STRENGTHS = 4
_SLIGHT = 0.005  # kN/m, which is printed as nothing


class Stretch(NamedTuple):
    """The slices that have one strength, with their Σl and Σ(N − U)."""

    cohesion: float
    phi: float
    length: float
    effective: float

    @property
    def tan_phi(self) -> float:
        return float(np.tan(np.radians(self.phi)))


def factor_workings(stability: Stability, planned_factor: float | None) -> list[str]:
    driving = float(stability.solution.driving[0])
    resisting, factor = stability.factor * driving, stability.factor
    lines = [
        *_resistance(stability, resisting),
        *_drive(stability, driving),
        f"{tr('F = ΣS / ΣT')} = {resisting:.2f} / {driving:.2f} = {factor:.3f}",
    ]
    if planned_factor is None:
        return lines
    short = planned_factor * driving - resisting
    lines[-1] += f" {verdict_text(stability, planned_factor)}"
    restraint = f"Pr = Fp ΣT − ΣS = {planned_factor:g} × {driving:.2f} − {resisting:.2f}"
    if round(short, 1) < 0:
        return [*lines, f"{restraint} = −{-short:.1f}   →   Pr = 0"]
    return [*lines, f"{restraint} = {abs(short):.1f} kN/m"]


def verdict_text(stability: Stability, planned_factor: float) -> str:
    """What follows F, as in “≥ Fp = 1.20 → OK”."""
    verdict, planned = stability.verdict(planned_factor), f"{planned_factor:.3f}".removesuffix("0")
    return f"{'≥' if verdict == 'ok' else '<'} Fp = {planned} → {verdict.upper()}"


def friction_workings(stability: Stability, observed: float) -> list[str]:
    """tan φ from c and the observed factor, where Fellenius's sums give it directly."""
    stretches = _stretches(stability)
    if not stability.solver.method.is_fellenius or len(stretches) != 1 or stability.support:
        return []
    (only,), driving = stretches, float(stability.solution.driving[0])
    if only.effective <= 0:
        return []
    tan_phi = (observed * driving - only.cohesion * only.length) / only.effective
    return [
        f"tan φ = (F0 ΣT − c Σl) / Σ(N − U) = ({observed:g} × {driving:.2f} − "
        f"{only.cohesion:.4f} × {only.length:.3f}) / {only.effective:.2f} = {tan_phi:.5f}",
        f"φ = {np.degrees(np.arctan(tan_phi)):.2f}°",
    ]


def _stretches(stability: Stability) -> list[Stretch]:
    """Empty where S has a factor of its own on each slice, and so is no plain sum."""
    slices, method = stability.slices, stability.solver.method
    is_janbu = method in (Method.JANBU_SIMPLIFIED, Method.JANBU_CORRECTED)
    takes_moments = method is Method.BISHOP or stability.solver.by_moments
    if is_janbu or (takes_moments and slices.level_arm is not None):
        return []
    columns = slice_columns(stability)
    found: dict[tuple[float, float], Stretch] = {}
    names = ("c", "phi", "length", "normal", "uplift")
    for cohesion, phi, length, normal, uplift in zip(*(columns[name] for name in names)):
        if length > 0:
            key = round(cohesion, 9), round(phi, 9)
            old = found.get(key, Stretch(cohesion, phi, 0.0, 0.0))
            sums = {"length": old.length + length, "effective": old.effective + normal - uplift}
            found[key] = old._replace(**sums)
    return list(found.values())


def _resistance(stability: Stability, resisting: float) -> list[str]:
    stretches = _stretches(stability)
    if not stretches:
        return []
    cohesion = sum(each.cohesion * each.length for each in stretches)
    friction = sum(each.effective * each.tan_phi for each in stretches)
    lines = []
    if len(stretches) <= _MOST_STRENGTHS:
        by_length = " + ".join(f"{each.cohesion:.4f} × {each.length:.3f}" for each in stretches)
        by_force = " + ".join(f"{each.effective:.2f} × tan {each.phi:.4f}°" for each in stretches)
        normal, uplift = stability.forces.normal.sum(), stability.forces.uplift.sum()
        if len(stretches) == 1 and abs(normal - uplift - stretches[0].effective) < 10 * _SLIGHT:
            by_force = f"({normal:.2f} − {uplift:.2f}) × tan {stretches[0].phi:.4f}°"
        lines = [
            f"Σ c l = {by_length} = {cohesion:.2f}",
            f"Σ (N − U) tan φ = {by_force} = {friction:.2f}",
        ]
    terms = {"Σ c l": cohesion, "Σ (N − U) tan φ": friction}
    if stability.support:
        # The other methods have their own term for a passive support, which no table lists.
        name = "ΣAt" if stability.solver.method.is_fellenius else tr("(supports)")
        terms[name] = resisting - cohesion - friction
    return [*lines, _sum("ΣS", terms, resisting)]


def _drive(stability: Stability, driving: float) -> list[str]:
    slices, solver = stability.slices, stability.solver
    if not solver.method.is_fellenius or (solver.by_moments and slices.shear_arm is not None):
        return []
    horizontal = slices.thrust + stability.kh * slices.weight
    terms = {
        "Σ V sin α": float(((slices.weight + slices.load) * slices.sin_base).sum()),
        "Σ H cos α": float((horizontal * slices.cos_base).sum()),
    }
    if slices.supports is not None:
        terms["ΣAt"] = -float((slices.supports.pull * slices.supports.known_share).sum())
    terms["Σ H h / R"] = driving - sum(terms.values())
    return [_sum("ΣT", terms, driving, taken_off=("ΣAt", "Σ H h / R"))]


def _sum(name: str, terms: dict[str, float], total: float, taken_off: tuple[str, ...] = ()) -> str:
    """Terms that come to nothing are left out."""
    symbols = numbers = ""
    kept = {symbol: value for symbol, value in terms.items() if abs(value) >= _SLIGHT}
    for symbol, value in kept.items():
        symbols += f" {'−' if symbol in taken_off else '+'} {symbol}"
        numbers += f" {'−' if value < 0 else '+'} {abs(value):.2f}"
    parts = [symbols, numbers][: len(kept)]
    return " = ".join([name, *(p.removeprefix(" +").strip() for p in parts), f"{total:.2f} kN/m"])
