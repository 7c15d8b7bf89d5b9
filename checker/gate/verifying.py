"""Recomputes a report from the inputs that it records, and lists where the two differ.

Code comes only from the installed tool and from the files that the user names. A report cannot add any.
"""

import contextlib
import datetime
import json
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from checker.checking import case_result, open_library, result_of
from checker.evaluating.values.scope import Evaluation
from checker.evidence.assessment import Policy
from checker.evidence.lock.reading import lock_text_of
from checker.gate.released_reports import keep_wording, keys_it_may_lack
from checker.gate.source_files import Place, located
from checker.gate.stored.opening import Document, open_report
from checker.gate.stored.schemas import VERIFIABLE
from checker.model.cases import Case
from checker.model.findings import Status
from checker.model.packs import SOURCES
from checker.model.problems import InputRefused, Location, Problem, refusal
from checker.model.progress import tracked
from checker.model.result import CaseResult
from checker.model.version import VERSION
from checker.reading.cases.case import read_case
from checker.reading.rules.library import Library
from checker.reading.yaml_files.tree import read_text
from checker.reports.json.report import case_document, checksum_of, heading_of
from checker.reports.shared.hashes import name_in
from checker.reports.shared.scope import scope_line
from checker.system.files import LINE_ENDINGS, differs_in_line_endings

_ABSENT = object()


@dataclass
class Verification:
    """The report holds if there are no `differences`. `remarks` say what a reader should know besides."""

    report: Document
    differences: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    scope: str = ""


def verify_report(
    path: Path, rules: Sequence[Path] = (), functions: Sequence[Path] = (), root: Path | None = None
) -> Verification:
    """Where the report differs from what its own inputs give."""
    report = open_report(path, VERIFIABLE)
    outcome, policy = Verification(report), _policy(report["options"], path)
    library = open_library([folder.absolute() for folder in rules], [file.absolute() for file in functions])
    results, cases = [], []
    for recorded in tracked(report["cases"], "Verifying cases", len(report["cases"])):
        with located(recorded["inputs"], path, root) as place:
            altered = place.altered()
            # A checklist's workbook changes with a column's width. Its entries are compared like any other key.
            if any(not file["path"].lower().endswith(".xlsx") for file in altered):
                outcome.differences += [_not_the_file(file, place) for file in altered]
                continue
            outcome.remarks += _remarks_on(place)
            with contextlib.chdir(place.root):
                results.append(_recomputed(place, library, policy, path))
                outcome.remarks += _remarks_on_lock(place, results[-1].case)
                cases.append(_as_recorded(results[-1], place))
                for file in altered:
                    _excuse_workbook(file, place, results[-1].case, cases[-1], outcome)
    if not outcome.differences:
        outcome.scope = scope_line(*results)
        _compare(outcome, heading_of(result_of(results, policy)) | {"cases": cases})
    return outcome


def _not_the_file(file: Document, place: Place) -> str:
    if differs_in_line_endings(place.path_of(file), file["hash"]):
        return f"{file['path']} {LINE_ENDINGS}"
    return f"{file['path']} is not the file that the report was made from"


def _excuse_workbook(file: Document, place: Place, case: Case, fresh: Document, outcome: Verification) -> None:
    workbook = case.entries.workbook
    if workbook is None or workbook.resolve() != place.path_of(file).resolve():
        outcome.differences.append(_not_the_file(file, place))
        return
    outcome.remarks.append(f"{file['path']} has been saved since, so only its entries were compared.")
    fresh["hashes"]["tables"][name_in(case, workbook)] = file["hash"]
    for entry in fresh["inputs"]["files"]:
        if entry["path"] == file["path"]:
            entry["hash"] = file["hash"]


def _policy(options: Document, path: Path) -> Policy:
    try:
        today = datetime.date.fromisoformat(options["date"]) if options["date"] else datetime.date.today()
    except ValueError:
        today = None
    if today is None or options["require_source"] not in (None, *SOURCES):
        raise refusal(Location(str(path)), "its options are not those of any run; write the report again")
    return Policy(today, options["require_source"], options["min_margin"], options.get("complete") is True)


def _remarks_on(place: Place) -> Iterator[str]:
    name = place.inputs["path"]
    if not place.has_case:
        yield f"{name} was not found, so only the report's own copy of it was used."
    elif read_text(place.root / place.case) != place.inputs["text"]:
        yield f"{name} is no longer as the report records it."


def _remarks_on_lock(place: Place, case: Case) -> Iterator[str]:
    if place.has_case and lock_text_of(case) != place.inputs["lock"]:
        yield f"{case.lock_path.as_posix()} is no longer as the report records it."


