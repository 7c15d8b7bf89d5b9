"""`showcomply todo`"""

import datetime
from collections.abc import Sequence
from pathlib import Path

import click

from checker import checking
from checker.cli.options import PATH, date_option, library_options, one_case, settings_option
from checker.cli.progress import progress_bar
from checker.model.packs import SOURCES
from checker.model.problems import Location, refusal
from checker.planning.entries import pending_entries, plan_document
from checker.planning.plan import Plan, plan_of
from checker.planning.terminal import plan_lines
from checker.reports.json.report import REPORT_FORMAT
from checker.reports.json.writing import json_bytes
from checker.reports.terminal.console import as_text, show
from checker.system.files import write_together

_FORMATS = {".txt": "table", ".yaml": "yaml", ".yml": "yaml", ".json": "json"}


@click.command()
@click.argument("path", type=PATH)
@click.option(
    "--format", "format_name", type=click.Choice(["table", "yaml", "json"]), default="table",
    help="What to print. yaml gives a pending entry for each document to write.",
)  # fmt: skip
@click.option(
    "--output", "-o", "outputs", multiple=True, type=PATH, metavar="FILE",
    help="Also write the pending entries as .yaml, or the plan as .txt or .json.",
)  # fmt: skip
@click.option("--require-source", type=click.Choice(SOURCES[1:]), help="Leave rules with a weaker source open.")
@settings_option
@date_option
@library_options
def todo(
    path: Path,
    format_name: str,
    outputs: tuple[Path, ...],
    require_source: str | None,
    settings: tuple[str, ...],
    date: datetime.date | None,
    rule_folders: tuple[Path, ...],
    functions: tuple[Path, ...],
) -> None:
    """List what is left before `check --complete` passes: the inputs to give, and the documents to write."""
    files = {output: _format_of(output) for output in outputs}
    with progress_bar():
        result = checking.check(
            one_case(path) if "yaml" in (format_name, *files.values()) else path,
            settings=settings, rules=rule_folders, functions=functions,
            date=date, require_source=require_source, parallel=True, plots=False,
        )  # fmt: skip
    read = {file.resolve() for case in result.cases for file in case.case.input_files}
    for output in outputs:
        if output.resolve() in read:
            raise refusal(Location(str(output)), "the case reads this file; write the plan to another")
    plans, today = [plan_of(case) for case in result.cases], date or datetime.date.today()
    write_together({output: _rendered(name, plans, today) for output, name in files.items()})
    if format_name == "table":
        show(line for plan in plans for line in (*plan_lines(plan), ""))
    else:
        click.echo(_rendered(format_name, plans, today), nl=False)


def _format_of(output: Path) -> str:
    name = _FORMATS.get(output.suffix.lower())
    if name is None:
        raise refusal(Location(str(output)), f"its extension names no format; use one of {', '.join(_FORMATS)}")
    if name == "yaml" and output.is_file():  # people fill these entries in
        raise refusal(Location(str(output)), "it exists already and is left as it is; write the entries to another")
    return name


def _rendered(format_name: str, plans: Sequence[Plan], today: datetime.date) -> bytes:
    if format_name == "json":
        return json_bytes({"format": REPORT_FORMAT, "cases": list(map(plan_document, plans))})
    if format_name == "yaml":
        return pending_entries(plans[0], today).encode()
    return as_text(line for plan in plans for line in (*plan_lines(plan), "")).encode(errors="backslashreplace")
