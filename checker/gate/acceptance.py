"""Lets through what a case lists under `accepted_changes`. Each entry is spent once it is in the baseline."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from checker.model.cases import AcceptedChange
from checker.model.changes import FindingChange
from checker.reports.shared.change_labels import subject_text


def fresh_acceptances(
    entries: Iterable[AcceptedChange], own_baseline: Sequence[AcceptedChange], withdrawn: Sequence[AcceptedChange]
) -> list[AcceptedChange]:
    """The entries that are not spent.

    One is spent if its case's baseline gives the same reason for the same subject, under today's names. So is one with
    the reason of a `withdrawn` entry: that is the old entry, under another name or in another case.
    """
    spent = [(dict(entry.subject), _words(entry)) for entry in own_baseline]
    reused = [_words(entry) for entry in withdrawn]
    return [
        entry for entry in entries if (dict(entry.subject), _words(entry)) not in spent and _words(entry) not in reused
    ]


def withdrawn_acceptances(old: Iterable[AcceptedChange], new: Iterable[AcceptedChange]) -> list[AcceptedChange]:
    """The entries of a case's baseline that the case no longer has."""
    kept = [(dict(entry.subject), _words(entry)) for entry in new]
    return [entry for entry in old if (dict(entry.subject), _words(entry)) not in kept]


def _words(entry: AcceptedChange) -> list[str]:
    return re.findall(r"\w+", entry.reason.casefold())


class Acceptances:
    """The fresh entries of all cases, and which of them were used."""

    def __init__(self, entries: Iterable[AcceptedChange]) -> None:
        self._entries = list(entries)
        self._used: list[AcceptedChange] = []

    def applied_to(self, change: FindingChange, entries: Sequence[AcceptedChange] | None = None) -> FindingChange:
        """`entries` are those of the change's own case. Any case may accept that another is gone."""
        candidates = self._entries if entries is None else entries
        fitting = [entry for entry in candidates if entry.subject in change.subjects]
        if not change.regression or not fitting:
            return change
        self._used += fitting
        accepted = f"{change.regression}; accepted by {fitting[0].approver}: {fitting[0].reason}"
        return replace(change, regression=None, accepted=accepted)

    @property
    def remarks(self) -> list[str]:
        """A sentence for each entry that was not used."""
        unused = (entry for entry in self._entries if entry not in self._used)
        return [f"The accepted change {subject_text(entry.subject)} names nothing that blocks." for entry in unused]
