"""The groups of parameters that the analyses share."""

from __future__ import annotations

from typing import Any

from ....engine.methods import Method, SideFunction
from ....engine.section import DEFAULT_GAMMA, DEFAULT_SLICES, GAMMA_WATER, MOST_SLICES
from ....engine.text import tr
from ..base import parameters as p


def sections() -> Any:
    return p.layer(
        "SECTIONS",
        tr("Sections"),
        tr("Ground profiles: lines with Z in metres and a section_id, as “Build sections” makes."),
    )


def slips(*, optional: bool = False) -> Any:
    return p.layer(
        "SLIPS",
        tr("Slip surfaces"),
        tr(
            "Lines with Z along their section, joined to it by section_id. Five or more vertices "
            "on a circle are a circle. Ends near the ground are trimmed or extended to it."
        ),
        optional=optional,
    )


def section_inputs(per: str = "SLIPS") -> list[Any]:
    """What `SectionInputs` reads. With `per="SECTIONS"` there is no `SLIPS`."""
    return [
        sections(),
        *([slips()] if per == "SLIPS" else []),
        *section_layers(),
        *section_numbers(per),
        p.number(
            "SLICES",
            tr("Number of slices"),
            tr("Corners and crossings that lie close together add a few more."),
            DEFAULT_SLICES,
            least=1,
            most=MOST_SLICES,
            whole=True,
            advanced=True,
        ),
        *boreholes(for_report=True),
    ]


def section_layers() -> list[Any]:
    return [
        p.layer(
            "WATER",
            tr("Water table"),
            tr(
                "Lines with Z and section_id. Pore pressure is the depth below one times the unit "
                "weight of water, and water above the ground is a pond. With the field kind set "
                "to confined, a line gives pore pressure alone. With stratum, it acts only in the "
                "stratum of that order."
            ),
            optional=True,
        ),
        p.layer(
            "STRATA",
            tr("Strata"),
            tr(
                "The top of each stratum, with section_id, order (1 is uppermost), gamma, c and "
                "phi. Optional: name, gamma_sat, ru; c_rate and c_datum for a c that grows with "
                "depth; power_a, power_b and power_d for a curved strength; and bedrock."
            ),
            optional=True,
        ),
        p.layer(
            "LOADS",
            tr("Loads"),
            tr(
                "Loaded stretches of ground, with section_id and a vertical pressure q in kPa. "
                "With q_end, it varies to that at the line's last vertex."
            ),
            optional=True,
            advanced=True,
        ),
        p.layer(
            "FORCES",
            tr("Line loads"),
            tr(
                "Points on the ground, with section_id, p in kN/m, and optionally tilt: degrees "
                "from straight down, towards rising chainage."
            ),
            [p.POINTS],
            optional=True,
            advanced=True,
        ),
        p.layer(
            "SUPPORTS",
            tr("Anchors, nails, sheets and piles"),
            tr(
                "Lines with Z from head to tail, with section_id, kind (anchor, nail, sheet or "
                "pile), spacing in m and capacity in kN an element. Optional: name, bond, "
                "bond_len, plate, bond_phi, diameter, action and effect."
            ),
            optional=True,
        ),
        p.layer(
            "EARTHWORKS",
            tr("Cuts and fills"),
            tr(
                "Lines with Z and section_id: the finished ground over a stretch. It cuts where it "
                "is below the ground, and fills above, with the fields gamma, c and phi."
            ),
            optional=True,
        ),
        p.layer(
            "DRAINS",
            tr("Drains"),
            tr(
                "Drained stretches, with section_id and the drawdown in m. With taper, it fades "
                "over that many metres past each end."
            ),
            optional=True,
        ),
        p.layer(
            "CASES",
            tr("Cases"),
            tr(
                "A table with case_id, and optionally section_id, name, base (the case that it "
                "builds on), kh, planned_fs and f0. Water, loads and works with a case_id belong "
                "to that case and to those built on it."
            ),
            [p.TABLE],
            optional=True,
        ),
    ]


def section_numbers(per: str = "SLIPS") -> list[Any]:
    return [
        gamma(per),
        gamma_water(),
        p.number(
            "RU",
            tr("Pore pressure ratio ru"),
            tr("Pore pressure over the weight of soil above, for sections with no water table."),
            0.0,
            most=1,
            per=per,
            advanced=True,
            typical="0–0.5",
        ),
        p.number(
            "CRACK_DEPTH",
            tr("Tension crack depth (m)"),
            tr(
                "The slip starts at a vertical crack with no strength, where it is first this deep."
            ),
            0.0,
            per=per,
            advanced=True,
        ),
        p.number(
            "CRACK_WATER",
            tr("Share of the crack under water"),
            tr("0 is dry and 1 is full. Water in the crack is never below the water table."),
            0.0,
            most=1,
            per=per,
            advanced=True,
        ),
    ]


def gamma(per: str) -> Any:
    return p.number(
        "GAMMA",
        tr("Unit weight γ (kN/m³)"),
        tr("Of the whole mass, where the section has no strata."),
        DEFAULT_GAMMA,
        per=per,
        typical="16–21",
    )


