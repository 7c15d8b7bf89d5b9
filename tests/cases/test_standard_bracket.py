"""Bolts, nuts and washers from the catalogue, and layers that name their materials."""

import math

import pytest
import yaml

PANEL = "{name: panel, thickness: 3 mm, material: 2024-T3}"
WASHERS = ("bolts.washers=both", "bolts.washer_material=A2-70")


def ring(outer, inner):
    return math.pi / 4 * (outer**2 - inner**2) * 1e-6


@pytest.fixture
def bracket(check):
    return lambda *settings: check("standard-bracket", *settings)


@pytest.fixture
def with_panel(copy_of):
    return lambda panel: copy_of("standard-bracket", (PANEL, panel))


def test_twenty_inputs_reach_a_verdict(bracket, cases):
    typed = yaml.safe_load((cases / "standard-bracket/case.yaml").read_text())["items"]["bolts"].keys() - {"kind"}
    assert (len(typed), bracket().case.verdict) == (20, "pass")


def test_a_joint_that_is_half_described_shows_its_head_and_its_load(check, write):
    case = write(
        "case.yaml",
        """
        format: 1
        name: Half a bracket
        basis: [ecss-e-hb-32-23a]
        constants: {weight: 1.2 kN}
        items:
          bolts:
            kind: bolted_joint
            fastener: ISO 4762
            thread: M5
            property_class: A2-70
            count: 4
            torque: 4 N*m
            axial_load: {equals: constants.weight / 4}
            female: nut
            female_material: A2-70
            layers: [{name: a, thickness: 4 mm, material: 6082-T6}, {name: b, thickness: 3 mm, material: 2024-T3}]
        """,
    )
    joint = check(case)
    assert [joint.value("bolts.head_diameter"), joint.value("bolts.axial_load")] == pytest.approx([6.9e-3, 300])
    assert "bolts.torque_scatter" in joint.finding("ECSS-TIGHTENING-YIELD").reason


@pytest.mark.parametrize(
    ("fastener", "thread", "sizes"),
    [
        ("ISO 4762", "M5", [6.9, 5.5, 8, 4.4]),
        ("ISO 4762", "M6", [8.9, 6.6, 10, 4.9]),
        ("ISO 4014", "M6", [8.88, 6.6, 10, 4.9]),
        ("ISO 4017", "M20", [27.7, 22, 30, 16.9]),
    ],
)
def test_the_thread_changes_the_whole_fastener(bracket, fastener, thread, sizes):
    joint = bracket(f"bolts.fastener={fastener}", f"bolts.thread={thread}", "bolts.available_diameter=40 mm")
    names = ("head_diameter", "hole_diameter", "nut_width", "engagement")
    assert [joint.value(f"bolts.{it}") * 1e3 for it in names] == pytest.approx(sizes)


def test_sizing_among_threads_finds_the_first_head_that_does_not_crush(cli, cases):
    sized = cli("size", cases / "standard-bracket", "bolts.thread", "--among", "M5", "M6", "M8")
    assert "Best: M8" in sized.output


def test_a_tapped_hole_takes_the_heads_own_face_and_no_nut(bracket):
    joint = bracket("bolts.female=tapped")
    assert joint.value("bolts.head_diameter") == pytest.approx(12.33e-3)
    assert "engagement" in joint.finding("ECSS-ENGAGEMENT").reason
    assert "cone_model" in joint.finding("ECSS-FASTENER-YIELD").reason


def test_an_aircraft_bolt_needs_the_height_of_its_nut(bracket):
    joint = bracket("bolts.fastener=AN", "bolts.thread=1/4-28 UNF")
    assert joint.value("bolts.hole_diameter") == pytest.approx(0.266 * 0.0254)
    assert joint.finding("ECSS-PULL-OUT").status == "open"


def test_a_typed_size_goes_before_the_catalogue(bracket):
    assert bracket("bolts.hole_diameter=8.4 mm").value("bolts.bearing_face_area") == pytest.approx(ring(11.6, 8.4))


@pytest.mark.parametrize("setting", ["thread=M14", "thread=M8x1", "fastener=AN", "hardware=ISO 4762 M10"])
def test_sizes_are_never_taken_from_another_thread(bracket, setting):
    assert bracket(f"bolts.{setting}").finding("ECSS-CRUSHING-YIELD").status == "open"


def test_the_layers_take_their_moduli_and_the_weakest_one_is_crushed(bracket):
    """6082-T6 has no bearing strength, so its yield strength stands in."""
    joint = bracket()
    assert joint.value("bolts.stack_modulus") == pytest.approx(7 / (4 / 70e9 + 3 / 72.395e9), rel=1e-4)
    assert joint.value("bolts.seat_yield_pressure") == pytest.approx(250e6)


def test_a_layers_own_cell_goes_before_its_material(check, with_panel):
    joint = check(with_panel("{name: panel, thickness: 3 mm, material: 2024-T3, modulus: 35 GPa}"))
    assert joint.value("bolts.stack_modulus") == pytest.approx(7 / (4 / 70e9 + 3 / 35e9))


@pytest.mark.parametrize(
    "panel",
    [
        "{name: panel, thickness: 3 mm, modulus: 3 GPa}",
        "{name: panel, thickness: 8 mm, material: 2024-T3}",
        "{name: panel, thickness: 3 mm, material: 7075-T6-sheet}",
        "{name: panel, thickness: 3 mm, material: Ti-6Al-4V-typical}",
    ],
    ids=["no material", "too thick", "recalled", "typical"],
)
def test_a_layer_of_unknown_strength_leaves_crushing_open(check, with_panel, panel):
    joint = check(with_panel(panel))
    assert {joint.finding(f"ECSS-CRUSHING-{it}").status for it in ("YIELD", "ULTIMATE")} == {"open"}


