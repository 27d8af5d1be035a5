"""Start desktop QGIS on a virtual screen, install the zip, walk through the editor, and quit."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SCREEN = (1366, 768)

# The walk needs no network, so the news feed and the update checks are off.
_PROFILE = """
[PythonPlugins]
processing=true
[locale]
overrideFlag=true
userLocale={locale}
[qgis]
checkVersion=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true
[app]
plugin_installer\\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[Processing]
Configuration\\KEEP_DIALOG_OPEN=true
"""


def generated_site(folder):
    """The demo's hillside. A site gives places in its DEM's CRS, and chainages in metres."""
    import demo_site as demo

    demo.write_site(folder / "hillside.tif", folder / "hillside-data.gpkg")
    return {
        "dem": str(folder / "hillside.tif"),
        "line": demo.LINE,
        "logs": [(log.chainage, log.water, log.slip) for log in demo.LOGS],
        "ends": (demo.CROWN, demo.TOE),
    }


def walk(folder, site, *, locale="en", tutorial_only=False, patience=240, route="desktop_walk"):
    """Returns what the walk noted. Its files and a picture of each step are left in `folder`."""
    profile = folder / "profiles" / "default"
    (profile / "QGIS").mkdir(parents=True)
    (profile / "QGIS" / "QGIS3.ini").write_text(_PROFILE.format(locale=locale))
    (profile / "python" / "plugins").mkdir(parents=True)
    archive = subprocess.check_output([sys.executable, ROOT / "scripts" / "package", folder])
    orders = {**site, "folder": str(folder), "tutorial_only": tutorial_only}
    orders["zip"] = archive.decode().strip()
    (folder / "start.py").write_text(
        f"import sys\nsys.path.insert(0, {str(ROOT / 'scripts')!r})\n"
        f"import {route}\n{route}.start({orders!r})\n"
    )
    environment = {
        **os.environ,
        "QT_QPA_PLATFORM": "xcb",
        "OPENBLAS_NUM_THREADS": "1",
        # QGIS adopts the first Python on PATH, and only the system's has PyQGIS.
        "PATH": "/usr/bin:/bin",
    }
    environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
    screen = ["xvfb-run", "-a", "-s", "-screen 0 {}x{}x24 -dpi 96".format(*SCREEN)]
    qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", folder]
    with (folder / "qgis.log").open("w") as log:
        process = subprocess.Popen(
            [*screen, *qgis, "--code", folder / "start.py"],
            env=environment,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
        try:
            process.wait(patience)
        except BaseException:
            os.killpg(process.pid, signal.SIGTERM)
            raise
    record = folder / "notes.json"
    notes = json.loads(record.read_text()) if record.exists() else {"error": "QGIS stopped."}
    if process.returncode:
        notes.setdefault("error", f"QGIS ended with the status {process.returncode}.")
    if "error" in notes:
        raise RuntimeError(f"{notes['error']}\nSee {folder}\n{(folder / 'qgis.log').read_text()}")
    return notes
