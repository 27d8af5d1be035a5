"""Rain records."""

from .records import Gauges, RainRecord, read_rainfall
from .steps import LongSteps

__all__ = ["Gauges", "LongSteps", "RainRecord", "read_rainfall"]
