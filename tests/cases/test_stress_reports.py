"""The stress report of each example, as a reviewer reads it."""

import re
from dataclasses import fields, is_dataclass

import pytest

from checker.model.load_cases import LoadCases
from checker.reports.document.calculations import Calculations
from checker.reports.document.checks import checks_of
from checker.reports.document.context import Context
from checker.reports.document.items import item_chapters
from checker.reports.document.parts import Equation, Link, Step, Table
from checker.reports.document.sheets import sheet_of
from checker.reports.maths.boxes import Word
from tests.conftest import CASES

# All that a formula may say in words. Text in quotes is a value, and a name may follow the words that lead a clause.
FUNCTIONS = r"(arc)?(sin|cos|tan)h?|min|max|exp|ln|log|mean|first|last|otherwise|and|or|Margin|Required.*|left open"
LEADS = ("if ", " where ", " for ", "mean ", "number of", "thermal part of ")


def within(part, sort):
    if isinstance(part, sort):
        yield part
    if isinstance(part, list | tuple):
        for element in part:
            yield from within(element, sort)
    elif is_dataclass(part) and not isinstance(part, LoadCases):
        for field in fields(part):
            yield from within(getattr(part, field.name), sort)


def report_of(result):
    """The calculations, and the chapters without their figures, which take long to draw."""
    context = Context(result.cases[0], "si", "report", "")
    calculations = Calculations(context)
    sheets = {finding: sheet_of(finding, traced, context) for finding, traced in calculations.traced.items()}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("checker.reports.document.items.figures_of", lambda *_: ())
        return calculations, list(item_chapters(calculations, sheets, context))


@pytest.fixture(scope="module", params=sorted(path.name for path in CASES.iterdir() if path.is_dir()))
def report(request, check):
    result = check(request.param).result
    return result.cases[0], *report_of(result)


def test_no_formula_has_a_name_in_place_of_a_symbol(report):
    named = set()
    for step in within(report[2], Step):
        for equation in within(step.blocks, Equation):
            words = [word.text for word in within(equation, Word)]
            if not any(word.startswith(LEADS) for word in words):
                names = (word for word in words if re.match("[A-Za-z]{3}", word.strip()))
                named |= {(step.title, word) for word in names if not re.fullmatch(FUNCTIONS, word.strip())}
    assert named == set()


def test_no_table_is_empty_and_no_title_has_code(report):
    assert [table.headers for table in within(report[2], Table) if not table.lines or len(table.headers) < 2] == []
    assert [step.title for step in within(report[2], Step) if re.search("`|[a-z]{2}_[a-z]{2}", step.title)] == []


def test_every_calculation_and_input_that_is_cited_is_in_the_report(report):
    _, calculations, chapters = report
    numbers = {step.label for step in within(chapters, Step)} | {entry.label for entry in calculations.inputs}
    cited = {link.text for link in within(chapters, Link) if re.fullmatch(r"([CI]\d+)?", link.text)}
    assert cited <= numbers


def test_a_repeat_cites_a_step_that_calls_the_same_solvers(report):
    def solvers(entry):
        return [solver.function.name for solver in entry.working.solvers]

    assert [step.label for step in report[1].steps if step.like and solvers(step) != solvers(step.like)] == []


def test_a_check_that_is_not_broken_shows_the_lowest_margin_of_all_codes(report):
    for governing, others in checks_of(report[0]):
        if governing.margin is not None and governing.status in ("pass", "open"):
            assert all(other.margin >= governing.margin - 1e-9 for other in others if other.margin is not None)


def test_fittings_whose_bolts_lie_elsewhere_are_not_called_alike(check):
    """The tailplane's two bolts are 280 mm apart and the fin's 320 mm. The two sets of hinges differ only in load."""
    checks = checks_of(check("two-seater").result.cases[0])
    shared = {frozenset(finding.item for finding in (governing, *others)) for governing, others in checks}
    assert {"tail_bolts", "fin_front_fitting"} not in shared
    assert {"aileron_hinges", "rudder_hinges"} in shared


def test_a_spar_has_its_governing_loads_and_names_its_material_once(check):
    _, chapters = report_of(check("two-seater").result)
    spar, lug = (next(part for part in chapters if part.title == title) for title in ("Wing spar", "Wing lug"))
    (loads,) = (table for table in within(spar, Table) if "governing case" in table.caption)
    assert [line.cells[0][0] for line in loads.lines][::12] == ["0.5500", "4.4000"]
    assert not any(table.caption for table in within(lug, Table))
    assert (
        sum(line.cells[3] == ["4130-thick"] for table in within(lug, Table) for line in table.lines if line.anchor) == 1
    )


def test_a_column_that_is_typed_in_some_rows_only_is_listed(check):
    """Only the webs of the wing's shell are given a path."""
    _, chapters = report_of(check("composite-ultralight").result)
    shell = next(part for part in chapters if part.title == "Wing shell")
    (walls,) = (table for table in within(shell, Table) if ["path"] in [head.text for head in table.headers])
    assert {"outline", "straight"} <= {cell[0] for line in walls.lines for cell in line.cells}


def test_loads_are_worked_under_one_code_and_no_repeat_is_without_a_figure(check):
    calculations, chapters = report_of(check("two-seater").result)
    tailplane = [step.node.name for step in calculations.shares["tailplane"].steps]
    assert tailplane.count("pitch_acceleration") == 1
    titles = [step.title for step in within(next(part for part in chapters if part.title == "Rudder spar"), Step)]
    assert "Buckling of each wall, at ultimate load" in titles
    assert "The hinges and the horn" not in titles


def test_a_surface_is_followed_by_its_own_structure_and_the_fuselage_by_all_that_it_holds(check):
    order = list(report_of(check("composite-ultralight").result)[0].shares)
    expected = [
        "wing",
        "wing_shell",
        "flap",
        "flap_shell",
        "tailplane",
        "elevator_shell",
        "fin",
        "rudder_shell",
        "boom",
    ]
    assert sorted(expected, key=order.index) == expected


def test_a_ply_that_runs_the_whole_length_has_no_stations(check):
    _, chapters = report_of(check("composite-ultralight").result)
    lines = (
        line
        for table in within(next(part for part in chapters if part.title == "Layups"), Table)
        for line in table.lines
    )
    first, second = [[cell[0] for cell in line.cells] for line in lines if line.cells[0][0].startswith("wing skin")][:2]
    assert (first[-3:], second[-3:]) == (["–", "–", "–"], ["–", "–", "1.8"])
