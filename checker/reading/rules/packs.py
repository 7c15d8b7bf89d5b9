"""Reads a rule pack: `pack.yaml`, the other files in its folder, and what they include."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from checker.model.conditions import AllOf, NamedCondition
from checker.model.expression import Expression
from checker.model.index import Index
from checker.model.kinds import Constant, Definition
from checker.model.packs import Pack, Rule
from checker.model.problems import Problems, refusal, suggestion
from checker.reading.rules.carried import read_carried, with_loads
from checker.reading.rules.concerns import CONCERN_SECTIONS, read_concerns
from checker.reading.rules.declarations import read_constant, read_definition, read_expression
from checker.reading.rules.formulas import read_formula
from checker.reading.rules.index import INDEX_SECTIONS, read_applicability, read_coverage, read_index
from checker.reading.rules.kind_groups import KindGroups, KindOutline
from checker.reading.rules.numbering import read_numbering, renumbered
from checker.reading.rules.own_text import overlaid
from checker.reading.rules.parts import ReadDocument, gather, merged, with_neighbours
from checker.reading.scalars import is_true, optional_text
from checker.reading.schemas import NUMBERING, OWN_TEXT, PACK, PACK_PART, RULE_NEEDS
from checker.reading.yaml_files.tree import Map, Text


class OwnCopy(NamedTuple):
    """The files with the project's copy of a standard, as `showcomply import` wrote it, and with its numbering."""

    text: Path | None
    numbering: Path | None


def read_pack(
    path: Path, read_document: ReadDocument, outlines: Callable[[], Mapping[str, KindOutline]], own: OwnCopy | None
) -> Pack:
    """The pack, with the project's own copy laid over it."""
    header = read_document(path, PACK)
    documents = gather(with_neighbours(path), read_document, PACK, PACK_PART)
    parts, problems = list(documents.values()), Problems()
    parameters: dict[str, Constant] = {}
    define: dict[str, dict[str, Definition]] = {}
    for name, declared in merged((part.get("parameters") for part in parts), problems).items():
        with problems.gathering():
            parameters[str(name)] = read_constant(name, declared)
    groups = KindGroups(parts, outlines, problems)
    for kind, section in groups.definitions():
        for name, declared in section.items():
            with problems.gathering():
                define.setdefault(kind, {})[str(name)] = read_definition(name, declared)
    rules = _read_rules(parts, groups, problems)
    _add_examples(rules, parts, problems)
    sections = {key: merged((part.get(key) for part in parts), problems) for key in INDEX_SECTIONS + CONCERN_SECTIONS}
    index = read_index(sections, problems)
    concerns = read_concerns(sections, index, rules, problems)
    text, numbering = own or (None, None)
    theirs = read_index(read_document(text, OWN_TEXT), problems) if text else None
    if theirs and not numbering:
        cited = [*(rule.clause for rule in rules.values()), *sections["coverage"]]
        cited += [clause for entry in sections["applicability"].values() for clause in entry["clauses"]]
        index = overlaid(index, theirs, cited)
    pack = Pack(
        str(header["standard"]),
        str(header["edition"]),
        str(header.get("title", header["standard"])),
        supplementary=is_true(header.get("supplementary")),
        files=tuple(documents),
        amends=tuple(map(str, header.get("amends", ()))),
        index=index,
        concerns=concerns,
        whole_design=tuple(str(kind) for part in parts for kind in part.get("whole_design", ())),
        cross_references=_texts(merged((part.get("cross_references") for part in parts), problems)),
        parameters=parameters,
        define=define,
        rules=tuple(rules.values()),
        coverage=read_coverage(sections["coverage"], index, rules, problems),
        applicability=read_applicability(sections["applicability"], index, problems),
    )
    for rule in pack.rules:
        if pack.clauses and pack.index_entry(rule.clause) is None:
            problems.add(rule.location, f"clause {rule.clause} is not in the pack's index; add it under `clauses`")
    if numbering:
        pack = _as_numbered(pack, read_numbering(read_document(numbering, NUMBERING), index, theirs, problems), theirs)
    problems.refuse_if_any()
    return pack


def _as_numbered(ours: Pack, numbers: Mapping[str, str], theirs: Index | None) -> Pack:
    pack = renumbered(ours, numbers)
    cited = [*(rule.clause for rule in pack.rules), *pack.coverage]
    cited += [clause for entry in pack.applicability for clause in entry.clauses]
    return replace(pack, index=overlaid(pack.index, theirs, cited) if theirs else replace(pack.index, is_imported=True))


def _read_rules(parts: list[Map], groups: KindGroups, problems: Problems) -> dict[str, Rule]:
    """A rule that is written for one kind replaces the rule of that id which a group by part would give it."""
    templates = merged((part.get("templates") for part in parts), problems)
    listed = [written for part in parts for written in part.get("rules", ())]
    written_ids = {written.get("id") for written in listed}
    rules: dict[str, Rule] = {}
    for written in listed:
        with problems.gathering():
            whole = _with_template(written, templates)
            for keys in groups.rules(whole, written):
                if groups.is_by_part(whole["applies_to"]) and keys["id"] != whole["id"] and keys["id"] in written_ids:
                    continue
                rule = _read_rule(written, keys)
                if (first := rules.setdefault(rule.id, rule)) is not rule:
                    problems.add(rule.location, f"the id {rule.id} is already used at {first.location}; change one")
    return rules


def _add_examples(rules: dict[str, Rule], parts: list[Map], problems: Problems) -> None:
    """A pack's own examples stand beside those that its rules take from shared templates."""
    for name, examples in (entry for part in parts for entry in part.get("examples", {}).items()):
        if name in rules:
            rules[name] = replace(rules[name], examples=(*rules[name].examples, *examples))
        else:
            problems.add(name.at, f"the pack has no rule '{name}'; {suggestion(name, rules)}")


def _texts(entries: dict[Any, Any]) -> dict[str, str]:
    return {str(key): str(value) for key, value in entries.items()}


def _with_template(written: Map, templates: dict[Any, Any]) -> dict[str, Any]:
    like = written.get("like")
    if like is not None and like not in templates:
        raise refusal(like.at, f"unknown template '{like}'; {suggestion(like, templates)}")
    keys = {**templates.get(like, {}), **written}
    if lacking := [key for key in RULE_NEEDS if key not in keys]:
        raise refusal(written.at, f"this rule lacks {', '.join(lacking)}; add what is missing")
    return keys


def _read_rule(written: Map, keys: dict[str, Any]) -> Rule:
    rule = Rule(
        **{key: str(keys[key]) for key in RULE_NEEDS},
        location=written.at,
        require=with_loads(_read_requirement(keys.get("require")), keys.get("carried")),
        carried=read_carried(keys.get("carried")),
        when=read_expression(keys.get("when")),
        otherwise=optional_text(keys.get("otherwise")),
        advice=is_true(keys.get("advice")),
        note=optional_text(keys.get("note")),
        mode=optional_text(keys.get("mode")),
        strength=is_true(keys["strength"]) if "strength" in keys else None,
        examples=tuple(keys.get("examples", ())),
    )
    if rule.require is None and not rule.needs_evidence:
        raise refusal(
            written.at, f"{rule.id} checks nothing; give it `require`, or the means test, inspection or review"
        )
    return rule


def _read_requirement(written: Text | Map | None) -> Expression | None:
    if not isinstance(written, Map):
        return read_expression(written)
    conditions = [
        NamedCondition(str(name), read_formula(name, entry["check"]), " ".join(entry["says"].split()))
        for name, entry in written.items()
    ]
    return AllOf.joining(conditions)
