"""What a report says about one step or one requirement, as equations and sentences."""

import ast
import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from checker.model.display import show_value
from checker.model.expression import dotted, names_in
from checker.model.functions import Function
from checker.model.names import in_words, name_of, title_of
from checker.model.reasons import joined
from checker.model.trace import Node, Origin
from checker.model.types import Flag, Quantity
from checker.model.values import Column, Gap, Record
from checker.model.walking import walk
from checker.reports.maths.arithmetic import Amount, Solved
from checker.reports.maths.boxes import Box, Phrase, Symbol, Word, width
from checker.reports.maths.layout import value_box
from checker.reports.maths.notation import Notation, is_parameter, operands_of, opposite
from checker.reports.maths.substitution import Condition, Solver, Substitution
from checker.reports.maths.wrapping import on_one_line
from checker.reports.shared.formula_text import as_text
from checker.reports.shared.rows import Row, value_in

NO_SOURCE = "Bookkeeping"  # the reference of a function that calculates nothing
_WIDEST_GROUNDS = 40  # ems


class Equality(NamedTuple):
    """From the symbol, through the formula and its numbers, to the result."""

    sides: tuple[Box, ...]


class Inequality(NamedTuple):
    """In symbols, and then in numbers if it has any."""

    sides: tuple[Box, ...]


class Sentence(NamedTuple):
    phrase: Phrase


JOINS_TABLES = Sentence(("It joins the rows of the tables that it comes from.",))


def derivation(
    node: Node, working: Substitution | None, row: Row | None, notation: Notation
) -> Equality | Sentence | None:
    """None where only a table can show the value."""
    value = value_in(node.value, row)
    formula = working if working and not isinstance(working.names, Solved | ast.Constant) else None
    if isinstance(node.type, Flag):
        return Sentence(_verdict(value, formula, notation))
    if formula and not isinstance(node.type, Quantity) and (source := node.reads.get(dotted(formula.names) or "")):
        shown = "" if isinstance(value, Column | Record | Gap) else f": “{show_value(value, '')}”"
        owner = f" of {in_words(source.item)}" if source.item not in (None, node.item) else ""
        taken = f"“{title_of(source)}”" if source.description else f"the {name_of(source)}"
        return Sentence((f"Taken from {taken}{owner}{shown}.",))
    if formula and _is_stack(formula.names, node):
        return JOINS_TABLES
    sides = [notation.symbols[""]]
    if formula:
        # What only takes over a value of the same symbol would show that value's name.
        named = notation.box(formula.names)
        sides += filter(None, [None if isinstance(named, Word) else named, notation.with_numbers(formula.numbers)])
    if not isinstance(value, Column | Record):
        sides.append(value_box(value, node.unit, notation.units))
    distinct = tuple({as_text(side): side for side in sides}.values())
    return Equality(distinct) if len(distinct) > 1 else None


def _is_stack(tree: ast.expr, node: Node) -> bool:
    if isinstance(tree, ast.List):
        return isinstance(node.value, Record)
    return isinstance(tree, ast.Call) and dotted(tree.func) == "stack"


def requirement(working: Substitution, notation: Notation, digits: int) -> Iterator[Inequality | Sentence]:
    """One for each part that must hold. A sentence is to follow a lead such as “Required:”."""
    parts = list(_parts(working.names, working.numbers))
    # A condition on what the design lacks is left as “0 ≤ 1”, which says nothing.
    for test, numbers in [part for part in parts if not _is_bare(part[0])] or parts:
        if notation.is_inequality(test):
            figures = notation.with_numbers(numbers, digits) if numbers else None
            yield Inequality(tuple(dict.fromkeys(filter(None, [notation.box(test), figures]))))
        elif (holds := notation.truth(test, numbers)) is None:
            yield Sentence((*notation.sentence(test), "."))
        else:
            asked, found = notation.sentence(test), notation.sentence(test, holds, numbers)
            yield Sentence((*asked, ". This is so.") if found == asked else (*asked, ". Here ", *found, "."))


