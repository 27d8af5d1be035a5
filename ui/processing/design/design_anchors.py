"""`suberi:designanchors`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, ClassVar

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsMemoryProviderUtils, QgsWkbTypes

from ....engine.design import AnchorRules, Design, Member, anchor_at
from ....engine.errors import CaseError, InputError
from ....engine.text import tr
from ...layers.attributes import features, new_field, section_key
from ...layers.geometry import support_geometry, transformed
from ...layers.site import Site
from ...layers.sites import Sites
from ..base import parameters as p
from ..base.dialog import Dialog
from ..base.outputs import LINE_Z, Columns, Row, write_layer
from ..base.run import Run
from ..sections.inputs import slip_name
from .rule_parameters import RuleParameters
from .sizing import Sized, SizingAlgorithm

_USUAL_HEADS = (0.5, 0.8)  # of the way from the crown to the toe


def _rule_parameters() -> RuleParameters:
    tendon = tr("With both of the tendon's perimeter and bond, the longer bond length is taken.")
    load = tr("If given, the force of an anchor is checked against its share of this.")
    limit = tr("The default is usual in Japan; your standard may differ.")
    return RuleParameters(
        AnchorRules,
        first={
            "skin_friction": (
                tr("Skin friction τ (kPa)"),
                tr(
                    "Ultimate, in the bonded ground: 600 to 1,000 in weathered rock, 1,000 to "
                    "1,500 in soft rock. If not set, the row's bond is used, which is an allowed "
                    "kN/m."
                ),
            ),
            "hole": (tr("Diameter of the hole (m)"), tr("For rows with no diameter of their own.")),
            "pull_out_factor": (
                tr("Factor against pull-out"),
                tr("2.5 for permanent works, and 1.5 for temporary ones."),
            ),
        },
        advanced={
            "tendon_perimeter": (tr("Perimeter of the tendon (m)"), tendon),
            "tendon_bond": (tr("Allowed bond of the tendon (kPa)"), tendon),
            "ultimate_load": (tr("Ultimate load of the tendon (kN)"), load),
            "yield_load": (tr("Yield load of the tendon (kN)"), load),
            "ultimate_share": (tr("Allowed share of the ultimate load"), limit),
            "yield_share": (tr("Allowed share of the yield load"), limit),
            "past_slip": (tr("The bond starts past the slip by (m)"), limit),
            "least_free": (tr("Least free length (m)"), limit),
            "least_bond": (tr("Least bond length (m)"), limit),
            "most_bond": (tr("Greatest bond length (m)"), limit),
            "least_cover": (tr("Least cover over the bond (m)"), limit),
            "least_spacing": (tr("Least spacing (m)"), limit),
            "most_spacing": (tr("Greatest spacing (m)"), limit),
            "least_angle": (tr("Least angle from the level (°)"), limit),
        },
    )


class DesignAnchors(SizingAlgorithm):
    ID = "designanchors"
    DIALOG = Dialog(
        first="SECTIONS SLIPS SUPPORTS ROWS ANGLE SPACING SKIN_FRICTION WATER STRATA GAMMA "
        "METHOD PLANNED_FS",
        one_of="SUPPORTS ROWS",
        unless_in_layer="COHESION PHI",
    )
    LAYER = "SUPPORTS"
    CAN_LAY_OUT = True
    COLUMNS: ClassVar[Columns] = {
        **dict.fromkeys(("capacity", "free_len", "bond_len", "bond", "length", "angle"), float),
        "verdict": str,
    }

    def displayName(self) -> str:
        return tr("Size anchors")

    def about(self) -> list[str]:
        return [
            tr(
                "Finds the one force that each anchor with no capacity must give for the planned "
                "factor. Draw the rows as supports, or leave that layer out and give their number."
            ),
            tr(
                "Results: capacity in kN; free_len and, with a skin friction, bond_len, with the "
                "tails moved to fit; and the verdict of the checks. The report shows the force and "
                "the total length at other angles."
            ),
            *self.shared_help(),
        ]

    def own_inputs(self) -> list[Any]:
        laid_out = tr("For the rows that are laid out when no supports are given.")
        ends = tr("If not set, the rows lie from half to four fifths of the way down the slide.")
        return [
            *_rule_parameters().definitions(),
            p.number(
                "ROWS",
                tr("Rows to lay out"),
                laid_out,
                least=1,
                most=200,
                whole=True,
                typical="2–6",
            ),
            p.number(
                "ANGLE",
                tr("Angle below the level (°)"),
                laid_out,
                25.0,
                least=-60,
                most=89,
                typical="15–45",
            ),
            p.number(
                "SPACING", tr("Spacing (m)"), laid_out, 3.0, least=0.01, most=1000, typical="2–4"
            ),
            p.number("FIRST_HEAD", tr("Chainage of the first row (m)"), ends, per="SECTIONS"),
            p.number("LAST_HEAD", tr("Chainage of the last row (m)"), ends, per="SECTIONS"),
            p.output(
                "ANGLE_TABLE",
                tr("Anchors by angle"),
                tr(
                    "The force of an anchor, and the length for each metre of width, at each angle."
                ),
                p.TABLE,
                by_default=False,
            ),
        ]

    def execute(self, run: Run) -> None:
        if run.is_given("SUPPORTS") == run.is_given("ROWS"):
            raise InputError(tr("Give either a layer of anchors, or a number of rows to lay out."))
        if run.is_given("ROWS"):
            run.stand_in("SUPPORTS", _laid_out(run))
        super().execute(run)

    def rules(self, run: Run, site: Site | None) -> AnchorRules:
        return AnchorRules(**_rule_parameters().values(run))

    def geometry(self, sized: Sized, member: Member) -> QgsGeometry:
        return support_geometry(sized.site.alignment, member.sized)

    def nothing_to_size(self) -> str:
        return tr("There is no anchor to size. Empty the capacity of those that are to be found.")

    def completed(self, run: Run, rules: AnchorRules, design: Design) -> Design:
        return rules.with_angles(design) if run.wants_report or run.wants("ANGLE_TABLE") else design

    def write_more(self, run: Run, ids: Columns, designs: Sequence[Sized]) -> None:
        rows = (Row(values={**s.ids, **t._asdict()}) for s in designs for t in s.design.angles)
        columns = {**ids, **dict.fromkeys(("angle", "capacity", "length"), float)}
        crs = run.source("SECTIONS").sourceCrs()
        write_layer(run, "ANGLE_TABLE", columns, rows, kind=QgsWkbTypes.Type.NoGeometry, crs=crs)


def _laid_out(run: Run) -> Any:
    """Rows on the first slip of each section."""
    sections, slips = run.source("SECTIONS"), run.source("SLIPS")
    sites = Sites(sections, run.context.transformContext())
    fields = QgsFields()
    for name, kind in (("section_id", str), ("name", str), ("kind", str), ("spacing", float)):
        fields.append(new_field(name, kind))
    layer = QgsMemoryProviderUtils.createMemoryLayer(tr("Anchors"), fields, LINE_Z, sites.crs)
    typed = [run.per_feature(name, sections) for name in ("FIRST_HEAD", "LAST_HEAD")]
    made: dict[str | None, list[QgsFeature]] = {}
    for slip in (slip for slip in features(slips) if section_key(slip) not in made):
        try:
            site = sites.site(section_key(slip))
            line = site.profile(transformed(slip.geometry(), sites.transform_from(slips)))
            crown, toe = (line.start, line.end)[:: 1 if line.z[0] >= line.z[-1] else -1]
            given = (read(site.feature) for read in typed)
            first, last = (
                crown + s * (toe - crown) if x is None else x for x, s in zip(given, _USUAL_HEADS)
            )
        except CaseError as error:
            run.warn(f"{slip_name(slip)}: {error.message}")
            continue
        made[site.key] = []
        for count, x in enumerate(np.linspace(first, last, run.integer("ROWS")), start=1):
            row = anchor_at(
                site.ground, float(x), crown - toe, run.value("ANGLE"), run.value("SPACING")
            )
            made[site.key].append(feature := QgsFeature(fields))
            feature.setAttributes([site.key, f"A{count}", row.kind, row.spacing])
            feature.setGeometry(support_geometry(site.alignment, row))
    if not made:
        raise InputError(
            tr("There is no slip to lay the rows out on. Check the slips and their section_id.")
        )
    layer.dataProvider().addFeatures([row for rows in made.values() for row in rows])
    return layer
