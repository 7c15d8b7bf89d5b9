"""What an OpenRocket design says of the rocket, in the configuration that a simulation flies."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

import numpy as np

from checker.importers.flight.content import Couplers, Design, Parts, with_gaps
from checker.importers.flight.openrocket.components import BODIES, FIN_SETS, Component, components_of, number_in
from checker.importers.flight.openrocket.fins import fins_of
from checker.importers.flight.openrocket.materials import material_of

_LOAD_BEARING = (*BODIES, *FIN_SETS, "tubecoupler", "bulkhead", "centeringring")
_RADII = ("foreradius", "radius", "aftradius")
_DEFAULT_DRAG_COEFFICIENT = 0.8  # OpenRocket's, where the design says `auto`
_HAIR = 1e-4  # m: what is closer than this to a joint does not cross it


class Canopy(NamedTuple):
    """`altitude` is the height at which it is set to open, if a height is what opens it."""

    drag_area: float
    altitude: float | None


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
        parts = {
            f"{number} {component.name}".strip(): material_of(component.element)
            for number, component in enumerate((part for part in self._parts if part.tag in _LOAD_BEARING), 1)
        }
        found: dict[str, Any] = {
            "length": _known(self._tail - self._bodies[0].top) if self._bodies else None,
            "diameter": max(self._diameters(), default=None),
            "payload_mass": _known(sum(payload.number("overridemass", payload.number("mass")) for payload in payloads)),
            "parts": Parts(tuple(parts), list(parts.values())) if parts else None,
            "couplers": self._couplers(),
            "rail_guides": len(guides) or None,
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
            found["drogue_drag_area"] = _known(canopies[0].drag_area) if len(canopies) == 2 else None
        return with_gaps(Design, found)

    def canopies(self, stages: Iterable[int]) -> list[Canopy]:
        """The parachutes that open, with the main one last: the largest, or of equals the one set highest."""
        stages, found = set(stages), []
        for part in (part for part in self._parts if part.tag == "parachute" and part.stage in stages):
            settings = [*self._configured(part.element, "deploymentconfiguration"), part.element]
            event, height = (_setting(settings, name) for name in ("deployevent", "deployaltitude"))
            area = part.number("cd", _DEFAULT_DRAG_COEFFICIENT) * math.pi * part.number("diameter", 0) ** 2 / 4
            if event != "never":
                found.append(Canopy(area, _known(float(height or "nan")) if event == "altitude" else None))
        return sorted(found, key=lambda canopy: (canopy.drag_area, canopy.altitude or 0))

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
        """A shoulder is one piece with its cone, whose own length is the reach on that side."""
        reaches = {}
        tubes = [part for part in self._parts if part.tag == "tubecoupler" and part.is_core]
        for number, (front, back) in enumerate(pairwise(self._bodies), 1):
            joint = front.bottom
            spans = [(tube.top, tube.bottom) for tube in tubes]
            spans += [(front.top, joint + front.number("aftshoulderlength", 0))]
            spans += [(joint - back.number("foreshoulderlength", 0), back.bottom)]
            if crossing := [(joint - top, end - joint) for top, end in spans if top + _HAIR < joint < end - _HAIR]:
                reaches[f"joint {number}, behind {front.name or front.tag}"] = max(crossing, key=min)
        return Couplers(tuple(reaches), *np.array(list(reaches.values())).T) if reaches else None

    def _is_lit_in_flight(self, part: Component, mount: Element) -> bool:
        settings = [*self._configured(mount, "ignitionconfiguration"), mount]
        event, delay = _setting(settings, "ignitionevent") or "automatic", _setting(settings, "ignitiondelay")
        is_upper_stage = part.is_core and part.stage < max(part.stage for part in self._parts if part.is_core)
        is_lit_at_launch = event == "launch" or (event == "automatic" and not is_upper_stage)
        return event != "never" and not (is_lit_at_launch and float(delay or 0) == 0)


def _setting(settings: Sequence[Element], name: str) -> str:
    """That of the configuration, or else the component's own."""
    return next((text for setting in settings if (text := setting.findtext(name, "").strip())), "")


def _known(measure: float) -> float | None:
    return measure if 0 < measure < math.inf else None
