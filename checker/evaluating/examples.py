"""Runs the examples that a rule carries.

An example may pin any name that the rule can see, calculated ones too. An item that the rule's
item refers to is written in place, as a mapping.
"""

import math
from dataclasses import dataclass
from pathlib import Path

from checker.evaluating.judging.findings import apply_rule
from checker.evaluating.values.scope import Evaluation, Scope
from checker.expressions.checking import Mismatch
from checker.expressions.program import Program
from checker.model.cases import Case, Given, Item
from checker.model.display import show_margin, show_value
from checker.model.expression import Expression
from checker.model.kinds import Kind
from checker.model.packs import Pack, Rule
from checker.model.problems import Location, refusal
from checker.model.types import ItemType, unit_of
from checker.model.values import ItemNames
from checker.reading.cases.items import field_for
from checker.reading.cases.values import read_given
from checker.reading.scalars import read_quantity
from checker.reading.yaml_files.tree import Map, Seq

MARGIN_TOLERANCE = 0.001
VALUE_TOLERANCE = 0.001


@dataclass(frozen=True)
class ExampleOutcome:
    rule: Rule
    location: Location
    expected: str
    complaint: str | None


def run_examples(rule: Rule, pack: Pack, program: Program) -> list[ExampleOutcome]:
    """The outcome of each of the rule's examples."""
    kind = program.find_kind(rule.applies_to, rule.location)
    program.check(kind, [pack])
    return [_run(example, rule, kind, pack, program) for example in rule.examples]


def scope_of(example: Map, kind: Kind, pack: Pack, program: Program) -> Scope:
    """The scope of the item that an example describes."""
    items: dict[str, Item] = {}
    _add_item("example", example, kind, pack, program, items)
    case = Case("example", "", Path(example.at.file), "", (), {}, (pack,), items, {})
    return Evaluation(case, program).scope("example", pack)


def _run(example: Map, rule: Rule, kind: Kind, pack: Pack, program: Program) -> ExampleOutcome:
    scope = scope_of(example, kind, pack, program)
    finding = apply_rule(rule, scope)
    complaint = None
    if finding.status != example["expect"]:
        complaint = (
            f"expected {example['expect']}, got {finding.status} {finding.reason or show_margin(finding.margin)}"
        )
    elif "margin" in example:
        margin = read_quantity(example["margin"], "", "margin")
        if finding.margin is None or abs(finding.margin - margin) > MARGIN_TOLERANCE:
            complaint = f"expected the margin {example['margin']}, got {finding.margin}"
    return ExampleOutcome(rule, example.at, str(example["expect"]), complaint or wrong_value(example, scope))


def wrong_value(example: Map, scope: Scope) -> str | None:
    """A sentence on a value that differs from what the example pins, or None."""
    for text, written in example.get("gives", {}).items():
        expression = Expression(str(text), written.at)
        unit = unit_of(scope.evaluation.program.checker(scope.item.kind, scope.pack).check(expression))
        found, expected = scope.interpreter(expression, "gives").run(), read_quantity(written, unit, str(text))
        if not isinstance(found, float) or not math.isclose(found, expected, rel_tol=VALUE_TOLERANCE):
            return f"expected {written} for {text}, got {show_value(found, unit)}"
    return None


def _add_item(name: str, written: Map, kind: Kind, pack: Pack, program: Program, items: dict[str, Item]) -> None:
    given = {}
    for key, value in written.items():
        if key in ("expect", "margin", "gives"):
            continue
        try:
            value_type = program.type_of(kind, pack, key)
        except Mismatch as mismatch:
            raise refusal(value.at, str(mismatch)) from None
        if isinstance(value_type, ItemType):
            others = {
                f"{name}_{key}_{n}": entry for n, entry in enumerate(value if isinstance(value, Seq) else [value], 1)
            }
            for other, fields in others.items():
                if not isinstance(fields, Map):
                    raise refusal(value.at, f"in an example {key} is the item itself; write its fields as a mapping")
                _add_item(other, fields, program.find_kind(value_type.kind, value.at), pack, program, items)
            given[key] = Given(ItemNames(tuple(others)), value.at)
        else:
            field = kind.inputs.get(key)
            if field is None or field.form == "file":
                field = field_for(key, value_type, value.at)
            given[key] = read_given(value, field, Path(value.at.file).parent)
    items[name] = Item(name, kind, written.at, given)
