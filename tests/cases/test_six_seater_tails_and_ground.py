"""The tail, control and ground loads of H. McMaster's six-seater, and the guards around them."""

import pytest

LBF = 4.4482216
INCH = 0.0254


@pytest.fixture(scope="module")
def published(check, low_six_seater):
    return check(low_six_seater, plots=False)


def pounds(checked, path, *words):
    """The cells of a column whose rows hold all the words, in pounds."""
    return [value / LBF for row, value in checked.value(path).items() if all(it in row for it in words)]


@pytest.mark.parametrize(
    ("words", "pick", "load", "tolerance"),
    [
        (["elevator up"], min, -1400, 0.005),
        (["elevator down"], max, 1227, 0.005),
        (["balance / manoeuvre"], max, 503, 0.005),
        (["balance / manoeuvre"], min, -611, 0.005),
        (["tail gust at VC"], max, 896, 0.015),
        (["tail gust at VC"], min, -1282, 0.015),
        (["less on the left", "elevator up"], min, -700 - 504, 0.005),
    ],
)
def test_tailplane_loads_are_as_published(published, words, pick, load, tolerance):
    assert pick(pounds(published, "tailplane.load", *words)) == pytest.approx(load, rel=tolerance)


def test_the_checked_manoeuvre_is_as_published_with_the_sources_inertia(published):
    """The source estimates 2242.8 slug·ft² for CG3, where the mass list gives less."""
    inertia = published.value("balance.loaded.iyy")["CG3"]
    increment = published.value("tailplane.checked_load")["level / CG3 / VD"] * 2242.8 * 1.355818 / inertia
    (balancing,) = pounds(published, "tailplane.load", "tail in balance / level / CG3 / VD")
    assert balancing - increment / LBF == pytest.approx(-674, rel=0.005)


def test_the_tailplane_balances_the_aeroplane_in_every_trimmed_case(published):
    names = ["tailplane.trim_angle_load", "tailplane.trim_camber_load", "trim.cases.x", "trim.cases.moment"]
    for angle_load, camber_load, x, moment in zip(*(published.value(it).values() for it in names), strict=True):
        assert angle_load * (261.027 * INCH - x) + camber_load * (270.357 * INCH - x) == pytest.approx(moment, abs=2)


@pytest.mark.parametrize(
    ("path", "row", "load"),
    [
        ("fin.load", "sudden rudder / level / CG1 / VA", 586),
        ("fin.load", "sideslip / level / CG1 / VA", -526),
        ("fin.load", "overswing / level / CG1 / VA", -203),
        ("aileron.load", "down / VC", 272),
        ("aileron.load", "up / VC", -181),
    ],
)
def test_fin_and_aileron_loads_are_as_published(published, path, row, load):
    assert published.value(path)[row] / LBF == pytest.approx(load, rel=0.005)


@pytest.mark.parametrize(
    ("row", "vertical", "drag"),
    [
        ("level landing on three wheels / CG1 / right", 3144, 1020),
        ("level landing on three wheels / CG1 / nose", 1787, 580),
        ("level landing on three wheels / CG5 / nose", 2574, 835),
        ("level landing on the main wheels / CG1 / right", 4038, 1310),
        ("tail-down landing / CG1 / right", 4038, 0),
        ("braking on three wheels / CG1 / right", 1512, 0.8 * 1512),
        ("braking on three wheels / CG1 / nose", 1498, 0),
        ("braking on three wheels / CG5 / nose", 1825, 0),
        ("braking on the main wheels / CG1 / right", 2261, 1809),
        ("nose wheel, aft load / CG1 / nose", 711, 0.8 * 711),
        ("nose wheel, aft load / CG5 / nose", 1433, 0.8 * 1433),
        ("nose wheel towed aft / CG5 / nose", 1433 / 2.25, 1020),
    ],
)
def test_ground_reactions_are_as_published(published, row, vertical, drag):
    found = [published.value(f"gear.reactions.{it}")[row] / LBF for it in ("vertical", "drag")]
    assert found == pytest.approx([vertical, drag], rel=0.003)


def test_the_tailplanes_root_carries_half_of_its_load_and_its_own_weight(published):
    """The centre of area of a half is 33.18 in from the root, and the mean aerodynamic chord is 37.32 in."""
    row = "elevator up / level / CG4 / VA / 1"
    shear, bending, torsion = (
        published.value(f"tailplane.loads.{it}")[row] / LBF for it in ("shear", "bending", "torsion")
    )
    assert (shear, bending / INCH, torsion / INCH) == pytest.approx((-721, -721 * 33.18, 694 * 37.32 / 4), rel=0.003)


