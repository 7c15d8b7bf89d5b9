import re

import pytest

from checker.authoring.example_values import ExampleValues
from checker.model.problems import Problems
from checker.reading.cases.values import read_given
from checker.reading.rules.library import Library
from checker.reading.yaml_files.tree import parse_tree

KIND = """
kind: hook
description: A hook.
include: [making.yaml]
inputs:
  factor: {default: 2, description: Factor of safety}
  load: {unit: kN, description: Limit load}
"""
MAKING = """
topic: How it is made
inputs:
  wire: {unit: kN, description: Rating of the wire}
  style: {type: choice, options: [forged, bent], description: The style}
"""
PACK = """
standard: house
edition: "1"
rules:
  - {id: R, clause: "1", title: T, source: text, applies_to: hook, means: analysis, when: style == 'bent',
     require: factor * load <= wire, examples: [{style: bent, load: 3 kN, wire: 7 kN, expect: pass}]}
"""


@pytest.fixture
def template(cli, write, tmp_path):
    def written(*options):
        write("rules/kinds/hook/kind.yaml", KIND)
        write("rules/kinds/hook/making.yaml", MAKING)
        write("rules/house/pack.yaml", PACK)
        assert cli("new", "hook", tmp_path / "case", "--rules", tmp_path / "rules", *options).exit_code == 0
        return (tmp_path / "case/case.yaml").read_text(encoding="utf-8")

    return written


def test_inputs_are_grouped_by_topic_with_the_required_ones_first(template):
    lines = [line.strip().split("  ")[0] for line in template().partition("kind: hook\n")[2].splitlines() if line]
    assert lines == [
        "## Only if style is bent:", "# load: 3 kN", "## Optional: factor (2)",
        "## How it is made", "# style: bent", "## Only if style is bent:", "# wire: 7 kN",
    ]  # fmt: skip


def test_the_optional_inputs_can_be_unfolded(template):
    assert re.search(r"# factor: 2 +# Factor of safety", template("--all"))


def test_a_template_is_a_case_once_its_inputs_are_uncommented(template, write, cli, tmp_path):
    path = write("case/case.yaml", re.sub(r"(?m)^    # ", "    ", template()))
    assert cli("check", path, "--rules", tmp_path / "rules").exit_code == 0


def test_a_chosen_basis_leaves_out_what_only_other_standards_need(cli, tmp_path):
    for standard in ("cs-vla", "far-23"):
        cli("new", "aeroplane", tmp_path / standard, "--basis", standard)
    vla, far = ((tmp_path / it / "case.yaml").read_text(encoding="utf-8") for it in ("cs-vla", "far-23"))
    assert ("# day_vfr_only:" in vla, "# day_vfr_only:" in far) == (True, False)


def test_every_example_value_is_one_that_its_input_accepts(tmp_path):
    library = Library()
    examples = ExampleValues(library.packs())
    texts = [(field, examples.of(kind.name, field)) for kind in library.kinds() for field in kind.inputs.values()]
    values = [(field, text) for field, text in texts if "…" not in text and not text.endswith(".csv")]
    assert len(values) > 0.7 * len(texts)
    for field, text in values:
        read_given(parse_tree(f"value: {text}", field.name, Problems())["value"], field, tmp_path)
