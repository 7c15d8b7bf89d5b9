"""The loads of every case at every cut, and the strains and flows that they give."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from standards import open_unless, solver
from standards.quantities import Distance, Force, Moment, Ratio, Series, Texts, Values
from standards.sections.beam_columns import moment_growth
from standards.shells.cutouts import Bypass, bypass
from standards.shells.cuts import Beam, Cap, Cut
from standards.shells.section import Section

_AXES = "The signs of the load tables"
_JUMPING = [0, 3, 4, 5]  # the axial force, the two shears and the torque


@dataclass(frozen=True)
class TableLoads:
    """The columns that every table of loads along a beam has."""

    case: Texts
    station: Series[Distance]
    shear: Series[Force]
    bending: Series[Moment]
    torsion: Series[Moment]
    axial: Series[Force]


@dataclass(frozen=True)
class SectionLoads:
    """All act at the origin. The moments stretch the sides of positive y and z, and the torque turns y towards z.

    A beam on supports has its bending from second-order theory, and brings its own `column_share`. Loads that
    `may_jump` do so between their stations too, as those of a fuselage do at its tail and its smaller masses.
    """

    case: Texts
    station: Series[Distance]
    axial: Series[Force]
    stretching_y: Series[Moment]
    stretching_z: Series[Moment]
    shear_y: Series[Force]
    shear_z: Series[Force]
    torque: Series[Moment]
    to_ultimate: Series[Ratio]
    to_yield: Series[Ratio]
    column_share: Series[Ratio]
    is_cantilever: bool
    may_jump: bool = False


@solver(
    reference=_AXES,
    method="Shear and bending lift the far end along z, and the second pair along y. On a wing or a tail y is "
    "aft and torsion is nose up. On a fuselage y is to the right and torsion lifts that side.",
)
def section_loads(
    loads: TableLoads,
    second_shear: Series[Force],
    second_bending: Series[Moment],
    is_body: bool,
    to_ultimate: Series[Ratio],
    to_yield: Series[Ratio],
) -> SectionLoads:
    """The loads in the axes of the section."""
    torque = loads.torsion if is_body else -loads.torsion
    columns = (loads.axial, -second_bending, -loads.bending, second_shear, loads.shear, torque, to_ultimate, to_yield)
    cells: list[Values] = [np.broadcast_to(column, len(loads.case)) for column in (*columns, 0.0)]
    return SectionLoads(loads.case, loads.station, *cells, is_cantilever=True, may_jump=is_body)  # type: ignore[misc]


class Loading(NamedTuple):
    """`ultimate` is by cut, load and case. `column_share` is the compression over that which buckles the whole beam."""

    cases: list[str]
    cuts: list[Cut]
    ultimate: Values
    to_ultimate: Values
    to_yield: Values
    column_share: Values
    is_cantilever: bool


def loading_of(beam: Beam, loads: SectionLoads) -> Loading:
    """Cuts the beam wherever its loads or its section change, and finds the ultimate loads there."""
    rows: dict[str, list[int]] = {}
    for row in np.argsort(loads.station, kind="stable").tolist():
        rows.setdefault(loads.case[row], []).append(row)
    cases = list(dict.fromkeys(loads.case))
    alike: dict[bytes, list[int]] = {}
    for number, case in enumerate(cases):
        alike.setdefault(loads.station[rows[case]].tobytes(), []).append(number)
    stations = [np.frombuffer(key) for key in alike]
    jumps = np.concatenate([own[1:][np.diff(own) <= beam.near] for own in stations])
    cuts = beam.cuts(np.unique(loads.station), jumps)

    columns = (loads.axial, loads.stretching_y, loads.stretching_z, loads.shear_y, loads.shear_z, loads.torque)
    factored = np.array(columns) * loads.to_ultimate
    ultimate = np.zeros((len(cuts), len(columns), len(cases)))
    for own, numbers in zip(stations, alike.values(), strict=True):
        reaches = own[0] <= beam.start + beam.near and own[-1] >= beam.end - beam.near
        open_unless(reaches, f"the loads of '{cases[numbers[0]]}' do not reach from the beam's start to its end")
        grid = np.array([rows[cases[number]] for number in numbers])
        ultimate[:, :, numbers] = _at_cuts(factored[:, grid], _weights(own, cuts, beam.near), loads.may_jump)
    first_rows = [rows[case][0] for case in cases]
    share = _column_share(cuts, ultimate[:, 0]) if loads.is_cantilever else loads.column_share[first_rows]
    return Loading(
        cases, cuts, ultimate, loads.to_ultimate[first_rows], loads.to_yield[first_rows], share, loads.is_cantilever
    )


def _at_cuts(loads: Values, weights: Values, may_jump: bool) -> Values:
    """By cut, load and case. A force or a torque that may jump within a bay has the larger of its two values there."""
    found = np.einsum("ks,lcs->klc", weights, loads)
    for cut, own in enumerate(weights if may_jump else ()):
        first, last = np.moveaxis(loads[_JUMPING][..., np.flatnonzero(own > 1e-6)[[0, -1]]], -1, 0)
        found[cut, _JUMPING] = np.where(np.abs(first) >= np.abs(last), first, last)
    return found


class Warping(NamedTuple):
    """What a cut-out adds at a cut in or beside it, by case.

    `forces` build up at each node along the cut-out, and `beside` is the flow in each segment with which a closed bay
    takes them up. Only a cut within the cut-out uses the `path`.
    """

    path: Bypass
    forces: Values
    beside: Values


def warping_at(loading: Loading) -> dict[int, Warping]:
    """By the number of each cut that lies in a cut-out, or in the bay before or behind it."""
    model = loading.cuts[0].beam.model
    found: dict[int, Warping] = {}
    cutouts, stations = model.cutouts, np.array([cut.station for cut in loading.cuts])
    for number, (start, end) in enumerate(zip(cutouts.start, cutouts.end, strict=True)):
        inside = [index for index, cut in enumerate(loading.cuts) if cut.cutout == number]
        wall = list(model.walls.wall).index(cutouts.wall[number])
        paths = {index: bypass(loading.cuts[index], wall) for index in inside}
        missing = [
            Response(loading, index).of_shears(loading.cuts[index].section.mean_flow[path.segment])
            for index, path in paths.items()
        ]
        built_up = integral(np.array(missing), stations[inside])[-1] * (0.5 if cutouts.held[number] == "both" else 1)
        found |= {index: _warping(path, built_up, np.inf) for index, path in paths.items()}
        for edge, side in ((start, -1), (end, 1)):
            bay = min((side * (model.ribs - edge))[side * (model.ribs - edge) > 0].min(), model.rib_spacing or np.inf)
            for index, cut in enumerate(loading.cuts):
                if cut.cutout is None and 0 < side * (cut.within - edge) < bay:
                    own = _warping(paths[inside[0 if side < 0 else -1]], built_up, bay)
                    found[index] = _shared(found[index], own) if index in found else own
    return found


def _warping(path: Bypass, built_up: Values, bay: float) -> Warping:
    return Warping(path, np.outer(np.abs(path.growth), built_up), np.outer(np.abs(path.flows), built_up / bay))


def _shared(first: Warping, second: Warping) -> Warping:
    """A bay between two cut-outs turns the forces of one into those of the other, so it takes both flows."""
    return Warping(first.path, np.maximum(first.forces, second.forces), first.beside + second.beside)


class Response:
    """What the ultimate loads of every case do to one cut. The last axis of each array counts the cases."""

    def __init__(self, loading: Loading, index: int, warping: Warping | None = None) -> None:
        self.cut, self._loads, self._warping = loading.cuts[index], loading.ultimate[index], warping
        self._face_strains: dict[int, Values] = {}
        self.to_ultimate = loading.to_ultimate
        self.limit_share = loading.to_yield / loading.to_ultimate
        self._growth = moment_growth(loading.column_share)
        self._bending_growth = self._growth if loading.is_cantilever else 1

    @cached_property
    def stretch(self) -> Values:
        """The strain at the centroid."""
        return self._loads[0] / self.cut.section.axial_rigidity

    @cached_property
    def curvature(self) -> Values:
        """How the strain grows along y and z, with what compression adds to the bending."""
        section = self.cut.section
        off_centre = np.outer(section.centroid, self._loads[0] * self._growth)
        return section.flexibility @ (self._loads[1:3] * self._bending_growth - off_centre)

    @cached_property
    def strain(self) -> Values:
        """The strain at each node."""
        section = self.cut.section
        return self.stretch + (section.nodes - section.centroid) @ self.curvature

    @cached_property
    def flow(self) -> Values:
        """The size of the shear flow at both ends of each segment."""
        return self.flow_in(self.cut.section)

    def flow_in(self, section: Section) -> Values:
        """The same for any section with these segments."""
        flow = self.of_shears(np.stack([self._bypassed(section.start_flow), self._bypassed(section.end_flow)], axis=1))
        return flow + self._warping.beside[:, None] if self._warping else flow

    def softening(self, stiffness_shares: Values) -> Values:
        """What multiplies its twist and shear, where each segment keeps a share of its stiffness, by case."""
        section = self.cut.section
        if not section.cell_count:
            return 1 / stiffness_shares.min(axis=0)
        give = section.lengths / section.shear_stiffness
        return (
            (give * self._bypassed(section.mean_flow)[:, 2] ** 2)
            @ (1 / stiffness_shares)
            / (give @ section.mean_flow[:, 2] ** 2)
        )

    def _bypassed(self, unit_flows: Values) -> Values:
        if self._warping is None or self.cut.cutout is None:
            return unit_flows
        return unit_flows + np.outer(self._warping.path.flows, unit_flows[self._warping.path.segment])

    @cached_property
    def twist_rate(self) -> Values:
        """The rate of twist."""
        return self.cut.section.twist_rate @ self._loads[3:]

    @cached_property
    def shear_strain(self) -> Values:
        """The shear strains along y and z."""
        return self.cut.section.shear_flexibility @ self._loads[3:]

    def spread(self, cap: Cap) -> Values:
        """How much the strain changes from a cap's centre to its corners, with what a cut-out adds either way."""
        spread = np.array([cap.width, max(cap.wall.thickness, cap.leg)]) / 2 @ np.abs(self.curvature)
        if self._warping is None:
            return spread
        node = self.cut.beam.layout.cap_nodes[cap.row]
        return spread + self._warping.forces[node] / self.cut.section.cap_stiffness[node]

    def face_strain(self, index: int) -> Values:
        """At each node along a wall, the strain of the face that has the more."""
        if index not in self._face_strains:
            self._face_strains[index] = self._face_strain(index)
        return self._face_strains[index]

    def _face_strain(self, index: int) -> Values:
        section, layout = self.cut.section, self.cut.beam.layout
        ends = layout.ends[layout.wall == index]
        steps = np.diff(section.nodes[ends], axis=1)[:, 0] / section.lengths[layout.wall == index, None]
        through = np.abs(steps[:, ::-1] * (1, -1) @ self.curvature) * self.cut.walls[index].thickness / 2
        strain = self.strain[np.append(ends[:, 0], ends[-1, 1])]
        return strain + np.sign(strain) * at_nodes(through, through)

    def highest_limit_strains(self) -> Values:
        """The size of the highest strain at limit load in any case, of each wall and then of each cap."""
        layout, strain = self.cut.beam.layout, np.abs(self.strain)
        highest = np.zeros((len(self.cut.walls) + len(layout.cap_nodes), len(self.limit_share)))
        for index in range(len(self.cut.walls)):
            highest[index] = np.abs(self.face_strain(index)).max(axis=0)
        for cap in self.cut.caps:
            highest[len(self.cut.walls) + cap.row] = strain[layout.cap_nodes[cap.row]] + self.spread(cap)
        return (highest * self.limit_share).max(axis=1)

    def of_shears(self, from_unit_loads: Values) -> Values:
        """The size of something that follows Vy, Vz and T. Taper counts where it adds, and not where it relieves."""
        return np.maximum(np.abs(from_unit_loads @ self._loads[3:]), np.abs(from_unit_loads @ self._left_by_taper))

    @cached_property
    def _left_by_taper(self) -> Values:
        """Vy, Vz and T less what the stresses along the sloping walls and caps carry."""
        axial, moments, size, slopes = self._loads[0], self._loads[1:3], self.cut.size, self.cut.slopes
        growth = slopes[:2] / size[:2]
        drift = slopes[2:] - growth * size[2:]
        shears = np.outer(drift, axial) + growth[:, None] * moments
        return self._loads[3:] - np.vstack([shears, drift[1] * moments[0] - drift[0] * moments[1]])


