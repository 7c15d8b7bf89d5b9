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
from checker.evidence.lock import lock_text_of
from checker.gate.source_files import Place, located
from checker.gate.stored import VERIFIABLE, Document, open_report
from checker.model.cases import Case
from checker.model.findings import Status
from checker.model.packs import SOURCES
from checker.model.problems import InputRefused, Location, Problem, refusal
from checker.model.result import CaseResult
from checker.model.version import VERSION
from checker.reading.cases.case import read_case
from checker.reading.rules.library import Library
from checker.reading.yaml_files.tree import read_text
from checker.reports.json.report import case_document, checksum_of, heading_of
from checker.reports.shared.scope import scope_line

_ABSENT = object()
# Name here each key that format 1 gains. A report may lack only these, whatever version it claims.
_LATER_KEYS = frozenset(
    {
        "reasons",
        "conditions",
        "covers",
        "renames",
        "accepted_changes",
        "complete",
        "scope",
        "index",
        "checklist",
        "paragraphs",
        "missing_inputs",
        "assumptions",
    }
)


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
    report = open_report(path, VERIFIABLE)
    outcome, policy = Verification(report), _policy(report["options"], path)
    library = open_library([rule.absolute() for rule in rules], [function.absolute() for function in functions])
    results, cases = [], []
    for recorded in report["cases"]:
        with located(recorded["inputs"], path, root) as place:
            if altered := place.altered():
                outcome.differences += [
                    f"{source['path']} is not the file that the report was made from" for source in altered
                ]
                continue
            outcome.remarks += _remarks_on(place)
            with contextlib.chdir(place.root):
                results.append(_recomputed(place, library, policy, path))
                outcome.remarks += _remarks_on_lock(place, results[-1].case)
                cases.append(_as_recorded(results[-1], place))
    if not outcome.differences:
        outcome.scope = scope_line(*results)
        _compare(outcome, heading_of(result_of(results, policy)) | {"cases": cases})
    return outcome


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
    if (changes := report.pop("changes", None)) is not None:
        outcome.remarks.append("Its changes against a baseline are held to their checksum, not recomputed.")
        if changes.get("checksum") != checksum_of(changes):
            outcome.differences.append("the changes against the baseline do not match their checksum")
    has_other_rules = False
    for recorded, case in zip(report["cases"], fresh["cases"], strict=True):
        for part in ("rules", "functions"):
            then, now = recorded["hashes"][part], case["hashes"][part]
            if names := ", ".join(sorted({name for name, _ in then.items() ^ now.items()})):
                outcome.differences.append(f"the {part} here are not those that the report was made with: {names}")
                has_other_rules = True
            case["hashes"][part] = then
        _keep_wording(recorded, case)
    outcome.differences = list(dict.fromkeys(outcome.differences))
    if not has_other_rules:
        outcome.differences += _differences(report, fresh, "")
    elif moved := list(_differences(_results_of(report), _results_of(fresh), "")):
        outcome.differences += moved
    else:
        outcome.remarks.append("With the rules and functions here, each verdict, status and margin is the same.")


def _results_of(report: Document) -> Document:
    """What can be compared when the rules differ, as they do after an upgrade."""
    results = {"verdict": report.get("verdict")}
    for case in report["cases"]:
        findings = case.get("findings")
        for finding in findings if isinstance(findings, list) else ():
            if isinstance(finding, dict) and finding.get("status") != Status.NOT_APPLICABLE:
                name = f"cases[{case.get('name')}].findings[{finding.get('rule')}, {finding.get('item')}]"
                results[name] = {key: finding.get(key) for key in ("status", "margin")}
    return results


def _keep_wording(recorded: Document, fresh: Document) -> None:
    """The first reports named neither every failing condition nor its rows, so their failures are worded otherwise."""
    findings = recorded.get("findings")
    for then, now in zip(findings if isinstance(findings, list) else (), fresh["findings"], strict=False):
        if isinstance(then, dict) and "reasons" not in then and now["calculated"] == Status.FAIL:
            now["reason"] = then.get("reason") or now["reason"]


def _differences(recorded: Any, fresh: Any, where: str) -> Iterator[str]:
    if recorded == fresh:
        return
    if isinstance(recorded, dict) and isinstance(fresh, dict):
        for key in recorded | {key: content for key, content in fresh.items() if key not in _LATER_KEYS}:
            parts = recorded.get(key, _ABSENT), fresh.get(key, _ABSENT)
            yield from _differences(*parts, f"{where}.{key}")
    elif isinstance(recorded, list) and isinstance(fresh, list) and len(recorded) == len(fresh):
        for index, (first, second) in enumerate(zip(recorded, fresh, strict=True)):
            yield from _differences(first, second, f"{where}[{_label(second) or index}]")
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
