"""Opens a JSON report, and refuses what is not one before anything relies on its shape."""

import json
import math
from pathlib import Path
from typing import Any, TypeAlias

from jsonschema import Draft202012Validator

from checker.model.problems import InputRefused, Location, refusal
from checker.reading.schemas import Schema
from checker.reading.text import decode, read_bytes
from checker.reports.json.report import REPORT_FORMAT

Document: TypeAlias = dict[str, Any]

_MAX_BYTES = 2**30


def is_report(path: Path) -> bool:
    """Whether the path names a JSON report, and no case or revision."""
    return path.suffix.lower() == ".json"


def open_report(path: Path, schema: Schema) -> Document:
    """The report's contents, once they fit the schema."""
    text = decode(read_bytes(path, _MAX_BYTES), path)
    try:
        report = json.loads(text, object_pairs_hook=_unique, parse_float=_finite, parse_constant=_finite)
    except json.JSONDecodeError as error:
        raise _no_report(Location(str(path), error.lineno), error.msg) from None
    except (ValueError, RecursionError) as error:
        raise _no_report(Location(str(path)), str(error)) from None
    at = Location(str(path))
    if not isinstance(report, dict) or type(report.get("format")) is not int:
        raise _no_report(at, "it names no format")
    if report["format"] != REPORT_FORMAT:
        raise refusal(at, f"this release reads report format {REPORT_FORMAT}, not {report['format']}; upgrade it")
    if misfit := next(Draft202012Validator(schema).iter_errors(report), None):
        where = misfit.json_path.removeprefix("$").lstrip(".") or "the report"
        raise _no_report(
            at, f"in {where}, {misfit.message}" if misfit.validator == "required" else f"{where} is malformed"
        )
    if not report["cases"]:
        raise _no_report(at, "it holds no case")
    return report


def _no_report(at: Location, problem: str) -> InputRefused:
    mend = "write one with `showcomply check --output FILE.json`"
    return refusal(at, f"this is no showcomply report ({problem}); {mend}")


def _unique(pairs: list[tuple[str, Any]]) -> Document:
    """Readers disagree on which of two equal keys counts, so one could show a figure that was never verified."""
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        raise ValueError("a key is given twice")
    return mapping


def _finite(text: str) -> float:
    number = float(text)
    if not math.isfinite(number):
        raise ValueError(f"{text} is not a finite number")
    return number