def at_nodes(at_starts: Values, at_ends: Values) -> Values:
    """At each node of a chain of segments, the higher of the values that the segments on both sides have there."""
    return np.maximum(np.vstack([at_starts, at_ends[-1:]]), np.vstack([at_starts[:1], at_ends]))


def integral(rate: Values, stations: Values) -> Values:
    """The integral from the first station to each, along the first axis."""
    steps = np.diff(stations).reshape(-1, *[1] * (rate.ndim - 1))
    return np.concatenate([np.zeros_like(rate[:1]), np.cumsum((rate[:-1] + rate[1:]) / 2 * steps, axis=0)])


def _weights(stations: Values, cuts: list[Cut], near: float) -> Values:
    """By cut, the share of each station's loads. Where loads jump, a cut takes those of its own side."""
    weights = np.zeros((len(cuts), len(stations)))
    for row, cut in enumerate(cuts):
        after = int(np.clip(np.searchsorted(stations, cut.within), 1, len(stations) - 1))
        share = (cut.station - stations[after - 1]) / max(stations[after] - stations[after - 1], near)
        weights[row, after - 1 : after + 1] = np.clip([1 - share, share], 0, 1)
    return weights


def _column_share(cuts: list[Cut], axial: Values) -> Values:
    """The sum over all modes of a cantilever, which bounds the first from above."""
    stations = np.array([cut.station for cut in cuts])
    softest = np.array([np.linalg.eigvalsh(cut.section.flexibility)[-1] for cut in cuts])
    return integral(np.maximum(-axial, 0) * integral(softest, stations)[:, None], stations)[-1]
