"""Writes an imported list of requirements into a project's folder of rules, and says where our index differs."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import yaml

from checker.importers.requirements.content import RequirementList
from checker.model.index import Index, Paragraph
from checker.model.packs import Pack
from checker.system.files import file_hash

_HEADER = "# Written by `showcomply import`, which replaces this file. The wording is its publisher's.\n"
_PREFIXED = re.compile(r"(\D*?[\s.§]+)(\d.*)")


_NUMBERING_HEADER = """\
# After each of our paragraphs, write the number that it has in your copy. A blank one keeps our number.
# A number that is filled in already has the same title in your copy. Check it.
numbering:
"""


def without_prefix(listed: RequirementList, ours: Index) -> RequirementList:
    """Without a prefix such as 'CS-VLA ' or '§ ', where our index has none."""
    paragraphs = listed.paragraphs
    split = [
        _PREFIXED.fullmatch(paragraph.clause) for paragraph in paragraphs if paragraph.clause not in ours.paragraphs
    ]
    prefixes = Counter(match[1] for match in split if match and match[2] in ours.paragraphs)
    prefix = prefixes.most_common(1)[0][0] if prefixes else ""
    plain = [paragraph._replace(clause=paragraph.clause.removeprefix(prefix)) for paragraph in paragraphs]
    pages = {clause.removeprefix(prefix): starts for clause, starts in listed.pages.items()}
    return replace(listed, paragraphs=plain, pages=pages)


def numbering_file(ours: Pack, listed: RequirementList) -> bytes:
    """A map from our numbers to theirs, for the project to fill in."""
    by_title: dict[tuple[str, ...], list[str]] = {}
    for paragraph in listed.paragraphs:
        by_title.setdefault(tuple(_words(paragraph.title)), []).append(paragraph.clause)
    lines = []
    for clause, paragraph in ours.index.paragraphs.items():
        alike = by_title.get(tuple(_words(paragraph.title)), [])
        number = alike[0] if len(alike) == 1 else ""
        lines.append(f"  {json.dumps(clause)}: {json.dumps(number)} # {paragraph.full_title}\n")
    return (_NUMBERING_HEADER + "".join(lines)).encode()


def text_file(listed: RequirementList, origin: Path) -> bytes:
    """The index with its wording, as a folder of rules holds it."""
    paragraphs = listed.paragraphs
    neighbours = list(zip([Paragraph("", ""), *paragraphs], paragraphs, strict=False))
    document = {
        "index": {"complete": listed.is_whole, "source": "text", "note": f"The project imported {origin.name}."},
        "copy": f"{origin.name}, {file_hash(origin)}",
        "subparts": {
            paragraph.clause: paragraph.subpart
            for before, paragraph in neighbours
            if paragraph.subpart not in ("", before.subpart)
        },
        "groups": {
            paragraph.clause: paragraph.group
            for before, paragraph in neighbours
            if paragraph.group and (paragraph.subpart, paragraph.group) != (before.subpart, before.group)
        },
        "clauses": {paragraph.clause: _entry(paragraph) for paragraph in paragraphs},
        "pages": {clause: dict(starts) for clause, starts in listed.pages.items()},
    }
    return (_HEADER + _dumped({key: section for key, section in document.items() if section})).encode()


def pack_file(standard: str, edition: str, title: str) -> bytes:
    """The pack of a standard that we do not bundle, without any rules."""
    header = "# The index is in the folder `texts`. Parameters and rules go here.\n"
    return (header + _dumped({"standard": standard, "edition": edition, "title": title})).encode()


def differences(ours: Index, listed: RequirementList) -> Iterator[str]:
    """Each paragraph that only one index has, and each title that differs."""
    theirs = {paragraph.clause: paragraph for paragraph in listed.paragraphs}
    for clause, paragraph in theirs.items():
        if (known := ours.paragraphs.get(clause)) is None:
            yield f"{clause} {paragraph.title}: ours lacks it"
        elif _words(known.title) != _words(paragraph.title):
            yield f"{clause}: ours has the title '{known.title}', and yours '{paragraph.title}'"
    absent = [paragraph for paragraph in ours.paragraphs.values() if paragraph.clause not in theirs]
    if listed.is_whole:
        yield from (f"{paragraph.clause} {paragraph.title}: yours lacks it" for paragraph in absent)
    elif absent:
        yield f"yours lacks {len(absent)} of ours, which stay: {', '.join(paragraph.clause for paragraph in absent)}"
    if [their for their in theirs if their in ours.paragraphs] != [
        paragraph for paragraph in ours.paragraphs if paragraph in theirs
    ]:
        yield "the order differs"


def _words(title: str) -> list[str]:
    return re.findall(r"\w+", title.casefold())


def _entry(paragraph: Paragraph) -> dict[str, Any]:
    keys = {
        "means": list(paragraph.means),
        "parts": list(paragraph.parts),
        "reserved": paragraph.reserved,
        "wording": paragraph.wording,
    }
    return {"title": paragraph.title} | {key: value for key, value in keys.items() if value}


class _Dumper(yaml.SafeDumper):
    def represent_str(self, data: str) -> yaml.ScalarNode:
        return self.represent_scalar("tag:yaml.org,2002:str", data, style="|" if "\n" in data else None)


_Dumper.add_representer(str, _Dumper.represent_str)


def _dumped(document: dict[str, Any]) -> str:
    return yaml.dump(document, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=120)
