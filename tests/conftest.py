"""Load the checkout as `suberi`, whatever its folder is called, and start the real QGIS."""

import os
import shutil
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
PLUGINS = Path(tempfile.mkdtemp(prefix="suberi-tests-"))
(PLUGINS / "suberi").symlink_to(ROOT)
sys.path.insert(0, str(PLUGINS))
# Debian's pyproj looks for its database under the interpreter's prefix, which a venv moves.
if find_spec("qgis") and Path("/usr/share/proj/proj.db").exists():
    os.environ.setdefault("PROJ_DATA", "/usr/share/proj")


def pytest_sessionstart(session):
    """QGIS can crash if it is taken apart while a layer is alive, so it is never taken apart."""
    if find_spec("qgis"):
        from qgis.core import QgsApplication

        QgsApplication.exitQgis = staticmethod(lambda: None)
    session.config.add_cleanup(lambda: _leave(session.exitstatus))


def _leave(status):
    shutil.rmtree(PLUGINS, ignore_errors=True)
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def plugin_path():
    """A folder that holds the checkout as `suberi`, for PYTHONPATH or QGIS_PLUGINPATH."""
    return PLUGINS


@pytest.fixture(scope="session")
def field_data(tmp_path_factory):
    """A copy, because QGIS leaves statistics beside the rasters that it opens."""
    folder = os.environ.get("SUBERI_FIELD_DATA")
    if not folder:
        pytest.skip("SUBERI_FIELD_DATA is not set")
    copy = shutil.copytree(folder, tmp_path_factory.mktemp("field") / "data")
    for path in [copy, *copy.rglob("*")]:
        path.chmod(path.stat().st_mode | 0o200)
    return copy


@pytest.fixture(scope="session")
def qgis_process(tmp_path_factory):
    """Run an algorithm in a new `qgis_process`: qgis_process("safetyfactor", SLIPS=...)."""
    from headless import Headless

    return Headless(tmp_path_factory.mktemp("profile")).run
