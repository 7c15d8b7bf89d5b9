"""Which quantities of the design a piece of evidence rests on."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from checker.evaluating.values.scope import Evaluation
from checker.expressions.program import graph_from
from checker.model.cases import Evidence, Item
from checker.model.concerns import EVERYTHING, OWN_KINDS, STRUCTURE, WHOLE_DESIGN, Concern, Topic
from checker.model.problems import refusal, suggestion
from checker.model.values import Gap


class Footing(NamedTuple):
    """Whole `items`, and single quantities. One that is `optional` is watched only while it has a value."""

    items: frozenset[str]
    named: frozenset[str]
    optional: frozenset[str] = frozenset()


class Dependencies:
    """The footings of one case's evidence."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation, self._program, self._case = evaluation, evaluation.program, evaluation.case
        self._packs = {pack.standard: pack for pack in self._case.basis}
        self._rules = {rule.id: (rule, pack) for pack in self._case.basis for rule in pack.rules}
        self._supplied: dict[str | None, list[tuple[str, str]]] = {}
        for item in self._case.items.values():
            for name, given in item.given.items():
                self._supplied.setdefault(given.evidence, []).append((item.name, name))
        self._selected: dict[Concern, Footing] = {}

    def shown(self, evidence: Evidence) -> Iterator[tuple[str, str]]:
        """Each rule that the evidence shows, with each item for which it does."""
        for claim in evidence.shows:
            kind = self._rules[claim.rule][0].applies_to
            for item in self._case.items.values():
                if item.kind.name == kind and claim.covers(claim.rule, item.name):
                    yield claim.rule, item.name

    def concerns(self, evidence: Evidence) -> tuple[Concern, ...]:
        """What the packs say that its paragraphs and reviews concern. It is empty where the case says so itself."""
        if evidence.rests_on or evidence.rests_on_nothing:
            return ()
        topics = [self._packs[cited.standard].topic_of(cited.clause) for cited in evidence.paragraphs]
        for rule, pack in (self._rules[claim.rule] for claim in evidence.shows):
            if rule.id in pack.concerns:
                topics.append(pack.concerns[rule.id])
            elif rule.applies_to in pack.whole_design:
                topics.append(pack.topic_of(rule.clause))
        return tuple(sorted({self._concern_of(topic) for topic in set(topics)}))

    def footing(self, evidence: Evidence, concerns: Sequence[Concern]) -> Footing:
        """Evidence always rests on the values that it supplies, and by default on the items that it serves."""
        items, supplied = self._case.items, self._supplied.get(evidence.id, [])
        listed: Sequence[str] = evidence.rests_on
        selected = []
        if not listed and not evidence.rests_on_nothing:
            listed = [*(item for item, _ in supplied), *(item for _, item in self.shown(evidence))]
            selected = [self._selection(concern) for concern in concerns]
        whole = graph_from([path for path in listed if path in items], lambda name: items[name].refers_to)
        named = [*(f"{item}.{name}" for item, name in supplied), *(path for path in listed if path not in items)]
        return Footing(
            frozenset(whole).union(*(footing.items for footing in selected)),
            frozenset(named).union(*(footing.named for footing in selected)),
            frozenset[str]().union(*(footing.optional for footing in selected)),
        )

    def _concern_of(self, topic: Topic | None) -> Concern:
        """A topic that finds nothing in this case would watch nothing, so the whole design stands in for it."""
        if topic is None:
            return WHOLE_DESIGN
        selected = self._selection(self._vetted(topic))
        values = (self._evaluation.node(path, pack).value for path in selected.optional for pack in self._case.basis)
        finds_something = selected.items or selected.named or any(not isinstance(value, Gap) for value in values)
        return topic.concern if finds_something else WHOLE_DESIGN

    def _selection(self, concern: Concern) -> Footing:
        if concern not in self._selected:
            whole, named, optional = set[str](), set[str](), set[str]()
            for item in self._case.items.values():
                if self._is_among(item, concern.included) and not self._is_among(item, concern.excepted):
                    whole.add(item.name)
                for name in _quantities_of(item, concern.included):
                    (named if name in item.given else optional).add(f"{item.name}.{name}")
            self._selected[concern] = Footing(frozenset(whole), frozenset(named), frozenset(optional))
        return self._selected[concern]

    def _is_among(self, item: Item, entries: Sequence[str]) -> bool:
        if EVERYTHING in entries or item.kind.name in entries:
            return True
        if STRUCTURE in entries and item.kind.carries_loads:
            return True
        return OWN_KINDS in entries and not item.holds_constants and not self._program.is_bundled(item.kind)

    def _vetted(self, topic: Topic) -> Concern:
        """A misspelt name would watch nothing."""
        for entry in (*topic.concern.included, *topic.concern.excepted):
            kind_name, _, name = entry.partition(".")
            if entry not in (EVERYTHING, STRUCTURE, OWN_KINDS):
                kind = self._program.find_kind(kind_name, topic.location)
                if name and not kind.declares(name):
                    raise refusal(topic.location, f"{kind_name} has no '{name}'; {suggestion(name, kind.names)}")
        return topic.concern


def _quantities_of(item: Item, entries: Iterable[str]) -> Iterator[str]:
    for entry in entries:
        kind, _, name = entry.partition(".")
        if kind == item.kind.name and item.kind.declares(name):
            yield name
