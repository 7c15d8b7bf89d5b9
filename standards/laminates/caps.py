"""A flat cap that is bonded to a web, and that the skin holds sideways."""

import numpy as np

from standards import calculation
from standards.laminates.lamination import RunningForce, RunningMoment
from standards.laminates.sandwich import PlateRigidity
from standards.quantities import Compliance, Force, Length, Ratio, Stress

_ENERGY = "One-term energy method, checked against finite elements"


@calculation(reference=_ENERGY)
def web_restraint(height: Length, rigidity: PlateRigidity, core_compliance: Compliance) -> RunningMoment:
    """Moment with which a unit length of web resists a turn of the cap by one radian."""
    return 1 / (height / (3 * rigidity) + core_compliance / height)


@calculation(reference=_ENERGY)
def flange_restraint(web: RunningMoment, outstand: Length, rigidity_across: PlateRigidity) -> RunningMoment:
    """What is left of the web's restraint for each flange, which bends across its width too."""
    return web / (2 + web * outstand / (4 * rigidity_across))


@calculation(reference=_ENERGY)
def flange_buckling_stress(
    restraint: RunningMoment,
    outstand: Length,
    thickness: Length,
    rigidity_along: PlateRigidity,
    rigidity_in_twist: PlateRigidity,
    shear_modulus: Stress,
) -> Stress:
    """Stress at which the cap twists about the web. The shear modulus is that through its thickness."""
    hinged = 12 * rigidity_in_twist / (thickness * outstand**2)
    restrained = 2 * np.sqrt(3 * restraint * rigidity_along / outstand**3) / thickness
    return 1 / (1 / (hinged + restrained) + 1.2 / shear_modulus)


@calculation(reference="Equilibrium of a curved cap")
def crushing_flow(force: Force, strain: Ratio, cap_distance: Length) -> RunningForce:
    """Force with which a unit length of a bent spar's caps presses on the web."""
    return 2 * np.abs(force * strain) / cap_distance
