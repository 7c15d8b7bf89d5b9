"""A Ritz solution for a panel with a soft core and a curve. It shares no code and no formula with the product.

Each term has the three displacements and two rotations of first-order shear theory, and Gauss gives its work.
"""

import numpy as np


def _stiffness(plate, along, across, radius):
    """Against w, once u, v and the two rotations have found their balance."""
    stretch = np.array([[-along, 0, 0, 0, 0], [0, -across, 0, 0, 1 / radius], [across, along, 0, 0, 0]])
    bend = np.array([[0, 0, -along, 0, 0], [0, 0, 0, -across, 0], [0, 0, across, along, 0]])
    shear = np.array([[0, 0, 1, 0, along], [0, 0, 0, 1, across]])
    whole = stretch.T @ np.linalg.inv(plate.compliance) @ stretch + bend.T @ plate.bending @ bend
    return 1 / np.linalg.inv(whole + shear.T @ shear / (plate.core_compliance or 1e-9))[4, 4]


def _sines(count, length):
    places, weights = np.polynomial.legendre.leggauss(2 * count + 8)
    waves = np.arange(1, count + 1)[:, None] * np.pi / length
    angles = waves * (places + 1) * length / 2
    return waves[:, 0], np.sin(angles), waves * np.cos(angles), weights, places


def ritz(plate, length, width, compression=0, shear=0, bending=0, across=0, radius=np.inf, terms=(9, 9)):
    """The multiple of the flows that buckles it."""
    alphas, sin_x, cos_x, along_x, _ = _sines(terms[0], length)
    betas, sin_y, cos_y, along_y, places = _sines(terms[1], width)
    mixed = np.kron(cos_x * along_x @ sin_x.T, sin_y * along_y @ cos_y.T)
    work = np.kron(cos_x * along_x @ cos_x.T, sin_y * along_y * (compression + bending * places) @ sin_y.T)
    work += across * np.kron(sin_x * along_x @ sin_x.T, cos_y * along_y @ cos_y.T) + shear * (mixed + mixed.T)
    scale = np.array([_stiffness(plate, alpha, beta, radius) for alpha in alphas for beta in betas]) ** -0.5
    return 1 / np.linalg.eigvalsh(scale[:, None] * work * scale)[-1]
