"""The methods and the searches beside pyslope and xslope, on ACADS 1(a) with 50 slices."""

import json
import os
import resource
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
from bench import best_time, leave, peer_python, start_toolbox

from reference import PUBLISHED, section_of
from suberi.engine import Method, SideFunction
from suberi.engine.methods import Solver
from suberi.engine.search import FactorObjective
from suberi.engine.section import Circles

CASE = PUBLISHED["acads-1a"]
SECTION = section_of(CASE).mirrored
BISHOP = FactorObjective(Solver(Method.BISHOP))
MORGENSTERN_PRICE = FactorObjective(Solver(Method.MORGENSTERN_PRICE, SideFunction.HALF_SINE))
PEERS = Path(__file__).parent / "peers" / "methods.py"
BATCH, MILLION = 20_000, 1_000_000


def circles(count):
    """Seeded circles from the crest to the toe or beyond it, in the mirrored section."""
    start, end, bow = (
        np.random.RandomState(0).uniform((-58, -30, 0.55), (-50, -26, 0.9), (count, 3)).T
    )
    return Circles.through(start, 35, end, 25, bow)


def peer(name, version, count):
    some = circles(count)
    finished = subprocess.run(
        [peer_python(name, f"{name}=={version}"), PEERS, name],
        input=json.dumps(np.column_stack([-some.centre_x, some.centre_z, some.radius]).tolist()),
        capture_output=True,
        text=True,
        env={**os.environ, "PYTHONPATH": "", "MPLBACKEND": "agg"},
    )
    if finished.returncode:
        sys.exit(finished.stderr)
    return json.loads(finished.stdout.splitlines()[-1])


def row(work, ours, theirs, target, note):
    verdict = "met" if theirs / ours >= target else "MISSED"
    print(
        f"{work:42}{ours * 1e3:10.4f} ms{theirs * 1e3:11.3f} ms{theirs / ours:7.1f}×"
        f"{target:6}×  {verdict}  {note}",
        flush=True,
    )


def per_surface(work, objective, theirs, target):
    batch = circles(BATCH)
    ours = best_time(lambda: objective(SECTION, batch), 20, time.process_time) / BATCH
    factors = np.array(theirs["factors"], dtype=float)
    gap = np.max(np.abs(objective(SECTION, circles(len(factors))) / factors - 1))
    row(work, ours, theirs["each"], target, f"F differs by at most {gap:.2%}")


def search(work, theirs, target, **parameters):
    import gis
    from published import published_inputs

    inputs = {**published_inputs(CASE), "BASE_LEVEL": CASE["bottom"], **parameters}
    found = gis.result("criticalsurface", **inputs)
    ours = best_time(lambda: gis.run("criticalsurface", **inputs), clock=time.process_time)
    trials, seconds, factor = theirs["searches"][-1]
    note = f"F = {found['fs']:.4f} in {found['trials']} trials; peer {factor:.4f} in {trials}"
    row(work, ours, seconds, target, note)


def peak_memory():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


if __name__ == "__main__":
    by_pyslope, by_xslope = peer("pyslope", "1.4.0", 500), peer("xslope", "1.1.1", 60)
    print(f"{'CPU time':42}{'Suberi':>13}{'peer':>14}{'ratio':>8}{'target':>8}")
    per_surface("Bishop, a surface (pyslope)", BISHOP, by_pyslope, 30)
    per_surface("Morgenstern-Price, a surface (xslope)", MORGENSTERN_PRICE, by_xslope, 200)
    start_toolbox()
    search("Bishop search, toolbox (pyslope)", by_pyslope, 50, METHOD=3)
    search("Spencer polylines, toolbox (xslope)", by_xslope, 5, METHOD=6, SHAPE=1)
    before = peak_memory()
    MORGENSTERN_PRICE(SECTION, circles(MILLION))
    print(
        f"Peak memory, QGIS included: {before:.0f} MB after the searches, "
        f"{peak_memory():.0f} MB after {MILLION:,} surfaces in one batch (target 500 MB)"
    )
    leave()
