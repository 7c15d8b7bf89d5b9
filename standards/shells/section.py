"""The strains and shear flows of one thin-walled section, open or with any number of cells.

Straight segments join nodes (y, z), and a cap is an EA at a node. Mz and My stretch the sides of positive y and z.
The shear forces Vy and Vz act at the origin, and T turns y towards z.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from standards import valid_if
from standards.quantities import Values


@dataclass(frozen=True, eq=False)
class Section:
    """`ends` has the two nodes of each segment. A flow is positive from the first to the second.

    The stiffnesses are Et and Gt of each segment, and EA at each node. `open_rigidity` is St Venant's GJ of the walls,
    which counts only where there is no cell.
    """

    nodes: Values
    ends: Values
    axial_stiffness: Values
    shear_stiffness: Values
    cap_stiffness: Values
    open_rigidity: float = 0.0

    @cached_property
    def lengths(self) -> Values:
        """The length of each segment."""
        return np.hypot(*(self.nodes[self.ends[:, 1]] - self.nodes[self.ends[:, 0]]).T)

    @property
    def cell_count(self) -> int:
        """The number of closed cells."""
        return len(self.ends) - len(self.nodes) + 1

    @cached_property
    def axial_rigidity(self) -> float:
        """EA of the whole section."""
        return float(self._segment_stiffness.sum() + self.cap_stiffness.sum())

    @cached_property
    def centroid(self) -> Values:
        """The centroid, weighted by stiffness."""
        middles = self.nodes[self.ends].mean(axis=1)
        return (self._segment_stiffness @ middles + self.cap_stiffness @ self.nodes) / self.axial_rigidity

    @cached_property
    def bending_rigidity(self) -> Values:
        """[[EIz, EIyz], [EIyz, EIy]] about the centroid."""
        arms = self.nodes - self.centroid
        first, second = arms[self.ends[:, 0]], arms[self.ends[:, 1]]
        middle, run = (first + second) / 2, second - first
        of_walls = (middle.T * self._segment_stiffness) @ middle + (run.T * self._segment_stiffness) @ run / 12
        rigidity = of_walls + (arms.T * self.cap_stiffness) @ arms
        least, greatest = np.linalg.eigvalsh(rigidity)
        valid_if(least > 1e-9 * greatest, "the section lies in one line; check a web with two caps as a spar")
        return rigidity

    @cached_property
    def flexibility(self) -> Values:
        """The curvatures from unit values of Mz and My."""
        return np.linalg.inv(self.bending_rigidity)

    @cached_property
    def strain_gradient(self) -> Values:
        """The strain at each node from unit values of Mz and My. It is also its growth along x from Vy and Vz."""
        return (self.nodes - self.centroid) @ self.flexibility

    @cached_property
    def start_flow(self) -> Values:
        """The flow at the start of each segment from unit values of Vy, Vz and T."""
        return self._solution[: len(self.ends)]

    @cached_property
    def end_flow(self) -> Values:
        """The flow at the end of each segment from unit values of Vy, Vz and T."""
        return self.start_flow - self._flow_lost(1 / 2, 1 / 2)

    @cached_property
    def mean_flow(self) -> Values:
        """The mean flow of each segment from unit values of Vy, Vz and T."""
        return self.start_flow - self._flow_lost(1 / 3, 1 / 6)

    @cached_property
    def twist_rate(self) -> Values:
        """The rate of twist from unit values of Vy, Vz and T."""
        return self._solution[-1]

    @property
    def torsional_rigidity(self) -> float:
        """GJ."""
        return float(1 / self.twist_rate[2])

    @property
    def shear_centre(self) -> Values:
        """The point at which a shear force gives no twist."""
        return np.array([-self.twist_rate[1], self.twist_rate[0]]) / self.twist_rate[2]

    @cached_property
    def shear_flexibility(self) -> Values:
        """The shear strains along y and z from unit values of Vy, Vz and T, at the origin."""
        return (self.mean_flow[:, :2].T * self.lengths / self.shear_stiffness) @ self.mean_flow

    @cached_property
    def _segment_stiffness(self) -> Values:
        return self.axial_stiffness * self.lengths

    def _flow_lost(self, first_weight: float, second_weight: float) -> Values:
        """What the growth of a segment's own stress takes from its flow."""
        first, second = self.strain_gradient[self.ends[:, 0]], self.strain_gradient[self.ends[:, 1]]
        lost = self._segment_stiffness[:, None] * (first_weight * first + second_weight * second)
        return np.column_stack([lost, np.zeros(len(lost))])

    @cached_property
    def _solution(self) -> Values:
        """Each segment's starting flow, each node's warping and the rate of twist.

        The warping makes the cells fit together, so that they need not be looked for. The unknowns are scaled by the
        section's size and stiffness, which keeps the equations of one size.
        """
        segments, nodes = len(self.ends), len(self.nodes)
        size, stiffness = self.lengths.sum(), self.shear_stiffness.min()
        first, second = self.nodes[self.ends[:, 0]] / size, self.nodes[self.ends[:, 1]] / size
        swept = first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]
        give = self.lengths / size * stiffness / self.shear_stiffness
        leaves, arrives = (np.eye(nodes)[self.ends[:, end]] for end in (0, 1))
        mean_loss, whole_loss = self._flow_lost(1 / 3, 1 / 6), self._flow_lost(1 / 2, 1 / 2)
        into_caps = np.column_stack([self.cap_stiffness[:, None] * self.strain_gradient, np.zeros(nodes)])

        matrix, known = np.zeros((segments + nodes + 1,) * 2), np.zeros((segments + nodes + 1, 3))
        matrix[:segments] = np.column_stack([np.diag(give), leaves - arrives, -swept])
        known[:segments] = give[:, None] * mean_loss
        matrix[segments:-1, :segments] = (leaves - arrives).T
        known[segments:-1] = -arrives.T @ whole_loss - into_caps
        # One node's balance follows from the others, and gives way to the datum of the warping.
        matrix[segments], known[segments] = np.eye(len(matrix))[segments], 0
        matrix[-1, :segments] = swept
        matrix[-1, -1] = 0 if self.cell_count else self.open_rigidity / (stiffness * size**3)
        known[-1] = swept @ mean_loss + np.array([0, 0, 1 / size**2])
        solution = np.linalg.solve(matrix, known)
        solution[-1] /= stiffness * size
        return solution
