"""A main leg of the six-seater falls on a linear spring, so that its log is known in closed form."""

import numpy as np
import pytest

HEIGHT, MASS, STIFFNESS, GRAVITY = 0.39, 560, 40e3, 9.80665
DROP = f"""
    #
      drop: {{kind: drop_test, unit: main, purpose: limit,
        height: {HEIGHT} m, mass: {MASS} kg, intact: true, log: log.csv}}
"""
SAG = MASS * GRAVITY / STIFFNESS
TRAVEL = SAG + np.sqrt(SAG**2 + 2 * SAG * HEIGHT)


@pytest.fixture
def dropped(check, copy_of):
    def run(*changes, column="force [N]", gauge=1):
        case = copy_of(
            "six-seater", ("kind: landing_gear\n", "kind: landing_gear\n    drop_tests: [drop]\n"), append=DROP
        )
        rate = np.sqrt(STIFFNESS / MASS)
        time = np.linspace(0, 3.3 / rate, 100)
        travel = SAG * (1 - np.cos(rate * time)) + np.sqrt(2 * GRAVITY * HEIGHT) / rate * np.sin(rate * time)
        force = gauge * STIFFNESS * travel
        log = np.transpose([time, travel, force if "force" in column else force / MASS - GRAVITY])
        np.savetxt(case.parent / "log.csv", log, "%.6f", ",", header=f"time [s],travel [m],{column}", comments="")
        return check(case, *changes, plots=False)

    return run


@pytest.mark.parametrize("column", ["force [N]", "acceleration [m/s2]"])
def test_a_logged_drop_gives_the_aeroplanes_load_factor_and_effective_mass(dropped, column):
    checked = dropped(column=column)
    leg = 3230 * 0.45359237 / 2
    assert checked.value("gear.dropped_load_factor")["drop"] == pytest.approx(
        STIFFNESS * TRAVEL / (leg * GRAVITY) + 2 / 3, rel=1e-3
    )
    assert checked.value("gear.needed_drop_mass")["drop"] == pytest.approx(
        leg * (0.383 + TRAVEL / 3) / (0.383 + TRAVEL), rel=1e-3
    )


def test_one_good_drop_does_not_show_the_whole_gear(dropped):
    checked = dropped("aeroplane.landing_load_factor=3.6")
    assert checked.finding("FAR-LIMIT-DROP").status == "pass"
    assert checked.finding("FAR-SHOCK-ABSORPTION").status == "open"


@pytest.mark.parametrize(("changes", "gauge"), [([], 0.85), (["drop.height=0.6 m"], 1), (["drop.mass=480 kg"], 1)])
def test_a_log_that_does_not_match_its_drop_shows_nothing(dropped, changes, gauge):
    finding = dropped("aeroplane.landing_load_factor=3.6", *changes, gauge=gauge).finding("FAR-LIMIT-DROP")
    assert finding.status == "open"
    assert "not the energy of the drop" in finding.reason


@pytest.mark.parametrize(
    ("force", "document", "status"),
    [
        (STIFFNESS * TRAVEL, "test", "pass"),
        (STIFFNESS * TRAVEL, "analysis", "open"),
        (0.4 * STIFFNESS * TRAVEL, "test", "open"),
    ],
)
def test_a_test_report_may_state_figures_that_could_stop_the_drop(check, cli, copy_of, force, document, status):
    """A linear spring does half the work of its peak force, so less than 0.45 of that force cannot stop the mass."""
    reported = f"reported: {{value: {{peak_force: {force:.0f} N, travel: {TRAVEL:.4f} m}}, from: drops}}"
    evidence = f"drops: {{type: {document}, reference: TR-1 (invented), revision: A, date: 2024, outcome: pass}}"
    case = copy_of(
        "six-seater",
        ("kind: landing_gear\n", "kind: landing_gear\n    drop_tests: [drop]\n"),
        append=DROP.replace("log: log.csv", reported) + f"\n    evidence: {{{evidence}}}\n",
    )
    cli("seal", case)
    assert check(case, "aeroplane.landing_load_factor=3.6", plots=False).finding("FAR-LIMIT-DROP").status == status
