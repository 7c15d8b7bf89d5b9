"""Finds the headings among the lines of a PDF, by its bookmarks, by their type and by the order of their numbers."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.importers.requirements.pdf.layout import Line
from checker.importers.requirements.pdf.numbers import ANNEX, Number, number_of
from checker.importers.requirements.pdf.pages import Bookmark

_LEADER = re.compile(r"(?:[.·_…] ?){4,}\s*[\w-]{1,8}$")
_BOOKMARKED, _EMPHASISED, _PLAIN = 100, 10, 1
_FEWEST = 2  # headings of one sort, for that sort to be how the document marks them
_TITLE_LINES = 3
_LONGEST_TITLE = 12  # words, where nothing else sets it apart from the text


class Heading(NamedTuple):
    """It takes up the lines from `start` to before `end`. One without a number heads a subpart or a group.

    `opening` is the text that follows it on its line. `is_stray` marks a number that is out of order.
    """

    start: int
    end: int
    title: str
    number: Number | None
    weight: int
    level: int | None = None
    opening: str = ""
    is_stray: bool = False


def find_headings(lines: Sequence[Line], bookmarks: Sequence[Bookmark]) -> list[Heading]:
    """In reading order."""
    if not lines:
        return []
    typed = {heading.start: heading for heading in _by_type(lines)}
    marked = list(_by_bookmark(lines, bookmarks))
    taken = {place for heading in marked for place in range(heading.start, heading.end)}
    found = sorted([*marked, *(heading for start, heading in typed.items() if start not in taken)], key=_start)
    found = _without_contents(found, lines)
    numbered = [heading for heading in found if heading.number and not heading.number.guidance]
    chosen = _numbered_in_order(numbered)
    others = [
        heading for heading in found if heading.weight > _PLAIN and (heading.number is None or heading.number.guidance)
    ]
    return sorted([*chosen, *others], key=_start)


def _start(heading: Heading) -> int:
    return heading.start


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()


def _by_bookmark(lines: Sequence[Line], bookmarks: Sequence[Bookmark]) -> Iterator[Heading]:
    on_page = defaultdict(list)
    for place, line in enumerate(lines):
        on_page[line.page].append(place)
    used: set[int] = set()
    for bookmark in bookmarks:
        wanted = _letters(bookmark.title)
        places = (place for page in (bookmark.page, bookmark.page + 1) for place in on_page[page] if place not in used)
        spans = ((start, end) for start in places if (end := _end_of(wanted, lines, start)))
        if wanted and (span := next(spans, None)):
            used.update(range(*span))
            number = number_of(bookmark.title)
            yield Heading(*span, number.title if number else bookmark.title, number, _BOOKMARKED, bookmark.level)


def _end_of(wanted: str, lines: Sequence[Line], start: int) -> int | None:
    """Where the lines from `start` have spelt this title."""
    spelt = ""
    for place, line in enumerate(lines[start : start + _TITLE_LINES + 1], start):
        spelt += _letters(line.text)
        if not spelt or not wanted.startswith(spelt):
            return None
        if spelt == wanted:
            return place + 1
    return None


def _by_type(lines: Sequence[Line]) -> Iterator[Heading]:
    sizes: Counter[float] = Counter()
    for line in lines:
        sizes[line.size] += len(line.text)
    large, end = 1.08 * sizes.most_common(1)[0][0], 0
    for start, line in enumerate(lines):
        if start < end or _LEADER.search(line.text):
            continue
        if line.is_bold or line.size > large:
            end = _end_of_title(lines, start, large)
            text = " ".join(part.text for part in lines[start:end])
            number = number_of(text)
            yield Heading(start, end, number.title if number else text, number, _EMPHASISED)
        elif (number := number_of(line.text)) and number.title[:1].isupper():
            yield _in_running_text(line, start, number)


def _end_of_title(lines: Sequence[Line], start: int, large: float) -> int:
    """A title goes on in the same type. A number that stands alone takes the next line for its title."""
    number = number_of(lines[start].text)
    end = start + 1
    for line in lines[end : start + _TITLE_LINES]:
        before = lines[end - 1]
        is_alike = (line.size, line.is_bold) == (
            before.size,
            before.is_bold,
        ) and 0 < line.y - before.y < 1.5 * line.size
        is_awaited = end == start + 1 and number and not number.title and (line.is_bold or line.size > large)
        if number_of(line.text) or not (is_alike or is_awaited):
            break
        end += 1
    return end


def _in_running_text(line: Line, start: int, number: Number) -> Heading:
    """A line in the type of the text, of which only the opening may be bold."""
    if bold := number_of(line.bold_opening):
        rest = line.text.removeprefix(line.bold_opening).strip()
        if bold.title:
            return Heading(start, start + 1, bold.title, bold, _EMPHASISED, opening=rest)
    weight = _EMPHASISED if bold else _PLAIN
    words = number.title.split()
    if len(words) <= _LONGEST_TITLE and (number.prefix or not (len(words) > 6 or number.title.endswith("."))):
        return Heading(start, start + 1, number.title, number, weight)
    return Heading(start, start + 1, "", number, weight, opening=number.title)


def _without_contents(found: Sequence[Heading], lines: Sequence[Line]) -> list[Heading]:
    """A page of contents is mostly headings, whose numbers come again later."""
    last_page = {heading.number.clause: lines[heading.start].page for heading in found if heading.number}
    announced = Counter(
        lines[heading.start].page
        for heading in found
        if heading.number
        and heading.weight < _BOOKMARKED
        and last_page[heading.number.clause] > lines[heading.start].page
    )
    lengths = Counter(line.page for line in lines)
    contents = {page for page, count in announced.items() if count >= max(_FEWEST, 0.4 * lengths[page])}
    return [heading for heading in found if heading.weight == _BOOKMARKED or lines[heading.start].page not in contents]


def _numbered_in_order(numbered: Sequence[Heading]) -> list[Heading]:
    """Of the ways in which lines are numbered, the document's own is the one with the weightiest rising run."""
    is_marked = sum(heading.weight > _PLAIN for heading in numbered) >= _FEWEST
    marked = [heading for heading in numbered if heading.weight > _PLAIN or not is_marked]
    families = {
        prefix: [heading for heading in marked if _number(heading).prefix in (prefix, ANNEX)]
        for prefix in dict.fromkeys(_number(heading).prefix for heading in marked)
    }
    runs = {prefix: _rising_run(family) for prefix, family in families.items()}
    # A list or a table is numbered without a prefix too, so a prefix counts for more.
    prefix = max(runs, key=lambda prefix: _weight(runs[prefix]) * (1 if prefix in ("", ANNEX) else 3), default=None)
    if prefix is None or len(runs[prefix]) < _FEWEST:
        return []
    run = runs[prefix]
    strays = [
        heading._replace(is_stray=True)
        for heading in families[prefix]
        if heading not in run and heading.weight > _PLAIN and heading.title and run[0].start < heading.start
    ]
    plain = [heading for heading in numbered if heading.weight == _PLAIN and _number(heading).prefix == prefix]
    return [*run, *strays, *(_subclauses(run, plain) if is_marked else ())]


