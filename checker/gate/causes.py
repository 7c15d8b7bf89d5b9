"""The inputs that differ between two reports of a case, and which of them a finding rests on."""

import re
from collections.abc import Iterable, Iterator, Mapping

from checker.expressions.program import graph_from
from checker.gate.stored import Document
from checker.model.changes import ValueChange
from checker.model.display import digits_to_tell_apart, show_quantity
from checker.model.lines import same_number, shortened
from checker.model.trace import Origin
from checker.model.units import UnitError, parse_quantity, split_quantity


class Causes:
    def __init__(self, old: Document, new: Document, units: str) -> None:
        self._traces = [case["trace"] for case in (old, new)] if "trace" in old and "trace" in new else []
        self._values = [shown(change, units) for change in _changed_values(*self._traces)] if self._traces else []
        self.cut_loose = list(_cut_loose(old, new))
        self._values += self.cut_loose
        details = [change for change in _changed(_details(old), _details(new)) if change.old and change.new]
        self._records = sorted([*_changed(_records(old), _records(new)), *details], key=lambda change: change.name)
        self._tooling = [change for change in _changed(_tooling(old), _tooling(new)) if change.old and change.new]
        changed = {change.name for change in self._records}
        self._footings = {
            entry["id"]: entry["rests_on"] for entry in new.get("evidence", ()) if f"evidence {entry['id']}" in changed
        }
        self._owners = [(change, set(_owners(change.name))) for change in self._values]

    @property
    def all(self) -> list[ValueChange]:
        return [*self._values, *self._records, *self._tooling]

    def behind(self, old: Document | None, new: Document | None) -> tuple[ValueChange, ...]:
        """The changes that either finding rests on, or failing those, the changes to rules and functions."""
        sides = enumerate((old, new) if self._traces and self._values else ())
        read = {name for side, finding in sides if finding for name in self._read_by(finding, side)}
        findings = [finding for finding in (old, new) if finding]
        records = {f"evidence {name}" for finding in findings for name in finding.get("evidence", ())}
        records |= {
            name for finding in findings for name in (_waiver_name(finding), f"edition of {finding['standard']}")
        }
        causes = [
            *self._among(read),
            *(record for record in self._records if record.name.partition(": ")[0] in records),
        ]
        return tuple(causes or self._tooling)

    def behind_condition(self, condition: Document) -> list[ValueChange]:
        """The changes behind one condition of a newer finding."""
        read = set(self._read_by(condition, 1)) if self._traces else set()
        return [*self._among(read), *(change for change in self._records if change.name == condition["check"])]

    def reads_any(self, old: Document, paths: Iterable[str]) -> bool:
        return bool(self._traces) and not {
            owner for name in self._read_by(old, 0) for owner in _owners(name)
        }.isdisjoint(paths)

    def is_new(self, name: str) -> bool:
        """Whether the newer case gives this value, or what it is part of, and the baseline does not."""
        return any(value.old is None and value.name in set(_owners(name)) for value in self._values)

    def _among(self, read: set[str]) -> list[ValueChange]:
        wholes = {owner for name in read for owner in _owners(name)}
        return [change for change, owners in self._owners if change.name in wholes or owners & read]

    def _read_by(self, finding: Document, side: int) -> Iterator[str]:
        """What it reads, itself or through evidence that changed. Only a parameter is named with its standard."""
        reads = self._traces[side]["reads"]
        footings = [path for name in finding.get("evidence", ()) for path in self._footings.get(name, ())]
        start = [*finding.get("reads", ()), *(f"{finding['standard']}/{path}" for path in footings)]
        for key in graph_from(start, lambda path: list(reads.get(path, ()))):
            yield from (key, key.partition("/")[2])


