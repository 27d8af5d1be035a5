"""Run the checkout's algorithms through qgis_process, in a scratch profile."""

import os
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


class Headless:
    def __init__(self, profile, plugin=ROOT):
        plugins = Path(profile) / "plugins"
        plugins.mkdir(parents=True)
        (plugins / "suberi").symlink_to(plugin)
        self.environment = {
            **os.environ,
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_PLUGINPATH": str(plugins),
            "QGIS_CUSTOM_CONFIG_PATH": str(profile),
            # QGIS adopts the first Python on PATH, and only the system's has PyQGIS.
            "PATH": "/usr/bin:/bin",
        }
        # Debian 12's wrapper script is broken.
        self.program = shutil.which("qgis_process.bin") or "qgis_process"
        self.call("plugins", "enable", "suberi")

    def call(self, *arguments):
        done = subprocess.run(
            [self.program, *arguments], env=self.environment, capture_output=True, text=True
        )
        if done.returncode or "Traceback" in done.stderr:
            raise RuntimeError(f"qgis_process {' '.join(arguments)}\n{done.stdout}{done.stderr}")
        return done.stdout

    def run(self, algorithm, **parameters):
        values = (f"{name}={value}" for name, value in parameters.items())
        return self.call("run", f"suberi:{algorithm}", "--", *values)
