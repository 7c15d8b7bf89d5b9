"""Spars against sectionproperties, published examples and hand calculations. Stresses are in MPa."""

import numpy as np
import pytest

ALLOY = {
    "family": "aluminium", "modulus": "72.4 GPa", "shear_modulus": "27 GPa", "poisson": 0.33, "basis": "a-basis",
    "ultimate_strength": "430 MPa", "yield_strength": "290 MPa", "compressive_yield": "290 MPa",
    "shear_strength": "260 MPa", "bearing_ultimate": "800 MPa", "bearing_yield": "500 MPa",
}  # fmt: skip
BAY = {"height": 120, "cap_width": 300, "upper_cap": 2, "lower_cap": 2, "web_thickness": 1, "rib_spacing": 300}
BAY |= {"web_offset": 0}
SKIN = {"cell_width": 400, "rear_height": 80, "skin_thickness": 0.8, "skin_panel_width": 100}


def bay(name="root", station=0, **sizes):
    sizes = {key: it if isinstance(it, str) else f"{it} mm" for key, it in (BAY | sizes).items() if it is not None}
    return {"bay": name, "station": f"{station} m", **sizes}


def load(station=0, shear=8000, bending=12_000, torsion=2000, axial=0, chordwise=0, drag=0, case="up"):
    forces = {"shear": f"{shear} N", "axial": f"{axial} N", "chordwise_bending": f"{chordwise} N*m"}
    forces |= {"chordwise": f"{drag} N"}
    return {"case": case, "station": f"{station} m", "bending": f"{bending} N*m", "torsion": f"{torsion} N*m", **forces}


@pytest.fixture
def spar(checked):
    def run(bays=(), loads=(), basis="far-23", **inputs):
        box = {"kind": "spar", "cap_shape": "flat", "webs": 2, "torsion_cell": "spar", "walls": "metal"}
        box |= {"material": ALLOY, "web_material": ALLOY, "skin_material": ALLOY, "joining": "integral"}
        box |= {"fitting": "none", "bays": bays or [bay()], "loads": loads or [load()]}
        result = checked(basis, spar=box | inputs)
        result.column = lambda name: np.array(list(result.value(f"spar.{name}").values()))
        result.first = lambda name: result.column(name)[0]
        return result

    return run


def test_the_box_of_300_by_120_mm(spar):
    box = spar(loads=[load(), load(1, bending=4000)])
    assert box.first("second_moment") == pytest.approx(4_437_749e-12)
    assert box.first("torsional_rigidity") / 27e9 == pytest.approx(9.307e-6, rel=1e-4)
    assert box.first("tensile_stress") == pytest.approx(162.24e6, rel=1e-4)
    assert box.first("torsion_flow") == pytest.approx(28.34e3, rel=1e-3)
    assert box.first("peak_flow") - box.first("torsion_flow") == pytest.approx(34.94e3, rel=1e-3)


def meshed(rectangles, size):
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry
    from shapely import box, union_all

    geometry = Geometry(union_all([box(*it) for it in rectangles]))
    geometry.create_mesh(size)
    section = Section(geometry)
    section.calculate_geometric_properties()
    return section


@pytest.mark.parametrize(("shape", "webs", "legs"), [("angle", 1, [0]), ("tee", 1, [18]), ("channel", 2, [0, 36])])
def test_a_section_with_unequal_caps_agrees_with_sectionproperties(spar, shape, webs, legs):
    sizes = {"cap_width": 40, "upper_cap": 4, "lower_cap": 2.5, "cap_leg": 20, "web_thickness": 1.5}
    found = spar([bay(**sizes)], cap_shape=shape, webs=webs, torsion_cell="none")
    plates = [(0, 116, 40, 120), (0, 0, 40, 2.5), *((x, 2.5, x + 1.5, 116) for x in (8, 30)[:webs])]
    section = meshed([*plates, *(it for x in legs for it in ((x, 96, x + 4, 116), (x, 2.5, x + 2.5, 22.5)))], 0)
    assert found.first("second_moment") == pytest.approx(section.get_ic()[0] * 1e-12)
    assert found.first("bottom_distance") == pytest.approx(section.get_c()[1] * 1e-3)
    assert found.first("area") == pytest.approx(section.get_area() * 1e-6)
    top, bottom = section.get_z()[:2]
    assert (found.first("pressed_stress"), found.first("pulled_stress")) == pytest.approx((12e12 / top, 12e12 / bottom))


