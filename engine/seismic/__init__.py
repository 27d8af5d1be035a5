"""The φp method and seismic coefficients."""

from .api import seismic_phi_p
from .assessment import KnownStrength
from .calibration import Roc, area_gain, moved_flag, roc
from .coefficient import GAL_BY_UNIT, KsFormula, KsLaw, PgaUnit
from .newmark import DisplacementModel
from .outcomes import SeismicStatus, note_texts
from .phi_p import CALIBRATED_BAND, BaseForces
from .results import is_scenario_field, result_names, scenario_field, seismic_results
from .shaking import Scenario, Shaking, Value, unit_warnings
from .slips import SeismicCheck, SeismicProblem, check_slips
from .sources import DEFAULT_REACH, PgaRaster, PgaStations

__all__ = [
    "CALIBRATED_BAND",
    "DEFAULT_REACH",
    "GAL_BY_UNIT",
    "BaseForces",
    "DisplacementModel",
    "KnownStrength",
    "KsFormula",
    "KsLaw",
    "PgaRaster",
    "PgaStations",
    "PgaUnit",
    "Roc",
    "Scenario",
    "SeismicCheck",
    "SeismicProblem",
    "SeismicStatus",
    "Shaking",
    "Value",
    "area_gain",
    "check_slips",
    "is_scenario_field",
    "moved_flag",
    "note_texts",
    "result_names",
    "roc",
    "scenario_field",
    "seismic_phi_p",
    "seismic_results",
    "unit_warnings",
]
