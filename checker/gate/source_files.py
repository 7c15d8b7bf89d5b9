"""Finds the files that a report was made from, wherever the report is verified."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from checker.gate.stored.opening import Document
from checker.model.problems import Location, refusal
from checker.reports.json.inputs import CARRIED_SUFFIXES
from checker.system.files import file_hash

_ROOM_FOR_PARENTS = 8  # how far up a carried table's path may lead


@dataclass(frozen=True)
class Place:
    """A working directory, and the case's path from there. `inputs` is what the report records."""

    root: Path
    case: Path
    inputs: Document

    def path_of(self, file: Document) -> Path:
        """Where a file that the report records would be here."""
        path, folder = Path(file["path"]), Path(self.inputs["path"]).parent
        moved = self.case.parent / path.relative_to(folder) if path.is_relative_to(folder) else path
        return self.root / moved

    @property
    def has_case(self) -> bool:
        """Whether the case file is here."""
        return os.path.isfile(self.root / self.case)  # noqa: PTH113 - which, unlike pathlib's, never raises

    def absent(self) -> list[Document]:
        """The recorded files that are not here."""
        return [file for file in self.inputs["files"] if not os.path.isfile(self.path_of(file))]  # noqa: PTH113

    def altered(self) -> list[Document]:
        """The recorded files whose bytes differ here."""
        return [file for file in self.inputs["files"] if file_hash(self.path_of(file)) != file["hash"]]


@contextmanager
def located(inputs: Document, report: Path, root: Path | None) -> Iterator[Place]:
    """The project if it can be found, or else a scratch folder with the tables that the report carries."""
    whole = [place for place in _places(inputs, report, root) if place.has_case and not place.absent()]
    if whole:
        yield next((place for place in whole if not place.altered()), whole[0])
        return
    with tempfile.TemporaryDirectory(prefix="showcomply-") as scratch:
        place = _unpacked(inputs, Path(scratch).resolve())
        if absent := place.absent():
            names = ", ".join(file["path"] for file in absent)
            raise refusal(Location(str(report)), f"it needs {names}; name the folder it was made in with --root")
        yield place


def _places(inputs: Document, report: Path, root: Path | None) -> Iterator[Place]:
    case, here, beside = Path(inputs["path"]), Path.cwd(), report.resolve().parent
    if root is None:
        yield from (Place(path, case, inputs) for path in dict.fromkeys([here, beside, *beside.parents, *here.parents]))
    # The project may have moved, and the folder may be anywhere along the recorded path.
    for start in range(len(case.parts)):
        if root or start:
            yield Place(root.resolve() if root else beside, Path(*case.parts[start:]), inputs)


def _unpacked(inputs: Document, scratch: Path) -> Place:
    """Only tables are written, and only inside the scratch folder, whatever the report says."""
    case = Path(inputs["path"])
    place = Place(scratch.joinpath(*"_" * _ROOM_FOR_PARENTS), case.relative_to(case.anchor), inputs)
    place.root.mkdir(parents=True)
    for file in inputs["files"]:
        path = place.path_of(file)
        if file["text"] is None or path.suffix.lower() not in CARRIED_SUFFIXES or not path.is_relative_to(scratch):
            continue
        with suppress(OSError, ValueError):  # a name that no file can have is reported as absent
            # Every folder on the way must exist for a path with `..` in it to be opened.
            folders = [parent.resolve() for parent in path.parents if parent.is_relative_to(scratch)]
            if all(folder.is_relative_to(scratch) for folder in folders):
                for folder in folders:
                    folder.mkdir(parents=True, exist_ok=True)
                path.write_bytes(file["text"].encode())
    return place
