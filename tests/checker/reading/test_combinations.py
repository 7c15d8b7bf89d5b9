"""Combined loads. The worked example was found by enumerating every combination apart from this code."""

import math
from itertools import product

import numpy as np
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from checker import InputRefused
from checker.model.problems import Problems
from checker.reading.cases.values import read_given
from checker.reading.combinations.results import miles_acceleration
from checker.reading.rules.declarations import read_fields
from checker.reading.yaml_files.tree import parse_tree
from tests.checker.importers.solver_files import END, op2, page, punched

FIELDS = """
bolts:
  type: table
  key: [case, bolt]
  columns:
    case: {type: text}
    bolt: {type: text, optional: true}
    axial: {unit: N}
    shear_y: {unit: N, component_of: shear}
    shear_z: {unit: N, default: 0 N, component_of: shear}
beam:
  type: table
  key: [case]
  columns: {case: {type: text}, shear: {unit: N}, moment: {unit: N*m}, arm: {unit: m, default: 1 m}}
force: {unit: N}
"""


def rows(**cases):
    names = ("axial", "shear_y", "shear_z")
    return [
        {"case": case, **{name: f"{force} N" for name, force in zip(names, forces, strict=False)}}
        for case, forces in cases.items()
    ]


STATIC = {"type": "quasi-static", "rows": rows(X=(-420, 60, 20), Y=(150, -30, 80), Z=(300, 10, -15))}
THERMAL = {"type": "thermal", "rows": rows(hot=(200, 110, -40), cold=(-260, -143, 52))}
RANDOM = {"type": "random", "rows": rows(R=(90, 12, 5))}
LAUNCH = {"name": "launch", "sum": ["±X", "±Y", "±Z"], "thermal": ["hot", "cold"]}
SHAKE = {"name": "random", "random": ["R"], "sigma": 3, "thermal": ["hot", "cold"]}
WORKED = {"results": [STATIC, THERMAL, RANDOM], "combinations": [LAUNCH, SHAKE]}


def read(written, field="bolts", folder=None):
    fields = read_fields(parse_tree(FIELDS, "kind.yaml", Problems()), None)
    return read_given(parse_tree(yaml.safe_dump(written), "case.yaml", Problems()), fields[field], folder)


def cells(written, column, **options):
    found = read(written, **options).value.fields[column]
    return dict(zip(found.rows, found.values.tolist(), strict=True))


@pytest.fixture
def in_space(check, copy_of):
    """The satellite joint with these loads, and no factor but the qualification factor."""

    def checked(loads, *settings):
        path = copy_of(
            "satellite-joint",
            (
                "axial_load: 1000 N\n    shear_load: 150 N",
                f"loads: {yaml.safe_dump(loads, default_flow_style=True, width=9999)}",
            ),
            ("{value: 1.2, from: factors}", "{value: 1, from: factors}"),
        )
        return check(path, *settings)

    return checked


def test_each_type_of_load_takes_its_own_factor(in_space):
    joint = in_space(WORKED)
    tension = joint.value("bolts.design_limit_load")
    shear = {row: 1.25 * force for row, force in joint.value("bolts.shear_load").items()}
    assert (max(tension, key=tension.get), max(tension.values())) == ("launch: -X +Y +Z, hot", pytest.approx(1287.5))
    assert (max(shear, key=shear.get), max(shear.values())) == (
        "launch: -X +Y -Z, cold",
        pytest.approx(305.1, abs=0.05),
    )
    row = "random: +3 sigma R, hot"
    assert (tension[row], shear[row]) == pytest.approx((537.5, 165.8), abs=0.05)
    assert joint.finding("ECSS-GAPPING").governing == "launch: -X +Y +Z, hot"
    assert len(tension) == 8 * 3 + 2 * 3


def test_a_project_of_thermal_loads_cannot_take_launch_loads_unfactored(in_space):
    assert "cannot be thermal" in in_space(WORKED, "satellite.load_type=thermal").finding("ECSS-GAPPING").reason


def test_thermal_loads_contradict_a_joint_whose_temperature_never_changes(check):
    loads = yaml.safe_dump(WORKED, default_flow_style=True, width=9999).strip()
    finding = check("standard-bracket", f"bolts.loads={loads}").finding("ECSS-GAPPING")
    assert (finding.status, "thermal_form cannot be none" in finding.reason) == ("open", True)


def test_a_part_takes_each_factor_too(check, copy_of):
    results = [
        {"type": "quasi-static", "rows": [{"case": "X", "load": "400 N"}]},
        {"type": "thermal", "rows": [{"case": "hot", "load": "100 N"}]},
    ]
    load = {"results": results, "combinations": [{"name": "launch", "sum": ["±X"], "thermal": ["hot"]}]}
    part = {"kind": "part", "shape": "load", "structure_type": "frp", "load_level": "limit", "load": load}
    part |= {"ultimate_load": "2880 N", "space_project": "satellite", "local_design_factor": 1}
    path = copy_of(
        "satellite-joint", ("  bolts:", f"  strut: {yaml.safe_dump(part, default_flow_style=True, width=9999)}  bolts:")
    )
    # (1.25 × 400 + 100) × 1.2 × 2 = 1440 N
    assert check(path).finding("ECSS-FOS-PART-ULTIMATE").margin == pytest.approx(1)


