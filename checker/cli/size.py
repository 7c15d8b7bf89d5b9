"""`showcomply size`"""

import json
import sys
from pathlib import Path
from typing import NoReturn

import click

from checker.checking import open_library, vet_floor
from checker.cli.options import PATH, library_options, one_case, settings_option, units_option
from checker.cli.progress import progress_bar
from checker.evaluating.values.scope import Evaluation
from checker.model.kinds import Field
from checker.model.problems import Location, refusal
from checker.reading.cases.case import read_case
from checker.reports.terminal.console import show
from checker.sizing.presentation import sized_rows_json, sized_rows_text, sizing_json, sizing_text
from checker.sizing.rows import RowSizing
from checker.sizing.search import Sizing, size_among, size_between
from checker.sizing.stock import sizes_among, sizes_in_file, table_named
from checker.sizing.target import Target, stale_evidence
from checker.system.files import write_atomically


@click.command()
@click.argument("path", type=PATH)
@click.argument("name", metavar="ITEM.FIELD")
@click.argument("more_choices", nargs=-1, metavar="")
@click.option("--between", nargs=2, metavar="LOW HIGH", help="Search this range.")
@click.option("--among", multiple=True, metavar="VALUE...", help="Try these values.")
@click.option("--stock", type=PATH, metavar="FILE", help="Size each row of ITEM.TABLE to the sizes in this table.")
@click.option("--plot", type=PATH, metavar="FILE.svg", help="Plot each item's lowest margin against the input.")
@click.option("--min-margin", type=click.FloatRange(min=0), default=0.0, help="Ask for this margin from every rule.")
@click.option("--format", "format_name", type=click.Choice(["table", "json"]), default="table", help="What to print.")
@settings_option
@units_option
@library_options
def size(
    path: Path,
    name: str,
    more_choices: tuple[str, ...],
    between: tuple[str, str] | None,
    among: tuple[str, ...],
    stock: Path | None,
    plot: Path | None,
    min_margin: float,
    format_name: str,
    settings: tuple[str, ...],
    units: str,
    rule_folders: tuple[Path, ...],
    functions: tuple[Path, ...],
) -> None:
    """Find the values of one input at which every calculated rule passes, or the lightest sizes for a table's rows."""
    if sum(map(bool, (between, among, stock))) != 1 or (more_choices and not among):
        raise click.UsageError('Give either --between "LOW UNIT" "HIGH UNIT" or --among VALUE... or --stock FILE')
    vet_floor(min_margin)
    file, library = one_case(path), open_library(rule_folders, functions)
    evaluation = Evaluation(*read_case(file, library, settings))
    if table := table_named(evaluation.case, name):
        if between or plot:
            raise click.UsageError("The rows of a table are sized with --among or --stock, and without --plot")
        _size_rows(evaluation, table, stock or (*among, *more_choices), min_margin, format_name, units)
    if stock:
        raise refusal(Location("--stock"), f"{name} is no table; list its values with --among")
    if plot and (plot.suffix.lower() != ".svg" or plot.resolve() in map(Path.resolve, evaluation.case.input_files)):
        raise refusal(Location(str(plot)), "name a FILE.svg that the case does not read")
    target = Target(file, name, library, settings, min_margin)
    if between:
        sizing = _between(target, *between)
    else:
        choices = [
            target.number(choice, "--among") if target.is_numeric else choice for choice in (*among, *more_choices)
        ]
        sizing = size_among(choices, target.run)
    if format_name == "json":
        click.echo(json.dumps(sizing_json(sizing, target), indent=1, ensure_ascii=False))
    else:
        show(sizing_text(sizing, target, units))
    if plot:
        from checker.sizing.study import study_svg

        write_atomically(plot, study_svg(target.trials, target, min_margin, units).encode())
    sys.exit(sizing.exit_status)


def _size_rows(
    evaluation: Evaluation,
    named: tuple[str, Field, str],
    stock: Path | tuple[str, ...],
    floor: float,
    format_name: str,
    units: str,
) -> NoReturn:
    item, table, column = named
    sizes = sizes_in_file(table, stock) if isinstance(stock, Path) else sizes_among(table, column, stock)
    with progress_bar():
        sized = RowSizing(evaluation, item, table.name, floor).lightest(sizes)
    stale = stale_evidence(Evaluation(sized.case, evaluation.program))
    if format_name == "json":
        click.echo(json.dumps(sized_rows_json(sized, f"{item}.{table.name}", stale), indent=1, ensure_ascii=False))
    else:
        show(sized_rows_text(sized, table, stale, units))
    sys.exit(sized.exit_status)


def _between(target: Target, low_text: str, high_text: str) -> Sizing:
    if not target.is_numeric:
        raise refusal(Location("--between"), f"{target.name} is not a number; list its values with --among")
    low, high = (target.number(text, "--between") for text in (low_text, high_text))
    if not low < high:
        raise refusal(Location("--between"), f"{low_text} is not below {high_text}; give the low end first")
    return size_between(low, high, target.run, whole=target.field.form == "integer")
