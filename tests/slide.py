"""A slide as users have them, in the section's own plane, and its cases as layers."""

import numpy as np

from gis import make_layer, records, run, section_lines

GROUND = [(0, 62), (30, 58), (45, 50), (120, 32), (165, 14), (175, 10), (230, 10)]
SLIP = [(24, 58.8), (36, 41), (80, 27), (140, 10), (160, 8), (175, 10)]
WATER = [(0, 55), (45, 46), (120, 28), (165, 12), (175, 9.5), (230, 9.5)]
STRENGTH = {"c": 10.0, "phi": 20.0}
CUT = [(10, 60.666666666666664), (22, 48), (53.333333333333336, 48)]
FILL = [(150, 20), (175, 20), (193, 10)]
FILL_SOIL = {"gamma": 19.0, "c": 5.0, "phi": 32.0}


def level(line, x):
    return float(np.interp(x, *np.transpose(line)))


def table(*rows):
    return make_layer("None", [(None, row) for row in rows], name="cases")


def anchor(x, dip=25, length=60, **values):
    head = (x, level(GROUND, x))
    tail = (x - length * np.cos(np.radians(dip)), head[1] - length * np.sin(np.radians(dip)))
    return [head, tail], {"kind": "anchor", "spacing": 3.0, **values}


def pile(x, length=40, **values):
    head = (x, level(GROUND, x))
    return [head, (x, head[1] - length)], {"kind": "pile", "spacing": 2.0, **values}


def slide(reverse=False, **layers):
    """Parameters for the slide. A layer is given as its lines; `reverse` mirrors them all."""
    given = {
        "SECTIONS": [(GROUND, {})],
        "SLIPS": [(SLIP, STRENGTH)],
        "WATER": [(WATER, {})],
        **layers,
    }

    def layer(name, lines):
        if not isinstance(lines, list):
            return lines
        if reverse and name == "SECTIONS":
            lines = [(points[::-1], values) for points, values in lines]
        return section_lines(*lines, name=name.lower())

    return {name: layer(name, lines) for name, lines in given.items() if lines is not None}


def rows_of(algorithm, **parameters):
    return records(run(algorithm, **parameters)["OUTPUT"])


def by_case(algorithm, field, **parameters):
    return {row["case_id"]: row[field] for row in rows_of(algorithm, **parameters)}
