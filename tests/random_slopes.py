"""Seeded benched, layered, wet sections, and a brute-force search with its own geometry."""

import numpy as np

from suberi.engine import Profile, Section, Stratum, StripLoad
from suberi.engine.section import Circles


def random_section(seed):
    """A section of one to four faces, sometimes two-sided, with its base level and kh."""
    random = np.random.RandomState(seed)
    x, z = [0.0, random.uniform(15, 40)], [0.0, 0.0]
    for _ in range(random.randint(1, 5)):
        height = random.uniform(2, 12)
        x += [x[-1] + height / np.tan(np.radians(random.uniform(18, 65)))]
        x += [x[-1] + random.uniform(1.5, 14)]
        z += [z[-1] + height, z[-1] + height + random.uniform(0, 0.3)]
    if random.rand() < 0.3:
        fall = random.uniform(0.3, 1) * z[-1]
        x, z = [*x, x[-1] + fall * random.uniform(1, 2.5)], [*z, z[-1] - fall]
    x, z = np.array([*x, x[-1] + random.uniform(15, 40)]), np.array([*z, z[-1]])
    ends, top = x[[0, -1]], z.max()

    def soil(line=None, weak=False):
        cohesion = random.uniform(0, 4) if weak else random.uniform(4, 35)
        phi = random.uniform(8, 16) if weak else random.uniform(15, 36)
        return Stratum(random.uniform(16, 21), cohesion, phi, line)

    strata, dip = [soil()], random.uniform(-0.03, 0.12) * (ends - ends.mean())
    for level in np.sort(random.uniform(-4, 0.8 * top, random.randint(0, 4)))[::-1]:
        line = Profile(ends, level + dip)
        if random.rand() < 0.4:
            strata += [soil(line, weak=True), soil(line.raised(-random.uniform(0.2, 0.8)))]
        else:
            strata += [soil(line)]
    water = None
    if random.rand() < 0.7:
        level = z * random.uniform(0.3, 0.8) - random.uniform(0, 2)
        pond = random.uniform(0.5, 3) if random.rand() < 0.3 else -np.inf
        water = Profile(x, np.maximum(level, pond))
    loads = []
    if random.rand() < 0.3:
        start = x[3] + random.uniform(0, 2)
        loads = [StripLoad(start, start + random.uniform(2, 8), random.uniform(10, 80))]
    kh = random.uniform(0.05, 0.2) if random.rand() < 0.3 else 0.0
    section = Section(Profile(x, z), strata, water, loads)
    return section.mirrored if random.rand() < 0.5 else section, -8.0, kh


def brute_force(section, objective, base_level, min_depth, count):
    """The lowest value among random circles, drawn ever closer to the best hundred so far."""
    random, lowest = np.random.RandomState(1), np.inf
    for facing in (section, section.mirrored):
        ground = facing.ground
        start = random.uniform(ground.start, ground.end, count)
        width = (ground.end - ground.start) * random.uniform(0.1, 1, count) ** 2
        trials = np.column_stack([start, start + width, random.uniform(0.03, 1.5, count)])
        for spread in (0.05, 0.02, 0.005, 0.001, 0):
            values = _values(facing, objective, trials, base_level, min_depth)
            lowest = min(lowest, values.min())
            best = np.repeat(trials[np.argsort(values)[:100]], max(count // 1000, 1), axis=0)
            size = np.column_stack([best[:, 1] - best[:, 0]] * 2 + [np.ones(len(best))])
            trials = best + spread * size * random.standard_normal(best.shape)
    return lowest


def _values(section, objective, trials, base_level, min_depth):
    ground = section.ground
    start, end, bow = trials.T
    z0, z1 = ground.elevation(start), ground.elevation(end)
    fits = (start >= ground.start) & (end <= ground.end) & (end > start) & (bow > 0.03)
    rows = np.flatnonzero(fits & (bow < np.arctan2(end - start, np.abs(z0 - z1))))
    arcs = Circles.through(start[rows], z0[rows], end[rows], z1[rows], bow[rows])
    first, last = arcs.start[:, None], arcs.end[:, None]
    x = np.hstack([first + (last - first) * np.linspace(0, 1, 30), np.clip(ground.x, first, last)])
    depth = ground.elevation(x) - arcs.elevation(x)
    deepest = arcs.elevation(np.clip(arcs.centre_x[:, None], first, last))[:, 0]
    good = (depth.min(axis=1) > -1e-9) & (depth.max(axis=1) >= min_depth) & (deepest >= base_level)
    values = np.full(len(trials), np.nan)
    values[rows[good]] = objective(section, arcs.take(good))
    return np.where(np.isnan(values), np.inf, values)
