"""The two ways to load a frame: at its nodes, and by an engine."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from standards import open_unless, solver, valid_if
from standards.frames.elements import rigid_arm
from standards.frames.geometry import Nodes, Tubes, positions
from standards.frames.response import METHOD, Response, Solution, Structure
from standards.frames.wires import Bracing
from standards.mounts.reactions import Suspension
from standards.quantities import Force, Labels, Length, Moment, Ratio, Series, Texts, Values

_REFERENCE = "Stiffness method for space frames"
# As shares of the longest member.
_LONGEST_ARM, _SAME_PLACE = 0.25, 1e-3
_SECOND_ORDER = (
    "Limit and ultimate load are then solved apart by second-order theory, with the geometric stiffness of each tube "
    "and its own bowing. Lemke's method finds the wires that go slack, at the least and the greatest rigging."
)
_ENGINE = (
    "The engine is rigid. If bolted, it has a ball joint at each of its nodes. Otherwise each mount is three "
    "springs on a rigid arm from its node, so that mounts and frame share the loads as they give way."
)


@dataclass(frozen=True)
class Frame:
    nodes: Nodes
    tubes: Tubes
    bracing: Bracing


@dataclass(frozen=True)
class Loads:
    """The rows of one case act together."""

    case: Texts
    force_x: Series[Force]
    force_y: Series[Force]
    force_z: Series[Force]
    moment_x: Series[Moment]
    moment_y: Series[Moment]
    moment_z: Series[Moment]

    @property
    def components(self) -> Values:
        """The forces and the moments of each row."""
        return np.column_stack([self.force_x, self.force_y, self.force_z, self.moment_x, self.moment_y, self.moment_z])


@solver(reference="Bookkeeping", method="Takes the parts together.")
def frame(nodes: Nodes, tubes: Tubes, bracing: Bracing) -> Frame:
    """The whole frame."""
    return Frame(nodes, tubes, bracing)


@solver(reference=_REFERENCE, method=f"{METHOD} {_SECOND_ORDER}")
def loaded_at_nodes(
    whole: Frame, loads: Loads, node: Texts, to_yield: Series[Ratio], to_ultimate: Series[Ratio]
) -> Solution:
    """A frame under forces and moments at its nodes. The rows of one case act together."""
    structure = Structure(whole.nodes, whole.tubes, bracing=whole.bracing)
    cases, by_freedom = _on_nodes(structure, loads, node)
    first_rows = np.sort(np.unique(positions(cases, loads.case, ""), return_index=True)[1])
    factors = (np.broadcast_to(factor, len(loads.case))[first_rows] for factor in (to_yield, to_ultimate))
    solution = structure.solve(cases, by_freedom, *factors)
    _refuse_unfelt(structure, cases, by_freedom)
    return solution


@solver(reference=_REFERENCE, method=f"{_ENGINE} {METHOD} {_SECOND_ORDER}")
def loaded_by_engine(
    whole: Frame,
    mount_nodes: Texts,
    mounts: Suspension,
    is_bolted: bool,
    centre_x: Length,
    centre_y: Length,
    centre_z: Length,
    cases: Labels,
    force_x: Series[Force],
    force_y: Series[Force],
    force_z: Series[Force],
    moment_x: Series[Moment],
    moment_y: Series[Moment],
    moment_z: Series[Moment],
    to_yield: Series[Ratio],
    to_ultimate: Series[Ratio],
) -> Solution:
    """A frame that holds an engine. The loads act at the engine's centre of gravity."""
    structure = Structure(whole.nodes, whole.tubes, ["the engine"], whole.bracing)
    _hang_engine(structure, mount_nodes, mounts, np.array([centre_x, centre_y, centre_z]), is_bolted=is_bolted)
    on_nodes = np.zeros((6 * len(whole.nodes.rows), len(cases)))
    loads = np.vstack([on_nodes, force_x, force_y, force_z, moment_x, moment_y, moment_z])
    return structure.solve(cases, loads, *(np.broadcast_to(factor, len(cases)) for factor in (to_yield, to_ultimate)))


@solver(reference=_REFERENCE, method=METHOD)
def under_loads(
    nodes: Nodes,
    tubes: Tubes,
    case: Texts,
    node: Texts,
    force_x: Series[Force],
    force_y: Series[Force],
    force_z: Series[Force],
    moment_x: Series[Moment],
    moment_y: Series[Moment],
    moment_z: Series[Moment],
) -> Response:
    """The linear solution of a frame without wires, under forces and moments at its nodes."""
    structure = Structure(nodes, tubes)
    loads = Loads(case, force_x, force_y, force_z, moment_x, moment_y, moment_z)
    cases, by_freedom = _on_nodes(structure, loads, node)
    response = structure.respond(cases, by_freedom)
    _refuse_unfelt(structure, cases, by_freedom)
    return response


