"""A project's materials and lay-ups, and the wall that a lay-up is at each station."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver, valid_if
from standards.laminates.panels import is_core
from standards.laminates.walls import Wall
from standards.quantities import (
    Angle,
    Count,
    Density,
    Distance,
    Labels,
    Length,
    Ratio,
    Series,
    Stress,
    Texts,
    Values,
)
from standards.tables import column_names

_LISTING = "The project's list of materials"


@dataclass(frozen=True)
class Plies:
    """Fabrics, rovings and woods."""

    material: Texts
    family: Texts
    fibre: Texts
    basis: Texts
    thickness: Series[Length]
    density: Series[Density]
    modulus_1: Series[Stress]
    modulus_2: Series[Stress]
    shear_modulus: Series[Stress]
    poisson: Series[Ratio]
    tension_1: Series[Stress]
    compression_1: Series[Stress]
    tension_2: Series[Stress]
    compression_2: Series[Stress]
    shear: Series[Stress]


@dataclass(frozen=True)
class Materials(Plies):
    """Materials of every family in one form. What a family does not have is 0."""

    rows: Labels
    yield_strength: Series[Stress]
    cell_size: Series[Length]
    min_thickness: Series[Length]
    max_thickness: Series[Length]


@dataclass(frozen=True)
class Cores:
    material: Texts
    family: Texts
    basis: Texts
    density: Series[Density]
    modulus: Series[Stress]
    shear_modulus: Series[Stress]
    compression: Series[Stress]
    shear: Series[Stress]
    cell_size: Series[Length]


@dataclass(frozen=True)
class Metals:
    material: Texts
    basis: Texts
    density: Series[Density]
    modulus: Series[Stress]
    poisson: Series[Ratio]
    ultimate_strength: Series[Stress]
    yield_strength: Series[Stress]
    compressive_yield: Series[Stress]
    shear_strength: Series[Stress]
    min_thickness: Series[Length]
    max_thickness: Series[Length]


@dataclass(frozen=True)
class Schedule:
    """The lay-ups as the shop writes them. A thickness of 0 is that of the material."""

    rows: Labels
    layup: Texts
    material: Texts
    count: Series[Count]
    thickness: Series[Length]
    angle: Series[Angle]
    start: Series[Distance]
    end: Series[Distance]


@dataclass(frozen=True)
class Layers(Materials):
    """Each row of the schedule with its material, and with the thickness of all its plies."""

    layup: Texts
    angle: Series[Angle]
    start: Series[Distance]
    end: Series[Distance]


@solver(reference=_LISTING, method="Takes each ply as it is given.")
def ply_materials(plies: Plies) -> Materials:
    """The fabrics, rovings and woods."""
    return _materials(plies.material, **{name: getattr(plies, name) for name in column_names(Plies)})


@solver(reference=_LISTING, method="A core is held to its compressive strength in tension too.")
def core_materials(cores: Cores) -> Materials:
    """The foams and honeycombs."""
    open_unless((cores.family == "honeycomb") == (cores.cell_size > 0), "a honeycomb has a cell_size, and a foam none")
    own = {name: getattr(cores, name) for name in ("family", "basis", "density", "shear_modulus", "shear", "cell_size")}
    return _materials(cores.material, **own, **_isotropic(cores.modulus, cores.compression), poisson=0.3)


@solver(reference=_LISTING, method="A metal is isotropic, and has the lower of its two yield strengths.")
def metal_materials(metals: Metals) -> Materials:
    """The metal sheets."""
    own = {name: getattr(metals, name) for name in ("basis", "density", "poisson", "min_thickness", "max_thickness")}
    return _materials(
        metals.material,
        **own,
        **_isotropic(metals.modulus, metals.ultimate_strength),
        family="metal",
        shear_modulus=metals.modulus / (2 * (1 + metals.poisson)),
        shear=metals.shear_strength,
        yield_strength=np.minimum(metals.yield_strength, metals.compressive_yield),
    )


@solver(reference=_LISTING, method="Looks up the material of each row of the schedule.")
def layers(schedule: Schedule, materials: Materials) -> Layers:
    """Every layer of every lay-up."""
    known = {name: row for row, name in enumerate(materials.material)}
    valid_if(len(known) == len(materials.material), "two materials have one name")
    for row, name in zip(schedule.rows, schedule.material, strict=True):
        open_unless(name in known, f"'{row}' is of '{name}', which is none of the materials {', '.join(known)}")
    columns = {
        name: getattr(materials, name)[[known[own] for own in schedule.material]] for name in column_names(Materials)
    }
    each = np.where(schedule.thickness > 0, schedule.thickness, columns["thickness"])
    is_covered = (each >= columns["min_thickness"]) & (
        (each <= columns["max_thickness"]) | (columns["max_thickness"] == 0)
    )
    for index, row in enumerate(schedule.rows):
        open_unless(each[index] > 0, f"give '{row}' a thickness, since its material has none")
        open_unless(is_covered[index], f"the strengths of '{row}' hold for stock of another thickness")
        valid_if(schedule.start[index] < schedule.end[index], f"'{row}' must end beyond its start")
    columns["thickness"] = each * schedule.count
    placed = {name: getattr(schedule, name) for name in ("rows", "layup", "angle", "start", "end")}
    return Layers(**columns, **placed)


@solver(reference=_LISTING, method="Adds the plies on each side of a core. Plies that start or end are left out.")
def face_ratio(all_layers: Layers) -> Ratio:
    """The thicker face over the thinner one, in the sandwich in which they differ most. It is 1 without a sandwich."""
    is_whole = (all_layers.start == all_layers.start.min()) & (all_layers.end == all_layers.end.max())
    is_core, ratios = np.isin(all_layers.family, ["foam", "honeycomb"]), [1.0]
    for layup in dict.fromkeys(all_layers.layup[is_core]):
        own = all_layers.layup == layup
        plies, is_inner = (all_layers.thickness * (is_whole & ~is_core))[own], np.cumsum(is_core[own]) > 0
        thinner, thicker = sorted((plies[is_inner].sum(), plies[~is_inner].sum()))
        if thinner:
            ratios.append(thicker / thinner)
    return float(max(ratios))


class Layups:
    """Gives the wall that a lay-up is at a station. Stations with the same plies share one wall."""

    def __init__(self, all_layers: Layers) -> None:
        self.layers = all_layers
        self._walls: dict[bytes, Wall] = {}

    def rows_of(self, layup: str) -> Values:
        """Which layers belong to the lay-up."""
        rows = self.layers.layup == layup
        open_unless(rows.any(), f"there is no lay-up '{layup}' among {', '.join(dict.fromkeys(self.layers.layup))}")
        return rows

    def steps(self, layup: str) -> Values:
        """The stations at which one of its plies starts or ends."""
        rows = self.rows_of(layup)
        return np.unique([self.layers.start[rows], self.layers.end[rows]])

    def wall(self, layup: str, station: float) -> Wall | None:
        """The lay-up at this station, if it has a ply there."""
        rows = self.rows_of(layup) & (self.layers.start <= station) & (station <= self.layers.end)
        if not rows.any():
            return None
        if (key := rows.tobytes()) not in self._walls:
            self._walls[key] = _wall(layup, self.layers, rows)
        return self._walls[key]


def _refuse_core_among_plies(source: Layers, rows: Values) -> None:
    """As a ply, a core would add its depth to the wall without ever shearing or letting a face wrinkle."""
    plies = np.flatnonzero(rows & np.isin(source.family, ["composite", "wood"]))
    if len(plies) < 3:
        return
    is_soft = is_core(source.modulus_1[plies], source.shear_modulus[plies])
    stiff = plies[~is_soft]
    for ply in plies[is_soft]:
        open_unless(
            not (np.any(stiff < ply) and np.any(stiff > ply)),
            f"'{source.material[ply]}' is as soft as a core between stiffer plies; list it under cores",
        )


def _wall(name: str, source: Layers, rows: Values) -> Wall:
    _refuse_core_among_plies(source, rows)
    elastic = (source.modulus_1, source.modulus_2, source.shear_modulus, source.poisson)
    strengths = (source.tension_1, source.compression_1, source.tension_2, source.compression_2, source.shear)
    return Wall(
        name,
        family=source.family[rows],
        thicknesses=source.thickness[rows],
        angle=source.angle[rows],
        elastic=np.array(elastic)[:, rows],
        strengths=np.array(strengths)[:, rows],
        yields=source.yield_strength[rows],
        cell_size=source.cell_size[rows],
        density=source.density[rows],
    )


def _isotropic(modulus: Values, strength: Values) -> dict[str, Values]:
    strengths = dict.fromkeys(("tension_1", "compression_1", "tension_2", "compression_2"), strength)
    return {"modulus_1": modulus, "modulus_2": modulus, **strengths}


def _materials(names: Values, **known: Values) -> Materials:
    cells = dict.fromkeys(column_names(Materials), 0.0) | {"material": names, "fibre": "other"} | known
    return Materials(rows=tuple(names), **{name: np.broadcast_to(cell, len(names)) for name, cell in cells.items()})
