"""The numbers with which standards head their paragraphs, such as § 23.337, CS-VLA 337, 4.1.2 and Annex A."""

import re
from typing import NamedTuple

ANNEX = "annex"
_NUMBERED = re.compile(
    r"(?P<prefix>(?:[A-Z][A-Z\d-]{0,9}(?: [12](?= (?:§ ?)?\d))?[ .-]){0,3}?"
    r"(?:§§? ?|Sec\. |Section |Article |Art\. |Čl\. |Článek )?)"
    r"(?P<number>(?:[A-Z]\.)?\d{1,4}(?:\.[A-Z](?=\.\d))?(?:\.\d{1,4})*(?P<letter>[a-zA-Z]?))\.?(?:\s+[-–—:]?\s*(?P<title>\D.*))?"
)
_ANNEX = re.compile(
    r"(?P<number>(?i:Appendix|Annex|Anhang|Anlage|Příloha|Dodatek) (?:č\. ?)?(?P<name>[A-Z]|[IVX]+|\d+))\b\.?"
    r"(?: to Part \d+)?\s*[-–—:]?\s*(?P<title>.*)"
)
_GUIDANCE = re.compile(r"AMC|GM|ACJ|IEM")
# Guidance may be on a sub-paragraph, as in AMC1 23.341(a), or be one of several, as in AMC No. 2 to CS 25.21(d).
_OF_GUIDANCE = re.compile(
    rf"(?P<sort>{_GUIDANCE.pattern})(?:\d*| No\.? ?\d+ to) (?P<clause>(?:[A-Z-]+[ .])*\d[\w.]*)(?P<rest>.*)"
)
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–−", "-"))
_CAPTION = re.compile(r"(FIG|TAB|NOTE|OBR|BILD|ABB|PAGE|BOOK|PART|SECTION|CHAPTER|AMENDMENT|ISSUE)")
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")


class Number(NamedTuple):
    """`prefix` is what stands before it, and `order` sorts it. An annex sorts after every paragraph."""

    prefix: str
    clause: str
    title: str
    order: tuple[float, ...]

    @property
    def guidance(self) -> str | None:
        """AMC or the like, if it heads guidance and no requirement."""
        return found[0] if (found := _GUIDANCE.match(self.prefix)) else None

    def is_next_after(self, before: "Number") -> bool:
        """Whether it is the first subclause of the other, or the next at one of its levels."""
        nexts = [(*before.order[:level], part + 1) for level, part in enumerate(before.order)]
        return self.order in [(*before.order, 1), *nexts]


def number_of(text: str) -> Number | None:
    """The number and title of a line, if it could be a heading."""
    if found := _ANNEX.fullmatch(text):
        name = found["name"]
        word = found["number"].split()[0].capitalize()
        return Number(ANNEX, f"{word} {name}", found["title"], (float("inf"), _rank(name)))
    first, space, rest = text.partition(" ")
    text = first.translate(_DASHES) + space + rest
    if guidance := _OF_GUIDANCE.fullmatch(text):
        text = f"{guidance['sort']} {guidance['clause']} {guidance['rest'].rpartition(')')[2].strip()}".strip()
    if not (found := _NUMBERED.fullmatch(text)) or _CAPTION.match(found["prefix"]):
        return None
    parts = found["number"].removesuffix(found["letter"]).split(".")
    order = [_rank(part) for part in parts]
    if found["letter"]:
        order[-1] += _rank(found["letter"].upper()) / 100
    if parts[0].isalpha():
        order.insert(0, float("inf"))
    return Number(re.sub(r"[\s.-]", "", found["prefix"]), found["number"], found["title"] or "", tuple(order))


def _rank(name: str) -> float:
    """Roman numerals follow the letter I, so that annexes of either style are in order."""
    if name.isdigit():
        return int(name)
    return 9 + _ROMAN.index(name) / 100 if name in _ROMAN else ord(name[0]) - ord("A") + 1
