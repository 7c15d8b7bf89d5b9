"""Shortens a working for the depth `report`.

Columns of zeros go, a few figures run as text in place of a table, and a legend has symbols and numbers alone.
"""

from collections.abc import Iterable, Iterator

from checker.model.names import in_a_sentence
from checker.model.reasons import joined
from checker.reports.document.parts import (
    Block,
    Facts,
    Header,
    Inline,
    Legend,
    Line,
    Link,
    Paragraph,
    Styled,
    Table,
    Term,
    Text,
)
from checker.reports.maths import boxes
from checker.reports.maths.boxes import Box

_MOST_CELLS_AS_TEXT = 2


def condensed(blocks: Iterable[Block]) -> Iterator[Block]:
    """The legend comes last."""
    terms: list[Term] = []
    for block in blocks:
        if isinstance(block, Table):
            yield from _table(block)
        elif isinstance(block, Facts):
            facts = (
                [f"{in_a_sentence(name) if at else name} ", *piece] for at, (name, piece) in enumerate(block.pairs)
            )
            yield Paragraph(_listed(facts), "result")
        elif isinstance(block, Legend):
            terms += _brief(block)
        else:
            yield block
    if terms:
        yield Legend(terms)


def _brief(legend: Legend) -> list[Term]:
    """What has no symbol, such as a choice, is named in the step's own words, and needs only its number."""
    by_sources: dict[tuple[Link, ...], list[Box]] = {}
    for term in legend.terms:
        if term.symbol and term.sources:
            by_sources.setdefault(tuple(dict.fromkeys(term.sources)), []).append(term.symbol)
    terms = [Term(boxes.joined(symbols, boxes.Mark(",")), "", links) for links, symbols in by_sources.items()]
    named = {link for term in terms for link in term.sources}
    rest = [link for term in legend.terms for link in term.sources if link not in named]
    return [*terms, *([Term(None, "and" if terms else "from", list(dict.fromkeys(rest)))] if rest else [])]


def _table(table: Table) -> Iterator[Block]:
    """The first column names the rows."""
    places = range(1, len(table.headers))
    zeros = [at for at in places if all(list(line.cells[at]) == ["0"] for line in table.lines)]
    kept = [at for at in places if at not in zeros]
    if kept and (len(table.lines) == 1 or len(table.lines) * len(kept) <= _MOST_CELLS_AS_TEXT):
        for line in table.lines:
            figures = _listed(_figure(table.headers[at], line.cells[at]) for at in kept)
            yield Paragraph(["In “", *line.cells[0], "”: ", *figures], "result")
    elif kept:
        lines = [Line([line.cells[at] for at in (0, *kept)], line.anchor) for line in table.lines]
        yield Table([table.headers[at] for at in (0, *kept)], lines)
    if zeros:
        named = _listed(_title(table.headers[at]) for at in zeros)
        yield Paragraph(["Zero in these rows: " if len(table.lines) > 1 else "Zero in this row: ", *named], "quiet")


def _title(header: Header) -> Text:
    return [piece for piece in header.text if not isinstance(piece, Styled)]


def _figure(header: Header, cell: Text) -> Text:
    return [*_title(header), " = ", *cell, *(f" {piece.text}" for piece in header.text if isinstance(piece, Styled))]


def _listed(texts: Iterable[Text]) -> list[Inline]:
    return [*joined(map(tuple, texts)), "."]
