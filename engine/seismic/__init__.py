"""The φp method and seismic coefficients."""

from .accelerogram import RECORD_FIELDS, Accelerogram, RecordResponse, azimuth_between
from .api import seismic_phi_p
from .assessment import KnownStrength
from .calibration import Roc, area_gain, moved_flag, roc
from .coefficient import GAL_BY_UNIT, GRAVITY_GAL, KsFormula, KsLaw, PgaUnit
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
    "GRAVITY_GAL",
    "RECORD_FIELDS",
    "Accelerogram",
    "BaseForces",
    "DisplacementModel",
    "KnownStrength",
    "KsFormula",
    "KsLaw",
    "PgaRaster",
    "PgaStations",
    "PgaUnit",
    "RecordResponse",
    "Roc",
    "Scenario",
    "SeismicCheck",
    "SeismicProblem",
    "SeismicStatus",
    "Shaking",
    "Value",
    "area_gain",
    "azimuth_between",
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
