"""The composite ultralight, from its lay-ups to its pins."""

import pytest

from checker import Status


@pytest.fixture(scope="module")
def case(check):
    return check("composite-ultralight", plots=False).case


def value_of(case, item, name):
    return next(value.value for value in case.values if (value.item, value.name) == (item, name))


def test_every_margin_passes_and_only_evidence_is_open(case):
    assert [finding.rule for finding in case.findings if finding.margin is not None and finding.margin < 0] == []
    unmet = [finding for finding in case.findings if finding.status not in (Status.PASS, Status.NOT_APPLICABLE)]
    assert {finding.status for finding in unmet} == {Status.OPEN}
    assert [
        finding.rule
        for finding in unmet
        if "needs evidence" not in finding.reason and "drop_tests" not in finding.reason
    ] == []


def test_the_structure_has_a_plausible_share_of_the_mass_list(case):
    """The list has 72 kg for the wing and 8 kg for the tailplane. The rest is ribs, bonds, fittings and paint."""
    wing = 2 * sum(value_of(case, item, "own_mass") for item in ("wing_shell", "stub", "aileron_shell", "flap_shell"))
    tailplane = 2 * sum(value_of(case, item, "own_mass") for item in ("tailplane_shell", "elevator_shell"))
    assert 0.45 < wing / 72 < 0.8
    assert 0.4 < tailplane / 8 < 0.8


def test_the_legs_give_the_aeroplane_its_load_factor(case):
    force = value_of(case, "main_legs", "impact_force")
    travel = value_of(case, "main_legs", "stroke") + force / 140e3
    assert force * travel / 2 == pytest.approx(300 * 2.5**2 / 2 + 0.34 * 300 * 9.81 * travel, rel=1e-3)
    assert value_of(case, "main_legs", "load_factor") == pytest.approx(force / (300 * 9.81) + 0.66, rel=1e-3)


@pytest.fixture(scope="module")
def weak(check):
    bush = ("front_bush.material.bearing_ultimate=50 MPa",)
    both = "max(highest(rudder_shell.hinge_force), highest(aileron_shell.hinge_force))"
    twins = ("elevator_hinges.two_hinges=false", "belt_bushes.fitting=plain", "main_pin.shear=double")
    return check("composite-ultralight", *bush, *twins, f'aileron_hinges.load={{equals: "{both}"}}', plots=False)


def test_a_bush_that_is_too_weak_opens_the_loads_that_it_carried(weak):
    (gusts,) = [finding for finding in weak.case.findings if finding.rule == "VLA-WING-GUSTS"]
    assert weak.finding("VLA-BUSH-ULTIMATE", "front_bush").status == "fail"
    assert "front_bush carries these loads, and its finding VLA-BUSH-ULTIMATE is not met" in gusts.reason


@pytest.mark.parametrize(
    ("rule", "item", "owned"),
    [
        ("VLA-PART-TWO-HINGES", "elevator_hinges", "true"),
        ("VLA-BUSH-ULTIMATE", "belt_bushes", "seat"),
        ("VLA-BUSHED-PIN-ULTIMATE", "main_pin", "single"),
    ],
)
def test_a_choice_that_differs_from_what_came_with_the_loads_is_open(weak, rule, item, owned):
    finding = weak.finding(rule, item)
    assert (finding.status, f"makes it {owned}" in finding.reason) == ("open", True)


def test_a_bracket_takes_the_factor_for_two_hinges_if_any_of_its_surfaces_has_only_two(weak):
    states = {finding.item: finding.status for finding in weak.case.findings if finding.rule == "VLA-PART-TWO-HINGES"}
    assert [states[f"{name}_hinges"] for name in ("aileron", "rudder", "flap")] == ["fail", "pass", "not-applicable"]


def test_the_root_passes_on_the_loads_of_each_code(case):
    codes = {value.standard for value in case.values if (value.item, value.name) == ("root", "highest_pin_force")}
    assert codes == {"ul-2", "cs-vla"}


@pytest.fixture(scope="module")
def misfit(check):
    """Each part contradicts the surface that it belongs to."""
    places = {"spar top": (0.35, "upper"), "spar bottom": (0.35, "lower"), "rear top": (0.8, "upper")}
    places["rear bottom"] = (0.8, "lower")
    points = ", ".join(f"{{point: {name}, chord_share: {at}, side: {side}}}" for name, (at, side) in places.items())
    return check(
        "composite-ultralight",
        f"fin_shell.points=[{points}]",
        "elevator_shell.start=0.5 m",
        "elevator_shell.horn_station=0.5 m",
        "elevator_shell.hinges=[{hinge: inner, station: 0.5 m}, {hinge: outer, station: 1.05 m}]",
        "aileron_shell.control=rudder_control",
        "flap_shell.carrier=tailplane_shell",
        plots=False,
    )


@pytest.mark.parametrize(
    ("rule", "item", "cause"),
    [
        ("VLA-SHELL-STRENGTH", "fin_shell", "behind the hinge line"),
        ("VLA-CONTROL-SURFACE-STRENGTH", "elevator_shell", "its length over the span that its loads act on is 0.6,"),
        ("VLA-CONTROL-SURFACE-STRENGTH", "aileron_shell", "its control moves another surface"),
        ("VLA-CONTROL-SURFACE-STRENGTH", "flap_shell", "its carrier is the structure of another surface"),
    ],
)
def test_structure_that_does_not_fit_its_surface_is_open(misfit, rule, item, cause):
    finding = misfit.finding(rule, item)
    assert (finding.status, cause in finding.reason) == ("open", True)
