"""`showcomply confirm`, from the import of a copy to a case that rests on its text. Every wording here is made up."""

import shutil

import openpyxl
import pytest

from checker.model.problems import Location
from checker.reading.rules.library import Library
from tests.checker.importers.requirements.pdfs import pdf

COPY = """
= UL 2 § 303 Součinitel bezpečnosti
Použije se součinitel 1,5. Pro lana platí 2,25.
= UL 2 § 305 Pevnost
Konstrukce nese početní zatížení po dobu 2 sekundy.
= UL 2 § 307 Průkaz
\\=1+1 \\<b\\> Zkouška se zapíše.
"""
HOLD, HOLD_TIME = "UL2-TEST-ULTIMATE-HOLD", "ultimate_hold_time"


class Project:
    def __init__(self, cli, folder, case):
        self.cli, self.case, self.own, self.sheet = cli, case, folder / "own", folder / "sheet.xlsx"
        self.confirmed = self.own / "confirmed" / "ul-2@2019.yaml"

    def run(self, *arguments, status=0):
        outcome = self.cli(*arguments)
        assert outcome.exit_code == status, outcome.output
        return " ".join(outcome.output.split())

    def rows(self):
        headings, *rows = openpyxl.load_workbook(self.sheet)["Rules"].values
        return {row[2]: dict(zip(headings, row, strict=True)) for row in rows}

    def fill(self, by="Stress office", date="2026-03-03", **answers):
        """Every row agrees, but for those named, which get (mark, figure)."""
        self.sheet.unlink(missing_ok=True)
        self.run("confirm", self.case, "-o", self.sheet)
        book = openpyxl.load_workbook(self.sheet)
        for row in book["Rules"].iter_rows(min_row=2):
            row[6].value, row[7].value = answers.get(row[2].value, ("yes", None))
        book["Signed"]["B1"], book["Signed"]["B2"] = by, date
        book.save(self.sheet)

    def read(self, status=0):
        return self.run("confirm", self.case, "--read", self.sheet, status=status)

    def report(self):
        self.cli("seal", self.case, "--confirmations")
        outcome = self.cli("check", self.case, "--require-source", "text", "--format", "json")
        [case] = outcome.json()["cases"]
        return outcome.exit_code, {entry["rule"]: entry["state"] for entry in case["confirmations"]}, case


@pytest.fixture
def project(cli, copy_of, tmp_path):
    case = copy_of("static-test", ("basis: [ul-2, cs-vla, far-23]", "basis: [ul-2@2019]\nrules: [../own]"))
    project = Project(cli, tmp_path, case)
    project.said = project.run("import", pdf(tmp_path / "ul2.pdf", COPY), project.own, "--standard", "ul-2@2019")
    return project