def _recomputed(place: Place, library: Library, policy: Policy, report: Path) -> CaseResult:
    inputs = place.inputs
    try:
        evaluation = Evaluation(*read_case(place.case, library, inputs["settings"], text=inputs["text"]))
        return case_result(evaluation, inputs["lock"], policy, plots=False)
    except InputRefused as refused:
        mend = "give the --rules and --functions that it was made with, and its folder with --root"
        problem = Problem(Location(str(report)), f"the case that it records cannot be checked here; {mend}")
        raise InputRefused([*refused.problems, problem]) from None


def _as_recorded(result: CaseResult, place: Place) -> Document:
    """The case's part of a fresh report, with the paths that it had before the project moved."""
    case = case_document(result)
    if place.case != Path(place.inputs["path"]):
        case["inputs"]["path"] = place.inputs["path"]
        for file, recorded in zip(case["inputs"]["files"], place.inputs["files"], strict=False):
            file["path"] = recorded["path"]
    return case


def _compare(outcome: Verification, fresh: Document) -> None:
    report, fresh = dict(outcome.report), json.loads(json.dumps(fresh))
    version = report["tool"]["version"]
    if version != VERSION:
        outcome.remarks.append(f"It was made by showcomply {version}, and recomputed by {VERSION}.")
        fresh["tool"]["version"] = version
    lacking = keys_it_may_lack(report)
    _compare_changes(outcome, report, fresh, lacking)
    tooling = []
    for recorded, case in zip(report["cases"], fresh["cases"], strict=True):
        for part in ("rules", "functions"):
            then, now = recorded["hashes"][part], case["hashes"][part]
            if names := ", ".join(sorted({name for name, _ in then.items() ^ now.items()})):
                tooling.append(f"the {part} here are not those that the report was made with: {names}")
        keep_wording(recorded, case, lacking)
    outcome.differences += dict.fromkeys(tooling)
    if not tooling:
        outcome.differences += _differences(report, fresh, "", lacking)
    elif moved := list(_differences(_results_of(report), _results_of(fresh), "", set())):
        outcome.differences += moved
    else:
        outcome.remarks.append("With the rules and functions here, each verdict, status and margin is the same.")


def _compare_changes(outcome: Verification, report: Document, fresh: Document, lacking: set[str]) -> None:
    """Takes the changes out of the report, since they cannot be recomputed without their baseline."""
    changes = report.pop("changes", None)
    if changes is None:
        return
    outcome.remarks.append("Its changes against a baseline are held to their checksum, not recomputed.")
    if changes.get("checksum") != checksum_of(changes):
        outcome.differences.append("the changes against the baseline do not match their checksum")
    if "baseline" not in lacking:
        fresh["options"]["baseline"] = changes.get("baseline")


def _results_of(report: Document) -> Document:
    """What can be compared when the rules differ, as they do after an upgrade."""
    results = {"verdict": report.get("verdict")}
    for case in report["cases"]:
        findings = case.get("findings")
        if not isinstance(findings, list):
            continue
        for finding in findings:
            if isinstance(finding, dict) and finding.get("status") != Status.NOT_APPLICABLE:
                name = f"cases[{case.get('name')}].findings[{finding.get('rule')}, {finding.get('item')}]"
                results[name] = {key: finding.get(key) for key in ("status", "margin")}
    return results


def _differences(recorded: Any, fresh: Any, where: str, lacking: set[str]) -> Iterator[str]:
    if recorded == fresh:
        return
    if isinstance(recorded, dict) and isinstance(fresh, dict):
        for key in recorded | {key: content for key, content in fresh.items() if key not in lacking}:
            parts = recorded.get(key, _ABSENT), fresh.get(key, _ABSENT)
            yield from _differences(*parts, f"{where}.{key}", lacking)
    elif isinstance(recorded, list) and isinstance(fresh, list) and len(recorded) == len(fresh):
        for index, (first, second) in enumerate(zip(recorded, fresh, strict=True)):
            yield from _differences(first, second, f"{where}[{_label(second) or index}]", lacking)
    elif not _close(recorded, fresh):
        yield f"{where.lstrip('.')}: the report has {_brief(recorded)}, and recomputing gives {_brief(fresh)}"


def _close(first: Any, second: Any) -> bool:
    """Processors and libraries differ in the last bits."""
    return isinstance(first, float) and isinstance(second, float) and math.isclose(first, second, rel_tol=1e-12)


def _label(entry: Any) -> str:
    names = ("rule", "item", "name", "id") if isinstance(entry, dict) else ()
    return ", ".join(entry[name] for name in names if entry.get(name))


def _brief(part: Any) -> str:
    if part is _ABSENT:
        return "nothing"
    if isinstance(part, list | dict):
        return f"{len(part)} entries"
    text = json.dumps(part, ensure_ascii=False)
    return text if len(text) <= 80 else text[:79] + "…"
