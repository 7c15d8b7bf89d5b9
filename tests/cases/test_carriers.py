"""Properties of the load path, on the two-seater under FAR 23 with every review taken as done."""

from dataclasses import replace
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker import Status
from checker.evaluating.evaluate import apply_rules
from checker.evaluating.values.recalculation import judged_again
from checker.evaluating.values.related import linked_items
from checker.evaluating.values.scope import Evaluation
from checker.model.expression import Expression
from checker.reading.cases.case import read_case
from checker.reading.rules.library import bundled_library
from checker.structure.load_paths import follow_loads
from tests.conftest import CASES

CASE, PROGRAM = read_case(CASES / "two-seater" / "case.yaml", bundled_library())
CASE = replace(CASE, basis=tuple(pack for pack in CASE.basis if pack.standard == "far-23"))
CARRIERS = [name for name, item in CASE.items.items() if item.kind.carries_loads]
LOADS = ("load", "axial_load", "force_y", "force_z", "bending_moment", "torque")
LINKED_LOADS = [
    (name, load)
    for name in CARRIERS
    for load in LOADS
    if load in CASE.items[name].given and CASE.items[name].given[load].links
]


@cache
def calculated():
    evaluation = Evaluation(CASE, PROGRAM)
    findings = apply_rules(evaluation)
    return evaluation, [
        replace(it, status=Status.PASS, reasons=()) if it.status == Status.OPEN else it for it in findings
    ]


@cache
def met_without(*deleted):
    evaluation, findings = calculated()
    left = replace(CASE, items={name: item for name, item in CASE.items.items() if name not in deleted})
    kept = {key: scope.nodes for key, scope in evaluation.scopes.items() if key[0] not in deleted}
    followed = follow_loads([it for it in findings if it.item not in deleted], evaluation.revised(left, kept))
    return {(it.rule, it.item) for it in followed if it.definition.carried and it.status == Status.PASS}


def with_its_dependants(name):
    needing = [
        it.name for it in CASE.items.values() if it.name != name and name in (*it.refers_to, *linked_items(it, CASE))
    ]
    return {name}.union(*map(with_its_dependants, needing))


@given(st.sets(st.sampled_from(CARRIERS), min_size=1, max_size=3))
def test_deleting_carriers_never_shows_a_rule_on_loads(names):
    assert met_without(*sorted(set().union(*map(with_its_dependants, names)))) <= met_without()


@pytest.mark.parametrize(
    ("part", "rule"),
    [
        ("wing_pin", "FAR-WING-GUSTS"),
        ("wing_lug", "FAR-WING-MANOEUVRES"),
        ("wing_shear_bolts", "FAR-WING-GUSTS"),
        ("wing_rear_bolts", "FAR-WING-GUSTS"),
        ("carry_through_caps", "FAR-WING-UNBALANCED"),
        ("tail_bolts", "FAR-TAIL-GUSTS"),
        ("fin_bolts", "FAR-FIN-GUSTS"),
        ("fin_front_fitting", "FAR-FIN-GUSTS"),
        ("aileron_hinges", "FAR-AILERON"),
        ("elevator_hinges", "FAR-ELEVATOR"),
        ("rudder_hinges", "FAR-RUDDER"),
        ("flap_hinges", "FAR-FLAP-LOADS"),
    ],
)
def test_deleting_a_fitting_a_hinge_or_a_pin_opens_the_loads_that_it_carried(part, rule):
    assert rule in {lost for lost, _ in met_without() - met_without(*sorted(with_its_dependants(part)))}


@given(st.sampled_from(LINKED_LOADS), st.floats(1.01, 4))
def test_larger_loads_on_a_part_never_raise_its_lowest_margin(linked, factor):
    """All of the part's loads grow together, since one alone may relieve another."""
    evaluation, findings = calculated()
    item = CASE.items[linked[0]]
    grown = {
        name: replace(it, value=Expression(f"{factor} * ({it.value.text})", it.location))
        for name, it in item.given.items()
        if name in (*LOADS, "moment_x") and isinstance(it.value, Expression)
    }
    case = replace(CASE, items={**CASE.items, item.name: replace(item, given={**item.given, **grown})})
    own = [it for it in findings if it.item == item.name and it.has_margin_of_strength]
    kept = {key: scope.nodes for key, scope in evaluation.scopes.items() if key[0] != item.name}
    revised = evaluation.revised(case, kept)
    again = [judged_again(finding, revised) for finding in own]
    # A check that the larger load leaves open has no margin, and is no gain.
    margins = [-1 if finding.margin is None and finding.status == "open" else finding.margin for finding in again]
    assert min((margin for margin in margins if margin is not None), default=-1) <= min(it.margin for it in own)