@pytest.mark.parametrize(
    ("path", "row", "unit", "expected"),
    [
        ("tailplane.control_load", "elevator up / level / CG4 / VA", LBF, -556),
        ("tailplane.control_load", "elevator down / level / CG2 / VA", LBF, 482),
        # (54 × 0.1069 + 1346 × 0.3339) lbf behind the hinge, at a third of 14.94 in
        ("tailplane.hinge_moment", "elevator up / level / CG4 / VA", LBF * INCH, -2267),
        ("fin.control_load", "sudden rudder / level / CG1 / VA", LBF, 165),
        # 586 × 0.2267 lbf, at a third of 12.61 in
        ("fin.hinge_moment", "sudden rudder / level / CG1 / VA", LBF * INCH, 558.4),
        ("fin.loads.bending", "sideslip / level / CG1 / VA / 1", LBF * INCH, -526 * 23.92),
        ("aileron.pressure", "down / VC", LBF / INCH**2, 0.485),
        # 0.485 psi × 747 in2 / 2, at a third of 9.223 in
        ("aileron.hinge_moment", "down / VC", LBF * INCH, 556.9),
        # 1.25 × (556.9 + 371.3) lbf·in, over the horn's 4 in
        ("aileron_control.horn_force", "flight / positive", LBF, 290.1),
        ("elevator_control.horn_force", "flight / negative", LBF, -200 * 10 / 4),
        ("rudder_control.horn_force", "pilots together / positive", LBF, 1.5 * 150 * 7 / 4),
        # 0.75 × 1.245 ft × 14.792 ft2 × 7.11 psf
        ("elevator_control.hinge_moment", "ground gust / positive", LBF * INCH * 12, 98.2),
    ],
)
def test_control_loads_follow_from_the_surfaces(published, path, row, unit, expected):
    assert published.value(path)[row] / unit == pytest.approx(expected, rel=0.004)


def test_the_flap_is_as_published_without_a_slipstream(check, low_six_seater):
    """Our lift coefficient includes the tail's load, which adds 1 %."""
    checked = check(low_six_seater, "flap.slipstream_share=0", plots=False)
    assert pounds(checked, "flap.load") == pytest.approx([629, 819, 629], rel=0.01)
    assert checked.value("flap.hinge_moment")["flight"] / LBF / INCH == pytest.approx(629 * 17.92 * 4 / 9, rel=0.01)


def test_yaw_bends_a_t_tail_and_its_fin_the_same_way(check, copy_of):
    """0.3 × 49.84 psf × 36.944 ft2 × 12.182 ft × 19.5° is 2290 lbf·ft. Mach 0.183 adds 1.2 % to the fin's load."""
    case = copy_of("six-seater", ("[far-23]", "[cs-vla]"), ("layout: conventional", "layout: t-tail"))
    checked = check(case, "fin.end_plate_factor=1.8", "tailplane.z=170 in", plots=False)
    fin, tailplane = (checked.value(f"{it}.loads.bending") for it in ("fin", "tailplane"))
    up, down = (tailplane[f"yaw lifts the {it} / level / CG1 / VA / 1"] for it in ("right", "left"))
    # The tailplane's own weight is added to one of the two.
    assert (up - down) / LBF / INCH / 12 == pytest.approx(2290, rel=0.03)
    assert fin["overswing / level / CG1 / VA / 11"] / LBF / INCH / 12 == pytest.approx(-2290 * 1.012, rel=0.003)
    assert checked.value("fin.loads.shear")["sideslip / level / CG1 / VA / 1"] < 0
    assert fin["sideslip / level / CG1 / VA / 11"] < 0


def test_a_rod_that_is_linked_to_the_control_closes_its_paragraphs(check, copy_of, cli):
    rod = """
        #
          rod:
            kind: part
            shape: load
            load_level: limit
            load: {equals: elevator_control.horn_force}
            yield_load: 20 kN
            ultimate_load: 30 kN
            fitting: none
            casting: none
            composite: none
            joint: none
            allowable_basis: a-basis
        evidence:
          values: {type: review, reference: R-1, revision: A, date: 2024, outcome: pass,
                   shows: [FAR-PART-DESIGN-VALUES], rests_on: [rod.allowable_basis]}
    """
    case = copy_of("six-seater", append=rod)
    cli("seal", case)
    rules = ["FAR-CONTROL-SYSTEM", "FAR-PILOT-FORCES", "FAR-DUAL-CONTROLS", "FAR-GROUND-GUSTS"]
    assert "the horn of elevator_control" in check(case, plots=False).finding(rules[0], "elevator_control").reason
    horn = "elevator_control.carried_elsewhere=[{interface: horn, reason: It is part of the elevator's test}]"
    checked = check(case, horn, plots=False)
    assert {checked.finding(it, "elevator_control").status for it in rules} == {"pass"}
    assert {checked.finding(it, "rudder_control").status for it in rules} == {"open"}
    weak = check(case, horn, "rod.yield_load=3 kN", plots=False)
    assert weak.finding("FAR-DUAL-CONTROLS", "elevator_control").status == "open"


def test_drop_heights_follow_the_landing_mass(published):
    heights = [published.value(f"gear.{it}_drop_height") / INCH for it in ("limit", "reserve")]
    assert heights == pytest.approx([15.08, 21.71], abs=0.01)


