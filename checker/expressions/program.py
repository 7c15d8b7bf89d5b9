"""What each name means for a kind under a pack. Everything is checked before anything is calculated."""

import ast
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from functools import lru_cache, partial
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple, TypeAlias, TypeVar

from checker.expressions.builtins import CONSTANTS
from checker.expressions.checking import Mismatch, ProvenTypes, TypeChecker
from checker.expressions.registry import Registry
from checker.model.expression import Expression, names_in
from checker.model.kinds import LINKED, Caption, Constant, Definition, Field, Kind
from checker.model.packs import Pack
from checker.model.parameters import unfit_for
from checker.model.problems import Location, Problems, refusal, suggestion
from checker.model.types import NUMBER, Flag, ItemType, Quantity, RecordType, Type, Wildcard, Words

Meaning: TypeAlias = Field | Constant | Definition
_Vertex = TypeVar("_Vertex", bound=Hashable)


class Declared(NamedTuple):
    """What holds for a name in every item of a kind. `field` bounds its value, if it is an input."""

    name: str
    meaning: Meaning
    type: Type
    description: str
    symbol: str | None
    members: Mapping[str, Field | Caption] | None
    field: Field | None


class Program:
    """A kind sees its own names. A pack sees those, its own definitions and its parameters.

    `is_bundled` holds for the bundled kinds and packs. The tests check those in full, so a run need not.
    """

    def __init__(
        self,
        find_kind: Callable[[str, Location], Kind],
        registry: Registry,
        is_bundled: Callable[[Kind | Pack], bool] = lambda _: False,
    ) -> None:
        self.is_bundled = is_bundled
        self.find_kind = find_kind
        self.registry = registry
        self._types: dict[tuple[Definition, Pack | None], Type | None] = {}
        self._common_types: dict[tuple[tuple[ast.expr, ...], Kind, Pack], Type] = {}
        self._named_types: dict[tuple[Kind, Pack | None, str], Type] = {}
        self._declared: dict[tuple[Kind, Pack, str], Declared] = {}
        self._edges: dict[tuple[Kind, str, Pack | None], list[tuple[Kind, str]]] = {}
        self._checked: set[tuple[Kind, Pack | None]] = set()

    def check(self, kind: Kind, basis: Iterable[Pack]) -> None:
        """Refuses unknown names, wrong dimensions and cycles in the kind and in the packs' part for it."""
        for pack in (None, *basis):
            if (kind, pack) in self._checked or self._are_proven(kind, pack):
                self._checked.add((kind, pack))
                continue
            problems = Problems()
            if pack is None:
                self._check_kind(kind, problems)
            else:
                self._check_rules(kind, pack, problems)
                self._check_definitions(kind, pack, problems)
            problems.refuse_if_any()
            self._check_cycles(kind, pack)
            self._checked.add((kind, pack))

    def checker(self, kind: Kind, pack: Pack | None) -> TypeChecker:
        return TypeChecker(self.registry, partial(self.type_of, kind, pack))

    def common_type(self, trees: tuple[ast.expr, ...], kind: Kind, pack: Pack) -> Type:
        """Of the sides of a comparison, with the unit of the first."""
        if (trees, kind, pack) not in self._common_types:
            self._common_types[trees, kind, pack] = self.checker(kind, pack).infer(ast.List(list(trees)))
        return self._common_types[trees, kind, pack]

    def type_of(self, kind: Kind, pack: Pack | None, name: str) -> Type:
        if (known := self._named_types.get((kind, pack, name))) is None:
            known = self._named_types[kind, pack, name] = self._type_of_path(kind, pack, name)
        return known

    def declared(self, kind: Kind, pack: Pack, name: str) -> Declared:
        if (known := self._declared.get((kind, pack, name))) is None:
            meaning = meaning_of(kind, pack, name)
            assert meaning is not None
            described = kind.from_standard.get(name, meaning)
            known = self._declared[kind, pack, name] = Declared(
                name, meaning, self.type_of(kind, None if kind.declares(name) else pack, name),
                described.description, described.symbol,
                members=None if isinstance(described, Constant) else described.members or None,
                field=described if isinstance(described, Field) else None,
            )  # fmt: skip
        return known

    def _type_of_path(self, kind: Kind, pack: Pack | None, name: str) -> Type:
        first, *rest = name.removeprefix(f"{LINKED}.").split(".")
        found = self._type_of_name(kind, pack, first)
        for index, part in enumerate(rest):
            if isinstance(found, ItemType):
                return self.type_of(self.find_kind(found.kind, kind.location), pack, ".".join(rest[index:]))
            if not isinstance(found, RecordType) or part not in found.fields:
                known = found.fields if isinstance(found, RecordType) else ()
                raise Mismatch(f"'{name}' has no field '{part}'; {suggestion(part, known)}")
            found = found.fields[part]
        return found

    def reached_by(self, expressions: Iterable[Expression], kind: Kind, pack: Pack) -> list[tuple[Kind, str]]:
        """Every name that the expressions can read, however indirectly, with the kind that it belongs to."""
        start = [vertex for expression in expressions for vertex in self.vertices(kind, pack, expression)]
        return list(graph_from(start, lambda vertex: self._next(*vertex, pack)))

    def _are_proven(self, kind: Kind, pack: Pack | None) -> bool:
        return self.is_bundled(kind) and (pack is None or self.is_bundled(pack))

    def _type_of_name(self, kind: Kind, pack: Pack | None, name: str) -> Type:
        own = meaning_of(kind, None, name)
        if own and pack and name not in kind.from_standard and pack.provides(kind, name):
            raise Mismatch(f"'{name}' belongs to both {kind.name} and {pack.standard}; rename it in the pack")
        meaning = own or meaning_of(kind, pack, name)
        if meaning is None:
            known = [*kind.names, *(pack.define.get(kind.name, ()) if pack else ()), *(pack.parameters if pack else ())]
            raise Mismatch(f"unknown name '{name}' for {kind.name}; {suggestion(name, known)}")
        if isinstance(meaning, Definition):
            return self._type_of_definition(meaning, kind, None if own else pack)
        return meaning.type

    def _type_of_definition(self, definition: Definition, kind: Kind, pack: Pack | None) -> Type:
        key = (definition, pack)
        if key not in self._types:
            declared: Type | None = None if definition.unit is None else Quantity.of(definition.unit)
            self._types[key] = None
            try:
                if self._are_proven(kind, pack):
                    proven = ProvenTypes(self.registry, partial(self.type_of, kind, pack))
                    found = declared or proven.infer(definition.expression.tree)
                else:
                    found = self.checker(kind, pack).check(definition.expression, declared)
            finally:
                del self._types[key]
            if isinstance(found, Words) and len(found.options or ()) == 1:  # a fixed choice meets the other options
                found = Words()
            self._types[key] = declared or (NUMBER if found == Wildcard() else found)
        if (known := self._types[key]) is None:
            raise Mismatch(f"'{definition.name}' depends on itself; break the cycle")
        return known

    def _check_kind(self, kind: Kind, problems: Problems) -> None:
        checker = self.checker(kind, None)
        shown = [Expression(name, kind.location) for name in (*kind.report, *kind.looked_up)]
        tables = (*kind.load_tables, *kind.load_report)
        shown += [expression for table in tables for expression in (table.name, table.when) if expression]
        shown += [*kind.load_line.values(), *kind.test_plan.values()]
        shown += [column.value for table in kind.tables for column in table.columns]
        shown += [
            coordinate for plot in kind.plots for series in plot.series for coordinate in series.coordinates.values()
        ]
        shown += [fact for facts in kind.with_loads.values() for fact in facts.values()]
        for interface in kind.interfaces.values():
            shown += [Expression(name, interface.location) for name in (*interface.loads, *interface.or_loads)]
            shown += [interface.when] if interface.when else []
        for field in kind.inputs.values():
            with problems.gathering():
                if isinstance(field.type, ItemType):
                    self.find_kind(field.type.kind, field.location)
                for stand_in in filter(None, (field.derive, field.owner)):
                    checker.check(stand_in, field.type)
                for doubt in field.doubts:
                    checker.check(doubt.when, Flag())
        for assumption in kind.assumptions:
            with problems.gathering():
                checker.check(assumption.when, Flag())
        for definition in kind.derived.values():
            with problems.gathering():
                _check_captions(definition, self._type_of_definition(definition, kind, None))
        for expression in shown:
            with problems.gathering():
                checker.check(expression)

    def _check_definitions(self, kind: Kind, pack: Pack, problems: Problems) -> None:
        checker = self.checker(kind, pack)
        for name, definition in pack.define.get(kind.name, {}).items():
            with problems.gathering():
                if name in kind.from_standard:
                    checker.check(definition.expression, kind.from_standard[name].type)
                elif kind.declares(name) or name in pack.parameters:
                    raise definition.expression.refusal(f"the name '{name}' is taken; choose another")
                else:
                    _check_captions(definition, self._type_of_definition(definition, kind, pack))
        for name, field in kind.from_standard.items():
            parameter = meaning_of(kind, pack, name)
            if isinstance(parameter, Constant) and (complaint := unfit_for(field, parameter)):
                problems.add(parameter.location, f"{kind.name} needs {name} to be {complaint}")

    def _check_rules(self, kind: Kind, pack: Pack, problems: Problems) -> None:
        checker = self.checker(kind, pack)
        for rule in (rule for rule in pack.rules if rule.applies_to == kind.name):
            checks = [condition.check for condition in rule.conditions] or filter(None, [rule.require])
            quoted = [
                piece for condition in rule.conditions for piece in condition.sentence if isinstance(piece, Expression)
            ]
            for expression in filter(None, (*checks, rule.when, *quoted)):
                with problems.gathering():
                    checker.check(expression, None if expression in quoted else Flag())

    def _check_cycles(self, kind: Kind, pack: Pack | None) -> None:
        if cycle := cycle_in(
            graph_from([(kind, name) for name in kind.names], lambda vertex: self._next(*vertex, pack))
        ):
            expression = expression_of(meaning_of(cycle[0][0], pack, cycle[0][1]))
            assert expression is not None
            raise refusal(expression.location, f"{' → '.join(name for _, name in cycle)} is a cycle; break it")

    def _next(self, kind: Kind, name: str, pack: Pack | None) -> list[tuple[Kind, str]]:
        if (kind, name, pack) not in self._edges:
            expression = expression_of(meaning_of(kind, pack, name))
            self._edges[kind, name, pack] = [] if expression is None else list(self.vertices(kind, pack, expression))
        return self._edges[kind, name, pack]

    def vertices(self, kind: Kind, pack: Pack | None, expression: Expression) -> Iterator[tuple[Kind, str]]:
        """The names that the expression reads, each with the kind that it belongs to."""
        for name in names_read(expression):
            owner = kind
            for part in name.split("."):
                meaning = meaning_of(owner, pack, part)
                if not (isinstance(meaning, Field) and isinstance(meaning.type, ItemType)):
                    yield owner, part
                    break
                owner = self.find_kind(meaning.type.kind, meaning.location)


