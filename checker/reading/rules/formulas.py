"""Reads a formula: plain text, ordered rows of `when` and `then`, a call with named arguments, or stacked tables."""

from checker.model.conditions import pieces_of
from checker.model.expression import Composed, Expression, dotted
from checker.model.problems import refusal
from checker.reading.yaml_files.tree import Map, Seq, Text


def read_formula(name: str, written: Text | Map) -> Expression:
    """One expression for the whole formula of the quantity `name`. It remembers the parts that were typed."""
    if isinstance(written, Text):
        return Expression(str(written), written.at)
    match sorted(written.keys() & {"formula", "by", "cases", "call", "with", "stack"}):
        case ["formula"]:
            formula = read_formula(name, written["formula"])
        case ["cases"] if isinstance(written["cases"], Seq):
            formula = _first_row_that_holds(name, written["cases"])
        case ["by", "cases"] if isinstance(written["cases"], Map):
            formula = _by_option(name, written["by"], written["cases"])
        case ["call", "with"]:
            formula = _call(name, written["call"], written["with"])
        case ["stack"]:
            formula = _stack(name, written["stack"])
        case _:
            forms = "`formula`, rows under `cases`, `call` with `with`, or `stack`"
            raise refusal(written.at, f"{name} needs {forms}; give one of them")
    return _within_range(name, formula, written["open_if"]) if "open_if" in written else formula


def _stack(name: str, entries: Seq) -> Expression:
    tables = []
    for entry in entries:
        table = read_formula(name, entry)
        if isinstance(entry, Map) and "when" in entry:
            table = _conditional(name, [(read_formula(name, entry["when"]), table)], Expression("[]", entry.at))
        tables.append(table)
    text = ", ".join(table.text for table in tables)
    return Composed(f"stack({text})", entries.at, f"the tables of {name}", tuple(tables))


def _first_row_that_holds(name: str, rows: Seq) -> Expression:
    branches, otherwise = [], None
    for row in rows:
        if otherwise is not None:
            raise refusal(row.at, f"this row of {name} comes after `otherwise`, so it is never reached; move it up")
        match sorted(row):
            case ["then", "when"]:
                branches.append((read_formula(name, row["when"]), read_formula(name, row["then"])))
            case ["otherwise"]:
                otherwise = read_formula(name, row["otherwise"])
            case _:
                raise refusal(row.at, f"a row of {name} has `when` and `then`, or only `otherwise`; mend this one")
    return _conditional(name, branches, otherwise or Expression(f"needs('no row of {name} holds')", rows.at))


def _by_option(name: str, choice: Text, formulas: Map) -> Expression:
    branches = [
        (Expression(f"{choice} == {str(option)!r}", choice.at), read_formula(name, formula))
        for option, formula in formulas.items()
    ]
    otherwise = Expression(f"needs('{name} has no formula for this {choice}')", choice.at)
    text = "".join(f"({then.text}) if {when.text} else " for when, then in branches) + otherwise.text
    return Composed(text, choice.at, f"the cases of {name}", tuple(part for branch in branches for part in branch))


def _conditional(name: str, branches: list[tuple[Expression, Expression]], otherwise: Expression) -> Expression:
    text = "".join(f"({then.text}) if ({when.text}) else " for when, then in branches) + f"({otherwise.text})"
    parts = (*(part for branch in branches for part in branch), otherwise)
    return Composed(text, parts[0].location, f"the cases of {name}", parts)


def _call(name: str, function: Text, written: Map) -> Expression:
    arguments = {str(argument): read_formula(name, formula) for argument, formula in written.items()}
    text = ", ".join(f"{argument}=({formula.text})" for argument, formula in arguments.items())
    return Composed(f"{function}({text})", function.at, f"the call of {function}", tuple(arguments.values()))


def _within_range(name: str, formula: Expression, limits: Map | Seq) -> Expression:
    guards = [
        (read_formula(name, limit["when"]), _left_open(limit["says"]))
        for limit in ([limits] if isinstance(limits, Map) else limits)
    ]
    return _conditional(name, guards, formula)


def _left_open(says: Text) -> Expression:
    arguments = []
    for piece in pieces_of(" ".join(says.split()), says.at):
        if isinstance(piece, Expression) and not dotted(piece.tree):
            raise piece.refusal("only a name may stand between these braces; give the formula a name of its own")
        arguments.append(piece.text if isinstance(piece, Expression) else repr(piece))
    return Expression(f"needs({', '.join(arguments)})", says.at)
