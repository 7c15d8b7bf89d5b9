"""What scripts and notebooks get from `import showcomply`."""

import doctest
import json
import re
from pathlib import Path

import pandas as pd
import pytest
from lxml import html

import showcomply

PAGE = Path(__file__).parents[3] / "docs" / "python.md"


@pytest.fixture(scope="module")
def radax(cases):
    return showcomply.check(cases / "radax-joint")


@pytest.fixture(scope="module")
def two_codes(cases):
    return showcomply.check(cases / "light-aeroplane", plots=False)


def test_the_examples_of_the_manual_run_as_written(cases, tmp_path, monkeypatch):
    (tmp_path / "cases").symlink_to(cases)
    monkeypatch.chdir(tmp_path)
    text, names = PAGE.read_text(encoding="utf-8"), {}
    exec(re.search(r"```python\n(.*?)```", text, re.S)[1], names)
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, names, "python.md", None, 0))
    assert (outcome.failed, outcome.attempted > 8) == (0, True)


def test_tables_go_into_pandas(radax, two_codes):
    assert pd.DataFrame(radax.table()).set_index("rule").loc["RADAX-GAPPING", "status"] == "pass"
    assert pd.DataFrame(radax.table("bolts")).set_index("name").loc["torque", "value"] == pytest.approx(1.8)
    assert pd.DataFrame(two_codes.table("aeroplane.envelope", standard="far-23")).shape[0] > 4


def test_a_value_that_differs_between_the_codes_needs_its_standard(two_codes):
    with pytest.raises(showcomply.InputRefused, match="differs between the standards; add standard="):
        two_codes.value("aeroplane.required_dive_speed")


@pytest.mark.parametrize(
    ("name", "says"),
    [
        ("bolt.torque", "did you mean 'bolts'"),
        ("bolts.torq", "did you mean 'torque'"),
        ("bolts.thread", "more than one"),
    ],
)
def test_a_wrong_name_is_refused_with_the_mend(radax, name, says):
    with pytest.raises(showcomply.InputRefused, match=says):
        radax.value(name)


def test_a_table_of_loads_carries_the_doubts_about_its_inputs(two_codes):
    slipped = two_codes.changed({"aeroplane.lift_slope": "1.1 1/rad"})
    assert "lift_slope" in " ".join(slipped.table("aeroplane.envelope", standard="far-23").doubts)


def test_the_report_of_a_changed_result_is_that_of_the_command(radax, cli, cases, tmp_path):
    radax.changed({"bolts.torque": "2 N*m"}).write(tmp_path / "changed.json")
    printed = cli("check", cases / "radax-joint", "--set", "bolts.torque=2 N*m", "--format", "json").json()
    assert json.loads((tmp_path / "changed.json").read_text(encoding="utf-8")) == printed


def test_no_report_is_written_over_an_input(copy_of):
    result = showcomply.check(path := copy_of("illustria"))
    with pytest.raises(showcomply.InputRefused, match="reads this file"):
        result.write(path.with_name("flight.csv"))


def test_a_notebook_shows_formulas_and_keeps_text_as_text(copy_of):
    result = showcomply.check(copy_of("radax-joint", ("name: ", "name: <b>x</b> ")))
    page = html.fromstring(f"<div>{result._repr_html_()}</div>")
    assert [it.text for it in page.iter("b")] == ["PASS"]
    shown = [html.fromstring(f"<div>{it._repr_html_()}</div>") for it in result.findings if it.margin is not None]
    assert all(it.xpath("//math") for it in shown)


def test_a_result_of_several_cases_asks_for_one(cases):
    with pytest.raises(showcomply.InputRefused, match="2 cases"):
        showcomply.check([cases / "radax-joint", cases / "bolt-group"]).value("bolts.torque")
