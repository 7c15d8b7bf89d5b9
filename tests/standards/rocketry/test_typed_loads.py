import math

import numpy as np
import pytest

from standards.loads.atmosphere import pressure_altitude


@pytest.mark.parametrize(
    ("setting", "rule"),
    [
        ("rocket.lateral_acceleration=9 m/s2", "RADAX-GAPPING"),
        ("rocket.landing_deceleration=9 m/s2", "RADAX-FACE-YIELD"),
        ("rocket.parachute_deceleration=9 m/s2", "RADAX-GAPPING"),
        ("flight.fin_shear_modulus=29 GPa", "ROCKET-FIN-FLUTTER"),
        ("main_parachute.air_density=1.05 kg/m3", "ROCKET-OPENING-LOAD"),
        ("main_parachute.drag_coefficient=0.45", "ROCKET-OPENING-LOAD"),
    ],
)
def test_a_typed_relief_needs_evidence(setting, rule, check):
    finding = check("illustria", setting).finding(rule)
    assert finding.status == "open"
    assert f"give {setting.partition('=')[0].partition('.')[2]} as" in finding.reason


def test_a_parachute_opens_at_least_as_fast_as_its_flight_falls(flight, check, write):
    path = write("flight.csv", flight.csv())
    checked = check("illustria", f"flight.data={path}", "main_parachute.opening_speed=5 m/s")
    drag_area = 1.5 * math.pi * 2.35**2 / 4
    assert checked.value("main_parachute.opening_load") == pytest.approx(1.4 * 1.225 * 30**2 / 2 * drag_area)


@pytest.mark.parametrize(
    ("setting", "rule"),
    [("relief_pressure=55 bar", "RELIEF-SETTING"), ("proof_pressure=160 bar", "BURST")],
)
def test_pressures_that_contradict_each_other_pass_nothing(setting, rule, check):
    assert check("illustria", f"tank.{setting}").finding(f"EUROC-VESSEL-{rule}", "tank").status == "open"


def test_a_typed_burst_pressure_needs_evidence(check):
    assert "is typed" in check("illustria", "tank.burst_pressure=900 bar").finding("EUROC-VESSEL-BURST", "tank").reason


def test_a_pressure_gives_the_altitude_of_the_standard_table():
    assert pressure_altitude(np.array([70108.5, 22632.1, 5474.9])) == pytest.approx([3000, 11000, 20000], rel=1e-4)
