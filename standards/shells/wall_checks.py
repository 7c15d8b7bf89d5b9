"""The strength of the walls at one cut: their plies, their sandwich and their bonds."""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial

import numpy as np

from standards.joints.fasteners import net_share
from standards.laminates import sandwich
from standards.laminates.pressure import exposures
from standards.laminates.walls import Wall, worst_direction
from standards.quantities import Values
from standards.shells.checks import Check, at_worst
from standards.shells.loading import Response, at_nodes
from standards.shells.model import Walls

Exposure = Callable[[Values, Values], Values]


def wall_checks(response: Response, bond_strength: float, hole: float = 0.0, moments: Values = None) -> Iterator[Check]:
    """Every check of every wall, at each node along it. The air's pressure gives `moments` by segment and case."""
    cut = response.cut
    layout, walls = cut.beam.layout, cut.beam.model.walls
    # An open section carries its torque by twisting each wall.
    twist = 0 if cut.section.cell_count else 2 * response.of_shears(cut.section.twist_rate)
    for index, (name, wall) in enumerate(zip(walls.wall, cut.walls, strict=True)):
        if index == cut.missing_wall:
            continue
        along = wall.axial_stiffness * response.face_strain(index)
        shear = at_nodes(*response.flow[layout.wall == index].swapaxes(0, 1))
        twisting = wall.bending[2, 2] * twist
        own = moments[layout.wall == index] if moments is not None else np.zeros(1)
        bent = _added_by_pressure(wall, at_nodes(own, own)) if own.any() else {}
        checked = partial(check_of, wall, along, shear, part=name, added=bent)
        # Rivets fill their holes, which therefore take nothing from a compression.
        net = _net_share(walls, index, hole)
        in_seam = partial(check_of, wall, np.maximum(along, along / net), shear / net, part=name, added=bent)

        plies = in_seam(wall.exposure, table="strength", mode=breaking_mode(wall) if net == 1 else "net section")
        yield plies._replace(utilisation=plies.utilisation + twisting * wall.moment_exposure[2])
        if wall.yield_flow:
            metal = in_seam(wall.yield_exposure, table="yielding", mode="yield")
            metal = metal._replace(utilisation=metal.utilisation + twisting * wall.moment_yield_exposure[2])
            yield at_limit_load(metal, response)
        for mode, exposure in face_modes(wall).items():
            yield checked(exposure, table="sandwich", mode=mode)
        if bond_strength and walls.bond_width[index]:
            stress = shear.max(axis=0) / walls.bond_width[index]
            yield Check("bonds", name, "bond", stress / bond_strength, shear_stress=stress, shear_limit=bond_strength)


def _net_share(walls: Walls, index: int, hole: float) -> float:
    """The share of a wall that is left along one row of its rivets."""
    pitch = walls.rivet_pitch[index] * max(walls.rivet_rows[index], 1)
    return float(net_share(hole, pitch)) if hole and pitch else 1.0


def _added_by_pressure(wall: Wall, moment: Values) -> dict[str, Values]:
    plies, yielding, wrinkling, dimpling = (moment * share for share in exposures(wall))
    breaking = dict.fromkeys((breaking_mode(wall), "net section"), plies)
    return breaking | {"yield": yielding, "wrinkling": wrinkling, "dimpling": dimpling}


@lru_cache(maxsize=64)
def face_modes(wall: Wall) -> dict[str, Exposure]:
    """How the faces of a sandwich may fail by themselves. A solid wall has no such mode."""
    if wall.core is None:
        return {}
    modes: dict[str, Exposure] = {
        "wrinkling": partial(worst_direction, wall.wrinkling),
        "crimping": wall.crimping_exposure,
    }
    return modes | {"dimpling": partial(worst_direction, wall.dimpling)} if wall.core.cell_size else modes


def check_of(
    wall: Wall,
    along: Values,
    shear: Values,
    exposure: Exposure,
    table: str,
    part: str,
    mode: str,
    added: dict[str, Values] | None = None,
) -> Check:
    """One mode at the worst of several places. The flows are by place and case, and shear may have either sign.

    `added` has, by mode, the utilisation from the air's pressure.
    """
    utilisation = exposure(along, shear)
    if not wall.is_mirrored:
        utilisation = np.maximum(utilisation, exposure(along, -shear))
    if added and mode in added:
        utilisation, mode = utilisation + added[mode], f"{mode} with air pressure"
    utilisation, along, shear = at_worst(utilisation, along, shear)
    in_tension, in_compression, in_shear = _failing_flows(exposure) / wall.face_thickness
    limit = np.where(along >= 0, in_tension, -in_compression)
    return Check(
        table, part, mode, utilisation, along / wall.face_thickness, limit, shear / wall.face_thickness, in_shear
    )


@lru_cache(maxsize=256)
def _failing_flows(exposure: Exposure) -> Values:
    """The tension, compression and shear that each give the failure alone. They are alike at each cut of a wall."""
    alone = exposure(np.array([1.0, -1.0, 0.0, 0.0]), np.array([0.0, 0.0, 1.0, -1.0]))
    return np.divide(1, [alone[0], alone[1], alone[2:].max()], where=np.array([*alone[:2], 1]) > 0, out=np.zeros(3))


def at_limit_load(check: Check, response: Response) -> Check:
    """A check that was made at ultimate load, scaled to the load that must not yield it."""
    share = response.limit_share
    return check._replace(
        utilisation=share * check.utilisation, stress=share * check.stress, shear_stress=share * check.shear_stress
    )


def breaking_mode(wall: Wall) -> str:
    """What it is called when the wall's material fails."""
    return "rupture" if wall.yield_flow else "first ply"


def core_checks(name: str, wall: Wall, pressure: Values, span: float, curvature: float) -> Iterator[Check]:
    """The core of a panel that spans this far under an even pressure."""
    if (core := wall.core) is None:
        return
    stress = sandwich.core_shear_stress(pressure, span, core.face_distance)
    strength = core.shear_strength
    yield Check("sandwich", name, "core shear", stress / strength, shear_stress=stress, shear_limit=strength)
    rigidity = min(wall.bending[0, 0], wall.bending[1, 1])
    stress = pressure + sandwich.core_normal_stress(pressure * span**2 / 8, core.face_distance, rigidity, curvature)
    yield Check("sandwich", name, "core crushing", stress / core.normal_strength, -stress, -core.normal_strength)
