"""`showcomply rules`"""

import sys
from pathlib import Path

import click

from checker.checking import open_library
from checker.cli.options import library_options
from checker.evaluating.examples import run_examples
from checker.expressions.program import Program
from checker.model.packs import Pack
from checker.model.problems import Location
from checker.reading.paths import bundled_examples
from checker.reading.rules.library import Library
from checker.reports.shared.printable import printable
from checker.reports.terminal.console import show
from checker.reports.terminal.pack_listing import overview, pack_listing


@click.command()
@click.argument("standard", required=False)
@click.option("--test", is_flag=True, help="Run the rules' examples instead.")
@library_options
def rules(standard: str | None, test: bool, rule_folders: tuple[Path, ...], functions: tuple[Path, ...]) -> None:
    """List the standards, kinds and examples, or the rules of one STANDARD or STANDARD@EDITION."""
    library = open_library(rule_folders, functions)
    packs = [library.pack(standard, Location("rules"))] if standard else library.packs()
    if test:
        if standard and "@" not in standard:
            packs = library.editions(standard)
        sys.exit(0 if _examples_hold(packs, library) else 1)
    show(pack_listing(packs[0]) if standard else overview(packs, library.kind_files, bundled_examples()))


def _examples_hold(packs: list[Pack], library: Library) -> bool:
    program = Program(library.kind, library.registry)
    outcomes = [outcome for pack in packs for rule in pack.rules for outcome in run_examples(rule, pack, program)]
    wrong = [outcome for outcome in outcomes if outcome.complaint]
    for outcome in wrong:
        click.echo(printable(f"{outcome.location}: {outcome.rule.id}: {outcome.complaint}"))
    click.echo(f"{len(outcomes) - len(wrong)} of {len(outcomes)} examples hold")
    return bool(outcomes) and not wrong
