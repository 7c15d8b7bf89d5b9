"""The forces in a frame's tubes, with the bending that their axial forces add as the frame deflects."""

from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import legendre

from standards import valid_if
from standards.frames.elements import Deformations, bending_stiffness
from standards.frames.geometry import Tubes
from standards.frames.stability import SLOPE_TERMS, slope_weights
from standards.frames.stiffness import Factorised
from standards.quantities import Values

_TOLERANCE, _MOST_STEPS = 1e-4, 400
# A frame that buckles has no such solution, and is solved at this share of its buckling load.
_NEARLY_BUCKLED = 0.95
_STEPS_ALONG = 6
_PLACES = np.linspace(-1, 1, _STEPS_ALONG + 1)
# The distance from the chord over the length, at each place along a tube, for each term of its slope but the first.
_OFF_CHORD = legendre.legval(_PLACES, legendre.legint(np.eye(SLOPE_TERMS)[:, 1:], lbnd=-1)).T / 2


class Resultants(NamedTuple):
    """By member and case. `moment` is the highest along the member."""

    axial: Values
    shear: Values
    torque: Values
    start_moment: Values
    end_moment: Values
    moment: Values


def first_order(tubes: Tubes, shapes: Deformations, motions: Values, axial: Values) -> Resultants:
    """The forces by linear theory."""
    even, odd = _linear_moments(tubes, shapes, motions)
    start, end = _resultant(even - odd), _resultant(even + odd)
    shear = 2 * _resultant(odd) / tubes.length[:, None]
    return Resultants(axial, shear, _torque(tubes, shapes, motions), start, end, np.maximum(start, end))


def second_order(
    tubes: Tubes, shapes: Deformations, stiffness: Factorised, slopes: Any, linear: tuple[Values, Values], share: Values
) -> Resultants:
    """The forces in the deflected frame. `linear` has the motions and the axial forces, and `share` their buckling."""
    motions, axial = linear
    slope = _linear_slopes(tubes, shapes, motions, slopes.shape[0])
    acting = axial * np.where(share < 1, 1, _NEARLY_BUCKLED / np.maximum(share, 1))
    weights = slope_weights(tubes, slopes, acting)
    added = _conjugate_gradients(slopes, weights, stiffness, slopes.T @ (weights * slope))
    moved = stiffness.freedoms @ added[: stiffness.matrix.shape[0]]
    axial = axial + (tubes.axial_rigidity / tubes.length)[:, None] * (shapes.stretch @ moved)
    found = first_order(tubes, shapes, motions + moved, axial)
    if not tubes.welded.any():
        return found
    terms = (slope + slopes @ added).reshape(SLOPE_TERMS, -1, axial.shape[1])
    return _with_bowing(tubes, found, _linear_moments(tubes, shapes, motions + moved), terms, acting)


def _linear_slopes(tubes: Tubes, shapes: Deformations, motions: Values, rows: int) -> Values:
    """The terms of each tube's slope by linear theory, in the rows and with the scale of `slope_terms`."""
    welded = np.tile(tubes.welded, 2)[:, None]
    terms = [
        shapes.chord @ motions,
        welded * (shapes.bow @ motions) / np.sqrt(3),
        welded * (shapes.sway @ motions) / np.sqrt(5),
    ]
    return np.vstack([*terms, *[np.zeros_like(terms[0])] * (SLOPE_TERMS - 3)])[:rows]


def _with_bowing(
    tubes: Tubes, found: Resultants, linear: tuple[Values, Values], terms: Values, axial: Values
) -> Resultants:
    """Adds the axial force times the distance from the chord, to a moment that is straight between its ends."""
    lever = np.tile(axial * tubes.length[:, None], (2, 1))
    bowing = terms[1:] * np.sqrt(2 * np.arange(1, SLOPE_TERMS) + 1)[:, None, None] * lever
    even, odd = linear[0] + bowing[0] / 6, linear[1] + bowing[1] / 10
    along = [
        _resultant(even + place * odd + np.tensordot(off, bowing, 1))
        for place, off in zip(_PLACES, _OFF_CHORD, strict=True)
    ]
    # In compression the moment is a sine wave, whose peak may lie between two places.
    rigidity = np.where(tubes.welded, tubes.bending_rigidity, np.inf)[:, None]
    wave = tubes.length[:, None] * np.sqrt(np.maximum(-axial, 0) / rigidity)
    peak = np.max(along, axis=0) / np.cos(np.minimum(wave, 2 * np.pi) / (2 * _STEPS_ALONG))
    shear = np.maximum(2 * _resultant(odd), wave * peak) / tubes.length[:, None]
    return found._replace(shear=shear, start_moment=along[0], end_moment=along[-1], moment=peak)


def _conjugate_gradients(slopes: Any, weights: Values, stiffness: Factorised, unbalanced: Values) -> Values:
    """Solves the softened frame for every case at once, with the factorised stiffness of the linear one."""
    nodal, back = stiffness.matrix.shape[0], slopes.T.tocsr()

    def moved_by(force: Values) -> tuple[Values, Values]:
        motion = force.copy()
        motion[:nodal] = stiffness.solve(force[:nodal])
        return motion, np.einsum("ic,ic->c", motion, force)

    found, force = np.zeros_like(unbalanced), unbalanced.copy()
    direction, energy = moved_by(unbalanced)
    enough = _TOLERANCE**2 * energy
    for _ in range(_MOST_STEPS):
        if not (going := energy > enough).any():
            return found
        resisting = force - back @ (weights * (slopes @ direction))
        step = going * energy / np.where(going, np.einsum("ic,ic->c", direction, resisting), 1)
        found += step * direction
        unbalanced = unbalanced - step * resisting
        motion, following = moved_by(unbalanced)
        kept = going * following / np.where(going, energy, 1)
        direction, force, energy = motion + kept * direction, unbalanced + kept * force, following
    valid_if(False, "the second-order solution does not converge")
    return found


def _linear_moments(tubes: Tubes, shapes: Deformations, motions: Values) -> tuple[Values, Values]:
    """The mean moment, and half its change along the tube, in both planes."""
    bends = 2 * bending_stiffness(tubes)[:, None]
    return bends * (shapes.bow @ motions), 3 * bends * (shapes.sway @ motions)


def _torque(tubes: Tubes, shapes: Deformations, motions: Values) -> Values:
    return (tubes.welded * tubes.torsional_rigidity / tubes.length)[:, None] * (shapes.twist @ motions)


def _resultant(in_planes: Values) -> Values:
    first, second = np.split(in_planes, 2)
    return np.sqrt(first**2 + second**2)
