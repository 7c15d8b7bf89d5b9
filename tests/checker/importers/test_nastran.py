import sys

import pytest

from tests.checker.importers.solver_files import END, op2, page, punched

COLUMNS = "columns: {case: subcase, bolt: element-id, axial: force-x, shear: force-y}"
MAPPING = COLUMNS + ", units: {axial: kN, shear: N}"
F06, OP2, PUNCH = ({"name": f"run.{suffix}"} for suffix in ("f06", "op2", "pch"))

STATIC = page(1, (101, 1.5, -20), (102, 2.5, 0))
RUN = (
    page(1, (101, 1.5, -20))
    + page(1, "102  2.500000E+00  1.000000-100  0.0  0.0  0.0  0.0")
    + page(1, (101, 9e9, 0), table="stresses")
    + page(20, (101, -3, 0), (102, 4, 0))
    + END
)
# Bending in two planes at two ends, shear in two planes, the axial force and the torque.
BAR = (7, 1, 2, -30, 4, 50, 60, -7, 8)
BAR_PAGE = page(1, "  ".join(map(str, (BAR[0], *map(float, BAR[1:])))), table="bar")
# Each station: its grid and distance, bending and shear in two planes, the axial force and two torques.
BEAM = ((11, 0, 1, 2, 50, 60, -9, 8, 0), (12, 1, -30, 4, -55, 60, 2, 8, 0))
BEAM_PAGE = page(1, "8", *("  ".join(map(str, it)) for it in BEAM), table="beam")
MYSTRAN = """
 OUTPUT FOR SUBCASE       10
 PULL

                        E L E M E N T   E N G I N E E R I N G   F O R C E S
                             F O R   E L E M E N T   T Y P E   B U S H
     Element      Force         Force         Force        Moment        Moment        Moment
        ID         XE            YE            ZE            XE            YE            ZE
         101  9.000000E+00  1.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00
              ------------- ------------- ------------- ------------- ------------- -------------
    MAX* :    9.000000E+00  1.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00
    *for output set

        E L E M E N T   S T R E S S E S   I N   L O C A L   E L E M E N T   C O O R D I N A T E   S Y S T E M
                             F O R   E L E M E N T   T Y P E   B U S H
         101  5.000000E+09  1.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00

 >> MYSTRAN END    : 3/1/2024 at 10: 0: 0.  0
"""


def step(load):
    return f"     LOAD STEP =  {load:.5E}"


def spring(element, x, y=0):
    return (element, x, y, 0, 0, 0, 0)


def test_forces_are_gathered_over_pages_and_subcases(table):
    read = table(RUN, MAPPING, **F06)
    assert read["rows"] == ["1 / 101", "1 / 102", "20 / 101", "20 / 102"]
    assert (read["axial"], read["shear"]) == ([1500, 2500, -3000, 4000], [-20, 1e-100, 0, 0])


def test_a_subcase_keeps_its_label(given):
    run = page(1, (101, 1, 0), label="PULL UP, SUBCASE ONE") + page(2, (101, 2, 0)) + END
    assert given(run, MAPPING, **F06).case_labels == {"1": "PULL UP, SUBCASE ONE"}


def test_mystran_is_read_without_its_extremes_and_stresses(table):
    read = table(MYSTRAN, MAPPING, name="run.F06")
    assert (read["rows"], read["axial"]) == (["10 / 101"], [9000])


def test_elements_and_subcases_are_chosen_by_id(table, given):
    assert table(RUN, MAPPING + ", elements: [102-110]", **F06)["axial"] == [2500, 4000]
    assert table(RUN, MAPPING + ", subcases: 20", **F06)["axial"] == [-3000, 4000]
    assert "subcases that are not used: 1;" in given(RUN, MAPPING + ", subcases: 20", **F06).note


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("elements: [101, 103]", "forces for the element 103;"),
        ("elements: [101-104]", "forces for the element 103-104;"),
        ("subcases: [1, 2]", "no forces for the subcase 2, only for 1, 20"),
        ("flip: [103]", "`flip` names 103"),
        ("elements: [B1]", "'B1' is no id"),
    ],
)
def test_an_id_that_the_file_lacks_is_refused(refused, options, words):
    assert words in refused(RUN, f"{MAPPING}, {options}", **F06)


