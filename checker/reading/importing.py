"""The interface through which other programs' files are read. docs/python.md describes it for a user's package.

An importer is a module. It reads a whole file, for an input of `type: file` whose `reader` names it:

    def read(path: Path, *options: Option) -> Reading[Content] | dict[str, Reading[Content]]  # or load cases
    def offer(path: Path) -> Offer | None  # a case to check the file in, if it has one; see offers.py

or it finds a table in a file, for any input that takes a table or a column:

    OPTIONS: tuple[str, ...]  # the keys that it takes beside `file`, if any
    def recognises(path: Path, start: bytes) -> bool
    def read_table(file: TableFile) -> Reading[ImportedTable]
"""

import importlib
import pkgutil
import typing
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any, Generic, TypeAlias, TypeVar

from checker.expressions.records import value_from
from checker.expressions.registry import slot_from
from checker.model.cases import Given
from checker.model.functions import Slot
from checker.model.problems import InputRefused, Location, refusal
from checker.model.values import Record
from checker.reading.yaml_files.tree import Text

ENTRY_POINT_GROUP = "showcomply.importers"
START_BYTES = 2**16
_BUNDLED = "checker.importers"

_Content = TypeVar("_Content")
# The text of an input, the texts of a record's fields, or None where the case leaves it out.
Option: TypeAlias = str | Mapping[str, str] | None


@dataclass(frozen=True)
class Reading(Generic[_Content]):
    """`note` states in the trace how the file was read. `stale` says why its data no longer count.

    `files` are all that were read for it, the main one first, where that is not just the path given.
    """

    content: _Content
    note: str | None = None
    stale: str | None = None
    files: tuple[Path, ...] = ()


@dataclass(frozen=True)
class ImportedColumn:
    """`cells` are texts as the file has them, or numbers. `unsigned` flags those whose sign it leaves open."""

    title: str
    cells: Any
    unit: str = ""
    unsigned: Any = None


@dataclass(frozen=True)
class ImportedTable:
    """`lines` has each row's line, for messages. `decimal` is `.` or `,` where the file states it.

    An importer that takes the option `elements` gives in `all_elements` an array of the ids that it reads without it.
    `case_labels` are the words that the file has for its numbered load cases.
    """

    columns: Sequence[ImportedColumn]
    lines: Any = None
    header_line: int | None = None
    decimal: str | None = None
    all_elements: Any = None
    case_labels: Mapping[str, str] | None = None


@dataclass(frozen=True)
class TableFile:
    """A file that a case names for a table.

    `lines()` gives its text, and `has_columns(titles)` tells whether those are all that the case needs.
    `is_random` asks for the root mean squares of a random run, in place of static results.
    """

    path: Path
    start: bytes
    options: Mapping[str, Sequence[Text]]
    lines: Callable[[], list[str]]
    has_columns: Callable[[Sequence[str]], bool]
    is_random: bool = False

    def refusal(self, message: str, line: int | None = None) -> InputRefused:
        return refusal(Location(str(self.path), line), message)

    def table_of(
        self,
        titles: Sequence[str],
        units: Sequence[str],
        rows: Iterable[tuple[int, Sequence[str]]],
        header_line: int | None = None,
        decimal: str | None = None,
    ) -> ImportedTable:
        """From rows, each with its line. Cells that a row lacks are empty."""
        width, lines, filled = len(titles), [], []
        for line, cells in rows:
            if "".join(cells[width:]).strip():
                raise self.refusal(f"the header has {width} cells and this row more; export the file again", line)
            lines.append(line)
            filled.append(cells if len(cells) >= width else [*cells, *[""] * (width - len(cells))])
        columns = [
            ImportedColumn(title, [cells[place] for cells in filled], "".join(units[place : place + 1]))
            for place, title in enumerate(titles)
        ]
        return ImportedTable(columns, lines, header_line, decimal)


