"""Passes the tails' loads on to the fuselage, alone and combined."""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from standards import open_unless, solver
from standards.loads.tables import AppliedLoads
from standards.quantities import Distance, Flags, Ratio, Values
from standards.surfaces.tail_cases import REFERENCE, TailCases, extremes_of, joined, picked, scaled
from standards.tables import joined_tables


@dataclass(frozen=True)
class Places:
    """Where the angle load and the camber load act. `y` is that of the right half of a tailplane."""

    angle_x: Distance
    camber_x: Distance
    y: Distance
    z: Distance


@dataclass(frozen=True)
class Combined:
    """The two tables have the same cases."""

    tailplane: TailCases
    fin: TailCases


@solver(reference="Geometry of the tail", method="The camber load acts a quarter of the chord behind the angle load.")
def places(quarter_chord_x: Distance, chord: Distance, y: Distance, z: Distance) -> Places:
    """Where a tail's loads act."""
    return Places(quarter_chord_x, quarter_chord_x + chord / 4, y, z)


@solver(reference="Statics", method="Each half has two forces: its angle load and its camber load.")
def tailplane_forces(cases: TailCases, at: Places) -> AppliedLoads:
    """The tailplane's forces on the aeroplane."""
    return joined_tables(
        *(
            _forces(cases, f"{side} {name}", "tailplane", x, y, at.z, fz=share * load / 2)
            for side, y, share in (("left", -at.y, cases.left_share), ("right", at.y, cases.right_share))
            for name, x, load in _parts(cases, at)
        )
    )


@solver(
    reference="Statics",
    method="The fin has two forces: its angle load and its camber load. "
    "The rolling moment of a tailplane that it carries is a couple on the two halves.",
)
def fin_forces(cases: TailCases, at: Places, tailplane: Places) -> AppliedLoads:
    """The fin's forces on the aeroplane."""
    forces = [_forces(cases, f"fin {name}", "fin", x, 0, at.z, fy=load) for name, x, load in _parts(cases, at)]
    if cases.rolling_moment.any():
        forces += [
            _forces(
                cases, f"{side} couple", "fin", tailplane.angle_x, y, tailplane.z, fz=cases.rolling_moment / (2 * y)
            )
            for side, y in (("left", -tailplane.y), ("right", tailplane.y))
        ]
    return joined_tables(*forces)


@solver(
    reference=REFERENCE,
    method="Pairs the highest and the lowest marked load of the tailplane with those of the fin, and takes the same "
    "share of both. The aeroplane is loaded and trimmed as in the tailplane's case.",
)
def combined(name: str, tailplane: TailCases, marked: Flags, fin: TailCases, share: Ratio) -> Combined:
    """Loads on tailplane and fin together."""
    open_unless(marked.any(), f"the tailplane has no case for '{name}'")
    candidates = picked(tailplane, np.flatnonzero(marked), "", tailplane.case[marked])
    pairs = list(product(extremes_of(candidates), extremes_of(fin)))
    names = [f"{name} / {candidates.case[first]} / {fin.case[second]}" for first, second in pairs]
    horizontal, vertical = (
        scaled(picked(cases, rows, "combined tails", names), share)
        for cases, rows in zip((candidates, fin), zip(*pairs, strict=True), strict=True)
    )
    flight = {
        column_name: getattr(horizontal, column_name) for column_name in ("trim", "loading", "mass", "load_factor")
    }
    return Combined(horizontal, replace(vertical, **flight))


@solver(reference=REFERENCE, method="The cases of the first, then those of the second.")
def both_combined(first: Combined, second: Combined) -> Combined:
    """Two families of combined cases as one."""
    return Combined(joined(first.tailplane, second.tailplane), joined(first.fin, second.fin))


@solver(reference="Statics", method="The forces of the fin's own cases, then those of both tails in the combined ones.")
def with_combined(own: AppliedLoads, together: Combined, fin: Places, tailplane: Places) -> AppliedLoads:
    """The fin's forces on the aeroplane, and those of the combined cases."""
    return joined_tables(own, fin_forces(together.fin, fin, tailplane), tailplane_forces(together.tailplane, tailplane))


def _parts(cases: TailCases, at: Places) -> list[tuple[str, Values, Values]]:
    return [("angle load", at.angle_x, cases.angle_load), ("camber load", at.camber_x, cases.camber_load)]


def _forces(
    cases: TailCases, name: str, part: str, x: float, y: float, z: float, fy: Values = 0.0, fz: Values = 0.0
) -> AppliedLoads:
    cells = (cases.case, cases.group, cases.loading, cases.trim, part, x, y, z, 0.0, fy, fz, cases.mass, 0.0)
    rows = tuple(f"{case} / {name}" for case in cases.case)
    return AppliedLoads(rows, *(np.broadcast_to(cell, len(rows)) for cell in cells))
