"""A standard's index: its paragraphs in the code's order, and how they may be shown."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

MEANS = {
    "MC0": "Statement of compliance",
    "MC1": "Design review",
    "MC2": "Calculation or analysis",
    "MC3": "Safety assessment",
    "MC4": "Laboratory test",
    "MC5": "Ground test",
    "MC6": "Flight test",
    "MC7": "Inspection",
    "MC8": "Simulation",
    "MC9": "Equipment qualification",
}
PICTURE = "[formula or figure: see the original]"
_WORD_END = re.compile(r"(?!\w)")


def wording_digest(wording: str) -> str:
    """Identifies a paragraph's wording without quoting it. Line breaks and spacing do not count."""
    return hashlib.sha256(" ".join(wording.split()).encode(errors="replace")).hexdigest()[:16]


class Paragraph(NamedTuple):
    """`parts` are the letters of its sub-paragraphs, and `wording` comes only from the user's own copy.

    `accepted` names the paragraphs of another standard that answer it, and `remark` what they leave to show.
    """

    clause: str
    title: str
    subpart: str = ""
    group: str = ""
    means: tuple[str, ...] = ()
    parts: tuple[str, ...] = ()
    reserved: bool = False
    accepted: tuple[str, ...] = ()
    remark: str = ""
    wording: str = ""

    @property
    def full_title(self) -> str:
        """A title that needs no heading above it."""
        heading = self.group if self.group not in ("", "General") else self.subpart.rpartition("– ")[2]
        return f"{heading}: general" if self.title == "General" and heading else self.title

    @property
    def sub_paragraphs(self) -> list[str]:
        return [f"{self.clause}({letter})" for letter in self.parts]


class PageStart(NamedTuple):
    """A page of the user's copy, and how many characters of a paragraph's wording come before it."""

    page: int
    offset: int


class AcceptedStandard(NamedTuple):
    """A standard that is an accepted means of compliance, for a design that meets its paragraphs `within`."""

    standard: str
    within: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Index:
    paragraphs: Mapping[str, Paragraph] = field(default_factory=dict)
    complete: bool = False
    source: str = "unconfirmed"
    note: str = ""
    accepts: AcceptedStandard | None = None
    is_imported: bool = False  # whether the project's own copy is laid over it
    copy: str = ""  # the name and hash of that copy
    pages: Mapping[str, tuple[PageStart, ...]] = field(default_factory=dict)

    def page(self, clause: str, offset: int = 0) -> int | None:
        """The page of the project's copy that has this place in a paragraph's wording."""
        starts = self.pages.get(self.entry(clause) or clause, ())
        return next((start.page for start in reversed(starts) if start.offset <= offset), None)

    def wording(self, clause: str) -> str:
        """That of the whole paragraph, if the project has imported it."""
        return self.paragraphs[entry].wording if (entry := self.entry(clause)) else ""

    def entry(self, clause: str) -> str | None:
        """The paragraph that a cited clause falls under: 361 for 361(a)(1)."""
        if clause in self.paragraphs:
            return clause
        starts = [clause[: end.start()] for end in _WORD_END.finditer(clause)]
        return next((start for start in reversed(starts) if start in self.paragraphs), None)
