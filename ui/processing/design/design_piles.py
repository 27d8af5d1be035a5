"""`suberi:designpiles`."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.core import QgsGeometry

from ....engine.design import PIPES, STEELS, Member, PileRules, PileType, Pipe
from ....engine.text import tr
from ...layers.attributes import features, needed, number, require_fields
from ...layers.geometry import support_geometry
from ...layers.site import Site
from ..base import parameters as p
from ..base.dialog import Dialog
from ..base.outputs import Columns
from ..base.run import Run
from .rule_parameters import RuleParameters
from .sizing import Sized, SizingAlgorithm


def _rule_parameters() -> RuleParameters:
    modulus = tr(
        "About 2,800 times the blow count N. A cantilever needs only that of the stable ground."
    )
    strength = tr("For the check that the ground does not yield. If not set, that of the stratum.")
    limit = tr("The default is usual in Japan; your standard may differ.")
    return RuleParameters(
        PileRules,
        first={
            "mass_modulus": (tr("Modulus αE0 of the moving mass (kPa)"), modulus),
            "base_modulus": (tr("Modulus αE0 of the stable ground (kPa)"), modulus),
        },
        advanced={
            "mass_cohesion": (tr("c of the moving mass (kPa)"), strength),
            "mass_phi": (tr("φ of the moving mass (°)"), strength),
            "base_cohesion": (tr("c of the stable ground (kPa)"), strength),
            "base_phi": (tr("φ of the stable ground (°)"), strength),
            "least_embedment": (tr("Least embedment (m)"), limit),
            "embedded_share": (tr("Embedded share of a shear pile"), limit),
            "spacing_thin": (tr("Greatest spacing in a mass under 10 m (m)"), limit),
            "spacing_middle": (tr("Greatest spacing in a mass up to 20 m (m)"), limit),
            "spacing_thick": (tr("Greatest spacing in a thicker mass (m)"), limit),
            "most_diameters": (tr("Greatest spacing in diameters"), limit),
        },
    )


class DesignPiles(SizingAlgorithm):
    ID = "designpiles"
    DIALOG = Dialog(
        first="SECTIONS SLIPS SUPPORTS PILE_TYPE BASE_MODULUS MASS_MODULUS WATER STRATA GAMMA "
        "METHOD PLANNED_FS",
        unless_in_layer="COHESION PHI",
    )
    LAYER = "SUPPORTS"
    COLUMNS: ClassVar[Columns] = {
        **dict.fromkeys(("capacity", "diameter", "thickness", "moment", "stress", "shear"), float),
        **dict.fromkeys(("embedment", "length"), float),
        "verdict": str,
    }

    def displayName(self) -> str:
        return tr("Size piles")

    def about(self) -> list[str]:
        return [
            tr(
                "Finds the shear that each steel pipe pile with no capacity must take for the "
                "planned factor, and the lightest pipe that can."
            ),
            tr(
                "Results: capacity in kN; the pipe's diameter and thickness; moment in kN·m; "
                "stress and shear in kPa; the embedment needed, to which a short pile is "
                "lengthened; and the verdict on stress, embedment, spacing and the ground."
            ),
            *self.shared_help(),
        ]

    def own_inputs(self) -> list[Any]:
        size = tr("If not set, it is chosen from the table of pipes.")
        return [
            p.choice(
                "PILE_TYPE",
                tr("Type of pile"),
                tr(
                    "A wedge pile leans on the mass below it. If that is unstable, take a "
                    "cantilever."
                ),
                [kind.label for kind in PileType],
            ),
            *_rule_parameters().definitions(),
            p.choice(
                "STEEL",
                tr("Steel"),
                tr("It sets the stresses allowed in bending and in shear."),
                [f"{s.name} ({s.bending / 1e3:g}, {s.shear / 1e3:g} N/mm²)" for s in STEELS],
                1,
            ),
            p.number("DIAMETER", tr("Diameter of the pipe (m)"), size, most=5),
            p.number("THICKNESS", tr("Wall of the pipe (m)"), size, most=1),
            p.layer(
                "PIPES",
                tr("Table of pipes"),
                tr("With diameter and thickness in m. If not set, usual sizes from 216 to 610 mm."),
                [p.TABLE],
                optional=True,
                advanced=True,
            ),
        ]

    def rules(self, run: Run, site: Site | None) -> PileRules:
        pipes = list(PIPES)
        if (table := run.source("PIPES")) is not None:
            require_fields(table, *Pipe._fields)
            pipes = [
                Pipe(*(needed(number(row, f), f) for f in Pipe._fields)) for row in features(table)
            ]
        diameter, wall = run.number("DIAMETER"), run.number("THICKNESS")
        own = [pipe for pipe in pipes if abs(pipe.diameter - (diameter or 0)) < 1e-3] or pipes
        pipes = sorted({Pipe(diameter or pipe.diameter, wall or pipe.thickness) for pipe in own})
        kind, steel = PileType(run.choice("PILE_TYPE")), STEELS[run.choice("STEEL")]
        return PileRules(kind, pipes=pipes, steel=steel, **_rule_parameters().values(run))

    def geometry(self, sized: Sized, member: Member) -> QgsGeometry:
        return support_geometry(sized.site.alignment, member.sized)

    def nothing_to_size(self) -> str:
        return tr("There is no pile to size. Empty the capacity of those that are to be found.")
