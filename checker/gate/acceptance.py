"""Lets through what a case lists under `accepted_changes`."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from checker.gate.sides import Side
from checker.gate.stored import Document
from checker.model.changes import FindingChange
from checker.reports.shared.change_labels import subject_text


def fresh_acceptances(old: Side | None, new: Side) -> list[Document]:
    """One that the baseline has already was for an earlier change, and must not let the next one through."""
    spent = old.listed("accepted_changes") if old else []
    return [entry for entry in new.listed("accepted_changes") if entry not in spent]


class Acceptances:
    def __init__(self, entries: Iterable[Document]) -> None:
        self._entries = list(entries)
        self._used: list[Document] = []

    def applied_to(self, change: FindingChange, entries: Sequence[Document] | None = None) -> FindingChange:
        """`entries` are those of the change's own case. Any case may accept that another is gone."""
        fitting = [
            acceptance
            for acceptance in (self._entries if entries is None else entries)
            if acceptance["subject"] in change.subjects
        ]
        if not change.regression or not fitting:
            return change
        self._used += fitting
        entry = fitting[0]
        return replace(
            change, regression=None, accepted=f"{change.regression}; accepted by {entry['approver']}: {entry['reason']}"
        )

    @property
    def remarks(self) -> list[str]:
        unused = (entry for entry in self._entries if entry not in self._used)
        return [
            f"The accepted change {subject_text(acceptance['subject'])} names nothing that blocks."
            for acceptance in unused
        ]
