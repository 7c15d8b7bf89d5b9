"""A thin-walled beam under all its load cases: the worst station of each wall and cap, and how far it deforms."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver
from standards.quantities import (
    Angle,
    Distance,
    Force,
    Labels,
    Length,
    Pressure,
    Ratio,
    Series,
    Stress,
    Texts,
    Unavailable,
    Values,
)
from standards.shells.buckled import BuckledResponse, Pull, Riveting
from standards.shells.cap_checks import LoadedCap
from standards.shells.checks import Check, Uncovered
from standards.shells.cuts import Beam
from standards.shells.loading import Loading, Response, SectionLoads, integral, loading_of, warping_at
from standards.shells.model import Model
from standards.shells.overview import Along, Drawing, Rigidity, along_the_beam, drawing_of
from standards.shells.panel_checks import LoadedPanel, PanelLimits
from standards.shells.tipping import sideways_check
from standards.shells.wall_checks import wall_checks
from standards.tables import column_names, joined_tables

_TABLES = ("strength", "yielding", "buckling", "sandwich", "cap_strength", "cap_buckling", "bonds")


@dataclass(frozen=True)
class Results:
    """A row for each case and each wall or cap, at the station and in the mode that come nearest to failure.

    The stresses are those of the faces. Each limit is the stress that gives this failure alone, or 0 if none does.
    `added` is the part of the utilisation that comes from a web's crushing, or from bending by buckled sheet.
    """

    rows: Labels
    case: Texts
    part: Texts
    station: Series[Distance]
    stress: Series[Stress]
    limit: Series[Stress]
    shear_stress: Series[Stress]
    shear_limit: Series[Stress]
    added: Series[Ratio]
    utilisation: Series[Ratio]


@dataclass(frozen=True)
class Whole:
    """By case, the share of the beam's buckling load at ultimate load, and its largest deformation at limit load."""

    rows: Labels
    column_share: Series[Ratio]
    deflection: Series[Length]
    twist: Series[Angle]


@dataclass(frozen=True)
class Shape:
    """The deflection along z at limit load, by case and then by station."""

    case: Texts
    station: Series[Distance]
    deflection: Series[Length]


@dataclass(frozen=True)
class Fibres:
    """The highest stress at limit load in each material that runs along a cap, and in the rovings along a wall."""

    rows: Labels
    fibre: Texts
    stress: Series[Stress]


@dataclass(frozen=True)
class Seams:
    """The highest load on one rivet of each wall, for each thickness that it has."""

    rows: Labels
    thickness: Series[Length]
    ultimate_load: Series[Force]
    limit_load: Series[Force]


@dataclass(frozen=True)
class Twisting:
    """The lowest torsional rigidity of any case at each cut."""

    station: Series[Distance]
    rigidity: Series[Rigidity]


@dataclass(frozen=True)
class Analysis:
    strength: Results
    yielding: Results
    buckling: Results
    sandwich: Results
    cap_strength: Results
    cap_buckling: Results
    bonds: Results
    whole: Whole
    shape: Shape
    fibres: Fibres
    along: Along
    drawing: Drawing
    seams: Seams
    twisting: Twisting
    buckles_at_limit: bool


