"""The circle search beside brute force, on seeded benched, layered, wet sections: [sections]."""

import sys
import time

import numpy as np
from random_slopes import brute_force, random_section

from suberi.engine import Method
from suberi.engine.methods import Solver
from suberi.engine.search import FactorObjective, Limits, search_circles

FIRST_SEED = 1000
MIN_DEPTH = 0.5

if __name__ == "__main__":
    rows = []
    for seed in range(FIRST_SEED, FIRST_SEED + int(sys.argv[1] if sys.argv[1:] else 60)):
        section, base_level, kh = random_section(seed)
        objective = FactorObjective(Solver(Method.BISHOP), kh=kh)
        start = time.process_time()
        found = search_circles(
            section, objective, Limits(min_depth=MIN_DEPTH, base_level=base_level)
        )
        middle = time.process_time()
        excess = found.value / brute_force(section, objective, base_level, MIN_DEPTH, 40_000) - 1
        rows.append((excess, found.tried, middle - start, time.process_time() - middle))
        if excess > 0.002:
            print(f"seed {seed}: {excess:+.2%}")
    excess, tried, ours, brute = np.transpose(rows)
    print(
        f"{len(rows)} sections. F against brute force: {excess.min():+.2%} to {excess.max():+.2%}, "
        f"median {np.median(excess):+.3%}. Mean {tried.mean():.0f} trials in {ours.mean():.2f} s; "
        f"brute force {brute.mean():.2f} s."
    )
