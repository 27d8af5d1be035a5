"""Borehole logs, from a table or the Japanese exchange XML."""

from .from_table import Axes, TableCrs
from .levels import Levels
from .logs import JGD2011, NO_READING, BoreholeLog, Reading
from .reading import read_logs

__all__ = [
    "JGD2011",
    "NO_READING",
    "Axes",
    "BoreholeLog",
    "Levels",
    "Reading",
    "TableCrs",
    "read_logs",
]
