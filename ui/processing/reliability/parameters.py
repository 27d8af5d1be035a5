"""The parameters that `reliability` and `rainfall` share."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterMatrix

from ....engine.reliability import (
    DEFAULT_SAMPLES,
    DEFAULT_TARGET,
    LEAST_SAMPLES,
    MOST_SAMPLES,
    Sampling,
)
from ....engine.text import tr
from ..base import parameters as p
from ..sections import parameters as shared
from ..stability.search_limits import limit_parameters

# The choices of `LOGNORMAL`, in their public order.
LOGNORMAL_CHOICES = ("c", "phi", "gamma", "q", "ru", "kh")


def random_inputs() -> list[Any]:
    slips = shared.slips(optional=True)
    found = tr("Without them, the critical circle that touches the base of each stratum is found.")
    slips.setHelp(f"{slips.help()} {found}")
    return [
        *(slips if one.name() == "SLIPS" else one for one in shared.section_inputs()),
        *shared.strength_inputs(),
        *_scatter(),
        *_distributions(),
        *_search(),
        *_sampling(),
    ]


def _scatter() -> list[Any]:
    deviation = partial(p.number, most=1e7, per="SLIPS")

    stored = tr("If not set, the field {field} of the slip is used, or else that of each stratum.")
    return [
        deviation(
            "COHESION_SD",
            tr("Standard deviation of c (kPa)"),
            stored.format(field="c_sd"),
            typical="0.2 c – 0.4 c",
        ),
        deviation(
            "PHI_SD",
            tr("Standard deviation of φ (°)"),
            stored.format(field="phi_sd"),
            typical="1–4",
        ),
        deviation(
            "TAN_PHI_SD",
            tr("Standard deviation of tan φ"),
            tr("In place of that of φ: tan φ is then the random variable.")
            + " "
            + stored.format(field="tanphi_sd"),
        ),
        deviation(
            "GAMMA_SD",
            tr("Standard deviation of γ (kN/m³)"),
            tr("If not set, each stratum's field gamma_sd is used. γsat moves with γ."),
            typical="0.5–1.5",
        ),
        deviation(
            "LOAD_SD",
            tr("Standard deviation of each load (kPa)"),
            tr("If not set, each load's field q_sd is used."),
        ),
        deviation("RU_SD", tr("Standard deviation of ru"), tr("For sections with no water table.")),
        deviation(
            "WATER_SD",
            tr("Standard deviation of the water level (m)"),
            tr("The whole line moves up or down, normally distributed, and stops at the ground."),
            typical="0.5–2",
        ),
        deviation("KH_SD", tr("Standard deviation of kh"), tr("A draw below zero is set to zero.")),
    ]


def _distributions() -> list[Any]:
    lognormal = QgsProcessingParameterEnum(
        "LOGNORMAL",
        tr("Lognormal for these alone"),
        ["c", "φ", "γ", "q", "ru", "kh"],
        allowMultiple=True,
        optional=True,
    )
    correlations = QgsProcessingParameterMatrix(
        "CORRELATIONS",
        tr("Other correlations"),
        1,
        False,
        [tr("Variable"), tr("Other variable"), tr("Correlation")],
        optional=True,
    )
    return [
        p.choice(
            "DISTRIBUTION",
            tr("Distribution"),
            tr(
                "Of every variable but the water level. An impossible draw, such as a negative c, "
                "is set to the nearest possible value. The fields c_dist, phi_dist, gamma_dist "
                "and q_dist (normal or lognormal) override it for one stratum or load."
            ),
            [tr("Normal"), tr("Lognormal")],
        ),
        p.described(
            lognormal, tr("These are lognormal although the distribution is normal."), True
        ),
        p.number(
            "C_PHI_CORRELATION",
            tr("Correlation of c and φ"),
            tr(
                "Within each stratum; often negative. If not set, each stratum's field c_phi_corr "
                "is used, or else 0."
            ),
            least=-1,
            most=1,
        ),
        p.described(
            correlations,
            tr(
                "Rows of two variables and their correlation. The variables are c, phi, gamma, q, "
                "ru, water and kh, with a number for one stratum or load: c1, c2, 0.5. Without "
                "numbers, gamma, phi pairs them within each stratum, and c, c pairs all strata."
            ),
            True,
        ),
    ]


def _search() -> list[Any]:
    note = tr("It applies only if no slips are given.")
    return [p.described(limit, f"{limit.help()} {note}", True) for limit in limit_parameters()]


def _sampling() -> list[Any]:
    return [
        p.choice(
            "SAMPLING",
            tr("Sampling"),
            tr(
                "The fast method moves its samples to where the failures are, and weights them. "
                "Plain Monte Carlo is the check, and needs about 1,600 / Pf samples."
            ),
            [option.label for option in Sampling],
            advanced=True,
        ),
        p.number(
            "TARGET_COV",
            tr("Target coefficient of variation of Pf"),
            tr("Sampling stops here: 0.025 gives Pf to about 5%. With 0, all samples are drawn."),
            DEFAULT_TARGET,
            most=0.5,
            advanced=True,
        ),
        p.number(
            "MAX_SAMPLES",
            tr("Greatest number of samples"),
            tr("For each slip, from 1,000 to 10,000,000."),
            DEFAULT_SAMPLES,
            least=LEAST_SAMPLES,
            most=MOST_SAMPLES,
            whole=True,
            advanced=True,
        ),
        p.number(
            "SEED",
            tr("Seed"),
            tr("The same seed and inputs give the same results."),
            0,
            most=2**31 - 1,
            whole=True,
            advanced=True,
        ),
    ]
