"""A web or a skin that has buckled in shear, and a web with flanged holes."""

from dataclasses import dataclass

import numpy as np

from standards import calculation, open_unless, solver
from standards.quantities import Area, Force, Length, Moment, Ratio, SecondMoment, Series, Stress
from standards.sheets.fields import Allowances, Bay, Field, Sheet, Upright, beyond_range


@dataclass(frozen=True)
class DiagonalTension:
    """All at ultimate load, but for the stiffness, which is that at limit load."""

    share: Series[Ratio]
    peak_shear: Series[Stress]
    allowable_shear: Series[Stress]
    upright_utilisation: Series[Ratio]
    upright_force: Series[Force]
    flange_force: Series[Force]
    flange_moment: Series[Moment]
    rivet_factor: Series[Ratio]
    stiffness_share: Series[Ratio]


@solver(reference="Bookkeeping", method="Takes the two figures together.")
def allowances(upright_factor: Ratio, most_crippling: Stress) -> Allowances:
    """What keeps diagonal tension on the safe side."""
    return Allowances(upright_factor, most_crippling)


@solver(
    reference="NACA TN 2661, as others quote it",
    method="The share k = tanh(0.5 log10(load / buckling load)) of the shear is carried as diagonal tension, at the "
    "angle that the strains of sheet, flanges and uprights give. The uprights are checked for forced crippling and as "
    "columns, and their margin is found by raising the load.",
)
def diagonal_tension(
    shear_stress: Series[Stress],
    buckling: Series[Ratio],
    limit_share: Series[Ratio],
    thickness: Series[Length],
    spacing: Series[Length],
    depth: Series[Length],
    flange_area: Series[Area],
    flange_inertia: Series[SecondMoment],
    flange_strain: Series[Ratio],
    upright: Upright,
    modulus: Stress,
    poisson: Ratio,
    tensile_strength: Stress,
    compressive_yield: Stress,
    safe_side: Allowances,
) -> DiagonalTension:
    """What a flat sheet does to itself, its flanges and its uprights at ultimate load."""
    bay = Bay(shear_stress, buckling, thickness, spacing, depth, flange_area, flange_inertia, flange_strain)
    reason = beyond_range(bay, upright)
    open_unless(reason is None, str(reason))
    sheet = Sheet(modulus, poisson, tensile_strength, compressive_yield)
    field, at_limit = (Field(own, upright, sheet, safe_side) for own in (bay, bay.times(limit_share)))
    return DiagonalTension(
        share=field.share,
        peak_shear=field.peak_shear,
        allowable_shear=field.allowable_shear,
        upright_utilisation=field.upright_utilisation(),
        upright_force=field.upright_force,
        flange_force=field.flange_force,
        flange_moment=field.flange_moment,
        rivet_factor=field.rivet_factor,
        stiffness_share=at_limit.stiffness_share,
    )


@calculation(reference="Kuhn's tests of long strips of 2024-T3, recalled")
def strip_collapse_stress(width: Length, thickness: Length, ksi: Stress) -> Stress:
    """Shear stress at which a long strip collapses."""
    return ksi * np.where(width > 60 * thickness, 1200 * thickness / width, 37 - 0.283 * width / thickness)


@calculation(reference="Kuhn's fit to tests of 2024-T3 with lips at 45°, recalled")
def holed_web_stress(
    height: Length, thickness: Length, hole: Length, pitch: Length, lip: Length, ksi: Stress
) -> Stress:
    """Mean shear stress at which a web with a row of flanged holes collapses."""
    open_unless(
        (hole >= 0.15 * height) & (hole <= 0.75 * height), "the fit needs holes of 0.15 to 0.75 of the web's height"
    )
    open_unless(
        (height >= 45 * thickness) & (height <= 300 * thickness),
        "the fit needs a height of 45 to 300 times the thickness",
    )
    open_unless(
        (lip >= 3 * thickness) & (pitch > hole + 2 * lip), "the fit needs holes with lips, and flat sheet between them"
    )
    beside = strip_collapse_stress(height, thickness, ksi) * (1 - (hole / height) ** 2)
    between = strip_collapse_stress(pitch - hole, thickness, ksi) * np.sqrt(hole / height)
    return (0.85 - 0.0006 * height / thickness) * (beside + between) * (pitch - hole - 2 * lip) / pitch
