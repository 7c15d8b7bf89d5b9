"""What a project says about the paragraphs of its checklist."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple


class Citation(NamedTuple):
    """A paragraph of a standard, or one of its sub-paragraphs."""

    standard: str
    clause: str

    def __str__(self) -> str:
        return f"{self.standard} {self.clause}"


class Entry(NamedTuple):
    """What the project says about one row. `planned` are the documents named here that its evidence lacks."""

    means: tuple[str, ...] = ()
    documents: tuple[str, ...] = ()
    planned: tuple[str, ...] = ()
    statement: str = ""
    verified_by: str = ""
    verified_on: str = ""
    not_applicable: str = ""
    note: str = ""
    adds: str = ""
    title: str = ""
    replaces: str = ""


@dataclass(frozen=True, eq=False)
class Entries:
    by_paragraph: Mapping[Citation, Entry] = field(default_factory=dict)
    workbook: Path | None = None
