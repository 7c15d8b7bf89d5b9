"""The hashes that tie a report to the case, tables, rules and functions that it was made from."""

import dataclasses
import inspect
import json
import os
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from checker.model.cases import Case
from checker.model.functions import Function
from checker.model.index import Index, Paragraph
from checker.model.packs import Pack
from checker.model.result import CaseResult
from checker.model.trace import Node, upstream
from checker.system.files import file_hash, text_hash

# Where something is written is no part of what it says, and a value is hashed by its text.
_NOT_CONTENT = {
    "location",
    "is_imported",
    "concerns",
    "files",
    "examples",
    "plots",
    "topics",
    "strength",
    "value",
    "default",
    "python_class",
}


@dataclasses.dataclass(frozen=True)
class Hashes:
    """Tables are named as seen from the case, rules by standard or kind, and functions by subject."""

    case: str
    lock: str | None
    tables: Mapping[str, str]
    rules: Mapping[str, str]
    functions: Mapping[str, str]

    def rows(self) -> Iterator[tuple[str, str]]:
        """A label and its hash, for a report to list."""
        yield "Case", self.case
        if self.lock:
            yield "Lock file", self.lock
        for label, hashes in (("File", self.tables), ("Rules", self.rules), ("Functions", self.functions)):
            yield from ((f"{label}: {name}", digest) for name, digest in hashes.items())


_known: WeakKeyDictionary[CaseResult, Hashes] = WeakKeyDictionary()
_nodes: WeakKeyDictionary[CaseResult, list[Node]] = WeakKeyDictionary()


def hashes_of(result: CaseResult) -> Hashes:
    """Worked out once, however many reports show them."""
    if result not in _known:
        case = result.case
        kinds = {f"kinds/{item.kind.name}": item.kind for item in case.items.values() if not item.holds_constants}
        rules = {pack.standard: pack for pack in case.basis} | kinds
        _known[result] = Hashes(
            text_hash(case.text),
            None if result.lock_text is None else text_hash(result.lock_text),
            dict(sorted((name_in(case, file), file_hash(file)) for file in case.data_files)),
            {name: text_hash(json.dumps(_content(rules[name]), sort_keys=True)) for name in sorted(rules)},
            {subject: _source_hash(function) for subject, function in sorted(_subjects(result).items())},
        )
    return _known[result]


def own_function_hashes(result: CaseResult) -> dict[str, str]:
    """The hashes of the subjects that come from the project's own files of functions."""
    subjects, hashes = _subjects(result), hashes_of(result).functions
    return {
        name: hashes[name]
        for name, function in subjects.items()
        if not function.run.__module__.startswith("standards.")
    }


def name_in(case: Case, file: Path) -> str:
    """A file as seen from the case's folder, so that its name is the same wherever the project is."""
    try:
        return Path(os.path.relpath(file, case.path.parent)).as_posix()
    except ValueError:  # on another drive
        return file.as_posix()


def nodes_of(result: CaseResult) -> list[Node]:
    """Every value that went into a finding or is reported."""
    if result not in _nodes:
        roots = (node for finding in result.findings for node in finding.conditions)
        _nodes[result] = list(upstream([*roots, *result.values]))
    return _nodes[result]


def _content(part: Any) -> Any:
    """Empty fields are left out, so that a release which adds one keeps the hashes."""
    if dataclasses.is_dataclass(part):
        names = [field.name for field in dataclasses.fields(part) if field.name not in _NOT_CONTENT]
        if isinstance(part, Pack) and _has_only_titles(part):
            names[names.index("index")] = "clauses"
        return {name: _content(member) for name in names if (member := getattr(part, name))}
    if isinstance(part, Mapping):
        return {name: _content(member) for name, member in part.items()}
    return [_content(member) for member in part] if isinstance(part, list | tuple) else str(part)


def _has_only_titles(pack: Pack) -> bool:
    """Such an index is hashed as its titles, as stored reports have it."""
    return vars(pack.index) == vars(Index({clause: Paragraph(clause, title) for clause, title in pack.clauses.items()}))


def _subjects(result: CaseResult) -> dict[str, Function]:
    called = (function for node in nodes_of(result) if node.working for function in node.working.functions.values())
    return {function.name.partition(".")[0]: function for function in called}


def _source_hash(function: Function) -> str:
    """Of the whole subject, because a function may lean on its neighbours."""
    file = Path(inspect.getfile(function.run))
    files = sorted(file.parent.glob("*.py")) if sys.modules[function.run.__module__].__package__ else [file]
    return text_hash("\0".join(file.read_text(encoding="utf-8", errors="replace") for file in files))
