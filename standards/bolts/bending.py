"""A bolt that bends, because its shear crosses a spacer or a model gives it a moment."""

import numpy as np

from standards import calculation, solver
from standards.quantities import Length, Moment, Ratio, Series, Stress

_INTERACTION = "NASA-STD-5020B 4.4.4, eq. 20 and 22"
_NEWTON_STEPS = 6  # the exponents are so close that four reach the last digit


@calculation(reference="Elastic bending of a round bar")
def round_bending_stress(moment: Moment, diameter: Length) -> Stress:
    """Stress at the surface."""
    return 32 * moment / (np.pi * diameter**3)


@calculation(reference="Kern of a ring")
def kern_radius(outer_diameter: Length, bore: Length) -> Length:
    """Greatest offset of a clamp force that keeps a whole ring in contact."""
    return (outer_diameter**2 + bore**2) / (8 * outer_diameter)


@calculation(reference=_INTERACTION)
def bending_interaction(
    shear_ratio: Ratio, normal_ratio: Ratio, shear_exponent: Ratio, normal_exponent: Ratio
) -> Ratio:
    """The sum that may reach 1. `normal_ratio` is that of tension plus that of bending."""
    return shear_ratio**shear_exponent + normal_ratio**normal_exponent


@solver(
    reference=_INTERACTION,
    method="All loads are scaled together until the interaction sum is 1, by Newton's method on its logarithm.",
)
def interaction_utilisation(
    shear_ratio: Series[Ratio], normal_ratio: Series[Ratio], shear_exponent: Ratio, normal_exponent: Ratio
) -> Series[Ratio]:
    """The loads over those at which the interaction sum reaches 1."""
    is_loaded = shear_ratio + normal_ratio > 0
    utilisation = np.where(is_loaded, np.maximum(shear_ratio, normal_ratio), 1)
    for _ in range(_NEWTON_STEPS):
        shear_term = (shear_ratio / utilisation) ** shear_exponent
        normal_term = np.where(is_loaded, normal_ratio / utilisation, 1) ** normal_exponent
        whole = shear_term + normal_term
        utilisation = utilisation * whole ** (whole / (shear_exponent * shear_term + normal_exponent * normal_term))
    return np.where(is_loaded, utilisation, 0)
