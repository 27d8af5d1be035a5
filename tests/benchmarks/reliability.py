"""The cost of a sample against a peer, the accuracy of Pf, and the memory of a long storm."""

import json
import resource
import subprocess
import tempfile
import time
from pathlib import Path

import bench
import numpy as np
import uncertain_slopes as slopes

from reference import PUBLISHED, arc, line
from suberi.engine import Method, Section, Stratum
from suberi.engine.methods import Solver, analyse_mass
from suberi.engine.reliability.layer_circles import layer_circles
from suberi.engine.reliability.random_slip import RandomSlip
from suberi.engine.reliability.sampling import Sampling, Settings, section_reliability
from suberi.engine.reliability.variables import Key, Scatter
from suberi.engine.search import FactorObjective, Limits

GROUND = [(0, 20), (20, 20), (40, 10), (70, 10)]
CIRCLE = (34, 30, 21.5)
SLICES = 30  # the peer's default
PEER = f"""
import json, time
from slope_stability.geometry import SlopeGeometry, SlopeSoilLayer
from slope_stability.probabilistic import monte_carlo_fos
soil = SlopeSoilLayer("soil", 20, -10, gamma=18, phi=18, c_prime=8)
slope = SlopeGeometry({GROUND}, [soil])
scatter = {{"c_prime": {{"std": 2}}, "phi": {{"std": 2}}, "gamma": {{"std": 0.9}}}}
times = []
for _ in range(5):
    start = time.process_time()
    found = monte_carlo_fos(slope, scatter, *{CIRCLE}, n=1000, seed=0, n_slices={SLICES})
    times.append((time.process_time() - start) / 1000)
print(json.dumps([min(times), found.fos_mean, found.pf]))
"""


def cost_of_a_sample():
    packages = ("--no-deps", "geotech-staff-engineer==5.33.0", "numpy", "scipy")
    python = bench.peer_python("geotech-staff-engineer", *packages)
    printed = subprocess.run([python, "-I", "-c", PEER], check=True, stdout=subprocess.PIPE)
    peer, mean, failure = json.loads(printed.stdout)
    print(f"Peer, Bishop: {1e6 * peer:.0f} µs a sample; mean F {mean:.3f}, Pf {failure:.3f}")
    section = Section(line(GROUND), [Stratum(18, 8, 18)])
    scatter = {Key("c"): Scatter(2), Key("phi"): Scatter(2), Key("gamma"): Scatter(0.9)}
    settings, results = Settings(Sampling.PLAIN, 0, 50_000), []
    for method, slices in ((Method.BISHOP, SLICES), (Method.BISHOP, 50), (Method.SPENCER, 50)):

        def work(method=method, slices=slices):
            slip = slopes.random_slip(section, arc(*CIRCLE), scatter, method, slices=slices)
            results.append(section_reliability([slip], settings).slips[0])

        ours = bench.best_time(work, 3, time.process_time) / settings.most
        print(
            f"{method.label}, {slices} slices: {1e6 * ours:.1f} µs, 1/{peer / ours:.0f} of the "
            f"peer; mean F {results[-1].moments[0]:.3f}, Pf {results[-1].failure.value:.3f}"
        )


def accuracy():
    for exact in (0.3, 1e-2, 1e-4, 1e-6):
        slip = slopes.wedge(slopes.cohesion_for(exact))
        runs = [section_reliability([slip], Settings(seed=seed)).slips[0] for seed in range(100)]
        print(
            f"Pf {exact:g} over 100 seeds: worst error "
            f"{max(abs(run.failure.value / exact - 1) for run in runs):.1%}, at most "
            f"{max(run.samples for run in runs)} samples, the interval covers it "
            f"{sum(run.failure.low <= exact <= run.failure.high for run in runs)} times"
        )


def three_layers():
    solver = Solver(Method.FELLENIUS)
    limits = Limits(base_level=slopes.LAYERED_BASE)
    circles, _ = layer_circles(slopes.layered_section(), FactorObjective(solver), limits)
    slips = [RandomSlip(analyse_mass(c.mass, solver), slopes.layered_scatter()) for c in circles]
    for settings in (Settings(), Settings(Sampling.PLAIN, 0, 1_000_000)):
        found = section_reliability(slips, settings)
        each = ", ".join(f"{slip.failure.value:.3g}" for slip in found.slips)
        print(
            f"Three layers, {settings.sampling.label}: {each}; system {found.system.value:.3f} "
            f"({found.system.low:.3f} to {found.system.high:.3f}), sum {found.plain_sum:.3f}"
        )


def li_and_lumb():
    from gis import result
    from published import published_inputs

    scatter = {"COHESION_SD": 3.6, "PHI_SD": 3, "GAMMA_SD": 0.9, "RU_SD": 0.02}
    found = result("reliability", **published_inputs(PUBLISHED["li-lumb"]), **scatter, METHOD=3)
    print(f"Li and Lumb: F {found['fs']:.3f}, lognormal index {found['beta_ln']:.2f}")


def storm_on_a_hundred_sections(method):
    from gis import records, run, section_lines

    def lines(points):
        return section_lines(*((points, {"section_id": number}) for number in range(100)))

    rain = 90 * np.exp(-(((np.arange(72) - 40) / 7) ** 2))
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "rain.csv")
        table.write_text("hours,rain\n" + "".join(f"{h + 1},{r:.1f}\n" for h, r in enumerate(rain)))
        start = time.process_time()
        found = run(
            "rainfall",
            SECTIONS=lines(GROUND),
            SLIPS=lines(arc(*CIRCLE, 41)),
            RAINFALL=str(table),
            METHOD=int(method),
            COHESION=20,
            PHI=8,
            COHESION_SD=2,
            PHI_SD=2,
            GAMMA_SD=0.9,
            POROSITY=47,
            SATURATION=40,
            LAYER_DEPTH=7,
            HALF_LIFE=48,
            REPORT=str(Path(folder, "report.html")),
        )
        seconds = time.process_time() - start
    rows = records(found["OUTPUT"])
    assert len(rows) == 7200 and {row["status"] for row in rows} == {"ok"}
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(
        f"72 hours on 100 sections, {method.label}, with the report: {seconds:.1f} s; the "
        f"process, QGIS included, peaks at {peak:.0f} MB; Pf reaches "
        f"{max(row['pf'] for row in rows):.2f}"
    )


if __name__ == "__main__":
    cost_of_a_sample()
    accuracy()
    three_layers()
    bench.start_toolbox()
    li_and_lumb()
    storm_on_a_hundred_sections(Method.BISHOP)
    storm_on_a_hundred_sections(Method.MORGENSTERN_PRICE)
    bench.leave()
