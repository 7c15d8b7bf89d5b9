"""Against J. Horký, Engine mounts for light sport aircraft, CTU Prague, 2017."""

import pytest

CASE = "ul39-engine-mount"
# Table 11: x, y and z at A, B and C, with the standard whose case it is.
REACTIONS = {
    ("ul-2", "take-off torque, light 1"): (480, 4, -1275, 268, -8, 2428, 416, 4, 5272),
    ("ul-2", "continuous torque, light 1"): (629, 1, -52, 357, -1, 3236, 567, 0, 5383),
    ("ul-2", "continuous torque, light 9"): (424, 3, 1018, 238, -5, 4577, 373, 3, 6177),
    ("ul-2", "continuous torque, light 12"): (465, 4, -5507, 260, -8, -3077, 402, 4, 1206),
    ("cs-vla", "take-off torque, heavy 1"): (755, 1, -1301, 428, -1, 2278, 680, 1, 5281),
    ("cs-vla", "continuous torque, heavy 1"): (996, -4, -87, 570, 8, 3036, 918, -4, 5395),
    ("ul-2", "side load, left"): (-217, -956, -416, 24, -990, 1, 193, -956, 415),
    ("cs-vla", "emergency, forward"): (-5717, 65, -647, -3321, -129, 1733, -5472, 65, -1086),
    ("ul-2", "emergency, right"): (217, 957, 416, -24, 990, -1, -193, 956, -415),
}


@pytest.fixture(scope="module")
def ul39(check):
    return check(CASE)


def reactions(checked, name, standard, case):
    return [checked.value(f"mount.{name}.{axis}", standard)[f"{case} / {mount}"] for mount in "ABC" for axis in "xyz"]


def rules_that(status, checked):
    return {it.rule for it in checked.case.findings if it.status == status}


def test_it_fails_in_peel_alone(ul39):
    assert ul39.exit_status == 1
    assert rules_that("fail", ul39) == {"UL2-BOND-PEEL", "VLA-BOND-PEEL"}
    still_open = [it for it in ul39.case.findings if it.status == "open" and not it.rule.endswith("OMITTED-CASES")]
    assert {it.reason for it in still_open} == {"missing input: mount.mounts.strength"}


@pytest.mark.parametrize(
    ("standard", "path", "published"),
    [
        ("ul-2", "engine.mass", 98.6),
        ("ul-2", "engine.takeoff_torque", 650.307),
        ("cs-vla", "engine.continuous_torque", 562.454),
        ("ul-2", "mount.side_load", 1289.688),
        ("cs-vla", "mount.side_load", 1286.464),
        ("ul-2", "mount.forward_emergency_load", 8705.394),
        ("cs-vla", "mount.forward_emergency_load", 14508.997),
    ],
)
def test_the_loads_are_the_published_ones(ul39, standard, path, published):
    assert ul39.value(path, standard) == pytest.approx(published, rel=1e-6)


@pytest.mark.parametrize(("standard", "case"), REACTIONS)
def test_the_ultimate_reactions_are_the_published_ones(ul39, standard, case):
    assert reactions(ul39, "ultimate_reactions", standard, case) == pytest.approx(REACTIONS[standard, case], abs=1.5)


def test_the_reactions_at_one_g_are_the_published_ones(ul39):
    table_10 = (8.4, 3.5, -1022.1, 0.7, -7.0, 387.0, -9.1, 3.5, 1602.3)
    assert reactions(ul39, "reactions", "ul-2", "continuous torque, light 7") == pytest.approx(table_10, abs=0.4)


def test_the_bolts_have_the_published_figures(ul39):
    names = ("first_shear", "second_shear", "first_normal_stress", "second_normal_stress", "stress")
    found = [ul39.value(f"bolts_c.{name}", "ul-2")["continuous torque, heavy 1"] for name in names]
    assert found == pytest.approx([230.8, 231.6, 24.2e6, 12.2e6, 399.4e6], rel=0.002)
    assert ul39.value("bolts_c.limit_safety_factor", "ul-2") == pytest.approx(2.003, abs=0.0005)
    assert ul39.value("bolts_c.tightening_torque") == pytest.approx(20.15, abs=0.01)
    assert ul39.value("bolts_a.emergency_safety_factor", "cs-vla") == pytest.approx(1.66, abs=0.005)
    assert [ul39.value(f"bolts_{it}.limit_safety_factor") for it in "ab"] == pytest.approx([2.04, 2.02], abs=0.005)


def test_the_bond_has_the_published_figures(ul39):
    def at_15_g(item, *names):
        return [ul39.value(f"{item}.{name}", "cs-vla")["emergency, forward"] for name in names]

    edges = [f"{edge}_edge_force" for edge in ("top", "bottom", "front", "rear")]
    assert at_15_g("bond_a", "front_shear", "rear_shear") == pytest.approx([7508.6, 6914.7], abs=1.5)
    assert at_15_g("bond_a", *edges) == pytest.approx([-386, 321, -3312, 3247], abs=1.5)
    # The appendix gives B and C along the engine's axes, against which their tension points.
    assert at_15_g("bond_b", *edges) == pytest.approx([-2731, -590, -1686.3, -1634.7], abs=1.5)
    assert at_15_g("bond_c", *edges) == pytest.approx([-548.8, 613.8, -3919.5, 3984.5], abs=1.5)
    assert ul39.value("bond_a.highest_shear_stress", "cs-vla") == pytest.approx(0.69e6, abs=0.005e6)
    assert ul39.finding("VLA-BOND-SHEAR", "bond_a").margin == pytest.approx(39.1, abs=0.05)
    assert ul39.value("bond_a.required_factor") == pytest.approx(1.875)


