"""Reads what a rule says under `carried`: the loads that structure must be checked or tested for."""

from checker.model.conditions import AllOf, NamedCondition
from checker.model.expression import Composed, Expression, dotted
from checker.model.packs import Carried
from checker.reading.rules.declarations import read_expression
from checker.reading.yaml_files.tree import Map


def read_carried(written: Map | None) -> Carried | None:
    """The loads that a rule wants carried, or None if it has no `carried`."""
    if written is None:
        return None
    for name in written["loads"]:
        if not dotted((expression := Expression(str(name), name.at)).tree):
            raise expression.refusal("`loads` takes names of columns; move the formula to a derived quantity")
    return Carried(tuple(map(str, written["loads"])), read_expression(written.get("where")))


def with_loads(requirement: Expression | None, carried: Map | None) -> Expression | None:
    """The loads must exist before anything can carry them. That is a condition like any other, with its trace."""
    if carried is None:
        return requirement
    counts = [f"row_count({name})" for name in carried["loads"]]
    check = f"min({', '.join(counts)}) != 0" if len(counts) > 1 else f"{counts[0]} != 0"
    if "where" in carried:
        check = f"({check}) if any({carried['where']}) else needs('there is no load case of this kind')"
    typed = tuple(Expression(str(text), text.at) for text in (*carried["loads"], carried.get("where")) if text)
    known = NamedCondition(
        "loads_known", Composed(check, carried.at, "the carried loads", typed), "The loads are known"
    )
    if isinstance(requirement, AllOf):
        return AllOf.joining([*requirement.conditions, known])
    own = [NamedCondition("requirement", requirement, "The requirement is met")] if requirement else []
    return AllOf.joining([*own, known])
