"""Reads what people typed into a checklist workbook, as the entries and the evidence that a case would hold."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from checker.model.entries import Citation
from checker.model.problems import Location, Problems, refusal
from checker.reading.checklist.sheets import CHECKLIST, FILLED_IN, REGISTER, Key, Line, Sheet
from checker.reading.schemas import CHECKLIST_ENTRY, EVIDENCE, Schema
from checker.reading.spreadsheets import open_workbook
from checker.reading.yaml_files.tree import Map, Seq, Text, map_at, text_at
from checker.reading.yaml_files.validation import validate

_SEPARATORS = {"means": r"[\s,;/+]+", "documents": r"[,;\n]", "rests_on": r"[,;\n]"}
_UNDO = "change it there, and fill the cell in again"
_NOTHING = re.compile(r"nothing\s*(?::\s*(?P<reason>.*))?", re.IGNORECASE | re.DOTALL)
_CHOICES = ("type", "outcome", "adds")


class Typed(NamedTuple):
    """The entries and documents that people typed, and the cells that they emptied, by paragraph and key."""

    entries: list[Map]
    documents: list[tuple[Text, Map]]
    cleared: dict[tuple[Citation, str], Location]


def read_workbook(path: Path, problems: Problems) -> Typed:
    """All that people have done in the workbook."""
    book = open_workbook(path)
    if CHECKLIST.name not in book:
        mend = "write one to fill in with `showcomply checklist --output FILE.xlsx`"
        raise refusal(Location(str(path)), f"it has no sheet '{CHECKLIST.name}'; {mend}")
    if FILLED_IN in book and REGISTER.name not in book:
        raise refusal(Location(str(path)), f"it has no sheet '{REGISTER.name}'; restore that sheet, or its name")
    typed, sheet = Typed([], [], {}), Sheet(book, CHECKLIST, path)
    for line in _lines(sheet, problems):
        with problems.gathering():
            typed.entries.extend(_entry(line, sheet))
        for heading in filter(line.is_cleared, CHECKLIST.typed):
            typed.cleared[Citation(*line.key), CHECKLIST.typed[heading]] = sheet.at(line.cells[heading])
    if REGISTER.name in book:
        sheet = Sheet(book, REGISTER, path)
        for line in _lines(sheet, problems):
            with problems.gathering():
                typed.documents.extend(_document(line, sheet))
    return typed


def _lines(sheet: Sheet, problems: Problems) -> Iterator[Line]:
    for merged in sheet.cells.merged_cells.ranges:
        columns = range(merged.min_col, merged.max_col + 1)
        if merged.max_row > sheet.heading_row and any(column in columns for column in sheet.columns.values()):
            problems.add(sheet.at(merged.start_cell), "merged cells hold their text only once; unmerge and fill each")
    if sheet.has_checksums:  # or a column that was renamed would go unread, with all that is typed in it
        for heading in (title for title in sheet.layout.typed if title not in sheet.columns):
            at = sheet.at(sheet.cells.cell(sheet.heading_row, 1))
            problems.add(
                at, f"the column '{heading}' is gone; restore its heading, and hide it if you have no use for it"
            )
    seen: dict[Key, int] = {}
    for line in sheet.lines():
        if blank := [heading for heading, text in zip(sheet.layout.key, line.key, strict=True) if not text]:
            problems.add(sheet.at(line.cells[blank[0]]), f"this row has no '{blank[0]}'; fill it in, or clear the row")
        elif seen.setdefault(line.key, line.number) != line.number:
            at = sheet.at(line.cells[sheet.layout.key[-1]])
            problems.add(at, f"{' '.join(line.key)} is also in row {seen[line.key]}; keep one")
        else:
            yield line


def _entry(line: Line, sheet: Sheet) -> list[Map]:
    is_added = line.is_typed("Added as")
    # A title counts as the tool's own wherever the project did not add the row.
    typed = _typed(line, sheet, unread=("Title",) if is_added or line.filled_in is None else ())
    if not typed:
        return []
    number = line.cells["Paragraph"]
    if isinstance(number.value, float) and not number.value.is_integer():
        raise refusal(sheet.at(number), "as a number it may have lost a final 0; format it as text, and type it again")
    typed |= {"standard": sheet.text(line.cells["Standard"]), "clause": sheet.text(number)}
    if is_added and line.is_typed("Title"):
        typed["title"] = sheet.text(line.cells["Title"])
    return [_validated(map_at(typed, sheet.at(number)), CHECKLIST_ENTRY)]


def _document(line: Line, sheet: Sheet) -> list[tuple[Text, Map]]:
    name, typed = sheet.text(line.cells["Id"]), _typed(line, sheet)
    if "Type" in (line.filled_in or ()):
        if typed:
            raise refusal(next(iter(typed.values())).at, f"{name} is listed in the case file; change it there")
        for heading in filter(line.is_cleared, REGISTER.typed):
            raise refusal(
                sheet.at(line.cells[heading]), f"this cell is cleared, but the case file lists {name}; {_UNDO}"
            )
        return []
    for heading, key in sheet.layout.typed.items():
        if key in EVIDENCE["required"] and key not in typed:
            raise refusal(sheet.at(line.cells.get(heading, line.cells["Id"])), f"{name} has no '{heading}'; fill it in")
    return [(name, _validated(map_at(typed, name.at), EVIDENCE))]


def _typed(line: Line, sheet: Sheet, unread: tuple[str, ...] = ()) -> dict[str, Any]:
    layout, typed = sheet.layout, {}
    for heading, cell in line.cells.items():
        if heading in (*layout.key, *unread) or not line.is_typed(heading):
            continue
        if heading in layout.typed:
            typed[layout.typed[heading]] = _value(layout.typed[heading], sheet.text(cell))
        elif sheet.has_checksums:
            mend = "clear the cell, and type in a yellow column or in one of your own"
            raise refusal(
                sheet.at(cell), f"'{heading}' is filled in by showcomply, and typing cannot change it; {mend}"
            )
    return typed


def _value(key: str, text: Text) -> Text | Seq | Map:
    if key == "rests_on" and (nothing := _NOTHING.fullmatch(text)):
        return map_at({"nothing": text_at(nothing["reason"] or "-", text.at)}, text.at)
    if key in _CHOICES:
        return text_at("-".join(text.lower().split()), text.at)
    if key not in _SEPARATORS:
        return text
    written = re.sub(r"\b(?:MO?C[ -]?)?(\d)\b", r"MC\1", text.upper()) if key == "means" else text
    parts = Seq(text_at(part.strip(), text.at) for part in re.split(_SEPARATORS[key], written) if part.strip())
    parts.at = text.at
    return parts


def _validated(tree: Map, schema: Schema) -> Map:
    validate(tree, schema, problems := Problems())
    problems.refuse_if_any()
    return tree
