"""Seeded random slopes, for tests of properties that hold on any section."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from suberi.engine import LineLoad, Profile, Section, Stratum, StripLoad, Support, TensionCrack
from suberi.engine.section import Circles


class Problem(NamedTuple):
    """A slope that falls towards +x, and a slip in it."""

    section: Section
    slip: Profile
    kh: float

    def moved(self, scale=1.0, dx=0.0, dz=0.0):
        """Every length times `scale`, then shifted; a negative scale mirrors the chainage."""
        size, section = abs(scale), self.section

        def move(line):
            return line and Profile(scale * line.x + dx, size * line.z + dz)

        moved = replace(
            section,
            ground=move(section.ground),
            water=move(section.water),
            confined=move(section.confined),
            strata=[
                replace(
                    s,
                    top=move(s.top),
                    cohesion=size * s.cohesion,
                    water=move(s.water),
                    c_datum=s.c_datum and size * s.c_datum + dz,
                )
                for s in section.strata
            ],
            loads=[
                StripLoad(
                    *(scale * x + dx for x in (q.start, q.end)), *(size * p for p in q.pressures)
                )
                for q in section.loads
            ],
            forces=[
                LineLoad(scale * f.chainage + dx, size**2 * f.force, np.sign(scale) * f.tilt)
                for f in section.forces
            ],
            supports=[
                replace(
                    s,
                    head=(scale * s.head[0] + dx, size * s.head[1] + dz),
                    tail=(scale * s.tail[0] + dx, size * s.tail[1] + dz),
                    capacity=size**2 * s.capacity,
                    bond=s.bond and size * s.bond,
                )
                for s in section.supports
            ],
            crack=replace(section.crack, depth=size * section.crack.depth),
        )
        return Problem(moved, move(self.slip), self.kh)

    def with_section(self, **changes):
        return self._replace(section=replace(self.section, **changes))

    def with_strata(self, **changes):
        """Each change is a function of a stratum's present value."""
        return self.with_section(
            strata=[
                replace(s, **{name: change(getattr(s, name)) for name, change in changes.items()})
                for s in self.section.strata
            ]
        )


def random_problem(seed, shape=None):
    """Layered, with a water table, a pond or ru, and at times a wall, rough ground, loads, a crack
    and shaking. `shape` is "circle", "polyline" or "plane"; by default the first two alternate.
    """
    rng = np.random.default_rng(seed)
    height = rng.uniform(6, 25)
    run = height * rng.uniform(1.3, 3.0)
    ground = _ground(rng, height, run)
    shape = shape or ("circle", "polyline")[seed % 2]
    slip = _slip(rng, ground, height, run, shape)
    wetness = rng.choice(["dry", "ru", "table", "table", "pond"])
    start = rng.uniform(-height, run / 2)
    strip = StripLoad(start, start + rng.uniform(2, run), rng.uniform(5, 60))
    crack = TensionCrack(height * rng.uniform(0.03, 0.1), rng.choice([0, 0.6, 1]))
    section = Section(
        ground,
        _strata(rng, ground, height),
        water=_water(rng, ground, height, run, wetness),
        loads=[strip] if rng.random() < 0.5 else [],
        ru=rng.uniform(0.1, 0.35) if wetness == "ru" else 0.0,
        crack=crack if rng.random() < 0.4 else TensionCrack(),
    )
    return Problem(section, slip, float(rng.choice([0, 0, rng.uniform(0.05, 0.2)])))


def fitted_out(seed):
    """A `random_problem` with supports, line loads, a varying strip, and more kinds of water."""
    problem, rng = random_problem(seed), np.random.default_rng(1000 + seed)
    ground, (first, *others) = problem.section.ground, problem.section.strata
    height, width = float(np.ptp(ground.z)), problem.slip.end - problem.slip.start
    x = problem.slip.start + width * rng.uniform([0.5, 0.35, 0.6, 0.1], [0.75, 0.5, 0.8, 0.4])
    z, size = ground.elevation(x), height**2
    action = rng.choice(["active", "passive"], 3)
    supports = [
        Support(
            "anchor",
            (x[0], z[0]),
            (x[0] - 3 * height, z[0] - height),
            2,
            0.8 * size,
            action=action[0],
        ),
        Support(
            "nail",
            (x[1], z[1]),
            (x[1] - 2 * height, z[1] - height),
            2,
            size,
            0.3 * height,
            action=action[1],
        ),
        Support("pile", (x[2], z[2]), (x[2], z[2] - 2 * height), 2, 0.5 * size, action=action[2]),
    ]
    return problem.with_section(
        strata=[
            replace(first, c_rate=rng.uniform(0, 1), c_datum=0.7 * height),
            *(replace(s, water=ground.raised(-0.4 * height)) for s in others),
        ],
        confined=Profile(x[[3, 2]], z[[3, 2]] - 0.2 * height) if seed % 3 == 0 else None,
        loads=[StripLoad(x[3] - height, x[3], *rng.uniform(5, 40, 2))],
        forces=[LineLoad(x[3], 0.2 * size, rng.uniform(-40, 40))],
        supports=supports,
    )


def _ground(rng, height, run):
    middle, level = run * rng.uniform(0.4, 0.6), height * rng.uniform(0.55, 0.7)
    kind = rng.choice(["bent", "wall", "rough"])
    foot = [(middle, level - 0.12 * height)] if kind == "wall" else []
    points = [(-3 * height, height), (0, height), (middle, level), *foot, (run, 0)]
    ground = Profile.from_points([*points, (run + 3 * height, 0)])
    if kind != "rough":
        return ground
    x = np.linspace(ground.start, ground.end, 300)
    return Profile(x, ground.elevation(x) + 0.004 * height * rng.standard_normal(len(x)))


def _slip(rng, ground, height, run, shape):
    ends = np.array([-rng.uniform(0.3, 0.8) * height, run + rng.uniform(0.05, 0.5) * height])
    if shape == "plane":
        ends[1] = 0.97 * run
        return Profile(ends, ground.elevation(ends))
    (x0, x1), (z0, z1) = ends, ground.elevation(ends)
    circle = Circles.through(x0, z0, x1, z1, rng.uniform(0.55, 0.8))
    if shape == "circle":
        x = np.linspace(x0, x1, 41)
        return Profile(x, circle.elevation(x[None])[0])
    count = rng.integers(4, 9)
    x = np.linspace(x0, x1, count)
    x[1:-1] += rng.uniform(-0.2, 0.2, count - 2) * (x[1] - x[0])
    z = circle.elevation(x[None])[0]
    z[1:-1] -= rng.uniform(0, 0.12, count - 2) * height
    return Profile(x, z)


def _strata(rng, ground, height):
    x = np.linspace(ground.start, ground.end, 5)
    strata = []
    for number in range(rng.integers(1, 4)):
        gamma = rng.uniform(16, 21)
        top = Profile(x, height * (1 - 0.45 * number + rng.uniform(-0.25, 0.25, len(x))))
        strength = height * rng.uniform(0.3, 1.5), rng.uniform(12, 34)
        strata.append(Stratum(gamma, *strength, top if number else None, gamma + rng.uniform(0, 2)))
    return strata


def _water(rng, ground, height, run, wetness):
    if wetness not in ("table", "pond"):
        return None
    high = height * rng.uniform(0.5, 0.8)
    low = height * (rng.uniform(0.01, 0.4) if wetness == "pond" else rng.uniform(-0.2, -0.03))
    return Profile([ground.start, -0.2 * run, 0.55 * run, ground.end], [high, high, low, low])
