"""`showcomply explain`"""

import datetime
from pathlib import Path

import click

from checker import checking
from checker.cli.options import PATH, date_option, library_options, one_case, settings_option, units_option
from checker.evidence.assessment import Policy
from checker.model.findings import Finding
from checker.model.problems import Location, refusal, suggestion
from checker.model.result import CaseResult
from checker.reading.cases.case import read_case
from checker.reports.terminal.console import show
from checker.reports.terminal.explanation import explanation
from checker.sizing.presentation import sensitivity_table
from checker.sizing.sensitivity import sensitivities


@click.command()
@click.argument("path", type=PATH)
@click.argument("rule")
@click.argument("item", required=False)
@click.option("--sensitivity", is_flag=True, help="Rank the inputs by their effect on the margin instead.")
@click.option("--full", is_flag=True, help="Print every step of a long working too.")
@settings_option
@date_option
@units_option
@library_options
def explain(
    path: Path,
    rule: str,
    item: str | None,
    sensitivity: bool,
    full: bool,
    settings: tuple[str, ...],
    date: datetime.date | None,
    units: str,
    rule_folders: tuple[Path, ...],
    functions: tuple[Path, ...],
) -> None:
    """Show how a finding was worked out, down to each input's file and line."""
    library = checking.open_library(rule_folders, functions)
    policy = Policy(date or datetime.date.today())
    case = checking.check_case(one_case(path), library, settings, policy, plots=not sensitivity)
    for index, finding in enumerate(_chosen(case, rule, item)):
        if sensitivity:
            parts = sensitivity_table(
                finding, sensitivities(finding, *read_case(case.case.path, library, settings)), units
            )
        else:
            parts = explanation(finding, case, units, is_full=full)
        show([*([""] if index else []), *parts])


def _chosen(case: CaseResult, rule: str, item: str | None) -> list[Finding]:
    at = Location(str(case.case.path))
    of_rule = [finding for finding in case.findings if finding.rule.lower() == rule.lower()]
    if not of_rule:
        raise refusal(
            at, f"no rule '{rule}' is applied; {suggestion(rule, {finding.rule for finding in case.findings})}"
        )
    chosen = [finding for finding in of_rule if item in (None, finding.item)]
    if not chosen:
        raise refusal(
            at, f"{rule} is not applied to '{item}'; {suggestion(item or '', {finding.item for finding in of_rule})}"
        )
    return chosen