def test_torsion_and_shear_of_a_box_agree_with_sectionproperties(spar):
    found = spar([bay(cap_width=80, upper_cap=3, web_thickness=2)], [load(torsion=0), load(1)])
    section = meshed([(0, 117, 80, 120), (0, 0, 80, 2), (0, 2, 2, 117), (78, 2, 80, 117)], 8)
    section.calculate_warping_properties()
    assert found.first("torsional_rigidity") / 27e9 == pytest.approx(section.get_j() * 1e-12, rel=0.015)
    ((*_, shear),) = section.get_stress_at_points([(1, section.get_c()[1])], vy=8000)
    assert found.first("web_shear_stress") == pytest.approx(shear * 1e6, rel=0.005)


def test_a_web_buckles_in_shear_at_19_19_mpa_and_never_above_half_its_yield(spar):
    sheet = ALLOY | {"modulus": "73.8 GPa"}
    stress = spar([bay(height=154, rib_spacing=900, stiffener_spacing=300)], web_material=sheet)
    assert stress.first("web_buckling_stress") == pytest.approx(19.19e6, rel=1e-3)
    assert 140e6 < spar([bay(web_thickness=12)]).first("web_buckling_stress") < 145e6


@pytest.mark.parametrize(
    ("shape", "thickness", "material", "mpa"),
    [
        ("channel", 1, {}, 142.2),  # the published Z
        ("channel", 1, {"form": "clad-sheet"}, 65.15),  # its leg buckles as a plate of 21 mm
        ("channel", 4, {}, 263.66),  # beyond Gerard's limit of 0.83, a leg buckles plastically
        ("angle", 1, {}, 95.85),
        ("angle", 3, {}, 217.5),
        ("tee", 1, {}, 176.84),
        ("flat", 4, {}, 216.82),
    ],
)
def test_crippling(spar, shape, thickness, material, mpa):
    caps = bay(cap_width=40, upper_cap=thickness, lower_cap=9, cap_leg=None if shape == "flat" else 20)
    found = spar([caps], cap_shape=shape, webs=1, torsion_cell="none", material=ALLOY | material)
    assert found.first("crippling_stress") == pytest.approx(mpa * 1e6, rel=1e-3)


@pytest.mark.parametrize(("shape", "mpa"), [("angle", 17.96), ("tee", 71.84), ("channel", 17.96)])
def test_a_token_leg_gets_no_credit_for_a_corner(spar, shape, mpa):
    """The plate buckles with a free edge, over its whole width or half of it."""
    found = spar([bay(cap_width=40, upper_cap=1, cap_leg=2)], cap_shape=shape, webs=1, torsion_cell="none")
    assert found.first("crippling_stress") == pytest.approx(mpa * 1e6, rel=1e-3)


def test_a_negative_moment_cripples_the_lower_cap_and_a_cap_without_skin_is_a_column(spar):
    """The lower cap cripples at 216.82 MPa. Over 600 mm Euler gives 264.65 MPa, and Johnson 172.41 MPa."""
    caps = bay(cap_width=40, upper_cap=9, lower_cap=4, rib_spacing=600)
    found = spar([caps], [load(bending=-1000)], webs=1, torsion_cell="none")
    assert found.first("cap_column_stress") == pytest.approx(172.41e6, rel=1e-3)
    assert found.first("pressed_stress") > found.first("pulled_stress")
    assert found.finding("FAR-SPAR-TORSION-PATH").status == "open"


def test_a_change_of_section_is_checked_on_both_sides_and_height_tapers(spar):
    bays = [bay("outer", 1, height=100, upper_cap=1), bay(height=140)]
    found = spar(bays, [load(2, bending=0), load(0, bending=16_000), load(0.5, bending=12_000)])
    rows = ["up / root / 0 m", "up / root / 0.5 m", "up / root / 1 m", "up / outer / 1 m", "up / outer / 2 m"]
    assert list(found.value("spar.height")) == rows
    assert found.column("height") == pytest.approx([0.14, 0.12, 0.1, 0.1, 0.1])
    assert found.column("upper_cap") == pytest.approx([0.002, 0.002, 0.002, 0.001, 0.001])
    assert found.column("moment") == pytest.approx([16_000, 12_000, 8000, 8000, 0])
    assert found.column("web_shear") == pytest.approx([8000] * 5)


