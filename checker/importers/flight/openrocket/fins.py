"""The fin sets of an OpenRocket design, each reduced to the measures of its outline."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element

import numpy as np

from checker.importers.flight.content import Fins, untold
from checker.importers.flight.openrocket.components import FIN_SETS, Component
from checker.importers.flight.openrocket.materials import material_of
from standards.quantities import Values

_SET_LIMIT, _STRIPS = 500, 200


def fins_of(components: Sequence[Component]) -> Fins | None:
    """Those of the stages that fly. Raises `ValueError` for a damaged measure."""
    every = [component for component in components if component.tag in FIN_SETS]
    if len(every) > _SET_LIMIT:
        raise ValueError(f"more than {_SET_LIMIT} fin sets")
    sets = {
        f"{number} {component.name}".strip(): component.element
        for number, component in enumerate(every, 1)
        if component.flies
    }
    if not sets:
        return None
    with np.errstate(all="ignore"):
        measures = np.array([_measures(element) for element in sets.values()])
    root_chord, span, thickness, area, centroid = np.where(np.isfinite(measures), measures, np.nan).T
    materials = [material_of(element) for element in sets.values()]
    moduli = [
        float(next((element.get("shearModulus", 0) for element in fin.iterfind("material")), 0))
        for fin in sets.values()
    ]
    modulus = moduli if all(0 < modulus < np.inf for modulus in moduli) else untold("shear modulus of the fins")
    return Fins(tuple(sets), root_chord, span, thickness, area, centroid, materials, modulus)


def _measures(fin: Element) -> tuple[float, ...]:
    x, y = fin_outline(fin)
    next_x, next_y = np.roll(x, -1), np.roll(y, -1)
    triangles = (x * next_y - next_x * y) / 2
    centroid = np.sum((x + next_x) * triangles) / (3 * triangles.sum())
    return x[-1] - x[0], np.ptp(y), _length(fin, "thickness"), abs(triangles.sum()), centroid - x[0]


def fin_strips(fin: Element) -> tuple[Values, Values, Values]:
    """The span, the leading edge and the chord of narrow strips of equal width, from the root to the tip."""
    x, y = fin_outline(fin)
    spans = (np.arange(_STRIPS) + 0.5) / _STRIPS * np.ptp(y)
    rise = np.roll(y, -1) - y
    along = (y.min() + spans[:, None] - y) / np.where(rise == 0, np.nan, rise)
    crossings = np.where((along >= 0) & (along <= 1), x + along * (np.roll(x, -1) - x), np.nan) - x[0]
    leading = np.fmin.reduce(crossings, axis=1)
    return spans, leading, np.fmax.reduce(crossings, axis=1) - leading


def fin_outline(fin: Element) -> Values:
    """From the root's leading edge round to its trailing edge, with x pointing aft."""
    if fin.tag == "freeformfinset":
        points = [
            (float(element.get("x", "nan")), float(element.get("y", "nan")))
            for element in fin.iterfind("finpoints/point")
        ]
        return np.array(points or [(np.nan, np.nan)]).T
    root, span = _length(fin, "rootchord"), _length(fin, "height")
    if fin.tag == "ellipticalfinset":
        angles = np.linspace(0, np.pi, 181)
        return root * (1 - np.cos(angles)) / 2, span * np.sin(angles)
    sweep = _length(fin, "sweeplength")
    return np.array([[0, sweep, sweep + _length(fin, "tipchord"), root], [0, span, span, 0]])


def _length(fin: Element, name: str) -> float:
    return float(fin.findtext(name, "nan"))
