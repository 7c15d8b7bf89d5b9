"""The forces in the fasteners of a Nastran model, from the F06, OP2 or punch file of MSC, NX or MYSTRAN."""

from pathlib import Path

from checker.importers import ImportedTable, Reading, TableFile, read_once

OPTIONS = ("elements", "subcases", "flip")


def recognises(path: Path, start: bytes) -> bool:
    """Whether the file is an F06, an OP2 or a punch file."""
    return _format_of(path, start) is not None


def read_table(file: TableFile) -> Reading[ImportedTable]:
    """The forces of the chosen elements in the chosen subcases."""
    from checker.importers.nastran import f06, op2, punch
    from checker.importers.nastran.selection import selected

    readers = {"f06": f06.read_forces, "op2": op2.read_forces, "punch": punch.read_forces}
    read_forces = readers[_format_of(file.path, file.start) or "f06"]
    return selected(read_once(read_forces, file.path, file.is_random), file)


def _format_of(path: Path, start: bytes) -> str | None:
    suffix = path.suffix.lower()
    # An OP2 starts with a Fortran record of one word, between two copies of its length.
    lengths = [(size, marker) for size in (4, 8) for marker in (size.to_bytes(4, "little"), size.to_bytes(4, "big"))]
    if suffix == ".op2" or any(start[:4] == start[4 + size : 8 + size] == length for size, length in lengths):
        return "op2"
    if suffix in (".pch", ".punch") or start.startswith(b"$TITLE   ="):
        return "punch"
    return "f06" if suffix == ".f06" else None
