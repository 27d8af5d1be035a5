import numpy as np
import pytest

from suberi.engine.report.seismic_batch import calibration_blocks
from suberi.engine.seismic import area_gain


def two_scores(count=200):
    chance = np.random.default_rng(8)
    moved = (np.arange(count) % 3 == 0).astype(float)
    slope = np.round(chance.normal(25 + 3 * moved, 5))
    return np.round(slope + chance.normal(10 + 4 * moved, 2)), slope, moved


def test_the_gain_and_its_interval_agree_with_a_jackknife_over_every_pair():
    angle, slope, moved = two_scores()
    wins = [np.sign(score[moved == 1, None] - score[moved == 0]) / 2 for score in (angle, slope)]
    pairs, variance = wins[0] - wins[1], 0
    for axis, count in enumerate(pairs.shape):
        variance += (count - 1) * np.var([np.delete(pairs, i, axis).mean() for i in range(count)])
    gain = area_gain([*angle, np.nan, 1, 1], [*slope, 1, np.nan, 1], [*moved, 1, 0, np.nan])
    assert gain == pytest.approx(pairs.mean() + 1.96 * np.sqrt(variance) * np.array([0, -1, 1]))


def test_one_slide_in_a_group_gives_no_interval():
    assert area_gain([3, 2, 1], [1, 2, 3], [1, 0, 0]) == pytest.approx(
        (1, np.nan, np.nan), nan_ok=True
    )


def test_the_report_judges_slope_on_the_same_slides_and_says_if_nothing_is_gained():
    angle, slope, moved = two_scores()
    assert "do not show" not in str(calibration_blocks(angle, slope, moved))
    unsolved = np.where(slope > 28, np.nan, slope + 10)
    blocks = calibration_blocks(unsolved, slope, moved)
    by_angle, by_slope = next(block.rows for block in blocks if hasattr(block, "rows"))
    assert by_slope[0] == "Slope alone" and by_slope[1] == by_angle[1]
    assert by_slope[2] == by_angle[2] - 10 and "do not show" in str(blocks)
