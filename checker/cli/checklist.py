"""`showcomply checklist`"""

import datetime
import importlib
import os
from dataclasses import replace
from pathlib import Path
from urllib.parse import quote

import click

from checker import checking
from checker.checklist.rows import rows_under
from checker.cli.options import PATH, date_option, library_options, one_case, settings_option
from checker.cli.progress import progress_bar
from checker.model.packs import SOURCES, Pack
from checker.model.problems import Location, refusal, suggestion
from checker.model.progress import tracked
from checker.model.result import CaseResult, Result
from checker.reports.checklist.contents import checklist_of
from checker.reports.checklist.terminal import progress
from checker.reports.shared.printable import printable
from checker.reports.terminal.console import show
from checker.system.files import write_together

_FORMATS = {
    ".html": "html", ".htm": "html", ".pdf": "pdf", ".xlsx": "xlsx", ".csv": "csv", ".reqif": "reqif",
    ".txt": "terminal",
}  # fmt: skip


@click.command()
@click.argument("path", type=PATH)
@click.option(
    "--output", "-o", "outputs", multiple=True, type=PATH, metavar="FILE",
    help="Also write it as HTML, PDF, XLSX, CSV, ReqIF or text, by the extension.",
)  # fmt: skip
@click.option("--standard", "standards", multiple=True, metavar="NAME", help="List only this standard of the basis.")
@click.option("--under", metavar="STANDARD", help="Group it under a standard that accepts one of the basis: cs-23.")
@click.option(
    "--report", type=PATH, metavar="FILE.html", help="Link the HTML checklist to the findings in this report."
)
@click.option("--all", "every_row", is_flag=True, help="Print every paragraph.")
@click.option("--require-source", type=click.Choice(SOURCES[1:]), help="Leave rules with a weaker source open.")
@settings_option
@date_option
@library_options
def checklist(
    path: Path,
    outputs: tuple[Path, ...],
    standards: tuple[str, ...],
    under: str | None,
    report: Path | None,
    every_row: bool,
    require_source: str | None,
    settings: tuple[str, ...],
    date: datetime.date | None,
    rule_folders: tuple[Path, ...],
    functions: tuple[Path, ...],
) -> None:
    """Print the progress of the compliance checklist, and write it. `check --complete` gives its verdict."""
    for output in outputs:
        if output.suffix.lower() not in _FORMATS:
            raise refusal(Location(str(output)), f"its extension names no format; use one of {', '.join(_FORMATS)}")
    with progress_bar():
        result = checking.check(
            one_case(path) if outputs else path, settings=settings, rules=rule_folders, functions=functions,
            date=date, require_source=require_source, parallel=True, plots=False,
        )  # fmt: skip
    for case in result.cases:
        listed = standards
        if under:
            library = checking.open_library([*rule_folders, *case.case.rule_folders])
            case, pair = _grouped(case, library.pack(under, Location("--under")))
            listed = standards or pair
        basis = [pack.standard for pack in case.case.basis]
        for name in listed:
            if name not in basis:
                raise refusal(Location("--standard"), f"'{name}' is not in the basis; {suggestion(name, basis)}")
        with progress_bar("Writing the checklist"):
            steps = tracked(outputs, "Writing the checklist", len(outputs))
            write_together({output: _drawn(output, case, result, listed, report) for output in steps})
        show(progress(checklist_of(case, result, listed), every_row=every_row))
        if len(result.cases) > 1:
            click.echo()


def _grouped(case: CaseResult, pack: Pack) -> tuple[CaseResult, tuple[str, str]]:
    """The case with the rows of `pack`, and the names of that standard and of the one that it accepts."""
    at, basis = Location("--under"), {pack.standard: pack for pack in case.case.basis}
    if (accepts := pack.index.accepts) is None:
        raise refusal(at, f"{pack.standard} accepts no other standard as a means of compliance; write cs-23")
    if accepts.standard not in basis:
        raise refusal(at, f"{pack.standard} groups the paragraphs of {accepts.standard}; add that to the basis")
    rows = case.checklist if pack.standard in basis else (*rows_under(pack, case), *case.checklist)
    grouped = replace(case.case, basis=(basis.pop(pack.standard, pack), *basis.values()))
    return replace(case, case=grouped, checklist=rows), (pack.standard, accepts.standard)


def _drawn(output: Path, case: CaseResult, result: Result, listed: tuple[str, ...], report: Path | None) -> bytes:
    name, own = _FORMATS[output.suffix.lower()], case.case.entries.workbook
    is_own = own is not None and output.exists() and output.samefile(own)
    if not is_own and output.resolve() in map(Path.resolve, case.case.input_files):
        raise refusal(Location(str(output)), f"{case.case.path} reads this file; write the checklist to another")
    if name != "xlsx":
        module = importlib.import_module(f"checker.reports.checklist.{name}")
        address = quote(Path(os.path.relpath(report, output.parent)).as_posix()) if report else ""
        return bytes(module.render(checklist_of(case, result, listed, address)))
    from checker.exports import checklist_workbook

    if not is_own and output.is_file() and checklist_workbook.holds_typing(output):
        mend = f"name it in the case, as `checklist: {{workbook: {output.name}}}`, or write to another file"
        raise refusal(Location(str(output)), f"it holds entries that would be lost; {mend}")
    part = checklist_workbook.unkept_part(own) if own else None
    if part and is_own:
        mend = "move it into cells, notes or another workbook, or write to another file"
        raise refusal(Location(str(output)), f"it has {part}, which a new export would lose; {mend}")
    # The workbook is where the project keeps every row, so it is never cut down to some standards.
    export = checklist_workbook.render(checklist_of(case, result), own)
    warnings = [f"{own} has {part}, which this copy lacks"] if part else []
    for entry in export.withdrawn:
        moved = f"the case no longer gives '{entry.heading}' of {entry.row}"
        warnings.append(f"{moved}, so its text is moved to the sheet {checklist_workbook.WITHDRAWN}")
    for warning in warnings:
        click.echo(printable(f"{output}: {warning}"), err=True)
    return export.content
