"""Tables and columns, inline in a case or from a file."""

from dataclasses import replace
from pathlib import Path

from checker.model.cases import Given
from checker.model.expression import Expression
from checker.model.kinds import Field
from checker.model.problems import Problems, refusal
from checker.model.types import Words
from checker.model.values import Record, Value
from checker.reading.importing import importers, read_once
from checker.reading.schemas import COMBINED_LOADS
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
    if isinstance(written, Map) and written.keys() & {"results", "combinations"}:
        from checker.reading.combinations import read_combined

        return read_combined(written, field, lambda part, is_random: _read_one(part, field, folder, is_random))
    return _read_one(written, field, folder, is_random=False)


def _read_one(written: Tree, field: Field, folder: Path, is_random: bool) -> Given:
    if isinstance(written, Seq):
        return Given(table_from_rows(written, field, written.at), written.at)
    source = replace(read_source(written, field, folder), is_random=is_random)
    importer = importers("read_table").get(source.format)
    if importer and getattr(importer, "CHOOSES_ELEMENTS", True):
        given = _from_file(source)
    else:
        given = with_chosen_elements(read_once(_from_file, source, source.options.get("steps")), source)
    return replace(given, location=written.at)


def read_column(written: Map, field: Field, folder: Path) -> Given:
    """`{cases: {name: value}}`, or `{file: loads.csv}` with the columns `case` and the field's name."""
    problems = Problems()
    check_keys(written, ["value", "from", "equals", "cases", *file_keys(), *COMBINED_LOADS["properties"]], problems)
    problems.refuse_if_any()
    column = replace(field, default=None, optional=False)  # the file was named for this column
    members = {"case": Field("case", "text", Words(), field.location), field.name: column}
    table = replace(field, form="table", members=members, key=("case",))
    if written.keys() & {"results", "combinations"} or ("file" in written and set(written) <= set(file_keys())):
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


def _from_file(source: Source, _steps: object = None) -> Given:
    """The steps are among the options of `source`, and here only tell its readings apart."""
    if source.format == WORKBOOK:
        from checker.reading.tables.workbook import read_workbook as read
    elif source.format == PLAIN_TEXT:
        from checker.reading.tables.delimited import read_delimited as read
    else:
        from checker.reading.tables.imported import read_imported as read
    return read(source).given()
