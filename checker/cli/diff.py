"""`showcomply diff`"""

import datetime
import sys
from pathlib import Path

import click

from checker.checking import vet_floor
from checker.cli.options import PATH, date_option, library_options, min_margin_option, units_option
from checker.cli.progress import progress_bar
from checker.gate.baselines import Conditions, cases_at
from checker.gate.case_changes import GateOptions
from checker.gate.comparing import compare
from checker.model.changes import Changes
from checker.model.packs import SOURCES
from checker.model.problems import Location, refusal
from checker.reports.json.report import REPORT_FORMAT, changes_document
from checker.reports.json.writing import json_bytes
from checker.reports.markdown import render_changes
from checker.reports.terminal.changes import changes_table
from checker.reports.terminal.console import as_text, show
from checker.system.files import write_together

_FORMATS = {".txt": "table", ".md": "markdown", ".json": "json"}


@click.command()
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@click.option(
    "--format", "format_name", type=click.Choice(list(_FORMATS.values())), default="table", help="What to print."
)
@click.option("--output", "outputs", multiple=True, type=PATH, metavar="FILE", help="Also write .txt, .md or .json.")
@click.option("--require-source", type=click.Choice(SOURCES[1:]), help="Leave cases' rules with a weaker source open.")
@click.option("--allow-open", is_flag=True, help="Let through new findings that only await evidence.")
@min_margin_option
@date_option
@units_option
@library_options
def diff(
    old: Path,
    new: Path,
    format_name: str,
    outputs: tuple[Path, ...],
    require_source: str | None,
    allow_open: bool,
    min_margin: float | None,
    date: datetime.date | None,
    units: str,
    rule_folders: tuple[Path, ...],
    functions: tuple[Path, ...],
) -> None:
    """Show what changed, and exit with 1 on a regression. OLD and NEW are cases or JSON reports."""
    vet_floor(min_margin)
    conditions = Conditions(rule_folders, functions, date, require_source)
    with progress_bar():
        before, after = cases_at(old, conditions), cases_at(new, conditions)
        _vet(outputs, inputs=[old, new, *(Path(file) for side in (*before, *after) for file in side.files)])
        changes = compare(before, after, old.as_posix(), GateOptions(min_margin, units, allow_open))
    write_together({path: _rendered(_FORMATS[path.suffix.lower()], changes) for path in outputs})
    if format_name == "table":
        show(changes_table(changes))
    else:
        click.echo(_rendered(format_name, changes), nl=False)
    sys.exit(changes.exit_status)


def _vet(outputs: tuple[Path, ...], inputs: list[Path]) -> None:
    for path in outputs:
        if path.suffix.lower() not in _FORMATS:
            raise refusal(Location(str(path)), f"its extension names no format; use one of {', '.join(_FORMATS)}")
        if path.resolve() in {path.resolve() for path in inputs}:
            raise refusal(Location(str(path)), "the comparison reads this file; write the changes to another")


def _rendered(format_name: str, changes: Changes) -> bytes:
    if format_name == "json":
        return json_bytes({"format": REPORT_FORMAT, "changes": changes_document(changes)})
    if format_name == "markdown":
        return render_changes(changes)
    return as_text(changes_table(changes)).encode(errors="backslashreplace")
