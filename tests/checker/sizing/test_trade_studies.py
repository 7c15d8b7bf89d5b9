"""The plot of a study, and the sizing of a table's rows."""

import pytest

from checker.sizing.study import lowest_margins
from checker.sizing.trials import Check, Trial

KIND = """
kind: chain
description: Bars in tension.
inputs:
  bars:
    type: table
    key: [bar]
    description: The bars
    columns: {bar: {type: text}, load: {unit: kN}, width: {unit: mm}, thickness: {unit: mm, above: 0 mm}}
derived:
  own_mass: total(bars.width * bars.thickness) * 1 m * 8000 kg/m3
"""
PACK = """
standard: house
edition: "1"
rules:
  - id: R
    clause: "1"
    title: T
    source: text
    applies_to: chain
    means: analysis
    require: bars.load / (bars.width * bars.thickness) <= 100 MPa
"""
CASE = """
{format: 1, name: C, rules: [rules], basis: [house], items: {chain: {kind: chain, bars: [
  {bar: a, load: 1.5 kN, width: 10 mm, thickness: 5 mm}, {bar: b, load: 2.8 kN, width: 10 mm, thickness: 5 mm}]}}}
"""
STOCK = ["--among", "4 mm", "1 mm", "2 mm", "3 mm"]


@pytest.fixture
def size(write, cli):
    write("rules/kinds/chain.yaml", KIND)
    write("rules/house/pack.yaml", PACK)
    case = write("case.yaml", CASE)

    def run(*arguments):
        outcome = cli("size", case, *arguments)
        assert case.read_text(encoding="utf-8") == CASE.lstrip()
        return outcome

    return run


def millimetres(outcome):
    return {row["row"]: [round(1000 * it, 6) for it in row["after"].values()] for row in outcome.json()["rows"]}


@pytest.mark.parametrize(
    ("margin", "sizes", "kilograms"), [(0, {"a": [2], "b": [3]}, 0.4), (0.1, {"a": [2], "b": [4]}, 0.48)]
)
def test_each_row_takes_the_lightest_size_that_keeps_the_margin(size, margin, sizes, kilograms):
    """The bars need 1.5 and 2.8 mm, or 1.65 and 3.08 mm with the margin. Each millimetre weighs 0.08 kg."""
    outcome = size("chain.bars.thickness", *STOCK, "--min-margin", margin, "--format", "json")
    assert (outcome.exit_code, millimetres(outcome)) == (0, sizes)
    assert (outcome.json()["mass_before"], outcome.json()["mass_after"]) == pytest.approx((0.8, kilograms))


def test_a_file_of_stock_sizes_several_columns_together(size, write):
    stock = write("stock.csv", "width [mm];thickness [mm]\n20;1,5\n8;2\n12;3\n")
    assert millimetres(size("chain.bars", "--stock", stock, "--format", "json")) == {"a": [8, 2], "b": [20, 1.5]}


def test_a_table_that_fails_is_made_heavier_and_says_so(size):
    weak = "chain.bars=[{bar: a, load: 2.5 kN, width: 10 mm, thickness: 1 mm}]"
    assert "which adds 0.16 kg" in size("chain.bars.thickness", *STOCK, "--set", weak).stdout


def test_stock_that_is_too_weak_ends_with_the_rule_that_is_not_met(size):
    outcome = size("chain.bars.thickness", "--among", "1 mm", "--min-margin", 1)
    assert (outcome.exit_code, "Not met in a full run: R (chain)" in outcome.stdout) == (1, True)
    assert "Type these sizes" not in outcome.stdout


def test_a_study_shows_no_passing_margin_for_a_value_that_leaves_the_item_open():
    shear, bearing = (Check(rule, "rivets", "") for rule in ("SHEAR", "BEARING"))
    none, both = frozenset(), frozenset({shear, bearing})
    trials = [
        Trial("small", ((-0.2, shear), (1.0, bearing)), frozenset({shear}), none, frozenset({bearing}), both),
        Trial("middle", ((0.2, shear), (1.5, bearing)), none, none, both, both),
        Trial("large", ((2.0, bearing),), none, frozenset({shear}), frozenset({bearing}), both),
    ]
    assert lowest_margins(trials)["rivets"] == pytest.approx([-0.2, 0.2, float("nan")], nan_ok=True)


@pytest.mark.parametrize(
    "study",
    [["bolts.torque", "--between", "1 N*m", "3 N*m"], ["bolts.property_class", "--among", "8.8", "10.9", "12.9"]],
)
def test_a_study_plots_the_items_whose_margins_move(cli, cases, tmp_path, study):
    cli("size", cases / "radax-joint", *study, "--plot", tmp_path / "study.svg")
    drawing = (tmp_path / "study.svg").read_text(encoding="utf-8")
    assert all(words in drawing for words in (study[0], ">bolts<", "Required margin"))
