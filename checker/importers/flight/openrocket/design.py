"""What an OpenRocket design says of the rocket, in the configuration that a simulation flies."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

import numpy as np

from checker.importers.flight.content import Couplers, Design, Parts, with_gaps
from checker.importers.flight.openrocket.components import BODIES, FIN_SETS, Component, components_of, number_in
from checker.importers.flight.openrocket.fins import fins_of
from checker.importers.flight.openrocket.masses import KNOWN_TYPES, masses_of, motors_of
from checker.importers.flight.openrocket.materials import material_of
from checker.importers.flight.openrocket.profiles import Profiles, wall_of
from checker.importers.flight.openrocket.shapes import joints_of, outline_of, shapes_of

_LOAD_BEARING = (*BODIES, *FIN_SETS, "tubecoupler", "bulkhead", "centeringring")
# Numbered after the others, whose numbers waivers may name.
_ALSO_BEARING = ("innertube", "engineblock", "tubefinset")
_SOFT = ("pvc", "quantum-tube", "low-temperature-polymer")
_RADII = ("foreradius", "radius", "aftradius")
_DEFAULT_DRAG_COEFFICIENT = 0.8  # OpenRocket's, where the design says `auto`


class Canopy(NamedTuple):
    """`altitude` is the height at which it is set to open, if a height is what opens it."""

    drag_area: float
    altitude: float | None
    diameter: float


class Rocket:
    """Raises `ValueError` for a damaged measure."""

    def __init__(self, rocket: Element, configuration: str) -> None:
        self._rocket, self._configuration = rocket, configuration
        every = components_of(rocket, configuration)
        self.fins = fins_of(every)
        self._parts = [component for component in every if component.flies]
        self._bodies = [part for part in self._parts if part.tag in BODIES and part.is_core]
        self.stages = {part.stage: part.stage_name for part in self._parts}
        self._motors = [
            (part, mount, motor)
            for part in self._parts
            for mount in part.element.iterfind("motormount")
            for motor in self._configured(mount, "motor")
        ]

    @property
    def motor_names(self) -> list[str]:
        return [motor.findtext("designation", "").strip() for _, _, motor in self._motors]

    @property
    def strange_parts(self) -> list[str]:
        """The parts of a type that this reader does not know."""
        return [f"{part.name} ({part.tag})".strip() for part in self._parts if part.tag not in KNOWN_TYPES]

    @property
    def calibre(self) -> float | None:
        """The length in which OpenRocket counts the stability margin."""
        reference = self._rocket.findtext("referencetype", "maximum").strip()
        if reference == "custom":
            return _known(number_in(self._rocket, "customreference"))
        return next(iter(self._diameters()), None) if reference == "nosecone" else max(self._diameters(), default=None)

    def design(self, own_stages: Iterable[int], centre_of_gravity: float | None) -> Design:
        """`own_stages` stay together until the landing."""
        guides, canopies = list(self._guides()), self.canopies(own_stages)
        payloads = [part for part in self._parts if part.element.findtext("masscomponenttype") == "payload"]
        parts = self._materials()
        found: dict[str, Any] = {
            "length": _known(self._tail - self._bodies[0].top) if self._bodies else None,
            "diameter": max(self._diameters(), default=None),
            "payload_mass": _known(sum(payload.number("overridemass", payload.number("mass")) for payload in payloads)),
            "parts": Parts(tuple(parts), list(parts.values())) if parts else None,
            "couplers": self._couplers(),
            "rail_guides": len(guides) or None,
            "guides": np.array(guides) if guides and np.isfinite(guides).all() else None,
            **self._structure,
        }
        if guides:
            # The last guide ahead of the centre of gravity counts. In doubt the foremost does, which leaves soonest.
            ahead = [guide for guide in guides if centre_of_gravity is not None and guide < centre_of_gravity]
            found["guide_height"] = _known(self._tail - max(ahead, default=min(guides)))
        if self._motors:
            found["air_start"] = any(self._is_lit_in_flight(part, mount) for part, mount, _ in self._motors)
            found["hybrid_motor"] = any(motor.findtext("type") == "hybrid" for _, _, motor in self._motors)
        if canopies:
            found |= {"main_altitude": canopies[-1].altitude, "main_drag_area": _known(canopies[-1].drag_area)}
            found["main_diameter"] = _known(canopies[-1].diameter)
        if len(canopies) == 2:
            found |= {
                "drogue_drag_area": _known(canopies[0].drag_area),
                "drogue_diameter": _known(canopies[0].diameter),
            }
        return with_gaps(Design, found)

    def canopies(self, stages: Iterable[int]) -> list[Canopy]:
        """The parachutes that open, with the main one last: the largest, or of equals the one set highest."""
        stages, found = set(stages), []
        for part in (part for part in self._parts if part.tag == "parachute" and part.stage in stages):
            settings = [*self._configured(part.element, "deploymentconfiguration"), part.element]
            event, height = (_setting(settings, name) for name in ("deployevent", "deployaltitude"))
            diameter = part.number("diameter", 0)
            area = part.number("cd", _DEFAULT_DRAG_COEFFICIENT) * math.pi * diameter**2 / 4
            if event != "never":
                found.append(Canopy(area, _known(float(height or "nan")) if event == "altitude" else None, diameter))
        return sorted(found, key=lambda canopy: (canopy.drag_area, canopy.altitude or 0))

    @cached_property
    def _structure(self) -> dict[str, Any]:
        profiles = Profiles(self._parts)
        with np.errstate(all="ignore"):
            return {
                "masses": masses_of(self._parts, profiles),
                "motors": motors_of(self._motors),
                "shapes": shapes_of(self._parts, profiles),
                "outline": outline_of(self._parts, profiles),
            }

    def _materials(self) -> dict[str, str]:
        """Of each part that may carry load. An inner tube without a wall only marks a place."""
        bearing = [part for part in self._parts if part.tag in _LOAD_BEARING]
        bearing += [part for part in self._parts if part.tag in _ALSO_BEARING and wall_of(part) != 0]
        named = [(part.name, _material(part)) for part in bearing] + [(name, "unknown") for name in self.strange_parts]
        return {f"{number} {name}".strip(): material for number, (name, material) in enumerate(named, 1)}

    @property
    def _tail(self) -> float:
        return self._bodies[-1].bottom if self._bodies else math.nan

    def _configured(self, element: Element, tag: str) -> list[Element]:
        return [other for other in element.iterfind(tag) if other.get("configid") == self._configuration]

    def _diameters(self) -> list[float]:
        """From the nose aft. An automatic radius is that of a neighbour, so it adds none."""
        return [2 * radius for body in self._bodies for name in _RADII if (radius := _known(body.number(name)))]

    def _guides(self) -> Iterator[float]:
        """Where each rail button is, and where each launch lug ends."""
        for part in (part for part in self._parts if part.tag in ("railbutton", "launchlug")):
            if not 0 < (instances := part.number("instancecount", 1)) <= 100:
                raise ValueError(f"{instances:g} rail guides")
            yield from (part.bottom + index * part.number("instanceseparation", 0) for index in range(int(instances)))

    def _couplers(self) -> Couplers | None:
        sleeved = {
            f"joint {number}, behind {joint.front.name or joint.front.tag}": (joint.place, *joint.sleeve[:2])
            for number, joint in enumerate(joints_of(self._parts), 1)
            if joint.sleeve
        }
        return Couplers(tuple(sleeved), *map(np.array, zip(*sleeved.values(), strict=True))) if sleeved else None

    def _is_lit_in_flight(self, part: Component, mount: Element) -> bool:
        settings = [*self._configured(mount, "ignitionconfiguration"), mount]
        event, delay = _setting(settings, "ignitionevent") or "automatic", _setting(settings, "ignitiondelay")
        is_upper_stage = part.is_core and part.stage < max(part.stage for part in self._parts if part.is_core)
        is_lit_at_launch = event == "launch" or (event == "automatic" and not is_upper_stage)
        return event != "never" and not (is_lit_at_launch and float(delay or 0) == 0)


def _material(part: Component) -> str:
    """An inner tube that holds no motor may carry nothing, so a soft one is left to the team's own list."""
    material = material_of(part.element)
    may_be_idle = part.tag == "innertube" and part.element.find("motormount") is None
    return "unknown" if may_be_idle and material in _SOFT else material


def _setting(settings: Sequence[Element], name: str) -> str:
    """That of the configuration, or else the component's own."""
    return next((text for setting in settings if (text := setting.findtext(name, "").strip())), "")


def _known(measure: float) -> float | None:
    return measure if 0 < measure < math.inf else None
