"""`suberi:designdrains`."""

from __future__ import annotations

from typing import Any, ClassVar

from ....engine.design import WORKS, DrainRules, work_label
from ....engine.text import tr
from ...layers.site import Site
from ..base.dialog import Dialog
from ..base.outputs import Columns
from ..base.run import Run
from .rule_parameters import RuleParameters
from .sizing import SizingAlgorithm


def _rule_parameters() -> RuleParameters:
    label = tr("{work}: drawdown to trust (m)")
    limit = tr("The default is usual in Japan; your standard may differ.")
    words = {work: (label.format(work=work_label(work)), limit) for work in WORKS}
    return RuleParameters(DrainRules, {}, words)


class DesignDrains(SizingAlgorithm):
    ID = "designdrains"
    DIALOG = Dialog(
        first="SECTIONS SLIPS DRAINS WATER STRATA GAMMA METHOD PLANNED_FS",
        required="WATER",
        unless_in_layer="COHESION PHI",
    )
    LAYER = "DRAINS"
    COLUMNS: ClassVar[Columns] = {
        "drawdown": float,
        "works": str,
        **{f"fs_{work}": float for work in WORKS},
    }

    def displayName(self) -> str:
        return tr("Size drains")

    def about(self) -> list[str]:
        return [
            tr(
                "Finds the drawdown that the drains with none must give, over their stretches, for "
                "the planned factor."
            ),
            tr(
                "Results: drawdown in m; works, the least of bores, a well and a tunnel that is "
                "usually trusted for it; and fs_bores, fs_well and fs_tunnel, the factor at what "
                "each is trusted for."
            ),
            *self.shared_help(),
        ]

    def own_inputs(self) -> list[Any]:
        return _rule_parameters().definitions()

    def rules(self, run: Run, site: Site | None) -> DrainRules:
        return DrainRules(**_rule_parameters().values(run))

    def nothing_to_size(self) -> str:
        return tr("There is no drain to size. Empty the drawdown of those that are to be found.")
