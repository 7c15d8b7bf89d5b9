"""All that packs, cases and scripts can name in the release 074a11b is still there. That release wrote the list."""

import importlib
import json
from dataclasses import replace
from pathlib import Path

import click
import pytest

import checker
from checker.cli.main import showcomply
from checker.expressions.fingerprints import fingerprint
from checker.expressions.rewordings import Wording, rewordings
from checker.model.expression import Expression
from checker.model.problems import Location
from checker.reading.paths import included_file
from checker.reading.rules.library import Library
from checker.reading.yaml_files.tree import text_at
from tests.rewordings.formulas import bundled_rules

RELEASED = json.loads((Path(__file__).parent / "fixtures" / "released-names.json").read_text())
HERE = Location("test")
LIBRARY = Library()
WITH_ANOTHER_CLAUSE_FIGURE_OR_READING = {
    "VLA-LAMINATE-CONDITIONING", "VLA-BOND-CONDITIONING", "VLA-MOUNT-CONDITIONING", "UL2-FLUTTER",
    "EUROC-APOGEE-TARGET", "EUROC-IMPULSE", "EUROC-STAGE-RECOVERY", "EUROC-PAYLOAD-MASS", "EUROC-PAYLOAD-FORM",
    "EUROC-PAYLOAD-UNIT-MASS", "EUROC-PAYLOAD-INDEPENDENCE", "EUROC-PAYLOAD-HAZARDS", "EUROC-VESSELS-LISTED",
    "EUROC-STATIC-FIRING", "EUROC-FILL-AND-DRAIN", "EUROC-FILLING",
}  # fmt: skip


def test_every_bundled_file_can_still_be_included():
    assert all(included_file(text_at(f"bundled:{name}", HERE), Path()).is_file() for name in RELEASED["files"])


def test_every_function_keeps_its_arguments_in_their_order():
    found = {name: LIBRARY.registry.find(name) for name in RELEASED["functions"]}
    now = {name: it and " ".join(slot.name for slot in it.arguments) for name, it in found.items()}
    assert now == RELEASED["functions"]


@pytest.mark.parametrize("kind", RELEASED["kinds"])
def test_a_kind_keeps_its_names(kind):
    assert set(RELEASED["kinds"][kind].split()) <= set(LIBRARY.kind(kind, HERE).names)


@pytest.mark.parametrize("edition", RELEASED["rules"])
def test_a_pack_keeps_its_rules_and_parameters(edition):
    pack = LIBRARY.pack(edition, HERE)
    assert set(RELEASED["rules"][edition].split()) <= {rule.id for rule in pack.rules}
    assert set(RELEASED["parameters"][edition].split()) <= set(pack.parameters)


def test_a_reworded_rule_keeps_its_fingerprint_so_that_confirmations_hold():
    """After a change to a bundled formula that leaves the standard's demand as it was, run `make rewordings`."""
    released = json.loads((Path(__file__).parent / "fixtures" / "second-release" / "fingerprints.json").read_text())
    rules = dict(bundled_rules(LIBRARY))
    changed = {rules[key][0].id for key in released if fingerprint(LIBRARY.program, *rules[key]) != released[key]}
    assert changed == WITH_ANOTHER_CLAUSE_FIGURE_OR_READING


def test_a_later_change_to_a_reworded_formula_changes_the_fingerprint():
    rule, kind, pack = dict(bundled_rules(LIBRARY))["ul-2@2019 UL2-MOUNT-TORQUE"]
    wording = Wording(LIBRARY.program, pack, rewordings())
    reached = LIBRARY.program.reached_by([rule.require], kind, pack)
    name = next(
        name for owner, name in reached if owner is kind and name in kind.derived and wording.is_listed((kind, name))
    )
    doubled = Expression(f"2 * ({kind.derived[name].expression.text})", HERE)
    edited = replace(kind, derived={**kind.derived, name: replace(kind.derived[name], expression=doubled)})
    assert fingerprint(LIBRARY.program, rule, edited, pack) != fingerprint(LIBRARY.program, rule, kind, pack)


def test_a_result_under_the_new_name_of_the_package_is_one_under_the_old(cases):
    package = importlib.import_module("showcomply")
    result = package.check(cases / "radax-joint")
    assert set(checker.__all__) <= set(package.__all__)
    assert isinstance(result, checker.Result)
    assert isinstance(result.findings[0], checker.Finding)


@pytest.mark.parametrize("command", RELEASED["commands"])
def test_a_command_keeps_its_options(command):
    options = showcomply.get_command(click.Context(showcomply), command).params
    assert set(RELEASED["commands"][command].split()) <= {name for it in options for name in it.opts}
