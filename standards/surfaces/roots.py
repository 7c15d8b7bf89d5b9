"""What a tail surface puts on its attachment."""

from standards import solver
from standards.loads.tables import BeamLoads, by_case
from standards.tables import column_names


@solver(reference="Loads along the span", method="The row of each case at the innermost station.")
def loads_at_root(loads: BeamLoads) -> BeamLoads:
    """Shear, bending and torsion at the root, with a row for each case."""
    cases, grid = by_case(loads.case, loads.station)
    return BeamLoads(cases, **{name: getattr(loads, name)[grid[:, 0]] for name in column_names(loads)})
