"""Tables and columns, inline in a case or from a file."""

from dataclasses import replace
from pathlib import Path

from checker.model.cases import Given
from checker.model.expression import Expression
from checker.model.kinds import Field
from checker.model.problems import Problems, refusal
from checker.model.types import Words
from checker.model.values import Record, Value
from checker.reading.importing import read_once
from checker.reading.tables.catalogue_columns import read_with_catalogue
from checker.reading.tables.elements import with_chosen_elements
from checker.reading.tables.inline import table_from_rows
from checker.reading.tables.source import PLAIN_TEXT, WORKBOOK, Source, file_keys, read_source
from checker.reading.yaml_files.tree import Map, Seq, Tree, map_at, text_at
from checker.reading.yaml_files.validation import check_keys


def read_table(written: Tree, field: Field, folder: Path) -> Given:
    """A list of rows, the name of a file, or `{file: …}` with options."""
    if naming := next((member for member in field.members.values() if member.catalogue), None):
        return read_with_catalogue(field, naming, lambda table: _read_as_written(written, table, folder))
    return _read_as_written(written, field, folder)


def _read_as_written(written: Tree, field: Field, folder: Path) -> Given:
    if isinstance(written, Seq):
        return Given(table_from_rows(written, field, written.at), written.at)
    source = read_source(written, field, folder)
    if source.format in (WORKBOOK, PLAIN_TEXT):
        given = with_chosen_elements(read_once(_from_file, source), source)
    else:
        given = _from_file(source)
    return replace(given, location=written.at)


def read_column(written: Map, field: Field, folder: Path) -> Given:
    """`{cases: {name: value}}`, or `{file: loads.csv}` with the columns `case` and the field's name."""
    problems = Problems()
    check_keys(written, ["value", "from", "equals", "cases", *file_keys()], problems)
    problems.refuse_if_any()
    column = replace(field, default=None, optional=False)  # the file was named for this column
    members = {"case": Field("case", "text", Words(), field.location), field.name: column}
    table = replace(field, form="table", members=members, key=("case",))
    if "file" in written and set(written) <= set(file_keys()):
        given = read_table(written, table, folder)
    elif set(written) == {"cases"} and isinstance(cases := written["cases"], Map):
        rows = [map_at({"case": text_at(name, value.at), field.name: value}, value.at) for name, value in cases.items()]
        given = Given(table_from_rows(rows, table, written.at), written.at)
    else:
        raise refusal(written.at, f"give {field.name} one of: value, equals, file, or cases with a value for each name")

    def column_of(record: Value | Expression) -> Value:
        assert isinstance(record, Record)
        return record.fields[field.name]

    others = given.other_readings
    others = others and others._replace(values=tuple(map(column_of, others.values)))
    return replace(given, value=column_of(given.value), other_readings=others)


def _from_file(source: Source) -> Given:
    if source.format == WORKBOOK:
        from checker.reading.tables.workbook import read_workbook as read
    elif source.format == PLAIN_TEXT:
        from checker.reading.tables.delimited import read_delimited as read
    else:
        from checker.reading.tables.imported import read_imported as read
    return read(source).given()
