"""The parameters that the importers share."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFile

from ....engine.formats.tables import TABLE_SUFFIXES
from ....engine.text import tr
from ..base.parameters import described, text
from ..base.run import Run


def input_file(
    name: str, label: str, help_text: str, *suffixes: str, optional: bool = False
) -> Any:
    """A table, or a file with one of `suffixes`. Scripts may give any file, or a folder."""
    patterns = " ".join(f"*{s} *{s.upper()}" for s in (*suffixes, *TABLE_SUFFIXES))
    kinds = f"{tr('Supported files')} ({patterns});;{tr('All files')} (*)"
    parameter = QgsProcessingParameterFile(name, label, optional=optional, fileFilter=kinds)
    return described(parameter, help_text)


def reading_options() -> list[Any]:
    """`SHEET` and `ENCODING`."""
    return [
        text(
            "SHEET",
            tr("Sheet"),
            tr("The sheet of a workbook. If empty, it is found by its headings."),
        ),
        text(
            "ENCODING",
            tr("Encoding"),
            tr("Such as CP932 or CP1252. Needed only if a warning says that it is not certain."),
        ),
    ]


def path_of(run: Run, name: str) -> Path | None:
    path = run.algorithm.parameterAsFile(run.parameters, name, run.context)
    return Path(path) if path else None
