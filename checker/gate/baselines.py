"""The cases on either side of a comparison: from a JSON report, from case files, or from a git revision."""

import datetime
import filecmp
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from checker import checking
from checker.gate.case_changes import GateOptions
from checker.gate.comparing import compare
from checker.gate.regressions import BLOCKING
from checker.gate.revisions import Checkout, checked_out, history_of
from checker.gate.stored.model import Side
from checker.gate.stored.opening import is_report, open_report
from checker.gate.stored.schemas import COMPARABLE
from checker.gate.stored.upgrading import fresh_side, side_of
from checker.model.changes import Changes
from checker.model.problems import InputRefused, Location, Problem, refusal
from checker.model.result import Result
from checker.reading.paths import BUNDLED_RULES, case_files
from checker.system.files import file_hash

_COMMITS_TRIED = 20
_USE_A_REPORT = "compare with a JSON report made at the revision instead"


@dataclass(frozen=True)
class Conditions:
    """How cases are checked. No `--set` and no floor apply to a baseline: they are the change under review."""

    rules: Sequence[Path] = ()
    functions: Sequence[Path] = ()
    date: datetime.date | None = None
    require_source: str | None = None


def cases_at(path: Path, conditions: Conditions) -> list[Side]:
    """The cases of a JSON report, a case file or a folder of them."""
    if is_report(path):
        return list(map(side_of, open_report(path, COMPARABLE)["cases"]))
    return _checked([path], conditions)


def changes_since(
    baseline: str, result: Result, paths: Sequence[Path], conditions: Conditions, options: GateOptions
) -> Changes:
    """`baseline` is a JSON report, or a git revision at which `paths` are checked as they were for `result`."""
    if is_report(Path(baseline)):
        old, remarks = cases_at(Path(baseline), conditions), list[str]()
    else:
        old, remarks = _latest_readable(baseline, paths, conditions)
    changes = compare(old, [fresh_side(case) for case in result.cases], baseline, options)
    return replace(changes, remarks=(*remarks, *changes.remarks))


def _latest_readable(revision: str, paths: Sequence[Path], conditions: Conditions) -> tuple[list[Side], list[str]]:
    """A revision whose cases are refused gives way to the last before it, or nothing could mend it."""
    repository, commits = history_of(revision, paths[0], _COMMITS_TRIED)
    problems: list[Problem] = []
    for commit in commits:
        with checked_out(repository, commit) as checkout:
            files = _files_at(checkout, paths)
            # A waiver that has expired since then was no known failure.
            date = min(checkout.date, conditions.date or datetime.date.today())
            rules = [_rules_at(checkout, folder) for folder in conditions.rules]
            try:
                sides = _checked(list(files), replace(conditions, date=date, rules=rules)) if files else []
            except InputRefused as refused:
                problems = problems or _named_by_revision(refused, checkout, revision)
                continue
            _refuse_changed_rules(checkout, sides, revision)
            _refuse_changed_files(checkout, sides, conditions.functions, revision)
        sides = [replace(side, path=files[Path(side.path or "")].as_posix()) for side in sides]
        if not problems:
            return sides, []
        trouble = f"The cases cannot be checked at {revision} ({problems[0]})"
        return sides, [f"{trouble}. The baseline is {commit[:10]}, the last commit before it at which they can."]
    mend = "name a revision at which they can, or check this change without --baseline"
    trouble = f"the cases cannot be checked at '{revision}', nor at a commit shortly before it"
    raise InputRefused([*problems, Problem(Location("--baseline"), f"{trouble}; {mend}")])


def _refuse_changed_rules(checkout: Checkout, sides: Sequence[Side], revision: str) -> None:
    """An absolute path leads the revision to today's rules, so a rule that was eased since would go unseen."""
    folders = {folder.resolve() for side in sides if side.result for folder in side.result.case.rule_folders}
    for folder in sorted(folders - {BUNDLED_RULES}):
        then = checkout.counterpart(folder)
        if then and then.is_dir() and _rule_files(then) != _rule_files(folder):
            trouble = f"these rules have changed since '{revision}', where a case names them by an absolute path"
            raise refusal(Location(str(folder)), f"{trouble}; {_USE_A_REPORT}")


