"""`showcomply seal`"""

from pathlib import Path

import click

from checker.checking import open_library
from checker.cli.options import PATH, library_options
from checker.evaluating.evaluate import evaluate
from checker.evaluating.values.scope import Evaluation
from checker.evidence.sealing import renew
from checker.model.problems import Location, refusal, suggestion
from checker.reading.cases.case import read_case
from checker.reading.paths import case_files
from checker.reports.shared.printable import printable
from checker.system.files import write_atomically


@click.command()
@click.argument("path", type=PATH)
@click.option("--only", multiple=True, metavar="NAME", help="Renew just this evidence, or this rule's confirmation.")
@library_options
def seal(path: Path, only: tuple[str, ...], rule_folders: tuple[Path, ...], functions: tuple[Path, ...]) -> None:
    """Record that the evidence holds for the design as it is now, in a lock file beside the case."""
    library = open_library(rule_folders, functions)
    evaluations = [Evaluation(*read_case(case_path, library)) for case_path in case_files([path])]
    known = {
        name
        for evaluation in evaluations
        for name in (*evaluation.case.evidence, *(each.rule for each in evaluation.case.confirmations))
    }
    for name in only:
        if name not in known:
            raise refusal(
                Location("--only"), f"there is no evidence or confirmation '{name}'; {suggestion(name, known)}"
            )
    renewed = [
        (evaluation.case, *renew(evaluate(evaluation, plots=False), evaluation, only)) for evaluation in evaluations
    ]
    for case, lock, renewals in renewed:
        if renewals:
            write_atomically(case.lock_path, lock.as_text().encode())
        click.echo(printable(f"{case.lock_path}:" if renewals else f"{case.path}: nothing to renew"))
        for renewal in renewals:
            click.echo(printable("\n    ".join([f"  {renewal.action} {renewal.name}", *renewal.changes])))
