"""Buckling of flat plates, and crippling of the thin sections that are made of them."""

import numpy as np

from standards import calculation
from standards.quantities import Area, Count, Length, Ratio, Stress

_PLATES = "Buckling of flat plates, NACA TN 3781"
_GERARD = "Gerard's method, NACA TN 3784"


@calculation(reference=_PLATES)
def plate_buckling_stress(
    coefficient: Ratio, modulus: Stress, poisson: Ratio, thickness: Length, width: Length
) -> Stress:
    """Stress at which an isotropic plate buckles if it stays elastic."""
    return coefficient * np.pi**2 * modulus / (12 * (1 - poisson**2)) * (thickness / width) ** 2


@calculation(reference=_PLATES)
def shear_buckling_stress(modulus: Stress, poisson: Ratio, thickness: Length, length: Length, width: Length) -> Stress:
    """Shear stress at which an isotropic panel with simply supported edges buckles if it stays elastic."""
    short = np.minimum(length, width)
    coefficient = 5.34 + 4 * (short / np.maximum(length, width)) ** 2
    return plate_buckling_stress(coefficient, modulus, poisson, thickness, short)


@calculation(reference=_GERARD)
def angle_crippling_stress(area: Area, thickness: Length, modulus: Stress, yield_strength: Stress) -> Stress:
    """Crippling of an angle, with the lower coefficient of formed and extruded ones. It holds to 0.75 of the yield."""
    return 0.57 * yield_strength * (2 * thickness**2 / area * np.sqrt(modulus / yield_strength)) ** 0.85


@calculation(reference=_GERARD)
def tee_crippling_stress(
    area: Area, thickness: Length, flanges: Count, modulus: Stress, yield_strength: Stress
) -> Stress:
    """Crippling of an extruded T or cross. It holds to 0.75 of the yield."""
    return 0.67 * yield_strength * (flanges * thickness**2 / area * np.sqrt(modulus / yield_strength)) ** 0.4


@calculation(reference=_GERARD)
def channel_crippling_stress(area: Area, thickness: Length, modulus: Stress, yield_strength: Stress) -> Stress:
    """Crippling of a channel or Z, with the lower coefficient of formed and extruded ones."""
    return 3.3 * yield_strength * (thickness**2 / area * (modulus / yield_strength) ** (1 / 3)) ** 0.75


@calculation(reference=_GERARD)
def channel_crippling_limit(thickness: Length, web: Length) -> Ratio:
    """Share of the yield up to which the crippling formula of a channel holds."""
    return (3.3 / 2.14 * (thickness / web) ** 0.25) ** (4 / 3)
