"""What a toolbox run found, read from its output layer."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...engine.arrays import Floats
from ...engine.back_analysis import Procedure
from ...engine.design import Design
from ...engine.report.charts import canvas
from ...engine.text import tr
from ..layers.attributes import attribute, features, number
from ..layers.settings import SETTINGS
from ..layers.slips import RANGE_FIELDS
from .cards import CAUTION, Card, colour_of
from .drawing import FIT_METHOD, Drawing
from .lines import Line
from .sizing import summary

ANALYSES = (
    "safetyfactor",
    "backanalysis",
    "fitstrength",
    "criticalsurface",
    "wedgebounds",
    "seismicphip",
    "reliability",
)
_JUDGED = {"safetyfactor": ["fs"], "criticalsurface": ["fs"], "wedgebounds": ["fs_min", "fs_med"]}
_FIRST_SENTENCE = re.compile(r".+?(。|\.(?= |$))|.*")


@dataclass(frozen=True)
class Finding:
    """`offer` is the text of the button that adopts it; empty if there is nothing to adopt.

    Adopting writes `surface`, or `values` and `strata`, with the `settings` that the run used.
    """

    card: Card
    message: str = ""
    offer: str = ""
    values: Mapping[str, Any] = field(default_factory=dict)
    strata: Mapping[int, Mapping[str, Any]] = field(default_factory=dict)
    surface: Line | None = None
    settings: Mapping[str, Any] = field(default_factory=dict)


def read_finding(
    algorithm: Any, outputs: Mapping[str, Any], parameters: Mapping[str, Any], drawing: Drawing
) -> Finding:
    """`outputs` holds layers, by the name of their output."""
    name, title = algorithm.name(), algorithm.displayName()
    rows = list(features(outputs["OUTPUT"]))
    rows = [row for row in rows if attribute(row, "case_id") == drawing.case_id] or rows
    if not rows:
        return Finding(Card(title, tr("The run gave no result."), canvas.SLIP))
    # A run that searches for its slips can give several, and the worst speaks for them.
    row = min(rows, key=lambda each: (-(number(each, "pf") or 0), number(each, "fs") or np.inf))
    known = {each: attribute(row, each) for each in row.fields().names()}
    typed = {key: value for key, value in parameters.items() if isinstance(value, (int, float))}
    settings = {
        key: typed[setting.parameter]
        for key, setting in SETTINGS.items()
        if abs(typed.get(setting.parameter, np.nan) - (drawing.settings[key] or 0)) > 1e-6
    }
    message, is_solved = known["message"] or "", known["status"] == "ok"
    if is_solved:
        texts = (_filled(template, known) for template in _card_rows(name))
        planned = (
            known.get("planned_fs") or typed.get("PLANNED_FS") or drawing.settings["planned_fs"]
        )
        factors = (known.get(field) for field in _JUDGED.get(name, ()))
        colour = next((colour_of(factor, planned) for factor in factors if factor), canvas.INK)
        card = Card(title, "\n".join(filter(None, texts)), colour)
    else:
        card = Card(title, next(_FIRST_SENTENCE.finditer(message))[0], canvas.SLIP)
    finding = Finding(card, message, settings=settings)
    known[FIT_METHOD] = replace(drawing, settings={**drawing.settings, **settings}).solver.code
    if name == "backanalysis" and is_solved:
        return _back_analysis(finding, known, outputs.get("STRATA_OUTPUT"), drawing)
    if name == "backanalysis":
        return _conventional(finding, known, "PHI" in typed and "COHESION" not in typed)
    if name == "fitstrength" and is_solved:
        fields = ("c", "phi", *RANGE_FIELDS, "procedure", FIT_METHOD)
        return replace(finding, offer=tr("Use this c and φ"), values={f: known[f] for f in fields})
    if name == "criticalsurface" and is_solved:
        vertices = np.column_stack(drawing.site.along(row.geometry()))
        return _offering(finding, vertices, drawing, known["c"], known["phi"])
    return finding


def sizing_finding(design: Design, drawing: Drawing) -> Finding:
    new, planned = design.new_slip, design.values["planned_fs"]
    is_open = new is not None and new.verdict(planned) == "ng"
    is_sound = not is_open and all(m.verdict != "ng" and m.error is None for m in design.members)
    card = Card(tr("Size to Fp"), summary(design), canvas.GREEN if is_sound else CAUTION)
    faults = [f"{m.sized.name}: {m.error.message}" for m in design.members if m.error and m.sized]
    finding = Finding(card, " ".join([*faults, *design.warnings]))
    return _offering(finding, new.mass.points, drawing, None, None) if new and is_open else finding


def _offering(
    finding: Finding, vertices: Floats, drawing: Drawing, cohesion: float | None, phi: float | None
) -> Finding:
    """A slip that was found on a cut or a fill belongs to that case."""
    is_reshaped = drawing.section is not None and drawing.section.former_ground is not None
    values = {"c": cohesion, "phi": phi, "case_id": drawing.owner if is_reshaped else None}
    surface = Line.from_vertices("slips", vertices, drawing.site.alignment.bends)
    return replace(finding, offer=tr("Keep as a slip"), surface=replace(surface, values=values))


def _card_rows(name: str) -> tuple[str, ...]:
    """A row is left out unless all its fields have a value."""
    strength = (
        "c = {c:.2f} kPa, φ = {phi:.2f}°",
        tr("Range: c {c_low:.0f}–{c_high:.0f}, φ {phi_low:.0f}–{phi_high:.0f}"),
    )
    return {
        "safetyfactor": (f"{tr('F')} = {{fs:.3f}}", "ky = {ky:.3f}"),
        "backanalysis": strength,
        "fitstrength": strength,
        "criticalsurface": (f"{tr('F')} = {{fs:.3f}}", "Pr = {restraint:,.0f} kN/m"),
        "wedgebounds": ("Fmin = {fs_min:.3f}", "Fmed = {fs_med:.3f}", "Fmax = {fs_max:.3f}"),
        "seismicphip": (
            "ks = {ks:.3f}, φp,lim = {phi_p_lim:.1f}°",
            tr("F") + " = {fs:.3f}, Fseis = {fs_seis:.3f}",
            "ky = {ky:.3f}",
        ),
        "reliability": ("Pf = {pf:.3g}", "β = {beta:.2f}"),
    }[name]


def _back_analysis(
    finding: Finding, known: Mapping[str, Any], strata: Any, drawing: Drawing
) -> Finding:
    values = {key: known[key] for key in ("c", "phi", "f0", "procedure", FIT_METHOD)}
    rows, is_sound = [finding.card.text], known["quality"] != "poor"
    if known["c"] is not None:
        finding = replace(finding, offer=tr("Use this c and φ"), values=values)
    elif strata is not None:
        orders = [attribute(each, "order") for each in drawing.stored["strata"]]
        found = {
            attribute(each, "order"): {key: number(each, key) for key in ("c", "phi")}
            for each in features(strata)
        }
        rows += [_filled(f"{n}: c = {{c:.2f}} kPa, φ = {{phi:.2f}}°", found[n]) for n in orders]
        # By order, as saving gives the features other ids.
        finding = replace(finding, offer=tr("Use these strengths"), values=values, strata=found)
    if not is_sound:
        rows.append(tr("Poorly determined"))
    colour = canvas.GREEN if is_sound else CAUTION
    card = finding.card._replace(text="\n".join(filter(None, rows)), colour=colour)
    return replace(finding, card=card)


def _conventional(finding: Finding, known: Mapping[str, Any], by_friction: bool) -> Finding:
    """Where the procedure fails, the answer from an assumed c or φ may still serve."""
    values = {"c": known["c_given"], "phi": known["phi_given"], "f0": known["f0"]}
    if None in values.values():
        return finding
    procedure = Procedure.GIVEN_FRICTION if by_friction else Procedure.GIVEN_COHESION
    text = tr("Conventional answer: c = {c:.2f} kPa, φ = {phi:.2f}°").format(**values)
    return replace(
        finding,
        card=finding.card._replace(text=f"{finding.card.text}\n{text}"),
        offer=tr("Use the conventional answer"),
        values={**values, "procedure": procedure.name.lower(), FIT_METHOD: known[FIT_METHOD]},
    )


def _filled(template: str, values: Mapping[str, Any]) -> str:
    try:
        return template.format(**values)
    except (KeyError, TypeError):
        return ""
