"""A rocket's tubes and fins, as the walls of metal or laminate that aeroplanes have too."""

from dataclasses import dataclass

import numpy as np

from standards import Undetermined, open_unless, solver, valid_if
from standards.laminates.cylinders import design_flows
from standards.laminates.layups import Layers, Layups, Metals, Schedule, layers, metal_materials
from standards.laminates.walls import Wall, worst_direction
from standards.quantities import Distance, Force, Length, Moment, Ratio, Stress, Unavailable, Values
from standards.sections.buckling import column_stress
from standards.tables import column_names

_AROUND = np.linspace(0, 2 * np.pi, 72, endpoint=False)
# The range of NASA SP-8007, and that of a thin wall, as the radius over the thickness.
_THINNEST, _THICKEST = 1500, 5
# Beyond this share of its column load a tube has failed, so its bending is raised no further.
_NEARLY_BUCKLED = 0.99


@solver(reference="The project's lay-ups", method="Keeps the plies that run along the whole part.")
def whole_layers(all_layers: Layers, layup: str, length: Distance) -> Layers:
    """The layers of a tube or a fin, without any local ply."""
    rows = Layups(all_layers).rows_of(layup) & (all_layers.start <= 0) & (length <= all_layers.end)
    open_unless(rows.any(), f"no ply of the lay-up '{layup}' runs along the whole part")
    columns = {name: getattr(all_layers, name)[rows] for name in column_names(Layers)}
    return Layers(rows=tuple(np.array(all_layers.rows)[rows]), **columns)


@solver(reference="The project's materials", method="A metal wall is a lay-up of one isotropic layer.")
def metal_layer(
    thickness: Length,
    modulus: Stress,
    poisson: Ratio,
    ultimate_strength: Stress,
    yield_strength: Stress,
    shear_strength: Stress,
) -> Layers:
    """A wall of metal as a lay-up. Give the lower of its two yield strengths."""
    name, nothing = np.array(["metal"], dtype=object), np.zeros(1)
    known = np.array([[0, modulus, poisson, ultimate_strength, yield_strength, yield_strength, shear_strength, 0, 0]])
    metal = metal_materials(Metals(name, name, *known.T))
    size = nothing + thickness
    return layers(Schedule(("metal",), name, name, nothing + 1, size, nothing, nothing, size), metal)


@dataclass(frozen=True)
class TubeExposures:
    """Each is the loads over those at which the tube fails in that way."""

    rupture: Ratio
    yielding: Ratio
    buckling: Ratio
    column: Ratio


@solver(
    reference="Lamination theory, and NASA SP-8007",
    method="The flows round the tube are held against its first ply, or von Mises. Buckling adds the shares of "
    "compression and bending, each with its knockdown, and a metal follows Johnson's parabola.",
)
def tube_exposures(
    wall_layers: Layers,
    diameter: Length,
    length: Distance,
    column_length: Distance,
    compression: Force,
    tension: Force,
    shear: Force,
    bending: Moment,
) -> TubeExposures:
    """How near a round tube of this outer diameter is to each failure."""
    wall = _wall(wall_layers)
    radius = (diameter - wall.thickness) / 2
    valid_if(_THICKEST <= radius / wall.thickness <= _THINNEST, "the radius must be 5 to 1500 times the wall")
    column = compression * column_length**2 / (np.pi**3 * radius**3 * wall.axial_stiffness)
    pushed, pulled = np.array([compression, tension]) / (2 * np.pi * radius)
    bent, sheared = bending / (np.pi * radius**2) / (1 - min(column, _NEARLY_BUCKLED)), shear / (np.pi * radius)
    along = np.add.outer([-pushed, pulled], bent * np.cos(_AROUND)).ravel()
    flows = along, np.tile(sheared * np.sin(_AROUND), 2)
    in_sandwich = (worst_direction(wall.wrinkling, *flows), worst_direction(wall.dimpling, *flows))
    rupture = np.max([wall.exposure(*flows), wall.crimping_exposure(*flows), *in_sandwich])
    buckling = _buckling(wall, radius, length, np.array([pushed, bent, sheared]))
    return TubeExposures(rupture, wall.yield_exposure(*flows).max(), buckling, column)


@dataclass(frozen=True)
class RootExposures:
    """Each is the moment over that at which the root fails in that way."""

    rupture: Ratio
    yielding: Ratio


@solver(
    reference="Lamination theory",
    method="The moment is spread evenly along the root, and held against the first ply, or von Mises.",
)
def root_exposures(wall_layers: Layers, chord: Length, bending: Moment) -> RootExposures:
    """How near a solid fin is to failure at its root. The angles of its plies count from the span."""
    wall = _wall(wall_layers)
    open_unless(wall.core is None, "the method is for solid fins; give a tested_moment for a sandwich")
    return RootExposures(wall.moment_exposure[0] * bending / chord, wall.moment_yield_exposure[0] * bending / chord)


def _buckling(wall: Wall, radius: float, length: float, flows: Values) -> Values:
    if not wall.is_balanced or wall.twists_as_it_bends:
        return Unavailable("the buckling method needs a lay-up that does not twist; interleave its angled plies")
    limits = np.array(design_flows(wall.plate, radius, length))
    if wall.yield_flow:
        limits = column_stress(limits, wall.yield_flow * np.array([1, 1, 3**-0.5]))
    axial, bending, shear = flows / limits
    # The share at which compression, bending and the square of shear add up to 1.
    return (axial + bending + np.hypot(axial + bending, 2 * shear)) / 2


def _wall(wall_layers: Layers) -> Wall:
    wall = Layups(wall_layers).wall(wall_layers.layup[0], wall_layers.start.max())
    if wall is None or not wall.face_thickness:
        raise Undetermined("the lay-up has nothing but a core")
    return wall