def remarks(
    node: Node,
    working: Substitution,
    notation: Notation,
    standard: Callable[[str], str] = str,
    *,
    is_brief: bool = False,
) -> Iterator[Phrase]:
    """Why this formula, which rows, by which method, and where its constants and the formula itself come from.

    `standard` spells a standard's name. Brief remarks leave each solver's method and reference to `methods`, and
    do not say which inputs are given or which options chose a formula, since the data show that.
    """
    is_a_formula = _is_solved(working) or not isinstance(working.names, ast.Constant | ast.Name | ast.Attribute)
    if facts := [
        _grounds(condition, notation, is_brief)
        for condition in _telling(working.conditions)
        if not (is_brief and _asks_what_is_given(condition.names))
        and not (is_brief and is_a_formula and compares_words(condition.names))
    ]:
        yield ("This applies because ", *joined(dict.fromkeys(facts), "; and "), ".")
    yield from ((remark,) for remark in dict.fromkeys(working.remarks))
    if rows := [f"“{row}”" for row in dict.fromkeys(working.looked_up)]:
        yield (f"The {'row looked up is' if len(rows) == 1 else 'rows looked up are'} {' and '.join(rows)}.",)
    for solver in working.solvers:
        if said := [*_introduced(solver, working, notation, is_brief), *_taken(solver, notation, is_brief)]:
            yield joined(said, " ")
    if cited := [*_constants(node, working, notation, standard), *_references(node, working, is_brief)]:
        yield joined(cited, " ")


def _grounds(condition: Condition, notation: Notation, is_brief: bool) -> Phrase:
    """In brief, a long formula is not told again with its numbers."""
    said = notation.sentence(condition.names, condition.outcome, condition.numbers)
    if is_brief and any(width(on_one_line(piece)) > _WIDEST_GROUNDS for piece in said if not isinstance(piece, str)):
        return notation.sentence(condition.names, condition.outcome)
    return said


def _introduced(solver: Solver, working: Substitution, notation: Notation, is_brief: bool) -> Iterator[Phrase]:
    """A solver within a formula has a symbol there, which is explained here."""
    if is_brief and _is_solved(working):
        return
    if solver.result is working.names:
        yield (_method(solver.function),)
    else:
        yield (notation.box(solver.result), f": {_method(solver.function)}")


def methods(working: Substitution) -> list[str]:
    """For a step that a solver gives, what the solvers do, each once and with its reference."""
    return list(dict.fromkeys(f"{_method(each)} {references_of([each])}".rstrip() for each in _told_apart(working)))


def references_of(functions: Iterable[Function]) -> str:
    """Those that cite a document, which has a number or a year, apart from those that only name a method."""
    named = dict.fromkeys(function.reference for function in functions if function.reference != NO_SOURCE)
    documents = [reference for reference in named if re.search(r"\d\d", reference)]
    by_lead = {"Method": [reference for reference in named if reference not in documents], "Reference": documents}
    return " ".join(f"{lead}: {'; '.join(found)}." for lead, found in by_lead.items() if found)


def compares_words(test: ast.expr) -> bool:
    """Whether the test only asks which option is chosen."""
    words = [part.value for part in walk(test) if isinstance(part, ast.Constant)]
    return isinstance(test, ast.Compare) and bool(words) and all(isinstance(word, str) for word in words)


def _is_solved(working: Substitution) -> bool:
    """Whether it is what a solver gives, or tables that are joined, so that no formula is shown."""
    tree = working.names
    return isinstance(tree, Solved) or (isinstance(tree, ast.Call) and dotted(tree.func) == "stack")


def _told_apart(working: Substitution) -> list[Function]:
    """A solver without arguments only stands for something that the item lacks."""
    solvers = working.solvers if _is_solved(working) else []
    return [solver.function for solver in solvers if solver.arguments]


def _asks_what_is_given(test: ast.expr) -> bool:
    match test:
        case ast.UnaryOp(op=ast.Not()):
            return _asks_what_is_given(test.operand)
        case ast.BoolOp():
            return all(map(_asks_what_is_given, test.values))
    return isinstance(test, ast.Call) and dotted(test.func) == "given"


def _verdict(value: object, formula: Substitution | None, notation: Notation) -> Phrase:
    if isinstance(value, bool):
        grounds = (", as ", *notation.sentence(formula.names, value, formula.numbers)) if formula else ()
        return ("Yes" if value else "No", *grounds, ".")
    return ("Yes, where ", *notation.sentence(formula.names), ".") if formula else ("It is found for each row.",)


