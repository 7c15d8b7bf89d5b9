"""Reads a lock file of either format."""

import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from checker.evidence.lock.contents import CONFIRMATION, KEPT, LOCK_FORMAT, RESTS_ON, SEAL, Lock
from checker.evidence.seals import PART, VALUE, Seal, Stored, Values
from checker.model.cases import Case
from checker.model.concerns import WHOLE_DESIGN, Concern
from checker.model.problems import InputRefused, Location, Problem, Problems, refusal
from checker.reading.schemas import TEXT, keys, list_of, mapping_of
from checker.reading.text import decode, read_bytes
from checker.reading.yaml_files.tree import parse_tree
from checker.reading.yaml_files.validation import validate

# Format 1 repeats the whole design for each document, so its files can be far larger than any case.
_MAX_BYTES = 256 * 2**20
_MAX_NODES = 12_000_000
_RESTORE = "restore the lock file from version control"
_CONFLICT = re.compile(r"^(?:<{7}|\|{7}|={7}|>{7})(?:\s|$)", re.MULTILINE)
_FORMAT = re.compile(r"^format: *[\"']?(\d+)", re.MULTILINE)
_FORMAT_1 = keys(
    {"format": {"enum": ["1"]}},
    {
        "evidence": mapping_of(
            keys({"record": mapping_of(TEXT), "quantities": {"type": "object"}}, {"basis": list_of(TEXT)})
        ),
        "confirmations": mapping_of(TEXT),
    },
)


def lock_text_of(case: Case) -> str | None:
    """The text of the case's lock file, or None if it has none."""
    path = case.lock_path
    return decode(read_bytes(path, _MAX_BYTES), path) if path.exists() else None


def parse_lock(text: str | None, path: Path) -> Lock:
    """The seals and confirmations in this text. `path` names it in messages."""
    if text is None:
        return Lock()
    stated = _FORMAT.search(text)
    version = int(stated[1][:9]) if stated else 1
    if marker := _CONFLICT.search(text):
        raise _unresolved_merge(Location(str(path), text.count("\n", 0, marker.start()) + 1), version)
    if version > LOCK_FORMAT:
        raise refusal(Location(str(path)), f"this release reads lock format {LOCK_FORMAT}, not {version}; upgrade it")
    return _LineReader(path).read(text) if version == LOCK_FORMAT else _from_format_1(text, path)


def _unresolved_merge(at: Location, version: int) -> InputRefused:
    mend = "keep the lines of both sides, and delete only the markers"
    if version < LOCK_FORMAT:
        mend = "keep each entry whole, as one of the two sides has it"
    return refusal(at, f"this is the conflict marker of an unresolved merge; {mend}. `check` then names what is stale")


def _from_format_1(text: str, path: Path) -> Lock:
    problems = Problems()
    with problems.gathering():
        tree: Any = parse_tree(text, str(path), problems, _MAX_NODES)
        validate(tree, _FORMAT_1, problems)
    if problems.found:
        raise InputRefused([*problems.found, Problem(Location(str(path)), f"it is damaged; {_RESTORE}")])
    evidence = {}
    for name, entry in tree.get("evidence", {}).items():
        # In this format, evidence for a paragraph rested on the whole design unless the case said otherwise.
        concerns = (WHOLE_DESIGN,) if "paragraphs" in entry["record"] else ()
        values, basis = Values(_plain(entry["quantities"])), list(map(str, entry.get("basis", ())))
        evidence[str(name)] = Seal(_plain(entry["record"]), values, basis, concerns)
    return Lock(evidence, _plain(tree.get("confirmations", {})), format=1)


def _plain(lines: Mapping[Any, Any]) -> dict[str, str]:
    return {str(name): str(text) for name, text in lines.items()}


class _LineReader:
    """Each line stands by itself, so a merge may repeat lines or put them in any order."""

    def __init__(self, path: Path) -> None:
        self._path, self._owner = path, ""
        self._records: dict[str, list[dict[str, str]]] = {}
        self._footings: dict[str, list[tuple[dict[str, str], list[str], tuple[Concern, ...]]]] = {}
        self._confirmations: dict[str, str] = {}
        self._stored: dict[str, dict[str, Stored]] = {}

    def read(self, text: str) -> Lock:
        if not re.search(r"^seals:", text, re.MULTILINE):
            raise refusal(Location(str(self._path)), f"it is cut short; {_RESTORE}")
        for number, line in enumerate(map(str.strip, text.split("\n")), 1):
            if line and not line.startswith(("#", "---", "format:", "seals:")):
                try:
                    self._take(json.loads(line.removeprefix("- ")))
                except (ValueError, TypeError, RecursionError):
                    at = Location(str(self._path), number)
                    raise refusal(at, f"this line is not as `showcomply seal` wrote it; {_RESTORE}") from None
        if halves := self._records.keys() ^ self._footings.keys():
            raise refusal(Location(str(self._path)), f"the seal of {min(halves)} lacks a line; {_RESTORE}")
        return Lock(self._seals(), self._confirmations, self._stored)

    def _take(self, line: Any) -> None:
        match line:
            case [sort, str(name), dict(record)] if sort == SEAL:
                self._owner = name
                self._records.setdefault(name, []).append(_plain(record))
            case [sort, str(name), {"items": dict(parts), "basis": list(basis), "concerns": list(concerns)}] if (
                sort == RESTS_ON
            ):
                read = tuple(Concern(*(tuple(map(str, names)) for names in concern)) for concern in concerns)
                self._footings.setdefault(name, []).append((_plain(parts), list(map(str, basis)), read))
            case [sort, str(name)] if sort == KEPT:
                self._owner = name
            case [sort, str(rule), str(fingerprint)] if sort == CONFIRMATION:
                is_twofold = self._confirmations.get(rule, fingerprint) != fingerprint
                self._confirmations[rule] = "twofold" if is_twofold else fingerprint
            case [sort, str(name), str() | dict() as content, str(digest)] if sort in (VALUE, PART):
                stored = Stored(sort, name, content if isinstance(content, str) else _plain(content))
                if stored.digest != digest:
                    raise ValueError(digest)
                self._stored.setdefault(self._owner, {})[digest] = stored
            case _:
                raise ValueError(line)

    def _seals(self) -> dict[str, Seal]:
        store = {digest: stored for block in self._stored.values() for digest, stored in block.items()}
        shared: dict[tuple[tuple[str, str], ...], Values] = {}
        seals = {}
        for name, records in self._records.items():
            footings = self._footings[name]
            parts, basis, concerns = footings[0]
            key = tuple(parts.items())
            if key not in shared:
                shared[key] = Values.from_parts(parts, store)
            is_twofold = any(line != lines[0] for lines in (records, footings) for line in lines)
            seals[name] = Seal(records[0], shared[key], basis, concerns, is_twofold)
        return seals