@solver(
    reference="Thin-walled beam theory; classical lamination theory; NASA SP-8007",
    method="The beam is cut at each station of its loads, and on both sides of each end of a ply. Plane sections give "
    "the strains, and the cells' common twist gives the shear flows. Each ply is held to Hoffman's criterion and the "
    "maximum stress, between its rivets and with what the air's pressure bends a sandwich skin by. "
    "Panels buckle as simply supported, with the shear of their cores. A bond strength of 0 checks no bond. "
    "Where frames are given, metal sheet between two caps keeps only its effective width, and takes diagonal tension.",
)
def analysis(
    model: Model,
    loads: SectionLoads,
    pressure: Pressure,
    bond_strength: Stress,
    rivets: Riveting,
    even_share: Ratio = 1.0,
) -> Analysis:
    """Every check of every wall and cap, in every case. `even_share` of the pressure bends the skins."""
    if bond_strength:
        open_unless(model.walls.bond_width > 0, "each wall of a bonded beam needs its bond_width")
    if rivets.frames.thickness:
        open_unless(model.walls.rivet_pitch > 0, "where sheet may buckle, each wall needs its rivet_pitch")
    loading, limits = loading_of(Beam(model), loads), PanelLimits()
    checks: dict[str, list[tuple[int, Check]]] = defaultdict(list)
    uncovered: dict[str, str] = {}
    responses, warping = [], warping_at(loading)
    for index in range(len(loading.cuts)):
        place = (loading, index, warping.get(index))
        responses.append(BuckledResponse(*place, rivets) if rivets.frames.thickness else Response(*place))
        for check in _checks(responses[-1], limits, pressure, even_share, bond_strength, rivets.hole):
            if isinstance(check, Uncovered):
                uncovered.setdefault(check.table, check.reason)
            else:
                checks[check.table].append((index, check))
    softening = [response.softening(_of_fields(response, "stiffness_share")) for response in responses]
    rates = [
        [*own.curvature, *(own.shear_strain * np.maximum(softer, _softest_field(own))), own.twist_rate * softer]
        for own, softer in zip(responses, softening, strict=True)
    ]
    rigidity = [
        cut.section.torsional_rigidity / softer.max() for cut, softer in zip(loading.cuts, softening, strict=True)
    ]
    strains = [response.highest_limit_strains() for response in responses]
    tables: list[Values] = [
        Unavailable(uncovered[name]) if name in uncovered else _results(checks[name], loading) for name in _TABLES
    ]
    strength, yielding, buckling, sandwich, cap_strength, cap_buckling, bonds = tables
    whole, shape = _deformation(loading, np.array(rates))
    along, drawing = along_the_beam(loading.cuts, checks), drawing_of(loading.cuts, checks)
    return Analysis(
        strength,
        yielding,
        buckling,
        sandwich,
        cap_strength,
        cap_buckling,
        bonds,
        whole,
        shape,
        _fibres(model, np.max(strains, axis=0)),
        along,
        drawing,
        _seams(responses),
        Twisting(along.station, np.array(rigidity)),
        any(isinstance(response, BuckledResponse) and response.buckles_at_limit for response in responses),
    )


@solver(reference="The analysis of the beam", method="Takes the case with the highest utilisation.")
def governing(results: Analysis) -> Results:
    """The worst case of each wall and cap in each check, with the stresses in its faces."""
    worst = []
    for table in (getattr(results, name) for name in _TABLES):
        if isinstance(table, Results):
            grid = table.utilisation.reshape(len(set(table.part)), -1)
            rows = grid.argmax(axis=1) + np.arange(len(grid)) * grid.shape[1]
            names = tuple(table.rows[row].removeprefix(f"{table.case[row]} / ") for row in rows)
            worst.append(Results(names, *(getattr(table, name)[rows] for name in column_names(Results))))
    return joined_tables(*worst)


def _checks(
    response: Response, limits: PanelLimits, pressure: float, even_share: float, bond_strength: float, hole: float
) -> Iterator[Check | Uncovered]:
    panels = [LoadedPanel(response, run, limits) for run in response.cut.runs]
    moments = np.zeros((len(response.cut.section.ends), len(response.to_ultimate)))
    for loaded in panels:
        for segments, moment in loaded.pressure_moments(even_share * pressure):
            moments[segments] = moment
    yield from wall_checks(response, bond_strength, hole, moments)
    if not response.cut.section.cell_count:
        yield sideways_check(response)
    buckled = response if isinstance(response, BuckledResponse) else None
    sheets = {id(panel.run): panel for panel in buckled.panels} if buckled else {}
    for run, loaded in zip(response.cut.runs, panels, strict=True):
        for check in loaded.checks(pressure):
            if buckled and id(run) in sheets and isinstance(check, Check):
                yield from buckled.field_checks(sheets[id(run)], check, loaded.curvature)
            else:
                yield check
    for cap in response.cut.caps:
        yield from LoadedCap(response, cap, buckled.pull_on(cap) if buckled else Pull(), hole).checks(bond_strength)


def _of_fields(response: Response, name: str) -> Values:
    """A factor of the tension fields by segment and case, which is 1 where there is none."""
    if isinstance(response, BuckledResponse):
        return response.by_segment(name, 1.0)
    return np.ones((len(response.cut.section.ends), 1))


