"""ShakeMap grids, strong-motion records and tables of stations."""

from .accelerograms import read_accelerogram
from .reading import ShakingFiles, mixed_event_warnings, read_shaking
from .shakemap import ShakeGrid
from .stations import Station

__all__ = [
    "ShakeGrid",
    "ShakingFiles",
    "Station",
    "mixed_event_warnings",
    "read_accelerogram",
    "read_shaking",
]