def test_a_load_case_that_no_combination_uses_leaves_the_findings_open(in_space):
    forgetful = WORKED | {"combinations": [LAUNCH]}
    finding = in_space(forgetful).finding("ECSS-GAPPING")
    assert (finding.status, "no combination uses case R" in finding.reason) == ("open", True)
    set_aside = read(forgetful | {"not_used": ["R"]})
    assert (set_aside.stale, set_aside.note) == (None, "load cases that are not used: R")


FORCES = st.tuples(*[st.integers(-999, 999)] * 3)


@given(FORCES, FORCES, FORCES, FORCES)
def test_the_largest_loads_are_those_of_trying_every_sign(first, second, thermal, random):
    results = [{"type": "quasi-static", "rows": rows(X=first, Y=second)}, {"type": "thermal", "rows": rows(T=thermal)}]
    results.append({"type": "random", "rows": rows(R=np.abs(random))})
    combination = {"name": "all", "sum": ["±X", "+-2*Y"], "thermal": ["T"]}
    for extra, sigma in (({}, 0), ({"random": ["R"], "sigma": 3, "join": "add"}, 3)):
        table = read({"results": results, "combinations": [combination | extra]}).value.fields
        tried = np.array(
            [
                x * np.array(first) + y * np.array(second) + t * np.array(thermal) + sigma * np.multiply(signs, random)
                for x, y, t, *signs in product((1, -1), (2, -2), (0, 1), *[(1, -1)] * 3)
            ]
        )
        assert (table["axial"].values.min(), table["axial"].values.max()) == (tried[:, 0].min(), tried[:, 0].max())
        shear, most = np.hypot(table["shear_y"].values, table["shear_z"].values).max(), np.hypot(*tried[:, 1:].T).max()
        assert shear >= most - 1e-9 if sigma else shear == pytest.approx(most)


def test_a_random_load_may_join_by_the_root_sum_of_squares():
    results = [{"type": "quasi-static", "rows": rows(X=(400, 30, 0))}, {"type": "random", "rows": rows(R=(100, 0, 0))}]
    combination = {"name": "both", "sum": ["X"], "random": ["R"], "sigma": 3, "join": "rss"}
    found = cells({"results": results, "combinations": [combination]}, "axial")
    assert found == {"both: +X, rss +3 sigma R": 500, "both: +X, rss -3 sigma R": -500}


def test_resultants_never_cancel():
    results = [{"type": "quasi-static", "rows": rows(X=(0, 50))}, {"type": "quasi-static", "rows": rows(Y=(0, 30, 40))}]
    assert cells({"results": results, "combinations": [{"name": "A", "sum": ["X", "-Y"]}]}, "shear_y") == {
        "A: +X -Y": 100
    }


def test_any_table_takes_a_random_load_with_every_sign_of_its_columns():
    results = [{"type": "random", "rows": [{"case": "R", "shear": "10 N", "moment": "2 N*m"}]}]
    table = read(
        {"results": results, "combinations": [{"name": "A", "random": ["R"], "sigma": 2}]}, "beam"
    ).value.fields
    assert set(zip(table["shear"].values, table["moment"].values, strict=True)) == set(product((20, -20), (4, -4)))
    assert table["rows"].values[1] == "A: 2 sigma R (+shear -moment)"


def test_miles_estimate_agrees_with_the_integrated_response():
    frequencies = np.linspace(20, 2000, 200_001)
    ratio = frequencies / 200
    transmissibility = (1 + (ratio / 20) ** 2) / ((1 - ratio**2) ** 2 + (ratio / 20) ** 2)
    integrated = math.sqrt(np.trapezoid(0.04 * transmissibility, frequencies))
    assert miles_acceleration(200, 20, 0.04) == pytest.approx(integrated, rel=1e-3)


MILES = {"of": "Z", "acceleration": "10 gn", "frequency": "200 Hz", "amplification": 20, "density": "0.04 gn2/Hz"}


def test_miles_estimate_scales_a_static_load_case():
    written = {"results": [STATIC], "miles": {"M": MILES}, "combinations": [{"name": "A", "random": ["M"], "sigma": 3}]}
    assert cells(written, "axial")["A: +3 sigma M"] == pytest.approx(3 * 1.5853 * 300, rel=1e-4)
    assert "no combination uses case X, case Y;" in read(written).stale


