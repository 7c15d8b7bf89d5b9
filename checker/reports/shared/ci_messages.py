"""What JUnit and SARIF both say of a finding and of a case."""

from collections import Counter
from pathlib import Path

from checker.model.display import show_margin
from checker.model.findings import Finding
from checker.model.result import CaseResult, Result
from checker.reports.shared.case_names import governing_name
from checker.reports.shared.labels import actual_and_limit, project_notes, source_word


def labels_of(result: Result) -> dict[CaseResult, str]:
    """Each case's name, with its path where another has the same."""
    counts = Counter(case.name for case in result.cases)
    return {
        case: case.name + (f" [{path_of(case).as_posix()}]" if counts[case.name] > 1 else "") for case in result.cases
    }


def path_of(case: CaseResult) -> Path:
    """The case's file, as CI reports name it."""
    return _from_checkout(case.case.path)


def location_of(finding: Finding, case: CaseResult) -> tuple[Path, int]:
    """The item's line in the case, or in a file that the case includes."""
    for file in (case.case.path, *case.case.included):
        if str(file) == finding.location.file:
            return _from_checkout(file), finding.location.line or 1
    return path_of(case), 1


def _from_checkout(path: Path) -> Path:
    """CI wants the path from the checkout, which is where it runs."""
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path


def figures_of(finding: Finding, case: CaseResult, units: str) -> str:
    """The finding's figures in words."""
    name = governing_name(finding, case)
    parts = [
        finding.title,
        finding.clause and f"{finding.standard} {finding.clause} ({source_word(finding)})",
        finding.comparison and "required: " + " ".join(actual_and_limit(finding, units)),
        finding.margin is not None and f"margin {show_margin(finding.margin)}",
        finding.governing and f"governed by {finding.governing}" + (f" ({name})" if name != finding.governing else ""),
    ]
    return "; ".join(part for part in parts if part)


def notes_of(case: CaseResult) -> list[str]:
    """What CI reports must say of a case besides its findings."""
    return [*(f"Evidence {entry.evidence.id} ({entry.state})" for entry in case.evidence), *project_notes(case)]
