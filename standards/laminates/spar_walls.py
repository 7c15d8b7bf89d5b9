"""The webs and skins of a spar, whose lay-ups are a plain table: what buckles them, and what they do for a cap."""

from dataclasses import dataclass, replace

import numpy as np

from standards import Undetermined, solver
from standards.laminates import caps, plates
from standards.laminates.lamination import RunningForce, RunningMoment
from standards.laminates.layups import Layers, Layups, Plies, Schedule, layers, ply_materials
from standards.laminates.panels import is_core, long_plate_rigidities
from standards.laminates.plates import Flows, Panel
from standards.laminates.walls import Wall, worst_direction
from standards.quantities import Angle, Compliance, Labels, Length, Ratio, Series, Stress, Texts, Values
from standards.tables import column_names


@dataclass(frozen=True)
class PlyTable:
    rows: Labels
    layup: Texts
    material: Texts
    thickness: Series[Length]
    angle: Series[Angle]


@dataclass(frozen=True)
class PlyMaterials:
    material: Texts
    modulus_1: Series[Stress]
    modulus_2: Series[Stress]
    shear_modulus: Series[Stress]
    poisson: Series[Ratio]
    tension_1: Series[Stress]
    compression_1: Series[Stress]
    tension_2: Series[Stress]
    compression_2: Series[Stress]
    shear: Series[Stress]


@dataclass(frozen=True)
class WallLimits:
    """The flows that buckle a wall, each alone, and its restraint of a cap.

    `local_along` and `local_shear` are the shares of a local failure that a unit flow gives, and `crushing` that of
    the wall as a column. They are 0 for a solid wall.
    """

    compression: Series[RunningForce]
    bending: Series[RunningForce]
    shear: Series[RunningForce]
    restraint: Series[RunningMoment]
    local_along: Series[Compliance]
    local_shear: Series[Compliance]
    crushing: Series[Compliance]


@solver(reference="The spar's lay-ups", method="A ply is a core if it is far softer than the stiffest of its lay-up.")
def listed_layers(plies: PlyTable, materials: PlyMaterials, cell_size: Series[Length]) -> Layers:
    """The layers of a spar's lay-ups. They all run along the whole spar."""
    nothing, each = np.zeros(len(materials.material)), np.ones(len(plies.rows))
    unknown = {name: nothing.astype(str) for name in ("family", "fibre", "basis")}
    own = {name: getattr(materials, name) for name in column_names(materials)}
    listed = replace(
        ply_materials(Plies(**own, **unknown, thickness=nothing, density=nothing)), cell_size=cell_size + nothing
    )
    schedule = Schedule(
        plies.rows, plies.layup, plies.material, each, plies.thickness, plies.angle, 0 * each, plies.thickness
    )
    found = layers(schedule, listed)
    family = np.full(len(plies.rows), "composite", dtype=object)
    for rows in (found.layup == name for name in set(found.layup)):
        cores = np.where(found.cell_size[rows] > 0, "honeycomb", "foam")
        family[rows] = np.where(is_core(found.modulus_1[rows], found.shear_modulus[rows]), cores, "composite")
    return replace(found, family=family)


@solver(
    reference="Seydel's long orthotropic plate; first-order shear theory for a sandwich",
    method="A solid wall is a long, simply supported plate. A sandwich is a panel of its own length with the shear of "
    "its core, whose faces may also wrinkle, dimple or crimp.",
)
def wall_limits(
    layup: Texts, length: Series[Length], width: Series[Length], all_layers: Layers, bending_coefficient: Ratio
) -> WallLimits:
    """What fails each of these panels."""
    layups, panels = Layups(all_layers), list(zip(*np.broadcast_arrays(layup, length, width), strict=True))
    known = {}
    for name, own_length, own_width in dict.fromkeys(panels):
        wall = layups.wall(name, 0)
        if wall is None or wall.twists_as_it_bends:
            inputs = "web_buckling_utilisation or skin_buckling_utilisation"
            raise Undetermined(f"the lay-up '{name}' twists as it bends; supply {inputs} from a test or an analysis")
        restraint = caps.web_restraint(own_width, wall.bending[1, 1], wall.plate.core_compliance)
        limits = (
            _of_sandwich(wall, own_length, own_width) if wall.core else _of_solid(wall, own_width, bending_coefficient)
        )
        known[name, own_length, own_width] = (*limits[:3], restraint, *limits[3:])
    return WallLimits(*np.transpose([known[panel] for panel in panels]))


def _of_solid(wall: Wall, width: float, bending_coefficient: float) -> tuple[Values, ...]:
    along, in_shear = long_plate_rigidities(wall.bending)
    unit = np.pi**2 * along / width**2
    return 4 * unit, bending_coefficient * unit, in_shear / width**2, 0, 0, 0


def _of_sandwich(wall: Wall, length: float, width: float) -> tuple[Values, ...]:
    panel = Panel(wall.plate, length, width)
    buckling = (plates.perfect_factor(panel, flows) for flows in (Flows(1), Flows(bending=1), Flows(shear=1)))
    along, shear = np.array([-1.0, 1, 0, 0]), np.array([0, 0, 1.0, -1])
    modes = [worst_direction(rows, along, shear) for rows in (wall.wrinkling, wall.dimpling)]
    local = np.max([*modes, wall.crimping_exposure(along, shear)], axis=0)
    return (*buckling, local[:2].max(), local[2:].max(), 1 / plates.column_flow(wall.plate, width))