def test_a_supplied_failure_index_passes_without_a_margin(ul39):
    finding = ul39.finding("VLA-LAMINATE-STRENGTH", "support_a")
    assert (finding.status, finding.margin, finding.evidence) == ("pass", None, ("fe-supports",))


@pytest.mark.parametrize(("standard", "code", "generated"), [("ul-2", "UL2", 33), ("cs-vla", "VLA", 32)])
def test_the_nine_analysed_cases_leave_the_others_to_a_review(ul39, standard, code, generated):
    # 2 at take-off, 24 continuous, 2 sideways, and 5 or 4 in an emergency.
    assert ul39.value("support_a.omitted_case_count", standard) == generated - 9
    assert ul39.finding(f"{code}-LAMINATE-OMITTED-CASES", "support_a").status == "open"


def test_a_heavier_engine_moves_the_whole_chain_and_opens_the_laminates(ul39, check):
    heavier = check(CASE, "engine.mass=110 kg")
    forward = ("ultimate_reactions", "cs-vla", "emergency, forward")
    assert reactions(heavier, *forward) == pytest.approx([it * 110 / 98.6 for it in reactions(ul39, *forward)])
    for before in ul39.case.findings:
        after = heavier.finding(before.rule, before.item)
        if "BOLTS" in before.rule or before.rule.endswith(("SHEAR", "PEEL")):
            assert after.margin < before.margin
        if "LAMINATE-STRENGTH" in before.rule:
            assert after.status == "open"
            assert "engine.mass changed from 98.6 kg to 110 kg" in after.reason


def test_a_stiffer_mount_opens_the_laminates_too(check, copy_of):
    stiffer = check(copy_of(CASE, ("stiffness_x: 60 N/mm", "stiffness_x: 70 N/mm")))
    assert stiffer.finding("UL2-LAMINATE-STRENGTH", "support_b").status == "open"


def test_the_torsion_of_tightening_fails_the_bolts(check):
    # √(399.2² + 3 × (7.0 + 171.1)²) = 504.5 MPa
    twisted = check(CASE, "bolts_c.locked_in_torsion=100 %")
    assert twisted.value("bolts_c.limit_safety_factor") == pytest.approx(800 / 504.5, abs=0.002)
    assert twisted.finding("UL2-MOUNT-BOLTS-ULTIMATE", "bolts_c").status == "fail"


def test_prying_about_an_edge_loads_the_bolts_far_more(check):
    # 2448 N up, 40 mm from the bolts and with the edge 15 mm beyond them: 2448 × 55 / 15 N, and 6 N from the side load.
    pried = check(CASE, "bolts_a.tipping=edge", "bolts_a.edge_distance=15 mm")
    assert pried.value("bolts_a.pull")["continuous torque, light 12"] == pytest.approx(8982, abs=3)


def test_finite_rotations_shift_the_reactions_a_little(check):
    finite = check(CASE, "mount.rotations=finite")
    assert finite.value("mount.ultimate_reactions.z")["continuous torque, light 9 / C"] == pytest.approx(6268, rel=1e-3)


def test_a_mechanism_makes_every_calculated_strength_an_error(check, copy_of):
    loose = check(copy_of(CASE, ("      - {mount: B,", "      # ")))
    calculated = [it for it in loose.case.findings if not it.definition.needs_evidence]
    strengths = [
        it for it in calculated if not it.rule.endswith(("LAMINATE-STRENGTH", "ENVELOPE", "SCATTER", "GROUND"))
    ]
    assert {(it.status, "mechanism" in it.reason) for it in strengths} == {("error", True)}
    assert rules_that("pass", loose) == {"UL2-MOUNT-ENVELOPE", "VLA-MOUNT-ENVELOPE"}


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ("bolts_a.mount=D", "there is no mount 'D'; name one of A, B, C"),
        ("bolts_a.pair_axis=z", "they must be at right angles"),
        ("bolts_a.bolt_offset=0 mm", "bolts on the centre line carry no moment"),
    ],
)
def test_a_joint_that_makes_no_sense_is_an_error(check, change, reason):
    finding = check(CASE, change).finding("UL2-MOUNT-BOLTS-ULTIMATE", "bolts_a")
    assert finding.status == "error"
    assert reason in finding.reason


def test_a_sealed_review_settles_the_omitted_cases_until_the_loads_change(check, cli, copy_of):
    review = (
        "{type: review, reference: R-1, revision: A, date: 2017, outcome: pass, shows: [VLA-LAMINATE-OMITTED-CASES]}"
    )
    case = copy_of(CASE, ("evidence:\n", f"evidence:\n  selection: {review}\n"))
    assert cli("seal", case).exit_code == 0
    found = [check(case, *changes) for changes in ([], ["mount.location=near-cabin"])]
    assert [it.finding("VLA-LAMINATE-OMITTED-CASES", "support_a").status for it in found] == ["pass", "open"]
