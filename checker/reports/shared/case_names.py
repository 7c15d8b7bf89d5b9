"""A finding's load case by its id and its words, for the formats that give its key too."""

from checker.model.findings import Finding
from checker.model.load_cases import JOINT
from checker.model.result import CaseResult


def governing_name(finding: Finding, case: CaseResult) -> str | None:
    """The governing row as the documents name it. A solver's subcase has its label."""
    if not finding.governing:
        return None
    subcase, joint, rest = finding.governing.partition(JOINT)
    item = case.case.items.get(finding.item)
    for given in item.given.values() if item else ():
        if subcase in given.case_labels:
            return f"subcase {subcase} ({given.case_labels[subcase]}){joint}{rest}"
    return case.documents.load_cases.row_in_words(finding.governing)


def reason_with_names(finding: Finding, case: CaseResult) -> str:
    """The reason with its keys, which a waiver needs, and then the names of those load cases."""
    return case.documents.load_cases.glossed(finding.reason or "")
