"""Tells what a line of words in an F06 file is."""

import re
from functools import lru_cache
from typing import Any, Literal

from checker.importers.nastran.forces import Layout

Meaning = Literal[
    "end", "page", "fatal", "message", "heading", "output for", "subcase", "state", "titles", "history", "remark",
    "row", "",
]  # fmt: skip

# The first pattern that fits decides. A 0 or a 1 in the first column feeds the paper.
_MEANINGS: dict[Meaning, str] = {
    "end": r"[01\f ]*+(?:\* \* \* END OF JOB|>> MYSTRAN END)",
    "page": r"1(?: |$)|\f",
    "fatal": r"[0 ]*+(?:(?:\*{3}|\^{3}).*FATAL +(?:MESSAGE|ERROR)|\*ERROR\b|\** *STOPPED PROBLEM)",
    "message": r"[0 ]*+(?:\*{3}|\^{3}) ",
    "heading": r"[0 ]\s*+([A-Z] [A-Z] [A-Z] +[A-Z]\b.*)",
    "output for": r" OUTPUT FOR (SUBCASE|EIGENVECTOR|CRAIG-BAMPTON DOF) +([0-9]+)",
    # After the label, which may speak of subcases too.
    "subcase": r"(?:0|0?\s*+(?:\S++\s++)*?\S++\s)?\s++(SUBCASE|SUBCOM|SYM|SYMCOM|REPCASE|RANDOM) +([0-9]+)"
    r"(?: +(?:STEP|\$).*)?\s*$",
    "state": r"0?\s*+(LOAD STEP|LOAD FACTOR|TIME|FREQUENCY|(?:COMPLEX )?EIGENVALUE|CYCLES|MODE) *= *"
    r"([-+]?\.?[0-9][-+.0-9E]*)",
    "titles": r"(?i)[0 ]\s*+((?:ELEMENT|ID)\b.*)",
    "history": r"[0 ]\s*+(TIME|FREQUENCY)\b",
    "remark": r"[0 ]\s*+(\(.*\))",
    "row": r"[0 ] *+[0-9]+ |(?! *+(?:MAX|MIN|ABS)\b)[^=]*[0-9]E[+-][0-9]",
}
_PATTERNS = {meaning: re.compile(pattern) for meaning, pattern in _MEANINGS.items()}
_PAGE_NUMBER = re.compile(r"\sPAGE +[0-9]+\s*$")


@lru_cache(maxsize=256)  # each page repeats most of them
def meaning_of(line: str) -> tuple[Meaning, tuple[Any, ...]]:
    """With the parts that its pattern picks out."""
    if "PAGE" in line and _PAGE_NUMBER.search(line) and "END OF JOB" not in line:
        return "page", ()
    for meaning, pattern in _PATTERNS.items():
        if match := pattern.match(line):
            return meaning, match.groups()
    return "", ()


@lru_cache(maxsize=64)
def layout_titled(line: str) -> Layout | None:
    """The layout of the table that this title line starts, or None."""
    titles = " ".join(line.upper().split())
    if titles.endswith(("FORCE-X FORCE-Y FORCE-Z MOMENT-X MOMENT-Y MOMENT-Z", "XE YE ZE XE YE ZE")):
        return Layout.SPRING
    if "GRID LENGTH" in titles:
        return Layout.BEAM_STATION
    if "STATION" in titles:
        return Layout.BAR_STATION
    return Layout.BAR if re.search("BEND-MOMENT END.A", titles) else None
