"""The torsional flexibility of a wing over the span of its aileron."""

from typing import Annotated, TypeAlias

import numpy as np

from standards import open_unless, solver
from standards.frames.geometry import Rigidity
from standards.loads.planform import Planform
from standards.quantities import Distance, Series, Unit, Values

TwistPerTorque: TypeAlias = Annotated[Values, Unit("rad/(N*m)")]
Flexibility: TypeAlias = Annotated[Values, Unit("rad*m2/N")]

_REPORT = "FAA Airframe and Equipment Engineering Report No. 45, as others quote it"
_STRIPS = 200


@solver(reference=_REPORT, method="Integrates the twist times the square of the chord over the aileron's span.")
def flexibility_factor(
    station: Series[Distance], twist: Series[TwistPerTorque], shape: Planform, inner: Distance, outer: Distance
) -> Flexibility:
    """F of a wing whose twist from the centreline is known, under a unit torque outboard of the aileron."""
    slack = (outer - inner) / 15
    open_unless(
        station.min() <= inner + slack and station.max() >= outer - slack,
        "the twist must be known over the aileron's whole span",
    )
    order, y = np.argsort(station), np.linspace(inner, outer, 2 * _STRIPS + 1)[1::2]
    return np.mean(np.interp(y, station[order], twist[order]) * shape.at(y, shape.chord) ** 2) * (outer - inner)


@solver(
    reference=_REPORT,
    method="Integrates 1 / GJ from the root, with the lowest rigidity that any case leaves at each station, and "
    "adds the twist of the root itself. F then follows as for a measured twist.",
)
def flexibility_of_sections(
    station: Series[Distance],
    rigidity: Series[Rigidity],
    root_twist: TwistPerTorque,
    shape: Planform,
    inner: Distance,
    outer: Distance,
) -> Flexibility:
    """F of a wing with these torsional rigidities."""
    places, place_of = np.unique(station, return_inverse=True)
    give = np.zeros(len(places))
    np.maximum.at(give, place_of, 1 / np.broadcast_to(rigidity, len(station)))
    twist = root_twist + np.append(0, np.cumsum(np.diff(places) * (give[:-1] + give[1:]) / 2))
    return flexibility_factor(places, twist, shape, inner, outer)
