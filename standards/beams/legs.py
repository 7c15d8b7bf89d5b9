"""A leaf spring as the main leg of a landing gear. It is a rectangle that slopes outwards and down from its clamp."""

from dataclasses import dataclass

import numpy as np

from standards import calculation, solver, valid_if
from standards.beams.elements import Loads, SupportedBeam, nodes_through
from standards.quantities import (
    Acceleration,
    Angle,
    Compliance,
    Force,
    Labels,
    Length,
    Mass,
    Moment,
    Ratio,
    Series,
    Speed,
    Stress,
    Texts,
    Values,
)

_ELEMENTS = 80
_ENERGY = "Balance of energy on a linear spring"


@dataclass(frozen=True)
class Leaf:
    """`position` is a share of the length from the clamp. The width lies along the aeroplane."""

    position: Series[Ratio]
    width: Series[Length]
    thickness: Series[Length]


@dataclass(frozen=True)
class AxleLoads:
    """On the right axle, with x aft, y to the right and z up."""

    rows: Labels
    force_x: Series[Force]
    force_y: Series[Force]
    force_z: Series[Force]
    moment_x: Series[Moment]
    moment_y: Series[Moment]
    moment_z: Series[Moment]


@dataclass(frozen=True)
class LegStresses:
    """By case, the stresses at the place that comes nearest to the strengths, and the highest stress anywhere."""

    rows: Labels
    place: Texts
    position: Series[Length]
    stress: Series[Stress]
    shear_stress: Series[Stress]
    utilisation: Series[Ratio]
    highest_stress: Series[Stress]


@dataclass(frozen=True)
class Travel:
    """The gear as the aeroplane's landing rules take it."""

    tyre_deflection: Length
    tyre_efficiency: Ratio
    stroke: Length
    stroke_efficiency: Ratio


@solver(
    reference="Beam theory",
    method="The leg is a clamped beam that only bends. A bow that turns in its saddles adds the bending between them. "
    "Friction pushes the tyre inwards at the ground, which is the wheel's radius below the axle.",
)
def leg_compliance(
    leaf: Leaf,
    length: Length,
    slope: Angle,
    axle_offset: Length,
    modulus: Stress,
    saddle_spacing: Length,
    friction: Ratio,
    wheel_radius: Length,
) -> Compliance:
    """How far the wheel rises for each unit of vertical force."""
    stations = nodes_through(_positions(leaf) * length, _ELEMENTS)
    width, thickness = _section(leaf, np.append(0, stations[:-1] + stations[1:]) / (2 * length))
    rigidity = modulus * width * thickness**3 / 12
    is_root, at_tip = stations == 0, (stations == stations[-1])[:, None].astype(float)
    beam = SupportedBeam(stations, rigidity[1:], np.where(is_root, np.inf, 0), is_root)
    nothing = np.zeros((len(stations) - 1, 2, 1))
    across, moment = np.cos(slope) - friction * np.sin(slope), axle_offset - friction * wheel_radius
    bent = beam.solve(Loads(nothing, across * at_tip, moment * at_tip, nothing[:, 0], 0 * at_tip))
    turn = (across * length + moment) * saddle_spacing / (2 * rigidity[0])
    of_bow = turn * (length * np.cos(slope) + axle_offset)
    rise = np.cos(slope) * bent.deflection[-1, 0] + axle_offset * bent.slope[-1, 0] + of_bow
    valid_if(rise > 0, "friction locks a leg as steep and as short as this")
    return rise


@calculation(reference=_ENERGY)
def impact_force(
    mass: Mass, sink_speed: Speed, lift_share: Ratio, compliance: Compliance, gravity: Acceleration
) -> Force:
    """Highest force on a linear spring that stops this mass."""
    weight = (1 - lift_share) * mass * gravity
    return weight + np.sqrt(weight**2 + mass * sink_speed**2 / compliance)


@solver(reference=_ENERGY, method="A linear spring stores half of its highest force times its travel.")
def linear_travel(tyre_deflection: Length, stroke: Length) -> Travel:
    """The travels of tyre and leg, with their efficiencies."""
    return Travel(tyre_deflection, 0.5, stroke, 0.5)


@solver(
    reference="Beam theory; Saint-Venant's torsion of a rectangle",
    method="The leg is searched along its length, at each of the slopes. At a corner, the middle of a face and the "
    "middle of an edge, the utilisation is the root of the squares of normal and shear stress over their strengths.",
)
def leg_stresses(
    leaf: Leaf,
    length: Length,
    slopes: Series[Angle],
    axle_offset: Length,
    loads: AxleLoads,
    strength: Stress,
    shear_strength: Stress,
) -> LegStresses:
    """The worst place of the leg in each case."""
    positions = nodes_through(_positions(leaf), _ELEMENTS)
    normal, shear = np.concatenate(
        [_stresses(leaf, positions, length, slope, axle_offset, loads) for slope in slopes], axis=1
    )
    utilisation = np.hypot(normal / strength, shear / shear_strength)
    place, along = np.divmod(utilisation.reshape(-1, len(loads.rows)).argmax(axis=0), len(positions))
    worst = (place, along, np.arange(len(loads.rows)))
    names = np.array(["corner", "face", "edge"], dtype=object)[place % 3]
    return LegStresses(
        loads.rows,
        names,
        positions[along] * length,
        normal[worst],
        shear[worst],
        utilisation[worst],
        normal.max(axis=(0, 1)),
    )


def _positions(leaf: Leaf) -> Values:
    valid_if(leaf.position.min() == 0 and leaf.position.max() == 1, "the sections must run from 0 to 100 % of the leg")
    return leaf.position


def _section(leaf: Leaf, positions: Values) -> list[Values]:
    order = np.argsort(leaf.position)
    return [np.interp(positions, leaf.position[order], size[order]) for size in (leaf.width, leaf.thickness)]


def _stresses(leaf: Leaf, positions: Values, length: float, slope: float, offset: float, loads: AxleLoads) -> Values:
    """Normal and shear stress, by place on the section, position and case."""
    width, thickness = (size[:, None] for size in _section(leaf, positions))
    along, normal = np.array([0, np.cos(slope), -np.sin(slope)]), np.array([0, np.sin(slope), np.cos(slope)])
    force = np.column_stack([loads.force_x, loads.force_y, loads.force_z])
    arms = np.outer((1 - positions) * length, along) + np.array([0, offset, 0])
    moment = np.cross(arms[:, None], force) + np.column_stack([loads.moment_x, loads.moment_y, loads.moment_z])
    area = width * thickness
    direct = np.abs(force @ along) / area
    flatwise, edgewise = 6 * np.abs(moment[..., 0]) / (area * thickness), 6 * np.abs(moment @ normal) / (area * width)
    short, long = np.minimum(width, thickness), np.maximum(width, thickness)
    twisting = np.abs(moment @ along) * (3 + 1.8 * short / long) / (area * short)
    on_face, on_edge = (twisting + 1.5 * np.abs(shear) / area for shear in (force[:, 0], force @ normal))
    return np.array(
        [[direct + flatwise + edgewise, direct + flatwise, direct + edgewise], [0 * direct, on_face, on_edge]]
    )
