"""A frame's nodes and members, with every name checked."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, TypeAlias

import numpy as np

from standards import solver, valid_if
from standards.quantities import Area, Flags, Labels, Length, Ratio, SecondMoment, Series, Stress, Texts, Unit, Values

Rigidity: TypeAlias = Annotated[Values, Unit("N*m2")]
AxialRigidity: TypeAlias = Annotated[Values, Unit("kN")]

FREEDOMS = ("x", "y", "z", "rx", "ry", "rz")
_LEAST_OFFSET = 0.005  # in metres; the axes of two tubes cannot lie closer side by side
_USUAL_SUPPORTS = {"pinned": FREEDOMS[:3], "fixed": FREEDOMS}


@dataclass(frozen=True)
class Nodes:
    rows: Labels
    x: Series[Length]
    y: Series[Length]
    z: Series[Length]
    holds: Texts

    @property
    def places(self) -> Values:
        return np.column_stack([self.x, self.y, self.z])

    @property
    def held(self) -> Values:
        """For each node, which of its six freedoms a support holds."""
        return np.array([[freedom in holds.split() for freedom in FREEDOMS] for holds in self.holds])

    def index(self, names: Sequence[str], user: str) -> Values:
        return positions(self.rows, names, f"{user} names the node '{{}}', which is not among the nodes")


@dataclass(frozen=True)
class Tubes:
    rows: Labels
    start: Texts
    end: Texts
    welded: Flags
    length: Series[Length]
    axial_rigidity: Series[AxialRigidity]
    bending_rigidity: Series[Rigidity]
    torsional_rigidity: Series[Rigidity]


@dataclass(frozen=True)
class ByMember:
    rows: Labels
    highest: Series[Ratio]


def positions(known: Sequence[str], names: Sequence[str], complaint: str) -> Values:
    """Where each name stands among the known ones. `complaint` has a place for one that does not."""
    index = {name: position for position, name in enumerate(known)}
    stray = next((name for name in names if name not in index), None)
    valid_if(stray is None, complaint.format(stray))
    return np.array([index[name] for name in names], dtype=int)


@solver(reference="Geometry", method="Each support is matched with its node by name.")
def supported_nodes(
    nodes: Labels, x: Series[Length], y: Series[Length], z: Series[Length], supports: Labels, holds: Texts
) -> Nodes:
    """The nodes, each with the shifts and turns that its support holds."""
    held = np.full(len(nodes), "nothing", dtype=object)
    supported = positions(nodes, supports, "a support names the node '{}', which is not among the nodes")
    for position, written in zip(supported, holds, strict=True):
        freedoms = _USUAL_SUPPORTS.get(written) or re.split(r"[\s,]+", written.strip())
        mend = f"write pinned, fixed, or some of {' '.join(FREEDOMS)}"
        valid_if(set(freedoms) <= set(FREEDOMS), f"the support at '{nodes[position]}' holds '{written}'; {mend}")
        held[position] = " ".join(freedoms)
    return Nodes(tuple(nodes), x, y, z, held)


@solver(reference="Geometry", method="Each tube runs straight between its two nodes, and its polar moment is 2 I.")
def tubes(
    nodes: Nodes,
    members: Labels,
    start: Texts,
    end: Texts,
    welded: Flags,
    area: Series[Area],
    second_moment: Series[SecondMoment],
    modulus: Series[Stress],
    shear_modulus: Series[Stress],
) -> Tubes:
    """Length and rigidities of every member."""
    ends = nodes.index(start, "a member"), nodes.index(end, "a member")
    length = np.linalg.norm(nodes.places[ends[1]] - nodes.places[ends[0]], axis=1)
    valid_if(length > 1e-6 * length.max(), f"both ends of '{members[length.argmin()]}' are at one place")
    _check_no_tubes_overlap(members, nodes.places[ends[0]], nodes.places[ends[1]])
    # A support may hold nothing but wires.
    bare = np.setdiff1d(np.flatnonzero(~nodes.held[:, :3].all(axis=1)), ends)
    valid_if(not bare.size, f"no member meets the node '{nodes.rows[bare[0]] if bare.size else ''}'")
    rigidities = modulus * area, modulus * second_moment, 2 * shear_modulus * second_moment
    return Tubes(tuple(members), start, end, np.broadcast_to(welded, len(members)), length, *rigidities)


def _check_no_tubes_overlap(members: Labels, starts: Values, ends: Values) -> None:
    """A tube that lies along another would share the load with it, and so raise the margins."""
    lengths = np.linalg.norm(ends - starts, axis=1)
    for index in range(1, len(members)):
        axis = (ends[index] - starts[index]) / lengths[index]
        offsets = np.stack([starts[:index], ends[:index]]) - starts[index]
        along = offsets @ axis
        aside = np.linalg.norm(offsets - along[..., None] * axis, axis=2).max(0)
        shared = np.minimum(along.max(0), lengths[index]) - np.maximum(along.min(0), 0)
        overlaps = (aside < _LEAST_OFFSET) & (shared > _LEAST_OFFSET)
        other = members[int(overlaps.argmax())]
        valid_if(not overlaps.any(), f"'{other}' and '{members[index]}' overlap along one line; remove one of them")


@solver(reference="Bookkeeping", method="The highest value among the rows that name each member.")
def highest_by_member(members: Labels, member: Texts, value: Series[Ratio]) -> ByMember:
    """Each member's worst load case."""
    highest = np.full(len(members), -np.inf)
    np.maximum.at(highest, positions(members, member, "there is no member '{}'"), value)
    return ByMember(tuple(members), highest)
