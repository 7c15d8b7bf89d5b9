"""A lay-up as a wall: its stiffness, the first ply to fail, and the local failures of a sandwich.

x runs along the beam and y across the wall. Flows are forces for each unit of width, with tension positive.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from standards import open_unless
from standards.laminates import criteria, sandwich
from standards.laminates.lamination import ply_stiffness, stiffness_matrix, strain_rotation
from standards.quantities import Values

CORES = ("foam", "honeycomb")
# Beyond this share of coupling, a wall is too far from orthotropic for the formulas.
MOST_COUPLING = 0.05
_DIRECTIONS = np.radians(np.arange(0, 180, 7.5))


class Plate(NamedTuple):
    """What buckling depends on. `core_compliance` is 1 / S, and 0 for a solid wall."""

    bending: Values
    compliance: Values
    core_compliance: float


class Core(NamedTuple):
    """`face_distance` runs between the middles of the faces. A foam has no cells."""

    thickness: float
    face_distance: float
    modulus: float
    shear_modulus: float
    shear_strength: float
    normal_strength: float
    cell_size: float


@dataclass(frozen=True, eq=False)
class Wall:
    """The layers from one face to the other.

    `elastic` has the rows E1, E2, G and ν, and `strengths` Xt, Xc, Yt, Yc and S. A core's first modulus and strengths
    are those through its thickness. `yields` is 0 for all that is no metal.
    """

    name: str
    family: Values
    thicknesses: Values
    angle: Values
    elastic: Values
    strengths: Values
    yields: Values
    cell_size: Values
    density: Values

    @cached_property
    def is_core(self) -> Values:
        """For each layer, whether it is a core."""
        return np.isin(self.family, CORES)

    @cached_property
    def is_sheet(self) -> bool:
        """Whether it is one sheet of metal."""
        return len(self.family) == 1 and self.family[0] == "metal"

    @cached_property
    def thickness(self) -> float:
        """The whole thickness, with the core."""
        return float(self.thicknesses.sum())

    @cached_property
    def face_thickness(self) -> float:
        """The thickness that carries load, which leaves out the core."""
        return float(self.thicknesses[~self.is_core].sum())

    @property
    def thinner_face(self) -> float:
        """The thickness of the thinner face of a sandwich."""
        return min(face.thickness for face in self._faces)

    @cached_property
    def areal_mass(self) -> float:
        """The mass of a unit of area."""
        return float(self.thicknesses @ self.density)

    @cached_property
    def compliance(self) -> Values:
        """The strains from unit flows, where the section keeps the wall from curling."""
        return np.linalg.inv(self._scaled_stiffness[:3, :3]) / self.thickness

    @cached_property
    def axial_stiffness(self) -> float:
        """Et along x, with the wall free to contract."""
        return float(1 / self.compliance[0, 0])

    @cached_property
    def shear_stiffness(self) -> float:
        """Gt in the wall's plane."""
        return float(1 / self.compliance[2, 2])

    @cached_property
    def bending(self) -> Values:
        """D less what an unsymmetrical lay-up loses."""
        return np.linalg.inv(self._scaled_compliance[3:, 3:]) * self.thickness**3

    @cached_property
    def is_balanced(self) -> bool:
        """Whether a stretch along x leaves it without shear."""
        compliance = self.compliance
        return bool(abs(compliance[0, 2]) <= MOST_COUPLING * np.sqrt(compliance[0, 0] * compliance[2, 2]))

    @cached_property
    def is_mirrored(self) -> bool:
        """Whether each ply by itself takes shear alike in both senses, as a fabric does at 0° or at 45°."""
        is_woven = (self.elastic[0] == self.elastic[1]) & np.all(self.strengths[:2] == self.strengths[2:4], axis=0)
        return bool(np.all(np.abs(np.sin(np.where(is_woven, 4, 2) * self.angle)) < 1e-9))

    @cached_property
    def twists_as_it_bends(self) -> bool:
        """Whether D16 or D26 is too large to leave out."""
        along, across = self.bending[0, 0], self.bending[1, 1]
        couplings = self.bending[:2, 2] / np.array([along**3 * across, along * across**3]) ** 0.25
        return bool(np.abs(couplings).max() > MOST_COUPLING)

    @cached_property
    def core(self) -> Core | None:
        """The core, if it is a sandwich. Of several sheets of core the weakest counts."""
        layers = np.flatnonzero(self.is_core)
        if not len(layers):
            return None
        open_unless(
            layers[0] > 0 and layers[-1] < len(self.family) - 1 and np.all(np.diff(layers) == 1),
            f"the lay-up '{self.name}' must have one core with a face on each side, wherever it has a core",
        )
        thickness = float(self.thicknesses[layers].sum())
        return Core(
            thickness=thickness,
            face_distance=thickness + self.face_thickness / 2,
            modulus=self.elastic[0, layers].min(),
            shear_modulus=self.elastic[2, layers].min(),
            shear_strength=self.strengths[4, layers].min(),
            normal_strength=self.strengths[:2, layers].min(),
            cell_size=self.cell_size[layers].max(),
        )

    @cached_property
    def plate(self) -> Plate:
        """The wall as a plate that may buckle."""
        bending = self.bending * orthotropic_share(self.bending)
        if self.core is None:
            return Plate(bending, self.compliance, 0.0)
        core = self.core
        stiffness = sandwich.core_shear_stiffness(core.shear_modulus, core.thickness, core.face_distance)
        return Plate(bending, self.compliance, 1 / stiffness)

    @cached_property
    def yield_flow(self) -> float:
        """The flow along x at which its first metal layer yields, or 0 if it has none."""
        share = float(self.yield_exposure(np.ones(1), np.zeros(1))[0])
        return 1 / share if share else 0.0

    def exposure(self, along: Values, shear: Values, across: Values = 0.0) -> Values:
        """The flows over those at which the first ply fails, by Hoffman or the maximum stress, whichever is first."""
        if self.is_sheet and not np.any(across) and not self.angle[0]:
            # What both come to for one isotropic sheet.
            return np.sqrt((along / self.strengths[0, 0]) ** 2 + (shear / self.strengths[4, 0]) ** 2) / self.thickness
        worst = np.zeros(np.shape(along))
        for layer in self._distinct_plies:
            stresses = _applied(self._stress_from_flow[layer], along, across, shear)
            worst = np.maximum(worst, _first_failure(stresses, self.strengths[:, layer]))
        return worst

    def yield_exposure(self, along: Values, shear: Values, across: Values = 0.0) -> Values:
        """The flows over those at which a metal layer yields, by von Mises."""
        if self.is_sheet:
            return _von_mises((along, across, shear)) / (self.thickness * self.yields[0])
        worst = np.zeros(np.shape(along))
        for layer in np.flatnonzero(self.yields):
            stresses = _applied(self._stress_from_flow[layer], along, across, shear)
            worst = np.maximum(worst, _von_mises(stresses) / self.yields[layer])
        return worst

    @cached_property
    def moment_exposure(self) -> Values:
        """What a unit of Mx, My or Mxy of either sign adds to the exposure at most."""
        return self.exposure_to(np.eye(3))

    def exposure_to(self, moments: Values) -> Values:
        """The same for each column of Mx, My and Mxy that act together."""
        stresses, plies = self._stress_from_moment @ moments, ~self.is_core
        strengths = self.strengths[:, plies, None, None]
        shares = [_first_failure(sign * stresses[:, plies], strengths) for sign in (1, -1)]
        return np.max(shares, axis=(0, 1, 2))

    @cached_property
    def moment_yield_exposure(self) -> Values:
        """What a unit of Mx, My or Mxy adds to the yield exposure at most."""
        return self.yield_exposure_to(np.eye(3))

    def yield_exposure_to(self, moments: Values) -> Values:
        """The same for each column of Mx, My and Mxy that act together."""
        metal = self.yields > 0
        shares = _von_mises(self._stress_from_moment[:, metal] @ moments) / self.yields[metal, None, None]
        return shares.max(axis=(0, 1), initial=0)

    def face_exposures_to(self, moments: Values) -> tuple[float, float]:
        """The most that any such column of either sign adds to the wrinkling and to the dimpling of a sandwich."""
        assert self.core is not None
        # Each face takes the moments over the distance between the faces. These flows in the whole wall do that to it.
        flows = [np.linalg.solve(self.compliance, face.compliance @ moments) for face in self._faces]
        wrinkling, dimpling = (
            np.abs(rows.reshape(2, -1, 3) @ flows).max() / self.core.face_distance if rows.any() else 0.0
            for rows in (self.wrinkling, self.dimpling)
        )
        return wrinkling, dimpling

    @cached_property
    def wrinkling(self) -> Values:
        """Rows that turn Nx, Ny and Nxy into a face's compression over its wrinkling stress, by face and direction."""
        core = self.core
        if core is None:
            return np.zeros((1, 3))
        rows = []
        for face in self._faces:
            stress, modulus = self._face_in_each_direction(face)
            if core.cell_size:
                limit = sandwich.honeycomb_wrinkling_stress(modulus, core.modulus, face.thickness, core.thickness)
            else:
                limit = sandwich.foam_wrinkling_stress(modulus, core.modulus, core.shear_modulus)
            rows.append(-stress / limit[:, None])
        return np.vstack(rows)

    @cached_property
    def dimpling(self) -> Values:
        """The same rows for a face that sinks into the cells of a honeycomb."""
        if self.core is None or not self.core.cell_size:
            return np.zeros((1, 3))
        rows = []
        for face in self._faces:
            stress, modulus = self._face_in_each_direction(face)
            rows.append(-stress / sandwich.dimpling_stress(modulus, face.thickness, self.core.cell_size)[:, None])
        return np.vstack(rows)

    def crimping_exposure(self, along: Values, shear: Values, across: Values = 0.0) -> Values:
        """The principal compressive flow over the core's stiffness in shear."""
        compression = np.hypot((along - across) / 2, shear) - (along + across) / 2
        return np.maximum(compression, 0) * self.plate.core_compliance

    def part(self, layers: Values) -> "Wall":
        """The wall that some of its layers make."""
        columns = (self.family, self.thicknesses, self.angle, self.elastic, self.strengths, self.yields)
        return Wall(self.name, *(column[..., layers] for column in (*columns, self.cell_size, self.density)))

    @cached_property
    def _faces(self) -> tuple["Wall", "Wall"]:
        cores, layers = np.flatnonzero(self.is_core), np.arange(len(self.family))
        return self.part(layers[: cores[0]]), self.part(layers[cores[-1] + 1 :])

    def _face_in_each_direction(self, face: "Wall") -> tuple[Values, Values]:
        """The face's stress from unit flows in the whole wall, and its modulus in bending."""
        cos, sin = np.cos(_DIRECTIONS), np.sin(_DIRECTIONS)
        direction = np.column_stack([cos**2, sin**2, 2 * cos * sin])
        stress = direction @ np.linalg.inv(face.compliance) @ self.compliance / face.thickness
        rigidity = np.einsum("di,ij,dj->d", direction, face.bending, direction)
        return stress, 12 * rigidity / face.thickness**3

    @cached_property
    def _in_plane(self) -> Values:
        """A honeycomb folds up in its own plane."""
        softening = np.where(self.family == "honeycomb", 1e-3, 1)
        elastic = self.elastic.copy()
        elastic[:2, self.is_core] = core_in_plane(elastic[:2, self.is_core], elastic[2, self.is_core])
        return elastic * np.array([softening, softening, softening, np.ones(len(softening))])

    @cached_property
    def _scaled_stiffness(self) -> Values:
        return stiffness_matrix(self.thicknesses, self.angle, *self._in_plane)

    @cached_property
    def _scaled_compliance(self) -> Values:
        return np.linalg.inv(self._scaled_stiffness)

    @cached_property
    def _stress_from_strain(self) -> Values:
        return ply_stiffness(*self._in_plane) @ strain_rotation(self.angle)

    @cached_property
    def _stress_from_flow(self) -> Values:
        return self._stress_from_strain @ self.compliance

    @cached_property
    def _stress_from_moment(self) -> Values:
        """By stress, layer, side of the layer and moment."""
        top = np.cumsum(self.thicknesses) / self.thickness - 0.5
        heights = np.column_stack([top - self.thicknesses / self.thickness, top])
        strain, curvature = np.split(self._scaled_compliance[:, 3:] / self.thickness**2, 2)
        on_sides = strain + np.multiply.outer(heights, curvature)
        return np.einsum("pij,psjm->ipsm", self._stress_from_strain, on_sides)

    @cached_property
    def _distinct_plies(self) -> list[int]:
        """Plies of one material and angle have the same stresses."""
        plies = np.flatnonzero(~self.is_core).tolist()
        return list({(self.angle[ply], *self.elastic[:, ply], *self.strengths[:, ply]): ply for ply in plies}.values())


