"""The small changes that make a mutant of a syntax tree. They serve the rules' expressions and Python alike."""

import ast
import copy

_REVERSED = {
    ast.Lt: ast.Gt, ast.LtE: ast.GtE, ast.Gt: ast.Lt, ast.GtE: ast.LtE,
    ast.Eq: ast.NotEq, ast.NotEq: ast.Eq, ast.In: ast.NotIn, ast.NotIn: ast.In,
}  # fmt: skip
_PAIRS = [("min", "max"), ("minimum", "maximum"), ("lowest", "highest"), ("sin", "cos"), ("any", "all")]
_OPPOSITE = dict(_PAIRS) | {second: first for first, second in _PAIRS}
_SUMS, _PRODUCTS = (ast.Add, ast.Sub), (ast.Mult, ast.Div)
_LEFT_ALONE = ("needs", "Unavailable")  # messages are no formulas
_NOT_CODE = ("annotation", "returns", "decorator_list", "slice")


def edits_of(node, path=()):
    """Each change as the path to a node, that node, and what replaces it."""
    if isinstance(node, ast.JoinedStr | ast.Raise) or _called(node) in _LEFT_ALONE:
        return
    yield from ((path, node, new) for new in _replacements(node))
    for field, value in ast.iter_fields(node):
        if field not in _NOT_CODE:
            children = enumerate(value) if isinstance(value, list) else [(None, value)]
            for index, child in children:
                if isinstance(child, ast.AST):
                    yield from edits_of(child, (*path, (field, index)))


def edited(node, path, new):
    """A copy with one node replaced."""
    if not path:
        return ast.copy_location(copy.copy(new), node)
    (field, index), *rest = path
    value, node = getattr(node, field), copy.copy(node)
    if index is None:
        setattr(node, field, edited(value, rest, new))
    else:
        setattr(node, field, [*value[:index], edited(value[index], rest, new), *value[index + 1 :]])
    return node


def _replacements(node):
    match node:
        case ast.BinOp(op=operator) if isinstance(operator, _SUMS + _PRODUCTS):
            yield node.left
            family = _SUMS if isinstance(operator, _SUMS) else _PRODUCTS
            if not (isinstance(node.left, ast.BinOp) and isinstance(node.left.op, family)):
                yield node.right
        case ast.UnaryOp():
            yield node.operand
        case ast.BoolOp():
            for index in range(len(node.values)):
                rest = node.values[:index] + node.values[index + 1 :]
                yield rest[0] if len(rest) == 1 else ast.BoolOp(node.op, rest)
        case ast.Compare():
            yield from _reversed_comparisons(node)
        case ast.Constant(value=value) if type(value) in (int, float) and abs(value) > 1e-6:  # not a tolerance
            yield ast.Constant(value + 1 if type(value) is int and value < 10 else float(f"{value * 1.1:.12g}"))
        case ast.Call(args=[argument]) if _called(node) == "abs":
            yield argument
        case ast.Call(func=function) if opposite := _OPPOSITE.get(_called(node)):
            name = "id" if isinstance(function, ast.Name) else "attr"
            yield ast.Call(type(function)(**vars(function) | {name: opposite}), node.args, node.keywords)


def _reversed_comparisons(node):
    for index, operator in enumerate(node.ops):
        if opposite := _REVERSED.get(type(operator)):
            yield ast.Compare(node.left, [*node.ops[:index], opposite(), *node.ops[index + 1 :]], node.comparators)


def _called(node):
    return getattr(node.func, "id", getattr(node.func, "attr", None)) if isinstance(node, ast.Call) else None
