"""What is tested: an item under all codes, the parts that carry its loads, and the factors of the test."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from checker.evaluating.evaluate import home_packs
from checker.evaluating.judging.doubts import doubts_about
from checker.evaluating.values.related import linked_items
from checker.evaluating.values.scope import Evaluation, Scope
from checker.model.cases import Given, Item
from checker.model.load_cases import columns_of
from checker.model.problems import Location, refusal, suggestion
from checker.model.trace import Node, upstream
from checker.model.values import Column, Gap, Value

RECORD_KIND = "static_test"
# What a test takes over from a part that it proves, where the case has no item for the test yet.
_OF_A_COMPOSITE = ("white", "service_temperature")


class NotKnown(Exception):
    """An input is missing, so there is no plan."""


def known(node: Node) -> Value:
    """The value, which must not be missing."""
    if isinstance(node.value, Gap):
        raise NotKnown(f"{node.path} under {node.standard}: {node.value}")
    return node.value


def number(node: Node) -> float:
    """The value, which must be one number."""
    if not isinstance(value := known(node), float):
        raise refusal(node.location, f"a test plan needs one number for {node.name}; mend the kind's test_plan")
    return value


def declared(scope: Scope, name: str) -> Node | None:
    """What the item's kind says under this key of `test_plan`."""
    expression = scope.item.kind.test_plan.get(name)
    return scope.node_of(name, expression) if expression else None


@dataclass(frozen=True)
class Factors:
    """The highest of all codes. `assumed` says what they rest on, if the case has no item for the test."""

    of_safety: float
    ultimate: float
    hold_time: float
    load_error: float
    set_allowance: float | None
    assumed: str | None


class Subject:
    """`scopes` are the item under each code that sets its loads."""

    def __init__(self, evaluation: Evaluation, name: str) -> None:
        self._evaluation, self._case = evaluation, evaluation.case
        testable = [item.name for item in self._case.items.values() if "loads" in item.kind.test_plan]
        if name not in testable:
            mend = suggestion(name, testable) if testable else "add a wing, a tail or an engine mount"
            raise refusal(Location(str(self._case.path)), f"no test can be planned for '{name}'; {mend}")
        self.item = self._case.items[name]
        self.scopes = [evaluation.scope(name, pack) for pack in home_packs(evaluation, self.item)]
        items = self._case.items.values()
        takers = [item for item in items if name in (*linked_items(item, self._case), *item.refers_to)]
        self.records = [item for item in takers if item.kind.name == RECORD_KIND]
        self.carriers = [item for item in takers if item.kind.carries_loads and item not in self.records]

    def setting(self, name: str) -> float:
        """One of the inputs that describe the rig."""
        return number(self.scopes[0].node(name))

    @cached_property
    def doubts(self) -> list[str]:
        """What would leave a finding on these loads open."""
        traces = ((list(upstream([declared(scope, "loads")])), scope) for scope in self.scopes)
        return list(dict.fromkeys(doubt for trace, scope in traces for doubt in doubts_about(trace, scope)))

    @property
    def is_braced(self) -> bool:
        """Whether the panel has struts."""
        braced = declared(self.scopes[0], "is_braced")
        return braced is not None and braced.value is True

    def scope_under(self, standard: str) -> Scope:
        """The item under this one of its codes."""
        return next(scope for scope in self.scopes if scope.pack.standard == standard)

    @cached_property
    def columns(self) -> dict[str, Node]:
        """The columns of its loads, for what the kind calls them."""
        table = declared(self.scopes[0], "loads")
        return columns_of(table) if table else {}

    def deflections(self, scope: Scope) -> dict[str, Column]:
        """By part, the deflections of each that takes all the item's loads. Without such a part, the item's own."""
        scopes = [self._evaluation.scope(part.name, scope.pack) for part in self.carriers if self._takes_all(part)]
        return _deflections(scopes) or _deflections([scope])

    def how_measured(self, part: str) -> str:
        """Which movement of this part its calculated deflection is."""
        said = declared(self._evaluation.scope(part, self.scopes[0].pack), "measured")
        return str(said.value) if said else "as the whole shift"

    def _takes_all(self, carrier: Item) -> bool:
        """It is given a panel's whole table, or it names the mount that it holds."""
        if "chord" not in self.item.kind.test_plan:
            return self.item.name in carrier.refers_to
        whole = f"{self.item.name}.loads"
        return any(link.text.strip() == whole for given in carrier.given.values() for link in given.links)

    @cached_property
    def factors(self) -> Factors:
        """From the items that record the test, or else from one that stands in for them."""
        records, assumed = (self.records, None) if self.records else self._stand_in()
        case = replace(self._case, items={**self._case.items, **{record.name: record for record in records}})
        evaluation = Evaluation(case, self._evaluation.program)
        scopes = [evaluation.scope(record.name, scope.pack) for record in records for scope in self.scopes]
        try:
            of_safety = [number(scope.node("factor_of_safety")) for scope in scopes]
            special = [number(scope.node("special_factor")) for scope in scopes]
            hold_time = max(number(scope.node("ultimate_hold_time")) for scope in scopes)
        except NotKnown as lack:
            mend = f"; add an item of kind {RECORD_KIND} whose limit_load is linked to {self.item.name}"
            raise NotKnown(f"{lack}{mend if assumed else ''}") from None
        errors, sets = (
            [value for scope in scopes if isinstance(value := scope.node(name).value, float)]
            for name in ("load_error", "set_allowance")
        )
        ultimate = max(first * second for first, second in zip(of_safety, special, strict=True))
        return Factors(min(of_safety), ultimate, hold_time, max(errors, default=0.0), min(sets, default=None), assumed)

    def _stand_in(self) -> tuple[Sequence[Item], str]:
        """A test at room temperature, of an article that has what the carriers have."""
        stated: dict[str, Value] = {"composite": "none", "casting": "none"}
        parts = [*self.carriers, *([self.item] if self.item.kind.declares("composite") else [])]
        for carrier in (self._evaluation.scope(item.name, self.scopes[0].pack) for item in parts):
            if _differs(carrier, "casting", "none"):
                stated["casting"] = "visual"
            if _differs(carrier, "composite", "none"):
                stated["composite"] = "unconditioned"
                stated |= {name: carrier.node(name).value for name in _OF_A_COMPOSITE if name in carrier.item.given}
        at = self.item.location
        if not parts:
            del stated["composite"]
        given = {name: Given(value, at) for name, value in stated.items()}
        kind = self._evaluation.program.find_kind(RECORD_KIND, at)
        article = "a composite that is not conditioned" if stated.get("composite") != "none" else "no composite"
        casting = "a casting" if stated["casting"] != "none" else "no casting"
        return [Item(f"{self.item.name} test", kind, at, given)], f"the article has {article}, and {casting}"


def _deflections(scopes: Sequence[Scope]) -> dict[str, Column]:
    nodes = {scope.item.name: declared(scope, "deflection") for scope in scopes}
    return {name: node.value for name, node in nodes.items() if node and isinstance(node.value, Column)}


def _differs(scope: Scope, name: str, plain: str) -> bool:
    return scope.item.kind.declares(name) and scope.node(name).value != plain