@pytest.mark.parametrize(
    ("panel", "complaint"),
    [
        ("{name: panel, thickness: 3 mm, material: 2024-T33}", "'2024-T33' is not in the catalogue"),
        ("{name: panel, thickness: 3 mm}", "the row 'panel' of layers lacks 'modulus'"),
        ("{name: panel, thickness: 3 mm, material: S235}", "or a material that has it"),
    ],
)
def test_a_layer_without_a_modulus_is_refused(cli, with_panel, panel, complaint):
    assert complaint in " ".join(cli("check", with_panel(panel)).output.split())


def test_layers_in_a_file_name_their_materials_too(check, copy_of):
    folder = copy_of("standard-bracket").parent
    (folder / "layers.csv").write_text("name,thickness [mm],material\nbracket,4,6082-T6\npanel,3,2024-T3\n")
    assert check(folder, f"bolts.layers={folder}/layers.csv").value("bolts.seat_yield_pressure") == pytest.approx(250e6)


@pytest.mark.parametrize("plane", [0.1, 0.5, 1])
@pytest.mark.parametrize("shank", [0, 7])
def test_leaving_out_the_loading_plane_and_the_shank_never_raises_a_margin(bracket, plane, shank):
    common = ("bolts.embedding_base=surfaces", "bolts.roughness=5 um", "bolts.torque=12 N*m")
    bounded, stated = (
        bracket(*common),
        bracket(*common, f"bolts.loading_plane={plane}", f"bolts.shank_length={shank} mm"),
    )
    for finding in bounded.case.findings:
        assert finding.margin is None or finding.margin <= stated.finding(finding.rule).margin + 1e-12


@pytest.mark.parametrize("setting", ["loading_plane=0.5", "shank_diameter=6 mm", "in_shear_plane=shank"])
def test_the_shank_is_asked_for_where_the_longest_is_not_the_worst(bracket, setting):
    assert "shank_length" in bracket(f"bolts.{setting}").finding("ECSS-FASTENER-YIELD").reason


def test_a_screw_that_is_threaded_to_its_head_has_no_shank(bracket):
    screw = bracket("bolts.fastener=ISO 4017", "bolts.in_shear_plane=shank", "bolts.shear_path=bearing")
    assert screw.value("bolts.shank_length") == 0
    assert screw.finding("ECSS-SHEAR-ULTIMATE").status == "open"


def test_washers_lengthen_the_joint_and_spread_the_pressure(bracket):
    """The pressure spreads to 11.6 + 1.6 × 1.6 = 14.16 mm. The washer's own face is weaker: 450 MPa on 50.27 mm²."""
    joint = bracket(*WASHERS)
    assert joint.value("bolts.clamped_length") == pytest.approx(10.2e-3)
    assert joint.value("bolts.stack_modulus") == pytest.approx(10.2 / (4 / 70e9 + 3 / 72.395e9 + 3.2 / 193e9), rel=1e-4)
    assert joint.value("bolts.parts_yield_capacity") == pytest.approx(250e6 * ring(14.16, 9))
    assert joint.value("bolts.seat_yield_pressure") * ring(11.6, 9) == pytest.approx(450e6 * ring(11.6, 8.4))


def test_one_washer_leaves_the_other_face_to_govern(bracket):
    joint = bracket("bolts.washers=head", "bolts.washer_material=A2-70")
    assert joint.value("bolts.seat_yield_pressure") == pytest.approx(461.95e6, rel=1e-4)  # 67 ksi, under the nut


def test_head_and_nut_may_bear_on_different_materials(bracket):
    """A washer protects the soft bracket, and the nut bears directly on the panel with its 67 ksi."""
    joint = bracket("bolts.washers=head", "bolts.washer_material=4130", "bolts.nut_seat=2024-T3")
    assert joint.value("bolts.seat_yield_pressure") == pytest.approx(461.95e6, rel=1e-4)


def test_a_washer_that_is_counted_twice_is_open(check, with_panel):
    joint = check(with_panel("{name: washer, thickness: 3 mm, material: 2024-T3}"), *WASHERS)
    assert "both in washers and as a layer" in joint.finding("ECSS-CRUSHING-YIELD").reason


@pytest.mark.parametrize(
    ("example", "change", "rule", "cause"),
    [
        ("equipment-bracket", "shear_planes=2", "ECSS-SLIP", "faces between the layers"),
        ("equipment-bracket", "plate_thickness=15 mm", "ECSS-BEARING-ULTIMATE", "all the layers"),
        ("equipment-bracket", "slip_friction=0.4", "ECSS-SLIP", "from: EVIDENCE"),
        ("equipment-bracket", "torque_scatter=0 %", "ECSS-GAPPING", "at least 1 % is usual"),
        ("radax-joint", "preload_uncertainty=0", "ECSS-GAPPING", "at least 0.1 is usual"),
    ],
)
def test_a_joint_gains_nothing_from_an_input_that_cannot_be_believed(check, example, change, rule, cause):
    finding = check(example, f"bolts.{change}").finding(rule)
    assert (finding.status, cause in finding.reason) == ("open", True)
