"""Buckling of a thin tube between frames that keep it round, after NASA SP-8007."""

from functools import partial
from typing import NamedTuple

import numpy as np

from standards.laminates.plates import compression_knockdown, flaw_share, half_wave_couplings, settled, wave_stiffness
from standards.laminates.walls import Plate

_TORSION_KNOCKDOWN = 0.67
# The formula for torsion needs a tube that is at least this slender.
_LEAST_SLENDERNESS = 500


class TubeFlows(NamedTuple):
    """The flows at which a tube buckles under axial force, bending or shear alone."""

    axial: float
    bending: float
    shear: float


def perfect_axial_flow(plate: Plate, radius: float, length: float) -> float:
    """The compressive flow that buckles a tube without flaws."""
    buckle = np.sqrt(radius) * (plate.bending[0, 0] * plate.compliance[1, 1]) ** 0.25
    half_waves = np.unique(np.rint(np.geomspace(1, max(3 * length / buckle, 8), 120)))
    waves_around = np.unique(np.rint(np.geomspace(2, max(3 * radius / buckle, 8), 60)))
    along, around = half_waves[:, None] * np.pi / length, np.append(0, waves_around) / radius
    least = np.min(wave_stiffness(plate, along, around, 1 / radius) / along**2)
    return float(min(least, 1 / plate.core_compliance) if plate.core_compliance else least)


def perfect_shear_flow(plate: Plate, radius: float, length: float) -> float:
    """The shear flow that buckles a tube without flaws. One that is too short for the formula takes a series."""
    hoop, stiffness = plate.bending[1, 1], 1 / plate.compliance[0, 0]
    slenderness = (hoop / plate.bending[0, 0]) ** (5 / 6) * np.sqrt(stiffness / (12 * hoop)) * length**2 / radius
    if slenderness < _LEAST_SLENDERNESS:
        return 1 / settled(partial(_short_tube_share, plate, radius, length), plate.core_compliance)
    torque = 21.75 * hoop ** (5 / 8) * stiffness ** (3 / 8) * radius**1.25 / np.sqrt(length)
    return float(1 / (2 * np.pi * radius**2 / torque + plate.core_compliance))


def flattening_flow(plate: Plate, radius: float) -> float:
    """The bending flow at which a long tube folds because its section flattens, after Brazier."""
    return float(1.089 * np.sqrt(plate.bending[1, 1] / plate.compliance[0, 0]) / radius)


def design_flows(plate: Plate, radius: float, length: float) -> TubeFlows:
    """The flows that a real tube carries. An oval one takes its largest radius."""
    perfect = perfect_axial_flow(plate, radius, length)
    return TubeFlows(
        axial=compression_knockdown(plate, 1 / radius) * perfect,
        bending=min((1 - 0.731 * flaw_share(plate, 1 / radius)) * perfect, flattening_flow(plate, radius)),
        shear=_TORSION_KNOCKDOWN * perfect_shear_flow(plate, radius, length),
    )


def _short_tube_share(plate: Plate, radius: float, length: float, terms: int) -> float:
    """A unit shear flow over that which buckles it. Each number of waves around it is a problem of its own."""
    half_waves = np.arange(1, terms + 1)
    shear, _ = half_wave_couplings(half_waves[:, None], half_waves)
    around = np.unique(np.rint(np.geomspace(2, max(40 * radius / length, 20), 50)))[:, None] / radius
    scale = wave_stiffness(plate, half_waves * np.pi / length, around, 1 / radius) ** -0.5
    work = 8 * around[..., None] / length * shear * scale[:, :, None] * scale[:, None, :]
    return float(np.linalg.norm(work[:, ::2, 1::2], ord=2, axis=(1, 2)).max())
