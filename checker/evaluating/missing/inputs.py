"""Finds every input that a case still lacks, so that one run names them all.

Calculating stops at a choice that is not made. This search goes on into each branch, and notes what leads there.
It only informs: no status rests on it.
"""

import ast
from collections.abc import Iterable, Iterator
from functools import reduce
from typing import NamedTuple, TypeAlias

from checker.evaluating.judging.doubts import doubts_declared
from checker.evaluating.missing.conditions_on_choices import (
    ALWAYS,
    NEVER,
    PERHAPS,
    Choice,
    OnChoices,
    both,
    chosen,
    either,
    in_words,
    is_vague,
)
from checker.evaluating.values.interpreter import Interpreter
from checker.evaluating.values.scope import Evaluation, Scope
from checker.expressions.builtins import CONSTANTS
from checker.model.cases import Item
from checker.model.expression import Expression, dotted, is_left_open
from checker.model.findings import Finding, Status
from checker.model.kinds import Field
from checker.model.literals import is_quantity
from checker.model.missing import MissingInput
from checker.model.packs import Pack, Rule
from checker.model.trace import Node, Origin
from checker.model.types import Flag
from checker.model.values import Column, Gap
from checker.model.walking import operands_in

_ONLY_ADVICE = "you want the advice that uses it"


class _Need(NamedTuple):
    """`through` is the input whose `derive` asks for it. Giving that input would meet this need too."""

    item: str
    name: str
    through: str | None = None


_Needs: TypeAlias = dict[_Need, OnChoices]


def missing_inputs(evaluation: Evaluation, findings: Iterable[Finding]) -> tuple[MissingInput, ...]:
    """The inputs that these findings still need, each named once."""
    search = Search(evaluation)
    for finding in findings:
        if finding.incomplete or finding.status in (Status.OPEN, Status.ERROR):
            search.add_finding(finding)
    return search.found()


class Search:
    def __init__(self, evaluation: Evaluation) -> None:
        # In a copy, so that the branches looked into do not show among the values of the result.
        self._evaluation = evaluation.revised(
            evaluation.case, {key: scope.nodes for key, scope in evaluation.scopes.items()}
        )
        self._packs = {pack.standard: pack for pack in evaluation.packs}
        self._of_nodes: dict[Node, _Needs] = {}
        self._asked: list[tuple[Rule | None, _Needs]] = []

    def scope(self, item: str, pack: Pack) -> Scope:
        return self._evaluation.scope(item, pack)

    def add_finding(self, finding: Finding) -> None:
        for each in finding.load_cases:
            self.add_finding(each)
        lacking = [
            condition
            for condition in finding.conditions
            if any(isinstance(read.value, Gap) for read in condition.reads.values())
        ]
        if not finding.load_cases:
            for scope in dict.fromkeys(map(self._scope_of, lacking)):
                self.add_rule(finding.definition, scope)
        if finding.is_in_doubt:
            for node in finding.trace:
                if node.item is not None and node.origin != Origin.MISSING:
                    self._add_doubts(finding.definition, node)

    def add_rule(self, rule: Rule, scope: Scope) -> None:
        applies = ALWAYS
        if rule.when is not None:
            walk = _Walk(self, scope.interpreter(rule.when, rule.id))
            self._asked.append((rule, walk.needs(rule.when.tree)))
            applies = walk.outcomes(rule.when.tree)[0]
        if rule.require is not None and applies:
            needs = _Walk(self, scope.interpreter(rule.require, rule.id)).needs_of_requirement(rule.require.tree)
            self._asked.append((rule, _within(applies, needs)))

    def add_value(self, node: Node) -> None:
        self._asked.append((None, self.needs_of(node)))

    def found(self) -> tuple[MissingInput, ...]:
        """In the order of the items, and of the inputs in their kinds."""
        askers: dict[str, dict[str, list[tuple[Rule | None, str | None, OnChoices]]]] = {}
        items = self._evaluation.case.items
        for rule, needs in self._asked:
            for need, on_choices in needs.items():
                if need.through and _is_excluded(need.name.partition(".")[0], items[need.item]):
                    need = _Need(need.item, need.through)
                askers.setdefault(need.item, {}).setdefault(need.name, []).append((rule, need.through, on_choices))
        return tuple(
            _described(item, name, field, askers[item.name][name])
            for item in items.values()
            if item.name in askers
            for name, field in _fields_in(item.kind.inputs.values())
            if name in askers[item.name]
        )

    def needs_of(self, node: Node) -> _Needs:
        if not isinstance(node.value, Gap) or node.item is None:
            return {}
        if node not in self._of_nodes:
            self._of_nodes[node] = self._needs_of_gap(node, node.value)
        return self._of_nodes[node]

    def walk_of(self, node: Node) -> "_Walk":
        """Over the expression that this value was worked out from."""
        assert node.working is not None
        scope = self._scope_of(node)
        is_link = node.name in scope.item.given
        resolve = (lambda path: self._evaluation.node(path, scope.pack)) if is_link else None
        stands_in_for = _Need(_owner(scope), node.name) if node.name in scope.item.kind.inputs and not is_link else None
        return _Walk(self, scope.interpreter(node.working.expression, node.name, resolve), stands_in_for)

    def choice_in(self, node: Node) -> Choice | None:
        """The choice or flag that this is, if it is still to be made."""
        options = ("true", "false") if isinstance(node.type, Flag) else getattr(node.type, "options", None)
        is_open = node.item is not None and _Need(node.item, node.name) in self.needs_of(node)
        return Choice(str(node.item), node.name, options) if options and is_open else None

    def _needs_of_gap(self, node: Node, gap: Gap) -> _Needs:
        if node.working:
            return self.walk_of(node).needs(node.working.expression.tree)
        absent = [
            missing_path.removeprefix(f"{node.item}.")
            for missing_path in gap.missing
            if missing_path.startswith(f"{node.item}.")
        ]
        upstream = _joined(map(self.needs_of, node.reads.values()))
        scope = self._scope_of(node)
        absent += [node.name] if absent and _is_optional_column(node.name, scope.item) else []
        return upstream or {_Need(_owner(scope), name): ALWAYS for name in absent}

    def _add_doubts(self, rule: Rule, node: Node) -> None:
        scope = self._scope_of(node)
        for doubt in doubts_declared(scope.item.kind, node.name):
            if doubt.holds_if_unknown and node.evidence is None:
                self._asked.append((rule, self._needs_in(doubt.when, scope)))

    def _needs_in(self, expression: Expression, scope: Scope) -> _Needs:
        return _Walk(self, scope.interpreter(expression, "doubt")).needs(expression.tree)

    def _scope_of(self, node: Node) -> Scope:
        assert node.item is not None
        return self._evaluation.scope(node.item, self._packs[node.standard])


