"""The instrument from its solver files to the delivered tables, and the stack of a joint through the whole chain."""

import openpyxl
import pytest

from checker import InputRefused


@pytest.fixture(scope="module")
def instrument(check):
    return check("satellite-instrument")


def test_sixty_bolts_of_five_types_pass(instrument):
    (table,) = instrument.case.case.item_tables
    assert sum(instrument.value(f"{joint}.count") for joint in table.rows) == 60
    assert len({row.type for row in table.rows.values()}) == 5
    assert {finding.status for finding in instrument.case.findings} == {"pass", "not-applicable"}
    assert instrument.finding("ECSS-BOLT-BENDING", "detector").status == "pass"


def test_the_feet_carry_the_weight_of_the_model(instrument):
    """Its masses add up to 4.42 kg. The loads along x and y only tilt it."""
    axial = instrument.value("feet.loads.axial")
    carried = sum(force for row, force in axial.items() if row.startswith("launch: +12*X -12*Y +20*Z /"))
    assert carried == pytest.approx(4.42 * 20 * 9.80665, rel=1e-4)


@pytest.fixture(scope="module")
def workbook(cli, cases, tmp_path_factory):
    path = tmp_path_factory.mktemp("delivery") / "report.xlsx"
    cli("check", cases / "satellite-instrument", "--output", path)
    book = openpyxl.load_workbook(path)
    sheets = {sheet.title: list(sheet.values) for sheet in book}
    return {name: [dict(zip(rows[0], row, strict=True)) for row in rows[1:]] for name, rows in sheets.items()}


def test_the_workbook_has_each_joint_by_failure_mode(workbook, instrument):
    feet = workbook["Joint margins"][0]
    slip = instrument.finding("ECSS-SLIP", "feet")
    assert (feet["item"], feet["Slip margin"], feet["Plate margin"]) == ("feet", pytest.approx(slip.margin), None)
    assert (feet["its mode"], feet["verdict"]) == ("Tightening", "pass")
    (line,) = [row for row in workbook["Governing cases"] if (row["item"], row["failure mode"]) == ("feet", "Slip")]
    assert line["governing"] == slip.governing


def test_the_workbook_has_the_torque_table(workbook):
    """By hand, the lever is 0.1592 + 0.09 × (3.089 + 3.995) = 0.7967 mm at the lowest friction."""
    feet = workbook["Torques"][0]
    assert (feet["Thread"], feet["Material"], feet["Bolts"], feet["Lubricant"]) == (
        "M6",
        "Inconel-718",
        8,
        "MoS2 dry film",
    )
    assert (feet["Torque [N·m]"], feet["Tolerance ± [N·m]"]) == pytest.approx((11, 0.44))
    assert feet["Most preload [N]"] == pytest.approx(11440 / 0.7967, rel=1e-3)


def test_a_delivered_table_hides_no_open_finding_behind_a_margin(cli, cases, tmp_path):
    setting = "bolts.female_material=Ti-6Al-4V-typical"
    cli("check", cases / "standard-bracket", "--set", setting, "--output", tmp_path / "report.xlsx")
    line = dict(zip(*openpyxl.load_workbook(tmp_path / "report.xlsx")["Joint margins"].values, strict=True))
    assert (line["Pull-out margin"], line["verdict"]) == ("open", "open")


def test_the_document_has_both_tables(cli, cases):
    page = cli("check", cases / "model-joints", "--format", "html", "--detail", "summary").stdout
    for words in (
        "Margins of the bolted joints by failure mode",
        "Governing case and place",
        "Torque table",
        "not stated",
    ):
        assert words in page


def test_size_names_the_margin_of_strength(cli, cases):
    best = cli("size", cases / "satellite-joint", "bolts.torque", "--among", "17 N*m", "--format", "json").json()[
        "best"
    ]
    assert best["item"] == "bolts"
    assert best["margin"] > 0


def test_a_whole_group_holds_where_its_worst_bolt_slips(check, copy_of):
    """The test output of the Bolt Analysis Tool 0.8: 8 bolts of 13 110.7 N, 28 778 N lost, 5210.4 N of shear."""
    loads = ", ".join(f"{{case: A, bolt: {bolt}, axial: {28778 / 8} N, shear_y: {5210.4 / 8} N}}" for bolt in range(8))
    path = copy_of(
        "standard-bracket",
        ("count: 4", "group_preload: {value: 13110.7 N, from: tool}\n    slip_factor: 1"),
        append="evidence: {tool: {type: analysis, reference: BAT, revision: '0.8', date: '2022', outcome: pass}}",
    )
    group = check(path, f"bolts.loads=[{loads}]", "bolts.slip_friction=0.34").finding("ECSS-GROUP-SLIP")
    assert (group.margin, group.governing) == (pytest.approx(3.97, abs=0.005), "A")


