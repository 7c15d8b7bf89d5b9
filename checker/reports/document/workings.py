"""One entry of the ledger as the reader sees it: symbols, numbers, result, and what each symbol stands for."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from checker.model.display import show_value
from checker.model.expression import dotted
from checker.model.names import capitalised, field_of, in_a_sentence, in_words, title_of
from checker.model.trace import Node
from checker.model.values import Column, Gap, Record, Value
from checker.reports.document.columns import MOST_DATA_ROWS, MOST_WORKED_ROWS, column_tables
from checker.reports.document.ledger import Entry
from checker.reports.document.parts import (
    Block,
    Equation,
    Facts,
    Legend,
    Link,
    Maths,
    Paragraph,
    Step,
    Term,
    Text,
)
from checker.reports.document.phrases import in_quotes, place
from checker.reports.maths.arithmetic import USUAL_DIGITS
from checker.reports.maths.boxes import Box, Phrase, Symbol, Word, run
from checker.reports.maths.notation import Notation, notation_of
from checker.reports.maths.statements import JOINS_TABLES, Equality, Sentence, derivation, remarks, requirement
from checker.reports.maths.wrapping import equation_lines, on_one_line
from checker.reports.shared.rows import Listed, value_in


@dataclass(frozen=True)
class Workings:
    """`names_standards` is true where the basis has several, so that a step must say which it holds for.

    `standard` spells a standard's name. Brief workings leave out the solvers' methods.
    """

    units: str
    names_standards: bool
    standard: Callable[[str], str] = str
    is_brief: bool = False

    def step(self, entry: Entry) -> Step:
        node, notation = entry.node, notation_of(entry.node, self.units)
        context = [
            f"in “{entry.row.name}”" if entry.row else "",
            f"under {', '.join(map(self.standard, entry.standards))}" if self.names_standards else "",
        ]
        blocks = [*_result(entry, notation, self.is_brief), *self._support(entry, notation)]
        where = " · ".join(filter(None, context))
        title = in_quotes(title_of(node))
        return Step(entry.anchor, entry.label, node.item or "", title, where, place(node.location), blocks)

    def condition(
        self, entry: Entry, lead: str, digits: int = USUAL_DIGITS, *, only_figures: bool = False
    ) -> Iterator[Block]:
        """A requirement or a rule's applicability, part by part."""
        assert entry.working is not None
        notation = notation_of(entry.node, self.units)
        parts = list(requirement(entry.working, notation, digits))
        if only_figures:
            inequalities = [part for part in parts if not isinstance(part, Sentence)]
            parts = [*([part for part in inequalities if len(part.sides) > 1] or inequalities)]
        for index, part in enumerate(parts):
            opening = "and " if index else f"{lead} "
            if isinstance(part, Sentence):
                yield Paragraph(_text((opening, *part.phrase)))
            else:
                yield Equation(equation_lines([run(Word(opening), part.sides[0]), *part.sides[1:]], "⟶"), "requirement")
        yield from self._support(entry, notation)

    def _support(self, entry: Entry, notation: Notation) -> Iterator[Block]:
        node = entry.node
        if entry.working:
            said = remarks(node, entry.working, notation, self.standard, is_brief=self.is_brief)
            yield from (Paragraph(_text(remark), "quiet") for remark in said)
        yield from self._outputs(entry, notation)
        if isinstance(node.value, Gap) and not any(isinstance(read.value, Gap) for read in node.reads.values()):
            yield Paragraph([str(node.value)], "warning")
        if node.stale:
            yield Paragraph([node.stale], "warning")
        if entry.reads:
            yield Legend([_term(node.reads[name], notation.symbols[name], read) for name, read in entry.reads.items()])
        if cited := " · ".join(filter(None, (node.evidence and f"Supplied by {node.evidence}", node.note))):
            yield Paragraph([cited], "quiet")

    def _outputs(self, entry: Entry, notation: Notation) -> Iterator[Block]:
        """The columns that stayed in the formula beside its own, and the fields of a solver's result."""
        node, value = entry.node, value_in(entry.node.value, entry.row)
        if entry.working is not None and dotted(entry.working.names) is not None:
            return  # a copy is listed where it comes from
        operands = entry.working.columns if entry.working else {}
        listed = [
            Listed(_heading(notation.symbols[name]), node.reads[name].unit, operand)
            for name, operand in operands.items()
        ]
        if isinstance(value, Column):
            listed.append(Listed(_heading(notation.symbols[""]), node.unit, value))
        facts: list[tuple[str, Text]] = []
        fields = (
            [field_of(node, field) for field in value.fields if field != "rows"] if isinstance(value, Record) else []
        )
        if isinstance(value, Record) and isinstance(value.fields.get("rows"), Gap):
            yield Paragraph(["It has no rows."], "quiet")
            return
        for field in fields:
            part, symbol = value_in(field.value, entry.row), Symbol.of(field.symbol) if field.symbol else None
            name = in_words(field.name.rpartition(".")[2])
            if isinstance(part, Column):
                listed.append(
                    Listed(
                        _heading(symbol or Word(in_a_sentence(title_of(field)) if field.description else name)),
                        field.unit,
                        part,
                    )
                )
            elif not (self.is_brief and (_is_only_counted(part) or _is_internal(field, entry))):
                shown = str(part) if isinstance(part, Gap) else show_value(part, field.unit, self.units)
                title = title_of(field) if field.description else capitalised(name)
                facts.append((title, [Maths(symbol), f" = {shown}"] if symbol else [shown]))
        if facts:
            yield Facts(facts)
        most = MOST_WORKED_ROWS if isinstance(value, Column | Record) else MOST_DATA_ROWS
        yield from column_tables(listed, entry.wanted, self.units, most)


def _is_internal(field: Node, entry: Entry) -> bool:
    """What one solver only hands to the next has neither a description nor a reader."""
    return not (field.description or field.symbol or field.name.rpartition(".")[2] in entry.fields_read)


def _is_only_counted(part: Value) -> bool:
    """A table or a record within a result could only be told by its size, and a part that is absent by its lack."""
    return (isinstance(part, Record) and not part.label) or (isinstance(part, Gap) and not part.faults)


def _result(entry: Entry, notation: Notation, is_brief: bool) -> Iterator[Block]:
    match derivation(entry.node, entry.working, entry.row, notation):
        case Equality(sides):
            yield Equation(equation_lines(sides))
        case Sentence(phrase) as said if not (is_brief and said is JOINS_TABLES):
            yield Paragraph(_text(phrase))


def _text(phrase: Phrase) -> Text:
    return [piece if isinstance(piece, str) else Maths(on_one_line(piece)) for piece in phrase]


def _heading(symbol: Box) -> Text:
    """Words stay text, so that they can wrap."""
    return [symbol.text if isinstance(symbol, Word) else Maths(symbol)]


def _term(read: Node, symbol: Box, sources: list[Entry]) -> Term:
    links = [Link(source.label, source.anchor) for source in sources]
    return Term(None if isinstance(symbol, Word) else symbol, title_of(read), links)
