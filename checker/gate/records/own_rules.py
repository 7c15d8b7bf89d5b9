"""Changes to the project's own packs, kinds, functions and imported texts. Bundled rules are judged by results."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from checker.gate.differences import Objection, differing
from checker.gate.renames import Renames
from checker.gate.stored.model import Side
from checker.model.changes import ValueChange

# A new entry in these sections asks for more, or only names something.
_HARMLESS_TO_ADD = ("rules", "paragraphs", "parameters", "inputs", "derived", "constants", "from_standard")
# By section, the keys that a finding's fingerprint follows. They are judged in the findings that they reach.
_IN_FINGERPRINTS = {
    "rules": ("require", "when", "advice"),
    "parameters": ("text",),
    "constants": ("text",),
    "define": ("expression",),
    "derived": ("expression",),
}
_SUBJECTS = {"kinds": "kind", "functions": "function"}


class _Change(NamedTuple):
    owner: str
    section: str
    name: str
    keys: tuple[ValueChange, ...]

    @property
    def is_in_fingerprints(self) -> bool:
        return {change.name for change in self.keys} <= set(_IN_FINGERPRINTS.get(self.section, ()))


class OwnRuleChanges:
    """What differs in the rules that the project keeps itself."""

    def __init__(self, old: Side, new: Side, renames: Renames) -> None:
        self._old, self._new, self._renames = old, new, renames
        self._unexplained: list[str] = []
        self._changes: list[_Change] = []
        for owner, entries in (new.own_rules or {}).items():
            if old.own_rules and owner in old.own_rules:
                self._changes += self._compared(owner, old.own_rules[owner], entries)
            elif old.rule_hashes.get(owner) not in (None, new.rule_hashes.get(owner)):
                self._unexplained.append(owner)

    @property
    def changed_owners(self) -> set[str]:
        """The standards, kinds and functions in which something changed that is not harmless."""
        return {change.owner.removeprefix("texts/") for change in self._changes}

    @property
    def reach_findings(self) -> bool:
        """Whether a formula or a figure changed, which makes each finding with a new fingerprint suspect."""
        return any(change.is_in_fingerprints for change in self._changes)

    def objections(self, blocked_rules: Collection[str], *, is_judged_in_findings: bool) -> Iterator[Objection]:
        """Each change that no finding answers for."""
        for owner in self._unexplained:
            words = f"the project's own rules {owner} are not those of the baseline, which does not record them"
            yield Objection(words, (_subject(owner),))
        for change in self._changes:
            is_named = change.section == "rules" and change.name in blocked_rules
            if is_named or (change.is_in_fingerprints and is_judged_in_findings):
                continue
            subjects = [_subject(change.owner)]
            if change.section == "rules":
                subjects.insert(0, {"rule": change.name})
            elif change.section in ("paragraphs", "coverage"):
                subjects.insert(0, subjects[0] | {"clause": change.name})
            entry = f"{change.section} {change.name}".strip()
            yield Objection(f"{change.owner} changed under {entry}", tuple(subjects), change.keys)

    def _compared(
        self, owner: str, old: Mapping[str, Mapping[str, str]], new: Mapping[str, Mapping[str, str]]
    ) -> Iterator[_Change]:
        old = {self._renamed(entry): keys for entry, keys in old.items()}
        for entry in sorted(old.keys() | new.keys()):
            section, _, name = entry.partition("/")
            if entry not in old and section in _HARMLESS_TO_ADD:
                continue
            changes = differing(old.get(entry, {}), new.get(entry, {}))
            changes = [change for change in changes if change.name != "wording" or change.old]
            if changes:
                yield _Change(owner, section, name, tuple(changes))

    def _renamed(self, entry: str) -> str:
        section, _, name = entry.partition("/")
        return f"rules/{self._renames.name('rule', name)}" if section == "rules" else entry


def _subject(owner: str) -> dict[str, str]:
    folder, _, name = owner.rpartition("/")
    return {_SUBJECTS.get(folder, "standard"): name}
