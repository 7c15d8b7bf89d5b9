"""How two spars and their drag truss share the loads of a strutted wing."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver
from standards.beams.supported import Supports
from standards.loads.planform import WingAxis
from standards.loads.rigid_body import beyond_cuts, vectors
from standards.loads.tables import by_case, places_of, texts
from standards.loads.wing_supports import Struts
from standards.quantities import Distance, Force, Labels, Moment, Series, Texts, Values

# As shares of the length from root to tip, and of the distance between the spars.
_LONGEST_OVERHANG, _AT_A_DRAG_STRUT, _AT_ITS_SPAR = 0.2, 0.03, 0.05


@dataclass(frozen=True)
class BracedLoads:
    """The loads along the wing, with the forces of its struts."""

    case: Texts
    station: Series[Distance]
    shear: Series[Force]
    bending: Series[Moment]
    torsion: Series[Moment]
    axial: Series[Force]
    chordwise: Series[Force]
    chordwise_bending: Series[Moment]


@dataclass(frozen=True)
class StrutTensions:
    case: Texts
    front: Series[Force]
    rear: Series[Force]


@dataclass(frozen=True)
class SparLoads:
    """The columns of a beam's table of loads."""

    rows: Labels
    case: Texts
    load: Texts
    station: Series[Distance]
    length: Series[Distance]
    axial: Series[Force]
    force_z: Series[Force]
    moment: Series[Moment]


@dataclass(frozen=True)
class SparSupports(Supports):
    rows: Labels


@dataclass(frozen=True)
class DragLoads:
    """For each case and bay: the tension in its loaded wire, and the force in the drag strut at its outer end."""

    rows: Labels
    case: Texts
    wire: Series[Force]
    strut: Series[Force]


@dataclass(frozen=True)
class Shared:
    front: SparLoads
    rear: SparLoads
    front_supports: SparSupports
    rear_supports: SparSupports
    drag: DragLoads


@solver(
    reference="Statics of a wing with two spars and no torsion box",
    method="The ribs share each load between the spars by the law of the lever. Each strut pushes along its spar, and "
    "bends it if it meets it off its axis. The loads in the plane, with the pull of a slanting strut, go into a truss "
    "in which one wire of each bay is taut. The spars are its chords.",
)
def two_spars(
    loads: BracedLoads,
    tensions: StrutTensions,
    axis: WingAxis,
    struts: Struts,
    front_x: Distance,
    rear_x: Distance,
    drag_struts: Series[Distance],
    rigging: Force,
) -> Shared:
    """The loads and the supports of each spar, and the forces in the drag truss."""
    cases, grid = by_case(loads.case, loads.station)
    y, spacing = loads.station[grid[0]], rear_x - front_x
    nodes = _truss_nodes(y, drag_struts, struts, np.array([front_x, rear_x]))
    cuts = vectors(np.interp(y, axis.y, axis.x), y, np.interp(y, axis.y, axis.z))
    tension = np.column_stack([tensions.front, tensions.rear])[places_of(cases, tensions.case, "case of the struts")]
    pull = tension[..., None] * struts.directions
    columns = (loads.chordwise, loads.axial, loads.shear, loads.bending, loads.torsion, -loads.chordwise_bending)
    free = np.stack([column[grid] for column in columns], axis=-1) - beyond_cuts(pull, struts.heads, cuts, axis=1)

    on_rear = ((cuts[:, 0] - front_x) * free[..., 2] - free[..., 4]) / spacing
    in_plane = np.array([np.interp(nodes, y, -own) for own in free[..., 5]]) + pull[..., 0] @ np.maximum(
        struts.y[:, None] - nodes, 0
    )
    drag, chords = _drag_truss(cases, nodes, in_plane, spacing, rigging)
    spars = []
    for index, shear in enumerate((free[..., 2] - on_rear, on_rear)):
        seat = np.array([struts.y[index], np.interp(struts.y[index], y, cuts[:, 2])])
        along = (seat - cuts[0, 1:]) / np.hypot(*(seat - cuts[0, 1:]))
        lift = -np.diff(shear)
        offset_moment = -(struts.z[index] - seat[1]) * pull[:, index, 1]
        parts = (
            ("air and inertia", y[:-1], np.diff(y), along[1] * lift - np.diff(free[..., 1]) / 2, lift, 0.0),
            ("drag truss", nodes[1:], 0.0, -np.diff(chords[index], append=0), 0.0, 0.0),
            ("strut", seat[:1], 0.0, pull[:, index, None, 1:] @ along, 0.0, offset_moment[:, None]),
        )
        spars.append(_spar_loads(cases, parts))
    return Shared(spars[0], spars[1], _supports(nodes, struts.y[0]), _supports(nodes, struts.y[1]), drag)


