"""The root of a cantilever wing in two halves: the loads on its pins, its stubs and its carry-through."""

from dataclasses import dataclass

import numpy as np

from standards import solver, valid_if
from standards.loads.carry_through import OTHER_SIDE
from standards.loads.tables import beam_rows
from standards.quantities import Distance, Force, Labels, Length, Moment, Ratio, Series, Texts, Values

_STATICS = "Statics"
_UNSYMMETRICAL = ("unbalanced", "ailerons", "ground")


@dataclass(frozen=True)
class HalfLoads:
    """What the right half puts on its root."""

    case: Texts
    group: Texts
    shear: Series[Force]
    bending: Series[Moment]
    torsion: Series[Moment]
    axial: Series[Force]
    chordwise: Series[Force]
    chordwise_bending: Series[Moment]


@dataclass(frozen=True)
class OtherHalf:
    """The left half's bending lies between these two. They differ only where its case is not known."""

    rows: Labels
    bending: Series[Moment]
    or_bending: Series[Moment]


@dataclass(frozen=True)
class MainPins:
    """The forces through the right stub: at its tip, and at the pin nearer to its root rib."""

    rows: Labels
    tip: Series[Force]
    root: Series[Force]
    larger: Series[Force]


@dataclass(frozen=True)
class LiftPins:
    """What the right half puts on the fuselage. `front` and `rear` are upwards, and the resultants hold the drag."""

    rows: Labels
    lift: Series[Force]
    front: Series[Force]
    rear: Series[Force]
    front_resultant: Series[Force]
    rear_resultant: Series[Force]
    along_pins: Series[Force]


@dataclass(frozen=True)
class SpanLoads:
    """Loads along a stub or a carry-through, with the stations and the signs of the wing's."""

    rows: Labels
    case: Texts
    group: Texts
    station: Series[Distance]
    shear: Series[Force]
    bending: Series[Moment]
    torsion: Series[Moment]


@solver(
    reference=_STATICS,
    method="An unsymmetrical case takes the left half from the case that is told for the other side. If there is none, "
    "the left half has either the same load or none, whichever is worse.",
)
def other_half(root: HalfLoads) -> OtherHalf:
    """The bending moment of the left half in each case of the right one."""
    known = dict(zip(root.case, root.bending, strict=True))
    bounds = []
    for case, group, bending in zip(root.case, root.group, root.bending, strict=True):
        flight, _, side = case.rpartition(" / ")
        partner = known.get(f"{flight} / {OTHER_SIDE.get(side)}")
        if group not in _UNSYMMETRICAL:
            bounds.append((bending, bending))
        else:
            bounds.append((bending, 0.0) if partner is None else (partner, partner))
    return OtherHalf(tuple(root.case), *np.transpose(bounds))


@solver(reference=_STATICS, method="The two pins lie evenly about the centreline, and pass through both stubs.")
def overlap_pins(root: HalfLoads, left: OtherHalf, width: Distance, spacing: Distance) -> MainPins:
    """The forces on the main pins of overlapping stubs. With tongue and fork, their spacing is the width."""
    valid_if(spacing <= width * (1 + 1e-9), "the main pins must lie between the root ribs")
    other = np.array([left.bending, left.or_bending])
    couple, rolling = (root.bending + other) / (2 * spacing), (root.bending - other) / width
    return _main_pins(root, _larger(couple + rolling / 2), _larger(couple - rolling / 2))


@solver(reference=_STATICS, method="The stub is held at the root rib and at its tip, by pins in the carry-through.")
def socket_pins(root: HalfLoads, width: Distance, spacing: Distance) -> MainPins:
    """The forces on the pins that hold a stub in a carry-through."""
    valid_if(spacing <= width / 2, "a stub in a carry-through must end before the centreline")
    return _main_pins(root, root.bending / spacing, root.bending / spacing + root.shear)


@solver(
    reference=_STATICS,
    method="The difference of the halves' moments adds a couple at the spar. The front and rear pins share that, the "
    "shear and the torsion. Either pin may take all the drag, and chordwise bending pulls along both.",
)
def lift_pins(
    root: HalfLoads,
    left: OtherHalf,
    width: Distance,
    axis_x: Distance,
    spar_x: Distance,
    front_x: Distance,
    rear_x: Distance,
) -> LiftPins:
    """The forces on the pins that join the wing to the fuselage."""
    valid_if(rear_x > front_x, "the rear pin must lie aft of the front one")
    rolling = (root.bending - np.array([left.bending, left.or_bending])) / width
    rears = (root.shear * (axis_x - front_x) + rolling * (spar_x - front_x) - root.torsion) / (rear_x - front_x)
    lift, front, rear = _larger(root.shear + rolling), _larger(root.shear + rolling - rears), _larger(rears)
    along = np.abs(root.chordwise_bending) / (rear_x - front_x) + np.abs(root.axial)
    resultants = np.hypot(front, root.chordwise), np.hypot(rear, root.chordwise)
    return LiftPins(tuple(root.case), lift, front, rear, *resultants, along)


@solver(
    reference=_STATICS,
    method="The bending grows evenly from the pin at the tip to the other, and goes on to that of the root. The pins' "
    "forces twist the stub, as they act beside its middle. A prong of a fork has its share of all this.",
)
def stub_loads(
    root: HalfLoads, pins: MainPins, tip_y: Distance, pin_y: Distance, root_y: Distance, offset: Length, share: Ratio
) -> SpanLoads:
    """The loads along the right stub."""
    at_pin = pins.tip * (pin_y - tip_y)
    stations, bending, shear = [tip_y, pin_y], [0 * at_pin, at_pin], [-pins.tip] * 2
    if root_y - pin_y > 1e-9 * root_y:
        stations, bending = [*stations, pin_y, root_y], [*bending, at_pin, root.bending]
        shear += [(at_pin - root.bending) / (root_y - pin_y)] * 2
    return _span_loads(root, stations, share * np.array(shear), share * np.array(bending), offset)


@solver(
    reference=_STATICS,
    method="The bending grows from the fuselage's side to the tip of the stub, and changes evenly between the tips. "
    "The left half is the mirror image of another case.",
)
def carry_through_loads(root: HalfLoads, left: OtherHalf, width: Distance, spacing: Distance) -> SpanLoads:
    """The loads along the right half of a carry-through."""
    rolling = _larger((root.bending - np.array([left.bending, left.or_bending])) / width)
    tip_y, middle = width / 2 - spacing, _larger((root.bending + np.array([left.bending, left.or_bending])) / 2)
    at_tip = _larger(root.bending - (root.bending - np.array([left.bending, left.or_bending])) * spacing / width)
    shear = np.array([-rolling, -rolling, at_tip / spacing, at_tip / spacing])
    return _span_loads(root, [0, tip_y, tip_y, width / 2], shear, np.array([middle, at_tip, at_tip, 0 * at_tip]), 0)


def _span_loads(root: HalfLoads, stations: list[float], shear: Values, bending: Values, offset: float) -> SpanLoads:
    rows = beam_rows(root.case, root.group, np.array(stations))
    return SpanLoads(*rows, shear=shear.T.ravel(), bending=bending.T.ravel(), torsion=offset * shear.T.ravel())


def _main_pins(root: HalfLoads, tip: Values, near: Values) -> MainPins:
    return MainPins(tuple(root.case), tip, near, _larger(np.array([tip, near])))


def _larger(pair: Values) -> Values:
    return np.where(np.abs(pair[0]) >= np.abs(pair[1]), pair[0], pair[1])
