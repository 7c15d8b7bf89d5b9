"""What a case gives for one field: a value, a column, a record, a table, a file or a link."""

from dataclasses import replace
from pathlib import Path

from checker.model.cases import Given
from checker.model.expression import Expression
from checker.model.kinds import Field
from checker.model.problems import Problems, refusal, suggestion
from checker.model.values import ItemNames, Record, Value
from checker.reading.cases.linked_cells import without_links
from checker.reading.catalogue_changes import changes_to_entry
from checker.reading.paths import file_named
from checker.reading.scalars import SCALAR_FORMS, read_scalar
from checker.reading.tables import read_column, read_table
from checker.reading.yaml_files.tree import Map, Seq, Text, Tree, map_at
from checker.reading.yaml_files.validation import check_keys


def read_given(written: Tree, field: Field, folder: Path) -> Given:
    """`folder` is what file names in the case are relative to."""
    if not isinstance(written, Map):
        return _read_with_linked_cells(written, field, folder)
    if "from" in written:
        evidence = _single(written["from"], "from")
        rest = map_at({key: value for key, value in written.items() if key != "from"}, written.at)
        return replace(read_given(rest, field, folder), evidence=str(evidence))
    if "source" in written and not (field.form == "record" and "source" in field.members and "value" not in written):
        source = _single(written["source"], "source")
        rest = map_at({key: value for key, value in written.items() if key != "source"}, written.at)
        return replace(read_given(rest, field, folder), source=" ".join(source.split()))
    if set(written) == {"value"}:
        return read_given(written["value"], field, folder)
    if set(written) == {"equals"} and field.form not in ("item", "items"):
        return Given(Expression(str(_single(written["equals"], "equals")), written.at), written.at)
    return _read_with_linked_cells(written, field, folder)


def _read_with_linked_cells(written: Tree, field: Field, folder: Path) -> Given:
    plain, lenient, cells = without_links(written, field)
    given = _read_plain(plain, lenient, folder)
    return replace(given, cells=cells) if cells else given


def _read_plain(written: Tree, field: Field, folder: Path) -> Given:
    if field.form in SCALAR_FORMS:
        if isinstance(written, Map):
            return read_column(written, field, folder)
        return Given(read_scalar(written, field), written.at)
    match field.form:
        case "record":
            return _read_record(written, field, folder)
        case "table":
            return read_table(written, field, folder)
        case "file":
            path = file_named(_single(written, field.name), folder, may_be_folder=True)
            return Given(str(path), written.at, file=path)
        case "items" if isinstance(written, Seq):
            names = tuple(str(_single(name, field.name)) for name in written)
            if not names or len(set(names)) < len(names):
                raise refusal(written.at, f"{field.name} must name each of its items once; mend the list")
            return Given(ItemNames(names), written.at)
    return Given(ItemNames((str(_single(written, field.name)),)), written.at)


def _single(written: Tree, name: str) -> Text:
    if not isinstance(written, Text) or not written.strip():
        raise refusal(written.at, f"{name} must be a single value; give one")
    return written


def _read_record(written: Tree, field: Field, folder: Path) -> Given:
    if isinstance(written, Seq) or (isinstance(written, Text) and field.catalogue is None):
        raise refusal(written.at, f"{field.name} must be keys with values; give {', '.join(field.members)}")
    own = written if isinstance(written, Map) else map_at({"like": written}, written.at)
    problems = Problems()
    check_keys(own, [*field.members, *(["like"] if field.catalogue else [])], problems)
    entries, label, note = dict(own), None, None
    if field.catalogue and "like" in own:
        label = str(_single(own["like"], field.name))
        if label not in field.catalogue.entries:
            mend = f"{suggestion(label, field.catalogue.entries)} Or give {', '.join(field.members)} yourself"
            raise refusal(own["like"].at, f"{field.name} '{label}' is not in the catalogue; {mend}")
        entry = field.catalogue.entries[label]
        entries, note = entry | entries, f"{label}: {field.catalogue.source_of(label)}"
    values: dict[str, Value] = {}
    for name, member in field.members.items():
        with problems.gathering():
            if name in entries:
                given = _read_plain(entries[name], member, folder)
                if given.file is not None:
                    raise refusal(given.location, f"{name} cannot come from a file here; give it inline")
                assert not isinstance(given.value, Expression)
                values[name] = given.value
            elif member.default is not None:
                values[name] = member.default
    problems.refuse_if_any()
    locations = {name: own[name].at for name in values if name in own}
    record = Record(values, label, locations=locations, defaulted=frozenset(values.keys() - entries.keys()))
    return Given(record, written.at, note=note, changed=changes_to_entry(record, field))
