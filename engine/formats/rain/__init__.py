"""Rain records."""

from .marks import Quality
from .records import Gauges, RainRecord, read_rainfall
from .steps import LongSteps

__all__ = [
    "Gauges",
    "LongSteps",
    "Quality",
    "RainRecord",
    "read_rainfall",
]
