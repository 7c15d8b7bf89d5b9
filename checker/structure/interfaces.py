"""Follows some load cases from an item through each of its interfaces, to all the structure that they reach."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from checker.evaluating.values.scope import Scope
from checker.model.findings import Carriage
from checker.model.kinds import CARRIED_ELSEWHERE, Interface
from checker.model.placeholders import says_nothing
from checker.model.types import ItemType
from checker.model.values import Column, Gap, Record
from checker.structure.carriers import Carrier
from checker.structure.coverage import Coverages


@dataclass
class LoadPath:
    """What has been found so far. `lacks` has a sentence for each interface that nothing carries."""

    coverages: Coverages
    carriers: dict[str, Carrier] = field(default_factory=dict)
    carriages: list[Carriage] = field(default_factory=list)
    lacks: list[str] = field(default_factory=list)
    _followed: set[str] = field(default_factory=set)

    def follow(self, scope: Scope, cases: set[str] | None) -> None:
        """Through each interface of the item that these cases load. None stands for all its cases."""
        if scope.item.name in self._followed:
            return
        self._followed.add(scope.item.name)
        for interface in scope.item.kind.interfaces.values():
            applies = scope.interpreter(interface.when, interface.name).run() if interface.when else True
            if isinstance(applies, Gap):
                self._lacks(interface, scope, f"it is not known whether there is one ({applies})")
            elif applies:
                self._through(interface, scope, cases)

    def reach(self, carriers: Iterable[Carrier]) -> None:
        """Takes in these carriers, and whatever holds them in turn, as a pin holds a lug."""
        for carrier in carriers:
            self.carriers.setdefault(f"{carrier.standard}/{carrier.item}", carrier)
            self.follow(carrier.scope, None)

    def _through(self, interface: Interface, scope: Scope, cases: set[str] | None) -> None:
        lacks, linked = [], []
        own_cases = cases
        for names in filter(None, (interface.loads, interface.or_loads)):
            if gaps := [value for name in names if isinstance(value := scope.node(name).value, Gap)]:
                lacks.append(f"its loads are not known ({Gap.joining(gaps)})")
                continue
            coverage = self.coverages.of(names, scope)
            own_cases = (
                None if cases is None else {case for load in coverage.carried for case in load.cases_from(cases)}
            )
            if own_cases == set():
                return
            linked += coverage.linked
            lacks.append(coverage.lack({load: load.in_cases(own_cases) for load in coverage.carried}) or "")
        self.reach(linked)
        takers = _takers(interface, scope)
        for taker in takers:
            self._hand_over(taker, own_cases, interface, scope)
        if takers or "" in lacks:
            items = [*(taker.item.name for taker in takers), *(carrier.item for carrier in linked)]
            self.carriages.append(Carriage(scope.item.name, interface.title, tuple(dict.fromkeys(items))))
        else:
            taken_by = [f"the case has no {interface.taken_by} for it"] if interface.taken_by else []
            self._lacks(interface, scope, ", and ".join([*taken_by, *lacks[:1]]))

    def _hand_over(self, taker: Scope, cases: set[str] | None, interface: Interface, giver: Scope) -> None:
        """A taker that names its load cases anew, as a control run does, is followed in all of them."""
        self.reach(carrier for carrier in self.coverages.carriers if carrier.item == taker.item.name)
        names = [name for own in taker.item.kind.interfaces.values() for name in own.loads[:1]]
        loads = [self.coverages.load(name, taker) for name in names if not isinstance(taker.node(name).value, Gap)]
        is_known = bool(interface.loads) and not isinstance(giver.node(interface.loads[0]).value, Gap)
        given = set(self.coverages.load(interface.loads[0], giver).cases) if is_known else set()
        self.follow(taker, cases if any(load.cases_from(given) for load in loads) else None)

    def _lacks(self, interface: Interface, scope: Scope, why: str) -> None:
        item = scope.item.name
        if reason := _stated_reason(interface, scope):
            self.carriages.append(Carriage(item, interface.title, (), reason))
        else:
            mend = f"add a part, or state a reason for {interface.name} under {item}.{CARRIED_ELSEWHERE}"
            self.lacks.append(f"{interface.title} of {item}: {why}; {mend}")


def _takers(interface: Interface, scope: Scope) -> list[Scope]:
    """The items that take the loads over. One that can name an item of this kind must name this one."""
    if interface.taken_by is None:
        return []
    evaluation, item = scope.evaluation, scope.item
    takers = []
    for name in evaluation.related(item.name, interface.taken_by):
        other = evaluation.case.items[name]
        can_name = any(field.type == ItemType(item.kind.name) for field in other.kind.inputs.values())
        if item.name in other.refers_to or not can_name:
            takers.append(evaluation.scope(name, scope.pack))
    return takers


def _stated_reason(interface: Interface, scope: Scope) -> str | None:
    given = scope.item.given.get(CARRIED_ELSEWHERE)
    reasons = given.value.fields["reason"] if given and isinstance(given.value, Record) else None
    if not isinstance(reasons, Column) or interface.name not in reasons.rows:
        return None
    reason = str(reasons.cell(list(reasons.rows).index(interface.name)))
    return None if says_nothing(reason) else reason