def _truss_nodes(y: Values, drag_struts: Values, struts: Struts, spars: Values) -> Values:
    length = y[-1] - y[0]
    open_unless(len(struts.x) == 2, "two spars need two struts; check a wing with one strut as a spar or a shell")
    open_unless(
        np.abs(struts.x - spars) <= _AT_ITS_SPAR * np.ptp(spars),
        "each strut must meet its spar, which runs straight out from the root",
    )
    open_unless(
        (y[0] < drag_struts) & (drag_struts <= y[-1] + 1e-9 * length),
        "each drag strut must lie between the root and the tip",
    )
    open_unless(
        y[-1] - drag_struts.max() <= _LONGEST_OVERHANG * length,
        "the drag truss must reach to the outer fifth of the wing",
    )
    apart = np.abs(drag_struts[:, None] - struts.y).min(axis=0)
    open_unless(apart <= _AT_A_DRAG_STRUT * length, "a drag strut must lie where the lift struts meet the spars")
    return np.array([y[0], *np.sort(drag_struts)])


def _drag_truss(
    cases: Labels, nodes: Values, moment: Values, spacing: float, rigging: float
) -> tuple[DragLoads, Values]:
    """`moment` bends the tip aft. The second result has the tension in each spar, by case and bay."""
    bays = np.diff(nodes)
    diagonal = np.hypot(bays, spacing)
    from_shear = np.abs(np.diff(moment)) / bays * diagonal / spacing
    wire, both_wires = np.maximum(from_shear, rigging + from_shear / 2), np.maximum(from_shear, 2 * rigging)
    couple, squeeze = (moment[:, :-1] + moment[:, 1:]) / (2 * spacing), both_wires * bays / (2 * diagonal)
    across = (wire + rigging) * spacing / diagonal
    strut = -np.maximum(across, np.roll(across, -1, axis=1) * (np.arange(len(bays)) < len(bays) - 1))
    rows = tuple(f"{case} / bay {number}" for case in cases for number in range(1, len(bays) + 1))
    return DragLoads(rows, texts(cases).repeat(len(bays)), wire.ravel(), strut.ravel()), np.array(
        [couple, -couple]
    ) - squeeze


def _spar_loads(cases: Labels, parts: tuple[tuple[Values, ...], ...]) -> SparLoads:
    """Each part has its name, its stations, their lengths, and by case its axial force, lift and moment."""
    names = [f"{name} {number + 1}" for name, stations, *_ in parts for number in range(len(stations))]
    station, length, axial, lift, moment = (
        np.hstack([np.broadcast_to(part[column], (len(cases), len(part[1]))) for part in parts]).ravel()
        for column in range(1, 6)
    )
    rows = tuple(f"{case} / {name}" for case in cases for name in names)
    case, load = texts(cases).repeat(len(names)), np.tile(texts(names), len(cases))
    return SparLoads(rows, case, load, station, length, axial, lift, moment)


def _supports(nodes: Values, strut: float) -> SparSupports:
    """The root and the strut hold the spar, and each other drag strut holds it sideways."""
    sideways = np.delete(nodes[1:], np.abs(nodes[1:] - strut).argmin())
    names = ("root", "strut", *(f"drag strut {number + 1}" for number in range(len(sideways))))
    holds, at_root = texts(["pinned", "pinned", *["sideways"] * len(sideways)]), np.arange(len(names)) == 0
    return SparSupports(
        texts(names), np.array([nodes[0], strut, *sideways]), holds, at_root, at_root, np.zeros(len(names)), names
    )
