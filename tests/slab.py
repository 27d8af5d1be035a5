"""A slab on a plane, whose forces are known in closed form, as a study."""

import math

from suberi.engine import Profile, Section, Slip, Stratum, Study

DIP, DEPTH, WIDTH, GAMMA, COHESION, PHI = math.radians(20), 8.0, 50.0, 18.0, 12.0, 15.0
FRICTION, WEIGHT, BASE = math.tan(math.radians(PHI)), GAMMA * DEPTH * WIDTH, WIDTH / math.cos(DIP)


def top(x):
    return 100 - (x - 20) * math.tan(DIP)


def parallel(depth):
    """A line at this depth all the way."""
    return Profile.from_points([(x, z - depth) for x, z in GROUND[:3]] + [(110, 60)])


FOOT = top(70) - DEPTH
GROUND = [(0, 100), (20, 100), (70, top(70)), (70, FOOT), (110, FOOT)]
SLIP = Slip(Profile.from_points([(20, 100), (20, 100 - DEPTH), (70, FOOT)]), COHESION, PHI, "slab")


def slab(*cases, **more):
    return Study(Section(Profile.from_points(GROUND), [Stratum(GAMMA)]), [SLIP], cases, **more)


def forces(weight=WEIGHT, head=0.0, kh=0.0):
    """Resisting and driving, with a mean pressure `head` on the base."""
    normal = weight * (math.cos(DIP) - kh * math.sin(DIP)) - 9.81 * head * BASE
    return COHESION * BASE + normal * FRICTION, weight * (math.sin(DIP) + kh * math.cos(DIP))


def factor(**changes):
    resisting, driving = forces(**changes)
    return resisting / driving
