"""All that describes a thin-walled beam, as one record."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver, valid_if
from standards.laminates.lamination import RunningForce
from standards.laminates.layups import Layers, Layups
from standards.quantities import Count, Distance, Labels, Length, Series, Stress, Texts
from standards.shells.lofts import Loft
from standards.shells.outlines import Outline
from standards.tables import column_names, empty_table

_DESCRIPTION = "Bookkeeping"


@dataclass(frozen=True)
class Walls:
    """A size or a flow of 0 is not given."""

    wall: Texts
    layup: Texts
    bond_width: Series[Length]
    stiffener_spacing: Series[Length]
    buckling_flow: Series[RunningForce]
    buckling_shear_flow: Series[RunningForce]
    rivet_pitch: Series[Length]
    rivet_rows: Series[Count]


@dataclass(frozen=True)
class Caps:
    """A cap is as wide as `width` along y at the beam's start, and its lay-up is stacked along z.

    One with a `leg` is an angle.
    """

    rows: Labels
    point: Texts
    layup: Texts
    width: Series[Length]
    end_width: Series[Length]
    web_at: Texts
    lies: Texts
    run_out: Series[Length]
    buckling_stress: Series[Stress]
    leg: Series[Length]


@dataclass(frozen=True)
class Cutouts:
    """Stretches in which a wall is missing. `held` says whether one end or both resist warping."""

    rows: Labels
    wall: Texts
    start: Series[Distance]
    end: Series[Distance]
    held: Texts


@dataclass(frozen=True)
class Model:
    """`layers` are those that the beam uses. `ribs` has its two ends too. A `rib_spacing` of 0 is not given."""

    outline: Outline
    loft: Loft
    walls: Walls
    caps: Caps
    layers: Layers
    ribs: Series[Distance]
    rib_spacing: Length
    cutouts: Cutouts


@solver(reference=_DESCRIPTION, method="Takes the cut-outs as they are given.")
def listed_cutouts(cutouts: Cutouts) -> Cutouts:
    """The cut-outs."""
    order = np.argsort(cutouts.start)
    valid_if(cutouts.start < cutouts.end, "a cut-out must end beyond its start")
    open_unless(
        cutouts.start[order][1:] > cutouts.end[order][:-1], "the method needs a closed bay between two cut-outs"
    )
    return cutouts


@solver(reference=_DESCRIPTION, method="A table without rows.")
def no_cutouts() -> Cutouts:
    """Stands for the cut-outs of a beam that has none."""
    return empty_table(Cutouts)


@solver(reference=_DESCRIPTION, method="Takes the caps as they are given.")
def listed_caps(caps: Caps) -> Caps:
    """The caps."""
    valid_if(len(set(caps.point)) == len(caps.point), "two caps lie at one point; join their lay-ups")
    return caps


@solver(reference=_DESCRIPTION, method="A table without rows.")
def no_caps() -> Caps:
    """Stands for the caps of a beam that has none."""
    return empty_table(Caps)


@solver(reference=_DESCRIPTION, method="Keeps the layers that the walls and caps have between the beam's ends.")
def model(
    outline: Outline,
    loft: Loft,
    walls: Walls,
    caps: Caps,
    layers: Layers,
    ribs: Series[Distance],
    rib_spacing: Length,
    cutouts: Cutouts,
) -> Model:
    """The beam."""
    valid_if(not {*walls.wall} & {*caps.rows}, "a wall and a cap have one name")
    start, end = loft.station[[0, -1]]
    layups = Layups(layers)
    on_beam = (layers.start < end) & (layers.end > start)
    used = np.zeros(len(layers.rows), dtype=bool)
    for layup in (*walls.layup, *caps.layup):
        rows = layups.rows_of(layup) & on_beam
        open_unless(rows.any(), f"the lay-up '{layup}' has no ply between {start:.4g} m and {end:.4g} m")
        used |= rows
    near = 1e-9 * (end - start)
    open_unless((start - near <= ribs) & (ribs <= end + near), "a rib lies beyond the ends of the beam")
    for name, wall in zip(cutouts.rows, cutouts.wall, strict=True):
        open_unless(wall in walls.wall, f"the cut-out '{name}' lies in '{wall}', which is none of the walls")
    open_unless((start < cutouts.start) & (cutouts.end < end), "a cut-out needs a closed bay on each side of it")
    own = Layers(
        rows=tuple(np.array(layers.rows)[used]), **{name: getattr(layers, name)[used] for name in column_names(Layers)}
    )
    inner_ribs = ribs[(ribs > start + near) & (ribs < end - near)]
    return Model(
        outline,
        loft,
        walls,
        caps,
        own,
        np.unique([start, *inner_ribs, *cutouts.start, *cutouts.end, end]),
        rib_spacing,
        cutouts,
    )
