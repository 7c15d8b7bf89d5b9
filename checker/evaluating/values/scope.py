"""Resolves names to traced values, once for each item under each standard, and only when needed."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import cached_property, partial
from typing import Any, NamedTuple

from checker.evaluating.values.calls import stacked
from checker.evaluating.values.catalogue_entries import chosen_entry
from checker.evaluating.values.interpreter import Interpreter
from checker.evaluating.values.load_cases import gathered
from checker.evaluating.values.ranges import marking_unknown, with_cell, with_default_columns, within_range
from checker.evaluating.values.related import designs_in
from checker.expressions.links import split_path
from checker.expressions.program import Declared, Program
from checker.model.cases import Case, Given, Item
from checker.model.expression import Expression, dotted
from checker.model.findings import Finding
from checker.model.kinds import LEVEL, LINKED, Constant, Definition, Doubt, Field, Kind
from checker.model.literals import is_quantity
from checker.model.names import field_of, in_words
from checker.model.packs import Pack
from checker.model.problems import Location
from checker.model.trace import Node, Origin
from checker.model.types import ItemType, RecordType, Type
from checker.model.values import Gap, ItemNames, Record, Value, has_unknown
from checker.structure.facts import linked_fact


class Pairing(NamedTuple):
    pack: Pack
    code: Pack


class Evaluation:
    def __init__(self, case: Case, program: Program) -> None:
        self.case, self.program = case, program
        self.scopes: dict[tuple[str, Pack], Scope] = {}
        self._parameters: dict[tuple[Pack, str], Node] = {}
        self._paired: dict[tuple[Pack, Pack], Pack] = {}
        self.pairings: dict[Pack, Pairing] = {}
        self._kept: Mapping[tuple[str, Pack], dict[str, Node]] = {}
        # By rule, item and standard, the findings that are known.
        self.findings: dict[tuple[str, str, str], Finding] = {}

    def revised(self, case: Case, kept: Mapping[tuple[str, Pack], dict[str, Node]]) -> "Evaluation":
        """For a changed case. `kept` has, for each scope, the values that the change leaves as they are."""
        other = Evaluation(case, self.program)
        other._parameters, other._paired, other.pairings = self._parameters, dict(self._paired), dict(self.pairings)
        other._kept = kept
        return other

    def keeping(self, items: Collection[str], case: Case) -> "Evaluation":
        """For a changed case, with the values and findings of these items as they are."""
        kept = {key: scope.nodes for key, scope in self.scopes.items() if key[0] in items}
        other = self.revised(case, kept)
        other.findings = {key: finding for key, finding in self.findings.items() if finding.item in items}
        for item, pack in kept:
            other.scope(item, pack).doubts.update(self.scopes[item, pack].doubts)
        return other

    @property
    def packs(self) -> list[Pack]:
        return [*self.case.basis, *self.pairings]

    def paired_with(self, pack: Pack, code: Pack) -> Pack:
        """The pack as it is with the loads of one standard, where several of the basis set them."""
        if (pack, code) not in self._paired:
            paired = self._paired[pack, code] = replace(pack, standard=f"{pack.standard} with {code.standard}")
            self.pairings[paired] = Pairing(pack, code)
        return self._paired[pack, code]

    def paired_scopes(self, item: str, pack: Pack) -> list["Scope"]:
        keys = [(item, paired) for paired, pairing in self.pairings.items() if pairing.pack is pack]
        return [self.scopes[key] for key in keys if key in self.scopes]

    @cached_property
    def under_other_readings(self) -> list["Evaluation"]:
        return [Evaluation(case, self.program) for case in self.case.read_otherwise()]

    @cached_property
    def _designs(self) -> dict[str, list[str]]:
        return designs_in(self.case)

    def related(self, item: str, kind: str) -> tuple[str, ...]:
        """The items of this kind that belong to the same design as `item`."""
        items = self.case.items
        return tuple(
            name for name in self._designs[item] if items[name].kind.name == kind and not items[name].load_case_of
        )

    def scope(self, item: str, pack: Pack) -> "Scope":
        if (scope := self.scopes.get((item, pack))) is None:
            scope = self.scopes[item, pack] = Scope(self, self.case.items[item], pack)
            scope.nodes.update(self._kept.get((item, pack), ()))
        return scope

    def node(self, path: str, pack: Pack) -> Node:
        """`path` is `ITEM.NAME`."""
        item, name = split_path(path, self.case.items)
        return self.scope(item, pack).node(name)

    def standards_defining(self, kind: Kind) -> list[Pack]:
        """One that amends another speaks through that one."""
        setting = [pack for pack in self.case.basis if pack.sets_values_for(kind)]
        return [pack for pack in setting if not any(other.standard in pack.amends for other in setting)]

    def factors_from(self, kind: Kind, pack: Pack) -> list[Pack]:
        """The standards from which `pack` takes a kind's loads and factors, if it sets none itself."""
        return [] if pack.sets_values_for(kind) else self.standards_defining(kind)

    def standard_setting(self, name: str, kind: Kind, pack: Pack) -> Pack:
        """Whose value `pack` uses: its own, that of a standard which amends it, or that of the one which it amends."""
        for other in self.case.basis:
            is_amended = pack.standard in other.amends and other.provides(kind, name)
            if is_amended or (other.standard in pack.amends and not pack.provides(kind, name)):
                return other
        return pack

    def parameter(self, pack: Pack, parameter: Constant) -> Node:
        pack = self.pairings[pack].pack if pack in self.pairings else pack
        if (pack, parameter.name) not in self._parameters:
            override = next((override for override in self.case.overrides if override.published is parameter), None)
            used = override.replacement if override else parameter
            self._parameters[pack, parameter.name] = Node(
                used.name, None, pack.standard, Origin.OVERRIDE if override else Origin.PARAMETER,
                used.value, used.type, used.location, used.description, used.symbol,
                clause=used.clause, source=used.source,
                note=f"in place of {parameter.text}: {override.reason}" if override else None,
            )  # fmt: skip
        return self._parameters[pack, parameter.name]


