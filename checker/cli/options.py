"""Arguments and options that several commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from checker.model.problems import Location, refusal
from checker.reading.paths import case_files

_Command = TypeVar("_Command", bound=Callable[..., Any])

PATH = click.Path(path_type=Path, readable=False)

settings_option = click.option(
    "--set", "settings", multiple=True, metavar="ITEM.FIELD=VALUE", help="Change an input for this run."
)
units_option = click.option(
    "--units", type=click.Choice(["si", "us"]), default="si", help="The units shown. JSON is always SI."
)
date_option = click.option(
    "--date",
    type=click.DateTime(["%Y-%m-%d"]),
    callback=lambda _context, _option, moment: moment and moment.date(),
    metavar="YYYY-MM-DD",
    help="The day on which waivers are judged, in place of today.",
)
min_margin_option = click.option("--min-margin", type=float, help="Fail every margin below this floor.")


def library_options(command: _Command) -> _Command:
    """The command with the options --rules and --functions."""
    rules = click.option(
        "--rules", "rule_folders", multiple=True, type=PATH, metavar="DIR", help="Add your own packs and kinds."
    )
    functions = click.option(
        "--functions", multiple=True, type=PATH, metavar="FILE.py", help="Run this file, and add its functions."
    )
    return rules(functions(command))


def one_case(path: Path) -> Path:
    """The one case file at this path. A folder of several is refused."""
    first, *others = case_files([path])
    if others:
        raise refusal(Location(str(path)), f"it holds {len(others) + 1} cases; name one, such as {first}")
    return first
