"""The text reports of CalculiX, Abaqus and Ansys. calculix-plate.dat is CalculiX 2.20's output for the deck beside it.

The others follow the layouts in Abaqus's Getting Started guide and in listings that Ansys wrote.
"""

from pathlib import Path

import pytest

UNITS = ", units: {axial: N, shear: N}"
PLATE = (Path(__file__).parent / "calculix-plate.dat").read_text()
CALCULIX = "columns: {case: time, bolt: node, axial: -fz, shear: fx}" + UNITS
ABAQUS = "columns: {case: Step, bolt: Element Label, axial: +CTF.CTF1, shear: +CTF.CTF2}" + UNITS
ANSYS = "columns: {case: LOAD STEP, bolt: NODE, axial: -FY, shear: +FX}" + UNITS


def report(step="Launch", frame="Increment      1: Step Time =    1.000", titles="CTF.CTF1        CTF.CTF2"):
    return f"""\
********************************************************************************
Field Output Report, written Fri Mar  1 13:02:48 2024

Source 1
---------

   ODB: C:/temp/foot.odb
   Step: {step}
   Frame: {frame}

Loc 1 : Whole element values from source 1

Output sorted by column "Element Label".

Field Output reported at whole element for part: ASSEMBLY

         Element        {titles}
           Label          @Loc 1          @Loc 1
-------------------------------------------------
               1     1.25000E+03             45.
               2         -300.5     -746.369E-03


  Minimum                 -300.5    -746.369E-03
      At Element               2               2

  Maximum            1.25000E+03             45.
      At Element               1               1

           Total           949.5         44.2536

"""


def reactions(step=1, state="TIME=    1.0000"):
    return f"""\
 PRINT F    REACTION SOLUTIONS PER NODE

  ***** POST1 TOTAL REACTION SOLUTION LISTING *****

  LOAD STEP=     {step}  SUBSTEP=     1
   {state}      LOAD CASE=   0

  THE FOLLOWING X,Y,Z SOLUTIONS ARE IN THE GLOBAL COORDINATE SYSTEM

    NODE       FX           FY
       1  0.12000E+003 0.40000E+003
       2 -0.12000E+003-0.25000E-001
       3               -650.00

 TOTAL VALUES
 VALUE    0.0000      -250.02
"""


def test_calculix_gives_reactions_that_balance_the_decks_loads(table, given):
    read = table(PLATE, CALCULIX, name="plate.dat")
    assert read["case"] == ["1"] * 4 + ["2"] * 4
    assert read["axial"][:4] == [250] * 4
    assert sum(read["shear"][4:]) == -400
    assert "tables that are not read: (total force), (displacements)" in given(None, CALCULIX, name="plate.dat").note


def test_elements_and_steps_choose_from_a_listing(table):
    assert table(PLATE, CALCULIX + ", steps: [2], elements: [2-3]", name="plate.dat")["rows"] == ["2 / 2", "2 / 3"]


def test_abaqus_gives_each_step_without_its_summary_rows(table):
    read = table(report() + report("Hot"), ABAQUS, name="foot.rpt")
    assert read["rows"] == ["Launch / 1", "Launch / 2", "Hot / 1", "Hot / 2"]
    assert (read["axial"][:2], read["shear"][:2]) == ([1250, -300.5], [45, -0.746369])


def test_each_frame_of_a_step_is_a_load_case(table):
    read = table(report() + report(frame="Increment      2: Step Time =    2.000"), ABAQUS, name="foot.rpt")
    assert read["case"][::2] == ["Launch, Increment 1", "Launch, Increment 2"]


def test_ansys_numbers_are_parted_at_a_minus_and_placed_under_their_titles(table):
    read = table(reactions() + reactions(2), ANSYS, name="PRRSOL.lis")
    assert read["case"] == ["1"] * 3 + ["2"] * 3
    assert (read["axial"][:3], read["shear"][:3]) == ([-400, 0.025, 650], [120, -120, 0])


def test_an_element_table_of_ansys_goes_on_over_its_pages(table):
    top = (
        "  ***** POST1 ELEMENT TABLE LISTING *****\n\n    STAT     CURRENT     CURRENT\n    ELEM     FXI         SFY\n"
    )
    content = f" PRINT ELEMENT TABLE ITEMS PER ELEMENT\n{top}       1   500.00     -20.000\n\n"
    content += f"{top}       2  -30.000      1.0000\n"
    content += "\n MINIMUM VALUES\n ELEM          2           1\n VALUE   -30.000     -20.000\n"
    mapping = "columns: {case: LOAD STEP, bolt: ELEM, axial: +FXI, shear: +SFY}" + UNITS
    assert table(content, mapping, name="PRETAB.lis")["axial"] == [500, -30]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_report_may_be_saved_as_windows_saves_it(table, encoding):
    assert table(report().replace("\n", "\r\n").encode(encoding), ABAQUS, name="foot.rpt")["axial"] == [1250, -300.5]


@pytest.mark.parametrize(
    ("content", "mapping", "words"),
    [
        ("     E I G E N V A L U E   O U T P U T\n" + PLATE, CALCULIX, "not static loads"),
        (PLATE[: PLATE.index("-2.000000E+01")], CALCULIX, "is the file cut"),
        (PLATE[: PLATE.index("         2 -1.000000E+02")], CALCULIX, "the step '2' lacks node 2"),
        (PLATE, CALCULIX + ", steps: [3]", "no step '3'"),
        (report(frame="Mode   1: Value =  1.2E+06 Freq =  174.3 (cycles/time)"), ABAQUS, "not static loads"),
        (report(titles="S.Mises   S.S11"), ABAQUS, "no column '+CTF.CTF1'"),
        (reactions(state="FREQ=    174.30"), ANSYS, "not static loads"),
        (reactions().partition(" TOTAL VALUES")[0], ANSYS, "stop before TOTAL VALUES"),
        (reactions().replace("-650.00", "*******"), ANSYS, "column 'FY'"),
    ],
    ids=range(9),
)
def test_a_listing_that_is_no_whole_static_result_is_refused(refused, content, mapping, words):
    assert words in refused(content, mapping, name="run.txt")


@pytest.mark.parametrize(
    ("other", "words"),
    [
        (report("Hot", titles="S.Mises   S.S11"), "the step Hot"),
        (report(titles="CTF.CTF1   CU.CU1"), "some of these forces"),
    ],
    ids=["step", "table"],
)
def test_a_step_or_table_that_could_hold_higher_loads_leaves_a_doubt(given, other, words):
    assert words in given(report() + other, ABAQUS, name="foot.rpt").stale


def test_the_sign_of_a_listed_force_is_in_doubt_until_it_is_stated(given):
    assert given(report(), ABAQUS, name="foot.rpt").other_readings is None
    doubt = given(report(), ABAQUS.replace("+CTF.CTF1", "CTF.CTF1"), name="foot.rpt").other_readings
    assert doubt.values[0].fields["axial"].values.tolist() == [-1250, 300.5]
