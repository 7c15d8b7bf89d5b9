"""`showcomply check`"""

import datetime
import gc
import sys
from collections import Counter
from collections.abc import Mapping
from pathlib import Path

import click

from checker import checking
from checker.cli.options import (
    PATH,
    date_option,
    library_options,
    min_margin_option,
    one_case,
    settings_option,
    units_option,
)
from checker.cli.progress import progress_bar
from checker.evidence.assessment import Policy
from checker.exports.outputs import vet_outputs
from checker.model.packs import SOURCES
from checker.model.problems import Location, refusal
from checker.model.result import Result
from checker.reading.paths import cases_passed_over
from checker.reports.formats import FORMATS, ReportOptions, as_shown, content_of, format_of, render
from checker.reports.shared.printable import printable
from checker.system.files import Content, pieces_of, write_together


@click.command()
@click.argument("paths", nargs=-1, required=True, type=PATH, metavar="PATH...")
@settings_option
@click.option("--format", "format_name", type=click.Choice(list(FORMATS)), default="table", help="What to print.")
@click.option(
    "--output", "outputs", multiple=True, type=PATH, metavar="FILE", help="Also write this report, by its extension."
)
@click.option(
    "--detail",
    type=click.Choice(["summary", "report", "full"]),
    help="How much a report shows. With full, the terminal prints the whole matrix of a large case too.",
)
@click.option("--margins", type=PATH, metavar="FILE.csv", help="Also write every row's margins as a table.")
@click.option(
    "--allow-open",
    is_flag=True,
    help="Exit with 0 when nothing fails but something is open. With a baseline: when it is new and awaits evidence.",
)
@click.option("--complete", is_flag=True, help="Also count each paragraph that is not shown as open.")
@click.option("--require-source", type=click.Choice(SOURCES[1:]), help="Leave rules with a weaker source open.")
@click.option(
    "--baseline", metavar="REPORT.json|REVISION", help="Compare with this, and exit with 1 only on a regression."
)
@click.option("--watch", is_flag=True, help="Check again on every save, and show what moved.")
@min_margin_option
@date_option
@units_option
@library_options
def check(
    paths: tuple[Path, ...],
    settings: tuple[str, ...],
    format_name: str,
    outputs: tuple[Path, ...],
    detail: str | None,
    margins: Path | None,
    allow_open: bool,
    complete: bool,
    require_source: str | None,
    baseline: str | None,
    watch: bool,
    min_margin: float | None,
    date: datetime.date | None,
    units: str,
    rule_folders: tuple[Path, ...],
    functions: tuple[Path, ...],
) -> None:
    """Check cases and print the compliance matrix. PATH is a case file or a folder of them."""
    files = {path: format_of(path) for path in outputs}
    if FORMATS[format_name].is_binary and sys.stdout.isatty():
        raise refusal(Location("--format"), f"{format_name} is not text; write it with --output FILE.{format_name}")
    if margins and (margins.suffix.lower() != ".csv" or margins.resolve() in map(Path.resolve, outputs)):
        raise refusal(Location(str(margins)), "--margins writes a CSV table of its own; name another FILE.csv")
    if watch:
        if baseline or format_name != "table" or len(paths) > 1:
            raise click.UsageError("--watch follows one case in the terminal, without --baseline or --format")
        policy = checking.policy_of(date, require_source, min_margin, complete)
        options = ReportOptions(units, detail=detail)
        _watch(one_case(paths[0]), settings, (rule_folders, functions), policy, options, files, margins)
    with progress_bar():
        result = checking.check(
            paths, settings=settings, rules=rule_folders, functions=functions,
            date=date, require_source=require_source, min_margin=min_margin, complete=complete,
            parallel=True, plots=any(FORMATS[name].has_plots for name in (format_name, *files.values())),
        )  # fmt: skip
    for file in cases_passed_over(paths):
        click.echo(printable(f"{file}: not checked, though it reads like a case; name it NAME.case.yaml"), err=True)
    vet_outputs([*outputs, *filter(None, [margins])], result, baseline)
    changes = None
    if baseline is not None:
        from checker.gate.baselines import Conditions, changes_since
        from checker.gate.case_changes import GateOptions

        conditions = Conditions(rule_folders, functions, date, require_source)
        gate = GateOptions(units=units, allow_open=allow_open, complete=complete)
        with progress_bar():
            changes = changes_since(baseline, result, paths, conditions, gate)
    _report(result, ReportOptions(units, changes, detail), format_name, files, _margin_tables(margins, result))
    sys.exit(result.exit_status(allow_open) if changes is None else changes.exit_status)


def _margin_tables(path: Path | None, result: Result) -> dict[Path, Content]:
    if path is None:
        return {}
    from checker.exports.margin_table import margin_table

    return {path: margin_table(result)}


def _watch(
    path: Path,
    settings: tuple[str, ...],
    own: tuple[tuple[Path, ...], tuple[Path, ...]],
    policy: Policy,
    options: ReportOptions,
    files: Mapping[Path, str],
    margins: Path | None,
) -> None:
    """`own` are the folders of rules and the files of functions."""
    from checker.cli.watch import keep_watching
    from checker.rechecking.checks import Check
    from checker.rechecking.watching import Watch

    outputs = [*files, *filter(None, [margins])]

    def start() -> Check:
        return Check.of(path, checking.open_library(*own), settings, policy, plots=bool(outputs))

    def write(result: Result) -> None:
        vet_outputs(outputs, result)
        _report(result, options, None, files, _margin_tables(margins, result))

    keep_watching(Watch(path, start, [*own[0], *own[1]], outputs), options, write if outputs else None)


def _report(
    result: Result,
    options: ReportOptions,
    format_name: str | None,
    files: Mapping[Path, str],
    tables: Mapping[Path, Content],
) -> None:
    """`format_name` is what to print, if anything."""
    names = [*files.values(), *([] if format_name in (None, "table") else [str(format_name)])]
    uses = Counter(names)
    in_order = sorted(uses, key=lambda name: name == "pdf")  # typst keeps its memory, so it comes last
    with progress_bar("Writing reports"):
        drawn: dict[str, Content] = {}
        for name in in_order:
            if drawn:
                gc.collect()  # so that the next format takes the memory of the one before
            drawn[name] = (render if uses[name] > 1 else content_of)(name, result, options)
        write_together({**tables, **{path: drawn[name] for path, name in files.items()}})
    if format_name == "table":
        from checker.reports.terminal.console import show
        from checker.reports.terminal.matrix import matrix

        show(matrix(*as_shown(result, options)))
    elif format_name:
        for piece in pieces_of(drawn[format_name]):
            click.echo(piece, nl=False)