def _rule_files(folder: Path) -> dict[Path, str]:
    return {file.relative_to(folder): file_hash(file) for file in folder.rglob("*.y*ml") if file.is_file()}


def _refuse_changed_files(checkout: Checkout, sides: Sequence[Side], functions: Sequence[Path], revision: str) -> None:
    """No code of a revision is run, and an absolute path leads back to the working tree.

    If such a file changed, it may have caused the baseline's failures, and they would excuse themselves.
    """
    if not any(
        finding.status in BLOCKING and not finding.advice for side in sides for finding in side.findings.values()
    ):
        return
    for path in (*functions, *(Path(file) for side in sides for file in side.files)):
        then = checkout.counterpart(path)
        if then and then.is_file() and not filecmp.cmp(then, path, shallow=False):
            trouble = f"it has changed since '{revision}', and both sides would use today's"
            raise refusal(Location(str(path)), f"{trouble}; {_USE_A_REPORT}")


def _checked(paths: Sequence[Path], conditions: Conditions) -> list[Side]:
    result = checking.check(
        paths, rules=conditions.rules, functions=conditions.functions,
        date=conditions.date, require_source=conditions.require_source, plots=False,
    )  # fmt: skip
    return [fresh_side(case) for case in result.cases]


def _files_at(checkout: Checkout, paths: Sequence[Path]) -> dict[Path, Path]:
    """Each case file of the revision to compare with, and the name that it would have in the working tree."""
    files, places = dict[Path, Path](), []
    for path in paths:
        then = checkout.counterpart(path)
        if then is None:
            raise refusal(Location(str(path)), f"it is outside the repository {checkout.repository}; check it apart")
        files |= {file: path / file.relative_to(then) for file in _cases_in(then, checkout)}
        # A pattern such as cases/* no longer names a case that was deleted.
        if then != checkout.folder and (len(paths) > 1 or then.parent != checkout.folder):
            places.append(then.parent)
    counterparts = [checkout.counterpart(file) for file in case_files(paths)]
    if not all(then and then.is_file() for then in counterparts):  # a case that is new here may have moved
        places = [checkout.folder]
    vanished = {file: today for place in set(places) for file, today in _vanished(place, checkout)}
    return dict(sorted(vanished.items())) | files


def _vanished(place: Path, checkout: Checkout) -> Iterator[tuple[Path, Path]]:
    for file in _cases_in(place, checkout):
        today = checkout.repository / file.relative_to(checkout.folder)
        if not today.exists():
            yield file, today


def _cases_in(place: Path, checkout: Checkout) -> list[Path]:
    try:
        files = case_files([place])
    except InputRefused:  # it is new since then
        return []
    # A link that leads out of the revision leads to today's case, whose failures would excuse themselves.
    return [file for file in files if file.resolve().is_relative_to(checkout.folder)]


def _rules_at(checkout: Checkout, folder: Path) -> Path:
    """A folder that the revision lacks may have moved there from one of the same name."""
    then = checkout.counterpart(folder)
    if then is None or folder.resolve() == BUNDLED_RULES:
        return folder
    if then.is_dir():
        return then
    namesakes = [other for other in checkout.folder.rglob("*") if other.name == then.name and other.is_dir()]
    moved = [other for other in namesakes if not (checkout.repository / other.relative_to(checkout.folder)).exists()]
    return moved[0] if len(moved) == 1 else folder


def _named_by_revision(refused: InputRefused, checkout: Checkout, revision: str) -> list[Problem]:
    def named(text: str) -> str:
        return text.replace(str(checkout.folder / "_")[:-1], f"{revision}:")

    return [
        Problem(problem.location._replace(file=named(problem.location.file)), named(problem.message))
        for problem in refused.problems
    ]
