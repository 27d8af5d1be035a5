"""Back analysis: its speed beside xslope, a batch of 1,000 sections, and the round trip."""

import json
import os
import subprocess
import time
from collections import Counter
from pathlib import Path

import numpy as np
import round_trip
from bench import best_time, leave, peer_python, start_toolbox

from reference import BACK_ANALYSIS, line
from suberi.engine import Method, Procedure, Section, Stratum, back_analyse
from suberi.engine.methods import Solver

CASE = BACK_ANALYSIS["yamagami-ueta"]
SECTIONS = 1000


def by_xslope():
    script = Path(__file__).parent / "peers" / "back_analysis.py"
    printed = subprocess.check_output(
        [peer_python("xslope", "xslope==1.1.1"), script],
        input=json.dumps(CASE).encode(),
        env={**os.environ, "PYTHONPATH": "", "MPLBACKEND": "agg"},
    )
    return json.loads(printed.splitlines()[-1])


def one_slip():
    from gis import run, section_lines

    peer = by_xslope()
    print(f"xslope, c alone (c = {peer['c']:.2f} kPa): {peer['seconds'] * 1e3:.0f} ms")
    section, slip = Section(line(CASE["ground"]), [Stratum(CASE["gamma"])]), line(CASE["slip"])
    inputs = {
        "SECTIONS": section_lines((CASE["ground"], {})),
        "SLIPS": section_lines((CASE["slip"], {})),
        "GAMMA": CASE["gamma"],
        "F0": CASE["f0"],
    }
    for name, work in (
        ("Python", lambda: back_analyse(section, slip, f0=CASE["f0"])),
        ("toolbox", lambda: run("backanalysis", **inputs, SENSITIVITY=False)),
        ("toolbox, with sensitivity", lambda: run("backanalysis", **inputs)),
    ):
        seconds = best_time(work, 15, time.process_time)
        ratio = seconds / peer["seconds"]
        print(
            f"Suberi, c and φ, {name}: {seconds * 1e3:.0f} ms, {ratio:.2f} of xslope (target 0.5)"
        )


def batch():
    from gis import records, run, section_lines

    random = np.random.default_rng(1)
    scales = random.uniform(2, 6, (SECTIONS, 1)) * random.uniform(0.9, 1.1, (SECTIONS, 2))
    water = [(-10, 8), (10, 7), (20, 4.5), (40, 4.5)]
    inputs = {
        name: section_lines(
            *((scale * points, {"section_id": i}) for i, scale in enumerate(scales))
        )
        for name, points in (
            ("SECTIONS", CASE["ground"]),
            ("SLIPS", CASE["slip"]),
            ("WATER", water),
        )
    }
    for sensitivity in (False, True):
        start = time.process_time()
        output = run("backanalysis", **inputs, SENSITIVITY=sensitivity)["OUTPUT"]
        seconds = time.process_time() - start
        statuses = dict(Counter(row["status"] for row in records(output)))
        print(f"{SECTIONS:,} wet sections, sensitivity {sensitivity}: {seconds:.1f} s, {statuses}")


def reference_cases():
    ground, soil = line(CASE["ground"]), Stratum(CASE["gamma"])
    true = Section(ground, [Stratum(CASE["gamma"], CASE["c"], CASE["phi"])])
    circle = round_trip.critical_slip(true, Solver(Method.FELLENIUS), polyline=False)
    for method, (slip, f0) in ((0, (line(CASE["slip"]), CASE["f0"])), (1, circle)):
        for procedure in list(Procedure)[:3]:
            options = {"f0": f0, "method": method, "procedure": procedure}
            found = back_analyse(Section(ground, [soil]), slip, **options)
            print(
                f"{Method(method).label}, {procedure.label}: {found.cohesion:.2f}, {found.phi:.2f}"
            )


def two_layers():
    case = BACK_ANALYSIS["two-layers"]
    strata = [Stratum(case["gamma"]), Stratum(case["gamma"], top=line(case["boundary"]))]

    def fitted(noise):
        slip = np.array(case["slip"])
        slip[1:-1, 1] += noise
        section, options = Section(line(case["ground"]), strata), {"f0": case["f0"], "procedure": 2}
        return back_analyse(section, line(slip), **options)

    print("Two layers:", [f"{s.cohesion:.2f}, {s.phi:.2f}" for s in fitted(0).strata])
    noisy = [fitted(noise) for noise in np.random.default_rng(1).normal(0, 0.1, (20, 13))]
    upper = [found.strata[0].cohesion for found in noisy]
    qualities = dict(Counter(found.quality for found in noisy))
    print(f"With 0.1 m of noise: {qualities}, upper c from {min(upper):.0f} to {max(upper):.0f}")


def recovery():
    slides = [round_trip.slide(number) for number in range(round_trip.SLOPES)]
    for procedure in (Procedure.FIXED_ENDS, Procedure.OPTIMISATION, Procedure.TRANSLATION):
        outcomes = [round_trip.recover(slide, procedure) for slide in slides]
        hits = Counter(each.verdict for each in outcomes if each.recovered)
        misses = Counter(each.verdict for each in outcomes if not each.recovered)
        c, phi = np.nanmedian(np.abs([each[:2] for each in outcomes]), axis=0)
        print(
            f"Round trip, {procedure.name.lower()}: {sum(hits.values())} of {len(slides)} within "
            f"5% and 0.5° {dict(hits)}; the rest {dict(misses)}; median errors {c:.1%}, {phi:.2f}°"
        )


if __name__ == "__main__":
    start_toolbox()
    one_slip()
    batch()
    reference_cases()
    two_layers()
    recovery()
    leave()
