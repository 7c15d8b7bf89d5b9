"""`showcomply seal`"""

import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import click

from checker.checking import open_library
from checker.cli.options import PATH, library_options
from checker.cli.progress import progress_bar
from checker.evaluating.evaluate import evaluate
from checker.evaluating.values.scope import Evaluation
from checker.evidence.lock.contents import LOCK_FORMAT
from checker.evidence.lock.reading import lock_text_of, parse_lock
from checker.evidence.lock.writing import lock_text
from checker.evidence.sealing import REFUSED, Renewal, renew
from checker.model.cases import Case
from checker.model.problems import Location, refusal, suggestion
from checker.model.reasons import worded
from checker.reading.cases.case import read_case
from checker.reading.paths import case_files
from checker.reports.shared.printable import printable
from checker.system.files import write_together

_CHANGES_LISTED = 8


@click.command()
@click.argument("path", type=PATH)
@click.option("--only", multiple=True, metavar="NAME", help="Renew just this evidence, or this rule's confirmation.")
@click.option("--confirmations", is_flag=True, help="Renew just the confirmations, and no evidence.")
@library_options
def seal(
    path: Path, only: tuple[str, ...], confirmations: bool, rule_folders: tuple[Path, ...], functions: tuple[Path, ...]
) -> None:
    """Record that the evidence holds for the design as it is now, in a lock file beside the case."""
    library = open_library(rule_folders, functions)
    texts, messages, refusals = {}, [], []
    with progress_bar():
        evaluations = [Evaluation(*read_case(case_path, library)) for case_path in case_files([path])]
        _refuse_unknown(only, [evaluation.case for evaluation in evaluations])
        if confirmations:
            only += _confirmed_rules([evaluation.case for evaluation in evaluations], path)
        for evaluation in evaluations:
            case = evaluation.case
            old = parse_lock(lock_text_of(case), case.lock_path)
            new, renewals = renew(old, evaluate(evaluation, plots=False), evaluation, only)
            done = [renewal for renewal in renewals if renewal.action != REFUSED]
            refused = [renewal for renewal in renewals if renewal.action == REFUSED]
            refusals += [f"{case.evidence[entry.name].location}: {_described(entry)}" for entry in refused]
            is_migrated = old.format != LOCK_FORMAT and bool(done or not refused)
            if done or is_migrated:
                texts[case.lock_path] = lock_text(new, old).encode()
            messages.append(f"{case.lock_path}:" if done else f"{case.path}: nothing to renew")
            messages += [f"  {_described(renewal)}" for renewal in _grouped(done)]
            if is_migrated:
                click.echo(printable(f"{case.lock_path} is now written in format {LOCK_FORMAT}."), err=True)
    write_together(texts)
    click.echo(printable("\n".join(messages)))
    if refusals:
        click.echo(printable("\n".join(refusals)), err=True)
        sys.exit(2)


def _confirmed_rules(cases: Sequence[Case], path: Path) -> tuple[str, ...]:
    if rules := tuple(confirmation.rule for case in cases for confirmation in case.confirmations):
        return rules
    raise refusal(Location(str(path)), "it has no confirmation; name the folder that holds them under `rules`")


def _refuse_unknown(only: Sequence[str], cases: Sequence[Case]) -> None:
    known = {name for case in cases for name in case.evidence}
    known |= {confirmation.rule for case in cases for confirmation in case.confirmations}
    for name in only:
        if name not in known:
            mend = suggestion(name, known)
            raise refusal(Location("--only"), f"there is no evidence or confirmation '{name}'; {mend}")


def _grouped(renewals: Sequence[Renewal]) -> list[Renewal]:
    """Documents that are renewed for the same changes share one list of them."""
    groups: dict[object, list[Renewal]] = {}
    for renewal in renewals:
        groups.setdefault((renewal.action, renewal.changes or renewal.name), []).append(renewal)
    return [replace(group[0], name=", ".join(renewal.name for renewal in group)) for group in groups.values()]


def _described(renewal: Renewal) -> str:
    lines = [f"{renewal.action} {renewal.name}", *map(worded, renewal.changes[:_CHANGES_LISTED])]
    if len(renewal.changes) > _CHANGES_LISTED:
        lines.append(f"and {len(renewal.changes) - _CHANGES_LISTED} more")
    return "\n    ".join(lines)
