import pytest
from gorkha_table import PAGE, solved_patches, table
from scipy.stats import mannwhitneyu


def test_the_manual_gives_todays_figures_for_gorkha(field_data):
    text = table(field_data / "gorkha")
    assert text in PAGE.read_text(encoding="utf-8"), "Run scripts/gorkha."
    found, printed = solved_patches(field_data / "gorkha"), text.splitlines()[2].split("|")[4:6]
    for name, area in zip(("phi_p_lim", "axis_slope"), printed):
        slid, stayed = (found[name][found["moved"] == flag] for flag in (1, 0))
        wins = mannwhitneyu(slid, stayed, alternative="greater").statistic
        assert float(area) == pytest.approx(wins / len(slid) / len(stayed), abs=5e-4)
