"""Keeps a command from writing over what people have typed."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from checker.model.cases import Case
from checker.model.problems import Location, refusal
from checker.model.result import Result


def refuse_filled_workbooks(outputs: Iterable[Path]) -> None:
    """Refuses any of these files that is a checklist workbook with entries in it."""
    for output in outputs:
        if output.suffix.lower() == ".xlsx" and output.is_file():
            from checker.exports.checklist_workbook import is_filled_checklist

            if is_filled_checklist(output):
                trouble = "this is a checklist with entries that would be lost"
                raise refusal(Location(str(output)), f"{trouble}; write to another file")


def vet_outputs(outputs: Sequence[Path], result: Result, baseline: str | None = None) -> None:
    """Refuses a report that would be written over a file that the check reads, or over a filled-in workbook."""
    readers = {Path(baseline).resolve(): "--baseline"} if baseline and baseline.isprintable() else {}
    for case in (case.case for case in result.cases):
        readers |= {path.resolve(): str(case.path) for path in case.input_files}
    for output in outputs:
        if reader := readers.get(output.resolve()):
            raise refusal(Location(str(output)), f"{reader} reads this file; write the report to another")
    refuse_filled_workbooks(outputs)


def vet_files(outputs: Iterable[Path], suffixes: Sequence[str], case: Case) -> None:
    """Refuses a file of another type than these, and one that the case reads."""
    inputs = {path.resolve() for path in case.input_files}
    for output in outputs:
        if output.suffix.lower() not in suffixes:
            raise refusal(Location(str(output)), f"its extension names no format; use one of {', '.join(suffixes)}")
        if output.resolve() in inputs:
            raise refusal(Location(str(output)), f"{case.path} reads this file; write to another")
