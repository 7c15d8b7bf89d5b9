"""Which inputs the rules need of items that are still empty."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from checker.evaluating.missing.inputs import Search
from checker.evaluating.values.scope import Evaluation
from checker.model.cases import Case, Item
from checker.model.missing import MissingInput
from checker.model.packs import Pack
from checker.reading.rules.library import Library


def needed_inputs(items: Mapping[str, Item], basis: Sequence[Pack], library: Library) -> tuple[MissingInput, ...]:
    """An item that no rule checks needs what its reported values need."""
    program = library.program
    for item in items.values():
        program.check(item.kind, basis)
    evaluation = Evaluation(Case("", "", Path(), "", (), {}, tuple(basis), items, {}), program)
    search = Search(evaluation)
    for item in items.values():
        rules = [(rule, pack) for pack in basis for rule in pack.rules if rule.applies_to == item.kind.name]
        for rule, pack in rules:
            search.add_rule(rule, search.scope(item.name, pack))
        if not (rules):
            for name in item.kind.report or item.kind.derived:
                search.add_value(search.scope(item.name, basis[0]).node(name))
    return search.found()
