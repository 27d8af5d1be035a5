"""An independent check of wedges: shapely's polygons, total pressures, and 2n equations at once."""

import numpy as np
from shapely.geometry import LineString, Polygon


def below(line):
    return Polygon(
        [(-1e4, -1e4), (-1e4, line.z[0]), *zip(line.x, line.z), (1e4, line.z[-1]), (1e4, -1e4)]
    )


class Statics:
    """Wedges between feet on the slip and tops on the ground, crown and toe included."""

    def __init__(self, section, feet, tops, kh):
        self.section, self.kh = section, kh
        self.soil, rest = [], below(section.ground)
        for stratum in section.strata[:0:-1]:
            self.soil.insert(0, rest.intersection(below(stratum.top)))
            rest = rest.difference(below(stratum.top))
        self.soil.insert(0, rest)
        self.bases = [self._face(a, b) for a, b in zip(feet, feet[1:])]
        self.sides = [self._face(a, b) for a, b in zip(feet[1:-1], tops[1:-1])]
        self.known = [self._known(feet[i : i + 2], tops[i : i + 2]) for i in range(len(feet) - 1)]
        z = np.linspace(feet[0][1], tops[0][1], 2001)
        level = z[0] + section.crack.water * (z[-1] - z[0])
        if section.water:
            level = max(level, section.water.elevation(feet[0][0]))
        head = np.maximum(level - (z[1:] + z[:-1]) / 2, 0)
        self.known[0][0] += section.gamma_water * head @ np.diff(z)

    def _weight(self, shape, size):
        total = 0
        for stratum, soil in zip(self.section.strata, self.soil):
            part = shape.intersection(soil)
            total += stratum.gamma * size(part)
            if self.section.water and not part.is_empty:
                wet = part.intersection(below(self.section.water))
                total += (stratum.gamma_sat - stratum.gamma) * size(wet)
        return total

    def _known(self, feet, tops):
        section, ground = self.section, self.section.ground
        corners = ground.x[(ground.x > tops[0][0]) & (ground.x < tops[1][0])]
        outline = [*feet, tops[1], *zip(corners[::-1], ground.elevation(corners[::-1])), tops[0]]
        # Before 3.9, GEOS loses part of a polygon that has two all but equal vertices.
        weight = self._weight(Polygon(np.round(outline, 9)).buffer(0), lambda part: part.area)
        force = np.array([self.kh * weight, -weight])
        for load in section.loads:
            covered = np.clip([tops[0][0], tops[1][0]], *sorted((load.start, load.end)))
            force[1] -= load.pressure * (covered[1] - covered[0])
        if section.water:
            knots = np.r_[tops[0][0], corners, tops[1][0]]
            x = np.interp(
                np.linspace(0, len(knots) - 1, 500 * len(knots)), range(len(knots)), knots
            )
            z = ground.elevation(x)
            depth = np.maximum(section.water.elevation(x) - z, 0)
            pressure = section.gamma_water * (depth[1:] + depth[:-1]) / 2
            force += [pressure @ np.diff(z), -pressure @ np.diff(x)]
        return force

    def _face(self, a, b):
        """The unit vector from a to b, the cohesive force, the mean tan φ and the water force."""
        section, line = self.section, LineString([a, b])
        lengths = np.array([line.intersection(soil).length for soil in self.soil])
        cohesion = lengths @ [s.cohesion for s in section.strata]
        tan_phi = lengths @ np.tan(np.radians([s.phi for s in section.strata])) / line.length
        x, z = (np.asarray(a) + np.outer((np.arange(2000) + 0.5) / 2000, np.subtract(b, a))).T
        if section.water:
            pressure = section.gamma_water * np.maximum(section.water.elevation(x) - z, 0)
        else:
            ground = section.ground.elevation(x)
            levels = [ground, *(s.top.elevation(x) for s in section.strata[1:]), z]
            levels = np.clip(np.maximum.accumulate(levels[::-1])[::-1], z, ground)
            pressure = (
                section.ru * np.array([s.gamma for s in section.strata]) @ -np.diff(levels.T).T
            )
        return np.subtract(b, a) / line.length, cohesion, tan_phi, pressure.mean() * line.length

    def left_over(self, factor, interface_factor):
        """The horizontal force that the toe would need, and the interfaces' P'."""
        count = len(self.bases)
        heading = [np.arctan2(-t[1], t[0]) - np.arctan(f / factor) for t, _, f, _ in self.bases]
        holds = np.ones(count - 1)
        for _ in range(count):
            matrix, known = np.zeros((count, 2, 2 * count)), np.array(self.known)
            for i, (along, cohesion, tan_phi, water) in enumerate(self.bases):
                normal = np.array([-along[1], along[0]])
                matrix[i, :, i] = normal - along * tan_phi / factor
                known[i] += water * normal - along * cohesion / factor
            for i, (up, cohesion, tan_phi, water) in enumerate(self.sides):
                normal = np.array([up[1], -up[0]])
                shear = -up * np.sign(heading[i] - heading[i + 1]) * holds[i] / interface_factor
                for wedge, sign in ((i, -1), (i + 1, 1)):
                    matrix[wedge, :, count + i] = sign * (normal + shear * tan_phi)
                    known[wedge] += sign * (water * normal + shear * cohesion)
            matrix[-1, 0, -1] = -1
            forces = np.linalg.solve(matrix.reshape(2 * count, -1), -known.ravel())
            sides = forces[count:-1]
            holds = [c + force * f > 0 for force, (_, c, f, _) in zip(sides, self.sides)]
        return forces[-1], sides, forces[:count]