def gamma_water() -> Any:
    return p.number(
        "GAMMA_WATER",
        tr("Unit weight of water (kN/m³)"),
        tr("9.81 for fresh water; some guidelines round it to 9.8 or 10."),
        GAMMA_WATER,
        advanced=True,
    )


def boreholes(*, for_report: bool) -> list[Any]:
    """The borehole layer and its fields. `for_report` makes them optional and advanced."""

    return [
        p.layer(
            "BOREHOLES",
            tr("Boreholes to draw in the report") if for_report else tr("Boreholes"),
            tr("Points. Those near a section are projected onto it at right angles."),
            [p.POINTS],
            optional=for_report,
            advanced=for_report,
        ),
        *borehole_fields(advanced=for_report),
        p.number(
            "MAX_OFFSET",
            tr("Greatest offset of a borehole (m)"),
            tr("Boreholes further than this from the section's line are left out."),
            25.0,
            advanced=for_report,
        ),
    ]


def borehole_fields(*, advanced: bool = False) -> list[Any]:
    def field(name: str, label: str, help_text: str) -> Any:
        return p.field(name, label, help_text, "BOREHOLES", advanced=advanced)

    return [
        field(
            "NAME_FIELD",
            tr("Borehole name field"),
            tr("If not chosen, a field called “name” is used."),
        ),
        field(
            "COLLAR_FIELD",
            tr("Collar elevation field"),
            tr("In metres. Without it, depths are measured from the ground."),
        ),
        field("WATER_FIELD", tr("Water depth field"), tr("Metres below the collar; NULL if dry.")),
        field(
            "SLIP_FIELD",
            tr("Slip depth field"),
            tr("Metres below the collar; NULL if the borehole did not meet the slip."),
        ),
        p.choice(
            "LEVELS",
            tr("The water and slip fields hold"),
            tr("Choose elevations if the logs give levels and not depths."),
            [tr("Depths below the collar"), tr("Elevations")],
            advanced=True,
        ),
    ]


def water_kind(*, advanced: bool = False) -> Any:
    return p.choice(
        "WATER_KIND",
        tr("The water readings are"),
        tr(
            "Choose a confined head for artesian water, or piezometers at the slip. It "
            "gives pore pressure on the slip, and is no pond."
        ),
        [tr("A water table"), tr("A confined head")],
        advanced=advanced,
    )


def strength(per: str = "SLIPS") -> list[Any]:
    """`COHESION` and `PHI`, which `StrengthInputs` reads."""
    return [
        p.number(
            "COHESION",
            tr("Cohesion c (kPa)"),
            tr("If not set, the slip's field c is used, or else the stratum at each base."),
            per=per,
            typical="5–25",
        ),
        p.number(
            "PHI",
            tr("Friction angle φ (°)"),
            tr("If not set, the slip's field phi is used, or else the stratum at each base."),
            most=90,
            per=per,
            typical="10–35",
        ),
    ]


def method() -> list[Any]:
    """`METHOD` and its options, which `solver_of` reads."""
    return [
        p.choice(
            "METHOD",
            tr("Method"),
            tr(
                "Morgenstern-Price and Spencer balance forces and moments on any shape. Fellenius "
                "is the simple method of Japanese practice; modified Fellenius takes "
                "(W − u b) cos α. Bishop needs a circle."
            ),
            [option.label for option in Method],
        ),
        p.choice(
            "SIDE_FUNCTION",
            tr("Side force function f(x)"),
            tr("For Morgenstern-Price: how the tilt of the side forces varies along the slip."),
            [option.label for option in SideFunction],
            advanced=True,
        ),
        p.switch(
            "BY_MOMENTS",
            tr("Fellenius: horizontal forces by their moment"),
            tr(
                "On a circle, shaking and water drive by their moment about the centre, as in "
                "Japanese standards. Otherwise they are resolved along each base."
            ),
            advanced=True,
        ),
        p.switch(
            "NO_TENSION",
            tr("Fellenius: no tension on a base"),
            tr("A negative effective normal force is set to zero. Otherwise it counts as it is."),
            advanced=True,
        ),
    ]


def kh(per: str = "SLIPS") -> Any:
    return p.number(
        "KH",
        tr("Seismic coefficient kh"),
        tr("A horizontal force of kh times the weight of soil, at its centroid, towards the toe."),
        0.0,
        per=per,
        typical="0, 0.1–0.25",
    )


def strength_inputs(per: str = "SLIPS") -> list[Any]:
    return [*strength(per), *method(), kh(per)]


def planned_factor(per: str = "SLIPS") -> Any:
    return p.number(
        "PLANNED_FS",
        tr("Planned factor of safety Fp"),
        tr("The factor that the works must reach, usually 1.10 to 1.20. It sets the restraint."),
        1.2,
        least=0.01,
        per=per,
    )


def slice_table() -> Any:
    return p.output(
        "SLICE_TABLE",
        tr("Slice table"),
        tr("The base of each slice, with its weight and forces."),
        by_default=False,
    )
