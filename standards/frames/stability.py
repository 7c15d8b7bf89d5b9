"""Elastic buckling of the whole frame, for many load cases at once.

scipy's eigensolvers take one case at a time. Lanczos' recurrence is run here on a block of cases, so that every step
shares one pass through the factorised stiffness.
"""

from typing import Any

import numpy as np

from standards import valid_if
from standards.frames.elements import Deformations, bending_stiffness
from standards.frames.geometry import Tubes
from standards.frames.stiffness import Factorised
from standards.quantities import Values

SLOPE_TERMS = 6
_TOLERANCE = 1e-3
_STEPS_BETWEEN_CHECKS, _MOST_STEPS, _CASES_AT_ONCE = 6, 600, 32


def buckling_shares(tubes: Tubes, slopes: Any, stiffness: Factorised, axial: Values) -> Values:
    """For each column of member forces, those forces over the ones that buckle the frame."""
    euler = np.pi**2 * tubes.bending_rigidity / tubes.length**2
    is_strut = ~tubes.welded & (euler > 0)
    shares = np.max(-axial[is_strut] / euler[is_strut, np.newaxis], axis=0, initial=0)
    compressed = np.flatnonzero((axial < 0).any(axis=0))
    for first in range(0, len(compressed), _CASES_AT_ONCE):
        cases = compressed[first : first + _CASES_AT_ONCE]
        weights = slope_weights(tubes, slopes, axial[:, cases])
        shares[cases] = _highest_eigenvalues(slopes, weights, stiffness, floor=shares[cases])
    return shares


def slope_weights(tubes: Tubes, slopes: Any, axial: Values) -> Values:
    """Each tube's compression times its length, for each row of its slope's terms."""
    return np.tile(-axial * tubes.length[:, np.newaxis], (slopes.shape[0] // len(tubes.length), 1))


def slope_terms(tubes: Tubes, shapes: Deformations, stiffness: Factorised) -> Any:
    """The Legendre terms of each tube's slope, scaled so that their squares add up to its mean square.

    A welded tube gets three more shapes, P3 - P1, P4 - P2 and P5 - P3, which leave its ends alone. With them one
    element finds the load of a column between clamps to 0.1 %. Each is scaled to a stiffness of 1.
    """
    from scipy import sparse

    chord, bow, sway = (shape @ stiffness.freedoms for shape in (shapes.chord, shapes.bow, shapes.sway))
    if not tubes.welded.any():
        return chord.tocsr()
    bends = bending_stiffness(tubes)
    welded = sparse.diags_array((bends > 0).astype(float))
    third, fourth, fifth = (
        welded @ sparse.diags_array(1 / np.sqrt(4 * (2 * order - 1) * np.where(bends > 0, bends, 1)))
        for order in (3, 4, 5)
    )
    terms = [
        [chord, None, None, None],
        [welded @ bow, -third, None, None],
        [welded @ sway, None, -fourth, None],
        [None, third, None, -fifth],
        [None, None, fourth, None],
        [None, None, None, fifth],
    ]
    mean_squares = np.repeat(1 / (2 * np.arange(len(terms)) + 1), len(bends))
    return (sparse.diags_array(np.sqrt(mean_squares)) @ sparse.block_array(terms)).tocsr()


def _highest_eigenvalues(slopes: Any, weights: Values, stiffness: Factorised, floor: Values) -> Values:
    """Of `slopes' weights slopes` against the stiffness, with the bound of the error added. None is below its floor."""
    nodal, back = stiffness.matrix.shape[0], slopes.T.tocsr()

    def normalised(force: Values) -> tuple[Values, Values, Values]:
        motion = force.copy()
        motion[:nodal] = stiffness.solve(force[:nodal])
        norm = np.sqrt(np.maximum(np.einsum("ic,ic->c", motion, force), 0))
        scale = 1 / np.where(norm > 0, norm, np.inf)
        motion *= scale
        force *= scale
        return motion, force, norm

    start = np.random.default_rng(0).standard_normal(slopes.shape[1])
    start[:nodal] = stiffness.matrix @ start[:nodal]
    motion, force, norm = normalised(np.repeat(start[:, np.newaxis], len(floor), axis=1))
    earlier = np.zeros_like(force)
    found, waiting = floor.copy(), np.arange(len(floor))
    diagonal, beside = np.zeros((2, _MOST_STEPS, len(floor)))
    for step in range(_MOST_STEPS):
        turns = slopes @ motion
        turns *= weights
        following = back @ turns
        diagonal[step, waiting] = along = np.einsum("ic,ic->c", motion, following)
        following -= along * force
        following -= norm * earlier
        earlier = force
        motion, force, norm = normalised(following)
        beside[step, waiting] = norm
        if (step + 1) % _STEPS_BETWEEN_CHECKS == 0:
            highest, error, spread = _estimates(diagonal[: step + 1, waiting], beside[: step + 1, waiting])
            found[waiting] = np.maximum(highest + error, floor[waiting])
            going = error > _TOLERANCE * np.maximum(highest, _TOLERANCE * spread)
            if not going.all():
                waiting, motion, force, earlier, norm, weights = (
                    np.ascontiguousarray(state[..., going])
                    for state in (waiting, motion, force, earlier, norm, weights)
                )
            if not waiting.size:
                break
    valid_if(not waiting.size, "the buckling load does not converge")
    return found


def _estimates(diagonal: Values, beside: Values) -> tuple[Values, Values, Values]:
    """For each case the highest Ritz value, the bound of its error, and the size of the recurrence's terms."""
    from scipy.linalg import eigh_tridiagonal

    last = len(diagonal) - 1
    pairs = [
        eigh_tridiagonal(along, across[:-1], select="i", select_range=(last, last), check_finite=False)
        for along, across in zip(diagonal.T, beside.T, strict=True)
    ]
    highest, ends = np.array([(value[0], vector[-1, 0]) for value, vector in pairs]).T
    return highest, np.abs(ends) * beside[-1], np.abs([diagonal, beside]).max(axis=(0, 1))