FOOT = "{name: foot, thickness: 4 mm, material: 7075-T6}"
SOFT = "{name: pad, thickness: 2 mm, modulus: 4 GPa, bearing_yield: 20 MPa, bearing_ultimate: 30 MPa}"
WARM = ("thermal_form=springs", "assembly_temperature=20 degC", "temperature_min=0 degC", "temperature_max=120 degC")
COLD = (*WARM[:2], "temperature_min=-90 degC", "temperature_max=30 degC")
BARE = "{name: pad, thickness: 9 mm, modulus: 4 GPa}"


@pytest.fixture(scope="module")
def bracket(check):
    return lambda *settings: check("standard-bracket", *(f"bolts.{setting}" for setting in settings))


@pytest.mark.parametrize("stated", [(), ("flange=7075-T6",), ("head_seat=7075-T6", "nut_seat=7075-T6")])
def test_a_soft_layer_is_crushed_wherever_it_lies_and_whatever_else_is_stated(bracket, stated):
    for stack in (f"{SOFT}, {FOOT}", f"{FOOT}, {SOFT}, {FOOT.replace('foot', 'deck')}"):
        assert bracket(f"layers=[{stack}]", "torque=12 N*m", *stated).finding("ECSS-CRUSHING-YIELD").status == "fail"


def test_the_thinner_plate_bears_whatever_thickness_is_typed(check):
    layers = "[{name: skin, thickness: 0.6 mm, modulus: 71 GPa}, {name: panel, thickness: 8 mm, modulus: 71 GPa}]"
    thick, thin = check("equipment-bracket"), check("equipment-bracket", f"bolts.layers={layers}")
    for rule in ("ECSS-BEARING-YIELD", "ECSS-BEARING-ULTIMATE", "ECSS-NET-SECTION", "ECSS-SHEAR-OUT"):
        assert 1 + thin.finding(rule).margin == pytest.approx((1 + thick.finding(rule).margin) / 10)


def test_a_narrow_spacer_gives_like_a_tube_and_presses_into_the_tapped_part(bracket):
    spacer = "{name: spacer, thickness: 20 mm, material: 4130-thick, outer_diameter: 10 mm}"
    tapped = ("female=tapped", "female_material=6061-T6-sheet", "engagement=16 mm", "cone_model=vdi")
    joint = bracket(f"layers=[{spacer}]", *tapped)
    assert joint.value("bolts.clamped_compliance") == pytest.approx(20e-3 / (199.95e9 * 14.923e-6), rel=1e-3)
    assert joint.value("bolts.parts_yield_capacity") == pytest.approx(399.9 * 14.923, rel=1e-3)  # 58 ksi


def test_relaxation_and_creep_lower_the_least_preload(bracket):
    plain, relaxed = bracket(), bracket("relaxation=4 %", "creep=6 %")
    lost = plain.value("bolts.preload_min") - relaxed.value("bolts.preload_min")
    assert lost == pytest.approx(0.1 * plain.value("bolts.assembly_preload_min"))


