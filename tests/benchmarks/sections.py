"""How the time of `safetyfactor` grows with vertices, slices and slips."""

import numpy as np
from bench import best_time, leave, start_toolbox


def seconds(vertices=2000, slices=50, slips=1):
    from gis import run, section_lines

    x = np.linspace(0, 70, vertices)
    ground = np.interp(x, [0, 20, 40, 70], [20, 20, 10, 10]) + 0.02 * np.sin(9 * x)
    drawn = [([(8, 22), (22, 8 - i / slips), (38, 6), (52, 12)], {}) for i in range(slips)]
    inputs = {
        "SECTIONS": section_lines((zip(x, ground), {})),
        "WATER": section_lines((zip(x, ground - 3), {})),
        "SLIPS": section_lines(*drawn),
    }
    return best_time(lambda: run("safetyfactor", **inputs, COHESION=10, PHI=25, SLICES=slices), 3)


if __name__ == "__main__":
    start_toolbox()
    for name, small in (("vertices", 20_000), ("slices", 500), ("slips", 100)):
        before, after = (seconds(**{name: size}) for size in (small, 10 * small))
        print(
            f"{name}: {small:,} in {before * 1e3:.0f} ms, ten times as many in "
            f"{after * 1e3:.0f} ms ({after / before:.1f}×)"
        )
    leave()
