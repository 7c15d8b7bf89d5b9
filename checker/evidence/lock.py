"""The lock file: what each piece of evidence and each confirmation stood on when it was sealed."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import yaml

from checker.model.cases import Case
from checker.model.problems import InputRefused, Location, Problem, Problems
from checker.reading.schemas import TEXT, keys, list_of, mapping_of
from checker.reading.yaml_files.tree import parse_tree, read_text
from checker.reading.yaml_files.validation import validate

LOCK_FORMAT = 1
_HEADER = "# Written by `showcomply seal`. Commit it with the case, and review its diff.\n"
_SCHEMA = keys(
    {"format": {"enum": [str(LOCK_FORMAT)]}},
    {
        "evidence": mapping_of(
            keys({"record": mapping_of(TEXT), "quantities": mapping_of(TEXT)}, {"basis": list_of(TEXT)})
        ),
        "confirmations": mapping_of(TEXT),
    },
)


@dataclass(frozen=True)
class Sealed:
    """One entry of the lock file. `basis` names the standards that could set values for what it rests on."""

    record: Mapping[str, str]
    quantities: Mapping[str, str]
    basis: Sequence[str] = ()


@dataclass(frozen=True)
class Lock:
    evidence: Mapping[str, Sealed] = field(default_factory=dict)
    confirmations: Mapping[str, str] = field(default_factory=dict)

    def as_text(self) -> str:
        document = {
            "format": LOCK_FORMAT,
            "evidence": {name: _entry(self.evidence[name]) for name in sorted(self.evidence)},
            "confirmations": dict(sorted(self.confirmations.items())),
        }
        filled = {key: section for key, section in document.items() if section}
        return _HEADER + yaml.safe_dump(filled, sort_keys=False, allow_unicode=True, width=10_000)


def _entry(sealed: Sealed) -> dict[str, Any]:
    return {key: part for key, part in asdict(sealed).items() if part or key != "basis"}


def lock_text_of(case: Case) -> str | None:
    return read_text(case.lock_path) if case.lock_path.exists() else None


def parse_lock(text: str | None, path: Path) -> Lock:
    if text is None:
        return Lock()
    problems = Problems()
    with problems.gathering():
        tree: Any = parse_tree(text, str(path), problems)
        validate(tree, _SCHEMA, problems)
    if problems.found:
        mend = "this release cannot read the lock file; restore it, or delete it and seal again"
        raise InputRefused([*problems.found, Problem(Location(str(path)), mend)])
    sealed = tree.get("evidence", {})
    evidence = {
        str(name): Sealed(_plain(entry["record"]), _plain(entry["quantities"]), list(map(str, entry.get("basis", ()))))
        for name, entry in sealed.items()
    }
    return Lock(evidence, _plain(tree.get("confirmations", {})))


def _plain(lines: Mapping[str, str]) -> dict[str, str]:
    return {str(name): str(text) for name, text in lines.items()}
