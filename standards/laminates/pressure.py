"""The bending of a sandwich skin under an even pressure, between its webs and its ribs.

A skin runs on over its supports, so its moments peak at an edge. It is bent either across the beam or along it.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from standards.laminates.plates import Panel, wave_stiffness
from standards.laminates.walls import Wall
from standards.quantities import Values
from standards.sections.beam_columns import moment_growth

# These are fitted to series solutions with hinged and clamped edges, for fabrics at 0° and at 45°.
_OVERSHOOT, _SQUARE_RELIEF, _MOST_BUCKLES, _VAULT_STRESSES = 1.1, 0.25, 5, 1.25


class Exposures(NamedTuple):
    """The share of each failure that a unit of `peak_moment` of either sign takes."""

    plies: float
    yielding: float
    wrinkling: float
    dimpling: float


def peak_moment(panel: Panel, pressure: Values, buckling: Values) -> Values:
    """The moment across the panel, where the flows in its plane take the share `buckling` of those that buckle it."""
    bending = panel.plate.bending
    # At this length an isotropic panel bends alike.
    length = panel.length * (bending[1, 1] / bending[0, 0]) ** 0.25
    shorter, longer = sorted((length, panel.width))
    flat = _OVERSHOOT * pressure * shorter**2 / 8 / (1 + _SQUARE_RELIEF * (shorter / longer) ** 4)
    # The more buckles a panel has along it, the less its sag has of their shape.
    buckles = np.clip(length / panel.width / np.sqrt(2), 1, _MOST_BUCKLES)
    return flat * _curved_share(panel) * (1 + (moment_growth(buckling) - 1) / buckles)


@lru_cache(maxsize=64)
def exposures(wall: Wall) -> Exposures:
    """What the moment does to a sandwich, at the worse of its edges."""
    bending = wall.bending
    # An edge stays straight, so Poisson's ratio gives it a moment in the other direction too.
    moments = np.column_stack([bending[:, 1], bending[:, 0] * np.sqrt(bending[1, 1] / bending[0, 0])]) / bending[1, 1]
    return Exposures(
        wall.exposure_to(moments).max(), wall.yield_exposure_to(moments).max(), *wall.face_exposures_to(moments)
    )


def _curved_share(panel: Panel) -> float:
    """A curved panel hangs between its ribs like a vault, and bends only beside its edges. A long one gains nothing."""
    waves = np.pi / panel.length, np.pi / panel.width
    plate = panel.plate._replace(core_compliance=0.0)
    by_bending = float(wave_stiffness(plate, *waves, 0.0) / wave_stiffness(plate, *waves, panel.curvature))
    return min(_VAULT_STRESSES * float(by_bending**0.25), 1.0)
