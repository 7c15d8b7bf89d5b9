"""Classical lamination theory."""

from dataclasses import dataclass
from typing import Annotated, TypeAlias

import numpy as np

from standards import solver, valid_if
from standards.quantities import Angle, Labels, Length, Ratio, Series, Stress, Texts, Unit, Values

RunningForce: TypeAlias = Annotated[Values, Unit("N/mm")]
RunningMoment: TypeAlias = Annotated[Values, Unit("N")]


@dataclass(frozen=True)
class PlyStresses:
    rows: Labels
    material: Texts
    stress_1: Series[Stress]
    stress_2: Series[Stress]
    stress_12: Series[Stress]


@solver(
    reference="Classical lamination theory",
    method="The plies are stacked from the bottom up. The full ABD matrix gives the strain and curvature of the middle "
    "plane, and these give the stresses on both faces of each ply, in its own axes.",
)
def ply_stresses(
    plies: Labels,
    material: Texts,
    thickness: Series[Length],
    angle: Series[Angle],
    modulus_1: Series[Stress],
    modulus_2: Series[Stress],
    shear_modulus: Series[Stress],
    poisson: Series[Ratio],
    force_x: RunningForce,
    force_y: RunningForce,
    force_xy: RunningForce,
    moment_x: RunningMoment,
    moment_y: RunningMoment,
    moment_xy: RunningMoment,
) -> PlyStresses:
    """Stresses in every ply under forces and moments for each unit of width."""
    to_stress = ply_stiffness(modulus_1, modulus_2, shear_modulus, poisson) @ strain_rotation(angle)
    total, (bottom, top) = thickness.sum(), _faces(thickness)
    stiffness = stiffness_matrix(thickness, angle, modulus_1, modulus_2, shear_modulus, poisson)
    loads = np.array([force_x, force_y, force_xy, moment_x / total, moment_y / total, moment_xy / total]) / total
    strain, curvature = np.split(np.linalg.solve(stiffness, loads), 2)
    on_faces = strain + np.multiply.outer(np.column_stack([bottom, top]), curvature)
    stress_1, stress_2, stress_12 = np.einsum("pij,pfj->ipf", to_stress, on_faces).reshape(3, -1)
    rows = tuple(f"ply {ply}, {face}" for ply in plies for face in ("bottom", "top"))
    return PlyStresses(rows, np.repeat(material, 2), stress_1, stress_2, stress_12)


def stiffness_matrix(thickness: Values, angle: Values, *elastic_constants: Values) -> Values:
    """The ABD matrix. Heights are in units of the whole thickness, which keeps A, B and D of one size."""
    to_ply, (bottom, top) = strain_rotation(angle), _faces(thickness)
    stiffness = to_ply.transpose(0, 2, 1) @ ply_stiffness(*elastic_constants) @ to_ply
    a, b, d = (np.tensordot((top**power - bottom**power) / power, stiffness, 1) for power in (1, 2, 3))
    return np.block([[a, b], [b, d]])


def _faces(thickness: Values) -> tuple[Values, Values]:
    top = np.cumsum(thickness) / thickness.sum() - 0.5
    return top - thickness / thickness.sum(), top


def ply_stiffness(modulus_1: Values, modulus_2: Values, shear_modulus: Values, poisson: Values) -> Values:
    """For each ply, the matrix from its own strains to its own stresses."""
    constraint = 1 - poisson**2 * modulus_2 / modulus_1
    valid_if(constraint > 0, "Poisson's ratio must be below the root of modulus_1 over modulus_2")
    stiffness = np.zeros((len(poisson), 3, 3))
    stiffness[:, 0, 0] = modulus_1 / constraint
    stiffness[:, 1, 1] = modulus_2 / constraint
    stiffness[:, 0, 1] = stiffness[:, 1, 0] = poisson * modulus_2 / constraint
    stiffness[:, 2, 2] = shear_modulus
    return stiffness


def strain_rotation(angle: Values) -> Values:
    """For each ply, the matrix from the laminate's engineering strains to its own."""
    c, s = np.cos(angle), np.sin(angle)
    rotation = [[c**2, s**2, c * s], [s**2, c**2, -c * s], [-2 * c * s, 2 * c * s, c**2 - s**2]]
    return np.transpose(rotation, (2, 0, 1))
