"""The load cases of an engine mount on the ground, where the aeroplane's pitch and roll add to its load factor."""

import numpy as np

from standards import solver
from standards.loads.balance import Loadings
from standards.loads.rigid_body import forces_by_case, ground_motion
from standards.loads.tables import AppliedLoads
from standards.mounts.conditions import Conditions, family_of
from standards.quantities import Acceleration, Distance, Values

_TO_ENGINE_AXES = np.array([-1, -1, 1])


@solver(
    reference="d'Alembert's principle",
    method="The gear's forces and the wing's lift accelerate the aeroplane as a rigid body, which gives the load "
    "factors at the engine's centre of gravity. The engine idles. A case that lies between others is left out.",
)
def ground_cases(
    gear: AppliedLoads, loaded: Loadings, x: Distance, y: Distance, z: Distance, gravity: Acceleration
) -> Conditions:
    """The inertia of an engine at this place in the landing and ground cases."""
    forces = forces_by_case(gear)
    motion, _ = ground_motion(gear, forces, loaded, gravity)
    factors = motion.inertia_forces(np.array([1 / gravity]), np.array([[x, y, z]]))[:, 0] * _TO_ENGINE_AXES
    kept = _outermost(factors)
    n_x, n_y, n_z = factors[kept].T
    rows = [f"engine on the ground, {forces.cases[case]}" for case in kept]
    return family_of(rows, "ground", "limit", n_x=n_x, n_y=n_y, n_z=n_z)


def _outermost(points: Values) -> Values:
    """The corners of their convex hull. Mirrored cases may lie in one plane, so the points are joggled."""
    from scipy.spatial import ConvexHull  # slow to import, and only this needs it

    if len(points) <= 4:
        return np.arange(len(points))
    return np.sort(ConvexHull(points, qhull_options="QJ").vertices)
