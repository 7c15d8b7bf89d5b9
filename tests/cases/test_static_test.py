"""The design's limit load is 15.9 kN, and its ultimate load 23.86 kN."""

import pytest

HOLDS = ["UL2-TEST-ULTIMATE-HOLD", "VLA-TEST-ULTIMATE-HOLD", "FAR-TEST-ULTIMATE-HOLD"]


@pytest.fixture
def with_log(check, write):
    """Checks the example on a log of (time, load, deflection)."""

    def run(*rows):
        lines = "".join(f"{time},{load},{deflection}\n" for time, load, deflection in rows)
        log = write("log.csv", "time [s],load [kN],deflection [mm]\n" + lines)
        return check("static-test", f"test.log={log}", "test.longest_interval=1 s")

    return run


def test_a_hold_of_3_1_s_passes_under_each_code(check):
    checked = check("static-test")
    assert checked.value("design.limit_load", "ul-2") == pytest.approx(4 * 390 * 9.81 + 600)
    assert [checked.finding(rule).margin for rule in HOLDS] == pytest.approx([0.1 / 3] * 3)
    assert checked.exit_status == 0


def test_a_hold_of_2_9_s_fails_under_each_code(check, cases):
    checked = check("static-test", f"test.log={cases / 'static-test/synthetic-2.9s.csv'}")
    assert [it.rule for it in checked.case.findings if it.status == "fail"] == HOLDS
    assert checked.value("test.hold_time") == pytest.approx(2.9)


def test_a_heavier_aeroplane_fails_the_old_hold_and_reopens_the_set(check):
    checked = check("static-test", "design.mass=472.5 kg")
    assert checked.finding("VLA-TEST-ULTIMATE-HOLD").status == "fail"
    assert checked.finding("VLA-TEST-PERMANENT-SET").status == "open"


def test_the_required_load_can_follow_an_aeroplanes_envelope(check, copy_of):
    point = "{point: A, load_factor: 4.4, angle_of_attack: 14 deg, point_a: true, mass: 450 kg}"
    case = copy_of(
        "static-test",
        ("items:\n", f"items:\n  plane: {{kind: aeroplane, envelope: [{point}]}}\n"),
        ("    mass: 450 kg\n    load_factor: 4\n", "    aeroplane: plane\n"),
    )
    checked = check(case)
    assert checked.value("test.limit_load", "cs-vla") == pytest.approx(4.4 * 390 * 9.81 + 600)
    assert checked.finding("VLA-TEST-ULTIMATE-HOLD").status == "fail"


def test_the_highest_special_factor_counts_and_not_their_product(check):
    checked = check("static-test", "test.composite=conditioned", "test.project_factor=1.15")
    assert checked.value("test.ultimate_load", "cs-vla") == pytest.approx(1.8 * 15903.6)


def test_a_composite_is_open_under_part_23_until_the_project_gives_a_factor(check):
    assert check("static-test", "test.composite=unconditioned").finding("FAR-TEST-ULTIMATE-HOLD").status == "open"


def test_the_load_cells_error_counts_against_the_test(check):
    assert check("static-test", "test.load_error=400 N").finding("VLA-TEST-ULTIMATE-HOLD").status == "fail"


def test_a_gap_in_the_log_leaves_the_hold_open(with_log):
    assert with_log((0, 0, 0), (1, 25, 9), (5, 25, 9)).finding("VLA-TEST-ULTIMATE-HOLD").status == "open"


def test_a_set_above_the_allowance_fails(with_log):
    assert with_log((0, 0, 0), (1, 16, 99), (2, 0, 4)).finding("VLA-TEST-PERMANENT-SET").status == "fail"


def test_a_spike_of_the_load_signal_does_not_stand_for_the_loading_to_limit(with_log):
    checked = with_log((0, 0, 0), (1, 8, 50), (2, 17, 51), (3, 8, 50), (4, 0, 0), (5, 25, 170), (6, 0, 30))
    finding = checked.finding("VLA-TEST-PERMANENT-SET")
    assert finding.status == "open"
    assert "row 3" in finding.reason


def test_a_log_that_is_never_near_zero_load_shows_no_set(check, write):
    log = write("log.csv", "time [s],load [kN],deflection [mm]\n0,14,90\n1,16,99\n2,14,90\n")
    checked = check("static-test", f"test.log={log}", "test.unloaded_load=14 kN")
    assert checked.finding("VLA-TEST-PERMANENT-SET").status == "open"


def test_time_that_runs_backwards_is_an_error_that_names_the_row(with_log):
    finding = with_log((0, 0, 0), (1, 25, 9), (0.5, 25, 9)).finding("VLA-TEST-ULTIMATE-HOLD")
    assert finding.status == "error"
    assert "row 3" in finding.reason


def test_a_column_of_limit_loads_is_judged_row_by_row(check):
    finding = check("static-test", "test.limit_load={cases: {light: 15 kN, heavy: 17 kN}}").finding(HOLDS[0])
    assert (finding.status, finding.governing, finding.failing_rows) == ("fail", "heavy", 1)


REPORT = """
evidence:
  bags: {type: TYPE, reference: TR-1 (invented), revision: A, date: 2024-05-01, outcome: pass,
    shows: [FAR-TEST-ULTIMATE-HOLD]}
"""


@pytest.fixture
def with_report(check, cli, copy_of):
    """Checks the example on the figures of a report, and gives the three findings of FAR 23."""

    def run(held="24 kN", set_load="16 kN", document="test", source=", from: bags"):
        figures = f"{{held_load: {held}, hold_time: 60 s, set_load: {set_load}, permanent_set: 2 mm}}"
        reported = f"reported: {{value: {figures}{source}}}" if source else f"reported: {figures}"
        path = copy_of("static-test", ("log: synthetic-3.1s.csv", reported), append=REPORT.replace("TYPE", document))
        cli("seal", path)
        checked = check(path)
        return [checked.finding(f"FAR-TEST-{name}") for name in ("LIMIT-LOAD", "PERMANENT-SET", "ULTIMATE-HOLD")]

    return run


def test_a_report_of_a_sandbag_test_shows_the_rules_with_its_figures(with_report):
    findings = with_report()
    assert [finding.status for finding in findings] == ["pass"] * 3
    assert [finding.margin for finding in findings] == pytest.approx([24 / 15.9 - 1, 3 / 2 - 1, 60 / 3 - 1], abs=0.001)


@pytest.mark.parametrize(
    ("changes", "statuses"),
    [
        ({"held": "23.8 kN"}, ["pass", "pass", "fail"]),
        ({"set_load": "15 kN"}, ["pass", "open", "pass"]),
        ({"document": "analysis"}, ["open"] * 3),
        ({"source": ""}, ["open"] * 3),
    ],
)
def test_reported_figures_count_only_from_a_test_that_reached_the_loads(with_report, changes, statuses):
    assert [finding.status for finding in with_report(**changes)] == statuses


def test_a_report_without_figures_says_why_it_cannot_count(check, cli, copy_of):
    path = copy_of("static-test", ("    log: synthetic-3.1s.csv\n", ""), append=REPORT.replace("TYPE", "test"))
    cli("seal", path)
    checked = check(path)
    assert "evidence bags names this rule, but cannot count without figures" in checked.finding(HOLDS[2]).reason
    assert "give `reported`" in checked.case.missing[0].meaning
