"""One rectangular panel of any lay-up, under flows in its plane and a pressure across it."""

from dataclasses import dataclass

import numpy as np

from standards import Undetermined, open_unless, solver
from standards.laminates import plates, sandwich
from standards.laminates.lamination import RunningForce
from standards.laminates.layups import Layers, Layups
from standards.laminates.sandwich import PerLength
from standards.laminates.walls import Wall, worst_direction
from standards.quantities import Distance, Length, Pressure, Ratio, Stress
from standards.sections.buckling import short_column_utilisation
from standards.tables import column_names

_SERIES = "First-order shear theory with Donnell's curvature; NASA SP-8007"


@dataclass(frozen=True)
class PanelResults:
    """The stresses are those of the faces. The rest are the loads over those that give each failure."""

    stress_x: Stress
    stress_y: Stress
    shear_stress: Stress
    strength: Ratio
    yielding: Ratio
    wrinkling: Ratio
    dimpling: Ratio
    crimping: Ratio
    core_shear: Ratio
    core_crushing: Ratio


@solver(reference="The project's lay-ups", method="Keeps the layers that the lay-up has at the station.")
def layers_at(layers: Layers, layup: str, station: Distance) -> Layers:
    """The layers of one panel."""
    rows = Layups(layers).rows_of(layup) & (layers.start <= station) & (station <= layers.end)
    open_unless(rows.any(), f"the lay-up '{layup}' has no ply at this station")
    open_unless(
        (layers.start[rows] != station) & (layers.end[rows] != station),
        "a ply ends at this station; take one beside it",
    )
    columns = {name: getattr(layers, name)[rows] for name in column_names(Layers)}
    return Layers(rows=tuple(np.array(layers.rows)[rows]), **columns)


@solver(
    reference=_SERIES,
    method="The panel is simply supported. Terms are added to its series of sines until the load settles. A curved one "
    "has the better of its flat value and its curved value with the knock-down. Metal follows Johnson's parabola.",
)
def panel_buckling(
    layers: Layers,
    length: Length,
    width: Length,
    curvature: PerLength,
    force_x: RunningForce,
    force_y: RunningForce,
    force_xy: RunningForce,
    edge_bending: RunningForce,
) -> Ratio:
    """The flows over those that buckle the panel."""
    wall = _wall(layers)
    open_unless(
        wall.is_balanced and not wall.twists_as_it_bends,
        f"the lay-up '{wall.name}' is not orthotropic; supply buckling_utilisation from a test or another analysis",
    )
    flows = plates.Flows(-force_x, force_xy, edge_bending, -force_y)
    elastic = 1 / plates.design_factor(plates.Panel(wall.plate, length, width, curvature), flows)
    edges = force_x + np.array([-1, 1]) * edge_bending
    yielding = wall.yield_exposure(edges, np.full(2, force_xy), force_y).max()
    return max(elastic, short_column_utilisation(yielding, elastic)) if yielding and elastic else elastic


@solver(
    reference="Classical lamination theory; sandwich theory for thin faces",
    method="The pressure bends a strip across the shorter span, and what the panel's nearness to buckling adds to that "
    "is the factor `growth`. Each ply is held to Hoffman's criterion and the maximum stress.",
)
def panel_results(
    layers: Layers,
    length: Length,
    width: Length,
    curvature: PerLength,
    force_x: RunningForce,
    force_y: RunningForce,
    force_xy: RunningForce,
    edge_bending: RunningForce,
    pressure: Pressure,
    growth: Ratio,
) -> PanelResults:
    """The stresses of the panel, and how near it comes to each local failure."""
    wall, span, axis = _wall(layers), min(length, width), int(width <= length)
    along, shear = force_x + np.array([-1, 1]) * edge_bending, np.full(2, force_xy)
    moment = growth * abs(pressure) * span**2 / 8
    strength = wall.exposure(along, shear, force_y).max() + moment * wall.moment_exposure[axis]
    yielding = wall.yield_exposure(along, shear, force_y).max() + moment * wall.moment_yield_exposure[axis]
    stresses = (flow / wall.face_thickness for flow in (along[np.abs(along).argmax()], force_y, force_xy))
    if (core := wall.core) is None:
        return PanelResults(*stresses, strength, yielding, 0.0, 0.0, 0.0, 0.0, 0.0)  # type: ignore[call-arg]
    # The moment presses either face as this flow in the whole wall would.
    pressed = moment / core.face_distance * wall.face_thickness / wall.thinner_face * np.eye(2)[axis]
    faces = [
        worst_direction(rows, along - pressed[0], shear, force_y - pressed[1]).max()
        for rows in (wall.wrinkling, wall.dimpling)
    ]
    crushing = abs(pressure) + sandwich.core_normal_stress(
        moment, core.face_distance, wall.bending[axis, axis], curvature
    )
    return PanelResults(
        *stresses,
        strength,
        yielding,
        *faces,
        wall.crimping_exposure(along, shear, force_y).max(),
        growth * sandwich.core_shear_stress(abs(pressure), span, core.face_distance) / core.shear_strength,
        crushing / core.normal_strength,
    )  # type: ignore[call-arg]


def _wall(layers: Layers) -> Wall:
    wall = Layups(layers).wall(layers.layup[0], layers.start.max())
    if wall is None or not wall.face_thickness:
        raise Undetermined("the lay-up has nothing but a core")
    return wall
