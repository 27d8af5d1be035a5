"""The parameters that the importers share."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFile

from ....engine.formats.tables import TABLE_SUFFIXES
from ....engine.text import tr
from ..base.parameters import choice, described, text
from ..base.run import Run

_UNITS = (None, 1.0, 0.01, 0.001, 0.3048)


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


def unit(*, advanced: bool = False) -> Any:
    return choice(
        "UNIT",
        tr("Unit of the file"),
        tr("A unit in a table's heading or cell outranks this. Results are in metres."),
        [tr("As the file states, else metres"), "m", "cm", "mm", "ft"],
        advanced=advanced,
    )


def unit_of(run: Run) -> float | None:
    """Metres in the unit that was chosen."""
    return _UNITS[run.choice("UNIT")]


def path_of(run: Run, name: str) -> Path | None:
    path = run.algorithm.parameterAsFile(run.parameters, name, run.context)
    return Path(path) if path else None
