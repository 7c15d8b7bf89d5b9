"""The six-seater with compressibility, against the figures of its source. See docs/verification/six-seater.md."""

import pytest

LBF, KNOT, FOOT = 4.4482216, 1852 / 3600, 0.3048


@pytest.fixture(scope="module")
def plane(check):
    return check("six-seater", plots=False)


@pytest.mark.parametrize(
    ("case", "load_factor", "tail_load"),
    [
        ("gust_VC / CG1 / sea_level / up", 3.96, 353),
        ("gust_VC / CG1 / sea_level / down", -1.96, -524),
        ("gust_VD / CG1 / sea_level / up", 2.88, 27),
        ("gust_VD / CG1 / sea_level / down", -0.88, -522),
        ("gust_VC / CG3 / cruise_corner / down", -2.80, -15),
        ("gust_VC / CG4 / cruise_corner / up", 5.81, -534),
    ],
)
def test_the_gusts_are_those_of_the_source(plane, case, load_factor, tail_load):
    """The source leaves the moment at no lift as it is. Its tail load for that moment is −397 lbf at VD."""
    speed, steeper = (plane.value(f"trim.cases.{name}")[case] for name in ("speed", "compressibility"))
    added = -397 * (speed / KNOT / 212.5) ** 2 * (steeper - 1)
    assert plane.value("trim.cases.load_factor")[case] == pytest.approx(load_factor, abs=0.02)
    assert plane.value("trim.cases.tail_load")[case] / LBF == pytest.approx(tail_load + added, abs=4)


def test_above_the_corner_the_speeds_follow_their_mach_numbers(plane):
    """At 18 000 ft the pressure is 0.4994 of that at sea level, where sound has 661.5 kt."""
    assert plane.value("trim.conditions.altitude")["CG1 / dive_corner"] / FOOT == pytest.approx(12000, abs=20)
    speeds = plane.value("trim.cases.speed")
    found = [speeds[f"manoeuvre / CG1 / ceiling / {point}"] / KNOT for point in "CD"]
    assert found == pytest.approx([mach * 661.5 * 0.4994**0.5 for mach in (0.3223, 0.4029)], rel=1e-3)
    assert plane.value("trim.cases.compressibility")["manoeuvre / CG1 / ceiling / D"] == pytest.approx(1.0871, abs=1e-4)


def test_the_wings_torsion_without_lift_grows_with_the_mach_number(plane):
    """Both points are at VD. The factor is 1.0871 at the corner and 1.0507 at sea level."""
    torsion = plane.value("wing.root.torsion")
    assert torsion["manoeuvre / CG1 / dive_corner / E"] / torsion["manoeuvre / CG1 / E"] == pytest.approx(
        1.035, abs=0.01
    )


def test_a_fast_aeroplane_has_the_gust_of_a_hand_calculation(check):
    """Mach 0.55 at 20 000 ft is 246.6 kt. Without compressibility the load factor would be 5.70."""
    speeds = ("cruise_speed=260 kt", "dive_speed=330 kt", "design_cruise_mach=0.55", "design_dive_mach=0.6")
    fast = check("six-seater", *(f"aeroplane.{own}" for own in (*speeds, "max_altitude=20000 ft")), plots=False)
    assert fast.value("trim.cases.speed")["gust_VC / CG1 / ceiling / up"] / KNOT == pytest.approx(246.6, abs=0.1)
    assert fast.value("trim.cases.load_factor")["gust_VC / CG1 / ceiling / up"] == pytest.approx(6.462, abs=0.003)
    assert fast.value("aeroplane.envelope.load_factor")["gust_VC / heavy / ceiling / up"] == pytest.approx(
        6.462, abs=0.003
    )


def test_without_a_critical_mach_number_the_loads_end_at_mach_0_41(check, low_six_seater):
    high = check(low_six_seater, "aeroplane.max_altitude=18000 ft", plots=False)
    assert "critical_mach" in high.finding("FAR-WING-GUSTS").reason