def test_every_paragraph_on_tails_controls_and_ground_has_a_finding(published):
    numbers = [391, 393, 395, 397, 399, 405, 407, 409, 415, 421, 423, 425, 427, 441, 443, 445, 455, 459]
    numbers += [477, 479, 481, 483, 485, 493, 497, 499, 505, 507, 509, 511, 659, 723, 725, 726, 727]
    assert {f"23.{it}" for it in numbers} <= {it.clause[:6] for it in published.case.findings}


def test_no_load_paragraph_passes_without_structure(published):
    kinds = {"tailplane", "fin", "aileron", "flap", "trim_tab", "elevator_control", "trim_control", "gear"}
    passed = [it.rule for it in published.case.findings if it.item in kinds and it.status == "pass"]
    assert passed == ["FAR-GEAR-ARRANGEMENT"]


@pytest.mark.parametrize(
    ("change", "rule", "reason"),
    [
        ("tailplane.effectiveness=0.4", "FAR-TAIL-MANOEUVRES", "far below that of theory"),
        ("tailplane.up_efficiency=0.4", "FAR-TAIL-MANOEUVRES", "larger loss"),
        ("tailplane.down_efficiency=0.6", "FAR-TAIL-MANOEUVRES", "larger loss"),
        ("fin.effectiveness=0.4", "FAR-FIN-MANOEUVRES", "far below that of theory"),
        ("trim_tab.speed=170 kt", "FAR-TAB", "below the dive speed"),
        ("flap.force_coefficient=0.5", "FAR-FLAP-LOADS", "typed, not calculated"),
        ("trim_control.pilot_force=1 N", "FAR-SECONDARY-CONTROLS", "leaves to the project"),
    ],
)
def test_a_typed_relief_on_a_surface_needs_evidence(check, change, rule, reason):
    assert reason in check("six-seater", change, plots=False).finding(rule).reason


@pytest.mark.parametrize(
    ("change", "rule", "reason"),
    [
        ("tailplane.sweep=50 deg", "FAR-TAIL-GUSTS", "swept too far"),
        ("tailplane.taper=0.2", "FAR-TAIL-GUSTS", "too pointed"),
        ("tailplane.hinged_area=27 ft2", "FAR-TAIL-GUSTS", "all-moving"),
        ("tailplane.quarter_chord_x=400 in", "FAR-TAIL-GUSTS", "more than a chord"),
        ("tailplane.wing_span=300 in", "FAR-TAIL-GUSTS", "too short"),
        ("fin.outboard_fins=true", "FAR-FIN-GUSTS", "outboard fins"),
        ("trim.layout=v-tail", "FAR-FIN-GUSTS", "V-tail"),
        ("trim.layout=t-tail", "FAR-FIN-GUSTS", "end_plate_factor"),
        ("aeroplane.category=commuter", "FAR-FIN-GUSTS", "commuter"),
        ("flap.type=fowler", "FAR-FLAP-LOADS", "force_coefficient"),
        ("gear.tail_down_attitude=2 deg", "FAR-TAIL-DOWN-LANDING", "no steeper"),
    ],
)
def test_a_tail_or_gear_outside_the_methods_is_open(check, change, rule, reason):
    finding = check("six-seater", change, plots=False).finding(rule)
    assert finding.status == "open"
    assert reason in finding.reason


def test_ul_2_asks_for_the_figures_that_it_lacks(check, copy_of):
    case = copy_of("six-seater", ("[far-23]", "[ul-2]"), ("cruise_speed:", "rough_air_speed:"))
    checked = check(case, plots=False)
    assert "stated_other_side_share" in checked.finding("UL2-TAIL-UNSYMMETRICAL").reason
    assert "stated_gust_factor" in checked.finding("UL2-FIN-GUSTS").reason
    assert "project_figures" in checked.finding("UL2-LEVEL-LANDING").reason
    assert "stated_wheel_force" in checked.finding("UL2-PILOT-FORCES", "elevator_control").reason
    assert "stated_balance_factors" in checked.finding("UL2-MASS-BALANCE", "elevator_control").reason


def test_twin_wheels_take_the_shares_of_23_511(check):
    """One of two wheels 200 mm apart is 100 mm off the leg, and a 60 % share moves the load by a fifth of that."""
    twin = check("six-seater", "gear.main.wheel_spacing=200 mm", plots=False)
    for table, start, variant, vertical, horizontal, offset in [
        ("level", "level landing on three wheels / CG1", "unequal tyres", 1, 1, 0.02),
        ("level", "level landing on three wheels / CG1", "flat tyre", 0.6, 0.6, 0.1),
        ("rolling", "braking on three wheels / CG1", "flat tyre", 1, 0.6, 0.1),
    ]:
        even = [twin.value(f"gear.{table}.{it}")[f"{start} / left"] for it in ("vertical", "drag")]
        row = f"{start}, {variant}, load to the right / left"
        found = [twin.value(f"gear.twin_wheel_cases.{it}")[row] for it in ("vertical", "drag", "offset")]
        assert found == pytest.approx([vertical * even[0], horizontal * even[1], offset])
