"""The strength of a fully potted insert, as the core's shear limits it. The handbook's formulas are second-hand."""

import numpy as np

from standards import calculation
from standards.quantities import Force, Length, Ratio, Stress

_ANNEX = "ECSS-E-HB-32-22A annex C.2, as others quote it"
_LOADS = "ECSS-E-HB-32-22A 14.2, as others quote it"


@calculation(reference=_ANNEX)
def decay_number(
    potting_radius: Length, core: Length, face: Length, core_modulus: Stress, face_modulus: Stress, poisson: Ratio
) -> Ratio:
    """The potting's radius over the length in which the faces hand their shear to the core."""
    return (
        potting_radius / face * np.sqrt(12 * (1 - poisson**2) * (1 + core / (2 * face)) * core_modulus / face_modulus)
    )


@calculation(reference=_ANNEX)
def peak_radius_ratio(decay: Ratio) -> Ratio:
    """Radius of the core's highest shear stress over that of the potting, by the handbook's fit."""
    return 1 / (1 - np.exp(-0.931714 * decay**0.262866))


@calculation(reference=_ANNEX)
def peak_shear_factor(radius_ratio: Ratio, decay: Ratio) -> Ratio:
    """The core's shear stress at that radius, over the stress that it would have at the potting without the faces."""
    return (1 - np.sqrt(radius_ratio) * np.exp(decay * (1 - radius_ratio))) / radius_ratio


@calculation(reference=_ANNEX)
def pull_out_strength(potting_radius: Length, core: Length, face: Length, core_strength: Stress, peak: Ratio) -> Force:
    """Load along the insert at which the core fails in shear."""
    return 2 * np.pi * potting_radius * (core + face) * core_strength / peak


@calculation(reference=_LOADS)
def in_plane_strength(potting_radius: Length, face: Length, core_strength: Stress, face_yield: Stress) -> Force:
    """Shear load that the core and the faces stand together."""
    return 8 * potting_radius**2 * core_strength + 2 * face * potting_radius * face_yield


@calculation(reference=_LOADS)
def combined_ratio(axial_ratio: Ratio, shear_ratio: Ratio, moment_ratio: Ratio) -> Ratio:
    """The loads over those at which the insert fails under all three."""
    return np.sqrt(axial_ratio**2 + shear_ratio**2 + moment_ratio**2)
