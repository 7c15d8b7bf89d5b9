"""Reads a case's `checklist`, and ties its evidence to the paragraphs that it shows."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from checker.model.cases import Evidence
from checker.model.entries import Citation, Entries, Entry
from checker.model.packs import Pack
from checker.model.placeholders import says_nothing
from checker.model.problems import Location, Problems, refusal, suggestion
from checker.reading.paths import file_named
from checker.reading.scalars import read_date
from checker.reading.yaml_files.tree import Map, Text, map_at

_TEXTS = ("statement", "verified_by", "not_applicable", "note", "adds", "title")
# "No floats" is a reason, but "No" and "No, see the report" are not.
_APPLIES = re.compile(
    r"(?:no?|false|0|off|not n/?a|(?:it )?(?:still )?(?:applies|does apply|(?:is )?applicable))"
    r"(?:\s*[,.;:!(–—]|\s+-|$).*",
    re.IGNORECASE | re.DOTALL,
)


class ChecklistReader:
    def __init__(
        self, basis: Sequence[Pack], folder: Path, read_evidence: Callable[[str, Map], Evidence], problems: Problems
    ) -> None:
        self._indexes = {pack.standard: pack.checklist_index for pack in basis}
        self._folder, self._read_evidence, self._problems = folder, read_evidence, problems
        self._added: set[Citation] = set()
        self._cleared: Mapping[tuple[Citation, str], Location] = {}

    def read(self, section: Mapping[str, Any], evidence: Iterable[tuple[Text, Map]]) -> tuple[Entries, list[Evidence]]:
        """`evidence` is that of the case, as written. It is read here with that of the workbook."""
        rows, documents, workbook = list(section.get("paragraphs", ())), list(evidence), None
        if "workbook" in section:
            from checker.reading.checklist.workbook import read_workbook

            with self._problems.gathering():
                workbook = file_named(section["workbook"], self._folder)
                typed = read_workbook(workbook, self._problems)
                rows, documents, self._cleared = rows + typed.entries, documents + typed.documents, typed.cleared
        register = self._register(documents)
        entries = self._entries(rows, [evidence for evidence, _ in register])
        return Entries(entries, workbook), [
            self._with_paragraphs(evidence, claims, entries) for evidence, claims in register
        ]

    def _register(self, documents: Sequence[tuple[Text, Map]]) -> list[tuple[Evidence, list[Map]]]:
        """Each document, and its claims on paragraphs. They wait until the added rows are known."""
        register: dict[str, tuple[Evidence, list[Map]]] = {}
        for name, written in documents:
            claims = [show for show in written.get("shows", ()) if isinstance(show, Map) and "clause" in show]
            of_rules = [show for show in written.get("shows", ()) if show not in claims]
            with self._problems.gathering():
                if name in register:
                    raise refusal(name.at, f"{name} is already given at {register[name][0].location}; keep one")
                register[name] = self._read_evidence(name, map_at(written | {"shows": of_rules}, written.at)), claims
        return list(register.values())

    def _entries(self, written: Sequence[Map], evidence: Sequence[Evidence]) -> dict[Citation, Entry]:
        merged: dict[Citation, dict[str, Any]] = {}
        for row in sorted(written, key=lambda entry: "adds" not in entry):
            with self._problems.gathering():
                known = merged.setdefault(self._addition(row) if "adds" in row else self._whole_paragraph(row), {})
                for key, value in row.items():
                    if _plain(known.setdefault(key, value)) != _plain(value):
                        raise refusal(value.at, f"this is given otherwise at {known[key].at}; keep one")
        entries = {}
        for cited, keys in merged.items():
            with self._problems.gathering():
                entries[cited] = self._entry(cited, keys, evidence)
        return entries

    def _entry(self, cited: Citation, keys: dict[str, Any], evidence: Sequence[Evidence]) -> Entry:
        keys = self._as_meant(cited, keys)
        for key in _TEXTS:
            if key in keys and not keys[key].strip():
                raise refusal(keys[key].at, f"'{key}' is blank; fill it in or remove it")
        if "title" in keys and "adds" not in keys:
            raise refusal(keys["title"].at, "only a row that the project adds has a title; remove it, or give `adds`")
        if "not_applicable" in keys and says_nothing(keys["not_applicable"]):
            raise refusal(
                keys["not_applicable"].at, "this gives no reason why it does not apply; write one, or remove it"
            )
        replaces = keys.get("replaces")
        if replaces is not None and keys.get("adds") != "equivalent-safety":
            raise refusal(replaces.at, "only an equivalent-safety finding replaces a paragraph; remove this")
        if replaces is not None and replaces not in (paragraphs := self._indexes[cited.standard].paragraphs):
            mend = suggestion(replaces, paragraphs)
            raise refusal(replaces.at, f"{cited.standard} has no paragraph '{replaces}'; {mend}")
        named = [(name, _document_named(name, evidence)) for name in keys.get("documents", ())]
        return Entry(
            means=tuple(sorted(set(map(str, keys.get("means", ()))))),
            documents=tuple(found or str(name) for name, found in named),
            planned=tuple(str(name) for name, found in named if found is None),
            verified_on=str(read_date(keys["verified_on"])) if "verified_on" in keys else "",
            replaces=str(replaces or ""),
            **{key: str(keys.get(key, "")).strip() for key in _TEXTS},
        )

    def _as_meant(self, cited: Citation, keys: dict[str, Any]) -> dict[str, Any]:
        """'Not applicable: no' says that it applies, and a cell that was cleared withdraws what it held."""
        if _APPLIES.fullmatch(keys.get("not_applicable", "").strip()):
            keys = {key: value for key, value in keys.items() if key != "not_applicable"}
        for key, value in keys.items():
            if cell := self._cleared.get((cited, key)):
                mend = "remove it there too, or fill the cell in again"
                raise refusal(cell, f"this cell is cleared, but the case gives its entry at {value.at}; {mend}")
        return keys

    def _with_paragraphs(self, evidence: Evidence, claims: list[Map], entries: dict[Citation, Entry]) -> Evidence:
        shown = [cited for cited, entry in entries.items() if evidence.id in entry.documents]
        for claim in claims:
            with self._problems.gathering():
                shown.append(self._citation(claim))
        return replace(evidence, paragraphs=tuple(dict.fromkeys(shown)))

    def _addition(self, written: Map) -> Citation:
        clause, standards = written["clause"], self._standards(written)
        if len(standards) > 1:
            raise refusal(written.at, f"say which standard {clause} adds to; choose from {', '.join(standards)}")
        if clause in self._indexes[standards[0]].paragraphs:
            raise refusal(clause.at, f"{standards[0]} has a paragraph {clause}; give the added row a number of its own")
        if "title" not in written:
            raise refusal(written.at, f"{clause} is added without a title; give one")
        self._added.add(cited := Citation(standards[0], str(clause)))
        return cited

    def _whole_paragraph(self, written: Map) -> Citation:
        cited = self._citation(written)
        if cited not in self._added and (entry := self._indexes[cited.standard].entry(cited.clause)) != cited.clause:
            mend = f"write {entry}, and name a sub-paragraph under `shows` of its evidence"
            raise refusal(written["clause"].at, f"a row is a whole paragraph; {mend}")
        return cited

    def _citation(self, written: Map) -> Citation:
        """The standard may be left out where only one of the basis has the clause."""
        clause, standards = written["clause"], self._standards(written)
        having = [standard for standard in standards if self._has(Citation(standard, clause))]
        if len(having) > 1:
            raise refusal(clause.at, f"{' and '.join(having)} each have a paragraph {clause}; add `standard`")
        if not having:
            known = [number for standard in standards for number in self._indexes[standard].paragraphs]
            trouble = f"'{clause}' is no paragraph of {' or '.join(standards)}, and no row that the project adds"
            raise refusal(clause.at, f"{trouble}; {suggestion(clause, known)}")
        return Citation(having[0], str(clause))

    def _has(self, cited: Citation) -> bool:
        index = self._indexes[cited.standard]
        if cited in self._added:
            return True
        if (entry := index.entry(cited.clause)) is None:
            return False
        # Where the parts are known, a letter beyond them is a slip. And 23.65 is no part of a paragraph 23.
        parts = index.paragraphs[entry].sub_paragraphs or [f"{entry}("]
        return cited.clause == entry or cited.clause.startswith(tuple(parts))

    def _standards(self, written: Map) -> list[str]:
        if (standard := written.get("standard")) is None:
            return list(self._indexes)
        if standard not in self._indexes:
            mend = f"add it there, or {suggestion(standard, self._indexes)}"
            raise refusal(standard.at, f"'{standard}' is not in the basis; {mend}")
        return [str(standard)]


def _document_named(name: Text, evidence: Sequence[Evidence]) -> str | None:
    """A document is named by its id, or by a reference that only it has."""
    if any(entry.id == name for entry in evidence):
        return str(name)
    fitting = [entry.id for entry in evidence if entry.reference == name]
    return fitting[0] if len(fitting) == 1 else None


def _plain(value: Any) -> Any:
    return re.sub(r"\s+", " ", value).strip() if isinstance(value, str) else sorted(value)
