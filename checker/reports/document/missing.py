"""The section on the inputs that a case still lacks."""

from collections.abc import Iterator

from checker.model.result import CaseResult
from checker.reports.document.parts import Block, Line, Paragraph, Table
from checker.reports.document.phrases import code, header
from checker.reports.shared.missing_inputs import TITLES, missing_groups


def missing_inputs(case: CaseResult) -> Iterator[Block]:
    """The inputs that the case still lacks."""
    for caption, rows in missing_groups(case):
        yield Paragraph([f"{caption}:"])
        headers = [header(title, share) for title, share in zip(TITLES, (1, 1, 2), strict=True)]
        yield Table(headers, [Line([[code(name)], [takes], [meaning]]) for name, takes, meaning in rows])
