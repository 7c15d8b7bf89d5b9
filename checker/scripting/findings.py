"""A finding that shows its formulas in a notebook."""

from collections.abc import Iterator
from dataclasses import fields
from html import escape

from checker.model import findings
from checker.model.display import show_margin, show_value
from checker.model.names import title_of
from checker.model.trace import Node
from checker.reports.maths.boxes import Box, Sign, joined
from checker.reports.maths.mathml import mathml
from checker.reports.maths.notation import notation_of, symbol_of
from checker.reports.maths.statements import Equality, Sentence, derivation, requirement
from checker.reports.maths.substitution import substitution
from checker.reports.shared.rows import Row, value_in


class Finding(findings.Finding):
    """One rule applied to one item."""

    @staticmethod
    def of(finding: findings.Finding) -> "Finding":
        """The same finding, for a notebook."""
        return Finding(**{part.name: getattr(finding, part.name) for part in fields(finding) if part.init})

    def _repr_html_(self) -> str:
        outcome = [self.status, self.margin is not None and f"margin {show_margin(self.margin)}", self.governing]
        head = f"<b>{escape(self.rule)}</b> {escape(f'{self.title} ({self.item}, clause {self.clause})')}"
        lines = [head, escape(", ".join(str(part) for part in outcome if part)), escape(self.reason or "")]
        return "".join(f"<p>{line}</p>" for line in (*lines, *self._working()) if line)

    def _working(self) -> Iterator[str]:
        """The requirement with its numbers, and each value that it reads with its own formula."""
        if self.requirement is None or self.requirement.working is None:
            return
        row = Row(self.traced_row, self.governing_index or 0) if self.traced_row else None
        for part in requirement(substitution(self.requirement, row), notation_of(self.requirement, self.units), 0):
            yield _said(part.phrase) if isinstance(part, Sentence) else " ⟶ ".join(map(mathml, part.sides))
        for read in self.requirement.reads.values():
            yield f"{escape(title_of(read))}: {self._derivation(read, row)}"

    def _derivation(self, node: Node, row: Row | None) -> str:
        worked = node.working and derivation(node, substitution(node, row), row, notation_of(node, self.units))
        if isinstance(worked, Equality):
            return mathml(joined(list(worked.sides), Sign("=")))
        return f"{mathml(symbol_of(node))} = {escape(show_value(value_in(node.value, row), node.unit))}"


def _said(phrase: tuple[str | Box, ...]) -> str:
    return "".join(escape(piece) if isinstance(piece, str) else mathml(piece) for piece in phrase)
