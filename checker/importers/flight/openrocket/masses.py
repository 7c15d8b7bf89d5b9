"""The masses of an OpenRocket design along its axis. The file holds sizes and densities, and the team's overrides."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from xml.etree.ElementTree import Element

import numpy as np

from checker.importers.flight.openrocket.components import BODIES, FIN_SETS, SIDE_BODIES, Component, number_in
from checker.importers.flight.openrocket.fins import fin_strips
from checker.importers.flight.openrocket.profiles import RINGS, Profiles, wall_of
from standards.quantities import Unavailable, Values
from standards.rocketry.airframe import Masses, Motors, tilted

# Start, end and mass.
Piece = tuple[float, float, float]

_CONE_SLICES, _MOTOR_SLICES, _MOST_INSTANCES = 12, 4, 100
_SECTION_SHARES = {"rounded": 0.99, "airfoil": 0.85}  # of a square fin's volume, as OpenRocket takes them
_CLUSTERS = {"single": 1, "double": 2}


def masses_of(parts: Sequence[Component], profiles: Profiles) -> Masses | Unavailable:
    """Every part but the motors, whose masses only the simulation has."""
    if strange := next((part for part in parts if part.tag not in KNOWN_TYPES), None):
        return Unavailable(f"the design has the part '{strange.name}' of the unknown type {strange.tag}")
    pieces = {part: np.array([*_PIECES[part.tag](part, profiles)], float).reshape(-1, 3) for part in parts}
    below: dict[Component, list[Component]] = {part: [] for part in parts}
    for part in reversed(parts):  # so that an assembly comes after all that is in it
        _override(part, pieces, below[part])
        for inner in below[part]:
            pieces[inner][:, 2] *= _copies(part)
        below.get(part.parent or part, []).extend([part, *below[part]])
    if unknown := next((part for part in parts if not np.isfinite(pieces[part]).all()), None):
        return Unavailable(f"the design lacks a size or a density of '{unknown.name or unknown.tag}'")
    rows = {
        f"{number} {part.name}, {count}": piece
        for number, part in enumerate(parts, 1)
        for count, piece in enumerate(pieces[part], 1)
        if piece[2] > 0
    }
    return Masses(tuple(rows), *np.array([*rows.values()]).T) if rows else Unavailable("the design has no masses")


def motors_of(mounted: Sequence[tuple[Component, Element, Element]]) -> Motors | Unavailable:
    """Each motor ends at the end of its mount, or overhangs it."""
    slices = []
    for part, mount, motor in mounted:
        end, length = part.bottom + number_in(mount, "overhang", 0), number_in(motor, "length")
        volume = length * number_in(motor, "diameter") ** 2 * math.prod(map(_copies, part.lineage))
        edges = np.linspace(end - length, end, _MOTOR_SLICES + 1)
        slices += [(edges[index], edges[index + 1], volume) for index in range(_MOTOR_SLICES)]
    start, stop, volumes = np.array(slices).reshape(-1, 3).T
    if not (slices and np.isfinite(slices).all() and (volumes > 0).all()):
        return Unavailable("the design lacks the size or the place of its motors")
    return Motors(tuple(f"slice {count}" for count in range(1, len(slices) + 1)), start, stop, volumes / volumes.sum())


def _override(part: Component, pieces: dict[Component, Values], below: Sequence[Component]) -> None:
    """An override holds for the part alone, or for all that is in it. One on a bare assembly adds to its parts."""
    for_all = part.is_set("overridesubcomponents")
    has_own = len(pieces[part]) > 0
    if not math.isnan(mass := part.number("overridemass")):
        if for_all or part.is_set("overridesubcomponentsmass"):
            _weigh(part, pieces, [part, *below], mass)
        elif has_own:
            _weigh(part, pieces, [part], mass)
        else:
            pieces[part] = np.array([[part.top, part.bottom, mass]])
    if not math.isnan(centre := part.top + part.number("overridecg")):
        with_all = for_all or part.is_set("overridesubcomponentscg")
        _balance([pieces[member] for member in ([part, *below] if with_all else [part])], centre)


def _weigh(part: Component, pieces: dict[Component, Values], members: Sequence[Component], mass: float) -> None:
    drawn = sum(pieces[member][:, 2].sum() for member in members)
    for member in members:
        pieces[member] = pieces[member] * [1, 1, mass / drawn] if drawn > 0 else np.empty((0, 3))
    if not drawn > 0:
        pieces[part] = np.array([[part.top, part.bottom, mass]])


def _balance(groups: Sequence[Values], centre: float) -> None:
    """Moves mass among the pieces as far as that goes, and then moves the pieces."""
    start, end, masses = np.vstack(groups).T
    if not masses.sum() > 0:
        return
    middles = (start + end) / 2
    masses = tilted(masses, middles, centre)
    shift = centre - masses @ middles / masses.sum()
    for group, own in zip(groups, np.split(masses, np.cumsum([len(group) for group in groups])[:-1]), strict=True):
        group[:, :2] += shift
        group[:, 2] = own


def _copies(part: Component) -> float:
    """How many of everything in it there are."""
    if part.tag in SIDE_BODIES:
        return part.number("instancecount", 1)
    cluster = part.element.findtext("clusterconfiguration", "single").strip()
    return int(counted[0]) if (counted := re.match(r"\d\d?", cluster)) else _CLUSTERS.get(cluster, 1)


def _density(part: Component, name: str = "material") -> float:
    return float(next((material.get("density", "nan") for material in part.element.iterfind(name)), "nan"))


def _ring_area(outer: Values, wall: Values) -> Values:
    return np.pi * (outer**2 - np.maximum(outer - wall, 0) ** 2)


def _body(part: Component, profiles: Profiles) -> Iterator[Piece]:
    edges = np.linspace(part.top, part.bottom, 2 if part.tag == "bodytube" else _CONE_SLICES + 1)
    widths, radii = np.diff(edges), profiles.outer(part, (edges[1:] + edges[:-1]) / 2)
    slant = np.hypot(1, np.diff(profiles.outer(part, edges)) / np.where(widths > 0, widths, np.inf))
    masses = _density(part) * widths * _ring_area(radii, wall_of(part) * slant)
    yield from zip(edges[:-1], edges[1:], masses, strict=True)
    for end, joint, direction in (("fore", part.top, -1), ("aft", part.bottom, 1)):
        length, radius, wall = (
            part.end_measure(end, f"shoulder{name}", 0) for name in ("length", "radius", "thickness")
        )
        saved_as = "aft" if part.tag == "nosecone" else end
        cap = np.pi * max(radius - wall, 0) ** 2 * wall * part.is_set(f"{saved_as}shouldercapped")
        start, stop = sorted([joint, joint + direction * length])
        yield start, stop, _density(part) * (length * _ring_area(radius, wall) + cap)


def _instances(part: Component, mass: float) -> Iterator[Piece]:
    if not 0 < (count := part.number("instancecount", 1)) <= _MOST_INSTANCES:
        raise ValueError(f"{count:g} instances of '{part.name}'")
    for shift in np.arange(count) * part.number("instanceseparation", 0):
        yield part.top + shift, part.bottom + shift, mass


def _ring(part: Component, profiles: Profiles) -> Iterator[Piece]:
    outer = float(profiles.outer(part, part.top))
    area = np.pi * (outer**2 - profiles.bore(part, outer) ** 2)
    yield from _instances(part, _density(part) * area * part.length * _copies(part))


def _tube_fins(part: Component, profiles: Profiles) -> Iterator[Piece]:
    """Tubes of an automatic radius touch each other."""
    count, body = part.number("fincount", 1), float(profiles.outer(part.parent or part, part.top))
    sine = math.sin(math.pi / count) if count >= 3 else 0.5
    radius = part.number("radius", body * sine / (1 - sine))
    yield part.top, part.bottom, count * _density(part) * part.length * _ring_area(radius, wall_of(part))


def _fins(part: Component, _: Profiles) -> Iterator[Piece]:
    spans, leading, chords = fin_strips(part.element)
    count, thickness = part.number("fincount", part.number("instancecount")), part.number("thickness")
    share = _SECTION_SHARES.get(part.element.findtext("crosssection", "").strip(), 1)
    centre = part.top + chords @ (leading + chords / 2) / chords.sum()
    reach = np.clip(min(centre - part.top, part.bottom - centre), 0, None)
    yield centre - reach, centre + reach, count * _density(part) * thickness * share * chords.sum() * 2 * spans[0]
    tab = _density(part) * thickness * part.number("tabheight", 0) * part.number("tablength", 0)
    radius = part.number("filletradius", 0)
    fillets = (2 - np.pi / 2) * radius**2 * part.length * _density(part, "filletmaterial") if radius else 0
    yield part.top, part.bottom, count * (tab + fillets)


def _packed(mass_of: Callable[[Component], float]) -> Callable[[Component, Profiles], Iterator[Piece]]:
    return lambda part, _: _instances(part, mass_of(part))


def _parachute(part: Component) -> float:
    lines = part.number("linecount", 0) * part.number("linelength", 0)
    canopy = _density(part) * np.pi * part.number("diameter") ** 2 / 4
    return canopy + (lines * _density(part, "linematerial") if lines else 0)


def _button(part: Component) -> float:
    flanges = part.number("baseheight", 0) + part.number("flangeheight", 0)
    waist = part.number("innerdiameter", 0) ** 2 * (part.number("height", 0) - flanges)
    volume = np.pi / 4 * (part.number("outerdiameter", 0) ** 2 * flanges + waist)
    return volume * _density(part) if volume else 0


_PIECES: dict[str, Callable[[Component, Profiles], Iterator[Piece]]] = {
    **dict.fromkeys(BODIES, _body),
    **dict.fromkeys((*RINGS, "launchlug"), _ring),
    **dict.fromkeys(FIN_SETS, _fins),
    **dict.fromkeys(("stage", *SIDE_BODIES), lambda *_: iter(())),
    "tubefinset": _tube_fins,
    "masscomponent": _packed(lambda part: part.number("mass")),
    "parachute": _packed(_parachute),
    "streamer": _packed(lambda part: _density(part) * part.number("striplength") * part.number("stripwidth")),
    "shockcord": _packed(lambda part: _density(part) * part.number("cordlength")),
    "railbutton": _packed(_button),
}
KNOWN_TYPES = frozenset(_PIECES)
