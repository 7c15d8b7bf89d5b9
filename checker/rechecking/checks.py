"""One check of a case, from which the next can start."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from checker.checking import case_result, result_of
from checker.evaluating.values.scope import Evaluation
from checker.evaluating.values.unchanged import unchanged_items
from checker.evidence.assessment import Policy
from checker.evidence.lock.reading import lock_text_of
from checker.model.result import CaseResult, Result
from checker.reading.cases.case import read_case
from checker.reading.rules.library import Library


@dataclass(frozen=True)
class Check:
    """`is_whole` holds if nothing was kept from an earlier check, and the plots were worked out.

    `own_files` has the size and the time of saving of each file of the user's rules and functions.
    """

    library: Library
    policy: Policy
    evaluation: Evaluation
    case: CaseResult
    is_whole: bool
    own_files: dict[Path, tuple[int, int]]

    @staticmethod
    def of(path: Path, library: Library, settings: Sequence[str], policy: Policy, *, plots: bool) -> "Check":
        """A full check."""
        before_reading = _own_files(library)
        case, program = read_case(path, library, settings)
        if (with_own_rules := library.with_folders(list(case.rule_folders))) is not library:
            return Check.of(path, with_own_rules, settings, policy, plots=plots)  # so that later checks share them
        evaluation = Evaluation(case, program)
        result = case_result(evaluation, lock_text_of(case), policy, plots=plots)
        return Check(
            library, policy, evaluation, result, is_whole=plots, own_files=_own_files(library) | before_reading
        )

    @property
    def has_outdated_rules(self) -> bool:
        """Whether a file of the user's rules or functions was saved, added or removed since."""
        return _own_files(self.library) != self.own_files

    @property
    def result(self) -> Result:
        """As `check` gives it."""
        return result_of([self.case], self.policy)

    def again(self, settings: Sequence[str] = ()) -> "Check":
        """The case as its files now are, with these further settings. Only what a change can reach is recalculated."""
        old = self.evaluation.case
        if self.has_outdated_rules:
            return Check.of(old.path, self.library.afresh(), [*old.settings, *settings], self.policy, plots=False)
        case, program = read_case(old.path, self.library, [*old.settings, *settings])
        kept = unchanged_items(old, case) if program is self.evaluation.program else set()
        evaluation = self.evaluation.keeping(kept, case) if kept else Evaluation(case, program)
        result = case_result(evaluation, lock_text_of(case), self.policy, plots=False)
        return replace(self, evaluation=evaluation, case=result, is_whole=False)

    def for_reports(self) -> Result:
        """The result from a full check, since a report lists all that was calculated and must verify."""
        if self.is_whole:
            return self.result
        evaluation = Evaluation(self.evaluation.case, self.evaluation.program)
        return result_of([case_result(evaluation, self.case.lock_text, self.policy, plots=True)], self.policy)


def _own_files(library: Library) -> dict[Path, tuple[int, int]]:
    found = {}
    for place in library.own_places:
        for file in place.rglob("*.yaml") if place.is_dir() else [place]:
            with suppress(OSError):
                status = file.stat()
                found[file] = (status.st_size, status.st_mtime_ns)
    return found
