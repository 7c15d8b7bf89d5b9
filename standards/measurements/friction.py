"""Friction coefficients from logs of axial force and torque."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver
from standards.quantities import Count, Force, Labels, Length, Moment, Ratio, Series, Texts, Values

_FEWEST_POINTS = 3
# Below this share of the usual torque for its force, the wrench was let go or turned back.
_RELEASED = 0.25


@dataclass(frozen=True)
class FrictionFits:
    """A row for each specimen. Each `_error` is the most by which the instruments can move that estimate."""

    rows: Labels
    points: Series[Count]
    peak_force: Series[Force]
    slope: Series[Ratio]
    slope_error: Series[Ratio]
    intercept: Series[Moment]
    through_origin: Series[Ratio]
    through_origin_error: Series[Ratio]
    mean: Series[Ratio]
    mean_error: Series[Ratio]
    deviation: Series[Ratio]


@solver(
    reference="Štiblický (2022), sections 8.2.5 to 8.5",
    method="For each specimen, over the points from the least force upwards: the slope of a least-squares line, that "
    "of one through the origin, and the mean and deviation of the points' own coefficients. Each is a weighted sum "
    "of the torques, so its error is that of every reading being off in the worst direction, to first order.",
)
def friction_fits(
    specimen: Texts,
    force: Series[Force],
    torque: Series[Moment],
    least_force: Force,
    radius: Length,
    frictionless_lever: Length,
    force_error: Force,
    torque_error: Moment,
) -> FrictionFits:
    """Each specimen's coefficient μ, where torque = force × (frictionless lever + μ × radius)."""
    open_unless(least_force > force_error, "least_force must be above the error of the force")

    def fit(name: str) -> dict[str, Values]:
        used = (specimen == name) & (force >= least_force)
        forces, torques = force[used], torque[used]
        open_unless(
            len(forces) >= _FEWEST_POINTS and np.ptp(forces) > 2 * force_error,
            f"specimen {name} needs {_FEWEST_POINTS} points from least_force upwards, over a range of force",
        )
        levers = torques / forces
        open_unless(
            (torques + torque_error >= _RELEASED * np.quantile(levers, 0.9) * forces).all(),
            f"specimen {name} has points with hardly any torque; keep only those at which the bolt is being tightened",
        )
        spread = forces - forces.mean()
        weights = {
            "slope": spread / np.sum(spread**2),
            "through_origin": forces / np.sum(forces**2),
            "mean": 1 / (len(forces) * forces),
        }
        fitted = {
            "points": len(forces),
            "peak_force": forces.max(),
            "intercept": torques.mean() - weights["slope"] @ torques * forces.mean(),
            "deviation": np.std(levers, ddof=1) / radius,
        }
        for estimate, weight in weights.items():
            lever = weight @ torques
            fitted[estimate] = (lever - frictionless_lever) / radius
            fitted[f"{estimate}_error"] = (torque_error + abs(lever) * force_error) * np.abs(weight).sum() / radius
        return fitted

    names = tuple(str(name) for name in dict.fromkeys(specimen))
    fits = [fit(name) for name in names]
    return FrictionFits(rows=names, **{field: np.array([fit[field] for fit in fits]) for field in fits[0]})
