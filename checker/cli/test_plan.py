"""`showcomply test-plan`"""

import datetime
import sys
from pathlib import Path

import click

from checker import checking
from checker.cli.options import PATH, library_options, one_case, settings_option, units_option
from checker.evaluating.documents import numbered_cases
from checker.evaluating.evaluate import home_scopes
from checker.evaluating.values.scope import Evaluation
from checker.evidence.assessment import Policy
from checker.evidence.lock.reading import lock_text_of
from checker.exports.outputs import vet_files
from checker.load_tests.planning import SPAN_LOADS, Plan, plan_of
from checker.load_tests.sheet import as_sheet
from checker.load_tests.subject import NotKnown, Subject
from checker.model.display import show_quantity
from checker.model.load_cases import LoadCases
from checker.model.problems import Location, refusal
from checker.reading.cases.case import read_case
from checker.reports.formats import PAPER_FORMATS, render_paper
from checker.reports.shared.printable import printable
from checker.system.files import write_together

_SHEET = ".csv"
_SOMETHING_OPEN = 3


@click.command("test-plan")
@click.argument("path", type=PATH)
@click.argument("item")
@click.option(
    "--output", "outputs", multiple=True, type=PATH, metavar="FILE",
    help="Write the plan (.pdf, .html), or the sheet of its first test (.csv).",
)  # fmt: skip
@click.option(
    "--case", "wanted", metavar="LOAD_CASE", help="Make this the first test. Give its id, such as LC47, or its key."
)
@click.option("--allow-open", is_flag=True, help="Plan for loads that rest on an input in doubt, too.")
@settings_option
@units_option
@library_options
def test_plan(
    path: Path,
    item: str,
    outputs: tuple[Path, ...],
    wanted: str | None,
    allow_open: bool,
    settings: tuple[str, ...],
    units: str,
    rule_folders: tuple[Path, ...],
    functions: tuple[Path, ...],
) -> None:
    """Plan the static tests of a wing, a tail or an engine mount. Exit with 3 if its loads are open."""
    evaluation = Evaluation(*read_case(one_case(path), checking.open_library(rule_folders, functions), settings))
    vet_files(outputs, [*PAPER_FORMATS, _SHEET], evaluation.case)
    subject, load_cases = Subject(evaluation, item), numbered_cases(home_scopes(evaluation), evaluation.case)
    try:
        plan = plan_of(subject, wanted, load_cases)
    except NotKnown as lack:
        click.echo(printable(f"Open: {lack}\nNothing is written. Complete the inputs."), err=True)
        sys.exit(_SOMETHING_OPEN)
    for doubt in subject.doubts:
        click.echo(printable(f"Open: {doubt}"), err=True)
    if subject.doubts and not allow_open:
        click.echo("Nothing is written. Mend the inputs, or accept the open loads with --allow-open.", err=True)
        sys.exit(_SOMETHING_OPEN)
    _list(plan, load_cases, units)
    contents = {_SHEET: as_sheet(plan.tests[0])}
    for output in outputs:
        if output.suffix.lower() == _SHEET and _is_filled_in(output):
            raise refusal(Location(str(output)), "it holds entries that would be lost; write to another file")
    if suffixes := {output.suffix.lower() for output in outputs} - {_SHEET}:
        from checker.load_tests.document import plan_document

        policy = Policy(datetime.date.today())
        result = checking.case_result(evaluation, lock_text_of(evaluation.case), policy, plots=True)
        paper = plan_document(plan, checking.result_of([result], policy), units)
        contents |= {suffix: render_paper(suffix, paper) for suffix in suffixes}
    write_together({output: contents[output.suffix.lower()] for output in outputs})


def _is_filled_in(sheet: Path) -> bool:
    """In a sheet as it was written, each line but the first ends in three empty cells."""
    lines = sheet.read_bytes().splitlines()[1:] if sheet.is_file() else []
    return not all(line.endswith(b",,,") for line in lines)


def _list(plan: Plan, load_cases: LoadCases, units: str) -> None:
    for number, test in enumerate(plan.tests, 1):
        means = ", not by sandbags" if plan.panel and not test.applied else ""
        load = show_quantity(test.limit_load, "kN", units) + (" along the chord" if test.measure != "shear" else "")
        click.echo(
            printable(f"Test {number}: {load_cases.name_of(test.case.key)} under {test.case.standard}, {load}{means}")
        )
    if plan.worst:
        case = load_cases.name_of(plan.cases[plan.worst.case].key)
        click.echo(printable(f"Where they fall shortest, the tests reach {plan.worst.percent} of {case}"))
    for said, departures in (("fall short of", plan.shortfalls), ("overload", plan.overloads)):
        if loads := dict.fromkeys(SPAN_LOADS[departure.load] for departure in departures):
            click.echo(f"The bags {said} the envelope in: {', '.join(loads)}")
