"""Loadings at the corners of the limits of mass and balance, made from the mass list."""

from dataclasses import dataclass
from itertools import compress
from typing import Any

import numpy as np

from standards import open_unless, solver
from standards.loads.balance import Aboard
from standards.loads.tables import texts
from standards.quantities import Distance, Labels, Mass, Ratio, Series, Texts
from standards.tables import column_names, joined_tables

_LANDING = "forward at landing mass"
_SAME_MASS = 1e-3
_NOTHING = 1e-6  # in kilograms
_DEAR = 100  # the cost of ballast, or of missing fuel, beside 1 for load in the wing
_SCALED = ("mass", "ixx", "iyy", "izz")


@dataclass(frozen=True)
class Corners:
    rows: Labels
    mass: Series[Mass]
    x: Series[Distance]


@solver(reference="Centre-of-gravity envelope", method="Takes the foremost side of the envelope at that mass.")
def forward_limit(mass: Series[Mass], x: Series[Distance], at_mass: Mass) -> Distance:
    """The foremost centre of gravity that the limits allow at a mass, or at the nearest mass that they have."""
    wanted, next_mass, next_x = np.clip(at_mass, mass.min(), mass.max()), np.roll(mass, -1), np.roll(x, -1)
    crosses = (np.minimum(mass, next_mass) <= wanted) & (wanted <= np.maximum(mass, next_mass))
    way = np.divide(wanted - mass, next_mass - mass, out=np.zeros(len(mass)), where=next_mass != mass)
    return np.where(crosses, x + way * (next_x - x), np.inf).min()


@solver(
    reference="Centre-of-gravity envelope", method="The corners of the limits, and the forward limit at landing mass."
)
def corners(corner: Texts, mass: Series[Mass], x: Series[Distance], landing_mass: Mass) -> Corners:
    """The points of the limits at which loads are calculated."""
    if landing_mass >= (1 - _SAME_MASS) * mass.max():
        return Corners(tuple(corner), mass, x)
    return Corners(
        (*corner, _LANDING), np.append(mass, landing_mass), np.append(x, forward_limit(mass, x, landing_mass))
    )


@solver(
    reference="Linear programming",
    method="Takes the shares of the occupants, fuel and baggage that reach each corner with the least load in the "
    "wing, which would relieve it. What they cannot reach is made up with the least ballast, at the foremost or the "
    "rearmost mass. If no corner then has full fuel, the heaviest corner that can take it is loaded a second time.",
)
def corner_loadings(everything: Aboard, points: Corners) -> Aboard:
    """What is aboard at each corner of the limits. `everything` is one loading with the whole mass list."""
    is_fuel = everything.role == "fuel"
    in_wing = (everything.carrier == "wing") & (everything.role != "empty")
    found = {}
    for name, mass, x in zip(points.rows, points.mass, points.x, strict=True):
        mix = found[f"{name} corner"] = _mix(everything, mass, x, costs=in_wing - 0.01 * is_fuel)
        open_unless(mix is not None, f"no loading of the mass list can reach the corner '{name}'; mend it")
    for place in np.argsort(-points.mass):
        if any(np.allclose(shares[is_fuel], 1) for shares, _ in found.values()):
            break
        shares, ballast = _mix(everything, points.mass[place], points.x[place], costs=-_DEAR * is_fuel)
        if np.allclose(shares[is_fuel], 1):
            found[f"{points.rows[place]} corner with full fuel"] = shares, ballast
    return joined_tables(*(_loading(name, everything, *mix) for name, mix in found.items()))


def _mix(items: Aboard, mass: Mass, x: Distance, costs: Ratio) -> Any:
    """The cheapest shares, with the ballast at each end, that give this mass and centre of gravity. None if none do."""
    from scipy.optimize import linprog

    masses, places = np.append(items.mass / mass, [1, 1]), np.append(items.x, _ends(items))
    best = linprog(
        np.append(costs, [_DEAR / 2, _DEAR / 2]) * masses,
        A_eq=[masses, masses * (places - x)],
        b_eq=[1, 0],
        bounds=[*((int(role == "empty"), 1) for role in items.role), (0, None), (0, None)],
    )
    return None if best.x is None else (best.x[:-2], best.x[-2:] * mass)


def _ends(items: Aboard) -> Any:
    return np.array([items.x.min(), items.x.max()])


def _loading(name: str, items: Aboard, shares: Ratio, ballast: Mass) -> Aboard:
    names = [row.partition(" / ")[2] for row in items.rows] + ["ballast at the front", "ballast at the rear"]
    added = {"role": "ballast", "carrier": "fuselage", "mass": ballast, "x": _ends(items), "taper": 1.0}
    added["z"] = np.average(items.z, weights=items.mass)
    columns = {}
    for column in column_names(items):
        own = getattr(items, column) * shares if column in _SCALED else getattr(items, column)
        columns[column] = np.append(own, np.broadcast_to(added.get(column, 0.0), 2))
    kept = columns["mass"] > _NOTHING
    columns = {column: cells[kept] for column, cells in columns.items()} | {"loading": texts([name] * kept.sum())}
    return Aboard(tuple(f"{name} / {item}" for item in compress(names, kept)), **columns)
