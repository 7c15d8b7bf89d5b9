"""Builds thin-walled beams without a case file, in N and mm. A beam is 1000 mm long unless its loft says otherwise."""

from dataclasses import fields

import numpy as np

from standards.shells import analysis, loading, lofts, model, outlines
from standards.shells.buckled import no_riveting
from standards.shells.cuts import Beam
from tests.standards.walls import layers

LOADS = ("axial", "stretching_y", "stretching_z", "shear_y", "shear_z", "torque")
SIDES = {"floor": "AB", "right": "BC", "deck": "CD", "left": "DA"}
_DEFAULTS = {"path": "outline", "web_at": "edge", "lies": "under-skin", "run_out": 10.0, "held": "one"}


def table(record, rows, **defaults):
    """A record of columns. A cell that a row leaves out has its default, or else 0."""
    full = [_DEFAULTS | defaults | row for row in rows]
    columns = {it.name: np.array([row.get(it.name, 0.0) for row in full]) for it in fields(record)}
    return record(**{name: tuple(map(str, cells)) if name == "rows" else cells for name, cells in columns.items()})


def corners(width, height):
    return {
        name: (y * width / 2, z * height / 2) for name, y, z in zip("ABCD", (-1, 1, 1, -1), (-1, -1, 1, 1), strict=True)
    }


def wall_row(name, layup, ends, **others):
    return {"wall": name, "layup": layup, "start": ends[0], "end": ends[1], **others}


def cap_rows(points, layup, width, **others):
    return [{"rows": point, "point": point, "layup": layup, "width": width, **others} for point in points]


def beam(points, walls, layups, caps=(), loft=({}, {"station": 1000}), ribs=(), rib_spacing=0.0, cutouts=()):
    """`points` have their y and z, or their angle in degrees on an ellipse. Without any it is a plain tube."""
    paths, names, places = table(outlines.Paths, walls), np.array([*points]), np.array([*points.values()], dtype=float)
    if not points:
        outline = outlines.ring_outline(paths)
    elif places.ndim == 1:
        outline = outlines.ellipse_outline(outlines.EllipsePoints(names, np.radians(places)), paths)
    else:
        outline = outlines.listed_outline(outlines.ListedPoints(names, *places.T), paths)
    return model.model(
        outline,
        lofts.typed_loft(table(lofts.Loft, loft), outline),
        table(model.Walls, walls),
        model.listed_caps(table(model.Caps, caps)) if caps else model.no_caps(),
        layers(**layups),
        np.array(ribs, dtype=float),
        rib_spacing,
        model.listed_cutouts(table(model.Cutouts, cutouts)) if cutouts else model.no_cutouts(),
    )


def loads_of(*cases, stations=(0, 1000), to_ultimate=1.0, is_cantilever=False, column_share=0.0):
    """Each case names its loads, which are even or listed by station. The load at yield is 0.7 of the ultimate one."""
    each = np.ones(len(cases) * len(stations))
    return loading.SectionLoads(
        np.repeat([f"case {number}" for number in range(len(cases))], len(stations)),
        np.tile(np.array(stations, dtype=float), len(cases)),
        *(np.concatenate([case.get(name, 0) * np.ones(len(stations)) for case in cases]) for name in LOADS),
        to_ultimate * each,
        0.7 * to_ultimate * each,
        column_share * each,
        is_cantilever,
    )


def responses(described, *cases, **options):
    loaded = loading.loading_of(Beam(described), loads_of(*cases, **options))
    warping = loading.warping_at(loaded)
    return [loading.Response(loaded, index, warping.get(index)) for index in range(len(loaded.cuts))]


def analysed(described, *cases, pressure=0.0, bond_strength=0.0, rivets=None, **options):
    return analysis.analysis(described, loads_of(*cases, **options), pressure, bond_strength, rivets or no_riveting())


def figures(check, case=0):
    """The utilisation, then the stress and its limit, then the shear stress and its limit."""
    return [np.ravel(value)[min(case, np.size(value) - 1)] for value in check[3:8]]


def figures_in(results, part, case=0):
    """The same from a table of results."""
    row = np.flatnonzero(results.part == part)[case]
    return [getattr(results, name)[row] for name in ("utilisation", "stress", "limit", "shear_stress", "shear_limit")]


def mode_in(results, part, case=0):
    return results.rows[np.flatnonzero(results.part == part)[case]].split(" / ")[2]
