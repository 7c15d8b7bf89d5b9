"""The one door to `standards/`: finds calculation functions and reads their annotations."""

import dataclasses
import importlib
import importlib.util
import inspect
import pkgutil
import sys
import typing
import zlib
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

import standards
from checker.model.functions import Function, Slot
from checker.model.problems import Location, refusal
from checker.model.types import Flag, Quantity, RecordType, Words
from checker.model.units import UnitError
from standards.calculation import OutOfRange, Undetermined, declaration_of
from standards.quantities import Labels, Numbered, Unavailable, Unit, Unsigned, WholeColumn
from standards.tables import joined_tables

__all__ = [
    "OutOfRange", "Registry", "Unavailable", "Undetermined",
    "function_from", "joined_tables", "record_slots", "slot_from",
]  # fmt: skip

ENTRY_POINT_GROUP = "showcomply.functions"


class Registry:
    """Functions by `subject.name`. A subject is imported when it is first asked for.

    Subjects come from `standards/`, from installed packages, or from files that the user names
    outright. Nothing that a case or a pack says can add one.
    """

    def __init__(self, files: Iterable[Path] = ()) -> None:
        self._files = {path.stem: path for path in files}
        self._subjects: dict[str, Mapping[str, Any]] = {}
        for subject, path in self._files.items():
            if subject in _bundled_subjects():
                raise refusal(Location(str(path)), f"'{subject}' is a bundled subject; rename the file")

    @property
    def files(self) -> list[Path]:
        """The files of functions that the user named."""
        return list(self._files.values())

    def find(self, name: str) -> Function | None:
        """The function that rules call by this name, if there is one."""
        subject, _, short_name = name.partition(".")
        declared = self._declared(subject).get(short_name)
        return function_from(declared, name) if declared else None

    def names(self, subject: str) -> list[str]:
        return [f"{subject}.{name}" for name in self._declared(subject)]

    def subjects(self) -> list[str]:
        return sorted({*_bundled_subjects(), *self._files, *_installed_subjects()})

    def __iter__(self) -> Iterator[Function]:
        for subject in self.subjects():
            for name, declared in self._declared(subject).items():
                yield function_from(declared, f"{subject}.{name}")

    def _declared(self, subject: str) -> Mapping[str, Any]:
        if subject not in self._subjects:
            declared: dict[str, Any] = {}
            for module in self._modules(subject):
                for name, member in vars(module).items():
                    is_own = declaration_of(member) and member.__module__ == module.__name__
                    if is_own and declared.setdefault(name, member) is not member:
                        raise refusal(Location(str(module.__file__)), f"{subject}.{name} exists twice; rename one")
            self._subjects[subject] = declared
        return self._subjects[subject]

    def _modules(self, subject: str) -> list[ModuleType]:
        if subject in self._files:
            return [_load_file(self._files[subject])]
        if subject in _bundled_subjects():
            package = importlib.import_module(f"standards.{subject}")
        elif subject in _installed_subjects():
            package = importlib.import_module(_installed_subjects()[subject])
        else:
            return []
        parts = pkgutil.iter_modules(getattr(package, "__path__", []), f"{package.__name__}.")
        return [package, *(importlib.import_module(part.name) for part in parts)]


@cache
def _bundled_subjects() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(standards.__path__) if module.ispkg]


@cache
def _installed_subjects() -> dict[str, str]:
    from importlib.metadata import entry_points

    return {entry.name: entry.module for entry in entry_points(group=ENTRY_POINT_GROUP)}


def _load_file(path: Path) -> ModuleType:
    # Named for its place, or a result from another process could be given the functions of a namesake.
    place = zlib.crc32(bytes(path.resolve()))
    spec = importlib.util.spec_from_file_location(f"showcomply_functions_{path.stem}_{place:x}", path)
    if spec is None or spec.loader is None:
        raise refusal(Location(str(path)), "functions must be in a .py file")
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    except Exception as error:
        raise refusal(Location(str(path)), f"it cannot be imported: {type(error).__name__}: {error}") from error
    return module


@cache
def function_from(declared: Any, name: str) -> Function:
    """The function with the types of its arguments and result, read from its annotations."""
    declaration = declaration_of(declared)
    assert declaration is not None
    try:
        hints = typing.get_type_hints(declared, include_extras=True)
        arguments = tuple(
            slot_from(parameter, hints.get(parameter)) for parameter in inspect.signature(declared).parameters
        )
        result = slot_from("the result", hints.get("return"))
    except (TypeError, NameError, UnitError) as error:
        code = declared.__code__
        raise refusal(Location(code.co_filename, code.co_firstlineno), f"{name}: {error}") from error
    summary = " ".join((inspect.getdoc(declared) or "").split("\n\n")[0].split())
    return Function(
        name, declared, arguments, result, summary,
        declaration.reference, declaration.method, declaration.accepts_unknown,
    )  # fmt: skip


def slot_from(name: str, annotation: Any) -> Slot:
    """The argument or field that an annotation describes."""
    marks = getattr(annotation, "__metadata__", ())
    whole = WholeColumn() in marks
    if unit := next((mark for mark in marks if isinstance(mark, Unit)), None):
        return Slot(name, Quantity.of(unit.symbol), whole, is_magnitude=Unsigned() in marks)
    if annotation == Labels:
        return Slot(name, Words(), whole=True)
    if annotation is str or str in marks:
        return Slot(name, Words(), whole, groups_rows=Numbered() in marks)
    if annotation is bool or bool in marks:
        return Slot(name, Flag(), whole)
    if isinstance(annotation, type) and dataclasses.is_dataclass(annotation):
        return Slot(name, RecordType({slot.name: slot.type for slot in record_slots(annotation)}, annotation))
    raise TypeError(f"annotate {name} with a quantity from standards.quantities, str, bool or a dataclass of those")


@cache
def record_slots(record_class: type) -> tuple[Slot, ...]:
    """The fields of a solver's result."""
    hints = typing.get_type_hints(record_class, include_extras=True)
    return tuple(slot_from(field.name, hints[field.name]) for field in dataclasses.fields(record_class))
