"""Reads a pack's index, and what the pack says about its paragraphs: which rules cover them, and when they apply."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from checker.model.index import AcceptedStandard, Index, PageStart, Paragraph
from checker.model.packs import Applicability, Rule
from checker.model.problems import Problems, suggestion
from checker.reading.rules.declarations import read_expression
from checker.reading.scalars import is_true
from checker.reading.yaml_files.tree import Map, Text

Section = Mapping[Any, Any]
INDEX_SECTIONS = ("index", "clauses", "subparts", "groups", "coverage", "applicability")


def read_index(sections: Mapping[str, Any], problems: Problems) -> Index:
    """A subpart or a group runs from the clause that it is keyed by to the next of its kind."""
    heading, clauses, subparts, groups = (sections.get(key, {}) for key in INDEX_SECTIONS[:4])
    for first in (*subparts, *groups):
        if first not in clauses:
            problems.add(first.at, f"'{first}' is not in the index; key a heading by the first clause beneath it")
    paragraphs, subpart, group = {}, "", ""
    for clause, written in clauses.items():
        if clause in subparts:
            subpart, group = str(subparts[clause]), ""
        group = str(groups.get(clause, group))
        paragraphs[str(clause)] = _paragraph(str(clause), written, subpart, group)
    index = Index(
        paragraphs, is_true(heading.get("complete")), str(heading.get("source", "unconfirmed")),
        str(heading.get("note", "")).strip(), copy=str(sections.get("copy", "")),
        pages={str(clause): _page_starts(starts) for clause, starts in sections.get("pages", {}).items()},
    )  # fmt: skip
    if accepts := heading.get("accepts"):
        return replace(index, accepts=AcceptedStandard(str(accepts["standard"]), _texts(accepts, "within")))
    return index


def _page_starts(written: Map) -> tuple[PageStart, ...]:
    return tuple(PageStart(int(page), int(offset)) for page, offset in written.items())


def _paragraph(clause: str, written: Text | Map, subpart: str, group: str) -> Paragraph:
    if isinstance(written, Text):
        return Paragraph(clause, str(written), subpart, group)
    return Paragraph(
        clause, str(written["title"]), subpart, group, _texts(written, "means"), _texts(written, "parts"),
        is_true(written.get("reserved")), _texts(written, "accepted"), str(written.get("remark", "")),
        str(written.get("wording", "")).strip(),
    )  # fmt: skip


def read_coverage(
    written: Section, index: Index, rules: Mapping[str, Rule], problems: Problems
) -> dict[str, tuple[str, ...]]:
    """For each clause, the rules that show all of it: those that are listed, and every rule on loads that cites it."""
    on_loads = [rule for rule in rules.values() if rule.carried and not rule.advice]
    covering = {
        str(clause): tuple(dict.fromkeys([*map(str, names), *(rule.id for rule in on_loads if _cites(rule, clause))]))
        for clause, names in written.items()
    }
    for clause, names in written.items():
        _check_whole_or_part(clause, index, problems)
        if not covering[clause] and clause in index.paragraphs:
            problems.add(clause.at, f"no rule is listed, so {clause} would be shown by nothing; list its rules")
        for name in names:
            if name not in rules:
                problems.add(name.at, f"the pack has no rule '{name}'; {suggestion(name, rules)}")
            elif rules[name].advice:
                problems.add(name.at, f"{name} is only advice, and cannot show a paragraph; remove it here")
    return covering


def _cites(rule: Rule, clause: str) -> bool:
    """A rule on loads is always among those that cover its clause, so that no list can leave it out."""
    return rule.clause == clause or rule.clause.startswith(f"{clause}(")


def read_applicability(written: Section, index: Index, problems: Problems) -> tuple[Applicability, ...]:
    """The conditions under which a pack's paragraphs apply."""
    conditions = []
    for name, entry in written.items():
        for clause in entry["clauses"]:
            _check_whole_or_part(clause, index, problems)
        rule = Rule(
            str(name), "", str(name), "text", str(entry["applies_to"]), "declaration", entry.at,
            when=read_expression(entry["when"]), otherwise=str(entry["otherwise"]),
        )  # fmt: skip
        conditions.append(Applicability(rule, _texts(entry, "clauses")))
    return tuple(conditions)


def _check_whole_or_part(clause: Text, index: Index, problems: Problems) -> None:
    if (entry := index.entry(clause)) is None:
        problems.add(clause.at, f"clause {clause} is not in the pack's index; {suggestion(clause, index.paragraphs)}")
    elif clause not in (choices := [entry, *index.paragraphs[entry].sub_paragraphs]):
        problems.add(clause.at, f"{clause} is no paragraph and none of its `parts`; write {' or '.join(choices)}")


def _texts(written: Map, key: str) -> tuple[str, ...]:
    return tuple(map(str, written.get(key, ())))
