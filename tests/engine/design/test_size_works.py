"""Sizing from Python, against the statics of a slab on a plane."""

import math
from dataclasses import replace

import pytest
from slab import (
    BASE,
    COHESION,
    DEPTH,
    DIP,
    FRICTION,
    GAMMA,
    GROUND,
    SLIP,
    WEIGHT,
    factor,
    forces,
    parallel,
    slab,
    top,
)

from suberi.engine import (
    AnchorRules,
    Case,
    CaseError,
    Drain,
    DrainRules,
    Earthwork,
    EarthworkRules,
    InputError,
    Method,
    PileRules,
    PileType,
    Profile,
    Support,
    WaterLine,
    compare_cases,
    size_works,
)

ANCHORS = [Support("anchor", (x, top(x)), (x - 4, top(x) - 3), spacing=3) for x in (45, 55)]
PILE = Support("pile", (50, top(50)), (50, top(50) - 5), spacing=2)
CUT = Earthwork(Profile([30, 31, 54, 55], [top(30), top(31) - 1, top(54) - 1, top(55)]))
WATER = WaterLine(parallel(DEPTH - 6), is_confined=True)


def sized(rules, works, planned=1.2, *later, method=Method.FELLENIUS, **more):
    study = slab(Case("works", features=works, planned_factor=planned), *later, **more)
    return size_works(study, rules, "works", method=method, search=False)


def restraint(planned=1.2, **changes):
    resisting, driving = forces(**changes)
    return planned * driving - resisting


def test_anchors():
    design = sized(AnchorRules(skin_friction=600, hole=0.09), ANCHORS)
    beta = DIP + math.atan(3 / 4)
    force = restraint() * 3 / 2 / (math.cos(beta) + math.sin(beta) * FRICTION)
    assert design.amount == pytest.approx(force, rel=1e-4)
    values = design.members[0].values
    assert (values["free_len"], values["bond_len"]) == pytest.approx(
        (DEPTH * math.cos(DIP) / math.sin(beta) + 1.5, 2.5 * force / (math.pi * 0.09 * 600)),
        abs=0.011,
    )


def test_the_tendon_may_need_the_longer_bond():
    rules = AnchorRules(skin_friction=2000, tendon_perimeter=0.1, tendon_bond=800)
    design = sized(rules, ANCHORS)
    assert design.members[0].values["bond_len"] == pytest.approx(design.amount / 80, abs=0.011)


def test_a_shear_pile():
    design = sized(PileRules(PileType.SHEAR), [PILE])
    shear, values = restraint() * math.cos(DIP) * 2, design.members[0].values
    area = math.pi * values["thickness"] * (values["diameter"] - values["thickness"])
    assert (design.amount, values["shear"]) == pytest.approx((shear, 2 * shear / area), rel=1e-4)
    assert values["shear"] <= 105_000 and values["length"] == pytest.approx(1.5 * DEPTH, abs=0.011)


def test_a_drain():
    design = sized(DrainRules(), [Drain(10, 75)], 0.87, features=[WATER])
    drawdown = restraint(0.87, head=6) / (9.81 * BASE * FRICTION)
    assert design.amount == pytest.approx(drawdown, rel=1e-4) and 3 < drawdown < 5
    values = design.members[0].values
    assert (values["works"], values["fs_bores"]) == ("well", pytest.approx(factor(head=3)))


def test_a_cut():
    design = sized(EarthworkRules(), [CUT], 1.1)
    weight = COHESION * BASE / (1.1 * math.sin(DIP) - math.cos(DIP) * FRICTION)
    area = design.members[0].values["cut_area"]
    assert area == pytest.approx((WEIGHT - weight) / GAMMA, rel=1e-4)


@pytest.mark.parametrize("method", [Method.SPENCER, Method.JANBU_SIMPLIFIED])
@pytest.mark.parametrize(
    ("rules", "works"),
    [
        (AnchorRules(skin_friction=1000), ANCHORS),
        (PileRules(PileType.CANTILEVER, base_modulus=1e5), [PILE]),
        (DrainRules(), [WATER, Drain(10, 75)]),
        (EarthworkRules(), [CUT]),
    ],
)
def test_the_sized_study_has_the_planned_factor(rules, works, method):
    planned = 0.9 if isinstance(rules, DrainRules) else 1.1
    (found,) = compare_cases(sized(rules, works, planned, method=method).study, method=method)
    assert found.factor == pytest.approx(planned, abs=1e-4)


def test_the_weakest_slip_governs():
    weaker = replace(SLIP, cohesion=COHESION - 4, name="weaker")
    study = replace(slab(features=[PILE]), slips=[SLIP, weaker])
    design = size_works(study, PileRules(PileType.SHEAR), method=Method.FELLENIUS, search=False)
    assert design.amount == pytest.approx((restraint() + 4 * BASE) * math.cos(DIP) * 2, rel=1e-4)


def test_a_drain_that_is_not_enough_gives_the_factor_of_the_dry_slope():
    with pytest.raises(CaseError, match=f"F = {factor():.3f}") as raised:
        sized(DrainRules(), [Drain(10, 75)], 1.5, features=[WATER])
    assert raised.value.status == "out_of_reach"


def test_works_that_take_a_sound_slope_under_the_planned_factor_are_refused():
    fill = Earthwork(Profile([25, 40, 55], [top(25), top(40) + 5, top(55)]), gamma=20)
    after = factor(weight=WEIGHT + 75 * 20)
    with pytest.raises(CaseError, match=f"F is {after:.3f}") as raised:
        sized(EarthworkRules(), [fill], (factor() + after) / 2)
    assert raised.value.status == "out_of_reach"


def test_a_fill_at_which_the_factor_jumps_says_so_and_stays_clear_of_the_step():
    # Once the ditch is filled up to the slip, the thin soil beyond it joins the mass.
    def along(*points):
        return [(x, top(x) - DEPTH + height) for x, height in points]

    beyond = along((70, -0.5), (72, -0.5), (73, 0.3), (79, 0.3), (80, 0), (90, -1))
    fill = Earthwork(Profile.from_points(along((69, -0.2), (74, -0.2))), 18, 5, 30, "fill")
    study = slab(features=[fill], planned_factor=factor() + 0.01)
    study = replace(
        study,
        section=replace(study.section, ground=Profile.from_points([*GROUND[:3], *beyond])),
        slips=[replace(SLIP, line=Profile.from_points([(20, 100), *along((20, 0), (80, 0))]))],
    )
    design = size_works(study, EarthworkRules(), method=Method.FELLENIUS, search=False)
    assert design.amount == pytest.approx(0.2, abs=0.02) and "F jumps" in design.warnings[0]
    rounded = replace(design.members[0].sized, line=design.members[0].sized.line.raised(-0.001))
    (found,) = compare_cases(replace(study, features=[rounded]), method=Method.FELLENIUS)
    assert found.verdict == "ok"


def test_every_later_case_that_counts_on_the_works_is_checked():
    later = Case("same", "works"), Case("quake", "same", kh=0.2), Case("more", "quake", [PILE])
    warnings = " ".join(sized(AnchorRules(), ANCHORS, 1.2, *later).warnings)
    assert "“quake” builds on" in warnings and "“same”" not in warnings and "“more”" not in warnings


def test_nothing_to_size_is_a_fault_of_the_input():
    with pytest.raises(InputError, match="no such works"):
        sized(AnchorRules(), [PILE])
