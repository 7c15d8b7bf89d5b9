"""Each force table and subcase of a Nastran file is read, or named."""

import pytest

from tests.checker.importers.solver_files import END, op2, page, punched

MAPPING = "columns: {case: subcase, bolt: element-id, axial: +force-x, shear: force-y}, units: {axial: N, shear: N}"
BUSH = (101, 5, 1, 0, 0, 0, 0)
WELD = (7, 1, 2, 3, 4, 50, 60, 1900, 8)  # moments at both ends, two shears, the axial force and the torque


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("run.f06", page(1, "  ".join(map(str, (7, *map(float, WELD[1:])))), table="weld") + END),
        *(("run.op2", op2((1, number, [WELD], 1, 0))) for number in (117, 118, 200)),
        ("run.pch", punched(1, 200, WELD)),
    ],
    ids=range(5),
)
def test_a_weld_is_read_as_a_fastener(table, name, content):
    read = table(content, MAPPING, name=name)
    assert (read["bolt"], read["axial"], read["shear"]) == (["7"], [1900], [50])


@pytest.mark.parametrize(("order", "size"), [("<", 4), (">", 4), ("<", 8)])
def test_an_op2_of_msc_is_read_past_its_version_records(table, refused, order, size):
    content = op2((1, 102, [BUSH], 1, 0), version="20211", order=order, size=size)
    assert table(content, MAPPING, name="run.op2")["axial"] == [5]
    assert "stops before its end" in refused(content[:-20], MAPPING, name="run.op2")


WITH_RODS = [
    ("run.f06", page(1, (101, 5, 1)) + page(1, "9  1.900000E+04  0.0", table="rod") + END),
    ("run.op2", op2((1, 102, [BUSH], 1, 0), (1, 1, [(9, 19000, 0)], 1, 0))),
    ("run.pch", punched(1, 102, BUSH) + punched(1, 1, (9, 19000, 0))),
]


@pytest.mark.parametrize(("name", "content"), WITH_RODS, ids=["f06", "op2", "punch"])
def test_an_unread_table_that_could_hold_the_bolts_leaves_a_doubt(given, name, content):
    assert "forces of CROD, which are not read" in given(content, MAPPING, name=name).stale
    chosen = given(content, MAPPING + ", elements: [101]", name=name)
    assert chosen.stale is None
    assert "force tables that are not read: CROD" in chosen.note


def test_a_table_of_shells_is_named_and_leaves_no_doubt(given):
    read = given(page(1, (101, 5, 1)) + page(1, "9  1.0  0.0", table="shell") + END, MAPPING, name="run.f06")
    assert read.stale is None
    assert "not read: QUAD4" in read.note


def test_a_subcase_without_forces_leaves_a_doubt_until_the_case_chooses(given):
    content = page(1, (101, 5, 1)) + page(2, (101, 9, 9), table="stresses") + END
    assert "results for subcase 2, but no forces" in given(content, MAPPING, name="run.f06").stale
    chosen = given(content, MAPPING + ", subcases: [1]", name="run.f06")
    assert chosen.stale is None
    assert "subcases that are not used: 2" in chosen.note


@pytest.mark.parametrize("words", ["LOAD FACTOR = 3.8", "TIME = 12", "FREQUENCY = 50"])
def test_a_subtitle_is_no_state_of_the_run(table, words):
    content = page(1, (101, 5, 1)).replace("12\n\n", f"12\n     {words}\n") + END
    assert table(content, MAPPING, name="run.f06")["axial"] == [5]
