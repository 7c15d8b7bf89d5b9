"""Kinds and packs may be written in several files. This gathers them, and merges their sections."""

from collections.abc import Callable, Iterable
from pathlib import Path

from checker.model.problems import Problems
from checker.reading.paths import included_file
from checker.reading.schemas import Schema
from checker.reading.yaml_files.tree import Map

ReadDocument = Callable[[Path, Schema], Map]


def gather(files: list[Path], read_document: ReadDocument, head: Schema, part: Schema) -> dict[Path, Map]:
    """Each file once, followed by what it includes. The first file is the head."""
    documents: dict[Path, Map] = {}

    def take(file: Path) -> None:
        if (resolved := file.resolve()) not in documents:
            document = documents[resolved] = read_document(file, head if file == files[0] else part)
            for name in document.get("include", ()):
                take(included_file(name, file.parent))

    for file in files:
        take(file)
    return documents


def with_neighbours(path: Path) -> list[Path]:
    """This file, and then the other YAML files in its folder."""
    return [path, *sorted(path.parent.glob("*.y*ml"))]


def merged(sections: Iterable[Map | None], problems: Problems) -> Map:
    """The sections of several files as one. A name that stands twice goes to `problems`."""
    entries = Map()
    for section in filter(None, sections):
        for name, value in section.items():
            if name in entries:
                problems.add(value.at, f"'{name}' is already given at {entries[name].at}; keep one")
            entries.setdefault(name, value)
    return entries
