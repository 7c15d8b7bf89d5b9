"""`showcomply loads`"""

import datetime
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

import click

from checker import checking
from checker.cli.options import PATH, library_options, one_case, settings_option, units_option
from checker.evaluating.documents import numbered_cases
from checker.evaluating.evaluate import home_scopes
from checker.evaluating.values.scope import Evaluation
from checker.evidence.assessment import Policy
from checker.evidence.lock.reading import lock_text_of
from checker.exports.bulk_data import as_bulk_data
from checker.exports.load_cases import Exported, as_csv, as_workbook, load_tables, reported_tables
from checker.exports.load_lines import LoadLine, load_line
from checker.exports.outputs import refuse_filled_workbooks, vet_files
from checker.model.problems import Location, refusal
from checker.model.values import Gap
from checker.reading.cases.case import read_case
from checker.reports.formats import PAPER_FORMATS, render_paper
from checker.reports.shared.printable import printable
from checker.system.files import write_together

_TABLE_WRITERS = {".csv": as_csv, ".xlsx": as_workbook}
_DECK = ".bdf"
_SOMETHING_OPEN = 3


@click.command()
@click.argument("path", type=PATH)
@click.option(
    "--output", "outputs", multiple=True, type=PATH, metavar="FILE",
    help="Write the load report (.pdf, .html), the tables (.csv, .xlsx) or a Nastran deck (.bdf).",
)  # fmt: skip
@click.option(
    "--table", "chosen", multiple=True, metavar="ITEM.NAME",
    help="Take only this table, which may be any of the item's. A report or a deck then has only that item.",
)  # fmt: skip
@click.option("--allow-open", is_flag=True, help="Write loads that rest on an input in doubt, too.")
@settings_option
@units_option
@library_options
def loads(
    path: Path,
    outputs: tuple[Path, ...],
    chosen: tuple[str, ...],
    allow_open: bool,
    settings: tuple[str, ...],
    units: str,
    rule_folders: tuple[Path, ...],
    functions: tuple[Path, ...],
) -> None:
    """List a case's limit loads, and write the load report or export them in SI. Exit with 3 if one is open."""
    evaluation = Evaluation(*read_case(one_case(path), checking.open_library(rule_folders, functions), settings))
    case, tables = evaluation.case, load_tables(evaluation, chosen)
    vet_files(outputs, [*PAPER_FORMATS, *_TABLE_WRITERS, _DECK], case)
    suffixes = {output.suffix.lower() for output in outputs}
    sources = {name for name, item in case.items.items() if not item.kind.carries_loads}
    items = {table.name.rpartition(".")[0] for table in tables} if chosen else sources
    lines, lacks = _load_lines(evaluation, items) if suffixes - _TABLE_WRITERS.keys() else ([], [])
    printed = reported_tables(evaluation, items) if suffixes & PAPER_FORMATS.keys() else []
    if not (tables or printed or lines or lacks):
        raise refusal(Location(str(case.path)), "no item of this case has load cases, so there is nothing to export")
    if _DECK in suffixes and not (lines or lacks):
        raise refusal(Location("--output"), "none of these items has loads at stations; write CSV or XLSX")
    entries: list[Exported | LoadLine] = [*tables, *printed, *lines]
    doubts = list(dict.fromkeys(doubt for entry in entries for doubt in entry.doubts))
    _list([*tables, *printed], lacks, doubts, allow_open)

    contents = {suffix: _tabled(suffix, tables) for suffix in suffixes & _TABLE_WRITERS.keys()}
    if _DECK in suffixes:
        contents[_DECK] = _deck(evaluation, lines)
    if formats := suffixes & PAPER_FORMATS.keys():
        contents |= _reports(evaluation, formats, items, doubts, units)
    refuse_filled_workbooks(outputs)
    write_together({output: contents[output.suffix.lower()] for output in outputs})


def _load_lines(evaluation: Evaluation, items: set[str]) -> tuple[list[LoadLine], list[str]]:
    """Those that are known, and what the others lack."""
    scopes = [scope for scope in home_scopes(evaluation) if scope.item.name in items and scope.item.kind.load_line]
    found = [(f"{scope.item.name} under {scope.pack.standard}", load_line(scope)) for scope in scopes]
    lacks = [f"{name}: {line}" for name, line in found if isinstance(line, Gap)]
    return [line for _, line in found if isinstance(line, LoadLine)], lacks


def _list(tables: Sequence[Exported], lacks: Sequence[str], doubts: Sequence[str], allow_open: bool) -> None:
    """Prints the state of each table, and ends the run if they are not fit to be written."""
    for table in tables:
        state = table.lack or f"{len(table.columns['row'])} rows"
        click.echo(printable(f"{table.name} under {table.standard}: {state}" + (", open" if table.doubts else "")))
    for lack in lacks:
        click.echo(printable(lack))
    for doubt in doubts:
        click.echo(printable(f"Open: {doubt}"), err=True)
    if lacks or any(table.lack for table in tables):
        # A file with some of the load cases would be taken for all of them.
        click.echo("Nothing is written. Complete the inputs, or choose tables with --table.", err=True)
        sys.exit(_SOMETHING_OPEN)
    if doubts and not allow_open:
        click.echo("Nothing is written. Mend the inputs, or accept the open loads with --allow-open.", err=True)
        sys.exit(_SOMETHING_OPEN)


def _tabled(suffix: str, tables: Sequence[Exported]) -> bytes:
    if not tables:
        raise refusal(Location("--output"), "this case has no table of loads; name one with --table")
    try:
        return _TABLE_WRITERS[suffix](tables)
    except OverflowError as sheet:
        raise refusal(Location("--output"), f"the sheet '{sheet}' is too large for a workbook; write CSV") from None


def _deck(evaluation: Evaluation, lines: Sequence[LoadLine]) -> bytes:
    case = evaluation.case
    load_cases = numbered_cases(home_scopes(evaluation), case)
    if any(key not in load_cases.numbers for line in lines for key in line.cases):
        raise refusal(Location("--output"), "there are too many load cases for a deck; write CSV")
    items = [name for name, item in case.items.items() if item.kind.load_line]
    return as_bulk_data(case.name, lines, load_cases, items, [pack.standard for pack in case.basis])


def _reports(
    evaluation: Evaluation, suffixes: Iterable[str], items: set[str], doubts: Sequence[str], units: str
) -> dict[str, bytes]:
    from checker.reports.loads import load_report

    policy = Policy(datetime.date.today())
    result = checking.case_result(evaluation, lock_text_of(evaluation.case), policy, plots=True)
    paper = load_report(checking.result_of([result], policy), items, doubts, units)
    return {suffix: render_paper(suffix, paper) for suffix in suffixes}