def _on_nodes(frame: Structure, given: Loads, node: Texts) -> tuple[Labels, Values]:
    """The cases, and a column of loads on the freedoms for each."""
    nodes, case, components = frame.nodes, given.case, given.components
    cases = tuple(dict.fromkeys(case))
    loaded = np.broadcast_to(nodes.index(node, "a load"), len(case))
    is_lost = ((components[:, 3:] != 0) & ~nodes.held[loaded, 3:]).any(axis=1) & ~frame.is_welded[loaded]
    valid_if(~is_lost, f"only pinned members meet at '{nodes.rows[loaded[is_lost.argmax()]]}', so it takes no moment")
    loads = np.zeros((frame.count, len(cases), 6))
    np.add.at(loads, (loaded, positions(cases, case, "")), components)
    return cases, loads.transpose(0, 2, 1).reshape(-1, len(cases))


def _refuse_unfelt(frame: Structure, cases: Labels, by_freedom: Values) -> None:
    is_felt = by_freedom[frame.is_free.ravel()].any(axis=0) | ~by_freedom.any(axis=0)
    open_unless(is_felt, f"the loads of '{cases[is_felt.argmin()]}' go straight into supports, and load no tube")


@solver(reference=_REFERENCE, method=f"{_ENGINE} {METHOD}")
def under_engine(
    nodes: Nodes,
    tubes: Tubes,
    mount_nodes: Texts,
    mounts: Suspension,
    is_bolted: bool,
    centre_x: Length,
    centre_y: Length,
    centre_z: Length,
    cases: Labels,
    force_x: Series[Force],
    force_y: Series[Force],
    force_z: Series[Force],
    moment_x: Series[Moment],
    moment_y: Series[Moment],
    moment_z: Series[Moment],
) -> Response:
    """The linear solution of a frame without wires that holds an engine."""
    structure = Structure(nodes, tubes, ["the engine"])
    _hang_engine(structure, mount_nodes, mounts, np.array([centre_x, centre_y, centre_z]), is_bolted=is_bolted)
    on_nodes = np.zeros((6 * len(nodes.rows), len(cases)))
    return structure.respond(cases, np.vstack([on_nodes, force_x, force_y, force_z, moment_x, moment_y, moment_z]))


def _hang_engine(frame: Structure, mount_nodes: Texts, mounts: Suspension, centre: Values, *, is_bolted: bool) -> None:
    """Joins the frame's last body to its nodes."""
    nodes, tubes = frame.nodes, frame.tubes
    frame.attached = attached = nodes.index(mount_nodes, "a mount")
    is_held = nodes.held[attached].any(axis=1)
    valid_if(~is_held, f"'{mount_nodes[is_held.argmax()]}' is a support, so the engine cannot be attached there")
    arms = nodes.places[attached] - centre
    offsets = np.column_stack([mounts.x, mounts.y, mounts.z]) - arms
    takes_moment = frame.is_welded[attached] & (not is_bolted)
    is_far = np.linalg.norm(offsets, axis=1) / tubes.length.max() > np.where(takes_moment, _LONGEST_ARM, _SAME_PLACE)
    valid_if(
        ~is_far,
        f"the mount '{mounts.rows[is_far.argmax()]}' is not at the node '{mount_nodes[is_far.argmax()]}'; give the "
        "frame the engine's axes and origin. Only a rubber mount on a welded node may stand a little apart",
    )
    if not is_bolted:
        frame.springs = _springs(frame, mounts, attached, arms, offsets * takes_moment[:, np.newaxis])
        return
    frame.is_free[attached, :3] = False
    frame.ties = sum(
        rigid_arm(node, np.zeros(3), frame.count).T @ rigid_arm(frame.count - 1, arm, frame.count)
        for node, arm in dict(zip(attached, arms, strict=True)).items()
    )


def _springs(frame: Structure, mounts: Suspension, attached: Values, arms: Values, offsets: Values) -> Any:
    """The stiffness of the mounts between the frame's nodes and the engine."""
    from scipy import sparse

    travel = sparse.vstack(
        [
            rigid_arm(frame.count - 1, arm + offset, frame.count) - rigid_arm(node, offset, frame.count)
            for node, arm, offset in zip(attached, arms, offsets, strict=True)
        ]
    )
    return travel.T @ sparse.block_diag(list(mounts.matrices)) @ travel
