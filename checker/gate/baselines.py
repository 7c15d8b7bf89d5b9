"""The cases on either side of a comparison: from a JSON report, from case files, or from a git revision."""

import datetime
import filecmp
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from checker import checking
from checker.gate.comparing import GateOptions, compare
from checker.gate.regressions import BLOCKING
from checker.gate.revisions import Checkout, checked_out
from checker.gate.sides import Side
from checker.gate.stored import COMPARABLE, Document, is_report, open_report
from checker.model.changes import Changes
from checker.model.problems import InputRefused, Location, Problem, refusal
from checker.model.result import Result
from checker.reading.paths import BUNDLED_RULES, case_files
from checker.system.files import file_hash


@dataclass(frozen=True)
class Conditions:
    """How cases are checked. No `--set` and no floor apply to a baseline: they are the change under review."""

    rules: Sequence[Path] = ()
    functions: Sequence[Path] = ()
    date: datetime.date | None = None
    require_source: str | None = None


def cases_at(path: Path, conditions: Conditions) -> list[Side]:
    """`path` is a JSON report, a case file or a folder of them."""
    return list(map(Side, open_report(path, COMPARABLE)["cases"])) if is_report(path) else _checked([path], conditions)


def changes_since(
    baseline: str, result: Result, paths: Sequence[Path], conditions: Conditions, options: GateOptions
) -> Changes:
    """`baseline` is a JSON report, or a git revision at which `paths` are checked as they were for `result`."""
    report = Path(baseline)
    old = cases_at(report, conditions) if is_report(report) else _cases_in_revision(baseline, paths, conditions)
    return compare(old, [Side.of(case) for case in result.cases], baseline, options)


def _cases_in_revision(revision: str, paths: Sequence[Path], conditions: Conditions) -> list[Side]:
    with checked_out(revision, paths[0]) as checkout:
        files = dict(_files_at(checkout, paths))
        # A waiver that has expired since then was no known failure.
        date = min(checkout.date, conditions.date or datetime.date.today())
        rules = [_rules_at(checkout, folder) for folder in conditions.rules]
        try:
            sides = _checked(list(files), replace(conditions, date=date, rules=rules)) if files else []
        except InputRefused as refused:
            raise _in_revision(refused, checkout, revision) from None
        _refuse_changed_rules(checkout, sides, revision)
        cases = [side.case for side in sides]
        if changed := _changed_but_read_today(checkout, cases, conditions.functions):
            _refuse_known_failures(cases, changed, revision)
        for case in cases:
            case["inputs"]["path"] = files[Path(case["inputs"]["path"])].as_posix()
        return sides


def _refuse_changed_rules(checkout: Checkout, sides: Sequence[Side], revision: str) -> None:
    """An absolute path leads the revision to today's rules, so a rule that was eased since would go unseen."""
    folders = {folder.resolve() for side in sides if side.result for folder in side.result.case.rule_folders}
    for folder in sorted(folders - {BUNDLED_RULES}):
        if (then := checkout.counterpart(folder)) and then.is_dir() and _rule_files(then) != _rule_files(folder):
            trouble = f"these rules have changed since '{revision}', where a case names them by an absolute path"
            raise refusal(Location(str(folder)), f"{trouble}; compare with a JSON report made at the revision instead")


def _rule_files(folder: Path) -> dict[Path, str]:
    return {file.relative_to(folder): file_hash(file) for file in folder.rglob("*.y*ml") if file.is_file()}


def _changed_but_read_today(checkout: Checkout, cases: Sequence[Document], functions: Sequence[Path]) -> Path | None:
    """No code of a revision is run, and an absolute path leads back to the working tree."""
    tables = [Path(file["path"]) for case in cases for file in case["inputs"]["files"]]
    for path in (*functions, *tables):
        if (then := checkout.counterpart(path)) and then.is_file() and not filecmp.cmp(then, path, shallow=False):
            return path
    return None


def _refuse_known_failures(cases: Sequence[Document], changed: Path, revision: str) -> None:
    """The changed file may have caused them, and they would excuse themselves."""
    statuses = {finding["status"] for case in cases for finding in case["findings"] if not finding["advice"]}
    if statuses & set(BLOCKING):
        trouble = f"it has changed since '{revision}', and both sides would use today's"
        raise refusal(Location(str(changed)), f"{trouble}; compare with a JSON report made at the revision instead")


def _checked(paths: Sequence[Path], conditions: Conditions) -> list[Side]:
    result = checking.check(
        paths, rules=conditions.rules, functions=conditions.functions,
        date=conditions.date, require_source=conditions.require_source, plots=False,
    )  # fmt: skip
    return [Side.of(case) for case in result.cases]


def _files_at(checkout: Checkout, paths: Sequence[Path]) -> Iterator[tuple[Path, Path]]:
    """Each case file of the revision, with the name that it would have in the working tree."""
    for path in paths:
        if (then := checkout.counterpart(path)) is None:
            raise refusal(Location(str(path)), f"it is outside the repository {checkout.repository}; check it apart")
        try:
            files = case_files([then])
        except InputRefused:  # it is new since then
            continue
        # A link that leads out of the revision leads to today's case, whose failures would excuse themselves.
        own = [file for file in files if file.resolve().is_relative_to(checkout.folder.resolve())]
        yield from ((file, path / file.relative_to(then)) for file in own)


def _rules_at(checkout: Checkout, folder: Path) -> Path:
    then = checkout.counterpart(folder)
    return then if then and then.is_dir() and folder.resolve() != BUNDLED_RULES else folder


def _in_revision(refused: InputRefused, checkout: Checkout, revision: str) -> InputRefused:
    def named(text: str) -> str:
        return text.replace(str(checkout.folder / "_")[:-1], f"{revision}:")

    problems = [
        Problem(problem.location._replace(file=named(problem.location.file)), named(problem.message))
        for problem in refused.problems
    ]
    mend = f"the cases cannot be checked at '{revision}'; compare with a JSON report made there instead"
    return InputRefused([*problems, Problem(Location("--baseline"), mend)])
