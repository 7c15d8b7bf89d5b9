"""The document that the HTML and the PDF report both draw. All text in it is plain, and never markup."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from checker.model.content import Picture, Span
from checker.model.load_cases import LoadCases
from checker.reports.maths.boxes import Box
from checker.reports.shared.figure import Figure

# A status never relies on colour alone.
SIGNS = {"good": "✓", "bad": "✗", "doubt": "?", "waived": "≈", "neutral": "–"}


@dataclass(frozen=True)
class Link:
    text: str
    target: str


@dataclass(frozen=True)
class Styled:
    """An `aside` is a quieter line beneath the text before it."""

    text: str
    style: Literal["code", "aside"]


@dataclass(frozen=True)
class Badge:
    """A status or a state. `tone` sets its sign and colour."""

    text: str
    tone: Literal["good", "bad", "doubt", "waived", "neutral"]


@dataclass(frozen=True)
class Maths:
    box: Box


@dataclass(frozen=True)
class Drives:
    """The findings that rest on `name`, as runs of their numbers."""

    name: str
    runs: tuple[tuple[int, int], ...]
    relation: str = "rest on"

    @property
    def count(self) -> int:
        return sum(last - first + 1 for first, last in self.runs)


@dataclass(frozen=True)
class PageOf:
    """The number of the page that a target is on."""

    target: str


Inline: TypeAlias = str | Span | Link | PageOf | Styled | Badge | Maths | Drives
Text: TypeAlias = Sequence[Inline]


@dataclass(frozen=True)
class Paragraph:
    text: Text
    style: Literal["plain", "result", "quiet", "warning", "quotation", "literal"] = "plain"


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Names:
    """Many short entries, set in columns."""

    entries: Sequence[str]


@dataclass(frozen=True)
class Header:
    """`share` is the column's part of the page's width. Without one, it is as wide as its content."""

    text: Text
    share: float = 0
    is_numeric: bool = False


@dataclass(frozen=True)
class Line:
    """A line with one cell, in a table of several columns, heads the lines beneath it."""

    cells: Sequence[Text]
    anchor: str = ""


@dataclass(frozen=True)
class Table:
    """The search of the HTML report looks through the lines of one that `is_searched`. A form has room to write.

    On paper, one with a `caption` is as wide as the page, and repeats its caption on each.
    """

    headers: Sequence[Header]
    lines: Sequence[Line]
    is_searched: bool = False
    is_form: bool = False
    caption: str = ""


@dataclass(frozen=True)
class Facts:
    pairs: Sequence[tuple[str, Text]]


@dataclass(frozen=True)
class Equation:
    lines: Sequence[Box]
    role: Literal["working", "condition", "requirement", "margin", "repeat"] = "working"


@dataclass(frozen=True)
class Term:
    """What a symbol stands for, and where its value comes from."""

    symbol: Box | None
    name: str
    sources: Sequence[Link]


@dataclass(frozen=True)
class Legend:
    terms: Sequence[Term]


@dataclass(frozen=True)
class Image:
    """One of the engineer's own pictures."""

    picture: Picture
    caption: str


@dataclass(frozen=True)
class Bullets:
    """With a `start`, the entries are numbered."""

    entries: Sequence[Sequence["Block"]]
    start: int | None


@dataclass(frozen=True)
class Glossary:
    """Terms with their meanings, set in columns."""

    entries: Sequence[tuple[Text, Text]]


@dataclass(frozen=True)
class Step:
    """One calculation. It appears once, however many findings rest on it."""

    anchor: str
    label: str
    item: str
    title: str
    context: str
    location: str
    blocks: Sequence["Block"]


@dataclass(frozen=True)
class Sheet:
    """One finding: its line in the matrix, and its working. `steps` are those of its item that it is first to need.

    `reason` is cut short, for the matrix to show where there are no numbers. That of a pass names its evidence.
    `chain` is the short way from the loads to the margin.
    """

    anchor: str
    number: int
    standard: str
    clause: str
    citation: str
    rule: str
    title: str
    item: str
    governing: str
    means: str
    source: str
    actual: str
    limit: str
    margin: str
    exact_margin: float | None
    reason: str
    status: Badge
    facts: Sequence["Block"]
    check: Sequence["Block"]
    chain: Sequence["Block"]
    steps: Sequence[Step]


Block: TypeAlias = (
    Paragraph | Heading | Names | Table | Facts | Equation | Legend | Figure | Image | Bullets | Glossary | Step | Sheet
)


@dataclass(frozen=True)
class Section:
    anchor: str
    title: str
    blocks: Sequence[Block]
    parts: Sequence["Section"] = ()
    starts_a_page: bool = False


@dataclass(frozen=True)
class CaseReport:
    """The sections stand in the order of a stress report. `matrix` is `sheets` as a table for paper."""

    prefix: str
    name: str
    title_block: Mapping[str, str]
    logo: Image | None
    basis: Sequence[str]
    verdict: Badge
    tally: str
    scope: str
    revisions: Section
    introduction: Section
    conclusions: Sequence[Section]
    items: Sequence[Section]
    records: Sequence[Section]
    sheets: Sequence[Sheet]
    matrix: Section
    appendices: Sequence[Section]
    load_cases: LoadCases
    paragraphs: Section


@dataclass(frozen=True)
class Paper:
    """A document without a verdict. `sort` says which, such as a load report, and `warnings` stand on its cover."""

    sort: str
    name: str
    title_block: Mapping[str, str]
    logo: Image | None
    basis: Sequence[str]
    warnings: Sequence[str]
    sections: Sequence[Section]
    appendices: Sequence[Section]
    load_cases: LoadCases
    tool: str
    disclaimer: str


@dataclass(frozen=True)
class Document:
    """`overview` lists the cases where there are several."""

    title: str
    verdict: Badge
    tally: str
    scope: str
    tool: str
    disclaimer: str
    overview: Sequence[Block]
    cases: Sequence[CaseReport]
