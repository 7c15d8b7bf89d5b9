"""The statics of a panel under sandbags. Everything is in SI, and x runs aft along the chord."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64]
GRAVITY = 9.80665
STEEPEST_TILT = np.radians(30)  # bags slide from a steeper surface
_ROUND_OFF = 1e-9


class SpanLoads(NamedTuple):
    """What the panel outboard of each station puts on it. Torsion is nose up, and the chordwise force aft."""

    station: Numbers
    shear: Numbers
    bending: Numbers
    torsion: Numbers
    chordwise: Numbers

    def at(self, stations: Numbers) -> "SpanLoads":
        """The loads at other stations, along straight lines between the known ones."""
        return SpanLoads(stations, *(np.interp(stations, self.station, load) for load in self[1:]))


class Panel(NamedTuple):
    """The planform is given at the stations in `line`. `axis` and `mass_centre` are shares of the chord.

    Stations run along the axis of torsion, and x is normal to it. The edges of the bays run with the airflow.
    """

    edges: Numbers
    line: Numbers
    leading_edge: Numbers
    chord: Numbers
    axis: float
    mass: float
    mass_centre: float
    rig_mass: float = 0.0
    sweep: float = 0.0

    @property
    def middles(self) -> Numbers:
        """The middle of each bay."""
        return (self.edges[1:] + self.edges[:-1]) / 2

    def chord_at(self, stations: Numbers) -> Numbers:
        """The chord at these stations."""
        return np.interp(stations, self.line, self.chord)

    @property
    def streamwise_chords(self) -> Numbers:
        """The chord in the middle of each bay, as a tape along the airflow measures it."""
        chords: Numbers = self.chord_at(self.middles) / np.cos(self.sweep)
        return chords

    def x_at(self, stations: Numbers, share: float | Numbers) -> Numbers:
        """Where this share of the chord lies."""
        return np.interp(stations, self.line, self.leading_edge) + share * self.chord_at(stations)

    def dead_weight(self) -> tuple[Numbers, Numbers]:
        """The weight of panel and rig in each bay, and its moment about x = 0. The panel's follows its area."""
        widths = np.diff(self.edges)
        areas = widths * self.chord_at(self.middles)
        own, rig = GRAVITY * self.mass * areas / areas.sum(), GRAVITY * self.rig_mass * widths / widths.sum()
        return own + rig, own * self.x_at(self.middles, self.mass_centre) + rig * self.x_at(self.middles, self.axis)


class Bags(NamedTuple):
    """The mass for each bay, and the share of the chord at which its centre lies.

    `sense` is 1 for a load that is positive in flight. `tilt` is positive for a load that leans aft.
    """

    mass: Numbers
    position: Numbers
    tilt: float
    sense: float

    @property
    def refusal(self) -> str | None:
        """Why no such bags can be laid."""
        if abs(self.tilt) > STEEPEST_TILT:
            return "the load leans so far along the chord that bags would slide off"
        if (negative := np.flatnonzero(self.mass < -_ROUND_OFF)).size:
            return f"bay {negative[0] + 1} would need a negative mass"
        if (outside := np.flatnonzero((self.mass > _ROUND_OFF) & (np.abs(self.position - 0.5) > 0.5))).size:
            return f"the bags of bay {outside[0] + 1} would lie off the chord"
        return None

    def rounded_up(self, bag_mass: float) -> "Bags":
        """In whole bags, so that no bay falls short."""
        return self._replace(mass=bag_mass * np.ceil(self.mass / bag_mass - _ROUND_OFF))


def bay_loads(loads: SpanLoads, panel: Panel) -> tuple[Numbers, Numbers]:
    """The force on each bay, and its torque about the axis in the middle of that bay."""
    at_edges = loads.at(panel.edges)
    first_moment = panel.x_at(panel.edges, panel.axis) * at_edges.shear - at_edges.torsion
    # Whatever acts at the very tip belongs to the last bay.
    force, moment = (-np.diff([*section[:-1], 0.0]) for section in (at_edges.shear, first_moment))
    return force, panel.x_at(panel.middles, panel.axis) * force - moment


def bags_for(loads: SpanLoads, panel: Panel, factor: float) -> Bags:
    """The bags that give `factor` times these loads, together with the dead weight."""
    force, torque = bay_loads(loads, panel)
    sense = 1.0 if force.sum() >= 0 else -1.0
    tilt = float(np.arctan2(loads.chordwise[0], abs(force.sum())))
    scale = sense * factor / np.cos(tilt)
    dead_weight, dead_moment = panel.dead_weight()
    weight = scale * force - dead_weight
    moment = scale * (panel.x_at(panel.middles, panel.axis) * force - torque) - dead_moment
    x = np.divide(moment, weight, out=panel.x_at(panel.middles, panel.axis), where=np.abs(weight) > _ROUND_OFF)
    return Bags(weight / GRAVITY, (x - panel.x_at(panel.middles, 0.0)) / panel.chord_at(panel.middles), tilt, sense)


def applied_by(bags: Bags, panel: Panel, stations: Numbers) -> SpanLoads:
    """The loads that the bags and the dead weight give, if each is spread evenly along its bay."""
    dead_weight, dead_moment = panel.dead_weight()
    normal = bags.sense * np.cos(bags.tilt)
    force = normal * (GRAVITY * bags.mass + dead_weight)
    moment = normal * (GRAVITY * bags.mass * panel.x_at(panel.middles, bags.position) + dead_moment)
    start = np.clip(stations[:, None], panel.edges[:-1], panel.edges[1:])
    outboard = (panel.edges[1:] - start) / np.diff(panel.edges)
    shear = outboard @ force
    bending = (outboard * ((start + panel.edges[1:]) / 2 - stations[:, None])) @ force
    torsion = panel.x_at(stations, panel.axis) * shear - outboard @ moment
    # On a swept panel, what lies behind the axis in its bay also lies farther out along it.
    bending = bending - np.tan(panel.sweep) * torsion
    return SpanLoads(stations, shear, bending, torsion, bags.sense * shear * np.tan(bags.tilt))
