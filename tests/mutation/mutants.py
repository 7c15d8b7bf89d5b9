"""Every mutant of the bundled rules and of `standards/`. A mutant changes the running process, and never a file."""

import ast
import copy
import importlib
import inspect
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from hashlib import sha256
from itertools import takewhile
from operator import eq
from pathlib import Path
from types import CodeType

from checker.model.expression import Expression
from checker.model.literals import is_quantity
from checker.model.units import NUMBER
from checker.reading.paths import BUNDLED_RULES
from checker.reading.rules.library import Library, bundled_tree
from checker.reading.yaml_files.tree import Map, Seq, Text, text_at
from tests.mutation.edits import edited, edits_of

ROOT = BUNDLED_RULES.parent
_EXPRESSION_KEYS = ("formula", "derive", "owner", "require", "check", "when", "then", "where")
_NO_MECHANICS = ("examples", "plots", "parameters", "entries", "drawings")
_LARGEST_COUNT = 100
_COUNTED = ("_seats", "_samples", "_chains", "_guides")  # a tenth of these means nothing
_CONTEXT = 25  # characters


@dataclass(frozen=True)
class Mutant:
    """`site` is what a test must reach to notice it. `pack` is set where only that pack's examples may kill it."""

    file: str
    line: int
    change: str
    site: tuple[str, str]
    apply: Callable[[], None]
    pack: str | None = None
    mark: str = ""

    def __str__(self):
        pack = f" (in {self.pack})" if self.pack else ""
        return f"{self.file}:{self.line}: {self.change}{pack} [{self.mark}]"


def squeezed(text):
    return "".join(text.split())


def parameter_mutants():
    for pack in Library().packs():
        for file in pack.files:
            for name, declared in bundled_tree(file).get("parameters", {}).items():
                value = declared["value"]
                places = [(value, it) for it in range(len(value))] if isinstance(value, Seq) else [(declared, "value")]
                for owner, key in places:
                    for new in _moved(name, old := owner[key]):
                        change = f"{name}: {old} → {new}"
                        setting = partial(owner.__setitem__, key, text_at(new, old.at))
                        edition = f"{pack.standard}@{pack.edition}"
                        yield Mutant(*old.at[:2], change, ("parameter", name), setting, edition)


def _moved(name, text):
    """By 10 % either way. A whole number without a unit may be a count, so it moves by 1 as well."""
    if not (found := re.match(NUMBER, text)):
        return []
    number, unit = float(found[0]), text[found.end() :]
    moved = [number * factor for factor in (1.1, 0.9) if number and not name.endswith(_COUNTED)]
    if not unit and found[0].isdecimal() and number <= _LARGEST_COUNT:
        moved += [number + 1, number - 1]
    return list(dict.fromkeys(f"{it:.12g}{unit}" for it in moved))


def expression_mutants():
    for file in sorted(BUNDLED_RULES.rglob("*.yaml")):
        for owner, key in _expressions_in(bundled_tree(file.resolve())):
            text = owner[key]
            tree = Expression(str(text), text.at).tree
            for path, _, new in edits_of(tree):
                mutated = text_at(_as_typed(edited(tree, path, new)), text.at)
                site = ("expression", squeezed(text))
                yield Mutant(*text.at[:2], _change(tree, path, new), site, partial(owner.__setitem__, key, mutated))


def _as_typed(tree):
    """A quantity such as 195 mm is a name in the tree, and needs its brackets again."""
    tree = copy.deepcopy(tree)
    for part in ast.walk(tree):
        if isinstance(part, ast.Name) and is_quantity(part.id):
            part.id = f"({part.id})"
    return ast.unparse(tree)


def _expressions_in(tree, above=(), holds_formulas=False):
    for key, value in tree.items() if isinstance(tree, Map) else enumerate(tree):
        if isinstance(value, Text):
            is_last_row = key == "otherwise" and above[-2:-1] == ("cases",)
            is_ratio = key == "of" and "usual" in above[-2:]
            if holds_formulas or key in _EXPRESSION_KEYS or is_last_row or is_ratio:
                yield tree, key
        elif holds_formulas or key not in _NO_MECHANICS:
            path = (*above, key)
            is_section = path == ("derived",) or path[:-1] == ("define",) or (key == "cases" and "by" in tree)
            is_section |= key in ("with", "stack")
            yield from _expressions_in(value, path, is_section)


def functions():
    """Each function and method of the subjects, with its file and its syntax tree."""
    for path in sorted(ROOT.glob("standards/*/**/*.py")):
        file = path.relative_to(ROOT)
        module = importlib.import_module(".".join(file.with_suffix("").parts))
        for node in ast.parse(path.read_text(encoding="utf-8")).body:
            is_class = isinstance(node, ast.ClassDef)
            for definition in node.body if is_class else [node]:
                if isinstance(definition, ast.FunctionDef):
                    member = vars(getattr(module, node.name) if is_class else module)[definition.name]
                    function = inspect.unwrap(getattr(member, "fget", getattr(member, "func", member)))
                    if inspect.isfunction(function) and not function.__closure__:
                        yield file.as_posix(), function, definition


def function_mutants():
    for file, function, definition in functions():
        for path, old, new in edits_of(definition):
            if path[0][0] == "body":
                setting = partial(_recompile, function, definition, path, new)
                change = _change(definition.body[path[0][1]], path[1:], new)
                yield Mutant(file, old.lineno, change, (file, function.__qualname__), setting)


def _recompile(function, definition, path, new):
    function.__code__ = code_of(function, edited(definition, path, new))


def code_of(function, definition):
    module = ast.fix_missing_locations(ast.Module([definition], []))
    constants = compile(module, Path(function.__code__.co_filename), "exec").co_consts
    return next(it for it in constants if isinstance(it, CodeType) and it.co_name == definition.name)


def _change(tree, path, new):
    """The changed place before and after, with a little of what surrounds it."""
    before, after = (" ".join(ast.unparse(it).split()) for it in (tree, edited(tree, path, new)))
    start = max(_common_length(before, after) - _CONTEXT, 0)
    end = max(_common_length(before[start:][::-1], after[start:][::-1]) - _CONTEXT, 0)
    return " → ".join(f"{'…' * bool(start)}{it[start : len(it) - end]}{'…' * bool(end)}" for it in (before, after))


def _common_length(first, second):
    return len(list(takewhile(bool, map(eq, first, second))))


def marked(mutants):
    """Gives each a mark by which a later run finds it again, though lines have moved."""
    seen = Counter()
    for mutant in mutants:
        seen[identity := (mutant.file, mutant.site, mutant.change, mutant.pack)] += 1
        yield replace(mutant, mark=sha256(repr((identity, seen[identity])).encode()).hexdigest()[:10])
