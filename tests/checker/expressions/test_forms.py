"""The forms in which a formula can be written, on a kind of the user's own."""

import pytest

from checker import InputRefused

KIND = """
kind: plate
description: A plate.
inputs:
  width: {unit: mm, description: Width}
  grade: {type: choice, options: [soft, hard], description: Grade}
  holes:
    type: table
    key: [hole]
    description: Holes
    columns: {hole: {type: text}, x: {unit: mm}}
constants:
  widest: {value: 100 mm, description: Widest plate}
derived:
  value: FORM
"""
PACK = """
standard: house
edition: "1"
rules:
  - {id: R, clause: "1", title: T, source: text, applies_to: plate, means: analysis, require: value <= 1 m}
"""
ROWS = "{cases: [{when: width < 10 mm, then: 1 mm}, {when: width < 50 mm, then: 2 mm}, {otherwise: width}]}"
RANGED = "{formula: width, open_if: {when: width > widest, says: 'the method ends at {widest}'}}"


@pytest.fixture
def plate(write, check):
    def run(form, inputs, others=""):
        write("rules/kinds/plate.yaml", KIND.replace("FORM", form))
        write("rules/house/pack.yaml", PACK)
        items = f"{{plate: {{kind: plate, {inputs}}}, {others}}}"
        return check(write("case.yaml", f"{{format: 1, name: P, rules: [rules], basis: [house], items: {items}}}"))

    return run


@pytest.mark.parametrize(("width", "millimetres"), [(5, 1), (10, 2), (49, 2), (70, 70)])
def test_the_first_row_that_holds_gives_the_value(plate, width, millimetres):
    assert plate(ROWS, f"width: {width} mm").value("plate.value") == pytest.approx(millimetres / 1000)


def test_no_row_that_holds_leaves_the_finding_open(plate):
    finding = plate("{cases: [{when: grade == 'soft', then: width}]}", "grade: hard").finding("R")
    assert (finding.status, finding.reason) == ("open", "no row of value holds")


def test_a_value_outside_its_methods_range_is_open_with_the_limit(plate):
    assert plate(RANGED, "width: 100 mm").finding("R").status == "pass"
    finding = plate(RANGED, "width: 101 mm").finding("R")
    assert (finding.status, finding.reason) == ("open", "the method ends at 100 mm")


def test_named_arguments_may_stand_in_any_order(plate):
    form = "{call: loads.forward_limit, with: {at_mass: 5 kg, x: '[1 mm, 3 mm]', mass: '[0 kg, 10 kg]'}}"
    assert plate(form, "").value("plate.value") == pytest.approx(0.002)


@pytest.mark.parametrize(
    ("form", "says"),
    [
        ("{cases: [{when: width < 1 kg, then: width}]}", "in 'width < 1 kg'"),
        ("{cases: [{otherwise: width}, {when: width > 0, then: width}]}", "never reached"),
        ("{formula: width, stack: [width]}", "give one of them"),
        ("{call: loads.forward_limit, with: {at_mass: 5 kg}}", "the call of loads.forward_limit"),
    ],
)
def test_a_message_quotes_what_was_typed(plate, form, says):
    with pytest.raises(InputRefused, match=says):
        plate(form, "width: 1 mm")


def test_a_link_may_hold_a_quantity_and_a_cell_may_hold_a_link(plate):
    inputs = (
        "width: {equals: other.width + 195 mm}, holes: [{hole: a, x: 1 mm}, {hole: b, x: {equals: other.width / 2}}]"
    )
    checked = plate("width + total(holes.x)", inputs, "other: {kind: plate, width: 10 mm, holes: [{hole: a, x: 0 mm}]}")
    assert checked.value("plate.value") == pytest.approx(0.205 + 0.006)


def test_a_kind_that_lacks_what_a_shared_part_needs_is_named(plate):
    with pytest.raises(InputRefused, match=r"plate.yaml:\d+: plate includes a part that needs 'material_thickness'"):
        plate("width\ninclude: ['bundled:kinds/common/material.yaml']", "width: 1 mm")
