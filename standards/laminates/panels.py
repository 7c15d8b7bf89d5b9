"""A lay-up as the wall of a beam: its moduli, its first-ply strengths and its resistance to buckling."""

from dataclasses import dataclass

import numpy as np

from standards import solver
from standards.laminates import criteria
from standards.laminates.lamination import ply_stresses, stiffness_matrix
from standards.laminates.sandwich import PlateRigidity
from standards.laminates.walls import MOST_COUPLING, core_in_plane, orthotropic_share
from standards.quantities import Angle, Labels, Length, Ratio, Series, Stress, Texts, Unavailable, Values

# A ply with less than this share of the highest modulus or shear modulus gives way in shear, as a core does.
_STIFFEST_CORE = 0.02, 0.1


@dataclass(frozen=True)
class Panels:
    rows: Labels
    thickness: Series[Length]
    face_thickness: Series[Length]
    modulus: Series[Stress]
    shear_modulus: Series[Stress]
    normal_strength: Series[Stress]
    shear_strength: Series[Stress]
    bending_rigidity: Series[PlateRigidity]
    shear_rigidity: Series[PlateRigidity]


@solver(
    reference="Classical lamination theory; Seydel's long orthotropic plate",
    method="Moduli and strengths are means over the thickness, along x and in shear. A strength is that of the first "
    "ply to fail, in either sense of the load, by Hoffman's criterion or the maximum stress, whichever is lower. "
    "A long, simply supported panel of width b buckles at the shear flow shear_rigidity / b². Along x, "
    "bending_rigidity stands for the D of an isotropic plate.",
)
def panels(
    layup: Texts,
    thickness: Series[Length],
    angle: Series[Angle],
    modulus_1: Series[Stress],
    modulus_2: Series[Stress],
    shear_modulus: Series[Stress],
    poisson: Series[Ratio],
    tension_1: Series[Stress],
    compression_1: Series[Stress],
    tension_2: Series[Stress],
    compression_2: Series[Stress],
    shear: Series[Stress],
) -> Panels:
    """Properties of each lay-up. Its plies are the rows that name it, in their order."""
    plies = np.array([thickness, angle, modulus_1, modulus_2, shear_modulus, poisson])
    strengths = np.array([tension_1, compression_1, tension_2, compression_2, shear])
    names, found = tuple(dict.fromkeys(layup)), []
    doubt: Values = None
    for name in names:
        own = layup == name
        total, cores = thickness[own].sum(), own.copy()
        cores[own] = is_core(modulus_1[own], shear_modulus[own])
        plies[2:4, cores] = core_in_plane(plies[2:4, cores], shear_modulus[cores])
        compliance = np.linalg.inv(stiffness_matrix(*plies[:, own]))
        bending = np.linalg.inv(compliance[3:, 3:]) * total**3
        moduli = 1 / compliance[0, 0], 1 / compliance[2, 2]
        first_failures = (_strength(plies[:, own], strengths[:, own], axis) for axis in (0, 2))
        faces = thickness[own & ~cores].sum()
        along, in_shear = long_plate_rigidities(bending)
        found.append((total, faces, *moduli, *first_failures, along, in_shear * orthotropic_share(bending)))
        if reason := _why_not_orthotropic(bending, has_core=cores.any()):
            doubt = Unavailable(f"the lay-up '{name}' {reason}, so supply its buckling from a test or another analysis")
    *properties, bending_rigidity, shear_rigidity = np.transpose(found)
    return Panels(names, *properties, doubt or bending_rigidity, doubt or shear_rigidity)  # type: ignore[call-arg]


def is_core(modulus: Values, shear_modulus: Values) -> Values:
    """For each ply of a lay-up, whether it is so soft that it counts as a core."""
    return (modulus < _STIFFEST_CORE[0] * modulus.max()) | (shear_modulus < _STIFFEST_CORE[1] * shear_modulus.max())


def _strength(plies: Values, strengths: Values, axis: int) -> float:
    """The lower mean stress of the two senses along one of x, y and xy."""
    faces, names = np.repeat(strengths, 2, axis=1), tuple(map(str, range(plies.shape[1])))
    unit = ply_stresses(names, names, *plies, *(np.eye(6)[axis] * plies[0].sum()))
    exposures = []
    for sense in (1, -1):
        stresses = sense * np.array([unit.stress_1, unit.stress_2, unit.stress_12])
        quadratic = criteria.quadratic_part(*(*stresses, *faces, criteria.hoffman_interaction(*faces[:4])))
        exposures.append(criteria.quadratic_exposure(quadratic, criteria.linear_part(*stresses[:2], *faces[:4])))
        exposures.append(criteria.maximum_stress_exposure(*stresses, *faces))
    return float(1 / np.max(exposures))


def long_plate_rigidities(bending: Values) -> tuple[float, float]:
    """What stands for D along a long plate, and its buckling shear flow times the square of its width."""
    along, across, twisting = bending[0, 0], bending[1, 1], bending[0, 1] + 2 * bending[2, 2]
    ratio = np.sqrt(along * across) / twisting
    if ratio <= 1:
        in_shear = np.sqrt(across * twisting) * (11.7 + 0.532 * ratio + 0.938 * ratio**2)
    else:
        in_shear = (along * across**3) ** 0.25 * (8.125 + 5.05 / ratio)
    return (np.sqrt(along * across) + twisting) / 2, 4 * in_shear


def _why_not_orthotropic(bending: Values, *, has_core: bool) -> str | None:
    along, across = bending[0, 0], bending[1, 1]
    couplings = bending[0, 2] / (along**3 * across) ** 0.25, bending[1, 2] / (along * across**3) ** 0.25
    if has_core:
        return "has a soft core, which gives way in shear"
    return "twists as it bends" if np.max(np.abs(couplings)) > MOST_COUPLING else None
