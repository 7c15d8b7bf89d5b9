"""The clamped layers one by one: the face that each is pressed on, and its part in carrying shear."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver, valid_if
from standards.bolts.seats import spread_diameter
from standards.quantities import Area, Count, Flags, Labels, Length, Series, Stress, Texts, Values


@dataclass(frozen=True)
class Faces:
    """`area` is the smaller loaded face of each layer, and `lowest_area` the face under the last one."""

    rows: Labels
    area: Series[Area]
    lowest_area: Area


@solver(
    reference="VDI 2230-1, surface pressure under a washer, taken through each layer",
    method="The loaded ring starts as the seat of the head, and of the nut if there is one. Its diameter grows by "
    "1.6 times the thickness of each metal layer, and not at all in another. No ring is larger than the layers that "
    "touch in it.",
)
def layer_faces(
    layers: Labels,
    thickness: Series[Length],
    outer_diameter: Series[Length],
    bore: Series[Length],
    is_metal: Flags,
    head_seat: Area,
    nut_seat: Area,
    hole_diameter: Length,
) -> Faces:
    """The area over which each layer carries the bolt's load. `nut_seat` is 0 in a tapped joint."""
    spreading = np.where(is_metal, thickness, 0)
    diameters = _spread(_outer_diameter(head_seat, hole_diameter), spreading, outer_diameter)
    if nut_seat > 0:
        from_nut = _spread(_outer_diameter(nut_seat, hole_diameter), spreading[::-1], outer_diameter[::-1])
        diameters = np.minimum(diameters, from_nut[::-1])
    bores = np.maximum(np.r_[hole_diameter, bore], np.r_[bore, hole_diameter]).clip(min=hole_diameter)
    valid_if(diameters > bores, "each layer must bear on its neighbours; check its bore and outer_diameter")
    areas = np.pi / 4 * (diameters**2 - bores**2)
    return Faces(layers, np.minimum(areas[:-1], areas[1:]), areas[-1])


def _outer_diameter(ring_area: float, bore: float) -> float:
    return float(np.sqrt(4 * ring_area / np.pi + bore**2))


def _spread(seat_diameter: float, thickness: Values, outer_diameter: Values) -> Values:
    """The loaded diameter at each interface, from the seat onwards."""
    diameters = [seat_diameter]
    for own_thickness, own_diameter in zip(thickness, outer_diameter, strict=True):
        diameters[-1] = min(diameters[-1], own_diameter)
        diameters.append(min(spread_diameter(diameters[-1], own_thickness), own_diameter))
    return np.array(diameters)


@solver(
    reference="The weaker of two statements governs",
    method="A layer has its own strength, or that stated for the flange or for its seat, and the lower if it has "
    "both. What is stated for the flange or a seat never stands in for a layer that is no metal.",
    accepts_unknown=True,
)
def layer_strengths(
    layers: Labels,
    own: Series[Stress],
    is_metal: Flags,
    is_loaded: Flags,
    flange: Stress,
    head_seat: Stress,
    nut_seat: Stress,
    strength: str,
) -> Series[Stress]:
    """One strength of every layer. A 0 stands for what the case does not state, and `strength` names the column."""
    stated = np.full(len(layers), flange)
    if nut_seat:
        stated[-1] = nut_seat
    if head_seat:
        stated[0] = min(head_seat, nut_seat) if len(layers) == 1 and nut_seat else head_seat
    own = np.broadcast_to(np.where(own > 0, own, np.nan), len(layers))
    lower = np.fmin(own, np.where(stated > 0, stated, np.nan))
    is_lacking = (np.isnan(lower) | (np.isnan(own) & ~is_metal)) & is_loaded
    lacking = ", ".join(f"'{layers[index]}'" for index in np.flatnonzero(is_lacking))
    open_unless(not lacking, f"give {strength} in the row {lacking} of layers, or a material that has it")
    return np.nan_to_num(lower)


@dataclass(frozen=True)
class Plates:
    """`bearing_thickness` is a plate's thickness over its share of the bolt's shear.

    A standoff is a washer or a spacer between the joined parts, so that the loads pass through it.
    """

    rows: Labels
    is_plate: Flags
    bearing_thickness: Series[Length]
    spacer_length: Length
    is_standoff: Flags


@solver(
    reference="Equilibrium of a lap joint, and NASA-STD-5020B 4.4.4 for spacers",
    method="In single shear every plate bears the whole load, and the shear crosses all that lies between the first "
    "plate and the last one or the tapped part. With more shear planes an outer plate bears the load of one plane "
    "and an inner plate that of two, and the shear crosses only the spacers.",
)
def shear_plates(layers: Labels, thickness: Series[Length], role: Texts, has_nut: bool, shear_planes: Count) -> Plates:
    """Which layers bear on the bolt, and the length over which the shear bends it."""
    is_plate = role == "plate"
    places = np.flatnonzero(is_plate)
    fewest = min(shear_planes + has_nut, len(layers))
    open_unless(
        len(places) >= fewest, f"at least {fewest:g} of the layers must have the role plate, to carry the shear"
    )
    index = np.arange(len(layers))
    is_between = (index > places[0]) & (index < (places[-1] if has_nut else len(layers)))
    is_crossed = is_between if shear_planes == 1 else is_between & ~is_plate
    share = np.minimum(np.where(is_between, 2, 1) / shear_planes, 1)
    return Plates(layers, is_plate, thickness / share, thickness[is_crossed].sum(), is_between & ~is_plate)
