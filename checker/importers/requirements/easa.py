"""EASA's Easy Access Rules in XML: a Word document, and a table of contents whose topics point into it."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree.ElementTree import Element

from checker.importers.requirements.content import RequirementList
from checker.importers.requirements.outline import parts_in
from checker.model.index import PICTURE, Paragraph
from checker.model.problems import Location, refusal

_RULES = "{http://www.easa.europa.eu/erules-export}"
_WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_MATHS = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_NOT_REQUIREMENTS = re.compile(r"AMC|GM|Easy access", re.IGNORECASE)
# CS 23.2000, CS-VLA 301, CS-LSA.5, 21.A.15 and Appendix A, each followed by its title.
_NUMBERED = re.compile(r"(?:CS[ -]?(?:[A-Z]+[ .])?)?(Appendix \w+|\S*\d\S*)\s*[-–—:]?\s*(.*)", re.IGNORECASE)
_SUBPART = re.compile(r"(SUBPART|SECTION|APPENDI|ANNEX|BOOK)", re.IGNORECASE)
_UNREAD = {f"{_WORD}drawing", f"{_WORD}pict", f"{_WORD}object", f"{_MATHS}oMath"}
_SIGNS = {f"{_WORD}tab": " ", f"{_WORD}br": " ", f"{_WORD}noBreakHyphen": "-", f"{_WORD}sym": "[symbol]"}


def read_easy_access(root: Element, path: Path) -> RequirementList:
    """The requirements, without the AMC and GM."""
    if (document := root.find(f".//{_RULES}document")) is None:
        mend = "give the XML that EASA publishes beside the PDF, or a list as CSV, XLSX or ReqIF"
        raise refusal(Location(str(path)), f"this is neither Easy Access XML nor ReqIF; {mend}")
    bodies = {
        element.get(f"{_WORD}val", ""): body
        for body in root.iter(f"{_WORD}sdt")
        for element in body.findall(f"{_WORD}sdtPr/{_WORD}id")
    }
    paragraphs: dict[str, Paragraph] = {}
    others: Counter[str] = Counter()
    amendments = set()
    for topic, subpart, group in _topics(document):
        heading = _one_line(topic.get("source-title", ""))
        if other := _NOT_REQUIREMENTS.match(topic.get("TypeOfContent", "")) or _NOT_REQUIREMENTS.match(heading):
            others[other[0].upper()] += 1
        elif heading:
            paragraph = _paragraph(heading, _wording(topic, bodies, path), subpart, group)
            if known := paragraphs.get(paragraph.clause):  # an appendix may come in several topics
                paragraph = known._replace(wording=f"{known.wording}\n{heading}\n{paragraph.wording}")
            paragraphs[paragraph.clause] = paragraph
            amendments |= set(map(int, re.findall(r"Amendment\s(\d+)", topic.get("AmendedBy", ""))))
    title = _one_line(document.get("source-title", ""))
    return RequirementList(
        [paragraph._replace(parts=parts_in(paragraph.wording)) for paragraph in paragraphs.values()],
        title,
        standard=name[1] if (name := re.search(r"\((CS-\w+)\)", title)) else "",
        edition=f"Amendment {max(amendments)}" if amendments else document.get("pub-time", "")[:10],
        is_whole=True,
        passed_over=[f"{kind} ({others[kind]})" for kind in ("AMC", "GM") if others[kind]],
    )


def _topics(document: Element) -> Iterator[tuple[Element, str, str]]:
    subpart = group = ""
    for element in document.iter():
        if element.tag == f"{_RULES}topic":
            yield element, subpart, group
        elif element.tag == f"{_RULES}heading":
            words = re.split(r" [—–-] ", _one_line(element.get("title", "")))
            title = " – ".join(
                [words[0].title() if words[1:] else words[0].capitalize(), *map(str.capitalize, words[1:])]
            )
            subpart, group = (title, "") if _SUBPART.match(title) else (subpart, title)


def _paragraph(heading: str, wording: str, subpart: str, group: str) -> Paragraph:
    clause, title = numbered.groups() if (numbered := _NUMBERED.fullmatch(heading)) else (heading, heading)
    is_reserved = (wording or title).strip("([]).").casefold() == "reserved"
    return Paragraph(
        clause, "Reserved" if is_reserved else title or clause, subpart, group, reserved=is_reserved, wording=wording
    )


def _wording(topic: Element, bodies: Mapping[str, Element], path: Path) -> str:
    if (body := bodies.get(topic.get("sdt-id", ""))) is None:
        raise refusal(Location(str(path)), f"the text of '{topic.get('source-title')}' is missing; download it again")
    lines = []
    for paragraph in list(body.iter(f"{_WORD}p"))[1:]:  # after the heading
        style = paragraph.find(f"{_WORD}pPr/{_WORD}pStyle")
        if style is None or style.get(f"{_WORD}val") != "Dxshortdesc":  # which names the decision that made the rule
            lines.append(_one_line("".join(map(_text, paragraph.iter()))))
    return "\n".join(filter(None, lines))


def _text(element: Element) -> str:
    if element.tag in _UNREAD:
        return f" {PICTURE} "
    return element.text or "" if element.tag == f"{_WORD}t" else _SIGNS.get(element.tag, "")


def _one_line(text: str) -> str:
    return " ".join(text.split())
