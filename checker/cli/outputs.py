"""Keeps a command from writing over what people have typed."""

from collections.abc import Iterable
from pathlib import Path

from checker.model.problems import Location, refusal


def refuse_filled_workbooks(outputs: Iterable[Path]) -> None:
    """Refuses any of these files that is a checklist workbook with entries in it."""
    for output in outputs:
        if output.suffix.lower() == ".xlsx" and output.is_file():
            from checker.exports.checklist_workbook import is_filled_checklist

            if is_filled_checklist(output):
                trouble = "this is a checklist with entries that would be lost"
                raise refusal(Location(str(output)), f"{trouble}; write to another file")
