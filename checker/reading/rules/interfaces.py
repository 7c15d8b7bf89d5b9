"""Reads where a kind's loads enter structure, and the facts that travel with them."""

from collections.abc import Mapping

from checker.model.expression import Expression
from checker.model.kinds import CARRIED_ELSEWHERE, Field, Interface
from checker.model.problems import Location, refusal
from checker.model.types import RecordType, Words
from checker.reading.rules.declarations import read_expression
from checker.reading.rules.formulas import read_formula
from checker.reading.scalars import optional_text
from checker.reading.yaml_files.tree import Map


def read_interface(name: str, written: Map) -> Interface:
    """One entry under `interfaces`."""
    if not written.keys() & {"loads", "taken_by"}:
        raise refusal(written.at, f"nothing could carry {name}; give its `loads`, or the kind that it is `taken_by`")
    return Interface(
        name,
        str(written["title"]),
        written.at,
        loads=tuple(map(str, written.get("loads", ()))),
        or_loads=tuple(map(str, written.get("or_loads", ()))),
        taken_by=optional_text(written.get("taken_by")),
        when=read_expression(written.get("when")),
    )


def read_facts(written: Map) -> dict[str, Expression]:
    """One entry under `with_loads`."""
    return {str(name): read_formula(name, formula) for name, formula in written.items()}


def reasons_field(interfaces: Mapping[str, Interface], at: Location) -> Field:
    """The input in which a case says why an interface has no carrier. Every kind with interfaces has it."""
    columns = {
        "interface": Field("interface", "choice", Words(tuple(interfaces)), at, "Name of the interface"),
        "reason": Field("reason", "text", Words(), at, "Why it needs no item, or where its strength is shown"),
    }
    table = RecordType({"rows": Words(), **{name: column.type for name, column in columns.items()}})
    description = "Interfaces that no item of this case carries"
    return Field(CARRIED_ELSEWHERE, "table", table, at, description, members=columns, key=("interface",))
