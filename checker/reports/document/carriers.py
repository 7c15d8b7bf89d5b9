"""What carries an item's loads."""

from collections.abc import Iterator, Sequence

from checker.model.findings import Carriage, Finding, Status
from checker.model.names import capitalised, in_words
from checker.reports.document.context import Context
from checker.reports.document.parts import Block, Inline, Line, Link, Paragraph, Table, Text
from checker.reports.document.phrases import badge, header, listed
from checker.reports.shared.labels import status_word


def carriers_of(finding: Finding, context: Context) -> Text:
    """Each interface with its carriers, which lead to their chapters."""
    said: list[Inline] = []
    for carriage in finding.carriages:
        said += [f"{_interface(carriage, finding)}: ", *_carriers([carriage], context), ". "]
    return said


def _interface(carriage: Carriage, finding: Finding) -> str:
    owner = "" if carriage.item == finding.item else f" ({in_words(carriage.item)})"
    return capitalised(carriage.interface) + owner


def _carriers(carriages: Sequence[Carriage], context: Context) -> Text:
    items = dict.fromkeys(item for carriage in carriages for item in carriage.carriers)
    reasons = dict.fromkeys(carriage.reason.rstrip(".") for carriage in carriages if carriage.reason)
    links = (Link(in_words(item), context.anchor("item", item)) for item in items)
    return listed([*links, *reasons]) or ["no load, or a report"]


def load_path(findings: Sequence[Finding], context: Context) -> Iterator[Block]:
    """For an item's rules on loads: the parts at each interface, and the state of each rule."""
    by_interface: dict[str, list[Carriage]] = {}
    for finding in findings:
        for carriage in finding.carriages:
            by_interface.setdefault(_interface(carriage, finding), []).append(carriage)
    if by_interface:
        lines = [Line([[name], _carriers(found, context)]) for name, found in by_interface.items()]
        yield Table([header("Where the loads enter", 2), header("Carried by", 3)], lines)
    if findings:
        said = "A rule on loads is met once each of these parts passes in that rule's load cases."
        if any(finding.status == Status.OPEN for finding in findings):
            said += " The open points say what each open rule waits for."
        yield Paragraph([said], "quiet")
        alike: dict[tuple[str, str], list[Finding]] = {}
        for finding in findings:
            alike.setdefault((finding.title, status_word(finding)), []).append(finding)
        lines = [
            Line([context.cited(group), [context.citations(group)], [title], [badge(status)]])
            for (title, status), group in alike.items()
        ]
        yield Table([header("No."), header("Clause"), header("Rule on loads", 1), header("Status")], lines)
