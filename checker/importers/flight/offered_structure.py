"""The items that a new case gets for the tubes, fins, joints, parachutes and vessels of a design."""

import re
from collections.abc import Iterator

from checker.importers.flight.content import Design
from standards.quantities import Unavailable

Items = dict[str, dict[str, str | tuple[str, ...]]]

# The kind of item for each kind of shape, the input that names the shape, and the inputs that the design answers.
_CHECKS = {
    "tube": ("body_tube", "part", ("diameter", "length", "thickness")),
    "fins": ("fin_root", "part", ("chord", "thickness")),
    "bulkhead": ("bulkhead", "part", ("diameter", "thickness", "wall_thickness", "inner_edge_distance")),
    "joint": ("radial_joint", "place", ("diameter", "wall_thickness")),
}
_LOADS = ("tension_load", "compression_load", "bending_moment", "shear_load", "load")
_LAID_UP = {"carbon-fibre", "glass-fibre", "aramid-fibre", "wood"}
_OF_PARACHUTES = ("diameter", "drag_coefficient", "opening_speed", "mass")


def structure_of(design: Design) -> tuple[Items, set[str]]:
    """The items by their names, and as ITEM.INPUT what the design answers of them."""
    items: Items = {}
    answered: set[str] = set()
    for wanted, inputs, known in (*_recovery(design), *_vessels(design), *_airframe(design)):
        name = _free_name(wanted, {"flight", "rocket", *items})
        items[name] = inputs
        answered |= {f"{name}.{known_input}" for known_input in known}
    lists = {
        listing: tuple(name for name, inputs in items.items() if inputs["kind"] == kind)
        for listing, kind in (("parachutes", "parachute"), ("pressure_vessels", "pressure_vessel"))
    }
    return {"rocket": {listing: names for listing, names in lists.items() if names}, **items}, answered


_Offered = tuple[str, dict[str, str | tuple[str, ...]], tuple[str, ...]]


def _airframe(design: Design) -> Iterator[_Offered]:
    if isinstance(shapes := design.shapes, Unavailable):
        return
    if not isinstance(design.parts, Unavailable) and _LAID_UP.intersection(design.parts.material):
        yield "layups", {"kind": "layups"}, ()
    for name, shape, sleeve in zip(shapes.name, shapes.kind, shapes.sleeve_thickness, strict=True):
        if shape in _CHECKS:
            kind, naming, known = _CHECKS[shape]
            of_sleeve = ("inner_thickness",) if sleeve else ()
            yield name, {"kind": kind, "rocket": "rocket", naming: str(name)}, (*known, *of_sleeve, *_LOADS)


def _recovery(design: Design) -> Iterator[_Offered]:
    areas = {"drogue": design.drogue_drag_area, "main": design.main_drag_area}
    events = [event for event, area in areas.items() if not isinstance(area, Unavailable)]
    for event in events:
        yield event, {"kind": "parachute", "flight": "flight", "event": event}, _OF_PARACHUTES
    for event in () if isinstance(design.shapes, Unavailable) else events:
        held = {"drogue": "drogue"} if event == "main" and "drogue" in events else {}
        yield f"{event} bay", {"kind": "separation", "rocket": "rocket", "event": event, **held}, ()


def _vessels(design: Design) -> Iterator[_Offered]:
    if design.hybrid_motor is True:
        yield "tank", {"kind": "pressure_vessel", "combustion_chamber": "false"}, ()
        yield "chamber", {"kind": "pressure_vessel", "combustion_chamber": "true"}, ()


def _free_name(wanted: str, taken: set[str]) -> str:
    plain = "_".join(re.findall(r"[a-z0-9]+", wanted.lower()))
    name = plain if plain[:1].isalpha() else f"part_{plain}".rstrip("_")
    numbered = (f"{name}_{number}" for number in range(2, len(taken) + 3))
    return next(candidate for candidate in (name, *numbered) if candidate not in taken)
