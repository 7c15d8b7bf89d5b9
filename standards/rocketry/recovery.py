"""A parachute that slows its rocket as it fills, and the charge that lets it out."""

import numpy as np

from standards import calculation, solver
from standards.quantities import (
    Acceleration,
    Density,
    Distance,
    Force,
    Mass,
    Ratio,
    SpecificEnergy,
    Speed,
    Surface,
    Time,
)

_STEPS = 1000


@solver(
    reference="Pflanz's method, in T. Knacke, Parachute Recovery Systems Design Manual, as teams apply it",
    method="Integrates a vertical fall with gravity, while the drag area grows with a power of the time.",
)
def filling_load(
    density: Density,
    speed: Speed,
    drag_area: Surface,
    opening_factor: Ratio,
    mass: Mass,
    filling_time: Time,
    growth: Ratio,
    gravity: Acceleration,
) -> Force:
    """Peak force of a parachute that slows a finite mass as it opens. It is never less than the weight."""
    step, highest = filling_time / _STEPS, mass * gravity
    full_drag = density * drag_area / 2
    for share in np.arange(1, _STEPS + 1) / _STEPS:
        # The drag's own step is exact, so a light rocket under a large canopy stays stable.
        speed = speed + gravity * step / 2
        speed = speed / (1 + full_drag * (share - 0.5 / _STEPS) ** growth * speed * step / mass) + gravity * step / 2
        highest = max(highest, full_drag * share**growth * speed**2)
    return opening_factor * highest


@calculation(reference="The ideal gas, without loss of heat")
def ejection_charge(force: Force, bay_length: Distance, powder_force: SpecificEnergy) -> Mass:
    """Black powder that pushes with a force on the ends of a bay."""
    return force * bay_length / powder_force
