"""The conventions and formulas that let a reader repeat a calculation by hand."""

from __future__ import annotations

from ..methods import Method, Solver
from ..text import tr
from .document import Block, Formula, Heading, Notes, Paragraph


def method_blocks(solver: Solver) -> list[Block]:
    """The method's formula, in the symbols of the slice tables, and the conventions."""
    return [Heading(tr("Method and conventions")), *formula_blocks(solver), Notes(symbol_notes())]


def formula_blocks(solver: Solver) -> list[Block]:
    return [
        Paragraph(f"{solver.label}: {_principle(solver)}"),
        Formula([tr("F = ΣS / ΣT"), *_formula(solver), "Pr = Fp ΣT − ΣS"]),
        Paragraph(
            tr("Where N − U would be negative it is zero, and U is shown as N.")
            if solver.no_tension
            else tr("A negative N − U is not set to zero.")
        ),
    ]


def symbol_notes() -> list[str]:
    return [
        tr(
            "Units are m, kN, kPa and degrees; forces are for a width of one metre. "
            "Chainage is true distance on the ground."
        ),
        tr(
            "Slices are numbered from the crown. b is a slice's width, l the length of its "
            "base, and α the dip of the base, positive towards the toe."
        ),
        tr(
            "c and φ are the cohesion and the friction angle on the base. a is a slice's area in "
            "soil of the unit weight γ, so that W = Σ γ a."
        ),
        tr(
            "W is the weight of soil, from exact areas. V = W + Q, where Q is any load "
            "and standing water. H is kh W plus the thrust of free water and of line "
            "loads, positive towards the toe."
        ),
        tr(
            "u is the mean pore pressure on the base. Where the toe is under water, the "
            "still-water pressure of that pool is taken out of u and counted in Q as "
            "buoyancy."
        ),
        tr(
            "N is the normal force on the base, U the force of the pore water, S the "
            "resisting force and T the driving force."
        ),
        tr("Pr is the restraint needed for the planned factor Fp, and is not below zero."),
    ]


def _principle(solver: Solver) -> str:
    method = solver.method
    if method.is_rigorous:
        return tr(
            "Forces and moments balance on every slice. E and X are the normal and shear forces "
            "on a slice's toe side, and ΔE and ΔX their increase across it. F and λ are the pair "
            "for which E and the moment both vanish at the toe."
        )
    if method is Method.BISHOP:
        return tr(
            "Moments balance about the centre of the circle of radius R, with horizontal side "
            "forces. h is the height of H above the base."
        )
    if method in (Method.JANBU_SIMPLIFIED, Method.JANBU_CORRECTED):
        return tr(
            "Horizontal forces balance, with no shear between slices. f0 is 1 in the simplified "
            "method, and Janbu's correction for the depth of the slip in the corrected one."
        )
    if solver.by_moments:
        return tr(
            "Moments are summed about the centre of the circle of radius R, and side forces are "
            "left out. h is the height of H above the base."
        )
    return tr("Forces are summed along the bases, and side forces are left out.")


def _formula(solver: Solver) -> list[str]:
    method, strength = solver.method, "S = c l + (N − U) tan φ"
    if method.is_rigorous:
        return [
            f"{strength},   U = u l,   X = λ f(x) E",
            "N = (V − ΔX) cos α − (H − ΔE) sin α",
            tr("T = (V − ΔX) sin α + (H − ΔE) cos α = S / F"),
        ]
    if method is Method.BISHOP:
        return [
            f"{strength},   U = u l,   T = V sin α + H cos α − H h / R",
            tr("N = [V − (c l − U tan φ) sin α / F] / mα,   mα = cos α + sin α tan φ / F"),
        ]
    if method in (Method.JANBU_SIMPLIFIED, Method.JANBU_CORRECTED):
        return [
            "S = f0 [c l + (N − U) tan φ] / cos α,   U = u l,   T = V tan α + H",
            tr("N = [V − (c l − U tan φ) f0 sin α / F] / mα,   mα = cos α + f0 sin α tan φ / F"),
        ]
    uplift = "U = u b cos α" if method is Method.MODIFIED_FELLENIUS else "U = u l"
    turning = " − H h / R" * solver.by_moments
    return [f"{strength},   {uplift}", f"N = V cos α − H sin α,   T = V sin α + H cos α{turning}"]
