"""The parts of the JSON report that `verify` recomputes it from, and that `diff` finds causes in."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from checker.model.cases import Given
from checker.model.expression import Expression
from checker.model.lines import MAX_LISTED_ROWS, lines_of
from checker.model.result import CaseResult
from checker.model.trace import Node, Origin
from checker.model.types import Type, Words
from checker.model.values import Column, Record
from checker.reports.shared.hashes import hashes_of, name_in, nodes_of

CARRIED_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".eng", ".yaml", ".yml", ".md", ".svg")
MAX_CARRIED_BYTES = 256 * 1024
_FROM_RULES = (Origin.DEFAULT, Origin.CONSTANT, Origin.PARAMETER, Origin.OVERRIDE)


def recorded_inputs(result: CaseResult) -> dict[str, Any]:
    """The inputs that the report records, so that it can be verified."""
    case, tables = result.case, hashes_of(result).tables
    files = {file: (tables[name_in(case, file)], _carried(file)) for file in case.data_files}
    for state in result.evidence:
        if state.evidence.file and state.file_hash:
            files.setdefault(state.evidence.file, (state.file_hash, None))
    return {
        "path": case.path.as_posix(),
        "text": case.text,
        "settings": list(case.settings),
        "lock": result.lock_text,
        "files": [{"path": file.as_posix(), "hash": digest, "text": text} for file, (digest, text) in files.items()],
    }


def trace_of(result: CaseResult) -> dict[str, Any]:
    """What the case gives, what the rules bring, and which value reads which."""
    case = result.case
    from_rules: dict[str, str] = {}
    reads: dict[str, list[str]] = {}
    types: dict[str, Type] = {}
    conditions = {node for finding in result.findings for node in finding.conditions}
    keys = {node: key_of(node) for node in nodes_of(result) if node not in conditions}
    for node, key in keys.items():
        if node.is_given:
            types[node.path] = node.type
        if node.reads:
            reads[key] = sorted(set(map(keys.__getitem__, node.reads.values())))
        elif node.origin in _FROM_RULES:
            for line in lines_of(node.path if node.item else key, node.value, node.type):
                from_rules[line.name] = line.text
    return {
        "items": {item.name: item.kind.name for item in case.items.values()},
        "given": dict(sorted(_given_lines(result, types))),
        "from_rules": dict(sorted(from_rules.items())),
        "reads": dict(sorted(reads.items())),
    }


def key_of(node: Node) -> str:
    """The key under which the JSON trace holds a value."""
    return f"{node.standard}/{node.item}.{node.name}" if node.item else f"{node.standard}/{node.name}"


def keys_read(nodes: Iterable[Node]) -> list[str]:
    """The keys of the values that these nodes read."""
    return sorted({key_of(read) for node in nodes for read in node.reads.values()})


def _given_lines(result: CaseResult, types: dict[str, Type]) -> Iterator[tuple[str, str]]:
    case = result.case
    for item in case.items.values():
        for name, given in item.given.items():
            path, field = f"{item.name}.{name}", item.kind.inputs.get(name)
            if isinstance(given.value, Expression):
                yield path, "= " + given.value.one_line
            elif given.file and ((field and field.form == "file") or _is_long(given)):
                yield path, hashes_of(result).tables[name_in(case, given.file)]
            else:
                lines = lines_of(path, given.value, field.type if field else types.get(path, Words()))
                yield from ((line.name, line.text) for line in lines)
            for member, row, link in given.cells:
                yield f"{path}.{member}" + ("" if row is None else f"[row {row + 1}]"), "= " + link.one_line


def _is_long(given: Given) -> bool:
    parts = given.value.fields.values() if isinstance(given.value, Record) else [given.value]
    return any(isinstance(part, Column) and len(part) > MAX_LISTED_ROWS for part in parts)


def _carried(file: Path) -> str | None:
    """A small table travels in the report, so that the report can be verified without the project."""
    try:
        is_small_table = file.suffix.lower() in CARRIED_SUFFIXES and file.stat().st_size <= MAX_CARRIED_BYTES
        return file.read_bytes().decode() if is_small_table else None
    except (OSError, UnicodeDecodeError):
        return None
