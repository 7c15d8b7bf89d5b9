"""Changes the parameters, expressions and formulas one at a time, and lists the changes that nothing notices.

A parameter must be noticed by the examples of its own pack. Any other mutant may also be noticed by a test of the
mechanics. Each runs in a forked process, so this needs Linux or macOS.
"""

import argparse
import gc
import importlib
import multiprocessing
import os
import random
import resource
import sys
from collections import Counter
from contextlib import redirect_stdout
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import Phase, settings

from tests.mutation.killers import first_to_notice, put_in_place, survey_examples, survey_kinds, survey_tests, warm_up
from tests.mutation.mutants import expression_mutants, function_mutants, marked, parameter_mutants
from tests.mutation.order import Queue
from tests.mutation.reading import share_bundled_rules

SORTS = {"parameters": parameter_mutants, "expressions": expression_mutants, "formulas": function_mutants}
TESTS = ["tests/standards", "tests/rules", "tests/cases"]
# These compare the code with itself or with a seal, so they would notice any change without knowing a right value.
NO_ORACLES = ["*/test_every_*", "*/test_bundled_rules.py", "*/test_released_*"]
LEAST_SHARE = 0.95
PATIENCE = 30  # seconds of processor time, after which a mutant is taken to loop for ever
MEMORY = 4 * 2**30  # bytes, since a mutant that fills a list for ever would take the machine down with it
UNTOLD = 255  # the exit status of a trial that cannot name the killer


class Run:
    """A pytest plugin that takes over once the tests are collected."""

    def __init__(self, options):
        self.options, self.survivors = options, Counter()
        self.mutants = {sort: self._chosen(marked(SORTS[sort]())) for sort in options.only}

    def _chosen(self, mutants):
        places = self.options.places
        chosen = [it for it in mutants if not places or any(place in f"{it.file} {it.pack}" for place in places)]
        if self.options.again:
            earlier = set(self.options.again.read_text(encoding="utf-8").split())
            chosen = [it for it in chosen if f"[{it.mark}]" in earlier]
        if self.options.control:
            chosen = [replace(it, apply=lambda: None) for it in chosen]
        size = min(self.options.sample or len(chosen), len(chosen))
        drawn = random.Random(self.options.seed).sample(range(len(chosen)), size)
        return [chosen[it] for it in sorted(drawn)]

    def pytest_sessionstart(self):
        conftest = importlib.import_module("tests.conftest")
        conftest.unchanged_example = conftest.unchanged_example.__wrapped__  # a kept result would notice nothing
        settings.register_profile("unshrunk", settings.default, phases=[Phase.explicit, Phase.generate])
        settings.load_profile("unshrunk")

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session):
        self.hunt(session.items)
        return True

    def hunt(self, tests):
        share_bundled_rules()
        killers = [] if self.options.tests_alone else self._examples_and_dimensions()
        if tests:
            receiver, sender = multiprocessing.Pipe(duplex=False)
            _fork(lambda: sender.send(survey_tests(tests)))
            sender.close()
            passing, modules = receiver.recv()
            os.wait()
            killers += passing
            warm_up(modules)
        gc.freeze()  # so that a trial's collector does not copy the pages that it shares
        queue = Queue(killers, self.options.seconds)
        for sort, mutants in self.mutants.items():
            for survivor in self._surviving(mutants, queue, tests):
                self.survivors[sort] += 1
                print(survivor, file=sys.__stdout__, flush=True)

    def _examples_and_dimensions(self):
        editions = {it.pack for mutants in self.mutants.values() for it in mutants}
        examples = survey_examples(None if None in editions else editions)
        return [*examples, *(survey_kinds() if self.mutants.get("expressions") else ())]

    def _surviving(self, mutants, queue, tests):
        waiting, running = mutants[::-1], {}
        while waiting or running:
            if waiting and len(running) < self.options.jobs:
                if len(waiting) % 100 == 0:
                    print(f"{len(waiting)} of {len(mutants)} to go", file=sys.__stderr__, flush=True)
                killers = queue.for_mutant(mutant := waiting.pop())
                running[_fork(_trial, mutant, killers, tests)] = mutant, killers
                continue
            process, status = os.wait()
            mutant, killers = running.pop(process)
            if status == 0:
                yield mutant
            elif 0 < (place := os.waitstatus_to_exitcode(status)) < UNTOLD:
                queue.credit(killers[place - 1], mutant)


def _trial(mutant, killers, tests):
    """0 if the mutant survives, or else the number of its killer."""
    resource.setrlimit(resource.RLIMIT_CPU, (PATIENCE, PATIENCE))
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))
    put_in_place(mutant)
    place = first_to_notice(killers, tests)
    return 0 if place is None else min(place + 1, UNTOLD)


def _fork(work, *arguments):
    """What the work returns is the child's exit status."""
    if process := os.fork():
        return process
    status = UNTOLD
    try:
        status = work(*arguments) or 0
    finally:
        os._exit(status)


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.mutation", description=__doc__)
    parser.add_argument("places", nargs="*", help="only files or packs with one of these in their name")
    parser.add_argument("--only", nargs="+", choices=SORTS, default=list(SORTS))
    parser.add_argument("--tests", nargs="*", default=TESTS, help="the tests that may notice a mutant, if any")
    parser.add_argument("--tests-alone", action="store_true", help="leave out the rules' examples, to start quickly")
    parser.add_argument("--seconds", type=float, default=5, help="how much testing one mutant gets")
    parser.add_argument("--sample", type=int, help="this many of each sort, drawn at random")
    parser.add_argument("--seed", type=int, default=1, help="another number draws another sample")
    parser.add_argument("--again", type=Path, metavar="FILE", help="only the survivors that an earlier run listed")
    parser.add_argument("--control", action="store_true", help="change nothing, so that any kill is a false one")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    run = Run(parser.parse_args())
    if run.options.only == ["parameters"] or not run.options.tests:
        run.hunt([])
    else:
        ignored = [f"--ignore-glob={it}" for it in NO_ORACLES]
        with redirect_stdout(sys.stderr):
            pytest.main(
                [
                    *run.options.tests,
                    *ignored,
                    "-qq",
                    "--tb=no",
                    "-p",
                    "no:cacheprovider",
                    "-p",
                    "no:hypothesispytest",
                    "--capture=sys",
                ],
                plugins=[run],
            )
    totals, killed = Counter(), Counter()
    for sort, mutants in run.mutants.items():
        totals[sort], killed[sort] = len(mutants), len(mutants) - run.survivors[sort]
    for sort, total in (+totals).items():
        print(f"{sort}: {killed[sort]} of {total} killed ({killed[sort] / total:.1%})")
    parameters_are_held = totals.pop("parameters", 0) == killed.pop("parameters", 0)
    return 0 if parameters_are_held and killed.total() >= LEAST_SHARE * totals.total() else 1


if __name__ == "__main__":
    sys.exit(main())
