"""The example's main section, as the tutorial and the tests use it."""

import sys
from importlib.util import find_spec, module_from_spec, spec_from_file_location
from pathlib import Path

if find_spec("suberi") is None:
    # The checkout's folder may have any name.
    _spec = spec_from_file_location("suberi", Path(__file__).resolve().parents[1] / "__init__.py")
    sys.modules["suberi"] = module_from_spec(_spec)

from suberi.ui.example.landscape import SURVEYS
from suberi.ui.example.site_files import write_site

__all__ = ["CROWN", "LINE", "LOGS", "TOE", "write_site"]

_MAIN = SURVEYS["A"]
LINE, LOGS, CROWN, TOE = _MAIN.line, _MAIN.logs, _MAIN.crown, _MAIN.toe
