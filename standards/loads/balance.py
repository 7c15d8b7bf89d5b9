"""Mass, centre of gravity and inertia of each loading, from a mass list. The aeroplane is symmetrical."""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from standards import open_unless, solver, valid_if
from standards.loads.tables import places_of, texts
from standards.quantities import Distance, Inertia, Labels, Mass, Ratio, Series, Texts

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Aboard:
    """A row for each item in each loading. Its inertias are about its own centre in the plane of symmetry."""

    rows: Labels
    loading: Texts
    role: Texts
    carrier: Texts
    mass: Series[Mass]
    x: Series[Distance]
    y: Series[Distance]
    z: Series[Distance]
    y_end: Series[Distance]
    taper: Series[Ratio]
    length: Series[Distance]
    ixx: Series[Inertia]
    iyy: Series[Inertia]
    izz: Series[Inertia]


@dataclass(frozen=True)
class Loadings:
    """Inertias are about the centre of gravity. `wing_load` is the fuel and any other disposable load in the wing."""

    rows: Labels
    loading: Texts
    mass: Series[Mass]
    x: Series[Distance]
    z: Series[Distance]
    ixx: Series[Inertia]
    iyy: Series[Inertia]
    izz: Series[Inertia]
    ixz: Series[Inertia]
    fuel: Series[Mass]
    wing_load: Series[Mass]


@dataclass(frozen=True)
class BalanceRange:
    forward: Series[Distance]
    aft: Series[Distance]


@solver(
    reference="Mass list",
    method="Each loading holds the empty aeroplane and its share of the items that it names. "
    "An item without an inertia of its own gets that of a mass spread evenly over its span and length.",
)
def items_aboard(
    item: Texts,
    role: Texts,
    carrier: Texts,
    mass: Series[Mass],
    x: Series[Distance],
    y: Series[Distance],
    z: Series[Distance],
    y_end: Series[Distance],
    taper: Series[Ratio],
    length: Series[Distance],
    ixx: Series[Inertia],
    iyy: Series[Inertia],
    izz: Series[Inertia],
    loading: Texts,
    loaded_item: Texts,
    share: Series[Ratio],
) -> Aboard:
    """What is aboard in each loading."""
    named, always = places_of(loaded_item, item, "item in the mass list named"), np.flatnonzero(role == "empty")
    valid_if(len(always), "the mass list must hold the empty aeroplane")
    valid_if(role[named] != "empty", "a loading must not name an item of the empty aeroplane, which is always aboard")
    valid_if((y_end == 0) | (y_end > y), "y_end must lie outboard of y")
    left_out = np.setdiff1d(np.flatnonzero(role != "empty"), named[share > 0])
    open_unless(not len(left_out), f"no loading holds {', '.join(item[left_out])}; add it to one")

    outer = np.maximum(y, y_end)
    across, along = mass * (y**2 + y * outer + outer**2) / 3, mass * length**2 / 12
    own = [np.where(own > 0, own, spread) for own, spread in ((ixx, across), (iyy, along), (izz, across + along))]
    names = list(dict.fromkeys(loading))
    held = [np.concatenate([always, named[loading == name]]) for name in names]
    shares = np.concatenate([shares for name in names for shares in (np.ones(len(always)), share[loading == name])])
    of_loading, at = texts(names).repeat([len(rows) for rows in held]), np.concatenate(held)
    return Aboard(
        tuple(map(" / ".join, zip(of_loading, item[at], strict=True))), of_loading, role[at], carrier[at],
        mass[at] * shares, x[at], y[at], z[at], y_end[at], taper[at], length[at],
        *(inertia[at] * shares for inertia in own),
    )  # fmt: skip


