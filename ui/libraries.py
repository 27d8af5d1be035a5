"""The libraries that some installs of QGIS lack, and how to add them to this one."""

from __future__ import annotations

import shutil
import sys
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

from ..engine.errors import InputError
from ..engine.text import tr

_LIBRARIES = {"scipy": "SciPy", "shapely": "shapely", "matplotlib": "matplotlib"}
_MANAGERS = ("apt", "dnf", "zypper")


def missing_libraries() -> list[str]:
    """Found without importing any, which would slow QGIS's start."""
    return [name for name in _LIBRARIES if find_spec(name) is None]


def how_to_install(names: Sequence[str]) -> str:
    text = tr("Suberi needs {names}, which this QGIS cannot load. {remedy} Then restart QGIS.")
    return text.format(names=", ".join(_LIBRARIES[name] for name in names), remedy=_remedy(names))


@contextmanager
def explaining_missing_libraries() -> Iterator[None]:
    """A failed import of one of them becomes an `InputError` that names all that are missing."""
    try:
        yield
    except ImportError as error:
        # A broken library fails on some inner part, whose name does not say whose it is.
        frames = traceback.walk_tb(error.__traceback__)
        modules = [error.name or "", *(frame.f_globals.get("__name__", "") for frame, _ in frames)]
        failed = [name for module in modules if (name := module.partition(".")[0]) in _LIBRARIES]
        if not failed:
            raise
        raise InputError(how_to_install(sorted({failed[0], *missing_libraries()}))) from None


def _remedy(names: Sequence[str]) -> str:
    plain, packaged = " ".join(names), " ".join(f"python3-{name}" for name in names)
    if Path(sys.prefix, "conda-meta").is_dir():
        command = f"conda install -c conda-forge {plain}"
    elif sys.platform == "win32":
        text = tr("Start OSGeo4W Setup, choose Advanced Install, and add {packages} or qgis-full.")
        return text.format(packages=packaged)
    elif Path("/.flatpak-info").exists():
        command = f"flatpak run --command=pip3 org.qgis.qgis install --user {plain}"
    elif sys.platform == "linux" and (manager := next(filter(shutil.which, _MANAGERS), None)):
        command = f"sudo {manager} install {packaged}"
    else:
        command = f'"{Path(sys.prefix, "bin", "python3")}" -m pip install --user {plain}'
    return tr("Run “{command}” in a terminal.").format(command=command)
