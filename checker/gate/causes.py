"""The inputs that differ between two reports of a case, and which of them a finding rests on."""

import re
from collections.abc import Iterable, Iterator, Sequence

from checker.expressions.program import graph_from
from checker.gate.differences import differing
from checker.gate.stored.model import Condition, Side, StoredFinding, StoredWaiver, Trace
from checker.model.changes import ValueChange
from checker.model.display import digits_to_tell_apart, show_quantity
from checker.model.lines import same_number, shortened
from checker.model.trace import Origin
from checker.model.units import UnitError, parse_quantity, split_quantity

_NO_TRACE = Trace({}, {}, {}, {})


class Causes:
    """`has_lost_inputs` says that the case no longer gives some input, or that one of its links changed."""

    def __init__(self, old: Side, new: Side, units: str) -> None:
        self._units = units
        self._old, self._new = (old.trace, new.trace) if old.trace and new.trace else (_NO_TRACE, _NO_TRACE)
        values = _changed_values(self._old, self._new)
        self.has_lost_inputs = any(change.new is None or (change.old or "").startswith("= ") for change in values)
        self.cut_loose = list(_cut_loose(old, new))
        self._values = [*map(self.shown, values), *self.cut_loose]
        details = _on_both_sides(differing(_details(old), _details(new)))
        self._records = sorted([*differing(_states(old), _states(new)), *details], key=lambda change: change.name)
        self._tooling = _on_both_sides(differing(_tooling(old), _tooling(new)))
        changed = {change.name for change in self._records}
        evidence = new.evidence or {}
        self._footings = {name: entry.rests_on for name, entry in evidence.items() if f"evidence {name}" in changed}
        self._owners = [(change, set(_owners(change.name))) for change in self._values]
        self._added = {change.name for change in self._values if change.old is None}

    @property
    def all(self) -> list[ValueChange]:
        """Every change to an input, a record, the rules or the functions."""
        return [*self._values, *self._records, *self._tooling]

    def behind(self, old: StoredFinding, new: StoredFinding) -> tuple[ValueChange, ...]:
        """The changes that either finding rests on, or failing those, the changes to rules and functions."""
        read = self._read_by(old, self._old) | self._read_by(new, self._new)
        records = {f"evidence {name}" for finding in (old, new) for name in finding.evidence or ()}
        records |= {_waiver_name(new), f"edition of {new.standard}"}
        causes = [
            *self._among(read),
            *(change for change in self._records if change.name.partition(": ")[0] in records),
        ]
        return tuple(causes or self._tooling)

    def behind_condition(self, condition: Condition) -> list[ValueChange]:
        """The changes behind one condition of a newer finding."""
        read = self._upstream(condition.reads, self._new)
        return [*self._among(read), *(change for change in self._records if change.name == condition.check)]

    def reads_any(self, old: StoredFinding, paths: Iterable[str]) -> bool:
        """Whether a finding of the baseline reads one of these values, or a part of one."""
        return not {owner for name in self._read_by(old, self._old) for owner in _owners(name)}.isdisjoint(paths)

    def is_new(self, name: str) -> bool:
        """Whether the newer case gives this value, or what it is part of, and the baseline does not."""
        return not self._added.isdisjoint(_owners(name))

    def shown(self, change: ValueChange) -> ValueChange:
        """The change in the units that were asked for, with enough figures to tell its two values apart."""
        old, new = _quantity(change.old), _quantity(change.new)
        digits = digits_to_tell_apart(old[0], new[0], new[1], self._units) if old and new else 4
        texts = shortened(change.old, change.new) if change.old and change.new else (change.old, change.new)
        return ValueChange(
            change.name,
            show_quantity(*old, self._units, digits) if old else texts[0],
            show_quantity(*new, self._units, digits) if new else texts[1],
        )

    def _among(self, read: set[str]) -> list[ValueChange]:
        wholes = {owner for name in read for owner in _owners(name)}
        return [change for change, owners in self._owners if change.name in wholes or owners & read]

    def _read_by(self, finding: StoredFinding, trace: Trace) -> set[str]:
        """What it reads, itself or through evidence that changed."""
        footings = [path for name in finding.evidence or () for path in self._footings.get(name, ())]
        return self._upstream([*finding.reads, *(f"{finding.standard}/{path}" for path in footings)], trace)

    def _upstream(self, start: Sequence[str], trace: Trace) -> set[str]:
        """Each key with and without its standard, since only a parameter is named with it."""
        keys = graph_from(start if self._values else (), lambda key: list(trace.reads.get(key, ())))
        return {*keys, *(key.partition("/")[2] for key in keys)}


