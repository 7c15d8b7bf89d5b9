"""The load report of the two-seater, read as its reviewer would, and the names of load cases."""

import csv
import re

import pytest

from checker.model.load_cases import LoadCases, Wording
from tests.checker.reports.calculator import page_of


@pytest.fixture(scope="module")
def folder(cases, cli, tmp_path_factory):
    folder = tmp_path_factory.mktemp("loads")
    outputs = (f"--output={folder}/loads.{suffix}" for suffix in ("html", "csv"))
    assert cli("loads", cases / "two-seater", *outputs).exit_code == 0
    return folder


@pytest.fixture(scope="module")
def page(folder):
    return page_of((folder / "loads.html").read_bytes())


def rows_of(page, caption):
    (table,) = page.xpath("//table[contains(caption, $caption)]", caption=caption)
    return [[list(cell.itertext()) for cell in row] for row in table.xpath("tbody/tr")]


def test_every_wing_case_is_printed_with_the_root_loads_that_were_used(page, folder):
    printed = {}
    for (number,), _, codes, *loads in rows_of(page, "Wing: root loads, all cases"):
        for code, *cells in zip(codes, *loads, strict=True):
            for standard in ("cs-vla", "far-23") if code == "both" else [code.lower()]:
                printed[number, standard] = list(map(float, cells))
    names = ("shear [N]", "bending [N*m]", "torsion [N*m]", "axial [N]", "chordwise [N]", "chordwise_bending [N*m]")
    exported = csv.DictReader((folder / "loads.csv").read_text(encoding="utf-8-sig").splitlines())
    used = {
        (row["id"], row["standard"]): pytest.approx([float(row[name]) for name in names], abs=0.5)
        for row in exported
        if row["table"] == "wing.root"
    }
    assert sum(standard == "far-23" for _, standard in used) == 268
    assert printed == used


def test_no_table_is_empty_and_no_text_is_a_variables_name(page):
    assert not page.xpath("//table[not(tbody/tr)]")
    chapters = " ".join(page.xpath("//main/section[@id!='hashes']//text()[not(ancestor::code)]"))
    assert not re.findall(r"\w+_\w+", chapters)
    heads = {"".join(head.xpath("text()")).strip() for head in page.xpath("//th")}
    assert not [head for head in heads if re.fullmatch(r"\w+ [xyz]|I[xyz]{2}|Axial|Chordwise", head)]


def test_a_clause_names_its_load_cases_and_the_codes_figures(page):
    by_clause = {clause: cases for (clause,), _, (cases,) in rows_of(page, "Wing: the load cases of each clause")}
    names = {row[0][0]: row[1][0] for row in rows_of(page, "Wing: root loads, all cases")}
    assert all(names[number].startswith("gust at V") for number in re.findall(r"LC\d+", by_clause["FAR-23 23.341(a)"]))
    assert any("15.24 m/s" in cell for row in rows_of(page, "Aeroplane: figures from the codes") for cell in row)


def test_a_kind_words_its_cases_and_a_carrier_adds_to_those_words():
    aileron, surface = Wording({"down": "aileron down"}, False), Wording({"down": "at one stop"}, True)
    wordings = {"down / VA": aileron, "down / VA / down": surface}
    load_cases = LoadCases({"down / VA": 1, "down / VA / down": 2}, wordings=wordings)
    assert load_cases.name_of("down / VA / down") == "LC2 aileron down, VA, at one stop"
    assert load_cases.glossed("fails in 'down / VA / 3'") == "fails in 'down / VA / 3' (LC1 aileron down, VA)"


def test_a_key_of_one_word_is_named_where_it_leads_a_row_unless_a_loading_has_that_name():
    cases = LoadCases({"head on": 1, "head on / down": 2, "forward": 3}, typed=frozenset({"forward"}))
    assert cases.spoken("head on / tube") == "LC1 head on / tube"
    assert cases.spoken("In “head on / down / tube”") == "In “LC2 head on, down / tube”"
    assert cases.spoken("The highest of 3 rows is “head on”.") == "The highest of 3 rows is “LC1 head on”."
    assert cases.spoken("in “forward / ceiling”") == "in “forward / ceiling”"
