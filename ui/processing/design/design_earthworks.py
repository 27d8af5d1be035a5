"""`suberi:designearthworks`."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.core import QgsGeometry

from ....engine.design import EarthworkRules, Member
from ....engine.section import prominent_vertices
from ....engine.study import Earthwork
from ....engine.text import tr
from ...layers.attributes import number
from ...layers.geometry import line_geometry
from ...layers.site import Site
from ..base import parameters as p
from ..base.dialog import Dialog
from ..base.outputs import Columns
from ..base.run import Run
from .sizing import Sized, SizingAlgorithm


class DesignEarthworks(SizingAlgorithm):
    ID = "designearthworks"
    DIALOG = Dialog(
        first="SECTIONS SLIPS EARTHWORKS WATER STRATA GAMMA METHOD PLANNED_FS",
        unless_in_layer="COHESION PHI",
    )
    LAYER = "EARTHWORKS"
    COLUMNS: ClassVar[Columns] = dict.fromkeys(
        ("change", "cut_area", "fill_area", "neutral_x"), float
    )

    def displayName(self) -> str:
        return tr("Size a cut or fill")

    def about(self) -> list[str]:
        return [
            tr(
                "Deepens each cut and raises each fill by one amount, until the planned factor is "
                "reached. The line keeps its shape, and its end slopes run on to the ground. One "
                "that is more than enough is made smaller. A row whose field fixed is 1 stays."
            ),
            tr(
                "Results: the new line; change in m; cut_area and fill_area in m²; and neutral_x, "
                "the chainage above which cutting helps and below which filling does."
            ),
            *self.shared_help(),
        ]

    def own_inputs(self) -> list[Any]:
        return [
            p.number(
                "MOST_SHARE",
                tr("Most soil to move, as a share of the mass"),
                tr("A cut also stops when a quarter of the mass is left."),
                EarthworkRules.most_share,
                advanced=True,
            )
        ]

    def rules(self, run: Run, site: Site | None) -> EarthworkRules:
        rows = [(item.source, item.value) for item in site.items] if site else []
        fixed = [w for row, w in rows if isinstance(w, Earthwork) and number(row, "fixed")]
        return EarthworkRules(fixed, run.value("MOST_SHARE"))

    def geometry(self, sized: Sized, member: Member) -> QgsGeometry:
        design = sized.design
        ground = design.study.state(design.goal.cases[0]).ground_before(member.sized)
        line = member.sized.finished(ground)
        # Only where it follows the ground does it need the ground's vertices.
        kept = [0, *prominent_vertices(line.x, line.z, 1e-6, len(line.x)), -1]
        return line_geometry(sized.site.alignment, line.x[kept], line.z[kept])

    def nothing_to_size(self) -> str:
        return tr(
            "There are no earthworks to size. Empty the field fixed of those that may change."
        )
