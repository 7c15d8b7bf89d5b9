"""A rocket as its design draws it. A station is a distance behind the tip of the nose."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver
from standards.quantities import (
    Angle,
    Area,
    Count,
    Distance,
    Labels,
    Length,
    Mass,
    Ratio,
    Series,
    Texts,
    Unavailable,
    Values,
)

DESIGN = "The design file"
# Stations that differ by less than this share of the rocket's length are one.
SAME_STATION = 1e-4


@dataclass(frozen=True)
class Shapes:
    """The parts that carry load or take air loads, and the joints between them. What a part does not have is 0.

    `kind` is tube, cone, coupler, bulkhead, fins, joint or other. A joint has the thinner of its two walls, and the
    `sleeve_thickness` of its coupler or shoulder. A fin set runs along its root, on a body of its diameters.
    `centre` is the station of the centre of pressure, and `arm` its distance from a fin's root. `material` and its
    `family` are `unknown` where the design's name for it says nothing, or where the two walls of a joint differ in it.
    `section_share` is the section modulus of a fin's root over that of a rectangle.
    """

    rows: Labels
    name: Texts
    kind: Texts
    material: Texts
    family: Texts
    start: Series[Distance]
    end: Series[Distance]
    fore_diameter: Series[Length]
    aft_diameter: Series[Length]
    thickness: Series[Length]
    sleeve_thickness: Series[Length]
    centre: Series[Distance]
    count: Series[Count]
    span: Series[Length]
    area: Series[Area]
    arm: Series[Length]
    mid_chord_sweep: Series[Angle]
    section_share: Series[Ratio]


@dataclass(frozen=True)
class Masses:
    """Each mass is spread evenly from its start to its end."""

    rows: Labels
    start: Series[Distance]
    end: Series[Distance]
    mass: Series[Mass]


@dataclass(frozen=True)
class Motors:
    """The motors in slices, each with its share of their volume."""

    rows: Labels
    start: Series[Distance]
    end: Series[Distance]
    share: Series[Ratio]


@dataclass(frozen=True)
class DrawnPart:
    start: Distance
    end: Distance
    diameter: Length
    thickness: Length
    sleeve_thickness: Length
    material: str
    family: str
    section_share: Ratio


@solver(reference=DESIGN, method="Looks the part up by its name. It must be the same in every simulation.")
def drawn_part(shapes: Shapes, name: str, kinds: str) -> DrawnPart:
    """The place and the measures of one part. `kinds` are those that it may be of, joined by `or`."""
    of_kind = np.isin(shapes.kind, kinds.split(" or "))
    rows = of_kind & (shapes.name == name)
    known = ", ".join(f"'{other}'" for other in dict.fromkeys(shapes.name[of_kind])) or "none"
    open_unless(rows.any(), f"the design has no {kinds} called '{name}'; it has {known}")
    columns = (shapes.start, shapes.end, shapes.fore_diameter, shapes.thickness, shapes.sleeve_thickness)
    measures = np.array(columns)[:, rows]
    open_unless((measures == measures[:, :1]).all(), f"'{name}' differs between the simulations; choose one of them")
    start, end, *sizes = measures[:, 0]
    diameter, thickness, sleeve = (size or Unavailable(f"the design lacks a measure of '{name}'") for size in sizes)
    material, family = str(shapes.material[rows][0]), str(shapes.family[rows][0])
    return DrawnPart(start, end, diameter, thickness, sleeve, material, family, shapes.section_share[rows].min())


@solver(reference=DESIGN, method="Sets the names of the design's parts and joints against the checked ones.")
def is_all_checked(shapes: Shapes, checked: Texts) -> bool:
    """True if every tube, fin set, bulkhead and joint is among the checked ones. Otherwise the finding is open."""
    needed = dict.fromkeys(shapes.name[np.isin(shapes.kind, ["tube", "fins", "bulkhead", "joint"])])
    left = ", ".join(f"'{name}'" for name in needed if name not in set(checked))
    open_unless(not left, f"no item checks {left}; add one for each, or list it under shown_elsewhere")
    return True


@solver(reference=DESIGN, method="Looks for each name among the listed ones.")
def is_listed(names: Texts, listed: Texts) -> Series[Count]:
    """1 for each name that is listed, and 0 for the others."""
    return np.isin(names, listed).astype(float)


def tilted(weights: Values, places: Values, centre: Values) -> Values:
    """The weights, changed in a straight line along their places so that their centre is each of the given ones.

    Their sum stays. None turns negative, so a centre that is far off is not reached.
    """
    total = weights.sum()
    arms = places - weights @ places / total
    spread = weights @ arms**2 / total
    wanted = np.asarray(centre)[..., None] - weights @ places / total
    changed = weights * np.maximum(1 + wanted * arms / (spread or np.inf), 0)
    return changed * total / changed.sum(axis=-1, keepdims=True)
