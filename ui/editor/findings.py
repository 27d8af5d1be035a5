"""What a toolbox run found, read from its output layer."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...engine.report.charts import canvas
from ...engine.text import tr
from ..layers.attributes import attribute, features, number
from .cards import Card
from .drawing import Drawing
from .lines import Line
from .settings import SETTINGS

# The rows of each algorithm's card. A row is left out unless all its fields have a value.
_ROWS = {
    "safetyfactor": ("F = {fs:.3f}", "ky = {ky:.3f}"),
    "backanalysis": ("c = {c:.2f} kPa, φ = {phi:.2f}°", "F0 = {f0:.3f}"),
    "criticalsurface": ("F = {fs:.3f}", "Pr = {restraint:,.0f} kN/m"),
    "wedgebounds": ("Fmin = {fs_min:.3f}", "Fmed = {fs_med:.3f}", "Fmax = {fs_max:.3f}"),
    "seismicphip": (
        "ks = {ks:.3f}, φp,lim = {phi_p_lim:.1f}°",
        "F = {fs:.3f}, Fseis = {fs_seis:.3f}",
        "ky = {ky:.3f}",
    ),
    "reliability": ("Pf = {pf:.3g}", "β = {beta:.2f}"),
}
ANALYSES = tuple(_ROWS)


@dataclass(frozen=True)
class Finding:
    """`values` and `surface` can be adopted, with the `settings` under which they were found."""

    card: Card
    message: str = ""
    values: Mapping[str, Any] = field(default_factory=dict)
    surface: Line | None = None
    settings: Mapping[str, Any] = field(default_factory=dict)

    @property
    def offer(self) -> str:
        """The words on the button that adopts it; empty if there is nothing to adopt."""
        if self.surface is not None:
            return tr("Keep as a slip")
        return tr("Use this c and φ") if self.values else ""

    def adopted(self) -> Finding:
        return Finding(self.card, self.message)


def read_finding(
    algorithm: Any, output: Any, parameters: Mapping[str, Any], drawing: Drawing
) -> Finding:
    name, title = algorithm.name(), algorithm.displayName()
    rows = list(features(output))
    solved = [row for row in rows if attribute(row, "status") == "ok"]
    if not solved:
        reason = attribute(rows[0], "message") if rows else tr("The run gave no result.")
        return Finding(Card(title, str(reason), canvas.SLIP))
    # A run that searches for its slips can give several, and the worst speaks for them.
    row = min(solved, key=lambda each: (-(number(each, "pf") or 0), number(each, "fs") or 0))
    known = {each: attribute(row, each) for each in row.fields().names()}
    text = "\n".join(filter(None, (_filled(template, known) for template in _ROWS[name])))
    typed = {key: value for key, value in parameters.items() if isinstance(value, (int, float))}
    settings = {
        key: typed[setting.parameter]
        for key, setting in SETTINGS.items()
        if abs(typed.get(setting.parameter, np.nan) - drawing.settings[key]) > 1e-6
    }
    finding = Finding(Card(title, text, canvas.GREEN), known["message"] or "", settings=settings)
    if name == "backanalysis" and None not in (known["c"], known["phi"]):
        values = {key: known[key] for key in ("c", "phi", "f0")}
        return replace(finding, values={**values, "procedure": typed.get("PROCEDURE", 0)})
    if name == "criticalsurface":
        site = drawing.site
        vertices = np.column_stack(site.along(row.geometry()))
        strength = {"c": typed.get("COHESION"), "phi": typed.get("PHI")}
        surface = Line.from_vertices("slips", vertices, site.alignment.bends)
        return replace(finding, surface=replace(surface, values=strength))
    return finding


def _filled(template: str, values: Mapping[str, Any]) -> str:
    try:
        return template.format(**values)
    except (KeyError, TypeError):
        return ""
