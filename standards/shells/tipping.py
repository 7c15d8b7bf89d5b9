"""An open section that bends sideways and twists between its ribs, after Vlasov."""

import numpy as np

from standards.quantities import Values
from standards.shells.checks import Check
from standards.shells.loading import Response
from standards.shells.section import Section

_GAUSS = np.array([1 - 3**-0.5, 1 + 3**-0.5]) / 2


def sideways_check(response: Response) -> Check:
    """The loads of one cut over those that tip its bay over. Tension along the beam gets no credit."""
    cut = response.cut
    share = tipping_share(cut.section, cut.bay_length, response.strain - np.maximum(response.stretch, 0))
    return Check("buckling", cut.beam.model.walls.wall[0], "whole section tips over", share)


def tipping_share(section: Section, length: float, strain: Values) -> Values:
    """By case, the strains at the nodes over those that buckle a bay between two forks.

    Only the larger of St Venant's and the warping rigidity counts, and stresses that resist its twist get no credit.
    That leaves a reserve for loads that act above the shear centre.
    """
    spread, stiffness = _points(section)
    nodes = section.nodes - section.shear_centre
    y, z = (spread @ nodes).T
    compression = -stiffness[:, None] * (spread @ strain)
    work = np.zeros((strain.shape[1], 3, 3))
    work[:, 0, 0] = work[:, 1, 1] = compression.sum(axis=0)
    work[:, 2, :2] = work[:, :2, 2] = compression.T @ np.column_stack([-z, y])
    work[:, 2, 2] = np.maximum((y**2 + z**2) @ compression, 0)

    wave = (np.pi / length) ** 2
    sectorial = spread @ _sectorial(nodes, section.ends)
    warping = stiffness @ (sectorial - np.average(sectorial, weights=stiffness)) ** 2
    resistance = np.diag([0, 0, max(section.torsional_rigidity, wave * warping)])
    resistance[:2, :2] = wave * section.bending_rigidity
    scale = np.linalg.inv(np.linalg.cholesky(resistance))
    return np.linalg.eigvalsh(scale @ work @ scale.T)[:, -1]


def _points(section: Section) -> tuple[Values, Values]:
    """Two points in each segment and one at each node, as shares of the nodes, and the EA that each stands for."""
    nodes = np.eye(len(section.nodes))
    in_segments = [(1 - share) * nodes[section.ends[:, 0]] + share * nodes[section.ends[:, 1]] for share in _GAUSS]
    halves = section.axial_stiffness * section.lengths / 2
    return np.vstack([*in_segments, nodes]), np.concatenate([halves, halves, section.cap_stiffness])


def _sectorial(nodes: Values, ends: Values) -> Values:
    """At each node, twice the area that the walls sweep about the origin on their way to it."""
    first, second = nodes[ends[:, 0]], nodes[ends[:, 1]]
    swept = first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]
    steps = np.eye(len(nodes))[ends[:, 1]] - np.eye(len(nodes))[ends[:, 0]]
    return np.linalg.lstsq(steps, swept)[0]
