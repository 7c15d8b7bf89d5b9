import math

import pytest

HEADER = "case,axial [N],shear [N]\n"
CLEAN = HEADER + "gust,1250.5,-40\nlanding,-12000,0.25\n"

SAVED_AS = {
    "clean": CLEAN,
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "tabs": CLEAN.replace(",", "\t"),
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "a unicode minus": CLEAN.replace("-", "−"),
    "thousands in quotes": HEADER + 'gust,"1,250.5",-40\nlanding,"-12,000",0.25\n',
    "thousands with points": "case;axial [N];shear [N]\nlanding;-12.000;0,25\ngust;1.250,5;-40\n",
    "thousands with spaces": "case;axial [N];shear [N]\ngust;1\xa0250,5;-40\nlanding;-12 000;0,25\n",
    "title rows": 'sep=,\nLoads, "draft" 3\n"odd quote\n\n' + CLEAN,
    "blank rows": CLEAN.replace("\n", "\n,,\n\n"),
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "an empty first column": "".join(f",{line}\n" for line in CLEAN.splitlines()),
    "upper case and another order": "SHEAR (N), Case ,AXIAL [KN]\n-40,gust,1.2505\n.25,landing,-12\n",
    "a row of units": "case,axial,shear\n-,[kN],N\ngust,1.2505,-40\nlanding,-12,2.5E-01\n",
    "a wrapped title": 'case,"axial\n[N]",shear [N]\n' + CLEAN.removeprefix(HEADER),
    "units in the cells": "case,axial,shear\ngust,1250.5 N,-40 N\nlanding,-12 kN,0.25 N\n",
}


@pytest.mark.parametrize("content", SAVED_AS.values(), ids=SAVED_AS)
def test_a_table_means_the_same_however_it_is_saved(table, content):
    read = table(content)
    order = sorted(range(2), key=read["case"].__getitem__)
    assert [read["case"][it] for it in order] == ["gust", "landing"]
    assert [read[name][it] for name in ("axial", "shear") for it in order] == pytest.approx([1250.5, -12000, -40, 0.25])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (HEADER + "a,1,2\nb,,2\n", "loads.csv:3: column 'axial [N]': the cell is empty"),
        (HEADER + "a,1,#N/A\n", "loads.csv:2: column 'shear [N]': the cell holds #N/A"),
        (HEADER + "#N/A,1,2\n", "loads.csv:2: column 'case': the cell holds #N/A"),
        (HEADER + "a,nan,2\n", "'nan' is not a number"),
        (HEADER + "a,?,2\n", "'?' is not a number"),
        (HEADER + "a,1e999,2\n", "too large"),
        (HEADER + "a,1 kN,2\n", "differs from the header's N"),
        (HEADER + "a,1,2\n\nb,1,2\na,3,4\n", "loads.csv:5: the row 'a' is already on line 2"),
        (HEADER + "a,1,5,2\n", "loads.csv:2: the header has 3 cells and this row 4"),
        (HEADER + "a,1\n", "and this row 2"),
        ("case,axial [N],shear [N],remark\na,1,5,2,\n", "and this row 5"),
        ("case,,axial [N],shear [N]\na,7,1,2\n", "column 2, which has no title"),
        ('case,axial [N],shear [N],remark\na,1,2,"open\nb,9000,2,"x\n', "loads.csv:2: the cells of this row cannot"),
        ("a,9000,2\n" + CLEAN, "loads.csv:1: this row of numbers is above the header"),
        (CLEAN + "Total,-10749.5,-39.75\n", "loads.csv:4: the row 'Total' sums up"),
        ("case;axial [N];shear [N]\na;1.250;2\n", "loads.csv:2: column 'axial [N]': the point in '1.250' may mark"),
        (HEADER + 'a,"1,250",2\n', "the comma in '1,250' may mark"),
        ("case;axial [N];shear [N]\na;1,5;2\nb;1.5;2\n", "'1.5' does not fit the decimal comma of '1,5' on line 2"),
        ("case,axial,shear [N]\na,1,2\n", "loads.csv:1: column 'axial': the unit is missing"),
        ("case,axial [mm],shear [N]\na,1,2\n", "'mm' measures a length"),
        ("case,axial [mn],shear [N]\na,1,2\n", "unknown unit 'mn'"),
        ("case,axial [N],shear\n,kN,N\na,1,2\n", "has the units N and kN"),
        ("case,axial [N],Axial [kN],shear [N]\na,1,2,3\n", "named twice, as columns 2 and 3"),
        ("case,axail [N],shear [N]\na,1,2\n", "columns: {axial: axail}"),
        ("case,blot,axial [N],shear [N]\na,B1,1,2\n", "unknown column 'blot'; did you mean 'bolt'?"),
        (HEADER, "no rows"),
        ("", "it is empty"),
        (b"PK\x03\x04", "no text table"),
        ("x" * 200_000, "longer than the limit"),
    ],
    ids=lambda it: it[-30:],
)
def test_what_is_wrong_or_ambiguous_is_refused_with_its_place(refused, content, words):
    assert words in refused(content)