def _number(heading: Heading) -> Number:
    assert heading.number is not None
    return heading.number


def _weight(run: Sequence[Heading]) -> int:
    return sum(heading.weight for heading in run)


def _rising_run(family: Sequence[Heading]) -> list[Heading]:
    """The weightiest selection whose numbers rise. Of two that weigh the same, the later one is not the contents."""
    orders = [_number(heading).order for heading in family]
    best: list[tuple[int, int]] = []  # for each heading, the weight of the best run to it, and the heading before
    for place, heading in enumerate(family):
        earlier = ((best[other][0], other) for other in range(place) if orders[other] < orders[place])
        weight, before = max(earlier, default=(0, -1))
        best.append((weight + heading.weight, before))
    run, place = [], max(range(len(family)), key=lambda place: (best[place][0], place))
    while place >= 0:
        run.append(family[place])
        place = best[place][1]
    return run[::-1]


def _subclauses(run: Sequence[Heading], plain: Sequence[Heading]) -> Iterator[Heading]:
    """A clause in the type of the text counts where its number is the very next one."""
    known, before = {_number(heading).clause for heading in run}, None
    for heading in sorted([*run, *plain], key=_start):
        number = _number(heading)
        if heading.weight > _PLAIN:
            before = number
        elif before and len(number.order) > 1 and number.clause not in known and number.is_next_after(before):
            before = number
            yield heading if heading.title.isupper() else heading._replace(title="", opening=number.title)
