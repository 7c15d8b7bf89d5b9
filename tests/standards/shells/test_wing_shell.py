"""A wing on an aerofoil, from files as a shop writes them."""

import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import checker

PLIES = """material,entry,basis,thickness [mm],tension_2 [MPa],compression_2 [MPa]
weave,MTM45-1-AS4-weave,,,,450
tape,MTM45-1-AS4-tape,,,30,
other weave,MTM45-1-AS4-weave-typical,,,,
"""
SCHEDULE = """layup,ply,material,count,angle [deg],thickness [mm],end [m]
skin,1,weave,,45,,
skin,2,foam,,0,6,
skin,3,weave,,45,,
cap,1,tape,8,0,0.5,
cap,2,tape,4,0,0.5,1
sheet,1,alloy,,0,2,
solid,1,other weave,4,45,,
"""
CHORD_SHARES = (1 - np.cos(np.linspace(0, np.pi, 41))) / 2
HALF_THICKNESS = 0.75 * (
    0.2969 * np.sqrt(CHORD_SHARES) + np.polyval([-0.1015, 0.2843, -0.3516, -0.126, 0], CHORD_SHARES)
)
NACA_0015 = np.column_stack([[*CHORD_SHARES[::-1], *CHORD_SHARES[1:]], [*HALF_THICKNESS[::-1], *-HALF_THICKNESS[1:]]])
SIDES = ("upper", "lower")
WEBS = [{"wall": "web", "layup": "skin", "start": "spar upper", "end": "spar lower", "path": "straight"}]
WEBS += [{"wall": "rear web", "layup": "skin", "start": "rear upper", "end": "rear lower", "path": "straight"}]
SKIN = {"wall": "skin", "layup": "skin", "start": "rear upper", "end": "rear lower"}


def loads(scale=1.0):
    rows = [(0, 4, 4, 0.5), (2, 0, 0, 0)]
    return [
        {"case": "up", "station": f"{station} m", "shear": f"{scale * shear} kN"}
        | {"bending": f"{scale * bending} kN*m", "torsion": f"{scale * torsion} kN*m"}
        for station, shear, bending, torsion in rows
    ]


def coordinates(points):
    return [{"x": f"{x:.6f}", "z": f"{z:.6f}"} for x, z in points]