def _parts(test: ast.expr, numbers: ast.expr | None) -> Iterator[tuple[ast.expr, ast.expr | None]]:
    if isinstance(test, ast.BoolOp) and isinstance(test.op, ast.And):
        for operand in operands_of(test, numbers):
            yield from _parts(*operand)
    elif isinstance(denied := getattr(test, "operand", None), ast.Compare) and len(denied.ops) == 1:
        yield (
            opposite(denied),
            opposite(part) if isinstance(part := getattr(numbers, "operand", None), ast.Compare) else None,
        )
    else:
        yield test, numbers


def _is_bare(test: ast.expr) -> bool:
    match test:
        case ast.Compare(left=ast.Constant(value=0), ops=[ast.LtE()], comparators=[ast.Constant(value=1)]):
            return True
    return False


def _telling(conditions: list[Condition]) -> list[Condition]:
    """Once a value is known to equal 3, it tells nothing that it is neither 1 nor 2."""

    def subject(test: ast.expr) -> str | None:
        return dotted(test.left) if isinstance(test, ast.Compare) and isinstance(test.ops[0], ast.Eq) else None

    known = {subject(condition.names) for condition in conditions if condition.outcome} - {None}
    return [condition for condition in conditions if condition.outcome or subject(condition.names) not in known]


def _method(function: Function) -> str:
    said = f"{function.summary} {function.method}"
    for slot in function.arguments:
        said = said.replace(f"`{slot.name}`", in_words(slot.name))
    return re.sub(r"`([^`]+)`", r"“\1”", said)


def _taken(solver: Solver, notation: Notation, is_brief: bool) -> Iterator[Phrase]:
    """In brief, only the arguments that are figures or formulas, since the legend leads to the others."""
    taken = [
        _argument(in_words(slot.name), names, names if is_brief and _has_columns(numbers) else numbers, notation)
        for slot, (names, numbers) in zip(solver.function.arguments, solver.arguments, strict=True)
        if not is_brief or isinstance(names, ast.BinOp | ast.UnaryOp) or _is_figure(numbers, names)
    ]
    if any(taken):
        yield ("Given to the method: ", *joined(dict.fromkeys(filter(None, taken)), "; "), ".")


def _has_columns(numbers: ast.expr) -> bool:
    """Whether names are left in it, so that its numbers would only repeat its formula."""
    return isinstance(numbers, ast.BinOp) and bool(set(names_in(numbers)) - {"pi"})


def _is_figure(tree: ast.expr, names: ast.expr) -> bool:
    """A zero that the kind itself puts in only stands for what the item lacks."""
    if not isinstance(tree, Amount | ast.Constant) or type(tree.value) not in (float, int):
        return False
    return tree.value != 0 or bool(set(names_in(names)))


def _argument(title: str, names: ast.expr, numbers: ast.expr, notation: Notation) -> Phrase:
    """A table's row names go without saying."""
    name = dotted(names) or ""
    if name.endswith(".rows"):
        return ()
    read, figures = notation.reads.get(name), notation.with_numbers(numbers)
    if read and not isinstance(read.type, Quantity):
        value = f" ({show_value(numbers.value, '')})" if isinstance(numbers, Amount) else ""
        return (notation.subject(names) + value,)
    sides = ((form,) for form in dict.fromkeys(filter(None, [notation.box(names), figures])))
    is_self_evident = isinstance(names, Solved) or (read is not None and (read.symbol or not is_parameter(read)))
    return joined([*([] if is_self_evident else [(title,)]), *sides], " = ")


def _constants(
    node: Node, working: Substitution, notation: Notation, standard: Callable[[str], str]
) -> Iterator[Phrase]:
    trees = [working.names, *(condition.names for condition in working.conditions)]
    trees += [names for solver in working.solvers for names, _ in solver.arguments]
    for name in dict.fromkeys(name for tree in trees for name in names_in(tree)):
        if (read := node.reads.get(name)) and is_parameter(read):
            clause = " ".join(filter(None, [standard(read.standard), read.clause]))
            cited = f"{clause}, overridden" if read.origin == Origin.OVERRIDE else clause
            symbol: Phrase = (notation.symbols[name], " = ") if isinstance(notation.symbols[name], Symbol) else ()
            value = show_value(read.value, read.unit, notation.units, digits=6)
            yield (f"{title_of(read)}: ", *symbol, f"{value} ({cited}).")


def _references(node: Node, working: Substitution, is_brief: bool) -> Iterator[Phrase]:
    told = [solver.function for solver in working.solvers if is_brief and _is_solved(working)]
    functions = [each for each in node.working.functions.values() if each not in told] if node.working else []
    if said := references_of(functions):
        yield (said,)
