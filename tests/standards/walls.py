"""The walls of the worked examples, in N and mm."""

import numpy as np

from standards.laminates.layups import Layers
from standards.laminates.walls import Wall

# E1, E2, G and ν, then Xt, Xc, Yt, Yc and S
PLIES = {
    "glass": (16600, 16600, 3800, 0.12, 250, 200, 250, 200, 60),
    "carbon": (45000, 45000, 3800, 0.05, 400, 320, 400, 320, 55),
    "prepreg": (60000, 60000, 4000, 0.05, 600, 500, 600, 500, 55),
    "roving": (110000, 7000, 4000, 0.3, 1100, 700, 30, 100, 50),
    "metal": (72000, 72000, 72000 / 2.6, 0.3, 400, 400, 400, 400, 240),
    "foam": (52, 52, 20, 0.3, 0.8, 0.8, 0.8, 0.8, 0.6),
    "honeycomb": (138, 138, 24, 0.3, 1.8, 1.8, 1.8, 1.8, 0.6),
}


def wall(*layers):
    """Each layer is its material, its thickness and its angle in degrees."""
    names, thickness, angle = zip(*layers, strict=True)
    family = np.array([name if name in ("foam", "honeycomb", "metal") else "composite" for name in names])
    values = np.array([PLIES[name] for name in names], dtype=float).T
    yields, cells = 300.0 * (family == "metal"), 3.2 * (family == "honeycomb")
    return Wall(
        "wall",
        family,
        np.array(thickness, dtype=float),
        np.radians(angle),
        values[:4],
        values[4:],
        yields,
        cells,
        0 * cells,
    )


def layers(**layups):
    """Each layer is as for `wall`, and may add the stations at which it starts and ends. All have a density of 2."""
    rows = [(name, *layer, -1e9, 1e9)[:6] for name, own in layups.items() for layer in own]
    layup, material, _, _, start, end = map(np.array, zip(*rows, strict=True))
    whole, nothing = wall(*(row[1:4] for row in rows)), np.zeros(len(rows))
    fibre = np.where(material == "roving", "carbon-roving", "other")
    return Layers(
        *(material, whole.family, fibre, np.full(len(rows), "a-basis"), whole.thicknesses, nothing + 2),
        *(*whole.elastic, *whole.strengths, tuple(map(str, range(len(rows)))), whole.yields, whole.cell_size),
        *(nothing, nothing, layup, whole.angle, start, end),
    )


def johnson(elastic, ceiling):
    return elastic if elastic < ceiling / 2 else ceiling - ceiling**2 / (4 * elastic)


def plate_stress(coefficient, thickness, width):
    """The elastic buckling stress of the metal."""
    return coefficient * np.pi**2 * 72000 / (12 * 0.91) * (thickness / width) ** 2


SKIN = wall(("glass", 0.3, 45), ("foam", 6, 0), ("glass", 0.3, 45))
WEB = wall(("glass", 1, 45), ("foam", 8, 0), ("glass", 1, 45))
BOOM = wall(("carbon", 0.25, 45), ("carbon", 0.5, 0), ("carbon", 0.25, 45))