def _changed_values(old: Document, new: Document) -> list[ValueChange]:
    """What the rules bring is recorded only where it was used, so its coming and going is no change."""
    before, after = (trace["from_rules"] | trace["given"] for trace in (old, new))
    given = old["given"].keys() | new["given"].keys()
    return [
        change
        for change in _changed(before, after)
        if (not same_number(change.old, change.new) if change.old and change.new else change.name in given)
    ]


def _cut_loose(old: Document, new: Document) -> Iterator[ValueChange]:
    """The values that evidence supplied, and that are still used without it."""
    before, after = _origins(old), _origins(new)
    for path in sorted(before.keys() & after.keys()):
        if Origin.SUPPLIED in before[path] - after[path]:
            yield ValueChange(path, "from evidence", "without evidence")


def _origins(case: Document) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for value in case.get("values", ()):
        found.setdefault(f"{value['item']}.{value['name'].partition('.')[0]}", set()).add(value["origin"])
    return found


def _changed(old: Mapping[str, str], new: Mapping[str, str]) -> list[ValueChange]:
    names = sorted(old.keys() | new.keys())
    return [ValueChange(name, old.get(name), new.get(name)) for name in names if old.get(name) != new.get(name)]


def _records(case: Document) -> dict[str, str]:
    states = {f"evidence {entry['id']}": entry["state"] for entry in case.get("evidence", ())}
    states |= {f"confirmation of {entry['rule']}": entry["state"] for entry in case.get("confirmations", ())}
    return states | {name: ", ".join(waiver["state"] for waiver in waivers) for name, waivers in _waivers(case).items()}


def _details(case: Document) -> dict[str, str]:
    """What is listed only where both sides have the record."""
    details = {f"edition of {entry['standard']}": entry["edition"] for entry in case.get("basis", ())}
    for entry in case.get("evidence", ()):
        details |= {f"evidence {entry['id']}: {key}": entry[key] for key in ("reference", "revision")}
        details[f"evidence {entry['id']}: rests_on"] = ", ".join(sorted(entry["rests_on"])) or "its items"
    for name, waivers in _waivers(case).items():
        for key in ("expires", "worst_margin", "approver", "reason"):
            details[f"{name}: {key}"] = "; ".join(
                str(waiver[key]) if waiver[key] is not None else "none" for waiver in waivers
            )
        for key in ("conditions", "rows"):
            details[f"{name}: {key}"] = "; ".join(
                ", ".join(waiver.get("covers", {}).get(key, ())) or "any" for waiver in waivers
            )
    return details


def _waivers(case: Document) -> dict[str, list[Document]]:
    found: dict[str, list[Document]] = {}
    for waiver in case.get("waivers", ()):
        found.setdefault(_waiver_name(waiver), []).append(waiver)
    return found


def _waiver_name(entry: Document) -> str:
    return f"waiver of {entry['rule']} for {entry['item']}"


def _tooling(case: Document) -> dict[str, str]:
    hashes = case.get("hashes", {})
    return {
        f"{part} {name}": digest[:15]
        for part in ("rules", "functions")
        for name, digest in hashes.get(part, {}).items()
    }


def _owners(name: str) -> Iterator[str]:
    """`a.b[c]` and what it is part of: `a` and `a.b`."""
    yield from (name[: boundary.start()] for boundary in re.finditer(r"[.\[]|$", name))


def shown(change: ValueChange, units: str) -> ValueChange:
    quantities = [text and _quantity(text) for text in (change.old, change.new)]
    old, new = quantities
    digits = digits_to_tell_apart(old[0], new[0], new[1], units) if old and new else 4
    texts = shortened(change.old, change.new) if change.old and change.new else (change.old, change.new)
    cells = [
        show_quantity(*quantity, units, digits) if quantity else text
        for quantity, text in zip(quantities, texts, strict=True)
    ]
    return ValueChange(change.name, *cells)


def _quantity(text: str) -> tuple[float, str] | None:
    try:
        unit = split_quantity(text)[1]
        return (parse_quantity(text, unit), unit) if unit else None
    except UnitError:
        return None