def test_caps_that_spread_outwards_add_to_the_shear(spar):
    found = spar([bay(height=100), bay("outer", 2, height=200)], [load(), load(2)])
    assert found.first("web_shear") == pytest.approx(8000 + 12_000 * 0.05 / 0.1)


def test_a_cell_of_skin_takes_the_torsion_about_the_web(spar):
    """The trapezoid encloses 99.2 × 400 mm2, and has 801 mm of skin and 80 mm of rear web."""
    bays = [bay(cap_width=40, web_offset=100, **SKIN), bay("tip", 1, cap_width=40, **SKIN | {"cell_width": 200})]
    loads = [load(chordwise=400, axial=3000), load(0.5), load(1)]
    found = spar(bays, loads, webs=1, torsion_cell="aft", joining="bonded")
    assert found.column("torsion_flow")[:2] == pytest.approx([2800 / (2 * 0.03968), 2400 / (2 * 0.02976)])
    assert found.first("torsional_rigidity") == pytest.approx(4 * 0.03968**2 * 27e9 / (118 + 881 / 0.8), rel=1e-4)
    assert found.first("tensile_stress") - found.first("pulled_stress") == pytest.approx(4000 / 276e-6)
    assert found.first("skin_normal_stress") == pytest.approx(found.first("tensile_stress"))
    assert found.first("web_direct_stress") == pytest.approx(4000 / 276e-6)
    assert found.first("compressive_stress") - found.first("pressed_stress") == pytest.approx(1000 / 276e-6)


def test_a_strut_compresses_the_inner_bay_and_holds_its_end(spar):
    """EI is 321 293 N·m², so 2 m buckle at 792.8 kN. An even moment sags the middle by M L² / 8 EI."""
    loads = [load(y, 0, 1000, axial=-100_000, chordwise=600) for y in (0, 1, 2)]
    found = spar(loads=loads, strut_station="2 m")
    share = 150 / 792.76
    growth = (1 + 0.27324 * share) / (1 - share)
    assert found.first("moment") == pytest.approx(1000 * growth, rel=1e-4)
    assert found.first("direct_compression") == pytest.approx(100_000 / 1432e-6 + 10e6)
    assert found.value("spar.largest_deflection") == pytest.approx(growth * 4000 / (8 * 321_293), rel=1e-4)


def test_a_cantilever_in_compression_buckles_over_twice_its_length(spar):
    found = spar(loads=[load(y, 0, 1000, axial=-140_000) for y in (0, 1, 2)])
    assert found.value("spar.buckling_load") == pytest.approx(792_760 / 4, rel=1e-4)
    assert "does not buckle as a whole" in found.finding("FAR-SPAR-CAP-COMPRESSION").reason


def test_shear_along_the_chord_loads_the_skin_or_else_the_caps(spar):
    """Each skin takes half of 4 kN over 400 mm. Bare caps take it as a beam of 160 mm2."""
    bays, loads = [bay(cap_width=40, **SKIN)], [load(shear=0, torsion=0, drag=-4000, chordwise=-600)]
    skinned = spar(bays, loads, webs=1, torsion_cell="aft", joining="bonded")
    assert (skinned.first("skin_shear_stress"), skinned.first("edge_force")) == pytest.approx((5e6 / 0.8, 1500))
    assert skinned.finding("FAR-SPAR-SUPPORTS").status == "open"
    bare = spar([bay(cap_width=40)], loads, webs=1, torsion_cell="none")
    assert bare.first("cap_shear_share") == pytest.approx(37.5 / 260)


def test_shear_beside_the_web_needs_a_path_for_its_torsion(spar):
    found = [spar([bay(web_offset=it)], [load(torsion=0)], torsion_cell="none") for it in (0, 50)]
    assert [it.finding("FAR-SPAR-TORSION-PATH").status for it in found] == ["not-applicable", "open"]


def test_a_rear_web_that_is_higher_than_the_panels_of_the_skin_governs(spar):
    found = spar([bay(cap_width=40, **SKIN | {"skin_panel_width": 50})], webs=1, torsion_cell="aft", joining="bonded")
    assert found.first("skin_panel_width") == pytest.approx(0.08)


def test_a_thick_web_buckles_plastically_in_bending_and_compression(spar):
    """A web of 116 × 4 mm has 79.457 MPa for a coefficient of 1, and yields at 290 MPa."""
    found = spar([bay(web_thickness=4)])
    limits = found.first("web_compression_limit"), found.first("web_bending_limit")
    assert limits == pytest.approx([(290 - 290**2 / (4 * it * 79.457)) * 1e6 for it in (4, 22.2)], rel=1e-4)


