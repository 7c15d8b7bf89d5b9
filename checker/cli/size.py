"""`showcomply size`"""

import json
import sys
from pathlib import Path

import click

from checker.checking import open_library, vet_floor
from checker.cli.options import PATH, library_options, one_case, settings_option, units_option
from checker.model.problems import Location, refusal
from checker.reports.terminal.console import show
from checker.sizing.presentation import sizing_json, sizing_text
from checker.sizing.search import Sizing, size_among, size_between
from checker.sizing.target import Target


@click.command()
@click.argument("path", type=PATH)
@click.argument("name", metavar="ITEM.FIELD")
@click.argument("more_choices", nargs=-1, metavar="")
@click.option("--between", nargs=2, metavar="LOW HIGH", help="Search this range.")
@click.option("--among", multiple=True, metavar="VALUE...", help="Try these values.")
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
    min_margin: float,
    format_name: str,
    settings: tuple[str, ...],
    units: str,
    rule_folders: tuple[Path, ...],
    functions: tuple[Path, ...],
) -> None:
    """Find the values of one input at which every calculated rule passes."""
    if bool(between) == bool(among) or (between and more_choices):
        raise click.UsageError('Give either --between "LOW UNIT" "HIGH UNIT" or --among VALUE...')
    vet_floor(min_margin)
    target = Target(one_case(path), name, open_library(rule_folders, functions), settings, min_margin)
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
    sys.exit(sizing.exit_status)


def _between(target: Target, low_text: str, high_text: str) -> Sizing:
    if not target.is_numeric:
        raise refusal(Location("--between"), f"{target.name} is not a number; list its values with --among")
    low, high = (target.number(text, "--between") for text in (low_text, high_text))
    if not low < high:
        raise refusal(Location("--between"), f"{low_text} is not below {high_text}; give the low end first")
    return size_between(low, high, target.run, whole=target.field.form == "integer")