@pytest.mark.parametrize(
    ("settings", "rule", "words"),
    [
        ((f"layers=[{SOFT}, {FOOT}]",), "ECSS-GAPPING", "tested relaxation"),
        (("washers=head", "washer_material=G10"), "ECSS-GAPPING", "tested relaxation"),
        (("relaxation=1 %", "creep=1 %"), "ECSS-GAPPING", "comes from a test"),
        ((f"layers=[{BARE}]", "flange=7075-T6"), "ECSS-CRUSHING-YIELD", "row 'pad'"),
        (("layers=[{name: pad, thickness: 9 mm, material: G10}]",), "ECSS-CRUSHING-YIELD", "give bearing_yield"),
        (("flange=Ti-6Al-4V-typical",), "ECSS-CRUSHING-YIELD", "no design allowables"),
        (("head_seat=Ti-6Al-4V-typical",), "ECSS-CRUSHING-YIELD", "no design allowables"),
        (("nut_seat=Ti-6Al-4V-typical",), "ECSS-CRUSHING-YIELD", "no design allowables"),
        (("washers=head", "washer_material=Ti-6Al-4V-typical"), "ECSS-CRUSHING-YIELD", "no design allowables"),
        (("female_material=Ti-6Al-4V-typical",), "ECSS-PULL-OUT", "no design allowables"),
        (WARM, "ECSS-CRUSHING-YIELD", "strengths of a layer hold for a lower temperature"),
        (WARM, "ECSS-PULL-OUT", "female_material hold for a lower temperature"),
        (WARM, "ECSS-FASTENER-YIELD", "property_class hold for a lower temperature"),
        ((*WARM, "property_class.max_temperature=150 degC"), "ECSS-FASTENER-YIELD", "need their source"),
        (("nut_width=130 mm",), "ECSS-PULL-OUT", "the width of the nut over the thread is 16.25"),
        (("engagement=20 mm",), "ECSS-PULL-OUT", "the height of the nut over the thread is 2.5"),
        (("torque_scatter=0.5 %",), "ECSS-GAPPING", "the tolerance of the tool"),
        (("edge_distance=9 mm",), "ECSS-GAPPING", "more than twice edge_distance"),
        ((*COLD, "property_class=12.9"), "ECSS-FASTENER-YIELD", "brittle"),
    ],
)  # fmt: skip
def test_a_strength_or_a_preload_that_is_not_established_leaves_the_finding_open(bracket, settings, rule, words):
    finding = bracket(*settings).finding(rule)
    assert (finding.status, words in finding.reason) == ("open", True)


def test_friction_that_hardly_scatters_needs_evidence(check):
    finding = check("equipment-bracket", "bolts.thread_friction_min=0.139").finding("ECSS-TIGHTENING-YIELD")
    assert (finding.status, "lowest thread friction over the highest" in finding.reason) == ("open", True)


def test_a_size_that_the_catalogue_lacks_names_the_inputs_to_give(bracket):
    assert "shank_length" in bracket("thread=M2").finding("ECSS-FASTENER-YIELD").reason


def exported(write, titles, *rows):
    return write("forces.csv", "\n".join([titles, *rows]) + "\n")


COLUMNS = "case: Step, bolt: Element, axial: {}F1, shear_y: F2"


@pytest.mark.parametrize(
    ("sign", "option", "status"), [("", "", "open"), ("+", "", "pass"), ("", "flip: [1]", "pass"), ("-", "", "fail")]
)
def test_the_sign_of_an_exported_force_is_in_doubt_until_it_is_stated(bracket, write, sign, option, status):
    path = exported(write, "Step,Element,F1 [N],F2 [N]", "X,1,100,5", "X,2,-6000,5")
    loads = f"loads={{file: {path}, columns: {{{COLUMNS.format(sign)}}}, {option}}}"
    assert bracket(loads).finding("ECSS-GAPPING").status == status


def test_a_second_shear_is_never_dropped_unseen(bracket, write):
    path = exported(write, "Step,Element,F1 [N],F2 [N],F3 [N]", "X,1,100,5,900")
    with pytest.raises(InputRefused, match="F3"):
        bracket(f"loads={{file: {path}, columns: {{{COLUMNS.format('+')}}}}}")


@pytest.mark.parametrize(
    ("more", "option", "verdict"), [("", "", "open"), ("", "ignore: [M3]", "pass"), (", bending_y: M3", "", "fail")]
)
def test_a_moment_in_the_file_is_used_or_set_aside_by_name(bracket, write, more, option, verdict):
    path = exported(write, "Step,Element,F1 [N],F2 [N],F3 [N],M3 [N*m]", "X,1,100,5,5,30")
    loads = f"loads={{file: {path}, columns: {{{COLUMNS.format('+')}, shear_z: F3{more}}}, {option}}}"
    assert bracket(loads).case.verdict == verdict


def test_bolts_of_a_pattern_must_leave_room_for_their_heads(check, copy_of):
    crowded = check(copy_of("bolt-group", ("B2, y: -1.5 in", "B2, y: 1.2 in")))
    assert "heads overlap" in crowded.finding("ECSS-GAPPING").reason


def test_new_columns_and_catalogue_values_leave_a_released_seal_on_layers_current(check, cases):
    """Release 491ee8b wrote this lock file. It knew no shear strength of 6082-T6, and no role of a layer."""
    (drawing,) = check(cases.parent / "tests/checker/fixtures/released-layers").case.evidence
    assert drawing.state == "current"