SPRUCE = {"like": "sitka-spruce", "modulus": "9 GPa", "shear_modulus": "0.6 GPa", "compressive_strength": "32 MPa"}
FABRIC = {
    "material": "glass", "modulus_1": "20 GPa", "modulus_2": "20 GPa", "shear_modulus": "3.5 GPa", "poisson": 0.13,
    "tension_1": "300 MPa", "compression_1": "200 MPa", "tension_2": "300 MPa", "compression_2": "200 MPa",
    "shear": "50 MPa",
}  # fmt: skip


def laminated(angles=(45,) * 4, thickness=0.25, **ply):
    plies = [{"ply": n, "angle": f"{it} deg", "thickness": f"{thickness} mm"} for n, it in enumerate(angles)]
    layups = [it | {"layup": "web", "material": "glass"} for it in plies]
    walls = {"walls": "laminate", "joining": "bonded", "web_material": None, "skin_material": None}
    return walls | {"ply_materials": [FABRIC | ply], "layups": layups}


def test_the_wooden_box_breaks_at_6_07_knm_and_its_form_factor_needs_evidence(spar):
    """With webs as stiff as the caps, the factors are 0.6232 and 0.6835, and W is 150 240 mm3."""
    walls = laminated([0], 2, modulus_1="9 GPa", modulus_2="9 GPa") | {"composite": "none", "material": SPRUCE}
    box = [bay(height=150, cap_width=50, upper_cap=30, lower_cap=30, web_thickness=None, web_layup="web")]
    found = spar(box, [load(0, 0, 1000, 0)], wood_bending="form-factor", **walls)
    assert 1000 * found.first("crippling_stress") / found.first("compressive_stress") == pytest.approx(6070, rel=1e-3)
    assert found.first("cap_compressive_yield") == pytest.approx(0.6835 * 36.542e6, rel=1e-3)
    assert found.finding("FAR-SPAR-CAP-COMPRESSION").status == "open"
    plain = spar(box, [load(0, 0, 1000, 0)], **walls)
    assert plain.first("crippling_stress") == 32e6
    assert plain.finding("FAR-SPAR-CAP-YIELD").margin == pytest.approx(24.338 * 0.15024 - 1, abs=1e-3)


CARBON = {"family": "composite", "modulus": "100 GPa", "shear_modulus": "4 GPa", "shear_strength": "50 MPa"}
CARBON |= {"ultimate_strength": "900 MPa", "compressive_strength": "600 MPa"}


def test_a_composite_spar_uses_its_lay_up_and_the_composite_factor(spar):
    """At 45°, Ex is 10 732 MPa and Gxy 8850 MPa. Shear τ gives ±τ along the fibres, and Hoffman 141.4 MPa."""
    sizes = {"height": 128, "cap_width": 40, "upper_cap": 4, "lower_cap": 4, "web_thickness": None, "web_layup": "web"}
    sizes |= SKIN | {"skin_thickness": None, "skin_layup": "web", "skin_panel_width": 60}
    inputs = laminated() | {"material": CARBON, "composite": "unconditioned", "webs": 1, "torsion_cell": "nose"}
    found = spar([bay(**sizes)], [load(0, 200, 500, 50), load(1, 0, 0, 0)], basis="cs-vla", **inputs)
    assert found.value("spar.to_ultimate") == 2.25
    assert found.first("web_buckling_stress") == pytest.approx(5.60e6, rel=2e-3)
    assert found.first("skin_buckling_stress") == pytest.approx(4 * 5.60e6, rel=2e-3)
    assert found.first("web_plate_stress") == pytest.approx(np.pi**2 * 1695.35 / 120**2 * 1e6, rel=1e-3)
    assert (found.first("web_modulus"), found.first("web_shear_modulus")) == pytest.approx((10_732e6, 8850e6), rel=1e-3)
    assert found.first("panels.shear_strength") == pytest.approx(141.42e6, rel=1e-3)
    along = found.first("panels.normal_strength")
    assert along == pytest.approx(
        90.31e6, rel=1e-3
    )  # σ/2 in compression each way and in shear: 1.0417e-4 σ² + σ / 600 = 1
    web, skin = (
        found.first(f"{it}_normal_stress") / along + found.first(f"{it}_shear_stress") / 141.42e6
        for it in ("web", "skin")
    )
    assert (found.first("web_utilisation"), found.first("skin_utilisation")) == pytest.approx((web, skin), rel=1e-3)
    assert found.first("hinged_flange_stress") == pytest.approx(40e6)
    pressed = found.first("skin_normal_stress") / (4 * np.pi**2 * 1695.35 / 60**2 * 1e6)
    sheared, share = found.first("skin_shear_stress") / 22.4e6, found.first("skin_buckling_utilisation")
    assert pressed / share + (sheared / share) ** 2 == pytest.approx(1, rel=3e-3)
    assert found.first("torsional_rigidity") == pytest.approx(4 * 0.033867**2 * 8850e6 / (124 + 932.6), rel=1e-3)


