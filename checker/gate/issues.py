"""Tells whether one edition, revision or document comes after another."""

import re
from typing import NamedTuple

from checker.model.placeholders import is_to_come

# These words say nothing about which revision it is, or stand for the one before the first.
_FILLERS = ("rev", "revision", "issue", "iss", "v", "version", "draft", "initial", "nc")
_LONGEST_LETTERS = 2  # Z is followed by AA, but no word is followed by another


class Issue(NamedTuple):
    """One issue of a document. `file` is the hash of its file, if it has one."""

    reference: str
    revision: str
    date: str
    file: str

    def is_same_document(self, other: "Issue") -> bool:
        """Whether both have one reference or one file."""
        return is_spelt_alike(self.reference, other.reference) or (bool(self.file) and self.file == other.file)

    def supersedes(self, old: "Issue") -> bool:
        """Whether it is a later revision or another document, is no older, and has another file if `old` had one."""
        if old.file and self.file in ("", old.file):
            return False
        if self.date < old.date[: len(self.date)] or is_to_come(self.reference):
            return False
        return not is_spelt_alike(self.reference, old.reference) or is_later_revision(self.revision, old.revision)


def is_spelt_alike(first: str, second: str) -> bool:
    """`Rev. 02` is no other revision than `2`, nor `TR 7` another document than `TR-7`."""
    return _words(first) == _words(second)


def is_later_revision(new: str, old: str) -> bool:
    """B is after A, 1.10 after 1.9 and B1 after B. A letter and a number are in no known order."""
    if is_to_come(new):
        return False
    for now, was in zip(_words(new), _words(old), strict=False):
        if now != was:
            are_numbers = now.isdecimal() and was.isdecimal()
            are_letters = now.isalpha() and was.isalpha() and len(now) <= _LONGEST_LETTERS
            return (are_numbers or are_letters or was == "0") and (len(now), now) > (len(was), was)
    return len(_words(new)) > len(_words(old))


def is_later_edition(new: str, old: str) -> bool:
    """A year decides where there is one. Otherwise 1.9 is before 1.10, and A before B."""
    return _edition_numbers(new) > _edition_numbers(old)


def _words(text: str) -> list[str]:
    words = re.findall(r"\d+|[^\W\d_]+", text.casefold())
    kept = [word for word in words if word not in _FILLERS or words == ["v"]]
    return [word.lstrip("0") or "0" for word in kept]


def _edition_numbers(edition: str) -> list[tuple[int, str]]:
    parts = re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", edition) + re.findall(r"\d+|\b[A-Z]\b", edition)
    return [(int(part), "") if part.isdecimal() else (0, part) for part in parts]
