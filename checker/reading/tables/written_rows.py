"""A table's rows as if a case had them written out, for tables whose columns are not declared beforehand."""

from pathlib import Path

from checker.model.kinds import Field
from checker.model.problems import Location, refusal
from checker.reading.numbers import number_in
from checker.reading.tables.cells import SPREADSHEET_ERROR
from checker.reading.tables.header import Header
from checker.reading.tables.rows import Row, is_blank
from checker.reading.tables.source import PLAIN_TEXT, WORKBOOK, Source, read_source
from checker.reading.tables.titles import NO_UNIT, plain_title, spellings, split_title
from checker.reading.yaml_files.tree import Map, Seq, Tree, map_at, text_at

_LISTS_OF_IDS = ("elements", "flip")


def written_rows(written: Tree, table: Field, folder: Path) -> tuple[Path | None, list[Map]]:
    """The file, if there is one, and each row by its titles. An empty cell is left out."""
    path, rows = (None, written) if isinstance(written, Seq) else _from_file(read_source(written, table, folder))
    if not rows or not all(isinstance(row, Map) for row in rows):
        raise refusal(written.at, f"each row needs keys with values, such as {', '.join(table.members)}; add some")
    return path, rows


def _from_file(source: Source) -> tuple[Path, list[Map]]:
    if source.format == WORKBOOK:
        from checker.reading.tables.workbook import header_and_rows
    elif source.format == PLAIN_TEXT:
        from checker.reading.tables.delimited import header_and_rows
    else:
        raise refusal(source.at(), "this is no list of rows; give a CSV file or a workbook")
    header, rows = header_and_rows(source)
    keys = _keys(header, source)
    return source.path, [_row(row, header, keys, source) for row in rows if not is_blank(row.cells)]


def _keys(header: Header, source: Source) -> dict[int, str]:
    ignored = set(map(plain_title, source.ignore))
    keys = {
        index: "_".join(split_title(title)[0].lower().replace("-", " ").split())
        for index, title in enumerate(header.titles)
        if title and not spellings(title) & ignored
    } | {place.index: place.field.name for place in header.places}
    if len(set(keys.values())) < len(keys):
        raise refusal(source.at(header.last_line), "a column is named twice; keep one")
    return keys


def _row(row: Row, header: Header, keys: dict[int, str], source: Source) -> Map:
    at, entries = source.at(row.line), dict[str, Tree]()
    for index in (index for index in range(len(row.cells)) if row.text(index)):
        if not "".join(header.titles[index : index + 1]):
            mend = "give it one, or quote the cells that hold a separator"
            raise refusal(at, f"'{row.text(index)}' is in column {index + 1}, which has no title; {mend}")
        if index in keys:
            text = _with_unit(row.text(index), split_title(header.titles[index])[1], keys[index], source, at)
            entries[text_at(keys[index], source.at(header.last_line))] = text_at(text, at)
    return map_at(entries, at)


def _with_unit(text: str, unit: str, key: str, source: Source, at: Location) -> str:
    if SPREADSHEET_ERROR.fullmatch(text):
        raise refusal(at, f"column '{key}': the cell holds {text}; mend its formula, recalculate and save again")
    if key in (*source.table.members, *_LISTS_OF_IDS):
        return text
    # Any other comma stays, and is refused where the value is read.
    if "," in text and (number := number_in(text, source.decimal)) is not None:
        text = f"{number:.15g}"
    return text if unit in NO_UNIT else f"{text} {unit}"
