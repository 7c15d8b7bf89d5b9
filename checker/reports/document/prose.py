"""The engineer's own text and pictures as blocks of the document."""

import io
from collections.abc import Iterable, Iterator

from checker.model.content import Enumeration, Passage, Picture, Prose, Tabulation
from checker.model.problems import refusal
from checker.reports.document.context import Context
from checker.reports.document.parts import Block, Bullets, Header, Heading, Image, Line, Paragraph, Table

_WIDEST_PLAIN_CELL = 30  # letters; a column with longer cells must wrap


def prose(parts: Iterable[Prose], context: Context) -> Iterator[Block]:
    """The user's own text and figures, as blocks of the report."""
    for part in parts:
        match part:
            case Passage(role="heading"):
                yield Heading("".join(span.text for span in part.spans))
            case Passage(role="quotation" | "literal" as role):
                yield Paragraph(part.spans, role)
            case Passage():
                yield Paragraph(part.spans)
            case Enumeration():
                yield Bullets([list(prose(entry, context)) for entry in part.entries], part.start)
            case Tabulation():
                yield _table(part)
            case Picture():
                yield image(part, context.caption(part.caption))


def image(picture: Picture, caption: str) -> Image:
    """A plain check does not decode pictures, so damage is found here."""
    if picture.format != "svg":
        import PIL.Image

        try:
            PIL.Image.open(io.BytesIO(picture.data), formats=[picture.format]).load()
        except (OSError, SyntaxError, ValueError, PIL.Image.DecompressionBombError):
            raise refusal(picture.location, f"'{picture.file}' is damaged or too large; save it again") from None
    return Image(picture, caption)


def _table(table: Tabulation) -> Table:
    titles, *rows = table.rows
    widths = [max(sum(len(span.text) for span in cell) for cell in column) for column in zip(*table.rows, strict=True)]
    headers = [
        Header(title, float(width > _WIDEST_PLAIN_CELL), is_numeric)
        for title, width, is_numeric in zip(titles, widths, table.is_right_aligned, strict=True)
    ]
    return Table(headers, [Line(row) for row in rows])
