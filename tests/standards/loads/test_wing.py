"""The wing's loads against hand calculations, and the properties that every wing must have."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from standards import OutOfRange, Undetermined
from standards.loads import spanwise, wing, wing_supports
from standards.loads.tables import moment_envelope

G = 9.81
COMPONENTS = ("shear", "bending", "torsion", "axial", "chordwise", "chordwise_bending")
wings = st.fixed_dictionaries(
    {
        "taper": st.floats(0.3, 1),
        "washout": st.floats(0, 0.08),
        "dihedral": st.floats(0, 0.1),
        "engine_x": st.floats(0.2, 1),
        "tank_mass": st.floats(1, 120),
    }
)


def along(loads, case, component):
    return getattr(loads, component)[loads.case == case]


def on_ground(plane, forces, carries_gear=True):
    return wing.with_ground_loads(
        plane.loads, forces, carries_gear, plane.strips, plane.axis, plane.masses, plane.loaded, G
    )


@given(wings)
def test_wing_and_tail_hold_every_trimmed_case_in_equilibrium(aeroplane, design):
    case = aeroplane(**design).corners
    pressure, lift, angle = 1.225 * case.speed**2 / 2, case.lift_coefficient, case.angle_of_attack
    assert lift == pytest.approx(4.8 * (angle + 0.05))
    air = (
        12 * pressure * (0.03 + 0.05 * lift**2 + 1j * lift) * np.exp(1j * angle)
    )  # aft + i up, in the aeroplane's axes
    assert air.imag + case.tail_load == pytest.approx(case.load_factor * case.mass * G, abs=1e-3)
    about_wing = 12 * 1.2 * pressure * (0.2 * angle - 0.06) - 4 * case.tail_load
    inertia = case.load_factor * case.mass * G * (case.x - 2) - air.real * (case.z - 1)
    assert about_wing + inertia == pytest.approx(0, abs=1e-3)
    assert lift[case.point == "A"] == pytest.approx(1.5)


@given(wings)
def test_air_loads_integrate_to_the_lift(aeroplane, design):
    plane = aeroplane(**design)
    cases, count = plane.cases, len(plane.cases.rows)
    force = wing.air_loads(cases, plane.strips, plane.sections, np.ones(count), np.zeros(count))[0].sum(1)
    lift = force[:, 2] * np.cos(cases.angle_of_attack) - force[:, 0] * np.sin(cases.angle_of_attack)
    assert 2 * lift == pytest.approx(cases.lift_coefficient * cases.dynamic_pressure * 12, abs=1e-6)


@given(wings)
def test_the_two_halves_of_a_roll_leave_the_moment_that_the_fuselage_takes(aeroplane, design):
    plane = aeroplane(**design | {"dihedral": 0})
    level, full, reduced = (
        along(plane.loads, it, "bending")[0]
        for it in ("full / A", "unbalanced / full / A / full side", "unbalanced / full / A / reduced side")
    )
    held = plane.masses.loading == "full"
    air = level + 4 * G * plane.masses.mass[held] @ plane.masses.y[held]
    of_wing = 2 * plane.masses.mass[held] @ plane.masses.y[held] ** 2
    assert full - reduced == pytest.approx(0.25 * air * (1 - of_wing / plane.loaded.ixx[0]))


@given(wings, st.floats(-5e3, 5e3), st.floats(1e3, 2e4))
def test_a_mirrored_landing_mirrors_the_wing(aeroplane, applied, design, side, up):
    forces = applied(("one", "", "main", 2.4, 1, 0, 900, side, up), ("other", "", "main", 2.4, -1, 0, 900, -side, up))
    loads = on_ground(aeroplane(**design, attachments=[1.0]), forces)
    for component in COMPONENTS:
        for first, second in (("right", "left"), ("left", "right")):
            expected = along(loads, f"other / {second} wing", component)
            assert along(loads, f"one / {first} wing", component) == pytest.approx(expected, abs=1e-6)
    assert along(loads, "one / right wing", "shear")[0] > along(loads, "one / left wing", "shear")[0]


@given(wings)
def test_finer_strips_converge(aeroplane, design):
    coarse, medium, fine = (aeroplane(**design, strips=count).loads for count in (50, 200, 2000))
    for component in ("shear", "bending", "torsion", "chordwise_bending"):
        exact = getattr(fine, component)
        errors = [np.abs(getattr(it, component) - exact).max() / np.abs(exact).max() for it in (coarse, medium)]
        assert errors[1] <= errors[0] / 3 + 1e-9
        assert errors[0] < 1e-3


def test_schrenks_lift_on_a_rectangle_acts_halfway_between_it_and_an_ellipse(aeroplane):
    strips = aeroplane().strips
    assert np.average(strips.y, weights=strips.additional * strips.width) == pytest.approx(
        5 * (1 / 2 + 4 / (3 * np.pi)) / 2, rel=1e-4
    )


def test_a_point_mass_makes_the_shear_jump_by_its_inertia(aeroplane):
    plane = aeroplane()
    inner, outer = along(plane.loads, "full / D", "shear")[np.abs(plane.axis.y - 3.3) < 1e-3]
    assert outer - inner == pytest.approx(4 * G * 10, abs=2)


def test_a_landing_loads_the_wing_with_its_lift_its_inertia_and_its_legs(aeroplane, applied):
    plane = aeroplane(attachments=[1.0])
    x, weight = plane.loaded.x[0], 600 * G
    forces = applied(*(("level", "", "main", x, y, 0, 0, 0, weight) for y in (1, -1)), lift=2 / 3)
    lift, inertia = weight / 3, (2 + 2 / 3) * G
    bending = lift * 2.3110 - inertia * (40 * 2.5 + 10 * 3.3)
    assert along(on_ground(plane, forces, carries_gear=False), "level", "bending")[0] == pytest.approx(
        bending, rel=1e-3
    )
    assert along(on_ground(plane, forces), "level", "bending")[0] == pytest.approx(bending + weight, rel=1e-3)
    assert along(on_ground(plane, forces), "level", "shear")[0] == pytest.approx(lift + weight - inertia * 50)


def test_a_sudden_aileron_adds_lift_and_both_rolls_add_torsion(aeroplane):
    plane = aeroplane()
    at_aileron, pressure = np.searchsorted(plane.axis.y, 3 - 1e-9), 1.225 * 48**2 / 2
    down, up, sudden = (
        f"{it} / full / VA / {way}"
        for it, way in (("steady_roll", "down"), ("steady_roll", "up"), ("sudden_roll", "down"))
    )
    twist = along(plane.loads, down, "torsion") - along(plane.loads, up, "torsion")
    assert twist[at_aileron] == pytest.approx(2 * -0.573 * 0.25 * pressure * 1.2**2 * 2)
    lift = 4.8 * 0.5 * 0.25 * pressure * 2.4 * np.cos(plane.cases.angle_of_attack[plane.cases.rows.index(down)])
    relief = 2 * lift * 4 / plane.loaded.ixx[0] * (16 * 4 + 10 * 3.3)
    added = along(plane.loads, sudden, "shear") - along(plane.loads, down, "shear")
    assert added[at_aileron] == pytest.approx(lift - relief, rel=1e-6)


def test_ailerons_give_the_rate_of_roll_of_va_at_vc_and_a_third_of_it_at_vd(aeroplane):
    cases = aeroplane().cases
    found = [cases.aileron[cases.rows.index(f"steady_roll / full / {it} / down")] for it in ("VA", "VC", "VD")]
    assert found == pytest.approx([0.25, 0.25 * 48 / 55, 0.25 * 48 / 75 / 3])
    assert cases.other_aileron[cases.rows.index("steady_roll / full / VA / up")] == pytest.approx(0.25)


def test_a_flap_moves_lift_inboard_and_adds_none(aeroplane):
    strips = aeroplane().strips
    sections = spanwise.wing_sections(strips, 6, 4.8, 0, 0, 0, 2.5, 0.1, -0.3, 3, 5, 0.5, -0.573)
    assert sections.flap_lift == pytest.approx(np.where(strips.y < 2.5, 1, -1) * 6 * 1.2 * 0.1 / 2)
    assert sections.flap_moment @ strips.width == pytest.approx(-0.75)


def bracing(*heads):
    return wing_supports.struts(*np.array([[x, 2.5, 1, x, 0.5, -0.5] for x in heads]).T)


def test_a_strut_cancels_the_bending_at_the_root_and_pushes_along_the_span(aeroplane):
    plane, strut = aeroplane(root=0.5, attachments=[2.5]), bracing(2.0)
    forces = wing_supports.strut_loads(plane.loads, plane.axis, strut)
    braced = wing_supports.braced_loads(plane.loads, plane.axis, strut, forces)
    tension = along(plane.loads, "full / A", "bending")[0] / (2 * 0.6)  # a 3-4-5 triangle
    assert forces.front[0] == pytest.approx(tension)
    assert along(braced, "full / A", "bending")[0] == 0
    assert along(braced, "full / A", "axial")[0] == pytest.approx(-0.8 * tension)
    outboard = plane.loads.station > 2.5
    for component in COMPONENTS:
        assert getattr(braced, component)[outboard] == pytest.approx(getattr(plane.loads, component)[outboard])


def test_wind_from_behind_loads_the_rear_strut_by_the_law_of_the_lever(aeroplane):
    plane = aeroplane(root=0.5, attachments=[2.5])
    loads = wing.with_reversed_flow(plane.loads, 300, -0.8, plane.strips, plane.axis, plane.masses, plane.loaded, G)
    forces = wing_supports.strut_loads(loads, plane.axis, bracing(2.6, 1.9))
    air, weight = (-0.8 * 300 * 1.2 * 4.5**2 / 2), -8 * G * 4.5**2 / 2  # moments about the root, at x = 2.5 and 2.3
    on_rear = (air * 0.6 + weight * 0.4) / 0.7
    solo = forces.rows.index("reversed / solo")
    assert [forces.front[solo], forces.rear[solo]] == pytest.approx([(air + weight - on_rear) / 1.2, on_rear / 1.2])


def test_two_runs_of_another_program_give_the_basic_and_the_additional_lift(aeroplane):
    plane, y = aeroplane(), np.linspace(-5, 5, 41)
    slope, twist = 1.5 - np.abs(y) / 5, 0.1 - np.abs(y) / 25
    strips = spanwise.tabled_lift(plane.shape, plane.axis, 100, 12, y, twist + 0.2 * slope, twist + 0.9 * slope)
    assert strips.additional == pytest.approx(1.2 * (1.5 - strips.y / 5))
    assert strips.basic == pytest.approx(1.2 * (0.1 - strips.y / 25), abs=1e-12)


@pytest.mark.parametrize(
    ("tip", "step", "refusal", "says"),
    [
        (4, 0.5, Undetermined, "every tenth"),
        (5.5, 0.5, OutOfRange, "another wing"),
        (5, 0.05, Undetermined, "same lift"),
    ],
)
def test_a_lift_table_that_cannot_be_this_wings_is_not_used(aeroplane, tip, step, refusal, says):
    plane = aeroplane()
    with pytest.raises(refusal, match=says):
        spanwise.tabled_lift(plane.shape, plane.axis, 100, 12, np.linspace(0, tip, 20), np.zeros(20), np.full(20, step))


@given(wings)
def test_clamps_give_the_shear_and_bending_of_their_case_at_the_root(aeroplane, design):
    loads, position = aeroplane(**design | {"tank_mass": 5}).loads, np.array([4.5, 0.5, 1.5, 2.5, 3.5])
    for case in ("full / A", "full / G"):
        table = (loads.case, loads.station, loads.shear, loads.bending)
        clamps = wing_supports.clamp_loads(*table, case, tuple("abcde"), position, G)
        assert clamps.load.sum() == pytest.approx(abs(along(loads, case, "shear")[0]))
        assert clamps.load @ position == pytest.approx(abs(along(loads, case, "bending")[0]))
        assert clamps.load @ np.maximum(position - 2.5, 0) == pytest.approx(abs(along(loads, case, "bending")[10]))


def test_the_envelope_names_the_case_that_governs_at_each_station():
    case, station = np.array(list("bbaa"), dtype=object), np.array([1.0, 0, 0, 1])
    envelope = moment_envelope(case, station, np.array([3.0, 4, 5, -2]))
    assert (list(envelope.highest), list(envelope.highest_case)) == ([5, 3], ["a", "b"])
    assert (list(envelope.lowest), list(envelope.lowest_case)) == ([4, -2], ["b", "a"])
    with pytest.raises(OutOfRange, match="one row at each station"):
        moment_envelope(case, np.array([1.0, 0, 0, 2]), station)


def test_too_small_an_inertia_in_roll_relieves_the_wing_by_no_more_than_the_rolling_moment(aeroplane):
    plane = aeroplane()
    loaded = replace(plane.loaded, ixx=np.ones(2))
    loads = wing.wing_flight_loads(plane.cases, plane.strips, plane.sections, plane.axis, plane.masses, loaded)
    full, reduced = (along(loads, f"unbalanced / full / A / {it} side", "bending")[0] for it in ("full", "reduced"))
    assert full == pytest.approx(reduced)


def test_a_landing_that_is_a_little_harder_on_one_leg_comes_for_each_half(aeroplane, applied):
    plane = aeroplane(attachments=[1.0])
    forces = applied(*(("skew", "", "main", plane.loaded.x[0], y, 0, 0, 0, up) for y, up in ((1, 5000), (-1, 5050))))
    assert {"skew / left wing", "skew / right wing"} <= set(on_ground(plane, forces).case)


def test_under_the_same_force_a_lighter_landing_has_the_same_inertia_loads(aeroplane, applied):
    plane, legs = aeroplane(), [("level", "", "main", 2.4, y, 0, 0, 0, 5000) for y in (1, -1)]
    light, heavy = (on_ground(plane, applied(*legs, mass=it)) for it in (450, 600))
    assert light.bending == pytest.approx(heavy.bending)


def test_the_lift_that_one_half_loses_lowers_the_inertia_of_both(aeroplane):
    """Each half has 50 kg of the 600 kg. The roll loads one half by what it relieves the other."""
    loads = aeroplane().loads
    level, full, reduced = (
        along(loads, it, "shear")[0]
        for it in ("full / A", "unbalanced / full / A / full side", "unbalanced / full / A / reduced side")
    )
    air = level + 50 * 4 * G
    assert full + reduced == pytest.approx(1.75 * air - 100 * (4 * G - 0.25 * air / 600))
