"""How a step and a requirement are worded."""

from dataclasses import replace

import pytest

from checker.model.names import claim_of, title_of
from checker.reports.document.ledger import Ledger
from checker.reports.document.parts import Equation, Maths, Paragraph
from checker.reports.document.workings import Workings
from checker.reports.shared.formula_text import as_text
from checker.reports.shared.rows import Row

PULLS = [{"case": "lift", "force": "300 N"}, {"case": "jerk", "force": "800 N"}, {"case": "rest", "force": "100 N"}]
STRAP = {"load": "800 N", "pulls": PULLS, "area": "4 mm2", "strength": "250 MPa", "ratio": 2, "weave": "twill"}


def text_of(blocks):
    """Equations and sentences, a line each."""
    parts = (it.lines if isinstance(it, Equation) else it.text for it in blocks if isinstance(it, Equation | Paragraph))
    return "\n".join(as_text(*(it.box if isinstance(it, Maths) else it for it in line)) for line in parts)


def worded(case):
    """The first finding's requirement under "", and its steps by name."""
    finding, ledger, workings = case.findings[0], Ledger(), Workings("si", names_standards=False)
    required = ledger.condition(finding.requirement, finding.traced_row and Row(finding.traced_row))
    steps = {it.node.name: text_of(workings.step(it).blocks) for it in ledger.entries if not it.is_input}
    return {"": text_of(workings.condition(required, "Required:")), **steps}


@pytest.fixture
def step(strap):
    """The step for a quantity that the pack defines by this formula."""

    def run(formula, require="x >= 0", fields=STRAP, **pack):
        return worded(strap(require, fields, pack={"define": {"strap": {"x": formula}}, **pack}))["x"]

    return run


def test_a_column_is_substituted_in_the_governing_row(strap):
    fields = STRAP | {"load": {"cases": {"lift": "300 N", "jerk": "800 N"}}}
    assert worded(strap("stress <= strength", fields))["stress"] == "stress = load / area = 800 N / 4 mm² = 200 MPa"


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        (
            "2 * highest(pulls.force)",
            "2 ⋅ max(force of the pulls) = 2 × 800 N = 1600 N\nThe highest of 3 rows is “jerk”.",
        ),
        ("lowest(only(pulls.force, pulls.case != 'rest'))", " where “case” is not “rest”) = 300 N\n"),
        ("2 * at(pulls.force, 'rest')", "2 ⋅ (force of the pulls for “rest”) = 2 × 100 N = 200 N"),
        ("total(pulls.force)", "Σ(force of the pulls) = 300 N + 800 N + 100 N = 1200 N"),
        ("mean(pulls.force)", "mean force of the pulls = (300 N + 800 N + 100 N) / 3 = 400 N"),
        ("row_count(pulls.force)", "number of rows of force of the pulls = 3"),
    ],
)
def test_a_function_over_rows_shows_the_rows_that_count(step, formula, shown):
    assert shown in step(formula)


def test_a_sum_over_rows_keeps_every_case_and_claims_none_for_all_rows(step):
    assert step("total(pulls.force if pulls.case == 'lift' else 0)") == (
        "x = Σ({force of the pulls if “case” is “lift”, 0 otherwise}) = 300 N + 0 + 0 = 300 N"
    )


def test_a_term_that_is_zero_by_the_formula_is_left_out_and_one_that_is_zero_by_its_value_stays(step):
    assert step("(ratio + 0 * ratio + 0 ** 1.6) * load") == "x = ratio ⋅ load = 2 × 800 N = 1600 N"
    assert step("(1 + ratio) * load", fields=STRAP | {"ratio": 0}).endswith("(1 + 0) × 800 N = 800 N")


def test_a_row_shows_only_the_branch_that_it_takes(step):
    shown = step("2 * pulls.force if pulls.case == 'jerk' else pulls.force", "x <= load")
    assert shown == ("x = 2 ⋅ force of the pulls = 2 × 800 N = 1600 N\nThis applies because “case” is “jerk”.")


