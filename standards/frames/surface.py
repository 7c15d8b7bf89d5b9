"""Puts the loads of a tailplane or a fin on the nodes of its frame."""

import re
from dataclasses import dataclass
from itertools import product

import numpy as np

from standards import open_unless, solver
from standards.frames.airframe import NodeLoads, node_loads
from standards.frames.geometry import Nodes, positions
from standards.loads.tables import by_case
from standards.quantities import Angle, Distance, Force, Moment, Ratio, Series, Texts, Values

_ONE_RIB = 0.02  # of the length
_LEAST_RIBS = 3


@dataclass(frozen=True)
class Surface:
    """`root_x` is where the axis of the loads meets the centreline or the root."""

    root_x: Distance
    root_z: Distance
    length: Distance
    root_chord: Distance
    sweep: Angle


@dataclass(frozen=True)
class SpanLoads:
    case: Texts
    station: Series[Distance]
    shear: Series[Force]
    bending: Series[Moment]
    torsion: Series[Moment]


@solver(reference="Geometry of the tail", method="The planform is a trapezium.")
def tail_surface(
    quarter_chord_x: Distance,
    root_z: Distance,
    length: Distance,
    root_chord: Distance,
    taper: Ratio,
    axis: Ratio,
    sweep: Angle,
) -> Surface:
    """Where a tail lies in the aeroplane."""
    centre = length * (1 + 2 * taper) / (3 * (1 + taper))
    mean_chord = 2 / 3 * root_chord * (1 + taper + taper**2) / (1 + taper)
    return Surface(
        quarter_chord_x + (axis - 1 / 4) * mean_chord - centre * np.tan(sweep), root_z, length, root_chord, sweep
    )


@solver(
    reference="Law of the lever",
    method="The loaded nodes form ribs. The load between two stations goes to the ribs on both sides by its distance "
    "from each, and to the nodes of a rib so that its moment about the span is kept.",
)
def surface_loads(nodes: Nodes, loaded: str, along: SpanLoads, surface: Surface, is_fin: bool) -> NodeLoads:
    """The loads on the nodes of a tail's frame, in every case. A tailplane may have its left half too."""
    own = nodes.index(re.split(r"\s*,\s*", loaded.strip()), "the list of loaded nodes")
    cases = tuple(dict.fromkeys(along.case))
    loads = np.zeros((len(cases), len(nodes.rows), 3))
    if is_fin:
        loads[..., 1] = _on_ribs(nodes, own, (nodes.z - surface.root_z, nodes.y), along, surface)
        return node_loads(cases, nodes, loads)
    height = nodes.z - surface.root_z
    loads[..., 2] = _on_ribs(nodes, own[nodes.y[own] >= 0], (nodes.y, height), along, surface)
    if np.any(nodes.y[own] < 0):
        mirrored = [re.sub(r"the (left|right)", _other_side, case, count=1) for case in cases]
        left = _on_ribs(nodes, own[nodes.y[own] <= 0], (-nodes.y, height), along, surface)
        loads[..., 2] += left[positions(cases, mirrored, "the tailplane has no case '{}' for its left half")]
    return node_loads(cases, nodes, loads)


@solver(
    reference="Superposition",
    method="Takes the cases of each tail. Then the highest and the lowest load of the tailplane each act together with "
    "those of the fin, all at the same share.",
)
def both_tails(tailplane: NodeLoads, fin: NodeLoads, nodes: Nodes, share: Ratio) -> NodeLoads:
    """The loads on a frame that is both the tailplane and the fin."""
    names, loads = [], []
    for tail in (tailplane, fin):
        names.append(tuple(dict.fromkeys(tail.loads.case)))
        loads.append(tail.loads.components[:, :3].reshape(len(names[-1]), -1, 3))
    extremes = [(own.sum(axis=(1, 2)).argmax(), own.sum(axis=(1, 2)).argmin()) for own in loads]
    pairs = list(dict.fromkeys(product(*extremes)))
    cases = (*names[0], *names[1], *(f"{names[0][first]} / with {names[1][second]}" for first, second in pairs))
    together = [share * (loads[0][first] + loads[1][second]) for first, second in pairs]
    return node_loads(cases, nodes, np.concatenate([*loads, together]))


def _other_side(side: re.Match[str]) -> str:
    return "the right" if side[1] == "left" else "the left"


def _on_ribs(nodes: Nodes, own: Values, places: tuple[Values, Values], along: SpanLoads, surface: Surface) -> Values:
    """By case and node, the force across one half or one fin. `places` runs along its span and off its plane."""
    span, across = places
    open_unless(len(own), "no loaded node lies in the right half of the tailplane")
    aft = nodes.x - surface.root_x - span * np.tan(surface.sweep)
    lies_in = (
        (np.abs(across) < surface.root_chord / 4) & (np.abs(aft) < surface.root_chord) & (span < 1.05 * surface.length)
    )
    stray = nodes.rows[own[lies_in[own].argmin()]]
    open_unless(lies_in[own], f"the node '{stray}' does not lie in the tail; use the aeroplane's axes")
    ordered = np.sort(span[own])
    ribs = ordered[np.diff(ordered, prepend=-np.inf) > _ONE_RIB * surface.length]
    reaches = (
        len(ribs) >= _LEAST_RIBS
        and ribs[0] < 0.2 * surface.length
        and np.diff([*ribs, surface.length]).max() < 0.4 * surface.length
    )
    open_unless(reaches, "the loaded nodes must lie on three ribs or more, from the root to the tip")

    cases, grid = by_case(along.case, along.station)
    stations, shear = along.station[grid[0]], along.shear[grid]
    # The tables give their moments about the swept axis.
    cos, sin = np.cos(surface.sweep), np.sin(surface.sweep)
    bending, torsion = (
        along.bending[grid] * cos + along.torsion[grid] * sin,
        along.torsion[grid] * cos - along.bending[grid] * sin,
    )
    force = -np.diff(shear, append=0)
    rolling = -np.diff(bending + shear * stations, append=0)
    pitching = -np.diff(torsion - shear * stations * np.tan(surface.sweep), append=0)
    middles = np.append((stations[:-1] + stations[1:]) / 2, stations[-1])
    shares, slopes = _levers(ribs, middles)
    on_ribs, nose_up = force @ shares + (rolling - force * middles) @ slopes, pitching @ shares

    loads, rib_of = np.zeros((len(cases), len(nodes.rows))), np.searchsorted(ribs, span[own], side="right") - 1
    for rib in range(len(ribs)):
        held = own[rib_of == rib]
        x = nodes.x[held] - surface.root_x
        open_unless(
            np.ptp(x) > surface.root_chord / 20,
            f"'{nodes.rows[held[0]]}' needs a second node on its rib, to take the torsion",
        )
        loads[:, held] = np.column_stack([on_ribs[:, rib], nose_up[:, rib]]) @ np.linalg.pinv([np.ones(len(x)), -x]).T
    return loads


def _levers(ribs: Values, places: Values) -> tuple[Values, Values]:
    """By place, each rib's share of a force there, and of a moment."""
    bay = np.clip(np.searchsorted(ribs, places) - 1, 0, len(ribs) - 2)
    inner, outer = np.eye(len(ribs))[bay], np.eye(len(ribs))[bay + 1]
    slopes = (outer - inner) / np.diff(ribs)[bay, None]
    return inner + slopes * (places - ribs[bay])[:, None], slopes
