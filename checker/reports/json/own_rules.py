"""What the project's own packs, kinds, functions and imported texts say, so that the gate can tell what changed."""

import dataclasses
import json
from collections.abc import Mapping
from typing import Any

from checker.model.expression import Expression
from checker.model.kinds import Catalogue, Kind
from checker.model.packs import Pack
from checker.model.result import CaseResult
from checker.reports.shared.hashes import own_function_hashes
from checker.system.files import text_hash

# No verdict rests on these. A value is recorded by its text, and an edition with the basis.
_LEFT_OUT = {
    "location", "files", "examples", "plots", "report", "topics", "description", "symbol", "note", "otherwise", "says",
    "subpart", "group", "cross_references", "load_tables", "value", "default", "python_class", "id", "name", "standard",
    "edition", "title", "is_imported", "copy", "pages", "load_report", "load_line", "test_plan", "looked_up",
    "case_words",
}  # fmt: skip
_LONGEST_TEXT = 100


def own_rules_of(result: CaseResult) -> dict[str, dict[str, dict[str, str]]]:
    """By pack or kind, by entry and by key: what it says, or a digest of that."""
    owners = {}
    for rules in result.own_rules:
        if isinstance(rules, Kind):
            owners[f"kinds/{rules.name}"] = _entries(_members(rules))
        else:
            owners[rules.standard] = _pack_entries(rules)
    for pack in result.case.basis:
        if pack.index.is_imported and pack.standard not in owners:
            owners[f"texts/{pack.standard}"] = _paragraph_entries(pack)
    for subject, digest in own_function_hashes(result).items():
        owners[f"functions/{subject}"] = {"source": {"hash": digest}}
    return dict(sorted(owners.items()))


def _pack_entries(pack: Pack) -> dict[str, dict[str, str]]:
    sections = _members(pack) | {
        "rules": {rule.id: rule for rule in pack.rules},
        "define": {f"{kind}.{name}": formula for kind, own in pack.define.items() for name, formula in own.items()},
        "applicability": {condition.rule.id: condition for condition in pack.applicability},
        "index": dataclasses.replace(pack.index, paragraphs={}),
    }
    return _entries(sections) | _paragraph_entries(pack)


def _paragraph_entries(pack: Pack) -> dict[str, dict[str, str]]:
    entries = {}
    for clause, paragraph in pack.index.paragraphs.items():
        keys = _keys(paragraph._replace(clause="")) | {"title": _text(paragraph.title)}
        if paragraph.wording:  # it is the publisher's, and no report quotes it
            keys["wording"] = text_hash(" ".join(paragraph.wording.split()))[:23]
        entries[f"paragraphs/{clause}"] = keys
    return entries


def _entries(sections: Mapping[str, Any]) -> dict[str, dict[str, str]]:
    entries: dict[str, dict[str, str]] = {}
    for section, content in sections.items():
        if isinstance(content, Mapping):
            entries |= {f"{section}/{name}": _keys(entry) for name, entry in content.items()}
        else:
            entries[section] = _keys(content)
    return entries


def _keys(entry: Any) -> dict[str, str]:
    plain = _plain(entry)
    return {key: _text(part) for key, part in plain.items()} if isinstance(plain, dict) else {"value": _text(plain)}


def _text(plain: Any) -> str:
    text = plain if isinstance(plain, str) else json.dumps(plain, sort_keys=True, ensure_ascii=False)
    return text if len(text) <= _LONGEST_TEXT else text_hash(text)[:23]


def _members(record: Any) -> dict[str, Any]:
    """Empty fields are left out, so that a release which adds one changes nothing."""
    names = record._fields if isinstance(record, tuple) else [member.name for member in dataclasses.fields(record)]  # type: ignore[attr-defined]
    return {name: getattr(record, name) for name in names if name not in _LEFT_OUT and getattr(record, name)}


def _plain(part: Any) -> Any:
    if isinstance(part, Expression):
        return "".join(part.text.split())
    if isinstance(part, Catalogue):  # its entries are data of the design
        return part.name
    if dataclasses.is_dataclass(part) or hasattr(part, "_fields"):
        part = _members(part)
    if isinstance(part, Mapping):
        return {name: plain for name, member in part.items() if (plain := _plain(member)) != {}}
    return [_plain(member) for member in part] if isinstance(part, list | tuple) else str(part)