def _softest_field(response: Response) -> Values:
    """What multiplies the shear strain of the softest panel, which may be the web that takes all of the shear."""
    return 1 / _of_fields(response, "stiffness_share").min(axis=0)


def _seams(responses: list[Response]) -> Values:
    walls = responses[0].cut.beam.model.walls
    highest: dict[tuple[str, float], Values] = defaultdict(lambda: np.zeros(2))
    if not np.all(walls.rivet_pitch > 0):
        return Unavailable("each wall of a riveted beam needs its rivet_pitch")
    for response in responses:
        flows = response.flow.max(axis=1) * _of_fields(response, "rivet_factor")
        for index, wall in enumerate(response.cut.walls):
            load = flows[response.cut.beam.layout.wall == index].max(axis=0) * walls.rivet_pitch[index]
            key = walls.wall[index], wall.thickness
            highest[key] = np.maximum(highest[key], [load.max(), (load * response.limit_share).max()])
    rows = tuple(f"{name} / {1000 * thickness:.3g} mm" for name, thickness in highest)
    return Seams(rows, np.array([thickness for _, thickness in highest]), *np.transpose([*highest.values()]))


def _results(checks: list[tuple[int, Check]], loading: Loading) -> Values:
    if not checks:
        return Unavailable("no wall or cap has such a check")
    by_part: dict[str, list[tuple[int, Check]]] = defaultdict(list)
    for index, check in checks:
        by_part[check.part].append((index, check))
    cases, rows, columns = loading.cases, [], []
    for part, own in by_part.items():
        cells = np.empty((len(own), 7, len(cases)))
        for row, (index, check) in enumerate(own):
            for column, values in enumerate((loading.cuts[index].station, *check[4:], check.utilisation)):
                cells[row, column] = values
        worst = cells[:, -1].argmax(axis=0)
        places = [f"{part} / {check.mode} / {loading.cuts[index].station:.4g} m" for index, check in own]
        rows += [f"{case} / {places[row]}" for case, row in zip(cases, worst.tolist(), strict=True)]
        columns.append(cells[worst, :, np.arange(len(cases))])
    names = (
        np.tile(np.array(cases, dtype=object), len(by_part)),
        np.repeat(np.array([*by_part], dtype=object), len(cases)),
    )
    return Results(tuple(rows), *names, *np.vstack(columns).T)


def _fibres(model: Model, strains: Values) -> Values:
    layers, found = model.layers, {}
    parts, layups = (*model.walls.wall, *model.caps.rows), (*model.walls.layup, *model.caps.layup)
    for part, layup, strain in zip(parts, layups, strains, strict=True):
        counts = (layers.fibre != "other") | (part in model.caps.rows)
        for layer in np.flatnonzero(counts & (layers.layup == layup) & (np.abs(np.sin(layers.angle)) < 1 / 2)):
            found[f"{part} / {layers.material[layer]}"] = layers.fibre[layer], strain * layers.modulus_1[layer]
    if not found:
        return Unavailable("no rovings run along it")
    return Fibres(tuple(found), *map(np.array, zip(*found.values(), strict=True)))


def _deformation(loading: Loading, rates: Values) -> tuple[Whole, Shape]:
    """The beam is clamped at its start. `rates` has two curvatures, two shear strains and the rate of twist."""
    stations = np.array([cut.station for cut in loading.cuts])
    rates = rates * loading.to_yield / loading.to_ultimate
    bend, steps = -rates[:, :2], np.diff(stations)[:, None, None]
    rise = integral(bend, stations)[:-1] * steps + (2 * bend[:-1] + bend[1:]) * steps**2 / 6
    shape = np.concatenate([np.zeros_like(rise[:1]), np.cumsum(rise, axis=0)]) + integral(rates[:, 2:4], stations)
    twist = np.abs(integral(rates[:, 4], stations)).max(axis=0)
    whole = Whole(tuple(loading.cases), loading.column_share, np.linalg.norm(shape, axis=1).max(axis=0), twist)
    cases = np.repeat(np.array(loading.cases, dtype=object), len(stations))
    return whole, Shape(cases, np.tile(stations, len(loading.cases)), shape[:, 1].T.ravel())