def test_a_long_list_of_problems_is_cut_short(refused):
    assert len(refused(HEADER + "".join(f"{row},x,1\n" for row in range(500))).splitlines()) == 21


@pytest.mark.parametrize(("mark", "axial"), [("point", 1.25), ("comma", 1250)])
def test_the_case_settles_the_decimal_mark(table, mark, axial):
    assert table("case;axial [N];shear [N]\na;1.250;2\n", f"decimal: {mark}")["axial"] == [axial]


@pytest.mark.parametrize(
    ("name", "page"),
    [("přistání", "cp1250"), ("lądowanie", "cp1250"), ("rotação", "cp1252"), ("Böe 5°", "cp1252")],
)
def test_a_code_page_is_told_by_its_language(table, name, page):
    assert table(f"{HEADER}{name},1,2\n".encode(page))["case"] == [name]


def test_a_stated_encoding_is_taken_as_it_stands(table):
    content = f"{HEADER}arrière,1,2\n".encode("cp1252")
    assert table(content, "encoding: cp1252")["case"] == ["arrière"]
    assert table(content, "encoding: cp1250")["case"] == ["arričre"]


def test_a_square_in_the_unit_of_a_long_table_is_read_in_the_western_code_page(table):
    rows = "".join(f"{number},{400 + number % 7}\n" for number in range(1, 1000))
    content = f"specimen,strength [N/mm²]\n{rows}".encode("cp1252")
    assert table(content, field="coupons")["strength"][0] == 401e6


def test_the_case_maps_titles_and_gives_units(table):
    content = "LC,Fx,Fy (lbf)\ngust,2,10\n"
    read = table(content, "columns: {case: LC, axial: fx, shear: Fy}, units: {axial: kN}")
    assert (read["axial"], read["shear"]) == ([2000], [pytest.approx(44.482216)])


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("columns: {bolt: EID}", "there is no column 'EID'"),
        ("columns: {axail: Fx}", "did you mean 'axial'?"),
        ("units: {axial: kN}", "has the units N and kN"),
        ("sheet: Loads", "sheet is for an XLSX workbook"),
        ("encoding: zlib", "unknown encoding"),
        ("decimal: dot", "write point or comma"),
        ("colums: {}", "did you mean 'columns'?"),
    ],
)
def test_an_option_that_does_not_fit_is_refused(refused, options, words):
    assert words in refused(CLEAN, options)


def test_other_columns_are_named_in_the_trace(given):
    assert given("case,axial [N],shear [N],remark\na,1,2,\n").note.endswith("not used: remark")


def test_no_other_column_is_passed_over_while_an_optional_one_is_absent(table, refused):
    content = "mass [kg],proportion [%]\n2,50\n"
    assert "unknown column 'proportion'" in refused(content, field="parts")
    assert table(content, "ignore: [proportion]", field="parts") == {"rows": ["row 1"], "mass": [2], "share": [1]}


def test_flags_choices_ranges_and_unknown_cells_follow_the_kind(table, refused):
    read = table("mass [g],share [%],fitted,side\n500,50,TRUE,left\n", field="parts")
    assert read == {"rows": ["row 1"], "mass": [0.5], "share": [0.5], "fitted": [True], "side": ["left"]}
    assert "loads.csv:3: column 'mass [kg]': it is 0 kg; it must be above 0 kg" in refused(
        "mass [kg]\n1\n0\n", field="parts"
    )
    assert "did you mean 'left'?" in refused("mass [kg],side\n1,lfet\n", field="parts")
    assert math.isnan(table(HEADER + "a,1,?\n")["shear"][0])


def test_a_column_from_a_file_must_be_in_it_even_if_it_has_a_default(given, refused):
    assert given("case,force [kN],other\na,2,x\n", field="force").value.values.tolist() == [2000]
    assert "lacks the column 'force'" in refused("case\na\n", field="force")
