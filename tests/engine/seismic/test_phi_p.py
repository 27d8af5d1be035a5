import numpy as np
import pytest

from reference import PUBLISHED, line, section_of, slip_points
from suberi.engine import Method, Section, Stratum, safety_factor
from suberi.engine.section import place_slip
from suberi.engine.seismic.assessment import KnownStrength, assess
from suberi.engine.seismic.coefficient import noda_uwabe
from suberi.engine.seismic.phi_p import cohesion_of, phi_of, phi_p_of

DIP = np.arctan(10 / 40)
WEDGE = place_slip(
    Section(line([(0, 10), (40, 10), (50, 0), (60, 0)]), [Stratum(18)]), line([(10, 10), (50, 0)])
).slices()


def test_kannos_conversion_in_every_direction():
    assert phi_of(27.29, 25, 339.04) == pytest.approx(23.86, abs=0.01)
    assert phi_p_of(25, 23.86, 339.04) == pytest.approx(27.29, abs=0.01)
    assert cohesion_of(27.29, 23.86, 339.04) == pytest.approx(25, abs=0.05)


def test_kannos_seismic_coefficients():
    ks = noda_uwabe([382, 380.9, 329.1, 400, 260, 330, 200])
    assert ks.round(3).tolist() == [0.243, 0.243, 0.232, 0.247, 0.214, 0.232, 0.204]


@pytest.mark.parametrize("angle", [0, 20, -30])
def test_a_block_needs_its_dip_plus_the_tilt_of_gravity(angle):
    found = assess(WEDGE, 0.2, KnownStrength(phi_p=30), input_angle=angle)
    tilt = np.arctan2(0.2 * np.cos(np.radians(angle)), 1 + 0.2 * np.sin(np.radians(angle)))
    assert found.phi_p_lim == pytest.approx(np.degrees(DIP + tilt))
    assert found.fs_lim == pytest.approx(np.tan(DIP + tilt) / np.tan(DIP))
    assert found.fs_seis == pytest.approx(np.tan(np.radians(30)) / np.tan(DIP + tilt))
    reserve = np.radians(30) - DIP
    assert found.ky == pytest.approx(np.sin(reserve) / np.cos(reserve + np.radians(angle)))


def test_phi_p_from_either_factor():
    at_rest = assess(WEDGE, 0.2, KnownStrength(factor=2))
    assert at_rest.phi_p == pytest.approx(np.degrees(np.arctan(0.5)))
    shaken = assess(WEDGE, 0.2, KnownStrength(factor=1, factor_is_seismic=True))
    assert shaken.phi_p == pytest.approx(np.degrees(DIP + np.arctan(0.2)))


@pytest.mark.parametrize("by_slice", [False, True])
def test_both_forms_give_fredlund_and_krahns_fellenius_factor(by_slice):
    case = PUBLISHED["fk1977-5"]
    slices = place_slip(section_of(case), line(slip_points(case))).slices()
    found = assess(slices, 0.1, KnownStrength(cohesion=600, phi=20), by_slice=by_slice)
    assert found.fs == pytest.approx(1.693, abs=0.002)


def test_the_converted_strength_is_at_the_limit_under_the_shaking():
    case = PUBLISHED["fk1977-5"]
    section, slip = section_of(case), line(slip_points(case))
    found = assess(place_slip(section, slip).slices(), 0.24, KnownStrength(cohesion=300))
    check = safety_factor(
        section, slip, method=Method.FELLENIUS, cohesion=300, phi=found.phi_lim[0, 0], kh=0.24
    )
    assert check.factor == pytest.approx(1)
