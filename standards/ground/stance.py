"""How an aeroplane stands on its wheels. Its axes are x aft, y right and z up, and an attitude is nose up."""

from dataclasses import dataclass

import numpy as np

from standards import calculation, solver, valid_if
from standards.quantities import Acceleration, Angle, Force, Labels, Length, Mass, Ratio, Series, Values


@dataclass(frozen=True)
class Gear:
    """The axles in one state of the shock absorbers. `auxiliary` is the name of the third wheel: nose or tail."""

    auxiliary: str
    main_x: Length
    main_y: Length
    main_z: Length
    main_radius: Length
    auxiliary_x: Length
    auxiliary_z: Length
    auxiliary_radius: Length
    attitude: Angle


@dataclass(frozen=True)
class Stance:
    """Distances along the ground, aft from the centre of gravity, and heights of that centre above the axles."""

    rows: Labels
    gear: Gear
    weight: Series[Force]
    main_arm: Series[Length]
    auxiliary_arm: Series[Length]
    above_main: Series[Length]
    above_auxiliary: Series[Length]
    height: Series[Length]
    main_load: Series[Force]
    auxiliary_load: Series[Force]


@solver(reference="Geometry of the gear", method="The ground is the line that touches the tyres of all three wheels.")
def gear(
    auxiliary: str,
    track: Length,
    main_x: Length,
    main_z: Length,
    main_radius: Length,
    auxiliary_x: Length,
    auxiliary_z: Length,
    auxiliary_radius: Length,
) -> Gear:
    """The gear, and the attitude in which all its wheels touch the ground."""
    run, rise, step = main_x - auxiliary_x, main_z - auxiliary_z, main_radius - auxiliary_radius
    valid_if(
        run > 0 if auxiliary == "nose" else run < 0,
        f"the {auxiliary} wheel is on the wrong side of the main wheels; x is measured aft",
    )
    valid_if(abs(run) > main_radius + auxiliary_radius, "the wheelbase must be longer than the two tyres' radii")
    attitude = np.arctan(rise / run) - np.arcsin(step * np.sign(run) / np.hypot(run, rise))
    return Gear(auxiliary, main_x, track / 2, main_z, main_radius, auxiliary_x, auxiliary_z, auxiliary_radius, attitude)


@solver(
    reference="Statics",
    method="Distances are measured along the ground and normal to it. The wheels share the weight by their arms.",
)
def stance(
    gear: Gear, loadings: Labels, mass: Series[Mass], x: Series[Length], z: Series[Length], gravity: Acceleration
) -> Stance:
    """The aeroplane at rest on three wheels, in each loading."""
    main_arm, main_rise = to_ground_axes(gear.main_x - x, gear.main_z - z, gear.attitude)
    auxiliary_arm, auxiliary_rise = to_ground_axes(gear.auxiliary_x - x, gear.auxiliary_z - z, gear.attitude)
    valid_if(main_rise < 0, "the centre of gravity must lie above the main axles; z is measured upwards")
    weight = mass * gravity
    share = auxiliary_share(loadings, main_arm, auxiliary_arm)
    return Stance(
        tuple(loadings), gear, weight, main_arm, auxiliary_arm, -main_rise, -auxiliary_rise,
        gear.main_radius - main_rise, (1 - share) * weight / 2, share * weight,
    )  # fmt: skip


@calculation(reference="Statics")
def resting_share(
    x: Length, z: Length, main_x: Length, main_z: Length, third_x: Length, third_z: Length, attitude: Angle
) -> Ratio:
    """The third wheel's share of a weight that acts at x and z."""
    main_arm = (main_x - x) * np.cos(attitude) + (main_z - z) * np.sin(attitude)
    return main_arm / ((main_x - third_x) * np.cos(attitude) + (main_z - third_z) * np.sin(attitude))


@calculation(reference="Statics")
def braked_nose_load(weight: Force, main_arm: Length, nose_arm: Length, height: Length, forward_factor: Ratio) -> Force:
    """Load on the nose wheel when the weight acts downwards and a share of it forwards."""
    return weight * (main_arm + forward_factor * height) / (main_arm - nose_arm)


def auxiliary_share(loadings: Values, main_arm: Values, auxiliary_arm: Values) -> Values:
    """The third wheel's share of parallel forces that balance about the centre of gravity."""
    share = main_arm / (main_arm - auxiliary_arm)
    tipping = [str(name) for name, portion in zip(loadings, share, strict=True) if not 0 < portion < 1]
    valid_if(not tipping, f"the aeroplane tips over in the loading {', '.join(tipping)}")
    return share


def to_ground_axes(x: Values, z: Values, attitude: Values) -> tuple[Values, Values]:
    """The components along the ground, aft, and normal to it."""
    return x * np.cos(attitude) + z * np.sin(attitude), z * np.cos(attitude) - x * np.sin(attitude)


def to_aeroplane_axes(aft: Values, up: Values, attitude: Values) -> tuple[Values, Values]:
    """The parts of a vector along the ground, turned into the aeroplane's axes."""
    return to_ground_axes(aft, up, -attitude)