BUSH = (101, 90, 12, 0, 0, 0, 0)
SOLVER = {
    "columns": {
        "case": "subcase",
        "bolt": "element-id",
        "axial": "force-x",
        "shear_y": "force-y",
        "shear_z": "force-z",
    },
    "units": {"axial": "N", "shear_y": "N", "shear_z": "N"},
}


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("run.f06", page(7, (101, 9e9, 0), below=" ( POWER SPECTRAL DENSITY FUNCTION )", marker="RANDOM")
         + page(7, (101, 90, 12), below=" ( ROOT MEAN SQUARE )", marker="RANDOM") + END),
        ("run.op2", op2((7, 102, [BUSH], 5, 0), name="OEFRMS1")),
        ("run.pch", punched(7, 102, BUSH).replace("FORCES      ", "FORCES - RMS")),
    ],
    ids=["f06", "op2", "punch"],
)  # fmt: skip
def test_root_mean_squares_are_read_only_as_random_results(tmp_path, name, content):
    (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
    result = {"file": name, "type": "random", "cases": {"R": 7}}
    written = SOLVER | {"results": [result], "combinations": [{"name": "A", "random": ["R"], "sigma": 3}]}
    assert cells(written, "axial", folder=tmp_path)["A: +3 sigma R / 101"] == 270
    with pytest.raises(InputRefused, match="not static limit loads"):
        read(written | {"results": [result | {"type": "quasi-static"}]}, folder=tmp_path)


def test_a_negative_root_mean_square_is_refused(tmp_path):
    """Only a sign that the case itself reverses may make one negative."""

    def shaken(axial, **options):
        (tmp_path / "rms.csv").write_text(f"case,bolt,pull [N],shear_y [N],shear_z [N]\nR,B1,{axial},12,5\n")
        results = [{"file": "rms.csv", "type": "random", **options}]
        return {"results": results, "combinations": [{"name": "A", "random": ["R"], "sigma": 3}]}

    assert max(cells(shaken(90, columns={"axial": "-pull"}), "axial", folder=tmp_path).values()) == 270
    typed = WORKED | {"results": [STATIC, THERMAL, RANDOM | {"rows": rows(R=(90, -12, 5))}]}
    for written, column in ((typed, "shear_y"), (shaken(-90, columns={"axial": "pull"}), "axial")):
        with pytest.raises(InputRefused, match=f"{column} is negative in the row 'R.*a root mean square never is"):
            read(written, folder=tmp_path)


def test_an_open_sign_is_reversed_in_the_whole_combination(tmp_path):
    (tmp_path / "static.f06").write_text(page(1, (101, 100, 0)) + END)
    (tmp_path / "thermal.f06").write_text(page(2, (101, -900, 0)) + END)
    results = [{"file": "static.f06", "type": "quasi-static"}, {"file": "thermal.f06", "type": "thermal"}]
    written = SOLVER | {"results": results, "combinations": [{"name": "A", "sum": ["±1"], "thermal": [2]}]}
    loads = read(written, folder=tmp_path)
    assert loads.value.fields["axial"].values.max() == 100
    assert loads.other_readings.values[0].fields["axial"].values.max() == 1000
    assert [path.name for path in (loads.file, *loads.companions)] == ["static.f06", "thermal.f06"]


def only(**combination):
    return WORKED | {"combinations": [{"name": "A", **combination}]}


TWO_BOLTS = {"type": "thermal", "rows": [row | {"bolt": "B1"} for row in rows(hot=(1, 1, 1))]}


@pytest.mark.parametrize(
    ("written", "words"),
    [
        (only(sum=["±W"]), "no load case 'W'"),
        (only(sum=["X", "hot"]), "belongs under `thermal`"),
        (only(sum=["R"]), "belongs under `random`"),
        (only(sum=["X", "-X"]), "a load case twice"),
        (only(sum=["0*X"]), "adds nothing"),
        (only(sum=["1,5*X"]), "the factor"),
        (only(random=["R"]), "its number of sigma"),
        (only(random=["R"], sigma=0.3), "at least 1"),
        (only(sum=["X"], random=["R"], sigma=3), "how the random load joins"),
        (only(sum=["X"], sigma=3), "nothing to act on"),
        (only(), "has no loads"),
        (only(summ=["X"]), "unknown key 'summ'"),
        (WORKED | {"combinations": [LAUNCH, LAUNCH]}, "is there twice"),
        (WORKED | {"results": [STATIC, STATIC]}, "have one name"),
        (WORKED | {"results": [STATIC, TWO_BOLTS]}, "'B1' is in only one"),
        (WORKED | {"results": [STATIC | {"cases": {"A": "X", "B": "X"}}]}, "already named A"),
        (WORKED | {"results": [{"rows": STATIC["rows"]}]}, "lacks the key 'type'"),
        (WORKED | {"miles": {"M": MILES | {"amplification": 0.05}}}, "Q at least 1"),
        (WORKED | {"miles": {"M": MILES | {"density": "0.04 g2/Hz"}}}, "density"),
        ({"results": [STATIC]}, "lacks the key 'combinations'"),
    ],
    ids=range(20),
)
def test_a_combination_that_is_unclear_is_refused(written, words):
    with pytest.raises(InputRefused, match=words):
        read(written)
