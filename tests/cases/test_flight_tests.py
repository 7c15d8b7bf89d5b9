"""The checklists of the bundled aeroplanes, and the figures outside the structure."""

import pytest

CASE = "flight-tests"


def states(checked, standard="far-23"):
    return {row.clause: row.status for row in checked.case.checklist if row.standard == standard}


@pytest.fixture(scope="module")
def programme(check):
    return check(CASE)


def test_the_light_aeroplane_lists_every_paragraph(check):
    light = check("light-aeroplane")
    far = states(light)
    assert (len(far), len(states(light, "cs-vla"))) == (377, 247)
    assert [far[it] for it in ("23.527", "23.365", "23.1301", "23.333")] == [*["not-applicable"] * 2, "open", "failed"]


def test_the_flight_tests_show_their_paragraphs_and_no_others(programme):
    assert [clause for clause, it in states(programme).items() if it == "shown"] == [
        "23.3", "23.49", "23.65", "23.73", "23.77", "23.143", "23.157", "23.251", "23.335", "23.337", "23.925",
        "23.1505", "23.1507", "23.1511",
    ]  # fmt: skip
    assert programme.exit_status == 3


@pytest.mark.parametrize(
    ("rule", "margin"),
    [
        ("FAR-STALL-SPEED", 61 * 1.852 / 75 - 1),
        ("FAR-CONTROL-FORCES", 20 * 4.44822 / 45 - 1),
        ("FAR-PULL-FORCE", 95 / (15 * 4.44822) - 1),  # 1323 lb / 140 is below the floor of 15 lbf
        ("FAR-NEVER-EXCEED-SPEED", 0.9 * 290 / 260 - 1),
        ("FAR-PROPELLER-GROUND", 230 / (7 * 25.4) - 1),
        ("FAR-TANK-EXPANSION", 2.5 / 1.6 - 1),
        ("FAR-TANK-PRESSURE", 15 / (2 * 6.89476) - 1),
        ("VLA-NEVER-EXCEED-SPEED", 0.9 * 290 / 260 - 1),
        ("VLA-PROPELLER-GROUND", 230 / 180 - 1),
        ("VLA-FUEL-FLOW", 45 / (1.25 * 27) - 1),
        ("VLA-FIREWALL-SHEET", 0.4 / 0.38 - 1),
        ("VLA-BALKED-LANDING", 2.1 / (105 / 3.6) * 30 - 1),
    ],
)
def test_a_margin_agrees_with_the_hand_calculation(programme, rule, margin):
    assert (programme.finding(rule).status, programme.finding(rule).margin) == ("pass", pytest.approx(margin, abs=1e-4))


def test_a_better_figure_than_the_flight_test_gave_is_not_believed(check):
    assert states(check(CASE, "performance.climb_rate=5 m/s"))["23.65"] == "open"


@pytest.mark.parametrize(
    ("change", "rule", "words"),
    [
        ("performance.takeoff_stall_speed=60 km/h", "VLA-TAKEOFF", "below that with landing flap"),
        ("performance.clean_stall_speed=70 km/h", "FAR-AIRSPEED-MARKINGS", "below that with landing flap"),
        ("handling.earliest_stall_warning=5 kt", "VLA-STALL-WARNING", "later than the latest"),
        ("handling.spin_resistant=true", "FAR-SPIN-RECOVERY", "from: EVIDENCE"),
        ("aeroplane.engine_count=2", "FAR-CLIMB", "only for one piston engine"),
    ],
)
def test_a_doubtful_flight_test_figure_does_not_pass(check, change, rule, words):
    finding = check(CASE, change).finding(rule)
    assert (finding.status in ("open", "fail"), words in finding.reason) == (True, True)


def test_a_seaplane_has_the_paragraphs_on_water_to_show(check):
    far = states(check(CASE, "aeroplane.seaplane=true"))
    assert (far["23.527"], far["23.925"]) == ("open", "open")


def test_the_layout_of_the_gear_rules_paragraphs_out(check):
    vla = states(check("two-seater"), "cs-vla")
    assert (vla["497"], vla["505"]) == ("not-applicable", "not-applicable")
    assert vla["499"] != "not-applicable"