class _Walk:
    """Over one expression. Where that is the `derive` of an input, `stands_in_for` is the input."""

    def __init__(self, search: Search, interpreter: Interpreter, stands_in_for: _Need | None = None) -> None:
        self._search, self._interpreter, self._stands_in_for = search, interpreter, stands_in_for

    def needs(self, tree: ast.expr) -> _Needs:
        match tree:
            case ast.IfExp():
                return self._of_conditional(tree)
            case ast.BoolOp():
                return self._of_logic(tree)
            case ast.Call(func=ast.Name(id="given")):
                return {}
            case ast.Call(func=ast.Name(id="needs")):
                return {self._stands_in_for: ALWAYS} if self._stands_in_for else {}
        if (node := self._node(tree)) is None:
            return _joined(map(self.needs, operands_in(tree)))
        needs, own = self._search.needs_of(node), self._stands_in_for
        if own and node.origin == Origin.MISSING:
            return {
                name._replace(through=own.name) if name.item == own.item else name: when for name, when in needs.items()
            }
        return needs

    def needs_of_requirement(self, tree: ast.expr) -> _Needs:
        """Every part of a requirement is judged, even where another one fails."""
        tree = self._interpreter.branch_taken(tree)
        if isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.And):
            return _joined(map(self.needs_of_requirement, tree.values))
        return self.needs(tree)

    def outcomes(self, test: ast.expr) -> tuple[OnChoices, OnChoices]:
        """The choices under which the test holds, and those under which it does not."""
        if not isinstance(value := self._interpreter.run(test), Gap):
            if isinstance(value, Column):
                return ALWAYS, ALWAYS
            return (ALWAYS, NEVER) if value else (NEVER, ALWAYS)
        match test:
            case ast.UnaryOp(op=ast.Not()):
                return self.outcomes(test.operand)[::-1]
            case ast.BoolOp():
                holds, fails = zip(*map(self.outcomes, test.values), strict=True)
                is_and = isinstance(test.op, ast.And)
                return (reduce(both, holds), either(*fails)) if is_and else (either(*holds), reduce(both, fails))
            case ast.Compare(ops=[operator], comparators=[other]):
                if isinstance(named := self._interpreter.run(other), str | Column):
                    sides = self._is_among(test.left, list(named.values) if isinstance(named, Column) else [named])
                    return sides[::-1] if isinstance(operator, ast.NotEq | ast.NotIn) else sides
        return self._is_among(test, None)

    def _is_among(self, tree: ast.expr, options: list[str] | None) -> tuple[OnChoices, OnChoices]:
        """`outcomes` for a word being one of these, or without `options` for a flag being true."""

        def part(walk: _Walk, tree: ast.expr) -> tuple[OnChoices, OnChoices]:
            return walk.outcomes(tree) if options is None else walk._is_among(tree, options)

        if options is not None and isinstance(word := self._interpreter.run(tree), str):
            return (ALWAYS, NEVER) if word in options else (NEVER, ALWAYS)
        if isinstance(tree, ast.IfExp):
            ways = [(taken_if, part(self, branch)) for taken_if, branch in self._ways(tree)]
            holds, fails = (either(*(both(taken_if, sides[side]) for taken_if, sides in ways)) for side in (0, 1))
            return holds, fails
        if (node := self._node(tree)) and node.working:
            return part(self._search.walk_of(node), node.working.expression.tree)
        if node and (choice := self._search.choice_in(node)):
            named = set(options or ["true"])
            return chosen(choice, named), chosen(choice, set(choice.options) - named)
        return PERHAPS, PERHAPS

    def _of_logic(self, tree: ast.BoolOp) -> _Needs:
        """An operand is not needed where a choice before it settles the answer."""
        found, undecided = [], ALWAYS
        if isinstance(self._interpreter.run(tree), Gap):
            for operand in tree.values:
                found.append(_within(undecided, self.needs(operand)))
                goes_on = self.outcomes(operand)[isinstance(tree.op, ast.Or)]
                undecided = undecided if is_vague(goes_on) else both(undecided, goes_on)
        return _joined(found)

    def _of_conditional(self, tree: ast.IfExp) -> _Needs:
        ways = [(taken_if, self.needs(branch)) for taken_if, branch in self._ways(tree)]
        found = [self.needs(tree.test), *(_within(*way) for way in ways)]
        if len(ways) == 2:
            (_, first), (_, second) = ways
            found.append({need: both(first[need], second[need]) for need in first.keys() & second.keys()})
        return _joined(found)

    def _ways(self, tree: ast.IfExp) -> list[tuple[OnChoices, ast.expr]]:
        """The branches that can be taken. One that only says `needs(…)` is a guard, which a sound design avoids."""
        holds, fails = self.outcomes(tree.test)
        ways = [(taken_if, branch) for taken_if, branch in ((holds, tree.body), (fails, tree.orelse)) if taken_if]
        unguarded = [(ALWAYS, branch) for _, branch in ways if not is_left_open(branch)]
        asks_for_input = self._stands_in_for is not None and not is_vague(holds)
        return unguarded if len(unguarded) == 1 and not asks_for_input else ways

    def _node(self, tree: ast.expr) -> Node | None:
        if (name := dotted(tree)) is None or name in CONSTANTS or is_quantity(name):
            return None
        self._interpreter.run(tree)
        return self._interpreter.reads[name]


