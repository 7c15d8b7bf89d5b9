"""A list of requirements, whatever file it came from."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from checker.importers.requirements.outline import parts_in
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
_DATE = re.compile(
    r"\d{4}-\d\d-\d\d.*|\d\d?/\d\d?/\d{2,4}|\d\d?\. ?\d\d?\. ?(?:19|20)\d\d|\d\d?[-. ]+[IVX]+"
    r"|\d\d?[-. ]+(?:Jan|Feb|Mar|Mrz|Apr|Ma[yi]|Jun|Jul|Aug|Sep|O[ck]t|Nov|De[cz])"
)
_FORMULA = re.compile(r"=.*|#[A-Z/0]+[!?]?")
_NAMES_AN_ID = re.compile(r"(?i:(?<![a-z])(?:p?uid|id|key|číslo|nummer)(?![a-z]))|[a-z]I[Dd]\b")
_LIKE_AN_ID = re.compile(r"(?=.*\d)(?=.*[^\d.,])\S{1,30}")
SUBPART = re.compile(r"(subpart|section|chapter|hlava|část|kapitola|abschnitt|kapitel|teil)\b", re.IGNORECASE)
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


def fields_named(names: Iterable[str], number_in: str | None = None) -> dict[str, str]:
    """For each field, the name among these that holds it. `number_in` is the only name that may hold the number."""
    if number_in:
        listed = list(names)
        others = fields_named(name for name in listed if name != number_in)
        others.pop("clause", None)
        return others | ({"clause": number_in} if number_in in listed else {})
    plain = {re.sub(r"[\W_]", "", name).casefold(): name for name in reversed(list(names))}
    found = {key: [plain[spelling] for spelling in known if spelling in plain] for key, known in FIELD_NAMES.items()}
    return {key: fitting[0] for key, fitting in found.items() if fitting}


def likely_id(rows: Sequence[Mapping[str, str]]) -> str | None:
    """Where no field has a known name for the number: the only one that is named like an id, or else looks like one."""
    values: dict[str, list[str]] = {}
    for row in rows:
        for name, value in row.items():
            values.setdefault(name, []).append(value)
    taken = fields_named(values).values()
    distinct = [name for name, found in values.items() if len(set(found)) == len(found) and name not in taken]
    named = [name for name in distinct if _NAMES_AN_ID.search(name)]
    alike = [name for name in distinct if len(values[name]) == len(rows) and all(map(_is_like_an_id, values[name]))]
    fitting = named or alike
    return fitting[0] if len(fitting) == 1 else None


def _is_like_an_id(value: str) -> bool:
    return bool(_LIKE_AN_ID.fullmatch(value)) and not _DATE.fullmatch(value)


def _fault_of(number: str) -> str | None:
    if not any(map(str.isalnum, number)):
        return "this requirement has no number; give it one, or remove it"
    if _DATE.fullmatch(number):
        return (
            f"a spreadsheet has made this number into the date {number}; format the column as text, and type it again"
        )
    if _FORMULA.fullmatch(number):
        return (
            f"the number is the formula {number}, without its value; calculate and save the sheet, or type the number"
        )
    return None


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
        if fault := _fault_of(number):
            problems.add(at, fault)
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
