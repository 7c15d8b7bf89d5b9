"""Sealing: the project's statement that its evidence holds for the design as it now is."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from checker.evaluating.values.scope import Evaluation
from checker.evidence.lock.contents import Lock
from checker.evidence.register import Register
from checker.evidence.seals import Seal
from checker.evidence.sources import confirmation_fingerprint, is_outdated
from checker.model.cases import Evidence
from checker.model.lines import MISSING
from checker.model.progress import tracked
from checker.model.reasons import Words
from checker.model.result import CaseResult

REFUSED = "cannot seal"


@dataclass(frozen=True)
class Renewal:
    """`action` is sealed, renewed, extended, narrowed or removed, or else `REFUSED`."""

    name: str
    action: str
    changes: tuple[Words, ...] = ()


def renew(old: Lock, result: CaseResult, evaluation: Evaluation, only: Collection[str]) -> tuple[Lock, list[Renewal]]:
    """The new lock and what differs in it. With `only`, every other entry stays as it was."""
    case, register, renewals = result.case, Register(evaluation), []
    evidence, confirmations = dict(old.evidence), dict(old.confirmations)
    chosen = [entry for name, entry in case.evidence.items() if not only or name in only]
    for entry in tracked(chosen, "Sealing evidence", len(chosen)):
        seal, renewal = _renewed(entry, evidence.get(entry.id), register, is_named=bool(only))
        if renewal:
            renewals.append(renewal)
        if seal:
            evidence[entry.id] = seal
    for confirmation in (entry for entry in case.confirmations if not is_outdated(entry, result)):
        rule, fingerprint = confirmation.rule, confirmation_fingerprint(confirmation, result)
        if fingerprint and fingerprint != confirmations.get(rule) and (not only or rule in only):
            is_new = rule not in confirmations
            renewals.append(Renewal(rule, "sealed") if is_new else Renewal(rule, "renewed", (("the rule changed",),)))
            confirmations[rule] = fingerprint
    if not only:
        renewals += _remove_unlisted(evidence, case.evidence)
        renewals += _remove_unlisted(confirmations, [confirmation.rule for confirmation in case.confirmations])
    return Lock(evidence, confirmations), renewals


def _renewed(
    entry: Evidence, old: Seal | None, register: Register, *, is_named: bool
) -> tuple[Seal | None, Renewal | None]:
    """The seal to write, or None to leave the entry as it is."""
    new = register.new_seal(entry)
    if lacking := [path for path in entry.rests_on if new.values.texts.get(path) == MISSING]:
        reasons = tuple((f"it rests on {path}, which has no value; complete its inputs first",) for path in lacking)
        return None, Renewal(entry.id, REFUSED, reasons)
    if old is None:
        return new, Renewal(entry.id, "sealed")
    if changes := register.standing(entry, old).changes:
        return new, Renewal(entry.id, "renewed", tuple(changes))
    if not is_named:
        if set(new.concerns) <= set(old.concerns) and new.record == old.record:
            return None, None
        new = register.wider_seal(entry, old)
    return _rescoped(entry.id, old, new)


def _rescoped(name: str, old: Seal, new: Seal) -> tuple[Seal | None, Renewal | None]:
    before, after = ({*seal.values.texts, *seal.record} for seal in (old, new))
    if before == after and old.concerns == new.concerns:
        return None, None
    changes = [(f"{line} is no longer watched",) for line in sorted(before - after)]
    changes += [(f"{line} is now watched",) for line in sorted(after - before)]
    return new, Renewal(name, "narrowed" if before - after else "extended", tuple(changes))


def _remove_unlisted(entries: dict[str, Any], listed: Collection[str]) -> list[Renewal]:
    unlisted = [name for name in entries if name not in listed]
    for name in unlisted:
        del entries[name]
    return [Renewal(name, "removed") for name in unlisted]
