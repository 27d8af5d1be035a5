from dataclasses import replace

import numpy as np
import pytest

from reference import BACK_ANALYSIS, line
from suberi.engine import Procedure, Section, Stratum, back_analyse, safety_factor
from suberi.engine.back_analysis.analysis import analyse
from suberi.engine.back_analysis.drawdown import drawdown_of
from suberi.engine.back_analysis.problem import Observation, Settings
from suberi.engine.back_analysis.sensitivity import Shifts
from suberi.engine.methods import Solver
from suberi.engine.section import place_slip

CASE = BACK_ANALYSIS["yamagami-ueta"]
WATER = line([(-10, 8), (10, 7.5), (20, 4.4), (40, 4.4)])
WET, SLIP = Section(line(CASE["ground"]), [Stratum(18)], WATER), line(CASE["slip"])


def varied(procedure=Procedure.FIXED_ENDS, **shifts):
    seen = Observation(place_slip(WET, SLIP), 1.0)
    return analyse(Settings(Solver(), procedure), [seen], Shifts(**shifts))[0]


def redrawn(height):
    """The slip moved, and continued far enough to be trimmed at the ground."""
    points = np.array(CASE["slip"]) + np.array([0, height])
    points[[0, -1]] += 3 * (points[[0, -1]] - points[[1, -2]])
    return line(points)


@pytest.mark.parametrize("procedure", [Procedure.FIXED_ENDS, Procedure.GIVEN_COHESION])
def test_each_variation_is_the_analysis_of_the_varied_input(procedure):
    found = varied(procedure, water=0.5, f0=0.1)
    assert [each[:2] for each in found.variations] == [
        *(("slip", height) for height in (-1, -0.5, 0.5, 1)),
        *(("water", height) for height in (-0.5, 0.5)),
        *(("f0", change) for change in (-0.1, 0.1)),
    ]
    answers = [(*found.answer.cohesions, *found.answer.phis)]
    for kind, amount, answer, _, curve in found.variations:
        alone = back_analyse(
            replace(WET, water=WATER.raised(amount * (kind == "water"))),
            redrawn(amount * (kind == "slip")),
            f0=1 + amount * (kind == "f0"),
            procedure=procedure,
        )
        answers.append((alone.cohesion, alone.phi))
        assert (*answer.cohesions, *answer.phis) == pytest.approx(answers[-1], abs=0.01)
        assert (curve.c_max, curve.phi_max) == pytest.approx((alone.c_max, alone.phi_max), abs=0.01)
    extremes = np.column_stack([np.min(answers, axis=0), np.max(answers, axis=0)]).ravel()
    assert found.ranges[:, 0] == pytest.approx(extremes, abs=0.01)


def test_a_variation_with_no_answer_has_a_status_and_widens_the_warning():
    shallow = line([(8.5, 10), (12, 7.3), (16, 5.5), (20, 5)])
    seen = Observation(place_slip(replace(WET, water=None), shallow), 1.0)
    (found,) = analyse(Settings(Solver()), [seen], Shifts(slip=[9]))
    assert [each.error and each.error.status for each in found.variations] == [
        *["no_mass"] * 2,
        *[None] * 2,
    ]
    assert found.ranges[:2, 0] == pytest.approx(np.array([0.95, 1.05]) * found.answer.cohesions)
    assert any("wider" in text and "Slip +9 m" in text for text in found.warnings)


def test_water_rises_no_higher_than_the_ground_and_a_pond_stays():
    ponded = replace(WET, water=line([(-10, 9.5), (10, 9), (18, 6), (40, 6)]))
    mass, x = place_slip(ponded, SLIP), np.array([0, 10, 16, 30])
    assert mass.with_water_raised(1).section.water.elevation(x) == pytest.approx([10, 10, 7, 6])
    assert mass.with_water_raised(-2).section.water.elevation(x) == pytest.approx([7.25, 7, 6, 6])


def test_lowering_the_water_by_the_depth_found_gives_the_planned_factor():
    found = back_analyse(WET, SLIP)
    lowered = drawdown_of(found.stability, 1.1, 50)

    def factor(water):
        slope = replace(WET, strata=found.strata, water=water)
        return safety_factor(slope, SLIP).factor

    assert factor(WATER.raised(-lowered.needed)) == pytest.approx(1.1, abs=2e-4)
    assert lowered.factors[[0, -1]] == pytest.approx([1, factor(None)], abs=1e-6)
    assert lowered.restraints[0] == pytest.approx(0.1 * found.stability.solution.driving[0])
    assert np.isnan(drawdown_of(found.stability, 3, 50).needed)
