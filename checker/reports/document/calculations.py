"""Decides which steps and inputs a report shows, in which chapter, and under which number."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from checker.model.cases import Case, Item
from checker.model.dimensions import FORCE, MOMENT, NONE, STRESS
from checker.model.findings import Finding, Status
from checker.model.kinds import Field
from checker.model.trace import Node, Origin
from checker.model.types import Quantity, Type
from checker.reports.document.abridging import cite_first_code, is_silent_repeat
from checker.reports.document.bookkeeping import formula_of, in_working_order, redirect, without_bookkeeping
from checker.reports.document.catalogued import entry_behind
from checker.reports.document.checks import Check, checks_of, has_working, only_tabled
from checker.reports.document.context import Context
from checker.reports.document.drives import Influence
from checker.reports.document.ledger import Entry, Ledger
from checker.reports.maths.statements import methods
from checker.reports.shared.rows import Row

Subject = Literal["data", "materials", "loads"]
_WRITTEN_OUT, _MOST_FURTHER = 3, 20


@dataclass
class Traced:
    """A check with its place in the ledger. `steps` are those of its item that no earlier check needed.

    One that is not worked through has only its line in the table of margins.
    """

    check: Check
    applicability: Entry | None
    requirement: Entry | None
    steps: list[Entry] = field(default_factory=list)
    is_worked: bool = True


@dataclass
class Share:
    """What one item's chapter holds. `linked_loads` come from other items, and `further` serve no check of its own.

    If it `is_abridged`, some steps behind the further ones are left out.
    """

    inputs: dict[Subject, list[Entry]] = field(default_factory=lambda: {"data": [], "materials": [], "loads": []})
    linked_loads: list[Entry] = field(default_factory=list)
    checks: list[Traced] = field(default_factory=list)
    further: list[Entry] = field(default_factory=list)
    results: list[tuple[Node, Entry | None]] = field(default_factory=list)
    is_abridged: bool = False

    @property
    def steps(self) -> list[Entry]:
        return [*self.linked_loads, *(step for check in self.checks for step in check.steps), *self.further]


class Calculations:
    """`shares` are by item, in the order of the chapters. `parameters` are the standards' own numbers."""

    def __init__(self, context: Context) -> None:
        self._context, self._ledger = context, Ledger(picks_rows=not context.is_full)
        self.checks = checks_of(context.result)
        self.shares = {name: Share() for name in context.chapter_order}
        self.parameters: list[Entry] = []
        self.traced: dict[Finding, Traced] = {}
        if context.detail != "summary":
            self._share_out(self._entries())
        if context.detail == "report":
            self._abridge_loads()
            self._abridge_parts()
            self._mark_repeats()
            self._skip_silent_repeats()
            self._place_methods()
        self._number()

    @property
    def inputs(self) -> list[Entry]:
        own = (entry for share in self.shares.values() for entries in share.inputs.values() for entry in entries)
        return [*own, *self.parameters]

    @property
    def steps(self) -> list[Entry]:
        return [step for share in self.shares.values() for step in share.steps]

    def _entries(self) -> list[Entry]:
        context, ledger = self._context, self._ledger
        checks = [check for check in self.checks if has_working(check.governing)]
        checks = list(map(Check, context.result.findings)) if context.is_full else checks
        # Where several checks rest on one column, it is worked in the row of the most critical.
        tabled = set() if context.is_full else only_tabled(checks, context.result, _WRITTEN_OUT)
        for finding in (check.governing for check in sorted(checks, key=_margin)):
            if finding.has_margin_of_strength and (row := _traced_row(finding)) and self._is_part(finding.item):
                ledger.own_rows.setdefault(finding.item, row)
        traced = {
            check.governing: Traced(check, None, None, is_worked=False)
            if check.governing in tabled
            else self._trace(check)
            for check in (checks if context.is_full else sorted(checks, key=_margin))
        }
        self.traced = {check.governing: traced[check.governing] for check in checks}
        for node in _reported(context):
            entry = ledger.enter(node) if context.is_full else None
            self.shares[context.chapter_of(node.item or "")].results.append((node, entry))
        ledger.add_inputs(context.nodes)
        if context.is_full:
            ledger.add_choices(context.result.values)
            ledger.trace_back()
            return ledger.entries
        self._mark_lookups()
        places = {name: place for place, name in enumerate(self.shares)}
        in_order = sorted(traced, key=lambda finding: places.get(context.chapter_of(finding.item), 0))
        return without_bookkeeping(ledger.entries, list(filter(None, (traced[key].requirement for key in in_order))))

    def _abridge_loads(self) -> None:
        for name, share in self.shares.items():
            if not self._is_part(name):
                share.is_abridged = cite_first_code(share.further)
        self._keep_needed()

    def _skip_silent_repeats(self) -> None:
        stands_for: dict[Entry, list[Entry]] = {}
        for step in [*in_working_order(self._requirements), *self._requirements]:
            redirect(step, stands_for)
            if is_silent_repeat(step):
                stands_for[step] = step.sources
        self._keep_needed()

    def _keep_needed(self) -> None:
        needed = set(in_working_order(self._requirements))
        for share in self.shares.values():
            for steps in (share.further, *(check.steps for check in share.checks)):
                steps[:] = [step for step in steps if step in needed]

    def _abridge_parts(self) -> None:
        """A part's chapter does not work a second analysis only to give another item its stiffness."""
        for name, share in self.shares.items():
            if not self._is_part(name) or len(share.further) <= _MOST_FURTHER:
                continue
            further = set(share.further)
            readers = [*(step for step in self.steps if step not in further), *self._requirements]
            left_out = further - {read for reader in readers for read in (*reader.sources, reader.like)}
            share.further, share.is_abridged = [step for step in share.further if step not in left_out], True
            for step in share.further:
                step.reads = {
                    key: [read for read in reads if read not in left_out] for key, reads in step.reads.items()
                }

    @property
    def _requirements(self) -> list[Entry]:
        return [traced.requirement for traced in self.traced.values() if traced.requirement]

    def _is_part(self, item: str) -> bool:
        return self._context.result.case.items[item].kind.carries_loads

    def _mark_repeats(self) -> None:
        """The item's own steps behind a failure or one of the lowest margins are written out all the same."""
        lowest = self._context.result.lowest_margins(_WRITTEN_OUT)
        written_out = set()
        for finding, traced in self.traced.items():
            if traced.requirement and (finding in lowest or finding.status not in (Status.PASS, Status.OPEN)):
                steps = in_working_order([traced.requirement])
                written_out |= {step for step in steps if step.node.item == finding.item}
        first: dict[Hashable, Entry] = {}
        for step in self.steps:
            if step.working and not step.like and step.node.origin == Origin.DERIVED:
                like = first.setdefault(formula_of(step), step)
                if like is not step and step.sources and step not in written_out and not step.is_looked_up:
                    step.like = like
        for step in self.steps:
            step.like = step.like and (step.like.like or step.like)

    def _mark_lookups(self) -> None:
        items = self._context.result.case.items
        for step in self._ledger.entries:
            item = items.get(step.node.item or "")
            step.is_looked_up = item is not None and step.node.name in item.kind.looked_up

    def _place_methods(self) -> None:
        first: dict[str, Entry] = {}
        for step in self.steps:
            if step.working and not step.like and not step.is_looked_up:
                step.methods = {method: first.setdefault(method, step) for method in methods(step.working)}

    @cached_property
    def influence(self) -> Influence:
        return Influence(self._context)

    def _trace(self, check: Check) -> Traced:
        finding = check.governing
        row = _traced_row(finding)
        applicability, requirement = (
            self._ledger.condition(node, row) if node else None
            for node in (finding.applicability if self._context.is_full else None, finding.requirement)
        )
        return Traced(check, applicability, requirement)

    def _share_out(self, entries: list[Entry]) -> None:
        context = self._context
        waiting: dict[str, dict[Entry, None]] = defaultdict(dict)
        for entry in entries:
            if entry.node.item is None:
                self.parameters.append(entry)
                continue
            chapter = context.chapter_of(entry.node.item)
            item, share = context.result.case.items[chapter], self.shares[chapter]
            if entry.is_input:
                share.inputs[_subject(entry.node, item)].append(entry)
            elif entry.node.origin == Origin.INPUT and _has_dimension(entry.node.type, FORCE, MOMENT):
                share.linked_loads.append(entry)
            else:
                waiting[chapter][entry] = None
        for finding, traced in self.traced.items():
            if (chapter := context.chapter_of(finding.item)) in self.shares:
                self.shares[chapter].checks.append(traced)
                for root in filter(None, (traced.applicability, traced.requirement)):
                    traced.steps += _take(root, waiting[chapter])
        for chapter, rest in waiting.items():
            self.shares[chapter].further += rest

    def _number(self) -> None:
        context, case = self._context, self._context.result.case
        for number, entry in enumerate(self.steps, 1):
            entry.label, entry.anchor = f"C{number}", f"{context.prefix}step-{number}"
        for name, share in self.shares.items():
            order = {field: place for place, field in enumerate(case.items[name].kind.names)}
            for entries in share.inputs.values():
                entries.sort(key=lambda entry: order.get(entry.node.name.partition(".")[0], len(order)))
        standards = [pack.standard for pack in case.basis]
        self.parameters.sort(key=lambda entry: (standards.index(entry.node.standard), entry.node.location.file))
        taken: Counter[str] = Counter()
        groups = inputs_by_number(self.inputs, context)
        for entry in self.inputs if context.is_full else ():
            entry.drives = self.influence.of_input(entry.node)
        for number, group in enumerate(groups, 1):
            node = group[0].node
            name = context.anchor("input", node.item or node.standard, node.name)
            taken[name] += 1
            for entry in group:
                entry.label, entry.anchor = f"I{number}", name if taken[name] == 1 else f"{name}--{taken[name]}"


