"""All that packs, cases and scripts can name in the release 074a11b is still there. That release wrote the list."""

import json
from pathlib import Path

import click
import pytest

from checker.cli.main import showcomply
from checker.model.problems import Location
from checker.reading.paths import included_file
from checker.reading.rules.library import Library
from checker.reading.yaml_files.tree import text_at

RELEASED = json.loads((Path(__file__).parent / "fixtures" / "released-names.json").read_text())
HERE = Location("test")
LIBRARY = Library()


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


@pytest.mark.parametrize("command", RELEASED["commands"])
def test_a_command_keeps_its_options(command):
    options = showcomply.get_command(click.Context(showcomply), command).params
    assert set(RELEASED["commands"][command].split()) <= {name for it in options for name in it.opts}
