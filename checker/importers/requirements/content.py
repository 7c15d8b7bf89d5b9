"""A list of requirements, whatever file it came from."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from string import ascii_lowercase

from checker.model.index import MEANS, PageStart, Paragraph
from checker.model.problems import Location, Problems

# What lists call each field, without spaces and signs. The earlier name wins where a list has several.
FIELD_NAMES = {
    "clause": (
        "clause", "paragraph", "para", "number", "requirementid", "reqid", "reqifforeignid", "id", "uid", "identifier",
        "section", "reference", "ref", "no", "nr",
    ),
    "title": ("title", "reqifname", "name", "heading", "subject", "reqifchaptername"),
    "wording": ("wording", "text", "reqiftext", "requirementtext", "requirement", "objecttext", "description"),
    "subpart": ("subpart", "chapter"),
    "group": ("group",),
    "means": ("means", "meansofcompliance", "moc", "mc"),
}  # fmt: skip
_SUB_PARAGRAPH = re.compile(r"(.*?\w)\s*(\(([a-z]|\d{1,2})\)(?:\s*\(\w+\))*)")
_LETTERED = re.compile(r"^(?:\(([a-z])\)|([a-z])[.)]) ", re.MULTILINE)
_ROMAN = set("ivx")
_TITLE_LENGTH = 70


@dataclass(frozen=True)
class RequirementList:
    """`is_whole` says that it is all of the standard. `passed_over` names what the file holds besides."""

    paragraphs: Sequence[Paragraph]
    title: str = ""
    standard: str = ""
    edition: str = ""
    is_whole: bool = False
    passed_over: Sequence[str] = ()
    pages: Mapping[str, tuple[PageStart, ...]] = field(default_factory=dict)


def fields_named(names: Iterable[str]) -> dict[str, str]:
    """For each field, the name among these that holds it."""
    plain = {re.sub(r"[\W_]", "", name).casefold(): name for name in reversed(list(names))}
    found = {key: [plain[spelling] for spelling in known if spelling in plain] for key, known in FIELD_NAMES.items()}
    return {key: fitting[0] for key, fitting in found.items() if fitting}


def parts_in(wording: str) -> tuple[str, ...]:
    """The letters of its sub-paragraphs. None if one is skipped, since the rest must not pass for the whole."""
    letters: list[str] = []
    for found in _LETTERED.finditer(wording):
        letter = found[1] or found[2]
        if ascii_lowercase.index(letter) == len(letters):
            letters.append(letter)
        elif letter not in (*letters, *_ROMAN):
            return ()
    return tuple(letters) if len(letters) > 1 else ()


def describes_documents(names: Iterable[str]) -> bool:
    """A checklist comes with a document register, which has numbers and titles too."""
    return {"Reference", "Revision", "Outcome"} <= set(names)


def paragraphs_from(records: Iterable[tuple[Location, Mapping[str, str]]]) -> list[Paragraph]:
    """A row for a sub-paragraph, such as 301(a), adds its wording to the paragraph."""
    paragraphs: dict[str, Paragraph] = {}
    problems, seen = Problems(), dict[str, Location]()
    for at, record in records:
        number, title = (" ".join(record.get(key, "").split()) for key in ("clause", "title"))
        wording = record.get("wording", "").strip()
        means = [f"MC{digits}" for digits in re.findall(r"\d+", record.get("means", ""))]
        if not any(map(str.isalnum, number)):
            problems.add(at, "this requirement has no number; give it one, or remove it")
        elif seen.setdefault(number, at) is not at:
            problems.add(at, f"{number} is already listed at {seen[number]}; keep one")
        elif not MEANS.keys() >= set(means) or (record.get("means", "").strip(" -–") and not means):
            problems.add(at, f"the means '{record['means']}' cannot be read; write codes from MC0 to MC9")
        else:
            clause, part, letter = found.groups() if (found := _SUB_PARAGRAPH.fullmatch(number)) else (number, "", "")
            subpart, group = (" ".join(record.get(key, "").split()) for key in ("subpart", "group"))
            known = paragraphs.get(clause) or Paragraph(clause, title or opening_of(wording) or clause, subpart, group)
            lines = filter(None, [known.wording, f"{part} {wording or title}" if part else wording])
            if part:
                known = known._replace(parts=tuple(dict.fromkeys([*known.parts, letter])))
            elif title:  # the paragraph's own row may follow those of its parts
                known = known._replace(title=title)
            paragraphs[clause] = known._replace(wording="\n".join(lines), means=tuple(sorted({*known.means, *means})))
    problems.refuse_if_any()
    return [_with_all_parts(paragraph) for paragraph in paragraphs.values()]


def _with_all_parts(paragraph: Paragraph) -> Paragraph:
    """Some sub-paragraphs may have rows, and others be only in the paragraph's text."""
    return paragraph._replace(parts=tuple(dict.fromkeys([*parts_in(paragraph.wording), *paragraph.parts])))


def opening_of(wording: str) -> str:
    """The first words, which stand in for a title."""
    line = " ".join(wording.split())
    return line if len(line) <= _TITLE_LENGTH else line[:_TITLE_LENGTH].rsplit(" ", 1)[0] + " …"
