"""Changes to a case's records that make its checks easier: editions, overrides, waivers and evidence."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from checker.evidence.staleness import split_name
from checker.gate.causes import Causes, shown
from checker.gate.regressions import is_lower
from checker.gate.renames import Renames
from checker.gate.sides import Side
from checker.gate.stored import Document
from checker.model.changes import ValueChange
from checker.model.findings import Status
from checker.model.lines import same_number
from checker.model.units import UnitError, parse_quantity, split_quantity


class Easing(NamedTuple):
    """`subject` is what an accepted change must name."""

    words: str
    subject: dict[str, str]
    causes: tuple[ValueChange, ...] = ()


def eased_records(old: Side, new: Side, causes: Causes, renames: Renames, units: str) -> Iterator[Easing]:
    """`old` has the new names already. A section that the baseline does not record cannot be compared."""
    yield from _editions(old, new)
    yield from _overrides(old, new) if "overrides" in old.case else ()
    yield from _waivers(old, new) if "waivers" in old.case else ()
    yield from _outcomes(old, new)
    yield from _cut_loose(old, new, causes)
    yield from _resealed(old, new, causes, renames, units)


def _editions(old: Side, new: Side) -> Iterator[Easing]:
    for standard, edition in new.editions.items():
        was = old.editions.get(standard, edition)
        if was != edition and not _numbers(was) < _numbers(edition):
            cause = ValueChange(f"edition of {standard}", was, edition)
            yield Easing(f"{standard} went to an edition that is not later", {"standard": standard}, (cause,))


def _numbers(edition: str) -> list[tuple[int, str]]:
    """A year decides where there is one. Otherwise 1.9 is before 1.10, and A before B."""
    parts = re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", edition) + re.findall(r"\d+|\b[A-Z]\b", edition)
    return [(int(part), "") if part.isdecimal() else (0, part) for part in parts]


def _overrides(old: Side, new: Side) -> Iterator[Easing]:
    before = {(earlier["standard"], earlier["parameter"]): earlier["value"] for earlier in old.listed("overrides")}
    for override in new.listed("overrides"):
        standard, parameter = override["standard"], override["parameter"]
        was = before.get((standard, parameter))
        if was is None or not _lies_between(override["value"], was, override["published"]):
            cause = ValueChange(f"{standard}/{parameter}", was or override["published"], override["value"])
            words = f"the override of {parameter} is {'new' if was is None else 'further from the standard'}"
            yield Easing(words, {"standard": standard, "parameter": parameter}, (cause,))


def _lies_between(value: str, first: str, second: str) -> bool:
    if value in (first, second) or same_number(value, first):
        return True
    try:
        middle, *ends = (parse_quantity(text, split_quantity(text)[1]) for text in (value, first, second))
    except UnitError:
        return False
    return min(ends) <= middle <= max(ends)


def _waivers(old: Side, new: Side) -> Iterator[Easing]:
    for waiver in new.listed("waivers"):
        subject = {"rule": waiver["rule"], "item": waiver["item"]}
        earlier = [
            earlier_waiver for earlier_waiver in old.listed("waivers") if subject.items() <= earlier_waiver.items()
        ]
        widenings = min(
            (tuple(_widenings(earlier_waiver, waiver)) for earlier_waiver in earlier), key=len, default=None
        )
        if widenings is None or widenings:
            words = f"the waiver of {waiver['rule']} for {waiver['item']} is {'wider' if earlier else 'new'}"
            yield Easing(words, subject, widenings or ())


def _widenings(old: Document, new: Document) -> Iterator[ValueChange]:
    if old["state"] == "pending" != new["state"]:
        yield ValueChange("approver", old["approver"], new["approver"])
    if new["expires"] > old["expires"]:
        yield ValueChange("expires", old["expires"], new["expires"])
    was, now = old["worst_margin"], new["worst_margin"]
    if is_lower(now, was) or (was is None) != (now is None):
        yield ValueChange("worst_margin", *(None if margin is None else f"{margin:g}" for margin in (was, now)))
    before, after = (waiver.get("covers", {"conditions": [], "rows": []}) for waiver in (old, new))
    if before["rows"] and not (after["rows"] and set(after["rows"]) <= set(before["rows"])):
        yield ValueChange("rows", ", ".join(before["rows"]), ", ".join(after["rows"]) or "all")
    # A waiver that names no condition is for one. Which one fails is watched in the finding.
    was_named, is_named = before["conditions"], after["conditions"]
    if (
        not (is_named and set(is_named) <= set(was_named))
        if was_named
        else len(is_named) > (old["state"] != "exceeded")
    ):
        yield ValueChange("conditions", ", ".join(was_named) or "one", ", ".join(is_named) or "any one")


def _same_document(first: Document, second: Document) -> bool:
    return all(_spelling(first[key]) == _spelling(second[key]) for key in ("reference", "revision"))


def _spelling(text: str) -> list[str]:
    """`Rev. 02` is no other revision than `2`, nor `TR 7` another document than `TR-7`."""
    words = re.findall(r"\d+|[^\W\d_]+", text.casefold())
    return [word.lstrip("0") for word in words if word not in ("rev", "revision", "issue", "iss")]


def _successor(entry: Document, new: Side) -> Document | None:
    """Evidence is followed by its id, or else by the document that it cites."""
    return new.evidence.get(entry["id"]) or next(
        (other for other in new.evidence.values() if _same_document(other, entry)), None
    )


def _outcomes(old: Side, new: Side) -> Iterator[Easing]:
    for name, entry in old.evidence.items():
        if entry["outcome"] != "fail":
            continue
        if (now := _successor(entry, new)) is None:
            yield Easing(f"evidence {name} had failed, and is no longer listed", {"evidence": name})
        elif now["outcome"] != "fail" and _same_document(entry, now):
            cause = ValueChange("outcome", "fail", now["outcome"])
            yield Easing(f"evidence {name} has another outcome with the same revision", {"evidence": name}, (cause,))


def _cut_loose(old: Side, new: Side, causes: Causes) -> Iterator[Easing]:
    values = [change.name for change in causes.cut_loose]
    for path in values:
        yield Easing(f"{path} is cut loose from its evidence", {"value": path})
    lost: dict[str, list[str]] = {}
    for key, was in old.findings.items():
        now = new.findings.get(key)
        if now is None or was.get("advice") or now["status"] not in (Status.PASS, Status.WAIVED):
            continue
        earlier = set(was.get("evidence", ()))
        later = set(now["evidence"]) if "evidence" in now else earlier
        if later < earlier and not causes.reads_any(was, values):
            for name in earlier - later:
                lost.setdefault(name, []).append(f"{was['rule']} for {was['item']}")
    for name, findings in sorted(lost.items()):
        yield Easing(f"evidence {name} no longer backs {', '.join(findings)}", {"evidence": name})


def _resealed(old: Side, new: Side, causes: Causes, renames: Renames, units: str) -> Iterator[Easing]:
    """The same document cannot show a design that it never saw."""
    seals = {renames.name("evidence", name): seal for name, seal in old.seals.items()}
    for name, entry in old.evidence.items():
        now = _successor(entry, new)
        if now is None or name not in seals or now["id"] not in new.seals or not _same_document(entry, now):
            continue
        was, seal = seals[name], new.seals[now["id"]]
        if was.record.get("outcome") != "pass" or now["outcome"] != "pass":
            continue
        before, after = renames.lines(was.quantities, seal.quantities), seal.quantities
        moved = [
            ValueChange(name, text, after.get(name)) for name, text in before.items() if not _is_kept(name, text, after)
        ]
        # A line may also be new because more is watched. That is no change of the design.
        added = after.keys() - before.keys()
        is_due = entry["state"] == "stale"
        moved += [
            ValueChange(added_name, None, after[added_name])
            for added_name in sorted(added)
            if is_due or causes.is_new(split_name(added_name)[0])
        ]
        items = [_items_shown(sealed.record.get("shows", "")) for sealed in (was, seal)]
        if items[0] and (unseen := items[1] - {renames.name("item", item_name) for item_name in items[0]}):
            moved.append(ValueChange("items shown", ", ".join(sorted(items[0])), f"also {', '.join(sorted(unseen))}"))
        if was.record.get("file", seal.record.get("file")) != seal.record.get("file"):
            moved.append(ValueChange("file", was.record["file"], seal.record.get("file")))
        if moved:
            words = f"evidence {now['id']} was sealed again with the same revision, {now['revision']}"
            yield Easing(words, {"evidence": now["id"]}, tuple(shown(change, units) for change in moved))


def _is_kept(name: str, text: str, lines: Mapping[str, str]) -> bool:
    """The standards that a line is worked out under may change with the rules."""
    quantity = split_name(name)[0]
    texts = (
        [lines[name]] if name in lines else [line for other, line in lines.items() if split_name(other)[0] == quantity]
    )
    return any(other == text or same_number(other, text) for other in texts)


def _items_shown(shows: str) -> set[str]:
    return {claim.partition(" for ")[2] for claim in shows.split(", ") if claim}
