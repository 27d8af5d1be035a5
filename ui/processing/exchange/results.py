"""The main output of an algorithm whose input is a file, not a layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFields, QgsMemoryProviderUtils

from ....engine.errors import InputError
from ...styles import Style
from ..base.outputs import Columns, Row, write_results
from ..base.run import Run

_WARNINGS_LOGGED = 10


def write_imported(
    run: Run, columns: Columns, rows: Sequence[Row], kind: Any, crs: Any, style: Style
) -> None:
    """Raises `InputError` if not one row could be read. Warnings go to the log as well."""
    if not any(row.ok for row in rows):
        raise InputError(rows[0].messages[0])
    for row in [row for row in rows if row.ok and row.messages][:_WARNINGS_LOGGED]:
        run.warn(f"{row.name}: {' '.join(row.outcome[2])}")
    pattern = QgsMemoryProviderUtils.createMemoryLayer("", QgsFields(), kind, crs)
    write_results(run, pattern, columns, rows, style)