def _owner(scope: Scope) -> str:
    return scope.item.load_case_of or scope.item.name


def _within(on_choices: OnChoices, needs: _Needs) -> _Needs:
    return {need: both(on_choices, needed_if) for need, needed_if in needs.items()}


def _joined(several: Iterable[_Needs]) -> _Needs:
    joined: _Needs = {}
    for needs in several:
        for need, needed_if in needs.items():
            if needed_if and joined.setdefault(need, needed_if) != needed_if:
                joined[need] = either(joined[need], needed_if)
    return joined


def _is_optional_column(name: str, item: Item) -> bool:
    """One that a table can be given without, so that asking for the table does not ask for it."""
    table, _, part = name.partition(".")
    field = item.kind.inputs.get(table)
    column = field.members.get(part) if field and field.form == "table" else None
    return column is not None and column.optional and column.default is None and not column.taken_from


def _is_excluded(name: str, item: Item) -> bool:
    inputs = item.kind.inputs
    excluded = inputs[name].excludes if name in inputs else ()
    return any(
        given_name in excluded or name in inputs[given_name].excludes
        for given_name in item.given
        if given_name in inputs
    )


def _sparing(field: Field, item: Item) -> tuple[str, ...]:
    is_offered = item.given.keys().isdisjoint(field.derive_from)
    return tuple(source for source in field.derive_from if is_offered and not item.kind.inputs[source].chosen_by)


def _fields_in(fields: Iterable[Field], owner: str = "") -> Iterator[tuple[str, Field]]:
    for field in fields:
        yield owner + field.name, field
        yield from _fields_in(field.members.values(), f"{owner}{field.name}.")


def _described(
    item: Item, name: str, field: Field, askers: list[tuple[Rule | None, str | None, OnChoices]]
) -> MissingInput:
    binding = [on_choices for rule, _, on_choices in askers if not (rule and rule.advice)]
    through = {referring for _, referring, _ in askers}
    return MissingInput(
        item.name,
        name,
        field,
        rules=tuple(dict.fromkeys(rule.id for rule, _, _ in askers if rule)),
        needed_if=in_words(either(*binding), item.name) if binding else _ONLY_ADVICE,
        instead=()
        if None in through
        else tuple(input_name for input_name in item.kind.inputs if input_name in through),
        spared_by=_sparing(field, item),
    )
