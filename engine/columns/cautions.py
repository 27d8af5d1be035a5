"""What a user should doubt about a slide that has been solved by columns."""

from __future__ import annotations

import cmath
import math

import numpy as np

from ..terrain import Note
from ..text import tr
from .body import Body
from .equilibrium import Balance

_BENT = math.radians(45)


def strength_caution() -> str:
    return tr(
        "A strength found by back analysis of a section already includes the help of the slide's "
        "sides, and must not be used in 3D. If this one was, give F0 and find it again here."
    )


def shape_cautions(body: Body) -> list[str]:
    columns, warnings = body.columns, []
    if columns.open_face > 0.01 * columns.plan.sum():
        text = tr(
            "The slip is still under the ground at the outline. That face, about {area:,.0f} "
            "m², is taken as vertical, with no force on it. If the slip should come up there, "
            "check that the outline, the DEM and the slip raster belong together."
        )
        warnings.append(text.format(area=columns.open_face))
    if body.skin:
        text = tr(
            "A wide layer under {thickness:.2f} m thick is taken for a mismatch between the DEM "
            "and the slip raster, and is left out."
        )
        warnings.append(text.format(thickness=body.skin))
    if (share := body.largest_share) < 0.95:
        text = tr(
            "The mass is in separate pieces, of which the largest is {share:.0%}, but is "
            "solved as one. Give each its own outline."
        )
        warnings.append(text.format(share=share))
    if columns.height.max() > 0.5 * body.footprint.length:
        warnings += Note.VERY_DEEP.messages
    top = columns.base + columns.height
    upper, lower = (
        complex(columns.plan[part] @ columns.top_dip[part] / columns.plan.sum())
        for part in (top > np.median(top), top <= np.median(top))
    )
    if min(abs(upper), abs(lower)) > 0.03 and (turn := abs(cmath.phase(upper / lower))) > _BENT:
        text = tr(
            "The slope turns by {angle:.0f}° from the upper half of the slide to the lower. One "
            "direction of sliding does not suit it, so F may be too high: analyse the parts too."
        )
        warnings.append(text.format(angle=math.degrees(turn)))
    return warnings


def force_cautions(solved: Balance, counts_tension: bool, is_steered: bool) -> list[str]:
    """`is_steered` if the direction was given."""
    warnings = []
    if solved.wedged > 0.01:
        text = tr(
            "mα is held at 0.2 under {share:.0%} of the weight, where the slip rises steeply "
            "against the movement, so F is uncertain. Compare with another method."
        )
        warnings.append(text.format(share=solved.wedged))
    pulled = -np.minimum(solved.effective, 0).sum() / np.abs(solved.effective).sum()
    if pulled > 0.02 and counts_tension:
        warnings.append(
            tr(
                "The effective normal force is negative on part of the slip, and is counted as it "
                "is."
            )
        )
    if is_steered and abs(solved.aside) > math.radians(10):
        text = tr(
            "The forces on the mass point {angle:.0f}° aside from the direction given, so F "
            "may be too high. Leave the direction empty to have it found."
        )
        warnings.append(text.format(angle=abs(math.degrees(solved.aside))))
    return warnings


def water_cautions(body: Body) -> list[str]:
    columns = body.columns
    if body.water is None:
        return [tr("No water is given, so the slide is taken as dry.")]
    share = columns.plan / columns.plan.sum()
    warnings, dry = [], float(share @ np.isnan(columns.head))
    if dry > 0.02:
        text = tr(
            "The water raster has no data under {share:.0%} of the mass, which is taken as dry."
        )
        warnings.append(text.format(share=dry))
    elif share @ (columns.head > 0.01) < 0.01:
        text = tr(
            "The water is everywhere below the slip. Check that it holds elevations, and not "
            "depths."
        )
        warnings.append(text)
    pond = columns.head - columns.height
    is_ponded = pond > 0.1
    if (
        not body.confined
        and share @ is_ponded > 0.02
        and np.ptp((columns.base + columns.head)[is_ponded]) > 0.5
    ):
        text = tr(
            "The water stands up to {height:.1f} m above the ground, and slopes, but is taken as a "
            "pond. If it is artesian, choose a confined head."
        )
        warnings.append(text.format(height=np.nanmax(pond)))
    return warnings
