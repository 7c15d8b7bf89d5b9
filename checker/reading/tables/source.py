"""What a case says about a table's file: its name, and whatever the file itself leaves unclear."""

import codecs
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from checker.model.kinds import Field
from checker.model.problems import Location, Problems, refusal, suggestion
from checker.reading.importing import START_BYTES, blamed_on, importers, read_once
from checker.reading.paths import file_named
from checker.reading.text import opened
from checker.reading.yaml_files.tree import Map, Seq, Text, Tree, map_at
from checker.reading.yaml_files.validation import check_keys

WORKBOOK, PLAIN_TEXT = "workbook", "text"
DECIMAL_MARKS = {"point": ".", "comma": ","}
_COMMON_KEYS = ("file", "importer", "columns", "units", "ignore", "decimal", "encoding", "keep")
_CHOOSING = ("elements", "flip")
_OWN_KEYS = {WORKBOOK: ("sheet", "header", *_CHOOSING), PLAIN_TEXT: ("header", *_CHOOSING)}
_FORMAT_NAMES = {WORKBOOK: "an XLSX workbook", PLAIN_TEXT: "a text table"}
_WORKBOOKS = (".xlsx", ".xlsm")
_OTHER_WORKBOOKS = (".xls", ".xlsb", ".ods", ".numbers")


@dataclass(frozen=True)
class Source:
    """`format` is a workbook, plain text or an importer's name. `columns` and `units` go by the table's own names."""

    path: Path
    table: Field
    format: str
    sheet: Text | None = None
    header_line: int | None = None
    columns: Mapping[str, Text] = field(default_factory=dict)
    units: Mapping[str, Text] = field(default_factory=dict)
    ignore: tuple[Text, ...] = ()
    keep: tuple[Text, ...] = ()
    decimal: str | None = None
    encoding: str | None = None
    is_random: bool = False
    options: Mapping[str, tuple[Text, ...]] = field(default_factory=dict, compare=False)

    def __hash__(self) -> int:
        return hash(self.path)

    def at(self, line: int | None = None) -> Location:
        return Location(str(self.path), int(line) if line else None)

    def saying(self, option: str) -> str:
        """The mend of adding an option."""
        return f"write {self.table.name}: {{file: …, {option}}}"


def file_keys() -> list[str]:
    """Every key that may stand beside `file`, for one format or another."""
    return list(dict.fromkeys([*_COMMON_KEYS, *(key for keys in _keys_by_format().values() for key in keys)]))


def start_of(path: Path) -> bytes:
    """The first bytes of a file, by which its format is known."""
    with opened(path) as file:
        return file.read(START_BYTES)


def read_source(written: Text | Map, table: Field, folder: Path) -> Source:
    """The file that the case names for a table, with the options for reading it."""
    if isinstance(written, Text):
        written = map_at({"file": written}, written.at)
    if any(key == "like" and not isinstance(key, Text) for key in written):
        # `--set bolts.loads.sheet=…` puts a plain file name under this key, as it does a catalogue's entry.
        written = map_at({"file" if key == "like" else key: content for key, content in written.items()}, written.at)
    problems = Problems()
    check_keys(written, file_keys(), problems)
    problems.refuse_if_any()
    if "file" not in written:
        raise refusal(written.at, f"{table.name} is a table; give a file name or a list of rows")
    path = _table_file(_text(written["file"], "file"), folder)
    file_format = _named_format(written) if "importer" in written else read_once(_format_of, path)
    _refuse_others_keys(written, file_format, path)
    return Source(
        path,
        table,
        file_format,
        sheet=_text(written["sheet"], "sheet") if "sheet" in written else None,
        header_line=_line(_text(written["header"], "header")) if "header" in written else None,
        columns=_by_column(written, "columns", table),
        units=_by_column(written, "units", table),
        ignore=_texts(written, "ignore"),
        keep=_texts(written, "keep"),
        decimal=_decimal_mark(_text(written["decimal"], "decimal")) if "decimal" in written else None,
        encoding=_encoding(_text(written["encoding"], "encoding")) if "encoding" in written else None,
        options={str(key): _texts(written, key) for key in written if key not in (*_COMMON_KEYS, "sheet", "header")},
    )


def _keys_by_format() -> dict[str, tuple[str, ...]]:
    return _OWN_KEYS | {
        name: tuple(getattr(importer, "OPTIONS", ())) for name, importer in importers("read_table").items()
    }


def _format_of(path: Path) -> str:
    start = start_of(path)
    for name, importer in importers("read_table").items():
        with blamed_on(name, Location(str(path))):
            if hasattr(importer, "recognises") and importer.recognises(path, start):
                return name
    return WORKBOOK if path.suffix.lower() in _WORKBOOKS else PLAIN_TEXT


def _named_format(written: Map) -> str:
    if (name := _text(written["importer"], "importer")) not in (known := _keys_by_format()):
        raise refusal(name.at, f"unknown importer '{name}'; {suggestion(name, known)}")
    return str(name)


def _refuse_others_keys(written: Map, file_format: str, path: Path) -> None:
    keys = _keys_by_format()
    for key in written.keys() - {*_COMMON_KEYS, *keys[file_format]}:
        takers = " or ".join(_FORMAT_NAMES.get(name, f"the importer {name}") for name in keys if key in keys[name])
        raise refusal(written.key_at(key), f"{key} is for {takers}, unlike {path.name}; remove it")


def _line(written: Text) -> int:
    if not written.isdecimal() or len(written) > 7 or not int(written):
        raise refusal(written.at, f"header cannot be '{written}'; give the number of the line that has the titles")
    return int(written)


def _table_file(written: Text, folder: Path) -> Path:
    path = file_named(written, folder)
    if path.suffix.lower() in _OTHER_WORKBOOKS:
        raise refusal(written.at, f"{path.suffix} workbooks are not read; save {path.name} as XLSX or CSV")
    return path


def _text(written: Tree, key: str) -> Text:
    if not isinstance(written, Text) or not written.strip():
        raise refusal(written.at, f"{key} must be a single value; give one, in quotes if it holds brackets")
    return written


def _texts(written: Map, key: str) -> tuple[Text, ...]:
    listed = written.get(key, Seq())
    return tuple(_text(entry, f"each entry of {key}") for entry in (listed if isinstance(listed, Seq) else [listed]))


def _by_column(written: Map, key: str, table: Field) -> dict[str, Text]:
    if not isinstance(entries := written.get(key, Map()), Map):
        raise refusal(entries.at, f"{key} must be keys with values; give one for any of {', '.join(table.members)}")
    problems = Problems()
    check_keys(entries, table.members, problems)
    problems.refuse_if_any()
    return {str(name): _text(entry, name) for name, entry in entries.items()}


def _decimal_mark(written: Text) -> str:
    if written not in DECIMAL_MARKS:
        raise refusal(written.at, f"decimal cannot be '{written}'; write point or comma")
    return DECIMAL_MARKS[written]


def _encoding(written: Text) -> str:
    try:
        "".encode(written)  # refuses the codecs that are not for text
        return codecs.lookup(written).name
    except (LookupError, ValueError):
        raise refusal(written.at, f"unknown encoding '{written}'; write one such as utf-8 or cp1250") from None
