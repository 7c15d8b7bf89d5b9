"""The compliance checklist: a row for each paragraph."""

from enum import StrEnum
from typing import NamedTuple

from checker.model.entries import Entry
from checker.model.findings import EvidenceState, Finding
from checker.model.index import Paragraph

# The rows that a project may add, with the heading that they stand under.
ADDITIONS = {"special-condition": "Special conditions", "equivalent-safety": "Equivalent-safety findings"}
NOT_STARTED = "nothing shows it yet"


class RowStatus(StrEnum):
    SHOWN = "shown"
    FAILED = "failed"
    OPEN = "open"
    WAIVED = "waived"
    NOT_APPLICABLE = "not-applicable"


class Remaining(NamedTuple):
    """What documents must still show of a paragraph: these `clauses`, by each of these `means`."""

    clauses: tuple[str, ...]
    means: tuple[str, ...]


class Row(NamedTuple):
    """`accepted` are the rows of another standard that answer this one, and `equivalents` those in its place."""

    standard: str
    paragraph: Paragraph
    means: tuple[str, ...]
    status: RowStatus
    reason: str
    findings: tuple[Finding, ...]
    documents: tuple[EvidenceState, ...]
    entry: Entry
    accepted: tuple["Row", ...] = ()
    equivalents: tuple["Row", ...] = ()
    required_means: tuple[str, ...] = ()  # `means` has only those that were used, once the paragraph is shown
    remaining: Remaining | None = None

    @property
    def clause(self) -> str:
        return self.paragraph.clause

    @property
    def title(self) -> str:
        return self.paragraph.title

    @property
    def is_settled(self) -> bool:
        return self.status in (RowStatus.SHOWN, RowStatus.NOT_APPLICABLE)
