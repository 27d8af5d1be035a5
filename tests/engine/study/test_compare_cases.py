"""Cases from Python, against the statics of a slab on a plane."""

import math
from dataclasses import replace

import pytest
from slab import DEPTH, GAMMA, SLIP, WEIGHT, factor, forces, parallel, slab, top

from suberi.engine import (
    Case,
    CaseError,
    Drain,
    Earthwork,
    Method,
    Profile,
    WaterLine,
    compare_cases,
    safety_factor,
)


def factors(study):
    return {each.case: each.factor for each in compare_cases(study, method=Method.FELLENIUS)}


def head(metres):
    return WaterLine(parallel(DEPTH - metres), is_confined=True)


def hump(height):
    return Profile([30, 40, 50], [top(30), top(40) + height, top(50)])


def test_a_study_with_no_cases_is_one_state():
    (found,) = compare_cases(slab(), method=Method.FELLENIUS)
    resisting, driving = forces()
    assert (found.case, found.slip, found.error, found.verdict) == (None, SLIP, None, "ng")
    assert (found.factor, found.restraint) == pytest.approx((factor(), 1.2 * driving - resisting))


def test_each_case_builds_on_its_base():
    study = slab(
        Case("quake", "cut", kh=0.1),
        Case("now", features=[head(4)]),
        Case("high", "now", [head(6)]),
        Case("drained", "high", [Drain(10, 75, drawdown=5)]),
        Case("cut", "drained", [Earthwork(hump(-3))]),
        Case("filled", "drained", [Earthwork(hump(2), gamma=21)]),
    )
    expected = {
        "quake": factor(head=1, weight=WEIGHT - 30 * GAMMA, kh=0.1),
        "now": factor(head=4),
        "high": factor(head=6),
        "drained": factor(head=1),
        "cut": factor(head=1, weight=WEIGHT - 30 * GAMMA),
        "filled": factor(head=1, weight=WEIGHT + 20 * 21),
    }
    found = factors(study)
    assert list(found) == list(expected) and found == pytest.approx(expected, rel=1e-5)


def test_kh_and_the_planned_factor_are_inherited_until_a_case_has_its_own():
    cases = Case("a"), Case("b", "a", planned_factor=0.9), Case("c", "b", kh=0)
    found = compare_cases(slab(*cases, kh=0.1, planned_factor=1.1), method=Method.FELLENIUS)
    assert [each.factor for each in found] == pytest.approx([factor(kh=0.1)] * 2 + [factor()])
    assert [each.planned_factor for each in found] == [1.1, 0.9, 0.9]
    assert (found[2].verdict, found[2].restraint) == ("ok", 0)


def test_a_drain_fades_over_its_taper():
    study = slab(Case("a", features=[Drain(40, 50, 3, taper=10)]), features=[head(4)])
    assert factors(study)["a"] == pytest.approx(factor(head=4 - 3 * 20 / 50), rel=1e-5)


def test_a_slip_of_a_case_is_only_there_and_in_those_built_on_it():
    study = slab(Case("a"), Case("b", "a"), Case("c", "b"))
    study = replace(study, slips=[SLIP, replace(SLIP, name="new", case="b")])
    found = [(each.case, each.slip.name) for each in compare_cases(study)]
    assert found == [("a", "slab"), ("b", "slab"), ("b", "new"), ("c", "slab"), ("c", "new")]


def test_the_section_of_a_case_serves_the_other_functions():
    section = slab(Case("cut", features=[Earthwork(hump(-3))])).state("cut").section
    found = safety_factor(
        section, SLIP.line, cohesion=SLIP.cohesion, phi=SLIP.phi, method=Method.FELLENIUS
    )
    assert found.factor == pytest.approx(factor(weight=WEIGHT - 30 * GAMMA))


@pytest.mark.parametrize(
    ("case", "status"),
    [
        (Case("b", "b"), "case_cycle"),
        (Case("b", "z"), "unknown_case"),
        (Case("b", features=[Drain(30, 60, 2)]), "no_water"),
        (Case("b", features=[Earthwork(hump(2))]), "missing_value"),
        (Case("b", features=[Earthwork(hump(2).raised(9), 20)]), "off_ground"),
    ],
)
def test_a_fault_fails_its_own_case_alone(case, status):
    sound, faulty = compare_cases(slab(Case("a"), case), method=Method.FELLENIUS)
    assert sound.factor == pytest.approx(factor())
    assert (faulty.error.status, faulty.verdict) == (status, None) and math.isnan(faulty.factor)


def test_two_cases_cannot_share_an_id():
    with pytest.raises(CaseError, match="Give each its own"):
        slab(Case("a"), Case("a"))
