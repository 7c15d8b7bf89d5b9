"""A beam on supports under forces in two planes, torque and axial force. y and z are those of its section."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver, valid_if
from standards.beams.elements import BarSolution, Loads, SupportedBeam, bar_solution, nearest_nodes, nodes_through
from standards.quantities import (
    Angle,
    Distance,
    Flags,
    Force,
    Labels,
    Length,
    Moment,
    Ratio,
    Series,
    Stiffness,
    Texts,
    Values,
)
from standards.shells.loading import SectionLoads
from standards.shells.overview import Rigidities
from standards.tables import empty_table

_BEAM = "Beam theory of the second order"
_ELEMENTS = 24
# A softer beam is safe under loads, but takes too little force from supports that move.
_LEAST_PRINCIPAL_SHARE = 0.95


@dataclass(frozen=True)
class Supports:
    """`holds` is pinned, clamped, sideways for y alone, or nothing. A stiffness of 0 is a rigid support."""

    support: Texts
    station: Series[Distance]
    holds: Texts
    holds_twist: Flags
    holds_axial: Flags
    stiffness: Series[Stiffness]


@dataclass(frozen=True)
class Forces:
    """Each is spread from its station over its length. `taper` is its intensity at the end over that at the start.

    The torque turns y towards z. The moment acts at the station, and lifts the far end along z.
    """

    case: Texts
    station: Series[Distance]
    length: Series[Distance]
    taper: Series[Ratio]
    axial: Series[Force]
    force_y: Series[Force]
    force_z: Series[Force]
    torque: Series[Moment]
    moment: Series[Moment]


@dataclass(frozen=True)
class Movements:
    rows: Labels
    case: Texts
    support: Texts
    y: Series[Length]
    z: Series[Length]


@dataclass(frozen=True)
class Reactions:
    """What the beam puts on each support, under the loads as given."""

    rows: Labels
    case: Texts
    support: Texts
    axial: Series[Force]
    force_y: Series[Force]
    force_z: Series[Force]
    resultant: Series[Force]
    torque: Series[Moment]
    moment: Series[Moment]


@dataclass(frozen=True)
class Deformation:
    """By case, the largest at limit load."""

    rows: Labels
    deflection: Series[Length]
    twist: Series[Angle]


@dataclass(frozen=True)
class Supported:
    loads: SectionLoads
    reactions: Reactions
    deformation: Deformation


@solver(reference=_BEAM, method="One row for each case.")
def one_load(
    case: Texts, station: Distance, length: Distance, force: Series[Force], torque: Series[Moment], axial: Series[Force]
) -> Forces:
    """A force along z, a torque and an axial force at one place."""
    names = np.where(case == "", "load", case).astype(object)
    columns = (station, length, 1.0, axial, 0.0, force, torque, 0.0)
    return Forces(names, *(np.broadcast_to(column, len(names)) for column in columns))


@solver(reference=_BEAM, method="Takes the loads as they are given.")
def listed_forces(loads: Forces) -> Forces:
    """The loads of every case."""
    return loads


@solver(reference=_BEAM, method="Takes the movements as they are given.")
def listed_movements(movements: Movements) -> Movements:
    """How far the supports move."""
    return movements


@solver(reference=_BEAM, method="A table without rows.")
def no_movements() -> Movements:
    """Stands for the movements of supports that stay in place."""
    return empty_table(Movements)


@solver(
    reference=_BEAM,
    method="Cubic elements with their geometric stiffness, in each of the two planes. Loads and movements are put at "
    "ultimate load first, and the results are scaled back. A beam on soft supports is solved on rigid ones too.",
)
def on_supports(
    rigidities: Rigidities,
    supports: Supports,
    forces: Forces,
    movements: Movements,
    to_ultimate: Series[Ratio],
    to_yield: Series[Ratio],
) -> Supported:
    """The loads along the beam, its reactions and its deformation, in every case."""
    mesh = _Mesh(rigidities, supports, forces)
    ultimate, limit = (mesh.by_case(factor) for factor in (to_ultimate, to_yield))
    stretched = mesh.bar(rigidities.axial, supports.holds_axial, forces.axial, "an axial force", "holds_axial")
    twisted = mesh.bar(rigidities.torsional, supports.holds_twist, forces.torque, "a torque", "holds_twist")
    stiffnesses = {"": supports.stiffness}
    if supports.stiffness.any():
        stiffnesses = {" / soft supports": supports.stiffness, " / rigid supports": 0 * supports.stiffness}
    axial = stretched.carried.mean(axis=1) * ultimate
    coupling = _principal_share(rigidities)
    open_unless(
        coupling.min() >= _LEAST_PRINCIPAL_SHARE or not np.any([movements.y, movements.z]),
        "supports may move only under a section whose principal axes lie near y and z",
    )
    planes = (
        (coupling * rigidities.chordwise, mesh.loads(forces.force_y, 0.0, movements, movements.y, axial), "y"),
        (coupling * rigidities.flapwise, mesh.loads(forces.force_z, forces.moment, movements, movements.z, axial), "z"),
    )
    # The equations are linear once the axial force is set, so only that force needs the factor.
    solved = [
        [mesh.beam(rigidity, own, plane).solve(loads) for own in stiffnesses.values()]
        for rigidity, loads, plane in planes
    ]
    along_y, along_z = (_side_by_side(plane) for plane in solved)
    stretched, twisted = (_side_by_side([bar] * len(stiffnesses)) for bar in (stretched, twisted))
    cases = np.array([case + ending for ending in stiffnesses for case in mesh.cases], dtype=object)
    ultimate, limit = (np.tile(factor, len(stiffnesses)) for factor in (ultimate, limit))

    within = (stretched.carried, -along_y.bending, -along_z.bending, along_y.shear, along_z.shear, twisted.carried)
    share = np.maximum(along_y.buckling_share, along_z.buckling_share)
    moment = np.hypot(along_y.reaction_moment, along_z.reaction_moment)
    resultant = np.hypot(along_y.reaction, along_z.reaction)
    on_them = (-stretched.reaction, -along_y.reaction, -along_z.reaction, resultant, -twisted.reaction, moment)
    deflection = np.hypot(along_y.deflection, along_z.deflection).max(axis=0)
    return Supported(
        mesh.section_loads(cases, within, (ultimate, limit, share)),
        mesh.reactions(cases, on_them),
        Deformation(tuple(cases), limit * deflection, limit * np.abs(twisted.motion).max(axis=0)),
    )


def _principal_share(rigidities: Rigidities) -> Values:
    """The least principal rigidity over the lesser of those along y and z. A skew section buckles by the first."""
    chordwise, flapwise = rigidities.chordwise, rigidities.flapwise
    least = (chordwise + flapwise) / 2 - np.hypot((chordwise - flapwise) / 2, rigidities.product)
    return least / np.minimum(chordwise, flapwise)


def _side_by_side(solutions: list[Values]) -> Values:
    """Several solutions as one with the cases of each in turn."""
    return type(solutions[0])(*(np.concatenate(arrays, axis=-1) for arrays in zip(*solutions, strict=True)))


class _Mesh:
    """The nodes, and the tables' rows put on them."""

    def __init__(self, rigidities: Rigidities, supports: Supports, forces: Forces) -> None:
        self._rigidities, self._supports, self._forces = rigidities, supports, forces
        start, end = rigidities.station[[0, -1]]
        places, near = (
            np.concatenate([supports.station, forces.station, forces.station + forces.length]),
            1e-9 * (end - start),
        )
        open_unless(
            (places >= start - near) & (places <= end + near), "a support or a load lies beyond the beam's ends"
        )
        steps = rigidities.station[1:][np.diff(rigidities.station) == 0]
        self.stations = nodes_through(np.clip([start, end, *places, *steps], start, end), _ELEMENTS)
        self._held = nearest_nodes(self.stations, supports.station)
        self._first, self._last = (
            nearest_nodes(self.stations, at) for at in (forces.station, forces.station + forces.length)
        )
        self.cases = list(dict.fromkeys(forces.case))
        self._case_number = {case: number for number, case in enumerate(self.cases)}
        self._case_of = np.array([self._case_number[case] for case in forces.case])

    def by_case(self, of_forces: Values) -> Values:
        values = np.zeros(len(self.cases))
        values[self._case_of] = of_forces
        return values

    def beam(self, rigidity: Values, stiffness: Values, plane: str) -> SupportedBeam:
        holds, springs = self._supports.holds, np.zeros(len(self.stations))
        is_free = (holds == "nothing") | ((holds == "sideways") & (plane == "z"))
        np.add.at(springs, self._held, np.where(is_free, 0, np.where(stiffness > 0, stiffness, np.inf)))
        return SupportedBeam(self.stations, self._in_elements(rigidity), springs, self._nodes_where(holds == "clamped"))

    def bar(self, rigidity: Values, holds: Values, totals: Values, load: str, column: str) -> BarSolution:
        open_unless(holds.any() or not totals.any(), f"the beam has {load}, yet no support {column}")
        is_held = self._nodes_where(holds if holds.any() else np.arange(len(holds)) == 0)
        return bar_solution(self.stations, self._in_elements(rigidity), is_held, *self._spread(totals))

    def loads(self, totals: Values, moments: Values, movements: Movements, distances: Values, axial: Values) -> Loads:
        moment, movement = np.zeros((2, len(self.stations), len(self.cases)))
        np.add.at(moment, (self._first, self._case_of), moments)
        node_of = dict(zip(self._supports.support, self._held, strict=True))
        for case, support, distance in zip(movements.case, movements.support, distances, strict=True):
            open_unless(case in self._case_number, f"a support moves in '{case}', which is no case of the loads")
            open_unless(support in node_of, f"'{support}' moves, yet it is none of the supports")
            movement[node_of[support], self._case_number[case]] = distance
        running, force = self._spread(totals)
        return Loads(running, force, moment, axial, movement)

    def section_loads(self, cases: Values, within: tuple[Values, ...], by_case: tuple[Values, ...]) -> SectionLoads:
        """A row at each node, and a second where a support or a point load makes the loads jump."""
        is_jump = np.isin(np.arange(1, len(self.stations)), [*self._held, *self._first, len(self.stations) - 1])
        kept = np.column_stack([np.ones(len(is_jump), dtype=bool), is_jump])
        stations = np.column_stack([self.stations[:-1], self.stations[1:]])[kept]
        columns: list[Values] = [loads[kept].T.ravel() for loads in within]
        columns += [np.repeat(values, len(stations)) for values in by_case]
        named = np.repeat(cases, len(stations)), np.tile(stations, len(cases))
        return SectionLoads(*named, *columns, is_cantilever=False)  # type: ignore[misc]

    def reactions(self, cases: Values, by_node: tuple[Values, ...]) -> Reactions:
        names = self._supports.support
        pinned = self._held[self._supports.holds != "nothing"]
        valid_if(len(set(pinned)) == len(pinned), "two supports lie at one station")
        rows = tuple(f"{case} / {name}" for case in cases for name in names)
        columns = (values[self._held].T.ravel() for values in by_node)
        return Reactions(rows, np.repeat(cases, len(names)), np.tile(names, len(cases)), *columns)

    def _nodes_where(self, of_supports: Values) -> Values:
        return np.isin(np.arange(len(self.stations)), self._held[of_supports])

    def _in_elements(self, rigidity: Values) -> Values:
        return np.interp((self.stations[:-1] + self.stations[1:]) / 2, self._rigidities.station, rigidity)

    def _spread(self, totals: Values) -> tuple[Values, Values]:
        """The running loads by element and end, and the point loads by node."""
        running = np.zeros((len(self.cases), len(self.stations) - 1, 2))
        point, is_point = np.zeros((len(self.stations), len(self.cases))), self._first == self._last
        np.add.at(point, (self._first[is_point], self._case_of[is_point]), totals[is_point])
        start, end = (self.stations[nodes[~is_point], None, None] for nodes in (self._first, self._last))
        total, taper = (column[~is_point, None, None] for column in (totals, self._forces.taper))
        share = (np.column_stack([self.stations[:-1], self.stations[1:]]) - start) / (end - start)
        is_within = np.abs(share.mean(axis=2, keepdims=True) - 0.5) < 0.5
        intensity = 2 * total / ((end - start) * (1 + taper)) * (1 + (taper - 1) * share)
        np.add.at(running, self._case_of[~is_point], np.where(is_within, intensity, 0))
        return running.transpose(1, 2, 0), point
