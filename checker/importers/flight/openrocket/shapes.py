"""The parts of an OpenRocket design that are checked for strength, by their names, and a drawing of the rocket."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import fields
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.importers.flight.content import Outline
from checker.importers.flight.openrocket.components import BODIES, FIN_SETS, SIDE_BODIES, Component
from checker.importers.flight.openrocket.fins import fin_outline, fin_strips
from checker.importers.flight.openrocket.materials import family_of, material_of
from checker.importers.flight.openrocket.profiles import Profiles, wall_of
from standards.quantities import Unavailable, Values
from standards.rocketry.airframe import Shapes

_KINDS = {
    "bodytube": "tube", "nosecone": "cone", "transition": "cone", "tubecoupler": "coupler", "innertube": "coupler",
    "bulkhead": "bulkhead", **dict.fromkeys(FIN_SETS, "fins"), **dict.fromkeys(("tubefinset", *SIDE_BODIES), "other"),
}  # fmt: skip
_HAIR = 1e-4  # m: what is closer than this to a joint does not cross it
_AEROFOIL_SHARE = 16 / 35  # the section modulus of two parabolic arcs over that of their rectangle
_CONE_POINTS, _DRAWN_POINTS = 101, 17


class Sleeve(NamedTuple):
    """How far a coupler or a shoulder reaches on each side of a joint. A shoulder is one piece with its cone."""

    forward: float
    aft: float
    thickness: float


class Joint(NamedTuple):
    front: Component
    back: Component
    place: str
    sleeve: Sleeve | None


def names_of(parts: Sequence[Component]) -> dict[Component, str]:
    """The name by which a case knows each part. From the second of one name on, they are numbered."""
    names, taken, counts = {}, set(), Counter[str]()
    for part in (part for part in parts if part.tag in _KINDS):
        name = plain = " ".join(part.name.split()) or part.tag
        while name in taken:
            counts[plain] += 1
            name = f"{plain} {counts[plain] + 1}"
        names[part] = name
        taken.add(name)
    return names


def joints_of(parts: Sequence[Component]) -> list[Joint]:
    """Where two bodies of the core meet. Of several sleeves, the one that reaches farthest on both sides counts."""
    names, joints = names_of(parts), []
    tubes = [part for part in parts if part.tag == "tubecoupler" and part.is_core]
    for front, back in pairwise(part for part in parts if part.tag in BODIES and part.is_core):
        at = front.bottom
        sleeves = [Sleeve(at - tube.top, tube.bottom - at, wall_of(tube)) for tube in tubes]
        reach, wall = _shoulder(front, "aft")
        sleeves.append(Sleeve(front.length, reach, wall))
        reach, wall = _shoulder(back, "fore")
        sleeves.append(Sleeve(reach, back.length, wall))
        crossing = [sleeve for sleeve in sleeves if sleeve.forward > _HAIR and sleeve.aft > _HAIR]
        best = max(crossing, key=lambda sleeve: min(sleeve.forward, sleeve.aft), default=None)
        joints.append(Joint(front, back, f"behind {names[front]}", best))
    return joints


def shapes_of(parts: Sequence[Component], profiles: Profiles) -> Shapes | Unavailable:
    """The parts of the core, its joints, and each side body as a whole."""
    shown = {part: name for part, name in names_of(parts).items() if part.parent and part.parent.is_core}
    rows = [(name, _KINDS[part.tag], _measures(part, profiles)) for part, name in shown.items()]
    joints = joints_of(parts)
    rows += [(joint.place, "joint", _joint_measures(joint, profiles)) for joint in joints]
    for name, _, measures in rows:
        if not np.isfinite([*measures.values()]).all():
            return Unavailable(f"the design lacks a size of '{name}'")
    if not rows:
        return Unavailable("the design has no body")
    names, kinds, every = zip(*rows, strict=True)
    columns: dict[str, Values] = {
        column.name: np.array([own.get(column.name, 0.0) for own in every]) for column in fields(Shapes)
    }
    columns.update(rows=names, name=np.array(names), kind=np.array(kinds))
    walls = [*((part,) for part in shown), *((joint.front, joint.back) for joint in joints)]
    materials = [{material_of(part.element) for part in own} for own in walls]
    columns["material"] = np.array([_common(own) for own in materials])
    columns["family"] = np.array([_common(set(map(family_of, own))) for own in materials])
    return Shapes(**columns)


def _common(names: set[str]) -> str:
    return next(iter(names)) if len(names) == 1 else "unknown"


def outline_of(parts: Sequence[Component], profiles: Profiles) -> Outline | None:
    """The core and its fins from the side, as straight lines."""
    lines = [
        np.column_stack([x[:-1], side * y[:-1], x[1:], side * y[1:]])
        for x, y in _curves(parts, profiles)
        for side in (1, -1)
    ]
    if not lines or not np.isfinite(table := np.vstack(lines)).all():
        return None
    return Outline(tuple(f"line {number}" for number in range(1, len(table) + 1)), *table.T)


def _curves(parts: Sequence[Component], profiles: Profiles) -> Iterator[tuple[Values, Values]]:
    core = [part for part in parts if part.is_core]
    bodies = [part for part in core if part.tag in BODIES]
    for body in bodies:
        x = np.linspace(body.top, body.bottom, 2 if body.tag == "bodytube" else _DRAWN_POINTS)
        yield x, profiles.outer(body, x)
    for tail in bodies[-1:]:
        yield np.full(2, tail.bottom), np.array([0, profiles.ends[tail][1]])
    for fins in (part for part in core if part.tag in FIN_SETS):
        x, y = fin_outline(fins.element)
        yield fins.top + x - x[0], y + profiles.outer(fins.parent or fins, fins.top)


def _shoulder(cone: Component, end: str) -> tuple[float, float]:
    return cone.end_measure(end, "shoulderlength", 0), cone.end_measure(end, "shoulderthickness", 0)


def _measures(part: Component, profiles: Profiles) -> dict[str, float]:
    kind = _KINDS[part.tag]
    place = {"start": part.top, "end": part.bottom, "centre": part.top + part.length / 2}
    if kind == "other":
        return place
    if kind == "fins":
        return place | _fin_measures(part, profiles)
    stations = np.linspace(part.top, part.bottom, _CONE_POINTS)
    diameters = 2 * profiles.outer(part, stations)
    if part.tag not in BODIES:  # the loads do not rest on its size
        diameters = np.nan_to_num(diameters)
    # Slender-body theory puts the force where the section changes.
    changes = np.diff(diameters**2)
    if changes.any():
        place["centre"] = changes @ (stations[1:] + stations[:-1]) / 2 / changes.sum()
    thickness = _size(part.length if kind == "bulkhead" else wall_of(part))
    return place | {"fore_diameter": diameters[0], "aft_diameter": diameters[-1], "thickness": thickness}


def _fin_measures(fins: Component, profiles: Profiles) -> dict[str, float]:
    spans, leading, chords = fin_strips(fins.element)
    shares, diameter = chords / chords.sum(), 2 * float(profiles.outer(fins.parent or fins, fins.top))
    arm = shares @ spans
    return {
        "fore_diameter": diameter,
        "aft_diameter": diameter,
        "thickness": fins.number("thickness"),
        "count": fins.number("fincount", fins.number("instancecount")),
        "span": spans[0] + spans[-1],
        "area": chords.sum() * 2 * spans[0],
        "centre": fins.top + shares @ (leading + chords / 4),
        "arm": arm,
        "section_share": _AEROFOIL_SHARE if fins.element.findtext("crosssection", "").strip() == "airfoil" else 1,
        "mid_chord_sweep": math.atan2(shares @ ((spans - arm) * (leading + chords / 2)), shares @ (spans - arm) ** 2),
    }


def _joint_measures(joint: Joint, profiles: Profiles) -> dict[str, float]:
    diameter = 2 * min(profiles.ends[joint.front][1], profiles.ends[joint.back][0])
    return {
        **dict.fromkeys(("start", "end", "centre"), joint.front.bottom),
        **dict.fromkeys(("fore_diameter", "aft_diameter"), diameter),
        "thickness": _size(np.min([wall_of(joint.front), wall_of(joint.back)])),
        "sleeve_thickness": _size(joint.sleeve.thickness) if joint.sleeve else 0,
    }


def _size(thickness: float) -> float:
    """0 for the wall of a solid part, and for one that is not known."""
    return thickness if math.isfinite(thickness) else 0