def inputs_by_number(entries: Iterable[Entry], context: Context) -> list[list[Entry]]:
    """Below full depth, the columns of a table share one number, and so do the figures of a catalogue's entry."""
    groups: dict[Hashable, list[Entry]] = {}
    for entry in entries:
        node, case = entry.node, context.result.case
        is_part = not context.is_full and (table_behind(node, case) or entry_behind(node, case))
        groups.setdefault((node.item, node.name.partition(".")[0]) if is_part else entry, []).append(entry)
    return list(groups.values())


def table_behind(node: Node, case: Case) -> Field | None:
    """The table among an item's inputs that this value is, or is a column of."""
    declared = case.items[node.item].kind.inputs.get(node.name.partition(".")[0]) if node.item else None
    return declared if declared and declared.form == "table" else None


def _traced_row(finding: Finding) -> Row | None:
    return None if finding.traced_row is None else Row(finding.traced_row, finding.governing_index or 0)


def _margin(check: Check) -> tuple[bool, float]:
    finding = check.governing
    return not finding.has_margin_of_strength, float("inf") if finding.margin is None else finding.margin


def _take(reader: Entry, waiting: dict[Entry, None]) -> Iterator[Entry]:
    """Takes out of `waiting` what the reader rests on, each step after those that it reads."""
    for source in (*filter(None, [reader.like]), *reader.sources):
        if source in waiting:
            del waiting[source]
            yield from _take(source, waiting)
            yield source


