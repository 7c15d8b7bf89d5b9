import ast
import math
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
import typst
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from checker.model.result import Result
from checker.reports.formats import ReportOptions, render
from checker.reports.maths.boxes import Symbol, width
from checker.reports.maths.layout import Layout
from checker.reports.maths.mathml import mathml
from checker.reports.maths.notation import Notation
from checker.reports.maths.typst_maths import typst_maths
from checker.reports.maths.wrapping import LINE_WIDTH, equation_lines
from tests.checker.reports import calculator

EXAMPLES = sorted(path.parent.name for path in (Path(__file__).parents[3] / "cases").glob("*/case.yaml"))
NUMBERS = st.sampled_from(["2", "0.375", "-3", "1.25e-5", "41250.5"])
EXPRESSIONS = st.recursive(
    NUMBERS,
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner),
        st.builds(
            str.format, st.sampled_from(["(-{})", "({}) ** 2", "sqrt(2 + ({}) ** 2)", "2 ** (1 / 3) * {}"]), inner
        ),
        st.builds("max({}, {})".format, inner, inner),
    ),
    max_leaves=40,
)


@pytest.fixture(scope="module")
def example_page(check):
    return cache(lambda example, units: page_without_plots(check(example).case, units))


def page_without_plots(case, units="si"):
    return calculator.page_of(render("html", Result((replace(case, plots=()),)), ReportOptions(units)))


def text_of(element):
    return " ".join(element.text_content().split())


@pytest.mark.parametrize(("example", "units"), [*((it, "si") for it in EXAMPLES), ("equipment-bracket", "us")])
def test_the_printed_numbers_give_the_printed_results(example_page, example, units):
    page = example_page(example, units)
    redone = list(calculator.redone(page))
    assert len(redone) >= 10
    for equation, worked, printed in redone:
        # A margin has three decimals, and the rest four figures.
        margin = equation.get("class") == "equation margin"
        round_off = 1e-6 if worked == 0 else 1e-12  # two equal lengths may differ in their last bit
        assert worked == pytest.approx(printed, rel=3e-3, abs=2e-3 if margin else round_off), text_of(equation)


@pytest.mark.parametrize("example", EXAMPLES)
def test_a_printed_requirement_holds_exactly_where_the_finding_passes(example_page, example):
    judged = []
    for finding in example_page(example, "si").xpath("//tbody[@data-margin != '']"):
        parts = finding.xpath(".//div[@class='equation requirement']")
        with suppress(calculator.NotNumbers):
            holds = [calculator.value(calculator.sides(it, "⟶")[-1]) for it in parts]
            judged += holds
            assert not holds or all(holds) == (float(finding.get("data-margin")) >= 0), text_of(finding)
    assert judged


@pytest.mark.parametrize("example", EXAMPLES)
def test_every_link_has_one_target(example_page, example):
    page = example_page(example, "si")
    targets = page.xpath("//@id")
    assert len(set(targets)) == len(targets)
    assert {link[1:] for link in page.xpath("//a/@href")} <= set(targets)


def test_every_step_of_the_radax_joint_can_be_redone(radax_html):
    page = calculator.page_of(radax_html)
    with_operations = page.xpath("//div[@class='equation working'][.//mfrac or .//msqrt or .//mo='×']")
    assert set(with_operations) <= {equation for equation, _, _ in calculator.redone(page)}
    assert len(with_operations) > 40


@settings(max_examples=80)
@given(st.lists(EXPRESSIONS, min_size=1, max_size=6), st.sampled_from(["{}", "sqrt(1 + ({}) ** 2)", "3 / ({}) * 2"]))
def test_layout_and_wrapping_keep_the_meaning(terms, frame):
    text = frame.format(" - ".join(terms))
    try:
        expected = eval(text, {"sqrt": math.sqrt})
    except (ZeroDivisionError, OverflowError):
        assume(False)
    lines = equation_lines([Symbol("x"), Layout({}, "×").box(ast.parse(text, mode="eval").body)])
    equation = calculator.page_of(f"<div>{''.join(map(mathml, lines))}</div>")
    assert calculator.value(calculator.sides(equation)[1]) == pytest.approx(expected, rel=1e-6, abs=1e-6)


def test_a_long_fraction_under_a_root_is_broken_into_lines_that_fit():
    terms = " + ".join(f"{number}.125 * load_{number}" for number in range(30))
    lines = equation_lines([Symbol("x"), Layout({}).box(ast.parse(f"sqrt(({terms}) / 2)", mode="eval").body)])
    assert len(lines) > 4
    assert max(map(width, lines)) <= LINE_WIDTH


@pytest.mark.parametrize(
    "text",
    [
        "abs(a) + floor(a) - ceil(-a) * log10(a) / total([a, b])",
        "a if not b and a in [1, 2] or a not in ['x\"\\\\'] else needs('b')",
        "2 * (" + " else ".join(f"a / {it} if b == 'a long name of an option'" for it in range(1, 5)) + " else 0)",
        "a if " + " and ".join(f"given(input_{it})" for it in range(9)) + " else at(b, 'row')",
        "pi * a ** (1 / (b + 1)) != 1e-9 >= a > b < a <= True",
        "sqrt((" + " + ".join(["abs(a)"] * 30) + ") / max(a, b)) ** 2",
        "abs(" + " * ".join("b" * 50) + ")",
    ],
)
def test_typst_sets_every_form(text):
    lines = equation_lines([Notation({"a": Symbol.of("F_V,max")}).box(ast.parse(text, mode="eval").body)])
    assert max(map(width, lines)) <= LINE_WIDTH
    source = "\n".join(f"$ {typst_maths(line)} $" for line in lines)
    assert typst.compile(source.encode(), ignore_system_fonts=True).startswith(b"%PDF")


def test_a_long_column_shows_its_governing_row_and_its_extremes(strap, write):
    write("pulls.csv", "case,force [N]\n" + "".join(f"p{at},{7 if at == 1234 else 5 - at % 2}\n" for at in range(3000)))
    page = page_without_plots(strap("pulls.force <= load", {"pulls": "pulls.csv", "load": "14 N"}))
    lines = [
        [cell.text for cell in line]
        for line in page.xpath("//div[@id='items']//table[@class='data searched']/tbody/tr")
    ]
    assert lines == [["p1234", "7"], ["lowest", "4"], ["highest", "7"]]
