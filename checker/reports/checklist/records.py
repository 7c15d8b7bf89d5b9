"""A checklist's lines as flat records, for spreadsheets and requirements tools."""

from checker.reports.checklist.contents import Line


def fields_of(line: Line) -> dict[str, str]:
    """A line's texts, by the headings of their columns."""
    entry = line.entry
    answered_by = [f"{other.standard} {other.clause}: {other.state}" for other in line.accepted]
    return {
        "Standard": line.standard,
        "Paragraph": line.clause,
        "Title": line.full_title,
        "State": line.state,
        "Means": line.means,
        "Documents": "; ".join(entry.documents),
        "Statement": entry.statement,
        "Verified by": entry.verified_by,
        "Verified on": entry.verified_on,
        "Not applicable because": entry.not_applicable,
        "Note": entry.note,
        "Reason": line.reason,
        "Findings": "\n".join([*line.findings, *filter(None, ["; ".join(answered_by)])]),
        "Documents on record": "\n".join(line.documents),
        "Subpart": line.subpart,
        "Added as": entry.adds,
        "Replaces": entry.replaces,
    }
