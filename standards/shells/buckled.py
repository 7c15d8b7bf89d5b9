"""A section whose metal sheet may buckle between its caps: the width that is left of it, and its diagonal tension."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from standards import solver
from standards.laminates.walls import Wall
from standards.quantities import Length, Ratio, Values
from standards.sheets.fields import Allowances, Bay, Field, Sheet, Upright, beyond_range
from standards.sheets.widths import between_rivets_stress, effective_width
from standards.shells.checks import Check, Uncovered
from standards.shells.cuts import Cap, Cut
from standards.shells.layout import LEAST_FOLD, Run
from standards.shells.loading import Loading, Response, Warping

_WIDTH_STEPS = 5
_LONGEST_PANEL = 4.0
_GAUSS = np.array([1 - 3**-0.5, 1 + 3**-0.5]) / 2
_REFERENCE = "Bookkeeping"


@dataclass(frozen=True)
class Riveting:
    """`fixity` is that of the skin at each rivet. Frames without a thickness let no sheet buckle."""

    frames: Upright
    safe_side: Allowances
    fixity: Ratio
    hole: Length


@solver(reference=_REFERENCE, method="Takes the frames and the rivets as they are given.")
def riveting(frames: Upright, safe_side: Allowances, fixity: Ratio, hole: Length) -> Riveting:
    """What holds sheet that buckles."""
    return Riveting(frames, safe_side, fixity, hole)


@solver(reference=_REFERENCE, method="Frames without a thickness.")
def no_riveting(hole: Length = 0.0) -> Riveting:
    """Stands for that where no sheet may buckle. The holes of any rivets still weaken the caps."""
    return Riveting(Upright("single", 0.0, 0.0, 0.0), Allowances(1.0, 0.0), 1.0, hole)


class SheetPanel(NamedTuple):
    """A panel of one metal sheet with a cap along each edge. `wall_index` is the place of its wall among all."""

    run: Run
    wall_index: int
    wall: Wall
    width: float
    caps: tuple[Cap, Cap]

    @property
    def metal(self) -> Sheet:
        """Its material."""
        return Sheet(self.wall.elastic[0, 0], self.wall.elastic[3, 0], self.wall.strengths[0, 0], self.wall.yields[0])


class Pull(NamedTuple):
    """What the sheet does to one cap, by case: compression, bending along y and z, and the EA that it loses."""

    force: Values = 0.0
    moment: Values = np.zeros((2, 1))
    lost_stiffness: Values = 0.0


class BuckledResponse(Response):
    """The response of a cut in which compressed sheet counts only by its effective width."""

    def __init__(self, loading: Loading, index: int, warping: Warping | None, rivets: Riveting) -> None:
        super().__init__(loading, index, warping)
        self.rivets, self.panels = rivets, list(_sheet_panels(self.cut))
        self._linear = Response(loading, index, warping)
        self._fields: list[tuple[SheetPanel, Field]] = []

    @cached_property
    def stretch(self) -> Values:
        """The strain at the centroid of the unbuckled section."""
        return self._plane[0]

    @cached_property
    def curvature(self) -> Values:
        """How the strain grows along y and z."""
        return self._plane[1:]

    @cached_property
    def flow(self) -> Values:
        """The higher of the flows in the unbuckled section, and in one whose sheet takes no stress along the beam."""
        section = self.cut.section
        stiffness = section.axial_stiffness.copy()
        for panel in self.panels:
            stiffness[panel.run.segments] /= 100
        return np.maximum(self.flow_in(section), self.flow_in(replace(section, axial_stiffness=stiffness)))

    def field_checks(self, panel: SheetPanel, buckling: Check, curvature: float) -> Iterator[Check | Uncovered]:
        """The checks of a panel that may buckle, in place of that of its buckling."""
        thickness, model = panel.wall.thickness, self.cut.beam.model
        strains = self.strain[panel.run.nodes[[0, -1]]]
        bay = Bay(
            shear_stress=self.flow[panel.run.segments].max(axis=(0, 1)) / thickness,
            buckling=buckling.utilisation,
            thickness=thickness,
            spacing=min(self.cut.bay_length, model.walls.stiffener_spacing[panel.wall_index] or np.inf),
            depth=panel.width,
            flange_area=min(cap.angle.area for cap in panel.caps) / 2,
            flange_inertia=2 * min(self._edge_inertia(cap) for cap in panel.caps),
            flange_strain=np.maximum(-strains.mean(axis=0), 0),
            curvature=curvature,
        )
        if reason := beyond_range(bay, self.rivets.frames, _LONGEST_PANEL):
            yield Uncovered("buckling", f"'{buckling.part}' buckles at {self.cut.station:.4g} m, where {reason}")
        field = Field(bay, self.rivets.frames, panel.metal, self.rivets.safe_side)
        self._fields.append((panel, field))
        pulled, strength = np.maximum(strains.max(axis=0), 0) * panel.metal.modulus, panel.metal.tensile_strength
        tearing = np.hypot(field.peak_shear / field.allowable_shear, pulled / strength)
        yield Check(
            "buckling",
            buckling.part,
            "diagonal tension",
            tearing,
            pulled,
            strength,
            field.peak_shear,
            field.allowable_shear,
        )
        yield Check(
            "buckling",
            buckling.part,
            "its frames",
            field.upright_utilisation(),
            -field.peak_upright_stress,
            -field.crippling_stress,
        )

    def pull_on(self, cap: Cap) -> Pull:
        """What the panels whose checks were made do to this cap."""
        pull, nodes = Pull(), self.cut.section.nodes
        for panel, field in self._fields:
            if cap in panel.caps:
                own, other = panel.run.nodes[[0, -1] if cap == panel.caps[0] else [-1, 0]]
                towards = (nodes[other] - nodes[own]) / np.hypot(*(nodes[other] - nodes[own]))
                lost = np.maximum(panel.width / 2 - self._half_width(panel, self.strain[own]), 0)
                added = Pull(
                    field.flange_force, np.outer(towards, field.flange_moment), lost * panel.wall.axial_stiffness
                )
                pull = Pull(*(before + more for before, more in zip(pull, added, strict=True)))
        return pull

    def by_segment(self, name: str, otherwise: float) -> Values:
        """A property of the fields, by segment and case."""
        values = np.full((len(self.cut.section.ends), len(self.limit_share)), otherwise)
        for panel, field in self._fields:
            values[panel.run.segments] = getattr(field, name)
        return values

    @property
    def buckles_at_limit(self) -> bool:
        """Whether a panel has buckled at limit load."""
        return any(np.any(field.bay.buckling * self.limit_share > 1) for _, field in self._fields)

    @cached_property
    def _plane(self) -> Values:
        """The stretch and the two curvatures. Each case has its own effective section."""
        section, linear = self.cut.section, self._linear
        loads = np.vstack([section.axial_rigidity * linear.stretch, section.bending_rigidity @ linear.curvature])
        whole = np.zeros((3, 3))
        whole[0, 0], whole[1:, 1:] = section.axial_rigidity, section.bending_rigidity
        plane = np.vstack([linear.stretch, linear.curvature])
        places = [self._places(panel) for panel in self.panels]
        for _ in range(_WIDTH_STEPS if places else 0):
            change = sum(self._lost(panel, *own, plane) for panel, own in zip(self.panels, places, strict=True))
            plane = np.linalg.solve(whole + change, loads.T[..., None])[..., 0].T
        return plane

    def _places(self, panel: SheetPanel) -> tuple[Values, Values]:
        """(1, y, z) at the panel's two edges and at two points in each segment, and the width that each point has."""
        section = self.cut.section
        first, second = (section.nodes[section.ends[panel.run.segments, end]] for end in (0, 1))
        points = [section.nodes[panel.run.nodes[[0, -1]]], *(first + share * (second - first) for share in _GAUSS)]
        arms = np.vstack(points) - section.centroid
        return np.column_stack([np.ones(len(arms)), arms]), np.tile(section.lengths[panel.run.segments] / 2, 2)

    def _lost(self, panel: SheetPanel, places: Values, widths: Values, plane: Values) -> Values:
        """By case, what the section's stiffness changes by, as compressed sheet gives way to strips along its edges."""
        strain = places @ plane
        pressed, strips = (strain[2:] < 0) * widths[:, None], (strain[:2] < 0) * self._half_width(panel, strain[:2])
        kept = np.minimum(strips.sum(axis=0) / np.maximum(pressed.sum(axis=0), 1e-9 * panel.width), 1)
        change = panel.wall.axial_stiffness * np.vstack([strips * (1 - kept), pressed * (kept**2 - 1)])
        return (change.T @ (places[:, :, None] * places[:, None]).reshape(-1, 9)).reshape(-1, 3, 3)

    def _half_width(self, panel: SheetPanel, strain: Values) -> Values:
        metal, thickness, pressed = panel.metal, panel.wall.thickness, np.maximum(-strain, 1e-12)
        pitch = self.cut.beam.model.walls.rivet_pitch[panel.wall_index]
        most = between_rivets_stress(
            self.rivets.fixity, metal.modulus, metal.poisson, thickness, pitch, metal.compressive_yield
        )
        return effective_width(thickness, pressed) / 2 * np.minimum(most / (metal.modulus * pressed), 1)

    def _edge_inertia(self, cap: Cap) -> float:
        """A cap is rigid for the sheet where another panel pulls against it."""
        directions = np.array(
            [direction for _, direction in self.cut.panels_at(self.cut.beam.layout.cap_nodes[cap.row])]
        )
        if (directions @ directions.T).min() < -np.cos(LEAST_FOLD):
            return np.inf
        return float(np.diag(cap.angle.second_moments).min())


def _sheet_panels(cut: Cut) -> Iterator[SheetPanel]:
    layout, walls = cut.beam.layout, cut.beam.model.walls
    cap_at = {
        int(node): cap
        for cap in cut.caps
        if cap.wall.is_sheet
        for node in (layout.cap_nodes[cap.row], layout.cap_seats[cap.row])
    }
    for run in cut.runs:
        index, *others = set(layout.wall[run.segments].tolist())
        first, last = (cap_at.get(int(node)) for node in run.nodes[[0, -1]])
        is_plain = not others and cut.walls[index].is_sheet and not walls.buckling_flow[index]
        if is_plain and first and last and first != last:
            yield SheetPanel(
                run, index, cut.walls[index], float(cut.section.lengths[run.segments].sum()), (first, last)
            )