@pytest.mark.parametrize(
    ("content", "file"),
    [
        (STATIC + page(1, (103, 4, 0), table="fast") + BAR_PAGE.replace("B A R  ", "F A S T") + BEAM_PAGE + END, F06),
        (
            punched(1, 102, spring(101, 1.5, -20), spring(102, 2.5))
            + punched(1, 126, spring(103, 4))
            + punched(1, 119, BAR)
            + punched(1, 2, (8, *BEAM[0], *BEAM[1])),
            PUNCH,
        ),
        *(
            (
                op2(
                    (1, 102, [spring(101, 1.5, -20), spring(102, 2.5)], 1, 0),
                    (1, 126, [spring(103, 4)], 1, 0),
                    (1, 119, [BAR], 1, 0),
                    (1, 2, [(8, *BEAM[0], *[0] * 81, *BEAM[1])], 1, 0),
                    **form,
                ),
                OP2,
            )
            for form in ({}, {"order": ">"}, {"size": 8})
        ),
    ],
    ids=["f06", "punch", "op2", "big-endian", "64 bits"],
)
def test_every_format_gives_the_same_forces_for_every_element_type(table, content, file):
    read = table(content, MAPPING + ", elements: [7, 8, 101-103]", **file)
    assert read["bolt"] == ["101", "102", "103", "7", "8"]
    assert (read["axial"], read["shear"]) == ([1500, 2500, 4000, -7000, 2000], [-20, 0, 0, 50, -55])


@pytest.mark.parametrize("content", [BAR_PAGE, BEAM_PAGE])
def test_a_bar_gives_its_largest_bending_moment_in_each_plane(table, content):
    mapping = "columns: {case: subcase, axial: moment-y, shear: moment-z}, units: {axial: N, shear: N}"
    read = table(content + END, mapping, **F06)
    assert (read["axial"], read["shear"]) == ([4], [-30])


def test_bars_beside_fasteners_are_named_as_unused_until_they_are_listed(given):
    read = given(STATIC + BAR_PAGE + END, MAPPING, **F06)
    assert list(read.value.fields["bolt"].values) == ["101", "102"]
    assert "bars and beams that are not used: 7" in read.note


@pytest.mark.parametrize(
    ("content", "file"),
    [
        (page(3, (1, 1, 0), above=step(0.5)) + page("3     STEP 1", (1, 2, 0), above=step(1)) + END, F06),
        (
            punched(3, 102, spring(1, 1), more="LOAD FACTOR = 1.5")
            + punched(3, 102, spring(1, 2), more="LOAD FACTOR = 2"),
            PUNCH,
        ),
        (op2((3, 102, [spring(1, 1)], 10, 0.5), (3, 102, [spring(1, 2)], 10, 1)), OP2),
    ],
    ids=["f06", "punch", "op2"],
)
def test_a_nonlinear_run_is_read_at_its_last_step(table, content, file):
    read = table(content, MAPPING, **file)
    assert (read["rows"], read["axial"]) == (["3 / 1"], [2000])


@pytest.mark.parametrize("label", ["", "AS SUBCASE 9", "1 2.5 G"])
def test_the_subcase_is_that_of_the_page_and_not_of_the_echo_or_a_label(table, label):
    content = "      1     SUBCASE 5\n" + page("4 $ AFTER SUBCASE 3", (101, 1, 0), label=label) + END
    assert table(content, MAPPING, **F06)["case"] == ["4"]


def test_the_numbers_of_a_message_are_no_forces(table):
    message = " *** USER INFORMATION MESSAGE 4114 (OUTPX2)\n     101     63     12     29     15      0      1\n"
    assert table(STATIC + message + END, MAPPING, **F06)["axial"] == [1500, 2500]


def test_the_static_subcase_of_a_buckling_run_must_be_chosen(table, refused):
    content = STATIC + page(2, (101, 9, 0), above="      EIGENVALUE =  2.500000E+00") + END
    assert "subcases: [1]" in refused(content, MAPPING, **F06)
    assert table(content, MAPPING + ", subcases: [1]", **F06)["axial"] == [1500, 2500]


