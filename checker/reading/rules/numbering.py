"""Gives a pack the paragraph numbers of the project's own copy, so that every report cites those."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from checker.model.index import Index, Paragraph
from checker.model.packs import Pack
from checker.model.problems import Problems, suggestion
from checker.reading.yaml_files.tree import Map


def read_numbering(written: Map, ours: Index, theirs: Index | None, problems: Problems) -> dict[str, str]:
    """Their number for each of ours that differs. A blank entry keeps ours."""
    numbers = {}
    for clause, number in written["numbering"].items():
        if clause not in ours.paragraphs:
            problems.add(clause.at, f"our index has no paragraph {clause}; {suggestion(clause, ours.paragraphs)}")
        elif number and theirs and number not in theirs.paragraphs:
            problems.add(number.at, f"your copy has no paragraph {number}; {suggestion(number, theirs.paragraphs)}")
        elif number and number != clause:
            numbers[str(clause)] = str(number)
    return numbers


def renumbered(pack: Pack, numbers: Mapping[str, str]) -> Pack:
    """Where several of our paragraphs are one of theirs, no rule closes it and no design rules it out."""
    index = pack.index
    counts = Counter(numbers.get(clause, clause) for clause in index.paragraphs)

    def theirs(clause: str) -> str:
        entry = index.entry(clause) or clause
        return numbers.get(entry, entry) + clause.removeprefix(entry)

    def is_alone(clause: str) -> bool:
        return counts[theirs(index.entry(clause) or clause)] <= 1

    paragraphs: dict[str, Paragraph] = {}
    for clause, paragraph in index.paragraphs.items():
        number = theirs(clause)
        paragraphs[number] = _joined(paragraphs.get(number), paragraph._replace(clause=number))
    return replace(
        pack,
        index=replace(index, paragraphs=paragraphs),
        rules=tuple(replace(rule, clause=theirs(rule.clause)) for rule in pack.rules),
        parameters={
            name: replace(parameter, clause=parameter.clause and theirs(parameter.clause))
            for name, parameter in pack.parameters.items()
        },
        cross_references={theirs(clause): other for clause, other in pack.cross_references.items()},
        concerns={theirs(subject): topic for subject, topic in pack.concerns.items() if is_alone(subject)},
        coverage={theirs(clause): rules for clause, rules in pack.coverage.items() if is_alone(clause)},
        applicability=tuple(
            entry._replace(clauses=tuple(map(theirs, filter(is_alone, entry.clauses)))) for entry in pack.applicability
        ),
    )


def _joined(first: Paragraph | None, second: Paragraph) -> Paragraph:
    if first is None:
        return second
    means = tuple(sorted({*first.means, *second.means}))
    return first._replace(means=means, parts=(), accepted=(), reserved=first.reserved and second.reserved)
