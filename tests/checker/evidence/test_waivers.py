import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.checker.project import PACK

WEAK = "sling.strength=160 MPa"  # 160 / 200 − 1 = −0.2


def test_a_waiver_accepts_a_failure_down_to_its_margin(project):
    project.waive(margin=-0.2)
    assert project.finding("STRESS", WEAK).status == "waived"
    assert project.check("--set", WEAK).exit_code == 0


def test_an_exceeded_waiver_fails_again(project):
    project.waive(margin=-0.2)
    case = project.case("sling.strength=159.9 MPa")
    assert (case.verdict, case.waivers[0].state) == ("fail", "exceeded")


def test_an_expired_waiver_fails_again_from_the_next_day(project):
    project.waive(expires="2030-06-30")
    assert project.check("--set", WEAK, "--date", "2030-06-30").exit_code == 0
    assert project.check("--set", WEAK, "--date", "2030-07-01").exit_code == 1


def test_without_a_date_waivers_are_judged_today(project):
    project.waive(expires=datetime.date.today() - datetime.timedelta(days=1))
    assert project.case(WEAK).waivers[0].state == "expired"


def test_a_waiver_without_a_worst_margin_accepts_no_margin(project):
    project.waive(margin=None)
    assert project.finding("STRESS", WEAK).status == "fail"


@pytest.mark.parametrize(("margin", "status"), [(None, "waived"), (-0.1, "fail")])
def test_a_failed_test_takes_a_waiver_without_a_margin(project, margin, status):
    project.edit("outcome: pass\n    file", "outcome: fail\n    file")
    project.waive("PROOF", margin)
    assert project.finding("PROOF").status == status


@pytest.mark.parametrize("settings", [(), (WEAK,)])
def test_a_waiver_for_a_low_margin_does_not_cover_a_failed_test(project, settings):
    project.edit("shows: [PROOF]", "shows: [PROOF, STRESS]")
    project.edit("outcome: pass\n    file", "outcome: fail\n    file")
    project.waive()
    assert project.finding("STRESS", *settings).status == "fail"


@pytest.mark.parametrize("rule", ["STRESS", "GONE"])
def test_an_unused_waiver_is_reported(project, rule):
    project.waive(rule)
    assert f"Waiver of {rule} for sling (unused)" in project.check().stdout


def test_a_waiver_lifts_neither_an_error_nor_an_open_finding(project):
    project.waive()
    assert project.finding("STRESS", "sling.area=0 mm2").status == "error"
    project.edit("    strength: 300 MPa\n", "")
    assert project.finding("STRESS").status == "open"


def test_a_waived_failure_on_stale_evidence_is_open(project):
    project.waive("EYE")
    project.edit("swing,1200", "swing,1600", "pulls.csv")
    assert project.finding("EYE").status == "waived"
    assert project.finding("EYE", "sling.area=11 mm2").status == "open"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("-0.3", "-5", "write -0.05"),
        ("Chief engineer", '" "', "'approver' is blank"),
        ("2999-01", "2999-13", "no date"),
    ],
)
def test_a_waiver_that_would_accept_anything_or_names_nobody_is_refused(project, old, new, message):
    project.waive()
    project.edit(old, new)
    outcome = project.check()
    assert (outcome.exit_code, message in outcome.stderr) == (2, True)


def test_a_margin_below_the_floor_fails(project):
    assert project.check("--min-margin", "0.25").exit_code == 0
    assert project.finding("EYE", min_margin=0.26).reason == "the margin 0.250 is below the floor of 0.26"
    assert project.check("--min-margin", "0.26").exit_code == 1
    assert project.check("--min-margin", "nan").exit_code == 2


@pytest.mark.parametrize(("batch", "status"), [("007", "waived"), ("008", "fail")])
def test_a_waiver_for_a_low_margin_does_not_cover_another_part_of_the_rule(project, batch, status):
    project.edit("require: stress <= strength", f"""require: 'stress <= strength and batch == "{batch}"'""", PACK)
    project.waive()
    finding = project.finding("STRESS", "sling.strength=160 MPa")
    assert (finding.status, "batch is 007" in finding.reason) == (status, status == "fail")


def waive_eye(project, *terms):
    """The eye fails in the rows a (1500 / 1875 − 1 = −0.2) and b (−0.0625), and the webbing by −0.2."""
    conditions = "eye: {check: pulls.force <= eye_strength, says: E}, web: {check: stress <= strength, says: W}"
    project.edit("pulls.force <= eye_strength", f"{{{conditions}}}", PACK)
    project.edit("lift,1000\nswing,1200", "a,1875\nb,1600\nc,10", "pulls.csv")
    common = "rule: EYE, item: sling, reason: One lift only, approver: Chief engineer, expires: 2999-01-01"
    project.append("waivers:\n" + "\n".join(f"  - {{{common}, worst_margin: {it}}}" for it in terms))


@pytest.mark.parametrize(
    ("terms", "status", "words"),
    [
        (["-0.3"], "fail", "must name its own under `conditions`"),
        (["-0.3, conditions: [eye]"], "fail", "no waiver covers 'web'"),
        (["-0.3, conditions: [eye, web]"], "waived", "waived for 'eye', 'web'"),
        (["-0.3, conditions: [web]", "-0.3, conditions: [eye], rows: [a]"], "fail", "no waiver covers 'eye' in b"),
        (["-0.3, conditions: [web]", "-0.1, conditions: [eye], rows: [a, b]"], "fail", "only margins down to -0.100"),
        (["-0.3, conditions: [web]", "-0.2, conditions: [eye], rows: [a]", "-0.1, conditions: [eye]"], "waived", ""),
        (["-0.3, conditions: [eye, web], rows: [a, b]"], "fail", "no waiver covers 'web'"),
        (["-0.3, conditions: [eyes]"], "fail", "which is not what fails"),
    ],
)
def test_every_failing_condition_and_row_needs_a_waiver_that_names_it(project, terms, status, words):
    waive_eye(project, *terms)
    finding = project.finding("EYE", WEAK)
    assert (finding.status, words in finding.reason) == (status, True)


def test_a_waived_condition_does_not_hide_another_below_the_floor(project):
    waive_eye(project, "-0.3, conditions: [eye]")
    assert project.finding("EYE", min_margin=0.4).status == "waived"
    assert project.finding("EYE", min_margin=0.6).status == "fail"


def test_a_waiver_accepts_exactly_the_rows_margins_and_days_that_it_names(project):
    text, expiry = (project.folder / "case.yaml").read_text(), datetime.date(2030, 1, 1)
    forces = st.fixed_dictionaries(dict.fromkeys("abc", st.sampled_from([900, 1500, 1600, 1800, 2400])))

    @given(forces, st.sets(st.sampled_from("abc"), min_size=1), st.sampled_from([-0.1, -0.2, -0.5]), st.integers(-2, 1))
    def holds(pulls, rows, worst_margin, days):
        (project.folder / "case.yaml").write_text(text)
        lines = "".join(f"{row},{force}\n" for row, force in pulls.items())
        (project.folder / "pulls.csv").write_text("case,force [N]\n" + lines)
        project.waive("EYE", f"{worst_margin}, rows: [{', '.join(sorted(rows))}]", expiry)
        failing = {row: 1500 / force - 1 for row, force in pulls.items() if force > 1500}
        is_covered = days <= 0 and all(row in rows and margin >= worst_margin for row, margin in failing.items())
        expected = ("waived" if is_covered else "fail") if failing else "pass"
        assert project.finding("EYE", date=expiry + datetime.timedelta(days)).status == expected

    holds()
