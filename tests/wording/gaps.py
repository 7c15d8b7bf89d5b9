"""What the bundled kinds and rules lack for a report without code."""

import ast
from collections import defaultdict
from functools import cache

from checker.expressions.program import Program, expression_of, graph_from, meaning_of, names_read
from checker.model.expression import Expression, dotted
from checker.model.kinds import Caption, Definition, Field
from checker.model.types import Flag, ItemType, Quantity, RecordType
from checker.reading.rules.library import Library
from tests.wording import code_in

LIBRARY = Library()
PROGRAM = Program(LIBRARY.kind, LIBRARY.registry)
MANY_INPUTS = 25


def gaps_of_kind(name):
    """Each as its place and what is lacking there, the definitions that packs add to the kind included."""
    kind = LIBRARY.kind(name, None)
    gaps = {}
    for pack in (None, *(it for it in LIBRARY.packs() if name in it.define)):
        quantities = list(_quantities(kind, pack))
        for path, declared, found, at in quantities:
            gaps |= dict.fromkeys((at, f"{path} {lack}") for lack in _lacks(kind, path, declared, found))
        gaps |= dict.fromkeys(_shared_symbols(quantities))
    if len(kind.inputs) > MANY_INPUTS and not kind.topics:
        gaps[kind.location, f"{name} has {len(kind.inputs)} inputs and no topic"] = None
    for field in kind.inputs.values():
        for doubt in field.doubts:
            gaps |= dict.fromkeys(_code(doubt.says, f"a doubt about {field.name}", doubt.when.location, kind))
    return list(gaps)


def gaps_of_pack(pack):
    gaps = []
    for rule in pack.rules:
        if rule.require and not rule.conditions and not _is_plain_comparison(rule.require.tree):
            gaps.append((rule.require.location, f"{rule.id} needs named conditions"))
        if rule.when and not rule.otherwise:
            gaps.append((rule.when.location, f"{rule.id} needs `otherwise`"))
        said = ["".join(it for it in condition.sentence if isinstance(it, str)) for condition in rule.conditions]
        for text in filter(None, [rule.title, rule.note, rule.otherwise, *said]):
            gaps += _code(text, rule.id, rule.location)
    for rule, _ in pack.applicability:
        gaps += _code(rule.otherwise or "", rule.id, rule.location)
    for parameter in pack.parameters.values():
        gaps += _code(parameter.description, parameter.name, parameter.location)
    return gaps


def _code(text, subject, at, kind=None):
    """With a kind, the names of its inputs are allowed: they tell the user what to mend."""
    inputs = {*kind.inputs, *(part for it in kind.inputs.values() for part in it.members)} if kind else ()
    return [(at, f"{subject} shows code: {it}") for it in code_in(text) if not {*it.split(".")} <= {*inputs}]


def _is_plain_comparison(tree):
    """One inequality or one range, of which a report shows the figures."""
    return isinstance(tree, ast.Compare) and all(isinstance(it, ast.Lt | ast.LtE | ast.Gt | ast.GtE) for it in tree.ops)


def _quantities(kind, pack):
    """Path, declaration, type and place of everything that a report may name."""
    added = [name for name in (pack.define[kind.name] if pack else ()) if name not in kind.names]
    for name in (*kind.names, *added):
        declared = kind.from_standard.get(name) or meaning_of(kind, pack, name)
        at = declared.expression.location if isinstance(declared, Definition) else declared.location
        found = PROGRAM.type_of(kind, pack if name in added else None, name)
        yield name, declared, found, at
        if isinstance(declared, Field):
            yield from _members(name, declared)
        elif isinstance(found, RecordType) and not _copied(declared):
            for part, part_type in found.fields.items():
                is_read = (kind.name, f"{name}.{part}") in _names_in_formulas() and isinstance(part_type, Quantity)
                if is_read or part in declared.members:
                    yield f"{name}.{part}", declared.members.get(part, Caption()), part_type, at


def _members(path, field):
    for name, member in field.members.items():
        yield f"{path}.{name}", member, member.type, member.location
        yield from _members(f"{path}.{name}", member)


def _lacks(kind, path, declared, found):
    if not declared.description:
        yield "needs a description"
    elif isinstance(found, Flag) and not declared.description.startswith("Whether "):
        yield "is a flag, so its description starts with 'Whether'"
    yield from (what for _, what in _code(declared.description, "has a description that", None))
    if isinstance(found, Quantity) and not declared.symbol and path not in _only_drawn(kind):
        yield "needs a symbol"


def _shared_symbols(quantities):
    """Columns of several tables may share a symbol, and so may a quantity and its mere copy."""
    users = defaultdict(list)
    for path, declared, _, at in quantities:
        if declared.symbol and not _copied(declared):
            users[declared.symbol].append((path, at))
    for symbol, named in users.items():
        tables = [path.rpartition(".")[0] for path, _ in named]
        if len(set(tables)) < len(tables):
            yield named[-1][1], f"{' and '.join(path for path, _ in named)} share the symbol {symbol}"


def _copied(declared):
    """Whether it is only another quantity, or a choice or a look-up among others."""

    def is_copy(tree):
        if isinstance(tree, ast.IfExp):
            return is_copy(tree.body) and is_copy(tree.orelse)
        if isinstance(tree, ast.Call):
            return dotted(tree.func) == "needs" or (dotted(tree.func) in ("at", "only") and is_copy(tree.args[0]))
        return dotted(tree) is not None

    return isinstance(declared, Definition) and is_copy(declared.expression.tree)


def _expressions(kind):
    """All but those of plots, each with the name that it defines, if any."""
    yield from ((name, it) for name in kind.names if (it := expression_of(meaning_of(kind, None, name))))
    for pack in LIBRARY.packs():
        yield from ((None, it.expression) for it in pack.define.get(kind.name, {}).values())
        rules = (rule for rule in pack.rules if rule.applies_to == kind.name)
        yield from ((None, it) for rule in rules for it in (rule.require, rule.when) if it)
    yield from ((None, Expression(name, kind.location)) for name in kind.report)


@cache
def _only_drawn(kind):
    """The derived quantities that serve a plot and nothing else."""
    reads = defaultdict(list)
    for name, expression in _expressions(kind):
        reads[name] += [it.partition(".")[0] for it in names_read(expression)]
    drawn = (it for plot in kind.plots for series in plot.series for it in series.coordinates.values())
    behind_plots = graph_from([name.partition(".")[0] for it in drawn for name in names_read(it)], reads.__getitem__)
    others = [None, *(name for name in kind.names if name not in behind_plots or name not in kind.derived)]
    return behind_plots.keys() - graph_from(others, reads.__getitem__).keys()


@cache
def _names_in_formulas():
    """As the kind that owns it, and its path there."""
    read = set()
    for kind in LIBRARY.kinds():
        paths = (path for name, it in _expressions(kind) if name not in _only_drawn(kind) for path in names_read(it))
        read |= {_owned(kind, path) for path in paths}
    return read


def _owned(kind, path):
    first, _, rest = path.partition(".")
    field = kind.inputs.get(first)
    if rest and field and isinstance(field.type, ItemType):
        return _owned(LIBRARY.kind(field.type.kind, None), rest)
    return kind.name, path
