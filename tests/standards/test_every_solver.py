"""Every solver gives the same answer in any system of units, on arguments that the examples hand it."""

import dataclasses
from functools import cache
from pathlib import Path
from unittest import mock

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.evaluating.examples import run_examples
from checker.evaluating.values import interpreter
from checker.evaluating.values.calls import call
from checker.expressions.program import Program
from checker.expressions.registry import Registry, Unavailable, record_slots
from checker.model.types import Quantity, RecordType
from checker.model.values import Column, Gap, Record
from checker.reading.rules.library import Library

CASES = Path(__file__).parents[2] / "cases"
STRUT = "{{strut: {0}, x: {1} in, y: 100 in, z: 89 in, foot_x: {1} in, foot_y: 23 in, foot_z: 40 in}}"
BRACED_WING = [
    "wing.bracing=two-struts",
    "wing.root_y=23 in",
    f"wing.struts=[{STRUT.format('front', 78)}, {STRUT.format('rear', 112)}]",
    f"wing.lift_table=[{', '.join(f'{{y: {y} in, first: 0, second: 1}}' for y in range(0, 201, 20))}]",
    "wing.test_case=manoeuvre / CG2 / A",
    "wing.clamps=[{clamp: inner, position: 1 m}, {clamp: outer, position: 4 m}]",
]
FABRIC = (
    "modulus_1: 60 GPa, modulus_2: 60 GPa, shear_modulus: 4 GPa, poisson: 0.05, tension_1: 656 MPa,"
    " compression_1: 500 MPa, tension_2: 656 MPa, compression_2: 500 MPa, shear: 57 MPa"
)
LAMINATED_SPAR = [
    "wing_spar.walls=laminate",
    f"wing_spar.ply_materials=[{{material: fabric, {FABRIC}}}]",
    "wing_spar.layups=[{ply: a, layup: wall, material: fabric, thickness: 1 mm, angle: 45 deg}]",
    "wing_spar.bays=[{bay: all, station: 0.55 m, height: 200 mm, cap_width: 40 mm, upper_cap: 8 mm, lower_cap: 8 mm,"
    " cap_leg: 30 mm, rib_spacing: 400 mm, web_layup: wall}]",
]
OTHER_COMPOSITE = [
    "root.layout=carry-through",
    "root.pin_spacing=400 mm",
    "stub.loads={equals: root.carry_through_loads}",
    "tailplane.all_moving={gearing: 1.5, trim_up: 4 deg, trim_down: 4 deg}",
    "boom.points=[{point: top, angle: 90 deg}]",
]
OTHER_ROCKET = [
    "flight.simulation=Nominal",
    "flight.slopes=[{part: Nose, slope: 2, station: 0.4 m}, {part: Fins, slope: 8, station: 2.45 m}]",
    "rocket.bolted_flanges=[{place: behind Nose}]",
]
# For what no example has.
VARIANTS = [
    ("student-rocket", OTHER_ROCKET),
    ("six-seater", BRACED_WING),
    ("two-seater", [*LAMINATED_SPAR, "balance.corner_loadings=true"]),
    ("composite-ultralight", OTHER_COMPOSITE),
]


# Users' packs may still call these, in place of `stack`. They only copy rows, which test_tables.py shows.
STACKING = (".joined", ".no_cases")
# They may also call the linear solvers of a frame, which share their code with the ones that the kind calls.
LINEAR_FRAMES = (".under_loads", ".under_engine")
SOLVERS = [
    function
    for function in Registry()
    if not function.is_formula and not function.name.endswith(STACKING + LINEAR_FRAMES)
]


@cache
def calls_in_examples():
    calls = {}

    def recording(function, arguments, unknown):
        result = call(function, arguments, unknown)
        if not isinstance(result, Gap):
            calls.setdefault(function.name, (arguments, unknown, result))
        return result

    with mock.patch.object(interpreter, "call", recording):
        checker.check(CASES)
        for example, settings_of_it in VARIANTS:
            checker.check(CASES / example, settings=settings_of_it)
        library = Library()
        program = Program(library.kind, library.registry)
        for pack in library.packs():
            for rule in pack.rules:
                run_examples(rule, pack, program)
    return calls


def rescaled(value, value_type, scales):
    """The value with the units of mass, length, time and temperature each changed by its scale."""
    if isinstance(value, Gap | Unavailable):
        return value
    if isinstance(value, Record):
        fields = {name: rescaled(part, value_type.fields[name], scales) for name, part in value.fields.items()}
        return Record(fields, original=value.original and rescaled(value.original, value_type, scales))
    if isinstance(value_type, RecordType):
        parts = {it.name: rescaled(getattr(value, it.name), it.type, scales) for it in record_slots(type(value))}
        return dataclasses.replace(value, **parts)
    if not isinstance(value_type, Quantity):
        return value
    factor = np.prod(np.power(scales, value_type.dimension.exponents[:4]))
    return Column(value.rows, value.values * factor) if isinstance(value, Column) else np.multiply(value, factor)


def assert_alike(found, expected):
    if isinstance(expected, Record):
        for name in expected.fields.keys() - {"residual", "iterations"}:
            assert_alike(found.fields[name], expected.fields[name])
    elif isinstance(expected, float) or (isinstance(expected, Column) and expected.is_numeric):
        found, expected = (getattr(it, "values", it) for it in (found, expected))
        np.testing.assert_allclose(found, expected, rtol=1e-5, atol=1e-9 + 1e-7 * np.abs(np.nan_to_num(expected)).max())
    else:
        assert type(found) is type(expected)


@pytest.mark.parametrize("function", SOLVERS, ids=lambda it: it.name)
@settings(max_examples=4)
@given(scales=st.tuples(*[st.sampled_from([4.0, 0.25, 16.0])] * 4))
def test_it_is_dimensionally_consistent(function, scales):
    assert function.name in calls_in_examples(), "no example case and no rule's example reaches this solver"
    arguments, unknown, result = calls_in_examples()[function.name]
    changed = [rescaled(value, slot.type, scales) for value, slot in zip(arguments, function.arguments, strict=True)]
    assert_alike(call(function, changed, unknown), rescaled(result, function.result.type, scales))