def _reported(context: Context) -> list[Node]:
    """What each item's kind asks to be reported, in the kind's order, each under all of its standards."""
    items = context.result.case.items
    found: dict[tuple[int, str], list[Node]] = defaultdict(list)
    for node in context.result.values:
        report = items[node.item].kind.report if node.item else ()
        if name := next(
            (candidate for candidate in (node.name, node.name.partition(".")[0]) if candidate in report), None
        ):
            found[report.index(name), node.path].append(node)
    return [node for key in sorted(found, key=lambda key: key[0]) for node in found[key]]


def _subject(node: Node, item: Item) -> Subject:
    """By its topic. A record that holds a strength or a modulus is a material under any topic."""
    name = node.name.partition(".")[0]
    topic, declared = item.kind.topics.get(name, "").lower(), item.kind.inputs.get(name)
    members = declared.members.values() if declared and declared.form == "record" else ()
    if "material" in topic or any(_has_dimension(member.type, STRESS) for member in members):
        return "materials"
    types = [member.type for member in declared.members.values()] if declared and declared.members else [node.type]
    is_figure = any(isinstance(each, Quantity) and each.dimension != NONE for each in types)
    return "loads" if "load" in topic and is_figure and item.kind.carries_loads else "data"


def _has_dimension(value_type: Type, *dimensions: object) -> bool:
    return isinstance(value_type, Quantity) and value_type.dimension in dimensions
