"""Runs a check: reads the case, evaluates it, applies evidence and waivers."""

import datetime
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeAlias

from checker.checklist.rows import with_checklist
from checker.evaluating.documents import numbered_cases
from checker.evaluating.evaluate import evaluate, home_scopes
from checker.evaluating.values.scope import Evaluation
from checker.evidence.assessment import Policy, assess
from checker.evidence.lock.reading import lock_text_of
from checker.evidence.validity import is_after
from checker.expressions.registry import Registry
from checker.model.documents import DocumentData
from checker.model.packs import SOURCES
from checker.model.problems import InputRefused, Location, Problems, refusal
from checker.model.result import CaseResult, Result
from checker.reading.cases.case import read_case
from checker.reading.paths import case_files
from checker.reading.rules.library import Library, bundled_library
from checker.system.cores import core_count

AnyPath: TypeAlias = str | os.PathLike[str]


def check(
    path: AnyPath | Iterable[AnyPath],
    *,
    settings: Mapping[str, object] | Sequence[str] = (),
    rules: Iterable[AnyPath] = (),
    functions: Iterable[AnyPath] = (),
    date: datetime.date | None = None,
    require_source: str | None = None,
    min_margin: float | None = None,
    complete: bool = False,
    parallel: bool = False,
    plots: bool = True,
) -> Result:
    """Check a case file, a folder of cases, or several of either. The options are those of `showcomply check`.

    With `parallel`, several cases are shared among processes; the calling script then needs a `__main__` guard.
    Without `plots`, the data for the reports' plots are not worked out.
    Raises `InputRefused`, with every problem found, where the command exits with status 2.
    """
    policy, settings = policy_of(date, require_source, min_margin, complete), as_settings(settings)
    paths = case_files(as_paths(path))
    if not paths:
        raise refusal(Location("check"), "no case is named, so nothing is checked; name one")
    work = partial(_outcome, library=open_library(rules, functions), settings=settings, policy=policy, plots=plots)
    if parallel and len(paths) > 1 and core_count() > 1:
        from checker.system.parallel import map_on_all_cores

        outcomes = map_on_all_cores(work, paths, "Checking cases")
    else:
        outcomes = [work(case_path) for case_path in paths]
    problems = Problems()
    problems.found += [
        problem for outcome in outcomes if isinstance(outcome, InputRefused) for problem in outcome.problems
    ]
    problems.refuse_if_any()
    return result_of([outcome for outcome in outcomes if isinstance(outcome, CaseResult)], policy)


def policy_of(
    date: datetime.date | None = None,
    require_source: str | None = None,
    min_margin: float | None = None,
    complete: bool = False,
) -> Policy:
    """The options that weigh on findings, once they are known to be valid."""
    if require_source not in (None, *SOURCES):
        raise refusal(Location("--require-source"), f"choose from {', '.join(SOURCES)}")
    vet_floor(min_margin)
    return Policy(date or datetime.date.today(), require_source, min_margin, complete)


def as_paths(path: AnyPath | Iterable[AnyPath]) -> list[Path]:
    """One path or several, as a list."""
    return [Path(path)] if isinstance(path, str | os.PathLike) else list(map(Path, path))


def as_settings(settings: Mapping[str, object] | Sequence[str]) -> Sequence[str]:
    """Settings as `--set` takes them."""
    return [f"{target}={value}" for target, value in settings.items()] if isinstance(settings, Mapping) else settings


def vet_floor(min_margin: float | None) -> None:
    """Refuses a floor on margins that is negative or not finite."""
    if min_margin is not None and not 0 <= min_margin < float("inf"):
        raise refusal(Location("--min-margin"), "give a number of at least 0")


def _outcome(
    path: Path, library: Library, settings: Sequence[str], policy: Policy, plots: bool
) -> CaseResult | InputRefused:
    try:
        return check_case(path, library, settings, policy, plots=plots)
    except InputRefused as refused:
        return refused


def open_library(rules: Iterable[AnyPath] = (), functions: Iterable[AnyPath] = ()) -> Library:
    """The bundled rules with these folders of rules and files of functions."""
    folders, files = list(map(Path, rules)), list(map(Path, functions))
    return Library(folders, Registry(files)) if folders or files else bundled_library()


def check_case(
    path: Path, library: Library, settings: Sequence[str], policy: Policy, *, plots: bool = True
) -> CaseResult:
    """The result of one case file."""
    evaluation = Evaluation(*read_case(path, library, settings))
    return case_result(evaluation, lock_text_of(evaluation.case), policy, plots=plots)


def case_result(evaluation: Evaluation, lock_text: str | None, policy: Policy, *, plots: bool) -> CaseResult:
    """The result of an evaluation, with its evidence weighed and its checklist made."""
    assessed = assess(evaluate(evaluation, plots=plots), evaluation, lock_text, policy)
    if not plots:  # every output names the load cases as the documents do
        assessed = replace(assessed, documents=DocumentData(numbered_cases(home_scopes(evaluation), evaluation.case)))
    return with_checklist(assessed, evaluation, policy)


def result_of(cases: Sequence[CaseResult], policy: Policy) -> Result:
    """The result of a whole run. It has a date only where the verdict depends on one."""
    dated = [entry.date for case in cases for entry in case.case.evidence.values()]
    dated += [confirmation.date for case in cases for confirmation in case.case.confirmations]
    has_future = any(is_after(when, min(policy.today, datetime.date.today())) for when in dated)
    date = policy.today if has_future or any(case.waivers for case in cases) else None
    return Result(tuple(cases), date, policy.require_source, policy.min_margin)
