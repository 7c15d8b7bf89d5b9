"""The aeroplane of tubes, struts and wires."""

import re

import numpy as np
import pytest

DROP_TESTS = re.compile("-(SHOCK-ABSORPTION|LIMIT-DROP|STRENGTH-DROP|RESERVE-DROP)$")


@pytest.fixture(scope="module")
def aeroplane(check):
    return check("taildragger", plots=False)


def summed(checked, path, case):
    return sum(value for row, value in checked.value(path).items() if row.startswith(f"{case} / "))


def test_every_margin_passes_and_only_evidence_is_open(aeroplane):
    findings = aeroplane.case.findings
    assert {finding.status for finding in findings} == {"pass", "not-applicable", "open"}
    assert min(finding.margin for finding in findings if finding.margin is not None) >= 0
    waiting = [finding for finding in findings if finding.status == "open" and not DROP_TESTS.search(finding.rule)]
    assert {reason.kind for finding in waiting for reason in finding.reasons} == {"evidence-needed"}


def test_the_wing_holds_what_the_truss_carries_in_a_manoeuvre(aeroplane):
    """The fuselage and its load weigh 414 kg, and the tail takes its share."""
    case = "manoeuvre / full / D"
    expected = 3.8 * 414 * 9.81 - aeroplane.value("trim.cases.tail_load")[case]
    assert summed(aeroplane, "truss.reactions.force_z", case) == pytest.approx(expected, rel=2e-3)


def test_the_tails_supports_take_the_load_of_both_halves(aeroplane):
    at_root = (
        {row[:-4]: load for row, load in aeroplane.value(f"tailplane.loads.{name}").items() if row.endswith(" / 1")}
        for name in ("shear", "bending")
    )
    (shear, bending), case = at_root, "less on the left / elevator up / level / light / VA"
    other = case.replace("left", "right", 1)
    rigged = f"{case} / least rigging"
    assert summed(aeroplane, "tail_frame.reactions.force_z", rigged) == pytest.approx(-shear[case] - shear[other])
    sideways, upward = (aeroplane.value(f"tail_frame.reactions.force_{axis}") for axis in "yz")
    y, z = (aeroplane.value(f"tail_frame.places.{axis}") for axis in "yz")
    rows = {row: row.rpartition(" / ")[2] for row in upward if row.startswith(rigged)}
    rolling = np.sum([y[node] * upward[row] - z[node] * sideways[row] for row, node in rows.items()])
    assert rolling == pytest.approx(bending[other] - bending[case], rel=1e-6)


def test_parts_that_are_left_out_and_a_load_that_skips_the_truss_are_open(check):
    skipping = "truss.load_points=[{load: tailplane, nodes: '3UL, 3UR, 2UL'}]"
    left_out = [
        "rear_spar.loads={equals: bracing.front_loads}",
        "front_strut.strut=rear",
        "main_leg_fittings.load=9 kN",
    ]
    checked = check("taildragger", *left_out, skipping, plots=False)
    assert "tested for wing.strut_loads.front" in checked.finding("VLA-WING-STRUTS").reason
    assert any("the supports of main_leg" in (it.reason or "") for it in checked.case.findings if it.item == "gear")
    assert "lie far from it" in checked.finding("VLA-FRAME-COLUMNS", "truss").reason
    assert "the rear spar of bracing" in checked.finding("VLA-WING-GUSTS").reason