def test_a_lay_up_of_an_isotropic_ply_buckles_as_a_long_metal_plate(spar):
    ply = {"modulus_1": "70 GPa", "modulus_2": "70 GPa", "shear_modulus": "28 GPa", "poisson": 0.25}
    bays = [bay(height=104, web_thickness=None, web_layup="web")]
    for angles, change in (([0], {}), ([0], {"shear_modulus": "27.9 GPa"})):
        found = spar(bays, composite="none", **laminated(angles, 1, **ply | change))
        assert found.first("web_buckling_stress") == pytest.approx(5.34 * np.pi**2 * 70e9 / 11.25 * 1e-4, rel=4e-3)


LIGHT = [load(0, 10, 10, 1), load(1, 10, 0, 1)]
RIVETED = {"joining": "riveted", "rivet": "MS20470AD4", "rivet_rows": 1, "rivet_edge_distance": "7 mm"}
THICK = [bay(web_thickness=1.2, rivet_pitch=20)]
LAID_UP = {"bays": [bay(web_thickness=None, web_layup="web")], "composite": "none"}


@pytest.mark.parametrize(
    ("inputs", "rule", "status", "reason"),
    [
        ({"bays": [bay(station=0.2)]}, "WEB", "error", "its first section starts"),
        ({"bays": [bay(), bay("twin")]}, "WEB", "error", "two sections"),
        ({"bays": [bay(), bay("tip", 2)]}, "WEB", "open", "do not reach"),
        ({"loads": [*LIGHT, load(0.5, 0, 0, 0, case="outer")]}, "WEB", "open", "'outer' do not reach"),
        ({"bays": [bay(station=0.2)], "root_station": "0.2 m"}, "WEB", "open", "not checked here"),
        ({"loads": LIGHT[:1]}, "DEFORMATION", "open", "one station only"),
        ({"strut_station": "2 m"}, "DEFORMATION", "error", "between its root and its tip"),
        ({"strut_station": "0.5 m"}, "DEFORMATION", "open", "no axial force"),
        ({"webs": 1}, "WEB", "open", "two webs"),
        ({"bays": [bay(cap_leg=10)]}, "WEB", "open", "no cap_leg"),
        ({"bays": [bay(upper_cap=60, lower_cap=60)]}, "WEB", "error", "caps meet"),
        ({"bays": [bay(upper_cap=60)]}, "WEB", "error", "neutral axis lies in a cap"),
        ({"web_material": "2024-T351-plate"}, "WEB", "open", "thicker stock"),
        ({"web_material": "7075-T6-sheet"}, "WEB-BUCKLING", "open", "no allowables"),
        ({"material": CARBON, "composite": "none"}, "CAP-TENSION", "open", "no composite factor"),
        (LAID_UP | laminated([45], modulus_1="100 GPa"), "WEB-BUCKLING", "open", "twists as it bends"),
        (RIVETED | {"bays": THICK}, "RIVETS", "pass", ""),
        (RIVETED | {"bays": [bay(rivet_pitch=20)]}, "RIVETS", "open", "thin sheet"),
        (RIVETED | {"bays": [bay(rivet_pitch=20, web_thickness=0.8)]}, "RIVETS", "open", "a quarter of the rivet's"),
        (RIVETED | {"bays": THICK, "rivet_edge_distance": "6 mm"}, "RIVETS", "open", "nearer to the edge"),
        ({"bays": THICK}, "CAP-TENSION", "open", "not riveted"),
    ],
)
def test_what_the_method_does_not_cover_is_not_passed(spar, inputs, rule, status, reason):
    finding = spar(**{"loads": LIGHT} | inputs).finding(f"FAR-SPAR-{rule}")
    assert (finding.status, reason in (finding.reason or "")) == (status, True), finding.reason