@pytest.fixture(scope="module")
def wing(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wing")
    (folder / "plies.csv").write_text(PLIES)
    (folder / "schedule.csv").write_text(SCHEDULE)

    def checked(*, others=None, materials=None, **changes):
        layups = {"kind": "layups", "plies": "plies.csv", "schedule": "schedule.csv"}
        layups["cores"] = [{"material": "foam", "entry": "Airex-C70.75"}]
        layups["metals"] = [{"material": "alloy", "entry": "2024-T3-sheet", "density": "2780 kg/m3"}]
        shell = {"kind": "shell", "layups": "layups", "loads": loads(), "load_level": "limit", "pressure": "1 kPa"}
        shell |= {"outline": "aerofoil", "aerofoil": coordinates(NACA_0015), "axis": "30 %", "joining": "fastened"}
        shell |= {"sections": [{"station": f"{station} m", "width": "1 m"} for station in (0, 2)], "fitting": "none"}
        shell["points"] = [
            {"point": f"{name} {side}", "chord_share": share, "side": side}
            for name, share in (("spar", 0.3), ("middle", 0.5), ("rear", 0.7))
            for side in SIDES
        ]
        shell["walls"] = [SKIN, *WEBS]
        shell["caps"] = [
            {"cap": side, "point": f"spar {side}", "layup": "cap", "width": "40 mm", "web_at": "middle"}
            for side in SIDES
        ]
        shell = {name: value for name, value in (shell | changes).items() if value is not None}
        items = {"layups": layups | (materials or {}), "shell": shell, **(others or {})}
        (folder / "case.yaml").write_text(
            yaml.safe_dump({"format": 1, "name": "Wing", "basis": ["ul-2@2019"], "items": items})
        )
        return checker.check(folder, plots=False).cases[0]

    return checked


def finding(case, name):
    return next(found for found in case.findings if found.rule == f"UL2-SHELL-{name}")


def stiffness(case, name):
    return next(value.value.values[0] for value in case.values if value.name == f"rigidities.{name}")


def test_the_walls_lie_inside_the_mould_as_a_polygon_library_sets_them(wing):
    shapely = pytest.importorskip("shapely")
    case = wing(caps=None, walls=[SKIN | {"layup": "sheet"}, WEBS[1] | {"layup": "sheet"}])
    middle = shapely.Polygon(NACA_0015).buffer(-0.001).intersection(shapely.box(0, -1, 0.7, 1))
    corners = np.array(middle.segmentize(0.002).exterior.coords)
    second_moment = 0.002 * np.hypot(*np.diff(corners, axis=0).T) @ ((corners[1:, 1] + corners[:-1, 1]) / 2) ** 2
    assert stiffness(case, "flapwise") == pytest.approx(72.395e9 * second_moment, rel=0.01)
    assert stiffness(case, "torsional") == pytest.approx(
        27.216e9 * 4 * middle.area**2 * 0.002 / middle.length, rel=0.01
    )


def test_caps_lie_under_the_skin(wing):
    skins, whole = stiffness(wing(caps=None), "flapwise"), stiffness(wing(), "flapwise")
    assert whole - skins == pytest.approx(2 * 127.6e9 * 0.04 * 0.006 * (0.075 - 0.0064 - 0.003) ** 2, rel=0.01)


def test_an_aerofoil_may_start_on_either_side(wing):
    cambered = NACA_0015 + np.outer(NACA_0015[:, 0] * (1 - NACA_0015[:, 0]), (0, 0.1))
    heights = [stiffness(wing(aerofoil=coordinates(points)), "centroid_z") for points in (cambered, cambered[::-1])]
    assert heights == pytest.approx([0.02, 0.02], abs=0.002)


def test_a_change_of_lay_up_holds_no_panel(wing):
    split = [SKIN | {"start": "middle upper"}, SKIN | {"wall": "aft skin", "end": "middle upper"}, *WEBS]
    assert finding(wing(walls=split), "BUCKLING").margin == pytest.approx(finding(wing(), "BUCKLING").margin)


def test_only_a_typical_material_that_is_used_opens_the_part(wing):
    assert finding(wing(), "STRENGTH").status == "pass"
    with_typical = finding(wing(walls=[SKIN, WEBS[0] | {"layup": "solid"}, WEBS[1]]), "STRENGTH")
    assert with_typical.status == "open"
    assert "typical or recalled" in with_typical.reason


@pytest.mark.parametrize(
    ("column", "cell", "ratio"), [("bending", "4 N*m", "0.001"), ("shear", "-4 kN", "-1"), ("shear", "40 N", "100")]
)
def test_shear_and_bending_that_do_not_balance_need_evidence(wing, column, cell, ratio):
    root, tip = loads()
    strength = finding(wing(loads=[root | {column: cell}, tip]), "STRENGTH")
    assert strength.status == "open"
    assert f"the area under the shear is {ratio}," in strength.reason


@pytest.mark.parametrize(("torsion", "status"), [("0.5 N*m", "open"), ("20 N*m", "pass"), ("1e-9 N*m", "pass")])
def test_a_torsion_that_is_a_thousand_times_too_small_needs_evidence(wing, torsion, status):
    root, tip = loads()
    strength = finding(wing(loads=[root | {"torsion": torsion}, tip]), "STRENGTH")
    assert (strength.status, "the highest torsion over" in (strength.reason or "")) == (status, status == "open")


def test_an_adhesive_without_a_basis_is_open(wing):
    bonded = {"joining": "bonded", "walls": [own | {"bond_width": "30 mm"} for own in (SKIN, *WEBS)]}
    stated, unstated = (
        finding(wing(**bonded, loads=loads(0.01), adhesive={"shear_strength": "7 MPa", **basis}), "BONDS")
        for basis in ({"basis": "a-basis"}, {})
    )
    assert (stated.status, unstated.status) == ("pass", "open")
    assert "the adhesive has no basis" in unstated.reason


def test_a_typical_entry_is_no_allowable_under_another_basis(wing):
    walls = [own | {"bond_width": "30 mm"} for own in (SKIN, *WEBS)]
    adhesive = {"like": "DP490-hot", "basis": "a-basis"}
    bonds = finding(wing(joining="bonded", walls=walls, adhesive=adhesive, loads=loads(0.01)), "BONDS")
    assert bonds.status == "open"
    assert "adhesive.basis departs from the typical" in bonds.reason


def test_a_core_that_is_listed_as_a_ply_is_open(wing):
    balsa = {"material": "foam", "family": "wood", "basis": "a-basis", "density": "150 kg/m3", "poisson": 0.3}
    balsa |= {"modulus_1": "3 GPa", "modulus_2": "100 MPa", "shear_modulus": "150 MPa", "shear": "2 MPa"}
    balsa |= {"tension_1": "12 MPa", "compression_1": "10 MPa", "tension_2": "1 MPa", "compression_2": "1 MPa"}
    plies = [{"material": name, "entry": "MTM45-1-AS4-weave-typical"} for name in ("weave", "tape", "other weave")]
    cores = [{"material": "unused", "entry": "Airex-C70.75"}]
    buckling = finding(wing(materials={"plies": [*plies, balsa], "cores": cores}), "BUCKLING")
    assert (buckling.status, "list it under cores" in buckling.reason) == ("open", True)


def test_a_strength_comes_straight_from_its_specimens(wing):
    """Six specimens with a mean of 300 MPa and a deviation of 14.14 MPa have the B-value 300 - 3.006 × 14.14."""
    specimens = [{"specimen": f"S{value}", "strength": f"{value} MPa"} for value in (280, 290, 299, 301, 310, 320)]
    test = {"kind": "strength_test", "specimens": specimens, "fewest_specimens": 6}

    def margin(strength):
        plies = [
            {"material": name, "entry": "MTM45-1-AS4-weave", "compression_2": "450 MPa"}
            for name in ("weave", "other weave")
        ]
        plies.append({"material": "tape", "entry": "MTM45-1-AS4-tape", "tension_2": "30 MPa", "thickness": "0.5 mm"})
        plies[2]["compression_1"] = strength
        return finding(wing(others={"test": test}, materials={"plies": plies}), "STRENGTH").margin

    assert margin({"equals": "test.b_basis"}) == pytest.approx(margin("257.45 MPa"), abs=2e-3)


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"walls": [SKIN, WEBS[0] | {"path": "outline"}]}, "lie on one another"),
        ({"walls": [SKIN | {"end": "rear"}]}, "none of the points"),
        ({"walls": [SKIN | {"layup": "skim"}]}, "no lay-up 'skim'"),
        ({"walls": WEBS}, "must all be joined"),
        ({"aerofoil": coordinates(NACA_0015[40:])}, "from the trailing edge to the nose"),
        ({"start": "0 m", "loads": [row | {"station": "0.5 m"} for row in loads()[:1]] + loads()[1:]}, "do not reach"),
        ({"joining": "bonded", "adhesive": "DP490"}, "needs its bond_width"),
        ({"ribs": [{"station": "9 m"}]}, "beyond the ends"),
    ],
)
def test_a_section_that_makes_no_sense_never_passes(wing, changes, says):
    found = finding(wing(**changes), "STRENGTH")
    assert found.status in ("open", "error")
    assert says in found.reason


@settings(max_examples=4)
@given(scale=st.floats(1, 3))
def test_a_larger_load_never_raises_a_margin(wing, scale):
    before, after = wing(), wing(loads=loads(scale))
    assert all(
        finding(after, name).margin <= finding(before, name).margin for name in ("STRENGTH", "BUCKLING", "SANDWICH")
    )