NO_LIMIT_LOADS = [
    (STATIC, F06, "stops before END OF JOB"),
    (STATIC + END + page(2, (101, 1, 0), (102, 1, 0)), F06, "stops before END OF JOB"),
    (STATIC[:-30], F06, "is the file cut?"),
    (STATIC + " *** USER FATAL MESSAGE 9050 (SEKRRS)\n" + END, F06, "fatal message"),
    (STATIC + " ^^^ USER   FATAL   MESSAGE 9050 (SEKRRS)\n" + END, F06, "fatal message"),
    (MYSTRAN.replace(" PULL", " *ERROR  1701: NO STIFFNESS"), F06, "fatal message"),
    (MYSTRAN.replace("SUBCASE", "EIGENVECTOR"), F06, "are modal"),
    (STATIC + page(2, (101, 1, 0)) + END, F06, "subcase 2 lacks the element 102"),
    (page(1, (101, 1, 0), above=step(0.5)) + END, F06, "only a part of its load"),
    (page(1, (1, 1, 0), above=step(1)) + page(1, table="stresses", above=step(1.5)) + END, F06, "a part of its load"),
    (page(1, (1, 1, 0), above=step(1)) + page(1, table="stresses", above=step(2)) + END, F06, "lacks the element 1"),
    (page(1, (101, 1, 0), above="      TIME =  1.000000E-02") + END, F06, "are transient"),
    (page(7, (101, 1, 0), marker="RANDOM") + END, F06, "are statistical"),
    (page(1, (101, 1, 0), below="      ( ROOT MEAN SQUARE )") + END, F06, "are statistical"),
    (STATIC.replace("F O R C E S", "C O M P L E X   F O R C E S") + END, F06, "are complex"),
    (STATIC.replace("ELEMENT-ID", "SUBCASE") + END, F06, "SORT1"),
    (page(1, "101  ************  0.0  0.0  0.0  0.0  0.0") + END, F06, "is not a number"),
    (page(1, "101  NaN  0.0  0.0  0.0  0.0  0.0") + END, F06, "is the file damaged?"),
    (page(1, "101  1.0  NaN  0.0  0.0  0.0  0.0") + END, F06, "is not a number"),
    (page(1, (101, 1, 0)) * 2 + END, F06, "the row '1 / 101' is already on line 8"),
    (page(1, (101, 1, 0), table="stresses") + END, F06, "no table of CBUSH"),
    (punched(1, 102, spring(1, 1))[:-81], PUNCH, "is the file cut?"),
    (punched(1, 102, spring(1, 1))[:-14], PUNCH, "stops inside this line"),
    (punched(1, 102, spring(1, 1)) + punched(2, 102), PUNCH, "stops before the results"),
    (punched(1, 102, spring(1, 1), more="FREQUENCY = 5"), PUNCH, "not static"),
    (punched(1, 102, spring(1, 1)).replace("FORCES      ", "FORCES - RMS"), PUNCH, "not static"),
    (op2((1, 102, [spring(1, 1)], 1, 0))[:-12], OP2, "stops before its end"),
    (op2((1, 102, [spring(1, 1)], 1, 0))[:-70], OP2, "stops before its end"),
    (op2((1, 102, [spring(1, 1)], 10, 0.75)), OP2, "only a part of its load"),
    (op2((1, 102, [spring(1, 1)], 6, 0)), OP2, "are transient"),
    (op2((1, 102, [spring(1, 1)], 1, 0), name="OEFRMS1"), OP2, "are statistical"),
    (op2((1, 102, [spring(1, float("nan"))], 1, 0)), OP2, "column 'force-x'"),
    ("case,axial", OP2, "no OP2 file"),
]


@pytest.mark.parametrize(("content", "file", "words"), NO_LIMIT_LOADS, ids=range(len(NO_LIMIT_LOADS)))
def test_results_that_are_no_complete_limit_loads_are_refused(refused, content, file, words):
    assert words in refused(content, MAPPING, **file)


def test_without_its_library_an_op2_file_names_the_extra(refused, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyyeti.nastran.op2", None)
    monkeypatch.delitem(sys.modules, "checker.importers.nastran.op2_file", raising=False)
    assert "pip install 'showcomply[op2]'" in refused(op2(), MAPPING, name="results.bin")


def test_the_axes_and_the_units_are_never_guessed(refused):
    assert "lacks the column 'axial'" in refused(RUN, **F06)
    assert "the unit is missing" in refused(RUN, COLUMNS, **F06)


def test_flipping_reverses_an_element_but_never_the_tension_of_a_bar(table):
    read = table(STATIC + BAR_PAGE + END, MAPPING + ", elements: [7, 101, 102], flip: [7, 101]", **F06)
    assert (read["axial"], read["shear"]) == ([-1500, 2500, -7000], [20, 0, -50])


@pytest.mark.parametrize("form", [{}, {"order": ">"}, {"size": 8}], ids=["plain", "big-endian", "64 bits"])
def test_the_subcases_of_an_op2_file_keep_their_labels(given, form):
    labels = {1: " PULL UP, FULL".ljust(104) + "SUBCASE 1", 2: "".ljust(104) + "SUBCASE 2"}
    run = op2(*((subcase, 102, [spring(1, 1)], 1, 0) for subcase in labels), labels=labels, **form)
    assert given(run, MAPPING, **OP2).case_labels == {"1": "PULL UP, FULL"}
