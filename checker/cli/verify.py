"""`showcomply verify`"""

import sys
from collections.abc import Iterator
from pathlib import Path

import click

from checker.cli.options import PATH, library_options
from checker.cli.progress import progress_bar
from checker.gate.stored.opening import Document
from checker.gate.verifying import verify_report
from checker.model.problems import Location, refusal
from checker.reports.shared.labels import counted
from checker.reports.shared.printable import printable

_DIFFERENCES_LISTED = 20


@click.command()
@click.argument("report", type=PATH, metavar="REPORT.json")
@click.option("--root", type=PATH, metavar="DIR", help="Where the report's tables and evidence files are.")
@library_options
def verify(report: Path, root: Path | None, rule_folders: tuple[Path, ...], functions: tuple[Path, ...]) -> None:
    """Recompute a JSON report from the inputs that it records, and exit with 1 where it differs."""
    if root is not None and not root.is_dir():
        raise refusal(Location(str(root)), "there is no such folder; check the path")
    with progress_bar("Verifying"):
        outcome = verify_report(report, rule_folders, functions, root)
    if outcome.differences:
        heading = f"{report}: NOT VERIFIED, {counted(len(outcome.differences), 'difference')}"
        lines = outcome.differences[:_DIFFERENCES_LISTED]
        if len(outcome.differences) > _DIFFERENCES_LISTED:
            lines.append("…")
    else:
        findings = counted(sum(len(case["findings"]) for case in outcome.report["cases"]), "finding")
        heading = f"{report}: verified. {findings} recomputed; the verdict is {outcome.report['verdict']}."
        lines = [outcome.scope, *_options(outcome.report)]
    click.echo(printable("\n  ".join([heading, *lines, *outcome.remarks])))
    sys.exit(1 if outcome.differences else 0)


def _options(report: Document) -> Iterator[str]:
    """What the verdict depends on besides the case."""
    stated = {name: value for name, value in report["options"].items() if name != "complete"}
    options = [f"--{name.replace('_', '-')} {value}" for name, value in stated.items() if value is not None]
    options += ["--complete"] if report["options"].get("complete") else []
    options += dict.fromkeys(f'--set "{setting}"' for case in report["cases"] for setting in case["inputs"]["settings"])
    if options:
        yield f"It was made with {' '.join(options)}."
