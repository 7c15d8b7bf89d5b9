"""What a report of an earlier release may lack, or word otherwise, and still be verified."""

from collections.abc import Iterator
from typing import Any

from checker.gate.stored.opening import Document
from checker.model.findings import Status

# The keys that each release added to format 1. A key that is added from now on joins the last set.
_ADDED = (
    {"reasons", "conditions", "covers", "renames", "accepted_changes", "complete", "scope", "index", "checklist",
     "paragraphs", "missing_inputs", "assumptions"},
    {"own_rules", "required_means", "remaining", "rests_on_nothing", "baseline", "carried_by", "case_names",
     "governing_name"},
)  # fmt: skip
_EARLIER_VERSION = "0.1.0"  # both earlier releases call themselves this
_FREE_NAMES = ("trace", "hashes", "own_rules", "changes", "values")  # their keys are the user's names


def keys_it_may_lack(report: Document) -> set[str]:
    """The keys of the releases after the one that made it. With one key of a release, it must have them all."""
    if report["tool"]["version"] != _EARLIER_VERSION:
        return set()
    present, later = set(_keys_in(report)), set[str]()
    for added in reversed(_ADDED):
        if added & present:
            break
        later |= added
    return later


def keep_wording(recorded: Document, fresh: Document, lacking: set[str]) -> None:
    """Gives a recomputed case the words that the report's own release had for the same results."""
    if "reasons" in lacking:
        for then, now in _pairs(recorded, fresh, "findings"):
            if now["calculated"] == Status.FAIL:
                now["reason"] = then.get("reason") or now["reason"]
    if "remaining" in lacking:
        _keep_words_on_evidence(recorded, fresh)


def _keep_words_on_evidence(recorded: Document, fresh: Document) -> None:
    for then, now in _pairs(recorded, fresh, "checklist"):
        if now["status"] in ("open", "waived"):
            now["reason"] = then.get("reason") or now["reason"]
    for then, now in _pairs(recorded, fresh, "evidence"):
        if isinstance(then.get("changes"), list) and sorted(map(str, then["changes"])) == sorted(now["changes"]):
            now["changes"] = then["changes"]
    for then, now in _pairs(recorded, fresh, "findings"):
        if _kinds(then) == _kinds(now) and {"evidence-stale", "evidence-unsealed"}.intersection(_kinds(now)):
            now["reason"], now["reasons"] = then.get("reason"), then["reasons"]


def _kinds(finding: Document) -> list[Any]:
    reasons = finding.get("reasons")
    return [reason.get("kind") for reason in reasons if isinstance(reason, dict)] if isinstance(reasons, list) else []


def _pairs(recorded: Document, fresh: Document, section: str) -> Iterator[tuple[Document, Document]]:
    if isinstance(entries := recorded.get(section), list):
        yield from ((then, now) for then, now in zip(entries, fresh[section], strict=False) if isinstance(then, dict))


def _keys_in(part: Any) -> Iterator[str]:
    if isinstance(part, list):
        for element in part:
            yield from _keys_in(element)
    elif isinstance(part, dict):
        for key, member in part.items():
            yield key
            if key not in _FREE_NAMES:
                yield from _keys_in(member)
