"""Sealing: the project's statement that its evidence holds for the design as it now is."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from checker.evaluating.values.scope import Evaluation
from checker.evidence.lock import Lock, lock_text_of, parse_lock
from checker.evidence.snapshot import snapshot_of
from checker.evidence.sources import confirmation_fingerprint
from checker.evidence.staleness import changes_since
from checker.model.lines import MISSING
from checker.model.problems import Problems
from checker.model.reasons import worded
from checker.model.result import CaseResult


@dataclass(frozen=True)
class Renewal:
    """`action` is sealed, renewed, extended or removed."""

    name: str
    action: str
    changes: tuple[str, ...] = ()


def renew(result: CaseResult, evaluation: Evaluation, only: Collection[str]) -> tuple[Lock, list[Renewal]]:
    """The new lock and what differs in it. With `only`, every other entry stays as it was."""
    case, problems, renewals = result.case, Problems(), []
    old = parse_lock(lock_text_of(case), case.lock_path)
    evidence, confirmations = dict(old.evidence), dict(old.confirmations)
    for name, entry in case.evidence.items():
        if only and name not in only:
            continue
        now = snapshot_of(entry, evaluation)
        for path in entry.rests_on:
            if path in now.lines and now.lines[path].line.text == MISSING:
                problems.add(entry.location, f"{name} rests on {path}, which has no value; complete its inputs first")
        changes = list(map(worded, changes_since(evidence[name], now))) if name in evidence else []
        if changes or name not in evidence:
            renewals.append(Renewal(name, "renewed" if changes else "sealed", tuple(changes)))
            evidence[name] = now.sealed
        elif only and (added := sorted(now.lines.keys() - evidence[name].quantities.keys())):
            renewals.append(Renewal(name, "extended", tuple(f"{quantity} is now watched" for quantity in added)))
            evidence[name] = now.sealed
    for confirmation in case.confirmations:
        rule, fingerprint = confirmation.rule, confirmation_fingerprint(confirmation, result)
        if fingerprint and fingerprint != confirmations.get(rule) and (not only or rule in only):
            is_new = rule not in confirmations
            renewals.append(Renewal(rule, "sealed") if is_new else Renewal(rule, "renewed", ("the rule changed",)))
            confirmations[rule] = fingerprint
    problems.refuse_if_any()
    if not only:
        renewals += _remove_unlisted(evidence, case.evidence)
        renewals += _remove_unlisted(confirmations, [confirmation.rule for confirmation in case.confirmations])
    return Lock(evidence, confirmations), renewals


def _remove_unlisted(entries: dict[str, Any], listed: Collection[str]) -> list[Renewal]:
    unlisted = [name for name in entries if name not in listed]
    for name in unlisted:
        del entries[name]
    return [Renewal(name, "removed") for name in unlisted]
