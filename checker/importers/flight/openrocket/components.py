"""The tree of an OpenRocket design as a list, with each component's stage and its place along the axis."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from xml.etree.ElementTree import Element

BODIES = ("nosecone", "bodytube", "transition")
FIN_SETS = ("trapezoidfinset", "ellipticalfinset", "freeformfinset")
SIDE_BODIES = ("podset", "parallelstage", "boosterset")
_STAGES = ("stage", "parallelstage", "boosterset")
_DEPTH_LIMIT, _COMPONENT_LIMIT = 50, 5000


@dataclass(frozen=True, eq=False)
class Component:
    """`top` is the distance aft of the nose. `stage` is the stage's number, and `is_core` is false in a side pod."""

    element: Element
    top: float
    length: float
    stage: int
    stage_name: str
    flies: bool
    is_core: bool
    parent: "Component | None" = None

    @property
    def tag(self) -> str:
        return self.element.tag

    @property
    def name(self) -> str:
        return self.element.findtext("name", "").strip()

    @property
    def bottom(self) -> float:
        return self.top + self.length

    def number(self, name: str, default: float = math.nan) -> float:
        return number_in(self.element, name, default)

    def is_set(self, name: str) -> bool:
        """Whether a flag of the component is true."""
        return self.element.findtext(name, "").strip() == "true"

    def end_measure(self, end: str, name: str, default: float = math.nan) -> float:
        """A measure of a cone's `fore` or `aft` end. A flipped nose cone is saved as if it pointed forwards."""
        if self.tag == "nosecone" and self.is_set("isflipped"):
            end = "aft" if end == "fore" else "fore"
        return 0 if (self.tag, end) == ("nosecone", "fore") else self.number(end + name, default)

    @property
    def lineage(self) -> Iterator["Component"]:
        """The component, and all that it is a part of."""
        yield self
        yield from self.parent.lineage if self.parent else ()


def number_in(element: Element, name: str, default: float = math.nan) -> float:
    """An automatic measure gives the default: the figure that OpenRocket saves beside `auto` may be an old one."""
    text = element.findtext(name, "").strip()
    return float(text) if text and not text.startswith("auto") else default


def components_of(rocket: Element, configuration: str) -> list[Component]:
    """Raises `ValueError` for a damaged measure."""
    settings = (
        element for element in rocket.iterfind("motorconfiguration") if element.get("configid") == configuration
    )
    switched_off = {
        element.get("number") for setting in settings for element in setting if element.get("active") == "false"
    }
    numbers = count()

    def within(parent: Component, depth: int) -> Iterator[Component]:
        if depth > _DEPTH_LIMIT:
            raise ValueError("its components are nested too deep")
        end = parent.top
        for element in parent.element.iterfind("subcomponents/*"):
            length = _length(element)
            top = _top(element, length, parent, end)
            stage, stage_name, flies = parent.stage, parent.stage_name, parent.flies
            if element.tag in _STAGES:
                stage, stage_name = next(numbers), element.findtext("name", "").strip()
                flies = str(stage) not in switched_off and (element.tag == "stage" or parent.flies)
            is_core = parent.is_core and element.tag not in SIDE_BODIES
            yield (component := Component(element, top, length, stage, stage_name, flies, is_core, parent))
            yield from within(component, depth + 1)
            end = component.bottom

    found = list(within(Component(rocket, 0, math.nan, 0, "", flies=True, is_core=True), 0))
    if len(found) > _COMPONENT_LIMIT:
        raise ValueError(f"more than {_COMPONENT_LIMIT} components")
    return found


def _length(element: Element) -> float:
    if element.tag in (*_STAGES, "podset"):
        return sum(number_in(other, "length") for other in element.iterfind("subcomponents/*") if other.tag in BODIES)
    if element.tag in FIN_SETS:
        along_root = [float(point.get("x", "nan")) for point in element.iterfind("finpoints/point")]
        return along_root[-1] - along_root[0] if along_root else number_in(element, "rootchord")
    return number_in(element, "length", math.nan if element.tag in BODIES else number_in(element, "packedlength", 0))


def _top(element: Element, length: float, parent: Component, after: float) -> float:
    place = next((other for name in ("axialoffset", "position") for other in element.iterfind(name)), None)
    if place is None or element.tag in ("stage", *BODIES):
        return after
    slack = parent.length - length
    origins = {"top": parent.top, "middle": parent.top + slack / 2, "bottom": parent.top + slack, "absolute": 0}
    return origins.get(place.get("method") or place.get("type") or "", after) + float(place.text or 0)