def _changed_values(old: Trace, new: Trace) -> list[ValueChange]:
    """What the rules bring is recorded only where it was used, so its coming and going is no change."""
    changes = []
    for change in differing({**old.from_rules, **old.given}, {**new.from_rules, **new.given}):
        if change.old and change.new:
            is_real = not same_number(change.old, change.new)
        else:
            is_real = change.name in old.given or change.name in new.given
        if is_real:
            changes.append(change)
    return changes


def _cut_loose(old: Side, new: Side) -> Iterator[ValueChange]:
    """The values that evidence supplied, and that are still used without it."""
    for path in sorted(old.origins.keys() & new.origins.keys()):
        if Origin.SUPPLIED in old.origins[path] - new.origins[path]:
            yield ValueChange(path, "from evidence", "without evidence")


def _on_both_sides(changes: list[ValueChange]) -> list[ValueChange]:
    return [change for change in changes if change.old and change.new]


def _states(side: Side) -> dict[str, str]:
    states = {f"evidence {name}": entry.state for name, entry in (side.evidence or {}).items()}
    states |= {f"confirmation of {rule}": entry.state for rule, entry in side.confirmations.items()}
    return states | {name: ", ".join(waiver.state for waiver in own) for name, own in _waivers(side).items()}


def _details(side: Side) -> dict[str, str]:
    """What is listed only where both sides have the record."""
    details = {f"edition of {name}": standard.edition for name, standard in side.basis.items()}
    for name, entry in (side.evidence or {}).items():
        details |= {f"evidence {name}: {key}": getattr(entry, key) for key in ("type", "reference", "revision", "date")}
        details[f"evidence {name}: rests_on"] = ", ".join(sorted(entry.rests_on)) or "its items"
    for name, waivers in _waivers(side).items():
        for key in ("expires", "worst_margin", "approver", "reason"):
            details[f"{name}: {key}"] = "; ".join(str(getattr(waiver, key)) for waiver in waivers)
        for key in ("conditions", "rows"):
            details[f"{name}: {key}"] = "; ".join(", ".join(getattr(waiver, key)) or "any" for waiver in waivers)
    return details


def _waivers(side: Side) -> dict[str, list[StoredWaiver]]:
    found: dict[str, list[StoredWaiver]] = {}
    for waiver in side.waivers or ():
        found.setdefault(_waiver_name(waiver), []).append(waiver)
    return found


def _waiver_name(entry: StoredWaiver | StoredFinding) -> str:
    return f"waiver of {entry.rule} for {entry.item}"


def _tooling(side: Side) -> dict[str, str]:
    rules = {f"rules {name}": digest[:15] for name, digest in side.rule_hashes.items()}
    return rules | {f"functions {name}": digest[:15] for name, digest in side.function_hashes.items()}


def _owners(name: str) -> Iterator[str]:
    """`a.b[c]` and what it is part of: `a` and `a.b`."""
    yield from (name[: boundary.start()] for boundary in re.finditer(r"[.\[]|$", name))


def _quantity(text: str | None) -> tuple[float, str] | None:
    try:
        unit = split_quantity(text)[1] if text else ""
        return (parse_quantity(text, unit), unit) if text and unit else None
    except UnitError:
        return None