@solver(
    reference="Balance of moments",
    method="Adds one point of ballast to the fuselage, so placed that the loading has the mass and the centre of "
    "gravity that are asked for.",
)
def with_ballast(
    aboard: Aboard, loading: Texts, mass: Series[Mass], x: Series[Distance], z: Series[Distance]
) -> Aboard:
    """What is aboard once loadings are ballasted to points of the envelope."""
    before = loadings(aboard)
    at = places_of(loading, before.loading, "loading")
    ballast = mass - before.mass[at]
    needed = ballast > _ROUNDING * mass
    is_there = np.isclose([before.mass[at], before.x[at], before.z[at]], [mass, x, z]).all(0)
    too_heavy = loading[~needed & ~is_there]
    open_unless(not len(too_heavy), f"{', '.join(too_heavy)} is too heavy to be ballasted as asked; take an item out")
    added: dict[str, Any] = {
        "loading": loading[needed],
        "role": texts(["ballast"] * needed.sum()),
        "carrier": texts(["fuselage"] * needed.sum()),
        "mass": ballast[needed],
        "x": (mass * x - (before.mass * before.x)[at])[needed] / ballast[needed],
        "z": (mass * z - (before.mass * before.z)[at])[needed] / ballast[needed],
    }
    names = [field.name for field in fields(Aboard)[1:]]
    columns = (np.concatenate([getattr(aboard, name), added.get(name, np.zeros(needed.sum()))]) for name in names)
    return Aboard((*aboard.rows, *(f"{loading_name} / added ballast" for loading_name in loading[needed])), *columns)


@solver(reference="Parallel-axis theorem", method="Sums the masses, their moments and their inertias.")
def loadings(aboard: Aboard) -> Loadings:
    """Mass, centre of gravity and inertias of each loading."""
    names = tuple(dict.fromkeys(aboard.loading))
    at = places_of(aboard.loading, names, "loading")

    def total(values: Any) -> Any:
        return np.bincount(at, values)

    mass = total(aboard.mass)
    x, z = total(aboard.mass * aboard.x) / mass, total(aboard.mass * aboard.z) / mass
    aft, up = aboard.x - x[at], aboard.z - z[at]
    return Loadings(
        names, texts(names), mass, x, z,
        ixx=total(aboard.ixx + aboard.mass * up**2),
        iyy=total(aboard.iyy + aboard.mass * (aft**2 + up**2)),
        izz=total(aboard.izz + aboard.mass * aft**2),
        ixz=total(aboard.mass * aft * up),
        fuel=total(aboard.mass * (aboard.role == "fuel")),
        wing_load=total(aboard.mass * (aboard.role != "empty") * (aboard.carrier == "wing")),
    )  # fmt: skip


@solver(
    reference="Convex hull",
    method="Joins every two loadings by a straight line, and takes the foremost and the rearmost line at each mass. "
    "A mass beyond all loadings gets the range of the nearest.",
)
def balance_range(mass: Series[Mass], loaded: Loadings) -> BalanceRange:
    """The centres of gravity that the loadings enclose at each mass."""
    wanted = np.clip(mass, loaded.mass.min(), loaded.mass.max())[:, None, None]
    light, heavy = loaded.mass[:, None], loaded.mass[None, :]
    slack = _ROUNDING * loaded.mass.max()
    between = (light <= wanted + slack) & (wanted <= heavy + slack)
    way = np.clip((wanted - light) / np.maximum(heavy - light, slack), 0, 1)
    x = loaded.x[:, None] * (1 - way) + loaded.x[None, :] * way
    return BalanceRange(np.where(between, x, np.inf).min((1, 2)), np.where(between, x, -np.inf).max((1, 2)))


@dataclass(frozen=True)
class BalanceOutline:
    mass: Series[Mass]
    x: Series[Distance]


@solver(reference="Centre-of-gravity envelope", method="Joins the corners in the order given, and closes the figure.")
def balance_outline(mass: Series[Mass], x: Series[Distance]) -> BalanceOutline:
    """Closed outline of the limits of mass and centre of gravity."""
    return BalanceOutline(np.append(mass, mass[0]), np.append(x, x[0]))