def test_the_sheet_sets_our_rules_and_figures_beside_the_copy(project, tmp_path):
    assert f"305: {HOLD_TIME} is 3 s, and your copy has 2 sekundy on page 1" in project.said
    project.run("confirm", project.case, "-o", project.sheet, "-o", tmp_path / "sheet.html")
    rows = project.rows()
    assert next(iter(rows)) == HOLD  # it has the lowest margin
    assert f"{HOLD_TIME} = 3 s" in rows[HOLD]["Our figures"]
    assert (rows[HOLD_TIME]["Search"], rows[HOLD_TIME]["Page"]) == ("differs: 2 sekundy", "1")
    assert rows["factor_of_safety"]["Your wording"] == "Použije se součinitel 1,5."
    book = openpyxl.load_workbook(project.sheet)
    assert [row[1::2] for row in book["Figures that we do not use"].values][1] == ("303", "2,25", "no")
    assert not [cell for row in book["Rules"] for cell in row if cell.data_type == "f"]
    page = (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert "differs: 2 sekundy" in page
    assert "<b>" not in page


def test_a_filled_in_sheet_lets_every_case_that_shares_it_rest_on_the_text(project, tmp_path):
    assert project.report()[0] == 3
    project.fill(**{HOLD_TIME: (None, "2,0 s")})
    assert f"{HOLD_TIME}: 2.0 s in place of 3 s" in project.read()
    assert "Nothing changed: 3 rules confirmed" in project.read()
    project.run("check", project.case, "--require-source", "text", status=3)  # it is not sealed yet
    status, states, case = project.report()
    assert (status, set(states.values())) == (0, {"current"})
    assert [(entry["parameter"], entry["value"]) for entry in case["overrides"]] == [(HOLD_TIME, "2.0 s")]
    assert case["confirmations"][0]["copy"].startswith("ul2.pdf, sha256:")
    assert "Konstrukce" not in project.confirmed.read_text(encoding="utf-8")

    shutil.rmtree(project.own / "texts")  # the next team gets no wording
    project.case = shutil.copytree(project.case.parent, tmp_path / "next", ignore=shutil.ignore_patterns("*.lock"))
    assert project.report()[0] == 0


def test_no_seal_renews_the_confirmation_of_a_changed_rule_or_figure(project, monkeypatch):
    project.fill()
    project.read()
    assert project.report()[0] == 0
    with monkeypatch.context() as upgrade:
        upgrade.setattr("checker.expressions.fingerprints._canonical", lambda text: f"2 * {text}")
        status, states, _ = project.report()
        assert (status, states[HOLD]) == (3, "lapsed")
        assert f"{HOLD}: it or its wording has changed" in project.read()
    override = f"overrides: [{{standard: ul-2, parameter: {HOLD_TIME}, value: 1 s, reason: It is easier}}]\n"
    project.case.write_text(project.case.read_text(encoding="utf-8") + override, encoding="utf-8")
    status, states, _ = project.report()
    assert (status, states[HOLD], states["UL2-TEST-LIMIT-LOAD"]) == (3, "lapsed", "current")


@pytest.mark.parametrize("answers", [{HOLD_TIME: (None, None)}, {HOLD_TIME: ("no", None)}, {HOLD: ("ne", None)}])
def test_a_rule_is_confirmed_only_with_its_figures(project, answers):
    project.fill(**answers)
    assert f"{HOLD}: it" in project.read().partition("Not confirmed:")[2]
    assert HOLD not in project.report()[1]


def test_a_figure_typed_over_ours_confirms_nothing(project):
    project.fill()
    book = openpyxl.load_workbook(project.sheet)
    next(row for row in book["Rules"] if row[2].value == HOLD_TIME)[5].value = "2 s"
    book.save(project.sheet)
    assert f"{HOLD_TIME} was changed under Our figures; put 3 s back" in project.read(status=2)
    assert not project.confirmed.exists()


def test_a_yes_beside_another_printed_figure_is_named(project):
    project.fill()
    assert f"{HOLD_TIME} is 3 s, and the search says 'differs: 2 sekundy'" in project.read()


@pytest.mark.parametrize("name", [HOLD, HOLD_TIME])
def test_a_later_no_takes_a_confirmation_back(project, name):
    project.fill()
    project.read()
    project.fill(**{name: ("no", None)})
    project.read()
    assert project.report()[0] == 3


@pytest.mark.parametrize(
    ("answers", "cause"),
    [
        ({HOLD: ("maybe", None)}, "is no answer"),
        ({HOLD: (None, "2 s")}, "is a rule"),
        ({HOLD_TIME: (None, 2)}, "write it like 3 s"),
        ({HOLD_TIME: (None, "2,000 s")}, "two ways"),
        ({HOLD_TIME: (None, "=1+1")}, "a formula"),
        ({HOLD_TIME: ("yes", "2 s")}, "has another figure too"),
        ({"factor_of_safety": (None, "0,9")}, "at least 1"),
        ({"by": "TBD"}, "'Checked by' is not filled in"),
        ({"date": "2999-01-01"}, "in the future"),
    ],
)
def test_a_doubtful_answer_is_refused_and_nothing_is_recorded(project, answers, cause):
    project.fill(**answers)
    assert cause in project.read(status=2)
    assert not project.confirmed.exists()


def test_the_gate_passes_confirmations_and_asks_to_accept_a_corrected_figure(project, tmp_path):
    before, after = tmp_path / "before.json", tmp_path / "after.json"
    project.run("check", project.case, "--output", before)
    project.fill()
    project.read()
    project.report()
    project.run("check", project.case, "--baseline", before, "--output", after)
    project.run("verify", after)
    project.fill(date="2026-03-04", **{HOLD_TIME: (None, "2 s")})
    project.read()
    project.report()
    assert f"the override of {HOLD_TIME} is new" in project.run("check", project.case, "--baseline", after, status=1)


def test_a_filled_in_sheet_is_not_written_over(project):
    project.fill()
    assert "left as it is" in project.run("confirm", project.case, "-o", project.sheet, status=2)


def test_reports_cite_the_numbers_of_the_copy(project, write):
    copy = write("ul2.csv", "Number,Title,Text\n3.2,Factor of safety,It is 1.5.\n3.3,Pevnost,It holds for 3 s.\n")
    command = ("import", copy, project.own, "--standard", "ul-2@2019")
    assert "--own-numbering" in project.run(*command, status=2)
    project.run(*command, "--own-numbering")
    numbering = project.own / "numbering" / "ul-2@2019.yaml"
    template = numbering.read_text(encoding="utf-8")
    assert '"303": "3.2"' in template
    numbering.write_text(template.replace('"305": ""', '"305": "3.9"'), encoding="utf-8")
    assert "your copy has no paragraph 3.9" in project.run("check", project.case, status=2)
    numbering.write_text(template.replace('"305": ""', '"305": "3.3"'), encoding="utf-8")
    case = project.report()[2]
    assert {finding["clause"] for finding in case["findings"] if finding["rule"] == HOLD} == {"3.3"}
    project.run("confirm", project.case, "-o", project.sheet)
    assert [project.rows()[HOLD_TIME][heading] for heading in ("Paragraph", "Search")] == ["3.3", "found: 3 s"]


def test_two_paragraphs_that_are_one_in_the_copy_are_not_closed_by_the_rules_of_one(write, tmp_path):
    write("own/numbering/ul-2@2019.yaml", 'numbering: {"337": "335", "601": "6.1"}')
    pack = Library([tmp_path / "own"]).pack("ul-2@2019", Location("test"))
    ours = Library().pack("ul-2@2019", Location("test"))
    assert {"335", "337"} <= ours.coverage.keys()
    assert not {"335", "337", "601"} & pack.coverage.keys()
    assert pack.coverage["6.1"] == ours.coverage["601"]
