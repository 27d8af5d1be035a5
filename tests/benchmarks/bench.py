"""What the benchmarks share: timing, a running toolbox, and a venv for the peers."""

import os
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
_alive = []


def best_time(work, repeats=5, clock=time.perf_counter):
    """The shortest of several runs, in seconds."""
    times = []
    for _ in range(repeats):
        start = clock()
        work()
        times.append(clock() - start)
    return min(times)


def start_toolbox():
    """Start QGIS with the provider, so that `gis.run` works. End the script with `leave`."""
    from qgis.core import QgsApplication

    import suberi

    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(f"{QgsApplication.pkgDataPath()}/python/plugins")
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = suberi.classFactory(None)
    plugin.initProcessing()
    _alive.extend([application, plugin])


def leave(code=0):
    """Exit at once: QGIS can crash while Python takes it apart."""
    sys.stdout.flush()
    os._exit(code)


def peer_python(name, *pip_arguments):
    """The interpreter of a venv that holds a peer and none of our packages; made on first use."""
    venv = Path(os.environ.get("SUBERI_PEERS", ROOT / ".venv-peers")) / name
    python, stamp = venv / "bin" / "python", venv / "installed"
    if not stamp.exists() or stamp.read_text() != " ".join(pip_arguments):
        subprocess.run(["/usr/bin/python3", "-m", "venv", venv], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", *pip_arguments], check=True)
        stamp.write_text(" ".join(pip_arguments))
    return python