@pytest.mark.parametrize(
    ("test", "grounds"),
    [
        ("weave == 'plain'", "“weave” is “twill”"),
        ("not given(others)", "“others” is not given"),
        ("ratio > 3", "ratio ≤ 3 (2 ≤ 3)"),
        ("3 < ratio < 5", "3 ≥ ratio (3 ≥ 2)"),
        ("ratio > 1 and weave == 'plain'", "“weave” is “twill”"),
        ("ratio > 3 or weave == 'plain'", "ratio ≤ 3 (2 ≤ 3) and “weave” is “twill”"),
        ("ratio > 3 or ratio < 2.5", "ratio < 2.5 (2 < 2.5)"),
        ("any(pulls.force > 2 * load)", "in every row force of the pulls ≤ 2 ⋅ load"),
        ("all(pulls.force < load)", "in at least one row force of the pulls ≥ load"),
        ("any(pulls.case in ['lift', 'drop'])", "in at least one row “case” is one of “lift”, “drop”"),
        ("any(pulls.case == 'drop' and pulls.force > 0)", "in every row (“case” is not “drop” or force"),
    ],
)
def test_a_branch_is_explained_by_the_facts_that_decided_it(step, test, grounds):
    assert f"This applies because {grounds}" in step(f"load if {test} else 2 * load")


def test_a_value_at_its_limit_is_not_said_to_be_beyond_it(step):
    assert step("0.1 * 3 > 0.3 or ratio > 1", "x") == "Yes, as ratio > 1 (2 > 1)."


def test_a_constant_of_the_standard_is_a_number_with_its_clause(step):
    parameters = {"fitting_factor": {"value": 1.15, "clause": "625(a)", "source": "text"}}
    assert step("fitting_factor * load", parameters=parameters) == (
        "x = 1.15 ⋅ load = 1.15 × 800 N = 920 N\nFitting factor: 1.15 (house 625(a))."
    )


def test_a_solver_is_described_and_not_called(step):
    equation, method, reference = step("2 * statistics.batch_count(pulls.case)").splitlines()
    assert equation == "x = 2 ⋅ X_1 = 6"
    assert method.startswith("X_1: How many batches")
    assert method.endswith("Given to the method: the case.")
    assert reference == "Method: Counting."


def test_each_part_of_a_requirement_is_stated_with_what_was_found(strap):
    assert worded(strap("stress <= strength and weave != 'twill' and not ratio > 2", STRAP))[""].splitlines() == [
        "Required: stress ≤ strength ⟶ 200 MPa ≤ 250 MPa",
        "and “weave” is not “twill”. Here “weave” is “twill”.",
        "and ratio ≤ 2 ⟶ 2 ≤ 2",
    ]


def test_a_small_difference_gets_the_figures_that_it_needs(strap):
    ends = {name: {"kind": "strap_end", "capacity": force} for name, force in (("a", "1000.26 N"), ("b", "1000.01 N"))}
    case = strap("stress <= strength", STRAP | {"load": {"equals": "a.capacity - b.capacity"}}, items=ends)
    assert worded(case)["load"] == "load = a capacity − b capacity = 1000.26 N − 1000.01 N = 0.25 N"


def test_no_number_is_made_up_for_a_missing_input(strap):
    case = strap("stress <= strength", {"load": "800 N", "strength": "250 MPa"})
    assert worded(case)["stress"] == "stress = load / area = 800 N / area = missing"


@pytest.fixture
def node(judged):
    return replace(judged("stress <= strength", STRAP).requirement.reads["stress"], name="stall_speed")


@pytest.mark.parametrize(
    ("description", "title"),
    [
        ("", "Stall speed"),
        ("Lowest speed in flight. It is measured", "Lowest speed in flight"),
        ("Lowest speed: flaps up", "Lowest speed"),
        ("At sea level", "Stall speed, at sea level"),
        ("Speed by eq. 5.4 of J. Smith", "Speed by eq. 5.4 of J. Smith"),
    ],
)
def test_a_title_stands_alone(node, description, title):
    assert title_of(replace(node, description=description)) == title


@pytest.mark.parametrize(
    ("description", "denial"),
    [
        ("Whether the bolts are fitted. Most are", "the bolts are not fitted"),
        ("Whether any bolt is fitted", "it is not so that any bolt is fitted"),
        ("Whether the bolts that are fitted carry shear", "it is not so that the bolts that are fitted carry shear"),
        ("Whether the bolts are fitted and locked", "it is not so that the bolts are fitted and locked"),
        ("Fitted bolts", "“stall speed” does not hold"),
    ],
)
def test_a_flag_is_denied_without_turning_its_sense(node, description, denial):
    assert claim_of(replace(node, description=description), False) == denial
