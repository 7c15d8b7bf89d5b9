"""Opens a JSON report, and refuses what is not one before anything relies on its shape."""

import json
import math
from collections.abc import Iterator
from pathlib import Path
from types import NoneType
from typing import Any, TypeAlias

from checker.model.findings import Status
from checker.model.problems import InputRefused, Location, refusal
from checker.reading.text import decode, read_bytes
from checker.reports.json.report import REPORT_FORMAT

Document: TypeAlias = dict[str, Any]

_MAX_BYTES = 2**30
_TEXT_OR_NULL = (str, NoneType)
_NUMBER_OR_NULL = (int, float, NoneType)

_ROWS = [{"row": str, "margin": _NUMBER_OR_NULL}]
_CONDITION = {
    **dict.fromkeys(("name", "check"), str),
    **dict.fromkeys(("margin", "actual", "limit"), _NUMBER_OR_NULL),
    **dict.fromkeys(("says", "relation", "unit"), _TEXT_OR_NULL),
    **dict.fromkeys(("rows", "rows_not_applicable", "failing_rows"), int),
    "status": set(Status),
    "failures": _ROWS,
    "reads": [str],
}

# A shape is a type or several, a set of words, [the shape of each element], or a mapping of keys to shapes,
# in which `str` stands for any key and a key that ends in "?" may be absent.
COMPARABLE = {
    "cases": [
        {
            "name": str,
            "findings": [
                {
                    **dict.fromkeys(("rule", "standard", "item", "title?"), str),
                    **dict.fromkeys(("margin", "actual?", "limit?"), _NUMBER_OR_NULL),
                    **dict.fromkeys(("reason?", "fingerprint?", "calculated?", "relation?", "unit?"), _TEXT_OR_NULL),
                    **dict.fromkeys(("advice?", "incomplete?"), bool),
                    "evidence?": [str],
                    "reads?": [str],
                    "status": set(Status),
                    **dict.fromkeys(("rows?", "failing_rows?"), int),
                    "worst_rows?": _ROWS,
                    "conditions?": [_CONDITION],
                    "reasons?": [{"kind": str}],
                }
            ],
            "checklist?": [
                {**dict.fromkeys(("standard", "clause", "status", "reason"), str), "findings": [{"rule": str}]}
            ],
            "basis?": [{"standard": str, "edition": str}],
            "values?": [{**dict.fromkeys(("item", "standard", "name", "origin"), str), "rows?": [str]}],
            "evidence?": [
                {**dict.fromkeys(("id", "state", "reference", "revision", "outcome"), str), "rests_on": [str]}
            ],
            "waivers?": [
                {
                    **dict.fromkeys(("rule", "item", "state", "expires", "reason", "approver"), str),
                    "worst_margin": _NUMBER_OR_NULL,
                    "covers?": {"conditions": [str], "rows": [str]},
                }
            ],
            "confirmations?": [{"rule": str, "state": str}],
            "overrides?": [dict.fromkeys(("standard", "parameter", "published", "value"), str)],
            "renames?": [dict.fromkeys(("what", "name", "was"), str)],
            "accepted_changes?": [{"subject": {str: str}, "reason": str, "approver": str}],
            "hashes?": {"rules": {str: str}, "functions": {str: str}},
            "inputs?": {"path": str, "lock?": _TEXT_OR_NULL, "files": [{"path": str}]},
            "trace?": {"items": {str: str}, "given": {str: str}, "from_rules": {str: str}, "reads": {str: [str]}},
        }
    ]
}
VERIFIABLE = {
    "tool": {"version": str},
    "options": {"date": _TEXT_OR_NULL, "require_source": _TEXT_OR_NULL, "min_margin": _NUMBER_OR_NULL},
    "changes?": {},
    "cases": [
        {
            "inputs": {
                "path": str,
                "text": str,
                "settings": [str],
                "lock": _TEXT_OR_NULL,
                "files": [{"path": str, "hash": str, "text": _TEXT_OR_NULL}],
            },
            "hashes": {"rules": {str: str}, "functions": {str: str}},
        }
    ],
}


def is_report(path: Path) -> bool:
    return path.suffix.lower() == ".json"


def open_report(path: Path, shape: Document) -> Document:
    text = decode(read_bytes(path, _MAX_BYTES), path)
    try:
        report = json.loads(text, object_pairs_hook=_unique, parse_float=_finite, parse_constant=_finite)
    except (ValueError, RecursionError) as error:
        line, problem = (error.lineno, error.msg) if isinstance(error, json.JSONDecodeError) else (None, str(error))
        raise _no_report(Location(str(path), line), problem) from None
    at = Location(str(path))
    if not isinstance(report, dict) or type(report.get("format")) is not int:
        raise _no_report(at, "it names no format")
    if report["format"] != REPORT_FORMAT:
        raise refusal(at, f"this release reads report format {REPORT_FORMAT}, not {report['format']}; upgrade it")
    if misfit := next(_misfits(report, shape, ""), None):
        raise _no_report(at, f"{misfit.lstrip('.')} is missing or malformed")
    if not report["cases"]:
        raise _no_report(at, "it holds no case")
    return report


def _no_report(at: Location, problem: str) -> InputRefused:
    return refusal(
        at, f"this is no showcomply report ({problem}); write one with `showcomply check --output FILE.json`"
    )


def _unique(pairs: list[tuple[str, Any]]) -> Document:
    """Readers disagree on which of two equal keys counts, so one could show a figure that was never verified."""
    if len(mapping := dict(pairs)) < len(pairs):
        raise ValueError("a key is given twice")
    return mapping


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(f"{text} is not a finite number")
    return number


def _misfits(part: Any, shape: Any, where: str) -> Iterator[str]:
    if isinstance(shape, dict) and isinstance(part, dict):
        members = dict.fromkeys(part, shape[str]) if str in shape else shape
        for key, member in members.items():
            name = key if str in shape else key.removesuffix("?")
            if name in part:
                yield from _misfits(part[name], member, f"{where}.{name}")
            elif name == key:
                yield f"{where}.{name}"
    elif isinstance(shape, list) and isinstance(part, list):
        for index, element in enumerate(part):
            yield from _misfits(element, shape[0], f"{where}[{index}]")
    elif not _fits(part, shape):
        yield where


def _fits(part: Any, shape: Any) -> bool:
    if isinstance(shape, set):
        return isinstance(part, str) and part in shape
    is_huge = type(part) is int and part.bit_length() > 1000  # beyond what a float holds
    return not is_huge and type(part) in (shape if isinstance(shape, tuple) else (shape,))
