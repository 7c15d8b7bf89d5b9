"""`showcomply loads`"""

import sys
from pathlib import Path

import click

from checker.checking import open_library
from checker.cli.options import PATH, library_options, one_case, settings_option
from checker.evaluating.values.scope import Evaluation
from checker.exports.load_cases import as_csv, as_workbook, load_tables
from checker.exports.outputs import refuse_filled_workbooks
from checker.model.cases import Case
from checker.model.problems import Location, refusal, suggestion
from checker.reading.cases.case import read_case
from checker.reports.shared.printable import printable
from checker.system.files import write_atomically

_WRITERS = {".csv": as_csv, ".xlsx": as_workbook}
_SOMETHING_OPEN = 3


@click.command()
@click.argument("path", type=PATH)
@click.option("--output", "outputs", multiple=True, type=PATH, metavar="FILE", help="Write FILE.csv or FILE.xlsx.")
@click.option("--table", "chosen", multiple=True, metavar="ITEM.NAME", help="Take only this table.")
@click.option("--allow-open", is_flag=True, help="Write loads that rest on an input in doubt, too.")
@settings_option
@library_options
def loads(
    path: Path,
    outputs: tuple[Path, ...],
    chosen: tuple[str, ...],
    allow_open: bool,
    settings: tuple[str, ...],
    rule_folders: tuple[Path, ...],
    functions: tuple[Path, ...],
) -> None:
    """List a case's tables of limit loads, and export them in SI. Exit with 3 if one is open."""
    evaluation = Evaluation(*read_case(one_case(path), open_library(rule_folders, functions), settings))
    case, tables = evaluation.case, load_tables(evaluation)
    if not tables:
        raise refusal(Location(str(case.path)), "no item of this case has load cases, so there is nothing to export")
    for name in set(chosen) - (known := {table.name for table in tables}):
        raise refusal(Location("--table"), f"there is no table '{name}'; {suggestion(name, known)}")
    _vet_outputs(outputs, case)

    tables = [table for table in tables if table.name in chosen or not chosen]
    for table in tables:
        state = table.lack or f"{len(table.columns['row'])} rows"
        click.echo(printable(f"{table.name} under {table.standard}: {state}" + (", open" if table.doubts else "")))
    doubts = dict.fromkeys(doubt for table in tables for doubt in table.doubts)
    for doubt in doubts:
        click.echo(printable(f"Open: {doubt}"), err=True)
    if any(table.lack for table in tables):
        # A file with some of the load cases would be taken for all of them.
        click.echo("Nothing is written. Complete the inputs, or choose tables with --table.", err=True)
        sys.exit(_SOMETHING_OPEN)
    if doubts and not allow_open:
        click.echo("Nothing is written. Mend the inputs, or accept the open loads with --allow-open.", err=True)
        sys.exit(_SOMETHING_OPEN)
    try:
        files = {output: _WRITERS[output.suffix.lower()](tables) for output in outputs}
    except OverflowError as sheet:
        raise refusal(Location("--output"), f"the sheet '{sheet}' is too large for a workbook; write CSV") from None
    for output, content in files.items():
        refuse_filled_workbooks([output])
        write_atomically(output, content)


def _vet_outputs(outputs: tuple[Path, ...], case: Case) -> None:
    files = (case.path, *case.data_files, *(entry.file for entry in case.evidence.values()))
    inputs = {path.resolve() for path in files if path}
    for output in outputs:
        if output.suffix.lower() not in _WRITERS or output.resolve() in inputs:
            raise refusal(Location(str(output)), "name a FILE.csv or FILE.xlsx that the case does not read")
