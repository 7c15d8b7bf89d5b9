"""Buckling of the panels at one cut, and what the air's pressure does to their cores and their faces."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from standards.laminates import caps, cylinders, plates
from standards.laminates.plates import Flows, Panel
from standards.laminates.pressure import peak_moment
from standards.laminates.walls import Wall
from standards.quantities import Values
from standards.sections.beam_columns import direct_and_shear_utilisation
from standards.sections.buckling import column_stress
from standards.shells.checks import Check, Uncovered
from standards.shells.layout import Run
from standards.shells.loading import Response
from standards.shells.wall_checks import core_checks


class Limits(NamedTuple):
    """The flows that buckle a panel, each acting alone."""

    mode: str
    compression: float
    bending: float
    shear: float


class PanelLimits:
    """Works out each panel once, since many cuts have the same."""

    def __init__(self) -> None:
        self._known: dict[tuple[object, ...], list[Limits]] = {}

    def of_panel(self, wall: Wall, length: float, width: float, curvature: float, is_flat: bool) -> list[Limits]:
        """The flat panel's limits, and the curved one's where they may be higher. The panel has the better of them."""
        key = (wall, length, width, curvature, is_flat)
        if key not in self._known:
            panel = Panel(wall.plate, length, width)
            compression, shear = (plates.perfect_factor(panel, flows) for flows in (Flows(1), Flows(shear=1)))
            bending = plates.perfect_factor(panel, Flows(bending=1)) if is_flat else compression
            self._known[key] = [Limits("flat panel", compression, bending, shear)]
            panel = panel._replace(curvature=curvature)
            if curvature and (curved := plates.curved_factor(panel, Flows(1))) > compression:
                self._known[key].append(
                    Limits("curved panel", curved, curved, plates.curved_factor(panel, Flows(shear=1)))
                )
        return self._known[key]


class LoadedPanel:
    """One run of segments under the loads of every case. Each wall in it is checked as if it made the whole panel."""

    def __init__(self, response: Response, run: Run, limits: PanelLimits) -> None:
        self._response, self._run, self._limits = response, run, limits
        self._cut, self._layout = response.cut, response.cut.beam.layout
        self._lengths = self._cut.section.lengths[run.segments]
        self._width = float(self._lengths.sum())
        self._corners = self._cut.section.nodes[run.nodes]
        self._is_flat = bool(np.hypot(*(self._corners[-1] - self._corners[0])) > (1 - 1e-6) * self._width)

    def checks(self, pressure: float) -> Iterator[Check | Uncovered]:
        """Buckling of each wall in the panel, and its core if the air presses on it."""
        walls, ultimate = self._cut.beam.model.walls, pressure * self._response.to_ultimate
        for index, buckling in self._buckling_by_wall.items():
            name, wall = walls.wall[index], self._cut.walls[index]
            if wall.twists_as_it_bends and buckling[0].mode != "supplied":
                mend = f"give the wall '{name}' a buckling_flow and a buckling_shear_flow from a test or an analysis"
                yield Uncovered("buckling", f"the lay-up '{wall.name}' twists as it bends; {mend}")
            else:
                yield from buckling
            if self._feels_pressure:
                span = min(self._span, self._length(index))
                yield from core_checks(name, wall, ultimate, span, self._curvatures.max())

    def pressure_moments(self, pressure: float) -> Iterator[tuple[Values, Values]]:
        """The segments of each sandwich that the air bends, and its moment in each case."""
        for index, (buckling, *_) in self._buckling_by_wall.items():
            wall, segments = self._cut.walls[index], self._run.segments
            if pressure and self._feels_pressure and wall.core:
                curvature = 0.0 if self._run.has_free_edge else self.curvature
                panel = Panel(wall.plate, self._length(index), self._span, curvature)
                moment = peak_moment(panel, pressure * self._response.to_ultimate, buckling.utilisation)
                yield segments[self._layout.wall[segments] == index], moment

    @property
    def curvature(self) -> float:
        """The curvature at its flattest place."""
        return float(self._curvatures.min()) if self._layout.is_curved[self._run.segments].all() else 0.0

    @property
    def _feels_pressure(self) -> bool:
        return bool(self._layout.is_skin[self._run.segments].any()) and not self._run.is_ring

    @property
    def _span(self) -> float:
        """An overhang has the shear and the moment of twice its width between two supports."""
        return 2 * self._width if self._run.has_free_edge else self._width

    def _length(self, index: int) -> float:
        return float(min(self._cut.bay_length, self._cut.beam.model.walls.stiffener_spacing[index] or np.inf))

    @cached_property
    def _buckling_by_wall(self) -> dict[int, list[Check]]:
        indices = dict.fromkeys(self._layout.wall[self._run.segments].tolist())
        return {index: list(self._buckling(index)) for index in indices}

    def _buckling(self, index: int) -> Iterator[Check]:
        walls = self._cut.beam.model.walls
        name, wall, length = walls.wall[index], self._cut.walls[index], self._length(index)
        compression, shear = walls.buckling_flow[index], walls.buckling_shear_flow[index]
        if compression and shear:
            yield self._plate_check(name, wall, Limits("supplied", compression, compression, shear))
        elif self._run.has_free_edge:
            flow = plates.free_edge_flow(wall.plate, self._width)
            yield self._plate_check(name, wall, Limits("free edge", flow, flow, flow))
        elif self._run.is_ring:
            yield from self._ring_checks(name, wall, length)
        else:
            limits = self._limits.of_panel(wall, length, self._width, self.curvature, self._is_flat)
            yield _better([self._plate_check(name, wall, own) for own in limits])

    def _ring_checks(self, name: str, wall: Wall, length: float) -> Iterator[Check]:
        flattest = max(self._curvatures.min(), 1e-3 / self._width)
        axial, bending, shear = _with_plasticity(wall, *cylinders.design_flows(wall.plate, 1 / flattest, length))
        peak = wall.axial_stiffness * self._compression[0]
        even = np.minimum(wall.axial_stiffness * np.maximum(-self._response.stretch, 0), peak)
        utilisation = even / axial + (peak - even) / bending + self._shear / shear
        yield self._check(name, wall, Limits("as a tube", bending, bending, shear), utilisation)
        if not self._layout.is_curved[self._run.segments].all():
            (flat,) = self._limits.of_panel(wall, length, self._longest_side, 0.0, is_flat=False)
            yield self._plate_check(name, wall, flat)

    def _plate_check(self, name: str, wall: Wall, elastic: Limits) -> Check:
        limits = Limits(elastic.mode, *_with_plasticity(wall, *elastic[1:]))
        peak, even = wall.axial_stiffness * self._compression
        direct = even / limits.compression + (peak - even) / limits.bending
        crushing = self._crushing(wall)
        utilisation = direct_and_shear_utilisation(direct, self._shear / limits.shear) + crushing
        return self._check(name, wall, limits, utilisation)._replace(added=crushing)

    def _check(self, name: str, wall: Wall, limits: Limits, utilisation: Values) -> Check:
        peak, even = wall.axial_stiffness * self._compression
        limit = np.where(2 * even > peak, limits.compression, limits.bending)
        flows = (-peak, -limit, self._shear, limits.shear)
        return Check("buckling", name, limits.mode, utilisation, *(flow / wall.face_thickness for flow in flows))

    def _crushing(self, wall: Wall) -> Values:
        """The share of its strength as a column that a web needs to keep bent caps and skins apart."""
        if not self._is_flat or self._run.has_free_edge:
            return 0.0
        nodes = self._run.nodes[[0, -1]]
        held = np.array([self._cut.stiffness_at(node, besides=self._run) for node in nodes])
        across = (self._corners[-1] - self._corners[0]) / self._width
        strain = np.abs(across @ self._response.curvature) * self._width / 2
        force = np.abs(held[:, None] * self._response.strain[nodes]).max(axis=0)
        return caps.crushing_flow(force, strain, self._width) / plates.column_flow(wall.plate, self._width)

    @cached_property
    def _compression(self) -> Values:
        """The highest compressive strain, and its even part. Only a flat panel takes the rest as bending."""
        squeezed = -self._response.strain[self._run.nodes]
        peak = np.maximum(squeezed.max(axis=0), 0)
        return np.array([peak, np.maximum(squeezed[[0, -1]].mean(axis=0), 0) if self._is_flat else peak])

    @cached_property
    def _shear(self) -> Values:
        return self._response.flow[self._run.segments].max(axis=(0, 1))

    @cached_property
    def _sides(self) -> Values:
        """The corners without those that only divide a straight edge."""
        is_corner = self._layout.weights[self._run.nodes].max(axis=1) == 1
        return np.diff(self._corners[is_corner], axis=0)

    @property
    def _longest_side(self) -> float:
        return float(np.hypot(*self._sides.T).max())

    @cached_property
    def _curvatures(self) -> Values:
        """The curvature at each inner corner. One that turns against the rest counts as flat."""
        sides = np.vstack([self._sides, self._sides[:1]]) if self._run.is_ring else self._sides
        if len(sides) < 2:
            return np.zeros(1)
        turns = np.diff(np.unwrap(np.arctan2(sides[:, 1], sides[:, 0])))
        lengths = np.hypot(*sides.T)
        curvatures = np.maximum(turns * np.sign(turns.sum()), 0) * 2 / (lengths[:-1] + lengths[1:])
        return np.where(curvatures * self._width > 1e-6, curvatures, 0)


def _with_plasticity(wall: Wall, compression: float, bending: float, shear: float) -> tuple[float, float, float]:
    """Metal softens as it nears yield, which Johnson's parabola allows for."""
    if not wall.yield_flow:
        return compression, bending, shear
    ceiling = wall.yield_flow
    return column_stress(compression, ceiling), column_stress(bending, ceiling), column_stress(shear, ceiling / 2)


def _better(checks: list[Check]) -> Check:
    """In each case the check with the lower utilisation. It is named after the one that governs most."""
    if len(checks) == 1:
        return checks[0]
    flat, curved = checks
    is_curved = curved.utilisation < flat.utilisation
    mode = curved.mode if is_curved[np.argmax(flat.utilisation)] else flat.mode
    return Check(
        flat.table, flat.part, mode, *(np.where(is_curved, *pair) for pair in zip(curved[3:], flat[3:], strict=True))
    )
