"""Small pieces of text that several parts of the document share."""

import hashlib
import posixpath
import re
from collections.abc import Iterable
from typing import Literal

from checker.model.findings import Finding
from checker.model.names import capitalised
from checker.model.packs import Pack
from checker.model.problems import Location
from checker.model.reasons import joined
from checker.model.trace import Node
from checker.reports.document.parts import Badge, Header, Inline, Maths, Styled
from checker.reports.maths.boxes import Symbol

_TONES: dict[str, Literal["good", "bad", "doubt", "waived"]] = {
    **dict.fromkeys(("pass", "current", "text", "confirmed by the project"), "good"),
    **dict.fromkeys(("fail", "error", "failed", "expired", "exceeded"), "bad"),
    **dict.fromkeys(("open", "stale", "unsealed", "pending", "lapsed", "unconfirmed"), "doubt"),
    **dict.fromkeys(("waived", "applied"), "waived"),
}


def badge(word: str) -> Badge:
    """A status, as reports mark it."""
    return Badge(word.replace("-", " "), _TONES.get(word, "neutral"))


def header(text: str, share: float = 0, *, is_numeric: bool = False) -> Header:
    """The head of a table's column."""
    return Header([text], share, is_numeric)


def code(text: object) -> Styled:
    """The text, set as code."""
    return Styled(str(text), "code")


def place(location: Location) -> str:
    """Without the detour through the case's folder that a project's own rules are read by."""
    return posixpath.normpath(str(location))


def aside(*texts: str | None) -> list[Inline]:
    """The texts, set as a quiet remark."""
    return [Styled(" ".join(text.split()), "aside") for text in texts if text]


def in_quotes(text: str) -> str:
    """A description on one line, with quotation marks for its backticks."""
    return re.sub(r"`([^`]+)`", r"“\1”", " ".join(text.split()))


def symbol_of(node: Node) -> list[Inline]:
    """The value's symbol, set as maths."""
    return [Maths(Symbol.of(node.symbol))] if node.symbol else []


def title_of(pack: Pack) -> str:
    """The standard's title, as reports cite it."""
    return pack.title if pack.edition in pack.title else f"{pack.title}, edition {pack.edition}"


def short_name(pack: Pack) -> str:
    """As its title spells it, such as CS-VLA for cs-vla."""
    if spelt := re.search(rf"\b{re.escape(pack.standard)}\b", pack.title, re.IGNORECASE):
        return capitalised(spelt[0])
    if re.search(r"\d", pack.standard):
        return pack.standard.upper()
    return _as_an_acronym(pack.standard, pack.title) or capitalised(pack.standard)


def _as_an_acronym(name: str, title: str) -> str | None:
    """The name in the letters of the title's first words, such as EuRoC for European Rocketry Challenge."""
    spelt, rest = "", name.lower()
    for word in title.split():
        if not (shared := len(posixpath.commonprefix([word.lower(), rest]))):
            break
        # A word gives two letters at most, so that the next one has its share.
        spelt, rest = spelt + word[: min(shared, 2)], rest[min(shared, 2) :]
    return None if rest else spelt


def item_title(name: str) -> str:
    """The item's name, as a heading has it."""
    return capitalised(name.replace("_", " ").strip() or name)


def listed(parts: Iterable[Inline]) -> tuple[Inline, ...]:
    """The parts, one after the other with a separator."""
    return joined((part,) for part in parts)


def runs_of(numbers: Iterable[int]) -> tuple[tuple[int, int], ...]:
    """Rising numbers as runs, each with its first and its last."""
    runs: list[tuple[int, int]] = []
    for number in numbers:
        first = runs.pop()[0] if runs and runs[-1][1] == number - 1 else number
        runs.append((first, number))
    return tuple(runs)


def anchor(*names: str) -> str:
    """A link target that depends only on the names, so that it holds from one revision to the next."""
    return "--".join(_slug(name) for name in names if name)


def finding_anchor(finding: Finding) -> str:
    """The address of a finding within the report."""
    return anchor(finding.rule, finding.item or finding.standard)


def _slug(name: str) -> str:
    slug = "-".join(re.findall(r"[A-Za-z0-9_.]+", name))
    return slug if slug == name else f"{slug}-{hashlib.sha256(ascii(name).encode()).hexdigest()[:6]}".lstrip("-")
