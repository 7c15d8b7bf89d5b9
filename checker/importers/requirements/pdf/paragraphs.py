"""Gathers the lines under each heading of a PDF into a paragraph."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from checker.importers.requirements.content import SUBPART, RequirementList, opening_of
from checker.importers.requirements.outline import parts_in
from checker.importers.requirements.pdf.headings import Heading
from checker.importers.requirements.pdf.layout import Line
from checker.importers.requirements.pdf.pages import SOFT_HYPHEN
from checker.model.index import PICTURE, PageStart, Paragraph

_BACK_MATTER = re.compile(r"bibliography|index|book 2\b.*|literatura|literaturverzeichnis", re.IGNORECASE)
_LISTED = re.compile(r"\(\w{1,4}\)( |\(|$)|[a-z][.)] |\d{1,2}[.)] |[•–-] |NOTE\b")
_BROKEN_WORD = re.compile(rf"(\w+){SOFT_HYPHEN}(\w+)")


def paragraphs_under(headings: Sequence[Heading], lines: Sequence[Line]) -> RequirementList:
    """The paragraphs, and what was passed over beside them."""
    dividing = _dividing(headings)
    reader = _Reader(lines)
    for heading, following in pairwise([*dividing, None]):
        if heading:
            reader.read(heading, following)
    strays = [
        f"the heading {heading.number.clause} on page {lines[heading.start].page}, which is out of order"
        for heading in headings
        if heading.is_stray and heading.number
    ]
    guidance = [f"{kind} ({count})" for kind, count in reader.guidance.items()]
    return RequirementList(reader.paragraphs, passed_over=[*guidance, *reader.unread, *strays], pages=reader.pages)


def _dividing(headings: Sequence[Heading]) -> list[Heading]:
    """Without the emphasised lines inside a paragraph, such as the head of a table."""
    kept: list[Heading] = []
    for heading in reversed(headings):
        stands_above = bool(kept) and kept[-1].start == heading.end and heading.title[:1].isupper()
        is_division = heading.title.isupper() and SUBPART.match(heading.title)
        ends_the_text = _BACK_MATTER.fullmatch(heading.title)
        if heading.number:
            kept += [] if heading.is_stray else [heading]
        elif is_division or ends_the_text or heading.level is not None or (stands_above and _is_title(heading.title)):
            kept.append(heading)
    return _without_subheadings(kept[::-1])


def _is_title(text: str) -> bool:
    """A caption or a bold sentence may stand above a heading too, and belongs to the paragraph before."""
    return not text.endswith(".") and not any(map(str.isdigit, text))


def _without_subheadings(headings: Sequence[Heading]) -> list[Heading]:
    """A bookmark without a number, below that of a paragraph, is a part of the paragraph."""
    kept: list[Heading] = []
    for heading in headings:
        above = kept[-1].level if kept and kept[-1].number else None
        if heading.number or above is None or heading.level is None or heading.level <= above:
            kept.append(heading)
    return kept


class _Reader:
    def __init__(self, lines: Sequence[Line]) -> None:
        self._lines, self._subpart, self._group = lines, "", ""
        self._words = {word for line in lines for word in line.text.casefold().split()}
        self.paragraphs: list[Paragraph] = []
        self.pages: dict[str, tuple[PageStart, ...]] = {}
        self.guidance: Counter[str] = Counter()
        self.unread: list[str] = []

    def read(self, heading: Heading, following: Heading | None) -> None:
        first, number = self._lines[heading.start], heading.number
        body = list(self._lines[heading.end : following.start if following else None])
        if heading.opening:
            body.insert(0, first._replace(text=heading.opening))
        if number is None:
            is_subpart = bool(SUBPART.match(heading.title))
            self._divide(heading.title if is_subpart or not body else "", is_subpart=is_subpart)
            if body and (self.paragraphs or heading.level is not None):
                self.unread.append(
                    f"the text without a number under '{opening_of(heading.title)}' on page {first.page}"
                )
        elif number.guidance:
            self.guidance[number.guidance] += 1
        elif not body and following and following.number and following.number.clause.startswith(f"{number.clause}."):
            self._divide(f"{number.clause} {heading.title}", is_subpart="." not in number.clause)
        else:
            self._add(number.clause, heading.title, body, first.page)

    def _divide(self, title: str, *, is_subpart: bool) -> None:
        self._subpart, self._group = (title, "") if is_subpart else (self._subpart, title)

    def _add(self, clause: str, title: str, body: Sequence[Line], page: int) -> None:
        wording, self.pages[clause] = _wording(body, page, self._words)
        title = title.replace(f"{SOFT_HYPHEN} ", "").replace(SOFT_HYPHEN, "-").rstrip(".:")
        is_reserved = title.strip("([]).").casefold() == "reserved"
        title = "Reserved" if is_reserved else title or opening_of(wording) or clause
        subpart, group = (_if_above(clause, heading) for heading in (self._subpart, self._group))
        self.paragraphs.append(
            Paragraph(clause, title, subpart, group, parts=parts_in(wording), reserved=is_reserved, wording=wording)
        )


def _if_above(clause: str, heading: str) -> str:
    """A numbered heading is only over the clauses that start with its number."""
    number = heading.partition(" ")[0]
    return heading if not number[:1].isdigit() or clause.startswith(f"{number}.") else ""


def _wording(body: Sequence[Line], page: int, words: set[str]) -> tuple[str, tuple[PageStart, ...]]:
    """The text with a line for each sub-paragraph, and where in it each page starts."""
    text, starts = "", {page: 0}
    for before, line in pairwise([None, *body]):
        if line is None or (before and before.text == line.text == PICTURE):
            continue
        if text.endswith(SOFT_HYPHEN) and _is_one_word(text[-40:].split()[-1] + line.text, words):
            text = text[:-1]
        elif before and not text.endswith(SOFT_HYPHEN):
            text += "\n" if _starts_anew(line, before) else " "
        starts.setdefault(line.page, len(text))
        text += line.text
    return text.replace(SOFT_HYPHEN, "-"), tuple(PageStart(*start) for start in starts.items())


def _is_one_word(text: str, words: set[str]) -> bool:
    """A hyphen at the end of a line stays where the document has both halves as words, as in one-fourth."""
    if not (broken := _BROKEN_WORD.search(text)) or not broken[2][0].islower():
        return False
    first, second = broken[1].casefold(), broken[2]
    return first + second in words or not (f"{first}-{second}" in words or {first, second} <= words)


def _starts_anew(line: Line, before: Line) -> bool:
    is_set_apart = line.page == before.page and line.y - before.y > 1.6 * max(line.size, before.size)
    return is_set_apart or PICTURE in (line.text, before.text) or bool(_LISTED.match(line.text))