class Scope:
    """One item under one standard."""

    def __init__(self, evaluation: Evaluation, item: Item, pack: Pack) -> None:
        self.evaluation, self.item, self.pack = evaluation, item, pack
        self.nodes: dict[str, Node] = {}
        self.doubts: dict[Node | Doubt, list[tuple[str, bool]]] = {}
        self._in_progress: set[str] = set()

    def node(self, name: str) -> Node:
        if (node := self.nodes.get(name)) is None:
            first, _, rest = name.partition(".")
            if name in self._in_progress:
                return self._in_a_cycle(name)
            self._in_progress.add(name)
            node = self.nodes[name] = self._resolved(name, first, rest)
            self._in_progress.remove(name)
            if self._may_be_doubted(first):
                node.may_be_doubted = True
        return node

    def node_of(self, name: str, expression: Expression) -> Node:
        """The value of an expression over the item's names. A plain name gives that name's own node."""
        if (path := dotted(expression.tree)) and not is_quantity(path):
            return self.node(path)
        interpreter = self.interpreter(expression, name)
        value_type = self.evaluation.program.checker(self.item.kind, self.pack).check(expression)
        return self.worked(name, interpreter, interpreter.run(), value_type)

    def _in_a_cycle(self, name: str) -> Node:
        """Links are checked for cycles when they are read. One that closes through an owner is only met here."""
        gap = Gap(faults=(f"{self.item.name}.{name} depends on itself; type one of the linked inputs",))
        value_type = self.evaluation.program.type_of(self.item.kind, self.pack, name)
        return Node(name, self.item.name, self.pack.standard, Origin.PART, gap, value_type, self.item.location)

    def _may_be_doubted(self, name: str) -> bool:
        field, given = self.item.kind.inputs.get(name), self.item.given.get(name)
        if given and (given.changed or (self.item.kind.carries_loads and (given.links or name == LEVEL))):
            return True
        return bool(field and field.doubts)

    def _resolved(self, name: str, first: str, rest: str) -> Node:
        if first == LINKED:
            declared = self.evaluation.program.declared(self.item.kind, self.pack, rest)
            unlinked = Gap(reasons=(f"{self.item.name} is linked to no loads that give its {in_words(rest)}",))
            return linked_fact(self, rest) or self._leaf(declared, Origin.MISSING, unlinked, self.item.location)
        if self.item.load_case_of is not None and self._is_shared(first):
            return self.evaluation.scope(self.item.load_case_of, self.pack).node(name)
        if self.item.load_cases and not self._is_shared(first):
            return self._of_all_load_cases(name)
        if not rest:
            return self._named(name)
        if isinstance((reference := self.node(first)).type, ItemType):
            return self._through(reference, rest)
        owner, _, part = name.rpartition(".")
        return self._part(self.node(owner), part)

    def _of_all_load_cases(self, name: str) -> Node:
        cases, whole = self.load_cases, name.rpartition(".")[0]
        nodes = {label: case.node(name) for label, case in cases.items()}
        return gathered(self.item.name, nodes, [case.node(whole).value for case in cases.values() if whole])

    @property
    def load_cases(self) -> dict[str, "Scope"]:
        return {label: self.evaluation.scope(name, self.pack) for label, name in self.item.load_cases.items()}

    def _is_shared(self, name: str) -> bool:
        """Whether the load cases of an item have this in common: all that the case says, but for their file."""
        items, kind = self.evaluation.case.items, self.item.kind
        whole = items[self.item.load_case_of or self.item.name]
        if name in whole.given:
            return name not in items[next(iter(whole.load_cases.values()))].given
        field = kind.inputs.get(name)
        return name in kind.constants or (field is not None and field.derive is None and field.owner is None)

    def interpreter(
        self, expression: Expression, name: str, resolve: Callable[[str], Node] | None = None
    ) -> Interpreter:
        return Interpreter(
            expression, f"{self.item.name}.{name}", resolve or self.node, self.evaluation.program.registry.find
        )

    def worked(self, name: str, interpreter: Interpreter, value: Value, value_type: Type) -> Node:
        """The node for an expression that `interpreter` has worked out."""
        if isinstance(value, Record) and isinstance(value_type, RecordType):  # a linked table may have more columns
            value = replace(
                value, fields={name: part for name, part in value.fields.items() if name in value_type.fields}
            )
        unknown = interpreter.unknown if interpreter.unknown and has_unknown(value) else ()
        node = Node(
            name, self.item.name, self.pack.standard, Origin.DERIVED, value, value_type,
            interpreter.working.expression.location,
        )  # fmt: skip
        node.reads, node.working, node.unknown = interpreter.reads, interpreter.working, unknown
        return node

    def _named(self, name: str) -> Node:
        kind = self.item.kind
        declared = self.evaluation.program.declared(kind, self.pack, name)
        if (given := self.item.given.get(name)) is not None:
            return self._given(given, declared)
        if name in kind.from_standard and (node := self._from_other_standard(name)) is not None:
            return node
        meaning = declared.meaning
        if isinstance(meaning, Constant):
            if name not in kind.constants:
                return self.evaluation.parameter(self.pack, meaning)
            return self._leaf(declared, Origin.CONSTANT, meaning.value, meaning.location)
        if isinstance(meaning, Definition):
            return self._derived(declared, meaning.expression)
        return self._absent(declared, meaning)

    def _absent(self, declared: Declared, field: Field) -> Node:
        """What stands in for an input that the item does not give."""
        name, kind = field.name, self.item.kind
        if field.chosen_by:
            choosers = [self.node(chooser) for chooser in field.chosen_by]
            return chosen_entry(field, choosers, self.item, partial(self._leaf, declared))
        has_sources = not self.item.given.keys().isdisjoint(field.derive_from)
        if field.owner and not has_sources and (owned := self._owned(declared, field.owner)):
            return owned
        if field.derive and (has_sources or not field.derive_from):
            return self._derived(declared, field.derive)
        if field.default is not None:
            return self._default(declared, field)
        if name in kind.from_standard:
            lacking = self.pack.standard if self.pack.sets_values_for(kind) else "the basis"
            gap = Gap(reasons=(f"{lacking} does not set the {in_words(name)} for {self.item.name}",))
        else:
            gap = Gap(missing=(f"{self.item.name}.{name}",))
        return self._leaf(declared, Origin.MISSING, gap, self.item.location)

    def _from_other_standard(self, name: str) -> Node | None:
        kind = self.item.kind
        if (setting := self.evaluation.standard_setting(name, kind, self.pack)) is not self.pack:
            return self.evaluation.scope(self.item.name, setting).node(name)
        if codes := self.evaluation.factors_from(kind, self.pack):
            return self._from_code(kind.from_standard[name], codes)
        return None

    def _leaf(self, declared: Declared, origin: Origin, value: Value, location: Location, **details: Any) -> Node:
        node = Node(
            declared.name, self.item.name, self.pack.standard, origin, value, declared.type, location,
            declared.description, declared.symbol,
        )  # fmt: skip
        node.members = declared.members
        return node.changed(**details) if details else node

    def _calculated(self, declared: Declared, interpreter: Interpreter, value: Value) -> Node:
        node = self.worked(declared.name, interpreter, value, declared.type)
        node.description, node.symbol, node.members = declared.description, declared.symbol, declared.members
        return within_range(node, declared.field) if declared.field else node

    def _derived(self, declared: Declared, expression: Expression) -> Node:
        interpreter = self.interpreter(expression, declared.name)
        return self._calculated(declared, interpreter, interpreter.run())

    def _owned(self, declared: Declared, owner: Expression) -> Node | None:
        """The fact as its owner gives it, or the inputs that the owner lacks for it. None if the case has no owner."""
        node = self._derived(declared, owner)
        if isinstance(node.value, Gap):
            own = f"{self.item.name}."
            is_lacking = not node.value.reasons and not any(path.startswith(own) for path in node.value.missing)
            return node if is_lacking else None
        node.is_owned = True
        return node

    def _default(self, declared: Declared, field: Field) -> Node:
        """For items, `all` stands for every one of their kind, and `related` for those of the same design."""
        assert field.default is not None
        if not isinstance(field.type, ItemType) or field.default_text not in ("all", "related"):
            return self._leaf(declared, Origin.DEFAULT, field.default, field.location)
        kind, items = field.type.kind, self.evaluation.case.items.values()
        if field.default_text == "related":
            names = self._related(kind)
        else:
            names = tuple(item.name for item in items if item.kind.name == kind and item.load_case_of is None)
        if not names or (len(names) > 1 and not field.type.many):
            reason = f"the case has {'several items' if names else 'no item'} of kind {kind}"
            return self._leaf(declared, Origin.DEFAULT, Gap(reasons=(reason,)), field.location)
        is_owned = field.default_text == "related"
        return self._leaf(declared, Origin.DEFAULT, ItemNames(names), field.location, is_owned=is_owned)

    def _related(self, kind: str) -> tuple[str, ...]:
        """Of several in the design, those that name this item come first."""
        own, items = self.item.load_case_of or self.item.name, self.evaluation.case.items
        names = self.evaluation.related(own, kind)
        return tuple(name for name in names if own in items[name].refers_to) or names

    def _given(self, given: Given, declared: Declared) -> Node:
        name, origin = declared.name, Origin.SUPPLIED if given.evidence else Origin.INPUT
        if isinstance(given.value, Expression):
            interpreter = self.interpreter(given.value, name, lambda path: self.evaluation.node(path, self.pack))
            value = with_default_columns(interpreter.run(), self.item.kind.inputs.get(name))
            return self._calculated(declared, interpreter, value).changed(origin=origin, evidence=given.evidence)
        node = self._leaf(declared, origin, given.value, given.location)
        node.evidence, node.note, node.stale = given.evidence, given.note, given.stale
        if given.cells:
            node = self._with_linked_cells(node, given)
            return within_range(node, declared.field) if declared.field else node
        return marking_unknown(node)

    def _with_linked_cells(self, node: Node, given: Given) -> Node:
        assert isinstance(given.value, Record)
        fields = dict(given.value.fields)
        reads: dict[str, Node] = {}
        for member, row, link in given.cells:
            interpreter = self.interpreter(link, node.name, lambda path: self.evaluation.node(path, self.pack))
            fields[member] = with_cell(fields[member], row, interpreter.run(), f"{node.path}.{member}")
            reads |= interpreter.reads
        return node.changed(value=replace(given.value, fields=fields), reads=reads)

    def _from_code(self, field: Field, defining: list[Pack]) -> Node:
        """A standard that says nothing about a kind takes its loads and factors from the one that does."""
        if (pairing := self.evaluation.pairings.get(self.pack)) and pairing.code in defining:
            defining = [pairing.code]
        if len(defining) == 1:
            return self.evaluation.scope(self.item.name, defining[0]).node(field.name)
        standards = " and ".join(pack.standard for pack in defining)
        gap = Gap(reasons=(f"the {in_words(field.name)} differs between {standards}",))
        return Node(field.name, self.item.name, self.pack.standard, Origin.PART, gap, field.type, self.item.location)

    def _through(self, reference: Node, name: str) -> Node:
        """A quantity of the item referred to, or a column of it over several items."""
        assert isinstance(reference.type, ItemType)
        if not isinstance(reference.value, ItemNames):
            return reference
        nodes = [self.evaluation.scope(other, self.pack).node(name) for other in reference.value.names]
        if not reference.type.many:
            return nodes[0]
        return Node(
            f"{reference.name}.{name}", self.item.name, self.pack.standard, Origin.PART,
            stacked(reference.value.names, [node.value for node in nodes]), nodes[0].type, reference.location,
            nodes[0].description, nodes[0].symbol, reads={node.path: node for node in nodes},
            unknown=tuple(reason for node in nodes for reason in node.unknown), members=nodes[0].members,
        )  # fmt: skip

    def _part(self, whole: Node, part: str) -> Node:
        assert isinstance(whole.type, RecordType)
        node = field_of(whole, part)
        if whole.reads or whole.working:
            node.origin, node.reads, node.evidence, node.note = Origin.PART, {whole.name: whole}, None, None
        if not isinstance(whole.value, Record):
            return node
        value = whole.value.fields[part] if part in whole.value.fields else Gap(missing=(node.path,))
        if part not in whole.value.fields or (isinstance(value, Gap) and not value.faults):
            node.origin = Origin.MISSING
        elif part in whole.value.defaulted and not node.reads:
            node.origin = Origin.DEFAULT
        if part in whole.value.locations:  # typed in the case, so no catalogue is its source
            node.location, node.note = whole.value.locations[part], None
        node.value = value
        return marking_unknown(node)