@cache
def _modules() -> dict[str, str]:
    """Each importer's name and module. The bundled ones come last, so that a user's may take over a format."""
    from importlib.metadata import entry_points

    installed = {entry.name: entry.module for entry in entry_points(group=ENTRY_POINT_GROUP)}
    for name in installed.keys() & _bundled().keys():
        raise refusal(Location(installed[name]), f"'{name}' is a bundled importer; rename the entry point")
    return installed | _bundled()


@cache
def _bundled() -> dict[str, str]:
    folders = pkgutil.iter_modules(importlib.import_module(_BUNDLED).__path__)
    return {folder.name: f"{_BUNDLED}.{folder.name}" for folder in folders if folder.ispkg}


def _module_of(name: str) -> str | None:
    return _bundled().get(name) or _modules().get(name)


def importers(offering: str) -> dict[str, ModuleType]:
    """Those that have a function of this name."""
    return _offering(offering, *_modules())


@cache
def _offering(function: str, *names: str) -> dict[str, ModuleType]:
    return {name: module for name in names if hasattr(module := _loaded(name), function)}


def _loaded(name: str) -> ModuleType:
    module = str(_module_of(name))
    with blamed_on(name, Location(module)):
        return importlib.import_module(module)


@contextmanager
def blamed_on(name: str, at: Location) -> Iterator[None]:
    """Whatever goes wrong inside an importer refuses the input, and names the importer."""
    try:
        yield
    except InputRefused:
        raise
    except Exception as error:
        mend = "check the file, and tell the importer's authors"
        raise refusal(at, f"the importer '{name}' failed ({type(error).__name__}: {error}); {mend}") from error


def is_reader(name: str) -> bool:
    """Whether a kind may name this reader."""
    return _module_of(name) is not None and hasattr(_loaded(name), "read")


def reader_names() -> list[str]:
    """The readers that a kind may name."""
    return list(importers("read"))


def content_slot(reader: str) -> Slot:
    """The type of what this reader gives."""
    with blamed_on(reader, Location(str(_module_of(reader)))):
        content = typing.get_type_hints(_loaded(reader).read)["return"]
        while typing.get_args(content):
            content = typing.get_args(content)[-1]
        return slot_from(reader, content)


def read_file(given: Given, reader: str, options: list[Option]) -> Given | dict[str, Given]:
    """The file's content, or that of each load case in it."""
    assert given.file is not None
    with blamed_on(reader, Location(str(given.file))):
        found, slot = _loaded(reader).read(given.file, *options), content_slot(reader)
        if isinstance(found, Reading):
            return _as_given(given, found, slot)
        if not found:
            raise refusal(Location(str(given.file)), "it holds no load case; name another file")
        return {str(label): _as_given(given, reading, slot) for label, reading in found.items()}


def _as_given(given: Given, reading: Reading[Any], slot: Slot) -> Given:
    record = value_from(reading.content, slot)
    assert isinstance(record, Record)
    assert given.file is not None
    file, *companions = reading.files or (given.file,)
    value = replace(record, label=file.name)
    return replace(given, value=value, file=file, companions=tuple(companions), note=reading.note, stale=reading.stale)


_already_read: ContextVar[dict[Hashable, Any] | None] = ContextVar("already_read", default=None)


@contextmanager
def sharing_files() -> Iterator[None]:
    """While this lasts, `read_once` remembers."""
    token = _already_read.set({})
    try:
        yield
    finally:
        _already_read.reset(token)


def read_once(read: Callable[..., _Content], *arguments: Hashable) -> _Content:
    """`read(*arguments)`, shared among the items of one case that name the same file."""
    if (known := _already_read.get()) is None:
        return read(*arguments)
    if (key := (read, *arguments)) not in known:
        try:
            known[key] = read(*arguments)
        except InputRefused as refused:
            known[key] = refused
    if isinstance(known[key], InputRefused):
        raise known[key]
    return typing.cast(_Content, known[key])
