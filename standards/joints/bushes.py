"""A pin through two bushes, and what a bush does to the part around it."""

from standards import calculation, valid_if
from standards.quantities import Length, Ratio

_STATICS = "Statics"


@calculation(reference="Statics of a rigid bush in an elastic block")
def block_peak_factor(gap: Length, bush_length: Length) -> Ratio:
    """Peak over mean bearing stress of a bush whose pin is in single shear."""
    return 4 + 3 * gap / bush_length


@calculation(reference=_STATICS)
def near_wall_share(gap: Length, wall_thickness: Length, bush_length: Length) -> Ratio:
    """Force on the nearer of two walls that hold a bush, over the force on its pin in single shear."""
    valid_if(2 * wall_thickness <= bush_length, "two such walls are thicker than the bush is long")
    return 1 + (gap + wall_thickness) / (2 * (bush_length - wall_thickness))


@calculation(reference="Hart-Smith's fit for a pin in an elastic strip, recalled")
def hole_concentration(hole_diameter: Length, width: Length) -> Ratio:
    """Peak over mean stress in the net section beside a loaded hole. A brittle material does not even it out."""
    valid_if(width > hole_diameter, "the hole is as wide as the part")
    return 1 + width / hole_diameter - 1.5 * (width - hole_diameter) / (width + hole_diameter)