def _check_captions(definition: Definition, found: Type) -> None:
    known = found.fields if isinstance(found, RecordType) else {}
    if stray := [name for name in definition.members if name not in known]:
        message = f"{definition.name} has no field '{stray[0]}'; {suggestion(stray[0], known)}"
        raise refusal(definition.expression.location, message)


def meaning_of(kind: Kind, pack: Pack | None, name: str) -> Meaning | None:
    """The input, constant, definition or parameter behind a name, or None."""
    own = kind.inputs.get(name) or kind.constants.get(name) or kind.derived.get(name)
    if own is None and pack is not None:
        own = pack.define.get(kind.name, {}).get(name) or pack.parameters.get(name)
    return own or kind.from_standard.get(name)


def expression_of(meaning: Meaning | None) -> Expression | None:
    """The formula that works out a name, or None if it has none."""
    if isinstance(meaning, Definition):
        return meaning.expression
    return meaning.derive if isinstance(meaning, Field) else None


@lru_cache(maxsize=4096)
def names_read(expression: Expression) -> tuple[str, ...]:
    """Each name that the expression reads, once."""
    return tuple(name for name in dict.fromkeys(names_in(expression.tree)) if name not in CONSTANTS)


def graph_from(start: Iterable[_Vertex], following: Callable[[_Vertex], list[_Vertex]]) -> dict[_Vertex, list[_Vertex]]:
    """Every vertex that can be reached from the start, with those that follow it."""
    graph: dict[_Vertex, list[_Vertex]] = {}
    waiting = list(start)
    while waiting:
        if (vertex := waiting.pop()) not in graph:
            graph[vertex] = following(vertex)
            waiting += graph[vertex]
    return graph


def cycle_in(graph: dict[_Vertex, list[_Vertex]]) -> list[_Vertex] | None:
    """The vertices of one cycle in the graph, or None."""
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return list(reversed(error.args[1]))
    return None
