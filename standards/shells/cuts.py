"""The beam at one station: its walls and caps as they are there, and their section."""

from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from standards import Undetermined, open_unless, valid_if
from standards.laminates.layups import Layups
from standards.laminates.walls import Wall
from standards.quantities import Values
from standards.sheets.angles import Angle
from standards.shells.layout import LINK, Layout, Run
from standards.shells.model import Model
from standards.shells.section import Section

# Stations that are closer than this share of the beam's length are one.
SAME = 1e-9
_LEAST_CUTS = 8
# Beam theory holds for walls that slope less than this against the axis.
_STEEPEST_WALL = np.radians(20)


class Cap(NamedTuple):
    """`row` is its place among the caps of the model."""

    row: int
    wall: Wall
    width: float
    leg: float

    @property
    def girth(self) -> float:
        """Its cross-section over its thickness."""
        return self.width + max(self.leg - self.wall.thickness, 0)

    @property
    def angle(self) -> Angle:
        """Its section. A flat cap is an angle without a leg."""
        return Angle(self.wall.thickness, self.width, max(self.leg, self.wall.thickness))


class Beam:
    """A model, with what its cuts share."""

    def __init__(self, model: Model) -> None:
        self.model, self.layout, self.layups = model, Layout(model), Layups(model.layers)
        self.start, self.end = map(float, model.loft.station[[0, -1]])
        self.near = SAME * (self.end - self.start)
        self._sections: dict[tuple[object, ...], tuple[Section, list[Run]]] = {}

    def cuts(self, stations: Values, jumps: Values) -> list["Cut"]:
        """A cut at each station, section and rib, and on both sides of each jump and each end of a ply."""
        layers, cutouts = self.model.layers, self.model.cutouts
        steps = np.concatenate([jumps, layers.start, layers.end, cutouts.start, cutouts.end])
        places = np.unique(
            np.clip([*stations, *steps, *self.model.loft.station, *self.model.ribs], self.start, self.end)
        )
        # Where the section tapers, the worst place may lie between two of these.
        pieces = np.ceil(_LEAST_CUTS * np.diff(places) / (self.end - self.start) - 1e-6).astype(int)
        places = np.concatenate(
            [np.linspace(*ends, count + 1) for ends, count in zip(pairwise(places), pieces, strict=True)]
        )
        places = places[(places > self.start + self.near) & (places < self.end - self.near)]
        cuts = [Cut(self, self.start, 1)]
        for place in places[np.diff(places, prepend=self.start) > self.near]:
            is_step = np.any(np.abs(steps - place) <= self.near)
            cuts += [Cut(self, place, side) for side in ((-1, 1) if is_step else (1,))]
        return [*cuts, Cut(self, self.end, -1)]

    def section_of(self, cut: "Cut") -> tuple[Section, list[Run]]:
        """The section and its panels. Cuts that are alike share them."""
        key = (cut.size.tobytes(), cut.missing_wall, *cut.walls, *cut.caps)
        if key not in self._sections:
            section = cut.new_section()
            runs = self.layout.runs(section.nodes)
            self._sections[key] = (
                section,
                [run for run in runs if self.layout.wall[run.segments[0]] != cut.missing_wall],
            )
        return self._sections[key]


