"""What is left of a compressed skin beside its rivets."""

import numpy as np

from standards import calculation
from standards.quantities import Length, Ratio, Stress
from standards.sections.buckling import column_stress


@calculation(reference="Von Kármán's effective width, with Sechler's coefficient")
def effective_width(thickness: Length, strain: Ratio) -> Length:
    """Width of skin that keeps the stress of a stringer, half on each side of its rivets."""
    return 1.7 * thickness / np.sqrt(strain)


@calculation(reference="Euler's wide column, with Johnson's parabola")
def between_rivets_stress(
    fixity: Ratio, modulus: Stress, poisson: Ratio, thickness: Length, pitch: Length, yield_strength: Stress
) -> Stress:
    """Stress at which the skin buckles between two rivets."""
    return column_stress(
        fixity * np.pi**2 * modulus * (thickness / pitch) ** 2 / (12 * (1 - poisson**2)), yield_strength
    )
