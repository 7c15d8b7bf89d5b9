"""What can notice a mutant: an example of a rule, a test, or the check of dimensions.

Each is run once, to learn what it reaches.
"""

import ast
import builtins
import copy
import importlib
import sys
import time
import warnings
from collections import defaultdict
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import pytest
from _pytest.runner import runtestprotocol
from hypothesis import given, strategies

from checker.evaluating.examples import run_examples
from checker.evaluating.values.interpreter import Interpreter
from checker.evaluating.values.scope import Evaluation
from checker.expressions.program import Program, expression_of, meaning_of
from checker.model.problems import InputRefused, Location
from checker.reading.rules.library import Library
from tests.mutation.mutants import ROOT, code_of, functions, squeezed
from tests.mutation.reading import forget

DIMENSIONS = "dimensions"


class Killer(NamedTuple):
    """`group` is the pack, the test file or DIMENSIONS. `name` is a rule with its example, a test or a kind."""

    group: str
    name: tuple[str, int] | int | str
    seconds: float
    sites: frozenset
    fixture_seconds: float = 0

    @property
    def is_test(self):
        return isinstance(self.name, int)


def survey_examples(editions=None):
    """Each example that holds as things stand. It also imports what every forked trial would import again."""
    killers = []
    with _watching_sites() as reached:
        for pack in _rules()[0].packs():
            group = f"{pack.standard}@{pack.edition}"
            rules = pack.rules if editions is None or group in editions else ()
            for name in ((rule.id, number) for rule in rules for number in range(len(rule.examples))):
                reached.clear()
                start = time.process_time()
                if _example_holds(group, *name):
                    killers.append(Killer(group, name, time.process_time() - start, frozenset(reached)))
    return killers


def survey_kinds():
    """The check of each kind's dimensions, which the tests make in full and a run takes as proven."""
    for kind in _rules()[0].kinds():
        start = time.process_time()
        if _dimensions_hold(kind.name):
            expressions = filter(None, (expression_of(meaning_of(kind, None, name)) for name in kind.names))
            sites = frozenset(("expression", squeezed(it.text)) for it in expressions)
            yield Killer(DIMENSIONS, kind.name, time.process_time() - start, sites)


def survey_tests(tests):
    """The tests that pass as things stand, and the modules that they import. This needs a process of its own."""
    with _watching_sites() as reached:
        return list(_passing(tests, reached)), list(sys.modules)


def warm_up(modules):
    """Does once what each trial would do again: the tests' late imports, and hypothesis's scan of the sources."""
    for name in modules:
        with suppress(Exception), warnings.catch_warnings(action="ignore"):
            importlib.import_module(name)
    given(strategies.floats(), strategies.integers())(lambda _, __: None)()


def _passing(tests, reached):
    by_file = defaultdict(_Fixtures)
    for number, test in enumerate(tests):
        fixtures = by_file[group := test.nodeid.partition("::")[0]]
        fixtures.watch(test, reached)
        reached.clear()
        if _passes(test, tests[number + 1] if number + 1 < len(tests) else None):
            seconds = time.process_time() - fixtures.ready_at
            yield Killer(group, number, seconds, frozenset(reached | fixtures.sites), fixtures.seconds)


class _Fixtures:
    """A fixture runs for the first test of a file, and serves the later ones too."""

    def __init__(self):
        self.sites, self.seconds, self.ready_at = set(), 0.0, 0.0

    def watch(self, test, reached):
        run, start = test.runtest, time.process_time()
        self.ready_at = start

        def runtest():
            self.ready_at = time.process_time()
            self.seconds = max(self.seconds, self.ready_at - start)
            self.sites.update(reached)
            run()

        test.runtest = runtest


def put_in_place(mutant):
    mutant.apply()
    if mutant.file.endswith(".yaml"):
        forget(ROOT / mutant.file)
        _rules.cache_clear()


def first_to_notice(killers, tests):
    """The place in the list of the first that fails, or None."""
    following = iter([tests[it.name] for it in killers if it.is_test][1:])
    for place, killer in enumerate(killers):
        if killer.is_test:
            holds = _passes(tests[killer.name], next(following, None))
        elif killer.group == DIMENSIONS:
            holds = _dimensions_hold(killer.name)
        else:
            holds = _example_holds(killer.group, *killer.name)
        if not holds:
            return place
    return None


def _passes(test, following):
    test.repr_failure = lambda *_: ""  # nobody reads it, and it takes longer than most tests
    return not any(report.failed for report in runtestprotocol(test, log=False, nextitem=following))


def _example_holds(group, rule_id, number):
    library, program = _rules()
    try:
        pack = library.pack(group, Location(group))
        rules = [replace(it, examples=it.examples[number : number + 1]) for it in pack.rules if it.id == rule_id]
        return not any(it.complaint for rule in rules for it in run_examples(rule, pack, program))
    except Exception:
        return False


def _dimensions_hold(kind):
    library = _rules()[0]
    try:
        Program(library.kind, library.registry).check(library.kind(kind, Location(kind)), [])
    except InputRefused:
        return False
    return True


@cache
def _rules():
    library = Library()
    return library, Program(library.kind, library.registry, library.is_bundled)


@contextmanager
def _watching_sites():
    reached = set()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(builtins, "mutation_site", reached.add, raising=False)
        for file, function, definition in functions():
            watched = copy.copy(definition)
            note = ast.parse(f"mutation_site({(file, function.__qualname__)!r})").body
            watched.body = [*note, *definition.body]
            patch.setattr(function, "__code__", code_of(function, watched))
        _before(patch, Interpreter, "__init__", lambda it, *_: reached.add(("expression", squeezed(it.text))))
        _before(patch, Evaluation, "parameter", lambda _, parameter: reached.add(("parameter", parameter.name)))
        yield reached


def _before(patch, owner, name, note):
    method = getattr(owner, name)
    patch.setattr(owner, name, lambda self, *placed, **named: note(*placed) or method(self, *placed, **named))
