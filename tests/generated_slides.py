"""Seeded wet slides of the usual shapes, with a known strength, and observations of them."""

import numpy as np

from suberi.engine import Case, Profile, Section, Slip, Stratum, Study, WaterLine, compare_cases


def section_of(random, scale=1.0):
    """A chair or a bowl, 80 to 400 m long, with its slip and its water at any share of its
    depth.
    """
    length, slope = random.uniform(80, 400) * scale, np.tan(np.radians(random.uniform(12, 28)))
    x = np.linspace(-0.2, 1.2, 29) * length
    along = np.clip(x / length, 0, 1)
    ground = Profile(
        x, slope * length * (1 - along + 0.03 * np.sin(3 * np.pi * along) * random.uniform(-1, 1))
    )
    if random.rand() < 0.5:
        shares, depths = np.array([0, 0.1, 0.45, 0.85, 1]), np.array([0, 0.9, 1, 0.6, 0])
    else:
        shares = np.linspace(0, 1, 9)
        depths = np.sin(np.pi * shares**0.8) * (shares < 1)
    depth = random.uniform(0.05, 0.1) * length
    slip = Profile(shares * length, ground.elevation(shares * length) - depth * depths)

    def water(share):
        return Profile(
            x, ground.z - (1 - share) * depth * np.interp(along, [0, 0.7, 1], [1, 1, 0.05])
        )

    return Section(ground, [Stratum(18)]), slip, water


def observed_slide(seed, method, plan=None):
    """Studies of two or three observations, and the c and φ that they come from.

    `plan` is the count of water levels observed in each section.
    """
    random = np.random.RandomState(seed)
    cohesion, phi = random.uniform(0, 40), random.uniform(8, 32)
    plan = plan or [[2], [1, 1], [2, 1], [1, 1, 1]][random.randint(4)]
    studies = []
    for number, count in enumerate(plan):
        section, line, water = section_of(random, 0.5**number)
        levels = random.uniform(0.6, 0.9), random.uniform(0.1, 0.4)
        cases = [
            Case(str(n), features=[WaterLine(water(level))])
            for n, level in enumerate(levels[:count])
        ]
        true = compare_cases(Study(section, [Slip(line, cohesion, phi)], cases), method=method)
        cases = [
            Case(c.id, None, c.features, f0=r.factor + 0.02 * random.randn())
            for c, r in zip(cases, true)
        ]
        studies.append(Study(section, [Slip(line)], cases))
    return studies, cohesion, phi
