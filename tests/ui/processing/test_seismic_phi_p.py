import numpy as np
import pytest

from gis import result, section_lines


def test_a_block_at_400_gal():
    found = result(
        "seismicphip",
        SECTIONS=section_lines(([(0, 10), (40, 10), (50, 0), (60, 0)], {})),
        SLIPS=section_lines(([(10, 10), (50, 0)], {})),
        PGA=400,
        F0=2,
        COHESION=5,
    )
    assert found["ks"] == pytest.approx(0.247, abs=5e-4)
    assert found["phi_p_lim"] == pytest.approx(np.degrees(np.arctan(0.25) + np.arctan(found["ks"])))
    assert found["fs"] == pytest.approx(2)
    stress = 18 * 150 * 40 / 1700
    assert found["phi_conv"] == pytest.approx(np.degrees(np.arctan(0.5 - 5 / stress)))