def orthotropic_share(bending: Values) -> float:
    """The share of its energy without D16 and D26 that a plate keeps in any buckle. It bounds their effect."""
    coupling = bending[:2, 2]
    return float(1 - np.sqrt(coupling @ np.linalg.solve(bending[:2, :2], coupling) / bending[2, 2]))


def core_in_plane(modulus: Values, shear_modulus: Values) -> Values:
    """A core's modulus in the wall's plane. One that is stiff only through its thickness, as balsa is, gets no more."""
    return np.minimum(modulus, 2.6 * shear_modulus)


def worst_direction(rows: Values, along: Values, shear: Values, across: Values = 0.0) -> Values:
    """The highest share that any of the rows of `Wall.wrinkling` or `Wall.dimpling` gives for these flows."""
    flows = np.empty((3, *np.broadcast(along, across, shear).shape))
    flows[0], flows[1], flows[2] = along, across, shear
    return (rows @ flows.reshape(3, -1)).max(axis=0, initial=0).reshape(flows.shape[1:])[()]


def _applied(matrix: Values, along: Values, across: Values, shear: Values) -> list[Values]:
    return [row[0] * along + row[1] * across + row[2] * shear for row in matrix]


def _first_failure(stresses: Values, strengths: Values) -> Values:
    interaction = criteria.hoffman_interaction(*strengths[:4])
    quadratic = criteria.quadratic_part(*(*stresses, *strengths, interaction))
    by_hoffman = criteria.quadratic_exposure(quadratic, criteria.linear_part(*stresses[:2], *strengths[:4]))
    return np.maximum(by_hoffman, criteria.maximum_stress_exposure(*stresses, *strengths))


def _von_mises(stresses: Values) -> Values:
    along, across, shear = stresses
    return np.sqrt(along**2 - along * across + across**2 + 3 * shear**2)
