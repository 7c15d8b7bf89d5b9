"""Local failures of a sandwich. Every stress is that of a face or of the core, and never a mean over both."""

from typing import Annotated, TypeAlias

import numpy as np

from standards import calculation
from standards.laminates.lamination import RunningForce, RunningMoment
from standards.quantities import Length, Pressure, Stress, Unit, Values

PlateRigidity: TypeAlias = Annotated[Values, Unit("N*mm")]
PerLength: TypeAlias = Annotated[Values, Unit("1/m")]

_THIN_FACES = "Sandwich theory for thin faces"


@calculation(reference=_THIN_FACES)
def core_shear_stiffness(shear_modulus: Stress, core_thickness: Length, face_distance: Length) -> RunningForce:
    """Transverse shear stiffness of a sandwich. It is also the compressive flow at which the core crimps."""
    return shear_modulus * face_distance**2 / core_thickness


@calculation(reference="Hoff's formula, with the design coefficient")
def foam_wrinkling_stress(face_modulus: Stress, core_modulus: Stress, core_shear_modulus: Stress) -> Stress:
    """Stress at which a face wrinkles on a foam."""
    return 0.5 * (face_modulus * core_modulus * core_shear_modulus) ** (1 / 3)


@calculation(reference="CMH-17, volume 6, as others quote it")
def honeycomb_wrinkling_stress(
    face_modulus: Stress, core_modulus: Stress, face_thickness: Length, core_thickness: Length
) -> Stress:
    """Stress at which a face wrinkles on a honeycomb."""
    return 0.33 * np.sqrt(face_modulus * core_modulus * face_thickness / core_thickness)


@calculation(reference="CMH-17, volume 6, as others quote it")
def dimpling_stress(face_modulus: Stress, face_thickness: Length, cell_size: Length) -> Stress:
    """Stress at which a face sinks into the cells of a honeycomb."""
    return 2 * face_modulus * (face_thickness / cell_size) ** 2


@calculation(reference=_THIN_FACES)
def core_shear_stress(pressure: Pressure, width: Length, face_distance: Length) -> Stress:
    """Shear stress in the core at the edges of a long panel under an even pressure."""
    return pressure * width / (2 * face_distance)


@calculation(reference=_THIN_FACES)
def core_normal_stress(
    moment: RunningMoment, face_distance: Length, rigidity: PlateRigidity, curvature: PerLength
) -> Stress:
    """Stress with which the faces of a bent panel crush the core, or pull away from it."""
    return moment**2 / (face_distance * rigidity) + np.abs(moment) * curvature / face_distance