class Cut:
    """`side` is 1 for the beam just beyond the station, and -1 for that just before it."""

    def __init__(self, beam: Beam, station: float, side: int) -> None:
        self.beam, self.station, self.side = beam, station, side
        self.within = station + 2 * side * beam.near
        loft = beam.model.loft
        sizes = np.array([loft.width, loft.height, loft.y, loft.z])
        self.size = np.array([np.interp(station, loft.station, column) for column in sizes])
        stretch = np.searchsorted(loft.station, self.within) - 1
        # How the width, the height and the origin change along the beam.
        self.slopes = (sizes[:, stretch + 1] - sizes[:, stretch]) / (loft.station[stretch + 1] - loft.station[stretch])
        open_unless(
            np.abs(self.slopes[:2]) / 2 + np.abs(self.slopes[2:]) <= np.tan(_STEEPEST_WALL),
            f"at {station:.4g} m the walls slope by more than 20°, beyond beam theory; end the beam there",
        )

    @cached_property
    def cutout(self) -> int | None:
        """The cut-out that it lies in, by its place among them."""
        cutouts = self.beam.model.cutouts
        return next(iter(np.flatnonzero((cutouts.start < self.within) & (self.within < cutouts.end)).tolist()), None)

    @property
    def missing_wall(self) -> int | None:
        """The wall that a cut-out takes away here, by its place among the walls."""
        model = self.beam.model
        return None if self.cutout is None else list(model.walls.wall).index(model.cutouts.wall[self.cutout])

    @cached_property
    def walls(self) -> list[Wall]:
        """The lay-up of each wall."""
        walls = []
        for layup in self.beam.model.walls.layup:
            wall = self._balanced(layup)
            if wall is None or not wall.face_thickness:
                raise Undetermined(f"the lay-up '{layup}' of a wall has no ply at {self.station:.4g} m")
            walls.append(wall)
        return walls

    @cached_property
    def caps(self) -> list[Cap]:
        """The caps that reach this station."""
        caps, share = self.beam.model.caps, (self.station - self.beam.start) / (self.beam.end - self.beam.start)
        widths = caps.width + share * np.where(caps.end_width > 0, caps.end_width - caps.width, 0)
        walls = [self._balanced(layup) for layup in caps.layup]
        found = [Cap(row, wall, widths[row], caps.leg[row]) for row, wall in enumerate(walls) if wall is not None]
        open_unless(all(cap.wall.is_sheet for cap in found if cap.leg), "a cap with a leg must be of one metal")
        return found

    @cached_property
    def section(self) -> Section:
        """The section of walls and caps."""
        return self.beam.section_of(self)[0]

    @cached_property
    def runs(self) -> list[Run]:
        """The panels of the section."""
        return self.beam.section_of(self)[1]

    @cached_property
    def bay_length(self) -> float:
        """The distance between the ribs on both sides. On a rib, the longer bay counts."""
        model, near = self.beam.model, self.beam.near
        touches = (model.ribs[:-1] <= self.station + near) & (model.ribs[1:] >= self.station - near)
        longest = np.diff(model.ribs)[touches].max()
        return float(min(longest, model.rib_spacing) if model.rib_spacing else longest)

    @property
    def running_mass(self) -> float:
        """The mass of a unit length."""
        of_walls = self._of_present([wall.areal_mass for wall in self.walls]) @ self.section.lengths
        return float(of_walls + sum(cap.wall.areal_mass * cap.girth for cap in self.caps))

    def panels_at(self, node: int) -> list[tuple[Run, Values]]:
        """The panels that end at a node, or at the skin above its cap, each with the direction in which it leaves."""
        layout, found = self.beam.layout, []
        seats = {node, *layout.cap_seats[layout.cap_nodes == node].tolist()}
        for run in self.runs:
            for end, inner in (run.nodes[:2], run.nodes[:-3:-1]):
                if end in seats:
                    step = self.section.nodes[inner] - self.section.nodes[end]
                    found.append((run, step / np.hypot(*step)))
        return found

    def stiffness_at(self, node: int, besides: Run | None = None) -> float:
        """EA of the cap at a node, and of the nearer half of each panel that ends there."""
        section = self.section
        beside = [run.segments for run, _ in self.panels_at(node) if run is not besides]
        return float(
            section.cap_stiffness[node] + sum(section.axial_stiffness[own] @ section.lengths[own] for own in beside) / 2
        )

    def new_section(self) -> Section:
        """The section, worked out afresh."""
        layout = self.beam.layout
        nodes = layout.weights @ self._corners()
        self._refuse_crowding(nodes)
        cap_stiffness = np.zeros(len(nodes))
        for cap in self.caps:
            cap_stiffness[layout.cap_nodes[cap.row]] = cap.wall.axial_stiffness * cap.girth
        shear_stiffness = [wall.shear_stiffness for wall in self.walls]
        lengths = np.hypot(*(nodes[layout.ends[:, 1]] - nodes[layout.ends[:, 0]]).T)
        return Section(
            nodes,
            layout.ends,
            axial_stiffness=self._of_present([wall.axial_stiffness for wall in self.walls]),
            shear_stiffness=self._by_segment(shear_stiffness, max(shear_stiffness)),
            cap_stiffness=cap_stiffness,
            open_rigidity=4 * self._by_segment([wall.bending[2, 2] for wall in self.walls], 0) @ lengths,
        )

    def _balanced(self, layup: str) -> Wall | None:
        wall = self.beam.layups.wall(layup, self.within)
        open_unless(
            wall is None or wall.is_balanced,
            f"at {self.station:.4g} m the lay-up '{layup}' shears as it stretches, which the method does not cover; "
            "balance its angles, or check the stresses from another analysis as a laminate",
        )
        return wall

    def _by_segment(self, of_walls: list[float], of_links: float) -> Values:
        return np.array([*of_walls, of_links])[self.beam.layout.wall]

    def _of_present(self, of_walls: list[float]) -> Values:
        return self._by_segment([0 if index == self.missing_wall else own for index, own in enumerate(of_walls)], 0)

    def _mould(self) -> Values:
        nodes = self.beam.model.outline.nodes
        return np.column_stack([nodes.y, nodes.z]) * self.size[:2] + self.size[2:]

    def _corners(self) -> Values:
        """The middles of the skins and of the caps, which lie inside the mould."""
        model, layout, mould = self.beam.model, self.beam.layout, self._mould()
        if not layout.is_moulded:
            return np.vstack([mould, mould[layout.cap_points]])
        nodes, edges = model.outline.nodes, model.outline.edges
        inwards = np.column_stack([-nodes.tangent_z * self.size[1], nodes.tangent_y * self.size[0]])
        inwards /= np.linalg.norm(inwards, axis=1, keepdims=True)
        skin, faces = np.zeros((2, len(mould)))
        for name, wall in zip(model.walls.wall, self.walls, strict=True):
            own = edges.is_skin & (edges.wall == name)
            passed = np.append(edges.first[own], edges.second[own]).astype(int)
            skin[passed] = np.maximum(skin[passed], wall.thickness)
            faces[passed] = np.maximum(faces[passed], wall.face_thickness)
        points = layout.cap_points
        depth = np.where(model.caps.lies == "in-core", faces[points], skin[points])
        for cap in self.caps:
            depth[cap.row] += cap.angle.centroid[1]
        return np.vstack([mould + inwards * skin[:, None] / 2, mould[points] + inwards[points] * depth[:, None]])

    def _refuse_crowding(self, nodes: Values) -> None:
        layout, mould = self.beam.layout, self._mould()
        place = f"at {self.station:.4g} m"
        thickest = max(wall.thickness for wall in (*self.walls, *(cap.wall for cap in self.caps)))
        valid_if(thickest < min(self.size[:2]) / 3, f"{place} a wall or a cap is too thick for a thin-walled section")
        valid_if(all(cap.width < self.size[0] for cap in self.caps), f"{place} a cap is wider than the section")
        valid_if(
            all(cap.leg < self.size[1] / 2 for cap in self.caps), f"{place} a cap's leg is too deep for the section"
        )
        outside = layout.weights @ np.vstack([mould, mould[layout.cap_points]])
        webs = layout.ends[~layout.is_skin & (layout.wall != LINK)]
        as_drawn, as_built = (positions[webs[:, 1]] - positions[webs[:, 0]] for positions in (outside, nodes))
        valid_if(np.sum(as_drawn * as_built, axis=1) > 0, f"{place} the skins and caps leave no room for a web")
