"""The caps at one cut: their strength, their stability and their bond."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from standards.laminates import caps
from standards.quantities import Values
from standards.sections.buckling import column_stress
from standards.sections.plates import angle_crippling_stress, plate_buckling_stress
from standards.shells.buckled import Pull
from standards.shells.checks import Check, Uncovered
from standards.shells.cuts import Cap
from standards.shells.layout import LEAST_FOLD, LINK
from standards.shells.loading import Response
from standards.shells.wall_checks import at_limit_load, breaking_mode, check_of

_GERARD_LIMIT, _LEAST_LEG, _OUTSTAND = 0.75, 0.33, 0.43


class LoadedCap:
    """One cap under the loads of every case."""

    def __init__(self, response: Response, cap: Cap, pull: Pull, hole: float) -> None:
        self._response, self._cap, self._cut = response, cap, response.cut
        self._layout, self._listed = response.cut.beam.layout, response.cut.beam.model.caps
        self._name = self._listed.rows[cap.row]
        self._node = self._layout.cap_nodes[cap.row]
        self._spread = response.spread(cap)
        self._strain = response.strain[self._node]
        self._panels = self._cut.panels_at(self._node)
        self._pull, self._net_share = pull, max(1 - len(self._panels) * hole / cap.girth, 1e-3)
        # The strain that buckled sheet adds along the cap, and the stress with which it bends it.
        self._squeeze = pull.force / self._cut.section.cap_stiffness[self._node]
        self._bending = np.hypot(*pull.moment) / cap.angle.least_modulus if np.any(pull.moment) else 0.0

    def checks(self, bond_strength: float) -> Iterator[Check | Uncovered]:
        """Every check of the cap."""
        wall, section = self._cap.wall, self._cut.section
        pulled, pressed = self._strain + self._spread, self._strain - self._spread - self._squeeze
        bending = wall.thickness * self._bending
        along = np.array(
            [wall.axial_stiffness * pulled / self._net_share + bending, wall.axial_stiffness * pressed - bending]
        )
        gain = self._response.of_shears(
            np.append(section.cap_stiffness[self._node] * section.strain_gradient[self._node], 0)
        )
        checked = partial(
            check_of, wall, along, np.array([gain, gain]) * self._outstand / self._cap.width, part=self._name
        )
        yield checked(wall.exposure, table="cap_strength", mode=breaking_mode(wall))
        if wall.yield_flow:
            yield at_limit_load(checked(wall.yield_exposure, table="yielding", mode="yield"), self._response)
        yield from self._stability()
        if bond_strength:
            links = [segment for segment in self._layout.at_node[self._node] if self._layout.wall[segment] == LINK]
            flow = np.maximum(gain, self._response.flow[links].max(axis=(0, 1), initial=0))
            stress = flow / self._cap.width + self._run_out_stress()
            yield Check("bonds", self._name, "bond", stress / bond_strength, 0.0, 0.0, stress, bond_strength)

    def _stability(self) -> Iterator[Check | Uncovered]:
        wall = self._cap.wall
        if supplied := self._listed.buckling_stress[self._cap.row]:
            yield self._against("supplied", supplied)
        elif self._cap.leg:
            crippling = self._crippling_stress()
            yield self._against("crippling", crippling)
            if self._is_held_one_way:
                yield self._against("column", column_stress(self._angle_euler_stress(), crippling))
        elif wall.twists_as_it_bends or wall.core is not None:
            mend = f"give the cap '{self._name}' a buckling_stress from a test or an analysis"
            yield Uncovered("cap_buckling", f"the lay-up '{wall.name}' has a core, or twists as it bends; {mend}")
        else:
            yield self._against("twisting", self._with_plasticity(self._twisting_stress()))
            if self._is_held_one_way:
                yield self._against("column", self._with_plasticity(self._column_stress(self._panels[0][1])))

    def _against(self, mode: str, limit: Values) -> Check:
        wall = self._cap.wall
        stress = np.minimum(self._strain - self._spread - self._squeeze, 0) * wall.axial_stiffness / wall.face_thickness
        bent = self._bending / wall.strengths[0, 0]
        return Check("cap_buckling", self._name, mode, bent - stress / limit, stress, -limit, added=bent)

    @property
    def _is_held_one_way(self) -> bool:
        directions = np.array([direction for _, direction in self._panels])
        return bool(np.abs(_crossed(directions)).max() < np.sin(LEAST_FOLD))

    @property
    def _free_length(self) -> float:
        """Between ribs, or the whole length of a cut-out along whose edge it runs."""
        cut, cutouts = self._cut, self._cut.beam.model.cutouts
        seat = self._layout.cap_seats[self._cap.row]
        if cut.cutout is not None and cut.missing_wall in self._layout.wall[self._layout.at_node[seat]]:
            return float(cutouts.end[cut.cutout] - cutouts.start[cut.cutout])
        return cut.bay_length

    def _crippling_stress(self) -> float:
        """Of an angle, by Gerard within his limits, or else where its wider leg buckles."""
        wall, angle = self._cap.wall, self._cap.angle
        modulus, poisson, yielding = wall.elastic[0, 0], wall.elastic[3, 0], wall.yields[0]
        narrow, wide = sorted((angle.flange, angle.depth))
        local = column_stress(plate_buckling_stress(_OUTSTAND, modulus, poisson, angle.thickness, wide), yielding)
        ceiling = _GERARD_LIMIT * yielding if narrow >= _LEAST_LEG * wide else 0
        return float(min(angle_crippling_stress(angle.area, angle.thickness, modulus, yielding), max(ceiling, local)))

    def _angle_euler_stress(self) -> Values:
        """It must steady the effective width of a buckled sheet, and half of any other panel beside it."""
        own = self._cut.section.cap_stiffness[self._node]
        loaded = self._cut.stiffness_at(self._node) - self._pull.lost_stiffness
        angle = self._cap.angle
        gyration = np.diag(angle.second_moments).min() / angle.area
        return np.pi**2 * self._cap.wall.elastic[0, 0] * gyration / self._free_length**2 * own / loaded

    def _with_plasticity(self, elastic: float) -> float:
        wall = self._cap.wall
        return float(column_stress(elastic, wall.yield_flow / wall.thickness)) if wall.yield_flow else elastic

    @property
    def _outstand(self) -> float:
        return self._cap.width / 2 if self._listed.web_at[self._cap.row] == "middle" else self._cap.width

    def _twisting_stress(self) -> float:
        """Only a web that stands on the cap restrains it. The skin gets no credit."""
        wall, restraint = self._cap.wall, 0.0
        for run, direction in self._panels:
            if abs(direction[1]) > np.cos(LEAST_FOLD) and not run.has_free_edge:
                height = self._cut.section.lengths[run.segments].sum()
                plates = [self._cut.walls[index].plate for index in set(self._layout.wall[run.segments].tolist())]
                weakest = min(
                    caps.web_restraint(height, plate.bending[1, 1], plate.core_compliance) for plate in plates
                )
                restraint = max(restraint, weakest)
        shared = caps.flange_restraint(restraint, self._outstand, wall.bending[1, 1])
        along, in_twist, softest = wall.bending[0, 0], wall.bending[2, 2], wall.elastic[2].min()
        return float(caps.flange_buckling_stress(shared, self._outstand, wall.thickness, along, in_twist, softest))

    def _column_stress(self, held: Values) -> float:
        """Between ribs, across the one direction in which it is held. It must steady half of each panel beside it."""
        wall, section = self._cap.wall, self._cut.section
        gyration = ((wall.thickness * held[0]) ** 2 + (self._cap.width * held[1]) ** 2) / 12
        own_share = section.cap_stiffness[self._node] / self._cut.stiffness_at(self._node)
        strain = np.pi**2 * gyration / self._free_length**2 * own_share
        return float(1 / (wall.thickness / (strain * wall.axial_stiffness) + 1.2 / wall.elastic[2].min()))

    def _run_out_stress(self) -> Values:
        """The shear that takes the force out of plies which end here, within their run-out or up to the next end."""
        cut, wall = self._cut, self._cap.wall
        other = cut.beam.layups.wall(wall.name, 2 * cut.station - cut.within)
        ending = wall.axial_stiffness - (other.axial_stiffness if other else 0)
        if ending <= 0 or cut.station in (cut.beam.start, cut.beam.end):
            return 0.0
        distances = (cut.beam.layups.steps(wall.name) - cut.station) * cut.side
        length = min(self._listed.run_out[self._cap.row], distances[distances > cut.beam.near].min(initial=np.inf))
        return ending * (np.abs(self._strain) + self._spread) / length


def _crossed(directions: Values) -> Values:
    """The sine of the angle between each two directions."""
    return np.outer(directions[:, 0], directions[:, 1]) - np.outer(directions[:, 1], directions[:, 0])
