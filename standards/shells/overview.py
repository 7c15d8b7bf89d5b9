"""What a report shows of a thin-walled beam: its stiffness and mass, its margins along the span and its section."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Annotated, TypeAlias

import numpy as np

from standards import solver
from standards.quantities import Count, Distance, Force, Labels, Length, Mass, Ratio, Series, Texts, Unit, Values
from standards.shells.checks import Check
from standards.shells.cuts import Beam, Cut
from standards.shells.layout import LINK
from standards.shells.loading import integral
from standards.shells.model import Model

Rigidity: TypeAlias = Annotated[Values, Unit("N*m2")]
Checks: TypeAlias = dict[str, list[tuple[int, Check]]]

# A part with no load has no margin, so it is drawn with this one.
_HIGHEST_MARGIN = 99


@dataclass(frozen=True)
class Rigidities:
    """`flapwise` resists bending along z, and `chordwise` that along y. Places are from the axis of the loads."""

    rows: Labels
    station: Series[Distance]
    axial: Series[Force]
    flapwise: Series[Rigidity]
    chordwise: Series[Rigidity]
    product: Series[Rigidity]
    torsional: Series[Rigidity]
    centroid_y: Series[Length]
    centroid_z: Series[Length]
    shear_centre_y: Series[Length]
    shear_centre_z: Series[Length]
    mass: Mass
    cell_count: Count


@dataclass(frozen=True)
class Along:
    """The lowest margin of all cases at each cut."""

    station: Series[Distance]
    strength: Series[Ratio]
    buckling: Series[Ratio]
    sandwich: Series[Ratio]
    caps: Series[Ratio]
    bonds: Series[Ratio]


@dataclass(frozen=True)
class Drawing:
    """The lines of the section with the lowest margin. One line of each wall or cap has its name."""

    part: Texts
    y: Series[Length]
    z: Series[Length]
    next_y: Series[Length]
    next_z: Series[Length]
    margin: Series[Ratio]
    station: Distance


@solver(
    reference="Thin-walled beam theory",
    method="Each wall has Et = 1 / a11 and Gt = 1 / a66, where a is the inverse of its matrix A. A cap is an EA at a "
    "point. An open section has only the torsional rigidity of its walls.",
)
def rigidities(model: Model) -> Rigidities:
    """The stiffness at each section and on both sides of each end of a ply, and the mass of walls and caps."""
    beam = Beam(model)
    cuts = beam.cuts(np.array([]), np.array([]))
    stations, columns = np.array([cut.station for cut in cuts]), []
    for section in (cut.section for cut in cuts):
        (chordwise, product), (_, flapwise) = section.bending_rigidity
        own = (section.axial_rigidity, flapwise, chordwise, product, section.torsional_rigidity)
        columns.append((*own, *section.centroid, *section.shear_centre))
    rows = tuple(f"{'up to' if cut.side < 0 else 'from'} {cut.station:.6g} m" for cut in cuts)
    mass = integral(np.array([cut.running_mass for cut in cuts]), stations)[-1]
    cells: list[Values] = [stations, *np.transpose(columns), mass, cuts[0].section.cell_count]
    return Rigidities(rows, *cells)


def along_the_beam(cuts: list[Cut], checks: Checks) -> Along:
    """The lowest margins of each sort at each cut."""
    sorts = (("strength", "yielding"), ("buckling",), ("sandwich",), ("cap_strength", "cap_buckling"), ("bonds",))
    highest = np.zeros((len(sorts), len(cuts)))
    for row, tables in enumerate(sorts):
        for table in tables:
            for index, check in checks[table]:
                highest[row, index] = max(highest[row, index], check.utilisation.max())
    return Along(np.array([cut.station for cut in cuts]), *_margin(highest))


def drawing_of(cuts: list[Cut], checks: Checks) -> Drawing:
    """The cut with the lowest margin, with that of each of its walls and caps."""
    highest: dict[tuple[int, str], float] = defaultdict(float)
    for found in checks.values():
        for index, check in found:
            highest[index, check.part] = max(highest[index, check.part], check.utilisation.max())
    worst, _ = max(highest, key=highest.__getitem__)
    cut = cuts[worst]
    layout, model, nodes = cut.beam.layout, cut.beam.model, cut.section.nodes
    lines = {
        model.walls.wall[index]: nodes[layout.ends[layout.wall == index]].reshape(-1, 4)
        for index in np.unique(layout.wall[layout.wall != LINK])
        if index != cut.missing_wall
    }
    for cap in cut.caps:
        signs = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
        corners = nodes[layout.cap_nodes[cap.row]] + signs * (cap.width, cap.wall.thickness) / 2
        sides = np.hstack([corners, np.roll(corners, -1, axis=0)])
        # Its name stands at a point outside the section, where it does not hide the cap.
        beside = corners.mean(axis=0)
        beside[1] += np.sign(beside[1] - cut.section.centroid[1]) * (cut.size[:2].max() / 25 + cap.wall.thickness)
        lines[model.caps.rows[cap.row]] = np.insert(sides, 2, np.tile(beside, 2), axis=0)
    names = [np.where(np.arange(len(own)) == len(own) // 2, part, "") for part, own in lines.items()]
    margins = [np.full(len(own), _margin(highest[worst, part])) for part, own in lines.items()]
    y, z, next_y, next_z = np.vstack([*lines.values()]).T
    return Drawing(np.concatenate(names), y, z, next_y, next_z, np.concatenate(margins), cut.station)


def _margin(utilisation: Values) -> Values:
    return 1 / np.maximum(utilisation, 1 / (1 + _HIGHEST_MARGIN)) - 1
